//! Changes one field, after checking that the value fits it.

use std::collections::BTreeSet;
use std::fmt::Display;
use std::ops::RangeInclusive;

use super::Work;
use crate::base::{fold, same_name};
use crate::layout::build::{STAND_IN_MARK, is_well_formed};
use crate::layout::editing::following::names::labels_of;
use crate::layout::editing::places::{MAX_SIDE, tile_under};
use crate::layout::editing::references::{NameField, TakenNames, rename};
use crate::layout::editing::refusal::{Reason, Refusal};
use crate::layout::editing::schema::{Absent, FieldRule, Form};
use crate::layout::editing::sheet::{Sheet, Value};
use crate::layout::editing::things::{Kind, Thing};
use crate::layout::{ElementKind, GroupFunction, Layout, Notice, Spot, Tile};

/// Stands for a field that says whether a section is under `tracks` or under `sections`.
pub(in crate::layout::editing) const NUMBERED: &str = "numbered";
/// Stands for a field that says which of the two rules a return is.
pub(in crate::layout::editing) const RULE: &str = "rule";
pub(in crate::layout::editing) const RETURN_RULES: [&str; 2] = ["AtDwarf", "Early"];

impl Work<'_> {
    pub(super) fn set(&mut self, thing: Thing, key: &'static str, value: Value) -> Result<(), Refusal> {
        if !self.sheet.has(thing) {
            return Err(Reason::NothingThere.into());
        }
        self.select(thing);
        match (key, &value) {
            (NUMBERED, Value::Flag(flag)) if Kind::SECTIONS.contains(&thing.kind) => self.number_section(thing, *flag),
            (RULE, Value::Text(variant)) if thing.kind == Kind::Return => self.change_return(thing, variant)?,
            _ => {
                let rule = self.sheet.rule(thing, key).ok_or(Reason::NothingThere)?;
                if value != self.sheet.value(thing, key) {
                    self.check(thing, rule, &value)?;
                    self.write(thing, rule, value)?;
                    self.pins.pin(thing, key);
                }
            }
        }
        Ok(())
    }

    fn check(&self, thing: Thing, rule: &FieldRule, value: &Value) -> Result<(), Refusal> {
        match (&rule.form, value) {
            (_, Value::Unset) if rule.absent != Absent::Wrong => Ok(()),
            (Form::Flag, Value::Flag(_)) | (Form::Text, Value::Text(_)) | (Form::Texts, Value::Texts(_)) => Ok(()),
            (Form::Whole(range), Value::Number(number)) => check_range(*number, range),
            (Form::Decimal(range), Value::Number(number)) => check_range(f64::from(*number as f32), range),
            (Form::Name(kind), Value::Text(name)) => self.check_name(NameField { thing, key: rule.key }, *kind, name),
            (Form::Word(words), Value::Text(word)) => check_among(std::slice::from_ref(word), &words()),
            (Form::Words(words), Value::Texts(chosen)) => check_among(chosen, &words()),
            (Form::Reference(_), Value::Text(name)) => self.check_references(thing, rule, std::slice::from_ref(name)),
            (Form::References(_) | Form::Targets, Value::Texts(names)) => self.check_references(thing, rule, names),
            (Form::Size, Value::Place(size)) => self.check_size(*size),
            (Form::Tile | Form::Spot, Value::Place(spot)) => self.check_place(thing, rule.key, *spot),
            _ => Err(Reason::NeedsValue.into()),
        }
    }

    /// Elements that have keys share their names' space, and so do all that are or have a section.
    fn check_name(&self, field: NameField, kind: ElementKind, name: &str) -> Result<(), Refusal> {
        if !is_well_formed(name, kind) {
            return Err(Reason::BadName.into());
        }
        let spaces = |field: NameField| name_spaces(&self.sheet, field);
        let is_rival =
            |other: &NameField| *other != field && spaces(*other).iter().any(|space| spaces(field).contains(space));
        let mut rivals = NameField::all(&self.sheet).into_iter().filter(is_rival);
        // A name that is not pinned gives way, unless it is one that the editor does not work out.
        let holds_on = |other: NameField| {
            matches!(other.thing.kind, Kind::Neighbour | Kind::Key | Kind::Window)
                || self.pins.is_pinned(&self.sheet, other.thing, other.key)
        };
        if rivals.any(|other| same_name(&other.name(&self.sheet), name) && holds_on(other)) {
            return Err(Reason::NameTaken(name.to_owned()).into());
        }
        Ok(())
    }

    fn check_references(&self, thing: Thing, rule: &FieldRule, names: &[String]) -> Result<(), Refusal> {
        if names.is_empty() && rule.absent == Absent::Wrong {
            return Err(Reason::NeedsValue.into());
        }
        let mut known = candidates(&self.sheet, self.layout, thing, rule.key);
        known.extend(self.sheet.texts(thing, rule.key));
        match names.iter().find(|name| !known.iter().any(|known| same_name(known, name))) {
            Some(unknown) => Err(Reason::UnknownName(unknown.clone()).into()),
            None => Ok(()),
        }
    }

    fn check_size(&self, size: Spot) -> Result<(), Refusal> {
        for side in [size.x, size.y] {
            check_range(side.into(), &(1..=MAX_SIDE))?;
        }
        let size = tile_under(size);
        match self.sheet.extent().map(|extent| extent.bottom_right) {
            Some(corner) if corner.x >= size.x || corner.y >= size.y => Err(Reason::TooSmall.into()),
            _ => Ok(()),
        }
    }

    fn check_place(&self, thing: Thing, key: &str, spot: Spot) -> Result<(), Refusal> {
        for coordinate in [spot.x, spot.y] {
            check_range(coordinate.into(), &(-MAX_SIDE..=MAX_SIDE))?;
        }
        if key == "at" || thing.kind == Kind::Link { self.check_site(thing, tile_under(spot)) } else { Ok(()) }
    }

    /// Checks that a thing could be on a tile without its present track.
    pub(super) fn check_site(&self, thing: Thing, tile: Tile) -> Result<(), Refusal> {
        let mosaic = &self.before.survey.mosaic;
        match thing.kind {
            Kind::Points | Kind::Crossing => Err(Reason::JunctionAlone.at([tile])),
            Kind::Joint | Kind::Link if !mosaic.has(tile) => Err(Reason::NoTrack.at([tile])),
            kind if kind.needs_plain_track() => self.check_plain(tile),
            _ => Ok(()),
        }
    }

    fn write(&mut self, thing: Thing, rule: &FieldRule, value: Value) -> Result<(), Refusal> {
        if let Value::Text(new) = &value
            && rule.key == "name"
            && matches!(thing.kind, Kind::Station | Kind::Neighbour)
        {
            for label in labels_of(&self.sheet, &self.sheet.name(thing)) {
                self.sheet.set(label, "text", new.to_uppercase());
            }
        }

        let former_kinds = self.target_kinds(thing);
        match (&rule.form, value) {
            (Form::Name(_), Value::Text(name)) => self.give_name(NameField { thing, key: rule.key }, name),
            (_, value) => self.sheet.set(thing, rule.key, value),
        }
        if self.target_kinds(thing) != former_kinds {
            self.sheet.set(thing, "on", Value::Unset);
            let needs_target = self.sheet.word(thing, "does").is_some_and(GroupFunction::needs_target)
                || self.sheet.word(thing, "shows").is_some_and(|notice: Notice| !notice.target_kinds().is_empty());
            self.give_first_target(thing, needs_target)?;
        }
        Ok(())
    }

    fn target_kinds(&self, thing: Thing) -> &'static [ElementKind] {
        self.sheet.rule(thing, "on").map_or(&[], |rule| self.sheet.referred_kinds(thing, rule))
    }

    /// An element that has the name only by the editor's choice is renamed with the others at the end of the edit.
    fn give_name(&mut self, field: NameField, name: String) {
        let mut taken = TakenNames::of(&self.sheet);
        let spaces = name_spaces(&self.sheet, field);
        let is_namesake = |other: &NameField| {
            let shares_space = name_spaces(&self.sheet, *other).iter().any(|space| spaces.contains(space));
            *other != field && shares_space && same_name(&other.name(&self.sheet), &name)
        };
        let namesakes = NameField::all(&self.sheet).into_iter().filter(is_namesake);
        let mut new_names: Vec<_> = namesakes.map(|other| (other, taken.take_provisional())).collect();
        new_names.push((field, name));
        rename(&mut self.sheet, &new_names);
        // A new name is no reason for any other value to follow.
        self.keeps_shape = true;
    }

    pub(super) fn rename_freely(&mut self, thing: Thing, key: &'static str) {
        const MAX_KEPT_CHARACTERS: usize = 30;

        let field = NameField { thing, key };
        let letters = field.name(&self.sheet).replace(|letter: char| !letter.is_alphanumeric(), "_");
        let wanted: String = letters.chars().take(MAX_KEPT_CHARACTERS).collect();
        let wanted = if wanted.is_empty() { "N" } else { &wanted };

        // Where three or more of a kind have the name, only the first keeps it.
        let mut namesakes = self.sheet.things(thing.kind);
        namesakes.retain(|other| self.sheet.text(*other, key) == self.sheet.text(thing, key));
        let things = if namesakes.len() > 2 { &namesakes[1..] } else { &[thing] };

        let mut taken = TakenNames::of(&self.sheet);
        let mut new_names = Vec::new();
        for &thing in things {
            new_names.push((NameField { thing, key }, taken.take_like(wanted)));
            self.pins.pin(thing, key);
        }
        rename(&mut self.sheet, &new_names);
        self.keeps_shape = true;
        self.select(thing);
    }

    fn number_section(&mut self, section: Thing, is_numbered: bool) {
        let kind = if is_numbered { Kind::Track } else { Kind::Section };
        let Some(entry) = self.sheet.entry(section).filter(|_| kind != section.kind).cloned() else { return };
        let moved = self.sheet.add_entry(kind, entry);
        self.sheet.remove(section);
        self.pins.hand_over(section, moved);
        self.pins.keep(moved);
        self.keeps_shape = true;
        self.select(moved);
    }

    fn change_return(&mut self, thing: Thing, variant: &str) -> Result<(), Refusal> {
        check_among(&[variant.to_owned()], &RETURN_RULES.map(str::to_owned))?;
        let new = self.new_return(variant)?;
        if let Some(entry) = self.sheet.entry_mut(thing).filter(|entry| entry.spelling() != variant) {
            *entry = new;
        }
        Ok(())
    }
}

/// The kinds of element among which a name must be the only one.
fn name_spaces(sheet: &Sheet, field: NameField) -> Vec<ElementKind> {
    let mut spaces: Vec<ElementKind> = field.bearers(sheet, "").into_iter().map(|((kind, _), _)| kind).collect();
    if !sheet.has_frame()
        && matches!(field.thing.kind, Kind::Signal | Kind::Dwarf | Kind::Points | Kind::Line | Kind::LevelCrossing)
    {
        spaces.push(ElementKind::Key);
    }
    spaces
}

fn check_range<T: Copy + Display + Into<f64>>(number: f64, range: &RangeInclusive<T>) -> Result<(), Refusal> {
    if ((*range.start()).into()..=(*range.end()).into()).contains(&number) {
        return Ok(());
    }
    Err(Reason::OutOfRange { least: range.start().to_string(), most: range.end().to_string() }.into())
}

fn check_among(chosen: &[String], words: &[String]) -> Result<(), Refusal> {
    match chosen.iter().find(|word| !words.contains(word)) {
        Some(unknown) => Err(Reason::UnknownName(unknown.clone()).into()),
        None => Ok(()),
    }
}

/// The names that a field of a thing may refer to, each once.
pub(in crate::layout::editing) fn candidates(sheet: &Sheet, layout: &Layout, thing: Thing, key: &str) -> Vec<String> {
    let kinds = sheet.rule(thing, key).map_or(&[][..], |rule| sheet.referred_kinds(thing, rule));
    let mut seen = BTreeSet::new();
    let mut names: Vec<String> =
        kinds.iter().flat_map(|kind| names_of_kind(layout, *kind)).map(str::to_owned).collect();
    names.retain(|name| !name.contains(STAND_IN_MARK) && seen.insert(fold(name)));
    names
}

fn names_of_kind(layout: &Layout, kind: ElementKind) -> Vec<&str> {
    let mut elements: Vec<_> = layout.names.elements().filter(|element| element.kind() == kind).collect();
    elements.sort();
    elements.into_iter().map(|element| layout.name_of(element)).collect()
}
