//! Goals, findings and interruptions as a debrief lists them.

use serde::Serialize;

use super::as_time_of_day;
use super::case::Case;
use crate::base::{Language, Time, WindowOnly, window_only};
use crate::shift::{Logbook, RecordedFinding};
use crate::training::finding::Breach;

#[derive(Clone, Debug, Serialize)]
pub(crate) struct GoalLine {
    pub text: String,
    pub met: bool,
    /// When the goal was met.
    pub time: Option<String>,
}

pub(super) fn goals(case: &Case<'_>) -> Vec<GoalLine> {
    let Some(lesson) = case.logbook.lesson() else { return Vec::new() };
    let mut lines = Vec::new();
    for (index, text) in lesson.goals.iter().enumerate() {
        let time = case.logbook.goals().get(index).copied().flatten();
        let text = text.get(case.language).to_owned();
        lines.push(GoalLine { text, met: time.is_some(), time: time.map(|time| time.to_string()) });
    }
    lines
}

#[derive(Clone, Debug, Serialize)]
pub(crate) struct FindingLine {
    #[serde(serialize_with = "as_time_of_day")]
    pub time: Time,
    /// The breach, as a word for scripts.
    pub kind: String,
    /// None for one that this release does not know.
    #[serde(skip)]
    pub breach: WindowOnly<Option<Breach>>,
    /// The breach, as a heading for people.
    pub name: String,
    /// False for a mere remark.
    pub fails: bool,
    /// What happened, with the names that are on the desk.
    #[serde(skip)]
    pub text: String,
    /// The same with the names that drills use.
    #[serde(rename = "text")]
    pub(super) drill_text: String,
    /// What should have happened, and why.
    pub rule: String,
    /// Where the station's regulation says so.
    pub paragraph: Option<String>,
    /// Who was at the desk.
    pub trainee: Option<String>,
}

impl FindingLine {
    pub fn of(finding: &RecordedFinding, language: Language) -> Self {
        let kind = &finding.kind;
        // Another release may have found a breach that this one has no words for.
        let is_known = Breach::named(kind).is_some();
        let mut name = language.text(&if is_known { format!("breach-{kind}") } else { "breach-other".to_owned() });
        if !finding.fails {
            name = language.text_with("debrief-remark", &[("name", &name)]);
        }
        Self {
            time: finding.time,
            kind: kind.clone(),
            breach: window_only(Breach::named(kind)),
            name,
            fails: finding.fails,
            text: finding.text.get(language).to_owned(),
            drill_text: finding.drill_text.get(language).to_owned(),
            rule: if is_known { language.text(&format!("rule-{kind}")) } else { String::new() },
            paragraph: finding.paragraph.clone(),
            trainee: name_if_given(&finding.trainee),
        }
    }
}

#[derive(Clone, Debug, Serialize)]
pub(super) struct InterruptionLine {
    time: String,
    had_reached: String,
    gone_on: String,
    hindsight: bool,
}

pub(super) fn interruptions(logbook: &Logbook) -> Vec<InterruptionLine> {
    let lines = logbook.interruptions().iter().map(|(time, interruption)| InterruptionLine {
        time: time.to_string(),
        had_reached: interruption.had_reached.to_string(),
        gone_on: interruption.gone_on.clone(),
        hindsight: interruption.with_hindsight,
    });
    lines.collect()
}

pub(super) fn name_if_given(name: &str) -> Option<String> {
    if name.is_empty() { None } else { Some(name.to_owned()) }
}
