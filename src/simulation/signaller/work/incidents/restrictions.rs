//! Speed orders for temporary restrictions: given in time to brake, and lifted behind the place.

use crate::layout::NodeId;
use crate::railway::field::{Instruction, RESTRICTED_KMH, TrainView};
use crate::simulation::signaller::action::Action;
use crate::simulation::signaller::view::{is_halted, service_of};
use crate::simulation::signaller::work::Work;
use crate::simulation::signaller::work::procedure::{StepOutcome, act_if_any};

/// A train gets its order this many millimetres before the place. That is enough to brake from 125 km/h.
const NOTICE: i64 = 1_300_000;

impl Work<'_> {
    pub(super) fn give_speed_orders(&mut self) -> StepOutcome {
        let view = self.view;
        let mut actions = Vec::new();
        self.notes.incidents.slowed.retain(|id| view.train(id).is_some_and(|train| train.ordered_kmh.is_some()));

        for train in view.trains.iter().filter(|train| view.offer_of(train).is_none()) {
            if service_of(train).is_none() || train.is_shunting {
                continue;
            }
            if !self.is_near_restriction(train) {
                actions.extend(self.lift_order_for_restriction(train));
            } else if train.ordered_kmh.is_none_or(|kmh| kmh > RESTRICTED_KMH) {
                self.notes.incidents.slowed.insert(train.id.clone());
                actions.push(Action::tell(train, Instruction::Slow(RESTRICTED_KMH)));
            }
        }
        act_if_any(actions)
    }

    /// Dispatching lifts the order. It would also start a train that stands, and lift an order for wedged points.
    fn lift_order_for_restriction(&mut self, train: &TrainView) -> Option<Action> {
        let can_be_lifted = train.kmh > 0 && !is_halted(train) && !self.notes.slowed.contains_key(&train.id);
        let is_lifted = can_be_lifted && self.notes.incidents.slowed.remove(&train.id);
        is_lifted.then(|| Action::tell(train, Instruction::Dispatch))
    }

    /// Whether a train is on a section under a restriction, or is about to run there.
    pub(in crate::simulation::signaller::work) fn is_near_restriction(&self, train: &TrainView) -> bool {
        let layout = self.layout;
        if self.view.incidents.restrictions.is_empty() {
            return false;
        }
        let is_restricted = |node: &NodeId| self.view.incidents.restriction_on(layout.nodes[*node].section).is_some();
        if train.nodes.iter().any(is_restricted) {
            return true;
        }
        let mut distance = 0;
        for node in self.way_intended_for(train).iter().skip(1) {
            if distance > NOTICE {
                return false;
            }
            if is_restricted(node) {
                return true;
            }
            distance += layout.nodes[*node].length;
        }
        false
    }

    /// The nodes from a train's head on: what it has been promised and the line beyond, or else what is open to it.
    fn way_intended_for(&self, train: &TrainView) -> Vec<NodeId> {
        let Some(duty) = self.duties.of(train) else { return self.view.open_way_of(train) };
        let layout = self.layout;
        let movement = &duty.movement;
        let mut way = movement.nodes[duty.head..].to_vec();
        if movement.lines(layout).next().is_some() {
            let lie_of = |points| self.view.lie_of_blades(points);
            way.extend(layout.nodes_from(movement.end(), movement.direction, lie_of).skip(1));
        }
        way
    }
}
