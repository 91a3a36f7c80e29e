//! Where the track leads, and what lies before a signal.

use std::iter;

use crate::layout::{
    Direction, DwarfId, Element, Layout, Lie, NodeId, PointsId, Section, SectionId, SectionKind, SignalId,
};

impl Layout {
    pub fn section_of(&self, node: NodeId) -> &Section {
        &self.sections[self.nodes[node].section]
    }

    /// The sections that an element lies in or runs over. What stands beside the track has none.
    pub fn sections_of(&self, element: Element) -> Vec<SectionId> {
        match element {
            Element::Section(section) => vec![section],
            Element::Points(points) => vec![self.points[points].section],
            Element::Line(line) => self.lines[line].sections.clone(),
            Element::Route(route) => self.routes[route].sections().collect(),
            _ => Vec::new(),
        }
    }

    /// The nodes from `start` on, where points lie as `lie_of` says.
    pub fn nodes_from(
        &self,
        start: NodeId,
        direction: Direction,
        lie_of: impl Fn(PointsId) -> Lie,
    ) -> impl Iterator<Item = NodeId> {
        let way = iter::successors(Some(start), move |node| self.nodes[*node].next(direction, &lie_of));
        // Links can close the track into a ring, round which the way would never end.
        way.take(self.nodes.len())
    }

    /// The nodes from `start` on, where all points lie for their straight leg.
    pub(in crate::layout) fn straight_way_from(
        &self,
        start: NodeId,
        direction: Direction,
    ) -> impl Iterator<Item = NodeId> {
        self.nodes_from(start, direction, |points| self.points[points].normal)
    }

    /// The nodes of a section without points, in the order in which a movement meets them.
    pub fn nodes_along(&self, section: SectionId, direction: Direction) -> Vec<NodeId> {
        let mut nodes = self.sections[section].nodes.clone();
        if direction == Direction::West {
            nodes.reverse();
        }
        nodes
    }

    /// The node by which a movement leaves a section without points.
    pub(in crate::layout) fn last_node_of(&self, section: SectionId, direction: Direction) -> Option<NodeId> {
        let nodes = &self.sections[section].nodes;
        match direction {
            Direction::West => nodes.first().copied(),
            Direction::East => nodes.last().copied(),
        }
    }

    /// Whether a track of a terminus or a bay ends with this node, so that trains must stop there.
    pub fn is_dead_end(&self, node: NodeId, direction: Direction) -> bool {
        let section = self.nodes[node].section;
        self.sections[section].dead_end == Some(direction) && self.last_node_of(section, direction) == Some(node)
    }

    /// The length of a path in millimetres.
    pub(in crate::layout) fn length_of_path(&self, path: &[NodeId]) -> i64 {
        path.iter().map(|node| self.nodes[*node].length).sum()
    }

    /// Whether a section lies out on a line, rather than within the station.
    pub(in crate::layout) fn is_on_line(&self, section: SectionId) -> bool {
        self.sections[section].line.is_some()
    }

    /// The sections that a vehicle can run into from this one.
    pub fn adjoining_sections(&self, section: SectionId) -> Vec<SectionId> {
        let mut adjoining = Vec::new();
        for &node in &self.sections[section].nodes {
            for side in Direction::BOTH {
                adjoining.extend(self.nodes[node].arms(side).iter().map(|arm| self.nodes[arm.to].section));
            }
        }
        adjoining.retain(|other| *other != section);
        adjoining
    }

    pub fn has_platforms(&self) -> bool {
        self.sections.iter().any(|section| section.has_platform)
    }

    /// The section right before a signal.
    pub fn approach_of(&self, signal: SignalId) -> SectionId {
        self.nodes[self.signals[signal].node].section
    }

    /// The dwarf at the same place as a main signal.
    pub fn dwarf_at(&self, signal: SignalId) -> Option<DwarfId> {
        let signal = &self.signals[signal];
        self.nodes[signal.node].dwarf[signal.facing]
    }

    /// The track on which a train waits for a signal: the nearest section before it that is no junction.
    ///
    /// Where a signal serves several tracks, that depends on how the points lie.
    pub fn berth_before(&self, signal: SignalId, lie_of: impl Fn(PointsId) -> Lie) -> SectionId {
        let signal = &self.signals[signal];
        let mut way_back = self.nodes_from(signal.node, signal.facing.opposite(), lie_of);
        let off_points = way_back.find(|node| self.section_of(*node).kind != SectionKind::Junction);
        self.nodes[off_points.unwrap_or(signal.node)].section
    }

    /// Whether a time lock can hold for this track, which then has a lamp for it.
    pub fn has_time_lock(&self, track: SectionId) -> bool {
        let normal_lie = |points: PointsId| self.points[points].normal;
        self.signals
            .iter_enumerated()
            .any(|(id, signal)| signal.short_overlap && self.berth_before(id, normal_lie) == track)
    }
}
