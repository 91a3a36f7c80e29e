//! The questions that only the window asks of a simulation.

use std::collections::BTreeMap;

use super::Simulation;
use crate::base::Time;
use crate::layout::LineId;
use crate::railway::field::{Order, OrderStanding, TrainId, TrainView};
use crate::simulation::outdoors::{Outdoors, Watcher};
use crate::simulation::signaller::Intention;

impl Simulation {
    /// The trains and the equipment along the track. From the first call on, the simulation keeps watch over them.
    pub(crate) fn outdoors(&mut self) -> Outdoors {
        let layout = self.scenario.station.layout();
        let watcher = self.watcher.get_or_insert_with(|| {
            let mut watcher = Watcher::new(layout, self.now);
            watcher.look(layout, &self.field, self.now);
            watcher
        });
        let mut outdoors = watcher.outdoors().clone();
        outdoors.advance_to(layout, self.now);
        outdoors
    }

    /// Whether a neighbour has telephoned for a line, and still waits for it.
    pub(crate) fn neighbour_asks_for(&self, line: LineId) -> bool {
        let offers = self.field.next_offers();
        offers.iter().filter(|offer| offer.asks_for_line).filter_map(|offer| offer.way).any(|way| way.line == line)
    }

    /// The faults and repairs that the instructor or the scenario has in store, the earliest first.
    pub(crate) fn planned_orders(&self) -> Vec<(Time, &Order)> {
        let mut planned: Vec<_> = self.field.orders_put_off().chain(self.queue.faults_and_repairs()).collect();
        planned.sort_by_key(|(time, _)| *time);
        planned
    }

    /// The written orders that are unconfirmed or in force.
    pub(crate) fn order_standing(&self) -> OrderStanding {
        self.field.order_standing()
    }

    /// The way that each of these trains is to take.
    pub(crate) fn intentions(&self, trains: &[TrainView]) -> BTreeMap<TrainId, Intention> {
        self.signaller.intentions(&self.view(), trains)
    }

    /// The train for which the automatic signaller is pressing keys.
    pub(crate) fn train_being_served(&self) -> Option<&TrainId> {
        self.serving.as_ref()
    }
}
