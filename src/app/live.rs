//! A shift in progress. Time passes in [`Live::advance`] and inputs enter in [`Live::input`], nowhere else.

use std::time::Duration;

use super::hand::Hand;
use crate::base::{Error, Time};
use crate::layout::Layout;
use crate::railway::field::TrainView;
use crate::railway::indications::Indications;
use crate::shift::Recorder;
use crate::simulation::{Event, Input, Scenario, Simulation};
use crate::views::desk::Gesture;

pub struct Live {
    simulation: Simulation,
    hand: Hand,
    /// The desk and the trains as of the last [`Live::look`].
    pub shown: Indications,
    pub trains: Vec<TrainView>,
    shown_revision: u64,
    pub recorder: Option<Recorder>,
}

impl Live {
    pub fn unrecorded(scenario: Scenario) -> Self {
        Self::of(Simulation::start(scenario), None)
    }

    pub fn recorded(scenario: Scenario) -> Self {
        let mut simulation = Simulation::start(scenario);
        let recorder = Recorder::unfiled(&mut simulation);
        Self::of(simulation, Some(recorder))
    }

    pub fn of(simulation: Simulation, recorder: Option<Recorder>) -> Self {
        let (shown, trains) = (simulation.indications(), simulation.trains());
        Self { shown_revision: simulation.revision(), simulation, hand: Hand::default(), shown, trains, recorder }
    }

    pub fn simulation(&self) -> &Simulation {
        &self.simulation
    }

    pub fn layout(&self) -> &Layout {
        self.simulation.layout()
    }

    pub fn hand(&self) -> &Hand {
        &self.hand
    }

    /// Lets time pass, halting wherever the hand has something to do, so that keys stay down
    /// equally long at every speed and frame rate.
    pub fn advance(&mut self, span: Duration) {
        let end = self.simulation.now() + span;
        loop {
            let now = self.simulation.now();
            for input in self.hand.work(self.simulation.layout(), now) {
                self.input(input);
            }
            if now >= end {
                break;
            }
            self.simulation.advance(self.hand.busy_until().map_or(end, |until| until.min(end)) - now);
        }
    }

    pub fn input(&mut self, input: Input) {
        self.simulation.input(input);
    }

    /// Runs one line of a drill.
    pub fn command(&mut self, line: &str) -> Result<Option<String>, Error> {
        self.simulation.command(line)
    }

    pub fn gesture(&mut self, gesture: Gesture) {
        self.hand.make(gesture);
        self.advance(Duration::ZERO);
    }

    pub fn let_go(&mut self) {
        for input in self.hand.let_go() {
            self.input(input);
        }
    }

    /// Brings `shown` and `trains` up to date, and returns what has happened since the last look.
    pub fn look(&mut self) -> Vec<(Time, Event)> {
        if self.shown_revision != self.simulation.revision() {
            (self.shown, self.shown_revision) = (self.simulation.indications(), self.simulation.revision());
        }
        self.trains = self.simulation.trains();
        self.recorder.iter_mut().for_each(|recorder| recorder.record(&mut self.simulation));
        self.simulation.take_events()
    }

    /// The recording so far, as a file of its own.
    pub fn copy(&mut self) -> Option<Result<Vec<u8>, Error>> {
        Some(self.recorder.as_mut()?.copy(&mut self.simulation).map_err(|cause| Error::plain(cause.to_string())))
    }

    /// Closes the recording. If it cannot be written, the window has been warning of that.
    pub fn end(&mut self) {
        if let Some(recorder) = self.recorder.take() {
            recorder.finish(&mut self.simulation).ok();
        }
    }

    /// When something next happens by itself.
    pub fn next_change(&self) -> Option<Time> {
        self.simulation.next_event().into_iter().chain(self.hand.busy_until()).min()
    }
}

impl Drop for Live {
    /// After a panic the recording stays open, so that the next start offers to go on with it.
    fn drop(&mut self) {
        if !std::thread::panicking() {
            self.end();
        }
    }
}
