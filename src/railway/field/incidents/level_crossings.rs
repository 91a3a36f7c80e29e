//! Getting trains over a level crossing whose barriers are not proved closed.
//!
//! A driver stops before such a road, and rings. He goes on with a written order, or on the hand signal of a *guard*,
//! whom the signaller has sent to stop the road traffic.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::Incidents;
use crate::base::Time;
use crate::layout::LevelCrossingId;
use crate::railway::field::Field;
use crate::railway::field::doing::Doing;
use crate::railway::field::incident_report::IncidentReport;
use crate::railway::field::train_id::TrainId;
use crate::railway::field::trains::Train;
use crate::railway::indications::{BarrierPosition, Reason, Refusal};

/// The speed at which a driver crosses on a written order.
pub(crate) const CROSSING_KMH: u16 = 10;
/// How long the station staff take to get to a crossing.
pub(crate) const GUARDS_WALK: Duration = Duration::from_mins(3);

/// All that has been arranged for the level crossings.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct CrossingMeasures {
    guards: Vec<Guard>,
    /// The written orders that have yet to be used.
    orders: Vec<Passage>,
    /// The drivers who have rung from where they still stand.
    callers: Vec<Passage>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Guard {
    crossing: LevelCrossingId,
    /// None once the guard is there.
    arrival: Option<Time>,
}

/// One train at one crossing.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Passage {
    train: TrainId,
    crossing: LevelCrossingId,
}

impl Passage {
    fn is_of(&self, train: &TrainId, crossing: LevelCrossingId) -> bool {
        self.crossing == crossing && self.train.answers_to(train)
    }
}

impl CrossingMeasures {
    pub(super) fn timers(&self) -> impl Iterator<Item = Time> + '_ {
        self.guards.iter().filter_map(|guard| guard.arrival)
    }
}

impl Incidents {
    /// Whether a guard stands at a crossing.
    pub fn is_guarded(&self, crossing: LevelCrossingId) -> bool {
        self.crossings.guards.contains(&Guard { crossing, arrival: None })
    }

    /// Whether a train's driver holds a written order for a crossing.
    pub fn has_order_to_cross(&self, train: &TrainId, crossing: LevelCrossingId) -> bool {
        self.crossings.orders.iter().any(|order| order.is_of(train, crossing))
    }

    /// Whether a train may go over a crossing whatever its barriers do.
    pub fn lets_cross(&self, train: &TrainId, crossing: LevelCrossingId) -> bool {
        self.is_guarded(crossing) || self.has_order_to_cross(train, crossing)
    }

    pub(in crate::railway::field) fn give_order_to_cross(&mut self, train: &TrainId, crossing: LevelCrossingId) {
        if !self.has_order_to_cross(train, crossing) {
            self.crossings.orders.push(Passage { train: train.clone(), crossing });
        }
    }

    /// The order has been used, or withdrawn.
    pub(in crate::railway::field) fn end_order_to_cross(&mut self, train: &TrainId, crossing: LevelCrossingId) {
        self.crossings.orders.retain(|order| !order.is_of(train, crossing));
    }
}

impl Field {
    pub(super) fn send_guard(&mut self, crossing: LevelCrossingId) {
        if self.incidents.is_guarded(crossing) {
            return self.report(IncidentReport::Guarded(crossing));
        }
        let guards = &mut self.incidents.crossings.guards;
        if guards.iter().all(|guard| guard.crossing != crossing) {
            guards.push(Guard { crossing, arrival: Some(self.now + GUARDS_WALK) });
        }
        self.report(IncidentReport::GuardComing(crossing));
    }

    /// A guard does not walk away from a train that he has called on.
    pub(super) fn recall_guard(&mut self, crossing: LevelCrossingId) -> Result<(), Refusal> {
        let guards = &self.incidents.crossings.guards;
        let place =
            guards.iter().position(|guard| guard.crossing == crossing).ok_or(Reason::NotGuarded.on(crossing))?;
        let is_coming = |train: &Train| train.is_moving() && self.road_ahead(train, crossing).is_some();
        if self.incidents.is_guarded(crossing) && self.trains.iter().any(is_coming) {
            return Err(Reason::GuardNeeded.on(crossing));
        }
        self.incidents.crossings.guards.remove(place);
        self.report(IncidentReport::GuardGone(crossing));
        Ok(())
    }

    pub(super) fn work_level_crossings(&mut self) {
        if self.layout.automatic_crossings().next().is_none() {
            return;
        }
        self.post_guards();
        self.ring_from_crossings();

        let trains = &self.trains;
        self.incidents.crossings.orders.retain(|order| trains.iter().any(|train| train.id == order.train));
    }

    fn post_guards(&mut self) {
        let now = self.now;
        let has_arrived = |guard: &&mut Guard| guard.arrival.is_some_and(|arrival| arrival <= now);
        while let Some(guard) = self.incidents.crossings.guards.iter_mut().find(has_arrived) {
            guard.arrival = None;
            let crossing = guard.crossing;
            self.report(IncidentReport::Guarded(crossing));
            self.wake_drivers();
        }
    }

    /// Each driver who has come to stand before barriers that will not close rings once.
    fn ring_from_crossings(&mut self) {
        let stranded: Vec<Passage> = self.trains.iter().filter_map(|train| self.stranding_of(train)).collect();
        let earlier = std::mem::replace(&mut self.incidents.crossings.callers, stranded.clone());
        for Passage { train, crossing } in stranded.into_iter().filter(|caller| !earlier.contains(caller)) {
            self.report(IncidentReport::HeldAtCrossing(train, crossing));
        }
    }

    fn stranding_of(&self, train: &Train) -> Option<Passage> {
        let Doing::AtCrossing(crossing) = train.doing else { return None };
        let report = self.barrier_report(crossing);
        let will_close = match report.position {
            BarrierPosition::Lost => false,
            BarrierPosition::Closing | BarrierPosition::Closed => true,
            // The contacts have yet to call for the barriers, or else the signaller has opened them.
            BarrierPosition::Open | BarrierPosition::Opening => !report.is_called,
        };
        let is_stranded = !will_close && !self.incidents.lets_cross(&train.id, crossing);
        is_stranded.then(|| Passage { train: train.id.clone(), crossing })
    }
}
