//! [`Simulation`], the clock that joins the interlocking in the signal box to the field outside it.
//!
//! Time jumps from one event to the next. So an idle station costs nothing, and the same inputs at the same times give
//! the same shift, however the time between them is cut up.
//!
//! This file starts a simulation and answers questions about it. The others make it go:
//!
//! | file | holds |
//! | --- | --- |
//! | [`stepping`] | going on to the next event, and applying inputs |
//! | [`exchange`] | the interlocking and the field answering each other |
//! | [`queue`] | the inputs that are yet to happen |
//! | [`signalling`] | giving the automatic signaller its turns |
//! | [`journal`] | what is noted down for a recording |
//! | [`saving`] | saving the state, and going on from one that was saved |
//! | [`retracing`] | finding the state of an old recording, which holds none |
//! | [`adviser`] | what the automatic signaller would do in a person's place |
//! | [`fingerprint`](mod@fingerprint) | the hash behind the digest |
//! | `window` | the questions that only the window asks |

mod adviser;
mod exchange;
mod fingerprint;
mod journal;
mod queue;
mod retracing;
mod saving;
mod signalling;
mod stepping;
#[cfg(test)]
mod tests;
#[cfg(feature = "window")]
mod window;

use std::ops::Range;
use std::sync::Arc;
use std::time::Duration;

pub(crate) use adviser::{Advice, Adviser};
use fingerprint::fingerprint;
use journal::Journal;
pub(crate) use journal::Moment;
use queue::InputQueue;

use super::event::Event;
use super::input::{Input, Operator};
use super::outdoors::Watcher;
use super::saved::SavedState;
use super::scenario::Scenario;
use super::signaller::Signaller;
use super::state;
use crate::base::{Error, Time};
use crate::layout::{Layout, LevelCrossingId, Lie, NeighbourId, PointsId, Station};
use crate::railway::field::{Fault, Field, Incidents, TrainId, TrainView};
use crate::railway::indications::{Indications, Refusal};
use crate::railway::interlocking::Interlocking;
use crate::railway::wiring::Controls;

/// Once this many events are left untaken, the older half of them is dropped.
const MAX_EVENTS: usize = 1 << 16;

/// A station at work.
///
/// ```
/// use std::time::Duration;
/// use stelltisch::{Simulation, Station};
///
/// let mut simulation = Simulation::new(&Station::load("oerlikon")?);
/// simulation.key_down("A32")?;
/// simulation.key_down("E2")?;
/// simulation.advance(Duration::from_secs(1));
/// simulation.key_up("A32")?;
/// simulation.key_up("E2")?;
/// simulation.advance(Duration::from_secs(5));
/// assert!(simulation.state_json().contains(r#""A32":"1""#));
/// # Ok::<(), stelltisch::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Simulation {
    scenario: Arc<Scenario>,
    now: Time,
    interlocking: Interlocking,
    field: Field,
    queue: InputQueue,

    /// The automatic signaller. The neighbours go by its plan even while it is off.
    signaller: Signaller,
    /// When the automatic signaller next looks at the desk. None while it is off.
    next_glance: Option<Time>,
    /// The train that the automatic signaller worked for at its latest glance.
    serving: Option<TrainId>,
    /// The serial numbers in the queue of the inputs that it decided on then.
    signallers_inputs: Range<u64>,

    /// Why the latest operation or order was refused, if it was.
    refusal: Option<Refusal>,
    /// The events that nobody has taken yet.
    events: Vec<(Time, Event)>,
    /// A fingerprint of everything that has happened so far.
    digest: u64,
    /// Goes up whenever the indications may have changed.
    revision: u64,
    /// Kept only while the shift is being recorded.
    journal: Option<Journal>,
    /// Kept only while the shift is being recorded or shown.
    watcher: Option<Watcher>,
}

/// The public API.
impl Simulation {
    /// How many trains of the timetable are listed before they set off.
    pub(crate) const MAX_DUE_TRAINS: usize = 30;

    /// An empty station at 06:00:00, without traffic or faults.
    pub fn new(station: &Station) -> Self {
        Self::start(Scenario::empty(station.clone()))
    }

    /// The simulated time.
    pub fn now(&self) -> Time {
        self.now
    }

    /// Lets time pass.
    pub fn advance(&mut self, span: Duration) {
        let until = self.now + span;
        while self.step(until) {}
    }

    /// Presses the key of that name down. It fails only where there is no such key.
    pub fn key_down(&mut self, name: &str) -> Result<(), Error> {
        let key = self.layout().find(name).map_err(Error::plain)?;
        self.input(Input::KeyDown(key));
        Ok(())
    }

    /// Lets the key of that name come up.
    pub fn key_up(&mut self, name: &str) -> Result<(), Error> {
        let key = self.layout().find(name).map_err(Error::plain)?;
        self.input(Input::KeyUp(key));
        Ok(())
    }

    /// All that the desk shows, as one line of the JSON that `docs/commands.md` describes.
    pub fn state_json(&self) -> String {
        state::to_json(self.layout(), self.now, &self.indications()).to_string()
    }
}

impl Simulation {
    /// Begins a shift.
    pub(crate) fn start(scenario: Scenario) -> Self {
        let mut simulation = Self::before_start(scenario);
        simulation.step(simulation.now);
        simulation
    }

    /// A shift in which not even that has happened which is due at its very start.
    fn before_start(scenario: Scenario) -> Self {
        // An opening has been checked against its station, so it can be restored.
        if let Some(opening) = &scenario.opening
            && let Ok(simulation) = Self::restore(scenario.clone(), SavedState::clone(opening))
        {
            return simulation;
        }

        let now = scenario.start;
        let layout = scenario.station.shared_layout();
        let signaller = Signaller::default();
        let services = scenario.services_as_worked(&signaller);

        let mut queue = InputQueue::default();
        for (time, input) in &scenario.script {
            queue.push(now.max(*time), Operator::Automatic, input.clone());
        }

        Self {
            now,
            interlocking: Interlocking::new(layout.clone(), scenario.restrictions.clone(), now),
            field: Field::new(
                layout,
                &services,
                scenario.conditions.clone(),
                &scenario.restrictions.one_way,
                &scenario.restrictions.barred,
                now,
            ),
            queue,
            signaller,
            next_glance: if scenario.starts_with_signaller { Some(now) } else { None },
            serving: None,
            signallers_inputs: 0..0,
            refusal: None,
            events: Vec::new(),
            digest: 0,
            revision: 0,
            journal: None,
            watcher: None,
            scenario: Arc::new(scenario),
        }
    }

    /// A copy that goes on alike, but is neither recorded nor shown.
    pub(crate) fn twin(&self) -> Self {
        Self { events: Vec::new(), journal: None, watcher: None, ..self.clone() }
    }

    pub(crate) fn scenario(&self) -> &Scenario {
        &self.scenario
    }

    pub(crate) fn station(&self) -> &Station {
        &self.scenario.station
    }

    pub(crate) fn layout(&self) -> &Layout {
        self.scenario.station.layout()
    }

    /// All that the desk shows.
    pub(crate) fn indications(&self) -> Indications {
        Indications { refusal: self.refusal.clone(), ..self.interlocking.indications() }
    }

    /// While this number stays the same, so do the indications.
    pub(crate) fn revision(&self) -> u64 {
        self.revision
    }

    /// A fingerprint of all in the interlocking that bears on routes, points and signals, leaving out the time.
    pub(crate) fn interlocking_fingerprint(&self) -> u64 {
        fingerprint(0, &self.interlocking.situation())
    }

    /// What the interlocking tells the signals and points outside to do.
    pub(crate) fn controls(&self) -> &Controls {
        self.interlocking.controls()
    }

    /// A fingerprint of everything that has happened so far.
    pub(crate) fn digest(&self) -> String {
        format!("{:016x}", self.digest)
    }

    /// The trains on the track, then those that wait at a neighbour, then the next that are due.
    pub(crate) fn trains(&self) -> Vec<TrainView> {
        let due = self.field.upcoming_trains().take(Self::MAX_DUE_TRAINS);
        let mut trains = self.field.trains().chain(self.field.held_back_trains()).chain(due).collect();
        self.field.add_unformed_trains(&mut trains, self.now);
        trains
    }

    /// The same without the overdue trains far back in their queues, for those who ask at every step.
    pub(crate) fn trains_at_hand(&self) -> Vec<TrainView> {
        let due = self.field.upcoming_trains().take(Self::MAX_DUE_TRAINS);
        self.field.trains().chain(due).collect()
    }

    pub(crate) fn trains_on_track(&self) -> Vec<TrainView> {
        self.field.trains_on_track().collect()
    }

    /// The points that are wedged, each with the lie that the wedge holds them in.
    pub(crate) fn wedges(&self) -> Vec<(PointsId, Lie)> {
        self.field.wedges().collect()
    }

    /// Each neighbour to whom the line bell has announced a train, and how often.
    pub(crate) fn train_peals(&self) -> impl Iterator<Item = (NeighbourId, usize)> {
        self.interlocking.train_peals()
    }

    /// The level crossings of a desk whose booms really bar the road.
    pub(crate) fn closed_roads(&self) -> Vec<LevelCrossingId> {
        self.layout().automatic_crossings().filter(|crossing| self.field.is_road_closed(*crossing)).collect()
    }

    /// The faults that really exist, whether or not the desk shows them.
    pub(crate) fn faults(&self) -> Vec<Fault> {
        self.field.faults().collect()
    }

    /// The closures, restrictions and troubles of trains that are under way.
    pub(crate) fn incidents(&self) -> &Incidents {
        self.field.incidents()
    }

    /// Whether the timetable has been worked to its end.
    pub(crate) fn is_finished(&self) -> bool {
        self.field.is_finished()
    }

    /// The events since this was last called, the oldest first.
    pub(crate) fn take_events(&mut self) -> Vec<(Time, Event)> {
        std::mem::take(&mut self.events)
    }

    /// Adds an event to the digest, to the journal, and to those that wait to be taken.
    fn note(&mut self, event: Event) {
        self.digest = fingerprint(self.digest, &(self.now, &event));
        if let Some(journal) = &mut self.journal {
            journal.note(event.clone());
        }
        if self.events.len() >= MAX_EVENTS {
            self.events.drain(..MAX_EVENTS / 2);
        }
        self.events.push((self.now, event));
    }

    /// Notes whether an operation or an order was carried out. A refusal is shown until the next outcome.
    fn note_outcome(&mut self, outcome: Result<(), Refusal>) {
        self.refusal = outcome.err();
        if let Some(refusal) = self.refusal.clone() {
            self.note(Event::Refused(refusal));
        }
    }
}
