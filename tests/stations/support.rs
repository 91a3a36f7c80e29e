//! What the tests of the stations share: drills, files for the binary to read, and the route table.

use std::fs;

use serde::Deserialize;
use serde_json::{Map, Value};
use tempfile::TempDir;

use crate::common::{Outcome, json, path, stdout};

/// Runs a drill, all of whose `expect` lines must hold.
pub fn check_drill(station: &str, drill: &str) -> Outcome {
    stdout(&["run", station, "-"], drill)?;
    Ok(())
}

/// The state of a station after a drill that prints nothing itself.
pub fn state_after(station: &str, drill: &str) -> Outcome<Value> {
    let printed = stdout(&["run", station, "-"], &format!("{drill}\nstate\n"))?;
    Ok(serde_json::from_str(&printed)?)
}

/// The path of a file in the repository, as an argument for the binary.
pub fn repository_file(relative: &str) -> String {
    path(relative).display().to_string()
}

/// A folder for files that the binary is to read or write. It is removed when this is dropped.
pub struct Scratch(TempDir);

impl Scratch {
    pub fn new() -> Outcome<Self> {
        Ok(Self(tempfile::tempdir()?))
    }

    /// The path of a file in the folder, as an argument for the binary.
    pub fn path_of(&self, name: &str) -> String {
        self.0.path().join(name).display().to_string()
    }

    /// Writes a file, and returns its path.
    pub fn save(&self, name: &str, contents: impl AsRef<[u8]>) -> Outcome<String> {
        let path = self.path_of(name);
        fs::write(&path, contents)?;
        Ok(path)
    }
}

/// One route, as `stelltisch routes --json` lists it.
#[derive(Debug, Deserialize)]
pub struct ListedRoute {
    pub id: String,
    /// What the regulation calls it.
    name: Option<String>,
    kind: String,
    /// It is the route that its two keys set, and no detour.
    pub preferred: bool,
    /// The signal or dwarf that it starts from.
    pub from: String,
    pub to: String,
    pub keys: Vec<String>,
    /// The numbered tracks, from the one before its start.
    pub tracks: Vec<String>,
    /// The track circuits beyond its start.
    pub sections: Vec<String>,
    points: Map<String, Value>,
    flank: Map<String, Value>,
    /// The drill lines that set it at an idle station.
    pub set_by: Vec<String>,
    /// The highest aspect that the points of a train route allow.
    aspect: Option<String>,
    /// It is shorter than the braking distance.
    pub short: bool,
    /// The metres of train that fit before the signal at its end.
    pub usable_m: Option<u64>,
}

impl ListedRoute {
    /// Empty where the regulation gives it no name.
    pub fn name(&self) -> &str {
        self.name.as_deref().unwrap_or_default()
    }

    /// Empty for a shunting route.
    pub fn aspect(&self) -> &str {
        self.aspect.as_deref().unwrap_or_default()
    }

    pub fn is_train_route(&self) -> bool {
        self.kind == "train"
    }

    /// The name and the lie of all points on its path and on its flanks.
    pub fn locked_points(&self) -> impl Iterator<Item = (&String, &Value)> {
        self.points.iter().chain(&self.flank)
    }

    /// The drill that sets it and waits for the points to run.
    pub fn setting(&self) -> String {
        format!("{}\nwait 15\n", self.set_by.join("\n"))
    }
}

pub fn routes_of(station: &str) -> Outcome<Vec<ListedRoute>> {
    Ok(serde_json::from_value(json(&["routes", station, "--json"])?)?)
}

pub fn train_routes_of(station: &str) -> Outcome<Vec<ListedRoute>> {
    let mut routes = routes_of(station)?;
    routes.retain(ListedRoute::is_train_route);
    Ok(routes)
}

pub fn route_named<'a>(routes: &'a [ListedRoute], name: &str) -> Outcome<&'a ListedRoute> {
    let route = routes.iter().find(|route| route.name() == name);
    route.ok_or_else(|| format!("there is no route {name}").into())
}

/// Each route with each route, itself included.
pub fn ordered_pairs(routes: &[ListedRoute]) -> Vec<(&ListedRoute, &ListedRoute)> {
    let mut pairs = Vec::new();
    for first in routes {
        pairs.extend(routes.iter().map(|second| (first, second)));
    }
    pairs
}
