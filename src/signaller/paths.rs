//! Strings of train routes, and which of them the signaller likes best.

use super::View;
use crate::field::{Service, TrainView};
use crate::layout::{Direction, Flow, NeighbourId, Route, RouteId, SectionId, SignalId, Working};

/// No way through a station has more routes than this.
const MAX_ROUTES: usize = 6;
/// Costs, in diverging points.
const UNBOOKED_TRACK: u32 = 40;
const SHORT_PLATFORM: u32 = 200;
const WRONG_LINE: u32 = 100;
/// Platforms that trains for single lines leave to the trains that come off those lines.
const RESERVED_PLATFORMS: usize = 3;

/// Routes in running order, with their cost.
pub(super) type Path = (u32, Vec<RouteId>);

impl View<'_> {
    /// The cheapest string of `usable` routes from a signal to one at which `end` names the cost of stopping.
    fn best_path(
        &self,
        from: SignalId,
        depth: usize,
        usable: &impl Fn(RouteId) -> bool,
        end: &impl Fn(RouteId) -> Option<Option<u32>>,
    ) -> Option<Path> {
        let routes = self.layout.signals[from].routes.iter().map(|id| (*id, &self.layout.routes[*id]));
        let by_us = |route: &Route| route.preferred && matches!(route.working, Working::Keys | Working::Consent);
        let paths = routes.filter(|(id, route)| by_us(route) && self.is_open(*id)).filter_map(|(id, route)| {
            let ends_here = end(id);
            if ends_here == Some(None) || !usable(id) {
                return None;
            }
            let (cost, mut rest) = match ends_here {
                Some(cost) => (cost?, Vec::new()),
                None => self.best_path(route.end_signal()?, depth.checked_sub(1)?, usable, end)?,
            };
            rest.insert(0, id);
            Some((cost + u32::from(route.turns), rest))
        });
        paths.min()
    }

    fn can_have(&self, route: RouteId) -> bool {
        self.desk.is_set(route) || self.desk.is_available(route)
    }

    pub(super) fn path_to_line(
        &self,
        from: SignalId,
        to: NeighbourId,
        usable: &impl Fn(RouteId) -> bool,
    ) -> Option<Path> {
        self.best_path(from, MAX_ROUTES, usable, &|route| {
            let line = &self.layout.lines[self.layout.routes[route].line?];
            Some((line.neighbour == to).then_some(if line.usual == Flow::In && self.is_double(to) {
                WRONG_LINE
            } else {
                0
            }))
        })
    }

    /// The way out that can be set now. The wrong line is taken only where the right one is closed.
    pub(super) fn way_out(&self, from: SignalId, service: &Service) -> Option<Vec<RouteId>> {
        let to = service.to?;
        let (best, _) = self.path_to_line(from, to, &|_| true)?;
        let usable = |route| self.can_have(route);
        // A train that is to call beyond the platforms is sent over its track where that is free.
        let booked = service.track.filter(|track| !self.layout.sections[*track].platform);
        let over_booked = booked.and_then(|track| {
            let fits = |route: RouteId| {
                self.layout.routes[route].signal() != Some(from) || self.layout.routes[route].uses(track)
            };
            self.path_to_line(from, to, &|route| fits(route) && usable(route))
        });
        let acceptable = |(cost, _): &Path| *cost < best + WRONG_LINE / 2;
        let path = over_booked.filter(acceptable).or_else(|| self.path_to_line(from, to, &usable).filter(acceptable));
        path.map(|(_, routes)| routes)
    }

    /// The way to the best platform that can be set now. A train that changes ends waits for one with room for that.
    pub(super) fn way_in(&self, from: SignalId, train: &TrainView, service: &Service) -> Option<Vec<RouteId>> {
        let search = |usable: &dyn Fn(RouteId) -> bool, needs_room: bool| {
            let has_room = |id| self.extension(id, train, service).is_some_and(|more| more.into_iter().all(usable));
            let end = |id| Some(self.cost_of_call(id, train, service)?.filter(|_| !needs_room || has_room(id)));
            self.best_path(from, MAX_ROUTES, &usable, &end)
        };
        let needs_room = !self.runs_on(train, service) && search(&|_| true, true).is_some();
        let (_, mut routes) = search(&|route| self.can_have(route), needs_room)?;
        if needs_room {
            routes.extend(self.extension(*routes.last()?, train, service)?);
        }
        Some(routes)
    }

    pub(super) fn runs_on(&self, train: &TrainView, service: &Service) -> bool {
        service.to.and_then(|to| self.layout.side_of(to)) == Some(train.direction)
    }

    /// None where a way in goes on beyond this route, and otherwise the cost of calling there if the train can.
    fn cost_of_call(&self, id: RouteId, train: &TrainView, service: &Service) -> Option<Option<u32>> {
        let route = &self.layout.routes[id];
        if route.line.is_some() {
            return Some(None);
        }
        let booked = service.track.filter(|track| route.uses(*track) || route.approach == *track);
        // Only a train that runs on calls at a track without a platform.
        let is_last_stop = |_: &SectionId| {
            self.runs_on(train, service) && route.end_signal().is_some_and(|end| !self.layout.reaches_platform(end))
        };
        let track = self.layout.platform_of(route).or(booked.filter(is_last_stop))?;
        let cost = self.cost_of_platform(track, train, service);
        Some(cost.map(|cost| cost + if booked.is_some() { 0 } else { UNBOOKED_TRACK }))
    }

    /// None where the train could not get on from there.
    pub(super) fn cost_of_platform(&self, platform: SectionId, train: &TrainView, service: &Service) -> Option<u32> {
        let onward = match service.to {
            Some(to) => self.path_to_line(self.signal_beyond(platform, self.layout.side_of(to)?)?, to, &|_| true)?.0,
            None => self.leads_to_stabling(platform).then_some(0)?,
        };
        let usable =
            self.signal_beyond(platform, train.direction).and_then(|signal| self.layout.signals[signal].usable);
        let fits = i64::from(train.metres) * 1000 <= usable.unwrap_or(self.layout.sections[platform].length);
        Some(onward + if fits { 0 } else { SHORT_PLATFORM })
    }

    pub(super) fn signal_beyond(&self, track: SectionId, direction: Direction) -> Option<SignalId> {
        let start = self.layout.sections[track].nodes[0];
        self.layout
            .way_from(start, direction, |p| self.layout.points[p].normal)
            .find_map(|node| self.layout.nodes[node].signal[direction])
    }

    fn is_double(&self, neighbour: NeighbourId) -> bool {
        let closed = |section: &SectionId| {
            self.layout.sections[*section].line.is_some_and(|l| self.layout.lines[l].neighbour == neighbour)
        };
        self.layout.is_double(neighbour) && !self.closed.iter().any(closed)
    }

    /// Whether this train may take a platform without risk of shutting out those that it would wait for.
    pub(super) fn has_room_for(&self, service: &Service) -> bool {
        let is_single = |neighbour: Option<NeighbourId>| neighbour.is_some_and(|neighbour| !self.is_double(neighbour));
        if !self.layout.has_platforms() || !is_single(service.to) || is_single(service.from) {
            return true;
        }
        let waiting = self.trains.iter().filter(|train| {
            train.service.as_ref().is_some_and(|other| is_single(other.to)) && self.holds_platform(train)
        });
        let usable =
            self.layout.sections.iter_enumerated().filter(|(id, track)| track.platform && !self.closed.contains(id));
        let blocked = self.trains.iter().filter(|train| train.service.is_none() && self.holds_platform(train)).count();
        waiting.count() < usable.count().saturating_sub(RESERVED_PLATFORMS + blocked).max(1)
    }
}
