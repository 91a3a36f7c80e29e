//! Whether points keep other movements out of the side of an open way.

use std::collections::BTreeSet;

use super::ways::Way;
use super::{Change, Violation};
use crate::layout::{Apparatus, Direction, Layout, Lie, NodeId, PointsId, SectionKind};
use crate::railway::indications::Detection;

impl Change<'_> {
    /// Motor points whose straight leg leads away from the way are locked so, unless it needs them both ways.
    pub(super) fn open_flanks(&self, way: &Way) -> Vec<Violation> {
        let beside = points_beside(self.layout, way);
        let open = beside.iter().filter(|&&(id, away)| {
            let (points, shown) = (&self.layout.points[id], self.now.shown.points[id]);
            let can_protect = !points.by_hand && away == points.normal && !beside.contains(&(id, away.other()));
            can_protect && !(shown.lie == away && shown.locked && shown.detection == Detection::Home)
        });
        open.map(|(points, _)| Violation::FlankOpen(way.from, *points)).collect()
    }
}

/// The nearest points that could send a vehicle into the way past no signal, each with the lie that does not.
fn points_beside(layout: &Layout, way: &Way) -> BTreeSet<(PointsId, Lie)> {
    let arms = |from: NodeId, side| layout.nodes[from].arms(side).iter().map(move |arm| (from, arm.to, side));
    let junctions = way.points(layout).map(|(points, _)| layout.points[points].node);
    let mut open: Vec<_> = junctions.flat_map(|node| Direction::BOTH.map(|side| arms(node, side))).flatten().collect();
    let (mut seen, mut found) = (BTreeSet::new(), BTreeSet::new());
    while let Some((from, to, outward)) = open.pop() {
        let (node, section) = (&layout.nodes[to], layout.section_of(to));
        let is_beyond =
            section.line.is_some() || (layout.apparatus == Apparatus::Frame && section.kind == SectionKind::Track);
        if is_beyond || way.touches(to) || node.is_guarded(outward.opposite()) || !seen.insert((from, to)) {
            continue;
        }
        match node.lie_towards(outward.opposite(), from) {
            Some((points, towards)) => _ = found.insert((points, towards.other())),
            None => open.extend(arms(to, outward)),
        }
    }
    found
}
