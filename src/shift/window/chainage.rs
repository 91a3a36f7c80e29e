//! *Chainage* is the distance along the track from a fixed point. Here that point is the middle of the nearest
//! platform, and the distance counts upwards to the east.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::layout::{Direction, Layout, LineId, NodeId, Section, SectionId, Sides, SignalId, Table, table_like};

const MILLIMETRES_PER_METRE: f32 = 1000.0;

/// The chainage of all the track of a station. Its methods answer in metres.
pub(super) struct Chainage {
    /// The west and the east end of each node, in millimetres. None for a node that no platform leads to.
    ends: Table<NodeId, Option<Sides<i64>>>,
}

/// A node that the survey has come to. The fields are in this order so that a heap gives the nearest first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct SurveyStep {
    /// The length of the way there from a platform, in millimetres.
    distance: Reverse<i64>,
    node: NodeId,
    /// The chainage that this way gives the node's west end, in millimetres.
    west_end: i64,
}

impl Chainage {
    /// Surveys the track outwards from all platforms at once, so that each node is measured from the nearest.
    pub fn of(layout: &Layout) -> Self {
        let mut steps = BinaryHeap::new();
        for node in origins(layout) {
            steps.push(SurveyStep { distance: Reverse(0), node, west_end: -layout.nodes[node].length / 2 });
        }

        let mut ends = table_like(&layout.nodes, None);
        while let Some(SurveyStep { distance: Reverse(distance), node: id, west_end }) = steps.pop() {
            if ends[id].is_some() {
                continue;
            }
            let node = &layout.nodes[id];
            let east_end = west_end + node.length;
            ends[id] = Some(Sides { west: west_end, east: east_end });

            let distance = Reverse(distance + node.length);
            for arm in node.arms(Direction::West) {
                steps.push(SurveyStep { distance, node: arm.to, west_end: west_end - layout.nodes[arm.to].length });
            }
            for arm in node.arms(Direction::East) {
                steps.push(SurveyStep { distance, node: arm.to, west_end: east_end });
            }
        }
        Self { ends }
    }

    pub fn of_section_end(&self, layout: &Layout, section: SectionId, side: Direction) -> f32 {
        let places = layout.sections[section].nodes.iter().map(|node| self.of_node_end(*node, side));
        let outermost = match side {
            Direction::West => places.reduce(f32::min),
            Direction::East => places.reduce(f32::max),
        };
        outermost.unwrap_or_default()
    }

    /// The neighbour's end of a line.
    pub fn of_line_end(&self, layout: &Layout, line: LineId) -> f32 {
        let line = &layout.lines[line];
        self.of_node_end(line.far_end.unwrap_or(line.node), line.outward)
    }

    pub fn of_signal(&self, layout: &Layout, signal: SignalId) -> f32 {
        let signal = &layout.signals[signal];
        self.of_node_end(signal.node, signal.facing)
    }

    fn of_node_end(&self, node: NodeId, side: Direction) -> f32 {
        self.ends[node].map_or(0.0, |ends| ends[side] as f32 / MILLIMETRES_PER_METRE)
    }
}

/// The nodes whose middles are nought: one in each platform track, or in the first section if there is no platform.
fn origins(layout: &Layout) -> Vec<NodeId> {
    let mut sections: Vec<&Section> = layout.sections.iter().filter(|section| section.has_platform).collect();
    if sections.is_empty() {
        sections = layout.sections.iter().take(1).collect();
    }
    let middle_node = |section: &Section| section.nodes.get(section.nodes.len() / 2).copied();
    sections.into_iter().filter_map(middle_node).collect()
}
