//! The core's speed: loading, one key operation, a whole day, and how both grow. See `docs/performance.md`.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;

use criterion::{BatchSize, Criterion};
use stelltisch::{Simulation, Station};

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

fn save(name: &str, text: &str) -> Outcome<PathBuf> {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, text)?;
    Ok(path)
}

/// Measures a whole run of the program, which must complete every train.
fn simulate(criterion: &mut Criterion, name: &str, station: &Path, timetable: Option<&Path>) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_stelltisch"));
    command.arg("simulate").arg(station).stdout(Stdio::null()).stderr(Stdio::null());
    command.args(timetable.into_iter().flat_map(|path| ["--timetable".as_ref(), path]));
    criterion.bench_function(name, |bencher| bencher.iter(|| assert!(command.status().is_ok_and(|end| end.success()))));
}

/// Ten trains an hour that run between two neighbours, each way in turn.
fn timetable(hours: u32, [west, east]: [&str; 2]) -> Outcome<PathBuf> {
    let mut text = "train,from,to,arrival,departure\n".to_owned();
    for train in 0..10 * hours {
        let (from, to) = if train % 2 == 0 { (west, east) } else { (east, west) };
        let (hour, minute) = (1 + train / 10, train % 10 * 6);
        writeln!(text, "{},{from},{to},{hour}:{minute:02},{hour}:{:02}", 100 + train, minute + 1)?;
    }
    save(&format!("{west}-{hours}.csv"), &text)
}

/// That many passing loops on one desk, each with its own lines.
fn loops(count: u32) -> Outcome<PathBuf> {
    let each = |part: &dyn Fn(u32, u32) -> String| (0..count).map(|n| part(n, 5 * n + 3)).collect::<String>();
    let track = each(&|_, y| format!("[(0, {y}), (25, {y})], [(6, {y}), (8, {0}), (17, {0}), (19, {y})],", y - 2));
    let points = each(&|n, y| {
        format!(r#"(name: "V{n}", at: (6, {y}), length: 200), (name: "W{n}", at: (19, {y}), length: 200),"#)
    });
    let tracks = each(&|n, y| {
        let places = [(12, y, 400, true), (12, y - 2, 400, true), (0, y, 2000, false), (25, y, 2000, false)];
        let named = places.iter().zip(["a", "b", "w", "e"]);
        named
            .map(|((x, y, m, platform), name)| {
                format!(r#"(name: "{n}{name}", at: ({x}, {y}), length: {m}, platform: {platform}),"#)
            })
            .collect()
    });
    let signals = each(&|n, y| {
        let places =
            [(3, y, "East"), (22, y, "West"), (9, y, "West"), (9, y - 2, "West"), (16, y, "East"), (16, y - 2, "East")];
        let named = places.iter().zip('A'..);
        named
            .map(|((x, y, way), name)| {
                format!(r#"(name: "{name}{n}", at: ({x}, {y}), facing: {way}, warned_at: 600),"#)
            })
            .collect()
    });
    let neighbours = each(&|n, _| format!(r#"(name: "West{n}"), (name: "East{n}"),"#));
    let lines = each(&|n, y| {
        let line = |end, x, way| {
            format!(
                r#"(name: "{n}{end}", to: "{way}{n}", at: ({x}, {y}), outward: {way}, sections: ["{n}{end}"], usual: Out),"#
            )
        };
        line('w', 1, "West") + &line('e', 24, "East")
    });
    let text = format!(
        r#"Layout(version: 1, name: "Loops", size: (26, {}), track: [{track}], points: [{points}], tracks: [{tracks}],
        signals: [{signals}], neighbours: [{neighbours}], lines: [{lines}])"#,
        5 * count + 5
    );
    save(&format!("loops-{count}.ron"), &text)
}

fn main() -> Outcome {
    let mut criterion =
        Criterion::default().sample_size(10).measurement_time(Duration::from_secs(4)).configure_from_args();
    criterion.bench_function("load Oerlikon", |bencher| bencher.iter(|| assert!(Station::load("oerlikon").is_ok())));

    let idle = Simulation::new(&Station::load("oerlikon")?);
    let set_route =
        |simulation: &mut Simulation| assert!(simulation.key_down("A32").and(simulation.key_down("E3")).is_ok());
    criterion.bench_function("two keys set a route", |bencher| {
        bencher.iter_batched_ref(|| idle.clone(), set_route, BatchSize::LargeInput)
    });

    simulate(&mut criterion, "weekday", "weekday".as_ref(), None);
    for hours in [4, 40] {
        let trains = timetable(hours, ["Zürich HB", "Wallisellen"])?;
        simulate(&mut criterion, &format!("{hours} hours"), "oerlikon".as_ref(), Some(&trains));
    }
    let trains = timetable(10, ["West0", "East0"])?;
    for count in [10, 100] {
        simulate(&mut criterion, &format!("{count} loops"), &loops(count)?, Some(&trains));
    }
    criterion.final_summary();
    Ok(())
}
