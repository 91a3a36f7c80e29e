//! The course: lessons, the marking of attempts at them, and what each trainee has passed.
//!
//! A *lesson* is a situation at a station with *goals* to reach, such as "Take train 1721 to track 3". The
//! *trainee* takes the desk over at the *handover* and makes an *attempt*. The signal box allows much that the
//! regulations forbid, so an *examiner* watches the attempt and notes each such *breach* as a *finding*. The attempt
//! passes if it meets every goal with no finding that counts. Afterwards the *debrief* tells the trainee how it went.
//!
//! | module | holds |
//! | --- | --- |
//! | `sight` | how much a lesson lets the trainee see outside |
//! | `lesson` | a [`Lesson`] as data, and how it is read from its file |
//! | `attempt` | an [`Attempt`] while it runs: its simulation, its goals and its end |
//! | `assessment` | the [`Examiner`], with the rules that it applies |
//! | `engravings` | keys and lines by the names that the trainee finds on the desk |
//! | `spoken` | orders as someone would say them |
//! | `finding` | the kinds of breach, and a [`Finding`] |
//! | `operations` | what a person did, one operation at a time |
//! | `keeper` | writing a shift's logbook, while it runs or afterwards |
//! | `debrief` | the [`Debrief`] of any shift as text, as JSON and as a page to print |
//! | `exercise` | an [`Exercise`]: a lesson that is written for a moment of a shift |
//! | `progress` | each trainee's [`Progress`], kept in a file |
//! | `rule_book` | the articles that explain the rules, and the citations that lead to them |
//! | `practice` | exercises that are drawn for a topic, and the topics that a trainee gets wrong |
//! | `class` | how all the trainees have fared whose recordings lie in one folder |
//! | `examination_lock` | the PIN that keeps a machine in examination mode |
//! | `tour` | the guided tour that an exhibition gives of a desk |
//!
//! `docs/training.md` is the manual.

mod assessment;
mod attempt;
pub(crate) mod class;
mod debrief;
pub(crate) mod engravings;
#[cfg(feature = "window")]
mod examination_lock;
mod exercise;
mod finding;
mod keeper;
mod lesson;
mod operations;
pub(crate) mod practice;
mod progress;
#[cfg(feature = "window")]
pub(crate) mod rule_book;
mod sight;
pub(crate) mod spoken;
#[cfg(test)]
mod tests;
pub(crate) mod tour;

pub(crate) use assessment::Examiner;
pub(crate) use attempt::Attempt;
pub(crate) use debrief::Debrief;
pub(crate) use exercise::Exercise;
pub(crate) use finding::Finding;
pub(crate) use keeper::{Continuation, Keeper};
pub(crate) use lesson::{Lesson, Script};
pub(crate) use progress::{AttemptMode, LessonRecord, Progress};
#[cfg(feature = "window")]
pub(crate) use {
    attempt::AttemptEnding,
    debrief::{FindingLine, StepKind, WayStep, Worker, way_rows},
    examination_lock::{ExaminationLock, LockFailure},
    exercise::NoExercise,
    keeper::{ShiftAssessor, note_who_works},
    lesson::{Asked, Question},
    sight::Sight,
};
#[cfg(any(feature = "window", test))]
pub(crate) use {
    attempt::{DeadEnd, DeadEndWatch, GoalState, Loss},
    lesson::CoursePart,
};
