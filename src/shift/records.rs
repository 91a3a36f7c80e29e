//! What the lines of a recording say. Files of every earlier version must stay readable: rename and remove nothing
//! that these types reach, and give each new field a `#[serde(default)]`.

use serde::{Deserialize, Serialize};

use crate::base::{Source, Time, Translated, fold};
use crate::layout::{Station, known_only};
use crate::railway::field::{Conditions, Service};
use crate::railway::interlocking::Restrictions;
use crate::simulation::{Delays, Input, Moment, Scenario};

pub(super) const VERSION: u32 = 1;

/// A file begins with `Shift`, `Layout` and `Scenario`, in this order.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) enum Record {
    Shift(About),
    Layout(Source),
    Scenario(Box<Setting>),
    Moment(Moment),
    /// The shift has lasted until this time at least.
    Clock(Time),
    /// A drill has printed the state here.
    Printed(Time),
    /// Up to here the shift repeats the one in the file of that name.
    TakenOver(Time, String),
    /// The shift was closed in good order.
    End(Time),
}

/// What people add to a shift, while it runs or afterwards.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Note {
    /// It replaces any earlier bookmark at that time.
    Bookmark(Time, String),
    NoBookmark(Time),
    Trainee(String),
}

/// The first line.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct About {
    version: u32,
    /// The release that wrote the file.
    pub program: String,
    /// The local date and time at which the file was begun, as `2026-03-14 09:26:53`.
    pub recorded: String,
    pub station: String,
    pub title: Translated,
    pub start: Time,
}

impl About {
    pub(super) fn now(scenario: &Scenario) -> Self {
        Self {
            version: VERSION,
            program: env!("CARGO_PKG_VERSION").to_owned(),
            recorded: chrono::Local::now().format("%Y-%m-%d %H:%M:%S").to_string(),
            station: scenario.station.name().to_owned(),
            title: scenario.title.clone(),
            start: scenario.start,
        }
    }

    /// Such as `2026-03-14_092653_zuerichoerlikon`, which any file system takes and sorts by date.
    pub fn file_stem(&self) -> String {
        let plain =
            |text: &str| fold(text).chars().filter(|c| c.is_ascii_alphanumeric() || *c == '-').take(30).collect();
        let parts: Vec<String> = self.recorded.split(' ').chain([&*self.station]).map(plain).collect();
        parts.join("_")
    }
}

/// A scenario as it was worked, not as it was written: a seed or a lesson may have altered it after loading.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Setting {
    about: Translated,
    delays: Delays,
    conditions: Conditions,
    restrictions: Restrictions,
    signaller: bool,
    #[serde(deserialize_with = "known_only")]
    script: Vec<(Time, Input)>,
    #[serde(deserialize_with = "known_only")]
    services: Vec<Service>,
}

impl Setting {
    pub fn of(scenario: &Scenario) -> Self {
        let Scenario { about, delays, conditions, restrictions, signaller, script, services, .. } = scenario.clone();
        Self { about, delays, conditions, restrictions, signaller, script, services }
    }

    pub fn into_scenario(self, station: Station, head: &About) -> Scenario {
        let Self { about, delays, conditions, restrictions, signaller, script, services } = self;
        Scenario {
            station,
            title: head.title.clone(),
            about,
            start: head.start,
            services,
            delays,
            conditions,
            restrictions,
            signaller,
            script,
            file: None,
            timetable: None,
        }
    }
}
