//! Working round a fault at a frame: the sealed overrides where there is one, and otherwise an order
//! (DV 899 §29, §31; DV 665b §38, §51).

use crate::layout::{ControlKind, KeyId, LineId, Move, RouteId, SectionId};
use crate::railway::indications::Detection;
use crate::simulation::signaller::Action;
use crate::simulation::signaller::duty::Duty;
use crate::simulation::signaller::work::{DONE, Held, Step, WAIT, Work, act};

impl Work<'_> {
    /// A points lever that a failed track circuit locks is freed once its points have been seen clear.
    pub(super) fn throw_with_override(&mut self, duty: &Duty) -> Step {
        let view = self.view;
        for step in self.moves_for(duty) {
            let Move::Put(lever, reverse) = step else { continue };
            let Some(points) = self.points_of(step).first().copied() else { continue };
            let doubtful = view.false_locks_of(points);
            let is_vacant = self.layout.sections_locking(lever).all(|section| !view.has_vehicles(section));
            let Some(mut keys) = self.press_override(lever).filter(|_| is_vacant && !doubtful.is_empty()) else {
                continue;
            };
            keys.push(Action::Turn(lever));
            if view.rehearse(&keys).is_reversed(lever) == reverse {
                self.check_track(&doubtful, None)?;
                return act(keys);
            }
        }
        DONE
    }

    fn press_override(&self, control: KeyId) -> Option<Vec<Action>> {
        self.layout.control_for(ControlKind::Override, control).map(|key| self.view.press(&[key]))
    }

    pub(super) fn work_round_at_frame(&mut self, held: Held<'_>) -> Step {
        let desk = self.view.desk;
        let is_running = |points| desk.detection(points) == Detection::Moving;
        let can_be_set_again = !held.has_overrun && self.is_worth_setting_again(held.duty, held.route);
        if self.can_move_for(held.duty) || can_be_set_again || self.layout.points.indices().any(is_running) {
            return WAIT;
        }
        if !held.has_overrun {
            for route in self.view.outer_exit(&held.duty.movement, held.route).into_iter().chain([held.route]) {
                self.clear_with_override(held, route)?;
            }
        }
        self.order_past(held)
    }

    /// The override of a crank sets track circuits aside, and that of a route switch the block.
    fn clear_with_override(&mut self, held: Held<'_>, id: RouteId) -> Step {
        let layout = self.layout;
        let route = &layout.routes[id];
        let Some(lever) = layout.lever_of_route(id) else { return DONE };
        let control = layout.chain_to_crank(lever).pop().unwrap_or(lever);
        let Some(pressed) = self.press_override(control) else { return DONE };
        let put_back = self.view.desk.is_reversed(control).then_some(Action::Turn(control));
        let lock = route.signal().and_then(|signal| layout.control_for(ControlKind::CrankLock, signal));
        let mut keys: Vec<Action> = put_back.into_iter().chain(pressed).collect();
        keys.extend(lock.map(|key| Action::Press(vec![key])));
        keys.push(Action::Turn(control));
        if self.view.is_open(route.start) || !self.view.hinders_route(id) || !self.opens(route.start, &keys) {
            return DONE;
        }
        if route.line.is_some_and(|line| self.view.is_line_troubled(line)) {
            self.get_word_for(held.train, id)?;
        } else {
            self.check_route(held.train, id)?;
        }
        act(keys)
    }

    /// An end field whose release contact has failed is freed by hand, once its train is wholly in.
    pub(in crate::simulation::signaller) fn free_end_fields(&mut self) -> Step {
        let layout = self.layout;
        let view = self.view;
        for field in layout.frame.all(ControlKind::EndField) {
            let contacts: &[SectionId] = &layout.frame.controls[&field].sections;
            let Some(line) = layout.target_of::<LineId>(field).filter(|line| view.is_line_empty(*line)) else {
                continue;
            };
            let has_failed = contacts.iter().any(|section| view.is_falsely_occupied(*section));
            let Some(mut keys) = self.press_override(field).filter(|_| has_failed) else { continue };
            keys.push(Action::Press(vec![field]));
            let is_running_in = self.duties.iter().any(|duty| {
                duty.movement.direction != layout.lines[line].outward
                    && contacts.iter().any(|section| duty.reserves(layout).has_section(*section))
                    && duty.has_started
            });
            let frees = || view.rehearse(&keys).controls().may_send[line];
            if !is_running_in && !view.desk.controls().may_send[line] && frees() {
                return act(keys);
            }
        }
        DONE
    }
}
