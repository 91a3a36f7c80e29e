//! What follows from an edit by itself: points where tracks meet, sections, names, lengths, distants and group keys.
//!
//! Two rules keep this from undoing anybody's work. It reacts only to what the edit has changed, by comparing the
//! sheet with the one before. And it leaves alone what is [pinned](super::pins).
//!
//! | file | job |
//! | --- | --- |
//! | [`footing`] | removes what has lost its track, and names the points and crossings |
//! | [`sections`] | gives each stretch that needs one a section, and no stretch two |
//! | [`suggestions`] | the values that suit the track, such as lengths and distants |
//! | [`names`] | numbers tracks, lines and points, and calls signals after them |
//! | [`keys`] | the group keys that the desk needs |

mod footing;
pub(super) mod keys;
pub(super) mod names;
mod sections;
pub(super) mod suggestions;

use super::pins::Pins;
use super::references::forget_removed;
use super::sheet::Sheet;
use super::survey::Survey;
use super::things::{Kind, Thing};
use crate::base::same_name;

/// A sheet that no edit is working on, with its survey.
#[derive(Clone, Debug)]
pub(super) struct Surveyed {
    pub sheet: Sheet,
    pub survey: Survey,
}

impl Surveyed {
    pub fn new(sheet: Sheet) -> Self {
        Self { survey: Survey::of(&sheet), sheet }
    }
}

/// Brings a sheet into line with an edit that has just been made to it.
struct Follower<'a> {
    before: &'a Surveyed,
    sheet: &'a mut Sheet,
    survey: Survey,
    pins: &'a Pins,
}

/// Makes all changes that follow from the difference between `before` and `sheet`.
pub(super) fn follow(before: &Surveyed, sheet: &mut Sheet, pins: &Pins) {
    let mut follower = Follower { before, survey: Survey::of(sheet), sheet, pins };
    follower.keep_on_track();
    follower.name_junctions();
    follower.divide_into_sections();
    follower.take_suggestions();
    forget_removed(follower.sheet, &before.sheet);
    follower.drop_unused_neighbours();
    follower.fit_group_keys();
    names::give_names(follower.sheet, &follower.survey, pins);
}

impl Follower<'_> {
    fn is_new(&self, thing: Thing) -> bool {
        !self.before.sheet.has(thing)
    }

    fn has_moved(&self, thing: Thing) -> bool {
        self.sheet.tile(thing) != self.before.sheet.tile(thing)
    }

    fn survey_anew(&mut self) {
        self.survey = Survey::of(self.sheet);
    }

    /// A neighbour goes with its last line, and so does the label that the editor gave it.
    fn drop_unused_neighbours(&mut self) {
        let has_line = |sheet: &Sheet, neighbour: Thing| {
            let leads_there = |line| sheet.text(line, "to").is_some_and(|to| same_name(&to, &sheet.name(neighbour)));
            sheet.things(Kind::Line).into_iter().any(leads_there)
        };
        for neighbour in self.before.sheet.things(Kind::Neighbour) {
            if has_line(&self.before.sheet, neighbour) && !has_line(self.sheet, neighbour) {
                let labels = names::labels_of(self.sheet, &self.before.sheet.name(neighbour));
                for label in labels.into_iter().filter(|label| self.pins.is_automatic(*label)) {
                    self.sheet.remove(label);
                }
                self.sheet.remove(neighbour);
                forget_removed(self.sheet, &self.before.sheet);
            }
        }
    }
}
