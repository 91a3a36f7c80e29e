//! The world outside the signal box: trains and their drivers, the equipment along the track, and the neighbours.
//!
//! Trains follow the points as these really lie, and obey what their drivers can see. An unsafe act at the desk
//! therefore has its real consequence.
//!
//! The [`Field`] knows nothing of routes or keys. Two things come in and two go out:
//!
//! | | from or to | for example |
//! | --- | --- | --- |
//! | [`Controls`] | from the interlocking, by cable | a signal's aspect, the command to a point motor |
//! | [`Order`] | from a person, by telephone or radio | "shunt east", "let this lamp fail" |
//! | [`FieldReport`] | to the interlocking, by cable | a section is occupied, points are detected |
//! | [`News`] | to whoever watches | a train has arrived, the technician is coming |
//!
//! # How a tick goes
//!
//! Trains move in *ticks* of half a second, and there are ticks only while some train may move. All else happens at
//! its own time. So the simulation does not step the field evenly, but goes round like this:
//!
//! 1. [`Field::next_event`] says when something is next due, and the clock jumps there.
//! 2. [`Field::run`] does what is due. Running points arrive. If it is time for a tick, each driver in turn looks
//!    ahead, chooses a speed and moves. Then errands fall due, neighbours send trains, and barriers are worked.
//! 3. [`Field::take_reports`] gives the interlocking what has changed, such as a newly occupied section.
//! 4. [`Field::obey`] takes up the interlocking's answer, such as a command to throw points.
//!
//! Steps 3 and 4 repeat until there is nothing more to report. [`Field::order`] can come at any time in between.
//!
//! # Where things are
//!
//! | module | holds |
//! | --- | --- |
//! | [`trains`] | what a train is: its timetable row, the track that it covers; placing, coupling and accidents |
//! | [`workings`] | trains that hand their vehicles on to others: turning, splitting and joining |
//! | [`driving`] | what a driver sees and does: speed, signals, station calls and instructions |
//! | [`neighbours`] | the next stations: they offer, send and take trains, and answer the telephone |
//! | [`equipment`] | point motors, track circuits and barriers, and what a fault does to them |
//! | [`faults`] | the kinds of fault, the parts that have them, and who repairs them |
//! | [`incidents`] | gangs on the track, speed restrictions, failed engines and missing tail lamps |
//! | [`measure`], [`incident_report`] | what the signaller says about those, and what the people outside do |
//! | [`errands`] | what is asked for now and happens later |
//! | [`orders`], [`news`] | what people tell the field, and what they hear from it |
//! | [`conversation`], [`telephone`] | who can be rung, and the written orders that drivers read back |
//! | [`sightings`] | what can be seen beside the track, and on no desk |
//! | [`track`] | the way along the track, as the points lie |
//! | [`practices`] | what differs between a station with a desk and one with a frame |
//! | [`units`], [`train_id`], [`doing`] | distances and speeds; what tells one train from another, and what it is doing |
//! | [`saved`] | the state as it is saved; most folders have a file of that name too |
//! | [`retracing`] | following a recording that was made under other rules |

mod conversation;
mod doing;
mod driving;
mod equipment;
mod errands;
mod faults;
mod incident_report;
mod incidents;
mod measure;
mod neighbours;
mod news;
mod orders;
mod practices;
mod retracing;
mod saved;
mod sightings;
mod telephone;
mod track;
mod train_id;
mod trains;
mod units;
mod workings;

use std::mem;
use std::sync::Arc;

pub(crate) use conversation::{CallReply, FormField, NumberedOrder, OrderContent, OrderForm, OrderNumber, Party, Post};
pub(crate) use driving::{SIGNAL_MARGIN, VEHICLE_MARGIN};
pub(crate) use faults::{Fault, FaultKind, Helper, Part};
pub(crate) use incident_report::IncidentReport;
pub(crate) use incidents::{
    CROSSING_KMH, DoubtStage, FITTING_TIME, GUARDS_WALK, HELPER_NOTICE, Incidents, RESTRICTED_KMH, SEARCHING_TIME,
    WorksStage, Worksite,
};
pub(crate) use measure::Measure;
pub(crate) use neighbours::{NeighbourConditions, OfferedTrain, PROMISE_LIFETIME, Welcome};
pub(crate) use news::{Accident, Happening, News, Reply};
pub(crate) use orders::{Call, Instruction, Order};
pub(super) use practices::FieldPractices;
pub(crate) use retracing::Witness;
pub(crate) use saved::SavedField;
pub(crate) use sightings::{Blades, RoadSight, TrainSighting};
#[cfg(feature = "window")]
pub(crate) use telephone::OrderStanding;
pub(crate) use train_id::TrainId;
pub(crate) use trains::{
    Aim, Assistance, CallProgress, Class, Doing, LONG_LAY_OVER, ON_SIGHT_KMH, Service, TrainCondition, TrainMotion,
    TrainView, Working,
};
pub(crate) use units::from_metres;
pub(crate) use workings::{Hem, OpenWorking};

use crate::base::Time;
use crate::layout::{Direction, Layout, LevelCrossingId, LineId, NodeId, SectionId, Table, table_like};
use crate::railway::indications::Refusal;
use crate::railway::wiring::{Controls, FieldReport};
use equipment::{BarrierState, Circuits, FailedPosts, Motors};
use errands::Errands;
use faults::FaultSet;
use neighbours::{Neighbours, Offers};
use telephone::OrderBook;
use trains::{Train, TrainIndex};
use units::TICK;

/// The times of day at which the twilight switch changes over.
const DAWN: Time = Time::hms(5, 30, 0);
const DUSK: Time = Time::hms(20, 0, 0);

/// All that is outside the signal box, as it is at one moment.
#[derive(Clone, Debug)]
pub(crate) struct Field {
    layout: Arc<Layout>,
    now: Time,
    /// When the trains are next moved; none while all stand still.
    next_tick: Option<Time>,
    is_daylight: bool,

    /// The vehicles on the track, in the order in which they came there. They are moved in this order.
    trains: Table<TrainIndex, Train>,
    /// The trains that are not on the track yet.
    offers: Offers,
    neighbours: Neighbours,
    /// The workings that have begun and are not over.
    workings: Vec<OpenWorking>,

    motors: Motors,
    circuits: Circuits,
    barriers: Table<LevelCrossingId, BarrierState>,
    faults: FaultSet,
    failed_posts: FailedPosts,
    errands: Errands,
    order_book: OrderBook,
    incidents: Incidents,
    /// The nodes at whose end a signalled train has to stop although no signal stands there, each with its direction.
    unsignalled_ends: Vec<(NodeId, Direction)>,

    /// What the interlocking has yet to be told.
    reports: Vec<FieldReport>,
    /// What those who watch have yet to be told.
    news: Vec<News>,
}

impl Field {
    /// A field without vehicles or faults. The lines in `one_way` keep their usual direction.
    pub fn new(
        layout: Arc<Layout>,
        services: &[Service],
        conditions: NeighbourConditions,
        one_way: &[LineId],
        barred: &[SectionId],
        now: Time,
    ) -> Self {
        let seed = conditions.seed;
        Self {
            now,
            next_tick: Some(now),
            is_daylight: true,
            trains: Table::new(),
            offers: Offers::new(&layout, services),
            workings: Vec::new(),
            incidents: Incidents::at_start(&conditions.closed, barred),
            neighbours: Neighbours::new(&layout, conditions, one_way),
            motors: Motors::new(&layout),
            circuits: Circuits::new(&layout),
            barriers: table_like(&layout.level_crossings, BarrierState::default()),
            faults: FaultSet::default(),
            failed_posts: FailedPosts::new(&layout),
            errands: Errands::new(seed),
            order_book: OrderBook::new(seed),
            unsignalled_ends: layout.unsignalled_route_ends(),
            reports: Vec::new(),
            news: Vec::new(),
            layout,
        }
    }

    /// The next moment at which something happens by itself.
    pub fn next_event(&self) -> Time {
        let drivers = self.trains.iter().filter_map(Train::wakes_at);
        let equipment = self.barriers.iter().flat_map(BarrierState::timers).chain(self.motors.next_arrival());
        let neighbours = self.neighbours.timers().chain(self.offers.timers());
        let neighbours = neighbours.chain(self.workings.iter().flat_map(OpenWorking::timers));
        let timers =
            drivers.chain(equipment).chain(neighbours).chain(self.errands.timers()).chain(self.incidents.timers());

        let mut next = self.next_twilight();
        for timer in timers {
            if timer > self.now {
                next = next.min(timer);
            }
        }
        // Unlike a timer, a tick may be due at this very moment.
        self.next_tick.map_or(next, |tick| tick.min(next))
    }

    /// When the twilight switch next changes over.
    fn next_twilight(&self) -> Time {
        let time_of_day = self.now.of_day();
        let next = if time_of_day < DAWN {
            DAWN
        } else if time_of_day < DUSK {
            DUSK
        } else {
            DAWN + Time::DAY
        };
        self.now + (next - time_of_day)
    }

    /// Does what is due at `now`.
    pub fn run(&mut self, now: Time, controls: &Controls) {
        self.now = now;
        self.work_twilight_switch();
        self.finish_running_points();

        if self.next_tick.is_some_and(|tick| tick <= now) {
            self.next_tick = None;
            self.move_trains(controls);
            self.follow_points_keys(controls);
        } else {
            self.wake_drivers();
        }

        self.run_held_points();
        self.obey_kept_orders(controls);
        self.run_errands(controls);
        self.work_incidents();
        self.work_workings();
        self.work_neighbours(controls);
        self.work_barriers(controls);
    }

    fn work_twilight_switch(&mut self) {
        let is_daylight = (DAWN..DUSK).contains(&self.now.of_day());
        if is_daylight != self.is_daylight {
            self.is_daylight = is_daylight;
            self.reports.push(FieldReport::Daylight(is_daylight));
        }
    }

    /// Takes up the interlocking's controls after they may have changed.
    pub fn obey(&mut self, now: Time, controls: &Controls) {
        self.now = now;
        self.failed_posts.watch(controls, &self.faults);
        self.follow_points_keys(controls);
        self.start_points(controls);
        self.run_held_points();
        self.work_neighbours(controls);
        self.work_barriers(controls);
        self.wake_drivers();
    }

    /// Carries out an order, or says why it cannot be done.
    pub fn order(&mut self, now: Time, order: &Order, controls: &Controls) -> Result<(), Refusal> {
        self.now = now;
        self.wake_drivers();
        match order {
            Order::Occupy(section) => self.put_wagon(*section),
            Order::Clear(section) => self.take_wagons(*section),
            Order::ExtraTrain { id, from, to } => self.add_extra_train(id, *from, *to)?,
            Order::Place { id, track, metres, engine } => self.place_vehicles(id, *track, *metres, *engine)?,
            Order::Tell(train, instruction) => self.tell(train, *instruction, controls)?,
            Order::Form { vehicles, train, to } => self.order_forming(vehicles, train, *to)?,
            Order::Fault(fault) => self.fail(*fault),
            Order::Repair(part) => self.repair(*part),
            Order::Enquire(line) => self.answer_enquiry(*line, controls)?,
            Order::Grant(line) => self.grant_line(*line, controls)?,
            Order::Throw(points) => self.throw_by_hand(*points, controls)?,
            Order::Wedge(points, lie) => self.wedge(*points, *lie, controls)?,
            Order::NeighboursKey(points, true) => self.ask_for_neighbours_key(*points)?,
            Order::NeighboursKey(points, false) => self.put_back_neighbours_key(*points)?,
            Order::Inspect(place) => self.begin_inspection(*place)?,
            Order::SendHelper(helper, part) => self.send_helper(*helper, *part),
            Order::Delay(train, span) => self.delay(train, *span)?,
            Order::Detain(train, detained) => self.set_detained(train, *detained)?,
            Order::After(span, order) => self.order_later(*span, order),
            Order::Cancel(order) => self.cancel_order(order)?,
            Order::Works(track, minutes) => self.ask_for_track(*track, *minutes)?,
            Order::Measure(measure) => self.take_measure(measure)?,
            Order::Call(call) => self.take_call(call, controls)?,
            Order::Mishearing(percent) => self.order_book.set_mishearing(*percent),
            Order::FaultRate { per_hour, kind } => self.set_fault_rate(*per_hour, *kind),
        }
        self.work_workings();
        Ok(())
    }

    /// Makes sure that there is a next tick, at which the drivers see whatever has changed.
    fn wake_drivers(&mut self) {
        if self.next_tick.is_none() && !self.trains.is_empty() {
            self.next_tick = Some(self.now.next_multiple(TICK));
        }
    }

    /// The changes for the interlocking since the last call.
    pub fn take_reports(&mut self) -> Vec<FieldReport> {
        self.circuits.update_block_holds(&self.layout, self.trains.iter());
        self.circuits.report_changes(&self.layout, &self.faults, &mut self.reports);
        if self.reports.is_empty() {
            self.failed_posts.settle(&self.faults);
        }
        mem::take(&mut self.reports)
    }

    /// What has happened since the last call.
    pub fn take_news(&mut self) -> Vec<News> {
        mem::take(&mut self.news)
    }

    /// Adds to the news that something has happened to a train.
    fn announce(&mut self, index: TrainIndex, happening: Happening) {
        self.news.push(News::Train(self.trains[index].id.clone(), happening));
    }

    /// Adds to the news what someone says on the telephone.
    fn reply(&mut self, reply: Reply) {
        self.news.push(News::Replied(reply));
    }

    /// The faults that have not been repaired yet.
    pub fn faults(&self) -> impl Iterator<Item = Fault> + '_ {
        self.faults.iter()
    }

    /// The trains on the track, and those that are offered.
    pub fn trains(&self) -> impl Iterator<Item = TrainView> + '_ {
        self.trains_on_track().chain(self.offered_trains())
    }

    pub fn trains_on_track(&self) -> impl Iterator<Item = TrainView> + '_ {
        self.trains.iter().map(TrainView::of)
    }

    /// Whether [`Self::trains`] would give any.
    pub fn has_trains(&self) -> bool {
        !self.trains.is_empty() || !self.offers.due.is_empty()
    }

    /// Whether no train of the timetable is still to come or on its way.
    pub fn is_finished(&self) -> bool {
        self.offers.have_all_set_off()
            && self.workings.is_empty()
            && self.trains.iter().all(|train| train.service.is_none())
    }
}
