//! `lesson --record` and `replay --debrief`, as an instructor's script would use them.

#[expect(dead_code, reason = "each test program uses a part of it")]
mod common;

use std::fs;

use common::{Outcome, json, path, stdout, stelltisch};
use serde_json::Value;
use tempfile::TempDir;

const RELEASE_BEFORE_TRAIN: &str =
    "train 1 from \"Zürich HB\" to Wallisellen\npress A32 E2\nwait 60\nunseal NA\npress NA A32\nwait 5";

fn file_in(folder: &TempDir, name: &str) -> String {
    folder.path().join(name).display().to_string()
}

fn debrief_of(recording: &str) -> Outcome<Value> {
    json(&["replay", recording, "--debrief", "--json"])
}

#[test]
fn a_recorded_lesson_keeps_its_debrief_when_the_lesson_is_gone() -> Outcome {
    let folder = tempfile::tempdir()?;
    let [lesson, recording, progress, page] =
        ["mine.ron", "attempt.shift", "progress.ron", "page.html"].map(|name| file_in(&folder, name));
    fs::copy(path("assets/lessons/oerlikon/entry.ron"), &lesson)?;

    let trainee = ["--trainee", "<Anna>", "--progress", &progress];
    let attempt = [&["lesson", &lesson, "--drill", "-", "--json", "--record", &recording], &trainee[..]].concat();
    let marked: Value = serde_json::from_str(&stdout(&attempt, "press A32 E2")?)?;
    assert_eq!(stelltisch(&attempt, "")?.status.code(), Some(2), "the recording is not replaced unasked");
    fs::remove_file(&lesson)?;

    assert_eq!(debrief_of(&recording)?, marked);
    assert_eq!([&marked["trainee"], &marked["lesson"]], ["<Anna>", "mine"]);
    stdout(&["replay", &recording, "--verify"], "")?;
    stdout(&["replay", &recording, "--debrief", "--html", &page], "")?;
    assert!(!fs::read_to_string(&page)?.contains("<Anna>"));

    let over_itself = stelltisch(&["replay", &recording, "--debrief", "--html", &recording, "--overwrite"], "")?;
    assert_eq!(over_itself.status.code(), Some(2));
    Ok(())
}

#[test]
fn a_drill_is_assessed_as_it_is_recorded() -> Outcome {
    let folder = tempfile::tempdir()?;
    let recording = file_in(&folder, "drill.shift");
    stdout(&["run", "oerlikon", "-", "--record", &recording], RELEASE_BEFORE_TRAIN)?;

    let debrief = debrief_of(&recording)?;
    let finding = &debrief["findings"][0];
    assert_eq!([&finding["kind"], &finding["paragraph"]], ["release_before_train", "Z 9/69 §29"]);
    assert_eq!(debrief["assessment"], "recorded");
    assert_eq!([debrief.get("lesson"), debrief.get("passed"), debrief.get("goals")], [None; 3]);
    Ok(())
}

#[test]
fn a_lesson_that_a_drill_takes_over_goes_on_as_that_lesson() -> Outcome {
    let folder = tempfile::tempdir()?;
    let [first, second] = ["first.shift", "second.shift"].map(|name| file_in(&folder, name));
    stelltisch(&["lesson", "oerlikon-entry", "--drill", "-", "--record", &first], "")?;
    assert_eq!(debrief_of(&first)?["passed"], false);

    let taking_over = ["run", "oerlikon", "-", "--from", &first, "--at", "08:01:30", "--record", &second];
    stdout(&taking_over, "press A32 E2\nwait 400")?;
    let debrief = debrief_of(&second)?;
    assert_eq!(debrief["lesson"], "oerlikon-entry");
    assert_eq!([&debrief["passed"], &debrief["interrupted"], &debrief["interruptions"][0]["hindsight"]], [true; 3]);
    assert_eq!(debrief["findings"], Value::Array(Vec::new()), "the delay of the first attempt came later");
    Ok(())
}
