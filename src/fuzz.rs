//! Mutation fuzzing of every reader. Whatever a reader accepts is also used, and nothing may panic.
//!
//! `FUZZ_CASES` and `FUZZ_SEED` give a longer or a different search.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;
use std::time::Duration;

use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::base::{Error, Source};
use crate::layout::Station;
use crate::shift::Recording;
use crate::simulation::drill::{self, set_by};
use crate::simulation::{Scenario, Simulation};
use crate::training::Lesson;

const CASES: u64 = 150;
/// Values at the edges of what the formats allow, and past them.
const NUMBERS: [&str; 14] =
    ["0", "1", "2", "3", "7", "24", "59", "255", "2000", "65535", "4294967295", "18446744073709551615", "-1", "1e39"];
const SCRAPS: [&str; 14] = ["", "\"", "(", ")", "[", "]", ",", ";", "\n", "#", ".", ":", "ü", "\u{202e}"];

fn setting(name: &str, usual: u64) -> u64 {
    std::env::var(name).ok().and_then(|value| value.parse().ok()).unwrap_or(usual)
}

/// Changes a few words or lines, mostly so that the text still parses.
fn mutate(text: &str, random: &mut impl Rng) -> String {
    let mut lines: Vec<String> = text.lines().map(str::to_owned).collect();
    let words: Vec<&str> = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    for _ in 0..random.random_range(1..=3) {
        let (at, other) = (random.random_range(0..lines.len()), random.random_range(0..lines.len()));
        let mut parts: Vec<&str> = lines[at].split_inclusive(|c: char| !c.is_alphanumeric()).collect();
        let place = random.random_range(0..parts.len().max(1));
        let part = parts.get(place).copied().unwrap_or_default();
        let (word, end) = part.split_at(part.trim_end_matches(|c: char| !c.is_alphanumeric()).len());
        let new = match (random.random_range(0..10), word.parse::<i64>()) {
            (0, _) => format!("{word}{}", SCRAPS.choose(random).unwrap_or(&"")),
            (1..=3, Ok(number)) => format!("{}{end}", number.saturating_add(random.random_range(-2..=2))),
            (4..=6, Ok(_)) => format!("{}{end}", NUMBERS.choose(random).unwrap_or(&"")),
            (1..=6, _) => format!("{}{end}", words.choose(random).unwrap_or(&"")),
            (kind, _) => {
                lines[at] = if kind == 7 { String::new() } else { format!("{}\n{}", lines[at], lines[other]) };
                continue;
            }
        };
        parts.splice(place..parts.len().min(place + 1), [new.as_str()]);
        lines[at] = parts.concat();
    }
    lines.join("\n")
}

fn fuzz(samples: &[&str], read: impl Fn(Source) -> Result<(), Error>) {
    let mut random = ChaCha8Rng::seed_from_u64(setting("FUZZ_SEED", 1969));
    let (mut accepted, mut refused) = (0, 0);
    for sample in samples.iter().cycle().take(setting("FUZZ_CASES", CASES) as usize) {
        let text = mutate(sample, &mut random);
        match catch_unwind(AssertUnwindSafe(|| read(Source::new("mutant", text.as_str())))) {
            Ok(Ok(())) => accepted += 1,
            Ok(Err(error)) => refused += usize::from(!error.to_string().is_empty()),
            Err(_) => {
                let changed: Vec<&str> = text.lines().filter(|line| !sample.lines().any(|own| own == *line)).collect();
                let gone: Vec<&str> = sample.lines().filter(|line| !text.lines().any(|own| own == *line)).collect();
                panic!(
                    "a reader panicked with these lines:\n{}\nin place of:\n{}",
                    changed.join("\n"),
                    gone.join("\n")
                );
            }
        }
    }
    assert!(accepted > 0 && refused > 0, "{accepted} mutants were accepted and {refused} refused");
}

fn work(scenario: Scenario) {
    let mut simulation = Simulation::start(Scenario { signaller: true, ..scenario });
    simulation.advance(Duration::from_secs(30 * 60));
    assert!(simulation.state_json().starts_with('{'));
}

#[test]
fn layouts() {
    let samples = [
        include_str!("../docs/passing-loop.ron"),
        include_str!("../layouts/gexi.ron"),
        include_str!("../layouts/sulgen.ron"),
    ];
    fuzz(&samples, |source| {
        let station = Station::from_source(source)?;
        assert!(station.0.routes.indices().all(|route| !set_by(&station.0, route).is_empty()));
        work(Scenario::usual(station));
        Ok(())
    });
}

#[test]
fn timetables_and_scenarios() -> Result<(), Error> {
    let (station, timetable) = (Station::load("oerlikon")?, include_str!("../tests/samples/timetable-1.csv"));
    fuzz(&[timetable], |source| Scenario::from_sources(station.clone(), None, Some(source)).map(work));
    fuzz(&[include_str!("../tests/samples/scenario-1.ron")], |source| {
        Scenario::from_sources(station.clone(), Some(source), Some(Source::new("trains.csv", timetable))).map(work)
    });
    Ok(())
}

#[test]
fn drills() -> Result<(), Error> {
    let station = Station::load("oerlikon")?;
    let samples = [
        include_str!("../tests/drills/oerlikon/17-shunting-movements.drill"),
        include_str!("../tests/drills/oerlikon/53-substation-trip.drill"),
        include_str!("../tests/samples/shift-1.drill"),
    ];
    fuzz(&samples, |source| {
        let mut simulation = Simulation::new(&station);
        for (_, command) in drill::read(&station.0, &source)? {
            let (_, duration) = command.begin(&mut simulation).map_err(|mistake| Error::plain(mistake.cause))?;
            simulation.advance(duration);
        }
        Ok(())
    });
    Ok(())
}

#[test]
fn lessons() {
    fuzz(&[include_str!("../tests/samples/lesson-1.ron")], |source| {
        Lesson::from_source(&source, Path::new("mutant.ron"))?.solve().map(drop)
    });
}

/// The checksums are made right again, or every mutant would end at its first changed line.
#[test]
fn shifts() {
    fuzz(&[include_str!("../tests/samples/shift-1.shift")], |source| {
        let mut sum = 0;
        let resealed = source.text.lines().filter_map(|line| Some(line.rsplit_once(" //")?.0)).map(|record| {
            let mut hasher = crc32fast::Hasher::new_with_initial(sum);
            hasher.update(record.as_bytes());
            sum = hasher.finalize();
            format!("{record} //{sum:08x}\n")
        });
        let recording = Recording::from_bytes(&source.name, resealed.collect::<String>().as_bytes())?;
        assert!([recording.start(), recording.end()].iter().all(|time| recording.state_json(*time).starts_with('{')));
        let is_short = recording.end() - recording.start() < crate::base::Time::DAY;
        if is_short && recording.verify(drop).is_ok() { Ok(()) } else { Err(Error::plain("it parts from its inputs")) }
    });
}
