//! How the points levers lie, and which route that stands for.
//!
//! The locking of a frame goes by its levers, which the points follow only some seconds later.

use crate::layout::{ControlKind, KeyId, Lie, PointsId, RouteId};
use crate::railway::indications::Reason;
use crate::railway::interlocking::Outcome;
use crate::railway::interlocking::core::Core;

/// Which points levers a rule looks at.
#[derive(Clone, Copy)]
pub(super) enum Levers {
    All,
    /// Only those at the same post as this control.
    AtPostOf(KeyId),
}

impl Levers {
    /// Whether the lever of these points is among them.
    pub fn include(self, core: &Core, points: PointsId) -> bool {
        let Self::AtPostOf(control) = self else { return true };
        let controls = &core.layout.frame.controls;
        core.layout.lever_of_points(points).is_some_and(|lever| controls[&lever].seat == controls[&control].seat)
    }
}

/// The way that the levers have points lie. Hand points lie as they are found.
pub fn lever_lie(core: &Core, id: PointsId) -> Lie {
    let points = &core.layout.points[id];
    if points.by_hand {
        return core.lie_of_hand_points(id);
    }
    let is_reversed = core.layout.controls_for(ControlKind::Points, id).any(|lever| core.is_turned(lever));
    if is_reversed { points.normal.other() } else { points.normal }
}

/// The points whose levers do not lie as a route needs them.
pub(super) fn points_lying_wrong(core: &Core, route: RouteId, levers: Levers) -> impl Iterator<Item = PointsId> {
    let needs = core.layout.routes[route].locked_points();
    let unmet = needs.filter(move |&(points, lie)| levers.include(core, points) && lever_lie(core, points) != lie);
    unmet.map(|(points, _)| points)
}

/// Of several routes, the first that needs the fewest levers moved.
/// That is the one that the levers lie for, or else the one that the signaller most likely meant.
pub(super) fn nearest_route(core: &Core, routes: impl Iterator<Item = RouteId>, levers: Levers) -> Option<RouteId> {
    routes.min_by_key(|route| points_lying_wrong(core, *route, levers).count())
}

/// Checks that the levers lie as a route needs them.
pub(super) fn check_levers(core: &Core, route: RouteId, levers: Levers) -> Outcome {
    match points_lying_wrong(core, route, levers).next() {
        Some(points) => Err(Reason::PointsWrong.on(points)),
        None => Ok(()),
    }
}
