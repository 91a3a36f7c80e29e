//! What trains compete for: sections, the lies of points, and the overlaps beyond signals.

use fixedbitset::FixedBitSet;

use crate::layout::{Layout, Lie, NodeId, PointsId, Route, SectionId};

/// The section and the points with the same index share a group of bits, so the set needs no size from the layout.
const BITS_PER_GROUP: usize = 5;
const SECTION_BIT: usize = 0;
const LEFT_LIE_BIT: usize = 1;
const RIGHT_LIE_BIT: usize = 2;
const OVERLAP_BIT: usize = 3;
const PLACE_BIT: usize = 4;

/// A set of resources, which a movement needs or which a train keeps from others.
///
/// A train over points that lie left keeps others from their *right* lie. So two trains are in each other's way exactly
/// where what the one needs [meets](Self::meets) what the other blocks.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Resources {
    bits: FixedBitSet,
}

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

    /// The sections of a route, and the lies that it needs.
    pub fn needed_by(route: &Route) -> Self {
        let mut needed = Self::of_sections(route.sections());
        for (points, lie) in route.locked_points() {
            needed.add_lie(points, lie);
        }
        needed
    }

    /// What a route keeps from others.
    pub fn kept_by(route: &Route) -> Self {
        let mut kept = Self::of_sections(route.sections());
        for (points, lie) in route.locked_points() {
            kept.add_lie(points, lie.other());
        }
        kept
    }

    pub fn add_section(&mut self, section: SectionId) {
        self.bits.grow_and_insert(section_bit(section));
    }

    pub fn add_lie(&mut self, points: PointsId, lie: Lie) {
        self.bits.grow_and_insert(lie_bit(points, lie));
    }

    /// Adds the right to have a train route in a section, or its *overlap*: the track beyond its last signal that is
    /// kept free in case the train runs too far. A train that merely stands in the section needs no such right.
    pub fn add_overlap(&mut self, section: SectionId) {
        self.bits.grow_and_insert(BITS_PER_GROUP * section.index() + OVERLAP_BIT);
    }

    /// Adds the place within a section where the train with this index stands. Only those beside it can need that.
    pub fn add_place(&mut self, train: usize) {
        self.bits.grow_and_insert(BITS_PER_GROUP * train + PLACE_BIT);
    }

    pub fn add_all(&mut self, other: &Self) {
        self.bits.union_with(&other.bits);
    }

    pub fn remove_all(&mut self, other: &Self) {
        self.bits.difference_with(&other.bits);
    }

    pub fn has_section(&self, section: SectionId) -> bool {
        self.bits.contains(section_bit(section))
    }

    pub fn has_lie(&self, points: PointsId, lie: Lie) -> bool {
        self.bits.contains(lie_bit(points, lie))
    }

    /// Whether the two have anything in common.
    pub fn meets(&self, other: &Self) -> bool {
        !self.bits.is_disjoint(&other.bits)
    }
}

fn section_bit(section: SectionId) -> usize {
    BITS_PER_GROUP * section.index() + SECTION_BIT
}

fn lie_bit(points: PointsId, lie: Lie) -> usize {
    let bit = match lie {
        Lie::Left => LEFT_LIE_BIT,
        Lie::Right => RIGHT_LIE_BIT,
    };
    BITS_PER_GROUP * points.index() + bit
}
