//! What the automatic signaller does about faults and awkward trains, and what it says where it can do nothing.

use serde_json::Value;

use crate::common::{Outcome, check_all, json, stdout, stelltisch};
use crate::support::Scratch;

/// A delay below this shows that no repair was waited for. The technician takes 20 minutes, and the station staff 12.
const DELAY_WITHOUT_REPAIR_S: u64 = 7 * 60;

const PASSING_LOOP: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/passing-loop.ron");

/// What `stelltisch simulate` makes of a scenario.
struct Simulated {
    status: Option<i32>,
    /// Null where the scenario was refused.
    result: Value,
    messages: String,
}

/// Has the automatic signaller work a scenario from 07:45, under the monitor and the assessment.
///
/// `fields` are added to the scenario. `rows` have the columns train, from, to, arrival, departure, track and length.
fn simulate(station: &str, fields: &str, rows: &str) -> Outcome<Simulated> {
    let scratch = Scratch::new()?;
    scratch.save("trains.csv", format!("train,from,to,arrival,departure,track,length\n{rows}\n"))?;
    let scenario =
        format!(r#"Scenario(version: 1, station: {station:?}, timetable: "trains.csv", start: "07:45", {fields})"#);
    let scenario = scratch.save("shift.ron", scenario)?;

    let output = stelltisch(&["simulate", &scenario, "--monitor", "--assess", "--json"], "")?;
    Ok(Simulated {
        status: output.status.code(),
        result: serde_json::from_slice(&output.stdout).unwrap_or_default(),
        messages: String::from_utf8(output.stderr)?,
    })
}

/// A fault, and the journey of a train that it is in the way of.
struct FaultCase {
    station: &'static str,
    kind: &'static str,
    on: &'static str,
    from: &'static str,
    to: &'static str,
}

#[test]
fn no_fault_holds_a_train_until_its_repair() {
    let cases = [
        FaultCase { station: "oerlikon", kind: "lamp", on: "A32", from: "Zürich HB", to: "Wallisellen" },
        FaultCase { station: "oerlikon", kind: "block", on: "GG", from: "Zürich HB", to: "Glattbrugg" },
        FaultCase { station: "oerlikon", kind: "block", on: "KLOTEN", from: "Kloten", to: "Zürich HB" },
        FaultCase { station: "oerlikon", kind: "block", on: "GS", from: "Seebach", to: "Zürich HB" },
        FaultCase { station: "oerlikon", kind: "counter", on: "GG", from: "Glattbrugg", to: "Zürich HB" },
        FaultCase { station: "oerlikon", kind: "track", on: "74", from: "Zürich HB", to: "Kloten" },
        FaultCase { station: "oerlikon", kind: "points", on: "W47", from: "Kloten", to: "Zürich HB" },
        FaultCase { station: "gexi", kind: "track", on: "W1", from: "Lenzburg", to: "Othmarsingen" },
        FaultCase { station: "sulgen", kind: "block", on: "101", from: "Bürglen", to: "Kradolf" },
        FaultCase { station: "sulgen", kind: "fuse", on: "G", from: "Kradolf", to: "Bürglen" },
        FaultCase { station: "zug", kind: "block", on: "CHAM", from: "Baar", to: "Cham" },
        FaultCase { station: "zug", kind: "track", on: "W67", from: "Cham", to: "Baar" },
        FaultCase { station: "altdorf", kind: "block", on: "VON_FL", from: "Flüelen", to: "Erstfeld" },
        FaultCase { station: "altdorf", kind: "track", on: "W1", from: "Flüelen", to: "Erstfeld" },
    ];
    check_all(&cases, |FaultCase { station, kind, on, from, to }| {
        let fault = format!(r#"faults: [(kind: "{kind}", on: "{on}", from: "07:57")]"#);
        let row = format!("1,{from},{to},08:02,08:03,,");
        let Simulated { status, result, messages } = simulate(station, &fault, &row)?;
        assert_eq!(status, Some(0), "{station}, {kind} {on}: {messages}");
        assert!(result["max_delay_s"].as_u64() < Some(DELAY_WITHOUT_REPAIR_S), "{station}, {kind} {on}: {result}");
        Ok(())
    });
}

/// The desk cannot throw W1, so it shows them the other way than they are wedged. The train's tail stays on them.
#[test]
fn a_long_train_turns_back_over_points_that_are_wedged_under_it() -> Outcome {
    let fault = r#"faults: [(kind: "track", on: "W1", from: "07:50")]"#;
    let Simulated { status, messages, .. } = simulate(PASSING_LOOP, fault, "1,Westheim,Westheim,08:00,08:01,2,750")?;
    assert_eq!(status, Some(0), "{messages}");
    Ok(())
}

/// The fault closes D four seconds before the train, which comes to a stand only on its track.
#[test]
fn a_train_that_overruns_its_entry_signal_as_far_as_its_track_is_ordered_on() -> Outcome {
    let fault = r#"faults: [(kind: "points", on: "W2", from: "08:00:32")]"#;
    let row = "1,Ostdorf,Ostdorf,08:01:45,08:02:45,1,750";
    let Simulated { status, result, messages } = simulate(PASSING_LOOP, fault, row)?;
    assert_eq!(status, Some(0), "{messages}");
    assert!(result["runs"][0]["arrival"].is_string(), "{result}");
    Ok(())
}

#[test]
fn the_scenarios_with_faults_leave_the_assessment_nothing_to_find() {
    check_all(&["night-of-faults", "gexi-faults", "sulgen-faults", "zug-faults", "altdorf-faults"], |scenario| {
        json(&["simulate", scenario, "--monitor", "--assess", "--json"])?;
        Ok(())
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
    let Simulated { status, messages, .. } = simulate("oerlikon", r#"closed: ["73"]"#, rows)?;
    assert_eq!(status, Some(2));
    let reason = "row 3, train: train 2 cannot be worked: every way from Zürich HB to Glattbrugg";
    assert!(messages.contains(reason), "{messages}");
    Ok(())
}

#[test]
fn a_train_whose_booked_track_is_out_of_reach_calls_at_another() -> Outcome {
    let Simulated { status, result, messages } = simulate("sulgen", "", "1,Bürglen,Kradolf,08:00,08:01,62,")?;
    assert_eq!(status, Some(0));
    assert!(messages.contains("train 1 gets another track, since track 62"), "{messages}");
    assert!(result["runs"][0]["arrival"].is_string(), "{result}");
    Ok(())
}

#[test]
fn a_run_that_is_stuck_says_what_each_train_waits_for() -> Outcome {
    let wagons = r#"vehicles: [(name: "Wagons", track: "63", length: 40, engine: false)]"#;
    let Simulated { status, messages, .. } = simulate("oerlikon", wagons, "1,Glattbrugg,Zürich HB,08:00,08:01,,")?;
    assert_eq!(status, Some(1));
    assert!(messages.contains("train 1 is left waiting at signal N: it waits for Wagons to make way"), "{messages}");
    Ok(())
}

#[test]
fn a_train_that_starts_here_is_not_made_ready_in_the_way_of_a_shunt() -> Outcome {
    let script = r#"vehicles: [(name: "Ee", track: "17", length: 16, engine: true)],
        script: [("07:51:40", "press 17B 9"), ("07:51:50", "shunt Ee west")]"#;
    let Simulated { status, result, messages } = simulate("oerlikon", script, "1,,Wallisellen,,08:00,,200")?;
    assert_eq!(result["accidents"], 0, "{messages}");
    assert_eq!(status, Some(0), "{messages}");
    Ok(())
}
