//! The track graph.
//!
//! The track on one tile is a *node*. A node has a west side and an east side, and on each side *arms* lead to the
//! next nodes: none at the end of the track, one on plain track, and two at the legs of points.
//!
//! Where two tracks cross, the tile has two nodes, which are *twins*. At a fixed crossing each twin is one of the
//! tracks, and they do not meet. At a double slip, where a movement can change from one track to the other, the twins
//! are two sets of points that lie toe to toe.

use crate::layout::{Direction, DwarfId, Lie, NodeId, PointsId, PointsSetting, SectionId, Sides, SignalId, Tile};

/// The track on one tile.
#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub tile: Tile,
    pub connections: Sides<Connection>,
    pub section: SectionId,
    /// The length of real track that the node stands for, in millimetres.
    pub length: i64,
    /// The other node on the same tile.
    pub twin: Option<NodeId>,
    /// The main signal that a movement passes as it leaves the node on that side.
    pub signal: Sides<Option<SignalId>>,
    /// The dwarf that a movement passes as it leaves the node on that side.
    pub dwarf: Sides<Option<DwarfId>>,
}

/// What lies on one side of a node.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Connection {
    /// A buffer stop, or the neighbour's end of a line.
    #[default]
    EndOfTrack,
    Single(Arm),
    /// The left and the right leg of points.
    Fork(PointsId, [Arm; 2]),
}

/// One way out of a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Arm {
    pub to: NodeId,
    /// How the row changes along the arm: -1 is up the desk, 0 is level and 1 is down.
    pub slope: i8,
}

impl Node {
    /// The points on this node, whichever way they face.
    pub fn points(&self) -> Option<PointsId> {
        self.connections.iter().find_map(|exit| match exit {
            Connection::Fork(points, _) => Some(*points),
            _ => None,
        })
    }

    /// Whether the node is plain track, and no part of points or a crossing.
    pub fn is_plain(&self) -> bool {
        self.twin.is_none() && self.points().is_none()
    }

    /// Whether the node is one of the two tracks of a fixed crossing.
    pub fn is_crossing(&self) -> bool {
        self.twin.is_some() && self.points().is_none()
    }

    /// Whether the node is one half of a double slip.
    pub fn is_double_slip(&self) -> bool {
        self.twin.is_some() && self.points().is_some()
    }

    pub fn arms(&self, side: Direction) -> &[Arm] {
        match &self.connections[side] {
            Connection::EndOfTrack => &[],
            Connection::Single(arm) => std::slice::from_ref(arm),
            Connection::Fork(_, legs) => legs,
        }
    }

    /// The next node towards `side`, where points lie as `lie_of` says.
    pub fn next(&self, side: Direction, lie_of: impl FnOnce(PointsId) -> Lie) -> Option<NodeId> {
        match self.connections[side] {
            Connection::EndOfTrack => None,
            Connection::Single(arm) => Some(arm.to),
            Connection::Fork(points, [left, right]) => match lie_of(points) {
                Lie::Left => Some(left.to),
                Lie::Right => Some(right.to),
            },
        }
    }

    /// How this node's points must lie to join it to `adjacent`. None where no legs of points are on that side.
    pub fn lie_towards(&self, side: Direction, adjacent: NodeId) -> Option<PointsSetting> {
        let Connection::Fork(points, [left, _]) = self.connections[side] else { return None };
        let lie = if left.to == adjacent { Lie::Left } else { Lie::Right };
        Some((points, lie))
    }

    /// Whether a main signal or a dwarf stops movements that leave towards `side`.
    pub fn is_guarded(&self, side: Direction) -> bool {
        self.signal[side].is_some() || self.dwarf[side].is_some()
    }
}
