//! The world outside the signal box: trains and their drivers, point motors, neighbours and faults.
//!
//! Trains follow the points as these really lie and obey what their drivers can see, so an unsafe act at
//! the desk has its real consequence. They move in steps of [`TICK`], and only while any of them moves.

mod authority;
mod barriers;
mod body;
mod calls;
mod circuits;
mod driver;
mod errands;
mod failed_posts;
mod faults;
mod instructions;
mod motion;
mod motors;
mod neighbours;
mod offers;
mod orders;
mod part;
mod posts;
mod reports;
mod service;
mod sight;
mod train_id;
mod trips;
mod word;

use std::collections::BTreeSet;
use std::sync::Arc;
use std::time::Duration;

use serde::{Deserialize, Serialize};

pub(crate) use driver::ON_SIGHT;
pub(crate) use offers::{Offered, Welcome};
pub(crate) use orders::{Fault, FaultKind, Helper, Instruction, Order};
pub(crate) use part::Part;
pub(crate) use reports::{Accident, Doing, Happening, Progress, Reply, TrainView};
pub(crate) use service::{Class, Service};
pub(crate) use sight::SIGNAL_MARGIN;
pub(crate) use train_id::TrainId;
pub(crate) use word::WORD_HOLDS;

use crate::base::Time;
use crate::layout::{Layout, LineId, PointsId, SectionId, Table, table_like};
use crate::railway::indications::Refusal;
use crate::railway::wiring::{Controls, Report};

const TICK: Duration = Duration::from_millis(500);
/// When the twilight switch changes over.
const DAWN: Time = Time::hms(5, 30, 0);
const DUSK: Time = Time::hms(20, 0, 0);

/// What has happened in the field, for those who watch it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum News {
    Train(TrainId, Happening),
    Failed(Fault),
    Repaired(Fault),
    /// Whether the neighbour finds this line clear.
    Answered(LineId, bool),
    Replied(Reply),
}

/// How the neighbours behave.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Conditions {
    pub seed: u64,
    /// In how many cases of a hundred a neighbour keeps a train or the direction waiting.
    pub reluctance: u8,
    /// Sections that are closed to trains. Neighbours avoid the lines that they lie on.
    pub closed: Vec<SectionId>,
}

#[derive(Clone, Debug)]
pub(crate) struct Field {
    layout: Arc<Layout>,
    now: Time,
    /// When the trains are next moved; none while all stand still.
    next_tick: Option<Time>,
    daylight: bool,
    trains: Vec<driver::Train>,
    motors: Table<PointsId, motors::Motor>,
    /// No running points arrive before this; none where all are at rest.
    next_arrival: Option<Time>,
    barriers: Vec<barriers::Barrier>,
    circuits: circuits::Circuits,
    offers: offers::Offers,
    neighbours: neighbours::Neighbours,
    words: Table<LineId, word::Word>,
    errands: errands::Errands,
    faults: BTreeSet<Fault>,
    failed_posts: failed_posts::FailedPosts,
    /// The hand-worked points whose key is away with a trip.
    keys_away: Vec<PointsId>,
    reports: Vec<Report>,
    news: Vec<News>,
}

impl Field {
    pub fn new(
        layout: Arc<Layout>,
        services: &[Service],
        conditions: Conditions,
        one_way: &[LineId],
        now: Time,
    ) -> Self {
        Self {
            now,
            next_tick: Some(now),
            daylight: true,
            trains: Vec::new(),
            motors: layout.points.iter().map(|points| motors::Motor::new(points.normal)).collect(),
            next_arrival: None,
            barriers: vec![barriers::Barrier::default(); layout.frame.barriers.len()],
            circuits: circuits::Circuits::new(&layout),
            errands: errands::Errands::new(conditions.seed),
            offers: offers::Offers::new(&layout, services),
            neighbours: neighbours::Neighbours::new(&layout, conditions, one_way.to_vec()),
            words: table_like(&layout.lines, word::Word::Nobodys),
            faults: BTreeSet::new(),
            failed_posts: failed_posts::FailedPosts::new(&layout),
            keys_away: Vec::new(),
            reports: Vec::new(),
            news: Vec::new(),
            layout,
        }
    }

    /// The next moment at which something happens by itself.
    pub fn next_event(&self) -> Time {
        let midnight = self.now - (self.now.of_day() - Time::default());
        let switches = [DAWN, DUSK, DAWN + Time::DAY].map(|time| midnight + (time - Time::default()));
        let wakes = self.trains.iter().filter_map(driver::Train::wakes_at);
        let arrivals = self.barriers.iter().filter_map(|barrier| barrier.arrives).chain(self.next_arrival);
        let words = self.words.iter().flat_map(word::Word::timers);
        let neighbours = self.neighbours.timers().chain(self.offers.timers()).chain(words);
        let timers = wakes.chain(arrivals).chain(neighbours).chain(self.errands.timers()).chain(switches);
        let next = timers.filter(|time| *time > self.now).chain(self.next_tick).min();
        next.unwrap_or(switches[2])
    }

    /// Does what is due at `now`.
    pub fn run(&mut self, now: Time, controls: &Controls) {
        self.now = now;
        let daylight = (DAWN..DUSK).contains(&now.of_day());
        if daylight != std::mem::replace(&mut self.daylight, daylight) {
            self.reports.push(Report::Daylight(daylight));
        }
        self.finish_running_points();
        if self.next_tick.is_some_and(|tick| tick <= now) {
            self.next_tick = None;
            self.move_trains(controls);
            self.follow_keys(controls);
        } else {
            self.stir();
        }
        self.run_errands(controls);
        self.work_neighbours(controls);
        self.work_barriers(controls);
    }

    /// Takes up the interlocking's controls after they may have changed.
    pub fn obey(&mut self, now: Time, controls: &Controls) {
        self.now = now;
        self.failed_posts.watch(controls, &self.faults);
        self.follow_keys(controls);
        self.start_points(controls);
        self.work_neighbours(controls);
        self.work_barriers(controls);
        self.stir();
    }

    pub fn order(&mut self, now: Time, order: &Order, controls: &Controls) -> Result<(), Refusal> {
        self.now = now;
        self.stir();
        match order {
            Order::Occupy(section) => self.put_wagon(*section),
            Order::Clear(section) => self.take_wagons(*section),
            Order::Train { id: name, from, to } => self.add_extra_train(name, *from, *to)?,
            Order::Place { id: name, track, metres, engine } => self.place(name, *track, *metres, *engine)?,
            Order::Tell(name, instruction) => self.instruct(name, *instruction, controls)?,
            Order::Fault(fault) => self.fail(*fault),
            Order::Repair(part) => self.repair(*part),
            Order::Enquire(line) => self.answer_enquiry(*line),
            Order::Grant(line) => self.grant(*line, controls)?,
            Order::Throw(points) => self.throw_by_hand(*points, controls)?,
            Order::Wedge(points, lie) => self.wedge(*points, *lie, controls)?,
            Order::Borrow(points, wanted) => self.lend_key(*points, *wanted)?,
            Order::Inspect(place) => self.begin_inspection(*place)?,
            Order::Send(helper, part) => self.send_helper(*helper, *part),
            Order::Delay(name, span) => self.delay(name, *span)?,
            Order::Detain(name, detained) => self.detain(name, *detained)?,
            Order::After(span, order) => self.order_later(*span, order),
            Order::FaultRate { per_hour, kind } => self.set_fault_rate(*per_hour, *kind),
        }
        Ok(())
    }

    /// Has the drivers look about them at the next tick.
    fn stir(&mut self) {
        if !self.trains.is_empty() {
            self.next_tick.get_or_insert(self.now.next_multiple(TICK));
        }
    }

    /// The changes for the interlocking since the last call.
    pub fn take_reports(&mut self) -> Vec<Report> {
        self.circuits.block_ahead_of(&self.layout, &self.trains);
        self.circuits.report(&self.layout, &self.faults, &mut self.reports);
        if self.reports.is_empty() {
            self.failed_posts.settle(&self.faults);
        }
        std::mem::take(&mut self.reports)
    }

    pub fn take_news(&mut self) -> Vec<News> {
        std::mem::take(&mut self.news)
    }

    pub fn faults(&self) -> impl Iterator<Item = Fault> + '_ {
        self.faults.iter().copied()
    }

    /// The trains on the track, and those that their neighbours are ready to send.
    pub fn trains(&self) -> impl Iterator<Item = TrainView> + '_ {
        self.trains_on_track().chain(self.offered_trains())
    }

    pub fn trains_on_track(&self) -> impl Iterator<Item = TrainView> + '_ {
        self.trains.iter().map(driver::Train::view)
    }

    pub fn has_trains(&self) -> bool {
        !self.trains.is_empty() || !self.offers.due.is_empty()
    }

    /// Whether no train of the timetable is still to come or on its way.
    pub fn is_finished(&self) -> bool {
        self.offers.is_idle() && self.trains.iter().all(|train| train.service.is_none())
    }

    fn tell(&mut self, train: usize, happening: Happening) {
        self.news.push(News::Train(self.trains[train].id.clone(), happening));
    }
}
