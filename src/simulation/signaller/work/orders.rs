//! What drivers are told: to change ends, to shunt, and to pass a signal at stop.

use super::Work;
use super::held::HeldTrain;
use super::lines::ExitSignal;
use super::procedure::{DONE, StepOutcome, act, act_if_any, tell};
use crate::layout::{PointsId, RouteStart, SignalKind};
use crate::railway::field::{Doing, Instruction, TrainView};
use crate::simulation::signaller::action::Action;
use crate::simulation::signaller::duty::Duty;
use crate::simulation::signaller::plan::{Movement, MovementKind};

/// Before a movement under main signals, a standing train changes ends where it must, and stops being a shunt.
///
/// A train that has overrun a signal and then changes ends has that signal behind it. It needs no order to pass, and is
/// only dispatched.
pub(super) fn make_train_of(train: &TrainView, duty: &Duty) -> StepOutcome {
    if duty.movement.is_shunting() || train.kmh > 0 {
        return DONE;
    }
    let mut orders = Vec::new();
    let must_reverse = train.direction != duty.movement.direction;
    if must_reverse {
        orders.push(Action::tell(train, Instruction::Reverse));
    }
    let has_overrun = matches!(train.doing, Doing::Overran(_));
    if train.is_shunting || (must_reverse && has_overrun) {
        orders.push(Action::tell(train, Instruction::Dispatch));
    }
    act_if_any(orders)
}

impl Work<'_> {
    /// The last resort: the driver is ordered past, over points that are secured and track that has been seen clear.
    pub(super) fn order_past(&mut self, held: HeldTrain<'_>) -> StepOutcome {
        let HeldTrain { train, duty, route, .. } = held;
        let layout = self.layout;
        let needs = duty.points_ahead_in(layout, route);
        self.wedge(train, &needs)?;

        // The points of a junction on the line are secured even where a route holds them.
        let mut to_secure: Vec<PointsId> = needs.iter().map(|need| need.points).collect();
        if !layout.leads_over_line_junction(&layout.routes[route]) {
            to_secure.retain(|points| !self.interlocking.is_held_by_route(*points));
        }
        self.secure(train, &to_secure)?;

        if layout.routes[route].is_train_route() {
            self.check_route(train, route)?;
            if !duty.has_entered(layout, route) {
                self.get_word_for(train, route)?;
            }
        }

        self.order_over_failed_crossings(held)?;

        let is_shunt_to_start = duty.movement.is_shunting() && duty.waits_astride(layout);
        let instruction =
            if is_shunt_to_start { Instruction::Shunt(duty.movement.direction) } else { Instruction::Pass };
        let mut actions = self.ring_line_bell(train, route, ExitSignal::AtStop);
        actions.push(Action::tell(train, instruction));
        act(actions)
    }

    /// A train that has overrun a main signal outside its duty draws up to the next one, if only plain track lies
    /// between. Otherwise it waits until the points before it are part of a duty.
    pub(super) fn draw_up_after_overrun(&self, train: &TrainView) -> StepOutcome {
        let layout = self.layout;
        let Doing::Overran(signal) = train.doing else { return DONE };
        let is_in_duty =
            self.duties.of(train).is_some_and(|duty| duty.route_at(layout, RouteStart::Signal(signal)).is_some());
        if is_in_duty || layout.signals[signal].kind == SignalKind::Block {
            return DONE;
        }

        let at_rest = Movement::starting_at(&self.view.stand_of(train), MovementKind::Train);
        let is_on_plain_track = at_rest.drawn_up(layout).is_some();
        if is_on_plain_track { tell(train, Instruction::Pass) } else { DONE }
    }
}
