//! A lesson, checked and with its names looked up.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::Script;
use super::condition::Condition;
use super::finding::Breach;
use crate::base::{Time, Translated};
use crate::layout::{KeyId, Layout};
use crate::simulation::Scenario;

#[derive(Debug)]
pub(crate) struct Lesson {
    /// `STATION-NAME` for a built-in lesson, and otherwise the file's name without its ending.
    pub id: String,
    /// As the file names it.
    pub station: String,
    pub part: Part,
    pub briefing: Translated,
    /// It carries the lesson's title.
    pub scenario: Scenario,
    /// When the trainee takes the desk over. Until then the scenario's script prepares it.
    pub handover: Time,
    pub deadline: Time,
    pub goals: Vec<Goal>,
    /// What must never come true, and what the trainee is told where it does.
    pub forbidden: Vec<(Translated, Condition)>,
    /// These are listed, but do not fail an attempt.
    pub tolerated: Vec<Breach>,
    /// Where the station's regulation deals with each breach.
    pub paragraphs: BTreeMap<Breach, String>,
    pub solution: Script,
}

/// Where a lesson stands in its course.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
pub(crate) enum Part {
    #[default]
    Working,
    Faults,
    /// It is always taken without help.
    Examination,
}

#[derive(Debug)]
pub(crate) struct Goal {
    pub text: Translated,
    pub when: Condition,
    /// It is missed if this comes true first.
    pub before: Option<Condition>,
    /// It counts only once the goal before it is met.
    pub then: bool,
    /// From a nudge to the keys themselves.
    pub hints: Vec<Hint>,
}

#[derive(Debug)]
pub(crate) struct Hint {
    pub text: Translated,
    /// These are marked on the desk.
    pub keys: Vec<KeyId>,
}

impl Lesson {
    pub fn title(&self) -> &Translated {
        &self.scenario.title
    }

    pub fn layout(&self) -> &Layout {
        &self.scenario.station.0
    }
}

impl Part {
    /// Its name in JSON, and in the message `part-of-course-WORD`.
    pub fn word(self) -> &'static str {
        match self {
            Self::Working => "working",
            Self::Faults => "faults",
            Self::Examination => "examination",
        }
    }
}
