//! The trainee's way through a lesson and the model's, on one timeline.

use serde::Serialize;

use super::as_time_of_day;
use super::case::Case;
use super::lines::FindingLine;
use super::review::needless_line;
use crate::base::Time;

/// Something that the trainee or the model has done, or has brought about.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct WayStep {
    #[serde(serialize_with = "as_time_of_day")]
    pub time: Time,
    pub by: Worker,
    pub kind: StepKind,
    pub text: String,
    /// An operation with the names that drills use.
    #[serde(skip_serializing_if = "Option::is_none")]
    operation: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Worker {
    Trainee,
    Model,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum StepKind {
    Operation,
    /// An operation that came to nothing.
    Needless,
    /// A goal is met.
    Goal,
    Finding,
}

/// Both ways in the order of time. Empty where there is no model to compare with.
pub(super) fn timeline(case: &Case<'_>) -> Vec<WayStep> {
    let Some(model) = case.model() else { return Vec::new() };
    let mut steps = trainees_operations(case);
    for finding in case.logbook.findings() {
        let text = FindingLine::of(finding, case.language).name;
        steps.push(WayStep { time: finding.time, by: Worker::Trainee, kind: StepKind::Finding, text, operation: None });
    }
    steps.extend(goals_met(case, Worker::Trainee, case.logbook.goals()));

    steps.extend(model.operations.iter().map(|operation| WayStep {
        time: operation.time,
        by: Worker::Model,
        kind: StepKind::Operation,
        text: operation.text.get(case.language).to_owned(),
        operation: Some(operation.line.clone()),
    }));
    steps.extend(goals_met(case, Worker::Model, &model.goals));
    steps.sort_by_key(|step| step.time);
    steps
}

fn trainees_operations(case: &Case<'_>) -> Vec<WayStep> {
    let mut steps = Vec::new();
    for operation in &case.operations {
        let (kind, text) = match needless_line(case, operation) {
            Some(line) => (StepKind::Needless, format!("{} ({})", line.text, line.reason)),
            None => (StepKind::Operation, operation.text(case.language, case.layout())),
        };
        let line = Some(operation.line(case.layout()));
        steps.push(WayStep { time: operation.time, by: Worker::Trainee, kind, text, operation: line });
    }
    steps
}

fn goals_met(case: &Case<'_>, by: Worker, times: &[Option<Time>]) -> Vec<WayStep> {
    let goals = case.logbook.lesson().into_iter().flat_map(|lesson| &lesson.goals);
    let steps = goals.zip(times).filter_map(|(goal, time)| {
        let text = case.language.text_with("ways-goal", &[("goal", &goal.get(case.language))]);
        Some(WayStep { time: (*time)?, by, kind: StepKind::Goal, text, operation: None })
    });
    steps.collect()
}

/// One line of the two ways side by side.
pub(crate) struct WayRow<'a> {
    pub time: Time,
    pub trainee: Option<&'a WayStep>,
    pub model: Option<&'a WayStep>,
}

/// The timeline as a table. Steps of the two ways that fall in the same second share a row.
pub(crate) fn way_rows(timeline: &[WayStep]) -> Vec<WayRow<'_>> {
    let mut rows = Vec::new();
    for second in timeline.chunk_by(|step, next| step.time.millis() / 1000 == next.time.millis() / 1000) {
        let mut trainees = second.iter().filter(|step| step.by == Worker::Trainee);
        let mut models = second.iter().filter(|step| step.by == Worker::Model);
        loop {
            let trainee = trainees.next();
            let model = models.next();
            let Some(first) = trainee.or(model) else { break };
            rows.push(WayRow { time: first.time, trainee, model });
        }
    }
    rows
}
