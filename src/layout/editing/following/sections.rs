//! Gives each stretch that needs one a section, and no stretch two.

use super::Follower;
use super::suggestions::SHORT_TRACK_METRES;
use crate::layout::editing::references::TakenNames;
use crate::layout::editing::sheet::Value;
use crate::layout::editing::survey::{End, Stretch, Survey};
use crate::layout::editing::things::{Kind, Thing};
use crate::layout::{Direction, Tile};

/// A stretch beside points is a track in its own right once it has this many level tiles.
const TILES_OF_A_TRACK: usize = 4;

impl Follower<'_> {
    pub(super) fn divide_into_sections(&mut self) {
        self.rehouse_sections();
        self.part_sections();
        self.drop_needless_sections();
        self.add_missing_sections();
        self.survey.note_sections(self.sheet);
        self.survey.note_lines(self.sheet);
    }

    /// The tiles that a section had before the edit.
    fn former_tiles(&self, section: Thing) -> &[Tile] {
        let former = self.before.survey.stretch_of(&self.before.sheet, section);
        former.filter(|_| !self.has_moved(section)).map_or(&[], |stretch| &stretch.tiles)
    }

    /// Moves a section to the largest part of its former track that no other has. Returns whether there is any.
    fn rehouse(&mut self, section: Thing, is_fit: impl Fn(&Survey, &Stretch) -> bool) -> bool {
        let stretches = self.former_tiles(section).iter().filter_map(|tile| self.survey.stretch_at(*tile));
        let free = stretches.filter(|stretch| stretch.sections.is_empty() && is_fit(&self.survey, stretch));
        let Some(home) = free.max_by_key(|stretch| stretch.tiles.len()) else { return false };
        self.sheet.set(section, "at", home.middle());
        self.survey.note_sections(self.sheet);
        true
    }

    fn remove_section(&mut self, section: Thing) {
        self.sheet.remove(section);
        self.survey.note_sections(self.sheet);
    }

    /// Looks after the sections whose own tile is bare now, or has become a junction.
    fn rehouse_sections(&mut self) {
        for section in self.sheet.things_of(Kind::SECTIONS) {
            let had_home = self.before.survey.stretch_of(&self.before.sheet, section).is_some() || self.is_new(section);
            let has_home = self.survey.stretch_of(self.sheet, section).is_some();
            if had_home && !has_home && !self.rehouse(section, |_, _| true) {
                self.remove_section(section);
            }

            // Where a signal has cut a section's tile off towards some points, the section stays behind the signal.
            let home = self.survey.stretch_of(self.sheet, section);
            if home.is_some_and(|stretch| stretch.touches_junction() && stretch.line.is_none()) {
                self.rehouse(section, |_, stretch| !stretch.touches_junction() && stretch.line.is_none());
            }
        }
    }

    /// Looks after the stretches that have come to hold several sections.
    fn part_sections(&mut self) {
        let joints = self.sheet.things(Kind::Joint).len();
        for index in 0..self.survey.stretches.len() {
            let mut sections = self.survey.stretches[index].sections.clone();
            if sections.len() < 2 || self.overlapped_before(&sections) {
                continue;
            }
            // A section whose signal has been moved past its tile follows the rest of its track.
            for section in sections {
                if self.survey.stretches[index].sections.len() > 1 {
                    self.rehouse(section, |_, stretch| !stretch.touches_junction());
                }
            }

            sections = self.survey.stretches[index].sections.clone();
            sections.sort_by_key(|section| self.pins.is_automatic(*section));
            for &section in sections.iter().skip(1).filter(|section| self.pins.is_automatic(**section)) {
                self.remove_section(section);
            }
            self.part_by_joints(index);
        }
        if self.sheet.things(Kind::Joint).len() != joints {
            self.survey_anew();
        }
    }

    fn overlapped_before(&self, sections: &[Thing]) -> bool {
        let former = self.before.survey.stretch_of(&self.before.sheet, sections[0]);
        former.is_some_and(|stretch| stretch.sections == sections)
    }

    /// Keeps the user's sections apart, where their boundary was. Where the user removed that very joint, they merge.
    fn part_by_joints(&mut self, index: usize) {
        let stretch = self.survey.stretches[index].clone();
        let position = |tile: Option<Tile>| stretch.tiles.iter().position(|own| Some(*own) == tile);
        let mut sections: Vec<_> = stretch
            .sections
            .iter()
            .filter_map(|section| Some((position(self.sheet.tile(*section))?, *section)))
            .collect();
        sections.sort();

        for &[(west_position, west), (east_position, east)] in sections.array_windows() {
            let former_end = position(self.former_tiles(west).last().copied());
            let is_between = |position: &usize| (west_position..east_position).contains(position);
            let tile = stretch.tiles[former_end.filter(is_between).unwrap_or(west_position)];
            let was_joint = self.before.sheet.find_on([Kind::Joint], tile).is_some();
            if was_joint || west_position == east_position {
                self.remove_section(west.max(east));
            } else {
                self.sheet.add(Kind::Joint, [("at", tile.into())]);
            }
        }
    }

    fn drop_needless_sections(&mut self) {
        for index in 0..self.survey.stretches.len() {
            let stretch = &self.survey.stretches[index];
            if let Some(section) = stretch.section().filter(|section| self.pins.is_automatic(*section))
                && !deserves_section(&self.survey, stretch)
                && !self.rehouse(section, deserves_section)
            {
                self.remove_section(section);
            }
        }
    }

    fn add_missing_sections(&mut self) {
        let is_bare = |stretch: &&Stretch| stretch.sections.is_empty() && self.needs_new_section(stretch);
        let homes: Vec<Tile> = self.survey.stretches.iter().filter(is_bare).map(Stretch::middle).collect();
        if homes.is_empty() {
            return;
        }
        let mut names = TakenNames::of(self.sheet);
        for tile in homes {
            let name = Value::from(names.take_provisional());
            self.sheet.add(Kind::Track, [("name", name), ("at", tile.into()), ("length", SHORT_TRACK_METRES.into())]);
        }
    }

    /// Track that somebody has left or given to the points, although it could have a section, stays theirs.
    fn needs_new_section(&self, stretch: &Stretch) -> bool {
        let before = &self.before.survey;
        let was_left = |tile: &Tile| {
            let former = before.stretch_at(*tile).filter(|former| former.line == stretch.line);
            former.is_some_and(|former| former.sections.is_empty() && deserves_section(before, former))
        };
        let has_lost_section = |former: &Stretch| former.tiles == stretch.tiles && former.section().is_some();
        let is_declined = stretch.line.is_none() && before.stretch_at(stretch.middle()).is_some_and(has_lost_section);
        let is_wanted = deserves_section(&self.survey, stretch) && !stretch.tiles.iter().any(was_left) && !is_declined;
        is_wanted || !stretch.touches_junction()
    }
}

/// Whether a stretch is more than the track round some points.
fn deserves_section(survey: &Survey, stretch: &Stretch) -> bool {
    let level_tiles = stretch.tiles.iter().filter(|tile| survey.mosaic.is_level(**tile)).count();
    let lies_before_toe = Direction::BOTH.into_iter().any(|side| matches!(stretch.ends[side], End::Toe(_)));
    !stretch.touches_junction() || stretch.line.is_some() || (level_tiles >= TILES_OF_A_TRACK && !lies_before_toe)
}
