//! No word of any built-in lesson calls a thing by its identifier in the layout file.

use std::sync::Arc;

use super::solution::describe;
use crate::app::course;
use crate::base::{Language, Time};
use crate::layout::{KeyRole, Layout};
use crate::simulation::Input;
use crate::training::{Attempt, AttemptEnding, Debrief, Lesson};

/// The names of keys and lines that are words for files, and are engraved nowhere.
fn identifiers(layout: &Layout) -> Vec<&str> {
    let labelled = layout.keys.iter().filter(|key| matches!(key.role, KeyRole::Group(_) | KeyRole::Frame(..)));
    let mut names: Vec<&str> = labelled.map(|key| key.name.as_str()).filter(|name| name.len() > 1).collect();
    names.extend(layout.lines.iter().map(|line| line.name.as_str()).filter(|name| name.len() > 3));
    names.retain(|name| name.chars().all(|letter| letter.is_ascii_uppercase()));
    names.retain(|name| !layout.keys.iter().any(|key| key.label.contains(name)));
    names
}

/// Those of the texts that have an identifier in them.
fn with_identifiers(lesson: &Lesson, mut texts: Vec<String>) -> Vec<String> {
    let identifiers = identifiers(lesson.layout());
    texts.retain(|text| {
        let mut words = text.split(|letter: char| !letter.is_alphanumeric());
        text.contains('_') || words.any(|word| identifiers.contains(&word))
    });
    texts.iter().map(|text| format!("{}: {text}", lesson.id)).collect()
}

fn written_texts(lesson: &Lesson, language: Language) -> Vec<String> {
    let mut texts = vec![lesson.title(), &lesson.briefing];
    for goal in &lesson.goals {
        texts.push(&goal.text);
        texts.extend(goal.hints.iter().map(|hint| &hint.text));
    }
    texts.extend(lesson.forbidden.iter().map(|prohibition| &prohibition.text));
    texts.into_iter().map(|text| text.get(language).to_owned()).collect()
}

/// It breaks every seal, and then presses the model's keys without making its telephone calls.
fn careless_attempt(lesson: &Arc<Lesson>, model: &[(Time, Input)]) -> Attempt {
    let mut attempt = Attempt::begin(lesson.clone());
    let keys = &lesson.layout().keys;
    for key in keys.indices().filter(|key| keys[*key].sealed) {
        attempt.input(lesson.handover, Input::Unseal(key));
    }
    for (time, input) in model.iter().filter(|(_, input)| !matches!(input, Input::Order(_))) {
        attempt.input(*time, input.clone());
    }
    attempt.end(AttemptEnding::HandedIn);
    attempt
}

#[test]
fn no_briefing_hint_caption_or_finding_has_an_identifier() {
    let mut found = Vec::new();
    let mut findings = 0;
    for lesson in course::lessons().expect("they read") {
        let model = lesson.solve().expect("it has a solution").inputs().to_vec();
        let careless = careless_attempt(lesson, &model);
        findings += careless.findings().len();
        for language in Language::all() {
            let mut texts = written_texts(lesson, language);
            texts.extend(
                model.iter().map(|(_, input)| describe(std::slice::from_ref(input), language, lesson.layout())),
            );
            let debrief = Debrief::of(&careless, language, None);
            texts.extend(debrief.findings.iter().map(|finding| finding.text.clone()));
            texts.extend(debrief.html().lines().map(str::to_owned));
            found.extend(with_identifiers(lesson, texts));
        }
    }
    assert!(findings > 100, "careless work is noticed");
    assert!(found.is_empty(), "{found:#?}");
}
