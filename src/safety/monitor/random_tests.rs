//! Random shifts at every built-in station. A failure is shrunk, and printed as a drill.

use std::cell::Cell;

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::strategy::Union;
use proptest::test_runner::{Config, RngSeed, TestError, TestRunner};

use super::tests::{Outcome, Watched};
use crate::layout::{Element, KeyId, Layout, Role, Station};
use crate::railway::field::FaultKind;
use crate::simulation::drill::Command;

/// `PROPTEST_CASES` and `PROPTEST_RNG_SEED` take the place of these for a longer search.
const CASES: u32 = 48;
const SEED: u64 = 1969;
const MOST_ACTS: usize = 160;
/// Few names, so that instructions often find their train. The first digits call routes under automatic working.
const TRAINS: [&str; 6] = ["101", "202", "303", "404", "505", "606"];

/// Ways of writing one kind of act, and how often it is chosen.
type Acts = (u32, Vec<String>);

fn names<'a, I: Into<Element>>(layout: &'a Layout, ids: impl Iterator<Item = I> + 'a) -> Vec<&'a str> {
    ids.map(|id| layout.name_of(id)).collect()
}

fn each(verbs: &[&str], objects: &[&str]) -> Vec<String> {
    verbs.iter().flat_map(|verb| objects.iter().map(move |object| format!("{verb} {object}"))).collect()
}

/// A group key with each key that it acts on.
fn with_group(layout: &Layout, group: KeyId) -> Vec<String> {
    let (key, name) = (&layout.keys[group], layout.name_of(group));
    let Role::Group(function) = key.role else { return Vec::new() };
    if !function.needs_second_key() {
        return vec![format!("{} {name}", if function.is_turned() { "turn" } else { "press" })];
    }
    let is_partner = |id: &KeyId| {
        function.goes_with(layout.keys[*id].role) && layout.group_key(function, layout.element_of(*id)) == Some(group)
    };
    let mut acts = Vec::new();
    for start in layout.keys.indices().filter(is_partner) {
        let pair = format!("press {} {name}", layout.name_of(start));
        let ends = layout.destinations(start).into_iter().filter(|_| function.prepares());
        acts.extend(ends.map(|end| format!("{pair} {}", layout.name_of(end))).chain([pair.clone()]));
    }
    acts
}

fn routes(layout: &Layout, from: fn(Role) -> bool) -> Vec<String> {
    let starts = layout.keys.indices().filter(|key| from(layout.keys[*key].role));
    let pairs = starts.flat_map(|start| layout.destinations(start).into_iter().map(move |end| (start, end)));
    pairs.map(|(start, end)| format!("press {} {}", layout.name_of(start), layout.name_of(end))).collect()
}

/// Keys and trains, with nothing that the monitor would take as an excuse for an accident.
fn ordinary_acts(layout: &Layout) -> Vec<Acts> {
    let places = names(layout, layout.neighbours.indices());
    let journeys = places.iter().flat_map(|from| places.iter().map(move |to| format!("from \"{from}\" to \"{to}\"")));
    let trains = journeys.flat_map(|journey| TRAINS.map(|name| format!("train {name} {journey}")));
    let fields = names(layout, layout.sections.indices().filter(|id| layout.sections[*id].field.is_some()));
    let points = names(layout, layout.keys.indices().filter(|id| matches!(layout.keys[*id].role, Role::Points(_))));
    let mut acts = vec![
        (60, routes(layout, |role| matches!(role, Role::Signal(_)))),
        (6, routes(layout, |role| matches!(role, Role::Dwarf(_)))),
        (20, trains.collect()),
        (40, each(&["wait"], &["0.3", "2", "5", "20", "60", "120"])),
        (6, each(&["number 200", "number 300", "number 400"], &fields)),
        (1, each(&["turn"], &points)),
        (6, each(&["signaller"], &["on", "off"])),
    ];
    acts.extend(group_acts(layout, false));
    acts.extend(frame_acts(layout));
    acts
}

/// Whole routes and single controls. Sealed ones act only where the seals have been broken.
fn frame_acts(layout: &Layout) -> [Acts; 2] {
    let routes = layout.frame.routes.indices().map(|route| layout.drill_for(route).join("\n"));
    let controls = layout.frame.controls.iter();
    let single = controls
        .map(|(key, it)| format!("{} {}", if it.part.is_turned() { "turn" } else { "press" }, layout.name_of(*key)));
    [(20, routes.collect()), (60, single.collect())]
}

fn group_acts(layout: &Layout, risky: bool) -> impl Iterator<Item = Acts> {
    let groups = layout.keys.iter_enumerated().filter(move |(_, key)| match key.role {
        Role::Group(function) => risky == (function.is_emergency() || super::hands::can_stop_a_train(function)),
        _ => false,
    });
    groups.map(move |(id, _)| (if risky { 4 } else { 1 }, with_group(layout, id)))
}

/// Emergency keys, keys that are held, faults, vehicles, and instructions to drivers.
fn risky_acts(layout: &Layout) -> Vec<Acts> {
    let (keys, sections) = (names(layout, layout.keys.indices()), names(layout, layout.sections.indices()));
    let signals = [names(layout, layout.signals.indices()), names(layout, layout.dwarfs.indices())].concat();
    let others = [names(layout, layout.points.indices()), names(layout, layout.lines.indices()), vec![""]].concat();
    let parts = [&sections[..], &signals, &others].concat();
    let for_a_while = |begin: String, end: String| ["0", "8", "90"].map(|time| format!("{begin}\nwait {time}\n{end}"));
    let mut acts: Vec<Acts> = group_acts(layout, true).collect();
    for (_, word, befalls) in FaultKind::ALL {
        let faults = parts.iter().flat_map(|part| {
            let (fault, part) = (format!("fault {word} {part}"), if befalls.is_empty() { word } else { part });
            for_a_while(fault.clone(), format!("repair {part}")).into_iter().chain([fault])
        });
        acts.push((1, faults.collect()));
    }
    let flickers = sections.iter().flat_map(|at| for_a_while(format!("occupy {at}"), format!("clear {at}")));
    let shunting = ["east", "west"].map(|way| TRAINS.map(|name| format!("shunt {name} {way}")));
    acts.extend([
        (8, flickers.collect()),
        (3, each(&["occupy", "clear", "engine 101 on", "vehicles 202 on"], &sections)),
        (4, each(&["pass", "reverse", "setback", "halt", "dispatch", "couple", "uncouple", "remove"], &TRAINS)),
        (2, shunting.concat()),
        (1, each(&["kick 101"], &sections)),
        (1, each(&["enquire", "grant", "throw"], &others)),
        (2, each(&["press"], &keys)),
    ]);
    acts
}

/// Now and then some other key is held down during an act.
fn with_stray_keys(layout: &Layout, act: impl Strategy<Value = String>) -> impl Strategy<Value = String> {
    let keys: Vec<String> = layout.keys.iter().map(|key| key.name.clone()).collect();
    (act, prop::option::weighted(0.05, any::<Index>())).prop_map(move |(act, stray)| match stray {
        Some(stray) => format!("hold {0}\n{act}\nrelease {0}", stray.get(&keys)),
        None => act,
    })
}

fn one_of(layout: &Layout, acts: Vec<Acts>) -> impl Strategy<Value = String> + use<> {
    let is_valid = |act: &String| act.lines().all(|line| Command::parse(layout, line).is_ok());
    let kinds = acts.into_iter().filter_map(|(weight, mut acts)| {
        acts.retain(is_valid);
        (!acts.is_empty()).then(|| (weight, select(acts)))
    });
    Union::new_weighted(kinds.collect())
}

fn first_finding(station: &Station, drill: &str) -> Option<String> {
    let mut watched = Watched::new(station);
    let mistake = watched.run(drill).err().map(|mistake| mistake.to_string());
    mistake.or(watched.found.into_iter().next())
}

/// Leaves out runs of lines, and then single ones, for as long as the first finding stays the same.
fn shrink(station: &Station, drill: &str) -> String {
    let finding = first_finding(station, drill);
    let mut lines: Vec<&str> = drill.lines().collect();
    for run in [32, 8, 3, 2, 1, 1, 1] {
        let mut start = 0;
        while start < lines.len() {
            let rest = [&lines[..start], &lines[lines.len().min(start + run)..]].concat();
            if first_finding(station, &rest.join("\n")) == finding {
                lines = rest;
            } else {
                start += run;
            }
        }
    }
    lines.join("\n")
}

fn assert_safe(station: &Station, opening: &str, act: impl Strategy<Value = String>) -> Outcome {
    let mut config = Config { failure_persistence: None, max_shrink_iters: 0, ..Config::default() };
    if config.rng_seed == RngSeed::Random {
        (config.cases, config.rng_seed) = (CASES, RngSeed::Fixed(SEED));
    }
    let (progress, done) = (Cell::new(0), Cell::new(0));
    let outcome = TestRunner::new(config).run(&prop::collection::vec(act, 1..MOST_ACTS), |acts| {
        let mut watched = Watched::new(station);
        watched.run(&format!("{opening}{}", acts.join("\n"))).map_err(|e| TestCaseError::fail(e.to_string()))?;
        progress.set(progress.get() + watched.progress);
        done.set(done.get() + acts.iter().flat_map(|act| act.lines()).filter(|line| !line.starts_with("wait")).count());
        watched.found.first().map_or(Ok(()), |violation| Err(TestCaseError::fail(violation.clone())))
    });
    if let Err(TestError::Fail(_, acts)) = &outcome {
        let drill = shrink(station, &format!("{opening}{}", acts.join("\n")));
        let violation = first_finding(station, &drill).unwrap_or_default();
        panic!("{}: {violation}, after this drill:\n{drill}", station.name());
    }
    println!("{}: {} operations", station.name(), done.get());
    assert!(progress.get() > CASES as usize, "hardly any train moved at {}", station.name());
    Ok(outcome?)
}

#[test]
fn no_ordinary_keys_endanger_a_train() -> Outcome {
    Station::built_in().try_for_each(|name| {
        let station = Station::load(name)?;
        assert_safe(&station, "", one_of(&station.0, ordinary_acts(&station.0)))
    })
}

#[test]
fn faults_and_emergency_keys_waive_no_more_than_they_say() -> Outcome {
    Station::built_in().try_for_each(|name| {
        let station = Station::load(name)?;
        let layout = &*station.0;
        let sealed = layout.keys.iter().filter(|key| key.sealed);
        let opening: String = sealed.map(|key| format!("unseal {}\n", key.name)).collect();
        let acts = [ordinary_acts(layout), risky_acts(layout)].concat();
        assert_safe(&station, &opening, with_stray_keys(layout, one_of(layout, acts)))
    })
}
