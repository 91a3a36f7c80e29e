//! The levers for a movement at a frame.
//!
//! A frame does nothing by itself. A route takes a row of *moves*: a release, the points levers, the route lever and
//! the signal. Behind the train each of these controls is put back, in the opposite order.
//!
//! The controls may be spread over several *posts*, such as a station office and two signal boxes. At each glance,
//! every post that no person has taken makes one move. The post with the release keys chooses routes by the trains, and
//! the boxes set whatever has been released. So any of them can work together with a person at the others.
//!
//! | file | holds |
//! | --- | --- |
//! | this one | the steps for one train that go beyond ordinary levers |
//! | [`moves`] | which moves a duty still needs |
//! | [`levers`] | gathering the moves for all trains, and making one at each post |
//! | [`emergency`] | working round faults |
//! | [`tidy`] | putting controls back |

mod emergency;
mod levers;
mod moves;
mod tidy;

use super::Work;
use super::procedure::{DONE, StepOutcome, WAIT, act, tell};
use crate::layout::{ControlKind, RouteStart};
use crate::railway::field::{Doing, Instruction, TrainView};
use crate::simulation::signaller::action::Action;
use crate::simulation::signaller::duty::Duty;
use crate::simulation::signaller::plan::PointsNeed;

impl Work<'_> {
    /// The orders and emergency keys for one train. They are left to any person who has taken a post.
    pub(super) fn serve_at_frame(&mut self, train: &TrainView, duty: &Duty) -> StepOutcome {
        let has_a_person =
            self.layout.frame.controls_of_kind(ControlKind::Staff).any(|key| self.interlocking.is_reversed(key));
        if has_a_person {
            return DONE;
        }

        self.throw_with_override(duty)?;
        if duty.movement.is_shunting() {
            self.start_shunting_by_levers(train, duty)?;
            return self.call_on_past_shunting_signal(train, duty);
        }
        if let Some(held) = self.held(train, duty) {
            return self.work_round_at_frame(held);
        }

        // Where no key can give the departure, the train gets it by word of mouth.
        let waits_for_departure = matches!(train.doing, Doing::WaitingForDeparture(_));
        if waits_for_departure && self.next_departure_key(train).is_none() {
            return tell(train, Instruction::Dispatch);
        }
        DONE
    }

    /// A shunting movement starts once all its points lie right. Those that a fault hinders are wedged.
    fn start_shunting_by_levers(&mut self, train: &TrainView, duty: &Duty) -> StepOutcome {
        if duty.has_started {
            return DONE;
        }
        let needs: Vec<PointsNeed> = duty.points_ahead(self.layout).collect();
        let is_yet_to_come =
            |need: &PointsNeed| !self.is_detected(need) && !self.view.hinders_points(need.points, need.lie);
        if self.must_shunting_give_way(duty) || self.can_move_for(duty) || needs.iter().any(is_yet_to_come) {
            return WAIT;
        }
        self.put_out_last_signal(duty)?;
        self.wedge(train, &needs)?;

        let direction = duty.movement.direction;
        let waits_at_signal = matches!(train.doing, Doing::AtDwarf(_)) && train.direction == direction;
        if waits_at_signal { DONE } else { tell(train, Instruction::Shunt(direction)) }
    }

    /// DV 665b §29: a Vorrücksignal that has been left lit would not stop a shunting movement that is to end there.
    fn put_out_last_signal(&self, duty: &Duty) -> StepOutcome {
        let layout = self.layout;
        let movement = &duty.movement;
        let Some(dwarf) = layout.nodes[movement.end()].dwarf[movement.direction] else { return DONE };
        let is_advance_signal = layout.control_for(ControlKind::Advance, dwarf).is_some();
        if !is_advance_signal || !self.view.is_open(RouteStart::Dwarf(dwarf)) {
            return DONE;
        }

        // The key puts out all of them.
        let Some(key) = layout.frame.controls_of_kind(ControlKind::AdvanceCancel).next() else { return WAIT };
        let press = Action::Press(vec![key]);
        if self.would_close_before_shunting(&press) { WAIT } else { act(vec![press]) }
    }

    /// A Vorrücksignal stops every shunting movement until its key is pressed.
    fn call_on_past_shunting_signal(&self, train: &TrainView, duty: &Duty) -> StepOutcome {
        let Doing::AtDwarf(dwarf) = train.doing else { return DONE };
        let has_overrun = duty.is_beyond(self.layout, dwarf);
        if has_overrun {
            return tell(train, Instruction::Shunt(duty.movement.direction));
        }

        let has_failed = self.interlocking.dwarf_defect(dwarf).is_some() || !self.interlocking.equipment().has_power();
        if has_failed && !train.has_order_to_pass() {
            return tell(train, Instruction::Pass);
        }
        match self.layout.control_for(ControlKind::Advance, dwarf) {
            Some(key) if self.interlocking.would_accept(key) => act(vec![Action::Press(vec![key])]),
            _ => WAIT,
        }
    }
}
