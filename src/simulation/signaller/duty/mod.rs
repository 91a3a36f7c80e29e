//! *Duties*: the movements that trains have been promised.
//!
//! A duty is made when the plan allows a movement, before any key is pressed for it. From then on the movement's track
//! is reserved, and the plan reckons with the train as standing at the movement's end. The duty lasts until the train
//! has arrived, or has gone another way. A train has at most one duty, which grows if it is promised a further movement
//! while it runs.
//!
//! The interlocking knows only routes, and not which train each is for. Duties supply that link.
//!
//! | file | holds |
//! | --- | --- |
//! | this one | a single [`Duty`] |
//! | [`following`] | keeping a duty up with its train, and telling when it is over |
//! | [`list`] | all the [`Duties`] together |
//! | [`adoption`] | making duties of the routes that someone else has set |
//! | [`saved`] | the duties as they are saved |

mod adoption;
mod following;
mod list;
mod saved;

pub(super) use list::Duties;
pub(super) use saved::SavedDuties;

use super::plan::{Ending, Forecast, Movement, PointsNeed, Resources, exit_side};
use crate::base::Time;
use crate::layout::{DwarfId, Layout, RouteId, RouteStart};
use crate::railway::field::{TrainId, TrainView};

/// A movement that a train has been promised, and how far the train has come with it.
#[derive(Clone, Debug)]
pub(crate) struct Duty {
    pub train: TrainId,
    pub movement: Movement,
    /// Where the train will be afterwards.
    pub ending: Ending,
    /// The train ends, turns or is shunted here, so its call ends the movement wherever it stops.
    ends_with_call: bool,
    pub has_started: bool,
    /// The index of the train's tail among the movement's nodes.
    tail: usize,
    /// The index of the train's head among the movement's nodes.
    pub head: usize,
    /// Since when the train has stood at a signal or dwarf with no other route in its way.
    pub held_since: Option<Time>,
}

impl Duty {
    /// The duty to make the movement of a forecast. None where nothing would stop the train within its way.
    pub fn new(train: &TrainView, forecast: Forecast<'_>) -> Option<Self> {
        let Forecast { layout, service, movement, .. } = forecast;
        let runs_on = exit_side(layout, service) == Some(movement.direction) && !movement.is_shunting();
        Some(Self {
            train: train.id.clone(),
            movement: movement.clone(),
            ending: forecast.ending()?,
            ends_with_call: !runs_on && forecast.end_of_calling_track().is_some(),
            has_started: train.kmh > 0,
            tail: 0,
            head: movement.start,
            held_since: None,
        })
    }

    /// This duty, carried on by one that begins at its end.
    pub fn followed_by(&self, next: Self) -> Self {
        Self { movement: self.movement.followed_by(&next.movement), ending: next.ending, ..self.clone() }
    }

    /// What the duty still keeps from other trains.
    pub fn reserves(&self, layout: &Layout) -> Resources {
        self.movement.reserves(layout, self.tail)
    }

    /// Whether the train has yet to start, with its head already beyond its first signal or dwarf.
    pub fn waits_astride(&self, layout: &Layout) -> bool {
        !self.has_started && self.movement.begins_astride(layout)
    }

    /// Whether the train has run into one of its routes. One that only stands astride its signal has not.
    pub fn has_entered(&self, layout: &Layout, route: RouteId) -> bool {
        self.has_started && !self.lies_ahead(layout, route)
    }

    /// Whether a route begins further along the movement than the train's head.
    fn lies_ahead(&self, layout: &Layout, route: RouteId) -> bool {
        let first_node = layout.routes[route].nodes[0];
        self.movement.index_of(first_node).is_some_and(|index| index > self.head)
    }

    /// Whether the train's head is beyond a dwarf. One dwarf may hold for several tracks, so its own node will not do.
    pub fn is_beyond(&self, layout: &Layout, dwarf: DwarfId) -> bool {
        let mut ahead = self.movement.nodes[self.head..].iter();
        !ahead.any(|node| layout.nodes[*node].dwarf[self.movement.direction] == Some(dwarf))
    }

    /// The routes that the train has yet to run into.
    pub fn routes_ahead<'a>(&'a self, layout: &'a Layout) -> impl Iterator<Item = RouteId> + 'a {
        self.movement.routes.iter().copied().filter(|route| !self.has_entered(layout, *route))
    }

    pub fn has_route_ahead(&self, layout: &Layout, route: RouteId) -> bool {
        self.routes_ahead(layout).any(|ahead| ahead == route)
    }

    /// The points that the train has yet to run over.
    pub fn points_ahead<'a>(&'a self, layout: &'a Layout) -> impl Iterator<Item = PointsNeed> + 'a {
        self.movement.points_beyond(layout, self.head)
    }

    /// The points that the train has yet to run over within one route.
    pub fn points_ahead_in(&self, layout: &Layout, route: RouteId) -> Vec<PointsNeed> {
        self.points_ahead(layout).filter(|need| layout.routes[route].uses(need.section)).collect()
    }

    /// Whether a route is part of the movement, and the train's tail has yet to clear it.
    pub fn needs(&self, layout: &Layout, route: RouteId) -> bool {
        if !self.movement.routes.iter().any(|own| is_part_of(layout, route, *own)) {
            return false;
        }
        let Some(&last_node) = layout.routes[route].nodes.last() else { return false };
        self.movement.index_of(last_node).is_some_and(|index| index >= self.tail)
    }

    /// The route of the movement that a signal or dwarf belongs to, at its start or on its way.
    pub fn route_at(&self, layout: &Layout, stop_signal: RouteStart) -> Option<RouteId> {
        self.movement.routes.iter().copied().find(|id| {
            let route = &layout.routes[*id];
            let mut dwarfs = route.steps.iter().filter_map(|step| step.dwarf);
            route.start == stop_signal || dwarfs.any(|dwarf| RouteStart::Dwarf(dwarf) == stop_signal)
        })
    }
}

/// Whether a route is `whole` itself, or one of its *legs*: the shunting routes that a train route consists of.
fn is_part_of(layout: &Layout, route: RouteId, whole: RouteId) -> bool {
    route == whole || layout.routes[whole].legs.contains(&route)
}
