//! The offer to go on with a shift that a crash or a power cut has broken off.

use std::path::PathBuf;

use egui::Ui;

use super::DialogState;
use crate::app::command::{FileCommand, RecordingCommand};
use crate::app::env::Env;
use crate::shift::{Archive, ShiftSummary};
use crate::views::style;
use crate::views::words::recording_date;

pub struct BrokenOffShift {
    path: PathBuf,
    summary: ShiftSummary,
}

impl BrokenOffShift {
    pub fn find(archive: &Archive) -> Option<Self> {
        let (path, summary) = archive.latest_if_broken_off()?;
        Some(Self { path, summary })
    }

    pub(super) fn ui(&mut self, env: Env<'_>) -> DialogState {
        let modal = style::modal(env.ctx, "offer").show(env.ctx, |ui| self.contents_ui(ui, env));
        DialogState::closed_if(modal.should_close())
    }

    fn contents_ui(&self, ui: &mut Ui, env: Env<'_>) {
        let about = &self.summary.header;
        let date = recording_date(env.language, &about.recorded);
        let end = self.summary.end;
        ui.set_width(460.0);
        ui.heading(env.text("offer-title"));
        ui.label(env.text_with("offer-text", &[("station", &about.station), ("date", &date), ("time", &end)]));
        ui.add_space(6.0);

        ui.horizontal(|ui| {
            let go_on = env.button(ui, "offer-go-on", RecordingCommand::Resume(self.path.clone()));
            let watch = env.button(ui, "offer-watch", FileCommand::Open(self.path.clone()));
            let begin_anew = ui.button(env.text("offer-new"));
            if go_on.clicked() || watch.clicked() || begin_anew.clicked() {
                ui.close();
            }
        });
    }
}
