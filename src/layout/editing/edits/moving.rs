//! Moves, mirrors and deletes a selection.

use std::collections::BTreeSet;

use super::Work;
use super::drawing::pieces_of;
use crate::layout::build::TileShape;
use crate::layout::editing::places::{Area, ORIGIN, shifted, tile_under};
use crate::layout::editing::references::{Renaming, SLIP_HALVES};
use crate::layout::editing::refusal::{Reason, Refusal};
use crate::layout::editing::sheet::{FramePart, Value};
use crate::layout::editing::things::{Kind, Selection, Thing};
use crate::layout::{Direction, ElementKind, FrameNotice, Notice, Spot, Tile};

/// The two ways to mirror.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flip {
    LeftRight,
    UpDown,
}

impl Work<'_> {
    /// Drops from a selection what is not there or has no place, and refuses one that is then empty.
    fn take_selection(&mut self, mut selection: Selection) -> Result<(), Refusal> {
        selection.tiles.retain(|tile| self.before.survey.mosaic.has(*tile));
        selection.things.retain(|thing| self.sheet.spot(*thing).is_some());
        if selection.is_empty() {
            return Err(Reason::NothingThere.into());
        }
        self.selection = selection;
        Ok(())
    }

    fn has_all_track(&self) -> bool {
        !self.selection.tiles.is_empty() && self.before.survey.mosaic.tiles().eq(self.selection.tiles.iter().copied())
    }

    pub(super) fn move_by(&mut self, selection: Selection, by: Tile) -> Result<(), Refusal> {
        self.take_selection(selection)?;
        self.carry(|spot| spot.shifted(by.x as f32, by.y as f32))
    }

    pub(super) fn mirror(&mut self, selection: Selection, flip: Flip) -> Result<(), Refusal> {
        self.take_selection(selection)?;
        let area = self.area_to_mirror().ok_or(Reason::NothingThere)?;
        let sums = Spot::from(shifted(area.top_left, area.bottom_right.x, area.bottom_right.y));
        if flip == Flip::UpDown {
            return self.carry(|spot| Spot { x: spot.x, y: sums.y - spot.y });
        }
        self.turn_selection_round();
        self.carry(|spot| Spot { x: sums.x - spot.x, y: spot.y })
    }

    /// The whole station is mirrored on its mosaic, or on its frame's diagram. Less than that stays within its bounds.
    fn area_to_mirror(&self) -> Option<Area> {
        if self.has_all_track() {
            let whole = Area::between(ORIGIN, shifted(self.sheet.size(), -1, -1));
            return Some(self.sheet.board().unwrap_or(whole));
        }
        let tiles = self.selection.things.iter().filter_map(|thing| self.sheet.tile(*thing));
        Area::round(self.selection.tiles.iter().copied()).or_else(|| Area::round(tiles))
    }

    /// Changes all that tells east from west, before the places are mirrored.
    fn turn_selection_round(&mut self) {
        let tiles = self.selection.tiles.clone();
        self.sheet.turn_frame_stops(|tile| tiles.contains(&tile));

        let mut halves = Renaming::within(&self.sheet);
        for thing in self.selection.things.clone() {
            self.sheet.turn_round(thing);
            match thing.kind {
                Kind::Joint if !tiles.is_empty() => self.put_joint_on_west_edge(thing),
                Kind::Link => self.swap_ends_of_link(thing),
                Kind::Window if !tiles.is_empty() => self.swap_sides_of_window(thing),
                Kind::Points if self.is_double_slip(thing) => {
                    let [east, west] = SLIP_HALVES.map(|half| self.sheet.name(thing) + half);
                    halves.add(ElementKind::Points, &east, west.clone());
                    halves.add(ElementKind::Points, &west, east);
                }
                _ => {}
            }
        }
        halves.apply(&mut self.sheet);
    }

    fn is_double_slip(&self, points: Thing) -> bool {
        self.sheet.tile(points).and_then(|tile| self.before.survey.mosaic.shape(tile)) == Some(TileShape::Cross)
    }

    /// A joint is written by the tile west of it, and after the mirroring that is the tile which is now east of it.
    fn put_joint_on_west_edge(&mut self, joint: Thing) {
        let mosaic = &self.before.survey.mosaic;
        let Some(tile) = self.sheet.tile(joint) else { return };
        // On a junction's tile the joint would part its other leg too, so it goes one tile further out.
        let new_tile = |next: Tile| if mosaic.next(next, Direction::West).is_some() { Some(next) } else { None };
        let mut new_tiles: Vec<Tile> = mosaic.arms(tile, Direction::East).filter_map(new_tile).collect();
        if new_tiles.is_empty() && mosaic.is_plain(tile) && !mosaic.ends_at(tile, Direction::East) {
            new_tiles.push(tile);
        }

        match new_tiles.split_first() {
            None => self.sheet.remove(joint),
            Some((first, others)) => {
                self.sheet.set(joint, "at", *first);
                for other in others {
                    let second = self.sheet.add(Kind::Joint, [("at", Value::from(*other))]);
                    self.selection.things.insert(second);
                }
            }
        }
    }

    fn swap_ends_of_link(&mut self, link: Thing) {
        let from = self.sheet.value(link, "from");
        self.sheet.set(link, "from", self.sheet.value(link, "to"));
        self.sheet.set(link, "to", from);
    }

    fn swap_sides_of_window(&mut self, window: Thing) {
        let other = match self.sheet.word(window, "shows") {
            Some(Notice::Frame(FrameNotice::ClearWest)) => FrameNotice::ClearEast,
            Some(Notice::Frame(FrameNotice::ClearEast)) => FrameNotice::ClearWest,
            _ => return,
        };
        self.sheet.set(window, "shows", Value::word(Notice::Frame(other)));
    }

    /// Takes the selection to new places, and keeps it selected there.
    fn carry(&mut self, to: impl Fn(Spot) -> Spot) -> Result<(), Refusal> {
        let to_tile = |tile: Tile| tile_under(to(tile.into()));
        let has_all_track = self.has_all_track();
        let tiles = std::mem::take(&mut self.selection.tiles);
        self.carry_track(&tiles, has_all_track, &to);
        self.sheet.move_frame_parts(|part, spot| match part {
            FramePart::Stop if tiles.contains(&tile_under(spot)) => to(spot),
            FramePart::Road if has_all_track => to(spot),
            _ => spot,
        });

        for thing in self.selection.things.clone() {
            if let Some(tile) = self.sheet.tile(thing).filter(|tile| !tiles.contains(tile) && to_tile(*tile) != *tile) {
                self.check_site(thing, to_tile(tile))?;
                self.pins.pin(thing, "at");
            }
            self.sheet.move_thing(thing, &to);
        }
        if tiles.is_empty() {
            self.check_room_for_keys()?;
        }

        let on_track = |thing: &Thing| thing.kind.needs_plain_track() || Kind::JUNCTIONS.contains(&thing.kind);
        let mut things_on_track = self.sheet.things_of(Kind::LISTED).into_iter().filter(on_track);
        self.keeps_shape = has_all_track && things_on_track.all(|thing| self.selection.things.contains(&thing));
        self.selection.tiles = tiles.into_iter().map(to_tile).collect();
        Ok(())
    }

    fn check_room_for_keys(&self) -> Result<(), Refusal> {
        let has_key =
            |thing: &&Thing| matches!(thing.kind, Kind::Signal | Kind::Dwarf | Kind::LevelCrossing | Kind::Key);
        for &thing in self.selection.things.iter().filter(has_key) {
            if let Some(tile) = self.sheet.tile(thing).filter(|tile| Some(*tile) != self.before.sheet.tile(thing)) {
                self.check_free(tile, Some(thing))?;
            }
        }
        Ok(())
    }

    /// A run that is partly selected is cut at the edge of the selection. Its pieces keep its place in the list.
    fn carry_track(&mut self, tiles: &BTreeSet<Tile>, has_all_track: bool, to: impl Fn(Spot) -> Spot) {
        let is_inside = |from: Tile, to: Tile| tiles.contains(&from) && tiles.contains(&to);
        let mut ends = Vec::new();
        self.sheet.rewrite_runs(|_index, path| {
            let mut moved = pieces_of(path, is_inside);
            if moved.is_empty() {
                return vec![path.clone()];
            }
            for piece in &mut moved {
                *piece = piece.iter().map(|tile| tile_under(to((*tile).into()))).collect();
                if piece.first() > piece.last() {
                    piece.reverse();
                }
                ends.extend([piece[0], piece[piece.len() - 1]]);
            }
            [pieces_of(path, |from, to| !is_inside(from, to)), moved].concat()
        });
        if !has_all_track {
            self.join_runs_at(ends);
        }
    }

    pub(super) fn delete(&mut self, selection: &Selection) -> Result<(), Refusal> {
        let things =
            selection.things.iter().filter(|thing| Kind::LISTED.contains(&thing.kind) && self.sheet.has(**thing));
        let things: Vec<Thing> = things.copied().collect();
        if things.is_empty() && selection.tiles.is_empty() {
            return Err(Reason::NothingThere.into());
        }

        let tiles = &selection.tiles;
        let mosaic = &self.before.survey.mosaic;
        let is_lone = |tile: Tile| tiles.contains(&tile) && !mosaic.neighbours(tile).any(|next| tiles.contains(&next));
        self.take_up(|from, to| (tiles.contains(&from) && tiles.contains(&to)) || is_lone(from) || is_lone(to));
        for thing in things {
            let stands_on_track = self.sheet.tile(thing).is_some_and(|tile| tiles.contains(&tile));
            // A section goes only with the last of its track, and points with the meeting of theirs.
            let follows_track = Kind::SECTIONS.contains(&thing.kind) || Kind::JUNCTIONS.contains(&thing.kind);
            if stands_on_track && follows_track {
                continue;
            }
            if Kind::JUNCTIONS.contains(&thing.kind) {
                self.part_tracks_at(thing);
            }
            self.sheet.remove(thing);
        }
        Ok(())
    }

    /// Deleting points takes up their diverging leg, since they would otherwise be back at once.
    fn part_tracks_at(&mut self, junction: Thing) {
        let mosaic = &self.before.survey.mosaic;
        let Some(tile) = self.sheet.tile(junction) else { return };
        let has_namesake = |other: &Thing| *other != junction && self.sheet.tile(*other) == Some(tile);
        let is_fit = mosaic.shape(tile) != Some(TileShape::Fork) || junction.kind == Kind::Points;
        if mosaic.is_plain(tile) || !is_fit || self.sheet.things_of(Kind::JUNCTIONS).iter().any(has_namesake) {
            return;
        }
        let arms = mosaic.arms(tile, Direction::West);
        let ways = arms.flat_map(|west| mosaic.arms(tile, Direction::East).map(move |east| [west, east]));
        let bend = |[west, east]: &[Tile; 2]| ((west.y + east.y - 2 * tile.y).abs(), (west.y - east.y).abs());
        let straightest = ways.min_by_key(bend).map_or(Vec::new(), Vec::from);
        let is_other_arm = |one: Tile, other: Tile| one == tile && !straightest.contains(&other);
        self.take_up(|from, to| is_other_arm(from, to) || is_other_arm(to, from));
    }
}
