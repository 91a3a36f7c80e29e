//! Traffic that needs no file: the scenarios that are shipped with the program, and made-up timetables.

use super::Scenario;
use crate::base::{Error, Source, Time, Translated, same_name};
use crate::layout::{Journey, Layout, Station};
use crate::railway::field::{Service, TrainId};
use crate::simulation::signaller::{Signaller, Workability};

/// How many trains are made up for a station without a scenario: enough for twelve hours.
const INVENTED_TRAINS: usize = 120;
/// The name that a made-up timetable goes by.
const INVENTED_NAME: &str = "traffic.csv";
/// The minutes from one made-up train to the next.
const INVENTED_INTERVAL_MINUTES: u64 = 6;

/// The minutes that a made-up train stops, and those that it stops where it changes ends.
const INVENTED_STOP_MINUTES: u64 = 1;
const INVENTED_TURN_MINUTES: u64 = 4;

/// The texts of a scenario in `assets/scenarios`.
pub(super) struct BuiltInScenario {
    name: &'static str,
    station: &'static str,
    file: &'static str,
    timetable: &'static str,
}

macro_rules! scenario {
    ($name:literal at $station:literal) => {
        BuiltInScenario {
            name: $name,
            station: $station,
            file: include_str!(concat!("../../../assets/scenarios/", $name, ".ron")),
            timetable: include_str!(concat!("../../../assets/scenarios/", $name, ".csv")),
        }
    };
}

/// A station's first scenario is its usual traffic.
const BUILT_IN: &[BuiltInScenario] = &[
    scenario!("day-shift" at "oerlikon"),
    scenario!("quiet-hour" at "oerlikon"),
    scenario!("morning-peak" at "oerlikon"),
    scenario!("weekday" at "oerlikon"),
    scenario!("night-of-faults" at "oerlikon"),
    scenario!("opening-day" at "oerlikon"),
    scenario!("gexi-day" at "gexi"),
    scenario!("gexi-faults" at "gexi"),
    scenario!("sulgen-day" at "sulgen"),
    scenario!("sulgen-faults" at "sulgen"),
    scenario!("zug-morning" at "zug"),
    scenario!("zug-faults" at "zug"),
    scenario!("altdorf-morning" at "altdorf"),
    scenario!("altdorf-faults" at "altdorf"),
];

impl BuiltInScenario {
    pub fn named(name: &str) -> Option<&'static Self> {
        BUILT_IN.iter().find(|built_in| same_name(built_in.name, name))
    }

    /// Whether a text is one of those that are shipped, whatever file of its name there may be.
    #[cfg(feature = "window")]
    pub fn has(source: &Source) -> bool {
        BUILT_IN.iter().any(|it| source.name == format!("{}.csv", it.name) && source.text == it.timetable)
    }

    pub fn load(&self) -> Result<Scenario, Error> {
        self.load_at(Station::load(self.station)?)
    }

    /// The scenario at a station that is loaded already.
    fn load_at(&self, station: Station) -> Result<Scenario, Error> {
        let file = Source::new(format!("{}.ron", self.name), self.file);
        let timetable = Source::new(format!("{}.csv", self.name), self.timetable);
        Scenario::from_sources(station, Some(file), Some(timetable))
    }
}

impl Scenario {
    /// The names of the built-in scenarios.
    pub fn built_in_names() -> impl Iterator<Item = &'static str> {
        BUILT_IN.iter().map(|built_in| built_in.name)
    }

    /// The scenarios that are shipped for the built-in station of that name.
    #[cfg(feature = "window")]
    pub fn built_in_at(name: &str, station: &Station) -> Vec<Self> {
        let shipped = BUILT_IN.iter().filter(|built_in| built_in.station == name);
        shipped.filter_map(|built_in| built_in.load_at(station.clone()).ok()).collect()
    }

    /// Whether it is shipped with the program or made up by it, and so is nobody's own work.
    #[cfg(feature = "window")]
    pub fn is_the_programs_own(&self) -> bool {
        match (&self.file, &self.timetable) {
            (Some(file), _) => BUILT_IN.iter().any(|built_in| built_in.file == file.text),
            (None, Some(timetable)) => timetable.name == INVENTED_NAME,
            (None, None) => false,
        }
    }

    /// A station with the traffic that is shipped for it, or else with some that is made up on the spot.
    pub fn with_usual_traffic(station: Station) -> Self {
        let layout = station.layout();
        let shipped = BUILT_IN.iter().find(|built_in| layout.source.name == format!("{}.ron", built_in.station));
        if let Some(built_in) = shipped
            && let Ok(scenario) = built_in.load_at(station.clone())
        {
            return scenario;
        }
        Self::invented(&station, &workable_journeys(layout), INVENTED_TRAINS).unwrap_or_else(|| Self::empty(station))
    }

    /// So many made-up trains, on each of these journeys in turn. None where that makes no valid timetable.
    pub fn invented(station: &Station, journeys: &[Journey], trains: usize) -> Option<Self> {
        let timetable = invent_timetable(station.layout(), journeys, trains);
        let scenario = Self::from_sources(station.clone(), None, Some(timetable)).ok()?;
        Some(Self { title: Translated::same(station.name()), ..scenario })
    }
}

/// The journeys on which a stopping train gets through the station.
fn workable_journeys(layout: &Layout) -> Vec<Journey> {
    let signaller = Signaller::default();
    let mut journeys = layout.journeys();
    journeys.retain(|journey| {
        let service = Service::extra(&TrainId::new(""), journey.from, journey.to);
        signaller.workability(layout, &[], &[], &service) == Workability::Workable
    });
    journeys
}

/// Trains that each make a short stop. The first is number 101, and arrives at 06:04.
fn invent_timetable(layout: &Layout, journeys: &[Journey], trains: usize) -> Source {
    let mut text = String::from("train,from,to,arrival,departure\n");
    for (index, journey) in (0..).zip(journeys.iter().cycle().take(trains)) {
        let number = 101 + index;
        let from = layout.name_of(journey.from);
        let to = layout.name_of(journey.to);
        let minute = 4 + INVENTED_INTERVAL_MINUTES * index;
        let arrival = Time::hms(6, minute, 0).short();
        let stop = if journey.turns(layout) { INVENTED_TURN_MINUTES } else { INVENTED_STOP_MINUTES };
        let departure = Time::hms(6, minute + stop, 0).short();
        text += &format!("{number},\"{from}\",\"{to}\",{arrival},{departure}\n");
    }
    Source::new(INVENTED_NAME, text)
}
