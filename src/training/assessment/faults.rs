//! The faults that can justify an emergency measure, and the routes that they hinder.

use std::time::Duration;

use crate::base::Time;
use crate::layout::{Element, InnerSignal, Layout, PointsId, Route, RouteId, SectionId};
use crate::railway::field::{Fault, FaultKind};

/// A procedure that is under way when its fault is repaired may still be carried through for this long.
const AFTERMATH: Duration = Duration::from_secs(30);

/// The faults that stand, and those that have only just been repaired.
#[derive(Clone, Debug, Default)]
pub(super) struct RecentFaults {
    /// Each fault with the latest time at which it stood.
    last_seen: Vec<(Fault, Time)>,
}

impl RecentFaults {
    pub fn update(&mut self, standing: &[Fault], now: Time) {
        self.last_seen.retain(|(fault, seen)| !standing.contains(fault) && now - *seen <= AFTERMATH);
        self.last_seen.extend(standing.iter().map(|fault| (*fault, now)));
    }

    pub fn iter(&self) -> impl Iterator<Item = Fault> + '_ {
        self.last_seen.iter().map(|(fault, _)| *fault)
    }

    /// Whether these faults keep a route from being signalled in the ordinary way.
    pub fn hinder(&self, layout: &Layout, route: RouteId) -> bool {
        // Either supply alone can feed the signal box.
        let has_no_power = self.include(FaultKind::Mains) && self.include(FaultKind::Traction);
        has_no_power
            || self.hinder_directly(layout, route)
            || outer_exits_after(layout, route).iter().any(|outer| self.hinder_directly(layout, *outer))
    }

    fn include(&self, kind: FaultKind) -> bool {
        self.iter().any(|fault| fault.kind == kind)
    }

    fn hinder_directly(&self, layout: &Layout, route: RouteId) -> bool {
        self.iter().any(|fault| hinders(layout, fault, &layout.routes[route]))
    }
}

/// Where a frame has two exit signals in a row, the inner one depends on the routes from the outer one.
fn outer_exits_after(layout: &Layout, route: RouteId) -> &[RouteId] {
    let is_inner_exit = layout.frame.route_rules.get(route).is_some_and(|rules| rules.inner == Some(InnerSignal::Exit));
    match layout.routes[route].end_signal() {
        Some(outer_signal) if is_inner_exit => &layout.signals[outer_signal].routes,
        _ => &[],
    }
}

fn hinders(layout: &Layout, fault: Fault, route: &Route) -> bool {
    // The interlocking knows nothing of a dead bulb in the desk, of a driver who will miss a signal, or of
    // an incident.
    if matches!(fault.kind, FaultKind::Bulb | FaultKind::Driver) || fault.kind.is_incident() {
        return false;
    }
    match fault.on {
        None => false,
        Some(Element::Signal(signal)) => route.start_signal() == Some(signal),
        Some(Element::Dwarf(dwarf)) => route.steps.iter().any(|step| step.dwarf == Some(dwarf)),
        Some(Element::Points(failed)) => points_needed(layout, route).any(|points| points == failed),
        Some(Element::LevelCrossing(failed)) => {
            fault.kind != FaultKind::Opening && layout.level_crossings_of(route).any(|crossing| crossing == failed)
        }
        Some(place) => layout.sections_of(place).into_iter().any(|section| needs_clear(layout, route, section)),
    }
}

/// The points on a route and on its flanks, and those that share a lever with them.
fn points_needed(layout: &Layout, route: &Route) -> impl Iterator<Item = PointsId> {
    route.locked_points().flat_map(|need| layout.with_coupled_points(need)).map(|(points, _)| points)
}

/// Whether a route depends on a section showing clear: on its path, in its block, or to let its points move.
fn needs_clear(layout: &Layout, route: &Route, section: SectionId) -> bool {
    route.uses(section)
        || layout.blocking_lines_of(route).any(|line| layout.lines[line].sections.contains(&section))
        || points_needed(layout, route).any(|points| locks_points(layout, section, points))
}

/// Whether points cannot be thrown while a section shows occupied.
fn locks_points(layout: &Layout, section: SectionId, points: PointsId) -> bool {
    if layout.points[points].section == section {
        return true;
    }
    let Some(lever) = layout.lever_of_points(points) else { return false };
    layout.sections_locking(lever).any(|locking| locking == section)
}
