//! What lies where on a sheet: the stretches of plain track, and the signals, sections and lines along them.
//!
//! A *stretch* is what the builder would give to a named section: plain track up to the next signal, dwarf, joint,
//! junction or end on each side.

use std::collections::{BTreeMap, BTreeSet};

use super::mosaic::Mosaic;
use super::sheet::Sheet;
use super::things::{Kind, Thing};
use crate::layout::{Direction, Sides, SignalKind, Tile};

/// A sheet's track, taken stock of.
#[derive(Clone, Debug, Default)]
pub(super) struct Survey {
    pub mosaic: Mosaic,
    pub stretches: Vec<Stretch>,
    stretch_at: BTreeMap<Tile, usize>,
    /// The signal at each end of a tile that has one.
    signals: BTreeMap<(Tile, Direction), Thing>,
    block_signals: BTreeSet<Thing>,
    /// The ends of tiles at which any kind of signal or dwarf stands.
    guarded: BTreeSet<(Tile, Direction)>,
    joints: BTreeSet<Tile>,
}

/// Plain track without a boundary in it.
#[derive(Clone, Debug)]
pub(super) struct Stretch {
    /// From west to east. There is at least one.
    pub tiles: Vec<Tile>,
    pub ends: Sides<End>,
    /// The sections that are named by one of its tiles. A sound layout has no more than one.
    pub sections: Vec<Thing>,
    /// The line that it is part of.
    pub line: Option<Thing>,
}

/// What stops a stretch on one side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum End {
    OfTrack,
    /// A signal, dwarf or joint parts it from this tile.
    Boundary(Tile),
    /// It runs into the single side of points.
    Toe(Tile),
    /// It is one of several tracks on its side of a junction.
    Leg(Tile),
}

impl End {
    pub fn is_junction(self) -> bool {
        matches!(self, Self::Toe(_) | Self::Leg(_))
    }
}

impl Stretch {
    pub fn last(&self, side: Direction) -> Tile {
        self.tiles[if side == Direction::West { 0 } else { self.tiles.len() - 1 }]
    }

    pub fn middle(&self) -> Tile {
        self.tiles[(self.tiles.len() - 1) / 2]
    }

    pub fn section(&self) -> Option<Thing> {
        self.sections.first().copied()
    }

    /// Whether it belongs to points or a crossing as long as no section is named on it.
    pub fn touches_junction(&self) -> bool {
        self.ends.iter().any(|end| end.is_junction())
    }
}

impl Survey {
    pub fn of(sheet: &Sheet) -> Self {
        let mut survey = Self { mosaic: Mosaic::of(sheet), ..Self::default() };
        survey.note_boundaries(sheet);
        let plain: Vec<Tile> = survey.mosaic.tiles().filter(|tile| survey.mosaic.is_plain(*tile)).collect();
        for tile in plain {
            if !survey.stretch_at.contains_key(&tile) {
                survey.add_stretch_through(tile);
            }
        }
        survey.note_sections(sheet);
        survey.note_lines(sheet);
        survey
    }

    fn note_boundaries(&mut self, sheet: &Sheet) {
        self.joints = sheet.things(Kind::Joint).into_iter().filter_map(|joint| sheet.tile(joint)).collect();
        self.guarded.extend(sheet.frame_stops());
        for thing in sheet.things_of(Kind::SIGNALS) {
            let Some(site) = sheet.tile(thing).zip(sheet.direction(thing)) else { continue };
            if thing.kind == Kind::Signal {
                self.signals.entry(site).or_insert(thing);
                if sheet.node(thing, "kind").is_some() && sheet.word(thing, "kind") == Some(SignalKind::Block) {
                    self.block_signals.insert(thing);
                }
            }
            let is_mere_mast = sheet.has_frame() && sheet.is_group_signal(&sheet.name(thing));
            if !is_mere_mast && self.mosaic.is_plain(site.0) {
                self.guarded.insert(site);
            }
        }
    }

    fn add_stretch_through(&mut self, seed: Tile) {
        let index = self.stretches.len();
        let mut tiles = vec![seed];
        let mut ends = Sides { west: End::OfTrack, east: End::OfTrack };
        self.stretch_at.insert(seed, index);
        for side in Direction::BOTH {
            tiles.reverse();
            let mut tile = seed;
            while let Some(next) = self.mosaic.next(tile, side) {
                if let Some(end) = self.end_between(tile, side, next) {
                    ends[side] = end;
                    break;
                }
                self.stretch_at.insert(next, index);
                tiles.push(next);
                tile = next;
            }
        }
        self.stretches.push(Stretch { tiles, ends, sections: Vec::new(), line: None });
    }

    fn end_between(&self, tile: Tile, side: Direction, next: Tile) -> Option<End> {
        let closes_ring = self.stretch_at.contains_key(&next);
        if self.has_boundary(tile, side, next) || closes_ring {
            Some(End::Boundary(next))
        } else if self.mosaic.is_plain(next) {
            None
        } else if self.mosaic.next(next, side.opposite()).is_some() {
            Some(End::Toe(next))
        } else {
            Some(End::Leg(next))
        }
    }

    /// Whether a signal, dwarf or joint parts a tile from the next one on that side.
    pub fn has_boundary(&self, tile: Tile, side: Direction, next: Tile) -> bool {
        let west = if side == Direction::East { tile } else { next };
        self.joints.contains(&west) || self.is_guarded(tile, side) || self.is_guarded(next, side.opposite())
    }

    pub fn is_guarded(&self, tile: Tile, side: Direction) -> bool {
        self.guarded.contains(&(tile, side))
    }

    /// Notes anew which sections lie on which stretch.
    pub fn note_sections(&mut self, sheet: &Sheet) {
        for stretch in &mut self.stretches {
            stretch.sections.clear();
        }
        for section in sheet.things_of(Kind::SECTIONS) {
            if let Some(index) = sheet.tile(section).and_then(|tile| self.index_at(tile)) {
                self.stretches[index].sections.push(section);
            }
        }
    }

    /// Notes anew which stretches belong to which line.
    pub fn note_lines(&mut self, sheet: &Sheet) {
        for stretch in &mut self.stretches {
            stretch.line = None;
        }
        for line in sheet.things(Kind::Line) {
            for index in self.course_of(sheet, line) {
                self.stretches[index].line.get_or_insert(line);
            }
        }
    }

    /// The stretches of a line, from the station outwards: all beyond its key, and those before it back to a signal.
    pub fn course_of(&self, sheet: &Sheet, line: Thing) -> Vec<usize> {
        let Some(outward) = sheet.direction(line) else { return Vec::new() };
        let Some(at_key) = sheet.tile(line).and_then(|tile| self.index_at(tile)) else { return Vec::new() };

        let inward = outward.opposite();
        let mut course = vec![at_key];
        while let Some(&outer) = course.last()
            && let Some(inner) = self.stretch_beyond(outer, inward).filter(|inner| !course.contains(inner))
            && self.line_goes_on(sheet, &self.stretches[outer], inward, &self.stretches[inner])
        {
            course.push(inner);
        }
        course.reverse();
        while let Some(outer) = course.last().and_then(|inner| self.stretch_beyond(*inner, outward))
            && !course.contains(&outer)
        {
            course.push(outer);
        }
        course
    }

    fn line_goes_on(&self, sheet: &Sheet, outer: &Stretch, inward: Direction, inner: &Stretch) -> bool {
        let sites = [(outer.last(inward), inward), (inner.last(inward.opposite()), inward.opposite())];
        let is_block = |site| self.signals.get(site).is_some_and(|signal| self.block_signals.contains(signal));
        let meets_station_signal = sites.iter().any(|site| self.guarded.contains(site) && !is_block(site));
        let is_station_track = |section| sheet.flag(section, "platform") || sheet.flag(section, "stabling");
        let is_of_junction = inner.touches_junction() && inner.section().is_none();
        !meets_station_signal && !is_of_junction && !inner.section().is_some_and(is_station_track)
    }

    fn stretch_beyond(&self, index: usize, side: Direction) -> Option<usize> {
        let End::Boundary(next) = self.stretches[index].ends[side] else { return None };
        self.index_at(next)
    }

    pub fn index_at(&self, tile: Tile) -> Option<usize> {
        self.stretch_at.get(&tile).copied()
    }

    /// None where the tile has no plain track.
    pub fn stretch_at(&self, tile: Tile) -> Option<&Stretch> {
        Some(&self.stretches[self.index_at(tile)?])
    }

    /// The stretch on which a thing is.
    pub fn stretch_of(&self, sheet: &Sheet, thing: Thing) -> Option<&Stretch> {
        self.stretch_at(sheet.tile(thing)?)
    }

    pub fn signal_at(&self, tile: Tile, facing: Direction) -> Option<Thing> {
        self.signals.get(&(tile, facing)).copied()
    }

    pub fn is_block_signal(&self, signal: Thing) -> bool {
        self.block_signals.contains(&signal)
    }

    /// Whether trains from a neighbour are let into the station by this signal.
    ///
    /// Before there is a line, that is any signal with the open end of the track behind it and no legs of points ahead,
    /// unless it leads out of a terminus.
    pub fn is_entry_signal(&self, sheet: &Sheet, signal: Thing) -> bool {
        let Some((tile, facing)) = sheet.tile(signal).zip(sheet.direction(signal)) else { return false };
        let Some(stretch) = self.stretch_at(tile).filter(|_| !self.is_block_signal(signal)) else { return false };
        if let Some(line) = stretch.line {
            return sheet.direction(line) == Some(facing.opposite());
        }
        let is_station_track = |section| sheet.flag(section, "platform") || sheet.flag(section, "stabling");
        if stretch.ends[facing.opposite()] != End::OfTrack || stretch.section().is_some_and(is_station_track) {
            return false;
        }
        !self.faces_leg(tile, facing) && !self.is_exit_of_terminus(sheet, tile, facing)
    }

    /// Whether the track ahead comes to points by one of their legs.
    fn faces_leg(&self, tile: Tile, facing: Direction) -> bool {
        let ahead = self.mosaic.plain_way(tile, facing);
        ahead.junction.is_some_and(|junction| self.mosaic.next(junction, facing.opposite()).is_none())
    }

    /// Whether a signal is the last before a line, as is the exit signal of a dead-end track beside it.
    ///
    /// Before a crossover, such a signal faces the toe of points just as an entry signal does.
    fn is_exit_of_terminus(&self, sheet: &Sheet, tile: Tile, facing: Direction) -> bool {
        let leaves_dead_end = |&(other, other_facing): &(Tile, Direction)| {
            let is_dead_end =
                |stretch: &Stretch| stretch.line.is_none() && stretch.ends[facing.opposite()] == End::OfTrack;
            other_facing == facing && self.stretch_at(other).is_some_and(is_dead_end) && self.faces_leg(other, facing)
        };
        let has_line_ahead = sheet.things(Kind::Line).into_iter().any(|line| sheet.direction(line) == Some(facing));
        has_line_ahead && self.signals.keys().any(leaves_dead_end) && !self.leads_to_signal(tile, facing)
    }

    /// Whether any way from a tile comes to a signal for that direction.
    pub fn leads_to_signal(&self, from: Tile, direction: Direction) -> bool {
        let mut open: Vec<Tile> = self.mosaic.arms(from, direction).collect();
        let mut visited = BTreeSet::new();
        while let Some(tile) = open.pop() {
            if self.signal_at(tile, direction).is_some() {
                return true;
            }
            // Only at a junction can two ways meet, and only at the start can a ring of plain track close.
            if tile != from && (self.mosaic.is_plain(tile) || visited.insert(tile)) {
                open.extend(self.mosaic.arms(tile, direction));
            }
        }
        false
    }

    /// The way that a new signal or dwarf on a tile should face: towards the nearer junction, which it is to protect.
    ///
    /// On a track without any, the outer signals face the middle and the inner ones face away from it, as at a halt.
    pub fn facing_at(&self, tile: Tile) -> Direction {
        let west = self.mosaic.plain_way(tile, Direction::West);
        let east = self.mosaic.plain_way(tile, Direction::East);
        let nearer_side = if west.tiles.len() < east.tiles.len() { Direction::West } else { Direction::East };
        let is_outer = west.tiles.len().min(east.tiles.len()) * 4 <= west.tiles.len() + east.tiles.len();
        let facing = match (west.junction, east.junction) {
            (Some(_), None) => Direction::West,
            (None, Some(_)) => Direction::East,
            (None, None) if is_outer => nearer_side.opposite(),
            _ => nearer_side,
        };
        if self.mosaic.ends_at(tile, facing) { facing.opposite() } else { facing }
    }

    /// The way from a tile to the nearest end of its plain track that no line has taken yet.
    pub fn way_out(&self, sheet: &Sheet, tile: Tile) -> Option<Direction> {
        let distance = |side: Direction| {
            let way = self.mosaic.plain_way(tile, side);
            let line = self.stretch_at(way.end()?)?.line;
            let is_taken = line.is_some_and(|line| sheet.direction(line) == Some(side));
            Some((way.tiles.len(), side, is_taken))
        };
        let nearest = Direction::BOTH.into_iter().filter_map(distance).min();
        nearest.filter(|(_, _, is_taken)| !is_taken).map(|(_, side, _)| side)
    }
}
