//! A feed that has been opened, and reading one day of it for a station.

use std::collections::{BTreeMap, HashMap};
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};

use chrono::NaiveDate;

use super::archive::{Archive, CALENDAR, CALENDAR_DATES, FREQUENCIES, ROUTES, STOP_TIMES, STOPS, TRANSFERS, TRIPS};
use super::calendar;
use super::day::Day;
use super::error::FeedError;
use super::note::Note;
use super::rows::{Id, Reader, Watcher};
use super::stop_times::{self, Callers, StopTime};
use super::stops::Stops;
use super::trains::Trains;
use super::trips::{self, Routes, RunningTrips, Trip};
use super::visits::{Junction, Whereabouts};
use crate::layout::{Layout, Station};
use crate::simulation::scenario::timetable::Message;

/// The files that are read for a day, for the sake of the progress bar.
const FILES_OF_A_DAY: [&str; 9] =
    [CALENDAR, CALENDAR_DATES, ROUTES, TRIPS, STOP_TIMES, TRIPS, FREQUENCIES, TRANSFERS, STOP_TIMES];

/// What must be known of a feed before a station and a day can be chosen.
pub(crate) struct Feed {
    path: PathBuf,
    stops: Stops,
    /// From the first day that has a service to the last.
    pub period: RangeInclusive<NaiveDate>,
}

impl Feed {
    /// Whether the path is meant as a feed, be it a sound one or not.
    pub fn is_at(path: &Path) -> bool {
        Archive::is_at(path)
    }

    /// Opens a zip or a folder.
    pub fn open(path: &Path, watcher: Watcher<'_>) -> Result<Self, FeedError> {
        let mut reader = Reader::new(Archive::open(path)?, &[STOPS, CALENDAR, CALENDAR_DATES], watcher);
        let stops = Stops::read(&mut reader)?;
        let period = calendar::period(&mut reader)?;
        Ok(Self { path: path.to_owned(), stops, period })
    }

    /// The name of the place that has this `stop_id`.
    pub fn name_of_stop(&self, id: &str) -> Option<&str> {
        self.stops.get(Id::of(id.as_bytes())).map(|stop| &*self.stops.site_of(stop).name)
    }

    /// The trains of one service day. `stop` is the station's name or id in the feed, where its own name will not do.
    pub fn read_day(
        &self,
        station: &Station,
        stop: Option<&str>,
        date: NaiveDate,
        watcher: Watcher<'_>,
    ) -> Result<Day, FeedError> {
        self.check_has(date)?;
        let name = stop.unwrap_or(station.name());
        let whereabouts = self.find(station.layout(), stop)?;
        let is_junction = matches!(whereabouts, Whereabouts::Junction(_));

        let mut reader = Reader::new(Archive::open(&self.path)?, &FILES_OF_A_DAY, watcher);
        let services = calendar::services_on(&mut reader, date)?;
        let routes = Routes::read(&mut reader)?;
        let running = RunningTrips::read(&mut reader, &routes, &services)?;
        let callers = Callers::find(&mut reader, &self.stops.at_sites(&whereabouts.sites()), &running)?;
        drop(running);

        let mut notes = Vec::new();
        if is_junction {
            notes.push(Note::Passing);
        } else {
            self.stops.check_one_station(&callers.sites, name)?;
            notes.extend(Note::counting(callers.others.len(), Note::NoTrains));
        }

        let trips = trips::read_trips(&mut reader, &routes, &callers.trains)?;
        let courses = stop_times::read_courses(&mut reader, &self.stops, &callers.trains)?;
        let trains = gather_trains(&trips, courses, &whereabouts)?.finish(&trips, &mut notes);
        if trains.is_empty() {
            let id = if is_junction || callers.others.is_empty() { "gtfs-no-trains" } else { "gtfs-only-others" };
            return Err(Message::new(id).with("name", name).with("date", date).into());
        }
        Ok(Day { station: station.clone(), is_junction, trains, notes })
    }

    fn check_has(&self, date: NaiveDate) -> Result<(), Message> {
        if self.period.contains(&date) {
            return Ok(());
        }
        let cause = Message::new("gtfs-date-outside").with("date", date);
        Err(cause.with("first", self.period.start()).with("last", self.period.end()))
    }

    fn find(&self, layout: &Layout, stop: Option<&str>) -> Result<Whereabouts, FeedError> {
        let sites = self.stops.sites_called(layout, stop);
        if !sites.is_empty() {
            Ok(Whereabouts::Stop(sites))
        } else if stop.is_none() && !layout.has_platforms() {
            Ok(Whereabouts::Junction(Junction::of(layout, &self.stops)))
        } else {
            Err(self.stops.none_called(stop.unwrap_or(&layout.name)))
        }
    }
}

fn gather_trains(
    trips: &BTreeMap<Id, Trip>,
    mut courses: HashMap<Id, Vec<StopTime<'_>>>,
    whereabouts: &Whereabouts,
) -> Result<Trains, Message> {
    let mut trains = Trains::default();
    for (id, trip) in trips {
        let mut course = courses.remove(id).unwrap_or_default();
        stop_times::complete(&mut course).map_err(|cause| cause.with("trip", &trip.written_id))?;
        for visit in whereabouts.visits(&course) {
            if visit.departure < visit.arrival {
                return Err(Message::new("gtfs-leaves-before-arrival").with("trip", &trip.written_id));
            }
            trains.add(*id, trip, course[0].departure, visit)?;
        }
    }
    Ok(trains)
}
