//! Scenarios: everything that a shift starts from. `docs/traffic.md` describes their files.
//!
//! A scenario is made of up to three texts. The station's *layout* is always there. A *timetable* lists the
//! trains, each of which is a [`Service`]. A *scenario file* in RON adds the circumstances: delays, closures, faults
//! and a script.
//!
//! | file | holds |
//! | --- | --- |
//! | [`timetable`] | reading and writing a timetable |
//! | [`file`](mod@file) | reading a scenario file |
//! | `circumstances` | a scenario file as the editor holds it, and writing that |
//! | [`built_in`] | the scenarios that are shipped with the program, and made-up traffic for other stations |
//! | [`open`](mod@open) | finding a station, scenario or timetable by its name or path |
//! | [`workable`] | checking that each train of a timetable can be worked at all |
//! | `appraisal` | the same check for a timetable that is being written |
//! | [`workings`] | fitting the timetable's workings to the shift |

#[cfg(feature = "window")]
mod appraisal;
mod built_in;
#[cfg(feature = "window")]
mod circumstances;
mod file;
mod open;
#[cfg_attr(not(feature = "window"), allow(dead_code, unused_imports, reason = "only the window asks and edits"))]
pub(crate) mod timetable;
mod workable;
mod workings;

use std::sync::Arc;
use std::time::Duration;

#[cfg(feature = "window")]
pub(crate) use appraisal::Appraiser;
#[cfg(feature = "window")]
pub(crate) use circumstances::{Circumstances, FileLinks, PlannedFault, PlannedWorks, Setting};
#[cfg(feature = "window")]
pub(crate) use file::VehiclesDef;
#[cfg(feature = "window")]
pub(crate) use open::{Document, TimetableFile, find};
pub(crate) use open::{DocumentKind, open};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde::{Deserialize, Serialize};

use self::timetable::{Answers, Book, Cause, Column, Doubt, Import, Message, Origin, Remark, Table};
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
    /// The timetable as CSV, where there is one. It has the name of its file, even if that is a workbook.
    pub timetable: Option<Source>,
    /// The rows of the timetable, which know their places in its file.
    pub table: Arc<Table>,
    /// What the timetable's author should know about how it was read.
    pub remarks: Vec<Remark>,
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
    /// The greatest delay that a scenario may have.
    pub const MOST_SECONDS: u32 = 6 * 3600;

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
            table: Arc::default(),
            remarks: Vec::new(),
        }
    }

    /// Builds a scenario from texts alone, without looking at any file that they name.
    pub fn from_sources(station: Station, file: Option<Source>, timetable: Option<Source>) -> Result<Self, Error> {
        match timetable {
            Some(timetable) => {
                let book = Book::of_text(timetable).reshaped_for(station.layout());
                Self::from_book(station, file, &book, &Answers::default())
            }
            None => Self::empty(station).with_file(file),
        }
    }

    /// Builds a scenario from a timetable's file, which is read as the `answers` say where it is unclear.
    pub fn from_book(station: Station, file: Option<Source>, book: &Book, answers: &Answers) -> Result<Self, Error> {
        let import = Import::of(book, station.layout(), answers);
        import.check()?;
        let mut scenario = Self {
            timetable: Some(import.source(book)),
            start: latest_start_for(&import.services),
            services: import.services,
            table: Arc::new(import.table),
            remarks: Remark::condensed(import.remarks),
            ..Self::empty(station)
        };
        if file.is_none() {
            scenario.title = Translated::same(book.file_name());
            scenario.delays = USUAL_DELAYS;
            scenario.conditions.reluctance = USUAL_RELUCTANCE;
            scenario.begin_on_the_eve_if_need_be();
        }
        scenario.with_file(file)
    }

    fn with_file(mut self, file: Option<Source>) -> Result<Self, Error> {
        if let Some(file) = &file {
            file::apply(file, &mut self)?;
        }
        Ok(Self { file, ..self })
    }

    /// A remark that names the place of a train's cell in the timetable's file.
    pub fn remark_on(&self, service: &Service, column: Column, message: Message) -> Remark {
        let file = self.timetable.as_ref().map_or("", |timetable| &timetable.name);
        // Where sheets have been joined, each has a row of that number.
        let rows = self.table.rows.iter().filter(|row| row.origin.as_ref().is_some_and(|it| it.line == service.row));
        let row = rows.min_by_key(|row| row[Column::Train] != service.id.name());
        let origin = row.and_then(|row| row.origin.clone()).unwrap_or_else(|| Origin::line(service.row));
        Remark::on_cell(&file.into(), &origin, column, Cause::Remark(Doubt::Other(message)))
    }

    /// No clock runs before the first midnight. So where a train is due just after it, all happens a day later, and the
    /// shift begins on the evening before.
    fn begin_on_the_eve_if_need_be(&mut self) {
        let midnight = Time::default();
        if self.services.iter().all(|service| midnight + lead_for(service) <= service.first_booked_time()) {
            return;
        }
        self.move_trains_to_next_day();
        self.start = latest_start_for(&self.services);
        for (time, _) in &mut self.script {
            *time = if *time == midnight { self.start } else { *time + Time::DAY };
        }
    }

    fn move_trains_to_next_day(&mut self) {
        for service in &mut self.services {
            service.arrival = service.arrival.map(|time| time + Time::DAY);
            service.departure = service.departure.map(|time| time + Time::DAY);
        }
    }

    /// When a shift with these trains begins, unless its file says otherwise.
    #[cfg(feature = "window")]
    pub fn usual_start(services: &[Service]) -> Time {
        latest_start_for(services)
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

/// The latest time at which a shift can begin and still be in time for each of these trains.
fn latest_start_for(services: &[Service]) -> Time {
    let starts = services.iter().map(|service| service.first_booked_time() - lead_for(service));
    starts.min().unwrap_or(DEFAULT_START)
}

fn lead_for(service: &Service) -> Duration {
    if service.from.is_some() { LEAD_FOR_ARRIVAL } else { LEAD_FOR_FETCHING }
}
