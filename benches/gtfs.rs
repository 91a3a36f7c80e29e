//! Generates a national GTFS feed, imports a day of it with the real command, and measures time and memory.
//!
//! `GTFS_MEGABYTES` sets the size of its stop times, and `STELLTISCH` names another build of the program. It fails
//! where a figure exceeds its target in `docs/gtfs.md`.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

const USUAL_MEGABYTES: usize = 2000;
const TIME_LIMIT: Duration = Duration::from_secs(60);
const MEMORY_LIMIT_MB: u64 = 300;
const LOOK_EVERY: Duration = Duration::from_millis(10);

/// These give 2 GB its 26 million stop times, 1.5 million trips and 10 million calendar dates.
const TRIPS_PER_MEGABYTE: usize = 785;
const STOPS_PER_TRIP: usize = 17;
const TRIPS_PER_SERVICE: usize = 15;
const DATES_PER_SERVICE: usize = 100;
const STOPS: usize = 100_000;
const ROUTES: usize = 5000;
/// The first trips call at Zug, between Baar and Cham.
const TRAINS_AT_ZUG: usize = 500;

fn main() -> Outcome {
    let megabytes = std::env::var("GTFS_MEGABYTES").map_or(Ok(USUAL_MEGABYTES), |text| text.parse())?;
    let feed = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("national-{megabytes}.zip"));
    if !feed.exists() {
        let draft = feed.with_extension("draft");
        generate(&draft, (megabytes * TRIPS_PER_MEGABYTE).max(TRAINS_AT_ZUG))?;
        std::fs::rename(draft, &feed)?;
    }
    let unpacked = zip::ZipArchive::new(File::open(&feed)?)?.by_name("stop_times.txt")?.size();
    println!("{}: {} MB of stop times", feed.display(), unpacked / 1_000_000);

    let timetable = feed.with_extension("csv");
    let began = Instant::now();
    let peak_mb = import(&feed, &timetable)?;
    let time = began.elapsed();
    let trains = std::fs::read_to_string(timetable)?.lines().count() - 1;
    println!("trains: {trains} (of {TRAINS_AT_ZUG})");
    println!("time: {time:.1?} (limit {TIME_LIMIT:?})");
    match peak_mb {
        Some(peak_mb) => println!("memory: {peak_mb} MB (limit {MEMORY_LIMIT_MB} MB)"),
        None => println!("memory: measured only on Linux"),
    }

    let is_small_enough = peak_mb.is_none_or(|peak_mb| peak_mb < MEMORY_LIMIT_MB);
    if trains == TRAINS_AT_ZUG && time < TIME_LIMIT && is_small_enough {
        Ok(())
    } else {
        Err("a target is missed".into())
    }
}

/// Returns the most megabytes that the program held at once.
fn import(feed: &Path, timetable: &Path) -> Outcome<Option<u64>> {
    let program = std::env::var_os("STELLTISCH").map_or(env!("CARGO_BIN_EXE_stelltisch").into(), PathBuf::from);
    let mut command = Command::new(program);
    command.arg("import").arg(feed).args(["--station", "zug", "--date", "2021-06-16"]);
    let mut child = command.stdout(File::create(timetable)?).spawn()?;

    let mut peak_mb = None;
    loop {
        peak_mb = peak_megabytes(child.id()).or(peak_mb);
        match child.try_wait()? {
            Some(status) if status.success() => return Ok(peak_mb),
            Some(status) => return Err(format!("the import ended with {status}").into()),
            None => std::thread::sleep(LOOK_EVERY),
        }
    }
}

fn peak_megabytes(process: u32) -> Option<u64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let kibibytes = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?.split_whitespace().next()?;
    Some(kibibytes.parse::<u64>().ok()? * 1024 / 1_000_000)
}

/// It is the hardest case: every trip is a train and runs on the day, and no two rows of a trip stand together.
fn generate(path: &Path, trips: usize) -> Outcome {
    type Writer = fn(&mut dyn Write, usize) -> io::Result<()>;
    let files: [(&str, Writer); 6] = [
        ("stops.txt", write_stops),
        ("routes.txt", write_routes),
        ("calendar.txt", write_calendar),
        ("calendar_dates.txt", write_calendar_dates),
        ("trips.txt", write_trips),
        ("stop_times.txt", write_stop_times),
    ];
    let mut zip = ZipWriter::new(BufWriter::new(File::create(path)?));
    for (name, write) in files {
        zip.start_file(name, SimpleFileOptions::default().compression_level(Some(2)).large_file(true))?;
        let mut file = BufWriter::with_capacity(1 << 16, &mut zip);
        write(&mut file, trips)?;
        file.flush()?;
    }
    zip.finish()?.flush()?;
    Ok(())
}

fn write_stops(file: &mut dyn Write, _trips: usize) -> io::Result<()> {
    writeln!(file, "stop_id,stop_name,stop_lat,stop_lon")?;
    for stop in 0..STOPS {
        let name =
            ["Baar", "Zug", "Cham"].get(stop).map_or(format!("Ort {stop}, Dorfplatz"), |name| (*name).to_owned());
        writeln!(file, "{},\"{name}\",47.{stop},8.{stop}", stop_id(stop))?;
    }
    Ok(())
}

fn write_routes(file: &mut dyn Write, _trips: usize) -> io::Result<()> {
    writeln!(file, "route_id,route_short_name,route_type")?;
    for route in 0..ROUTES {
        writeln!(file, "91-{route}-j21-1,S{route},109")?;
    }
    Ok(())
}

fn write_calendar(file: &mut dyn Write, trips: usize) -> io::Result<()> {
    writeln!(file, "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date")?;
    for service in 0..trips.div_ceil(TRIPS_PER_SERVICE) {
        writeln!(file, "TA+{service},1,1,1,1,1,1,1,20201213,20211211")?;
    }
    Ok(())
}

fn write_calendar_dates(file: &mut dyn Write, trips: usize) -> io::Result<()> {
    writeln!(file, "service_id,date,exception_type")?;
    for service in 0..trips.div_ceil(TRIPS_PER_SERVICE) {
        for index in 0..DATES_PER_SERVICE {
            writeln!(file, "TA+{service},2021{:02}{:02},2", 1 + index / 25, 1 + index % 25)?;
        }
    }
    Ok(())
}

fn write_trips(file: &mut dyn Write, trips: usize) -> io::Result<()> {
    writeln!(file, "route_id,service_id,trip_id,trip_headsign,trip_short_name")?;
    for trip in 0..trips {
        writeln!(file, "91-{}-j21-1,TA+{},{},Irgendwo,{trip}", trip % ROUTES, trip / TRIPS_PER_SERVICE, trip_id(trip))?;
    }
    Ok(())
}

fn write_stop_times(file: &mut dyn Write, trips: usize) -> io::Result<()> {
    writeln!(file, "trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type")?;
    for sequence in 0..STOPS_PER_TRIP {
        for trip in 0..trips {
            let minutes = 300 + 2 * (trip % TRAINS_AT_ZUG) + 4 * sequence;
            let time = format!("\"{:02}:{:02}:00\"", minutes / 60, minutes % 60);
            let elsewhere = STOPS_PER_TRIP + (trip * 7919 + sequence) % (STOPS - STOPS_PER_TRIP);
            let stop = stop_id(if trip < TRAINS_AT_ZUG { sequence } else { elsewhere });
            writeln!(file, "\"{}\",{time},{time},\"{stop}\",\"{sequence}\",\"0\",\"0\"", trip_id(trip))?;
        }
    }
    Ok(())
}

fn trip_id(trip: usize) -> String {
    format!("{trip:07}.TA.91-{:04}-j21.H", trip % ROUTES)
}

fn stop_id(stop: usize) -> String {
    format!("{}:0:1", 8_500_000 + stop)
}
