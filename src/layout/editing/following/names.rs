//! Numbers tracks, lines and points, and calls signals after them. A pinned name stays, and the others keep clear of it.
//!
//! ```text
//!                              B2 ◄      2      ► C2
//!                            ┌───────────────────────┐
//!  ── 110 ── 10 ──► A ───────┴───────────────────────┴─────── D ◄── 20 ──
//!                           W1 B1 ◄      1      ► C1 W2
//! ```

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use crate::base::same_name;
use crate::layout::Direction;
use crate::layout::editing::pins::Pins;
use crate::layout::editing::references::{NameField, TakenNames, rename};
use crate::layout::editing::sheet::Sheet;
use crate::layout::editing::survey::{End, Stretch, Survey};
use crate::layout::editing::things::{Kind, Thing};

/// The tracks that merely lead from one part of the station to another are numbered from here on.
const FIRST_CONNECTING_TRACK: usize = 51;
/// A longer name is not built into another, which would then be over the limit.
const MAX_BORROWED_CHARACTERS: usize = 30;

/// Works out all names that are not pinned.
struct Namer<'a> {
    sheet: &'a Sheet,
    survey: &'a Survey,
    /// The fields that are still to be named.
    open: BTreeSet<NameField>,
    taken: TakenNames,
    given: BTreeMap<NameField, String>,
}

pub(in crate::layout::editing) fn give_names(sheet: &mut Sheet, survey: &Survey, pins: &Pins) {
    let follows = |field: &NameField| {
        let is_named_by_track = !matches!(field.thing.kind, Kind::Neighbour | Kind::Key | Kind::Window);
        is_named_by_track && !pins.is_pinned(sheet, field.thing, field.key)
    };
    let open: BTreeSet<NameField> = NameField::all(sheet).into_iter().filter(follows).collect();
    if open.is_empty() {
        return;
    }

    let mut namer = Namer { sheet, survey, taken: TakenNames::without(sheet, &open), open, given: BTreeMap::new() };
    namer.name_lines();
    namer.name_tracks();
    namer.number_from_the_west(Kind::Points, "W");
    namer.number_from_the_west(Kind::Crossing, "X");
    namer.number_from_the_west(Kind::LevelCrossing, "BUE");
    namer.name_signals();
    namer.name_dwarfs();

    let changed: Vec<_> = namer.given.into_iter().filter(|(field, name)| field.name(sheet) != *name).collect();
    rename(sheet, &changed);
}

/// The labels that engrave a place's name in capitals.
pub(in crate::layout::editing) fn labels_of(sheet: &Sheet, place: &str) -> Vec<Thing> {
    let engraved = place.to_uppercase();
    let is_meant = |label: &Thing| sheet.text(*label, "text").as_ref() == Some(&engraved);
    sheet.things(Kind::Label).into_iter().filter(is_meant).collect()
}

impl Namer<'_> {
    fn give(&mut self, field: NameField, name: impl FnOnce(&mut TakenNames) -> String) {
        if self.open.remove(&field) {
            self.given.insert(field, name(&mut self.taken));
        }
    }

    fn name_of(&self, thing: Thing) -> String {
        let name = self.given.get(&NameField::of(thing)).cloned().unwrap_or_else(|| self.sheet.name(thing));
        name.chars().take(MAX_BORROWED_CHARACTERS).collect()
    }

    fn number_from_the_west(&mut self, kind: Kind, prefix: &str) {
        let mut things = self.sheet.things(kind);
        things.sort_by_key(|thing| self.sheet.tile(*thing));
        for thing in things {
            self.give(NameField::of(thing), |taken| taken.take(|number| format!("{prefix}{number}")));
        }
    }

    /// Lines are 10, 20 and so on. The section next to the station has its line's name, and those beyond 110, 210.
    fn name_lines(&mut self) {
        let mut lines = self.sheet.things(Kind::Line);
        lines.sort_by_key(|line| (self.sheet.direction(*line), self.sheet.tile(*line).map(|tile| Reverse(tile.y))));
        for line in lines {
            self.give(NameField::of(line), |taken| taken.take(|number| format!("{number}0")));
            let name = self.name_of(line);
            let course = self.survey.course_of(self.sheet, line);
            let sections = course.into_iter().filter_map(|index| self.survey.stretches[index].section());
            for (count, section) in sections.enumerate() {
                let can_share_name = count == 0 && !self.is_name_of_section(&name);
                let own_name = |taken: &mut TakenNames| taken.take(|number| format!("{number}{name}"));
                self.give(NameField::of(section), |taken| if can_share_name { name.clone() } else { own_name(taken) });
            }
        }
    }

    fn is_name_of_section(&self, name: &str) -> bool {
        let sections = self.sheet.things_of([Kind::Track, Kind::Section, Kind::Points, Kind::Crossing]);
        let mut settled = sections.into_iter().filter(|section| !self.open.contains(&NameField::of(*section)));
        settled.any(|section| same_name(&self.name_of(section), name))
    }

    /// The tracks of the station are numbered from the bottom row up, those with a platform first.
    fn name_tracks(&mut self) {
        let mut sections = self.sheet.things_of(Kind::SECTIONS);
        sections.sort_by_key(|section| {
            let place = self.sheet.tile(*section).map(|tile| (Reverse(tile.y), tile.x));
            (!self.sheet.flag(*section, "platform"), place)
        });
        for section in sections {
            let is_connecting = self.survey.stretch_of(self.sheet, section).is_none_or(|own| self.is_connecting(own));
            let first = if is_connecting { FIRST_CONNECTING_TRACK } else { 1 };
            self.give(NameField::of(section), |taken| taken.take(|number| (first + number - 1).to_string()));
        }
    }

    fn is_connecting(&self, stretch: &Stretch) -> bool {
        let is_for_trains = |section| self.sheet.flag(section, "platform") || self.sheet.flag(section, "stabling");
        let is_closed = |side: Direction| {
            self.survey.is_guarded(stretch.last(side), side) || matches!(stretch.ends[side], End::OfTrack | End::Leg(_))
        };
        !stretch.section().is_some_and(is_for_trains) && !Direction::BOTH.into_iter().all(is_closed)
    }

    /// The name of the section in which trains or vehicles wait for a signal or dwarf.
    fn track_before(&self, signal: Thing) -> Option<String> {
        Some(self.name_of(self.survey.stretch_of(self.sheet, signal)?.section()?))
    }

    /// Entry signals are A from the west and D from the east, with their line's name where there are several. The
    /// others are B towards the west and C towards the east, with their track's name.
    fn name_signals(&mut self) {
        let signals = self.sheet.things(Kind::Signal);
        let is_entry = |signal: &Thing| self.survey.is_entry_signal(self.sheet, *signal);
        let entries: Vec<Thing> = signals.iter().copied().filter(is_entry).collect();
        for signal in signals {
            let facing = self.sheet.direction(signal);
            let is_eastbound = facing == Some(Direction::East);
            let is_entry = entries.contains(&signal);
            let letter = match (is_entry, is_eastbound) {
                (true, true) => "A",
                (false, false) => "B",
                (false, true) => "C",
                (true, false) => "D",
            };
            let is_alone =
                is_entry && entries.iter().filter(|entry| self.sheet.direction(**entry) == facing).count() == 1;
            let track = self.track_before(signal).filter(|_| !is_alone).unwrap_or_default();
            self.give(NameField::of(signal), |taken| taken.take_like(&format!("{letter}{track}")));
        }
    }

    /// A dwarf has its track's name, with A where it faces east and B where it faces west.
    fn name_dwarfs(&mut self) {
        for thing in self.sheet.things_of(Kind::SIGNALS) {
            let field = NameField { thing, key: if thing.kind == Kind::Signal { "dwarf" } else { "name" } };
            let letter = if self.sheet.direction(thing) == Some(Direction::East) { "A" } else { "B" };
            match self.track_before(thing) {
                Some(track) => self.give(field, |taken| taken.take_like(&format!("{track}{letter}"))),
                None => self.give(field, |taken| taken.take(|number| format!("Z{number}{letter}"))),
            }
        }
    }
}
