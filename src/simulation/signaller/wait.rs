//! What keeps a train from its next movement.

use super::duty::Duty;
use super::plan::{Choice, Planner, Position};
use super::traffic::Traffic;
use super::view::{is_halted, service_of};
use crate::layout::{RouteId, Start};
use crate::railway::field::{Service, TrainId, TrainView};

/// Why a train is not signalled on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Wait {
    /// The train or vehicles of this name are in its way.
    For(TrainId),
    /// This route is in its way, or cannot be had.
    Route(RouteId),
    /// To move it would shut in the train of this name.
    WouldJam(TrainId),
    /// A fault has to be worked round first.
    Fault,
    /// No way leads from where it stands to where it is bound.
    NoWay,
    /// Its neighbour has an earlier train to send first.
    Turn,
    /// It has been told to stay where it is.
    Halted,
}

impl Traffic<'_> {
    pub fn wait_of(&self, name: &str) -> Option<Wait> {
        let Some(index) = self.view.trains.iter().position(|train| train.id == name) else {
            return self.wait_of_offer(name);
        };
        let train = &self.view.trains[index];
        let Some(service) = service_of(train).filter(|_| !is_halted(train)) else { return Some(Wait::Halted) };
        if let Some(duty) = self.duties.of(train).filter(|duty| duty.routes_ahead(self.layout).next().is_some()) {
            let desk = self.view.desk;
            let withheld = duty.routes_ahead(self.layout).find(|it| !desk.awaits_train(*it) && desk.is_withheld(*it));
            let fault = self.view.hinders(&duty.movement).then_some(Wait::Fault);
            return fault.or(withheld.map(|route| self.wait_for_route(index, route)));
        }
        let position = self.position_of(index, service)?;
        let wait = |choice: &Choice| {
            let jam = || self.shut_in_by(index, choice.then.as_deref());
            let would_jam = || jam().map(|other| Wait::WouldJam(self.view.trains[other].id.clone()));
            let fault = || self.view.hinders(&choice.movement).then_some(Wait::Fault);
            self.obstacle(index, choice).or_else(would_jam).or_else(fault)
        };
        let waits: Option<Vec<Wait>> = position.choices.iter().map(wait).collect();
        waits.map(|waits| waits.into_iter().next().unwrap_or_else(|| self.why_no_way(&position, service)))
    }

    /// What keeps the train with this index from making a movement now.
    pub fn obstacle(&self, index: usize, choice: &Choice) -> Option<Wait> {
        let layout = self.layout;
        let uses = choice.movement.uses(layout);
        for (other, (train, place)) in self.view.trains.iter().zip(self.places()).enumerate() {
            let stands_in_way = place.position.as_ref().is_some_and(|it| it.blocks.meets(&choice.needs));
            let locks_its_lever = |duty: &Duty| {
                let ahead = duty.movement.points_beyond(layout, duty.head);
                ahead.into_iter().any(|need| choice.then.iter().any(|next| next.blocks.has_lie(need.points, need.lie)))
            };
            let is_in_way =
                stands_in_way || uses.meets(&place.reserves) || self.duties.of(train).is_some_and(locks_its_lever);
            if other != index && is_in_way {
                return Some(Wait::For(train.id.clone()));
            }
        }
        let desk = self.view.desk;
        let is_withheld = |route: &RouteId| {
            let points = layout.routes[*route].all_points();
            let is_secured_against = |(points, lie)| desk.is_secured(points) && desk.lie_of(points) != lie;
            let is_kept = points.filter(|(points, _)| !self.notes.has_secured(*points)).any(is_secured_against);
            !desk.awaits_train(*route) && (is_kept || desk.is_withheld(*route))
        };
        let withheld = choice.movement.routes.iter().copied().find(is_withheld);
        withheld.or_else(|| self.route_beyond(choice)).map(|route| self.wait_for_route(index, route))
    }

    /// Names the train for whose sake a route cannot be had, where there is one.
    fn wait_for_route(&self, index: usize, id: RouteId) -> Wait {
        let layout = self.layout;
        let desk = self.view.desk;
        // The sequence lock of a track is freed with an exit lever, which other trains may keep from being pulled.
        let is_marked = desk.marked_tracks().any(|track| track == layout.berth_of(id));
        let is_opposed = |other: &RouteId| layout.routes[*other].is_opposed_to(&layout.routes[id]);
        let is_cause = |train: &&TrainView| {
            let duty = self.duties.of(train);
            let is_its_own = |route: RouteId| {
                duty.is_some_and(|duty| duty.needs(layout, route))
                    || (train.kmh > 0 && train.nodes.iter().any(|node| layout.routes[route].nodes.contains(node)))
            };
            let is_in_station = train.nodes.iter().any(|node| layout.section_of(*node).line.is_none());
            (is_marked && (duty.is_some() || is_in_station))
                || desk.standing_routes().filter(is_opposed).any(is_its_own)
        };
        let mut others = self.view.trains.iter().filter(|train| train.id != self.view.trains[index].id);
        others.find(is_cause).map_or(Wait::Route(id), |train| Wait::For(train.id.clone()))
    }

    /// A route that has been left at the end of a movement, and that the train would run on into.
    fn route_beyond(&self, choice: &Choice) -> Option<RouteId> {
        let movement = &choice.movement;
        let end = &self.layout.nodes[movement.end()];
        let signal = end.signal[movement.direction].filter(|_| !movement.is_shunting).map(Start::Signal);
        let dwarf = end.dwarf[movement.direction].map(Start::Dwarf);
        let is_there = |route: &RouteId| {
            let route = &self.layout.routes[*route];
            let posts = [Some(route.start), route.steps[0].dwarf.map(Start::Dwarf)];
            let is_open = |post: &Start| posts.contains(&Some(*post)) && self.view.is_open(*post);
            route.approach == end.section && signal.or(dwarf).as_ref().is_some_and(is_open)
        };
        self.view.desk.standing_routes().find(is_there).filter(|_| choice.then.is_some())
    }

    /// Names the vehicles without which a train would have a way.
    fn why_no_way(&self, position: &Position, service: &Service) -> Wait {
        let unhindered = Planner::default();
        let position = unhindered.position(self.layout, &self.view.planned_closures(), service, position.stand.clone());
        let mut choice = position.choices.first();
        while let Some(next) = choice {
            let left_about = self.view.trains.iter().filter(|train| service_of(train).is_none());
            let mut in_way = left_about.filter(|train| next.needs.meets(&self.view.body_of(train).blocks(self.layout)));
            if let Some(vehicles) = in_way.next() {
                return Wait::For(vehicles.id.clone());
            }
            choice = next.then.as_ref().and_then(|then| then.choices.first());
        }
        Wait::NoWay
    }
}
