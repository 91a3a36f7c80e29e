//! How a train leaves its platform.
//!
//! A clear exit signal alone does not start a train that has called. Its driver also needs *the departure*, which is
//! given with a *departure signal* where there is one: by the guard from a box on the platform, or by the signaller.

use std::time::Duration;

use super::Driver;
use crate::layout::{SectionId, SignalId};
use crate::railway::field::Field;
use crate::railway::field::news::Happening;
use crate::railway::field::practices::FieldPractices;
use crate::railway::field::trains::{Authority, CallStage, Doing, TrainIndex};
use crate::railway::indications::Aspect;
use crate::railway::wiring::{Controls, FieldReport};

/// From the departure until the wheels turn.
const STARTING_TIME: Duration = Duration::from_secs(3);

/// What comes next for a train that is ready to leave.
#[derive(Clone, Copy, Debug)]
enum DepartureStep {
    /// It stays where it is, doing this.
    Wait(Doing),
    /// It moves up to the closed post ahead, and waits there.
    DrawUp,
    /// Its guard works the departure signal that belongs to this main signal, and it starts.
    StartByGuard(SignalId),
    Start,
}

impl Field {
    /// The guard tells the signal box that a train is ready, where the platform has a box for that.
    pub(super) fn report_ready_to_start(&mut self, index: TrainIndex, controls: &Controls) {
        let driver = self.driver(index, controls);
        let signal = driver.starting_signal().or_else(|| driver.signal_ahead().map(|ahead| ahead.signal));
        if let Some(signal) = signal
            && driver.has_guards_box(signal)
        {
            self.reports.push(FieldReport::TrainReady(signal));
        }
    }

    /// Has a train that is ready wait for its signals. Returns whether it draws up to them meanwhile.
    pub(super) fn await_departure(&mut self, index: TrainIndex, controls: &Controls) -> bool {
        match self.next_departure_step(index, controls) {
            DepartureStep::DrawUp => return true,
            DepartureStep::Wait(doing) => self.set_doing(index, doing),
            DepartureStep::StartByGuard(signal) => {
                self.reports.push(FieldReport::GuardGivesDeparture(signal));
                self.give_departure(index);
            }
            DepartureStep::Start => self.give_departure(index),
        }
        false
    }

    fn next_departure_step(&self, index: TrainIndex, controls: &Controls) -> DepartureStep {
        let driver = self.driver(index, controls);
        let train = driver.train;
        if let Some(waiting) = driver.wait_for_authority() {
            return DepartureStep::Wait(waiting);
        }

        let starting_post = driver.starting_post();
        let has_order_to_start = starting_post.is_some() && starting_post == train.order_to_pass;
        if train.authority.is_from_signal() || has_order_to_start {
            return DepartureStep::Start;
        }
        if let Some(signal) = driver.starting_signal() {
            return driver.step_by_departure_signal(signal, HeadPosition::AstrideSignal);
        }

        if let Some(waiting) = self.wait_for_exit(index, controls) {
            let starts_by_open_dwarf = starting_post.is_some() && train.authority == Authority::None;
            return if starts_by_open_dwarf { DepartureStep::DrawUp } else { DepartureStep::Wait(waiting) };
        }
        match driver.signal_ahead() {
            Some(ahead) => driver.step_by_departure_signal(ahead.signal, HeadPosition::BeforeSignal),
            None => DepartureStep::Start,
        }
    }

    /// What keeps a train from its next main signal and past it, in sight or not. An order takes it to its post.
    fn wait_for_exit(&self, index: TrainIndex, controls: &Controls) -> Option<Doing> {
        if self.look_ahead(index, controls).is_obstructed_before_signal() {
            return Some(Doing::AtObstacle);
        }

        let driver = self.driver(index, controls);
        let exit_post = driver.signal_ahead().map(|ahead| ahead.post);
        for post in driver.way_ahead() {
            if driver.train.order_to_pass == Some(post) {
                return None;
            }
            if let Some(waiting) = driver.wait_at(post) {
                return Some(waiting);
            }
            if exit_post == Some(post) {
                return None;
            }
        }
        // A way that has no signal is no way out.
        Some(Doing::AtPlatform)
    }

    pub(super) fn give_departure(&mut self, index: TrainIndex) {
        let train = &mut self.trains[index];
        train.call = CallStage::Starting { at: self.now + STARTING_TIME };
        train.doing = Doing::AtPlatform;
    }

    /// Starts a train, unless it has lost its authority since it was given the departure. Returns whether it starts.
    pub(super) fn depart(&mut self, index: TrainIndex, controls: &Controls) -> bool {
        let has_authority = self.check_authority(index, controls);
        if has_authority {
            self.trains[index].call = CallStage::Done;
            let place = self.driver(index, controls).calling_place();
            self.announce(index, Happening::Departed(place));
        } else {
            self.trains[index].call = CallStage::Ready;
        }
        has_authority
    }
}

/// Where a train's head is, seen from the main signal that the train leaves by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum HeadPosition {
    BeforeSignal,
    AstrideSignal,
}

impl Driver<'_> {
    /// The train's platform, or else the section that it has been shunted to.
    fn calling_place(&self) -> SectionId {
        self.train.track(self.layout)
    }

    /// Whether the guard has a box from which to work the departure signal of this main signal.
    fn has_guards_box(&self, signal: SignalId) -> bool {
        FieldPractices::of(self.layout).guards_have_key_boxes
            && self.layout.signals[signal].guard_gives_departure
            && self.layout.sections[self.calling_place()].has_platform
    }

    /// DV 665b §32, §38: a frame has departure signals for some tracks only, and only while the exit is clear.
    fn has_departure_signal(&self, signal: SignalId) -> bool {
        if self.layout.signals[signal].has_departure_signal {
            return true;
        }
        let Some(track) = self.controls.frame.cleared_track(signal) else { return false };
        self.layout.departure_keys(signal, track).is_some()
    }

    /// Z 9/69 §8.4: at a platform the guard gives the departure; elsewhere it must come from the desk.
    fn step_by_departure_signal(&self, signal: SignalId, head: HeadPosition) -> DepartureStep {
        let shown = self.controls.signals[signal];
        if shown.departure || !self.has_departure_signal(signal) {
            return DepartureStep::Start;
        }

        // §8.6.2: under aspect 6 the guard cannot give it to a train that stands astride the signal.
        let is_barred_for_guard = head == HeadPosition::AstrideSignal && shown.aspect == Aspect::Six;
        let guard_can_give = self.has_guards_box(signal) && !is_barred_for_guard;
        if guard_can_give || !shown.aspect.is_clear() {
            DepartureStep::StartByGuard(signal)
        } else if self.train.order_to_pass.is_some() {
            DepartureStep::Start
        } else {
            DepartureStep::Wait(Doing::WaitingForDeparture(signal))
        }
    }
}
