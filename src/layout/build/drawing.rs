//! Draws the runs of track on tiles, and checks that points or a crossing are named wherever tracks meet.

use std::collections::{BTreeMap, BTreeSet};

use super::limits::{MAX_TILES, MIN_POINTS_SPEED_KMH};
use super::{Builder, Flaw, STAND_IN_MARK};
use crate::base::window_only;
use crate::layout::written::{LinkDef, PointsDef};
use crate::layout::{Direction, LinkMark, Sides, Spot, Tile};

/// How far a link's letter is from the centre of its tile, towards the end of the track, in tiles.
const LINK_MARK_OFFSET: f32 = 0.2;

// The slopes of track, as the change in rows with each column.
const UP: i8 = -1;
pub(super) const LEVEL: i8 = 0;
const DOWN: i8 = 1;

/// The tiles that the track on one tile leads to. On each side they are ordered by slope, so the upper one is first.
pub(super) type AdjacentTiles = Sides<BTreeMap<i8, Tile>>;

/// Every tile that has track on it.
#[derive(Default)]
pub(super) struct Drawing {
    pub tiles: BTreeMap<Tile, AdjacentTiles>,
}

/// What the track on one tile looks like.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::layout) enum TileShape {
    /// One track, or the end of one.
    Plain,
    /// One track on one side and two on the other, as at points.
    Fork,
    /// Two tracks on each side, as at a crossing or a double slip.
    Cross,
    /// Tracks meet in a way that nothing can be built for.
    Tangle,
}

impl TileShape {
    pub(super) fn of(adjacent: &AdjacentTiles) -> Self {
        Self::with_arms(adjacent[Direction::West].len(), adjacent[Direction::East].len())
    }

    pub fn with_arms(west: usize, east: usize) -> Self {
        match (west, east) {
            (0 | 1, 0 | 1) => Self::Plain,
            (1, 2) | (2, 1) => Self::Fork,
            (2, 2) => Self::Cross,
            _ => Self::Tangle,
        }
    }
}

impl Drawing {
    /// Lets the track go on from `west` to `east`, with this slope as it goes east.
    fn join(&mut self, west: Tile, east: Tile, slope: i8) {
        self.tiles.entry(west).or_default()[Direction::East].insert(slope, east);
        self.tiles.entry(east).or_default()[Direction::West].insert(-slope, west);
    }

    fn draw(&mut self, straight: &Straight) {
        let slope = straight.rows().signum();
        let mut tile = straight.west;
        while tile.x < straight.east.x {
            let next = Tile { x: tile.x + 1, y: tile.y + slope };
            self.join(tile, next, slope as i8);
            tile = next;
        }
    }

    /// Takes arms away, the steep ones first, until something can be built on every tile.
    fn untangle(&mut self) {
        let is_tangle = |adjacent: &AdjacentTiles| TileShape::of(adjacent) == TileShape::Tangle;
        let mut open: Vec<Tile> = self.tiles.keys().copied().filter(|tile| is_tangle(&self.tiles[tile])).collect();
        while let Some(tile) = open.pop() {
            let Some(adjacent) = self.tiles.get_mut(&tile).filter(|adjacent| is_tangle(adjacent)) else { continue };
            let side = if adjacent.west.len() > adjacent.east.len() { Direction::West } else { Direction::East };
            let slope = if adjacent[side].contains_key(&DOWN) { DOWN } else { UP };
            let Some(other) = adjacent[side].remove(&slope) else { continue };
            self.tiles.entry(other).or_default()[side.opposite()].remove(&-slope);
            open.extend([tile, other]);
        }
    }

    /// Whether there is track on the tile, and it goes no further on that side.
    fn track_ends(&self, tile: Tile, side: Direction) -> bool {
        self.tiles.get(&tile).is_some_and(|adjacent| adjacent[side].is_empty())
    }

    fn leaves_eastwards(&self, tile: Tile, slope: i8) -> bool {
        self.tiles.get(&tile).is_some_and(|adjacent| adjacent[Direction::East].contains_key(&slope))
    }
}

/// The track between two corners of a run.
struct Straight {
    west: Tile,
    east: Tile,
}

impl Straight {
    fn between(from: Tile, to: Tile) -> Self {
        Self { west: from.min(to), east: from.max(to) }
    }

    fn columns(&self) -> i32 {
        self.east.x - self.west.x
    }

    /// Negative where the track goes up the desk.
    fn rows(&self) -> i32 {
        self.east.y - self.west.y
    }

    fn fits_on_desk(&self, size: Tile) -> bool {
        self.east.x < size.x && self.west.y < size.y && self.east.y < size.y
    }

    fn is_level_or_diagonal(&self) -> bool {
        self.columns() > 0 && (self.rows() == 0 || self.rows().abs() == self.columns())
    }
}

impl Builder<'_> {
    /// The track that the file draws, as far as it can be built, with points or a crossing wherever tracks meet.
    pub(super) fn draw_track(&mut self) -> Drawing {
        let mut drawing = self.draw_runs();
        for link in &self.file.links {
            self.draw_link(&mut drawing, link);
        }

        let named_junctions = self.check_named_junctions(&drawing);
        self.check_points_speeds();
        self.check_unnamed_meetings(&drawing, &named_junctions);
        drawing.untangle();
        self.choose_junctions(&drawing);
        drawing
    }

    fn choose_junctions(&mut self, drawing: &Drawing) {
        let shape_of = |tile: Tile| drawing.tiles.get(&tile).map_or(TileShape::Plain, TileShape::of);
        let mut open: BTreeSet<Tile> =
            drawing.tiles.keys().copied().filter(|tile| shape_of(*tile) != TileShape::Plain).collect();
        self.points = self.file.points.iter().filter(|def| open.remove(&def.at.into())).cloned().collect();
        let crossings = self.file.crossings.iter().filter(|def| shape_of(def.at.into()) == TileShape::Cross);
        self.crossings = crossings.filter(|def| open.remove(&def.at.into())).cloned().collect();

        for (number, tile) in (1..).zip(open) {
            self.points.push(PointsDef {
                name: format!("{STAND_IN_MARK}W{number}"),
                at: (tile.x as u16, tile.y as u16),
                speed: None,
                circuit: true,
                by_hand: false,
                self_restoring: false,
                remote_supply: false,
                length: None,
            });
        }
    }

    fn draw_runs(&mut self) -> Drawing {
        let mut drawing = Drawing::default();
        let size = self.layout.size;
        let mut tiles_drawn = 0;
        for run in &self.file.track {
            if run.len() < 2 {
                self.report_fatal(&["track:"], Flaw::ShortRun);
            }
            for &[from, to] in run.array_windows() {
                let from = Tile::from(from);
                let to = Tile::from(to);
                let straight = Straight::between(from, to);
                let trail = ["track:", &format!("{from},{to}")];
                if !straight.fits_on_desk(size) {
                    self.report_fatal(&trail, Flaw::TrackOffDesk { from, to, size });
                    continue;
                }
                if !straight.is_level_or_diagonal() {
                    self.report_fatal(&trail, Flaw::CrookedTrack { from, to });
                    continue;
                }

                tiles_drawn += straight.columns() as usize;
                if tiles_drawn > MAX_TILES {
                    self.report_fatal(&trail, Flaw::TooMuchTrack);
                    return Drawing::default();
                }
                drawing.draw(&straight);
            }
        }
        drawing
    }

    fn draw_link(&mut self, drawing: &mut Drawing, link: &LinkDef) {
        let from = Tile::from(link.from);
        let to = Tile::from(link.to);
        if !drawing.track_ends(from, Direction::East) || !drawing.track_ends(to, Direction::West) {
            self.report_fatal(&["links:", &from.to_string()], Flaw::BadLink { from, to });
            return;
        }

        drawing.join(from, to, LEVEL);
        let places = [Spot::from(from).shifted(LINK_MARK_OFFSET, 0.0), Spot::from(to).shifted(-LINK_MARK_OFFSET, 0.0)];
        for at in places {
            self.layout.link_marks.push(LinkMark { mark: window_only(link.mark.clone()), at: window_only(at) });
        }
    }

    /// Checks that all points and crossings lie where tracks meet as they need. Returns their names by tile.
    fn check_named_junctions(&mut self, drawing: &Drawing) -> BTreeMap<Tile, String> {
        let mut named = BTreeMap::new();
        for def in &self.file.points {
            let shapes = [TileShape::Fork, TileShape::Cross];
            self.check_junction(drawing, &mut named, &def.name, def.at.into(), &shapes);
        }
        for def in &self.file.crossings {
            self.check_junction(drawing, &mut named, &def.name, def.at.into(), &[TileShape::Cross]);
        }
        named
    }

    fn check_junction(
        &mut self,
        drawing: &Drawing,
        named: &mut BTreeMap<Tile, String>,
        name: &str,
        tile: Tile,
        allowed_shapes: &[TileShape],
    ) {
        let earlier_name = named.insert(tile, name.to_owned());
        let shape = drawing.tiles.get(&tile).map(TileShape::of);
        if let Some(other) = earlier_name {
            self.report_fatal_on(name, Flaw::SecondJunction { name: name.to_owned(), other, tile });
        } else if !shape.is_some_and(|shape| allowed_shapes.contains(&shape)) {
            self.report_fatal_on(name, Flaw::NoJunction { name: name.to_owned(), tile });
        }
    }

    fn check_points_speeds(&mut self) {
        for def in &self.file.points {
            if def.speed.is_some_and(|speed| speed < MIN_POINTS_SPEED_KMH) {
                self.report_fatal_on(&def.name, Flaw::PointsSpeed { name: def.name.clone() });
            }
        }
    }

    /// Checks that tracks meet nowhere but at the named junctions.
    fn check_unnamed_meetings(&mut self, drawing: &Drawing, named: &BTreeMap<Tile, String>) {
        for (&tile, adjacent) in &drawing.tiles {
            if TileShape::of(adjacent) != TileShape::Plain && !named.contains_key(&tile) {
                self.report_fatal(&["track:", &tile.to_string()], Flaw::UnnamedMeeting { tile });
            }

            // Two diagonals can also cross at the corner between four tiles.
            let tile_below = Tile { x: tile.x, y: tile.y + 1 };
            if drawing.leaves_eastwards(tile, DOWN) && drawing.leaves_eastwards(tile_below, UP) {
                self.report_fatal(&["track:", &tile.to_string()], Flaw::CrossingBetweenTiles { tile });
            }
        }
    }
}
