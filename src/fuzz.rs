//! Mutation fuzzing of every reader. Whatever a reader accepts is also used, and nothing may panic.
//!
//! `FUZZ_CASES` and `FUZZ_SEED` give a longer or a different search.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;
use std::time::Duration;

use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::base::editing::Draft;
use crate::base::{Error, Language, Source, Time};
use crate::layout::Station;
use crate::shift::Recording;
use crate::simulation::drill::{self, drill_that_sets};
use crate::simulation::gtfs::tests::TestFeed;
use crate::simulation::timetable::{Answers, Book};
use crate::simulation::{Scenario, Simulation};
use crate::training::tour::Tour;
use crate::training::{Debrief, Lesson, Progress};

/// The mutants for each call of [`fuzz`].
const CASES: u64 = 150;
const SEED: u64 = 1969;

/// Values at the edges of what the formats allow, and past them.
const EDGE_NUMBERS: [&str; 14] =
    ["0", "1", "2", "3", "7", "24", "59", "255", "2000", "65535", "4294967295", "18446744073709551615", "-1", "1e39"];
const PUNCTUATION: [&str; 15] = ["", "\"", "(", ")", "[", "]", ",", ";", "\n", "#", ".", ":", "/*", "ü", "\u{202e}"];

fn setting(variable: &str, usual: u64) -> u64 {
    std::env::var(variable).ok().and_then(|value| value.parse().ok()).unwrap_or(usual)
}

fn is_separator(letter: char) -> bool {
    !letter.is_alphanumeric()
}

/// Changes a few words or lines, mostly so that the text still parses.
fn mutate(text: &str, random: &mut impl Rng) -> String {
    let vocabulary: Vec<&str> = text.split(is_separator).filter(|word| !word.is_empty()).collect();
    let mut lines: Vec<String> = text.lines().map(str::to_owned).collect();
    for _ in 0..random.random_range(1..=3) {
        let index = random.random_range(0..lines.len());
        let line = &lines[index];
        lines[index] = match random.random_range(0..10) {
            0 => String::new(),
            1 | 2 => format!("{line}\n{}", lines[random.random_range(0..lines.len())]),
            _ => mutate_a_word(line, &vocabulary, random),
        };
    }
    lines.join("\n")
}

fn mutate_a_word(line: &str, vocabulary: &[&str], random: &mut impl Rng) -> String {
    let mut pieces: Vec<String> = line.split_inclusive(is_separator).map(str::to_owned).collect();
    if pieces.is_empty() {
        return String::new();
    }
    let index = random.random_range(0..pieces.len());
    let word = pieces[index].trim_end_matches(is_separator);
    let separator = &pieces[index][word.len()..];

    pieces[index] = match (random.random_range(0..7), word.parse::<i64>()) {
        (0, _) => format!("{word}{}", any_of(&PUNCTUATION, random)),
        (1..=3, Ok(number)) => format!("{}{separator}", number.saturating_add(random.random_range(-2..=2))),
        (_, Ok(_)) => format!("{}{separator}", any_of(&EDGE_NUMBERS, random)),
        (_, Err(_)) => format!("{}{separator}", any_of(vocabulary, random)),
    };
    pieces.concat()
}

fn any_of<'a>(choices: &[&'a str], random: &mut impl Rng) -> &'a str {
    choices.choose(random).copied().unwrap_or_default()
}

/// Feeds `read` with mutants of the samples. It must accept some and refuse some, or the search has shown nothing.
fn fuzz(samples: &[&str], read: impl Fn(Source) -> Result<(), Error>) {
    let mut random = ChaCha8Rng::seed_from_u64(setting("FUZZ_SEED", SEED));
    let mut accepted = 0;
    let mut refused = 0;
    for sample in samples.iter().cycle().take(setting("FUZZ_CASES", CASES) as usize) {
        let mutant = mutate(sample, &mut random);
        let Ok(outcome) = catch_unwind(AssertUnwindSafe(|| read(Source::new("mutant", mutant.as_str())))) else {
            let added = lines_only_in(&mutant, sample);
            let removed = lines_only_in(sample, &mutant);
            panic!("a reader panicked with these lines:\n{added}\nin place of:\n{removed}");
        };
        match outcome {
            Ok(()) => accepted += 1,
            Err(error) => {
                assert!(!error.to_string().is_empty(), "an error says nothing");
                refused += 1;
            }
        }
    }
    assert!(accepted > 0 && refused > 0, "{accepted} mutants were accepted and {refused} refused");
}

fn lines_only_in(text: &str, other: &str) -> String {
    let own_lines = text.lines().filter(|line| !other.lines().any(|other_line| other_line == *line));
    own_lines.collect::<Vec<_>>().join("\n")
}

/// Has the automatic signaller work the first half hour.
fn work(scenario: Scenario) {
    let mut simulation = Simulation::start(Scenario { starts_with_signaller: true, ..scenario });
    simulation.advance(Duration::from_secs(30 * 60));
    assert!(simulation.state_json().starts_with('{'));
}

/// Builds a station, and uses all that is derived from it: its drills, its tour and its usual traffic.
fn use_layout(source: Source) -> Result<(), Error> {
    let station = Station::from_source(source)?;
    let layout = station.layout();
    for route in layout.routes.indices() {
        assert!(!drill_that_sets(layout, route).is_empty());
    }
    Tour::built_in(layout)?;
    work(Scenario::with_usual_traffic(station));
    Ok(())
}

fn run_drill(station: &Station, source: &Source) -> Result<(), Error> {
    let mut simulation = Simulation::new(station);
    for drill::DrillEntry { command, .. } in drill::read(station.layout(), source)? {
        let duration = command.begin(&mut simulation).map_err(|mistake| Error::plain(mistake.cause))?.duration;
        simulation.advance(duration);
    }
    Ok(())
}

#[test]
fn layouts_of_desks() {
    let samples = [
        include_str!("../docs/passing-loop.ron"),
        include_str!("../docs/level-crossings.ron"),
        include_str!("../layouts/gexi.ron"),
        include_str!("../layouts/sulgen.ron"),
    ];
    fuzz(&samples, use_layout);
}

#[test]
fn gtfs_feeds() -> Result<(), Error> {
    let station = Station::load("altdorf")?;
    let feed = TestFeed::default()
        .with_trips(&[
            "a,s,daily,1,x: B 08:00, F, A3 08:09",
            "b,s,daily,2,x: A3 08:20, E 08:30",
            "c,ic,daily,3,: E 1:00, A1 1:05, F 1:10",
        ])
        .with("frequencies.txt", "trip_id,start_time,end_time,headway_secs\nc,06:00:00,08:00:00,1800\n");
    for file in ["stop_times.txt", "frequencies.txt", "trips.txt"] {
        fuzz(&[&feed.0[file]], |mutant| {
            let csv = feed.clone().with(file, &mutant.text).csv(&station)?;
            let loaded = Scenario::from_sources(station.clone(), None, Some(Source::new("imported", csv.as_str())));
            assert!(loaded.is_ok() || csv.lines().count() == 1, "this does not load:\n{csv}");
            Ok(())
        });
    }
    Ok(())
}

#[test]
fn layouts_of_frames() {
    fuzz(&[include_str!("../layouts/altdorf.ron"), include_str!("../layouts/zug.ron")], use_layout);
}

#[test]
fn timetables_and_scenarios() -> Result<(), Error> {
    let station = Station::load("oerlikon")?;
    let timetable = include_str!("../tests/samples/timetable-1.csv");
    fuzz(&[timetable], |source| Scenario::from_sources(station.clone(), None, Some(source)).map(work));
    fuzz(&[include_str!("../tests/samples/scenario-1.ron")], |source| {
        let timetable = Source::new("trains.csv", timetable);
        Scenario::from_sources(station.clone(), Some(source), Some(timetable)).map(work)
    });
    Ok(())
}

#[test]
fn timetables_of_other_shapes_and_the_answers_about_them() -> Result<(), Error> {
    let station = Station::load("oerlikon")?;
    let samples = [
        "Plan;;\nZug;von;nach;Zeit;;Gl.\n;;;an;ab;\nIR 1;Bern;Kloten;8.05;8.1;\"2A\"\n2;\";HB;16.6.21 8h05;;3\nTotal;2",
        "train,station,arr,dep\n1,Kloten,,0801\n,Oerlikon,0805,0806½\n,Altstetten,0.34027778,",
        "Zug;;1;2\nKloten;ab;8:01;9:10\nOerlikon;an;8:05;9:06\n;ab;8:06;9:05\nAltstetten;an;8:10;9:01",
    ];
    fuzz(&samples, |source| Scenario::from_sources(station.clone(), None, Some(source)).map(drop));

    let book = Book::of_text(Source::new("trains.csv", "Fahrt;Start;Ende;Soll\n1;Nirgendwo;Kloten;8:05\n"));
    fuzz(&[include_str!("../tests/samples/import-answers-1.ron")], |source| {
        Scenario::from_book(station.clone(), None, &book, &Answers::read(&source)?).map(drop)
    });
    Ok(())
}

#[test]
fn drills_at_a_desk() -> Result<(), Error> {
    let oerlikon = Station::load("oerlikon")?;
    let samples = [
        include_str!("../tests/drills/oerlikon/17-shunting-movements.drill"),
        include_str!("../tests/drills/oerlikon/53-substation-trip.drill"),
        include_str!("../tests/drills/oerlikon/56-written-orders.drill"),
        include_str!("../tests/samples/shift-1.drill"),
    ];
    fuzz(&samples, |source| run_drill(&oerlikon, &source));
    Ok(())
}

#[test]
fn drills_at_frames() -> Result<(), Error> {
    let altdorf = Station::load("altdorf")?;
    let samples = [
        include_str!("../tests/drills/altdorf/45-failed-block.drill"),
        include_str!("../tests/drills/altdorf/49-barriers.drill"),
    ];
    fuzz(&samples, |source| run_drill(&altdorf, &source));

    let zug = Station::load("zug")?;
    let samples = [
        include_str!("../tests/drills/zug/05-switching-over.drill"),
        include_str!("../tests/drills/zug/17-emergency-release.drill"),
    ];
    fuzz(&samples, |source| run_drill(&zug, &source));
    Ok(())
}

#[test]
fn lessons() {
    let samples = [
        include_str!("../tests/samples/lesson-1.ron"),
        include_str!("../tests/samples/lesson-2.ron"),
        include_str!("../assets/lessons/altdorf/entry.ron"),
        include_str!("../assets/lessons/altdorf/semaphores.ron"),
    ];
    fuzz(&samples, |source| {
        Lesson::from_source(&source, Path::new("mutant.ron"))?.solve()?;
        Ok(())
    });
}

#[test]
fn exercises() {
    fuzz(&[include_str!("../tests/samples/lesson-2-exercise.ron")], |source| {
        Lesson::from_source(&source, Path::new("mutant.ron"))?.solve()?;
        Ok(())
    });
}

#[test]
fn tours() -> Result<(), Error> {
    let tours = [
        ("oerlikon", include_str!("../assets/tours/oerlikon.ron")),
        ("gexi", include_str!("../assets/tours/general.ron")),
        ("altdorf", include_str!("../assets/tours/frame.ron")),
    ];
    for (station, tour) in tours {
        let station = Station::load(station)?;
        fuzz(&[tour], |source| {
            assert!(Tour::read(&source, station.layout())?.duration() > Duration::ZERO);
            Ok(())
        });
    }
    Ok(())
}

#[test]
fn drafts() {
    fuzz(&[include_str!("../tests/samples/draft-1.ron")], |source| Draft::files_in(&source).map(drop));
}

#[test]
fn progress() {
    let folder = tempfile::tempdir().expect("there is a folder for temporary files");
    let path = folder.path().join("progress.ron");
    fuzz(&[include_str!("../tests/samples/progress-1.ron")], |source| {
        std::fs::write(&path, source.text).expect("it is written");
        Progress::load(&path)?;
        Ok(())
    });
}

/// Makes a recording's checksums right again, without which every mutant would end at its first changed line.
fn with_right_checksums(recording: &str) -> String {
    let mut checksum = crc32fast::Hasher::new();
    let mut text = String::new();
    for (record, _old_checksum) in recording.lines().filter_map(|line| line.rsplit_once(" //")) {
        checksum.update(record.as_bytes());
        text += &format!("{record} //{:08x}\n", checksum.clone().finalize());
    }
    text
}

#[test]
fn shifts() {
    let samples =
        [include_str!("../tests/samples/shift-1.shift"), include_str!("../tests/samples/shift-2-lesson.shift")];
    fuzz(&samples, |source| {
        let recording = Recording::from_bytes(&source.name, with_right_checksums(&source.text).as_bytes())?;
        for time in [recording.start(), recording.end()] {
            assert!(recording.state_json(time).starts_with('{'));
        }
        if recording.logbook.is_assessed() {
            assert!(Debrief::is_html_page(&Debrief::of_recording(&recording, Language::ENGLISH).html()));
        }
        if recording.end() - recording.start() >= Time::DAY {
            return Err(Error::plain("it is too long to be simulated again"));
        }
        recording.verify(drop).map_err(|_| Error::plain("it differs from what its inputs give"))?;
        Ok(())
    });
}

#[test]
fn shifts_that_are_taken_over_from_their_state() {
    let samples =
        [include_str!("../tests/samples/shift-1-gexi.shift"), include_str!("../tests/samples/shift-2-state.shift")];
    fuzz(&samples, |source| {
        let recording = Recording::from_bytes(&source.name, with_right_checksums(&source.text).as_bytes())?;
        let cut = recording.cut_at(recording.start() + Duration::from_mins(12));
        let (mut simulation, _) = recording.restored_simulation(cut)?;
        simulation.advance(Duration::from_mins(3));
        Ok(())
    });
}
