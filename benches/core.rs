//! The core's speed: loading, one key operation, a whole day, and how the time grows with the length of the timetable
//! and with the size of the station. `docs/performance.md` has the targets and the figures.

use std::fmt::{self, Write};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;

use criterion::{BatchSize, Criterion};
use stelltisch::{Simulation, Station};

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

const TRAINS_PER_HOUR: u32 = 10;
/// The rows of tiles that one passing loop takes on the desk.
const ROWS_PER_LOOP: u32 = 5;

fn main() -> Outcome {
    let mut criterion =
        Criterion::default().sample_size(10).measurement_time(Duration::from_secs(4)).configure_from_args();

    measure_loading(&mut criterion);
    measure_setting_a_route(&mut criterion)?;
    measure_whole_run(&mut criterion, "weekday", Path::new("weekday"), None);

    for hours in [4, 40] {
        let timetable = save_timetable(hours, "Zürich HB", "Wallisellen")?;
        measure_whole_run(&mut criterion, &format!("{hours} hours"), Path::new("oerlikon"), Some(&timetable));
    }

    for count in [40, 400, 4000] {
        let timetable = save_rush(count)?;
        measure_whole_run(&mut criterion, &format!("{count} trains at once"), Path::new("oerlikon"), Some(&timetable));
    }

    // All trains use the first loop, so that the others add only their size.
    let timetable = save_timetable(10, "West0", "East0")?;
    for count in [10, 100] {
        let station = save_passing_loops(count)?;
        measure_whole_run(&mut criterion, &format!("{count} loops"), &station, Some(&timetable));
    }

    criterion.final_summary();
    Ok(())
}

fn measure_loading(criterion: &mut Criterion) {
    let load = || assert!(Station::load("oerlikon").is_ok());
    criterion.bench_function("load Oerlikon", |bencher| bencher.iter(load));
}

fn measure_setting_a_route(criterion: &mut Criterion) -> Outcome {
    let idle = Simulation::new(&Station::load("oerlikon")?);
    let set_route = |simulation: &mut Simulation| {
        assert!(simulation.key_down("A32").is_ok());
        assert!(simulation.key_down("E3").is_ok());
    };
    criterion.bench_function("two keys set a route", |bencher| {
        bencher.iter_batched_ref(|| idle.clone(), set_route, BatchSize::LargeInput)
    });
    Ok(())
}

/// Measures `stelltisch simulate` from its start to its end. It must complete every train.
fn measure_whole_run(criterion: &mut Criterion, name: &str, station_or_scenario: &Path, timetable: Option<&Path>) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_stelltisch"));
    command.arg("simulate").arg(station_or_scenario);
    if let Some(timetable) = timetable {
        command.arg("--timetable").arg(timetable);
    }
    command.stdout(Stdio::null()).stderr(Stdio::null());

    let mut run = || assert!(command.status().is_ok_and(|status| status.success()));
    criterion.bench_function(name, |bencher| bencher.iter(&mut run));
}

fn save(name: &str, text: &str) -> Outcome<PathBuf> {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::write(&path, text)?;
    Ok(path)
}

/// Trains from one o'clock on that run between two neighbours, each way in turn, and stop for a minute.
fn save_timetable(hours: u32, west: &str, east: &str) -> Outcome<PathBuf> {
    let mut text = "train,from,to,arrival,departure\n".to_owned();
    for index in 0..hours * TRAINS_PER_HOUR {
        let number = 100 + index;
        let journey = if index % 2 == 0 { format!("{west},{east}") } else { format!("{east},{west}") };
        let hour = 1 + index / TRAINS_PER_HOUR;
        let arrival_minute = index % TRAINS_PER_HOUR * (60 / TRAINS_PER_HOUR);
        let departure_minute = arrival_minute + 1;
        writeln!(text, "{number},{journey},{hour}:{arrival_minute:02},{hour}:{departure_minute:02}")?;
    }
    save(&format!("{west}-{hours}.csv"), &text)
}

/// Trains that are all due at Oerlikon in one minute. Some run through, some end there and some start there.
fn save_rush(count: usize) -> Outcome<PathBuf> {
    let journeys = [
        "Zürich HB,Wallisellen,05:05,05:06",
        "Wallisellen,Zürich HB,05:05,05:06",
        "Kloten,Altstetten,05:05,05:06",
        "Zürich HB,,05:05,",
        ",Zürich HB,,05:06",
    ];
    let mut text = "train,from,to,arrival,departure\n".to_owned();
    for (index, journey) in journeys.iter().cycle().take(count).enumerate() {
        writeln!(text, "{},{journey}", 1000 + index)?;
    }
    save(&format!("rush-{count}.csv"), &text)
}

/// A layout with that many passing loops one below the other, each with its own lines and neighbours.
fn save_passing_loops(count: u32) -> Outcome<PathBuf> {
    let mut lists = LayoutLists::default();
    for index in 0..count {
        lists.add_passing_loop(index)?;
    }

    let LayoutLists { track, points, tracks, signals, neighbours, lines } = lists;
    let rows = (count + 1) * ROWS_PER_LOOP;
    let text = format!(
        r#"Layout(version: 1, name: "Loops", size: (26, {rows}), track: [{track}], points: [{points}],
        tracks: [{tracks}], signals: [{signals}], neighbours: [{neighbours}], lines: [{lines}])"#
    );
    save(&format!("loops-{count}.ron"), &text)
}

/// The text between the brackets of each list in a layout file.
#[derive(Default)]
struct LayoutLists {
    track: String,
    points: String,
    tracks: String,
    signals: String,
    neighbours: String,
    lines: String,
}

impl LayoutLists {
    /// Adds a loop like that of `docs/passing-loop.ron`. Every name in it bears its `index`.
    fn add_passing_loop(&mut self, index: u32) -> fmt::Result {
        let main_row = index * ROWS_PER_LOOP + 3;
        let loop_row = main_row - 2;

        write!(self.track, "[(0, {main_row}), (25, {main_row})], ")?;
        write!(self.track, "[(6, {main_row}), (8, {loop_row}), (17, {loop_row}), (19, {main_row})],")?;

        write!(self.points, r#"(name: "V{index}", at: (6, {main_row}), length: 200), "#)?;
        write!(self.points, r#"(name: "W{index}", at: (19, {main_row}), length: 200),"#)?;

        for (letter, y) in [('a', main_row), ('b', loop_row)] {
            write!(self.tracks, r#"(name: "{index}{letter}", at: (12, {y}), length: 400, platform: true),"#)?;
        }
        for (letter, x) in [('w', 0), ('e', 25)] {
            write!(self.tracks, r#"(name: "{index}{letter}", at: ({x}, {main_row}), length: 2000, platform: false),"#)?;
        }

        for (letter, x, y, facing) in [
            ('A', 3, main_row, "East"),
            ('B', 22, main_row, "West"),
            ('C', 9, main_row, "West"),
            ('D', 9, loop_row, "West"),
            ('E', 16, main_row, "East"),
            ('F', 16, loop_row, "East"),
        ] {
            write!(self.signals, r#"(name: "{letter}{index}", at: ({x}, {y}), facing: {facing}, warned_at: 600),"#)?;
        }

        write!(self.neighbours, r#"(name: "West{index}"), (name: "East{index}"),"#)?;
        for (letter, x, outward) in [('w', 1, "West"), ('e', 24, "East")] {
            let name = format!("{index}{letter}");
            write!(self.lines, r#"(name: "{name}", to: "{outward}{index}", at: ({x}, {main_row}), "#)?;
            write!(self.lines, r#"outward: {outward}, sections: ["{name}"], usual: Out),"#)?;
        }
        Ok(())
    }
}
