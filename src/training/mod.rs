//! The course: lessons, the marking of attempts at them, and what each trainee has passed.
//!
//! A [`Lesson`] is a scenario with goals. An [`Attempt`] runs that scenario on a simulation of its own and is
//! given the trainee's inputs with their times, whether they come from a drill or from the window. It therefore
//! sees every single event, and marks alike at any speed. `docs/training.md` is the manual.

mod assessment;
mod attempt;
mod catalogue;
mod condition;
mod debrief;
mod examiner;
mod finding;
mod lesson;
mod lesson_file;
mod progress;
mod scene;
mod script;
#[cfg(test)]
mod tests;
pub(crate) mod tour;

pub(crate) use attempt::{Attempt, Ending, GoalState};
pub(crate) use debrief::{Debrief, FindingLine};
pub(crate) use examiner::Examiner;
pub(crate) use finding::Finding;
pub(crate) use lesson::{Lesson, Part};
pub(crate) use progress::Progress;
pub(crate) use script::Script;
