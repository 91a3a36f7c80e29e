//! Seeded feeds, held against a plain expansion of every trip on every day.

use chrono::{Datelike, Days};
use rand::seq::{IndexedRandom, SliceRandom};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::*;
use crate::simulation::Scenario;

const FEEDS: u64 = 25;
const SERVICES: usize = 4;
const TRIPS: usize = 12;
/// Days are counted from [`WEDNESDAY`].
const DAYS: u64 = 9;

/// The stops of the line in their order, each with the neighbour of Altdorf towards it.
const LINE: [(&str, &str); 5] = [("B", "Flüelen"), ("F", "Flüelen"), ("A0", ""), ("E", "Erstfeld"), ("G", "Erstfeld")];
const ALTDORF: usize = 2;
const MINUTES_BETWEEN_STOPS: u32 = 7;

struct Service {
    weekdays: [bool; 7],
    last_day: u64,
    /// Whether it runs on these days, whatever its pattern says.
    exceptions: BTreeMap<u64, bool>,
}

struct Trip {
    service: usize,
    route: &'static str,
    /// Indices into [`LINE`].
    stops: Vec<usize>,
    /// The minutes at which it sets out. With several, it is written as a frequency.
    starts: Vec<u32>,
}

fn date(day: u64) -> NaiveDate {
    WEDNESDAY + Days::new(day)
}

fn clock(minutes: u32) -> String {
    format!("{:02}:{:02}", minutes / 60, minutes % 60)
}

impl Service {
    fn draw(random: &mut ChaCha8Rng, has_pattern: bool) -> Self {
        Self {
            weekdays: std::array::from_fn(|_| has_pattern && random.random_bool(0.7)),
            last_day: random.random_range(DAYS / 2..DAYS),
            exceptions: (0..4).map(|_| (random.random_range(0..DAYS), random.random())).collect(),
        }
    }

    fn runs_on(&self, day: u64) -> bool {
        let by_pattern = day <= self.last_day && self.weekdays[date(day).weekday().num_days_from_monday() as usize];
        self.exceptions.get(&day).copied().unwrap_or(by_pattern)
    }
}

impl Trip {
    fn draw(random: &mut ChaCha8Rng) -> Self {
        let mut stops: Vec<usize> = (0..LINE.len()).collect();
        stops.shuffle(random);
        stops.truncate(random.random_range(2..=LINE.len()));
        stops.sort_unstable();
        if random.random() {
            stops.reverse();
        }
        let first_start = random.random_range(4 * 60..26 * 60);
        Self {
            service: random.random_range(0..SERVICES),
            route: ["s", "s", "ic", "bus", "boat"].choose(random).expect("there are routes"),
            stops,
            starts: (0..random.random_range(1..=3)).map(|index| first_start + 30 * index).collect(),
        }
    }

    /// Its rows without their first cell.
    fn expanded(&self) -> Vec<String> {
        let Some(here) = self.stops.iter().position(|stop| *stop == ALTDORF) else { return Vec::new() };
        let from = self.stops[..here].last().map_or("", |stop| LINE[*stop].1);
        let to = self.stops.get(here + 1).map_or("", |stop| LINE[*stop].1);
        let row = |start: &u32| {
            let departure = start + here as u32 * MINUTES_BETWEEN_STOPS;
            let arrival = if from.is_empty() { String::new() } else { clock(departure - 1) };
            let departure = if to.is_empty() { String::new() } else { clock(departure) };
            format!("{from},{to},{arrival},{departure}").trim_end_matches(',').to_owned()
        };
        self.starts.iter().map(row).collect()
    }
}

fn with_calendar(feed: TestFeed, services: &[Service]) -> TestFeed {
    let written = |day| date(day).format("%Y%m%d");
    let mut patterns = feed.0["calendar.txt"].lines().take(1).collect::<String>();
    let mut exceptions = "date,service_id,exception_type".to_owned();
    for (id, service) in services.iter().enumerate() {
        let weekdays = service.weekdays.map(|runs| if runs { "1" } else { "0" }).join(",");
        patterns += &format!("\n{id},{weekdays},{},{}", written(0), written(service.last_day));
        for (day, runs) in &service.exceptions {
            exceptions += &format!("\n{},{id},{}", written(*day), if *runs { 1 } else { 2 });
        }
    }
    let has_patterns = services.iter().any(|service| service.weekdays.contains(&true));
    feed.with("calendar.txt", if has_patterns { &patterns } else { "" }).with("calendar_dates.txt", &exceptions)
}

fn with_shuffled_trips(feed: TestFeed, trips: &[Trip], random: &mut ChaCha8Rng) -> TestFeed {
    let mut heads = "trip_id,route_id,service_id".to_owned();
    let mut frequencies = "trip_id,start_time,end_time,headway_secs,exact_times".to_owned();
    let mut times = Vec::new();
    for (id, trip) in trips.iter().enumerate() {
        heads += &format!("\n{id},{},{}", trip.route, trip.service);
        let mut sets_out = trip.starts[0];
        if let [first, .., last] = trip.starts[..] {
            frequencies += &format!("\n{id},{}:00,{}:00,1800,1", clock(first), clock(last + 30));
            sets_out = 60;
        }
        for (index, stop) in trip.stops.iter().enumerate() {
            let departure = sets_out + index as u32 * MINUTES_BETWEEN_STOPS;
            times.push(format!(
                "{id},{},{},{}:00,{}:00",
                5 * index,
                LINE[*stop].0,
                clock(departure - 1),
                clock(departure)
            ));
        }
    }
    times.shuffle(random);
    let times = format!("trip_id,stop_sequence,stop_id,arrival_time,departure_time\n{}", times.join("\n"));
    feed.with("trips.txt", &heads).with("frequencies.txt", &frequencies).with("stop_times.txt", &times)
}

#[test]
fn every_day_has_the_trains_that_a_plain_expansion_gives() {
    let altdorf = station("altdorf");
    let mut trains = 0;
    for seed in 0..FEEDS {
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        let has_patterns = random.random_bool(0.8);
        let services: Vec<Service> = (0..SERVICES).map(|_| Service::draw(&mut random, has_patterns)).collect();
        let trips: Vec<Trip> = (0..TRIPS).map(|_| Trip::draw(&mut random)).collect();
        let feed = with_shuffled_trips(with_calendar(TestFeed::default(), &services), &trips, &mut random);

        for day in 0..DAYS {
            let runs = |trip: &&Trip| ["s", "ic"].contains(&trip.route) && services[trip.service].runs_on(day);
            let mut expected: Vec<String> = trips.iter().filter(runs).flat_map(Trip::expanded).collect();
            let read = feed.day(&altdorf, None, date(day));
            let mut found = if read.is_ok() { rows_as_they_load(&timetable(read), &altdorf) } else { Vec::new() };
            expected.sort();
            found.sort();
            assert_eq!(found, expected, "seed {seed}, day {day}");
            trains += found.len();
        }
    }
    assert!(trains > 500, "only {trains} trains were compared");
}

/// The rows without their first cell. Their CSV must load, with a train for each.
fn rows_as_they_load(timetable: &FeedTimetable, station: &Station) -> Vec<String> {
    let scenario = Scenario::from_sources(station.clone(), None, Some(timetable.table.to_source("trains.csv")));
    assert_eq!(scenario.expect("the CSV loads").services.len(), timetable.table.rows.len());
    timetable.lines().iter().filter_map(|line| Some(line.split_once(',')?.1.to_owned())).collect()
}
