//! What the desk's lamps show in the editor, where no interlocking works them.

use crate::layout::{Connection, Direction, Layout, NodeId, Route, RouteId, RouteStart, Spot};
use crate::railway::indications::{Aspect, DwarfAspect, Indications};
use crate::views::desk::Marks;

pub struct Lighting {
    pub shown: Indications,
    pub marks: Marks,
    /// The places of the points, signals and dwarfs that protect the flanks of a route.
    pub flank: Vec<Spot>,
}

impl Lighting {
    pub fn at_rest(layout: &Layout) -> Self {
        Self { shown: Indications::at_rest(layout), marks: Marks::default(), flank: Vec::new() }
    }

    /// The desk as it is while this route is set.
    pub fn of_route(layout: &Layout, id: RouteId) -> Self {
        let route = &layout.routes[id];
        let mut shown = Indications::at_rest(layout);
        for step in &route.steps {
            shown.sections[step.section].locked = true;
            if let Some(dwarf) = step.dwarf {
                shown.dwarfs[dwarf].aspect = DwarfAspect::Proceed;
            }
        }
        for (points, lie) in route.locked_points() {
            shown.points[points].lie = lie;
            shown.points[points].locked = true;
        }
        match route.start {
            RouteStart::Signal(signal) => {
                shown.signals[signal].aspect = Aspect::for_speed(route.speed, layout.rules.speed)
            }
            RouteStart::Dwarf(dwarf) => shown.dwarfs[dwarf].aspect = DwarfAspect::Proceed,
        }

        let flank = flank_guards(layout, route).into_iter().map(|node| layout.nodes[node].tile.into()).collect();
        Self { shown, marks: Marks { vehicles: route.nodes.clone(), ..Marks::default() }, flank }
    }
}

/// The nodes of the points that the route locks beside it, and of the signals and dwarfs that stand between it and any
/// other movement.
pub fn flank_guards(layout: &Layout, route: &Route) -> Vec<NodeId> {
    let flank_points = route.steps.iter().flat_map(|step| &step.flank);
    let mut guards: Vec<NodeId> = flank_points.map(|(points, _)| layout.points[*points].node).collect();

    let mut visited = route.nodes.clone();
    let mut open = open_flanks(layout, route);
    while let Some((id, outward)) = open.pop() {
        if visited.contains(&id) || guards.contains(&id) || layout.section_of(id).line.is_some() {
            continue;
        }
        visited.push(id);
        let node = &layout.nodes[id];
        if node.is_guarded(outward.opposite()) {
            guards.push(id);
        } else {
            open.extend(node.arms(outward).iter().map(|arm| (arm.to, outward)));
        }
    }
    guards.sort_unstable();
    guards.dedup();
    guards
}

/// The nodes next to the route from which a movement could run into it, each with the direction away from the route.
fn open_flanks(layout: &Layout, route: &Route) -> Vec<(NodeId, Direction)> {
    let mut open = Vec::new();
    for node in route.nodes.iter().map(|id| &layout.nodes[*id]) {
        for side in Direction::BOTH {
            let beside = match (node.connections[side], node.twin) {
                (Connection::Fork(..), _) => node.arms(side),
                (_, Some(twin)) if node.is_crossing() => layout.nodes[twin].arms(side),
                _ => &[],
            };
            open.extend(beside.iter().map(|arm| (arm.to, side)));
        }
    }
    open.retain(|(id, _)| *id != layout.node_of(route.start));
    open
}
