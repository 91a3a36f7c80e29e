//! Records the 24-hour weekday, and measures how large the file is, how soon it opens and how long seeks take.
//!
//! It fails where a figure exceeds its target in `docs/performance.md`.

use std::hint::black_box;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use stelltisch::Recording;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

const SIZE_LIMIT_MB: f64 = 20.0;
const OPENING_LIMIT: Duration = Duration::from_secs(1);
const SEEK_LIMIT: Duration = Duration::from_millis(16);

const OPENINGS: usize = 7;
const SEEKS: u32 = 10_000;
/// Each seek counts with the best of these, which leaves out the times that another program had the processor.
const TRIES_PER_SEEK: usize = 3;
/// Shares no factor with `SEEKS`, so that the seeks jump about and still visit every part of the day.
const STRIDE: u32 = 6181;

fn main() -> Outcome {
    let path = record_weekday()?;

    let megabytes = path.metadata()?.len() as f64 / 1e6;
    println!("size: {megabytes:.1} MB (limit {SIZE_LIMIT_MB} MB)");
    let is_small_enough = megabytes < SIZE_LIMIT_MB;

    let recording = Recording::open(&path)?;
    let opening_times = (0..OPENINGS).map(|_| time_of(|| Recording::open(&path))).collect();
    let opens_in_time = report("opening", opening_times, OPENING_LIMIT);
    let seeks_in_time = report("seeking, with the state made into JSON", seek_times(&recording), SEEK_LIMIT);

    if is_small_enough && opens_in_time && seeks_in_time { Ok(()) } else { Err("a limit is exceeded".into()) }
}

fn record_weekday() -> Outcome<PathBuf> {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("weekday.shift");
    let status = Command::new(env!("CARGO_BIN_EXE_stelltisch"))
        .args(["simulate", "weekday", "--overwrite", "--record"])
        .arg(&path)
        .stdout(Stdio::null())
        .status()?;
    if !status.success() {
        return Err("the weekday was not worked to its end".into());
    }
    Ok(path)
}

fn seek_times(recording: &Recording) -> Vec<Duration> {
    let length = recording.end() - recording.start();
    let mut times = Vec::new();
    for index in 0..SEEKS {
        let slot = index * STRIDE % SEEKS;
        let target = recording.start() + length * slot / SEEKS;

        let mut best = Duration::MAX;
        for _ in 0..TRIES_PER_SEEK {
            best = best.min(time_of(|| recording.state_json(target)));
        }
        times.push(best);
    }
    times
}

/// How long some work takes, without the time to drop its result.
fn time_of<T>(work: impl FnOnce() -> T) -> Duration {
    let began = Instant::now();
    let _result = black_box(work());
    began.elapsed()
}

/// Prints the median and the worst, and returns whether the worst keeps to the limit.
fn report(what: &str, mut times: Vec<Duration>, limit: Duration) -> bool {
    times.sort();
    let median = times[times.len() / 2];
    let worst = times[times.len() - 1];
    println!("{what}: median {median:.2?}, worst of {} {worst:.2?} (limit {limit:?})", times.len());
    worst < limit
}
