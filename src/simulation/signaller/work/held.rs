//! Telling that a train is held by something that only an emergency procedure gets it past.

use std::time::Duration;

use super::Work;
use crate::layout::{RouteId, RouteStart};
use crate::railway::field::{CallProgress, Doing, TrainView};
use crate::simulation::signaller::duty::Duty;
use crate::simulation::signaller::view::may_be_moving;

/// How long a train is held with no fault in sight before its signal is treated as failed.
const PATIENCE: Duration = Duration::from_secs(100);

/// A train that a signal or dwarf of its movement keeps from going on.
#[derive(Clone, Copy)]
pub(super) struct HeldTrain<'a> {
    pub train: &'a TrainView,
    pub duty: &'a Duty,
    pub stop_signal: RouteStart,
    /// The route that the stop signal belongs to.
    pub route: RouteId,
    /// The train could not stop in time, and stands beyond the stop signal.
    pub has_overrun: bool,
}

impl Work<'_> {
    /// How a train is held. None where it is not, or where ordinary working will get it going.
    pub(super) fn held<'t>(&self, train: &'t TrainView, duty: &'t Duty) -> Option<HeldTrain<'t>> {
        let layout = self.layout;
        if may_be_moving(train) {
            return None;
        }
        let stop_signal = self.stop_signal_holding(train, duty)?;
        let route = duty.route_at(layout, stop_signal)?;

        // A signal that stays at stop because vehicles are in its route is working as it should.
        let is_ahead = !duty.has_entered(layout, route);
        let expects_vehicles = self.leads_to_rake(duty, route);
        if is_ahead && !expects_vehicles && layout.routes[route].is_train_route() && self.view.is_obstructed(route) {
            return None;
        }
        if is_ahead && (self.must_route_give_way(route) || self.is_barred_by_cap(duty, route)) {
            return None;
        }
        let has_overrun = match train.doing {
            Doing::Overran(_) => true,
            Doing::AtDwarf(dwarf) => !duty.waits_astride(layout) && duty.is_beyond(layout, dwarf),
            _ => false,
        };
        let needs_help = has_overrun || (!self.view.is_open(stop_signal) && self.will_stay_closed(duty, route));
        if needs_help { Some(HeldTrain { train, duty, stop_signal, route, has_overrun }) } else { None }
    }

    /// Whether a cap keeps a route from being signalled, or the outer exit without which its signal does not clear.
    fn is_barred_by_cap(&self, duty: &Duty, route: RouteId) -> bool {
        let mut needed = self.view.outer_exit(&duty.movement, route).into_iter().chain([route]);
        needed.any(|route| self.view.cap_against_route(route).is_some())
    }

    /// The signal or dwarf that a standing train waits at, stands astride, or has overrun.
    fn stop_signal_holding(&self, train: &TrainView, duty: &Duty) -> Option<RouteStart> {
        if let Doing::Overran(signal) = train.doing {
            return Some(RouteStart::Signal(signal));
        }

        let is_ready = duty.movement.is_shunting() || !matches!(train.progress, CallProgress::Calling { .. });
        if is_ready && let Some(stop_signal) = self.closed_stop_signal_astride(duty) {
            return Some(stop_signal);
        }
        match train.doing {
            Doing::AtSignal(signal) => Some(RouteStart::Signal(signal)),
            Doing::AtDwarf(dwarf) => Some(RouteStart::Dwarf(dwarf)),
            _ => None,
        }
    }

    /// The stop signal that a train waits astride, while that is closed.
    pub(super) fn closed_stop_signal_astride(&self, duty: &Duty) -> Option<RouteStart> {
        if !duty.waits_astride(self.layout) {
            return None;
        }
        duty.movement.first_stop_signal(self.layout).filter(|stop_signal| !self.view.is_open(*stop_signal))
    }

    /// Whether the ordinary keys or levers are not going to open a route's stop signal.
    fn will_stay_closed(&self, duty: &Duty, route: RouteId) -> bool {
        let layout = self.layout;
        // The legs of a train route are set singly in an emergency procedure, which must then be finished.
        let has_procedure_begun = layout.routes[route].legs.iter().any(|leg| self.interlocking.awaits_train(*leg));
        let has_waited_too_long = duty.held_since.is_some_and(|since| since + PATIENCE <= self.view.now);

        has_procedure_begun
            || has_waited_too_long
            || self.needs_order_to_join(duty, route)
            || duty.has_entered(layout, route)
            || self.view.hinders_signal(&duty.movement, route)
            || (duty.waits_astride(layout) && !self.view.can_clear_astride(route))
    }
}
