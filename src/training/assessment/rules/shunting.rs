//! Shunting routes that are set too far, or in the wrong order (Z 9/69 §22.4, §22.5).
//!
//! A shunting route leads from one dwarf to the next, so a longer way is a string of them. In a *fly shunt* an engine
//! pushes wagons off and lets them roll by themselves. They cannot stop at a dwarf, so their way is set from its far
//! end backwards, and the first dwarf last.

use crate::layout::{DwarfId, Route, RouteId, RouteStart, SectionId};
use crate::railway::field::TrainView;
use crate::railway::indications::DwarfAspect;
use crate::training::assessment::scene::Scene;
use crate::training::assessment::watched_step::WatchedStep;
use crate::training::finding::{Breach, Finding};

pub(super) fn watch(step: &WatchedStep<'_>, findings: &mut Vec<Finding>) {
    findings.extend(step.after.set_routes().filter_map(|route| past_obstacle(step, route)));
    findings.extend(step.after.trains.iter().filter_map(|wagons| early_fly_shunt(step, wagons)));
}

/// The last dwarf before standing vehicles must show caution, and never proceed.
fn past_obstacle(step: &WatchedStep<'_>, id: RouteId) -> Option<Finding> {
    let route = &step.after.layout.routes[id];
    let RouteStart::Dwarf(dwarf) = route.start else { return None };

    let has_gone_to_proceed = shows_proceed(step.after, dwarf) && !shows_proceed(step.before, dwarf);
    if !has_gone_to_proceed || step.after.route_as_laid(route.start) != Some(id) {
        return None;
    }
    let obstacle = step.after.trains.iter().find(|train| is_obstacle(step.after, train, route))?;
    Some(step.finding_for(&obstacle.id, Breach::PastObstacle, dwarf))
}

fn shows_proceed(scene: &Scene, dwarf: DwarfId) -> bool {
    scene.shown.dwarfs[dwarf].aspect == DwarfAspect::Proceed
}

fn is_obstacle(scene: &Scene, train: &TrainView, route: &Route) -> bool {
    let is_on_route = train.nodes.iter().any(|node| route.nodes.contains(node));
    // What stands across the dwarf is the movement itself.
    let is_across_dwarf = train.nodes.contains(&scene.layout.node_of(route.start));
    train.kmh == 0 && is_on_route && !is_across_dwarf
}

/// When the route from the wagons' first dwarf is asked for, every further dwarf up to their track must be open.
fn early_fly_shunt(step: &WatchedStep<'_>, wagons: &TrainView) -> Option<Finding> {
    let track = wagons.fly_shunted_to?;
    if wagons.kmh > 0 {
        return None;
    }
    let layout = &step.after.layout;
    let first_dwarf = step.after.way_of(wagons).find_map(|node| layout.nodes[node].dwarf[wagons.direction])?;
    let first_route = route_set_from(step.after, first_dwarf)?;

    // The fly shunt is judged once: when the later of its order and its first route comes.
    let was_ordered = step.before.train(&wagons.id).is_some_and(|earlier| earlier.fly_shunted_to.is_some());
    let was_judged = was_ordered && step.before.is_set(first_route);
    if was_judged || was_open_beyond(step, first_route, track) {
        return None;
    }
    Some(step.finding_for(&wagons.id, Breach::FlyShunt, first_dwarf))
}

/// Whether the way from the end of `first_route` to `track` stood open already before this step.
fn was_open_beyond(step: &WatchedStep<'_>, first_route: RouteId, track: SectionId) -> bool {
    let layout = &step.after.layout;
    let mut route = &layout.routes[first_route];
    // The bound ends the search where routes are set round a loop.
    for _ in 0..layout.dwarfs.len() {
        if route.uses(track) {
            return true;
        }
        let Some(onward) = open_route_after(step, route) else { return false };
        route = &layout.routes[onward];
    }
    false
}

fn open_route_after(step: &WatchedStep<'_>, route: &Route) -> Option<RouteId> {
    let end = *route.nodes.last()?;
    let next_dwarf = step.after.layout.nodes[end].dwarf[route.direction]?;
    if !step.before.is_open(RouteStart::Dwarf(next_dwarf)) {
        return None;
    }
    route_set_from(step.after, next_dwarf)
}

fn route_set_from(scene: &Scene, dwarf: DwarfId) -> Option<RouteId> {
    scene.set_routes().find(|route| scene.layout.routes[*route].start == RouteStart::Dwarf(dwarf))
}
