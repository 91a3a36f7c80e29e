//! What a [`Logbook`](super::Logbook) is told. All of it is stored, so rename and remove nothing here.
//!
//! Everything is in words, and names no element by its index. So it reads without the layout, and without the lesson.

use serde::{Deserialize, Serialize};

use crate::base::{Source, Time, Translated};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum LogEntry {
    /// Who the shift was begun for. It counts for as long as nobody has worked the desk.
    Named(String),
    /// This person begins to work the desk. The name is empty where none was given.
    AtDesk(String),
    /// The shift is assessed as it runs, so its findings are all here.
    Assessed,
    Found(RecordedFinding),
    /// The findings that count if the shift ends like this, in place of the earlier such list.
    Pending(Vec<RecordedFinding>),
    /// By now this train has waited so many seconds in all while its way was free.
    Waited(String, u64),
    Lesson(Box<RecordedLesson>),
    /// The lesson is taken without help.
    Examination,
    /// When each of the lesson's goals was met, as they stand now.
    Goals(Vec<Option<Time>>),
    /// All the help that has been had so far.
    Help(HelpHad),
    Interrupted(Interruption),
    /// The lesson is over.
    Outcome(Box<LessonOutcome>),
}

/// A breach of the rules, as it was worded when it was found.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct RecordedFinding {
    pub time: Time,
    /// The breach as a word for scripts. The message `breach-KIND` is its heading.
    pub kind: String,
    /// False for a mere remark.
    pub fails: bool,
    /// Who was at the desk. Empty if nobody was named.
    pub trainee: String,
    /// What happened, with the names that are on the desk.
    pub text: Translated,
    /// The same with the names that drills use.
    pub drill_text: Translated,
    pub paragraph: Option<String>,
}

/// The lesson that a shift is an attempt at.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct RecordedLesson {
    pub id: String,
    /// Tells this attempt from all others. A file in which an unfinished attempt goes on has the same.
    pub attempt: String,
    pub title: Translated,
    pub handover: Time,
    pub deadline: Time,
    pub goals: Vec<Translated>,
    /// The lesson's file, from which the attempt can go on.
    pub source: Source,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct HelpHad {
    /// For each goal, how many of its hints were asked for.
    pub hints: Vec<usize>,
    pub has_seen_solution: bool,
    pub times_gone_back: usize,
}

/// An attempt has stopped, and has gone on from its recording.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Interruption {
    /// The local date and time at which it went on, as `2026-03-14 09:26:53`.
    pub gone_on: String,
    /// How far the attempt had got. It has been wound back where this is later than the entry.
    pub had_reached: Time,
    /// What was hidden or still to come may have been known: from a replay, or from having gone on once before.
    pub with_hindsight: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct LessonOutcome {
    /// How the attempt ended, as a word for scripts. The message `ending-WORD` says it to people.
    pub ending: String,
    pub passed: bool,
    /// The instructor has made it easier.
    pub helped: bool,
    /// None where the lesson's own solution does not pass.
    pub model: Option<ModelWay>,
}

/// How the model solution went.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct ModelWay {
    pub operations: Vec<RecordedOperation>,
    /// When each goal was met.
    pub goals: Vec<Option<Time>>,
    pub trains: Vec<TrainMilestone>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct TrainMilestone {
    pub train: String,
    pub milestone: Milestone,
    pub time: Time,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Milestone {
    /// The train has stopped at its platform.
    Arrived,
    /// It has left its platform, or has run through.
    Departed,
    /// It has reached the neighbour.
    Left,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct RecordedOperation {
    pub time: Time,
    /// With the names that are on the desk.
    pub text: Translated,
    /// As a drill would have it.
    pub line: String,
    pub came_to_nothing: bool,
}
