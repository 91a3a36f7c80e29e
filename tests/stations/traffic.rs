//! Whole shifts, worked by the automatic signaller.

use std::collections::BTreeSet;
use std::fs;

use crate::common::{Outcome, check_all, json, path, stelltisch};

#[test]
fn the_weekday_is_safe_and_complete_for_twenty_seeds() {
    let seeds: Vec<String> = (1..=20).map(|seed| seed.to_string()).collect();
    check_all(&seeds, |seed| {
        let result = json(&["simulate", "weekday", "--seed", seed, "--monitor", "--json"])?;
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
        json(&["simulate", scenario, "--monitor", "--json"]).map(drop)
    });
}

#[test]
fn the_digest_follows_the_seed_and_not_the_monitor() -> Outcome {
    let digest = |options: &[&str]| -> Outcome<String> {
        Ok(json(&[&["simulate", "morning-peak", "--json"], options].concat())?["digest"].to_string())
    };
    assert_eq!(digest(&["--seed", "7"])?, digest(&["--seed", "7", "--monitor"])?);
    assert_eq!(BTreeSet::from([digest(&["--seed", "7"])?, digest(&["--seed", "8"])?]).len(), 2);
    Ok(())
}

#[test]
fn the_monitor_fails_a_run_on_an_unsafe_layout() -> Outcome {
    // With weak brakes and its distants 10 m before the signals, no driver can stop in time.
    let layout = fs::read_to_string(path("layouts/gexi.ron"))?.replace("warned_at: 800", "warned_at: 10");
    let layout = layout.replace("braking: 70", "braking: 20");
    let timetable = "train,from,to,arrival,departure\n1,Hendschiken,Lenzburg,,08:00\n2,Othmarsingen,Lenzburg,,08:00\n";
    let folder = tempfile::tempdir()?;
    let (station, trains) = (folder.path().join("unsafe.ron"), folder.path().join("trains.csv"));
    fs::write(&station, layout)?;
    fs::write(&trains, timetable)?;
    let (station, trains) = (station.to_string_lossy(), trains.to_string_lossy());
    let output = stelltisch(&["simulate", &station, "--timetable", &trains, "--monitor"], "")?;
    let messages = String::from_utf8(output.stderr)?;
    assert!(messages.contains("has overrun"), "{messages}");
    assert_eq!(output.status.code(), Some(1));
    Ok(())
}

#[test]
fn the_lever_stations_are_safe_and_complete() {
    let cases: Vec<_> = ["zug-morning", "zug-faults", "altdorf-morning", "altdorf-faults"]
        .iter()
        .flat_map(|it| ["1", "2", "3"].map(|seed| (it, seed)))
        .collect();
    check_all(&cases, |(scenario, seed)| {
        let result = json(&["simulate", scenario, "--seed", seed, "--monitor", "--json"])?;
        assert_eq!(result["completed"], result["trains"], "{scenario}, seed {seed}");
        assert_eq!(result["accidents"], 0, "{scenario}, seed {seed}");
        Ok(())
    });
}

#[test]
fn trains_that_change_ends_behind_a_group_signal_get_away() -> Outcome {
    let timetable = path("tests/stations/turning-trains.csv").display().to_string();
    let result = json(&["simulate", "oerlikon", "--timetable", &timetable, "--monitor", "--json"])?;
    assert_eq!(result["completed"], 49);
    Ok(())
}

#[test]
fn long_trains_and_trains_in_a_row_change_ends_at_sulgen() -> Outcome {
    let timetable = path("tests/stations/sulgen-turning.csv").display().to_string();
    let result = json(&["simulate", "sulgen", "--timetable", &timetable, "--monitor", "--json"])?;
    assert_eq!(result["completed"], 11);
    assert_eq!(result["emergency_keys"], 0);
    Ok(())
}
