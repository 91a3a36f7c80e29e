//! A debrief in the window: the body of the sheet that ends a lesson, and of the one in a replay.
//!
//! | module | holds |
//! | --- | --- |
//! | [`findings`] | a finding's card, and the pane that lists them |
//! | [`review`] | what went well, the delay and the needless operations |
//! | [`ways`] | the trainee's way beside the model's |

pub mod findings;
mod review;
mod ways;

use egui::{Sense, Ui};

use super::command::Command;
use super::env::Env;
use super::widgets::cited;
use crate::base::Time;
use crate::training::Debrief;
use crate::views::style::{self, AMBER, GOOD, TROUBLE};
use crate::views::symbols::CheckMark;

/// The share of the sheet's width that the result and the goals have.
const RESULT_SHARE: f32 = 0.42;
/// Lengths in points.
const COLUMN_GAP: f32 = 24.0;
const GAP_ABOVE_HEADING: f32 = 6.0;
/// A longer line is hard to read.
const WIDEST_COLUMN: f32 = 860.0;

/// Makes the command that shows the replay at a time.
pub type GoTo = fn(Time) -> Command;

pub struct DebriefView {
    pub debrief: Debrief,
    /// The two ways take the place of the result.
    shows_ways: bool,
}

impl DebriefView {
    pub fn new(debrief: Debrief) -> Self {
        Self { debrief, shows_ways: false }
    }

    /// `overline` says what the debrief is of.
    pub fn body_ui(&self, ui: &mut Ui, env: Env<'_>, overline: &str, go_to: GoTo) {
        if self.shows_ways {
            ways::ui(ui, env, &self.debrief.timeline, go_to);
        } else {
            two_columns(ui, RESULT_SHARE, |ui| self.result_ui(ui, env, overline), |ui| self.lessons_ui(ui, env, go_to));
        }
    }

    /// Whether the two ways are shown. The sheet's button changes that only after its body has been drawn.
    pub fn ways_button(&self, ui: &mut Ui, env: Env<'_>) -> bool {
        let id = if self.shows_ways { "ways-hide" } else { "ways-show" };
        !self.debrief.timeline.is_empty() && ui.button(env.text(id)).clicked()
    }

    pub fn toggle_ways(&mut self, env: Env<'_>) {
        self.shows_ways = !self.shows_ways;
        env.ctx.request_repaint();
    }

    fn result_ui(&self, ui: &mut Ui, env: Env<'_>, overline: &str) {
        let debrief = &self.debrief;
        let colour = match debrief.passed {
            Some(true) => GOOD,
            None if debrief.findings.is_empty() => GOOD,
            None if debrief.findings.iter().all(|finding| !finding.fails) => AMBER,
            Some(false) | None => TROUBLE,
        };
        ui.label(style::overline(overline));
        ui.label(style::title(debrief.result()).color(colour));
        ui.label(&debrief.summary);
        if !debrief.trainees.is_empty() {
            ui.weak(format!("{}: {}", env.text("trainee"), debrief.trainees.join(", ")));
        }
        ui.weak(debrief.notes.join(" "));

        if !debrief.goals.is_empty() {
            heading_ui(ui, env, "debrief-goals");
        }
        for goal in &debrief.goals {
            marked_line_ui(ui, env, if goal.met { CheckMark::Tick } else { CheckMark::Cross }, &goal.text);
        }
    }

    /// All that there is to learn, the gravest first.
    fn lessons_ui(&self, ui: &mut Ui, env: Env<'_>, go_to: GoTo) {
        let debrief = &self.debrief;
        if !debrief.findings.is_empty() {
            heading_ui(ui, env, "debrief-findings");
            findings::cards_ui(ui, env, debrief, go_to);
        }
        review::ui(ui, env, debrief, go_to);
    }
}

/// The heading of a part of a column, with the message `id`.
fn heading_ui(ui: &mut Ui, env: Env<'_>, id: &str) {
    if ui.min_rect().height() > 0.0 {
        ui.add_space(GAP_ABOVE_HEADING);
    }
    ui.label(style::overline(&env.text(id)));
}

/// A line of a sheet with a tick, a cross or a ring before it.
pub fn marked_line_ui(ui: &mut Ui, env: Env<'_>, mark: CheckMark, text: &str) {
    ui.horizontal_top(|ui| {
        mark.ui(ui, Sense::hover());
        ui.vertical(|ui| cited::label(ui, env, text));
    });
}

/// The body of a sheet. The left column has `left_share` of its width.
pub fn two_columns(ui: &mut Ui, left_share: f32, left_ui: impl FnOnce(&mut Ui), right_ui: impl FnOnce(&mut Ui)) {
    ui.spacing_mut().item_spacing.y = 5.0;
    ui.horizontal_top(|ui| {
        ui.vertical(|ui| {
            ui.set_width((ui.available_width() * left_share).min(WIDEST_COLUMN));
            left_ui(ui);
        });
        ui.add_space(COLUMN_GAP);
        ui.vertical(|ui| {
            ui.set_width(ui.available_width().min(WIDEST_COLUMN));
            right_ui(ui);
        });
    });
}

/// Says how many of a list's `count` entries there are beyond the `shown`.
fn more_ui(ui: &mut Ui, env: Env<'_>, count: usize, shown: usize) {
    if count > shown {
        ui.weak(env.text_with("debrief-more", &[("count", &(count - shown))]));
    }
}
