//! The ways by which trains come from one neighbour and go to another.

use super::{Direction, Flow, Layout, LineId, NeighbourId, PointsId, Route, RouteId, SignalId, Working};
use crate::layout::Apparatus;

/// Routes in a row that are followed in search of a platform.
const MAX_DEPTH: u8 = 6;
const MAX_JOURNEYS: usize = 200;

/// A line by which a neighbour can send a train.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct WayIn {
    pub line: LineId,
    /// The route for which the neighbour needs consent before it sends.
    pub consent: Option<RouteId>,
    /// The train turns off at a junction and never reaches the station.
    pub past: bool,
    /// Millimetres to the end of the nearest platform.
    pub distance: i64,
}

/// From one neighbour to another.
pub(crate) type Journey = (NeighbourId, NeighbourId);

impl Layout {
    /// The journeys between neighbours on opposite sides.
    pub fn journeys(&self) -> Vec<Journey> {
        let pairs = self.neighbours.indices().flat_map(|from| self.neighbours.indices().map(move |to| (from, to)));
        let is_possible = |&(from, to): &Journey| {
            self.side_of(from) != self.side_of(to)
                && self.side_of(to).is_some()
                && !self.ways_in(from, Some(to)).is_empty()
        };
        pairs.filter(is_possible).take(MAX_JOURNEYS).collect()
    }

    /// The side of the station on which a neighbour lies.
    pub fn side_of(&self, neighbour: NeighbourId) -> Option<Direction> {
        self.lines.iter().find(|line| line.neighbour == neighbour).map(|line| line.outward)
    }

    /// The route of that working that leads over these points.
    pub fn route_over(&self, points: PointsId, working: Working) -> Option<RouteId> {
        self.routes.position(|route| route.working == working && route.points().any(|(id, _)| id == points))
    }

    pub fn has_platforms(&self) -> bool {
        self.sections.iter().any(|section| section.platform)
    }

    /// Whether a neighbour has one line for each direction.
    pub fn is_double(&self, neighbour: NeighbourId) -> bool {
        [Flow::In, Flow::Out]
            .iter()
            .all(|flow| self.lines.iter().any(|line| line.neighbour == neighbour && line.usual == *flow))
    }

    /// Whether a neighbour can send trains on a line, where those in `one_way` keep their usual direction.
    pub fn can_come_by(&self, id: LineId, one_way: &[LineId]) -> bool {
        let line = &self.lines[id];
        line.usual == Flow::In || (line.two_way && !one_way.contains(&id))
    }

    /// A line, and those that make up one track to the same neighbour with it, either side of a junction.
    pub fn in_series_with(&self, id: LineId) -> impl Iterator<Item = LineId> + '_ {
        let line = &self.lines[id];
        self.lines.indices().filter(move |other| {
            let has_junction = line.end.is_none() || self.lines[*other].end.is_none();
            *other == id || (self.lines[*other].neighbour == line.neighbour && has_junction)
        })
    }

    /// The lines whose block a route's signal depends on: the one that it leaves by with any beyond a junction, and
    /// one that it comes in by whose direction goes with the routes.
    pub fn blocks_of<'a>(&'a self, route: &'a Route) -> impl Iterator<Item = LineId> + 'a {
        self.lines.indices().filter(move |id| {
            let line = &self.lines[*id];
            let is_on_its_way = route.line.is_some_and(|own| self.in_series_with(own).any(|other| other == *id));
            let comes_in = line.by_route && route.uses(self.nodes[line.node].section);
            comes_in || (is_on_its_way && route.working != Working::Consent) || route.line == Some(*id)
        })
    }

    /// Whether a route leads over a junction out on the line.
    pub fn is_in_junction(&self, route: &Route) -> bool {
        route.working != Working::Keys || self.blocks_of(route).any(|line| self.lines[line].by_route)
    }

    /// Km/h on a line in that direction.
    pub fn speed_on(&self, line: LineId, flow: Flow) -> u16 {
        let line = &self.lines[line];
        let is_wrong = flow != line.usual && self.is_double(line.neighbour);
        self.rules.wrong_line_speed.filter(|_| is_wrong).unwrap_or(self.rules.speed)
    }

    /// The ways in for a train between two neighbours, the usual one first.
    pub fn ways_in(&self, from: NeighbourId, to: Option<NeighbourId>) -> Vec<WayIn> {
        let mut ways = Vec::new();
        for (id, line) in self.lines.iter_enumerated().filter(|(_, line)| line.neighbour == from) {
            let Some(signal) = line.first_signal.filter(|_| line.two_way || line.usual == Flow::In) else { continue };
            let routes = || self.signals[signal].routes.iter().map(|route| (*route, &self.routes[*route]));
            let turn_off = routes().find(|(_, route)| {
                route.working != Working::Keys && to.is_some() && route.line.map(|l| self.lines[l].neighbour) == to
            });
            let inwards = self.distance_to_platform(signal, MAX_DEPTH).filter(|_| self.leads_to(signal, to, MAX_DEPTH));
            let route = turn_off.or_else(|| routes().find(|(_, route)| route.line.is_none()));
            let consent = route.filter(|(_, route)| route.working == Working::Consent).map(|(id, _)| id);
            let before = self.sections[self.approach_of(signal)].length;
            if let Some(distance) = turn_off.map(|_| 0).or(inwards) {
                ways.push(WayIn { line: id, consent, past: turn_off.is_some(), distance: before + distance });
            }
        }
        if ways.iter().any(|way| way.past) {
            ways.retain(|way| way.past);
        }
        ways.sort_by_key(|way| self.lines[way.line].usual != Flow::In);
        ways
    }

    /// Whether a train at this signal can get to a neighbour, or to a platform, where it can end or change ends.
    fn leads_to(&self, signal: SignalId, to: Option<NeighbourId>, depth: u8) -> bool {
        let mut routes =
            self.signals[signal].routes.iter().map(|route| &self.routes[*route]).filter(|route| route.preferred);
        routes.any(|route| match (route.line, route.end_signal()) {
            (Some(line), _) => Some(self.lines[line].neighbour) == to,
            _ if let Some(platform) = self.platform_of(route) => {
                self.apparatus == Apparatus::Desk || self.frame_leads_out(platform, to)
            }
            (None, next) => depth > 0 && next.is_some_and(|next| self.leads_to(next, to, depth - 1)),
        })
    }

    /// Whether routes lead from a signal to a platform.
    pub fn reaches_platform(&self, signal: SignalId) -> bool {
        self.leads_to(signal, None, MAX_DEPTH)
    }

    /// In a station without platforms, the distance to the first signal off the line.
    fn distance_to_platform(&self, signal: SignalId, depth: u8) -> Option<i64> {
        let has_platforms = self.has_platforms();
        let routes = self.signals[signal].routes.iter().filter(|route| self.routes[**route].preferred);
        let distances = routes.filter_map(|&id| {
            let (route, berth) = (&self.routes[id], &self.sections[self.berth_of(id)]);
            let length: i64 = route.nodes.iter().map(|node| self.nodes[*node].length).sum();
            let arrived =
                self.platform_of(route).is_some() || (!has_platforms && (berth.line.is_none() || route.line.is_some()));
            let rest = if arrived { 0 } else { self.distance_to_platform(route.end_signal()?, depth.checked_sub(1)?)? };
            Some(length + rest)
        });
        distances.min()
    }

    /// The first digit that sends a train to this neighbour under automatic working, or ends its run here.
    pub fn digit_for(&self, to: Option<NeighbourId>) -> Option<u8> {
        let end = |routes: &[RouteId]| Some(self.lines[self.routes[*routes.last()?].line?].neighbour);
        self.automatic.iter().filter(|path| end(&path.routes) == to).find_map(|path| path.digit)
    }
}
