//! A train's business at the station: stopping, changing ends, starting, and being put away.

use std::time::Duration;

use super::driver::{Authority, Call, Mode, Train};
use super::{Doing, FaultKind, Field, Happening};
use crate::layout::{Apparatus, NodeId, Route, SectionId, SignalId};
use crate::railway::indications::Aspect;
use crate::railway::wiring::{Controls, Report};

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
            && !matches!(train.mode, Mode::Halted(_))
            && !self.is_stopped_short(train);
        let Some((service, section)) = train.service.as_ref().filter(|_| is_calling).zip(self.platform_under(train))
        else {
            return;
        };
        let is_bound_back = service.to.and_then(|to| layout.side_of(to)) == Some(train.body.direction.opposite());
        let turns = is_bound_back && self.can_change_ends(train);
        let dwell = if train.call == Call::Approaching && (turns || service.to.is_none()) { LONG_DWELL } else { DWELL };
        let until = (self.now + dwell).max(service.departure.unwrap_or_default());
        let leads_out = |route: &Route| route.line.is_some() && route.direction == train.body.direction;
        let is_let_out = matches!(train.authority, Authority::Signal { .. })
            && layout.routes.iter().any(|route| leads_out(route) && route.uses(section));
        let train = &mut self.trains[index];
        train.call = Call::Dwelling { until };
        train.mode = Mode::Train;
        train.doing = Doing::AtPlatform;
        train.is_shunting = false;
        // The signal that let it in does not let it out.
        if train.authority != Authority::None && !is_let_out {
            train.authority = Authority::ToNextPost;
        }
        if turns {
            train.reverse(&layout);
        }
        self.tell(index, Happening::Arrived(section));
    }

    /// Whether a dwarf that has failed, or that a train under orders has to pass, keeps it from where it would call.
    fn is_stopped_short(&self, train: &Train) -> bool {
        let Doing::AtDwarf(dwarf) = train.doing else { return false };
        (train.on_sight && !train.is_shunting)
            || self.failed_posts.has_dwarf(dwarf)
            || self.has_fault(FaultKind::Lamp, dwarf)
            || self.has_fault(FaultKind::Fuse, dwarf)
    }

    /// Takes a standing train through its call. Returns whether its driver may move off.
    pub(super) fn is_free_to_start(&mut self, index: usize, controls: &Controls) -> bool {
        // A train that has been stood on the track where it calls does not draw up first.
        if self.trains[index].call == Call::Fetching && self.trains[index].authority == Authority::None {
            self.note_stop(index);
        }
        let train = &self.trains[index];
        match (train.mode, train.call) {
            (Mode::Halted(_), _) => false,
            _ if train.detained => false,
            _ if train.kicked_to.is_some() => self.is_first_dwarf_open(index, controls),
            (_, Call::Empty) => self.follow_open_dwarf(index, controls),
            (Mode::Shunt, Call::Fetching) => self.has_authority(index, controls),
            (Mode::Shunt, _) => true,
            (_, Call::Dwelling { until: time } | Call::Starting { at: time }) if self.now < time => {
                self.set_doing(index, Doing::AtPlatform);
                false
            }
            (_, Call::Dwelling { .. }) => {
                self.get_ready(index);
                false
            }
            (_, Call::Ready) => self.await_departure(index, controls),
            (_, Call::Starting { .. }) => self.depart(index, controls),
            _ => self.has_authority(index, controls),
        }
    }

    /// Whether a standing train may move up to the next post. If not, it shows what it waits for.
    fn has_authority(&mut self, index: usize, controls: &Controls) -> bool {
        let wait = self.wait_for_authority(&self.trains[index], controls);
        if let Some(doing) = wait {
            self.set_doing(index, doing);
        }
        wait.is_none()
    }

    fn get_ready(&mut self, index: usize) {
        let train = &mut self.trains[index];
        if train.service.as_ref().is_some_and(|service| service.to.is_none()) {
            train.call = Call::Empty;
            train.doing = Doing::Standing;
            train.begin_shunting();
            return;
        }
        train.call = Call::Ready;
        let train = &self.trains[index];
        let signal = self.starting_signal(train).or_else(|| Some(self.signal_ahead(train)?.1));
        self.reports.extend(signal.filter(|signal| self.has_guards_box(index, *signal)).map(Report::Ready));
    }

    /// The main signal that a train starts by, where its head is beyond that signal.
    fn starting_signal(&self, train: &Train) -> Option<SignalId> {
        self.signal_for(train, self.starting_post(train)?)
    }

    /// Whether a train's guard can work the departure signal. At a frame its keys are the signaller's.
    fn has_guards_box(&self, index: usize, signal: SignalId) -> bool {
        let layout = &*self.layout;
        layout.sections[self.calling_place(index)].platform
            && layout.signals[signal].guard
            && layout.apparatus == Apparatus::Desk
    }

    /// DV 665b §32, §38: a frame has departure signals for some tracks only, and only while the exit is clear.
    fn has_departure_signal(&self, signal: SignalId, controls: &Controls) -> bool {
        let track = controls.frame.cleared_track(signal);
        self.layout.signals[signal].departure
            || track.is_some_and(|it| self.layout.departure_keys(signal, it).is_some())
    }

    /// Has a train that is ready wait for its signals. Returns whether it draws up to them meanwhile.
    fn await_departure(&mut self, index: usize, controls: &Controls) -> bool {
        if !self.has_authority(index, controls) {
            return false;
        }
        let train = &self.trains[index];
        let starting_post = self.starting_post(train);
        let is_let_out = matches!(train.authority, Authority::Signal { .. })
            || (starting_post.is_some() && starting_post == train.order_to_pass);
        let wait = if is_let_out {
            None
        } else if let Some(signal) = self.starting_signal(train) {
            self.await_departure_signal(index, signal, true, controls)
        } else if let Some(doing) = self.wait_for_exit(index, controls) {
            if starting_post.is_some() && train.authority == Authority::None {
                return true;
            }
            Some(doing)
        } else if let Some((_, signal)) = self.signal_ahead(train) {
            self.await_departure_signal(index, signal, false, controls)
        } else {
            None
        };
        match wait {
            Some(doing) => self.set_doing(index, doing),
            None => self.give_departure(index),
        }
        false
    }

    /// What keeps a train from its next main signal and past it, in sight or not. An order takes it to its post.
    fn wait_for_exit(&self, index: usize, controls: &Controls) -> Option<Doing> {
        let train = &self.trains[index];
        let outlook = self.look_ahead(index, controls);
        let exit = self.signal_ahead(train).map(|(post, _)| post);
        let to_signal = outlook.signal.map_or(i64::MAX, |(distance, _)| distance);
        let is_obstructed = outlook.stop.is_some_and(|(distance, doing)| {
            distance <= to_signal && doing == Doing::AtObstacle && outlook.obstacle.is_some()
        });
        if is_obstructed {
            return Some(Doing::AtObstacle);
        }
        for post in self.way_ahead(train) {
            if train.order_to_pass == Some(post) {
                return None;
            }
            let wait = self.wait_at(train, post, controls);
            if wait.is_some() || exit == Some(post) {
                return wait;
            }
        }
        // A way that has no signal is no way out.
        Some(Doing::AtPlatform)
    }

    /// Z 9/69 §8.4: at a platform the guard gives the departure; elsewhere it must come from the desk.
    /// §8.6.2: under aspect 6 the guard cannot give it to a train that stands astride the signal.
    fn await_departure_signal(
        &mut self,
        index: usize,
        signal: SignalId,
        is_astride: bool,
        controls: &Controls,
    ) -> Option<Doing> {
        let shown = controls.signals[signal];
        if shown.departure || !self.has_departure_signal(signal, controls) {
            return None;
        }
        let guard_can_give = self.has_guards_box(index, signal) && !(is_astride && shown.aspect == Aspect::Six);
        if guard_can_give || !shown.aspect.is_clear() {
            self.reports.push(Report::GuardDeparts(signal));
            return None;
        }
        self.trains[index].order_to_pass.is_none().then_some(Doing::WaitingForDeparture(signal))
    }

    pub(super) fn give_departure(&mut self, index: usize) {
        let train = &mut self.trains[index];
        train.call = Call::Starting { at: self.now + STARTING };
        train.doing = Doing::AtPlatform;
    }

    /// The wheels turn, unless the train has lost its authority since it was given the departure.
    fn depart(&mut self, index: usize, controls: &Controls) -> bool {
        if !self.has_authority(index, controls) {
            self.trains[index].call = Call::Ready;
            return false;
        }
        self.trains[index].call = Call::Done;
        self.tell(index, Happening::Departed(self.calling_place(index)));
        true
    }

    /// Empty stock is gone once it is on a stabling track as far as it fits, or at once where the station has none.
    pub(super) fn is_put_away(&self, train: &Train) -> bool {
        if train.call != Call::Empty {
            return false;
        }
        let is_in = |node: &NodeId| self.layout.section_of(*node).stabling;
        let is_at_end = matches!(train.doing, Doing::AtObstacle | Doing::AtDwarf(_) | Doing::AtSignal(_));
        train.body.nodes.iter().all(is_in)
            || (is_at_end && train.body.nodes.iter().any(is_in))
            || !self.layout.sections.iter().any(|section| section.stabling)
    }
}
