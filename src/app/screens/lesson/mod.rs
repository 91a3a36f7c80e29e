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
//! | [`quiz`], [`question_sheet`] | the questions about signals and lamps |
//! | [`named_keys`] | the keys that a briefing names |
//! | [`solution`] | the screen of "Show me" |

mod briefing;
mod debrief;
mod goals;
mod hand_in;
mod named_keys;
mod question_sheet;
mod quiz;
mod screen;
mod sitting;
mod solution;
#[cfg(test)]
mod tests;

use std::time::Duration;

pub use screen::LessonScreen;
pub use solution::SolutionScreen;

use crate::app::course;
use crate::app::env::Env;
use crate::training::{Attempt, GoalState, Lesson};

/// How much faster time passes while there is nothing to do but wait.
const HURRY: u32 = 20;
/// The real time between two frames while it does.
const HURRIED_FRAME: Duration = Duration::from_millis(50);

fn first_open_goal(attempt: &Attempt) -> Option<usize> {
    attempt.goals().iter().position(|goal| *goal == GoalState::Open)
}

/// "Lesson 4". A lesson from the user's own file has no number.
fn place_in_course(lesson: &Lesson, env: Env<'_>) -> String {
    match course::number_of(lesson) {
        Some(number) => env.text_with("lesson-number", &[("number", &number)]),
        None => env.text("lesson-own"),
    }
}
