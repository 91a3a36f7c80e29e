//! Random shifts at every built-in station. A failure is shrunk, and printed as a drill.

use std::cell::Cell;

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::strategy::Union;
use proptest::test_runner::{Config, RngSeed, TestError, TestRunner};

use super::random_acts::{ActPool, ordinary_acts, risky_acts};
use super::{Outcome, Watched};
use crate::layout::{Layout, Station};
use crate::simulation::drill::DrillCommand;

/// For a longer search, `PROPTEST_CASES` and `PROPTEST_RNG_SEED` take the place of this and of [`SEED`].
const SHIFTS_PER_STATION: u32 = 48;
const SEED: u64 = 1969;
const MAX_ACTS_PER_SHIFT: usize = 160;
/// The share of acts during which some other key is held down.
const STRAY_KEY_CHANCE: f64 = 0.05;
/// How many lines at a time each pass of [`shrink`] tries to leave out.
const SHRINKING_PASSES: [usize; 7] = [32, 8, 3, 2, 1, 1, 1];

#[test]
fn no_ordinary_keys_endanger_a_train() -> Outcome {
    for name in Station::built_in() {
        let station = Station::load(name)?;
        let layout = station.layout();
        assert_random_shifts_are_safe(&station, "", any_act_of(layout, ordinary_acts(layout)))?;
    }
    Ok(())
}

#[test]
fn faults_and_emergency_keys_waive_no_more_than_they_say() -> Outcome {
    for name in Station::built_in() {
        assert_risky_shifts_are_safe(&Station::load(name)?)?;
    }
    Ok(())
}

pub(super) fn assert_risky_shifts_are_safe(station: &Station) -> Outcome {
    let layout = station.layout();
    let sealed_keys = layout.keys.iter().filter(|key| key.sealed);
    let unsealing: String = sealed_keys.map(|key| format!("unseal {}\n", key.name)).collect();

    let mut pools = ordinary_acts(layout);
    pools.extend(risky_acts(layout));
    assert_random_shifts_are_safe(station, &unsealing, with_stray_keys(layout, any_act_of(layout, pools)))
}

/// Draws a pool by its weight, and from it an act that is possible at the station.
fn any_act_of(layout: &Layout, pools: Vec<ActPool>) -> impl Strategy<Value = String> + use<> {
    let mut choices = Vec::new();
    for ActPool { weight, mut acts } in pools {
        acts.retain(|act| act.lines().all(|line| DrillCommand::parse(layout, line).is_ok()));
        if !acts.is_empty() {
            choices.push((weight, select(acts)));
        }
    }
    Union::new_weighted(choices)
}

/// Now and then some other key is held down during an act.
fn with_stray_keys(layout: &Layout, any_act: impl Strategy<Value = String>) -> impl Strategy<Value = String> {
    let keys: Vec<String> = layout.keys.iter().map(|key| key.name.clone()).collect();
    let any_stray_key = prop::option::weighted(STRAY_KEY_CHANCE, any::<Index>());
    (any_act, any_stray_key).prop_map(move |(act, stray_key)| match stray_key {
        Some(index) => {
            let key = index.get(&keys);
            format!("hold {key}\n{act}\nrelease {key}")
        }
        None => act,
    })
}

/// Each shift is the drill `opening`, followed by random acts.
fn assert_random_shifts_are_safe(station: &Station, opening: &str, any_act: impl Strategy<Value = String>) -> Outcome {
    let drill_of = |acts: &[String]| format!("{opening}{}", acts.join("\n"));
    let sections_reached = Cell::new(0);
    let operations = Cell::new(0);

    let any_shift = prop::collection::vec(any_act, 1..MAX_ACTS_PER_SHIFT);
    let outcome = TestRunner::new(config()).run(&any_shift, |acts| {
        let mut watched = Watched::new(station);
        watched.run(&drill_of(&acts)).map_err(|mistake| TestCaseError::fail(mistake.to_string()))?;
        sections_reached.update(|count| count + watched.sections_reached);
        operations.update(|count| count + count_operations(&acts));
        match watched.found.first() {
            Some(violation) => Err(TestCaseError::fail(violation.clone())),
            None => Ok(()),
        }
    });

    if let Err(TestError::Fail(_, acts)) = &outcome {
        let drill = shrink(station, &drill_of(acts));
        let violation = first_finding(station, &drill).unwrap_or_default();
        panic!("{}: {violation}, after this drill:\n{drill}", station.name());
    }
    println!("{}: {} operations", station.name(), operations.get());
    assert!(sections_reached.get() > SHIFTS_PER_STATION as usize, "hardly any train moved at {}", station.name());
    Ok(outcome?)
}

/// Proptest's own shrinking is off, since [`shrink`] does that.
fn config() -> Config {
    let mut config = Config { failure_persistence: None, max_shrink_iters: 0, ..Config::default() };
    let is_seed_given = config.rng_seed != RngSeed::Random;
    if !is_seed_given {
        config.cases = SHIFTS_PER_STATION;
        config.rng_seed = RngSeed::Fixed(SEED);
    }
    config
}

fn count_operations(acts: &[String]) -> usize {
    acts.iter().flat_map(|act| act.lines()).filter(|line| !line.starts_with("wait")).count()
}

/// The mistake that stops a drill, or else the first violation in it.
fn first_finding(station: &Station, drill: &str) -> Option<String> {
    let mut watched = Watched::new(station);
    match watched.run(drill) {
        Ok(()) => watched.found.first().cloned(),
        Err(mistake) => Some(mistake.to_string()),
    }
}

/// Leaves out runs of lines, and then single ones, for as long as the first finding stays the same.
fn shrink(station: &Station, drill: &str) -> String {
    let finding = first_finding(station, drill);
    let mut lines: Vec<&str> = drill.lines().collect();
    for run_length in SHRINKING_PASSES {
        let mut start = 0;
        while start < lines.len() {
            let end = (start + run_length).min(lines.len());
            let shorter = [&lines[..start], &lines[end..]].concat();
            if first_finding(station, &shorter.join("\n")) == finding {
                lines = shorter;
            } else {
                start += run_length;
            }
        }
    }
    lines.join("\n")
}
