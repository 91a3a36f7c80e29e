//! A train's call at the station: it arrives, waits for its time, and perhaps changes ends.
//!
//! [`CallStage`] shows the stages. The last of them are in [`departure`](super::departure).

use std::time::Duration;

use crate::base::Time;
use crate::layout::{Route, SectionId};
use crate::railway::field::Field;
use crate::railway::field::faults::FaultKind;
use crate::railway::field::news::Happening;
use crate::railway::field::trains::{Authority, CallStage, Doing, DrivingMode, Train, TrainIndex};
use crate::railway::wiring::Controls;

/// The shortest stop.
const DWELL: Duration = Duration::from_secs(30);
/// The shortest stop of a train that changes ends, or ends its run.
const LONG_DWELL: Duration = Duration::from_secs(90);
/// How soon a train looks again whether the portion before it has gone.
const LOOKING_AGAIN: Duration = Duration::from_secs(10);

impl Field {
    /// Takes a standing train one step through its call. Returns whether its driver may move off.
    pub(super) fn prepare_to_start(&mut self, index: TrainIndex, controls: &Controls) -> bool {
        // A train that has been stood on the track where it calls does not draw up first.
        let train = &self.trains[index];
        if train.call == CallStage::Fetching && train.authority == Authority::None {
            self.begin_call_if_at_platform(index);
        }

        let train = &self.trains[index];
        if train.is_halted() || train.is_detained {
            return false;
        }
        if train.fly_shunted_to.is_some() {
            return self.driver(index, controls).is_first_dwarf_open();
        }
        match train.call {
            CallStage::Empty => self.follow_open_dwarf(index, controls),
            CallStage::Fetching => self.check_authority(index, controls),
            // The signaller has told it to shunt.
            _ if train.mode == DrivingMode::Shunt => true,
            CallStage::Dwelling { until: time } | CallStage::Starting { at: time } if self.now < time => {
                self.set_doing(index, Doing::AtPlatform);
                false
            }
            CallStage::Dwelling { .. } if self.follows_portion(index, controls) => {
                self.trains[index].call = CallStage::Dwelling { until: self.now + LOOKING_AGAIN };
                false
            }
            CallStage::Forming => {
                self.set_doing(index, Doing::Forming);
                false
            }
            CallStage::Dwelling { .. } => {
                self.end_dwell(index, controls);
                false
            }
            CallStage::Ready => self.await_departure(index, controls),
            CallStage::Starting { .. } => self.depart(index, controls),
            CallStage::Approaching | CallStage::Passing | CallStage::Done => self.check_authority(index, controls),
        }
    }

    /// A train has come to stand. At the platform where it is to call, that is its arrival.
    pub(super) fn begin_call_if_at_platform(&mut self, index: TrainIndex) {
        let train = &self.trains[index];
        let is_calling = train.call.is_bound_for_platform() && !train.is_detained && !train.is_halted();
        if !is_calling || self.is_stopped_short(train) {
            return;
        }
        let Some(platform) = train.platform_under(&self.layout) else { return };

        let until = self.end_of_dwell(train);
        let changes_ends = self.changes_ends_at_call(train);
        let is_let_out = train.authority.is_from_signal() && self.is_on_exit_route(train, platform);

        let train = &mut self.trains[index];
        train.call = CallStage::Dwelling { until };
        train.mode = DrivingMode::Train;
        train.doing = Doing::AtPlatform;
        train.is_shunting = false;
        // The signal that let it in does not let it out.
        if train.authority != Authority::None && !is_let_out {
            train.authority = Authority::ToNextPost;
        }
        if changes_ends {
            train.change_ends(&self.layout);
        }
        self.announce(index, Happening::Arrived(platform));
    }

    /// Whether a train is kept from where it would call: by an open road, or by a dwarf that has failed or that it has
    /// to pass under orders.
    fn is_stopped_short(&self, train: &Train) -> bool {
        if matches!(train.doing, Doing::AtCrossing(_)) {
            return true;
        }
        let Doing::AtDwarf(dwarf) = train.doing else { return false };
        let is_under_orders = train.on_sight && !train.is_shunting;
        is_under_orders
            || self.failed_posts.has_dwarf(dwarf)
            || self.faults.has(FaultKind::Lamp, dwarf)
            || self.faults.has(FaultKind::Fuse, dwarf)
    }

    pub(super) fn changes_ends_at_call(&self, train: &Train) -> bool {
        let is_bound_back = train.exit_side(&self.layout) == Some(train.body.direction.opposite());
        is_bound_back && train.can_change_ends(&self.layout)
    }

    /// When a train that arrives now is ready: after its shortest stop, and not before its booked time.
    fn end_of_dwell(&self, train: &Train) -> Time {
        let has_passengers = train.call == CallStage::Approaching;
        let needs_long = has_passengers && (self.changes_ends_at_call(train) || train.ends_here());
        let earliest = self.now + if needs_long { LONG_DWELL } else { DWELL };

        let booked = train.service.as_ref().and_then(|service| service.departure);
        earliest.max(booked.unwrap_or_default())
    }

    /// Whether a platform lies beyond an exit signal, on a route that leads out in the train's direction.
    fn is_on_exit_route(&self, train: &Train, platform: SectionId) -> bool {
        let leads_out = |route: &Route| route.exit_line.is_some() && route.direction == train.body.direction;
        self.layout.routes.iter().any(|route| leads_out(route) && route.uses(platform))
    }

    /// A train's time at the platform is over. It leaves again, hands its vehicles on, or is to be put away.
    fn end_dwell(&mut self, index: TrainIndex, controls: &Controls) {
        let train = &mut self.trains[index];
        if train.service.as_ref().is_some_and(|service| service.working_fed().is_some()) {
            train.call = CallStage::Forming;
            train.doing = Doing::Forming;
        } else if train.ends_here() {
            train.become_empty_stock();
        } else {
            train.call = CallStage::Ready;
            self.report_ready_to_start(index, controls);
        }
    }
}
