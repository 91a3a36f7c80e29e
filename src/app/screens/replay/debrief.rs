//! The debrief of the recording that is being watched, and its sheet below the desk.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use egui::Ui;

use crate::app::command::{FileCommand, PlayerCommand};
use crate::app::debrief::DebriefView;
use crate::app::env::Env;
use crate::app::widgets::{focus, sheet};
use crate::base::Language;
use crate::shift::Recording;
use crate::training::Debrief;
use crate::views::style;

/// A longer recording without findings is assessed on another thread, so that its replay opens at once.
const ASSESSED_AT_ONCE: Duration = Duration::from_mins(90);

#[derive(Default)]
pub struct RecordedDebrief {
    pub is_sheet_open: bool,
    /// The language that was last asked for.
    language: Option<Language>,
    view: Option<DebriefView>,
    coming: Option<Receiver<Debrief>>,
}

impl RecordedDebrief {
    /// None while the recording is still being assessed.
    pub fn get(&self) -> Option<&Debrief> {
        self.view.as_ref().map(|view| &view.debrief)
    }

    /// Sees to it that there is a debrief in the user's language. Returns whether it is a new one.
    pub fn refresh(&mut self, recording: &Arc<Recording>, env: Env<'_>) -> bool {
        if self.language != Some(env.language) {
            self.language = Some(env.language);
            self.coming = Some(ask_for(recording.clone(), env));
        }
        let Some(debrief) = self.coming.as_ref().and_then(|coming| coming.try_recv().ok()) else { return false };
        self.coming = None;
        self.view = Some(DebriefView::new(debrief));
        true
    }

    pub fn sheet_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let Some(view) = self.view.as_mut().filter(|_| self.is_sheet_open) else { return };
        let overline = format!("{} · {}", env.text("debrief"), view.debrief.title);
        let mut toggles_ways = false;
        let body_ui = |ui: &mut Ui| view.body_ui(ui, env, &overline, |time| PlayerCommand::StopAt(time).into());
        sheet::below_desk(ui, "recorded debrief", body_ui, |ui| {
            env.add(ui, style::main_button(env.text("debrief-put-away")), PlayerCommand::ShowDebrief(false));
            toggles_ways = view.ways_button(ui, env);
            env.button(ui, "debrief-save", FileCommand::SaveDebrief);
        });
        if toggles_ways {
            view.toggle_ways(env);
        }
        if focus::escape_pressed(env.ctx) && !focus::is_modal_open(env.ctx) {
            env.send(PlayerCommand::ShowDebrief(false));
        }
    }
}

fn ask_for(recording: Arc<Recording>, env: Env<'_>) -> Receiver<Debrief> {
    let is_quick = recording.logbook.is_assessed() || recording.end() - recording.start() <= ASSESSED_AT_ONCE;
    let (sender, receiver) = mpsc::channel();
    let language = env.language;
    // The player may have been closed by the time that the debrief is sent.
    let make = move || sender.send(Debrief::of_recording(&recording, language)).is_ok();
    if is_quick {
        make();
    } else {
        let ctx = env.ctx.clone();
        std::thread::spawn(move || make().then(|| ctx.request_repaint()));
    }
    receiver
}
