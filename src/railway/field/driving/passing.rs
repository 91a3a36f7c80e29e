//! What happens as the head of a train passes a distant, a main signal or a dwarf.

use super::Driver;
use super::lookout::SIGHTING_DISTANCE;
use super::outlook::SignalAhead;
use crate::layout::{DwarfId, NodeId, SignalId, SignalKind};
use crate::railway::field::Field;
use crate::railway::field::faults::{Fault, FaultKind};
use crate::railway::field::news::{Accident, Happening};
use crate::railway::field::trains::{Authority, CallStage, Doing, DrivingMode, HeldSpeed, TrainIndex};
use crate::railway::field::units::Speed;
use crate::railway::indications::Aspect;
use crate::railway::wiring::Controls;

/// Learning what the next main signal shows.
impl Field {
    /// The driver remembers a signal that has been in sight, and a distant on a mast of its own.
    pub(super) fn read_signal_ahead(&mut self, index: TrainIndex, ahead: SignalAhead, controls: &Controls) {
        let SignalAhead { distance, signal } = ahead;
        let shown = controls.signals[signal];
        let train = &mut self.trains[index];
        if distance <= SIGHTING_DISTANCE || train.is_standing() {
            train.expected_aspect = Some(shown.aspect);
            return;
        }

        let is_past_distant =
            self.layout.signals[signal].warning_distance.is_some_and(|warned_at| distance <= warned_at);
        if is_past_distant && train.expected_aspect.is_none() {
            // A dark distant counts as a warning.
            let announced = shown.announcement(&self.layout, signal).announced();
            self.pass_distant(index, signal, announced);
        }
    }

    /// Z 9/69 §6: the train stop at a distant responds to a warning, and wakes a driver who had missed it.
    fn pass_distant(&mut self, index: TrainIndex, next_signal: SignalId, announced: Aspect) {
        self.trains[index].expected_aspect = Some(announced);
        if announced == Aspect::Stop {
            self.announce(index, Happening::Warned(next_signal));
            self.mend(Fault::of_element(FaultKind::Driver, next_signal));
        }
    }

    /// What a driver who passes one main signal learns from it about the next.
    fn learn_of_next_signal(&mut self, index: TrainIndex, passed: SignalId, next: SignalId, controls: &Controls) {
        let shown = controls.signals[passed];
        if let Some(announced) = shown.distant
            && announced != Aspect::Dark
        {
            self.pass_distant(index, next, announced);
            return;
        }
        let has_own_distant = self.layout.signals[next].warning_distance.is_some();
        if has_own_distant {
            return;
        }

        // Over a short distance, any aspect but 6 says that the next signal is clear.
        let train = &mut self.trains[index];
        let expects_stop = train.on_sight || shown.aspect == Aspect::Six;
        let expected = if expects_stop { Aspect::Stop } else { controls.signals[next].aspect.announced() };
        train.expected_aspect = Some(expected);
    }
}

/// Passing a post.
impl Field {
    /// The head has left a section at the node `post`, past whatever stands there.
    pub(super) fn pass_post(&mut self, index: TrainIndex, post: NodeId, controls: &Controls) {
        if self.driver(index, controls).departs_by_passing(post) {
            self.trains[index].call = CallStage::Done;
            self.announce(index, Happening::Departed(self.layout.nodes[post].section));
        }

        // Passing a signal changes the train's authority, so all this is looked at first.
        let driver = self.driver(index, controls);
        let closed = driver.wait_at(post);
        let heeded_signal = driver.signal_at(post);
        let is_limit = heeded_signal.is_none() && driver.is_station_limit(post);
        let uses_order = driver.train.order_to_pass == Some(post) && (closed.is_some() || is_limit);

        if let Some(signal) = heeded_signal {
            self.pass_signal(index, signal, post, controls);
        } else if let Some(signal) = self.layout.nodes[post].signal[driver.train.body.direction] {
            // A shunting movement does not obey this signal, but can use what it allows once it is dispatched.
            self.trains[index].authority = driver.authority_from(signal, post);
        }

        if uses_order {
            if heeded_signal.is_some() || is_limit {
                self.trains[index].go_past_signal_by_order();
            } else {
                self.trains[index].go_past_dwarf_by_order();
            }
        } else if let Some(Doing::AtSignal(signal)) = closed {
            self.overrun_signal(index, signal);
        } else if let Some(Doing::AtDwarf(dwarf)) = closed {
            self.overrun_dwarf(index, dwarf);
        }
        self.drop_spent_order(index);
    }

    /// An order to pass lapses once its post is no longer ahead.
    fn drop_spent_order(&mut self, index: TrainIndex) {
        let train = &self.trains[index];
        let Some(post) = train.order_to_pass else { return };
        let is_still_ahead = self.way_ahead(train).any(|node| node == post);
        if !is_still_ahead {
            self.trains[index].order_to_pass = None;
        }
    }

    /// A train takes its authority and its speed from a main signal that holds for it.
    pub(super) fn pass_signal(&mut self, index: TrainIndex, signal: SignalId, post: NodeId, controls: &Controls) {
        let driver = self.driver(index, controls);
        let authority = driver.authority_from(signal, post);
        let held_speed = driver.speed_to_hold_beyond(post);
        let next_signal = driver.signal_after(post);

        let train = &mut self.trains[index];
        if let Some(held_speed) = held_speed {
            train.held_speeds.push(held_speed);
        }
        train.authority = authority;
        train.expected_aspect = None;
        train.take_signalled_speed();

        if let Some(next_signal) = next_signal {
            self.learn_of_next_signal(index, signal, next_signal, controls);
        }
    }
}

/// Passing a closed post without an order.
impl Field {
    fn overrun_signal(&mut self, index: TrainIndex, signal: SignalId) {
        let is_through_fault = self.failed_posts.has_signal(signal) || self.is_braking_for_failed_post(index);
        let was_missed = self.faults.has(FaultKind::Driver, signal);
        if is_through_fault && !was_missed {
            self.announce(index, Happening::CouldNotStop(signal.into()));
        } else {
            self.announce(index, Happening::Accident(Accident::PassedAtStop(signal)));
        }
        if self.layout.signals[signal].has_train_stop {
            self.announce(index, Happening::Tripped(signal));
        }

        // Only one driver misses the signal.
        self.mend(Fault::of_element(FaultKind::Driver, signal));
        self.trains[index].mode = DrivingMode::Halted(Doing::Overran(signal));
    }

    fn overrun_dwarf(&mut self, index: TrainIndex, dwarf: DwarfId) {
        let is_through_fault = self.failed_posts.has_dwarf(dwarf) || self.is_braking_for_failed_post(index);
        if is_through_fault {
            self.announce(index, Happening::CouldNotStop(dwarf.into()));
        } else {
            self.announce(index, Happening::Accident(Accident::PassedDwarf(dwarf)));
        }
        self.trains[index].halt(Doing::AtDwarf(dwarf));
    }

    /// Whether a train is still braking after overrunning a post that a fault has closed.
    pub(super) fn is_braking_for_failed_post(&self, index: TrainIndex) -> bool {
        match self.trains[index].mode {
            DrivingMode::Halted(Doing::Overran(signal)) => self.failed_posts.has_signal(signal),
            DrivingMode::Halted(Doing::AtDwarf(dwarf)) => self.failed_posts.has_dwarf(dwarf),
            _ => false,
        }
    }
}

impl Driver<'_> {
    /// Whether it counts as the train's departure that it leaves a section at the node `post`.
    ///
    /// This is for a train that runs through, or that was already moving when it became ready to leave.
    fn departs_by_passing(&self, post: NodeId) -> bool {
        let train = self.train;
        match train.call {
            CallStage::Passing => {
                train.calls_at(self.layout, self.layout.nodes[post].section) || self.is_timing_point(post)
            }
            CallStage::Approaching => self.is_timing_point(post),
            CallStage::Dwelling { .. } | CallStage::Ready | CallStage::Starting { .. } => {
                !train.is_shunting && (self.signal_at(post).is_some() || self.is_station_limit(post))
            }
            CallStage::Fetching | CallStage::Forming | CallStage::Empty | CallStage::Done => false,
        }
    }

    /// Where there is no platform, a train's time is that at the station's first main signal.
    fn is_timing_point(&self, post: NodeId) -> bool {
        let Some(signal) = self.signal_at(post) else { return false };
        self.layout.signals[signal].kind == SignalKind::Main && !self.layout.has_platforms()
    }

    /// What a main signal allows whoever passes it.
    fn authority_from(&self, signal: SignalId, post: NodeId) -> Authority {
        if !self.is_signal_open(signal, post) {
            return Authority::ToNextPost;
        }
        let shown = self.controls.signals[signal];
        let is_on_sight = !shown.aspect.is_clear() || shown.occupied_track;
        if is_on_sight {
            return Authority::Signal { speed: None };
        }

        let by_aspect = self.speed_under(shown.aspect);
        Authority::Signal { speed: by_aspect.map(|speed| self.limited_by_line_before(signal, speed)) }
    }

    /// A signal on a line allows no more than that line does.
    fn limited_by_line_before(&self, signal: SignalId, speed: Speed) -> Speed {
        let layout = self.layout;
        let Some(line) = layout.sections[layout.approach_of(signal)].line else { return speed };
        let flow = layout.lines[line].flow_of(layout.signals[signal].facing);
        speed.min(Speed::from_kmh(layout.speed_on(line, flow)))
    }

    /// The speed of the last signal holds beyond this post, if the train is still on diverging points before it.
    fn speed_to_hold_beyond(&self, post: NodeId) -> Option<HeldSpeed> {
        if self.train.on_sight {
            return None;
        }
        let before_post = self.train.body.nodes.iter().copied().take_while(|node| *node != post);
        let last_points = before_post.filter(|node| self.field.diverging_speed(*node).is_some()).last()?;
        Some(HeldSpeed { limit: self.train.speed_limit, until_clear_of: last_points })
    }

    /// The first main signal beyond a post, as the points lie.
    fn signal_after(&self, post: NodeId) -> Option<SignalId> {
        let direction = self.train.body.direction;
        let mut beyond_post = self.field.way_from(post, direction).skip(1);
        beyond_post.find_map(|node| self.layout.nodes[node].signal[direction])
    }
}
