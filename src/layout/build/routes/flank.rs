//! Flank protection: what keeps other movements from running into the side of a route.
//!
//! From each leg that the route does not use, the search runs outwards to the first thing that can protect:
//!
//! - Points are locked so as to lead away from the route.
//! - A signal or dwarf needs no lock, since any route from it towards this one would want one of its sections.
//! - A line is guarded by its block.

use std::collections::{BTreeMap, BTreeSet};

use crate::layout::{
    Connection, Direction, Layout, Lie, NodeId, PointsId, PointsSetting, RouteStep, SectionId, SectionKind,
};

/// Fills in the `flank` of each step of a path.
pub(super) fn add_flank_protection(layout: &Layout, path: &[NodeId], steps: &mut [RouteStep]) {
    // Points that would have to lie both ways protect neither side, so the search is run again and passes over them.
    let mut search = FlankSearch { layout, path, passed_over: BTreeSet::new() };
    loop {
        for step in steps.iter_mut() {
            step.flank = search.protecting_points(step.section);
        }
        let needed_both_ways = flank_points_needed_both_ways(steps);
        if needed_both_ways.is_empty() {
            return;
        }
        search.passed_over.extend(needed_both_ways);
    }
}

fn flank_points_needed_both_ways(steps: &[RouteStep]) -> Vec<PointsId> {
    let mut first_lies: BTreeMap<PointsId, Lie> = BTreeMap::new();
    let mut needed_both_ways = Vec::new();
    for &(points, lie) in steps.iter().flat_map(|step| &step.flank) {
        let first_lie = *first_lies.entry(points).or_insert(lie);
        if lie != first_lie {
            needed_both_ways.push(points);
        }
    }
    needed_both_ways
}

struct FlankSearch<'a> {
    layout: &'a Layout,
    path: &'a [NodeId],
    /// The points that cannot protect this route.
    passed_over: BTreeSet<PointsId>,
}

/// One move of the search, from a node to the next one further from the route.
#[derive(Clone, Copy)]
struct OutwardMove {
    from: NodeId,
    to: NodeId,
    direction: Direction,
}

impl FlankSearch<'_> {
    /// The points that turn other movements away from one section of the path.
    fn protecting_points(&self, section: SectionId) -> Vec<PointsSetting> {
        let mut open = self.open_flanks(section);
        let mut visited = BTreeSet::new();
        let mut found = BTreeSet::new();
        while let Some(outward) = open.pop() {
            if self.needs_no_points(outward) {
                continue;
            }
            let is_first_visit = visited.insert((outward.from, outward.to));
            if !is_first_visit {
                continue;
            }

            if let Some(setting) = self.protection_at(outward) {
                found.insert(setting);
            } else {
                open.extend(self.moves_from(outward.to, outward.direction));
            }
        }
        found.into_iter().collect()
    }

    /// The first moves of the search: along the legs of a section's points, and along the other track of its crossing.
    fn open_flanks(&self, section: SectionId) -> Vec<OutwardMove> {
        let mut open = Vec::new();
        for &id in &self.layout.sections[section].nodes {
            let node = &self.layout.nodes[id];
            let crosses_path = node.is_crossing() && !self.path.contains(&id);
            for side in Direction::BOTH {
                let has_legs = matches!(node.connections[side], Connection::Fork(..));
                if has_legs || crosses_path {
                    open.extend(self.moves_from(id, side));
                }
            }
        }
        open
    }

    fn moves_from(&self, from: NodeId, direction: Direction) -> impl Iterator<Item = OutwardMove> {
        let arms = self.layout.nodes[from].arms(direction);
        arms.iter().map(move |arm| OutwardMove { from, to: arm.to, direction })
    }

    /// Whether the search ends with this move, and nothing has to be locked for it.
    fn needs_no_points(&self, outward: OutwardMove) -> bool {
        let layout = self.layout;
        let section = layout.section_of(outward.to);
        let is_guarded_by_block = section.line.is_some();
        let is_guarded_by_signal = layout.nodes[outward.to].is_guarded(outward.direction.opposite());
        let is_beyond_reach =
            layout.apparatus.layout_practices().protects_own_throat_only && section.kind == SectionKind::Track;
        is_guarded_by_block || is_guarded_by_signal || is_beyond_reach || self.path.contains(&outward.to)
    }

    /// Where the move comes into points by one leg, their lie for the other leg, if that protects.
    fn protection_at(&self, outward: OutwardMove) -> Option<PointsSetting> {
        let side_of_legs = outward.direction.opposite();
        let (id, lie_towards_route) = self.layout.nodes[outward.to].lie_towards(side_of_legs, outward.from)?;
        let points = &self.layout.points[id];
        if points.by_hand || self.passed_over.contains(&id) {
            return None;
        }

        // Points protect by their straight leg, or by one that ends in a siding. Turned into another running track they
        // would only move the danger there, and shut out parallel routes; the signal behind them serves instead.
        let lie_away = lie_towards_route.other();
        let protects = lie_away == points.normal || self.ends_in_siding(points.node, side_of_legs, lie_away);
        if protects { Some((id, lie_away)) } else { None }
    }

    /// Whether one leg of the points on a node leads to nothing but plain track within the station.
    fn ends_in_siding(&self, points_node: NodeId, side_of_legs: Direction, lie: Lie) -> bool {
        let layout = self.layout;
        let mut beyond_points = layout.nodes_from(points_node, side_of_legs, |_| lie).skip(1);
        beyond_points.all(|node| layout.nodes[node].is_plain() && layout.section_of(node).line.is_none())
    }
}
