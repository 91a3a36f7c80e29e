//! Getting a train past a signal that a fault keeps at stop, by the mildest means that works: a bypass, then the
//! auxiliary signal, then an order (Z 9/69 §13, §25.2, §26, §46, §56).

use crate::layout::{Function, KeyId, PointsId, RouteId, SignalId, Start};
use crate::railway::indications::Detection;
use crate::simulation::signaller::Action;
use crate::simulation::signaller::work::{DONE, Held, Step, WAIT, Work, act};

/// §56.9 d: km/h over the points of a junction on the line.
const THROUGH_JUNCTION: u16 = 40;

impl Work<'_> {
    pub(super) fn work_round_at_desk(&mut self, held: Held<'_>) -> Step {
        let route = &self.layout.routes[held.route];
        let has_entered = held.duty.has_entered(self.layout, held.route);
        if let Some(line) = route.line.filter(|_| !has_entered) {
            self.reset(line)?;
        }
        self.throw_singly(held)?;
        let signal = route.signal().filter(|signal| held.post == Start::Signal(*signal) && !held.has_overrun);
        if let Some(signal) = signal {
            self.clear_with_bypass(held, signal)?;
        }
        self.open_dwarfs(held)?;
        if let Some(signal) = signal {
            self.light_auxiliary(held, signal)?;
        }
        self.order_past(held)
    }

    /// Puts the route's points right one by one. Those whose track circuit has failed are first seen clear (§13).
    fn throw_singly(&mut self, held: Held<'_>) -> Step {
        let view = self.view;
        let head = held.duty.movement.nodes[held.duty.head];
        let route = &self.layout.routes[held.route];
        let passed = route.steps.iter().position(|step| step.section == self.layout.nodes[head].section);
        let needs = || route.steps[passed.unwrap_or(0)..].iter().flat_map(|step| step.all_points());
        for (points, lie) in needs().filter(|(points, lie)| view.desk.lie_of(*points) != *lie) {
            let doubtful = view.false_locks_of(points);
            let function = if doubtful.is_empty() { Function::Steering } else { Function::PointsBypass };
            let throws = |keys: &Vec<Action>| view.rehearse(keys).lie_of(points) == lie;
            if let Some(keys) = view.press_with(function, points).filter(throws) {
                self.check_track(&doubtful, None)?;
                return act(keys);
            }
        }
        let is_on_path = |points: PointsId| route.points().any(|(own, _)| own == points);
        let is_kept = |points| {
            view.desk.is_held_by_route(points) || (view.desk.is_secured(points) && !self.notes.has_secured(points))
        };
        let is_kept_wrong = |points, lie| is_on_path(points) && view.desk.lie_of(points) != lie && is_kept(points);
        let is_unsettled =
            |(points, lie)| view.desk.detection(points) == Detection::Moving || is_kept_wrong(points, lie);
        if needs().any(is_unsettled) { WAIT } else { DONE }
    }

    /// The block bypass after the neighbour's word, or the bypass of the track circuits after a check.
    fn clear_with_bypass(&mut self, held: Held<'_>, signal: SignalId) -> Step {
        let layout = self.layout;
        let route = &layout.routes[held.route];
        let ordinary: Vec<Action> = self.keys_for(held.route).into_iter().collect();
        if self.opens(held.post, &ordinary) {
            return act(ordinary);
        }
        let Some(start) = layout.signals[signal].key else { return DONE };
        let with = |bypass: KeyId| {
            let with_destination = layout.end_key(route).map(|end| self.view.press(&[start, bypass, end]));
            let mut ways = with_destination.into_iter().chain([self.view.press(&[start, bypass])]);
            ways.rfind(|keys| self.opens(held.post, keys))
        };
        let has_failed_block = layout.blocks_of(route).any(|line| self.view.is_line_troubled(line));
        let block = layout.block_bypass_key(route).filter(|_| has_failed_block).and_then(with);
        let track = layout.group_key(Function::TrackBypass, signal).and_then(with);
        let mut keys = match (block, track) {
            (Some(keys), _) => {
                self.get_word_for(held.train, held.route)?;
                keys
            }
            (None, Some(keys)) => {
                self.check_route(held.train, held.route)?;
                keys
            }
            (None, None) => return DONE,
        };
        self.guard_junction(held)?;
        keys.extend(self.line_bell(held.train, held.route, false));
        act(keys)
    }

    /// §56.9: the points of a junction on the line are secured, and taken slowly.
    fn guard_junction(&mut self, held: Held<'_>) -> Step {
        if !self.layout.is_in_junction(&self.layout.routes[held.route]) {
            return DONE;
        }
        let points: Vec<PointsId> = self.points_ahead(held.duty, Some(held.route)).iter().map(|it| it.points).collect();
        self.secure(held.train, points.iter().copied())?;
        let is_slowed =
            self.notes.slowed.get(&held.train.id).is_some_and(|own| points.iter().all(|it| own.contains(it)));
        if is_slowed { DONE } else { act(vec![self.slow(held.train, THROUGH_JUNCTION, points)]) }
    }

    /// Shunting routes lock the way, and open the dwarfs along it (§26.1).
    fn open_dwarfs(&self, held: Held<'_>) -> Step {
        let layout = self.layout;
        let route = &layout.routes[held.route];
        let legs = if route.is_train() { route.legs.clone() } else { vec![held.route] };
        let first_place = |leg: RouteId| held.duty.movement.place_of(layout.routes[leg].nodes[0]);
        let is_ahead = |leg| !held.duty.has_started || first_place(leg).is_some_and(|place| place > held.duty.head);
        let mut presses = Vec::new();
        for leg in legs.into_iter().rev().filter(|leg| is_ahead(*leg) && !self.view.is_open(layout.routes[*leg].start))
        {
            let keys: Vec<Action> = self.keys_for(leg).into_iter().collect();
            let after = self.view.rehearse(&keys);
            let is_newly_set = after.awaits_train(leg) && !self.view.desk.awaits_train(leg);
            if is_newly_set || self.opens(layout.routes[leg].start, &keys) {
                presses.extend(keys);
            }
        }
        if presses.is_empty() { DONE } else { act(presses) }
    }

    fn light_auxiliary(&mut self, held: Held<'_>, signal: SignalId) -> Step {
        let layout = self.layout;
        let route = &layout.routes[held.route];
        let Some((start, auxiliary)) = layout.signals[signal].key.zip(layout.group_key(Function::Auxiliary, signal))
        else {
            return DONE;
        };
        let has_failed_block = layout.blocks_of(route).any(|line| self.view.is_line_troubled(line));
        let plain = Some(self.view.press(&[start, auxiliary])).filter(|keys| self.opens(held.post, keys));
        let bypass = layout.block_bypass_key(route).filter(|_| has_failed_block);
        let bypassed = bypass.map(|bypass| self.view.press(&[start, bypass, auxiliary]));
        let Some(mut keys) = plain.or(bypassed.filter(|keys| self.opens(held.post, keys))) else {
            return self.fetch_direction(held);
        };
        self.check_route(held.train, held.route)?;
        if has_failed_block {
            self.get_word_for(held.train, held.route)?;
        }
        self.guard_junction(held)?;
        keys.extend(self.line_bell(held.train, held.route, true));
        act(keys)
    }

    /// §26.2: the auxiliary signal of an exit does not ask for the direction by itself.
    fn fetch_direction(&self, held: Held<'_>) -> Step {
        let desk = self.view.desk;
        let mut lines = held.duty.movement.lines(self.layout).filter(|_| self.layout.routes[held.route].line.is_some());
        let keys = lines.find_map(|line| {
            let turns = |keys: &Vec<Action>| self.view.rehearse(keys).flow_of(line) != desk.flow_of(line);
            self.view.press_with(Function::RequestDirection, line).filter(turns)
        });
        keys.map_or(DONE, act)
    }
}
