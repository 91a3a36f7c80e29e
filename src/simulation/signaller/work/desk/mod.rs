//! The keys for a movement at a desk.
//!
//! Two keys set a route, and the desk then does the rest: it throws the points, clears the signal, and releases the
//! route behind the train.
//!
//! | file | holds |
//! | --- | --- |
//! | this one | the steps for one train |
//! | [`routes`] | setting its routes in the ordinary way |
//! | [`emergency`] | getting it past a signal that a fault keeps at stop |
//! | [`tidy`] | taking back the routes that no train needs |

mod emergency;
mod routes;
mod tidy;

use super::Work;
use super::procedure::{DONE, StepOutcome, WAIT, act, tell};
use crate::layout::GroupFunction;
use crate::railway::field::{Doing, Instruction, TrainView};
use crate::simulation::signaller::duty::Duty;

impl Work<'_> {
    pub(super) fn serve_at_desk(&mut self, train: &TrainView, duty: &Duty) -> StepOutcome {
        self.set_routes(train, duty)?;
        self.signal_to_rake(duty)?;
        if let Some(held) = self.held(train, duty) {
            return self.work_round_at_desk(held);
        }
        // A driver cannot see a stop signal that the train stands astride, so no order is given until that is open.
        if self.closed_stop_signal_astride(duty).is_some() {
            return WAIT;
        }
        self.start_shunting(train, duty)?;
        self.give_departure(train)
    }

    /// Sets a shunting movement off. One that already shunts the right way goes by itself when the dwarf ahead opens.
    fn start_shunting(&self, train: &TrainView, duty: &Duty) -> StepOutcome {
        let movement = &duty.movement;
        if !movement.is_shunting() || duty.has_started {
            return DONE;
        }
        let is_under_way = train.is_shunting && train.direction == movement.direction && train.doing != Doing::Standing;
        if is_under_way && !movement.begins_astride(self.layout) {
            return DONE;
        }
        tell(train, Instruction::Shunt(movement.direction))
    }

    /// Lights the departure signal. Where none can be lit for the train, it gets the order by word of mouth.
    fn give_departure(&self, train: &TrainView) -> StepOutcome {
        let Doing::WaitingForDeparture(signal) = train.doing else { return DONE };
        match self.view.press_with(GroupFunction::Depart, signal) {
            Some(keys) if self.view.rehearse(&keys).controls().signals[signal].departure => act(keys),
            _ => tell(train, Instruction::Dispatch),
        }
    }
}
