//! What the automatic signaller does about faults and awkward trains, and what it says where it can do nothing.

use std::fs;

use serde_json::Value;

use crate::common::{Outcome, check_all, json, stdout, stelltisch};

/// What `simulate` makes of these rows, in a scenario with these further fields.
struct Worked {
    status: Option<i32>,
    result: Value,
    messages: String,
}

fn work(station: &str, fields: &str, rows: &str) -> Outcome<Worked> {
    let folder = tempfile::tempdir()?;
    let scenario = folder.path().join("shift.ron");
    let head = format!("version: 1, station: \"{station}\", timetable: \"trains.csv\", start: \"07:45\"");
    fs::write(&scenario, format!("Scenario({head}, {fields})"))?;
    fs::write(folder.path().join("trains.csv"), format!("train,from,to,arrival,departure,track,length\n{rows}\n"))?;
    let output = stelltisch(&["simulate", &scenario.to_string_lossy(), "--monitor", "--assess", "--json"], "")?;
    Ok(Worked {
        status: output.status.code(),
        result: serde_json::from_slice(&output.stdout).unwrap_or_default(),
        messages: String::from_utf8(output.stderr)?,
    })
}

#[test]
fn no_fault_holds_a_train_until_its_repair() {
    // The technician takes 20 minutes, and the station staff 12.
    const WITHOUT_REPAIR: u64 = 7 * 60;
    let cases = [
        ("oerlikon", "lamp", "A32", "Zürich HB,Wallisellen"),
        ("oerlikon", "block", "GG", "Zürich HB,Glattbrugg"),
        ("oerlikon", "block", "KLOTEN", "Kloten,Zürich HB"),
        ("oerlikon", "block", "GS", "Seebach,Zürich HB"),
        ("oerlikon", "counter", "GG", "Glattbrugg,Zürich HB"),
        ("oerlikon", "track", "74", "Zürich HB,Kloten"),
        ("oerlikon", "points", "W47", "Kloten,Zürich HB"),
        ("gexi", "track", "W1", "Lenzburg,Othmarsingen"),
        ("sulgen", "block", "101", "Bürglen,Kradolf"),
        ("sulgen", "fuse", "G", "Kradolf,Bürglen"),
        ("zug", "block", "CHAM", "Baar,Cham"),
        ("zug", "track", "W67", "Cham,Baar"),
        ("altdorf", "block", "VON_FL", "Flüelen,Erstfeld"),
        ("altdorf", "track", "W1", "Flüelen,Erstfeld"),
    ];
    check_all(&cases, |(station, kind, on, journey)| {
        let fault = format!("faults: [(kind: \"{kind}\", on: \"{on}\", from: \"07:57\")]");
        let Worked { status, result, messages } = work(station, &fault, &format!("1,{journey},08:02,08:03,,"))?;
        assert_eq!(status, Some(0), "{station}, {kind} {on}: {messages}");
        assert!(result["max_delay_s"].as_u64() < Some(WITHOUT_REPAIR), "{station}, {kind} {on}: {result}");
        Ok(())
    });
}

#[test]
fn the_scenarios_with_faults_leave_the_assessment_nothing_to_find() {
    check_all(&["night-of-faults", "gexi-faults", "sulgen-faults", "zug-faults", "altdorf-faults"], |scenario| {
        json(&["simulate", scenario, "--monitor", "--assess", "--json"]).map(drop)
    });
}

#[test]
fn the_demonstration_shows_the_emergency_keys() -> Outcome {
    let strip = stdout(&["replay", "demonstration", "--csv", "strip"], "")?;
    for key in ["HILFSSIGNAL", "ZAEHLER", "BLOCKUMGEHUNG"] {
        assert!(strip.contains(key), "{key} is not on the strip:\n{strip}");
    }
    Ok(())
}

#[test]
fn a_train_that_cannot_be_worked_is_refused_by_its_row() -> Outcome {
    let rows = "1,Zürich HB,Wallisellen,08:00,08:01,,\n2,Zürich HB,Glattbrugg,08:05,08:06,,";
    let Worked { status, messages, .. } = work("oerlikon", "closed: [\"73\"]", rows)?;
    assert_eq!(status, Some(2));
    assert!(messages.contains("row 3: train 2 cannot be worked: every way from Zürich HB to Glattbrugg"), "{messages}");
    Ok(())
}

#[test]
fn a_train_whose_booked_track_is_out_of_reach_calls_at_another() -> Outcome {
    let Worked { status, result, messages } = work("sulgen", "", "1,Bürglen,Kradolf,08:00,08:01,62,")?;
    assert_eq!(status, Some(0));
    assert!(messages.contains("train 1 gets another track, since track 62"), "{messages}");
    assert!(result["runs"][0]["arrival"].is_string(), "{result}");
    Ok(())
}

#[test]
fn a_run_that_is_stuck_says_what_each_train_waits_for() -> Outcome {
    let wagons = "vehicles: [(name: \"Wagons\", track: \"63\", length: 40, engine: false)]";
    let Worked { status, messages, .. } = work("oerlikon", wagons, "1,Glattbrugg,Zürich HB,08:00,08:01,,")?;
    assert_eq!(status, Some(1));
    assert!(messages.contains("train 1 is left waiting at signal N: it waits for Wagons to make way"), "{messages}");
    Ok(())
}

#[test]
fn a_train_that_starts_here_is_not_made_ready_in_the_way_of_a_shunt() -> Outcome {
    let script = r#"vehicles: [(name: "Ee", track: "17", length: 16, engine: true)],
        script: [("07:51:40", "press 17B 9"), ("07:51:50", "shunt Ee west")]"#;
    let Worked { status, result, messages } = work("oerlikon", script, "1,,Wallisellen,,08:00,,200")?;
    assert_eq!(result["accidents"], 0, "{messages}");
    assert_eq!(status, Some(0), "{messages}");
    Ok(())
}
