//! Level crossings at a desk. Routes work their barriers, so there is only waiting to do, and orders where they fail.

use super::Work;
use super::held::HeldTrain;
use super::procedure::{DONE, StepOutcome, WAIT, act_if_any};
use crate::layout::{LevelCrossingId, RouteId};
use crate::railway::field::{Doing, Instruction, TrainView};
use crate::railway::indications::BarrierPosition;
use crate::simulation::signaller::action::Action;

impl Work<'_> {
    /// A signal that only waits for barriers to close needs no emergency procedure.
    pub(super) fn await_barriers(&self, route: RouteId) -> StepOutcome {
        let mut crossings = self.layout.level_crossings_of(&self.layout.routes[route]);
        if crossings.any(|crossing| self.interlocking.are_barriers_closing(crossing)) { WAIT } else { DONE }
    }

    /// A driver gets his orders for the failed crossings of a route before the one that lets him into it.
    pub(super) fn order_over_failed_crossings(&self, held: HeldTrain<'_>) -> StepOutcome {
        let layout = self.layout;
        let ahead: Vec<_> = self.view.way_of(held.train).collect();
        let mut orders = Vec::new();
        for crossing in layout.level_crossings_of(&layout.routes[held.route]) {
            let is_ahead = layout.level_crossings[crossing].nodes.iter().any(|node| ahead.contains(node));
            if is_ahead && self.interlocking.barrier_position(crossing) == BarrierPosition::Lost {
                orders.extend(self.order_to_cross(held.train, crossing));
            }
        }
        act_if_any(orders)
    }

    /// The order for a train of the timetable that stands before barriers which are not going to close.
    pub(super) fn help_over_crossing(&self) -> Option<Vec<Action>> {
        let order = self.view.trains.iter().filter(|train| train.service.is_some()).find_map(|train| {
            let Doing::AtCrossing(crossing) = train.doing else { return None };
            let is_closed = self.interlocking.barrier_position(crossing) == BarrierPosition::Closed;
            if is_closed || self.interlocking.are_barriers_closing(crossing) {
                return None;
            }
            self.order_to_cross(train, crossing)
        })?;
        Some(vec![order])
    }

    /// None where the driver needs none.
    fn order_to_cross(&self, train: &TrainView, crossing: LevelCrossingId) -> Option<Action> {
        let is_needed = !self.view.incidents.lets_cross(&train.id, crossing);
        is_needed.then(|| Action::tell(train, Instruction::Cross(crossing)))
    }
}
