//! What is asked for now and happens later: track checks, repairs, drivers' calls and the instructor's faults.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::Field;
use super::faults::{FaultChance, FaultKind, Helper, Part};
use super::news::{Happening, Reply};
use super::orders::Order;
use super::train_id::TrainId;
use super::trains::{Doing, TrainIndex};
use crate::base::{Time, saved};
use crate::layout::{Element, RouteStart, SignalId};
use crate::railway::indications::{Reason, Refusal};
use crate::railway::wiring::Controls;

/// How long a track check takes.
const INSPECTION_TIME: Duration = Duration::from_secs(15);
/// How long a driver waits at a signal before ringing in.
const DRIVERS_PATIENCE: Duration = Duration::from_secs(60);
/// How long a speed restriction lasts that has come by chance.
const CHANCE_RESTRICTION_TIME: Duration = Duration::from_mins(30);
/// The clock stops only for timers that lie in the future, so every errand takes at least this long.
const SHORTEST_WAIT: Duration = Duration::from_millis(1);

/// The errands that are still to be done.
#[derive(Clone, Debug)]
pub(super) struct Errands {
    /// In the order in which they were asked for.
    pending: Vec<PendingErrand>,
    chance: FaultChance,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct PendingErrand {
    due: Time,
    errand: Errand,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Errand {
    /// Someone reports whether this place is clear.
    Inspect(Element),
    /// A helper finishes the repair of a part.
    Repair(Helper, Part),
    /// A driver telephones, if the train still waits at this signal.
    RingIn(TrainId, SignalId),
    /// An order that was put off.
    Order(Order),
    /// Something fails by chance, and the time of the next such fault is drawn.
    FailByChance { per_hour: u8, kind: Option<FaultKind> },
}

impl Errands {
    pub fn new(seed: u64) -> Self {
        Self { pending: Vec::new(), chance: FaultChance::new(seed) }
    }

    pub fn timers(&self) -> impl Iterator<Item = Time> + '_ {
        self.pending.iter().map(|pending| pending.due)
    }

    fn cancel_if(&mut self, is_cancelled: impl Fn(&Errand) -> bool) {
        self.pending.retain(|pending| !is_cancelled(&pending.errand));
    }

    fn take_due(&mut self, now: Time) -> Vec<Errand> {
        let due = self.pending.extract_if(.., |pending| pending.due <= now);
        due.map(|pending| pending.errand).collect()
    }
}

/// Asking for an errand.
impl Field {
    fn schedule(&mut self, wait: Duration, errand: Errand) {
        let due = self.now + wait.max(SHORTEST_WAIT);
        self.errands.pending.push(PendingErrand { due, errand });
    }

    pub(super) fn order_later(&mut self, wait: Duration, order: &Order) {
        self.schedule(wait, Errand::Order(order.clone()));
    }

    pub(super) fn cancel_order(&mut self, order: &Order) -> Result<(), Refusal> {
        if self.orders_put_off().all(|(_, put_off)| put_off != order) {
            return Err(Reason::NothingPlanned.into());
        }
        self.errands.cancel_if(|errand| matches!(errand, Errand::Order(put_off) if put_off == order));
        Ok(())
    }

    /// The faults and repairs that are still to come, each with its time.
    pub fn orders_put_off(&self) -> impl Iterator<Item = (Time, &Order)> {
        self.errands.pending.iter().filter_map(|pending| match &pending.errand {
            Errand::Order(order) => Some((pending.due, order)),
            _ => None,
        })
    }

    /// Sends someone to check a place. A signal stands for the route from it for which the points lie.
    pub(super) fn begin_inspection(&mut self, place: Element) -> Result<(), Refusal> {
        let place = match place {
            Element::Signal(signal) => {
                let route = self.layout.route_as_laid(RouteStart::Signal(signal), |points| self.motors.lie(points));
                route.ok_or(Reason::NoShuntingRoute.on(signal))?.into()
            }
            other => other,
        };
        self.reply(Reply::Inspecting(place));
        self.schedule(INSPECTION_TIME, Errand::Inspect(place));
        Ok(())
    }

    pub(super) fn send_helper(&mut self, helper: Helper, part: Part) {
        self.reply(Reply::Coming(helper, part));
        self.schedule(helper.repair_time(), Errand::Repair(helper, part));
    }

    /// A driver has begun to wait at a signal, and will telephone if that lasts.
    pub(super) fn schedule_ringing_in(&mut self, index: TrainIndex, signal: SignalId) {
        let train = self.trains[index].id.clone();
        self.errands.cancel_if(|errand| matches!(errand, Errand::RingIn(caller, _) if *caller == train));
        self.schedule(DRIVERS_PATIENCE, Errand::RingIn(train, signal));
    }

    /// Replaces the rate at which faults come by chance. At a rate of zero none come.
    pub(super) fn set_fault_rate(&mut self, per_hour: u8, kind: Option<FaultKind>) {
        self.errands.cancel_if(|errand| matches!(errand, Errand::FailByChance { .. }));
        if let Some(wait) = self.errands.chance.draw_wait(per_hour) {
            self.schedule(wait, Errand::FailByChance { per_hour, kind });
        }
    }
}

/// Doing an errand when its time has come.
impl Field {
    pub(super) fn run_errands(&mut self, controls: &Controls) {
        for errand in self.errands.take_due(self.now) {
            match errand {
                Errand::Inspect(place) => self.finish_inspection(place),
                Errand::Repair(helper, part) => self.finish_repair(helper, part),
                Errand::RingIn(train, signal) => self.ring_in(&train, signal),
                Errand::Order(order) => {
                    // Only faults and repairs can be put off, and those are never refused.
                    let _ = self.order(self.now, &order, controls);
                }
                Errand::FailByChance { per_hour, kind } => {
                    self.fail_by_chance(kind);
                    self.set_fault_rate(per_hour, kind);
                }
            }
        }
    }

    fn finish_inspection(&mut self, place: Element) {
        let sections = self.layout.sections_of(place);
        let is_clear = !sections.into_iter().any(|section| self.circuits.has_vehicles(section));
        self.reply(Reply::Inspected(place, is_clear));
    }

    fn ring_in(&mut self, id: &TrainId, signal: SignalId) {
        let still_waiting = self.trains.position(|train| train.id == *id && train.doing == Doing::AtSignal(signal));
        if let Some(index) = still_waiting {
            self.announce(index, Happening::RangIn(signal));
        }
    }

    fn fail_by_chance(&mut self, kind: Option<FaultKind>) {
        if let Some(fault) = self.errands.chance.draw_fault(kind, &self.layout, &self.faults) {
            self.fail(fault);
            if fault.kind == FaultKind::Slow {
                self.order_later(CHANCE_RESTRICTION_TIME, &Order::Repair(fault.part(&self.layout)));
            }
        }
    }
}

saved! {
    pub(crate) struct SavedErrands {} with defaults {
        pending: Vec<PendingErrand>,
        /// How many words have been drawn for the faults that come by chance.
        drawn: u64,
    }
}

impl Errands {
    pub fn save(&self) -> SavedErrands {
        let Self { pending, chance } = self;
        SavedErrands { pending: pending.clone(), drawn: chance.drawn() }
    }

    pub fn restore(seed: u64, saved: SavedErrands) -> Self {
        let mut chance = FaultChance::new(seed);
        chance.skip_to(saved.drawn);
        Self { pending: saved.pending, chance }
    }
}
