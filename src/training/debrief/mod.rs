//! What is said of a shift or of an attempt at a lesson, in one language.
//!
//! A [`Debrief`] is made from a shift's logbook and its moments, and judges nothing anew. So it reads the same at the
//! end of the shift and from the recording years later. It is JSON through `Serialize`, and scripts rely on the names
//! and the order of the fields.
//!
//! | file | holds |
//! | --- | --- |
//! | `case` | all that is known of the shift |
//! | `lines` | goals and findings as they are listed |
//! | `notes` | the sentences on who worked when, with what help, and how sure the findings are |
//! | `review` | the delay that was caused, and the operations that came to nothing |
//! | `praise` | what went well |
//! | `ways` | the trainee's way and the model's on one timeline |
//! | `text`, `page` | the debrief as plain text, and as a page to print |

mod case;
mod lines;
mod notes;
mod page;
mod praise;
mod review;
mod text;
mod ways;

use serde::Serialize;

use case::Case;
use lines::InterruptionLine;
pub(crate) use lines::{FindingLine, GoalLine};
use review::{DelayLine, NeedlessLine};
#[cfg(not(feature = "window"))]
use ways::WayStep;
#[cfg(feature = "window")]
pub(crate) use ways::{StepKind, WayStep, Worker, way_rows};

use super::attempt::Attempt;
use super::keeper::{self, Basis};
use crate::base::{Language, Time};
use crate::shift::{Logbook, Recording};

/// The ending of an attempt whose recording stops before its result.
const UNFINISHED: &str = "unfinished";

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Debrief {
    /// None for a shift that is no lesson, as are the next and `ending`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub passed: Option<bool>,
    /// The lesson's id.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lesson: Option<String>,
    pub title: String,
    pub station: String,
    /// The last to have worked the desk.
    pub trainee: Option<String>,
    /// How the attempt ended, as a word for scripts.
    #[serde(skip_serializing_if = "Option::is_none")]
    ending: Option<String>,
    /// How it ended, as a sentence for people.
    pub summary: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub goals: Vec<GoalLine>,
    pub findings: Vec<FindingLine>,
    pub notes: Vec<String>,
    pub trainees: Vec<String>,
    examination: bool,
    helped: bool,
    interrupted: bool,
    interruptions: Vec<InterruptionLine>,
    /// What the findings rest on, as a word for scripts.
    assessment: &'static str,
    estimated_from: Option<String>,
    pub went_well: Vec<String>,
    /// The sum of the trains' needless waits.
    delay_s: u64,
    pub delays: Vec<DelayLine>,
    pub needless: Vec<NeedlessLine>,
    /// Empty unless a lesson has come to its end.
    pub timeline: Vec<WayStep>,
    #[serde(skip)]
    pub language: Language,
}

impl Debrief {
    /// The debrief of an attempt that one person has made.
    #[cfg(test)]
    pub fn of(attempt: &Attempt, language: Language, trainee: Option<&str>) -> Self {
        Self::of_attempt(attempt, &attempt.logbook(trainee), language)
    }

    /// The debrief of an attempt that has been written into `logbook`.
    pub fn of_attempt(attempt: &Attempt, logbook: &Logbook, language: Language) -> Self {
        let moments = attempt.moments();
        Self::new(&Case::new(&attempt.lesson().scenario, &moments, attempt.now(), logbook, Basis::Recorded, language))
    }

    /// The debrief of any recorded shift. One that holds no findings is assessed first, which takes a while.
    pub fn of_recording(recording: &Recording, language: Language) -> Self {
        let (logbook, basis) = keeper::assess(recording);
        let end = logbook.finished_at().unwrap_or(recording.end());
        let case = Case::new(&recording.scenario, recording.moments_until(end), end, &logbook, basis, language);
        let mut debrief = Self::new(&case);
        debrief.notes.extend(recording.warnings_in(language));
        debrief
    }

    fn new(case: &Case<'_>) -> Self {
        let logbook = case.logbook;
        let outcome = logbook.outcome();
        let ending = logbook.lesson().map(|_| outcome.map_or(UNFINISHED, |outcome| &outcome.ending));
        let delays = review::delays(case);
        let (assessment, estimated_from) = match case.basis {
            Basis::Recorded => ("recorded", None),
            Basis::Simulated => ("simulated", None),
            Basis::EstimatedFrom(time) => ("estimated", Some(time.to_string())),
        };
        Self {
            passed: logbook.lesson().map(|_| case.is_passed()),
            lesson: logbook.lesson().map(|lesson| lesson.id.clone()),
            title: case.title(),
            station: case.layout().name.clone(),
            trainee: lines::name_if_given(logbook.trainee()),
            ending: ending.map(str::to_owned),
            summary: ending
                .map_or_else(|| summary_of_shift(case), |word| case.language.text(&format!("ending-{word}"))),
            goals: lines::goals(case),
            findings: logbook.findings().into_iter().map(|finding| FindingLine::of(finding, case.language)).collect(),
            notes: notes::of(case),
            trainees: logbook.trainees().into_iter().map(str::to_owned).collect(),
            examination: logbook.is_examination(),
            helped: outcome.is_some_and(|outcome| outcome.helped),
            interrupted: !logbook.interruptions().is_empty() || ending == Some(UNFINISHED),
            interruptions: lines::interruptions(logbook),
            assessment,
            estimated_from,
            went_well: praise::of(case),
            delay_s: delays.iter().map(|delay| delay.waited_s).fold(0, u64::saturating_add),
            delays,
            needless: review::needless(case),
            timeline: ways::timeline(case),
            language: case.language,
        }
    }

    /// "Passed" or "Not passed" for a lesson, and otherwise the number of findings.
    pub fn result(&self) -> String {
        match self.passed {
            Some(true) => self.language.text("debrief-passed"),
            Some(false) if self.ending.as_deref() == Some(UNFINISHED) => self.language.text("debrief-unfinished"),
            Some(false) => self.language.text("debrief-failed"),
            None => self.language.text_with("debrief-count", &[("count", &self.findings.len())]),
        }
    }

    /// Whether a finding has to say whose it is.
    pub fn has_several_trainees(&self) -> bool {
        self.trainees.len() > 1 || self.findings.iter().any(|finding| finding.trainee != self.trainee)
    }
}

fn summary_of_shift(case: &Case<'_>) -> String {
    let trains = case.tally.completed_count();
    case.language.text_with("debrief-shift", &[("trains", &trains), ("operations", &case.operations.len())])
}

fn as_time_of_day<S: serde::Serializer>(time: &Time, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(time)
}
