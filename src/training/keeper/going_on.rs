//! Takes the assessment up again where a recording is taken over. A lesson goes on as that lesson.

use std::sync::Arc;

use super::afterwards::assess;
use super::free::ShiftAssessor;
use super::lesson::new_attempt_id;
use super::{Keeper, inputs_until};
use crate::base::Time;
use crate::shift::{Flaw, Interruption, LogEntry, Logbook, RecordedLesson, Recording};
use crate::simulation::{Operator, Scenario, Simulation};
use crate::training::attempt::Attempt;
use crate::training::lesson::Lesson;

/// The assessment of a shift that goes on from a moment of a recording.
pub(crate) struct Continuation {
    pub keeper: Keeper,
    /// It holds the shift's past.
    pub logbook: Logbook,
}

impl Continuation {
    /// For a shift that has no past.
    pub fn of_nothing(scenario: &Scenario) -> Self {
        Self { keeper: Keeper::Free(Box::new(ShiftAssessor::begin(scenario))), logbook: Logbook::default() }
    }

    /// `simulation` is `original` as it was restored at some moment. `was_watched` says that it has been replayed.
    pub fn of(original: &Recording, simulation: &Simulation, was_watched: bool) -> Self {
        let time = simulation.now();
        let (whole, _) = assess(original);
        let past = whole.entries().iter().filter(|(at, entry)| *at <= time || is_timeless(entry)).cloned();

        let Some(lesson) = lesson_under_way(original, time) else {
            let mut logbook = past.filter(|(_, entry)| !is_about_a_lesson(entry)).collect();
            let assessor = resume_assessor(original, simulation, &mut logbook);
            return Self { keeper: Keeper::Free(Box::new(assessor)), logbook };
        };

        // An attempt has one result. Whoever takes it up a second time makes another.
        let is_another_attempt = original.has_gone_on || whole.outcome().is_some();
        let mut logbook: Logbook = past.collect();
        if is_another_attempt && let Some(recorded) = whole.lesson() {
            let renamed = RecordedLesson { attempt: new_attempt_id(), ..recorded.clone() };
            logbook.add(time, LogEntry::Lesson(Box::new(renamed)));
        }

        let had_reached = whole.finished_at().unwrap_or(original.end());
        let is_wound_back = time < had_reached || original.flaw.is_some_and(Flaw::hides_records);
        let interruption = Interruption {
            gone_on: chrono::Local::now().format("%F %T").to_string(),
            had_reached,
            with_hindsight: is_another_attempt || is_wound_back || was_watched || original.was_replayed,
        };
        logbook.add(time, LogEntry::Interrupted(interruption));
        let attempt = resume_attempt(lesson, original, simulation);
        Self { keeper: Keeper::Lesson(Box::new(attempt)), logbook }
    }
}

/// The lesson whose attempt was running at that time, as the recording holds it.
fn lesson_under_way(original: &Recording, time: Time) -> Option<Arc<Lesson>> {
    let recorded = original.logbook.lesson().filter(|_| original.logbook.is_lesson_under_way_at(time))?;
    Lesson::from_recording(&recorded.id, &recorded.source, original.scenario.station.clone())
        .inspect_err(|error| log::warn!("{} goes on without its lesson: {error}", original.name))
        .ok()
}

/// Whether an entry still holds when the shift is wound back to before it. Help that was had cannot be given back.
fn is_timeless(entry: &LogEntry) -> bool {
    matches!(entry, LogEntry::Assessed | LogEntry::Examination | LogEntry::Help(_) | LogEntry::Interrupted(_))
}

fn is_about_a_lesson(entry: &LogEntry) -> bool {
    use LogEntry::{Examination, Goals, Help, Interrupted, Lesson, Outcome};
    matches!(entry, Lesson(_) | Examination | Goals(_) | Help(_) | Interrupted(_) | Outcome(_))
}

/// The past is repeated, so that the examiner knows of the track checks and the broken seals in it.
fn resume_assessor(original: &Recording, simulation: &Simulation, logbook: &mut Logbook) -> ShiftAssessor {
    let time = simulation.now();
    let mut assessor = ShiftAssessor::begin(&original.scenario);
    assessor.repeat(inputs_until(original, time), time, &mut Logbook::default());
    // After a lesson, its broken seals have had their findings.
    if original.logbook.lesson().is_none() && are_alike(assessor.twin(), simulation) {
        return assessor;
    }

    // A new examiner could not take back what is pending, so that stands.
    for finding in logbook.pending().to_vec() {
        logbook.add(time, LogEntry::Found(finding));
    }
    logbook.add(time, LogEntry::Pending(Vec::new()));
    ShiftAssessor::watching(simulation.twin(), Operator::Person)
}

fn resume_attempt(lesson: Arc<Lesson>, original: &Recording, simulation: &Simulation) -> Attempt {
    let time = simulation.now();
    let mut attempt = Attempt::begin(lesson.clone());
    for (at, input) in inputs_until(original, time) {
        attempt.input(at, input.clone());
    }
    attempt.advance_to(time);
    if are_alike(attempt.simulation(), simulation) { attempt } else { Attempt::restored(lesson, original, simulation) }
}

fn are_alike(twin: &Simulation, simulation: &Simulation) -> bool {
    twin.now() == simulation.now() && twin.digest() == simulation.digest()
}
