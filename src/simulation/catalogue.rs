//! Finding scenarios and timetables: the built-in ones by name, others by path.

use std::path::{Path, PathBuf};

use super::{Scenario, scenario_file};
use crate::base::{Error, Source, Time, Translated, same_name, unknown};
use crate::layout::{Journey, Layout, Station};

/// The name, the station, the scenario and its timetable.
macro_rules! scenarios {
    ($($name:literal at $station:literal),* $(,)?) => {
        &[$((
            $name,
            $station,
            include_str!(concat!("../../assets/scenarios/", $name, ".ron")),
            include_str!(concat!("../../assets/scenarios/", $name, ".csv")),
        )),*]
    };
}

/// A station's first scenario is its usual traffic.
const BUILT_IN: &[(&str, &str, &str, &str)] = scenarios![
    "day-shift" at "oerlikon",
    "quiet-hour" at "oerlikon",
    "morning-peak" at "oerlikon",
    "weekday" at "oerlikon",
    "night-of-faults" at "oerlikon",
    "opening-day" at "oerlikon",
    "gexi-day" at "gexi",
    "gexi-faults" at "gexi",
    "sulgen-day" at "sulgen",
    "sulgen-faults" at "sulgen",
    "zug-morning" at "zug",
    "zug-faults" at "zug",
    "altdorf-morning" at "altdorf",
    "altdorf-faults" at "altdorf",
];

const INVENTED_TRAINS: usize = 120;

/// What a file that a person has written is meant to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Document {
    Layout,
    Scenario,
    Timetable,
}

impl Document {
    pub fn of(source: &Source) -> Self {
        let is_ron = source.name.to_lowercase().ends_with(".ron");
        match source.ron_kind() {
            Some("Scenario") => Self::Scenario,
            Some("Layout") => Self::Layout,
            _ if is_ron && source.text.contains("station:") => Self::Scenario,
            _ if is_ron => Self::Layout,
            _ => Self::Timetable,
        }
    }
}

/// Opens a station, a scenario or a timetable, by name or path. A timetable is taken to be for `current`.
pub(crate) fn open(name_or_path: impl AsRef<Path>, current: &Station) -> Result<Scenario, Error> {
    let path = name_or_path.as_ref();
    let name = path.to_string_lossy();
    if Station::built_in().any(|known| same_name(known, &name)) {
        return Ok(Scenario::usual(Station::load(path)?));
    } else if Scenario::built_in().any(|known| same_name(known, &name)) {
        return Scenario::load(path);
    } else if is_bare_name(path) {
        return Err(Error::plain(unknown(
            "station or scenario",
            &name,
            Station::built_in().chain(Scenario::built_in()),
        )));
    }
    let source = Source::read(path)?;
    if source.ron_kind() == Some("Tour") {
        return Err(Error::in_file(&source.name, "is a tour; give it to `open STATION --demo` with --tour"));
    }
    match Document::of(&source) {
        Document::Layout => Ok(Scenario::usual(Station::from_file(path)?)),
        Document::Scenario => Scenario::from_file(source, path),
        Document::Timetable => Scenario::from_sources(current.clone(), None, Some(source)),
    }
}

/// A train every six minutes for a day shift, or the first `trains` of them, on each journey in turn.
fn invent_timetable(layout: &Layout, runs: &[Journey], trains: usize) -> Source {
    let rows = runs.iter().cycle().zip(1..=trains).map(|((from, to), number)| {
        let time = |minutes: usize| Time::hms(6, (6 * number - 2 + minutes) as u64, 0).short();
        format!("{},\"{}\",\"{}\",{},{}\n", 100 + number, layout.name_of(*from), layout.name_of(*to), time(0), time(1))
    });
    Source::new("traffic.csv", rows.fold("train,from,to,arrival,departure\n".to_owned(), |text, row| text + &row))
}

fn is_bare_name(path: &Path) -> bool {
    !path.exists() && path.extension().is_none() && path.components().count() == 1
}

impl Scenario {
    pub fn built_in() -> impl Iterator<Item = &'static str> {
        BUILT_IN.iter().map(|(name, ..)| *name)
    }

    /// Loads a built-in scenario by its name, or else a scenario file by its path.
    pub fn load(name_or_path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = name_or_path.as_ref();
        let name = path.to_string_lossy();
        match BUILT_IN.iter().find(|(known, ..)| same_name(known, &name)) {
            Some(entry) => Self::from_built_in(entry, Station::load(entry.1)?),
            None if is_bare_name(path) => Err(Error::plain(unknown("scenario", &name, Self::built_in()))),
            None => Self::from_file(Source::read(path)?, path),
        }
    }

    /// A station with the traffic that is shipped for it, or else with some that is made up on the spot.
    pub fn usual(station: Station) -> Self {
        let shipped = BUILT_IN.iter().find(|(_, name, ..)| station.0.source.name == format!("{name}.ron"));
        let scenario = shipped.and_then(|entry| Self::from_built_in(entry, station.clone()).ok());
        let invented = || Self::invented(&station, &station.0.journeys(), INVENTED_TRAINS);
        scenario.or_else(invented).unwrap_or_else(|| Self::empty(station))
    }

    /// So many made-up trains, on each of these journeys in turn.
    pub fn invented(station: &Station, journeys: &[Journey], trains: usize) -> Option<Self> {
        let timetable = invent_timetable(&station.0, journeys, trains);
        let scenario = Self::from_sources(station.clone(), None, Some(timetable)).ok()?;
        Some(Self { title: Translated::same(station.name()), ..scenario })
    }

    /// The scenarios that are shipped for the built-in station of that name.
    pub fn built_in_at(name: &str, station: &Station) -> Vec<Self> {
        let entries = BUILT_IN.iter().filter(|(_, at, ..)| *at == name);
        entries.filter_map(|entry| Self::from_built_in(entry, station.clone()).ok()).collect()
    }

    pub fn with_timetable(station: Station, path: &Path) -> Result<Self, Error> {
        Self::from_sources(station, None, Some(Source::read(path)?))
    }

    fn from_built_in(&(name, _, file, timetable): &(&str, &str, &str, &str), station: Station) -> Result<Self, Error> {
        let (file, timetable) =
            (Source::new(format!("{name}.ron"), file), Source::new(format!("{name}.csv"), timetable));
        Self::from_sources(station, Some(file), Some(timetable))
    }

    /// The files that a scenario names lie beside it.
    fn from_file(source: Source, path: &Path) -> Result<Self, Error> {
        let file = scenario_file::parse(&source)?;
        let station = Station::named_in(&source, path, &file.station)?;
        let timetable = file.timetable.map(|name| Source::read(&beside(&source, path, "timetable:", &name)?));
        Self::from_sources(station, Some(source), timetable.transpose()?)
    }
}

impl Station {
    /// The station that the file at `path` names: a built-in one, or a layout that lies beside it.
    pub(crate) fn named_in(source: &Source, path: &Path, name: &str) -> Result<Self, Error> {
        match Self::built_in().find(|known| same_name(known, name)) {
            Some(name) => Self::load(name),
            None if name.contains('.') => Self::load(beside(source, path, "station:", name)?),
            None => Err(source.problem_near(&["station:"], unknown("station", name, Self::built_in())).into()),
        }
    }
}

/// The file that a field of the file at `path` names.
fn beside(source: &Source, path: &Path, field: &str, name: &str) -> Result<PathBuf, Error> {
    let path = path.with_file_name(name.replace('\\', "/"));
    let cause = format!("there is no file `{}`", path.display());
    if path.is_file() { Ok(path) } else { Err(source.problem_near(&[field], cause).into()) }
}
