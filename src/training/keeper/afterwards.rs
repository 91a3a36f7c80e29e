//! Assesses a recording that holds no findings: one of an earlier release, or one of the automatic signaller's.
//!
//! Its inputs are simulated again for as long as the result agrees with it. From there on the examiner is shown what
//! was recorded. That tells most breaches, but not all.

use std::borrow::Cow;
use std::time::Duration;

use super::free::ShiftAssessor;
use super::inputs_until;
use crate::base::Time;
use crate::shift::{Logbook, Recording};
use crate::simulation::{Event, Operator, Simulation};
use crate::training::assessment::RecordedScene;
use crate::training::finding::Breach;

/// What a shift's findings rest on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Basis {
    /// They were made while the shift ran.
    Recorded,
    /// The whole shift has been simulated again, and held against today's rules.
    Simulated,
    /// From this time on, simulating again gives another shift.
    EstimatedFrom(Time),
}

/// A recording's logbook with all the findings that can be had.
pub(crate) fn assess(recording: &Recording) -> (Cow<'_, Logbook>, Basis) {
    if recording.logbook.is_assessed() {
        return (Cow::Borrowed(&recording.logbook), Basis::Recorded);
    }
    let mut logbook = recording.logbook.clone();
    let first_work = recording.events().find(|(_, event)| event.signallers_input().is_some());
    if let Some((time, _)) = first_work {
        logbook.note_work(time, recording.logbook.trainee());
    }
    let is_automatic = first_work.is_none() && recording.scenario.starts_with_signaller;
    let operator = if is_automatic { Operator::Automatic } else { Operator::Person };
    let mut assessor = ShiftAssessor::watching(Simulation::start(recording.scenario.clone()), operator);

    let parts_at = recording.verify(|_| {}).err().map(|divergence| divergence.at);
    let agrees_until = parts_at.map_or(recording.end(), |time| time - Duration::from_millis(1));
    let inputs = inputs_until(recording, agrees_until).filter(|(time, _)| Some(*time) != parts_at);
    assessor.repeat(inputs, agrees_until, &mut logbook);
    assessor.catch_up(&mut logbook);

    let Some(parts_at) = parts_at else { return (Cow::Owned(logbook), Basis::Simulated) };
    for scene in RecordedScene::all_in(recording, recording.end()).filter(|scene| scene.time >= parts_at) {
        let events = scene.events;
        assessor.observe_recorded(scene, |breach| can_be_told_from_a_recording(breach, events), &mut logbook);
    }
    (Cow::Owned(logbook), Basis::EstimatedFrom(parts_at))
}

/// Whether the desk and the events show a breach. The others take the automatic signaller's plan to judge, or each
/// vehicle's exact place.
fn can_be_told_from_a_recording(breach: Breach, events: &[Event]) -> bool {
    use Breach::*;
    match breach {
        // Whether a lever was put back too early depends on where the train's tail was.
        ReleaseBeforeTrain => events.iter().any(|event| matches!(event, Event::Printed(_))),
        UncheckedTrack | UncheckedPoints | PassedWithoutCause | NoEnquiry | NeedlessSeal => true,
        AutomaticLeftOn | ClosedTrack | WrongLine | Accident => true,
        _ => false,
    }
}
