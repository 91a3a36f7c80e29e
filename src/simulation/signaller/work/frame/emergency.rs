//! Working round a fault at a frame (DV 899 §29, §31; DV 665b §38, §51).
//!
//! An *override* is a sealed key that sets aside the lock of one control, for one operation. Where there is none, or it
//! does not help, the train gets an order to pass.

use crate::layout::{ControlKind, FrameMove, KeyId, LineId, RouteId, SectionId};
use crate::railway::indications::Detection;
use crate::simulation::signaller::action::Action;
use crate::simulation::signaller::duty::Duty;
use crate::simulation::signaller::work::Work;
use crate::simulation::signaller::work::held::HeldTrain;
use crate::simulation::signaller::work::procedure::{DONE, StepOutcome, WAIT, act};

impl Work<'_> {
    /// A points lever that a failed track circuit locks is freed once its points have been seen clear.
    pub(super) fn throw_with_override(&mut self, duty: &Duty) -> StepOutcome {
        let view = self.view;
        for next in self.moves_for(duty) {
            let FrameMove::Put { key: lever, reversed: to_be_reversed } = next else { continue };
            let Some(&points) = self.points_of(next).first() else { continue };
            let false_locks = view.false_locks_of(points);
            let is_rightly_locked = self.layout.sections_locking(lever).any(|section| view.has_vehicles(section));
            if false_locks.is_empty() || is_rightly_locked {
                continue;
            }

            let Some(mut actions) = self.press_override(lever) else { continue };
            actions.push(Action::Turn(lever));
            if view.rehearse(&actions).is_reversed(lever) == to_be_reversed {
                self.check_sections(&false_locks)?;
                return act(actions);
            }
        }
        DONE
    }

    pub(super) fn work_round_at_frame(&mut self, held: HeldTrain<'_>) -> StepOutcome {
        if self.may_yet_clear(held) {
            return WAIT;
        }
        if !held.has_overrun && !self.leads_to_rake(held.duty, held.route) {
            // An inner exit signal clears only once the outer one has.
            if let Some(outer) = self.view.outer_exit(&held.duty.movement, held.route) {
                self.clear_with_override(held, outer)?;
            }
            self.clear_with_override(held, held.route)?;
        }
        self.order_past(held)
    }

    /// Whether the ordinary levers have not yet done all that they can for a train.
    fn may_yet_clear(&self, held: HeldTrain<'_>) -> bool {
        let is_running = |points| self.interlocking.detection(points) == Detection::Moving;
        let will_be_set_again = !held.has_overrun
            && (self.interlocking.can_clear_again_at_frame(held.route)
                || self.is_used_without_train(held.duty, held.route));
        will_be_set_again || self.can_move_for(held.duty) || self.layout.points.indices().any(is_running)
    }

    /// The override of a crank sets track circuits aside, and that of a route switch the block.
    fn clear_with_override(&mut self, held: HeldTrain<'_>, id: RouteId) -> StepOutcome {
        let view = self.view;
        let route = &self.layout.routes[id];
        let Some(actions) = self.clear_again_under_override(id) else { return DONE };
        if view.is_open(route.start) || !view.hinders_route(id) || !view.would_open(route.start, &actions) {
            return DONE;
        }

        if route.exit_line.is_some_and(|line| view.is_line_troubled(line)) {
            self.get_word_for(held.train, id)?;
        } else {
            self.check_route(held.train, id)?;
        }
        act(actions)
    }

    /// The actions that work the last control of a route anew, under its override. None where it has no override.
    fn clear_again_under_override(&self, route: RouteId) -> Option<Vec<Action>> {
        let layout = self.layout;
        let lever = layout.lever_of_route(route)?;
        let control = layout.chain_to_crank(lever).pop().unwrap_or(lever);

        let mut actions = Vec::new();
        if self.interlocking.is_reversed(control) {
            actions.push(Action::Turn(control));
        }
        actions.extend(self.press_override(control)?);
        if let Some(signal) = layout.routes[route].start_signal()
            && let Some(crank_lock) = layout.control_for(ControlKind::CrankLock, signal)
        {
            actions.push(Action::Press(vec![crank_lock]));
        }
        actions.push(Action::Turn(control));
        Some(actions)
    }

    /// An *end field* gives a line back to the neighbour, once a train that has come in has freed it at a contact.
    /// Where that contact has failed, the field is freed by its override as soon as the train is wholly in.
    pub(super) fn free_end_field(&self, field: KeyId) -> Option<Vec<Action>> {
        let view = self.view;
        let line: LineId = self.layout.target_of(field)?;
        let contacts = &self.layout.frame.controls[&field].sections;
        let has_failed = contacts.iter().any(|section| view.is_falsely_occupied(*section));
        if !has_failed || !view.is_known_clear(line) || self.is_train_running_in(line, contacts) {
            return None;
        }

        let mut actions = self.press_override(field)?;
        actions.push(Action::Press(vec![field]));
        let frees_line =
            !self.interlocking.controls().may_send[line] && view.rehearse(&actions).controls().may_send[line];
        if frees_line { Some(actions) } else { None }
    }

    /// Whether a train that is heading away from a line has yet to clear its contacts.
    fn is_train_running_in(&self, line: LineId, contacts: &[SectionId]) -> bool {
        let outward = self.layout.lines[line].outward;
        let mut inward = self.duties.iter().filter(|duty| duty.has_started && duty.movement.direction != outward);
        inward.any(|duty| {
            let reserved = duty.reserves(self.layout);
            contacts.iter().any(|section| reserved.has_section(*section))
        })
    }

    fn press_override(&self, control: KeyId) -> Option<Vec<Action>> {
        let key = self.layout.control_for(ControlKind::Override, control)?;
        Some(self.view.press(&[key]))
    }
}
