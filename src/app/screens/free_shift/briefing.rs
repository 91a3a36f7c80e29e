//! The title and briefing of a scenario that somebody has written. A built-in one has told them on its card at home.

use egui::Ui;

use crate::app::env::Env;
use crate::app::widgets::sheet;
use crate::base::{Language, Translated};
use crate::simulation::Scenario;
use crate::views::style;

pub struct Briefing {
    title: Translated,
    about: Translated,
}

impl Briefing {
    pub fn of(scenario: &Scenario) -> Option<Self> {
        let has_text = !scenario.about.get(Language::default()).is_empty();
        let is_wanted = has_text && !scenario.is_the_programs_own();
        is_wanted.then(|| Self { title: scenario.title.clone(), about: scenario.about.clone() })
    }

    /// Returns whether it has been put away.
    pub fn is_closed(&self, ui: &mut Ui, env: Env<'_>) -> bool {
        let mut is_closed = false;
        let body = |ui: &mut Ui| {
            ui.heading(self.title.get(env.language));
            ui.label(self.about.get(env.language));
        };
        sheet::below_desk(ui, "scenario briefing", body, |ui| {
            is_closed = ui.add(style::main_button(env.text("welcome-close"))).clicked();
        });
        is_closed
    }
}
