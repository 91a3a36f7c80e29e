//! Letting a train on to the track where the vehicles stand that it is to join, and numbering the trains formed there.
//!
//! Z 9/69 §27: some tracks take a train under the occupied-track signal. Into any other no signal clears, so the train
//! stops before its signal, and is ordered past on sight.

use super::Work;
use super::procedure::{DONE, StepOutcome, act};
use crate::layout::{RouteId, SectionId};
use crate::railway::field::TrainView;
use crate::simulation::signaller::action::Action;
use crate::simulation::signaller::duty::Duty;
use crate::simulation::signaller::view::{is_at_its_call, is_on, service_of};

impl Work<'_> {
    /// Whether this is the train route by which a duty's train comes up to the vehicles that it is to join.
    pub(super) fn leads_to_rake(&self, duty: &Duty, route: RouteId) -> bool {
        let route = &self.layout.routes[route];
        route.is_train_route() && self.rakes_track(duty).is_some_and(|track| route.uses(track))
    }

    fn rakes_track(&self, duty: &Duty) -> Option<SectionId> {
        self.view.joining_track_of(self.view.train(&duty.train)?)
    }

    /// These shunting routes in a row, without any beyond the vehicles that a duty's train is to join.
    pub(super) fn legs_up_to_rake<'l>(&self, duty: &Duty, legs: &'l [RouteId]) -> &'l [RouteId] {
        let reaches_rake =
            |leg: &RouteId| self.rakes_track(duty).is_some_and(|track| self.layout.routes[*leg].uses(track));
        legs.iter().position(reaches_rake).map_or(legs, |last| &legs[..=last])
    }

    /// Sets the route to the rake with the occupied-track key, where the desk takes that.
    pub(super) fn signal_to_rake(&self, duty: &Duty) -> StepOutcome {
        let mut routes = duty.routes_ahead(self.layout);
        let Some(route) = routes.find(|route| !self.interlocking.awaits_train(*route)) else { return DONE };
        if !self.leads_to_rake(duty, route) || self.must_route_give_way(route) || self.view.hinders_route(route) {
            return DONE;
        }
        match self.occupied_track_keys(duty, route) {
            Some(keys) if self.view.rehearse(&keys).awaits_train(route) => act(keys),
            _ => DONE,
        }
    }

    /// None where the route cannot be signalled into an occupied track.
    fn occupied_track_keys(&self, duty: &Duty, id: RouteId) -> Option<Vec<Action>> {
        let layout = self.layout;
        let route = &layout.routes[id];
        let key = layout.occupied_track_key(route, self.rakes_track(duty)?)?;
        Some(self.view.press(&[layout.start_key(route)?, key, layout.end_key(route)?]))
    }

    /// Whether only an order gets a train into its route to the rake.
    pub(super) fn needs_order_to_join(&self, duty: &Duty, route: RouteId) -> bool {
        self.leads_to_rake(duty, route) && self.occupied_track_keys(duty, route).is_none()
    }

    /// Z 9/69 §20.4: a formed train's number replaces its feeder's. Of two on a track, the next to leave has the field.
    pub(super) fn renumber(&self, train: &TrainView) -> StepOutcome {
        let layout = self.layout;
        let Some(service) = service_of(train).filter(|service| service.from.is_none()) else { return DONE };
        let is_formed = service.working.is_some() || service.departure.is_none();
        if !is_formed || !is_at_its_call(train) || !self.interlocking.equipment().has_power() {
            return DONE;
        }
        let mut sections = train.nodes.iter().map(|node| layout.nodes[*node].section);
        let field =
            sections.find(|id| layout.sections[*id].has_platform && layout.sections[*id].number_field_key.is_some());
        let Some(field) = field else { return DONE };

        let turn_of = |train: &TrainView| {
            let departure = train.service.as_ref().filter(|it| it.to.is_some())?.first_booked_time();
            Some((self.duties.of(train).is_none(), departure, train.id.clone()))
        };
        let on_track = self.view.trains.iter().filter(|other| is_on(layout, other, field));
        let is_next = on_track.filter_map(turn_of).min() == turn_of(train);

        let number = service.number_from_name();
        let is_shown =
            self.interlocking.number_in(field).is_some_and(|shown| shown.digits().ends_with(number.digits()));
        if is_next && !is_shown { act(vec![Action::Number(number, field)]) } else { DONE }
    }
}
