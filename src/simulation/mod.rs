//! The clock that joins interlocking and field, and the scenarios and timetables that they work.
//!
//! Time jumps from one event to the next, so an idle station costs nothing, and the same inputs at the same
//! times give the same shift however the time between them is cut up.

mod catalogue;
pub(crate) mod drill;
#[cfg(test)]
mod event_tests;
mod events;
mod fingerprint;
mod journal;
mod keying;
mod phrases;
mod scenario;
mod scenario_file;
pub(crate) mod signaller;
mod signalling;
pub(crate) mod state;
mod tally;
mod timetable;
mod workable;

use std::collections::BTreeMap;

use std::sync::Arc;
use std::time::Duration;

pub(crate) use catalogue::{Document, open};
pub(crate) use events::{Event, Input, Operator};
use fingerprint::fingerprint;
pub(crate) use journal::Moment;
pub(crate) use keying::Keying;
pub(crate) use scenario::{Delays, Scenario};
pub(crate) use tally::{Run, Tally};

use crate::base::{Error, Time};
use crate::layout::{KeyId, Layout, Lie, LineId, PointsId, Station};
use crate::railway::field::{Fault, FaultKind, Field, News, TrainId, TrainView};
use crate::railway::indications::{Indications, Refusal};
use crate::railway::interlocking::{Effect, Interlocking};
use crate::railway::wiring::Controls;
use crate::simulation::signaller::Signaller;

/// Events that nobody takes are dropped, oldest first, beyond this many.
const MAX_EVENTS: usize = 1 << 16;
/// The trains of the timetable that are listed before they set off.
const MAX_DUE: usize = 30;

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
    /// Inputs that are yet to happen. Within one moment a person's come last, as they would from outside.
    queue: BTreeMap<(Time, Operator, u64), Input>,
    queued: u64,
    /// The neighbours go by its plan even while it is off.
    signaller: Signaller,
    /// When the automatic signaller next looks at the desk; none while it is off.
    next_glance: Option<Time>,
    /// The train that its latest operations are for.
    serving: Option<TrainId>,
    refusal: Option<Refusal>,
    events: Vec<(Time, Event)>,
    digest: u64,
    /// Counts the changes that can show on the desk.
    revision: u64,
    /// Kept only for a recording.
    journal: Option<journal::Journal>,
}

impl Simulation {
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
        self.input(Input::Down(self.layout().find(name).map_err(Error::plain)?));
        Ok(())
    }

    /// Lets the key of that name come up.
    pub fn key_up(&mut self, name: &str) -> Result<(), Error> {
        self.input(Input::Up(self.layout().find(name).map_err(Error::plain)?));
        Ok(())
    }

    /// All that the desk shows, as one line of the JSON that `docs/commands.md` describes.
    pub fn state_json(&self) -> String {
        crate::simulation::state::to_json(self.layout(), self.now, &self.indications()).to_string()
    }

    pub(crate) fn start(scenario: Scenario) -> Self {
        let (layout, now) = (scenario.station.shared_layout(), scenario.start);
        let signaller = Signaller::default();
        let services = scenario.services_as_worked(&signaller);
        let mut simulation = Self {
            now,
            interlocking: Interlocking::new(layout.clone(), scenario.restrictions.clone(), now),
            field: Field::new(layout, &services, scenario.conditions.clone(), &scenario.restrictions.one_way, now),
            signaller,
            queue: BTreeMap::new(),
            queued: 0,
            next_glance: scenario.signaller.then_some(now),
            serving: None,
            refusal: None,
            events: Vec::new(),
            digest: 0,
            revision: 0,
            journal: None,
            scenario: Arc::new(scenario),
        };
        for (time, input) in &simulation.scenario.clone().script {
            simulation.enqueue(*time, Operator::Automatic, input.clone());
        }
        simulation.step(now);
        simulation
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

    pub(crate) fn indications(&self) -> Indications {
        Indications { refusal: self.refusal.clone(), ..self.interlocking.indications() }
    }

    /// While this stays the same, so do the indications.
    pub(crate) fn revision(&self) -> u64 {
        self.revision
    }

    /// A fingerprint of all in the interlocking that bears on routes, points and signals, leaving out the time.
    pub(crate) fn situation(&self) -> u64 {
        fingerprint(0, &self.interlocking.situation())
    }

    pub(crate) fn controls(&self) -> &Controls {
        self.interlocking.controls()
    }

    /// A fingerprint of everything that has happened so far.
    pub(crate) fn digest(&self) -> String {
        format!("{:016x}", self.digest)
    }

    /// The trains on the track, then those that wait at a neighbour, then the next that are due.
    pub(crate) fn trains(&self) -> Vec<TrainView> {
        self.field.trains().chain(self.field.due_trains().take(MAX_DUE)).collect()
    }

    /// Whether a neighbour has telephoned for a line, and still waits for it.
    pub(crate) fn is_asked_for(&self, line: LineId) -> bool {
        self.field.next_offers().iter().any(|offer| offer.asks_for_line && offer.way.is_some_and(|it| it.line == line))
    }

    pub(crate) fn wedges(&self) -> Vec<(PointsId, Lie)> {
        self.field.wedges().collect()
    }

    pub(crate) fn faults(&self) -> Vec<Fault> {
        self.field.faults().collect()
    }

    /// Whether the timetable has been worked to its end.
    pub(crate) fn is_finished(&self) -> bool {
        self.field.is_finished()
    }

    pub(crate) fn has_signaller(&self) -> bool {
        self.next_glance.is_some()
    }

    /// The train for which the automatic signaller is pressing keys.
    pub(crate) fn serving(&self) -> Option<&TrainId> {
        self.serving.as_ref()
    }

    pub(crate) fn destinations(&self, start: KeyId) -> Vec<KeyId> {
        self.layout().destinations(start)
    }

    pub(crate) fn take_events(&mut self) -> Vec<(Time, Event)> {
        std::mem::take(&mut self.events)
    }

    /// The next moment at which something happens without a person's doing.
    pub(crate) fn next_event(&self) -> Option<Time> {
        self.next_moments().into_iter().flatten().min()
    }

    /// When the field, the interlocking, the queue and the automatic signaller each have their next turn.
    fn next_moments(&self) -> [Option<Time>; 4] {
        let queued = self.queue.keys().next().map(|(time, ..)| *time);
        let glance = self.next_glance.filter(|_| self.has_work_for_signaller());
        [Some(self.field.next_event()), self.interlocking.next_timer(), queued, glance]
    }

    /// Goes on to the next event and handles it. Where none comes by `until`, goes there and returns false.
    pub(crate) fn step(&mut self, until: Time) -> bool {
        let moments = self.next_moments();
        let Some(now) = moments.into_iter().flatten().min().filter(|next| *next <= until) else {
            self.now = self.now.max(until);
            return false;
        };
        let [field_is_due, timer_is_due, ..] = moments.map(|moment| moment == Some(now));
        self.now = now;
        self.interlocking.set_time(now);
        if field_is_due {
            self.field.run(now, self.interlocking.controls());
        }
        self.exchange(timer_is_due);
        // What the signaller decides is done in a step of its own, so that a watcher sees what it has seen.
        let has_decided = self.glance();
        if !has_decided {
            self.apply_due_inputs();
        }
        self.close_moment();
        true
    }

    fn apply_due_inputs(&mut self) {
        while let Some(entry) = self.queue.first_entry().filter(|entry| entry.key().0 <= self.now) {
            let ((_, hand, _), input) = entry.remove_entry();
            self.apply(hand, input);
        }
    }

    /// A person's input, now. It comes after all that is due, so that it falls in the same place when given again.
    pub(crate) fn input(&mut self, input: Input) {
        self.advance(Duration::ZERO);
        self.apply(Operator::Person, input);
        self.close_moment();
    }

    /// Has a person's inputs happen as time passes, after any that are still to come.
    pub(crate) fn perform(&mut self, keying: Keying) {
        let last = self.queue.keys().rev().find(|(_, hand, _)| *hand == Operator::Person);
        let start = last.map_or(self.now, |(time, ..)| *time);
        for (after, input) in keying.inputs {
            if start + after == self.now {
                self.input(input);
            } else {
                self.enqueue(start + after, Operator::Person, input);
            }
        }
    }

    fn enqueue(&mut self, time: Time, hand: Operator, input: Input) {
        self.queued += 1;
        self.queue.insert((time.max(self.now), hand, self.queued), input);
    }

    fn apply(&mut self, hand: Operator, input: Input) {
        self.note(Event::Input(hand, input.clone()));
        self.interlocking.set_time(self.now);
        match input {
            Input::Down(key) => self.interlocking.key_down(key),
            Input::Up(key) => self.interlocking.key_up(key),
            Input::Turn(key) => self.interlocking.turn(key),
            Input::Unseal(key) => self.interlocking.unseal(key),
            Input::Signaller(on) => self.switch_signaller(on),
            Input::Order(order) => {
                let outcome = self.field.order(self.now, &order, self.interlocking.controls());
                self.conclude(outcome);
            }
        }
        self.exchange(true);
        self.put_off_glance();
    }

    /// Lets interlocking and field answer each other until both are at rest.
    fn exchange(&mut self, mut unsettled: bool) {
        loop {
            unsettled |= self.answer_offers();
            for news in self.field.take_news() {
                self.signaller.hear(&self.scenario.station.0, self.now, &news);
                self.note(match news {
                    News::Train(name, happening) => Event::Train(name, happening),
                    News::Failed(fault) => Event::Failed(fault),
                    News::Repaired(fault) => Event::Repaired(fault),
                    News::Answered(line, clear) => Event::Answered(line, clear),
                    News::Replied(reply) => Event::Replied(reply),
                });
            }
            let reports = self.field.take_reports();
            if reports.is_empty() && !std::mem::take(&mut unsettled) {
                return;
            }
            unsettled = false;
            reports.into_iter().for_each(|report| self.interlocking.sense(report));
            self.interlocking.settle();
            self.revision += 1;
            for effect in self.interlocking.take_effects() {
                match effect {
                    Effect::Operated(outcome) => self.conclude(outcome),
                    Effect::Sound(sound) => self.note(Event::Sound(sound)),
                    Effect::Printed(print) => self.note(Event::Printed(print)),
                    Effect::CounterReset(line) => self.field.reset(FaultKind::Counter, line),
                    Effect::BlockReset(line) => self.field.reset(FaultKind::Block, line),
                }
            }
            let controls = self.interlocking.controls();
            let aspects = controls.signals.iter().fold(self.digest, |so_far, shown| fingerprint(so_far, &shown.aspect));
            self.digest = fingerprint(aspects, &controls.points);
            self.field.obey(self.now, controls);
        }
    }

    fn conclude(&mut self, outcome: Result<(), Refusal>) {
        self.refusal = outcome.err();
        if let Some(refusal) = self.refusal.clone() {
            self.note(Event::Refused(refusal));
        }
    }

    fn note(&mut self, event: Event) {
        self.digest = fingerprint(self.digest, &(self.now, &event));
        if self.events.len() >= MAX_EVENTS {
            self.events.drain(..MAX_EVENTS / 2);
        }
        self.journal.iter_mut().for_each(|journal| journal.events.push(event.clone()));
        self.events.push((self.now, event));
    }
}
