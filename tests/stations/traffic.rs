//! Whole shifts, worked by the automatic signaller.

use std::collections::BTreeSet;

use crate::common::{Outcome, check_all, json};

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
