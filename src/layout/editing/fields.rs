//! The fields of a thing, in a form from which one inspector can be drawn for all kinds.

use std::ops::RangeInclusive;

use super::edits::{NUMBERED, RETURN_RULES, RULE, candidates};
use super::pieces::message_for_word;
use super::schema::{Absent, FieldRule, Form};
use super::sheet::{Sheet, Value};
use super::things::{Kind, Thing};
use crate::base::{Language, same_name};
use crate::layout::Layout;

/// One line of the inspector. `Edit::Set` with its key changes it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Field {
    pub key: &'static str,
    /// The default, where the file leaves the field out.
    pub value: Value,
    pub input: Input,
    /// It may be [`Value::Unset`].
    pub is_optional: bool,
    kind: Kind,
    unit: &'static str,
}

/// How a field is filled in, and so which [`Value`] it takes.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Input {
    Flag,
    Whole(RangeInclusive<u32>),
    Decimal(RangeInclusive<f32>),
    /// A text on one line.
    Name,
    /// A text that may have line breaks.
    Text,
    /// Any number of texts on one line each.
    Names,
    OneOf(Vec<Choice>),
    /// Several, in the order in which they are picked.
    SomeOf(Vec<Choice>),
    /// A place, or the size of the mosaic, in whole numbers.
    Tile,
    Spot,
}

/// A word of the format, or the name of an element.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Choice {
    pub value: String,
    /// The field whose word it is. None for a name.
    word_of: Option<&'static str>,
}

impl Choice {
    pub fn label(&self, language: Language) -> String {
        self.word_of.map_or_else(|| self.value.clone(), |key| language.text(&message_for_word(key, &self.value)))
    }
}

impl Field {
    pub fn label(&self, language: Language) -> String {
        language.text(&message_for_field(self.kind, self.key))
    }

    /// One sentence on what the field does.
    pub fn help(&self, language: Language) -> String {
        language.text(&format!("{}-help", message_for_field(self.kind, self.key)))
    }

    /// Empty for anything but a measure.
    pub fn unit(&self) -> &'static str {
        self.unit
    }
}

/// Most keys mean the same wherever they occur. Those listed here have a message for each kind.
pub(super) fn message_for_field(kind: Kind, key: &str) -> String {
    match (kind, key) {
        (Kind::Rules, "speed")
        | (Kind::Station, "size")
        | (Kind::Link, "from" | "to")
        | (Kind::Line, "to")
        | (Kind::LevelCrossing, "to" | "key")
        | (Kind::Route, "name")
        | (Kind::Return, "dwarf") => format!("mosaic-field-{kind:?}-{key}"),
        _ => format!("mosaic-field-{key}"),
    }
}

pub(super) fn of(sheet: &Sheet, layout: &Layout, thing: Thing) -> Vec<Field> {
    if !sheet.has(thing) {
        return Vec::new();
    }
    let field = |key, value, input| Field { key, value, input, is_optional: false, kind: thing.kind, unit: "" };
    let mut fields = Vec::new();
    if thing.kind == Kind::Return {
        let variant = sheet.entry(thing).map_or("", |entry| entry.spelling());
        fields.push(field(RULE, variant.into(), Input::OneOf(words(RULE, RETURN_RULES.map(str::to_owned).into()))));
    }
    for rule in sheet.rules(thing) {
        let input = input_for(sheet, layout, thing, rule);
        // A key that serves no particular elements has nothing to choose from.
        if !matches!(rule.form, Form::Targets) || input != Input::SomeOf(Vec::new()) {
            let is_optional = rule.absent == Absent::Unset;
            fields.push(Field { is_optional, unit: rule.unit, ..field(rule.key, sheet.value(thing, rule.key), input) });
        }
    }
    if Kind::SECTIONS.contains(&thing.kind) {
        fields.push(field(NUMBERED, (thing.kind == Kind::Track).into(), Input::Flag));
    }
    fields
}

fn input_for(sheet: &Sheet, layout: &Layout, thing: Thing, rule: &FieldRule) -> Input {
    let names = || {
        let mut names = candidates(sheet, layout, thing, rule.key);
        // A name that the file has is offered even where it is unknown, so that it can be seen and taken out.
        let mut written = sheet.texts(thing, rule.key);
        written.extend(sheet.text(thing, rule.key));
        names.retain(|name| !written.iter().any(|own| own != name && same_name(own, name)));
        written.retain(|own| !names.contains(own));
        names.into_iter().chain(written).map(|value| Choice { value, word_of: None }).collect()
    };
    match &rule.form {
        Form::Flag => Input::Flag,
        Form::Whole(range) => Input::Whole(range.clone()),
        Form::Decimal(range) => Input::Decimal(range.clone()),
        Form::Text if matches!(rule.key, "label" | "text") => Input::Text,
        Form::Name(_) | Form::Text => Input::Name,
        Form::Texts => Input::Names,
        Form::Word(all) => Input::OneOf(words(rule.key, all())),
        Form::Words(all) => Input::SomeOf(words(rule.key, all())),
        Form::Reference(_) => Input::OneOf(names()),
        Form::References(_) | Form::Targets => Input::SomeOf(names()),
        Form::Tile | Form::Size => Input::Tile,
        Form::Spot => Input::Spot,
    }
}

fn words(key: &'static str, words: Vec<String>) -> Vec<Choice> {
    words.into_iter().map(|value| Choice { value, word_of: Some(key) }).collect()
}
