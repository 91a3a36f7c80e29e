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
//! | [`strip`] | the strip below the desk, with the goal in hand |
//! | [`solution`] | the screen of "Show me" |

mod briefing;
mod debrief;
mod hand_in;
mod screen;
mod sitting;
mod solution;
mod strip;

use std::time::Duration;

use egui::{Label, Sense, Ui};

pub use screen::LessonScreen;
pub use solution::SolutionScreen;

use crate::base::Time;
use crate::simulation::{Event, Operator};
use crate::training::{Attempt, GoalState};
use crate::views::symbols::CheckMark;

/// How much faster time passes while there is nothing to do but wait.
const HURRY: u32 = 20;
/// The real time between two frames while it does.
const HURRIED_FRAME: Duration = Duration::from_millis(50);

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
