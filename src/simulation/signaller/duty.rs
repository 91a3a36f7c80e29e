//! The movements that trains have been promised, whoever set their routes.

use std::collections::BTreeSet;

use super::View;
use super::plan::{Ending, Movement, Resources, Run};
use super::view::service_of;
use crate::base::Time;
use crate::layout::{DwarfId, Layout, LineId, RouteId, Start};
use crate::railway::field::{Doing, Progress, TrainId, TrainView};

#[derive(Clone, Debug)]
pub(super) struct Duty {
    pub train: TrainId,
    pub movement: Movement,
    pub ending: Ending,
    /// The train's call ends the movement, wherever it stops.
    pub ends_with_call: bool,
    pub has_started: bool,
    /// The places of the train's tail and head among the movement's nodes.
    pub tail: usize,
    pub head: usize,
    /// Since when the train has stood at a signal or dwarf with no other route in its way.
    pub held_since: Option<Time>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Duties {
    list: Vec<Duty>,
    /// Routes that were part of a duty, and may since have been left behind.
    laid: BTreeSet<RouteId>,
}

impl Duty {
    /// None where nothing would stop the train within its way.
    pub fn new(train: &TrainView, run: &Run<'_>) -> Option<Self> {
        let movement = run.movement;
        let side = run.service.to.and_then(|to| run.layout.side_of(to));
        let runs_on = side == Some(movement.direction) && !movement.is_shunting;
        Some(Self {
            train: train.id.clone(),
            movement: movement.clone(),
            ending: run.ending()?,
            ends_with_call: run.calling_place().is_some() && !runs_on,
            has_started: train.kmh > 0,
            tail: 0,
            head: movement.start,
            held_since: None,
        })
    }

    /// This duty, carried on by one that begins at its end.
    pub fn followed_by(&self, next: Self) -> Self {
        Self { movement: self.movement.followed_by(&next.movement), ending: next.ending, ..self.clone() }
    }

    pub fn reserves(&self, layout: &Layout) -> Resources {
        self.movement.reserves(layout, self.tail)
    }

    /// Whether the train has run into one of its routes. One that only stands astride its signal has not.
    pub fn has_entered(&self, layout: &Layout, route: RouteId) -> bool {
        let first = self.movement.place_of(layout.routes[route].nodes[0]);
        self.has_started && first.is_none_or(|first| first <= self.head)
    }

    /// Whether the train's head is beyond a dwarf. One dwarf may hold for several tracks.
    pub fn is_beyond(&self, layout: &Layout, dwarf: DwarfId) -> bool {
        let mut ahead = self.movement.nodes[self.head..].iter();
        !ahead.any(|node| layout.nodes[*node].dwarf[self.movement.direction] == Some(dwarf))
    }

    /// The routes that the train has yet to run into.
    pub fn routes_ahead<'a>(&'a self, layout: &'a Layout) -> impl Iterator<Item = RouteId> + 'a {
        self.movement.routes.iter().copied().filter(|route| !self.has_entered(layout, *route))
    }

    /// Whether a route, or the train route that it is a leg of, has yet to be cleared by the train's tail.
    pub fn needs(&self, layout: &Layout, route: RouteId) -> bool {
        let is_part = |own: &RouteId| *own == route || layout.routes[*own].legs.contains(&route);
        let last = layout.routes[route].nodes.last().and_then(|node| self.movement.place_of(*node));
        self.movement.routes.iter().any(is_part) && last.is_some_and(|last| last >= self.tail)
    }

    /// The route of the movement that a signal or dwarf belongs to.
    pub fn route_at(&self, layout: &Layout, post: Start) -> Option<RouteId> {
        self.movement.routes.iter().copied().find(|id| {
            let route = &layout.routes[*id];
            route.start == post || route.steps.iter().any(|step| step.dwarf.map(Start::Dwarf) == Some(post))
        })
    }

    /// Whether vehicles have been left in the way since, while the train can still be given another.
    fn is_barred_by_vehicles(&self, view: &View<'_>) -> bool {
        let layout = view.layout;
        let has_begun = self.movement.routes.first().map_or(self.has_started, |it| self.has_entered(layout, *it));
        let way = || Resources::under(layout, &self.movement.nodes[self.head + 1..]);
        let mut left_about = view.trains.iter().filter(|train| train.kmh == 0 && service_of(train).is_none());
        !has_begun && left_about.any(|vehicles| way().meets(&Resources::under(layout, &vehicles.nodes)))
    }

    /// Whether a train makes its call in a route that a failed track circuit keeps locked behind it. The whole route
    /// must then be released by hand.
    fn has_stuck_route(&self, view: &View<'_>, train: &TrainView) -> bool {
        let layout = view.layout;
        let mut entered =
            self.movement.routes.iter().filter(|it| self.needs(layout, **it) && self.has_entered(layout, **it));
        let is_behind = |section| !self.reserves(layout).has_section(section);
        is_at_its_call(train)
            && self.ending != Ending::Gone
            && entered.any(|route| view.desk.first_unreleased(*route).is_some_and(is_behind))
    }

    /// Follows the train. Returns false once the duty is done, or the train has gone another way.
    fn keep_up(&mut self, view: &View<'_>, train: &TrainView) -> bool {
        let movement = &self.movement;
        let places = || train.nodes.iter().filter_map(|node| movement.place_of(*node));
        let (Some(tail), Some(head)) = (places().min(), places().max()) else { return false };
        let last = movement.nodes.len() - 1;
        let is_on_course = train.nodes.last().is_some_and(|node| movement.place_of(*node).is_some());
        let has_run_out = head == last && self.ending == Ending::Gone;
        self.has_started |= train.kmh > 0 || head > movement.start;
        self.tail = tail;
        self.head = head;
        let is_held = matches!(train.doing, Doing::AtSignal(_) | Doing::AtDwarf(_));
        let is_withheld = |route: RouteId| !view.desk.awaits_train(route) && view.desk.is_withheld(route);
        let is_in_turn = is_held && !self.routes_ahead(view.layout).next().is_some_and(is_withheld);
        self.held_since = self.held_since.or(Some(view.now)).filter(|_| is_in_turn);

        let section_at = |place: usize| view.layout.nodes[movement.nodes[place]].section;
        let is_at_end = self.has_started && train.kmh == 0 && section_at(head) == section_at(last);
        let has_yet_to_call = train.progress == Progress::Coming && train.doing == Doing::Running;
        let has_overrun = matches!(train.doing, Doing::AtDwarf(dwarf) if self.is_beyond(view.layout, dwarf));
        let has_arrived = is_at_end && !has_yet_to_call && !has_overrun && self.ending != Ending::Gone;
        let has_turned = self.has_started && train.direction != movement.direction;
        if self.is_barred_by_vehicles(view) || self.has_stuck_route(view, train) {
            return false;
        }
        (is_on_course || has_run_out) && !has_turned && !has_arrived && !(self.ends_with_call && train.has_called())
    }
}

impl Duties {
    pub fn iter(&self) -> impl Iterator<Item = &Duty> {
        self.list.iter()
    }

    pub fn of(&self, train: &TrainView) -> Option<&Duty> {
        self.list.iter().find(|duty| duty.train == train.id && train.service.is_some())
    }

    /// Whether a train has yet to leave by a line that it has been promised.
    pub fn is_promised(&self, layout: &Layout, line: LineId) -> bool {
        self.list.iter().flat_map(|duty| duty.routes_ahead(layout)).any(|route| layout.routes[route].line == Some(line))
    }

    pub fn assign(&mut self, duty: Duty) {
        self.laid.extend(&duty.movement.routes);
        self.list.retain(|other| other.train != duty.train);
        self.list.push(duty);
    }

    /// Whether a route, or the train route that it is a leg of, was set for a duty.
    pub fn has_laid(&self, layout: &Layout, route: RouteId) -> bool {
        self.laid.iter().any(|own| *own == route || layout.routes[*own].legs.contains(&route))
    }

    /// Drops the duties that are done, and adopts the routes that someone else has set for a train.
    pub fn review(&mut self, view: &View<'_>) {
        let layout = view.layout;
        self.list.retain_mut(|duty| {
            let train = view.train(&duty.train).filter(|train| service_of(train).is_some());
            train.is_some_and(|train| duty.keep_up(view, train))
        });
        let standing: Vec<RouteId> = view.desk.standing_routes().collect();
        self.laid.retain(|own| {
            let stands = standing.iter().any(|route| route == own || layout.routes[*own].legs.contains(route));
            stands || self.list.iter().any(|duty| duty.movement.routes.contains(own))
        });
        if standing.iter().all(|route| self.list.iter().any(|duty| duty.needs(layout, *route))) {
            return;
        }
        for train in &view.trains {
            if let Some(duty) = service_of(train).and_then(|service| self.adopt(view, train, service)) {
                self.assign(duty);
            }
        }
    }
}

pub(super) fn is_at_its_call(train: &TrainView) -> bool {
    matches!(train.progress, Progress::Calling { .. } | Progress::Ready) && !train.shunting && train.kmh == 0
}
