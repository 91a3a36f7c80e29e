//! Getting a train past a signal that a fault keeps at stop (Z 9/69 §13, §25.2, §26, §46, §56).
//!
//! The mildest means that works is taken:
//!
//! 1. A *bypass* key sets one condition aside, such as the block or a track circuit, and the signal then clears.
//! 2. The *auxiliary signal* lets the train pass a signal that cannot clear, on sight.
//! 3. An order by telephone does the same without any signal.
//!
//! Whatever a means sets aside is first made sure of in another way.

use crate::layout::{GroupFunction, KeyId, Lie, PointsId, RouteId, RouteStart, SignalId};
use crate::railway::indications::Detection;
use crate::simulation::signaller::action::Action;
use crate::simulation::signaller::work::Work;
use crate::simulation::signaller::work::held::HeldTrain;
use crate::simulation::signaller::work::lines::ExitSignal;
use crate::simulation::signaller::work::procedure::{DONE, StepOutcome, WAIT, act, act_if_any};

/// Z 9/69 §56.9 d: the speed over the points of a junction on the line.
const KMH_THROUGH_JUNCTION: u16 = 40;

impl Work<'_> {
    pub(super) fn work_round_at_desk(&mut self, held: HeldTrain<'_>) -> StepOutcome {
        self.await_barriers(held.route)?;
        let route = &self.layout.routes[held.route];
        if let Some(line) = route.exit_line
            && !held.duty.has_entered(self.layout, held.route)
        {
            self.reset_line(line)?;
        }
        self.throw_points_singly(held)?;

        match held.stop_signal {
            // A bypass or the auxiliary signal would not tell the driver of the vehicles that the train is to join.
            _ if self.leads_to_rake(held.duty, held.route) => self.open_dwarfs(held)?,
            RouteStart::Signal(signal) if route.start_signal() == Some(signal) && !held.has_overrun => {
                self.key_in_number(held)?;
                self.clear_with_bypass(held, signal)?;
                self.open_dwarfs(held)?;
                self.light_auxiliary(held, signal)?;
            }
            // The train is past the signal already, or is held by a dwarf.
            _ => self.open_dwarfs(held)?,
        }
        self.guard_junction(held)?;
        self.order_past(held)
    }

    /// §20.7: the neighbour needs the train's number, even where no train route asks for it.
    fn key_in_number(&self, held: HeldTrain<'_>) -> StepOutcome {
        match self.missing_number(held.train, held.route) {
            Some(number) if self.interlocking.equipment().has_power() => act(vec![number]),
            _ => DONE,
        }
    }

    /// Puts the route's points right one by one. Those whose track circuit has failed are first seen clear (§13).
    fn throw_points_singly(&mut self, held: HeldTrain<'_>) -> StepOutcome {
        let view = self.view;
        let needs = self.points_from_head_on(held);
        for &(points, lie) in &needs {
            if self.interlocking.lie_of(points) == lie {
                continue;
            }
            let false_locks = view.false_locks_of(points);
            let function = if false_locks.is_empty() { GroupFunction::Steering } else { GroupFunction::PointsBypass };
            if let Some(keys) = view.press_with(function, points)
                && view.rehearse(&keys).lie_of(points) == lie
            {
                self.check_sections(&false_locks)?;
                return act(keys);
            }
        }

        let is_unsettled = needs.iter().any(|&(points, lie)| {
            self.interlocking.detection(points) == Detection::Moving || self.is_kept_wrong(held.route, points, lie)
        });
        if is_unsettled { WAIT } else { DONE }
    }

    /// The points of the route and of its flanks, from the section of the train's head on.
    fn points_from_head_on(&self, held: HeldTrain<'_>) -> Vec<(PointsId, Lie)> {
        let steps = &self.layout.routes[held.route].steps;
        let head_section = held.duty.movement.section_at(self.layout, held.duty.head);
        let first = steps.iter().position(|step| step.section == head_section).unwrap_or(0);
        steps[first..].iter().flat_map(|step| step.locked_points()).collect()
    }

    /// Whether points on a route's path lie wrong, and another route or a person keeps them so.
    fn is_kept_wrong(&self, route: RouteId, points: PointsId, lie: Lie) -> bool {
        let interlocking = self.interlocking;
        let is_on_path = self.layout.routes[route].points().any(|(own, _)| own == points);
        if !is_on_path || interlocking.lie_of(points) == lie {
            return false;
        }
        let is_secured_by_person = interlocking.is_secured(points) && !self.notes.has_secured(points);
        is_secured_by_person || interlocking.is_held_by_route(points)
    }

    /// The block is bypassed after the neighbour's word, and the track circuits after a track check.
    fn clear_with_bypass(&mut self, held: HeldTrain<'_>, signal: SignalId) -> StepOutcome {
        // The ordinary keys may do by now.
        let ordinary = self.ordinary_keys(held.route);
        if self.view.would_open(held.stop_signal, &ordinary) {
            return act(ordinary);
        }

        let block_bypass = self.needed_block_bypass(held.route);
        let track_bypass = self.layout.group_key(GroupFunction::TrackBypass, signal);
        let mut actions = if let Some(keys) = block_bypass.and_then(|key| self.keys_with_bypass(held, signal, key)) {
            self.get_word_for(held.train, held.route)?;
            keys
        } else if let Some(keys) = track_bypass.and_then(|key| self.keys_with_bypass(held, signal, key)) {
            self.check_route(held.train, held.route)?;
            keys
        } else {
            return DONE;
        };

        self.guard_junction(held)?;
        actions.extend(self.ring_line_bell(held.train, held.route, ExitSignal::Clear));
        act(actions)
    }

    /// The key that bypasses a route's block, where that block is troubled.
    fn needed_block_bypass(&self, id: RouteId) -> Option<KeyId> {
        let route = &self.layout.routes[id];
        if self.view.has_troubled_block(route) { self.layout.block_bypass_key(route) } else { None }
    }

    /// The keys that clear a signal with a bypass. The destination key is added only where it takes that.
    fn keys_with_bypass(&self, held: HeldTrain<'_>, signal: SignalId, bypass: KeyId) -> Option<Vec<Action>> {
        let start = self.layout.signals[signal].key?;
        if let Some(actions) = self.press_if_it_opens(held.stop_signal, &[start, bypass]) {
            return Some(actions);
        }
        let destination = self.layout.end_key(&self.layout.routes[held.route])?;
        self.press_if_it_opens(held.stop_signal, &[start, bypass, destination])
    }

    fn press_if_it_opens(&self, stop_signal: RouteStart, keys: &[KeyId]) -> Option<Vec<Action>> {
        let actions = self.view.press(keys);
        if self.view.would_open(stop_signal, &actions) { Some(actions) } else { None }
    }

    /// §56.9: the points of a junction on the line are secured, and taken slowly.
    fn guard_junction(&mut self, held: HeldTrain<'_>) -> StepOutcome {
        let HeldTrain { train, duty, route, .. } = held;
        if !self.layout.leads_over_line_junction(&self.layout.routes[route]) {
            return DONE;
        }
        let ahead: Vec<PointsId> = duty.points_ahead_in(self.layout, route).iter().map(|need| need.points).collect();
        self.secure(train, &ahead)?;

        match self.notes.slowed.get(&train.id) {
            Some(slowed_for) if ahead.iter().all(|points| slowed_for.contains(points)) => DONE,
            _ => act(vec![self.speed_order(train, KMH_THROUGH_JUNCTION, ahead)]),
        }
    }

    /// §26.1: shunting routes lock the way in place of the train route, and open the dwarfs along it.
    fn open_dwarfs(&self, held: HeldTrain<'_>) -> StepOutcome {
        let layout = self.layout;
        let route = &layout.routes[held.route];
        let legs = if route.is_train_route() { route.legs.as_slice() } else { std::slice::from_ref(&held.route) };

        let mut presses = Vec::new();
        for &leg in self.legs_up_to_rake(held.duty, legs).iter().rev() {
            let dwarf = layout.routes[leg].start;
            if held.duty.has_entered(layout, leg) || self.view.is_open(dwarf) {
                continue;
            }
            let keys = self.ordinary_keys(leg);
            // A leg is worth setting for its locks, even where its dwarf has failed.
            let would_be_set = !self.interlocking.awaits_train(leg) && self.view.rehearse(&keys).awaits_train(leg);
            if would_be_set || self.view.would_open(dwarf, &keys) {
                presses.extend(keys);
            }
        }
        act_if_any(presses)
    }

    fn light_auxiliary(&mut self, held: HeldTrain<'_>, signal: SignalId) -> StepOutcome {
        let Some(start) = self.layout.signals[signal].key else { return DONE };
        let Some(auxiliary) = self.layout.group_key(GroupFunction::Auxiliary, signal) else { return DONE };

        let with_block_bypass = || {
            let bypass = self.needed_block_bypass(held.route)?;
            self.press_if_it_opens(held.stop_signal, &[start, bypass, auxiliary])
        };
        let Some(mut actions) =
            self.press_if_it_opens(held.stop_signal, &[start, auxiliary]).or_else(with_block_bypass)
        else {
            return self.fetch_direction(held);
        };

        self.check_route(held.train, held.route)?;
        if self.view.has_troubled_block(&self.layout.routes[held.route]) {
            self.get_word_for(held.train, held.route)?;
        }
        self.guard_junction(held)?;
        actions.extend(self.ring_line_bell(held.train, held.route, ExitSignal::AtStop));
        act(actions)
    }

    /// §26.2: the auxiliary signal of an exit does not ask for the line's direction by itself.
    fn fetch_direction(&self, held: HeldTrain<'_>) -> StepOutcome {
        let is_exit = self.layout.routes[held.route].exit_line.is_some();
        if !is_exit {
            return DONE;
        }
        for line in held.duty.movement.lines(self.layout) {
            if let Some(keys) = self.view.press_with(GroupFunction::RequestDirection, line)
                && self.view.rehearse(&keys).flow_of(line) != self.interlocking.flow_of(line)
            {
                return act(keys);
            }
        }
        DONE
    }
}
