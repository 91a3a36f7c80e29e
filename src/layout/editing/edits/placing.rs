//! Drops a piece from the palette on a tile, with whatever that piece cannot do without.

use super::Work;
use super::setting::candidates;
use crate::base::same_name;
use crate::layout::build::TileShape;
use crate::layout::editing::following::keys::free_place;
use crate::layout::editing::following::suggestions::{
    ROWS_BETWEEN_PARALLEL_TRACKS, SHORT_TRACK_METRES, place_for_line_key, place_for_neighbour_label, taken_tiles,
};
use crate::layout::editing::parts::{add_standard_key, add_standard_window};
use crate::layout::editing::pieces::Piece;
use crate::layout::editing::places::{beside, tile_under};
use crate::layout::editing::references::TakenNames;
use crate::layout::editing::refusal::{Reason, Refusal};
use crate::layout::editing::sheet::Value;
use crate::layout::editing::survey::{End, Stretch, Survey};
use crate::layout::editing::things::{Kind, Thing};
use crate::layout::{Direction, Flow, GroupFunction, Tile};

/// The names that new neighbours get, on each side.
const WESTERN_NEIGHBOURS: [&str; 4] = ["Westheim", "Seewil", "Talbach", "Hochfeld"];
const EASTERN_NEIGHBOURS: [&str; 4] = ["Ostdorf", "Bergikon", "Waldegg", "Moosau"];
const NEW_LABEL: &str = "TEXT";

impl Work<'_> {
    pub(super) fn place(&mut self, piece: Piece, tile: Tile) -> Result<(), Refusal> {
        let at = ("at", Value::from(tile));
        let thing = match piece {
            Piece::Signal(facing) => self.place_signal(tile, facing)?,
            Piece::Dwarf(facing) => self.place_dwarf(tile, facing)?,
            Piece::Platform => self.mark_track(tile, "platform")?,
            Piece::Stabling => self.place_stabling(tile)?,
            Piece::Line => self.place_line(tile)?,
            Piece::LevelCrossing => self.place_level_crossing(tile)?,
            Piece::BufferStop => self.place_terminus(tile)?,
            Piece::Joint => self.place_joint(tile)?,
            Piece::Crossing => self.swap_slip_and_crossing(tile)?,
            Piece::Key(function) => {
                self.check_free(tile, None)?;
                let key = add_standard_key(&mut self.sheet, function, tile.into());
                self.give_first_target(key, function.needs_target())?
            }
            Piece::Window(notice) => {
                let window = add_standard_window(&mut self.sheet, notice, tile.into());
                self.give_first_target(window, !notice.target_kinds().is_empty())?
            }
            Piece::Instrument(kind) => self.sheet.add(Kind::Instrument, [("instrument", Value::word(kind)), at]),
            Piece::Label => self.sheet.add(Kind::Label, [("text", NEW_LABEL.into()), at]),
            Piece::Scenery(landmark) => self.sheet.add(Kind::Scenery, [("landmark", Value::word(landmark)), at]),
        };
        self.pins.keep(thing);
        self.select(thing);
        Ok(())
    }

    pub(super) fn add_key(&mut self, function: GroupFunction) {
        let place = free_place(&self.sheet, &self.before.survey, &[]);
        let key = add_standard_key(&mut self.sheet, function, place);
        self.pins.keep(key);
        self.select(key);
    }

    /// A key or window that means nothing without an `on` list begins with the first element that would fit there.
    pub(super) fn give_first_target(&mut self, thing: Thing, is_needed: bool) -> Result<Thing, Refusal> {
        if is_needed && self.sheet.texts(thing, "on").is_empty() {
            let first = candidates(&self.sheet, self.layout, thing, "on").into_iter().next();
            self.sheet.set(thing, "on", Value::Texts(vec![first.ok_or(Reason::NothingToReferTo)?]));
        }
        Ok(thing)
    }

    pub(super) fn check_plain(&self, tile: Tile) -> Result<(), Refusal> {
        match self.before.survey.mosaic.shape(tile) {
            Some(TileShape::Plain) => Ok(()),
            Some(_) => Err(Reason::NotPlain.at([tile])),
            None => Err(Reason::NoTrack.at([tile])),
        }
    }

    /// Checks that no thing but `own` has a key or a road on a tile.
    pub(super) fn check_free(&self, tile: Tile, own: Option<Thing>) -> Result<(), Refusal> {
        let kinds = [Kind::Signal, Kind::Dwarf, Kind::Points, Kind::Line, Kind::LevelCrossing, Kind::Key];
        let mut others = self.sheet.things_of(kinds).into_iter().filter(|thing| Some(*thing) != own);
        match others.find(|thing| self.takes_up_tile(*thing, tile)) {
            Some(other) => Err(Reason::Occupied(other.kind, self.sheet.name(other)).at([tile])),
            None => Ok(()),
        }
    }

    fn takes_up_tile(&self, thing: Thing, tile: Tile) -> bool {
        let Some(own) = self.sheet.tile(thing) else { return false };
        match thing.kind {
            Kind::LevelCrossing => {
                let to = self.sheet.tile_in(thing, "to").unwrap_or(own);
                (own.min(to)..=own.max(to)).contains(&tile)
            }
            Kind::Signal if self.sheet.node(thing, "dwarf").is_some() => {
                own == tile || self.sheet.direction(thing).is_some_and(|facing| beside(tile, facing) == own)
            }
            // A line's key gives way, unless it is pinned.
            Kind::Line => own == tile && self.sheet.flag(thing, "key") && self.pins.is_pinned(&self.sheet, thing, "at"),
            _ => own == tile,
        }
    }

    fn check_desk(&self, tile: Tile) -> Result<(), Refusal> {
        if self.sheet.has_frame() { Err(Reason::NotAtFrame.at([tile])) } else { Ok(()) }
    }

    fn provisional_name(&self) -> Value {
        TakenNames::of(&self.sheet).take_provisional().into()
    }

    fn add_signal_or_dwarf(&mut self, kind: Kind, tile: Tile, facing: Option<Direction>) -> Result<Thing, Refusal> {
        self.check_plain(tile)?;
        self.check_free(tile, None)?;
        let facing = facing.unwrap_or_else(|| self.before.survey.facing_at(tile));
        if self.before.survey.mosaic.ends_at(tile, facing) {
            return Err(Reason::FacesEnd.at([tile]));
        }
        let has_key = Value::Flag(!self.sheet.has_frame());
        let fields =
            [("name", self.provisional_name()), ("at", tile.into()), ("facing", facing.into()), ("key", has_key)];
        Ok(self.sheet.add(kind, fields))
    }

    fn place_signal(&mut self, tile: Tile, facing: Option<Direction>) -> Result<Thing, Refusal> {
        let signal = self.add_signal_or_dwarf(Kind::Signal, tile, facing)?;
        let has_stabling =
            self.sheet.things_of(Kind::SECTIONS).into_iter().any(|track| self.sheet.flag(track, "stabling"));
        if has_stabling {
            self.give_dwarfs_to_exit_signals(&[signal]);
        }
        Ok(signal)
    }

    fn place_dwarf(&mut self, tile: Tile, facing: Option<Direction>) -> Result<Thing, Refusal> {
        self.check_desk(tile)?;
        let can_take_it = |signal: &Thing| {
            let faces_so = facing.is_none() || facing == self.sheet.direction(*signal);
            faces_so && self.sheet.node(*signal, "dwarf").is_none()
        };
        match self.sheet.find_on([Kind::Signal], tile).filter(can_take_it) {
            Some(signal) => self.give_dwarf_to(signal).map(|()| signal),
            None => self.add_signal_or_dwarf(Kind::Dwarf, tile, facing),
        }
    }

    /// The dwarf's key needs the tile behind the signal.
    fn give_dwarf_to(&mut self, signal: Thing) -> Result<(), Refusal> {
        let (tile, facing) = self.sheet.tile(signal).zip(self.sheet.direction(signal)).ok_or(Reason::NothingThere)?;
        let behind = beside(tile, facing.opposite());
        self.check_plain(behind)?;
        self.check_free(behind, None)?;
        self.sheet.set(signal, "dwarf", self.provisional_name());
        self.pins.unpin(signal, "dwarf");
        Ok(())
    }

    /// Vehicles can be shunted out of a track only past a dwarf. A signal with no room for one goes without.
    fn give_dwarfs_to_exit_signals(&mut self, signals: &[Thing]) {
        let survey = Survey::of(&self.sheet);
        for &signal in signals {
            let is_in_station = survey.stretch_of(&self.sheet, signal).is_some_and(|stretch| stretch.line.is_none());
            let is_exit =
                is_in_station && !survey.is_entry_signal(&self.sheet, signal) && !survey.is_block_signal(signal);
            if is_exit && self.sheet.node(signal, "dwarf").is_none() && !self.sheet.has_frame() {
                self.give_dwarf_to(signal).ok();
            }
        }
    }

    fn stretch_at(&self, tile: Tile) -> Result<Stretch, Refusal> {
        self.check_plain(tile)?;
        Survey::of(&self.sheet).stretch_at(tile).cloned().ok_or_else(|| Reason::NoTrack.at([tile]))
    }

    /// Sets a flag of the section on a tile, and makes the section where there is none.
    fn mark_track(&mut self, tile: Tile, flag: &'static str) -> Result<Thing, Refusal> {
        let section = match self.stretch_at(tile)?.section() {
            Some(section) => section,
            None => {
                let fields =
                    [("name", self.provisional_name()), ("at", tile.into()), ("length", SHORT_TRACK_METRES.into())];
                self.sheet.add(Kind::Track, fields)
            }
        };
        // When signals divide the track later, the mark is to stay with the tile that it was put on.
        if self.pins.is_automatic(section) {
            self.sheet.set(section, "at", tile);
        }
        self.sheet.set(section, flag, true);
        self.pins.pin(section, flag);
        Ok(section)
    }

    fn place_stabling(&mut self, tile: Tile) -> Result<Thing, Refusal> {
        let stretch = self.station_track_at(tile)?;
        let mut inside = tile;
        if !self.sheet.has_frame() {
            for side in Direction::BOTH {
                inside = self.close_track(&stretch, side, Kind::Dwarf)?.unwrap_or(inside);
            }
            self.give_dwarfs_to_exit_signals(&self.sheet.things(Kind::Signal));
        }
        self.mark_track(self.stretch_at(inside)?.middle(), "stabling")
    }

    fn place_terminus(&mut self, tile: Tile) -> Result<Thing, Refusal> {
        let stretch = self.station_track_at(tile)?;
        let distance = |side: &Direction| (stretch.last(*side).x - tile.x).abs();
        let ends = Direction::BOTH.into_iter().filter(|side| stretch.ends[*side] == End::OfTrack);
        let buffer_side = ends.min_by_key(distance).ok_or_else(|| Reason::NoOpenEnd.at([tile]))?;
        let inside = self.close_track(&stretch, buffer_side.opposite(), Kind::Signal)?.unwrap_or(tile);
        self.mark_track(self.stretch_at(inside)?.middle(), "platform")
    }

    fn station_track_at(&self, tile: Tile) -> Result<Stretch, Refusal> {
        let stretch = self.stretch_at(tile)?;
        if stretch.line.is_some() { Err(Reason::OnLine.at([tile])) } else { Ok(stretch) }
    }

    /// Puts a signal or dwarf where a track runs into a junction. Returns its tile.
    fn close_track(&mut self, stretch: &Stretch, side: Direction, kind: Kind) -> Result<Option<Tile>, Refusal> {
        if !stretch.ends[side].is_junction() {
            return Ok(None);
        }
        let mut from_junction = stretch.tiles.clone();
        if side == Direction::East {
            from_junction.reverse();
        }
        // The tile next to the junction is passed over, since vehicles there would foul the other leg.
        let is_fit = |tile: &Tile| self.before.survey.mosaic.is_level(*tile) && self.check_free(*tile, None).is_ok();
        let Some(tile) = from_junction.into_iter().skip(1).find(is_fit) else { return Ok(None) };
        match kind {
            Kind::Signal => self.place_signal(tile, Some(side))?,
            _ => self.add_signal_or_dwarf(kind, tile, Some(side))?,
        };
        Ok(Some(tile))
    }

    fn place_line(&mut self, tile: Tile) -> Result<Thing, Refusal> {
        self.check_plain(tile)?;
        let survey = &self.before.survey;
        let outward = survey.way_out(&self.sheet, tile).ok_or_else(|| Reason::NoOpenEnd.at([tile]))?;
        let key = place_for_line_key(survey, &taken_tiles(&self.sheet), tile, outward)
            .ok_or_else(|| Reason::NoOpenEnd.at([tile]))?;
        let neighbour = match self.neighbour_of_twin(key, outward) {
            Some(name) => name,
            None => {
                let neighbour = self.add_neighbour(outward);
                let name = self.sheet.name(neighbour);
                let at = place_for_neighbour_label(key, outward);
                self.sheet.add(Kind::Label, [("text", name.to_uppercase().into()), ("at", at.into())]);
                name
            }
        };
        let fields = [
            ("name", self.provisional_name()),
            ("to", neighbour.into()),
            ("at", key.into()),
            ("outward", outward.into()),
            ("sections", Value::Texts(Vec::new())),
            ("usual", Value::word(Flow::Out)),
            ("key", Value::Flag(!self.sheet.has_frame())),
        ];
        Ok(self.sheet.add(Kind::Line, fields))
    }

    /// A line that ends right beside a single line is the second track to the same neighbour.
    fn neighbour_of_twin(&self, key: Tile, outward: Direction) -> Option<String> {
        let lines = self.sheet.things(Kind::Line);
        let is_beside =
            |other: Tile| (other.y - key.y).abs().max((other.x - key.x).abs()) <= ROWS_BETWEEN_PARALLEL_TRACKS;
        let runs_beside = |line: &&Thing| {
            self.sheet.direction(**line) == Some(outward)
                && self.sheet.spot(**line).map(tile_under).is_some_and(is_beside)
        };
        let neighbour = self.sheet.text(*lines.iter().find(runs_beside)?, "to")?;
        let leads_there = |line: &&Thing| self.sheet.text(**line, "to").is_some_and(|to| same_name(&to, &neighbour));
        (lines.iter().filter(leads_there).count() == 1).then_some(neighbour)
    }

    /// Adds a neighbour with a made-up name.
    pub(super) fn add_neighbour(&mut self, side: Direction) -> Thing {
        let names = if side == Direction::West { WESTERN_NEIGHBOURS } else { EASTERN_NEIGHBOURS };
        let spelled =
            |number: usize| names.get(number - 1).map_or(format!("{} {number}", names[0]), |name| name.to_string());
        let name = TakenNames::of(&self.sheet).take(spelled);
        self.sheet.add(Kind::Neighbour, [("name", name.into())])
    }

    fn place_level_crossing(&mut self, tile: Tile) -> Result<Thing, Refusal> {
        self.check_desk(tile)?;
        self.check_plain(tile)?;
        self.check_free(tile, None)?;
        Ok(self.sheet.add(Kind::LevelCrossing, [("name", self.provisional_name()), ("at", tile.into())]))
    }

    fn place_joint(&mut self, tile: Tile) -> Result<Thing, Refusal> {
        if self.before.survey.mosaic.arms(tile, Direction::East).next().is_none() {
            return Err(Reason::NoTrack.at([tile]));
        }
        let existing = self.sheet.find_on([Kind::Joint], tile);
        Ok(existing.unwrap_or_else(|| self.sheet.add(Kind::Joint, [("at", tile.into())])))
    }

    fn swap_slip_and_crossing(&mut self, tile: Tile) -> Result<Thing, Refusal> {
        if self.before.survey.mosaic.shape(tile) != Some(TileShape::Cross) {
            return Err(Reason::NotACrossing.at([tile]));
        }
        let old = self.sheet.find_on(Kind::JUNCTIONS, tile);
        let name = self.provisional_name();
        let kind = if old.is_some_and(|old| old.kind == Kind::Crossing) { Kind::Points } else { Kind::Crossing };
        if let Some(old) = old {
            self.sheet.remove(old);
        }
        Ok(self.sheet.add(kind, [("name", name), ("at", tile.into())]))
    }
}
