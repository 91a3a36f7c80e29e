//! Simulates a recording's inputs again and compares the result with it, to verify it or to take it over.
//!
//! Only what people did is put in again. All else, the automatic signaller's work included, must follow by itself.
//! The two are compared one *instant* at a time: that is all the moments that share a time.

use std::ops::ControlFlow;
use std::time::Duration;

use super::divergence::Divergence;
use super::recording::{Cut, Recording, Restoration, apply_changes};
use crate::base::{Language, Time};
use crate::layout::with_names_of;
use crate::railway::indications::Indications;
use crate::simulation::{Event, Moment, Operator, Simulation};

impl Recording {
    /// Simulates the shift again, from its start or else from its latest restoration. `progress` is told each time
    /// that is reached.
    pub(crate) fn verify(&self, mut progress: impl FnMut(Time)) -> Result<Simulation, Divergence> {
        let end = self.cut_at(self.end);
        self.rerun(self.restoration_before(end), end, Simulation::keep_journal_without_state, |reached, _| {
            progress(reached);
            ControlFlow::Continue(())
        })
    }

    /// Simulates the shift again up to `until`, from a restoration or else from its start.
    ///
    /// `after_instant` gets the time and the new moments of each instant, as the journal that `keep_journal` opens has
    /// them. It can break off, and the simulation is then returned as far as it has got.
    pub(super) fn rerun(
        &self,
        from: Option<&Restoration>,
        until: Cut,
        keep_journal: fn(&mut Simulation),
        mut after_instant: impl FnMut(Time, Vec<Moment>) -> ControlFlow<()>,
    ) -> Result<Simulation, Divergence> {
        let mut simulation = match from {
            Some(restoration) => self.restored_from(restoration)?,
            None => Simulation::start(self.scenario.clone()),
        };
        keep_journal(&mut simulation);
        let first_moment = from.map_or(0, |restoration| restoration.cut.moments);
        let mut comparison = RerunComparison::new(self);
        for instant in instants_of(&self.moments[first_moment..until.moments], until.time) {
            let simulated = instant.simulate(&mut simulation);
            comparison.compare(instant, &simulated)?;
            if after_instant(instant.time, simulated).is_break() {
                break;
            }
        }
        Ok(simulation)
    }

    fn restored_from(&self, restoration: &Restoration) -> Result<Simulation, Divergence> {
        let at = restoration.cut.time;
        let state = restoration.state.read(&self.scenario.station);
        let state = state.and_then(|state| if state.now == at { Ok(state) } else { Err("of another time".to_owned()) });
        let restored = state.and_then(|state| Simulation::restore(self.scenario.clone(), state));
        restored.map_err(|cause| Divergence { at, recorded: Some(format!("a state, but {cause}")), simulated: None })
    }
}

/// The instants in which something happened, and always one at `until`, even if nothing happened then.
fn instants_of(moments: &[Moment], until: Time) -> Vec<RecordedInstant<'_>> {
    let mut instants: Vec<_> = moments
        .chunk_by(|moment, next| moment.at == next.at)
        .map(|moments| RecordedInstant { time: moments[0].at, moments })
        .collect();
    if instants.last().is_none_or(|last| last.time < until) {
        instants.push(RecordedInstant { time: until, moments: &[] });
    }
    instants
}

/// All that a recording holds for one time.
#[derive(Clone, Copy)]
struct RecordedInstant<'a> {
    time: Time,
    moments: &'a [Moment],
}

impl RecordedInstant<'_> {
    /// Runs the simulation up to this instant and does what people did in it. Returns the moments that this gives.
    fn simulate(self, simulation: &mut Simulation) -> Vec<Moment> {
        simulation.advance(self.time - simulation.now());
        for event in events_of(self.moments) {
            if let Event::Input(Operator::Person, input) = event {
                simulation.input(input.clone());
            }
        }
        // What an input sets off at once belongs to the same instant.
        simulation.advance(Duration::ZERO);

        // The moments hold the events too, so this list is only kept from growing.
        simulation.take_events();
        simulation.take_moments()
    }
}

/// The moments in which something happened, or changed on the desk. The trains' motion is not compared: it shows in the
/// events, and older recordings have none.
fn indoors(moments: &[Moment]) -> impl Iterator<Item = &Moment> {
    moments.iter().filter(|moment| !moment.events.is_empty() || !moment.changes.is_empty())
}

fn events_of(moments: &[Moment]) -> impl Iterator<Item = &Event> {
    moments.iter().flat_map(|moment| &moment.events)
}

/// Follows the recording and the new simulation side by side.
struct RerunComparison<'a> {
    recording: &'a Recording,
    recorded_desk: Indications,
    simulated_desk: Indications,
}

impl<'a> RerunComparison<'a> {
    fn new(recording: &'a Recording) -> Self {
        let at_rest = Indications::at_rest(recording.layout());
        Self { recording, recorded_desk: at_rest.clone(), simulated_desk: at_rest }
    }

    /// Compares one instant, and takes both desks on to its end. `simulated` is all since the instant before.
    fn compare(&mut self, recorded: RecordedInstant<'_>, simulated: &[Moment]) -> Result<(), Divergence> {
        let time = recorded.time;
        // The recording has nothing between two instants, so the simulation must have nothing there either.
        let (too_early, on_time) = simulated.split_at(simulated.partition_point(|moment| moment.at < time));
        if let Some(moment) = too_early.iter().find(|moment| !moment.events.is_empty()) {
            return Err(self.between_events(moment.at, None, moment.events.first()));
        }

        // A recording can stop part of the way through its last instant.
        let may_stop_short = time == self.recording.end;
        match first_differing_events(recorded.moments, on_time) {
            Some((None, _)) if may_stop_short => return Ok(()),
            Some((recorded, simulated)) => return Err(self.between_events(time, recorded, simulated)),
            None => {}
        }

        if let Some(moment) = too_early.iter().find(|moment| !moment.changes.is_empty()) {
            apply_changes(&mut self.simulated_desk, std::slice::from_ref(moment));
            return Err(self.between_desks(moment.at));
        }

        apply_changes(&mut self.recorded_desk, recorded.moments);
        apply_changes(&mut self.simulated_desk, on_time);
        let stops_short = may_stop_short && indoors(recorded.moments).count() < indoors(on_time).count();
        if self.recorded_desk != self.simulated_desk && !stops_short {
            return Err(self.between_desks(time));
        }
        Ok(())
    }

    fn between_desks(&self, at: Time) -> Divergence {
        Divergence::between_desks(self.recording.layout(), at, &self.recorded_desk, &self.simulated_desk)
    }

    fn between_events(&self, at: Time, recorded: Option<&Event>, simulated: Option<&Event>) -> Divergence {
        Divergence {
            at,
            recorded: recorded.map(|event| self.describe(event)),
            simulated: simulated.map(|event| self.describe(event)),
        }
    }

    /// An input as the line of a drill, and any other event as a sentence, or else as it is stored.
    fn describe(&self, event: &Event) -> String {
        let station = &self.recording.scenario.station;
        if let Event::Input(_, input) = event {
            return input.to_line(station.layout());
        }
        match Language::ENGLISH.event(station.layout(), event) {
            Some(sentence) => sentence,
            None => with_names_of(station, || ron::to_string(event)).unwrap_or_default(),
        }
    }
}

/// The first recorded event and its simulated counterpart that differ. A side that has run out of events has none.
fn first_differing_events<'a>(
    recorded: &'a [Moment],
    simulated: &'a [Moment],
) -> Option<(Option<&'a Event>, Option<&'a Event>)> {
    let mut recorded = events_of(recorded);
    let mut simulated = events_of(simulated);
    loop {
        match (recorded.next(), simulated.next()) {
            (None, None) => return None,
            (old, new) if old != new => return Some((old, new)),
            _ => {}
        }
    }
}
