//! A train's business at the station: stopping, changing ends, starting, and being put away.

use std::time::Duration;

use super::driver::{Call, Mode, ON_SIGHT, Train, from_kmh};
use super::sight::speed_under;
use super::{Doing, Field, Happening};
use crate::indications::DwarfAspect;
use crate::layout::{Direction, NodeId, SectionId, SignalId};
use crate::wiring::{Controls, Report};

/// The shortest stop, and that of a train that changes ends or ends its run.
const DWELL: Duration = Duration::from_secs(30);
const LONG_DWELL: Duration = Duration::from_secs(90);
/// From the departure signal until the wheels turn.
const STARTING: Duration = Duration::from_secs(3);

impl Field {
    fn calling_place(&self, index: usize) -> SectionId {
        let train = &self.trains[index];
        self.platform_under(train).unwrap_or(self.layout.nodes[train.body.head_node()].section)
    }

    /// A train has come to stand. At its platform, that is its arrival.
    pub(super) fn note_stop(&mut self, index: usize) {
        let (layout, train) = (self.layout.clone(), &self.trains[index]);
        let is_calling = !train.detained
            && matches!(train.call, Call::Approaching | Call::Fetching)
            && !matches!(train.mode, Mode::Halted(_));
        let Some((service, section)) = train.service.as_ref().filter(|_| is_calling).zip(self.platform_under(train))
        else {
            return;
        };
        let turns = service.to.and_then(|to| layout.side_of(to)) == Some(train.body.direction.opposite());
        let dwell = if train.call == Call::Approaching && (turns || service.to.is_none()) { LONG_DWELL } else { DWELL };
        let until = (self.now + dwell).max(service.departure.unwrap_or_default());
        let train = &mut self.trains[index];
        (train.call, train.mode, train.doing) = (Call::Dwelling { until }, Mode::Train, Doing::AtPlatform);
        train.shunted = false;
        if turns {
            train.reverse(&layout);
        }
        self.tell(index, Happening::Arrived(section));
    }

    /// Takes a standing train through its call. Returns whether its driver may move off.
    pub(super) fn is_free_to_start(&mut self, index: usize, controls: &Controls) -> bool {
        let train = &mut self.trains[index];
        match (train.mode, train.call) {
            (Mode::Halted(_), _) => false,
            _ if train.detained => false,
            _ if train.kicked_to.is_some() => self.is_first_dwarf_open(index, controls),
            (_, Call::Empty) => self.follow_open_dwarf(index, controls),
            (Mode::Shunt, _) => true,
            (_, Call::Dwelling { until: time } | Call::Starting { at: time }) if self.now < time => false,
            (_, Call::Dwelling { .. }) => {
                self.get_ready(index, controls);
                false
            }
            (_, Call::Ready) => {
                self.await_departure(index, controls);
                false
            }
            (_, Call::Starting { .. }) => {
                train.call = Call::Done;
                self.tell(index, Happening::Departed(self.calling_place(index)));
                true
            }
            _ => true,
        }
    }

    fn get_ready(&mut self, index: usize, controls: &Controls) {
        let train = &mut self.trains[index];
        if train.service.as_ref().is_some_and(|service| service.to.is_none()) {
            (train.call, train.mode, train.doing) = (Call::Empty, Mode::Shunt, Doing::Standing);
            (train.limit, train.on_sight) = (from_kmh(ON_SIGHT), true);
            return;
        }
        train.call = Call::Ready;
        let signal = self.look_ahead(index, controls).signal.map(|(_, signal)| signal);
        self.reports.extend(signal.filter(|signal| self.has_guards_box(index, *signal)).map(Report::Ready));
    }

    /// Whether a train's guard can work the departure signal. At a frame its keys are the signaller's.
    fn has_guards_box(&self, index: usize, signal: SignalId) -> bool {
        let layout = &*self.layout;
        layout.sections[self.calling_place(index)].platform && layout.signals[signal].guard && !layout.frame.exists
    }

    /// DV 665b §32, §38: a frame has departure signals for some tracks only, and only while the exit is clear.
    fn has_departure_signal(&self, signal: SignalId, controls: &Controls) -> bool {
        let track = controls.frame.cleared_track(signal);
        self.layout.signals[signal].departure
            || track.is_some_and(|it| self.layout.departure_keys(signal, it).is_some())
    }

    /// Z 9/69 §8.4: at a platform the guard gives the departure; elsewhere it must come from the desk.
    fn await_departure(&mut self, index: usize, controls: &Controls) {
        let outlook = self.look_ahead(index, controls);
        let to_signal = outlook.signal.map_or(i64::MAX, |(distance, _)| distance);
        if let Some((_, doing)) = outlook.stop.filter(|(distance, _)| *distance <= to_signal) {
            return self.set_doing(index, doing);
        }
        // Out of sight or not, the first post must allow the start. A way that has none is no way out.
        // A train that is dispatched after shunting draws up on sight instead.
        let train = &self.trains[index];
        let is_post = |node: &NodeId| self.signal_for(train, *node).is_some() || self.dwarf_for(train, *node).is_some();
        let post = self.way_from(train.body.head_node(), train.body.direction).find(is_post);
        let first = post.and_then(|post| Some((self.signal_for(train, post)?, post)));
        let is_open = |(signal, post): &(SignalId, NodeId)| {
            speed_under(controls.signals[*signal].aspect, &self.layout).is_some()
                && self.is_meant(*signal, *post, controls)
        };
        match first.filter(|first| !is_open(first)) {
            _ if train.may_pass || train.shunted => {}
            Some((signal, _)) => return self.set_doing(index, Doing::AtSignal(signal)),
            None if post.is_none() => return self.set_doing(index, Doing::AtPlatform),
            None => {}
        }
        let signal = outlook.signal.map(|(_, signal)| signal).or(first.map(|(signal, _)| signal));
        let signal = signal.filter(|it| self.has_departure_signal(*it, controls));
        if let Some(signal) = signal.filter(|signal| !controls.signals[*signal].departure) {
            if self.has_guards_box(index, signal) || !controls.signals[signal].aspect.is_clear() {
                self.reports.push(Report::GuardDeparts(signal));
            } else if !self.trains[index].may_pass {
                return self.set_doing(index, Doing::WaitingForDeparture(signal));
            }
        }
        let train = &mut self.trains[index];
        (train.call, train.doing) = (Call::Starting { at: self.now + STARTING }, Doing::AtPlatform);
    }

    /// Empty stock goes whichever way a dwarf opens for it.
    fn follow_open_dwarf(&mut self, index: usize, controls: &Controls) -> bool {
        let body = &self.trains[index].body;
        let is_open = |from, direction: Direction| {
            // A dwarf beyond points may be open for someone else.
            let way = self.way_from(from, direction).map(|node| &self.layout.nodes[node]).enumerate();
            let dwarf = way
                .take_while(|(place, node)| *place == 0 || node.points().is_none())
                .find_map(|(_, node)| node.dwarf[direction]);
            dwarf.is_some_and(|dwarf| controls.dwarfs[dwarf] != DwarfAspect::Stop)
        };
        let (ahead, behind) =
            (is_open(body.head_node(), body.direction), is_open(body.nodes[0], body.direction.opposite()));
        let is_at_rest = self.trains[index].doing == Doing::Standing;
        if behind && !ahead {
            self.trains[index].reverse(&self.layout);
        }
        ahead || behind || !is_at_rest
    }

    /// Empty stock is gone once it is on a stabling track as far as it fits, or at once where the station has none.
    pub(super) fn is_put_away(&self, train: &Train) -> bool {
        let is_in = |node: &NodeId| self.layout.section_of(*node).stabling;
        let is_too_long = train.doing == Doing::AtObstacle && is_in(&train.body.head_node());
        let stabled = || is_too_long || train.body.nodes.iter().all(is_in);
        train.call == Call::Empty && (stabled() || !self.layout.sections.iter().any(|section| section.stabling))
    }
}
