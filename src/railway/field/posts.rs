//! What happens as the head of a train passes a signal or a dwarf.

use super::driver::{Authority, Call, Mode, from_kmh};
use super::sight::{Outlook, SIGHT, speed_under};
use super::{Accident, Doing, Fault, FaultKind, Field, Happening};
use crate::layout::{DwarfId, NodeId, SignalId, SignalKind};
use crate::railway::indications::Aspect;
use crate::railway::wiring::Controls;

impl Field {
    /// The driver remembers a signal that has been in sight, and a distant on a mast of its own.
    pub(super) fn read_signal_ahead(&mut self, index: usize, outlook: Outlook, controls: &Controls) {
        let Some((distance, signal)) = outlook.signal else { return };
        let train = &mut self.trains[index];
        let shown = controls.signals[signal];
        if distance <= SIGHT || train.speed == 0 {
            train.expects = Some(shown.aspect);
        } else if train.expects.is_none() && self.layout.signals[signal].warned_at.is_some_and(|at| distance <= at) {
            // A dark distant counts as a warning.
            self.pass_distant(index, signal, shown.announcement(&self.layout, signal).announced());
        }
    }

    /// Z 9/69 §6: the train stop at a distant responds to a warning, and wakes a driver who had missed it.
    fn pass_distant(&mut self, index: usize, next: SignalId, shown: Aspect) {
        self.trains[index].expects = Some(shown);
        if shown == Aspect::Stop {
            self.tell(index, Happening::Warned(next));
            self.mend(Fault { kind: FaultKind::Driver, on: Some(next.into()) });
        }
    }

    /// The head goes from one node to the next, past whatever stands between them.
    pub(super) fn pass_post(&mut self, index: usize, from: NodeId, next: NodeId, controls: &Controls) {
        let section = self.layout.nodes[next].section;
        if self.layout.nodes[from].section == section {
            return;
        }
        self.note_passing_time(index, from);
        let train = &self.trains[index];
        let closed = self.wait_at(train, from, controls);
        let signal = self.signal_for(train, from);
        let is_limit = signal.is_none() && self.is_limit_for(train, from);
        let is_ordered = train.order_to_pass == Some(from);
        if let Some(signal) = signal {
            self.pass_signal(index, signal, from, controls);
        } else if let Some(signal) = self.layout.nodes[from].signal[train.body.direction] {
            self.trains[index].authority = self.authority_of(signal, from, controls);
        }
        match closed {
            _ if is_ordered && (closed.is_some() || is_limit) => {
                self.trains[index].go_on_by_order(signal.is_some() || is_limit);
            }
            Some(Doing::AtSignal(signal)) => self.overrun_signal(index, signal),
            Some(Doing::AtDwarf(dwarf)) => self.overrun_dwarf(index, dwarf),
            _ => {}
        }
        self.drop_spent_order(index);
        self.tell(index, Happening::Reached(section));
        self.near_neighbour(index, section);
    }

    /// An order to pass lapses once its post is no longer ahead.
    fn drop_spent_order(&mut self, index: usize) {
        let train = &self.trains[index];
        if train.order_to_pass.is_some_and(|post| self.way_ahead(train).all(|node| node != post)) {
            self.trains[index].order_to_pass = None;
        }
    }

    /// Tells the departure of a train that runs through, or that was already moving when it became ready to leave.
    fn note_passing_time(&mut self, index: usize, from: NodeId) {
        let train = &self.trains[index];
        let left = self.layout.nodes[from].section;
        let signal = self.signal_for(train, from);
        // Where there is no platform, a train's time is that at the first signal.
        let is_timed_here = || {
            signal.is_some_and(|signal| self.layout.signals[signal].kind == SignalKind::Main)
                && !self.layout.has_platforms()
        };
        let departs = match train.call {
            Call::Passing => self.calls_at(train, left) || is_timed_here(),
            Call::Approaching => is_timed_here(),
            Call::Dwelling { .. } | Call::Ready | Call::Starting { .. } => {
                !train.is_shunting && (signal.is_some() || self.is_limit_for(train, from))
            }
            Call::Fetching | Call::Empty | Call::Done => false,
        };
        if departs {
            self.trains[index].call = Call::Done;
            self.tell(index, Happening::Departed(left));
        }
    }

    /// What a main signal allows whoever passes it. A shunting movement can use that once it is dispatched.
    fn authority_of(&self, signal: SignalId, post: NodeId, controls: &Controls) -> Authority {
        if !self.is_signal_open(signal, post, controls) {
            return Authority::ToNextPost;
        }
        let layout = &*self.layout;
        let shown = controls.signals[signal];
        let line = layout.sections[layout.approach_of(signal)].line;
        let on_line = line.map(|line| layout.speed_on(line, layout.lines[line].flow_of(layout.signals[signal].facing)));
        let speed = speed_under(shown.aspect, layout).filter(|_| shown.aspect.is_clear() && !shown.occupied_track);
        Authority::Signal { speed: speed.map(|speed| on_line.map_or(speed, |kmh| speed.min(from_kmh(kmh)))) }
    }

    pub(super) fn pass_signal(&mut self, index: usize, signal: SignalId, post: NodeId, controls: &Controls) {
        let shown = controls.signals[signal];
        let direction = self.trains[index].body.direction;
        let next = self.way_from(post, direction).skip(1).find_map(|node| self.layout.nodes[node].signal[direction]);
        let authority = self.authority_of(signal, post, controls);
        self.hold_speed_for_points(index, post);
        let train = &mut self.trains[index];
        train.authority = authority;
        train.expects = None;
        train.take_signalled_speed();
        let Some(next) = next else { return };
        match shown.distant.filter(|distant| *distant != Aspect::Dark) {
            Some(distant) => self.pass_distant(index, next, distant),
            None if self.layout.signals[next].warned_at.is_some() => {}
            // Over a short distance, any aspect but 6 says that the next signal is clear.
            None if train.on_sight || shown.aspect == Aspect::Six => train.expects = Some(Aspect::Stop),
            None => train.expects = Some(controls.signals[next].aspect.announced()),
        }
    }

    /// The speed of the last signal holds beyond this post, until the last axle has left the points that it was for.
    fn hold_speed_for_points(&mut self, index: usize, post: NodeId) {
        let train = &self.trains[index];
        let before_post = train.body.nodes.iter().copied().take_while(|node| *node != post);
        let points = before_post.filter(|node| self.speed_over(*node).is_some()).last();
        if let Some(points) = points.filter(|_| !train.on_sight) {
            let train = &mut self.trains[index];
            train.held_speeds.push((points, train.limit));
        }
    }

    /// Whether a train is still braking for a post that a fault has closed.
    fn is_braking_for_fault(&self, index: usize) -> bool {
        match self.trains[index].mode {
            Mode::Halted(Doing::Overran(signal)) => self.failed_posts.has_signal(signal),
            Mode::Halted(Doing::AtDwarf(dwarf)) => self.failed_posts.has_dwarf(dwarf),
            _ => false,
        }
    }

    fn overrun_signal(&mut self, index: usize, signal: SignalId) {
        let is_through_fault = self.failed_posts.has_signal(signal) || self.is_braking_for_fault(index);
        if is_through_fault && !self.has_fault(FaultKind::Driver, signal) {
            self.tell(index, Happening::CouldNotStop(signal.into()));
        } else {
            self.tell(index, Happening::Accident(Accident::PassedAtStop(signal)));
        }
        if self.layout.signals[signal].train_stop {
            self.tell(index, Happening::Tripped(signal));
        }
        self.mend(Fault { kind: FaultKind::Driver, on: Some(signal.into()) });
        self.trains[index].mode = Mode::Halted(Doing::Overran(signal));
    }

    fn overrun_dwarf(&mut self, index: usize, dwarf: DwarfId) {
        if self.failed_posts.has_dwarf(dwarf) || self.is_braking_for_fault(index) {
            self.tell(index, Happening::CouldNotStop(dwarf.into()));
        } else {
            self.tell(index, Happening::Accident(Accident::PassedDwarf(dwarf)));
        }
        self.halt(index, Doing::AtDwarf(dwarf));
    }
}
