//! The movements that a train can make from one stand, on an empty station.
//!
//! [`signalled`] finds the movements under main signals, and [`shunting`] the others. This file has what they share.

mod shunting;
mod signalled;

use super::forecast::Forecast;
use super::movement::{Movement, MovementKind};
use super::resources::Resources;
use super::stand::Stand;
use crate::layout::{Layout, NodeId, RouteId};
use crate::railway::field::Service;

pub(super) struct MovementSearch<'a> {
    pub layout: &'a Layout,
    pub service: &'a Service,
    /// Only movements in the direction that the train faces are found.
    pub stand: &'a Stand,
    /// The sections and lies that this train cannot have.
    pub denied: &'a Resources,
}

/// A movement that has come to a stop signal, and needs one of its routes to go on.
struct AtStopSignal {
    movement: Movement,
    stop_signal: NodeId,
}

impl AtStopSignal {
    fn end_of(movement: Movement) -> Self {
        Self { stop_signal: movement.end(), movement }
    }
}

impl MovementSearch<'_> {
    /// The stop signal that governs the train. That is the next one or, where points come first, the last one that the
    /// train stands astride.
    fn first_stop_signal(&self, kind: MovementKind) -> Option<AtStopSignal> {
        let movement = Movement::starting_at(self.stand, kind);
        match movement.clone().drawn_up(self.layout) {
            Some(drawn_up) if drawn_up.uses(self.layout).meets(self.denied) => None,
            Some(drawn_up) => Some(AtStopSignal::end_of(drawn_up)),
            None => Some(AtStopSignal { stop_signal: movement.stop_signal_astride(self.layout)?, movement }),
        }
    }

    /// The routes from a stop signal that the train could be given.
    fn usable_routes(&self, at_stop_signal: &AtStopSignal) -> impl Iterator<Item = RouteId> {
        let routes = at_stop_signal.movement.routes_from(self.layout, at_stop_signal.stop_signal);
        routes.iter().copied().filter(|route| self.is_usable(*route))
    }

    /// Whether a route is set by just its two keys, and needs nothing that is denied to the train.
    fn is_usable(&self, id: RouteId) -> bool {
        let route = &self.layout.routes[id];
        let is_barred = |section| self.denied.has_section(section) || self.layout.sections[section].on_request;
        route.is_preferred
            && !route.sections().any(is_barred)
            && !route.locked_points().any(|(points, lie)| self.denied.has_lie(points, lie))
    }

    /// A movement with one more route. None where the route does not join on, or would take the way round a ring.
    fn extend(&self, movement: &Movement, route: RouteId) -> Option<Movement> {
        if movement.routes.contains(&route) { None } else { movement.over(self.layout, route) }
    }

    fn forecast<'a>(&'a self, movement: &'a Movement) -> Forecast<'a> {
        Forecast { layout: self.layout, service: self.service, from: self.stand, movement }
    }
}
