//! Inserts and removes columns and rows. All that has a place moves along, and the track keeps every connection.
//!
//! Level track simply gets longer. A diagonal that a new column cuts gets a level tile, on the side away from any
//! junction. A diagonal that a new row cuts can only get longer if a column is inserted there too.

use std::collections::BTreeSet;

use super::Work;
use crate::layout::editing::mosaic::Mosaic;
use crate::layout::editing::places::{are_adjacent, shifted, tile_under};
use crate::layout::editing::refusal::{Reason, Refusal};
use crate::layout::editing::sheet::{FramePart, Path};
use crate::layout::editing::things::{Kind, Thing};
use crate::layout::{Direction, Spot, Tile};

/// The columns and the row before which others are inserted, or which are removed.
struct Cuts {
    columns: BTreeSet<i32>,
    row: Option<i32>,
}

impl Cuts {
    /// How many of the cuts lie at or before a tile.
    fn count_at(&self, tile: Tile) -> Tile {
        let is_past_row = self.row.is_some_and(|row| row <= tile.y);
        Tile { x: self.columns.range(..=tile.x).count() as i32, y: is_past_row.into() }
    }

    fn total(&self) -> Tile {
        self.count_at(Tile { x: i32::MAX, y: i32::MAX })
    }

    fn after_inserting(&self, spot: Spot) -> Spot {
        let count = Spot::from(self.count_at(tile_under(spot)));
        spot.shifted(count.x, count.y)
    }

    /// What lies on a removed column or row stays where it is.
    fn after_removing(&self, spot: Spot) -> Spot {
        let count = Spot::from(self.count_at(shifted(tile_under(spot), -1, -1)));
        spot.shifted(-count.x, -count.y)
    }

    fn removes(&self, tile: Tile) -> bool {
        self.columns.contains(&tile.x) || self.row == Some(tile.y)
    }
}

impl Work<'_> {
    pub(super) fn insert_column(&mut self, column: i32) -> Result<(), Refusal> {
        check_within(column, self.sheet.size().x + 1)?;
        self.insert(&Cuts { columns: BTreeSet::from([column]), row: None })
    }

    pub(super) fn insert_row(&mut self, row: i32) -> Result<(), Refusal> {
        check_within(row, self.sheet.size().y + 1)?;
        let cut = self.before.survey.mosaic.pieces().filter(|[west, east]| (west.y < row) != (east.y < row));
        self.insert(&Cuts { columns: cut.map(|[_west, east]| east.x).collect(), row: Some(row) })
    }

    pub(super) fn remove_column(&mut self, column: i32) -> Result<(), Refusal> {
        check_within(column, self.sheet.size().x)?;
        self.remove(&Cuts { columns: BTreeSet::from([column]), row: None })
    }

    /// The diagonals through the row lose a column each.
    pub(super) fn remove_row(&mut self, row: i32) -> Result<(), Refusal> {
        check_within(row, self.sheet.size().y)?;
        let mosaic = &self.before.survey.mosaic;
        let level: Vec<Tile> =
            mosaic.pieces().filter(|piece| piece.iter().all(|tile| tile.y == row)).flatten().collect();
        if !level.is_empty() {
            return Err(Reason::NotEmpty.at(level));
        }
        let columns = mosaic.tiles().filter(|tile| tile.y == row).map(|tile| tile.x).collect();
        self.remove(&Cuts { columns, row: Some(row) })
    }

    fn insert(&mut self, cuts: &Cuts) -> Result<(), Refusal> {
        self.keep_new_tiles_in_sections(cuts)?;
        let paths =
            self.stretched_paths(cuts, Direction::West).or_else(|_| self.stretched_paths(cuts, Direction::East))?;
        self.move_all(|spot| cuts.after_inserting(spot));
        self.sheet.rewrite_runs(|index, _path| vec![paths[index].clone()]);
        self.keeps_shape = true;
        self.resize(shifted(self.sheet.size(), cuts.total().x, cuts.total().y))
    }

    /// A new tile between two boundaries would belong to no section. A joint can give way, and a signal cannot.
    fn keep_new_tiles_in_sections(&mut self, cuts: &Cuts) -> Result<(), Refusal> {
        let survey = &self.before.survey;
        let is_cut_before_signal =
            |[_, east]: &[Tile; 2]| cuts.columns.contains(&east.x) && survey.is_guarded(*east, Direction::West);
        for [west, east] in survey.mosaic.pieces().filter(is_cut_before_signal) {
            let joint = self.sheet.find_on([Kind::Joint], west);
            if survey.is_guarded(west, Direction::East) || (joint.is_some() && !survey.mosaic.is_plain(west)) {
                return Err(Reason::TrackCannotStretch.at([west, east]));
            }
            if let Some(needless_joint) = joint {
                self.sheet.remove(needless_joint);
            }
        }
        Ok(())
    }

    /// The paths after an insertion. Where a diagonal is free to keep its slope on either side, it does on `preferred`.
    fn stretched_paths(&self, cuts: &Cuts, preferred: Direction) -> Result<Vec<Path>, Refusal> {
        let mosaic = &self.before.survey.mosaic;
        let moved = |tile: Tile| tile_under(cuts.after_inserting(tile.into()));
        let filling = |west: Tile, east: Tile| {
            let keeps_west = !mosaic.is_plain(west) || (mosaic.is_plain(east) && preferred == Direction::West);
            let is_steep = (moved(east).y - moved(west).y).abs() == 2;
            shifted(moved(west), 1, if keeps_west || is_steep { east.y - west.y } else { 0 })
        };

        let mut paths = Vec::new();
        for old in self.sheet.paths() {
            let mut path = Path::from_iter(old.first().copied().map(moved));
            for &[from, to] in old.array_windows() {
                if are_adjacent(from, to) && !are_adjacent(moved(from), moved(to)) {
                    path.push(filling(from.min(to), from.max(to)));
                }
                path.push(moved(to));
            }
            paths.push(path);
        }
        self.check_same_junctions(&paths, |tile| Some(moved(tile)))?;
        Ok(paths)
    }

    /// Checks that new paths have the old junctions with the old slopes and no others, and no new ends.
    fn check_same_junctions(&self, paths: &[Path], moved: impl Fn(Tile) -> Option<Tile>) -> Result<(), Refusal> {
        let old = Mosaic::of_paths(&self.before.sheet.paths());
        let new = Mosaic::of_paths(paths);
        let has_changed = |tile: &Tile| {
            let Some(image) = moved(*tile) else { return false };
            let has_lost_arm = |side| {
                let goes_on = old.arms(*tile, side).any(|next| moved(next).is_some() || !old.ends_at(next, side));
                goes_on && new.arms(image, side).next().is_none()
            };
            if old.is_plain(*tile) {
                !new.is_plain(image) || Direction::BOTH.into_iter().any(has_lost_arm)
            } else {
                old.slopes(*tile) != new.slopes(image)
            }
        };
        let changed: Vec<Tile> = old.tiles().filter(has_changed).collect();
        let junctions = |mosaic: &Mosaic| mosaic.tiles().filter(|tile| !mosaic.is_plain(*tile)).count();
        let has_new_meeting = junctions(&old) != junctions(&new) || old.overlaps() < new.overlaps();
        if changed.is_empty() && !has_new_meeting {
            return Ok(());
        }
        Err(Reason::TrackCannotStretch.at(changed))
    }

    fn remove(&mut self, cuts: &Cuts) -> Result<(), Refusal> {
        self.clear_for_removal(cuts)?;
        let mosaic = Mosaic::of_paths(&self.sheet.paths());
        let moved = |tile: Tile| (!cuts.removes(tile)).then(|| tile_under(cuts.after_removing(tile.into())));
        let squeezed = |mut path: Path| {
            // A run that ends on a removed tile takes over the piece by which the next run went on from there.
            for index in [0, path.len().saturating_sub(1)] {
                if let Some(end) = path.get(index).copied().filter(|end| cuts.removes(*end)) {
                    let onward = mosaic.arms(end, Direction::East).find(|next| !path.contains(next));
                    path[index] = onward.unwrap_or(end);
                }
            }
            path.into_iter().filter_map(moved).collect::<Path>()
        };
        let paths: Vec<Path> = self.sheet.paths().into_iter().map(squeezed).collect();
        self.check_same_junctions(&paths, moved)?;

        let is_lost: Vec<bool> = paths.iter().map(|path| path.len() < 2).collect();
        self.move_all(|spot| cuts.after_removing(spot));
        self.sheet.rewrite_runs(|index, _path| if is_lost[index] { Vec::new() } else { vec![paths[index].clone()] });
        self.keeps_shape = true;
        self.resize(shifted(self.sheet.size(), -cuts.total().x, -cuts.total().y))
    }

    /// Moves to the next tile what can be on any tile of its track, and refuses where anything else is in the way.
    fn clear_for_removal(&mut self, cuts: &Cuts) -> Result<(), Refusal> {
        let mosaic = &self.before.survey.mosaic;
        let mut in_the_way: Vec<Tile> =
            mosaic.tiles().filter(|tile| cuts.removes(*tile) && !mosaic.is_plain(*tile)).collect();
        for (part, spot) in self.sheet.frame_places() {
            let tile = tile_under(spot);
            let is_removed = if part == FramePart::Road { cuts.columns.contains(&tile.x) } else { cuts.removes(tile) };
            if is_removed {
                in_the_way.push(tile);
            }
        }
        for thing in self.sheet.things_of(Kind::LISTED) {
            if let Some(tile) = self.sheet.tile(thing).filter(|tile| cuts.removes(*tile))
                && let Some(refuge) = self.refuge_from(thing, tile, cuts)
            {
                self.sheet.set(thing, "at", refuge);
            }
            in_the_way.extend(self.tiles_needed_by(thing).into_iter().filter(|tile| cuts.removes(*tile)));
        }
        if in_the_way.is_empty() { Ok(()) } else { Err(Reason::NotEmpty.at(in_the_way)) }
    }

    fn refuge_from(&self, thing: Thing, tile: Tile, cuts: &Cuts) -> Option<Tile> {
        let stretch = self.before.survey.stretch_at(tile)?;
        let is_fit = |other: &Tile| match thing.kind {
            Kind::Track | Kind::Section | Kind::Scenery => true,
            Kind::Joint => self.before.survey.mosaic.next(tile, Direction::West) == Some(*other),
            Kind::Line => self.check_free(*other, Some(thing)).is_ok(),
            _ => false,
        };
        let others = stretch.tiles.iter().copied().filter(|other| !cuts.removes(*other));
        others.filter(is_fit).min_by_key(|other| (other.x - tile.x).abs())
    }

    /// Lettering may lie across a column that goes, unless that is at the edge. A key or a signal needs its tile.
    fn tiles_needed_by(&self, thing: Thing) -> Vec<Tile> {
        let mut tiles: Vec<Tile> = self.sheet.spots(thing).into_iter().map(tile_under).collect();
        let size = self.sheet.size();
        match thing.kind {
            Kind::Label | Kind::Scenery => tiles.retain(|tile| tile.x == size.x - 1 || tile.y == size.y - 1),
            Kind::Line => tiles.truncate(1),
            Kind::Signal if self.sheet.node(thing, "dwarf").is_some() => {
                let site = self.sheet.tile(thing).zip(self.sheet.direction(thing));
                tiles.extend(site.map(|(tile, facing)| shifted(tile, -facing.sign(), 0)));
            }
            _ => {}
        }
        tiles
    }
}

fn check_within(index: i32, count: i32) -> Result<(), Refusal> {
    if (0..count).contains(&index) { Ok(()) } else { Err(Reason::NothingThere.into()) }
}
