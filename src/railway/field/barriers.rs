//! Level crossings, whose barriers are worked by their keepers or from the signal box (DV 899 §46 to §51).

use std::time::Duration;

use super::driver::{Call, Train};
use super::{Accident, Fault, FaultKind, Field, Happening};
use crate::base::Time;
use crate::layout::NodeId;
use crate::railway::wiring::{BarrierOrder, Boom, Controls, Report};

/// How long the winch takes, and the emergency crank.
const WINCH: Duration = Duration::from_secs(10);
const CRANK: Duration = Duration::from_secs(20);
/// A keeper closes for a train that is coming and no further away than this, in millimetres.
const WARNING: i64 = 1_200_000;
/// An engine that stands nearer than this is waiting to cross.
const AT_ROAD: i64 = 15_000;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Barrier {
    /// Where the booms are, or are going.
    down: bool,
    pub arrives: Option<Time>,
}

impl Field {
    pub(super) fn work_barriers(&mut self, controls: &Controls) {
        let layout = self.layout.clone();
        for (place, (barrier, order)) in layout.frame.barriers.iter().zip(&controls.frame.barriers).enumerate() {
            let has_mains = !self.faults.contains(&Fault { kind: FaultKind::Mains, on: None });
            let down = match *order {
                BarrierOrder::Keeper { asked } => {
                    asked || self.trains.iter().any(|train| self.is_due_at(train, barrier.column, controls))
                }
                BarrierOrder::Remote { down } if has_mains => down,
                BarrierOrder::Remote { .. } => self.barriers[place].down,
            };
            let state = &mut self.barriers[place];
            if state.down != down {
                *state = Barrier { down, arrives: Some(self.now + if has_mains { WINCH } else { CRANK }) };
                self.reports.push(Report::Boom(barrier.switch, Boom::Moving));
            } else if state.arrives.take_if(|time| *time <= self.now).is_some() {
                self.reports.push(Report::Boom(barrier.switch, if down { Boom::Down } else { Boom::Up }));
            }
        }
    }

    /// Whether a train is on the road, or could soon be. One that stands before a signal at stop could not.
    fn is_due_at(&self, train: &Train, column: i32, controls: &Controls) -> bool {
        let (nodes, direction) = (&self.layout.nodes, train.body.direction);
        if train.body.nodes.iter().any(|node| nodes[*node].tile.x == column) {
            return true;
        }
        let mut distance = -train.body.head;
        for id in self.way_from(train.body.head_node(), direction) {
            if nodes[id].tile.x == column {
                return train.speed > 0
                    || (train.engine && distance < AT_ROAD)
                    || (train.service.is_some() && train.call != Call::Empty);
            }
            distance += nodes[id].length;
            let is_held = self.signal_for(train, id).is_some_and(|it| !controls.signals[it].aspect.is_clear());
            if distance > WARNING || (is_held && train.speed == 0 && train.order_to_pass != Some(id)) {
                break;
            }
        }
        false
    }

    /// The place of the barrier whose road begins between two nodes.
    fn barrier_between(&self, from: NodeId, next: NodeId) -> Option<usize> {
        let column = |node: NodeId| self.layout.nodes[node].tile.x;
        self.layout
            .frame
            .barriers
            .iter()
            .position(|barrier| barrier.column == column(next) && barrier.column != column(from))
    }

    /// A keeper who is still closing holds a train back. This speed brings it to the road once that is done.
    pub(super) fn pace_to_road(&self, from: NodeId, next: NodeId, distance: i64, controls: &Controls) -> Option<i64> {
        let place = self.barrier_between(from, next)?;
        let has_keeper = matches!(controls.frame.barriers[place], BarrierOrder::Keeper { .. });
        let left = match self.barriers[place] {
            Barrier { down: true, arrives } => arrives? - self.now,
            Barrier { down: false, .. } => CRANK,
        };
        has_keeper.then(|| distance / (left.as_secs() as i64 + 2))
    }

    /// The head of a train has reached a node.
    pub(super) fn cross_road(&mut self, index: usize, from: NodeId, next: NodeId) {
        let is_open = |place: &usize| !self.barriers[*place].down || self.barriers[*place].arrives.is_some();
        if let Some(place) = self.barrier_between(from, next).filter(is_open) {
            let switch = self.layout.frame.barriers[place].switch;
            self.tell(index, Happening::Accident(Accident::OpenCrossing(switch)));
        }
    }
}
