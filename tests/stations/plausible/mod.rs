//! Generated stations of the kinds that users build. Each one that `check` accepts passes `verify`, and the automatic
//! signaller works a generated timetable there to its end, with nothing for the monitor or the assessment to find.
//!
//! `station.rs` and `side.rs` draw a station on a `sheet.rs`, and `traffic.rs` draws its trains and faults.
//! `STELLTISCH_STATIONS` sets which seeds are tried, as in `0..500`. The files of a station that fails are kept.

mod sheet;
mod side;
mod station;
mod traffic;

use std::fs;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::common::{Outcome, check_all, stdout, stelltisch};

const DEFAULT_SEEDS: Range<u64> = 0..24;
/// So that the property is not empty, `check` must accept this many in a hundred of the stations and of their trains.
const LEAST_ACCEPTED_STATIONS: usize = 95;
const LEAST_ACCEPTED_TRAINS: usize = 85;

/// How many of something were offered to `check`, and how many it accepted.
#[derive(Default)]
struct Acceptance {
    offered: AtomicUsize,
    accepted: AtomicUsize,
}

impl Acceptance {
    fn note(&self, offered: usize, accepted: usize) {
        self.offered.fetch_add(offered, Ordering::Relaxed);
        self.accepted.fetch_add(accepted, Ordering::Relaxed);
    }

    fn assert_at_least(&self, percent: usize, what: &str) {
        let offered = self.offered.load(Ordering::Relaxed);
        let accepted = self.accepted.load(Ordering::Relaxed);
        println!("`check` accepts {accepted} of {offered} {what}");
        assert!(accepted * 100 >= offered * percent, "too few {what} are accepted");
    }
}

#[test]
fn any_plausible_station_is_safe_and_can_be_worked() -> Outcome {
    let stations = Acceptance::default();
    let trains = Acceptance::default();
    let seeds: Vec<u64> = seeds()?.collect();
    check_all(&seeds, |seed| {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("station-{seed}"));
        fs::create_dir_all(&folder)?;
        let case = Case { folder };
        case.try_seed(*seed, &stations, &trains).map_err(|error| format!("seed {seed}: {error}"))?;
        Ok(fs::remove_dir_all(&case.folder)?)
    });
    stations.assert_at_least(LEAST_ACCEPTED_STATIONS, "stations");
    trains.assert_at_least(LEAST_ACCEPTED_TRAINS, "trains");
    Ok(())
}

fn seeds() -> Outcome<Range<u64>> {
    let Ok(range) = std::env::var("STELLTISCH_STATIONS") else { return Ok(DEFAULT_SEEDS) };
    let (first, end) = range.split_once("..").ok_or("STELLTISCH_STATIONS is a range, such as 0..500")?;
    Ok(first.parse()?..end.parse()?)
}

/// The files of one station.
struct Case {
    folder: PathBuf,
}

impl Case {
    fn try_seed(&self, seed: u64, stations: &Acceptance, trains: &Acceptance) -> Outcome {
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        let sheet = station::draw(&mut random);
        let station = self.save("station.ron", &sheet.text())?;
        let is_accepted = refusal_of(&station, seed)?.is_none();
        stations.note(1, is_accepted.into());
        if !is_accepted {
            return Ok(());
        }
        check_is_safe(&station)?;

        let drawn = traffic::draw_rows(&mut random, &sheet);
        let scenario = self.save("shift.ron", &traffic::draw_scenario(&mut random, &sheet, seed))?;
        let rows = self.save_accepted(drawn.clone(), &scenario, seed)?;
        trains.note(drawn.len(), rows.len());
        if !rows.is_empty() {
            stdout(&["simulate", &scenario, "--monitor", "--assess"], "")?;
        }
        Ok(())
    }

    /// Saves a timetable without the rows that `check` refuses, and returns the others.
    fn save_accepted(&self, rows: Vec<String>, scenario: &str, seed: u64) -> Outcome<Vec<String>> {
        self.save("trains.csv", &traffic::timetable_of(&rows))?;
        let Some(refusal) = refusal_of(scenario, seed)? else { return Ok(rows) };
        let rest = without_refused(&rows, &refusal);
        if rest.len() == rows.len() {
            return Err(refusal.into());
        }
        if rest.is_empty() { Ok(rest) } else { self.save_accepted(rest, scenario, seed) }
    }

    /// Writes a file, and returns its path.
    fn save(&self, name: &str, text: &str) -> Outcome<String> {
        let path = self.folder.join(name);
        fs::write(&path, text)?;
        Ok(path.display().to_string())
    }
}

/// What `check` says against a file, which is also printed. None where it accepts the file.
fn refusal_of(file: &str, seed: u64) -> Outcome<Option<String>> {
    let output = stelltisch(&["check", file], "")?;
    let messages = String::from_utf8(output.stderr)?;
    match output.status.code() {
        Some(0) => Ok(None),
        Some(2) => {
            println!("seed {seed} is refused:\n{messages}");
            Ok(Some(messages))
        }
        _ => Err(messages.into()),
    }
}

fn check_is_safe(station: &str) -> Outcome {
    let output = stelltisch(&["verify", station, "--pairs"], "")?;
    if output.status.success() {
        Ok(())
    } else {
        Err(format!("{station}\n{}", String::from_utf8(output.stdout)?).into())
    }
}

/// The rows that a refusal does not name. The header is row 1.
fn without_refused(rows: &[String], refusal: &str) -> Vec<String> {
    let is_named = |number: usize| refusal.contains(&format!("row {number},"));
    let accepted = (2..).zip(rows).filter(|(number, _)| !is_named(*number));
    accepted.map(|(_, row)| row.clone()).collect()
}

fn pick<T: Copy>(random: &mut ChaCha8Rng, choices: &[T]) -> T {
    choices[random.random_range(0..choices.len())]
}
