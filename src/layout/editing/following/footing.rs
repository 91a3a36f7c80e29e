//! Removes what has lost its track, and lets points and crossings come and go where tracks meet and part.

use std::collections::BTreeSet;

use super::Follower;
use crate::layout::Tile;
use crate::layout::build::TileShape;
use crate::layout::editing::mosaic::Mosaic;
use crate::layout::editing::references::TakenNames;
use crate::layout::editing::sheet::Value;
use crate::layout::editing::things::{Kind, Thing};

impl Follower<'_> {
    pub(super) fn keep_on_track(&mut self) {
        let mut has_changed = false;
        let kinds = [Kind::Signal, Kind::Dwarf, Kind::Joint, Kind::Link, Kind::Line, Kind::LevelCrossing];
        for thing in self.sheet.things_of(kinds) {
            if !self.has_lost_track(thing) {
                continue;
            }
            has_changed = true;
            match self.refuge_of(thing) {
                Some(tile) => self.sheet.set(thing, "at", tile),
                None => self.sheet.remove(thing),
            }
        }
        if has_changed {
            self.survey_anew();
        }
    }

    fn has_lost_track(&self, thing: Thing) -> bool {
        let keys: &[&str] = if thing.kind == Kind::Link { &["from", "to"] } else { &["at"] };
        keys.iter().any(|key| {
            let had_track =
                self.before.sheet.tile_in(thing, key).is_some_and(|tile| self.before.survey.mosaic.has(tile));
            had_track && self.sheet.tile_in(thing, key).is_some_and(|tile| !self.survey.mosaic.has(tile))
        })
    }

    /// Where a line can have its key, or a road begin, now that its tile is bare.
    fn refuge_of(&self, thing: Thing) -> Option<Tile> {
        let is_plain = |tile: &Tile| self.survey.mosaic.is_plain(*tile);
        match thing.kind {
            Kind::Line => {
                let outward = self.sheet.direction(thing)?;
                let former = self.before.survey.stretch_of(&self.before.sheet, thing)?;
                let is_free = |tile: &Tile| self.sheet.find_on(Kind::SIGNALS, *tile).is_none();
                let tiles = former.tiles.iter().copied().filter(is_plain).filter(is_free);
                tiles.max_by_key(|tile| tile.x * outward.sign())
            }
            Kind::LevelCrossing => self.sheet.tile_in(thing, "to").filter(is_plain),
            _ => None,
        }
    }

    pub(super) fn name_junctions(&mut self) {
        let mut named = BTreeSet::new();
        for junction in self.sheet.things_of(Kind::JUNCTIONS) {
            let Some(tile) = self.sheet.tile(junction) else { continue };
            let mosaic = &self.survey.mosaic;
            // A tangle is on its way to being mended, and its points may well be wanted again.
            let fits = fits_track(mosaic, junction.kind, tile) || mosaic.shape(tile) == Some(TileShape::Tangle);
            let is_concerned =
                self.has_moved(junction) || self.before.survey.mosaic.slopes(tile) != mosaic.slopes(tile);
            if !(fits && named.insert(tile)) && is_concerned {
                self.sheet.remove(junction);
            }
        }

        let mosaic = &self.survey.mosaic;
        let is_unnamed = |tile: &Tile| fits_track(mosaic, Kind::Points, *tile) && !named.contains(tile);
        for tile in mosaic.tiles().filter(is_unnamed) {
            // Two diagonals cross without a way between them, as in a scissors crossover.
            let is_crossing = fits_track(mosaic, Kind::Crossing, tile) && !mosaic.has_level_way(tile);
            let kind = if is_crossing { Kind::Crossing } else { Kind::Points };
            let name = TakenNames::of(self.sheet).take_provisional();
            self.sheet.add(kind, [("name", Value::from(name)), ("at", tile.into())]);
        }
    }
}

fn fits_track(mosaic: &Mosaic, junction: Kind, tile: Tile) -> bool {
    match mosaic.shape(tile) {
        Some(TileShape::Cross) => true,
        Some(TileShape::Fork) => junction == Kind::Points,
        _ => false,
    }
}
