//! Draws the runs of track on tiles, and checks that points or a crossing are named wherever tracks meet.

use std::collections::BTreeMap;

use super::Builder;
use crate::base::window_only;
use crate::layout::written::LinkDef;
use crate::layout::{Direction, LinkMark, Sides, Spot, Tile};

const MAX_TILES: usize = 100_000;
const MIN_POINTS_SPEED_KMH: u16 = 10;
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
pub(super) enum TileShape {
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
    pub fn of(adjacent: &AdjacentTiles) -> Self {
        match (adjacent[Direction::West].len(), adjacent[Direction::East].len()) {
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
    /// The track that the file draws. It is sound only if no fatal problem has been reported.
    pub(super) fn draw_track(&mut self) -> Drawing {
        let mut drawing = self.draw_runs();
        for link in &self.file.links {
            self.draw_link(&mut drawing, link);
        }

        let named_junctions = self.check_named_junctions(&drawing);
        self.check_points_speeds();
        self.check_unnamed_meetings(&drawing, &named_junctions);
        drawing
    }

    fn draw_runs(&mut self) -> Drawing {
        let mut drawing = Drawing::default();
        let size = self.layout.size;
        let mut tiles_drawn = 0;
        for run in &self.file.track {
            if run.len() < 2 {
                self.report_fatal(&["track:"], "a run of track needs at least two corners");
            }
            for &[from, to] in run.array_windows() {
                let from = Tile::from(from);
                let to = Tile::from(to);
                let straight = Straight::between(from, to);
                let trail = ["track:", &format!("{from},{to}")];
                if !straight.fits_on_desk(size) {
                    let cause = format!("the track from {from} to {to} leaves the desk, whose size is {size}");
                    self.report_fatal(&trail, cause);
                    continue;
                }
                if !straight.is_level_or_diagonal() {
                    self.report_fatal(&trail, format!("the track from {from} to {to} is neither level nor at 45°"));
                    continue;
                }

                tiles_drawn += straight.columns() as usize;
                if tiles_drawn > MAX_TILES {
                    self.report_fatal(&trail, format!("there is more track than the limit of {MAX_TILES} tiles"));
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
            let cause =
                format!("a link joins the east end of a track to the west end of another, and {from} to {to} does not");
            self.report_fatal(&["links:", &from.to_string()], cause);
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
            self.report_fatal_on(name, format!("`{name}` overlaps `{other}` at {tile}"));
        } else if !shape.is_some_and(|shape| allowed_shapes.contains(&shape)) {
            self.report_fatal_on(name, format!("`{name}` is at {tile}, where the tracks do not join as it needs"));
        }
    }

    fn check_points_speeds(&mut self) {
        for def in &self.file.points {
            if def.speed.is_some_and(|speed| speed < MIN_POINTS_SPEED_KMH) {
                self.report_fatal_on(&def.name, format!("points allow at least {MIN_POINTS_SPEED_KMH} km/h"));
            }
        }
    }

    /// Checks that tracks meet nowhere but at the named junctions.
    fn check_unnamed_meetings(&mut self, drawing: &Drawing, named: &BTreeMap<Tile, String>) {
        for (&tile, adjacent) in &drawing.tiles {
            let trail = ["track:", &tile.to_string()];
            if TileShape::of(adjacent) != TileShape::Plain && !named.contains_key(&tile) {
                self.report_fatal(&trail, format!("tracks meet at {tile}, but no points or crossing are named there"));
            }

            // Two diagonals can also cross at the corner between four tiles.
            let tile_below = Tile { x: tile.x, y: tile.y + 1 };
            if drawing.leaves_eastwards(tile, DOWN) && drawing.leaves_eastwards(tile_below, UP) {
                let cause = format!("two tracks overlap between tiles, right of {tile}; they must cross on a tile");
                self.report_fatal(&trail, cause);
            }
        }
    }
}
