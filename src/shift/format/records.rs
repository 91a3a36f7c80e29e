//! What the lines of a recording say.
//!
//! Files of every earlier version must stay readable. So rename and remove no field or variant that these types reach,
//! and give each new field a `#[serde(default)]`.

use serde::{Deserialize, Serialize};

use super::version::VERSION;
use crate::base::{Source, Time, Translated};
use crate::layout::{Station, drop_unknown_entries};
use crate::railway::field::{NeighbourConditions, Service};
use crate::railway::interlocking::Restrictions;
use crate::shift::logbook::LogEntry;
use crate::simulation::{Delays, Input, Moment, SavedText, Scenario};

/// What the recorder writes. A file begins with `Shift`, `Layout` and `Scenario`, in this order.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) enum Record {
    Shift(ShiftHeader),
    /// The text of the station's layout.
    Layout(Source),
    Scenario(Box<StoredScenario>),
    Moment(Moment),
    /// The shift has lasted until this time at least.
    Clock(Time),
    /// A drill has printed the state here.
    Printed(Time),
    /// Up to here the shift repeats the one in the file of that name.
    TakenOver(Time, String),
    /// An entry of the logbook, and when it was made. A shift that is taken over gets those of its past afterwards.
    Log(Time, LogEntry),
    /// The shift goes on from this state. What lies before was seen, and need not simulate the same.
    Restored(Time, SavedText),
    /// The shift was closed in good order.
    End(Time),
}

impl Record {
    /// The time that the shift has reached. The three records that a file begins with and the logbook tell none.
    pub fn time(&self) -> Option<Time> {
        match self {
            Self::Moment(moment) => Some(moment.at),
            Self::Clock(time)
            | Self::Printed(time)
            | Self::TakenOver(time, _)
            | Self::Restored(time, _)
            | Self::End(time) => Some(*time),
            Self::Shift(_) | Self::Layout(_) | Self::Scenario(_) | Self::Log(..) => None,
        }
    }
}

/// What people add to a shift, while it runs or afterwards.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Note {
    /// Sets a bookmark with this text, in place of any earlier one at that time.
    Bookmark(Time, String),
    /// Removes the bookmark at that time.
    NoBookmark(Time),
    /// Names whoever is at the desk, in version 1. Since then the logbook does.
    Trainee(String),
    /// This examination has been replayed although it is unfinished.
    Replayed,
    /// This unfinished attempt at a lesson has gone on in another file.
    GoneOn,
}

/// The first record, which says enough about the shift to list it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct ShiftHeader {
    version: u32,
    /// The release that wrote the file.
    pub program: String,
    /// The local date and time at which the file was begun, as `2026-03-14 09:26:53`.
    pub recorded: String,
    pub station: String,
    pub title: Translated,
    pub start: Time,
    /// The moments hold what was seen outdoors. Those of the first releases do not.
    #[serde(default)]
    pub motion: bool,
}

impl ShiftHeader {
    /// The header of a recording that begins now.
    pub fn new(scenario: &Scenario) -> Self {
        Self {
            version: VERSION,
            program: env!("CARGO_PKG_VERSION").to_owned(),
            recorded: chrono::Local::now().format("%Y-%m-%d %H:%M:%S").to_string(),
            station: scenario.station.name().to_owned(),
            title: scenario.title.clone(),
            start: scenario.start,
            motion: true,
        }
    }
}

/// A scenario as it was worked, not as it was written: a seed or a lesson may have altered it after loading.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct StoredScenario {
    about: Translated,
    delays: Delays,
    conditions: NeighbourConditions,
    restrictions: Restrictions,
    signaller: bool,
    #[serde(deserialize_with = "drop_unknown_entries")]
    script: Vec<(Time, Input)>,
    #[serde(deserialize_with = "drop_unknown_entries")]
    services: Vec<Service>,
    #[serde(skip_serializing_if = "Option::is_none")]
    opening: Option<SavedText>,
}

impl StoredScenario {
    pub fn of(scenario: &Scenario) -> Self {
        let Scenario {
            about,
            delays,
            conditions,
            restrictions,
            starts_with_signaller: signaller,
            script,
            services,
            ..
        } = scenario.clone();
        let opening = scenario.opening.as_ref().and_then(|state| SavedText::of(&scenario.station, state).ok());
        Self { about, delays, conditions, restrictions, signaller, script, services, opening }
    }

    /// Joins it with what the two records before it hold.
    pub fn into_scenario(self, station: Station, header: &ShiftHeader) -> Scenario {
        let scenario = Scenario {
            title: header.title.clone(),
            about: self.about,
            start: header.start,
            services: self.services,
            delays: self.delays,
            conditions: self.conditions,
            restrictions: self.restrictions,
            starts_with_signaller: self.signaller,
            script: self.script,
            ..Scenario::empty(station)
        };
        // Playback needs no opening, so one that can no longer be used is left out.
        let opening = self.opening.and_then(|text| text.read(&scenario.station).ok());
        opening.and_then(|state| scenario.clone().opening_with(state).ok()).unwrap_or(scenario)
    }
}
