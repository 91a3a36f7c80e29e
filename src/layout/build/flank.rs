//! Flank protection: what keeps other movements from running into the side of a route.
//!
//! From each leg that the route does not use, the search runs outwards to the first thing that can
//! protect. Points are locked so as to lead away. A signal or dwarf needs no lock, since any route from
//! it towards this one would want one of its sections. A line is guarded by its block.

use std::collections::{BTreeMap, BTreeSet};

use crate::layout::{Apparatus, Direction, Exit, Layout, Lie, NodeId, PointsId, SectionKind, Step};

/// Fills in the `flank` of each step of a path.
pub(super) fn protect(layout: &Layout, path: &[NodeId], steps: &mut [Step]) {
    // Points that would have to lie both ways protect neither side; the search passes over them.
    let mut torn = BTreeSet::new();
    loop {
        let mut needs: BTreeMap<PointsId, Lie> = BTreeMap::new();
        let torn_before = torn.len();
        for step in steps.iter_mut() {
            step.flank = protectors(layout, path, step, &torn);
        }
        for &(points, lie) in steps.iter().flat_map(|step| &step.flank) {
            if *needs.entry(points).or_insert(lie) != lie {
                torn.insert(points);
            }
        }
        if torn.len() == torn_before {
            return;
        }
    }
}

fn protectors(layout: &Layout, path: &[NodeId], step: &Step, torn: &BTreeSet<PointsId>) -> Vec<(PointsId, Lie)> {
    let mut open = open_flanks(layout, path, step);
    let mut seen = BTreeSet::new();
    let mut found = Vec::new();
    while let Some((from, id, outward)) = open.pop() {
        let node = &layout.nodes[id];
        let on_line = layout.section_of(id).line.is_some();
        // A frame locks only the throat that a route runs through.
        let past_throat = layout.apparatus == Apparatus::Frame && layout.section_of(id).kind == SectionKind::Track;
        if on_line
            || past_throat
            || path.contains(&id)
            || node.is_guarded(outward.opposite())
            || !seen.insert((from, id))
        {
            continue;
        }
        match node.lie_towards(outward.opposite(), from) {
            Some((points, lie))
                if !torn.contains(&points) && can_protect(layout, points, lie.other(), outward.opposite()) =>
            {
                found.push((points, lie.other()))
            }
            _ => open.extend(node.arms(outward).iter().map(|arm| (id, arm.to, outward))),
        }
    }
    found.sort_unstable();
    found.dedup();
    found
}

/// Points protect by their straight leg, or by one that ends in a siding. Turned into another running track
/// they would only move the danger there, and shut out parallel routes; the signal behind them serves instead.
fn can_protect(layout: &Layout, id: PointsId, lie: Lie, legs: Direction) -> bool {
    let points = &layout.points[id];
    let mut beyond = layout.way_from(points.node, legs, |_| lie).skip(1).map(|node| &layout.nodes[node]);
    let mut ends_in_siding = || {
        beyond
            .all(|node| node.twin.is_none() && node.points().is_none() && layout.sections[node.section].line.is_none())
    };
    !points.by_hand && (lie == points.normal || ends_in_siding())
}

/// The unused legs of a step's points and the other track of its crossing: from, to and direction.
fn open_flanks(layout: &Layout, path: &[NodeId], step: &Step) -> Vec<(NodeId, NodeId, Direction)> {
    let mut open = Vec::new();
    for &id in &layout.sections[step.section].nodes {
        let node = &layout.nodes[id];
        let crosses = node.twin.is_some() && node.points().is_none() && !path.contains(&id);
        for side in Direction::BOTH {
            if crosses || matches!(node.exits[side], Exit::Fork(..)) {
                open.extend(node.arms(side).iter().map(|arm| (id, arm.to, side)));
            }
        }
    }
    open
}
