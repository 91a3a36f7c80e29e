//! The usual name, lettering and seal of each group key and window, from `assets/templates/parts.ron`.

use std::sync::LazyLock;

use super::references::TakenNames;
use super::sheet::{Sheet, Value};
use super::things::{Kind, Thing};
use crate::layout::{GroupFunction, Notice, Spot};

static PARTS: LazyLock<Option<Sheet>> =
    LazyLock::new(|| Sheet::parse(include_str!("../../../assets/templates/parts.ron")));

pub(super) fn add_standard_key(sheet: &mut Sheet, function: GroupFunction, at: Spot) -> Thing {
    add_part(sheet, Kind::Key, "does", Value::word(function), at)
}

pub(super) fn add_standard_window(sheet: &mut Sheet, notice: Notice, at: Spot) -> Thing {
    add_part(sheet, Kind::Window, "shows", Value::word(notice), at)
}

/// Adds the part whose field `key` is `word`.
fn add_part(sheet: &mut Sheet, kind: Kind, key: &'static str, word: Value, at: Spot) -> Thing {
    let mut fields = vec![("label", Value::from(""))];
    let mut name = String::from("TASTE");
    if let Some(parts) = PARTS.as_ref()
        && let Some(part) = parts.things(kind).into_iter().find(|part| parts.value(*part, key) == word)
    {
        fields.extend(parts.rules(part).iter().map(|rule| (rule.key, parts.value(part, rule.key))));
        name = parts.name(part);
    }
    let name = TakenNames::of(sheet).take_like(&name);
    fields.extend([("name", name.into()), (key, word), ("at", at.into())]);
    sheet.add(kind, fields)
}
