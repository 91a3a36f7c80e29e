//! Setting the routes of a movement at a desk, in the ordinary way.

use crate::layout::{DwarfId, GroupFunction, KeyId, RouteId, RouteStart, SetBy};
use crate::railway::field::TrainView;
use crate::simulation::signaller::action::Action;
use crate::simulation::signaller::duty::Duty;
use crate::simulation::signaller::work::Work;
use crate::simulation::signaller::work::lines::ExitSignal;
use crate::simulation::signaller::work::procedure::{StepOutcome, act_if_any};

impl Work<'_> {
    /// Sets a duty's routes in running order, up to the first that cannot be had.
    pub(super) fn set_routes(&mut self, train: &TrainView, duty: &Duty) -> StepOutcome {
        let mut actions = Vec::new();
        // Shunting routes in a row are gathered, since one press may set several.
        let mut shunting_routes = Vec::new();
        for route in self.routes_to_press(duty) {
            if !self.layout.routes[route].is_train_route() {
                shunting_routes.push(route);
                continue;
            }
            actions.extend(self.keys_for_shunting(&shunting_routes));
            shunting_routes.clear();

            if let Some(number) = self.missing_number(train, route) {
                actions.push(number);
            }
            actions.extend(self.ordinary_keys(route));
            actions.extend(self.ring_line_bell(train, route, ExitSignal::Clear));
        }
        actions.extend(self.keys_for_shunting(&shunting_routes));
        act_if_any(actions)
    }

    /// The routes of a duty whose keys are to be pressed now.
    fn routes_to_press(&self, duty: &Duty) -> Vec<RouteId> {
        let interlocking = self.interlocking;
        let mut routes = Vec::new();
        for (index, route) in duty.routes_ahead(self.layout).enumerate() {
            let is_next = index == 0;
            let is_set_by_apparatus = match self.layout.routes[route].set_by {
                SetBy::Neighbour => true,
                SetBy::Following => !is_next,
                SetBy::Keys | SetBy::Consent => false,
            };
            if is_set_by_apparatus {
                continue;
            }

            let is_astride = is_next && duty.waits_astride(self.layout);
            if interlocking.awaits_train(route) {
                // The route is set, but its signal may have gone back to stop.
                if interlocking.can_clear_again(route) {
                    routes.push(route);
                }
                continue;
            }
            let is_available = interlocking.is_available(route) || (is_astride && self.view.can_clear_astride(route));
            // A track without a circuit shows clear under the vehicles that a train is to join.
            if !is_available
                || self.leads_to_rake(duty, route)
                || self.must_route_give_way(route)
                || self.view.cap_against_route(route).is_some()
            {
                break;
            }
            routes.push(route);
        }
        routes
    }

    /// As few presses as set exactly these shunting routes.
    ///
    /// The farthest comes first, so that the movement starts only once all of its way is there (Z 9/69 §22.5).
    fn keys_for_shunting(&self, routes: &[RouteId]) -> Vec<Action> {
        let mut presses = Vec::new();
        let mut rest = routes;
        while let Some(&first) = rest.first() {
            let RouteStart::Dwarf(dwarf) = self.layout.routes[first].start else { break };
            let longest = (2..=rest.len()).rev().find(|count| self.is_set_by_one_press(dwarf, &rest[..*count]));
            let (chain, later) = rest.split_at(longest.unwrap_or(1));
            if let Some(destination) = self.destination_key(chain) {
                presses.push(Action::Press(vec![self.layout.dwarfs[dwarf].key, destination]));
            }
            rest = later;
        }
        presses.reverse();
        presses
    }

    /// Whether the desk, given only the two ends of these shunting routes, would choose exactly them.
    fn is_set_by_one_press(&self, start: DwarfId, chain: &[RouteId]) -> bool {
        let Some(destination) = self.destination_key(chain) else { return false };
        self.layout.shunt_chain(start, destination, &[]).is_some_and(|chosen| chosen == chain)
    }

    fn destination_key(&self, chain: &[RouteId]) -> Option<KeyId> {
        self.layout.end_key(&self.layout.routes[*chain.last()?])
    }

    /// The press that sets a route. The list is empty where the desk has no keys for it.
    pub(super) fn ordinary_keys(&self, route: RouteId) -> Vec<Action> {
        match self.keys_of_route(route) {
            Some(keys) => vec![Action::Press(keys)],
            None => Vec::new(),
        }
    }

    fn keys_of_route(&self, id: RouteId) -> Option<Vec<KeyId>> {
        let layout = self.layout;
        let route = &layout.routes[id];
        match route.set_by {
            SetBy::Keys | SetBy::Following => Some(vec![layout.start_key(route)?, layout.end_key(route)?]),
            SetBy::Consent => Some(vec![layout.group_key(GroupFunction::Consent, id)?]),
            SetBy::Neighbour => None,
        }
    }

    /// Z 9/69 §24.5: keys in the train's number, where a route needs it in the field before its signal.
    pub(super) fn missing_number(&self, train: &TrainView, id: RouteId) -> Option<Action> {
        let route = &self.layout.routes[id];
        if !self.layout.signals[route.start_signal()?].needs_number {
            return None;
        }
        let number = train.service.as_ref()?.number_from_name();
        // The field may have a routing digit before the train's own number.
        let shown = self.interlocking.number_in(route.approach);
        let is_there = shown.is_some_and(|shown| shown.digits().ends_with(number.digits()));
        if is_there { None } else { Some(Action::Number(number, route.approach)) }
    }
}
