//! Writes an attempt at a lesson into the logbook, and at its end the model's way too.

use std::sync::Arc;

use super::{WAIT_STEP_SECONDS, inputs_among, note_waits, recorded};
use crate::base::{Time, Translated};
use crate::railway::field::Happening;
use crate::shift::{
    LessonOutcome, LogEntry, Logbook, Milestone, ModelWay, RecordedLesson, RecordedOperation, TrainMilestone,
};
use crate::simulation::{Event, Moment, Simulation};
use crate::training::attempt::{Attempt, AttemptEnding, GoalState};
use crate::training::finding::Finding;
use crate::training::lesson::Lesson;
use crate::training::operations::operations_in;

impl Attempt {
    /// Takes the inputs among a desk's events, and goes on to the desk's time.
    pub fn follow(&mut self, events: &[(Time, Event)], now: Time) {
        for (time, input) in inputs_among(events.iter().map(|(time, event)| (*time, event))) {
            self.input(time, input.clone());
        }
        self.advance_to(now);
    }

    /// Adds to a logbook whatever it does not yet hold of this attempt.
    pub fn write_to(&self, logbook: &mut Logbook) {
        if logbook.outcome().is_some() {
            return;
        }
        if logbook.lesson().is_none() {
            let lesson = self.lesson();
            logbook.add(lesson.handover, LogEntry::Assessed);
            logbook.add(lesson.handover, LogEntry::Lesson(Box::new(as_recorded(lesson))));
        }
        self.write_findings(logbook);

        let logged = |goal: usize| logbook.goals().get(goal).copied().flatten();
        if self.goal_times().enumerate().any(|(goal, time)| time != logged(goal)) {
            logbook.add(self.now(), LogEntry::Goals(self.goal_times().collect()));
        }

        let is_over = self.ending().is_some();
        note_waits(self.examiner(), if is_over { 1 } else { WAIT_STEP_SECONDS }, logbook);
        if is_over {
            logbook.add(self.now(), LogEntry::Outcome(Box::new(self.outcome())));
        }
    }

    /// The logbook of an attempt that one person has made.
    pub fn logbook(&self, trainee: Option<&str>) -> Logbook {
        let mut logbook = Logbook::default();
        logbook.note_work(self.lesson().handover, trainee.unwrap_or_default());
        self.write_to(&mut logbook);
        // In this order, a recording that is cut off has lost only what came after the cut.
        let mut entries = logbook.entries().to_vec();
        entries.sort_by_key(|(time, _)| *time);
        entries.into_iter().collect()
    }

    /// Gives the attempt's inputs to a simulation of the lesson that has just been started, and runs it to the end.
    pub fn repeat_on(&self, simulation: &mut Simulation) {
        for (time, input) in self.inputs() {
            simulation.advance(*time - simulation.now());
            simulation.input(input.clone());
        }
        simulation.advance(self.now() - simulation.now());
    }

    /// All that a recording of this attempt would hold.
    pub(in crate::training) fn moments(&self) -> Vec<Moment> {
        let mut simulation = Simulation::start(self.lesson().scenario.clone());
        simulation.keep_journal();
        self.repeat_on(&mut simulation);
        simulation.take_moments()
    }

    fn write_findings(&self, logbook: &mut Logbook) {
        for (index, finding) in self.findings().iter().enumerate() {
            // The words may be those of an earlier release, so findings are known by their time and kind.
            let is_alike = |other: &&Finding| other.time == finding.time && other.breach == finding.breach;
            let alike_before = self.findings()[..index].iter().filter(is_alike).count();
            let logged = logbook.found().iter().filter(|old| old.time == finding.time);
            if logged.filter(|old| old.kind == finding.breach.word()).count() > alike_before {
                continue;
            }

            let paragraph = self.lesson().paragraphs.get(&finding.breach);
            let entry = LogEntry::Found(recorded(finding, self.is_failed_by(finding), paragraph, logbook));
            // Only the end shows that a seal was broken for nothing, say, so until then it had not been found.
            let is_from_the_end =
                self.ending().is_some() && self.examiner().conclude(self.simulation()).contains(finding);
            logbook.add(if is_from_the_end { self.now() } else { finding.time }, entry);
        }
    }

    fn goal_times(&self) -> impl Iterator<Item = Option<Time>> {
        self.goals().iter().map(|state| if let GoalState::Met(time) = state { Some(*time) } else { None })
    }

    fn outcome(&self) -> LessonOutcome {
        LessonOutcome {
            ending: self.ending_word().to_owned(),
            passed: self.is_passed(),
            helped: self.was_helped(),
            model: model_way(self.lesson()),
        }
    }

    fn ending_word(&self) -> &'static str {
        match self.ending() {
            Some(AttemptEnding::Stopped) => "stopped",
            Some(AttemptEnding::TimeUp) => "time_up",
            #[cfg(feature = "window")]
            Some(AttemptEnding::HandedIn) => "given_up",
            None => "given_up",
            Some(AttemptEnding::Settled) if self.is_passed() => "done",
            Some(AttemptEnding::Settled) if self.goals().iter().all(|goal| goal.is_met()) => "breached",
            Some(AttemptEnding::Settled) => "missed",
        }
    }
}

fn as_recorded(lesson: &Lesson) -> RecordedLesson {
    RecordedLesson {
        id: lesson.id.clone(),
        attempt: new_attempt_id(),
        title: lesson.title().clone(),
        handover: lesson.handover,
        deadline: lesson.deadline,
        goals: lesson.goals.iter().map(|goal| goal.text.clone()).collect(),
        source: lesson.source.clone(),
    }
}

/// The time to the nanosecond and the process, which no other attempt shares.
pub(super) fn new_attempt_id() -> String {
    format!("{}-{}", chrono::Utc::now().format("%Y%m%dT%H%M%S%.9f"), std::process::id())
}

fn model_way(lesson: &Arc<Lesson>) -> Option<ModelWay> {
    let model = lesson.solve().ok()?;
    let moments = model.moments();
    let layout = lesson.layout();
    let operations = operations_in(layout, &moments).into_iter().map(|operation| RecordedOperation {
        time: operation.time,
        text: Translated::by(|language| operation.text(language, layout)),
        line: operation.line(layout),
        came_to_nothing: operation.waste.is_some(),
    });
    Some(ModelWay {
        operations: operations.collect(),
        goals: model.goal_times().collect(),
        trains: milestones_in(&moments),
    })
}

/// When the trains stopped at a platform, left it, and reached their neighbours, in the order of time.
pub(in crate::training) fn milestones_in(moments: &[Moment]) -> Vec<TrainMilestone> {
    let mut milestones = Vec::new();
    for moment in moments {
        for event in &moment.events {
            let Event::Train(train, happening) = event else { continue };
            let milestone = match happening {
                Happening::Arrived(_) => Milestone::Arrived,
                Happening::Departed(_) => Milestone::Departed,
                Happening::Left(_) => Milestone::Left,
                _ => continue,
            };
            milestones.push(TrainMilestone { train: train.name().to_owned(), milestone, time: moment.at });
        }
    }
    milestones
}
