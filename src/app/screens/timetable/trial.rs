//! The trial run: its thread, and the card above the charts that tells how it goes and how it went.

use std::sync::Arc;
use std::time::Duration;

use egui::{Align, Button, Context, Layout, ProgressBar, RichText, Ui};

use super::action::Action;
use super::document::Document;
use super::words::delay_text;
use crate::app::background::{Background, Outcome};
use crate::app::env::Env;
use crate::shift::planning::{ShiftPlan, Survey, Trial};
use crate::views::style::{self, ACCENT, AMBER, GOOD, QUIET, TROUBLE};

/// In points.
const BAR_HEIGHT: f32 = 8.0;

#[derive(Default)]
pub struct TrialRun {
    running: Option<Background<Trial>>,
    result: Option<Arc<Trial>>,
}

impl TrialRun {
    pub fn begin(&mut self, ctx: &Context, plan: ShiftPlan, survey: Arc<Survey>) {
        self.running =
            Some(Background::begin(ctx, move |progress| Trial::run(plan, &survey, |share| progress.report(share))));
    }

    pub fn is_running(&self) -> bool {
        self.running.is_some()
    }

    pub fn take_result(&mut self) {
        match self.running.as_ref().map(Background::poll) {
            None | Some(Outcome::UnderWay) => return,
            Some(Outcome::Done(trial)) => self.result = Some(Arc::new(trial)),
            Some(Outcome::Nothing) => {}
        }
        self.running = None;
    }

    /// The last result. It still tells of the rows that have not been changed since.
    pub fn latest(&self) -> Option<&Arc<Trial>> {
        self.result.as_ref()
    }

    /// The last result, if it is that of the plan as it is now.
    pub fn current(&self, document: &Document) -> Option<&Trial> {
        self.result.as_deref().filter(|trial| trial.plan == document.survey.plan)
    }

    pub fn card_ui(&self, ui: &mut Ui, env: Env<'_>, document: &Document, actions: &mut Vec<Action>) {
        if self.running.is_none() && self.result.is_none() {
            return;
        }
        style::card().show(ui, |ui| {
            ui.horizontal(|ui| {
                ui.label(style::overline(&env.text("timetable-trial")));
                let title = env.text(if self.is_running() { "replay-cancel" } else { "timetable-trial-drop" });
                ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                    Action::DropTrial.button(ui, env, Button::new(title), actions);
                });
            });
            if let Some(running) = &self.running {
                let bar = ProgressBar::new(running.watch_progress(env.ctx)).fill(ACCENT).desired_height(BAR_HEIGHT);
                ui.add(bar).accessible_name(env.text("trial-running-now"));
                ui.weak(env.text("trial-running-now"));
            } else if let Some(trial) = &self.result {
                summary_ui(ui, env, trial, self.current(document).is_some());
            }
        });
    }
}

fn summary_ui(ui: &mut Ui, env: Env<'_>, trial: &Trial, is_current: bool) {
    let completed = || trial.results().filter(|result| result.is_completed);
    let trains = trial.results().count();
    let stuck = trains - completed().count();
    let late = completed().filter(|result| result.cause.is_some()).count();
    let greatest = completed().map(|result| result.delay).max().unwrap_or(Duration::ZERO);

    let mut sentences = Vec::new();
    if stuck > 0 {
        sentences.push(env.text_with("trial-some-stuck", &[("count", &stuck), ("trains", &trains)]));
    }
    if late > 0 {
        let delay = delay_text(greatest);
        sentences.push(env.text_with("trial-some-late", &[("count", &late), ("trains", &trains), ("delay", &delay)]));
    }
    let colour = match (stuck, late) {
        _ if !is_current => QUIET,
        (0, 0) => GOOD,
        (0, _) => AMBER,
        _ => TROUBLE,
    };
    if sentences.is_empty() {
        sentences.push(env.text_with("trial-all-on-time", &[("trains", &trains)]));
    }
    ui.label(RichText::new(sentences.join(" ")).color(colour));
    if !is_current {
        ui.label(RichText::new(env.text("trial-outdated")).small().weak());
    }
}
