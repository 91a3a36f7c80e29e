//! The keys for a movement at a desk.

mod emergency;
mod tidy;

use super::Action;
use super::duty::Duty;
use super::view::is_open_at;
use super::work::{DONE, Step, WAIT, Work, act};
use crate::layout::{Apparatus, Function, RouteId, Start, Working};
use crate::railway::field::{Doing, Instruction, TrainView};
use crate::railway::indications::TrainNumber;

impl<'a> Work<'a> {
    pub fn serve_at_desk(&mut self, train: &'a TrainView, duty: &'a Duty) -> Step {
        let keys = self.keys_for_routes(train, duty);
        if !keys.is_empty() {
            return act(keys);
        }
        if let Some(held) = self.held(train, duty) {
            return self.work_round_at_desk(held);
        }
        let first = duty.movement.routes.first().map(|route| self.layout.routes[*route].start);
        if !duty.has_started
            && duty.movement.begins_astride(self.layout)
            && first.is_some_and(|it| !self.view.is_open(it))
        {
            return WAIT;
        }
        self.start_shunting(train, duty)?;
        self.give_departure(train)
    }

    /// Sets the routes in running order, up to the first that cannot be had. Shunting routes are set from their far
    /// end, so that the movement starts only once all of its way is there (Z 9/69 §22.5).
    fn keys_for_routes(&mut self, train: &TrainView, duty: &Duty) -> Vec<Action> {
        let layout = self.layout;
        let desk = self.view.desk;
        let mut actions = Vec::new();
        let mut legs = Vec::new();
        for (place, id) in duty.routes_ahead(layout).enumerate() {
            let route = &layout.routes[id];
            let is_apparatus_own =
                route.working == Working::Neighbour || (route.working == Working::Following && place > 0);
            let is_astride = place == 0 && !duty.has_started && duty.movement.begins_astride(layout);
            let can_be_set = || desk.is_available(id) || (is_astride && self.can_clear_astride(id));
            if is_apparatus_own || (desk.awaits_train(id) && !desk.can_clear_again(id)) {
                continue;
            } else if !desk.awaits_train(id) && !can_be_set() {
                break;
            } else if route.is_train() {
                actions.extend(self.keys_for_legs(&std::mem::take(&mut legs)));
                actions.extend(self.number_for(train, id));
                actions.extend(self.keys_for(id));
                actions.extend(self.line_bell(train, id, false));
            } else {
                legs.push(id);
            }
        }
        actions.extend(self.keys_for_legs(&legs));
        actions
    }

    /// Whether the desk takes the keys of a route that its train stands in already (Z 9/69 §8.6.2).
    pub fn can_clear_astride(&self, id: RouteId) -> bool {
        let desk = self.view.desk;
        self.layout.apparatus == Apparatus::Desk && (desk.awaits_train(id) || desk.is_available_astride(id))
    }

    /// As few presses as give exactly these shunting routes, the farthest first.
    fn keys_for_legs(&self, legs: &[RouteId]) -> Vec<Action> {
        let layout = self.layout;
        let mut presses = Vec::new();
        let mut rest = legs;
        while let Some(first) = rest.first().map(|leg| &layout.routes[*leg]) {
            let Start::Dwarf(from) = first.start else { break };
            let end_key = |count: usize| layout.end_key(&layout.routes[rest[count - 1]]);
            let is_one_chain = |count: &usize| {
                end_key(*count).and_then(|to| layout.shunt_chain(from, to, &[])).is_some_and(|it| it == rest[..*count])
            };
            let count = (2..=rest.len()).rev().find(is_one_chain).unwrap_or(1);
            presses.extend(end_key(count).map(|to| Action::Press(vec![layout.dwarfs[from].key, to])));
            rest = &rest[count..];
        }
        presses.reverse();
        presses
    }

    /// The ordinary keys of a route, where it has any.
    pub fn keys_for(&self, id: RouteId) -> Option<Action> {
        let route = &self.layout.routes[id];
        Some(Action::Press(match route.working {
            Working::Consent => vec![self.layout.group_key(Function::Consent, id)?],
            Working::Keys | Working::Following => vec![self.layout.start_key(route)?, self.layout.end_key(route)?],
            Working::Neighbour => return None,
        }))
    }

    /// Z 9/69 §24.5
    fn number_for(&self, train: &TrainView, id: RouteId) -> Option<Action> {
        let route = &self.layout.routes[id];
        let number = train.service.as_ref()?.own_number();
        let is_own = |shown: TrainNumber| shown.digits().ends_with(number.digits());
        let is_needed = route.signal().is_some_and(|signal| self.layout.signals[signal].needs_number);
        let is_there = self.view.desk.number_in(route.approach).is_some_and(is_own);
        (is_needed && !is_there).then_some(Action::Number(number, route.approach))
    }

    /// Where no departure signal can be lit for the train, it gets the order by word of mouth.
    fn give_departure(&self, train: &TrainView) -> Step {
        let Doing::WaitingForDeparture(signal) = train.doing else { return DONE };
        let lights = |keys: &Vec<Action>| self.view.rehearse(keys).controls().signals[signal].departure;
        let keys = self.view.press_with(Function::Depart, signal).filter(lights);
        act(keys.unwrap_or_else(|| vec![Action::tell(train, Instruction::Dispatch)]))
    }

    /// Whether these actions would open a signal or dwarf.
    pub fn opens(&self, post: Start, actions: &[Action]) -> bool {
        is_open_at(&self.view.rehearse(actions), post)
    }
}
