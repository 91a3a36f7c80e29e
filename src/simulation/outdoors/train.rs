//! One train as it is seen from outside, and its dead reckoning. All lengths are in millimetres.

use std::time::Duration;

use super::change::{Formation, TrainState};
use super::place::Place;
use crate::base::Time;
use crate::layout::{Direction, Layout, Lie, PointsId, SectionId};
use crate::railway::field::{CallProgress, Class, Doing, Service, TrainId, TrainMotion, TrainView};

/// The step in which trains move. It is part of the format of recordings.
pub(crate) const TICK: Duration = Duration::from_millis(500);
/// No train makes a longer stride, whatever a forged file says. It is 720 km/h.
const LONGEST_STRIDE: i64 = 100_000;
/// No train runs for more ticks without a change, which bounds the work that a forged file can cause.
const MOST_TICKS: u64 = 20_000;
const TICKS_PER_HOUR: i64 = 7200;
const MILLIMETRES_PER_KILOMETRE: i64 = 1_000_000;

/// A train or a group of vehicles, with its motion.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct SeenTrain {
    pub id: TrainId,
    pub formation: Formation,
    /// Where it is after the latest tick.
    pub place: Place,
    pub doing: Doing,
    pub progress: CallProgress,
    /// When `progress` last changed.
    pub progress_since: Time,
    /// The platform at which it calls, or has called.
    pub platform: Option<SectionId>,
    pub state: TrainState,
    /// The sort of train whose vehicles these are. Coaches that are left behind stay coaches.
    pub stock: Class,
    /// The end at which its engine is. That is not its head while it is being pushed.
    pub engine_end: Direction,
    /// How far it has run in the latest tick.
    pub step: i64,
    /// Its speed, as the way that it would run in one tick.
    pub(super) stride: i64,
    /// By how much the stride grows with each tick.
    pub(super) gain: i64,
    /// The number of the latest tick that has been reckoned.
    tick: u64,
}

impl SeenTrain {
    /// A train that stands.
    pub(super) fn new(id: TrainId, formation: Formation, place: Place, now: Time) -> Self {
        Self {
            id,
            formation,
            doing: Doing::Running,
            progress: CallProgress::Coming,
            progress_since: now,
            platform: None,
            state: TrainState::default(),
            stock: formation.class,
            engine_end: place.direction,
            place,
            step: 0,
            stride: 0,
            gain: 0,
            tick: tick_at(now),
        }
    }

    pub fn is_on_track(&self) -> bool {
        !self.place.nodes.is_empty()
    }

    pub fn kmh(&self) -> u32 {
        ((self.stride * TICKS_PER_HOUR + MILLIMETRES_PER_KILOMETRE / 2) / MILLIMETRES_PER_KILOMETRE) as u32
    }

    /// Its place and its speed, for a simulation to go on from.
    pub fn motion(&self) -> TrainMotion {
        let Place { direction, nodes, tail, head } = self.place.clone();
        let speed = self.stride * (Duration::from_secs(1).as_millis() / TICK.as_millis()) as i64;
        TrainMotion { direction, nodes, tail, head, speed }
    }

    /// Stands the train somewhere else, or the other way round.
    pub(super) fn put(&mut self, formation: Formation, place: Place) {
        // An engine keeps its end only where the train has merely changed ends.
        if formation != self.formation || !self.is_on_track() {
            self.engine_end = place.direction;
        }
        self.formation = formation;
        self.place = place;
        self.step = 0;
        self.stride = 0;
        self.gain = 0;
    }

    /// Reckons all ticks up to and at `time`.
    pub(super) fn reckon(&mut self, layout: &Layout, time: Time, lie_of: impl Fn(PointsId) -> Lie) {
        let ticks = tick_at(time).saturating_sub(self.tick);
        for _ in 0..ticks.min(MOST_TICKS) {
            self.stride = (self.stride + self.gain).clamp(0, LONGEST_STRIDE);
            self.step = self.stride;
            if self.stride == 0 {
                break;
            }
            self.place.advance(layout, self.step, &lie_of);
        }
        self.tick += ticks;
    }

    /// Has the train run `step` in the tick at `now`, in place of what would be reckoned.
    pub(super) fn run(&mut self, layout: &Layout, now: Time, step: i64, lie_of: impl Fn(PointsId) -> Lie) {
        self.reckon(layout, just_before(now), &lie_of);
        self.step = step.clamp(0, LONGEST_STRIDE);
        self.place.advance(layout, self.step, lie_of);
        self.tick = tick_at(now);
    }

    pub(super) fn set_pace(&mut self, stride: i64, gain: i64) {
        self.stride = stride.clamp(0, LONGEST_STRIDE);
        self.gain = gain;
    }

    /// What the train list shows of it. `service` is its row of the timetable, if it has one.
    pub fn view(&self, service: Option<Service>) -> TrainView {
        let starts_here = service.as_ref().is_some_and(|service| service.from.is_none());
        TrainView {
            id: self.id.clone(),
            class: self.formation.class,
            service,
            doing: self.doing,
            direction: self.place.direction,
            nodes: self.place.nodes.clone(),
            metres: self.formation.metres,
            kmh: self.kmh(),
            has_engine: self.formation.engine,
            is_shunting: self.state.shunting,
            is_made_up: self.place.tail >= 0 || !starts_here,
            progress: self.progress,
            order_to_pass: self.state.order_to_pass,
            on_sight: self.state.on_sight,
            ordered_kmh: self.state.ordered_kmh,
            fly_shunted_to: None,
            is_detained: self.state.detained,
            condition: self.state.condition,
        }
    }

    /// A train of the timetable whose time to set off has not come.
    #[cfg(feature = "window")]
    pub fn due(service: &Service, direction: Direction) -> Self {
        let formation = Formation { class: service.class, metres: service.metres, engine: true };
        Self {
            doing: Doing::Due,
            ..Self::new(service.id.clone(), formation, Place::nowhere(direction), Time::default())
        }
    }
}

/// A train moves a whole step at each tick. A picture spreads that step over the time until the next one.
#[cfg(feature = "window")]
impl SeenTrain {
    /// How far behind its `place` the train is drawn at `time`.
    pub fn lag_at(&self, time: Time) -> i64 {
        let tick_millis = TICK.as_millis() as u64;
        let millis_to_come = tick_millis - time.millis() % tick_millis;
        self.step * millis_to_come as i64 / tick_millis as i64
    }

    pub fn is_calling(&self) -> bool {
        matches!(self.progress, CallProgress::Calling { .. })
    }

    pub fn is_moving(&self) -> bool {
        self.step > 0 || self.stride > 0
    }
}

/// The number of the latest tick up to and at `time`.
pub(super) fn tick_at(time: Time) -> u64 {
    ((time - Time::default()).as_millis() / TICK.as_millis()) as u64
}

pub(super) fn just_before(time: Time) -> Time {
    time - Duration::from_millis(1)
}
