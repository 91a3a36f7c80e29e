//! Records the 24-hour weekday, and measures how large the file is, how soon it opens and how long seeks take.

use std::error::Error;
use std::hint::black_box;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use stelltisch::Recording;

const OPENINGS: usize = 7;
const SEEKS: u32 = 10_000;
/// Each seek counts with the best of these, which leaves out the times that another program had the processor.
const TRIES: usize = 3;
/// Shares no factor with `SEEKS`, so that the seeks jump about and still visit every part of the day.
const STRIDE: u32 = 6181;

fn timed<T>(work: impl FnOnce() -> T) -> Duration {
    let began = Instant::now();
    let _result = black_box(work());
    began.elapsed()
}

/// Prints the median and the worst, and returns whether the worst keeps to the limit.
fn report(what: &str, mut times: Vec<Duration>, limit: Duration) -> bool {
    times.sort();
    let (median, worst) = (times[times.len() / 2], times[times.len() - 1]);
    println!("{what}: median {median:.2?}, worst of {} {worst:.2?} (limit {limit:?})", times.len());
    worst < limit
}

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("weekday.shift");
    let mut simulate = Command::new(env!("CARGO_BIN_EXE_stelltisch"));
    simulate.args(["simulate", "weekday", "--overwrite", "--record"]).arg(&path).stdout(Stdio::null());
    if !simulate.status()?.success() {
        return Err("the weekday was not worked to its end".into());
    }
    let megabytes = path.metadata()?.len() as f64 / 1e6;
    println!("size: {megabytes:.1} MB (limit 20 MB)");

    let shift = Recording::open(&path)?;
    let openings = (0..OPENINGS).map(|_| timed(|| Recording::open(&path))).collect();
    let opens = report("opening", openings, Duration::from_secs(1));

    let time = |count: u32| shift.start() + (shift.end() - shift.start()) * (count * STRIDE % SEEKS) / SEEKS;
    let best = |count| (0..TRIES).map(|_| timed(|| shift.state_json(time(count)))).min();
    let seeks = (0..SEEKS).filter_map(best).collect();
    let seeks = report("seeking, with the state made into JSON", seeks, Duration::from_millis(16));
    if megabytes < 20.0 && opens && seeks { Ok(()) } else { Err("a limit is exceeded".into()) }
}
