//! What holds for every built-in lesson of every station.

use std::time::Duration;

use crate::base::Error;
use crate::training::{Attempt, Lesson};

#[test]
fn every_solution_passes_without_a_finding_and_doing_nothing_fails() -> Result<(), Error> {
    for lesson in Lesson::built_in()? {
        assert_eq!(lesson.prove()?.findings(), [], "{}", lesson.id);
    }
    Ok(())
}

#[test]
fn a_slow_hand_passes_too() -> Result<(), Error> {
    for lesson in Lesson::built_in()? {
        let mut attempt = Attempt::begin(lesson.clone());
        lesson.solution.play(&mut attempt, Duration::from_secs(12));
        assert!(attempt.is_passed(), "{}: {:?} {:?}", lesson.id, attempt.goals(), attempt.findings());
    }
    Ok(())
}

#[test]
fn every_text_is_in_both_languages_and_in_swiss_spelling() -> Result<(), Error> {
    for lesson in Lesson::built_in()? {
        let hints = lesson.goals.iter().flat_map(|goal| &goal.hints).map(|hint| &hint.text);
        let goals = lesson.goals.iter().map(|goal| &goal.text).chain(lesson.forbidden.iter().map(|(text, _)| text));
        for text in [lesson.title(), &lesson.briefing].into_iter().chain(goals).chain(hints) {
            let [de, en] = text.texts().collect::<Vec<_>>()[..] else { panic!("{}: {text:?}", lesson.id) };
            assert!(!de.is_empty() && !en.is_empty() && !de.contains('ß'), "{}: {de} {en}", lesson.id);
        }
        assert!(lesson.id.starts_with(&lesson.station), "{} is in another station's folder", lesson.id);
    }
    Ok(())
}

#[test]
fn every_lesson_file_is_built_in() -> Result<(), Box<dyn std::error::Error>> {
    let ids: Vec<String> = Lesson::built_in()?.iter().map(|lesson| lesson.id.clone()).collect();
    for station in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/assets/lessons"))? {
        let station = station?;
        for file in station.path().read_dir()? {
            let id = format!("{}-{}", station.file_name().display(), file?.file_name().display()).replace(".ron", "");
            assert!(ids.contains(&id) || id.ends_with("-paragraphs"), "{id}");
        }
    }
    Ok(())
}
