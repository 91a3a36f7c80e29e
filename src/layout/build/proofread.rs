//! Finds what can be found wrong in a layout without laying any track: figures, names and references.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use super::limits::{
    BRAKING_CM_PER_S2, MAX_LIST_ENTRIES, MAX_NAME_CHARACTERS, MAX_SIDE_TILES, POINTS_SECONDS, SECTION_METRES,
    SPEEDS_KMH,
};
use super::problems::{BEFORE_ALL_ELEMENTS, MAX_PROBLEMS, definition_of, quoted};
use super::{Builder, Flaw};
use crate::base::{fold, unknown};
use crate::layout::written::LayoutFile;
use crate::layout::{ElementKind, Rules};

impl Builder<'_> {
    pub(super) fn proofread(&mut self) {
        self.check_size();
        self.check_rules();
        self.check_list_lengths();
        if self.has_fatal_problem {
            return;
        }
        self.check_section_lengths();
        self.check_all_names();
        self.check_names_used_by_lines();
    }

    fn check_size(&mut self) {
        let (columns, rows) = self.file.size;
        let allowed = 1..=MAX_SIDE_TILES;
        if !allowed.contains(&columns) || !allowed.contains(&rows) {
            self.report_fatal(&["size:"], Flaw::Size);
            self.layout.size = (columns.clamp(1, MAX_SIDE_TILES), rows.clamp(1, MAX_SIDE_TILES)).into();
        }
    }

    fn check_rules(&mut self) {
        let rules = &self.file.rules;
        self.check_rule("speed", rules.speed, SPEEDS_KMH, "km/h");
        if let Some(speed) = rules.wrong_line_speed {
            self.check_rule("wrong_line_speed", speed, SPEEDS_KMH, "km/h");
        }
        self.check_rule("points_time", rules.points_time, POINTS_SECONDS, "seconds");
        self.check_rule("braking", rules.braking, BRAKING_CM_PER_S2, "cm/s²");
    }

    fn check_rule(&mut self, field: &'static str, value: u16, allowed: RangeInclusive<u32>, unit: &'static str) {
        if !allowed.contains(&value.into()) {
            self.report(&["rules:", &format!("{field}:")], Flaw::Rule { field, allowed, unit });
            self.layout.rules = Rules::default();
        }
    }

    fn check_list_lengths(&mut self) {
        let file = self.file;
        let lists = [
            ("points", file.points.len()),
            ("tracks", file.tracks.len()),
            ("sections", file.sections.len()),
            ("signals", file.signals.len()),
            ("dwarfs", file.dwarfs.len()),
            ("lines", file.lines.len()),
            ("level_crossings", file.level_crossings.len()),
            ("routes", file.routes.len()),
            ("keys", file.keys.len()),
            ("windows", file.windows.len()),
            ("scenery", file.scenery.len()),
        ];
        for (field, length) in lists {
            if length > MAX_LIST_ENTRIES {
                self.report_fatal(&[&format!("{field}:")], Flaw::LongList { field });
            }
        }
    }

    fn check_section_lengths(&mut self) {
        let file = self.file;
        for def in file.tracks.iter().chain(&file.sections) {
            self.check_section_length(&def.name, def.length);
        }
        for def in &file.points {
            if let Some(metres) = def.length {
                self.check_section_length(&def.name, metres);
            }
        }
    }

    fn check_section_length(&mut self, name: &str, metres: u32) {
        if !SECTION_METRES.contains(&metres) {
            self.report(&[BEFORE_ALL_ELEMENTS, &definition_of(name)], Flaw::SectionLength { name: name.to_owned() });
        }
    }

    fn check_all_names(&mut self) {
        let file = self.file;
        self.check_names(ElementKind::Section, section_names(file));
        self.check_names(ElementKind::Neighbour, neighbour_names(file));
        self.check_names(ElementKind::Signal, file.signals.iter().map(|def| &def.name));
        self.check_names(ElementKind::Dwarf, dwarf_names(file));
        self.check_names(ElementKind::Line, file.lines.iter().map(|def| &def.name));
        self.check_names(ElementKind::Key, key_names(file));
        if let Some(frame) = &file.frame {
            self.check_names(ElementKind::Route, frame.routes.iter().map(|def| &def.name));
            self.check_names(ElementKind::Dwarf, frame.shunting_signals.iter().map(|def| &def.name));
        }
        self.check_names(ElementKind::Window, file.windows.iter().map(|def| &def.name));
    }

    /// Checks that each name is well formed, and that none is there twice.
    fn check_names<'name>(&mut self, kind: ElementKind, names: impl IntoIterator<Item = &'name String>) {
        let mut seen = BTreeSet::new();
        for name in names {
            if !is_well_formed(name, kind) {
                self.report(&[BEFORE_ALL_ELEMENTS, &quoted(name)], Flaw::BadName { name: name.clone() });
                continue;
            }
            let is_new = seen.insert(fold(name));
            if !is_new {
                self.report_duplicate_name(name, kind);
            }
        }
    }

    fn check_names_used_by_lines(&mut self) {
        let file = self.file;
        let used_neighbours = file.lines.iter().map(|line| &line.to);
        self.check_defined(ElementKind::Neighbour, used_neighbours, &neighbour_names(file));
        let used_sections = file.lines.iter().flat_map(|line| &line.sections);
        self.check_defined(ElementKind::Section, used_sections, &section_names(file));
    }

    /// Checks that each of the names that lines use is among those defined.
    fn check_defined<'name>(
        &mut self,
        kind: ElementKind,
        used: impl Iterator<Item = &'name String>,
        defined: &[&String],
    ) {
        let folded: BTreeSet<String> = defined.iter().map(|name| fold(name)).collect();
        let undefined = used.filter(|name| !folded.contains(&fold(name)));
        for name in undefined.take(MAX_PROBLEMS) {
            let sentence = unknown(kind.noun(), name, defined.iter().map(|name| name.as_str()));
            self.report(&["lines:", &quoted(name)], Flaw::UnknownName { name: name.clone(), sentence });
        }
    }
}

/// Whether a drill could use the name. Only a neighbour, which is a place, may have spaces and dots in its name.
pub(in crate::layout) fn is_well_formed(name: &str, kind: ElementKind) -> bool {
    let has_fitting_length = !name.trim().is_empty() && name.chars().count() <= MAX_NAME_CHARACTERS;
    let has_reserved_character = name.contains(char::is_control) || name.contains(['"', '#']);
    let has_separator = name.contains(char::is_whitespace) || name.contains('.');
    has_fitting_length && !has_reserved_character && (kind == ElementKind::Neighbour || !has_separator)
}

/// Points and crossings give their names to their sections.
fn section_names(file: &LayoutFile) -> Vec<&String> {
    let mut names = Vec::new();
    names.extend(file.tracks.iter().map(|def| &def.name));
    names.extend(file.sections.iter().map(|def| &def.name));
    names.extend(file.points.iter().map(|def| &def.name));
    names.extend(file.crossings.iter().map(|def| &def.name));
    names
}

fn neighbour_names(file: &LayoutFile) -> Vec<&String> {
    file.neighbours.iter().map(|def| &def.name).collect()
}

fn dwarf_names(file: &LayoutFile) -> Vec<&String> {
    let standing_alone = file.dwarfs.iter().map(|def| &def.name);
    let at_main_signals = file.signals.iter().filter_map(|def| def.dwarf.as_ref());
    standing_alone.chain(at_main_signals).collect()
}

/// The names of the group keys, of the level crossings and of a frame's controls.
fn key_names(file: &LayoutFile) -> Vec<&String> {
    let mut names: Vec<&String> = file.keys.iter().map(|def| &def.name).collect();
    names.extend(file.level_crossings.iter().map(|def| &def.name));
    if let Some(frame) = &file.frame {
        for case in &frame.cases {
            names.extend(case.controls.iter().map(|def| &def.name));
        }
    }
    names
}
