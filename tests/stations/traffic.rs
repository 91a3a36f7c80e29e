//! Whole shifts, worked by the automatic signaller.

use std::fs;

use serde_json::Value;

use crate::common::{Outcome, check_all, json, path, stelltisch};
use crate::support::{Scratch, repository_file};

/// The result of a run that must complete every train with nothing for the monitor to find.
fn simulate_monitored(arguments: &[&str]) -> Outcome<Value> {
    json(&[&["simulate", "--monitor", "--json"], arguments].concat())
}

#[test]
fn the_weekday_is_safe_and_complete_for_twenty_seeds() {
    let seeds: Vec<String> = (1..=20).map(|seed| seed.to_string()).collect();
    check_all(&seeds, |seed| {
        let result = simulate_monitored(&["weekday", "--seed", seed])?;
        assert!(result["trains"].as_u64() >= Some(400));
        assert_eq!(result["completed"], result["trains"], "seed {seed}");
        assert_eq!(result["emergency_keys"], 0, "seed {seed}");
        assert_eq!(result["accidents"], 0, "seed {seed}");
        Ok(())
    });
}

#[test]
fn the_other_scenarios_are_safe_and_complete() {
    check_all(&["quiet-hour", "morning-peak", "day-shift", "night-of-faults", "opening-day"], |scenario| {
        simulate_monitored(&[scenario])?;
        Ok(())
    });
}

#[test]
fn the_digest_follows_the_seed_and_not_the_monitor() -> Outcome {
    let plain = json(&["simulate", "morning-peak", "--json", "--seed", "7"])?;
    let monitored = simulate_monitored(&["morning-peak", "--seed", "7"])?;
    let other_seed = json(&["simulate", "morning-peak", "--json", "--seed", "8"])?;
    assert_eq!(plain["digest"], monitored["digest"]);
    assert_ne!(plain["digest"], other_seed["digest"]);
    Ok(())
}

#[test]
fn the_monitor_fails_a_run_on_an_unsafe_layout() -> Outcome {
    // With weak brakes and its distants 10 m before the signals, no driver can stop in time.
    let sound = fs::read_to_string(path("layouts/gexi.ron"))?;
    let unsound = sound.replace("warned_at: 800", "warned_at: 10").replace("braking: 70", "braking: 20");
    let trains = "train,from,to,arrival,departure\n1,Hendschiken,Lenzburg,,08:00\n2,Othmarsingen,Lenzburg,,08:00\n";

    let scratch = Scratch::new()?;
    let station = scratch.save("unsafe.ron", unsound)?;
    let timetable = scratch.save("trains.csv", trains)?;
    let output = stelltisch(&["simulate", &station, "--timetable", &timetable, "--monitor"], "")?;

    let messages = String::from_utf8(output.stderr)?;
    assert!(messages.contains("has overrun"), "{messages}");
    assert_eq!(output.status.code(), Some(1));
    Ok(())
}

#[test]
fn the_lever_stations_are_safe_and_complete() {
    let mut cases = Vec::new();
    for scenario in ["zug-morning", "zug-faults", "altdorf-morning", "altdorf-faults"] {
        cases.extend(["1", "2", "3"].map(|seed| (scenario, seed)));
    }
    check_all(&cases, |(scenario, seed)| {
        let result = simulate_monitored(&[scenario, "--seed", seed])?;
        assert_eq!(result["completed"], result["trains"], "{scenario}, seed {seed}");
        assert_eq!(result["accidents"], 0, "{scenario}, seed {seed}");
        Ok(())
    });
}

#[test]
fn trains_that_change_ends_behind_a_group_signal_get_away() -> Outcome {
    let timetable = repository_file("tests/stations/turning-trains.csv");
    let result = simulate_monitored(&["oerlikon", "--timetable", &timetable])?;
    assert_eq!(result["completed"], 49);
    Ok(())
}

#[test]
fn long_trains_and_trains_in_a_row_change_ends_at_sulgen() -> Outcome {
    let timetable = repository_file("tests/stations/sulgen-turning.csv");
    let result = simulate_monitored(&["sulgen", "--timetable", &timetable])?;
    assert_eq!(result["completed"], 11);
    assert_eq!(result["emergency_keys"], 0);
    Ok(())
}
