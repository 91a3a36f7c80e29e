//! Finds the keys that a lesson's briefing and goals name, so that they can be ringed while it is read.

use crate::base::Language;
use crate::layout::{Element, KeyId, KeyRole, Layout};
use crate::training::Lesson;
use crate::views::words::element_phrase;

/// The keys that are named in any language.
pub fn in_briefing(lesson: &Lesson) -> Vec<KeyId> {
    let layout = lesson.layout();
    let mut named = Vec::new();
    for language in Language::all() {
        let text = text_of(lesson, language);
        for key in layout.keys.indices().filter(|key| can_be_meant(lesson, *key)) {
            if names_of(key, layout, language).iter().any(|name| mentions(&text, name)) {
                named.push(key);
            }
        }
    }
    named.sort();
    named.dedup();
    named
}

fn text_of(lesson: &Lesson, language: Language) -> String {
    let mut texts = vec![lesson.briefing.get(language)];
    texts.extend(lesson.goals.iter().map(|goal| goal.text.get(language)));
    texts.join("\n").to_lowercase()
}

/// Several labelled keys may read the same or work the same thing. Of those, the hints tell which the lesson is about.
fn can_be_meant(lesson: &Lesson, key: KeyId) -> bool {
    let mut hints = lesson.goals.iter().flat_map(|goal| &goal.hints);
    match lesson.layout().keys[key].role {
        KeyRole::Signal(_)
        | KeyRole::Dwarf(_)
        | KeyRole::Points(_)
        | KeyRole::Line(_)
        | KeyRole::BufferStop(_)
        | KeyRole::LevelCrossing(_) => true,
        KeyRole::Group(_) | KeyRole::Frame(..) => hints.any(|hint| hint.keys.contains(&key)),
        _ => false,
    }
}

/// What a text may call the key or the thing that it works.
fn names_of(id: KeyId, layout: &Layout, language: Language) -> Vec<String> {
    let key = &layout.keys[id];
    let mut names = Vec::new();
    match key.role {
        KeyRole::Group(_) => names.push(key.label_on_one_line()),
        KeyRole::Frame(..) => {
            names.push(key.label_on_one_line());
            names.extend(key.targets.iter().map(|target| spoken(*target, layout, language)));
        }
        _ => names.extend([key.name.clone(), spoken(layout.element_of(id), layout, language)]),
    }
    if let KeyRole::BufferStop(_) = key.role {
        names.push(language.text_with("briefing-siding", &[("name", &key.name)]));
    }
    // A bare number or letter may as well be a track, a train or an article.
    names.retain(|name| name.chars().count() > 1 && !name.chars().all(|letter| letter.is_ascii_digit()));
    names
}

/// "signal A", and "points 41" for W41.
fn spoken(element: Element, layout: &Layout, language: Language) -> String {
    let phrase = element_phrase(language, layout, element);
    if matches!(element, Element::Points(_)) { phrase.replacen(" W", " ", 1) } else { phrase }
}

/// Whether the name stands in a lower-case text as whole words.
fn mentions(text: &str, name: &str) -> bool {
    text.match_indices(&name.to_lowercase()).any(|(start, found)| {
        !text[..start].ends_with(char::is_alphanumeric)
            && !text[start + found.len()..].starts_with(char::is_alphanumeric)
    })
}
