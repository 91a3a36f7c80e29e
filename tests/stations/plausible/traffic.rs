//! Drawing the trains and the faults of a station from a seed.

use rand::Rng;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;

use super::pick;
use super::sheet::Sheet;

const MAX_TRAINS: usize = 8;
/// The trains are due within this many minutes after eight o'clock.
const SPAN_MINUTES: u32 = 30;
/// Each kind of fault, with the list of the layout whose entries it befalls.
const FAULTS: [(&str, &str); 8] = [
    ("lamp", "signals"),
    ("fuse", "signals"),
    ("lamp", "dwarfs"),
    ("points", "points"),
    ("track", "points"),
    ("block", "lines"),
    ("closing", "level_crossings"),
    ("boom", "level_crossings"),
];

pub fn draw_rows(random: &mut ChaCha8Rng, sheet: &Sheet) -> Vec<String> {
    (0..random.random_range(2..=MAX_TRAINS)).map(|index| draw_row(random, sheet, index)).collect()
}

/// Trains run from any neighbour to any. One in five starts at the station, and one in five ends there.
fn draw_row(random: &mut ChaCha8Rng, sheet: &Sheet, index: usize) -> String {
    let neighbours: Vec<&str> = sheet.neighbours.iter().map(String::as_str).collect();
    let between = (pick(random, &neighbours), pick(random, &neighbours));
    let (from, to) = pick(random, &[between, between, between, ("", between.1), (between.0, "")]);

    let due = random.random_range(0..SPAN_MINUTES);
    let runs_through = !from.is_empty() && !to.is_empty() && random.random_bool(0.25);
    let arrival = if from.is_empty() || runs_through { String::new() } else { clock(due) };
    let departure = if to.is_empty() { String::new() } else { clock(due + pick(random, &[1, 2, 6])) };

    let track = if random.random_bool(0.3) { pick(random, &sheet.names("tracks", "platform")) } else { "" };
    let longest = pick(random, &[190, 190, 190, 450, 750]);
    let metres = random.random_range(16..=longest);
    format!("{},{from},{to},{arrival},{departure},{track},{metres}", 101 + index)
}

pub fn timetable_of(rows: &[String]) -> String {
    format!("train,from,to,arrival,departure,track,length\n{}\n", rows.join("\n"))
}

/// A scenario of `station.ron` and `trains.csv`. Every second one has a fault or two.
pub fn draw_scenario(random: &mut ChaCha8Rng, sheet: &Sheet, seed: u64) -> String {
    let faults: Vec<String> = (0..pick(random, &[0, 0, 1, 2])).filter_map(|_| draw_fault(random, sheet)).collect();
    format!(
        "Scenario(version: 1, station: \"station.ron\", timetable: \"trains.csv\", start: \"07:45\", seed: {seed}, \
         reluctance: 15, faults: [{}])\n",
        faults.join(", ")
    )
}

fn draw_fault(random: &mut ChaCha8Rng, sheet: &Sheet) -> Option<String> {
    let (kind, list) = pick(random, &FAULTS);
    let mut element = (*sheet.names(list, "").choose(random)?).to_owned();
    if kind == "points" && sheet.is_double_slip(&element) {
        element.push(pick(random, &['a', 'b']));
    }
    let from = clock(random.random_range(0..SPAN_MINUTES));
    Some(format!("(kind: {kind:?}, on: {element:?}, from: {from:?})"))
}

fn clock(minutes: u32) -> String {
    format!("08:{minutes:02}")
}
