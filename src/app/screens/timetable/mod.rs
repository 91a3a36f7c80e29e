//! The editor of a timetable and its scenario: a table beside the platform chart and the train graph.
//!
//! What is edited, and all that is found out about it, is in `shift::planning`. This is its screen.
//!
//! | module | holds |
//! | --- | --- |
//! | [`document`] | the plan with its history, its files and its latest survey |
//! | [`action`], [`actions`] | what menus, buttons and shortcuts ask for, and the doing of it |
//! | [`bars`] | the menus and buttons round the table |
//! | [`grid`] | the table of trains |
//! | [`scenario`] | the scenario's settings, which take the table's place |
//! | [`findings`] | the list of mistakes, clashes and delays |
//! | [`charts`] | the two charts |
//! | [`trial`] | the trial run |
//! | [`repeat`], [`saving`] | the dialogs |
//! | [`words`] | the words and colours that several of these share |

mod action;
mod actions;
mod bars;
mod charts;
mod document;
mod findings;
mod grid;
mod repeat;
mod saving;
mod scenario;
mod trial;
mod words;

use std::path::Path;

use egui::{CentralPanel, Margin, Panel, Ui};

use action::{Action, Tab};
use bars::Bars;
use charts::Charts;
use document::Document;
use findings::FindingList;
use grid::Grid;
use repeat::RepeatDialog;
use saving::Saving;
use scenario::ScenarioForm;
use trial::TrialRun;

use super::Editor;
use crate::app::command::SaveRequest;
use crate::app::dialogs::SystemDialog;
use crate::app::env::Env;
use crate::app::widgets::{Remark, focus, menus};
use crate::base::Language;
use crate::base::editing::Draft;
use crate::layout::Station;
use crate::shift::planning::OpenedPlan;
use crate::views::style;

/// The share of the window's width that the charts have at first, and the least that they and the table have, in points.
const CHARTS_SHARE: f32 = 0.39;
const LEAST_CHARTS_WIDTH: f32 = 240.0;
const LEAST_TABLE_WIDTH: f32 = 420.0;
/// The same for the height of the list below the table.
const FINDINGS_SHARE: f32 = 0.2;
const LEAST_FINDINGS_HEIGHT: f32 = 64.0;

pub struct TimetableEditor {
    document: Document,
    tab: Tab,
    grid: Grid,
    scenario: ScenarioForm,
    findings: FindingList,
    charts: Charts,
    trial: TrialRun,
    repeat: Option<RepeatDialog>,
    saving: Saving,
    remark: Option<Remark>,
}

impl TimetableEditor {
    /// Unsaved work is kept in `draft`, where there is one.
    pub fn new(opened: OpenedPlan, draft: Option<Draft>, file_dialog: SystemDialog) -> Self {
        Self {
            document: Document::new(opened, draft),
            tab: Tab::Trains,
            grid: Grid::default(),
            scenario: ScenarioForm::default(),
            findings: FindingList::default(),
            charts: Charts::default(),
            trial: TrialRun::default(),
            repeat: None,
            saving: Saving::new(file_dialog),
            remark: None,
        }
    }

    pub fn station(&self) -> &Station {
        &self.document.station
    }

    pub fn tell(&mut self, remark: Remark) {
        self.remark = Some(remark);
    }

    /// Writes the files. Returns the one that opens them again, unless something has stood in the way.
    pub fn save(&mut self, request: SaveRequest, language: Language) -> Option<&Path> {
        let outcome = self.document.save(&request);
        let is_saved = outcome.is_ok();
        self.remark = is_saved.then(|| words::saved(&self.document, language));
        self.saving.note(request, outcome);
        self.document.files.main_path().filter(|_| is_saved)
    }

    /// Whether another thread is still at work on what the screen is to show.
    #[cfg(test)]
    pub fn is_busy(&self) -> bool {
        !self.document.is_surveyed() || self.trial.is_running()
    }

    #[cfg(test)]
    pub fn plan(&self) -> &crate::shift::planning::ShiftPlan {
        self.document.plan()
    }

    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        self.document.take_survey(env.language);
        self.trial.take_result();
        let mut actions = Vec::new();
        if !focus::is_modal_open(env.ctx) {
            menus::window_shortcuts(env);
            actions.extend(Action::by_shortcut(env.ctx, self.tab));
        }

        self.panels_ui(ui, env, &mut actions);
        self.dialogs_ui(env, &mut actions);
        for action in actions {
            self.perform(action, env);
            env.ctx.request_repaint();
        }
        self.document.keep_surveyed(env.ctx);
    }

    fn panels_ui(&mut self, ui: &mut Ui, env: Env<'_>, actions: &mut Vec<Action>) {
        let window = ui.available_size();
        let bars = Bars { env, document: &self.document, tab: self.tab, is_trial_running: self.trial.is_running() };
        bars.top_ui(ui, actions);
        bars.status_ui(ui, self.remark.as_ref());

        let charts = Panel::right("timetable charts").frame(style::side_panel()).show_separator_line(false);
        let widths = LEAST_CHARTS_WIDTH..=(window.x - LEAST_TABLE_WIDTH).max(LEAST_CHARTS_WIDTH);
        charts.default_size(window.x * CHARTS_SHARE).size_range(widths).show(ui, |ui| {
            self.trial.card_ui(ui, env, &self.document, actions);
            self.charts.ui(ui, env, &self.document, self.trial.current(&self.document), self.grid.selection(), actions);
        });

        let findings = Panel::bottom("timetable findings").frame(style::side_panel()).resizable(true);
        let heights = LEAST_FINDINGS_HEIGHT..=(window.y / 2.0).max(LEAST_FINDINGS_HEIGHT);
        findings.default_size(window.y * FINDINGS_SHARE).size_range(heights).show(ui, |ui| {
            self.findings.ui(ui, env, &self.document, self.trial.latest(), actions);
        });

        bars.tools_ui(ui, actions);
        let frame = style::surround().inner_margin(Margin { left: 10, ..Margin::ZERO });
        CentralPanel::default().frame(frame).show(ui, |ui| match self.tab {
            Tab::Trains => self.grid.ui(ui, env, &mut self.document, self.trial.latest(), actions),
            Tab::Scenario => self.scenario.ui(ui, env, &mut self.document),
        });
    }

    fn dialogs_ui(&mut self, env: Env<'_>, actions: &mut Vec<Action>) {
        if self.repeat.take_if(|dialog| dialog.ui(env, actions).is_closed()).is_some() {
            env.ctx.request_repaint();
        }
        self.saving.ui(env, &self.document);
    }
}

impl Editor for TimetableEditor {
    fn unsaved_work(&self, language: Language) -> Option<String> {
        self.document.is_unsaved().then(|| self.document.name(language))
    }

    fn begin_saving(&mut self) {
        self.saving.begin();
    }

    fn is_saving(&self) -> bool {
        self.saving.is_under_way()
    }

    fn give_up(&mut self) {
        self.document.give_up();
    }
}
