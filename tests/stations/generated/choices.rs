//! What a station has that a timetable or a fault can name. It is found by asking the binary.

use serde_json::Value;

use super::TestedStation;
use crate::common::{Outcome, stelltisch};
use crate::support::{Scratch, check_drill, routes_of, state_after};

/// Each kind of fault that befalls an element, with the part of the state that lists those elements.
const FAULTS_OF_ELEMENTS: [(&str, &str); 12] = [
    ("lamp", "signals"),
    ("fuse", "signals"),
    ("red", "signals"),
    ("lamp", "dwarfs"),
    ("fuse", "dwarfs"),
    ("points", "points"),
    ("obstruction", "points"),
    ("trailed", "points"),
    ("track", "sections"),
    ("bulb", "sections"),
    ("block", "lines"),
    ("counter", "lines"),
];

/// The kinds of fault that befall the whole installation.
const FAULTS_OF_EQUIPMENT: [&str; 4] = ["printer", "mains", "traction", "charger"];

pub(super) struct Choices {
    /// The tracks that a timetable may book.
    pub tracks: Vec<String>,
    /// For each kind of fault that the station can have, the fields by which a scenario can name one.
    pub faults: Vec<Vec<String>>,
}

impl Choices {
    pub fn at(station: &TestedStation) -> Outcome<Self> {
        let state = state_after(station.name, "")?;
        Ok(Self { tracks: bookable_tracks(station, &state)?, faults: possible_faults(station, &state) })
    }
}

/// The names in one part of the state, such as `signals`.
fn names_in<'a>(state: &'a Value, part: &str) -> Vec<&'a String> {
    match state[part].as_object() {
        Some(elements) => elements.keys().collect(),
        None => Vec::new(),
    }
}

/// The sections on any route that `stelltisch check` accepts as the track of a train.
fn bookable_tracks(station: &TestedStation, state: &Value) -> Outcome<Vec<String>> {
    let routes = routes_of(station.name)?;
    let from = station.neighbours[0];
    let to = station.neighbours[1];
    let scratch = Scratch::new()?;

    let mut tracks = Vec::new();
    for section in names_in(state, "sections") {
        if !routes.iter().any(|route| route.sections.contains(section)) {
            continue;
        }
        let timetable = format!("train,from,to,arrival,departure,track\n1,{from},{to},08:00,08:01,{section}\n");
        let timetable = scratch.save("tracks.csv", timetable)?;
        if stelltisch(&["check", &timetable, "--station", station.name], "")?.status.success() {
            tracks.push(section.clone());
        }
    }
    Ok(tracks)
}

fn possible_faults(station: &TestedStation, state: &Value) -> Vec<Vec<String>> {
    let mut faults = Vec::new();
    for (kind, part) in FAULTS_OF_ELEMENTS {
        let mut names = names_in(state, part);
        // Not every section has a track circuit, nor every line an axle counter.
        if matches!(kind, "track" | "counter") {
            names.retain(|name| check_drill(station.name, &format!(r#"fault {kind} "{name}""#)).is_ok());
        }
        if !names.is_empty() {
            faults.push(names.iter().map(|name| format!(r#"kind: "{kind}", on: "{name}""#)).collect());
        }
    }
    for kind in FAULTS_OF_EQUIPMENT {
        faults.push(vec![format!(r#"kind: "{kind}""#)]);
    }
    faults
}
