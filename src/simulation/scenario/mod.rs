//! Scenarios: everything that a shift starts from. `docs/traffic.md` describes their files.
//!
//! A scenario is made of up to three texts. The station's *layout* is always there. A *timetable* in CSV lists the
//! trains, each of which is a [`Service`]. A *scenario file* in RON adds the circumstances: delays, closures, faults
//! and a script.
//!
//! | file | holds |
//! | --- | --- |
//! | [`timetable`] | reading a timetable |
//! | [`file`](mod@file) | reading a scenario file |
//! | [`built_in`] | the scenarios that are shipped with the program, and made-up traffic for other stations |
//! | [`open`](mod@open) | finding a station, scenario or timetable by its name or path |
//! | [`workable`] | checking that each train of a timetable can be worked at all |

mod built_in;
mod file;
mod open;
mod timetable;
mod workable;

use std::sync::Arc;
use std::time::Duration;

pub(crate) use open::{DocumentKind, open};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde::{Deserialize, Serialize};

use super::input::Input;
use super::saved::SavedState;
use crate::base::{Error, Source, Time, Translated};
use crate::layout::Station;
use crate::railway::field::{NeighbourConditions, Service};
use crate::railway::interlocking::Restrictions;

/// When a shift without a timetable begins.
const DEFAULT_START: Time = Time::hms(6, 0, 0);
/// A shift begins at least this long before a train from a neighbour is due.
const LEAD_FOR_ARRIVAL: Duration = Duration::from_secs(5 * 60);
/// A shift begins at least this long before a train that starts here is due, since that must be fetched first.
const LEAD_FOR_FETCHING: Duration = Duration::from_secs(9 * 60);

/// The delays of a timetable that comes without a scenario file.
const USUAL_DELAYS: Delays = Delays { share: 20, most: 90 };
/// Under such a timetable, in how many cases of a hundred a neighbour keeps the station waiting.
const USUAL_RELUCTANCE: u8 = 10;

/// The stream of the seed that delays are drawn from. The neighbours draw from stream 0.
const DELAY_STREAM: u64 = 1;

/// Everything that a shift starts from.
#[derive(Clone, Debug)]
pub(crate) struct Scenario {
    pub station: Station,
    pub title: Translated,
    /// What the signaller should know before the shift.
    pub about: Translated,
    pub start: Time,
    /// The trains of the timetable, without their delays.
    pub services: Vec<Service>,
    pub delays: Delays,
    /// What the field is told: the seed, the neighbours' temper and the closed sections.
    pub conditions: NeighbourConditions,
    /// What the interlocking is told: the barred sections and the one-way lines.
    pub restrictions: Restrictions,
    /// Whether the automatic signaller is on from the start.
    pub starts_with_signaller: bool,
    /// The inputs that happen by themselves, each with its time.
    pub script: Vec<(Time, Input)>,
    /// The state that the shift begins in, where that is no empty station. Only `opening_with` sets it.
    pub opening: Option<Arc<SavedState>>,
    /// The text of the scenario file, where there is one.
    pub file: Option<Source>,
    /// The text of the timetable, where there is one.
    pub timetable: Option<Source>,
}

/// How late the neighbours hand their trains over.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Delays {
    /// How many trains of a hundred are late.
    pub share: u8,
    /// The greatest delay, in seconds.
    pub most: u32,
}

impl Delays {
    /// The lateness of one train.
    fn draw(self, random: &mut ChaCha8Rng) -> Duration {
        let is_late = random.random_range(0..100) < self.share;
        if !is_late {
            return Duration::ZERO;
        }
        let seconds = random.random_range(0..=self.most);
        Duration::from_secs(seconds.into())
    }
}

impl Scenario {
    /// The station of a drill: no traffic, no faults, and neighbours who cooperate.
    pub fn empty(station: Station) -> Self {
        Self {
            title: Translated::same(station.name()),
            about: Translated::default(),
            station,
            start: DEFAULT_START,
            services: Vec::new(),
            delays: Delays::default(),
            conditions: NeighbourConditions::default(),
            restrictions: Restrictions::default(),
            starts_with_signaller: false,
            script: Vec::new(),
            opening: None,
            file: None,
            timetable: None,
        }
    }

    /// Builds a scenario from texts alone, without looking at any file that they name.
    pub fn from_sources(station: Station, file: Option<Source>, timetable: Option<Source>) -> Result<Self, Error> {
        let mut scenario = Self::empty(station);
        if let Some(timetable) = &timetable {
            scenario.services = timetable::read(timetable, scenario.station.layout())?;
            scenario.start = scenario.services.iter().map(latest_start_for).min().unwrap_or(DEFAULT_START);
        }

        if let Some(file) = &file {
            file::apply(file, &mut scenario)?;
        } else if let Some(timetable) = &timetable {
            let file_name = timetable.name.rsplit(['/', '\\']).next().unwrap_or_default();
            scenario.title = Translated::same(file_name);
            scenario.delays = USUAL_DELAYS;
            scenario.conditions.reluctance = USUAL_RELUCTANCE;
        }
        Ok(Self { file, timetable, ..scenario })
    }

    /// The trains with the delays that the seed gives them. A train that starts here has none.
    fn delayed_services(&self) -> Vec<Service> {
        let mut random = ChaCha8Rng::seed_from_u64(self.conditions.seed);
        random.set_stream(DELAY_STREAM);

        let mut services = self.services.clone();
        for service in &mut services {
            service.lateness = if service.from.is_some() { self.delays.draw(&mut random) } else { Duration::ZERO };
        }
        services
    }
}

/// The latest time at which a shift can begin and still be in time for this train.
fn latest_start_for(service: &Service) -> Time {
    let lead = if service.from.is_some() { LEAD_FOR_ARRIVAL } else { LEAD_FOR_FETCHING };
    service.first_booked_time() - lead
}
