//! The trips of a day: which are trains, what they are called, how often they run and which follow each other.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::time::Duration;

use super::archive::{FREQUENCIES, ROUTES, TRANSFERS, TRIPS};
use super::error::FeedError;
use super::rows::{Cell, Id, Reader, check_limit};
use crate::base::Time;
use crate::railway::field::Class;
use crate::simulation::scenario::timetable::{Message, read_class};

const MAX_ROUTES: usize = 1_000_000;
/// The most trips that run on one day, anywhere in the feed.
const MAX_RUNNING_TRIPS: usize = 5_000_000;
/// The most rows of `frequencies.txt`, and of `transfers.txt`, that concern the station's trains.
const MAX_ROWS_FOR_STATION: usize = 100_000;

/// The values of `transfer_type` which say that one vehicle makes both trips.
const LINKED_TRIPS: [&str; 2] = ["4", "5"];

/// The routes that trains work. The others are there without a value.
pub(super) struct Routes(HashMap<Id, Option<RailRoute>>);

struct RailRoute {
    name: String,
    class: Class,
}

impl Routes {
    pub fn read(reader: &mut Reader<'_>) -> Result<Self, FeedError> {
        let mut routes = HashMap::new();
        reader.each_row(ROUTES, ["route_id", "route_type", "route_short_name?"], |[id, kind, name]| {
            let name = name.text();
            routes.insert(id.id(), class_of(kind.number()?, &name).map(|class| RailRoute { name, class }));
            check_limit(routes.len(), MAX_ROUTES, "gtfs-too-many-routes")
        })?;
        Ok(Self(routes))
    }

    fn named_in(&self, cell: Cell<'_>) -> Result<Option<&RailRoute>, Message> {
        self.0.get(&cell.id()).map(Option::as_ref).ok_or_else(|| cell.mistake("gtfs-undefined").with("file", ROUTES))
    }
}

/// None where the route is no railway's. The extended types have three or four digits.
fn class_of(route_type: u32, name: &str) -> Option<Class> {
    match route_type {
        // High-speed, long-distance, inter-regional, car-carrying, sleeper and cross-country trains.
        101..=105 | 114 => Some(Class::Express),
        // Any other train, whose name may tell more. The three hundreds are suburban railways.
        2 | 100..=199 | 300..=399 if read_class(name).ok() == Some(Class::Express) => Some(Class::Express),
        2 | 100..=199 | 300..=399 => Some(Class::Local),
        _ => None,
    }
}

/// All the trips of a day.
#[derive(Default)]
pub(super) struct RunningTrips {
    pub trains: HashSet<Id>,
    /// Buses, trams, boats and the like.
    pub others: HashSet<Id>,
}

impl RunningTrips {
    pub fn read(reader: &mut Reader<'_>, routes: &Routes, services: &HashSet<Id>) -> Result<Self, FeedError> {
        let mut running = Self::default();
        reader.each_row(TRIPS, ["trip_id", "route_id", "service_id"], |[trip, route, service]| {
            if !services.contains(&service.id()) {
                return Ok(());
            }
            let kind = if routes.named_in(route)?.is_some() { &mut running.trains } else { &mut running.others };
            kind.insert(trip.id());
            check_limit(running.trains.len() + running.others.len(), MAX_RUNNING_TRIPS, "gtfs-too-many-trips")
        })?;
        Ok(running)
    }
}

/// A train's trip that comes to the station.
pub(super) struct Trip {
    pub written_id: String,
    /// Empty where the feed gives none.
    pub number: String,
    pub route_name: String,
    pub class: Class,
    /// The trips of one block are made by the same vehicles.
    pub block: Option<Id>,
    /// Where there are any, the trip's stop times are only a pattern for these.
    pub frequencies: Vec<Frequency>,
    /// The trips that its vehicles make next.
    pub goes_on_as: Vec<Id>,
}

/// A trip sets out at `start`, and again after each `headway`, until just before `end`.
pub(super) struct Frequency {
    start: Time,
    end: Time,
    headway: Duration,
    /// Otherwise only the headway is promised, and not the times.
    pub is_exact: bool,
}

impl Frequency {
    pub fn starts(&self) -> impl Iterator<Item = Time> {
        std::iter::successors(Some(self.start), |time| Some(*time + self.headway)).take_while(|time| *time < self.end)
    }
}

/// All that the feed says of the `wanted` trips, but for their stop times.
pub(super) fn read_trips(
    reader: &mut Reader<'_>,
    routes: &Routes,
    wanted: &HashSet<Id>,
) -> Result<BTreeMap<Id, Trip>, FeedError> {
    let mut trips = BTreeMap::new();
    let columns = ["trip_id", "route_id", "trip_short_name?", "block_id?"];
    reader.each_row(TRIPS, columns, |[id, route, number, block]| {
        if wanted.contains(&id.id())
            && let Some(route) = routes.named_in(route)?
        {
            let trip = Trip {
                written_id: id.text(),
                number: number.text(),
                route_name: route.name.clone(),
                class: route.class,
                block: block.optional_id(),
                frequencies: Vec::new(),
                goes_on_as: Vec::new(),
            };
            if trips.insert(id.id(), trip).is_some() {
                return Err(id.mistake("gtfs-defined-twice"));
            }
        }
        Ok(())
    })?;
    add_frequencies(reader, &mut trips)?;
    add_links(reader, &mut trips)?;
    Ok(trips)
}

fn add_frequencies(reader: &mut Reader<'_>, trips: &mut BTreeMap<Id, Trip>) -> Result<(), FeedError> {
    let mut count = 0;
    let columns = ["trip_id", "start_time", "end_time", "headway_secs", "exact_times?"];
    reader.each_row(FREQUENCIES, columns, |[trip, start, end, headway, exact]| {
        let Some(trip) = trips.get_mut(&trip.id()) else { return Ok(()) };
        let seconds = headway.number()?;
        if seconds == 0 {
            return Err(headway.mistake("gtfs-no-headway"));
        }
        if end.time()? < start.time()? {
            return Err(end.mistake("gtfs-ends-before-start"));
        }
        let headway = Duration::from_secs(seconds.into());
        trip.frequencies.push(Frequency { start: start.time()?, end: end.time()?, headway, is_exact: exact.is("1") });
        count += 1;
        check_limit(count, MAX_ROWS_FOR_STATION, "gtfs-too-many-rows")
    })
}

fn add_links(reader: &mut Reader<'_>, trips: &mut BTreeMap<Id, Trip>) -> Result<(), FeedError> {
    let mut count = 0;
    reader.each_row(TRANSFERS, ["from_trip_id?", "to_trip_id?", "transfer_type?"], |[from, to, kind]| {
        if LINKED_TRIPS.iter().any(|linked| kind.is(linked))
            && let Some(trip) = trips.get_mut(&from.id())
        {
            trip.goes_on_as.push(to.id());
            count += 1;
        }
        check_limit(count, MAX_ROWS_FOR_STATION, "gtfs-too-many-rows")
    })
}
