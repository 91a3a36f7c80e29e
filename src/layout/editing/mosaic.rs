//! The track of a sheet, tile by tile. Unlike the builder's drawing, it takes whatever is there, tangles and all.

use std::collections::BTreeMap;

use super::places::are_adjacent;
use super::sheet::Sheet;
use super::things::Kind;
use crate::layout::build::TileShape;
use crate::layout::{Direction, Sides, Tile};

/// The tiles that track leads to on one side of a tile: up, level and down.
type Arms = [Option<Tile>; 3];

const LEVEL: usize = 1;

/// Every tile that has track on it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Mosaic {
    tiles: BTreeMap<Tile, Sides<Arms>>,
}

impl Mosaic {
    /// The track of the runs, joined by the links.
    pub fn of(sheet: &Sheet) -> Self {
        let mut mosaic = Self::of_paths(&sheet.paths());
        for link in sheet.things(Kind::Link) {
            if let Some(from) = sheet.tile_in(link, "from").filter(|from| mosaic.ends_at(*from, Direction::East))
                && let Some(to) = sheet.tile_in(link, "to").filter(|to| mosaic.ends_at(*to, Direction::West))
            {
                mosaic.join(from, to, LEVEL);
            }
        }
        mosaic
    }

    pub fn of_paths(paths: &[Vec<Tile>]) -> Self {
        let mut mosaic = Self::default();
        for &[first, second] in paths.iter().flat_map(|path| path.array_windows()) {
            if are_adjacent(first, second) {
                let west = first.min(second);
                let east = first.max(second);
                mosaic.join(west, east, (east.y - west.y + 1) as usize);
            }
        }
        mosaic
    }

    fn join(&mut self, west: Tile, east: Tile, arm_of_west: usize) {
        self.tiles.entry(west).or_default().east[arm_of_west] = Some(east);
        self.tiles.entry(east).or_default().west[2 - arm_of_west] = Some(west);
    }

    /// From west to east.
    pub fn tiles(&self) -> impl Iterator<Item = Tile> {
        self.tiles.keys().copied()
    }

    pub fn has(&self, tile: Tile) -> bool {
        self.tiles.contains_key(&tile)
    }

    /// The tiles that the track leads to on one side.
    pub fn arms(&self, tile: Tile, side: Direction) -> impl Iterator<Item = Tile> + use<> {
        self.tiles.get(&tile).map_or([None; 3], |sides| sides[side]).into_iter().flatten()
    }

    /// Which of the three arms a tile has on each side.
    pub fn slopes(&self, tile: Tile) -> [[bool; 3]; 2] {
        let sides = self.tiles.get(&tile).copied().unwrap_or_default();
        Direction::BOTH.map(|side| sides[side].map(|arm| arm.is_some()))
    }

    pub fn neighbours(&self, tile: Tile) -> impl Iterator<Item = Tile> + use<> {
        self.arms(tile, Direction::West).chain(self.arms(tile, Direction::East))
    }

    pub fn joins(&self, first: Tile, second: Tile) -> bool {
        self.neighbours(first).any(|tile| tile == second)
    }

    /// The next tile on one side, where there is just one.
    pub fn next(&self, tile: Tile, side: Direction) -> Option<Tile> {
        self.arms(tile, side).next().filter(|_| self.arms(tile, side).count() == 1)
    }

    /// Whether the tile has track that goes no further on that side.
    pub fn ends_at(&self, tile: Tile, side: Direction) -> bool {
        self.has(tile) && self.arms(tile, side).next().is_none()
    }

    /// None where there is no track.
    pub fn shape(&self, tile: Tile) -> Option<TileShape> {
        let sides = self.tiles.get(&tile)?;
        Some(TileShape::with_arms(sides.west.iter().flatten().count(), sides.east.iter().flatten().count()))
    }

    pub fn is_plain(&self, tile: Tile) -> bool {
        self.shape(tile) == Some(TileShape::Plain)
    }

    /// Whether the tile has plain track that neither rises nor falls.
    pub fn is_level(&self, tile: Tile) -> bool {
        self.is_plain(tile) && self.slopes(tile).iter().all(|[up, _level, down]| !up && !down)
    }

    /// Whether any track on the tile is level on both sides.
    pub fn has_level_way(&self, tile: Tile) -> bool {
        self.slopes(tile).iter().all(|arms| arms[LEVEL])
    }

    /// The plain track from a tile on, and the tile of the junction where it stops, if it does not end.
    pub fn plain_way(&self, from: Tile, side: Direction) -> PlainWay {
        let mut way = PlainWay { tiles: vec![from], junction: None };
        let mut tile = from;
        while let Some(next) = self.next(tile, side) {
            // Links can close the track into a ring, which has no end either.
            if !self.is_plain(next) || next == from {
                way.junction = Some(next);
                break;
            }
            way.tiles.push(next);
            tile = next;
        }
        way
    }

    /// How often two diagonals cross at the corner between four tiles.
    pub fn overlaps(&self) -> usize {
        let falling = self.pieces().filter(|[west, east]| west.y < east.y);
        falling.filter(|[west, east]| self.joins(Tile { y: east.y, ..*west }, Tile { y: west.y, ..*east })).count()
    }

    /// Each piece of track between two tiles, but no links.
    pub fn pieces(&self) -> impl Iterator<Item = [Tile; 2]> {
        let pairs = self.tiles().flat_map(|west| self.arms(west, Direction::East).map(move |east| [west, east]));
        pairs.filter(|[west, east]| are_adjacent(*west, *east))
    }
}

/// Plain track in one direction.
pub(super) struct PlainWay {
    /// It begins with the tile from which it was followed.
    pub tiles: Vec<Tile>,
    pub junction: Option<Tile>,
}

impl PlainWay {
    /// The last tile, where the track ends there.
    pub fn end(&self) -> Option<Tile> {
        self.tiles.last().copied().filter(|_| self.junction.is_none())
    }
}
