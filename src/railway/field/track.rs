//! The way along the track, as the points really lie.
//!
//! The track is a graph of *nodes*, one for each tile of the diagram. Several nodes make up a *section*. A *line* is
//! the row of sections between the station and one of its neighbours.

use super::Field;
use super::units::Speed;
use crate::layout::{Direction, Layout, LineId, NodeId};

impl Field {
    /// Where a movement comes to from `node`; none at a buffer stop or at the far end of a line.
    pub(super) fn next_node(&self, node: NodeId, direction: Direction) -> Option<NodeId> {
        self.layout.nodes[node].next(direction, |points| self.motors.lie(points))
    }

    /// The nodes that a movement would run over, beginning with `node`.
    pub(super) fn way_from(&self, node: NodeId, direction: Direction) -> impl Iterator<Item = NodeId> {
        self.layout.nodes_from(node, direction, |points| self.motors.lie(points))
    }

    /// The speed limit of the points on a node. None where there are no points, or they lie straight.
    pub(super) fn diverging_speed(&self, node: NodeId) -> Option<Speed> {
        let id = self.layout.nodes[node].points()?;
        let points = &self.layout.points[id];
        if self.motors.lie(id) == points.normal {
            return None;
        }
        Some(Speed::from_kmh(points.diverging_speed))
    }
}

/// The line at whose far end this node lies. Trains appear and vanish there.
pub(super) fn line_ending_at(layout: &Layout, node: NodeId) -> Option<LineId> {
    layout.lines.position(|line| line.far_end == Some(node))
}
