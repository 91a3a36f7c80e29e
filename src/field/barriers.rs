//! Level crossings, whose barriers are worked by their keepers or from the signal box (DV 899 §46 to §51).

use std::time::Duration;

use super::driver::{Call, Train};
use super::{Accident, Fault, FaultKind, Field, Happening};
use crate::Time;
use crate::layout::NodeId;
use crate::wiring::{BarrierOrder, Boom, Controls, Report};

/// How long the winch takes, and the emergency crank.
const WINCH: Duration = Duration::from_secs(10);
const CRANK: Duration = Duration::from_secs(20);
/// A keeper closes for a train that is coming and no further away than this, in millimetres.
const WARNING: i64 = 1_200_000;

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
                return train.speed > 0 || (train.service.is_some() && train.call != Call::Empty);
            }
            distance += nodes[id].length;
            let is_held = self.signal_for(train, id).is_some_and(|it| !controls.signals[it].aspect.is_clear());
            if distance > WARNING || (is_held && train.speed == 0 && train.order_to_pass != Some(id)) {
                break;
            }
        }
        false
    }

    /// The head of a train has reached a node.
    pub(super) fn cross_road(&mut self, index: usize, from: NodeId, next: NodeId) {
        let (nodes, barriers) = (&self.layout.nodes, &self.layout.frame.barriers);
        let is_open = |state: &Barrier| !state.down || state.arrives.is_some();
        let mut here = barriers.iter().zip(&self.barriers).filter(|(barrier, _)| barrier.column == nodes[next].tile.x);
        if nodes[from].tile.x != nodes[next].tile.x
            && let Some((barrier, _)) = here.find(|(_, state)| is_open(state))
        {
            self.tell(index, Happening::Accident(Accident::OpenCrossing(barrier.switch)));
        }
    }
}
