//! Keys and lines as the trainee finds them on the desk.
//!
//! A layout file gives each a name of its own, such as `SPERRE_A`, by which drills, recordings and the commands know
//! it. That name is nowhere on the desk, so the window and the debrief's page say what is engraved instead: “Sperre” (A).

use crate::base::{Arguments, Language};
use crate::layout::{ControlKind, Element, Flow, Key, KeyId, KeyRole, Layout, LineId};

/// A name with this many capitals in a row is a word for files, and no signal's or track's designation.
const CAPITALS_OF_AN_IDENTIFIER: usize = 4;

/// An element with its kind, for use within a sentence: "signal A32", "lever “1/2”".
pub fn element_phrase(language: Language, layout: &Layout, element: Element) -> String {
    match element {
        Element::Key(key) => key_phrase(language, layout, key),
        _ if let Some(line) = line_without_designation(layout, element) => line_phrase(language, layout, line),
        _ => language.element(layout, element),
    }
}

/// An element without its kind: "A32", "“1/2”".
pub fn bare_name(language: Language, layout: &Layout, element: Element) -> String {
    match element {
        Element::Key(key) => key_name(language, layout, key),
        _ if let Some(line) = line_without_designation(layout, element) => line_phrase(language, layout, line),
        _ => layout.name_of(element).to_owned(),
    }
}

/// Like [`Language::sentence_about`], but with the names that are on the desk.
pub fn sentence(language: Language, layout: &Layout, id: &str, elements: &[Element], more: &Arguments<'_>) -> String {
    let phrase = |index: usize| elements.get(index).map(|element| element_phrase(language, layout, *element));
    let name = |index: usize| elements.get(index).map(|element| bare_name(language, layout, *element));
    let own: &Arguments<'_> = &[
        ("a", &phrase(0).unwrap_or_default()),
        ("b", &phrase(1).unwrap_or_default()),
        ("name", &name(0).unwrap_or_default()),
        ("other", &name(1).unwrap_or_default()),
    ];
    capitalised(&language.text_with(id, &[own, more].concat()))
}

pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    match letters.next() {
        Some(first) => first.to_uppercase().chain(letters).collect(),
        None => String::new(),
    }
}

fn key_phrase(language: Language, layout: &Layout, id: KeyId) -> String {
    let message = match layout.keys[id].role {
        KeyRole::Frame(ControlKind::Direction, _) => "engraved-direction".to_owned(),
        KeyRole::Frame(ControlKind::BrakeTest, _) => "engraved-brake-test".to_owned(),
        KeyRole::Frame(ControlKind::Depart, _) => "engraved-depart".to_owned(),
        KeyRole::Frame(_, shape) => format!("element-{}", shape.word()),
        KeyRole::KeypadField => return language.text("engraved-keypad-field"),
        KeyRole::NumberField(_) => "engraved-number-field".to_owned(),
        KeyRole::SignalRepeat(_) => "engraved-repeat".to_owned(),
        _ => "element-key".to_owned(),
    };
    language.text_with(&message, &[("name", &key_name(language, layout, id))])
}

fn key_name(language: Language, layout: &Layout, id: KeyId) -> String {
    let key = &layout.keys[id];
    match key.role {
        KeyRole::Digit(digit) => digit.to_string(),
        KeyRole::KeypadField => language.text("engraved-keypad-field"),
        KeyRole::SignalRepeat(signal) => layout.name_of(signal).to_owned(),
        KeyRole::NumberField(section) => bare_name(language, layout, section.into()),
        KeyRole::Group(_) | KeyRole::Frame(..) => match distinction(language, layout, id) {
            Some(distinction) => format!("{} ({distinction})", engraving(language, layout, key)),
            None => engraving(language, layout, key),
        },
        KeyRole::Signal(_)
        | KeyRole::Dwarf(_)
        | KeyRole::Points(_)
        | KeyRole::BufferStop(_)
        | KeyRole::Line(_)
        | KeyRole::LevelCrossing(_) => key.name.clone(),
    }
}

/// The label in quotation marks. A key without one goes by what it works.
fn engraving(language: Language, layout: &Layout, key: &Key) -> String {
    if key.label.is_empty() {
        return first_target(layout, key).unwrap_or_else(|| key.name.clone());
    }
    language.text_with("engraved", &[("label", &key.label_on_one_line())])
}

/// The name on the desk of the first thing that a key works.
fn first_target(layout: &Layout, key: &Key) -> Option<String> {
    let name = match *key.targets.first()? {
        Element::Key(target) => layout.keys[target].label_on_one_line(),
        target => layout.name_of(target).to_owned(),
    };
    if name.is_empty() || is_identifier(&name) { None } else { Some(name) }
}

/// What tells a key from others that read the same: what it works, or else its place. None where there are no others.
fn distinction(language: Language, layout: &Layout, id: KeyId) -> Option<String> {
    let key = &layout.keys[id];
    let reads_the_same = |other: &Key| {
        other.role == key.role && other.label == key.label && (!key.label.is_empty() || other.targets == key.targets)
    };
    let twins: Vec<&Key> = layout.keys.iter().filter(|other| reads_the_same(other)).collect();
    if twins.len() == 1 {
        return None;
    }

    if let Some(target) = first_target(layout, key) {
        let with_this_target = twins.iter().filter(|twin| first_target(layout, twin).as_ref() == Some(&target));
        if with_this_target.count() == 1 {
            return Some(target);
        }
    }
    Some(place_among(language, key, &twins))
}

/// Such as "left" or "upper". The `twins` include the key itself.
fn place_among(language: Language, key: &Key, twins: &[&Key]) -> String {
    let is_column = twins.iter().all(|twin| (twin.at.x - key.at.x).abs() < 0.5);
    let comes_earlier = |twin: &Key| if is_column { twin.at.y < key.at.y } else { twin.at.x < key.at.x };
    let number = 1 + twins.iter().filter(|twin| comes_earlier(twin)).count();
    let place = match number {
        1 => "first",
        _ if number == twins.len() => "last",
        _ if twins.len() == 3 => "middle",
        _ => "other",
    };
    let message = if is_column { "engraved-in-column" } else { "engraved-in-row" };
    language.text_with(message, &[("place", &place), ("number", &number)])
}

/// The line that an element is or lies on, where the element's own name is only an identifier.
fn line_without_designation(layout: &Layout, element: Element) -> Option<LineId> {
    if !is_identifier(layout.name_of(element)) {
        return None;
    }
    match element {
        Element::Line(line) => Some(line),
        Element::Section(section) => layout.sections[section].line,
        _ => None,
    }
}

/// A line by its neighbour, and by the way that its trains usually run.
fn line_phrase(language: Language, layout: &Layout, line: LineId) -> String {
    let line = &layout.lines[line];
    let has_second_line = layout.lines.iter().filter(|other| other.neighbour == line.neighbour).count() > 1;
    let message =
        if has_second_line && line.usual_flow == Flow::In { "engraved-line-from" } else { "engraved-line-to" };
    language.text_with(message, &[("place", &layout.name_of(line.neighbour))])
}

fn is_identifier(name: &str) -> bool {
    let mut runs_of_capitals = name.split(|letter: char| !letter.is_ascii_uppercase());
    name.contains('_') || runs_of_capitals.any(|run| run.len() >= CAPITALS_OF_AN_IDENTIFIER)
}
