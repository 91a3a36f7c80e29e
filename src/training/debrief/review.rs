//! What could have gone better, short of a finding: the delay that was caused, and operations that came to nothing.

use std::collections::BTreeMap;
use std::time::Duration;

use serde::Serialize;

use super::as_time_of_day;
use super::case::Case;
use crate::base::Time;
use crate::shift::{Milestone, TrainMilestone};
use crate::training::keeper::milestones_in;
use crate::training::operations::Operation;

/// Less than this is the time that a hand and the points need, and is not mentioned.
const LEAST_DELAY: Duration = Duration::from_secs(15);

/// The time that one train has lost through the signaller.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct DelayLine {
    train: String,
    /// How long it stood although its way was free.
    pub(super) waited_s: u64,
    /// How much later it was than in the model solution. None outside lessons, or where the two cannot be compared.
    behind_model_s: Option<u64>,
    pub text: String,
}

/// The trains that have lost time, the worst first.
pub(super) fn delays(case: &Case<'_>) -> Vec<DelayLine> {
    let lags = lags_behind_model(case);
    let waits = case.logbook.waited_seconds();
    let mut trains: Vec<&String> = waits.keys().chain(lags.keys()).collect();
    trains.sort();
    trains.dedup();

    let line_of = |train: &String| delay_line(case, train, waits.get(train).copied().unwrap_or(0), lags.get(train));
    let mut lines: Vec<DelayLine> = trains.into_iter().filter_map(line_of).collect();
    lines.sort_by_key(|line| std::cmp::Reverse(line.waited_s.max(line.behind_model_s.unwrap_or(0))));
    lines
}

fn delay_line(case: &Case<'_>, train: &String, waited_s: u64, lag: Option<&Lag>) -> Option<DelayLine> {
    let say = |id: &str, span: Duration| case.language.text_with(id, &[("train", train), ("span", &case.span(span))]);
    let mut sentences = Vec::new();
    let waited = Duration::from_secs(waited_s);
    if waited >= LEAST_DELAY {
        sentences.push(say("delay-waited", waited));
    }
    if let Some(lag) = lag.filter(|lag| lag.span >= LEAST_DELAY) {
        let id = match lag.at {
            Milestone::Arrived => "delay-arrived",
            Milestone::Departed => "delay-departed",
            Milestone::Left => "delay-left",
        };
        sentences.push(say(id, lag.span));
    }
    if sentences.is_empty() {
        return None;
    }
    let behind_model_s = lag.map(|lag| lag.span.as_secs());
    Some(DelayLine { train: train.clone(), waited_s, behind_model_s, text: sentences.join(" ") })
}

/// How far a train was behind the model's, at the last milestone that both have passed.
struct Lag {
    at: Milestone,
    span: Duration,
}

fn lags_behind_model(case: &Case<'_>) -> BTreeMap<String, Lag> {
    let Some(model) = case.model() else { return BTreeMap::new() };
    let own = milestones_in(case.moments);
    let mut lags = BTreeMap::new();
    for passed in &own {
        let is_the_same = |other: &&TrainMilestone| other.train == passed.train && other.milestone == passed.milestone;
        let is_first_time = own.iter().find(is_the_same) == Some(passed);
        if is_first_time && let Some(models) = model.trains.iter().find(is_the_same) {
            lags.insert(passed.train.clone(), Lag { at: passed.milestone, span: passed.time - models.time });
        }
    }
    lags
}

/// An operation that came to nothing.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct NeedlessLine {
    #[serde(serialize_with = "as_time_of_day")]
    pub time: Time,
    /// Why, as a word for scripts.
    kind: &'static str,
    /// With the names that drills use.
    pub(super) operation: String,
    /// With the names that are on the desk.
    pub text: String,
    /// Why, as words for people.
    pub reason: String,
}

pub(super) fn needless(case: &Case<'_>) -> Vec<NeedlessLine> {
    case.operations.iter().filter_map(|operation| needless_line(case, operation)).collect()
}

pub(super) fn needless_line(case: &Case<'_>, operation: &Operation) -> Option<NeedlessLine> {
    let kind = operation.waste?.word();
    let line = operation.line(case.layout());
    // A lesson may ask for such an operation, to show what the apparatus does.
    let mut models = case.model().into_iter().flat_map(|model| &model.operations);
    if models.any(|models| models.came_to_nothing && has_same_words(&models.line, &line)) {
        return None;
    }
    Some(NeedlessLine {
        time: operation.time,
        kind,
        operation: line,
        text: operation.text(case.language, case.layout()),
        reason: case.language.text(&format!("needless-{kind}")),
    })
}

/// Keys that are down together may have gone down in any order.
fn has_same_words(first: &str, second: &str) -> bool {
    let sorted = |line: &str| {
        let mut words: Vec<String> = line.split(' ').map(str::to_owned).collect();
        words.sort();
        words
    };
    sorted(first) == sorted(second)
}
