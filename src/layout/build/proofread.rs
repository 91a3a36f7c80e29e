//! What can be found wrong in a layout without laying any track: figures, names and references.

use std::collections::BTreeSet;

use super::Builder;
use crate::base::{fold, unknown};
use crate::layout::Kind;

/// The most columns, and the most rows, of a desk.
const MAX_SIDE: u16 = 2000;
/// The longest name of an element, in characters.
const MAX_NAME: usize = 40;
const MAX_METRES: u32 = 100_000;
/// The most entries in any one list.
const MAX_ENTRIES: usize = 10_000;

impl Builder<'_> {
    pub(super) fn proofread(&mut self) {
        self.check_figures();
        if self.broken {
            return;
        }
        let file = self.file;
        let lengths = file.tracks.iter().chain(&file.sections).map(|def| (&def.name, Some(def.length)));
        for (name, length) in lengths.chain(file.points.iter().map(|def| (&def.name, def.length))) {
            if length.is_some_and(|length| !(1..=MAX_METRES).contains(&length)) {
                let cause = format!("section `{name}` needs a length of 1 to {MAX_METRES} metres");
                self.remark(&["track:", &format!("name:\"{name}\"")], cause);
            }
        }
        let plain = file.tracks.iter().chain(&file.sections).map(|def| &def.name);
        let junctions = file.points.iter().map(|def| &def.name).chain(file.crossings.iter().map(|def| &def.name));
        let sections: Vec<&String> = plain.chain(junctions).collect();
        let neighbours: Vec<&String> = file.neighbours.iter().map(|def| &def.name).collect();
        let at_signals = file.signals.iter().filter_map(|def| def.dwarf.as_ref());
        self.check_names(Kind::Section, sections.iter().copied());
        self.check_names(Kind::Neighbour, neighbours.iter().copied());
        self.check_names(Kind::Signal, file.signals.iter().map(|def| &def.name));
        self.check_names(Kind::Dwarf, file.dwarfs.iter().map(|def| &def.name).chain(at_signals));
        self.check_names(Kind::Line, file.lines.iter().map(|def| &def.name));
        let frame = file.frame.iter();
        let controls = frame.clone().flat_map(|frame| &frame.cases).flat_map(|case| &case.controls);
        self.check_names(Kind::Key, file.keys.iter().map(|def| &def.name).chain(controls.map(|def| &def.name)));
        self.check_names(Kind::Route, frame.clone().flat_map(|frame| &frame.routes).map(|def| &def.name));
        self.check_names(Kind::Dwarf, frame.flat_map(|frame| &frame.shunting_signals).map(|def| &def.name));
        self.check_names(Kind::Window, file.windows.iter().map(|def| &def.name));
        self.check_known(Kind::Neighbour, file.lines.iter().map(|line| &line.to), &neighbours);
        self.check_known(Kind::Section, file.lines.iter().flat_map(|line| &line.sections), &sections);
    }

    fn check_figures(&mut self) {
        let (file, rules) = (self.file, &self.file.rules);
        if !(1..=MAX_SIDE).contains(&file.size.0) || !(1..=MAX_SIDE).contains(&file.size.1) {
            self.report(&["size:"], format!("a desk has 1 to {MAX_SIDE} columns and rows"));
        }
        for (field, value, least, most, unit) in [
            ("speed:", rules.speed, 10, 160, "km/h"),
            ("wrong_line_speed:", rules.wrong_line_speed.unwrap_or(10), 10, 160, "km/h"),
            ("points_time:", rules.points_time, 1, 60, "seconds"),
            ("braking:", rules.braking, 20, 150, "cm/s²"),
        ] {
            if !(least..=most).contains(&value) {
                self.remark(&["rules:", field], format!("this must be {least} to {most} {unit}"));
            }
        }
        for (list, length) in [
            ("points:", file.points.len()),
            ("tracks:", file.tracks.len()),
            ("sections:", file.sections.len()),
            ("signals:", file.signals.len()),
            ("dwarfs:", file.dwarfs.len()),
            ("lines:", file.lines.len()),
            ("routes:", file.routes.len()),
            ("keys:", file.keys.len()),
            ("windows:", file.windows.len()),
        ] {
            if length > MAX_ENTRIES {
                self.report(&[list], format!("this list is longer than the limit of {MAX_ENTRIES} entries"));
            }
        }
    }

    fn check_names<'n>(&mut self, kind: Kind, names: impl Iterator<Item = &'n String>) {
        let spaces_allowed = kind == Kind::Neighbour;
        let unfit =
            |c: char| c.is_control() || "\"#".contains(c) || (!spaces_allowed && (c.is_whitespace() || c == '.'));
        let mut seen = BTreeSet::new();
        for name in names {
            if name.trim().is_empty() || name.chars().count() > MAX_NAME || name.contains(unfit) {
                let cause = format!("a name has 1 to {MAX_NAME} characters, without spaces, dots, quotes or #");
                self.remark(&["track:", &format!("\"{name}\"")], cause);
            } else if !seen.insert(fold(name)) {
                self.remark_twice(name, kind);
            }
        }
    }

    /// The names that the lines use.
    fn check_known<'n>(&mut self, kind: Kind, used: impl Iterator<Item = &'n String>, known: &[&String]) {
        let folded: BTreeSet<String> = known.iter().map(|name| fold(name)).collect();
        for name in used.filter(|name| !folded.contains(&fold(name))).take(super::MAX_PROBLEMS) {
            let cause = unknown(kind.noun(), name, known.iter().map(|name| name.as_str()));
            self.remark(&["lines:", &format!("\"{name}\"")], cause);
        }
    }
}
