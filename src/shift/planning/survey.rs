//! Reading a plan: its trains, all doubts about it, and the scenario that it makes.

use std::collections::BTreeMap;
use std::time::Duration;

use super::closures::{Closures, TrackClosure};
use super::doubt::{Doubt, Place, Weight};
use super::lines;
use super::sheet::ShiftPlan;
use super::tracks::{Stay, TrackPlan};
use crate::base::{Error, Source, Time};
use crate::layout::{SectionId, Station};
use crate::railway::field::{Service, TrainId};
use crate::shift::window::TrafficLog;
use crate::simulation::signaller::Intention;
use crate::simulation::timetable::{Column, Message};
use crate::simulation::{Appraiser, FileLinks, Scenario, Setting};

/// The names that a plan's texts have in its scenario. No file lies behind them.
const SCENARIO_NAME: &str = "scenario";
const TIMETABLE_NAME: &str = "timetable";

pub(crate) struct Survey {
    /// The plan as it was when it was read.
    pub plan: ShiftPlan,
    /// One for each row. None where the row is blank or cannot be read.
    pub trains: Vec<Option<Service>>,
    /// In the order of their places, and the gravest first in each.
    pub doubts: Vec<Doubt>,
    /// None while there is a mistake.
    pub scenario: Option<Scenario>,
    pub start: Time,
    /// How much later than the table the scenario has all its times. That is a day if it begins on the evening before.
    pub(super) day_shift: Duration,
    /// The trains as the charts want them.
    pub traffic: TrafficLog,
    /// The likely track of each train that is booked for none.
    pub intentions: BTreeMap<TrainId, Intention>,
    pub closures: Vec<TrackClosure>,
}

impl Survey {
    pub fn of(plan: ShiftPlan, station: &Station, appraiser: &Appraiser) -> Self {
        let layout = station.layout();
        let reading = plan.sheet.read(layout);
        let services = reading.services();
        let scenario = plan.scenario(station);
        let own_start = match &scenario {
            Ok(scenario) => scenario.start,
            Err(_) => plan.circumstances.start.parse().unwrap_or_else(|_| Scenario::usual_start(&services)),
        };
        let day_shift = scenario.as_ref().map_or(Duration::ZERO, |scenario| day_shift(&services, scenario));
        let start = own_start - day_shift;
        let closures = Closures::of(&plan.circumstances, layout, own_start, day_shift);

        let mut readable = Scenario { services, start, ..Scenario::empty(station.clone()) };
        readable.conditions.closed.clone_from(&closures.closed);
        readable.restrictions.one_way.clone_from(&closures.one_way);

        let mut review = Review {
            readable: &readable,
            closures: &closures,
            appraiser,
            doubts: Vec::new(),
            intentions: BTreeMap::new(),
        };
        review.doubts.extend(reading.findings.into_iter().map(Doubt::from));
        let flaws = plan.circumstances.flaws(layout, own_start);
        review.doubts.extend(flaws.into_iter().map(|(setting, message)| Doubt::about_setting(setting, message)));
        review.look_at_trains();
        let scenario = review.accept(scenario);

        let Review { mut doubts, intentions, .. } = review;
        doubts.sort_by_key(|doubt| (doubt.place, doubt.weight, doubt.is_echo));
        let traffic = TrafficLog::new(&readable);
        Self {
            plan,
            trains: reading.trains,
            doubts,
            scenario,
            start,
            day_shift,
            traffic,
            intentions,
            closures: closures.tracks,
        }
    }

    pub fn doubts_in_row(&self, row: usize) -> &[Doubt] {
        let first = self.doubts.partition_point(|doubt| doubt.row().is_some_and(|own| own < row));
        let end = self.doubts.partition_point(|doubt| doubt.row().is_some_and(|own| own <= row));
        &self.doubts[first..end]
    }

    /// The gravest doubt about a place.
    pub fn doubt_at(&self, place: Place) -> Option<&Doubt> {
        let first = self.doubts.partition_point(|doubt| doubt.place < place);
        self.doubts.get(first).filter(|doubt| doubt.place == place)
    }

    pub fn train(&self, row: usize) -> Option<&Service> {
        self.trains.get(row)?.as_ref()
    }

    /// The row of the train with this name that is due nearest to `time`.
    pub fn row_of(&self, name: &TrainId, time: Time) -> Option<usize> {
        let namesakes = self.trains.iter().flatten().filter(|train| train.id == *name);
        namesakes.min_by_key(|train| train.first_booked_time().millis().abs_diff(time.millis())).map(|train| train.row)
    }
}

fn day_shift(in_table: &[Service], scenario: &Scenario) -> Duration {
    let last = |trains: &[Service]| trains.iter().map(Service::first_booked_time).max().unwrap_or_default();
    last(&scenario.services) - last(in_table)
}

impl ShiftPlan {
    /// Whether a shift has been begun straight from a plan, and not from its files.
    pub fn has_made(scenario: &Scenario) -> bool {
        scenario.file.as_ref().is_some_and(|file| file.name == SCENARIO_NAME)
    }

    /// The shift that would come of saving the plan and opening its scenario.
    fn scenario(&self, station: &Station) -> Result<Scenario, Error> {
        let file = Source::new(SCENARIO_NAME, self.circumstances.to_text(&FileLinks::default(), None));
        let timetable = self.sheet.has_trains().then(|| self.sheet.to_table().to_source(TIMETABLE_NAME));
        Scenario::from_sources(station.clone(), Some(file), timetable)
    }
}

/// Gathers the doubts about a plan.
struct Review<'a> {
    /// The trains that can be read, with the start and the closures.
    readable: &'a Scenario,
    appraiser: &'a Appraiser,
    closures: &'a Closures,
    doubts: Vec<Doubt>,
    intentions: BTreeMap<TrainId, Intention>,
}

impl Review<'_> {
    fn look_at_trains(&mut self) {
        let layout = self.readable.station.layout();
        let start = self.readable.start;
        let mut in_order: Vec<&Service> = self.readable.services.iter().collect();
        in_order.sort_by_key(|train| train.first_booked_time());
        let (left_out, in_shift) =
            in_order.split_at(in_order.partition_point(|train| train.first_booked_time() < start));
        for train in left_out {
            let column = if train.arrival.is_some() { Column::Arrival } else { Column::Departure };
            self.doubt(train, column, Weight::Note, Message::new("clash-before-start").with("start", start.short()));
        }

        let mut tracks = TrackPlan::as_booked(in_shift.iter().copied());
        self.doubts.extend(tracks.clashes(layout));
        self.doubts.extend(lines::clashes(layout, self.closures, in_shift.iter().copied()));
        for train in in_shift {
            self.look_at_way(train);
        }
        for train in in_order {
            let first_free = || tracks.place(train, &self.appraiser.tracks_for(self.readable, train), self.closures);
            let track = self.track_of_working(train).or_else(first_free);
            self.intentions.entry(train.id.clone()).or_insert(Intention { path: Vec::new(), track });
        }
    }

    /// The track that a train is booked for, or that an earlier train of its working has been given.
    fn track_of_working(&self, train: &Service) -> Option<SectionId> {
        let feeders = train.working_at_platform().into_iter().flat_map(|working| &working.feeders);
        let mut given = feeders.filter_map(|feeder| self.intentions.get(&feeder.id)?.track);
        train.booked_track().or_else(|| given.next())
    }

    fn look_at_way(&mut self, train: &Service) {
        let closure = train.track.and_then(|track| self.closures.of_track(track, &Stay::of(train).span));
        if let Some(closure) = closure {
            self.doubt(train, Column::Track, Weight::Clash, closure.message(self.readable.station.layout()));
        }
        match self.appraiser.hindrance_of(self.readable, train) {
            Some(hindrance) if hindrance.is_unworkable => {
                self.doubt(train, hindrance.column, Weight::Mistake, hindrance.message)
            }
            Some(hindrance) if closure.is_none() => {
                self.doubt(train, hindrance.column, Weight::Clash, hindrance.message)
            }
            _ => {}
        }
    }

    fn doubt(&mut self, train: &Service, column: Column, weight: Weight, message: Message) {
        self.doubts.push(Doubt::about_train(train, column, weight, message));
    }

    /// The scenario, unless there is a mistake. What only the file's reader has found is told in that reader's words.
    fn accept(&mut self, scenario: Result<Scenario, Error>) -> Option<Scenario> {
        if self.doubts.iter().any(|doubt| doubt.weight == Weight::Mistake) {
            return None;
        }
        let refuse = |error: &Error| {
            let text = error.to_string();
            let message = Message::new("setting-refused").with("cause", text.lines().next().unwrap_or_default());
            self.doubts.push(Doubt::about_setting(Setting::Other, message));
        };
        scenario.inspect_err(refuse).ok()
    }
}
