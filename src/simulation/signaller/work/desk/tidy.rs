//! Taking back the routes at a desk that no train needs any more (Z 9/69 §22.6, §24.3, §29).

use crate::layout::{Element, GroupFunction, RouteId};
use crate::railway::field::{Doing, TrainView};
use crate::railway::interlocking::Interlocking;
use crate::simulation::signaller::action::Action;
use crate::simulation::signaller::work::Work;

impl Work<'_> {
    pub fn tidy_desk(&self) -> Option<Vec<Action>> {
        self.take_back_unwanted_route().or_else(|| self.release_spent_route()).or_else(|| self.end_through_working())
    }

    fn take_back_unwanted_route(&self) -> Option<Vec<Action>> {
        let standing = self.interlocking.standing_routes();
        let mut unwanted = standing.filter(|route| !self.is_wanted(*route) && self.is_disposable(*route));
        unwanted.find_map(|route| self.keys_to_take_back(route))
    }

    /// Whether a route has been promised to a train, or a train is in it or running up to it.
    fn is_wanted(&self, route: RouteId) -> bool {
        let layout = self.layout;
        let interlocking = self.interlocking;
        if interlocking.is_stored(route) {
            return interlocking.is_called_automatically(route)
                || self.duties.iter().any(|duty| duty.has_route_ahead(layout, route));
        }
        self.duties.is_needed(layout, route)
            || self.view.has_movement_on(&layout.routes[route].nodes)
            || (!interlocking.is_spent(route) && self.view.is_approached(route))
    }

    /// The mildest keys that take a route away, and leave alone all routes that are wanted.
    fn keys_to_take_back(&self, route: RouteId) -> Option<Vec<Action>> {
        let before = self.interlocking;
        let wanted: Vec<RouteId> = before.standing_routes().filter(|other| self.is_wanted(*other)).collect();
        self.ways_to_take_back(route).into_iter().find(|keys| {
            let after = self.view.rehearse(keys);
            let is_taken_back = |route: RouteId| times_standing(&after, route) < times_standing(before, route);
            is_taken_back(route) && !wanted.iter().copied().any(is_taken_back)
        })
    }

    /// All the keys that might take a route away, the mildest first.
    fn ways_to_take_back(&self, id: RouteId) -> Vec<Vec<Action>> {
        let view = self.view;
        let route = &self.layout.routes[id];
        let start = Element::from(route.start);

        let mut ways = vec![
            self.layout.group_key(GroupFunction::Withdraw, id).map(|key| view.press(&[key])),
            view.press_with(GroupFunction::Release, start),
        ];
        for dwarf in route.steps.iter().filter_map(|step| step.dwarf) {
            ways.push(view.press_with(GroupFunction::Release, dwarf));
        }
        if route.is_train_route() {
            ways.push(view.press_with(GroupFunction::EmergencyRelease, start));
        }
        ways.into_iter().flatten().collect()
    }

    /// Some routes wait to be released by hand behind their train.
    fn release_spent_route(&self) -> Option<Vec<Action>> {
        self.view.press_with(GroupFunction::Release, self.interlocking.signal_of_spent_route()?)
    }

    /// Through working keeps the main routes set, and so shuts out every train that needs another.
    fn end_through_working(&self) -> Option<Vec<Action>> {
        let key = self.interlocking.turned_through_key()?;
        let is_shut_out =
            |train: &TrainView| matches!(train.doing, Doing::AtSignal(_)) && self.duties.of(train).is_none();
        if self.view.trains.iter().any(is_shut_out) { Some(vec![Action::Turn(key)]) } else { None }
    }
}

/// A route that has been set again behind its own train stands twice.
fn times_standing(interlocking: &Interlocking, route: RouteId) -> usize {
    interlocking.standing_routes().filter(|standing| *standing == route).count()
}
