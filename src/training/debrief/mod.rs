//! What is said of an attempt once it is over, in one language.
//!
//! A [`Debrief`] is plain text through `Display`, JSON through `Serialize`, and a page to print through `page.rs`.
//! Scripts rely on the names and the order of the JSON's fields.

mod page;

use std::fmt;

use serde::{Serialize, Serializer};

use super::attempt::{Attempt, AttemptEnding, GoalState};
use super::finding::Finding;
use super::lesson::Goal;
use crate::base::{Language, Time};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Debrief {
    pub passed: bool,
    /// The lesson's id.
    pub lesson: String,
    pub title: String,
    pub station: String,
    pub trainee: Option<String>,
    /// How the attempt ended, as a word for scripts.
    ending: &'static str,
    /// How the attempt ended, as a sentence for people.
    pub summary: String,
    pub goals: Vec<GoalLine>,
    pub findings: Vec<FindingLine>,
    /// Sentences on the attempt's times, and on the help that the trainee had.
    pub notes: Vec<String>,
    #[serde(skip)]
    pub language: Language,
}

/// A goal as the debrief lists it.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct GoalLine {
    pub text: String,
    pub met: bool,
    /// When the goal was met.
    pub time: Option<String>,
}

/// A finding as the debrief lists it.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct FindingLine {
    #[serde(serialize_with = "as_time_of_day")]
    pub time: Time,
    /// The breach, as a word for scripts.
    pub kind: &'static str,
    /// The breach, as a heading for people.
    pub name: String,
    /// False where the lesson tolerates the breach.
    pub fails: bool,
    /// What happened, with the names that are on the desk.
    #[serde(skip)]
    pub text: String,
    /// The same with the names that drills use.
    #[serde(rename = "text")]
    drill_text: String,
    /// What should have happened, and why.
    pub rule: String,
    /// Where the station's regulation says so.
    pub paragraph: Option<String>,
}

fn as_time_of_day<S: Serializer>(time: &Time, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(time)
}

impl Debrief {
    pub fn of(attempt: &Attempt, language: Language, trainee: Option<&str>) -> Self {
        let lesson = attempt.lesson();
        let ending = ending_word(attempt);
        let goals = lesson.goals.iter().zip(attempt.goals());

        let mut notes =
            vec![language.text_with("debrief-times", &[("from", &lesson.handover), ("to", &attempt.now())])];
        if attempt.was_helped() {
            notes.push(language.text("debrief-helped"));
        }

        Self {
            passed: attempt.is_passed(),
            lesson: lesson.id.clone(),
            title: lesson.title().get(language).to_owned(),
            station: lesson.layout().name.clone(),
            trainee: trainee.map(str::to_owned),
            ending,
            summary: language.text(&format!("ending-{ending}")),
            goals: goals.map(|(goal, state)| GoalLine::of(goal, *state, language)).collect(),
            findings: attempt.findings().iter().map(|finding| FindingLine::of(finding, attempt, language)).collect(),
            notes,
            language,
        }
    }

    /// "Passed" or "Not passed", in the debrief's language.
    pub fn result(&self) -> String {
        self.language.text(if self.passed { "debrief-passed" } else { "debrief-failed" })
    }
}

/// The word for an attempt's end in JSON, and in the message `ending-WORD`.
fn ending_word(attempt: &Attempt) -> &'static str {
    match attempt.ending() {
        Some(AttemptEnding::Stopped) => "stopped",
        Some(AttemptEnding::TimeUp) => "time_up",
        #[cfg(feature = "window")]
        Some(AttemptEnding::HandedIn) => "given_up",
        None => "given_up",
        Some(AttemptEnding::Settled) if attempt.is_passed() => "done",
        Some(AttemptEnding::Settled) if attempt.goals().iter().all(|goal| goal.is_met()) => "breached",
        Some(AttemptEnding::Settled) => "missed",
    }
}

impl GoalLine {
    fn of(goal: &Goal, state: GoalState, language: Language) -> Self {
        let time = match state {
            GoalState::Met(time) => Some(time.to_string()),
            GoalState::Open | GoalState::Missed => None,
        };
        Self { text: goal.text.get(language).to_owned(), met: state.is_met(), time }
    }
}

impl FindingLine {
    fn of(finding: &Finding, attempt: &Attempt, language: Language) -> Self {
        let kind = finding.breach.word();
        let fails = attempt.is_failed_by(finding);
        let mut name = language.text(&format!("breach-{kind}"));
        if !fails {
            name = language.text_with("debrief-remark", &[("name", &name)]);
        }
        Self {
            time: finding.time,
            kind,
            name,
            fails,
            text: finding.text.get(language).to_owned(),
            drill_text: finding.drill_text.get(language).to_owned(),
            rule: language.text(&format!("rule-{kind}")),
            paragraph: attempt.lesson().paragraphs.get(&finding.breach).cloned(),
        }
    }
}

impl fmt::Display for Debrief {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(out, "{} ({}): {}. {}", self.title, self.station, self.result(), self.summary)?;
        for goal in &self.goals {
            let tick = if goal.met { 'x' } else { ' ' };
            let time = goal.time.as_deref().unwrap_or_default();
            writeln!(out, "  [{tick}] {time:8}  {}", goal.text)?;
        }
        for finding in &self.findings {
            write!(out, "   !  {}  {}", finding.time, finding.name)?;
            if let Some(paragraph) = &finding.paragraph {
                write!(out, " ({paragraph})")?;
            }
            writeln!(out, ". {}", finding.drill_text)?;
            writeln!(out, "                {}", finding.rule)?;
        }
        Ok(())
    }
}
