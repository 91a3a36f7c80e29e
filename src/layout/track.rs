//! The track graph. Track never runs straight up or down the desk, so every movement is eastbound
//! (to the right) or westbound, and each node has a west side and an east side.

use std::ops::{Index, IndexMut};

use serde::{Deserialize, Serialize};

use super::{DwarfId, NodeId, PointsId, SectionId, SignalId};

/// Right or left on the desk, whatever the compass says.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) enum Direction {
    West,
    East,
}

impl Direction {
    pub const BOTH: [Self; 2] = [Self::West, Self::East];

    pub fn opposite(self) -> Self {
        match self {
            Self::West => Self::East,
            Self::East => Self::West,
        }
    }

    /// The step in columns.
    pub fn sign(self) -> i32 {
        match self {
            Self::West => -1,
            Self::East => 1,
        }
    }
}

/// One value for each direction.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Sides<T>(pub [T; 2]);

impl<T> Index<Direction> for Sides<T> {
    type Output = T;

    fn index(&self, side: Direction) -> &T {
        &self.0[side as usize]
    }
}

impl<T> IndexMut<Direction> for Sides<T> {
    fn index_mut(&mut self, side: Direction) -> &mut T {
        &mut self.0[side as usize]
    }
}

/// The leg that points lead to, seen from the toe. The regulations call right "plus".
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) enum Lie {
    Left,
    Right,
}

impl Lie {
    pub const BOTH: [Self; 2] = [Self::Left, Self::Right];

    pub fn other(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::Right => Self::Left,
        }
    }

    pub fn word(self) -> &'static str {
        match self {
            Self::Left => "left",
            Self::Right => "right",
        }
    }
}

/// Column and row on the desk.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Tile {
    pub x: i32,
    pub y: i32,
}

impl From<(u16, u16)> for Tile {
    fn from((x, y): (u16, u16)) -> Self {
        Self { x: x.into(), y: y.into() }
    }
}

impl std::fmt::Display for Tile {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "({}, {})", self.x, self.y)
    }
}

/// One way out of a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Arm {
    pub to: NodeId,
    /// The step in rows: -1 is up the desk.
    pub slope: i8,
}

/// What lies on one side of a node.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Exit {
    /// A buffer stop, or the neighbour's end of a line.
    #[default]
    End,
    Single(Arm),
    /// The left and the right leg of points.
    Fork(PointsId, [Arm; 2]),
}

/// The track on one tile. A crossing has two nodes that do not meet; a double slip has two points
/// toe to toe.
#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub tile: Tile,
    pub exits: Sides<Exit>,
    pub section: SectionId,
    /// In millimetres.
    pub length: i64,
    /// The other node on the same tile.
    pub twin: Option<NodeId>,
    /// The signal at which a movement in that direction leaves this node.
    pub signal: Sides<Option<SignalId>>,
    pub dwarf: Sides<Option<DwarfId>>,
}

impl Node {
    pub fn points(&self) -> Option<PointsId> {
        self.exits.0.iter().find_map(|exit| match exit {
            Exit::Fork(points, _) => Some(*points),
            _ => None,
        })
    }

    pub fn arms(&self, side: Direction) -> &[Arm] {
        match &self.exits[side] {
            Exit::End => &[],
            Exit::Single(arm) => std::slice::from_ref(arm),
            Exit::Fork(_, arms) => arms,
        }
    }

    /// The next node towards `side`, where points lie as `lie_of` says.
    pub fn next(&self, side: Direction, lie_of: impl FnOnce(PointsId) -> Lie) -> Option<NodeId> {
        match self.exits[side] {
            Exit::End => None,
            Exit::Single(arm) => Some(arm.to),
            Exit::Fork(points, arms) => Some(arms[lie_of(points) as usize].to),
        }
    }

    /// The lie that joins this node to `other` on `side`, where points decide that.
    pub fn lie_towards(&self, side: Direction, other: NodeId) -> Option<(PointsId, Lie)> {
        match self.exits[side] {
            Exit::Fork(points, [left, _]) if left.to == other => Some((points, Lie::Left)),
            Exit::Fork(points, _) => Some((points, Lie::Right)),
            _ => None,
        }
    }

    /// Whether a signal or dwarf stops movements that leave towards `side`.
    pub fn is_guarded(&self, side: Direction) -> bool {
        self.signal[side].is_some() || self.dwarf[side].is_some()
    }
}
