//! Places and directions on the desk, which is a mosaic of square tiles.

use std::fmt;
use std::ops::{Index, IndexMut};

use serde::{Deserialize, Serialize};

/// Left or right on the desk, whatever the compass says.
///
/// Track never runs straight up or down the desk, so every movement goes one of these two ways.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) enum Direction {
    /// To the left.
    West,
    /// To the right.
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

    /// How the column changes with one step in this direction.
    pub fn sign(self) -> i32 {
        match self {
            Self::West => -1,
            Self::East => 1,
        }
    }
}

/// One value for the west side and one for the east side. It is indexed by [`Direction`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Sides<T> {
    pub west: T,
    pub east: T,
}

impl<T> Sides<T> {
    pub fn iter(&self) -> impl Iterator<Item = &T> {
        [&self.west, &self.east].into_iter()
    }
}

impl<T> Index<Direction> for Sides<T> {
    type Output = T;

    fn index(&self, side: Direction) -> &T {
        match side {
            Direction::West => &self.west,
            Direction::East => &self.east,
        }
    }
}

impl<T> IndexMut<Direction> for Sides<T> {
    fn index_mut(&mut self, side: Direction) -> &mut T {
        match side {
            Direction::West => &mut self.west,
            Direction::East => &mut self.east,
        }
    }
}

/// The column `x` and row `y` of a tile, counted from the top left. Tiles are ordered from west to east.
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

/// Writes a tile as a layout file does.
impl fmt::Display for Tile {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "({}, {})", self.x, self.y)
    }
}

/// Any place on the desk, measured in tiles. Whole numbers are the centres of tiles.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Spot {
    pub x: f32,
    pub y: f32,
}

impl Spot {
    pub fn shifted(self, right: f32, down: f32) -> Self {
        Self { x: self.x + right, y: self.y + down }
    }
}

impl From<(f32, f32)> for Spot {
    fn from((x, y): (f32, f32)) -> Self {
        Self { x, y }
    }
}

/// A rectangle on the desk.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Corners {
    pub top_left: Spot,
    pub bottom_right: Spot,
}

impl Corners {
    /// Whether the top left corner really is above the other one, and to the left of it.
    pub fn are_in_order(self) -> bool {
        self.top_left.x < self.bottom_right.x && self.top_left.y < self.bottom_right.y
    }
}

impl From<Tile> for Spot {
    fn from(tile: Tile) -> Self {
        Self { x: tile.x as f32, y: tile.y as f32 }
    }
}
