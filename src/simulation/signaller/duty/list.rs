//! All the duties together.

use std::collections::BTreeSet;

use super::{Duty, is_part_of};
use crate::layout::{Layout, LineId, RouteId};
use crate::railway::field::TrainView;
use crate::simulation::signaller::view::{StationView, service_of};

#[derive(Clone, Debug, Default)]
pub(crate) struct Duties {
    /// In the order in which they were last promised.
    pub(super) list: Vec<Duty>,
    /// The routes of present duties, and those of past duties that still stand. A route that a train has left behind
    /// must not be mistaken for one that a person has set.
    pub(super) own_routes: BTreeSet<RouteId>,
}

impl Duties {
    pub fn iter(&self) -> impl Iterator<Item = &Duty> {
        self.list.iter()
    }

    /// A train's duty. Vehicles outside the timetable have none, even if they share a train's name.
    pub fn of(&self, train: &TrainView) -> Option<&Duty> {
        self.list.iter().find(|duty| duty.train == train.id && train.service.is_some())
    }

    /// Whether any train has yet to clear a route that it has been promised.
    pub fn is_needed(&self, layout: &Layout, route: RouteId) -> bool {
        self.list.iter().any(|duty| duty.needs(layout, route))
    }

    /// Whether a train has yet to leave by a line that it has been promised.
    pub fn is_promised(&self, layout: &Layout, line: LineId) -> bool {
        let mut routes_ahead = self.list.iter().flat_map(|duty| duty.routes_ahead(layout));
        routes_ahead.any(|route| layout.routes[route].exit_line == Some(line))
    }

    /// Whether a route is, or was, part of a duty.
    pub fn is_own_route(&self, layout: &Layout, route: RouteId) -> bool {
        self.own_routes.iter().any(|own| is_part_of(layout, route, *own))
    }

    /// Gives a train a duty, in place of any that it has.
    pub fn assign(&mut self, duty: Duty) {
        self.own_routes.extend(&duty.movement.routes);
        self.list.retain(|other| other.train != duty.train);
        self.list.push(duty);
    }

    /// Brings each duty up to date with its train, and drops those that are over.
    pub(super) fn follow_trains(&mut self, view: &StationView<'_>) {
        self.list.retain_mut(|duty| match view.train(&duty.train) {
            Some(train) if service_of(train).is_some() => duty.follow(view, train),
            _ => false,
        });
    }

    /// Forgets the routes that belong to no duty any more, and are not among those that still stand.
    pub(super) fn forget_released_routes(&mut self, layout: &Layout, standing: &[RouteId]) {
        self.own_routes.retain(|own| {
            let still_stands = standing.iter().any(|route| is_part_of(layout, *route, *own));
            still_stands || self.list.iter().any(|duty| duty.movement.routes.contains(own))
        });
    }
}
