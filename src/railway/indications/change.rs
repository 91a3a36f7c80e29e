//! The difference between two moments of the desk. A recording is a list of these.

use index_vec::Idx;
use serde::{Deserialize, Serialize};

use super::Indications;
use super::diagram::{DwarfShown, KeyShown, Lamp, LineShown, PointsShown, SectionShown, SignalShown};
use super::instruments::{DeskShown, StripLine};
use super::level_crossing::CrossingShown;
use super::refusal::Refusal;
use super::routes::RouteShown;
use crate::layout::{
    DwarfId, KeyId, LevelCrossingId, LineId, PointsId, SectionId, SignalId, Table, WindowId, drop_unknown_entries,
};

/// One part of the [`Indications`], with its new value.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum IndicationChange {
    Signal(SignalId, SignalShown),
    Dwarf(DwarfId, DwarfShown),
    Points(PointsId, PointsShown),
    Section(SectionId, SectionShown),
    Line(LineId, LineShown),
    Crossing(LevelCrossingId, CrossingShown),
    Key(KeyId, KeyShown),
    Window(WindowId, Lamp),
    Desk(DeskShown),
    Routes(#[serde(deserialize_with = "drop_unknown_entries")] Vec<RouteShown>),
    Refusal(Option<Refusal>),
    /// The printer's strip keeps this many of its lines, and gets these after them.
    Strip(usize, #[serde(deserialize_with = "drop_unknown_entries")] Vec<StripLine>),
}

impl Indications {
    /// The changes that make `before` into this. Without a `before`, that is everything.
    pub fn changes_since(&self, before: Option<&Self>) -> Vec<IndicationChange> {
        // Every field is named, so that a new one does not compile until it is compared here.
        let Self { signals, dwarfs, points, sections, lines, crossings, keys, windows, desk, routes, printer, refusal } =
            self;
        let mut changes = Vec::new();

        compare_tables(before.map(|old| &old.signals), signals, IndicationChange::Signal, &mut changes);
        compare_tables(before.map(|old| &old.dwarfs), dwarfs, IndicationChange::Dwarf, &mut changes);
        compare_tables(before.map(|old| &old.points), points, IndicationChange::Points, &mut changes);
        compare_tables(before.map(|old| &old.sections), sections, IndicationChange::Section, &mut changes);
        compare_tables(before.map(|old| &old.lines), lines, IndicationChange::Line, &mut changes);
        compare_tables(before.map(|old| &old.crossings), crossings, IndicationChange::Crossing, &mut changes);
        compare_tables(before.map(|old| &old.keys), keys, IndicationChange::Key, &mut changes);
        compare_tables(before.map(|old| &old.windows), windows, IndicationChange::Window, &mut changes);

        if before.is_none_or(|old| old.desk != *desk) {
            changes.push(IndicationChange::Desk(*desk));
        }
        if before.is_none_or(|old| old.routes != *routes) {
            changes.push(IndicationChange::Routes(routes.clone()));
        }
        if before.is_none_or(|old| old.refusal != *refusal) {
            changes.push(IndicationChange::Refusal(refusal.clone()));
        }

        let old_strip = before.map_or(&[][..], |old| &old.printer);
        if old_strip != printer {
            let kept = old_strip.iter().zip(printer).take_while(|(old, new)| old == new).count();
            changes.push(IndicationChange::Strip(kept, printer[kept..].to_vec()));
        }
        changes
    }

    pub fn apply(&mut self, change: &IndicationChange) {
        match change {
            IndicationChange::Signal(signal, shown) => self.signals[*signal] = *shown,
            IndicationChange::Dwarf(dwarf, shown) => self.dwarfs[*dwarf] = *shown,
            IndicationChange::Points(points, shown) => self.points[*points] = *shown,
            IndicationChange::Section(section, shown) => self.sections[*section] = *shown,
            IndicationChange::Line(line, shown) => self.lines[*line] = *shown,
            IndicationChange::Crossing(crossing, shown) => self.crossings[*crossing] = *shown,
            IndicationChange::Key(key, shown) => self.keys[*key] = *shown,
            IndicationChange::Window(window, lamp) => self.windows[*window] = *lamp,
            IndicationChange::Desk(desk) => self.desk = *desk,
            IndicationChange::Routes(routes) => self.routes.clone_from(routes),
            IndicationChange::Refusal(refusal) => self.refusal.clone_from(refusal),
            IndicationChange::Strip(kept, new_lines) => {
                self.printer.truncate(*kept);
                self.printer.extend_from_slice(new_lines);
            }
        }
    }
}

/// Adds a change for each entry that is not as it was before.
fn compare_tables<Id: Idx, Shown: Copy + PartialEq>(
    before: Option<&Table<Id, Shown>>,
    now: &Table<Id, Shown>,
    change: impl Fn(Id, Shown) -> IndicationChange,
    changes: &mut Vec<IndicationChange>,
) {
    for (id, &shown) in now.iter_enumerated() {
        if before.is_none_or(|before| before[id] != shown) {
            changes.push(change(id, shown));
        }
    }
}
