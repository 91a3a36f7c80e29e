//! Drawing a shift from a seed. A change to the order of the draws changes every shift.

use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::choices::Choices;
use super::{HERE, TestedStation};

const MAX_TRAINS: usize = 8;
const MAX_FAULTS: usize = 3;
/// When the first train may be due, in seconds since midnight.
const EIGHT_O_CLOCK: u32 = 8 * 3600;
/// The trains of a shift are due within two, ten or thirty minutes.
const SPANS_S: [u32; 3] = [120, 600, 1800];
/// How long a train is booked to stand.
const STOPS_S: [u32; 4] = [30, 60, 120, 400];
/// How long before the span of the trains a fault may begin, and how long after it.
const FAULT_LEAD_S: u32 = 240;
const FAULT_LAG_S: u32 = 160;
/// How long a fault lasts that ends by itself.
const FAULT_DURATIONS_S: [u32; 4] = [5, 60, 300, 900];

pub(super) struct GeneratedShift {
    /// The text of a scenario whose timetable is `trains.csv`.
    pub scenario: String,
    /// The rows of that timetable.
    pub rows: Vec<String>,
    /// Further rows that were drawn, but for which the track plan has no way.
    pub impossible_rows: Vec<String>,
}

impl GeneratedShift {
    /// Shifts with an odd seed have faults.
    pub fn draw(station: &TestedStation, choices: &Choices, seed: u64) -> Self {
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        let span_s = pick(&mut random, &SPANS_S);

        let mut rows = Vec::new();
        let mut impossible_rows = Vec::new();
        for index in 0..random.random_range(1..=MAX_TRAINS) {
            let journey = Journey::draw(&mut random, station);
            let row = draw_row(&mut random, choices, span_s, index, journey);
            if (station.has_way)(journey.from, journey.to) {
                rows.push(row);
            } else {
                impossible_rows.push(row);
            }
        }

        let mut faults = Vec::new();
        if seed % 2 == 1 {
            let count = random.random_range(1..=MAX_FAULTS);
            faults = (0..count).filter_map(|_| draw_fault(&mut random, choices, span_s)).collect();
        }

        let scenario = format!(
            "Scenario(version: 1, station: {:?}, timetable: \"trains.csv\", start: \"07:45\", seed: {seed}, \
             reluctance: 15, faults: [{}])",
            station.name,
            faults.join(", "),
        );
        Self { scenario, rows, impossible_rows }
    }
}

pub(super) fn timetable_of(rows: &[String]) -> String {
    format!("train,from,to,arrival,departure,track,length,class\n{}\n", rows.join("\n"))
}

#[derive(Clone, Copy)]
struct Journey {
    from: &'static str,
    to: &'static str,
}

impl Journey {
    /// One train in six starts at the station, and one in six ends there.
    fn draw(random: &mut ChaCha8Rng, station: &TestedStation) -> Self {
        let from = pick(random, station.neighbours);
        let to = pick(random, station.neighbours);
        let through = Self { from, to };
        let starting = Self { from: HERE, to };
        let ending = Self { from, to: HERE };
        pick(random, &[through, through, through, through, starting, ending])
    }
}

/// The row of a timetable for the shift's train with this index.
fn draw_row(random: &mut ChaCha8Rng, choices: &Choices, span_s: u32, index: usize, journey: Journey) -> String {
    let Journey { from, to } = journey;
    let first_digit = random.random_range(1..=9);
    let due = EIGHT_O_CLOCK + random.random_range(0..span_s);

    let runs_through = from != HERE && to != HERE && random.random_bool(0.3);
    let arrival = if from == HERE || runs_through { String::new() } else { clock(due) };
    let departure = if to == HERE { String::new() } else { clock(due + pick(random, &STOPS_S)) };

    let track = match choices.tracks.choose(random) {
        Some(track) if random.random_bool(0.4) => track,
        _ => "",
    };

    // Short trains and the longest that there are come more often than an even spread would bring them.
    let lengths = [random.random_range(16..=250), random.random_range(16..=750), random.random_range(16..=750), 750];
    let metres = pick(random, &lengths);
    let class = pick(random, &["local", "express", "freight"]);
    format!("{first_digit}10{index},{from},{to},{arrival},{departure},\"{track}\",{metres},{class}")
}

/// A fault as a scenario writes it. Half of them end by themselves.
fn draw_fault(random: &mut ChaCha8Rng, choices: &Choices, span_s: u32) -> Option<String> {
    let of_one_kind = choices.faults.choose(random)?;
    let fault = of_one_kind.choose(random)?;
    let from = EIGHT_O_CLOCK - FAULT_LEAD_S + random.random_range(0..FAULT_LEAD_S + span_s + FAULT_LAG_S);

    if random.random_bool(0.5) {
        let until = from + pick(random, &FAULT_DURATIONS_S);
        Some(format!(r#"({fault}, from: "{}", until: "{}")"#, clock(from), clock(until)))
    } else {
        Some(format!(r#"({fault}, from: "{}")"#, clock(from)))
    }
}

fn pick<T: Copy>(random: &mut ChaCha8Rng, choices: &[T]) -> T {
    choices[random.random_range(0..choices.len())]
}

fn clock(seconds: u32) -> String {
    format!("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
}
