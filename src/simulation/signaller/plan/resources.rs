//! What trains compete for: sections, the lies of points, and the overlaps beyond signals.

use fixedbitset::FixedBitSet;

use crate::layout::{Layout, Lie, NodeId, PointsId, SectionId};

/// Each index has a bit for its section, one for each lie of its points, and one for the overlap.
const BITS_PER_INDEX: usize = 4;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Resources(FixedBitSet);

impl Resources {
    pub fn of_sections(sections: impl IntoIterator<Item = SectionId>) -> Self {
        let mut resources = Self::default();
        for section in sections {
            resources.add_section(section);
        }
        resources
    }

    /// The sections that these nodes lie in.
    pub fn under(layout: &Layout, nodes: &[NodeId]) -> Self {
        Self::of_sections(nodes.iter().map(|node| layout.nodes[*node].section))
    }

    pub fn add_section(&mut self, section: SectionId) {
        self.0.grow_and_insert(section_bit(section));
    }

    pub fn add_lie(&mut self, points: PointsId, lie: Lie) {
        self.0.grow_and_insert(lie_bit(points, lie));
    }

    /// The right to have a train route, or its overlap, in a section. A train that merely stands there needs none.
    pub fn add_overlap(&mut self, section: SectionId) {
        self.0.grow_and_insert(section_bit(section) + 3);
    }

    pub fn add_all(&mut self, other: &Self) {
        self.0.union_with(&other.0);
    }

    pub fn remove_all(&mut self, other: &Self) {
        self.0.difference_with(&other.0);
    }

    pub fn has_section(&self, section: SectionId) -> bool {
        self.0.contains(section_bit(section))
    }

    pub fn has_lie(&self, points: PointsId, lie: Lie) -> bool {
        self.0.contains(lie_bit(points, lie))
    }

    /// Whether the two have anything in common.
    pub fn meets(&self, other: &Self) -> bool {
        !self.0.is_disjoint(&other.0)
    }
}

fn section_bit(section: SectionId) -> usize {
    BITS_PER_INDEX * section.index()
}

fn lie_bit(points: PointsId, lie: Lie) -> usize {
    BITS_PER_INDEX * points.index() + 1 + lie as usize
}
