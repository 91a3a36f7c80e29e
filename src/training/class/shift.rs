//! What one recording tells of a class.

use std::path::PathBuf;

use crate::base::{Language, Translated};
use crate::shift::{Logbook, RecordedFinding, ShiftHeader};

#[derive(Debug)]
pub(crate) struct ClassShift {
    pub path: PathBuf,
    /// The local date and time at which the file was begun.
    pub recorded: String,
    pub station: String,
    pub title: Translated,
    /// Everybody who worked it, or else one empty name.
    pub trainees: Vec<String>,
    /// None for a free shift, and for a lesson that was only looked at.
    pub attempt: Option<ClassAttempt>,
    pub findings: Vec<RecordedFinding>,
}

#[derive(Debug)]
pub(crate) struct ClassAttempt {
    /// All files of one attempt have the same.
    pub id: String,
    pub lesson: String,
    pub result: AttemptResult,
    pub is_interrupted_examination: bool,
}

/// From the worst to the best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum AttemptResult {
    Unfinished,
    Failed,
    /// It met its goals, but the instructor or another trainee had a hand in that.
    Helped,
    Passed,
    /// It passed in examination mode, without a look at its own recording.
    Examined,
}

impl ClassShift {
    pub(super) fn new(path: PathBuf, header: ShiftHeader, logbook: &Logbook) -> Self {
        let mut trainees: Vec<String> = logbook.trainees().into_iter().map(str::to_owned).collect();
        if trainees.is_empty() {
            trainees.push(String::new());
        }
        Self {
            path,
            recorded: header.recorded,
            station: header.station,
            title: header.title,
            trainees,
            attempt: ClassAttempt::of(logbook),
            findings: logbook.findings().into_iter().cloned().collect(),
        }
    }

    pub(super) fn is_unfinished(&self) -> bool {
        self.attempt.as_ref().is_some_and(|attempt| attempt.result == AttemptResult::Unfinished)
    }
}

impl ClassAttempt {
    fn of(logbook: &Logbook) -> Option<Self> {
        let lesson = logbook.lesson()?;
        let is_begun = logbook.outcome().is_some() || logbook.is_examination() || !logbook.spells().is_empty();
        let was_interrupted = logbook.outcome().is_none() || !logbook.interruptions().is_empty();
        is_begun.then(|| Self {
            id: lesson.attempt.clone(),
            lesson: lesson.id.clone(),
            result: AttemptResult::of(logbook),
            is_interrupted_examination: logbook.is_examination() && was_interrupted,
        })
    }
}

impl AttemptResult {
    fn of(logbook: &Logbook) -> Self {
        match logbook.outcome() {
            None => Self::Unfinished,
            Some(outcome) if !outcome.passed => Self::Failed,
            Some(outcome) if outcome.helped || logbook.is_shared() => Self::Helped,
            Some(_) if logbook.is_examination() && !logbook.has_hindsight() => Self::Examined,
            Some(_) => Self::Passed,
        }
    }

    pub fn text(self, language: Language) -> String {
        language.text(match self {
            Self::Unfinished => "class-unfinished",
            Self::Failed => "debrief-failed",
            Self::Helped => "class-helped",
            Self::Passed => "debrief-passed",
            Self::Examined => "class-examined",
        })
    }
}
