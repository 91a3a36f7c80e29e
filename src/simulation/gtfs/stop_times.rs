//! The two passes through the stop times, and the course of each trip that comes of them.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::time::Duration;

use super::archive::{STOP_TIMES, STOPS};
use super::error::FeedError;
use super::rows::{Id, Reader, check_limit};
use super::stops::{Stop, Stops};
use super::trips::RunningTrips;
use crate::base::Time;
use crate::simulation::scenario::timetable::Message;

/// The most trips that are looked at more closely. At a junction, many of them turn out not to pass.
const MAX_TRIPS: usize = 50_000;
/// The most stop times that those trips have together.
const MAX_STOP_TIMES: usize = 1_000_000;
/// The value of `pickup_type` and of `drop_off_type` which says that nobody may.
const NOBODY: &str = "1";
const HALF_A_DAY: Duration = Duration::from_secs(12 * 3600);

/// What calls at some stops on one day.
#[derive(Default)]
pub(super) struct Callers {
    pub trains: HashSet<Id>,
    pub others: HashSet<Id>,
    /// The sites that the trains call at.
    pub sites: BTreeSet<Id>,
}

impl Callers {
    /// `watched` has the site of each stop.
    pub fn find(reader: &mut Reader<'_>, watched: &HashMap<Id, Id>, running: &RunningTrips) -> Result<Self, FeedError> {
        let mut callers = Self::default();
        reader.each_row(STOP_TIMES, ["trip_id", "stop_id", "stop_sequence"], |[trip, stop, _]| {
            let Some(site) = watched.get(&stop.id()) else { return Ok(()) };
            let trip = trip.id();
            if running.trains.contains(&trip) {
                callers.trains.insert(trip);
                callers.sites.insert(*site);
            } else if running.others.contains(&trip) {
                callers.others.insert(trip);
            }
            check_limit(callers.trains.len(), MAX_TRIPS, "gtfs-too-many-trains")
        })?;
        Ok(callers)
    }
}

/// A trip at one of its stops.
pub(super) struct StopTime<'a> {
    pub stop: &'a Stop,
    pub site: &'a Stop,
    pub arrival: Time,
    pub departure: Time,
    /// Otherwise the feed gives no time here, and it is worked out from those before and after.
    pub is_timed: bool,
    pub takes_passengers: bool,
    sequence: u32,
    /// How far the trip has come, in any unit.
    distance: Option<f32>,
}

/// The stop times of each of these trips, as they come in the file.
pub(super) fn read_courses<'a>(
    reader: &mut Reader<'_>,
    stops: &'a Stops,
    trips: &HashSet<Id>,
) -> Result<HashMap<Id, Vec<StopTime<'a>>>, FeedError> {
    #[rustfmt::skip]
    let columns = [
        "trip_id", "stop_id", "stop_sequence", "arrival_time?", "departure_time?",
        "pickup_type?", "drop_off_type?", "shape_dist_traveled?",
    ];
    let mut courses: HashMap<Id, Vec<StopTime<'a>>> = trips.iter().map(|trip| (*trip, Vec::new())).collect();
    let mut count = 0;
    reader.each_row(
        STOP_TIMES,
        columns,
        |[trip, stop, sequence, arrival, departure, pickup, drop_off, distance]| {
            let Some(course) = courses.get_mut(&trip.id()) else { return Ok(()) };
            let stop = stops.get(stop.id()).ok_or_else(|| stop.mistake("gtfs-undefined").with("file", STOPS))?;
            let arrival = arrival.optional_time()?;
            let departure = departure.optional_time()?;
            course.push(StopTime {
                stop,
                site: stops.site_of(stop),
                arrival: arrival.or(departure).unwrap_or_default(),
                departure: departure.or(arrival).unwrap_or_default(),
                is_timed: arrival.or(departure).is_some(),
                takes_passengers: !pickup.is(NOBODY) || !drop_off.is(NOBODY),
                sequence: sequence.number()?,
                distance: distance.decimal(),
            });
            count += 1;
            check_limit(count, MAX_STOP_TIMES, "gtfs-too-many-rows")
        },
    )?;
    Ok(courses)
}

/// Puts a trip's stop times in order, and gives a time to each. The message lacks the name of the `trip`.
pub(super) fn complete(course: &mut [StopTime<'_>]) -> Result<(), Message> {
    course.sort_by_key(|stop_time| stop_time.sequence);
    if let Some([twice, _]) = course.array_windows().find(|[first, second]| first.sequence == second.sequence) {
        return Err(Message::new("gtfs-sequence-twice").with("sequence", twice.sequence));
    }
    if let Some(end) = [course.first(), course.last()].into_iter().flatten().find(|end| !end.is_timed) {
        return Err(Message::new("gtfs-end-without-time").with("stop", &end.site.name));
    }
    carry_past_midnight(course);

    let timed: Vec<usize> = (0..course.len()).filter(|index| course[*index].is_timed).collect();
    for &[from, to] in timed.array_windows() {
        interpolate(&mut course[from..=to]);
    }
    Ok(())
}

/// Some feeds write 00:05 after 23:58, where the reference wants 24:05.
fn carry_past_midnight(course: &mut [StopTime<'_>]) {
    let mut latest = Time::default();
    for stop_time in course.iter_mut().filter(|stop_time| stop_time.is_timed) {
        for time in [&mut stop_time.arrival, &mut stop_time.departure] {
            if *time + HALF_A_DAY < latest {
                *time = *time + Time::DAY;
            }
            latest = *time;
        }
    }
}

/// Times the stops between the first and the last: by their distances where the feed has them, and else evenly.
fn interpolate(stretch: &mut [StopTime<'_>]) {
    let [first, between @ .., last] = stretch else { return };
    let steps = between.len() + 1;
    for (index, stop_time) in between.iter_mut().enumerate() {
        let share = match (first.distance, stop_time.distance, last.distance) {
            (Some(start), Some(here), Some(end)) if start < end => (here - start) / (end - start),
            _ => (index + 1) as f32 / steps as f32,
        };
        stop_time.arrival = time_between(first, last, share);
        stop_time.departure = stop_time.arrival;
    }
}

/// When a trip has made this share of its way from one stop to another, to the second.
pub(super) fn time_between(from: &StopTime<'_>, to: &StopTime<'_>, share: f32) -> Time {
    let seconds = (to.arrival - from.departure).as_secs_f32() * share.clamp(0.0, 1.0);
    from.departure + Duration::from_secs(seconds.round() as u64)
}
