//! Making duties of the routes that a person or the apparatus has set for a train.
//!
//! A train will run into whatever is signalled for it, so the plan has to reckon with that as with its own promises.
//! The movement is pieced together from the route that the train is in, and those that wait for it further ahead.

use super::Duty;
use super::list::Duties;
use crate::layout::{Layout, NodeId, RouteId};
use crate::railway::field::{Service, TrainView};
use crate::simulation::practices::Practices;
use crate::simulation::signaller::plan::{Ending, Forecast, Movement, MovementKind, Resources, exit_side};
use crate::simulation::signaller::view::{StationView, is_at_its_call, is_on, is_rake, service_of};

impl Duties {
    /// Drops the duties that are over, and adopts the routes that someone else has set for a train.
    pub fn review(&mut self, view: &StationView<'_>) {
        let layout = view.layout;
        self.follow_trains(view);
        let standing: Vec<RouteId> = view.interlocking.standing_routes().collect();
        self.forget_released_routes(layout, &standing);

        let is_all_accounted_for = standing.iter().all(|route| self.is_needed(layout, *route));
        if is_all_accounted_for {
            return;
        }
        for train in &view.trains {
            let Some(service) = service_of(train) else { continue };
            // Whatever stands for its track is meant for the vehicles before it, or for the train that it will form.
            if view.is_hemmed_in(train, train.direction) || (is_rake(train) && !train.is_shunting) {
                continue;
            }
            let adoption = Adoption { view, layout, duties: self, train, service };
            if let Some(duty) = adoption.duty() {
                self.assign(duty);
            }
        }
    }
}

/// The search for the routes that stand for one train.
struct Adoption<'a> {
    view: &'a StationView<'a>,
    layout: &'a Layout,
    duties: &'a Duties,
    train: &'a TrainView,
    service: &'a Service,
}

impl Adoption<'_> {
    /// A duty of the routes that stand for the train. None where all of them are part of its duty already.
    fn duty(&self) -> Option<Duty> {
        let Self { layout, train, service, .. } = *self;
        let stand = self.view.stand_of(train);
        let at_rest = Movement::starting_at(&stand, MovementKind::of(train));
        let entered = self.route_under_train().and_then(|route| at_rest.over(layout, route));
        let has_entered = entered.is_some();

        let mut movement = entered.unwrap_or(at_rest);
        while let Some(longer) = self.over_next_route(&movement) {
            movement = longer;
        }
        if movement.routes.iter().all(|route| self.is_in_its_duty(*route)) {
            return None;
        }
        // A route that locked only after the train had run through it still seems to wait for one.
        if !has_entered && is_on(layout, train, movement.last_section(layout)) {
            return None;
        }

        let forecast = Forecast { layout, service, from: &stand, movement: &movement };
        let mut duty = Duty::new(train, forecast)?;
        if has_entered {
            duty.has_started = true;
            if is_at_its_call(train) && duty.ending != Ending::Gone {
                duty.ending = Ending::Stands(forecast.stand_within_route());
            }
        }
        Some(duty)
    }

    fn is_in_its_duty(&self, route: RouteId) -> bool {
        self.duties.of(self.train).is_some_and(|duty| duty.needs(self.layout, route))
    }

    /// The route that the train has run into, and will go on in.
    fn route_under_train(&self) -> Option<RouteId> {
        let head = *self.train.nodes.last()?;
        self.view.interlocking.entered_routes().find(|&route| {
            self.may_have_entered(route) && self.is_on_course(route, head) && self.will_go_on_in(route, head)
        })
    }

    /// Whether a route that something has run into can be this train's.
    fn may_have_entered(&self, route: RouteId) -> bool {
        if self.is_in_its_duty(route) {
            return true;
        }
        let is_wrong_kind = self.train.is_shunting && self.layout.routes[route].is_train_route();
        !is_wrong_kind && !self.duties.is_own_route(self.layout, route)
    }

    /// Whether the train's head is in a route, and the points lie for the rest of it.
    fn is_on_course(&self, id: RouteId, head: NodeId) -> bool {
        let route = &self.layout.routes[id];
        let Some(index) = route.nodes.iter().position(|node| *node == head) else { return false };
        let mut rest_and_way = route.nodes[index..].iter().zip(self.view.way_of(self.train));
        route.direction == self.train.direction && rest_and_way.all(|(in_route, on_way)| *in_route == on_way)
    }

    /// A train that stands goes on in its route unless it is at the end, or has come to end or to turn here.
    fn will_go_on_in(&self, id: RouteId, head: NodeId) -> bool {
        let Self { layout, train, service, .. } = *self;
        if train.kmh > 0 {
            return true;
        }
        let route = &layout.routes[id];
        let is_in_last_section = route.sections().last() == Some(layout.nodes[head].section);
        let runs_on = route.is_train_route() && exit_side(layout, service) == Some(train.direction);
        !is_in_last_section && (!train.has_called() || runs_on)
    }

    /// A movement carried on over the route that waits for the train at its next stop signal, if there is one.
    fn over_next_route(&self, movement: &Movement) -> Option<Movement> {
        let layout = self.layout;
        let drawn_up = movement.clone().drawn_up(layout);
        let stop_signal = match &drawn_up {
            Some(drawn_up) => drawn_up.end(),
            None if movement.routes.is_empty() => movement.stop_signal_astride(layout)?,
            None => return None,
        };
        let up_to_stop_signal = drawn_up.as_ref().unwrap_or(movement);
        if self.is_behind_another_train(up_to_stop_signal) {
            return None;
        }

        let routes = movement.routes_from(layout, stop_signal).iter().copied();
        let mut waiting = routes.filter(|route| !movement.routes.contains(route) && self.awaits_this_train(*route));
        waiting.find_map(|route| up_to_stop_signal.over(layout, route))
    }

    /// Whether other vehicles are on a movement's way, and so would get to its next route first.
    fn is_behind_another_train(&self, movement: &Movement) -> bool {
        // A train that is still with its neighbour covers nothing, so whatever is at its place is another.
        let is_with_neighbour = self.view.offer_of(self.train).is_some();
        let own =
            if is_with_neighbour { Resources::default() } else { Resources::under(self.layout, &self.train.nodes) };
        let mut sections = movement.nodes.iter().map(|node| self.layout.nodes[*node].section);
        sections.any(|section| self.view.has_vehicles(section) && !own.has_section(section))
    }

    /// Whether a route waits for a train, and nothing says that it is meant for another or for none.
    fn awaits_this_train(&self, route: RouteId) -> bool {
        let interlocking = self.view.interlocking;
        if !interlocking.awaits_train(route) {
            return false;
        }
        if self.is_in_its_duty(route) {
            return true;
        }
        // What a person has only stored can still be taken back at no cost.
        let is_only_stored = interlocking.is_stored(route) && !interlocking.is_called_automatically(route);
        !is_only_stored && !self.is_promised(route) && !self.is_left_behind(route)
    }

    /// Whether a route is kept for some train's duty.
    ///
    /// Once that train has run in, the route can wait again only because it was set anew. But where signals linger, a
    /// route need not know that it has been used.
    fn is_promised(&self, route: RouteId) -> bool {
        let layout = self.layout;
        let signals_linger = Practices::of(layout).signals_linger;
        let mut needing = self.duties.iter().filter(|duty| duty.needs(layout, route));
        needing.any(|duty| signals_linger || !duty.has_entered(layout, route))
    }

    /// Whether a route is only left over from an earlier duty. An open signal proves otherwise, unless signals linger.
    fn is_left_behind(&self, route: RouteId) -> bool {
        let is_open = self.view.is_open(self.layout.routes[route].start);
        let is_set_anew = is_open && !Practices::of(self.layout).signals_linger;
        self.duties.is_own_route(self.layout, route) && !is_set_anew
    }
}
