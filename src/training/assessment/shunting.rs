//! Shunting routes that are set too far, or in the wrong order (Z 9/69 §22.4, §22.5).

use super::{Breach, Finding, Moment};
use crate::layout::{DwarfId, Start};
use crate::railway::field::TrainView;
use crate::railway::indications::DwarfAspect;

pub(super) fn watch(moment: &Moment<'_>) -> Vec<Finding> {
    let fly_shunts = moment.after.trains.iter().filter_map(|wagons| fly_shunt(moment, wagons));
    past_obstacles(moment).chain(fly_shunts).collect()
}

/// The last dwarf before standing vehicles must never show proceed.
fn past_obstacles(moment: &Moment<'_>) -> impl Iterator<Item = Finding> {
    let Moment { before, after, .. } = moment;
    after.set_routes().filter_map(move |id| {
        let route = &after.layout.routes[id];
        let Start::Dwarf(dwarf) = route.start else { return None };
        let [was, is] = [before, after].map(|scene| scene.shown.dwarfs[dwarf].aspect == DwarfAspect::Proceed);
        // What stands across the dwarf is the movement itself.
        let is_obstacle = |train: &&TrainView| {
            let is_beyond = !train.nodes.contains(&after.node_of(route.start));
            train.kmh == 0 && is_beyond && train.nodes.iter().any(|node| route.nodes.contains(node))
        };
        let has_opened = is && !was && after.route_as_laid(route.start) == Some(id);
        let obstacle = has_opened.then(|| after.trains.iter().find(is_obstacle))??;
        Some(moment.finding(Breach::PastObstacle, dwarf, &obstacle.id))
    })
}

/// When the route from the wagons' first dwarf is asked for, every further dwarf up to their track must be open.
fn fly_shunt(moment: &Moment<'_>, wagons: &TrainView) -> Option<Finding> {
    let Moment { before, after, .. } = moment;
    let (layout, track) = (&after.layout, wagons.kicked_to.filter(|_| wagons.kmh == 0)?);
    let first: DwarfId = after.way_of(wagons).find_map(|node| layout.nodes[node].dwarf[wagons.direction])?;
    let leg_from = |dwarf| after.set_routes().find(|route| layout.routes[*route].start == Start::Dwarf(dwarf));
    let was_waiting = before.train(&wagons.id).is_some_and(|earlier| earlier.kicked_to.is_some());
    let mut leg = leg_from(first).filter(|leg| !before.is_set(*leg) || !was_waiting)?;
    for _ in 0..layout.dwarfs.len() {
        let route = &layout.routes[leg];
        if route.uses(track) {
            return None;
        }
        let next = route.nodes.last().and_then(|end| layout.nodes[*end].dwarf[route.direction]);
        let Some(onward) = next.filter(|next| before.is_open(Start::Dwarf(*next))).and_then(leg_from) else { break };
        leg = onward;
    }
    Some(moment.finding(Breach::FlyShunt, first, &wagons.id))
}
