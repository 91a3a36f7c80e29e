//! The strip that tells how the shift's timetable was read, and that its file has been saved since.

use std::path::{Path, PathBuf};

use egui::{Context, Label, Ui};

use super::file_watch::FileWatch;
use crate::app::command::{FileCommand, ScreenCommand};
use crate::app::env::Env;
use crate::app::widgets::roomy;
use crate::app::widgets::strip::{self, ButtonLook, StripButton, StripSize};
use crate::simulation::Scenario;
use crate::simulation::timetable::Remark;
use crate::views::style;

pub struct TimetableNotes {
    /// What opens the shift anew: the timetable, or the scenario that names it.
    path: PathBuf,
    remarks: Vec<Remark>,
    watch: FileWatch<()>,
    has_been_saved: bool,
}

impl TimetableNotes {
    /// None for a timetable that is in no file.
    pub fn of(ctx: &Context, scenario: &Scenario) -> Option<Self> {
        let path = scenario.path()?;
        let watch = FileWatch::over(ctx, Path::new(&scenario.timetable.as_ref()?.name), |_| ())?;
        let remarks = [scenario.remarks_on_working(), scenario.remarks.clone()].concat();
        Some(Self { path, remarks, watch, has_been_saved: false })
    }

    pub fn put_away(&mut self) {
        self.remarks.clear();
        self.has_been_saved = false;
    }

    /// Returns whether there was anything to show.
    pub fn strip_ui(&mut self, ui: &mut Ui, env: Env<'_>) -> bool {
        self.has_been_saved |= self.watch.latest().is_some();
        let path = self.path.clone();
        let (title, text, button) = if self.has_been_saved {
            let reload = StripButton::new("import-reload", ButtonLook::Main, FileCommand::Open(path));
            (env.text("import-saved-title"), env.text("import-saved"), reload)
        } else if let Some(first) = self.remarks.first() {
            let review = StripButton::new("import-review", ButtonLook::Plain, FileCommand::Review(path));
            (env.text_with("import-notes", &[("count", &self.remarks.len())]), first.sentence(env.language), review)
        } else {
            return false;
        };
        let close = StripButton::new("import-notes-close", ButtonLook::Plain, ScreenCommand::PutTimetableNotesAway);
        strip::show(ui, env, StripSize::Slim, vec![button, close], |ui| {
            ui.horizontal(|ui| {
                ui.set_min_height(roomy::BUTTON_HEIGHT);
                ui.label(style::overline(&title));
                ui.add(Label::new(text).truncate());
            });
        });
        true
    }
}
