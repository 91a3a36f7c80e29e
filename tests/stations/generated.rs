//! Generated timetables, with and without faults. What `check` accepts, the automatic signaller works to its end
//! with nothing for the monitor or the assessment to find.
//!
//! `STELLTISCH_TIMETABLES` sets how many are tried at each station.

use std::fmt::Write;
use std::fs;
use std::path::Path;

use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde_json::Value;

use crate::common::{Outcome, check_all, json, stdout, stelltisch, strings};

const QUICK_RUN: u64 = 24;
const MAX_TRAINS: usize = 8;
const MAX_FAULTS: usize = 3;
const EIGHT_O_CLOCK: u32 = 8 * 3600;

/// Each kind of fault with the part of the state that lists what it befalls.
const FAULTS: [(&str, Option<&str>); 16] = [
    ("lamp", Some("signals")),
    ("fuse", Some("signals")),
    ("red", Some("signals")),
    ("lamp", Some("dwarfs")),
    ("fuse", Some("dwarfs")),
    ("points", Some("points")),
    ("obstruction", Some("points")),
    ("trailed", Some("points")),
    ("track", Some("sections")),
    ("bulb", Some("sections")),
    ("block", Some("lines")),
    ("counter", Some("lines")),
    ("printer", None),
    ("mains", None),
    ("traction", None),
    ("charger", None),
];

struct Station {
    name: &'static str,
    neighbours: &'static [&'static str],
    /// Whether the track plan has a way for a train from one place to another. An empty name is the station itself.
    has_way: fn(&str, &str) -> bool,
}

#[test]
fn oerlikon_works_any_timetable() -> Outcome {
    let neighbours = &["Zürich HB", "Altstetten", "Wallisellen", "Glattbrugg", "Kloten", "Seebach"];
    try_timetables(&Station { name: "oerlikon", neighbours, has_way: |_, _| true })
}

#[test]
fn gexi_works_any_timetable() -> Outcome {
    // It is a junction without a platform, where two lines from Lenzburg part.
    let has_way = |from: &str, to: &str| ![from, to].contains(&"") && (from == "Lenzburg") != (to == "Lenzburg");
    try_timetables(&Station { name: "gexi", neighbours: &["Lenzburg", "Hendschiken", "Othmarsingen"], has_way })
}

#[test]
fn sulgen_works_any_timetable() -> Outcome {
    try_timetables(&Station { name: "sulgen", neighbours: &["Bürglen", "Erlen", "Kradolf"], has_way: |_, _| true })
}

#[test]
fn zug_works_any_timetable() -> Outcome {
    // Cham has routes to the A group only, and Zug Oberwil to the B group only.
    let has_way = |from: &str, to: &str| !matches!((from, to), ("Cham", "Zug Oberwil") | ("Zug Oberwil", "Cham"));
    try_timetables(&Station { name: "zug", neighbours: &["Baar", "Steinhausen", "Cham", "Zug Oberwil"], has_way })
}

#[test]
fn altdorf_works_any_timetable() -> Outcome {
    try_timetables(&Station { name: "altdorf", neighbours: &["Flüelen", "Erstfeld"], has_way: |_, _| true })
}

#[test]
fn a_users_own_station_works_any_timetable() -> Outcome {
    let name = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/passing-loop.ron");
    try_timetables(&Station { name, neighbours: &["Westheim", "Ostdorf"], has_way: |_, _| true })
}

fn try_timetables(station: &Station) -> Outcome {
    let count = std::env::var("STELLTISCH_TIMETABLES").map_or(Ok(QUICK_RUN), |count| count.parse())?;
    let parts = Parts::of(station)?;
    let seeds: Vec<u64> = (0..count).collect();
    check_all(&seeds, |seed| {
        let shift = Shift::generate(station, &parts, *seed);
        let folder = tempfile::tempdir()?;
        shift
            .work(folder.path())
            .map_err(|error| format!("{}\n{}\n{error}", shift.scenario(), shift.timetable()).into())
    });
    Ok(())
}

/// What a station has that a timetable or a fault can name.
struct Parts {
    tracks: Vec<String>,
    /// For each kind of fault, the ways in which a scenario can name one.
    faults: Vec<Vec<String>>,
}

impl Parts {
    fn of(station: &Station) -> Outcome<Self> {
        let state: Value = serde_json::from_str(&stdout(&["run", station.name, "-"], "state\n")?)?;
        let names = |part: &str| state[part].as_object().into_iter().flat_map(|it| it.keys().map(String::as_str));
        let folder = tempfile::tempdir()?;

        let [from, to] = [0, 1].map(|place| station.neighbours[place]);
        let rows = names("sections").map(|name| (name.to_owned(), format!("1,{from},{to},08:00,08:01,{name}")));
        let header = "train,from,to,arrival,departure,track\n";
        let routes = json(&["routes", station.name, "--json"])?;
        let is_on_a_route = |(name, _): &(String, String)| {
            let mut routes = routes.as_array().into_iter().flatten();
            routes.any(|route| strings(&route["sections"]).contains(&name.as_str()))
        };
        let table = folder.path().join("tracks.csv");
        let tracks = accepted(rows.filter(is_on_a_route), |row| {
            fs::write(&table, format!("{header}{row}\n"))?;
            Ok(stelltisch(&["check", &table.to_string_lossy(), "--station", station.name], "")?.status.success())
        })?;

        let mut faults = Vec::new();
        for (kind, part) in FAULTS {
            let Some(part) = part else {
                faults.push(vec![format!("kind: \"{kind}\"")]);
                continue;
            };
            let each = names(part)
                .map(|name| (format!("kind: \"{kind}\", on: \"{name}\""), format!("fault {kind} \"{name}\"")));
            // Not every section has a track circuit, nor every line an axle counter.
            let needs_trying = matches!(kind, "track" | "counter");
            faults
                .push(accepted(each, |drill| Ok(!needs_trying || stdout(&["run", station.name, "-"], drill).is_ok()))?);
        }
        faults.retain(|choices| !choices.is_empty());
        Ok(Self { tracks, faults })
    }
}

/// The first of each pair whose second the program accepts.
fn accepted(
    pairs: impl Iterator<Item = (String, String)>,
    accepts: impl Fn(&str) -> Outcome<bool>,
) -> Outcome<Vec<String>> {
    let mut kept = Vec::new();
    for (item, trial) in pairs {
        if accepts(&trial)? {
            kept.push(item);
        }
    }
    Ok(kept)
}

struct Shift<'a> {
    station: &'a Station,
    seed: u64,
    rows: Vec<String>,
    /// The rows for which the track plan has no way.
    wayless: Vec<String>,
    faults: Vec<String>,
}

impl<'a> Shift<'a> {
    /// Up to eight trains within two, ten or thirty minutes. Every second shift has faults.
    fn generate(station: &'a Station, parts: &Parts, seed: u64) -> Self {
        let random = &mut ChaCha8Rng::seed_from_u64(seed);
        let span = pick(random, &[120, 600, 1800]);
        let mut shift = Self { station, seed, rows: Vec::new(), wayless: Vec::new(), faults: Vec::new() };
        for number in 0..random.random_range(1..=MAX_TRAINS) {
            let [from, to] = [(); 2].map(|()| pick(random, station.neighbours));
            let [from, to] = pick(random, &[[from, to], [from, to], [from, to], [from, to], ["", to], [from, ""]]);
            let row = format!(
                "{}10{number},{from},{to},{}",
                random.random_range(1..=9),
                call(random, parts, span, [from, to])
            );
            if (station.has_way)(from, to) { shift.rows.push(row) } else { shift.wayless.push(row) }
        }
        for _ in 0..random.random_range(1..=MAX_FAULTS) * (seed % 2) as usize {
            let Some(fault) = parts.faults.choose(random).and_then(|kind| kind.choose(random)) else { continue };
            let from = EIGHT_O_CLOCK - 240 + random.random_range(0..span + 400);
            let mut text = format!("({fault}, from: \"{}\"", clock(from));
            if random.random_bool(0.5) {
                write!(text, ", until: \"{}\"", clock(from + pick(random, &[5, 60, 300, 900]))).ok();
            }
            shift.faults.push(text + ")");
        }
        shift
    }

    fn scenario(&self) -> String {
        format!(
            "Scenario(version: 1, station: {:?}, timetable: \"trains.csv\", start: \"07:45\", seed: {}, \
             reluctance: 15, faults: [{}])",
            self.station.name,
            self.seed,
            self.faults.join(", "),
        )
    }

    fn timetable(&self) -> String {
        timetable_of(&self.rows)
    }

    fn work(&self, folder: &Path) -> Outcome {
        let scenario = folder.join("shift.ron");
        fs::write(&scenario, self.scenario())?;
        let scenario = scenario.to_string_lossy();
        if let Some(row) = self.wayless.first() {
            fs::write(folder.join("trains.csv"), timetable_of(&[&self.rows[..], std::slice::from_ref(row)].concat()))?;
            let output = stelltisch(&["check", &scenario], "")?;
            let place = format!("row {}", self.rows.len() + 2);
            if output.status.code() != Some(2) || !String::from_utf8(output.stderr)?.contains(&place) {
                return Err(format!("`check` does not refuse {row} as {place}").into());
            }
        }
        if self.rows.is_empty() {
            return Ok(());
        }
        fs::write(folder.join("trains.csv"), self.timetable())?;
        let result = json(&["simulate", &scenario, "--monitor", "--assess", "--json"])?;
        let is_whole = result["completed"] == self.rows.len() && result["accidents"] == 0;
        if is_whole { Ok(()) } else { Err(result.to_string().into()) }
    }
}

/// The columns from `arrival` on.
fn call(random: &mut ChaCha8Rng, parts: &Parts, span: u32, [from, to]: [&str; 2]) -> String {
    let time = EIGHT_O_CLOCK + random.random_range(0..span);
    let has_no_arrival = from.is_empty() || (!to.is_empty() && random.random_bool(0.3));
    let arrival = if has_no_arrival { String::new() } else { clock(time) };
    let departure = if to.is_empty() { String::new() } else { clock(time + pick(random, &[30, 60, 120, 400])) };
    let track = parts.tracks.choose(random).filter(|_| random.random_bool(0.4)).map_or("", String::as_str);
    let lengths = [random.random_range(16..=250), random.random_range(16..=750), random.random_range(16..=750), 750];
    let metres = pick(random, &lengths);
    format!("{arrival},{departure},\"{track}\",{metres},{}", pick(random, &["local", "express", "freight"]))
}

fn timetable_of(rows: &[String]) -> String {
    format!("train,from,to,arrival,departure,track,length,class\n{}\n", rows.join("\n"))
}

fn pick<T: Copy>(random: &mut ChaCha8Rng, choices: &[T]) -> T {
    choices[random.random_range(0..choices.len())]
}

fn clock(seconds: u32) -> String {
    format!("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
}
