//! Everything that a shift starts from.

use std::time::Duration;

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde::{Deserialize, Serialize};

use super::{Input, scenario_file, timetable};
use crate::base::{Error, Source, Time, Translated};
use crate::layout::Station;
use crate::railway::field::{Conditions, Service};
use crate::railway::interlocking::Restrictions;

/// When a drill begins.
const MORNING: Time = Time::hms(6, 0, 0);
/// A bare timetable begins this long before its first train is due, and earlier for one that starts here.
const LEAD: Duration = Duration::from_secs(5 * 60);
const FETCHING_LEAD: Duration = Duration::from_secs(9 * 60);
/// What a bare timetable is worked under.
const USUAL_DELAYS: Delays = Delays { share: 20, most: 90 };
const USUAL_RELUCTANCE: u8 = 10;

#[derive(Clone, Debug)]
pub(crate) struct Scenario {
    pub station: Station,
    pub title: Translated,
    /// What the signaller should know before the shift.
    pub about: Translated,
    pub start: Time,
    pub services: Vec<Service>,
    pub delays: Delays,
    pub conditions: Conditions,
    pub restrictions: Restrictions,
    /// Whether the automatic signaller is on from the start.
    pub signaller: bool,
    /// What happens by itself, and when.
    pub script: Vec<(Time, Input)>,
    /// The texts that it was made from, apart from the layout's.
    pub file: Option<Source>,
    pub timetable: Option<Source>,
}

/// How late the neighbours hand their trains over.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Delays {
    /// How many trains of a hundred are late.
    pub share: u8,
    /// By up to this many seconds.
    pub most: u32,
}

impl Scenario {
    /// The station of a drill: no traffic, no faults, and neighbours who cooperate.
    pub fn empty(station: Station) -> Self {
        Self {
            title: Translated::same(station.name()),
            about: Translated::default(),
            station,
            start: MORNING,
            services: Vec::new(),
            delays: Delays::default(),
            conditions: Conditions::default(),
            restrictions: Restrictions::default(),
            signaller: false,
            script: Vec::new(),
            file: None,
            timetable: None,
        }
    }

    /// Builds a scenario from texts alone, without looking at any file that they name.
    pub fn from_sources(station: Station, file: Option<Source>, timetable: Option<Source>) -> Result<Self, Error> {
        let mut scenario = Self::empty(station);
        if let Some(source) = &timetable {
            scenario.services = timetable::read(source, &scenario.station.0)?;
            let lead = |service: &Service| if service.from.is_some() { LEAD } else { FETCHING_LEAD };
            scenario.start =
                scenario.services.iter().map(|service| service.due() - lead(service)).min().unwrap_or(MORNING);
        }
        match (&file, &timetable) {
            (Some(source), _) => scenario_file::apply(source, &mut scenario)?,
            (None, Some(source)) => {
                let name = source.name.rsplit(['/', '\\']).next().unwrap_or_default();
                (scenario.title, scenario.delays) = (Translated::same(name), USUAL_DELAYS);
                scenario.conditions.reluctance = USUAL_RELUCTANCE;
            }
            (None, None) => {}
        }
        Ok(Self { file, timetable, ..scenario })
    }

    /// The timetable with the delays that the seed gives it.
    pub(super) fn delayed_services(&self) -> Vec<Service> {
        // The neighbours draw from the seed's first stream.
        let mut random = ChaCha8Rng::seed_from_u64(self.conditions.seed);
        random.set_stream(1);
        let delayed = |service: &Service| {
            let late = service.from.is_some() && random.random_range(0..100) < self.delays.share;
            let seconds = if late { random.random_range(0..=self.delays.most) } else { 0 };
            Service { lateness: Duration::from_secs(seconds.into()), ..service.clone() }
        };
        self.services.iter().map(delayed).collect()
    }
}
