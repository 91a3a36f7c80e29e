//! What a driver makes of the way ahead: how fast the train may go, and where it must stop.

use crate::layout::SignalId;
use crate::railway::field::trains::{Doing, TrainIndex};
use crate::railway::field::units::{Acceleration, Millimetres, Speed};

/// The way ahead of one train at one tick. Distances count from its head.
#[derive(Clone, Copy, Debug)]
pub(super) struct Outlook {
    /// The highest speed for the next tick.
    pub top_speed: Speed,
    /// The nearest place at which the train must stop.
    pub stop: Option<StoppingPlace>,
    /// The next main signal that holds for the train.
    pub signal: Option<SignalAhead>,
    /// The first thing that the train would hit, whether or not the driver can see it.
    pub obstacle: Option<Obstacle>,
    /// How hard the train brakes in ordinary service.
    pub braking: Acceleration,
    present_speed: Speed,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct StoppingPlace {
    pub distance: Millimetres,
    /// What the train is doing once it stands there.
    pub doing: Doing,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct SignalAhead {
    pub distance: Millimetres,
    pub signal: SignalId,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Obstacle {
    pub distance: Millimetres,
    /// None for a buffer stop.
    pub vehicles: Option<TrainIndex>,
}

impl Outlook {
    /// A way with nothing on it yet.
    pub fn clear(present_speed: Speed, top_speed: Speed, braking: Acceleration) -> Self {
        Self { top_speed, stop: None, signal: None, obstacle: None, braking, present_speed }
    }

    /// The train must be down to `speed` after `distance`.
    pub fn slow_by(&mut self, distance: Millimetres, speed: Speed) {
        let left_after_this_tick = (distance - self.present_speed.distance_per_tick()).max(0);
        self.top_speed = self.top_speed.limited_to_reach(speed, left_after_this_tick, self.braking);
    }

    /// The train must come down to `speed` as soon as ordinary braking gets it there.
    pub fn slow_now(&mut self, speed: Speed) {
        let after_braking = self.present_speed - self.braking.per_tick();
        self.top_speed = self.top_speed.min(speed.max(after_braking));
    }

    /// The train must stand after `distance`, and is then `doing` that, unless it has to stop sooner anyway.
    pub fn stop_by(&mut self, distance: Millimetres, doing: Doing) {
        self.slow_by(distance, Speed::ZERO);
        if self.stop.is_none_or(|stop| distance < stop.distance) {
            self.stop = Some(StoppingPlace { distance: distance.max(0), doing });
        }
    }

    /// Whether the train must stop for vehicles or a buffer stop, no further away than the next main signal.
    pub fn is_obstructed_before_signal(&self) -> bool {
        let Some(stop) = self.stop else { return false };
        let is_for_obstacle = stop.doing == Doing::AtObstacle && self.obstacle.is_some();
        is_for_obstacle && self.signal.is_none_or(|signal| stop.distance <= signal.distance)
    }
}
