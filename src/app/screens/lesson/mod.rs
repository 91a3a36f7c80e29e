//! The two screens of a lesson: the trainee's own attempt, and the model solution.
//!
//! In both the desk runs an ordinary shift. An `Attempt` beside it is given the same inputs, and marks them.
//!
//! | module | holds |
//! | --- | --- |
//! | [`screen`] | the trainee's screen |
//! | [`sitting`] | the trainee's attempt, with the help that has been asked for |
//! | [`briefing`], [`debrief`] | the sheets that open and end a lesson |
//! | [`hand_in`] | the question before an attempt is ended early |
//! | [`goals`] | what the strip below the desk says: the goal in hand |
//! | [`named_keys`] | the keys that a briefing names |
//! | [`solution`] | the screen of "Show me" |

mod briefing;
mod debrief;
mod goals;
mod hand_in;
mod named_keys;
mod screen;
mod sitting;
mod solution;
#[cfg(test)]
mod tests;

use std::time::Duration;

use egui::{Label, Sense, Ui};

pub use screen::LessonScreen;
pub use solution::SolutionScreen;

use crate::app::course;
use crate::app::env::Env;
use crate::base::Time;
use crate::simulation::{Event, Operator};
use crate::training::{Attempt, GoalState, Lesson};
use crate::views::symbols::CheckMark;

/// How much faster time passes while there is nothing to do but wait.
const HURRY: u32 = 20;
/// The real time between two frames while it does.
const HURRIED_FRAME: Duration = Duration::from_millis(50);
/// The room between the two columns of a sheet, in points.
const COLUMN_GAP: f32 = 24.0;
/// A longer line is hard to read.
const WIDEST_COLUMN: f32 = 860.0;

/// Gives an attempt the inputs among the desk's events, and brings it to the desk's time.
fn keep_in_step(attempt: &mut Attempt, events: &[(Time, Event)], now: Time) {
    for (time, event) in events {
        if let Event::Input(Operator::Person, input) = event {
            attempt.input(*time, input.clone());
        }
    }
    attempt.advance_to(now);
}

fn first_open_goal(attempt: &Attempt) -> Option<usize> {
    attempt.goals().iter().position(|goal| *goal == GoalState::Open)
}

/// A goal as a line of a sheet.
fn goal_ui(ui: &mut Ui, mark: CheckMark, text: &str) {
    ui.horizontal_top(|ui| {
        mark.ui(ui, Sense::hover());
        ui.add(Label::new(text).wrap());
    });
}

/// "Lesson 4". A lesson from the user's own file has no number.
fn place_in_course(lesson: &Lesson, env: Env<'_>) -> String {
    match course::number_of(lesson) {
        Some(number) => env.text_with("lesson-number", &[("number", &number)]),
        None => env.text("lesson-own"),
    }
}

/// The body of a sheet. The left column has `left_share` of its width.
fn two_columns(ui: &mut Ui, left_share: f32, left_ui: impl FnOnce(&mut Ui), right_ui: impl FnOnce(&mut Ui)) {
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
