//! Sums with tiles and spots.

use crate::layout::{Direction, Spot, Tile};

/// The most columns, and the most rows, of a mosaic.
pub(super) const MAX_SIDE: i32 = crate::layout::build::limits::MAX_SIDE_TILES as i32;
pub(super) const ORIGIN: Tile = Tile { x: 0, y: 0 };

/// The tile on which a spot lies.
pub(super) fn tile_under(spot: Spot) -> Tile {
    // Far-off spots are brought nearer, so that no sum with them overflows.
    let nearest = |value: f32| ((value + 0.5).floor() as i32).clamp(-100 * MAX_SIDE, 100 * MAX_SIDE);
    Tile { x: nearest(spot.x), y: nearest(spot.y) }
}

pub(super) fn shifted(tile: Tile, right: i32, down: i32) -> Tile {
    Tile { x: tile.x + right, y: tile.y + down }
}

/// The next tile in the same row.
pub(super) fn beside(tile: Tile, side: Direction) -> Tile {
    shifted(tile, side.sign(), 0)
}

/// Whether track can lead straight from one tile to the other.
pub(super) fn are_adjacent(first: Tile, second: Tile) -> bool {
    (first.x - second.x).abs() == 1 && (first.y - second.y).abs() <= 1
}

/// A rectangle of tiles, with both its corners in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Area {
    pub top_left: Tile,
    pub bottom_right: Tile,
}

impl Area {
    pub fn between(first: Tile, second: Tile) -> Self {
        let top_left = Tile { x: first.x.min(second.x), y: first.y.min(second.y) };
        let bottom_right = Tile { x: first.x.max(second.x), y: first.y.max(second.y) };
        Self { top_left, bottom_right }
    }

    /// The smallest area that holds all the tiles. None where there are none.
    pub fn round(tiles: impl IntoIterator<Item = Tile>) -> Option<Self> {
        let mut tiles = tiles.into_iter();
        let first = tiles.next()?;
        Some(tiles.fold(Self::between(first, first), Self::with))
    }

    fn with(self, tile: Tile) -> Self {
        let top_left = Self::between(self.top_left, tile).top_left;
        Self { top_left, bottom_right: Self::between(self.bottom_right, tile).bottom_right }
    }

    pub fn tiles(self) -> impl Iterator<Item = Tile> {
        let rows = move |x| (self.top_left.y..=self.bottom_right.y).map(move |y| Tile { x, y });
        (self.top_left.x..=self.bottom_right.x).flat_map(rows)
    }

    pub fn contains(self, tile: Tile) -> bool {
        self.with(tile) == self
    }
}
