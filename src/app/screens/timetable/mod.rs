//! The editor of a timetable and its scenario.

use egui::{Panel, Ui};

use super::Editor;
use crate::app::command::{ScreenCommand, ToEdit};
use crate::app::env::Env;
use crate::app::widgets::Remark;
use crate::base::Language;
use crate::layout::Station;
use crate::simulation::Scenario;
use crate::views::style;

pub struct TimetableEditor {
    scenario: Scenario,
    remark: Option<Remark>,
}

impl TimetableEditor {
    pub fn new(work: ToEdit) -> Self {
        let ToEdit::Scenario(scenario) = work;
        Self { scenario, remark: None }
    }

    pub fn station(&self) -> &Station {
        &self.scenario.station
    }

    pub fn tell(&mut self, remark: Remark) {
        self.remark = Some(remark);
    }

    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        style::tool_bar(ui, Panel::top("timetable bar"), |ui| {
            env.button(ui, "home", ScreenCommand::GoHome);
            env.button(ui, "timetable-work", ScreenCommand::TryOut(Box::new(self.scenario.clone())));
        });
    }
}

impl Editor for TimetableEditor {
    fn unsaved_work(&self, _: Language) -> Option<String> {
        None
    }

    fn begin_saving(&mut self) {}

    fn is_saving(&self) -> bool {
        false
    }

    fn give_up(&mut self) {}
}
