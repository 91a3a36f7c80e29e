//! Adds group keys, windows, instruments and lettering, and checks that all keys have room.

use std::collections::BTreeMap;

use super::limits::{LETTER_HEIGHTS, WINDOW_WIDTHS};
use super::{Builder, FIELD_KEY_OFFSET, Flaw};
use crate::base::window_only;
use crate::layout::written::{KeyDef, LabelDef, WindowDef};
use crate::layout::{FittedInstrument, Instrument, KeyRole, Label, Spot, Window};

// These sizes are in tiles.
const DEFAULT_WINDOW_WIDTH: f32 = 2.8;
const DEFAULT_LETTER_HEIGHT: f32 = 0.55;

const KEYPAD_ROWS: [[u8; 5]; 2] = [[1, 2, 3, 4, 5], [6, 7, 8, 9, 0]];

impl Builder<'_> {
    pub(super) fn furnish_desk(&mut self) {
        let file = self.file;
        for def in &file.keys {
            self.add_group_key(def);
        }
        for def in &file.windows {
            self.add_window(def);
        }
        for (index, &(instrument, at)) in file.instruments.iter().enumerate() {
            self.add_instrument(index, instrument, at.into());
        }
        for (index, def) in file.labels.iter().enumerate() {
            self.add_label(index, def);
        }
        self.check_key_places();
    }

    fn add_group_key(&mut self, def: &KeyDef) {
        if def.does.needs_target() {
            self.require_targets(&def.name, &def.on);
        }
        let targets = self.resolve_targets(&def.name, def.does.target_kinds(), &def.on);

        let id = self.add_key(&def.name, KeyRole::Group(def.does), def.at);
        let key = &mut self.layout.keys[id];
        key.targets = targets;
        key.label = def.label.clone();
        key.sealed = def.sealed;
    }

    fn add_window(&mut self, def: &WindowDef) {
        let target_kinds = def.shows.target_kinds();
        if !target_kinds.is_empty() {
            self.require_targets(&def.name, &def.on);
        }
        let targets = self.resolve_targets(&def.name, target_kinds, &def.on);

        let at = Spot::from(def.at);
        let width = def.width.unwrap_or(DEFAULT_WINDOW_WIDTH);
        if !self.is_on_desk(at) || !WINDOW_WIDTHS.contains(&width) {
            return self.report_fatal_on(&def.name, Flaw::MisplacedWindow { name: def.name.clone() });
        }

        let id = self.layout.windows.push(Window {
            name: def.name.clone(),
            shows: def.shows,
            targets,
            label: window_only(def.label.clone()),
            at: window_only(at),
            colour: window_only(def.colour),
            width: window_only(width),
        });
        self.register_name(&def.name, id);
    }

    fn add_instrument(&mut self, index: usize, instrument: Instrument, at: Spot) {
        if !self.is_on_desk(at) {
            let trail = ["instruments:", &format!("{instrument:?}")];
            return self.report_fatal(&trail, Flaw::MisplacedInstrument { index });
        }
        self.layout.instruments.push(FittedInstrument { kind: instrument, at: window_only(at) });
        if instrument == Instrument::Keypad {
            self.add_keypad(at);
        }
    }

    /// The control field is at `at`, and the rows of digits are centred below it.
    fn add_keypad(&mut self, at: Spot) {
        self.add_key("ZN", KeyRole::KeypadField, at.shifted(FIELD_KEY_OFFSET, 0.0));
        for (row, digits) in KEYPAD_ROWS.into_iter().enumerate() {
            for (column, digit) in digits.into_iter().enumerate() {
                let key_at = at.shifted(column as f32 - 2.0, row as f32 + 1.0);
                self.add_key(&format!("ZIFFER{digit}"), KeyRole::Digit(digit), key_at);
            }
        }
    }

    fn add_label(&mut self, index: usize, def: &LabelDef) {
        let at = Spot::from(def.at);
        let size = def.size.unwrap_or(DEFAULT_LETTER_HEIGHT);
        if !self.is_on_desk(at) || !LETTER_HEIGHTS.contains(&size) {
            return self.report_fatal(&["labels:", &format!("\"{}", def.text)], Flaw::MisplacedLabel { index });
        }
        self.layout.labels.push(Label {
            text: window_only(def.text.clone()),
            at: window_only(at),
            size: window_only(size),
        });
    }

    /// The desk's edges are half a tile beyond the centres of its outermost tiles.
    pub(super) fn is_on_desk(&self, at: Spot) -> bool {
        let size = Spot::from(self.layout.size);
        (-0.5..size.x - 0.5).contains(&at.x) && (-0.5..size.y - 0.5).contains(&at.y)
    }

    fn check_key_places(&mut self) {
        let mut name_at: BTreeMap<HalfTile, String> = BTreeMap::new();
        for id in self.layout.keys.indices() {
            let name = self.layout.keys[id].name.clone();
            let at = self.layout.keys[id].at;
            if !self.is_on_desk(at) {
                self.report_fatal_on(&name, Flaw::KeyOffDesk { name: name.clone() });
                // Whoever draws an unfinished layout needs no place that is far off, or no number.
                self.layout.keys[id].at = Spot { x: 0.0, y: 0.0 };
                continue;
            }
            let earlier_key = name_at.insert(HalfTile::nearest_to(at), name.clone());
            if let Some(other) = earlier_key {
                self.report_fatal_on(&name, Flaw::SecondKey { name: name.clone(), other });
            }
        }
    }
}

/// A place on a grid twice as fine as the tiles. Each such place has room for one key.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct HalfTile {
    x: i32,
    y: i32,
}

impl HalfTile {
    fn nearest_to(at: Spot) -> Self {
        Self { x: (at.x * 2.0).round() as i32, y: (at.y * 2.0).round() as i32 }
    }
}
