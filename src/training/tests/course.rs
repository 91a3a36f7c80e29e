//! What holds for every built-in lesson of every station.

use std::time::Duration;

use super::Outcome;
use crate::base::Error;
#[cfg(feature = "window")]
use crate::base::{Language, Translated};
use crate::training::{Attempt, Lesson};

#[test]
fn every_solution_passes_without_a_finding_and_doing_nothing_fails() -> Result<(), Error> {
    for lesson in Lesson::built_in()? {
        assert_eq!(lesson.prove()?.findings(), [], "{}", lesson.id);
    }
    Ok(())
}

#[test]
fn no_tick_turns_green_by_doing_nothing() -> Result<(), Error> {
    for lesson in Lesson::built_in()? {
        let mut attempt = Attempt::begin(lesson.clone());
        while attempt.step(lesson.deadline) {
            assert!(!attempt.goals().iter().any(|goal| goal.is_met()), "{}: {:?}", lesson.id, attempt.goals());
        }
    }
    Ok(())
}

#[test]
fn a_slow_hand_passes_too() -> Result<(), Error> {
    for lesson in Lesson::built_in()? {
        let mut attempt = Attempt::begin(lesson.clone());
        attempt.play(&lesson.solution, Duration::from_secs(12));
        assert!(attempt.is_passed(), "{}: {:?} {:?}", lesson.id, attempt.goals(), attempt.findings());
    }
    Ok(())
}

#[cfg(feature = "window")]
#[test]
fn every_text_is_in_every_language_and_in_swiss_spelling() -> Result<(), Error> {
    for lesson in Lesson::built_in()? {
        for text in texts_of(&lesson) {
            let given = text.texts().filter(|words| !words.is_empty()).count();
            assert_eq!(given, Language::all().count(), "{}: {text:?}", lesson.id);
            assert!(!text.get(Language::GERMAN).contains('ß'), "{}: {text:?}", lesson.id);
        }
    }
    Ok(())
}

#[cfg(feature = "window")]
fn texts_of(lesson: &Lesson) -> Vec<&Translated> {
    let mut texts = vec![lesson.title(), &lesson.briefing];
    for goal in &lesson.goals {
        texts.push(&goal.text);
        texts.extend(goal.hints.iter().map(|hint| &hint.text));
    }
    texts.extend(lesson.forbidden.iter().map(|prohibition| &prohibition.text));
    texts
}

#[test]
fn every_lesson_lies_in_its_stations_folder() -> Result<(), Error> {
    for lesson in Lesson::built_in()? {
        assert!(lesson.id.starts_with(&lesson.station), "{} is in another station's folder", lesson.id);
    }
    Ok(())
}

#[test]
fn every_lesson_file_is_built_in() -> Outcome {
    let ids: Vec<String> = Lesson::built_in()?.iter().map(|lesson| lesson.id.clone()).collect();
    for station in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/assets/lessons"))? {
        let station = station?;
        for file in station.path().read_dir()? {
            let name = file?.file_name().to_string_lossy().replace(".ron", "");
            let id = format!("{}-{name}", station.file_name().display());
            assert!(ids.contains(&id) || name == "paragraphs", "{id}");
        }
    }
    Ok(())
}
