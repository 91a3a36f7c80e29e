//! Which routes a train needs next at a frame.

use std::time::Duration;

use crate::field::{Doing, Progress, Service, TrainView};
use crate::indications::Lamp;
use crate::layout::{Flow, Inner, Move, NeighbourId, NodeId, Part, Route, RouteId, SectionId, SignalId};
use crate::signaller::View;

/// How near a train must be to a signal for its route to be set. Levers take longer than keys.
const NEAR: i64 = 3_500_000;
/// How long before its departure a train gets its way out.
const LEAD: Duration = Duration::from_secs(40);
/// Costs, in diverging points.
const UNBOOKED_TRACK: u32 = 40;
const NO_PLATFORM: u32 = 100;

/// The routes that are set for a train, and the signal beyond them with its track and distance.
#[derive(Default)]
pub(super) struct Ahead {
    pub routes: Vec<RouteId>,
    next: Option<(SignalId, SectionId, i64)>,
}

impl View<'_> {
    /// Follows a train's way through the routes that are released or set for it.
    pub(super) fn ahead_of(&self, train: &TrainView) -> Ahead {
        let (layout, direction) = (self.layout, train.direction);
        let (mut ahead, mut distance) = (Ahead::default(), 0);
        let Some(mut from) = train.nodes.last().copied().filter(|_| !train.shunting) else { return ahead };
        let is_taken =
            |node: &NodeId| self.trains.iter().any(|other| !std::ptr::eq(other, train) && other.nodes.contains(node));
        for _ in 0..layout.signals.len() {
            let way = layout.way_from(from, direction, |points| self.desk.lever_lie(points));
            let mut way = way.take_while(|node| !is_taken(node)).inspect(|node| distance += layout.nodes[*node].length);
            let post = way.find_map(|id| Some((layout.nodes[id].signal[direction]?, layout.nodes[id].section)));
            drop(way);
            let Some((signal, track)) = post else { break };
            let is_spent = |route: &RouteId| self.desk.settings().any(|setting| setting == (*route, true));
            let given = self.desk.settings().map(|(route, _)| route).chain(self.desk.released_routes());
            let starts_here = |route: &Route| route.signal() == Some(signal) && route.approach == track;
            let Some(id) = given.filter(|id| !is_spent(id)).find(|id| starts_here(&layout.routes[*id])) else {
                ahead.next = Some((signal, track, distance));
                break;
            };
            ahead.routes.push(id);
            distance += layout.routes[id].nodes.iter().map(|node| layout.nodes[*node].length).sum::<i64>();
            from = layout.routes[id].nodes.last().copied().unwrap_or(from);
        }
        ahead
    }

    /// The routes from a signal up to the next place where a train may wait: a station track or the line.
    fn ways_from(&self, signal: SignalId, track: SectionId) -> Vec<Vec<RouteId>> {
        let layout = self.layout;
        let own = layout.signals[signal].routes.iter().filter(|id| layout.routes[**id].approach == track);
        let ways = own.filter(|id| self.is_open(**id)).flat_map(|&id| {
            let (route, berth) = (&layout.routes[id], layout.berth_of(id));
            let onward = route.end_signal().into_iter().flat_map(|next| layout.signals[next].routes.iter().copied());
            if self.is_station_track(berth) { vec![vec![id]] } else { onward.map(|next| vec![id, next]).collect() }
        });
        ways.collect()
    }

    /// Whether trains are kept on a track, rather than passed on between an outer and an inner signal.
    fn is_station_track(&self, track: SectionId) -> bool {
        let layout = self.layout;
        let mut from_here = layout.routes.iter_enumerated().filter(|(_, route)| route.approach == track);
        !from_here.any(|(id, _)| layout.frame.routes[id].inner == Some(Inner::Entry))
    }

    fn exits(&self, track: SectionId, service: &Service) -> Vec<Vec<RouteId>> {
        let layout = self.layout;
        let posts = layout.sections[track].nodes.iter().flat_map(|node| layout.nodes[*node].signal.0).flatten();
        let mut ways: Vec<_> = posts.flat_map(|signal| self.ways_from(signal, track)).collect();
        let line = |way: &Vec<RouteId>| way.last().and_then(|route| layout.routes[*route].line);
        ways.retain(|way| line(way).is_some_and(|line| Some(layout.lines[line].neighbour) == service.to));
        ways
    }

    fn turns(&self, way: &[RouteId]) -> u32 {
        way.iter().map(|route| u32::from(self.layout.routes[*route].turns)).sum()
    }

    pub(super) fn next_way(
        &self,
        train: &TrainView,
        ahead: &Ahead,
        planned: &[RouteId],
        asks: &mut Vec<Move>,
    ) -> Vec<RouteId> {
        let layout = self.layout;
        let service = train.service.as_ref().filter(|_| train.doing != Doing::Standing);
        let Some((service, (signal, track, _))) = service.zip(ahead.next.filter(|(.., far)| *far <= NEAR)) else {
            return Vec::new();
        };
        let is_free = |id: &RouteId| {
            let route = &layout.routes[*id];
            self.desk.frame_allows(*id)
                && !planned.iter().any(|other| layout.routes[*other].excludes(route))
                && !route.sections().any(|section| self.stands_on(section))
        };
        let ways = self.ways_from(signal, track);
        let leaves = |way: &Vec<RouteId>| way.last().is_some_and(|route| layout.routes[*route].line.is_some());
        if !ways.iter().any(leaves) {
            let must_come_in = self.blocks_own_line(train, service);
            let has_room = must_come_in || self.leaves_room(service, planned);
            let free = ways.into_iter().filter(|way| has_room && way.iter().all(is_free));
            let priced = free.filter_map(|way| Some((self.cost_of_entry(&way, train, service, must_come_in)?, way)));
            return priced.min().map(|(_, way)| way).unwrap_or_default();
        }
        let calls_here = layout.sections[track].platform || service.track == Some(track);
        let is_ready = match train.progress {
            Progress::Coming => !(service.stops && calls_here),
            Progress::Calling { until } => until <= self.now + LEAD,
            Progress::Empty => false,
            Progress::Ready | Progress::Going => true,
        };
        let mut exits = self.exits(track, service);
        exits.retain(|way| is_ready && ways.contains(way));
        let line = exits.first().and_then(|way| layout.routes[*way.last()?].line);
        let ask = line.filter(|line| self.desk.flow_of(*line) == Flow::In);
        let ask = ask.and_then(|line| layout.control_for(Part::AskDirection, line));
        asks.extend(ask.filter(|key| self.desk.show_control(*key) == Lamp::Dark).map(Move::Press));
        exits.into_iter().filter(|way| way.iter().all(is_free)).min_by_key(|way| self.turns(way)).unwrap_or_default()
    }

    /// Whether a train stands on a single line that another in the station is waiting for.
    fn blocks_own_line(&self, train: &TrainView, service: &Service) -> bool {
        let is_waiting = |other: &TrainView| {
            let is_held = matches!(other.doing, Doing::AtSignal(_)) && !std::ptr::eq(other, train);
            let is_inside = other.nodes.last().is_some_and(|head| self.layout.section_of(*head).line.is_none());
            is_held && is_inside && other.service.as_ref().is_some_and(|it| it.to == service.from)
        };
        train.kmh == 0 && self.is_single(service.from) && self.trains.iter().any(is_waiting)
    }

    fn is_single(&self, neighbour: Option<NeighbourId>) -> bool {
        neighbour.is_some_and(|neighbour| !self.layout.is_double(neighbour))
    }

    /// None where the train could not get on from there. One that must come in may lose its call.
    fn cost_of_entry(&self, way: &[RouteId], train: &TrainView, service: &Service, must_come_in: bool) -> Option<u32> {
        let berth = self.layout.berth_of(*way.last()?);
        let track = &self.layout.sections[berth];
        let onward = self.exits(berth, service).iter().map(|exit| self.turns(exit)).min();
        let onward = if service.to.is_some() { onward? } else { 0 };
        let runs_on = service.to.and_then(|to| self.layout.side_of(to)) == Some(train.direction);
        let is_booked = service.track == Some(berth);
        let suits = track.platform || (runs_on && (is_booked || !service.stops));
        let fits = i64::from(train.metres) * 1000 < track.length;
        let extra = if is_booked { 0 } else { UNBOOKED_TRACK } + if fits && suits { 0 } else { NO_PLATFORM };
        (suits || (must_come_in && runs_on)).then(|| self.turns(way) + onward + extra)
    }

    /// A train for a single line must leave a platform to the trains that come off that line.
    fn leaves_room(&self, service: &Service, planned: &[RouteId]) -> bool {
        let layout = self.layout;
        if !self.is_single(service.to) {
            return true;
        }
        let is_free = |track: &SectionId| {
            !self.stands_on(*track) && !planned.iter().any(|route| layout.berth_of(*route) == *track)
        };
        let platforms = layout.sections.indices().filter(|track| layout.sections[*track].platform);
        let reachable: Vec<SectionId> = platforms.filter(|track| !self.exits(*track, service).is_empty()).collect();
        reachable.iter().copied().filter(is_free).count() >= reachable.len().min(2)
    }
}
