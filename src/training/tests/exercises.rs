//! Exercises that are made of moments of recordings.

use std::time::Duration;

use super::{Outcome, play, read};
use crate::base::{Language, Source};
use crate::layout::Station;
use crate::shift::{IfExists, Recorder, Recording};
use crate::simulation::{Scenario, Simulation};
use crate::training::exercise::NoExercise;
use crate::training::{Attempt, Exercise};

fn record(scenario: Scenario, drill: &str) -> Recording {
    let file = tempfile::NamedTempFile::new().expect("it is made");
    let mut simulation = Simulation::start(scenario);
    let recorder = Recorder::create(file.path(), IfExists::Replace, &mut simulation).expect("it is written");
    for line in drill.split(';') {
        assert_eq!(simulation.run_line(line).expect("it runs"), None, "{line}");
    }
    recorder.finish(&mut simulation).expect("it is written");
    Recording::open(file.path()).expect("it opens")
}

fn at_its_end(recording: &Recording) -> Result<Exercise, NoExercise> {
    Exercise::from_recording(recording, recording.cut_at(recording.end())).map(|(exercise, _)| exercise)
}

fn goals_of(exercise: &Exercise, language: Language) -> Vec<&str> {
    exercise.lesson.goals.iter().map(|goal| goal.text.get(language)).collect()
}

#[test]
fn moments_of_old_recordings_at_every_station_give_lessons_that_begin_there_and_are_proved() -> Outcome {
    for (sample, minutes) in [("taken-over", 37), ("gexi", 11), ("sulgen", 37), ("zug", 11), ("altdorf", 37)] {
        let recording = Recording::open(format!("tests/samples/shift-1-{sample}.shift"))?;
        let cut = recording.cut_at(recording.start() + Duration::from_mins(minutes));
        let (exercise, _) =
            Exercise::from_recording(&recording, cut).map_err(|refusal| format!("{sample}: {refusal:?}"))?;

        // The text alone is enough.
        let lesson = read(&exercise.text)?;
        lesson.prove()?;
        let begun = Attempt::begin(lesson);
        let shown = begun.simulation().indications();
        let recorded = recording.shown_at(cut.time);
        assert_eq!(begun.now(), cut.time);
        assert_eq!(shown.sections, recorded.sections, "{sample} at {}", cut.time);
        assert!(!begun.simulation().is_signaller_on());
    }
    Ok(())
}

#[test]
fn a_fault_in_force_is_in_the_exercise_and_no_text_gives_it_away() -> Outcome {
    let drill = "fault lamp A32; train 1712 from 'Zürich HB' to Wallisellen; wait 60";
    let exercise = at_its_end(&record(Scenario::empty(Station::load("oerlikon")?), drill)).expect("there is one");
    assert_eq!(goals_of(&exercise, Language::ENGLISH), ["Send train 1712 on to Wallisellen."]);
    assert_eq!(Attempt::begin(exercise.lesson.clone()).simulation().faults().len(), 1);
    assert!(exercise.text.contains("fog: true") && !exercise.text.contains("layout:"));
    assert!(!play(&exercise.lesson, "press A32 E1").is_passed());
    Ok(())
}

#[test]
fn an_empty_station_of_the_users_own_gets_a_train_and_brings_its_layout() -> Outcome {
    let station = Station::from_source(Source::new("gone.ron", include_str!("../../../docs/passing-loop.ron")))?;
    let exercise = at_its_end(&record(Scenario::empty(station), "wait 5")).expect("there is one");
    assert!(goals_of(&exercise, Language::ENGLISH)[0].starts_with("Send train 9001 on to "));
    read(&exercise.text)?.prove()?;
    Ok(())
}

#[test]
fn what_the_instructor_did_later_happens_in_the_exercise_too() -> Outcome {
    let recording =
        record(Scenario::empty(Station::load("oerlikon")?), "wait 90; train 4711 from Kloten to 'Zürich HB'; wait 1");
    let (exercise, _) =
        Exercise::from_recording(&recording, recording.cut_at(recording.start())).expect("there is one");
    assert_eq!(goals_of(&exercise, Language::ENGLISH), ["Send train 4711 on to Zürich HB."]);
    Ok(())
}

#[test]
fn where_no_train_can_get_through_there_is_no_exercise() -> Outcome {
    let drill = "vehicles a on 1 60; vehicles b on 2 60; wait 5";
    let station = Station::from_source(Source::new("loop.ron", include_str!("../../../docs/passing-loop.ron")))?;
    assert!(matches!(at_its_end(&record(Scenario::empty(station), drill)), Err(NoExercise::NoTrain)));
    Ok(())
}

#[test]
fn the_sample_with_a_state_still_reads_and_a_state_that_does_not_fit_is_named() -> Outcome {
    let sample = include_str!("../../../tests/samples/lesson-2-exercise.ron");
    read(sample)?;
    let problem = |old: &str, new: &str| read(&sample.replacen(old, new, 1)).expect_err("it is refused").to_string();
    assert!(problem("nodes: [", "nodes: [\"999,9\", ").contains("names something that the station lacks"));
    assert!(problem("version: 2", "version: 1").contains("needs `version: 2`"));
    assert!(problem("minutes:", "situation: (), minutes:").contains("leave out `situation`"));
    Ok(())
}
