//! A lesson as data: a situation, its goals, and a model solution.
//!
//! | file | holds |
//! | --- | --- |
//! | `condition` | what a goal waits for |
//! | `question` | what a goal asks about a signal or a lamp |
//! | `script` | a drill that is an attempt at a lesson, such as the model solution |
//! | `file` | a lesson as it is written |
//! | `with_text` | the entries of that file which have a text for each language among their fields |
//! | `reader` | checking what is written, and looking up its names |
//! | `embedded` | the scenario, the timetable and the drill inside a lesson's file |
//! | `catalogue` | finding a lesson by its id or its path |

mod catalogue;
mod condition;
mod embedded;
mod file;
mod question;
mod reader;
mod script;
mod with_text;

use std::collections::BTreeMap;

use serde::Deserialize;

pub(crate) use condition::Condition;
#[cfg(feature = "window")]
pub(crate) use question::Asked;
pub(crate) use question::Question;
pub(super) use reader::hides_something;
pub(crate) use script::Script;
pub(super) use script::{ScriptLine, ScriptStep};

use super::finding::Breach;
use super::sight::Sight;
use crate::base::{Source, Time, Translated, WindowOnly};
use crate::layout::{KeyId, Layout};
use crate::simulation::Scenario;

/// A lesson that has been checked, with its names looked up in the station's layout.
#[derive(Debug)]
pub(crate) struct Lesson {
    /// `STATION-NAME` for a built-in lesson, and otherwise the file's name without its extension.
    pub id: String,
    /// The format version of the lesson's file. A lesson is marked by the rules of its version.
    pub version: u32,
    /// The station as the lesson's file names it.
    pub station: String,
    pub part: CoursePart,
    /// What the trainee is told before the attempt.
    pub briefing: WindowOnly<Translated>,
    /// The situation and the timetable. Its title is the lesson's.
    pub scenario: Scenario,
    /// When the trainee takes the desk over. Until then the scenario's script prepares it.
    pub handover: Time,
    /// When the time is up.
    pub deadline: Time,
    pub sight: WindowOnly<Sight>,
    pub goals: Vec<Goal>,
    pub forbidden: Vec<Prohibition>,
    /// The breaches that are listed as remarks, and do not fail an attempt.
    pub tolerated: Vec<Breach>,
    /// Where the station's regulation deals with each breach.
    pub paragraphs: BTreeMap<Breach, String>,
    pub solution: Script,
    /// The text that all this was read from. A recording keeps it.
    pub source: Source,
}

impl Lesson {
    pub fn title(&self) -> &Translated {
        &self.scenario.title
    }

    pub fn layout(&self) -> &Layout {
        self.scenario.station.layout()
    }
}

/// The part of its station's course that a lesson belongs to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
pub(crate) enum CoursePart {
    /// Everyday work, with everything in order.
    #[default]
    Working,
    Faults,
    /// An examination is always taken without help.
    Examination,
}

impl CoursePart {
    /// The part's name in JSON, and in the message `course-WORD`.
    pub fn word(self) -> &'static str {
        match self {
            Self::Working => "working",
            Self::Faults => "faults",
            Self::Examination => "examination",
        }
    }
}

/// Something that the trainee has to bring about.
#[derive(Debug)]
pub(crate) struct Goal {
    pub text: Translated,
    pub met_when: Condition,
    pub span: GoalSpan,
    /// The goal is missed if this holds while the goal is open.
    pub missed_when: Option<Condition>,
    /// The goal counts only once the one before it is met.
    pub waits_for_previous: bool,
    /// In order, from a nudge to the keys themselves.
    pub hints: WindowOnly<Vec<Hint>>,
}

/// For how long a goal's condition has to hold.
#[derive(Debug)]
pub(crate) enum GoalSpan {
    /// Once it has held, the goal stays met.
    Once,
    /// It has to hold when this comes true. Before that, the goal opens again if it is undone.
    Until(Condition),
    /// It has to hold when the lesson ends.
    ToTheEnd,
}

#[cfg(feature = "window")]
impl Goal {
    pub fn question(&self) -> Option<&Question> {
        match &self.met_when {
            Condition::Answers { question, .. } => Some(question),
            _ => None,
        }
    }
}

/// Help that the trainee can ask for.
#[derive(Debug)]
pub(crate) struct Hint {
    pub text: WindowOnly<Translated>,
    /// The keys that are marked on the desk.
    pub keys: WindowOnly<Vec<KeyId>>,
}

/// Something that must never come true during the lesson.
#[derive(Debug)]
pub(crate) struct Prohibition {
    /// What the trainee is told where it does.
    pub text: Translated,
    pub broken_when: Condition,
}
