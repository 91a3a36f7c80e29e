//! Ways over the bare track, for a movement that has no route.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use crate::layout::{Direction, Layout, NodeId, PointsSetting, SectionId};

/// A way that the search has begun. The order of the fields makes the straightest the least.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct PartialWay {
    turns: usize,
    nodes: Vec<NodeId>,
}

impl Layout {
    /// The straightest way from one node to another, with both of them. It enters only sections that are open.
    pub fn way_between(
        &self,
        start: NodeId,
        direction: Direction,
        goal: NodeId,
        is_open: impl Fn(SectionId) -> bool,
    ) -> Option<Vec<NodeId>> {
        let mut visited = BTreeSet::new();
        let mut open = BinaryHeap::from([Reverse(PartialWay { turns: 0, nodes: vec![start] })]);
        while let Some(Reverse(way)) = open.pop() {
            let end = *way.nodes.last()?;
            if end == goal {
                return Some(way.nodes);
            }
            let is_first_visit = visited.insert(end);
            if !is_first_visit {
                continue;
            }
            for arm in self.nodes[end].arms(direction).iter().filter(|arm| is_open(self.nodes[arm.to].section)) {
                let settings = self.settings_along(&[end, arm.to], direction);
                let turns = settings.iter().filter(|(points, lie)| self.points[*points].normal != *lie).count();
                let nodes = [way.nodes.as_slice(), &[arm.to]].concat();
                open.push(Reverse(PartialWay { turns: way.turns + turns, nodes }));
            }
        }
        None
    }

    /// How the points must lie for a movement over a row of nodes.
    pub fn settings_along(&self, nodes: &[NodeId], direction: Direction) -> Vec<PointsSetting> {
        let mut settings = Vec::new();
        for &[from, to] in nodes.array_windows() {
            settings.extend(self.nodes[from].lie_towards(direction, to));
            settings.extend(self.nodes[to].lie_towards(direction.opposite(), from));
        }
        settings
    }
}
