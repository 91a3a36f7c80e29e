//! The track that a movement may run over before it needs a signal or an order again.

use super::driving::{head_of, is_shunting_limit, signals_heeded_at};
use super::snapshot::Snapshot;
use super::way::{PointsOnPath, points_along};
use crate::layout::{Direction, Layout, NodeId, SectionId, SectionKind};
use crate::railway::field::TrainView;

/// The track ahead of a movement, as the points really lie.
///
/// It ends at the next main signal, at a dwarf that is at stop, or at the shunting limit.
#[derive(Clone, Debug)]
pub(crate) struct Stretch {
    pub direction: Direction,
    /// The node that it starts from, and then those ahead. It is never empty.
    pub nodes: Vec<NodeId>,
}

impl Stretch {
    /// The stretch from the head of a movement.
    pub fn ahead_of(layout: &Layout, snapshot: &Snapshot, train: &TrainView) -> Self {
        Self::starting_at(layout, snapshot, train, head_of(train))
    }

    /// The stretch from the head of a movement, and the one after it where the movement has an order to pass.
    pub fn open_to(layout: &Layout, snapshot: &Snapshot, train: &TrainView) -> Self {
        let mut stretch = Self::ahead_of(layout, snapshot, train);
        if train.has_order_to_pass()
            && let Some(&end) = stretch.nodes.last()
            && let Some(next) = snapshot.nodes_from(layout, end, train.direction).nth(1)
        {
            stretch.nodes.extend(Self::starting_at(layout, snapshot, train, next).nodes);
        }
        stretch
    }

    /// The stretch of a movement that has just gone from `passed` to `next`. A signal on `passed` does not end it.
    pub fn beyond(layout: &Layout, snapshot: &Snapshot, train: &TrainView, passed: NodeId, next: NodeId) -> Self {
        let mut stretch = Self::starting_at(layout, snapshot, train, next);
        stretch.nodes.insert(0, passed);
        stretch
    }

    fn starting_at(layout: &Layout, snapshot: &Snapshot, train: &TrainView, start: NodeId) -> Self {
        let mut nodes = Vec::new();
        for node in snapshot.nodes_from(layout, start, train.direction) {
            if let Some(&previous) = nodes.last()
                && is_shunting_limit(layout, train, previous, node)
            {
                break;
            }
            nodes.push(node);

            let mut signals = signals_heeded_at(layout, train, node);
            if signals.any(|heeded| heeded.signal.is_main() || !heeded.is_open(layout, snapshot)) {
                break;
            }
        }
        Self { direction: train.direction, nodes }
    }

    pub fn start(&self) -> NodeId {
        self.nodes[0]
    }

    /// The nodes after the one that it starts from.
    pub fn nodes_ahead(&self) -> &[NodeId] {
        &self.nodes[1..]
    }

    pub fn points_ahead(&self, layout: &Layout) -> impl Iterator<Item = PointsOnPath> {
        points_along(layout, &self.nodes, self.direction)
    }

    /// The sections beyond the one that it starts in, some of them more than once.
    pub fn sections_ahead(&self, layout: &Layout) -> impl Iterator<Item = SectionId> {
        let first = layout.nodes[self.start()].section;
        self.nodes.iter().map(|node| layout.nodes[*node].section).filter(move |section| *section != first)
    }

    pub fn touches_section(&self, layout: &Layout, section: SectionId) -> bool {
        self.nodes.iter().any(|node| layout.nodes[*node].section == section)
    }

    /// Whether a vehicle on this node would be in the way. In a junction it is so even on the other leg.
    pub fn is_fouled_at(&self, layout: &Layout, node: NodeId) -> bool {
        let section = layout.nodes[node].section;
        match layout.sections[section].kind {
            SectionKind::Junction => self.touches_section(layout, section),
            SectionKind::Track | SectionKind::Plain => self.nodes.contains(&node),
        }
    }
}
