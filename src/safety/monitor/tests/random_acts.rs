//! What a random shift is made of. An *act* is one drill line, or a few that belong together.
//!
//! A seed picks acts by their place in these lists, so a change to their order changes every shift.

use crate::layout::{Element, GroupFunction, KeyId, KeyRole, Layout};
use crate::railway::field::FaultKind;
use crate::safety::monitor::excuses::can_stop_a_train;

/// Few names, so that instructions often find their train. The first digits call routes under automatic working.
const TRAINS: [&str; 6] = ["101", "202", "303", "404", "505", "606"];
/// How long a passing fault or vehicle stays.
const SPELLS_IN_SECONDS: [u32; 3] = [0, 8, 90];

/// Acts of one kind. Not all of them need be possible at the station.
pub(super) struct ActPool {
    /// How often this kind is chosen, relative to the others.
    pub weight: u32,
    pub acts: Vec<String>,
}

fn pool(weight: u32, acts: Vec<String>) -> ActPool {
    ActPool { weight, acts }
}

/// Keys and trains, with nothing that the monitor would take as an excuse for an accident.
pub(super) fn ordinary_acts(layout: &Layout) -> Vec<ActPool> {
    let number_fields =
        names(layout, layout.sections.indices().filter(|id| layout.sections[*id].number_field_key.is_some()));
    let points_keys =
        names(layout, layout.keys.indices().filter(|id| matches!(layout.keys[*id].role, KeyRole::Points(_))));

    let mut pools = vec![
        pool(60, routes_from(layout, |role| matches!(role, KeyRole::Signal(_)))),
        pool(6, routes_from(layout, |role| matches!(role, KeyRole::Dwarf(_)))),
        pool(20, trains(layout)),
        pool(40, combinations(&["wait"], &["0.3", "2", "5", "20", "60", "120"])),
        pool(6, combinations(&["number 200", "number 300", "number 400"], &number_fields)),
        pool(1, combinations(&["turn"], &points_keys)),
        pool(6, combinations(&["signaller"], &["on", "off"])),
    ];
    for (key, function) in group_keys(layout) {
        if !is_risky(function) {
            pools.push(pool(1, uses_of_group_key(layout, key, function)));
        }
    }
    pools.push(pool(20, whole_frame_routes(layout)));
    pools.push(pool(60, single_frame_controls(layout)));
    pools
}

/// Emergency keys, faults, vehicles, and instructions to drivers.
pub(super) fn risky_acts(layout: &Layout) -> Vec<ActPool> {
    let keys = names(layout, layout.keys.indices());
    let sections = names(layout, layout.sections.indices());
    let signals = [names(layout, layout.signals.indices()), names(layout, layout.dwarfs.indices())].concat();
    let points_and_lines = [names(layout, layout.points.indices()), names(layout, layout.lines.indices())].concat();
    // The empty name is for the faults that befall the whole installation.
    let crossings = names(layout, layout.automatic_crossings());
    let parts = [&sections[..], &signals, &points_and_lines, &[""], &crossings].concat();
    let instructions = ["pass", "reverse", "setback", "halt", "dispatch", "couple", "uncouple", "remove"];

    let mut pools = Vec::new();
    for (key, function) in group_keys(layout) {
        if is_risky(function) {
            pools.push(pool(4, uses_of_group_key(layout, key, function)));
        }
    }
    for kind in FaultKind::ALL {
        pools.push(pool(1, faults(kind, &parts)));
    }
    pools.extend([
        pool(8, passing_vehicles(&sections)),
        pool(3, combinations(&["occupy", "clear", "engine 101 on", "vehicles 202 on"], &sections)),
        pool(4, combinations(&instructions, &TRAINS)),
        pool(2, shunting_orders()),
        pool(1, combinations(&["kick 101"], &sections)),
        pool(1, combinations(&["enquire", "grant", "throw"], &points_and_lines)),
        pool(2, combinations(&["press"], &keys)),
        pool(6, combinations(&["guard", "unguard", "cross 101", "cross 202", "cross 303"], &crossings)),
    ]);
    pools
}

fn names(layout: &Layout, ids: impl Iterator<Item = impl Into<Element>>) -> Vec<&str> {
    ids.map(|id| layout.name_of(id)).collect()
}

/// Each verb with each object.
fn combinations(verbs: &[&str], objects: &[&str]) -> Vec<String> {
    let mut acts = Vec::new();
    for verb in verbs {
        acts.extend(objects.iter().map(|object| format!("{verb} {object}")));
    }
    acts
}

/// The two keys of each route that starts at a key of the given kind.
fn routes_from(layout: &Layout, is_start: fn(KeyRole) -> bool) -> Vec<String> {
    let mut acts = Vec::new();
    for start in layout.keys.indices().filter(|key| is_start(layout.keys[*key].role)) {
        for end in layout.destination_keys(start) {
            acts.push(format!("press {} {}", layout.name_of(start), layout.name_of(end)));
        }
    }
    acts
}

/// Each train from each neighbour to each neighbour.
fn trains(layout: &Layout) -> Vec<String> {
    let neighbours = names(layout, layout.neighbours.indices());
    let mut acts = Vec::new();
    for from in &neighbours {
        for to in &neighbours {
            acts.extend(TRAINS.map(|train| format!("train {train} from \"{from}\" to \"{to}\"")));
        }
    }
    acts
}

fn group_keys(layout: &Layout) -> impl Iterator<Item = (KeyId, GroupFunction)> {
    layout.keys.iter_enumerated().filter_map(|(id, key)| match key.role {
        KeyRole::Group(function) => Some((id, function)),
        _ => None,
    })
}

fn is_risky(function: GroupFunction) -> bool {
    function.is_emergency() || can_stop_a_train(function)
}

/// A group key by itself, or else with each key that it acts on.
fn uses_of_group_key(layout: &Layout, key: KeyId, function: GroupFunction) -> Vec<String> {
    let name = layout.name_of(key);
    if !function.needs_second_key() {
        return vec![format!("{} {name}", verb_for(layout, key))];
    }

    let mut acts = Vec::new();
    for partner in layout.keys.indices() {
        let is_partner = function.goes_with(layout.keys[partner].role)
            && layout.group_key(function, layout.element_of(partner)) == Some(key);
        if !is_partner {
            continue;
        }
        let both_keys = format!("press {} {name}", layout.name_of(partner));
        if function.is_middle_key() {
            for end in layout.destination_keys(partner) {
                acts.push(format!("{both_keys} {}", layout.name_of(end)));
            }
        }
        acts.push(both_keys);
    }
    acts
}

fn verb_for(layout: &Layout, key: KeyId) -> &'static str {
    if layout.keys[key].role.is_turned() { "turn" } else { "press" }
}

/// All the controls that set a route, one after the other. A desk has none.
fn whole_frame_routes(layout: &Layout) -> Vec<String> {
    layout.frame.route_rules.indices().map(|route| layout.drill_to_set(route).join("\n")).collect()
}

/// Sealed controls act only where the seals have been broken.
fn single_frame_controls(layout: &Layout) -> Vec<String> {
    let controls = layout.frame.controls.keys();
    controls.map(|&key| format!("{} {}", verb_for(layout, key), layout.name_of(key))).collect()
}

/// One kind of fault on each part, for a while and for good.
fn faults(kind: FaultKind, parts: &[&str]) -> Vec<String> {
    let mut acts = Vec::new();
    for &part in parts {
        let fault = format!("fault {} {part}", kind.word());
        let repaired = if kind.element_kinds().is_empty() { kind.word() } else { part };
        acts.extend(for_a_while(&fault, &format!("repair {repaired}")));
        acts.push(fault);
    }
    acts
}

/// A vehicle that is put on a section and taken off again.
fn passing_vehicles(sections: &[&str]) -> Vec<String> {
    sections.iter().flat_map(|name| for_a_while(&format!("occupy {name}"), &format!("clear {name}"))).collect()
}

fn for_a_while(begin: &str, end: &str) -> [String; 3] {
    SPELLS_IN_SECONDS.map(|seconds| format!("{begin}\nwait {seconds}\n{end}"))
}

fn shunting_orders() -> Vec<String> {
    let mut acts = Vec::new();
    for direction in ["east", "west"] {
        acts.extend(TRAINS.map(|train| format!("shunt {train} {direction}")));
    }
    acts
}
