//! Group keys, windows, instruments and lettering.

use std::collections::BTreeMap;

use super::Builder;
use crate::layout::{Element, Instrument, Kind, Label, Role, Spot, Window};

const LETTER_SIZE: f32 = 0.55;
const WINDOW_WIDTH: f32 = 2.8;

impl Builder<'_> {
    pub(super) fn furnish_desk(&mut self) {
        let file = self.file;
        for def in &file.keys {
            let on = self.targets(&def.name, def.does.targets(), def.does.needs_target(), &def.on);
            let id = self.add_key(&def.name, Role::Group(def.does), def.at);
            let key = &mut self.layout.keys[id];
            (key.on, key.label, key.sealed) = (on, def.label.clone(), def.sealed);
        }
        for def in &file.windows {
            let on = self.targets(&def.name, def.shows.targets(), !def.shows.targets().is_empty(), &def.on);
            let width = def.width.unwrap_or(WINDOW_WIDTH);
            if !self.is_on_desk(def.at.into()) || !(0.3..=20.0).contains(&width) {
                self.report_on(&def.name, "a window lies on the desk and is 0.3 to 20 tiles wide");
            }
            let (name, label) = (def.name.clone(), def.label.clone());
            let id = self.layout.windows.push(Window {
                name,
                shows: def.shows,
                on,
                label,
                at: def.at.into(),
                colour: def.colour,
                width,
            });
            self.register(&def.name, id);
        }
        for &(instrument, at) in &file.instruments {
            if !self.is_on_desk(at.into()) {
                self.report(&["instruments:", &format!("{instrument:?}")], "this instrument is off the desk");
            }
            self.layout.instruments.push((instrument, at.into()));
            if instrument == Instrument::Keypad {
                self.add_keypad(at.into());
            }
        }
        for def in &file.labels {
            let size = def.size.unwrap_or(LETTER_SIZE);
            if !self.is_on_desk(def.at.into()) || !(0.2..=3.0).contains(&size) {
                self.report(
                    &["labels:", &format!("\"{}", def.text)],
                    "a label lies on the desk and is 0.2 to 3 tiles high",
                );
            }
            self.layout.labels.push(Label { text: def.text.clone(), at: def.at.into(), size });
        }
        self.check_key_places();
    }

    pub(super) fn targets(&mut self, owner: &str, kinds: &[Kind], needed: bool, names: &[String]) -> Vec<Element> {
        if needed && names.is_empty() {
            self.report_on(owner, format!("`{owner}` needs `on`, to say what it is for"));
        }

        let mut targets = Vec::new();
        for name in names {
            match self.layout.find_among(kinds, name) {
                Ok(element) => targets.push(element),
                Err(cause) => self.report(&[&format!("name:\"{owner}\""), &format!("\"{name}\"")], cause),
            }
        }
        targets
    }

    /// The control field is at `at`, with two rows of five digits below it.
    fn add_keypad(&mut self, at: Spot) {
        self.add_key("ZN", Role::ControlField, at.shifted(1.27, 0.0));
        for (place, digit) in (0_u8..).zip([1, 2, 3, 4, 5, 6, 7, 8, 9, 0]) {
            let spot = at.shifted(f32::from(place % 5) - 2.0, f32::from(place / 5) + 1.0);
            self.add_key(&format!("ZIFFER{digit}"), Role::Digit(digit), spot);
        }
    }

    pub(super) fn is_on_desk(&self, at: Spot) -> bool {
        let size = Spot::from(self.layout.size);
        (-0.5..size.x - 0.5).contains(&at.x) && (-0.5..size.y - 0.5).contains(&at.y)
    }

    fn check_key_places(&mut self) {
        let mut taken = BTreeMap::new();
        for id in self.layout.keys.indices() {
            let (name, at) = (self.layout.keys[id].name.clone(), self.layout.keys[id].at);
            let half_tile = ((at.x * 2.0).round() as i32, (at.y * 2.0).round() as i32);
            if !self.is_on_desk(at) {
                self.report_on(&name, format!("key `{name}` is off the desk"));
            } else if let Some(other) = taken.insert(half_tile, name.clone()) {
                self.report_on(&name, format!("key `{name}` overlaps key `{other}`"));
            }
        }
    }
}
