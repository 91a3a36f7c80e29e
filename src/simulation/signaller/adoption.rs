//! Making duties of the routes that a person or the apparatus has set for a train.

use super::View;
use super::duty::{Duties, Duty, is_at_its_call};
use super::plan::{Ending, Movement, Resources, Run, drawn_up, is_post, routes_from};
use crate::layout::{Apparatus, Route, RouteId};
use crate::railway::field::{Service, TrainView};

impl Duties {
    /// A duty of the routes that stand for a train, where any of them is not yet part of its own.
    pub fn adopt(&self, view: &View<'_>, train: &TrainView, service: &Service) -> Option<Duty> {
        let layout = view.layout;
        let stand = view.body_of(train);
        let mut movement = Movement::from(&stand, train.shunting);
        let entered = self.route_under(view, train, service).and_then(|route| movement.over(layout, route));
        let has_entered = entered.is_some();
        movement = entered.unwrap_or(movement);
        while let Some(longer) = self.over_next_route(view, train, &movement) {
            movement = longer;
        }
        let is_known = |route: &RouteId| self.of(train).is_some_and(|duty| duty.needs(layout, *route));
        // A route that locked only after the train had run through it still seems to wait for one.
        let is_at_end = Resources::under(layout, &train.nodes).has_section(layout.nodes[movement.end()].section);
        if movement.routes.iter().all(is_known) || (is_at_end && !has_entered) {
            return None;
        }
        let run = Run { layout, service, from: &stand, movement: &movement };
        let mut duty = Duty::new(train, &run)?;
        duty.has_started |= has_entered;
        if has_entered && is_at_its_call(train) && duty.ending != Ending::Gone {
            duty.ending = Ending::Stands(run.staying());
        }
        Some(duty)
    }

    /// The route that a train has run into and will go on in.
    fn route_under(&self, view: &View<'_>, train: &TrainView, service: &Service) -> Option<RouteId> {
        let layout = view.layout;
        let head = *train.nodes.last()?;
        let runs_on = service.to.and_then(|to| layout.side_of(to)) == Some(train.direction);
        let lies_ahead = |route: &Route| {
            let rest = route.nodes.iter().copied().skip_while(|node| *node != head);
            route.nodes.contains(&head) && rest.zip(view.way_of(train)).all(|(own, node)| own == node)
        };
        let is_for_it = |id: &RouteId| {
            let is_own = self.of(train).is_some_and(|duty| duty.needs(layout, *id));
            is_own || !(self.has_laid(layout, *id) || (train.shunting && layout.routes[*id].is_train()))
        };
        view.desk.entered_routes().filter(is_for_it).find(|id| {
            let route = &layout.routes[*id];
            let has_more = route.sections().last() != Some(layout.nodes[head].section);
            let goes_on = !train.has_called() || (runs_on && route.is_train());
            route.direction == train.direction && lies_ahead(route) && (train.kmh > 0 || (goes_on && has_more))
        })
    }

    fn over_next_route(&self, view: &View<'_>, train: &TrainView, movement: &Movement) -> Option<Movement> {
        let layout = view.layout;
        let drawn_up = drawn_up(layout, movement.clone());
        let astride = || train.nodes.iter().rev().copied().find(|node| is_post(layout, movement, *node));
        let post = drawn_up.as_ref().map(Movement::end).or_else(|| astride().filter(|_| movement.routes.is_empty()))?;
        let before = drawn_up.as_ref().unwrap_or(movement);
        let own = Resources::under(layout, if view.offer_of(train).is_some() { &[] } else { &train.nodes });
        let mut sections = before.nodes.iter().map(|node| layout.nodes[*node].section);
        let is_behind_another = sections.any(|section| view.has_vehicles(section) && !own.has_section(section));
        let is_for_it = |route: &&RouteId| {
            let is_own = self.of(train).is_some_and(|duty| duty.needs(layout, **route));
            // A frame's signal may stay clear behind its train, and not every route knows that it has been used.
            let is_awaited = |duty: &Duty| layout.apparatus == Apparatus::Frame || !duty.has_entered(layout, **route);
            let is_promised = self.iter().any(|duty| duty.needs(layout, **route) && is_awaited(duty));
            let is_open = view.is_open(layout.routes[**route].start) && layout.apparatus == Apparatus::Desk;
            let is_left_behind = self.has_laid(layout, **route) && !is_open;
            // What a person has only stored can still be taken back at no cost.
            let is_mere_wish = view.desk.is_stored(**route) && !view.desk.is_called_automatically(**route);
            view.desk.awaits_train(**route) && (is_own || !(is_promised || is_left_behind || is_mere_wish))
        };
        let is_new = |route: &&RouteId| !is_behind_another && !movement.routes.contains(route);
        let mut routes = routes_from(layout, movement, post).iter().filter(is_new).filter(is_for_it);
        routes.find_map(|route| before.over(layout, *route))
    }
}
