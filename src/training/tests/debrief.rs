//! What a debrief teaches, and that it stays as it was recorded.

use std::sync::Arc;
use std::time::Duration;

use serde_json::{Value, json};

use crate::base::{Language, Source, Time};
use crate::shift::{IfExists, Recorder, Recording};
use crate::simulation::Simulation;
use crate::training::operations::operations_in;
use crate::training::{Attempt, Debrief, Lesson, Script};

fn attempt(lesson: &str, drill: &str) -> Attempt {
    let mut attempt = Attempt::begin(Lesson::load(lesson).expect("it is built in"));
    let script = Script::read(attempt.simulation(), Source::new("drill", drill)).expect("it parses");
    assert_eq!(attempt.play(&script, Duration::ZERO).len(), 0);
    attempt
}

fn debrief(lesson: &str, drill: &str) -> Value {
    json!(Debrief::of(&attempt(lesson, drill), Language::ENGLISH, None))
}

fn recording_of(attempt: &Attempt) -> Recording {
    let folder = tempfile::tempdir().expect("there is a folder");
    let path = folder.path().join("attempt.shift");
    let mut simulation = Simulation::start(attempt.lesson().scenario.clone());
    let mut recorder = Recorder::create(&path, IfExists::Refuse, &mut simulation).expect("it is created");
    attempt.repeat_on(&mut simulation);
    recorder.record_with_logbook(&mut simulation, &attempt.logbook(Some("Anna")));
    recorder.finish(&mut simulation).expect("it is written");
    Recording::open(path).expect("it opens")
}

fn column<'a>(list: &'a Value, field: &str) -> Vec<&'a str> {
    list.as_array().expect("it is a list").iter().filter_map(|entry| entry[field].as_str()).collect()
}

#[test]
fn a_prompt_pass_is_praised_and_has_nothing_against_it() {
    let debrief = debrief("oerlikon-entry", "press A32 E2");
    let praise = debrief["went_well"].to_string();
    assert!(praise.contains("No rule was broken") && praise.contains("without being stopped"), "{praise}");
    assert_eq!((&debrief["delay_s"], &debrief["delays"], &debrief["needless"]), (&json!(0), &json!([]), &json!([])));
    assert_eq!(column(&debrief["timeline"], "operation"), ["press A32 E2", "press A32 E2"]);
}

#[test]
fn a_slow_and_fumbling_pass_is_told_what_it_cost() {
    let drill = "press A32\npress NA A32\nuntil trains.length 1\nwait 240\npress A32 E2";
    let debrief = debrief("oerlikon-entry", drill);
    assert_eq!(debrief["passed"], true);
    assert_eq!(column(&debrief["needless"], "kind"), ["no_effect", "refused"]);
    assert!(debrief["delay_s"].as_u64() > Some(15), "{}", debrief["delays"]);
    assert!(debrief["delays"][0]["behind_model_s"].as_u64() > debrief["delay_s"].as_u64());
    let praise = debrief["went_well"].to_string();
    assert!(!praise.contains("without being stopped") && !praise.contains("operations"), "{praise}");
}

#[test]
fn a_route_that_is_taken_back_unused_was_needless() {
    let debrief = debrief("oerlikon-entry", "press A32 E3\nwait 8\nunseal NA\npress NA A32");
    assert_eq!(column(&debrief["needless"], "operation"), ["press A32 E3"]);
    assert_eq!(column(&debrief["needless"], "kind"), ["taken_back"]);
}

#[test]
fn doing_nothing_earns_no_praise() {
    assert_eq!(debrief("oerlikon-entry", "")["went_well"], json!([]));
}

/// The model solutions know the apparatus. What is called needless in one of them is most likely misjudged.
#[test]
fn model_solutions_waste_no_operation_at_any_station() {
    let mut wasted = Vec::new();
    let desks = ["oerlikon-desk", "oerlikon-numbers", "oerlikon-printer", "gexi-release", "sulgen-extension"];
    for id in desks.into_iter().chain(["zug-exit", "altdorf-barriers"]) {
        let lesson = Lesson::load(id).expect("it is built in");
        let model = lesson.solve().expect("it passes");
        for operation in operations_in(lesson.layout(), &model.moments()) {
            if let Some(waste) = operation.waste {
                wasted.push(format!("{}: {} {}", lesson.id, operation.line(lesson.layout()), waste.word()));
            }
        }
    }
    let shown_on_purpose = [
        "oerlikon-desk: press E3 no_effect",
        "oerlikon-desk: press 12A 2A taken_back",
        "oerlikon-printer: press DRUCKERPROBE refused",
    ];
    wasted.retain(|line| !shown_on_purpose.contains(&line.as_str()));
    assert_eq!(wasted, Vec::<String>::new());
}

#[test]
fn a_recording_gives_the_debrief_that_the_attempt_got() {
    for drill in ["press A32 E2", "", "unseal NA\npress A32 E2", "fault lamp A32"] {
        let attempt = attempt("oerlikon-entry", drill);
        let recording = recording_of(&attempt);
        for language in [Language::ENGLISH, Language::GERMAN] {
            let live = Debrief::of(&attempt, language, Some("Anna"));
            let recorded = Debrief::of_recording(&recording, language);
            assert_eq!(json!(recorded), json!(live), "{drill}");
            assert_eq!(recorded.html(), live.html(), "{drill}");
        }
    }
}

#[test]
fn an_attempt_goes_on_from_a_restored_state_with_the_goals_that_it_had_met() {
    let lesson = Lesson::load("oerlikon-lamp").expect("it is built in");
    let model = lesson.solve().expect("it passes");
    let recording = recording_of(&model);
    let times: Vec<Time> = model.inputs().iter().map(|(time, _)| *time + Duration::from_millis(1)).collect();
    for time in times.into_iter().filter(|time| *time < model.now()).step_by(3) {
        let (past, future) = model.inputs().split_at(model.inputs().partition_point(|(at, _)| *at <= time));
        let mut original = Attempt::begin(Arc::clone(&lesson));
        for (at, input) in past {
            original.input(*at, input.clone());
        }
        original.advance_to(time);

        let mut restored = Attempt::restored(lesson.clone(), &recording, original.simulation());
        for (at, input) in future {
            restored.input(*at, input.clone());
        }
        restored.advance_to(lesson.deadline);
        assert_eq!((restored.goals(), restored.findings()), (model.goals(), model.findings()), "from {time}");
    }
}

#[test]
fn a_recording_of_the_first_release_is_judged_by_what_it_shows() {
    let recording = Recording::open("tests/samples/shift-1.shift").expect("it opens");
    let debrief = json!(Debrief::of_recording(&recording, Language::ENGLISH));
    assert_eq!((&debrief["assessment"], &debrief["estimated_from"]), (&json!("estimated"), &json!("06:00:00")));
    // The route that was released in emergency had no train before it.
    assert_eq!(debrief["findings"], json!([]));
    assert_eq!(column(&debrief["needless"], "kind").first(), Some(&"taken_back"));
    assert!(!debrief["went_well"].to_string().contains("No rule"), "not all rules could be judged");
}

#[test]
fn the_automatic_signaller_gets_no_finding_from_an_estimate() {
    for station in ["altdorf", "zug", "gexi", "sulgen"] {
        let recording = Recording::open(format!("tests/samples/shift-1-{station}.shift")).expect("it opens");
        assert_eq!(json!(Debrief::of_recording(&recording, Language::ENGLISH).findings), json!([]), "{station}");
    }
}

/// A sample is never made again: if this fails, users' files fail too.
#[test]
fn the_sample_of_a_lesson_keeps_its_debrief() {
    let recording = Recording::open("tests/samples/shift-2-lesson.shift").expect("it opens");
    let debrief = json!(Debrief::of_recording(&recording, Language::ENGLISH));
    assert_eq!(
        [&debrief["lesson"], &debrief["trainee"], &debrief["ending"]],
        ["oerlikon-entry", "Platz 2", "breached"]
    );
    assert_eq!(column(&debrief["findings"], "kind"), ["release_before_train", "needless_seal", "delay"]);
    assert_eq!(column(&debrief["goals"], "time"), ["08:05:15", "08:06:43"]);
    assert_eq!(debrief["delay_s"], 151);
}
