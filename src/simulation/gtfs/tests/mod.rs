//! Feeds are made here, imported, and held against the timetable that the GTFS reference implies.

mod files;
mod meaning;
mod reference;

use std::collections::BTreeMap;
use std::fs::File;
use std::io::Write;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use chrono::NaiveDate;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::day::{Day, FeedTimetable};
use super::{Feed, FeedError};
use crate::base::Language;
use crate::layout::Station;
use crate::simulation::timetable::Column;

pub(crate) const WEDNESDAY: NaiveDate = NaiveDate::from_ymd_opt(2021, 6, 16).expect("it is a date");

const STOPS: &str = "stop_id,stop_name,parent_station,platform_code,location_type,stop_lat,stop_lon
A,Altdorf UR,,,1,46.876,8.632
A1,Altdorf UR,A,1,0,46.876,8.632
A3,Altdorf Gleis 3,A,3AB,0,46.876,8.632
A99,Altdorf UR,A,99,0,46.876,8.632
A0,Altdorf UR,A,,0,46.876,8.632
F,Flüelen,,,,46.902,8.624
B,Brunnen,,,,46.999,8.610
E,Erstfeld,,,,46.821,8.651
G,Göschenen,,,,46.666,8.589
N,Nirgendwo,,,,47.0,9.0
";

/// The files of a feed round Altdorf, which has one train on each day of June 2021.
#[derive(Clone)]
pub(crate) struct TestFeed(pub BTreeMap<&'static str, String>);

impl Default for TestFeed {
    fn default() -> Self {
        let calendar = "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date\n\
                        daily,1,1,1,1,1,1,1,20210601,20210630\n";
        Self(BTreeMap::new())
            .with("stops.txt", STOPS)
            .with("calendar.txt", calendar)
            .with("routes.txt", "route_id,route_short_name,route_type\ns,S2,109\nic,IC2,2\nbus,1,700\nboat,2,4\n")
            .with_trips(&["t,s,daily,1712,: F 08:00, A3 08:05 08:06, E 08:11"])
    }
}

impl TestFeed {
    pub fn with(mut self, file: &'static str, text: &str) -> Self {
        self.0.insert(file, text.to_owned());
        self
    }

    fn changed(self, file: &'static str, old: &str, new: &str) -> Self {
        assert!(self.0[file].contains(old), "{file} lacks {old}");
        let text = self.0[file].replace(old, new);
        self.with(file, &text)
    }

    /// Each is its id, route, service, number and block, and after a colon its stops with no, one or two times.
    pub fn with_trips(self, trips: &[&str]) -> Self {
        let mut heads = "trip_id,route_id,service_id,trip_short_name,block_id\n".to_owned();
        let mut times = "trip_id,stop_sequence,stop_id,arrival_time,departure_time\n".to_owned();
        for (head, course) in trips.iter().filter_map(|trip| trip.split_once(": ")) {
            heads += &format!("{head}\n");
            let id = head.split(',').next().unwrap_or_default();
            for (index, call) in course.split(", ").enumerate() {
                let mut words = call.split(' ');
                let stop = words.next().unwrap_or_default();
                let arrival = words.next().map(|time| format!("{time}:00")).unwrap_or_default();
                let departure = words.next().map_or(arrival.clone(), |time| format!("{time}:00"));
                times += &format!("{id},{index},{stop},{arrival},{departure}\n");
            }
        }
        self.with("trips.txt", &heads).with("stop_times.txt", &times)
    }

    /// Writes `feed.zip`, with all files once under each prefix.
    pub fn zip_in(&self, folder: &Path, prefixes: &[&str]) -> PathBuf {
        let path = folder.join("feed.zip");
        let mut zip = ZipWriter::new(File::create(&path).expect("the folder can be written"));
        for prefix in prefixes {
            for (name, text) in &self.0 {
                zip.start_file(format!("{prefix}{name}"), SimpleFileOptions::default()).expect("the name is new");
                zip.write_all(text.as_bytes()).expect("the disk has room");
            }
        }
        zip.finish().expect("the disk has room");
        path
    }

    fn unpack_in(&self, folder: &Path) {
        for (name, text) in &self.0 {
            std::fs::write(folder.join(name), text).expect("the folder can be written");
        }
    }

    fn day(&self, station: &Station, stop: Option<&str>, date: NaiveDate) -> Result<Day, FeedError> {
        let folder = scratch();
        self.unpack_in(folder.path());
        read(folder.path(), station, stop, date)
    }

    /// The CSV that a day at this station gives, or else the error.
    pub fn csv(&self, station: &Station) -> Result<String, crate::base::Error> {
        let day = self.day(station, None, WEDNESDAY).map_err(|error| error.in_feed(Path::new("feed")))?;
        let first_neighbour = station.layout().neighbours.indices().next();
        let directions = |place: &str| station.layout().neighbour_towards(place).or(first_neighbour);
        Ok(day.timetable(&directions).expect("every place has a direction").table.to_csv())
    }

    fn imported(&self) -> FeedTimetable {
        timetable(self.day(&station("altdorf"), None, WEDNESDAY))
    }

    fn refusal(&self) -> String {
        refusal(self.day(&station("altdorf"), None, WEDNESDAY))
    }
}

fn scratch() -> tempfile::TempDir {
    tempfile::tempdir().expect("there is a folder for temporary files")
}

fn station(name: &str) -> Station {
    Station::load(name).expect("it is built in")
}

fn read(path: &Path, station: &Station, stop: Option<&str>, date: NaiveDate) -> Result<Day, FeedError> {
    let go_on = |_| ControlFlow::Continue(());
    Feed::open(path, &go_on)?.read_day(station, stop, date, &go_on)
}

fn timetable(day: Result<Day, FeedError>) -> FeedTimetable {
    day.expect("the feed is sound").timetable(&|_| None).expect("every place is known")
}

fn refusal(day: Result<Day, FeedError>) -> String {
    day.err().expect("it is refused").in_feed(Path::new("feed")).to_string()
}

impl FeedTimetable {
    /// Each row as `train,from,to,arrival,departure`, and then its track and its `forms` where it has any.
    fn lines(&self) -> Vec<String> {
        use Column::*;
        let columns = [Train, From, To, Arrival, Departure, Track, Forms];
        let lines = self.table.rows.iter().map(|row| columns.map(|column| row[column].as_str()).join(","));
        lines.map(|line| line.trim_end_matches(',').to_owned()).collect()
    }

    fn assert_notes(&self, words: &str) {
        let notes: Vec<String> = self.notes.iter().map(|note| note.text(Language::ENGLISH)).collect();
        assert!(notes.iter().any(|note| note.contains(words)), "no `{words}` in {notes:?}");
    }
}
