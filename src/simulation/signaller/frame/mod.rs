//! The levers for a movement at a frame. Each post that no person has taken makes one move at a time.
//!
//! The post with the release keys chooses routes by the trains, and the boxes set whatever has been released. So
//! any of them can work with a person at the others.

mod emergency;
mod tidy;

use super::duty::Duty;
use super::work::{DONE, Step, WAIT, Work, act};
use super::{Action, Decision};
use crate::layout::{ControlKind, Flow, KeyId, Move, PointsId, RouteId};
use crate::railway::field::{Doing, Instruction, Order, TrainView};
use crate::railway::indications::Lamp;

impl<'a> Work<'a> {
    /// The orders and emergency keys for one train. Its ordinary levers are worked together with all others.
    pub fn serve_at_frame(&mut self, train: &'a TrainView, duty: &'a Duty) -> Step {
        let has_a_person = self.layout.frame.all(ControlKind::Staff).any(|key| self.view.desk.is_reversed(key));
        if has_a_person {
            return DONE;
        }
        self.throw_with_override(duty)?;
        if duty.movement.is_shunting {
            return self.shunt_by_levers(train, duty);
        } else if let Some(held) = self.held(train, duty) {
            return self.work_round_at_frame(held);
        }
        let is_beyond_keys = matches!(train.doing, Doing::WaitingForDeparture(_)) && self.departure(train).is_none();
        if is_beyond_keys { act(vec![Action::tell(train, Instruction::Dispatch)]) } else { DONE }
    }

    /// The movement starts once all its points lie right, and is called on past each Vorrücksignal on its way.
    fn shunt_by_levers(&mut self, train: &TrainView, duty: &Duty) -> Step {
        if !duty.has_started {
            let needs = self.points_ahead(duty, None);
            let desk = self.view.desk;
            let mut astray = needs.iter().filter(|need| desk.detected(need.points) != Some(need.lie));
            if self.can_move_for(duty) || !astray.all(|need| self.view.hinders_points(need.points, need.lie)) {
                return WAIT;
            }
            self.wedge(train, &needs)?;
            let is_at_dwarf = matches!(train.doing, Doing::AtDwarf(_)) && train.direction == duty.movement.direction;
            if !is_at_dwarf {
                return act(vec![Action::tell(train, Instruction::Shunt(duty.movement.direction))]);
            }
        }
        let Doing::AtDwarf(dwarf) = train.doing else { return DONE };
        let has_failed = self.view.desk.dwarf_defect(dwarf).is_some() || !self.view.desk.equipment().has_power();
        let has_overrun = duty.is_beyond(self.layout, dwarf);
        match self.layout.control_for(ControlKind::Advance, dwarf) {
            _ if has_overrun => act(vec![Action::tell(train, Instruction::Shunt(duty.movement.direction))]),
            _ if has_failed && !train.may_pass() => act(vec![Action::tell(train, Instruction::Pass)]),
            Some(key) if self.view.desk.accepts(key) => act(vec![Action::Press(vec![key])]),
            _ => WAIT,
        }
    }

    pub fn work_levers(&self) -> Decision {
        let mut moves = Vec::new();
        let mut served = None;
        for train in &self.view.trains {
            if let Some(key) = self.departure(train) {
                served = served.or(Some(&train.id));
                moves.push(Move::Press(key));
            }
        }
        moves.extend(self.put_back());
        for duty in self.duties.iter() {
            let own = self.moves_for(duty);
            served = served.or((!own.is_empty()).then_some(&duty.train));
            moves.extend(own);
        }
        for route in self.view.desk.released_routes().filter(|route| self.is_released_by_a_person(*route)) {
            moves.extend(self.moves_for_route(route));
        }
        moves.extend(self.routine());
        Decision { actions: self.one_for_each_post(moves), train: served.cloned() }
    }

    fn is_released_by_a_person(&self, route: RouteId) -> bool {
        self.layout.control_for(ControlKind::Release, route).is_some_and(|key| self.view.desk.is_staffed(key))
    }

    /// The first of the moves that each post can make.
    fn one_for_each_post(&self, candidates: Vec<Move>) -> Vec<Action> {
        let mut busy = Vec::new();
        let mut actions = Vec::new();
        for step in candidates {
            let (key, action) = match step {
                Move::Throw(points, _) if actions.is_empty() && self.can_make(step) => {
                    return vec![Action::Order(Order::Throw(points))];
                }
                Move::Throw(..) => continue,
                Move::Press(key) => (key, Action::Press(vec![key])),
                Move::Put(key, _) => (key, Action::Turn(key)),
            };
            let post = &self.layout.frame.controls[&key].seat;
            if !self.view.desk.is_staffed(key) && !busy.contains(&post) && self.can_make(step) {
                busy.push(post);
                actions.push(action);
            }
        }
        // A turn takes no time, so those come first, while the frame is still as it was seen.
        actions.sort_by_key(|action| matches!(action, Action::Press(_)));
        actions
    }

    fn can_make(&self, step: Move) -> bool {
        match step {
            Move::Press(key) | Move::Put(key, _) => self.view.desk.accepts(key),
            Move::Throw(points, _) => self.view.desk.controls().frame.loose_points.contains(&points),
        }
    }

    fn can_move_for(&self, duty: &Duty) -> bool {
        self.moves_for(duty).into_iter().any(|step| self.can_make(step))
    }

    /// DV 665b §34: the direction is chosen first, and then the departure is given.
    fn departure(&self, train: &TrainView) -> Option<KeyId> {
        let desk = self.view.desk;
        let Doing::WaitingForDeparture(signal) = train.doing else { return None };
        let keys = self.layout.departure_keys(signal, desk.controls().frame.cleared_track(signal)?)?;
        keys.into_iter().find(|key| desk.show_control(*key) == Lamp::Dark)
    }

    fn moves_for(&self, duty: &Duty) -> Vec<Move> {
        let layout = self.layout;
        let desk = self.view.desk;
        if duty.movement.is_shunting {
            let needs = self.points_ahead(duty, None).into_iter().map(|need| (need.points, need.lie));
            return self.open_moves(layout.moves_for_points(needs));
        }
        let mut moves = Vec::new();
        for route in duty.routes_ahead(layout).filter(|route| !self.is_out_of_turn(duty, *route)) {
            moves.extend(self.moves_for_route(route));
            let line = layout.routes[route].line.filter(|line| desk.flow_of(*line) == Flow::In);
            let ask = line.and_then(|line| layout.control_for(ControlKind::AskDirection, line));
            moves.extend(ask.filter(|key| desk.show_control(*key) == Lamp::Dark).map(Move::Press));
        }
        moves
    }

    /// DV 899 §21: at a mechanical frame an exit lever locks the entries to its track, so the entry comes first.
    fn is_out_of_turn(&self, duty: &Duty, id: RouteId) -> bool {
        let is_set = |route: RouteId| self.view.desk.settings().any(|(set, _)| set == route);
        let is_ahead = duty.routes_ahead(self.layout).any(|route| route == id);
        let mut before = duty.routes_ahead(self.layout).take_while(|route| *route != id);
        self.layout.frame.mechanical && is_ahead && !before.all(is_set)
    }

    fn moves_for_route(&self, id: RouteId) -> Vec<Move> {
        let recipe = self.layout.recipe(id);
        let setting = self.view.desk.settings().find(|(route, _)| *route == id);
        match setting {
            Some((_, used)) if used || recipe.last().is_some_and(|last| self.is_done(*last)) => Vec::new(),
            // Not every track has a circuit, so the signaller looks out of the window.
            _ if self.view.is_obstructed(&self.layout.routes[id]) => Vec::new(),
            _ => self.open_moves(recipe),
        }
    }

    /// What can be done next of a row of moves: all its points at once, and otherwise one step.
    fn open_moves(&self, moves: Vec<Move>) -> Vec<Move> {
        let open: Vec<Move> = moves.into_iter().filter(|step| !self.is_done(*step)).collect();
        let count = open.iter().take_while(|step| !self.points_of(**step).is_empty()).count().max(1);
        let is_vacant = |step: &Move| {
            self.points_of(*step).iter().all(|points| !self.view.has_vehicles(self.layout.points[*points].section))
        };
        let in_service = |step| match step {
            Move::Put(key, reverse) => Move::Put(self.view.desk.lever_in_service(key).unwrap_or(key), reverse),
            other => other,
        };
        open.into_iter().take(count).filter(is_vacant).map(in_service).collect()
    }

    fn is_done(&self, step: Move) -> bool {
        let desk = self.view.desk;
        match step {
            Move::Press(key) => desk.show_control(key) == Lamp::Steady,
            Move::Put(key, reverse) if self.layout.frame.controls[&key].part == ControlKind::Points => {
                desk.lever_in_service(key).is_some_and(|lever| desk.is_reversed(lever)) == reverse
            }
            Move::Put(key, _) => desk.is_reversed(key) || desk.is_switched_out(key),
            Move::Throw(points, lie) => desk.lever_lie(points) == lie,
        }
    }

    fn points_of(&self, step: Move) -> Vec<PointsId> {
        match step {
            Move::Put(key, _) | Move::Press(key) => self.layout.keys[key].targets().collect(),
            Move::Throw(points, _) => vec![points],
        }
    }

    /// Barriers, block fields, through signals and the sequence lock.
    fn routine(&self) -> Vec<Move> {
        let layout = self.layout;
        let desk = self.view.desk;
        let frame = &layout.frame;
        // The barriers go back to their keepers: closed first, and then the key.
        let barriers = frame.all(ControlKind::Barrier).chain(frame.all(ControlKind::BarrierKey));
        let mut moves: Vec<Move> =
            barriers.filter(|key| desk.is_reversed(*key)).map(|key| Move::Put(key, false)).collect();
        moves.extend(frame.all(ControlKind::EndField).chain(frame.all(ControlKind::StartField)).map(Move::Press));
        let is_awaited = |key: &KeyId| {
            let signal = layout.target_of(*key);
            desk.settings().any(|(id, used)| !used && layout.routes[id].signal() == signal)
        };
        let through = frame.all(ControlKind::Through).filter(|key| !desk.is_reversed(*key) && is_awaited(key));
        moves.extend(through.map(|key| Move::Put(key, true)));
        moves.extend(self.unmark());
        moves
    }
}
