//! The ways by which trains come from one neighbour and go to another.
//!
//! Throughout, a destination `to` of none means that the train ends its run at this station.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use crate::layout::{AutomaticPath, Flow, Layout, LineId, NeighbourId, Route, RouteId, SectionId, SetBy, SignalId};

const MAX_JOURNEYS: usize = 200;

/// The neighbour that a train comes from, and the one that it goes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Journey {
    pub from: NeighbourId,
    pub to: NeighbourId,
}

impl Journey {
    /// Whether a train changes ends at the station, since both neighbours lie on one side.
    pub fn turns(self, layout: &Layout) -> bool {
        layout.side_of(self.from) == layout.side_of(self.to)
    }
}

/// A line by which a neighbour can send a train.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct WayIn {
    pub line: LineId,
    /// The route for which the neighbour needs consent before it sends the train.
    pub consent: Option<RouteId>,
    /// The train turns off at a junction and never reaches the station.
    pub bypasses_station: bool,
    /// The millimetres to the end of the nearest platform, or to the signal at which the train turns off.
    pub distance: i64,
}

impl Layout {
    /// The journeys that trains can make between neighbours on opposite sides of the station, or by changing ends
    /// in a dead end.
    pub fn journeys(&self) -> Vec<Journey> {
        let mut journeys = Vec::new();
        for from in self.neighbours.indices() {
            for to in self.neighbours.indices() {
                if self.is_journey(from, to) {
                    journeys.push(Journey { from, to });
                }
                if journeys.len() == MAX_JOURNEYS {
                    return journeys;
                }
            }
        }
        journeys
    }

    fn is_journey(&self, from: NeighbourId, to: NeighbourId) -> bool {
        let Some(exit_side) = self.side_of(to) else { return false };
        if self.side_of(from) != Some(exit_side) {
            return !self.ways_in(from, Some(to)).is_empty();
        }
        let mut entry_signals =
            self.ways_in(from, Some(to)).into_iter().filter_map(|way| self.lines[way.line].first_signal);
        entry_signals.any(|signal| self.has_route_ahead(signal, |route| self.turns_train_for(route, to), |_| true))
    }

    /// Whether a route leads to a platform in a dead end, from which routes lead back out to a neighbour.
    fn turns_train_for(&self, route: &Route, to: NeighbourId) -> bool {
        let Some(platform) = self.platform_of(route).filter(|_| route.is_dead_end) else { return false };
        let mut way_back = self.routes_out_of(platform).filter_map(|exit| self.routes[exit].start_signal());
        let leaves = |exit: &Route| self.neighbour_reached_by(exit) == Some(to);
        way_back.any(|signal| self.has_route_ahead(signal, leaves, |_| true))
    }

    /// Whether a preferred route that `is_wanted` starts at a signal, or at one that routes which `lead_on` come to.
    fn has_route_ahead(
        &self,
        first: SignalId,
        is_wanted: impl Fn(&Route) -> bool,
        lead_on: impl Fn(&Route) -> bool,
    ) -> bool {
        let mut signals = vec![first];
        let mut searched = 0;
        while let Some(&signal) = signals.get(searched) {
            searched += 1;
            for route in self.routes_of_signal(signal).filter(|route| route.is_preferred) {
                if is_wanted(route) {
                    return true;
                }
                if let Some(next) = route.end_signal()
                    && lead_on(route)
                    && !signals.contains(&next)
                {
                    signals.push(next);
                }
            }
        }
        false
    }

    /// The ways in for a train between two neighbours, the usual one first.
    pub fn ways_in(&self, from: NeighbourId, to: Option<NeighbourId>) -> Vec<WayIn> {
        let lines = self.lines.indices().filter(|line| self.lines[*line].neighbour == from);
        let mut ways: Vec<WayIn> = lines.filter_map(|line| self.way_in_by(line, to)).collect();

        // A train that can turn off before the station always does.
        if ways.iter().any(|way| way.bypasses_station) {
            ways.retain(|way| way.bypasses_station);
        }
        ways.sort_by_key(|way| self.lines[way.line].usual_flow != Flow::In);
        ways
    }

    /// The way in by one line, where a train on that line can get to `to`.
    fn way_in_by(&self, line: LineId, to: Option<NeighbourId>) -> Option<WayIn> {
        if !self.lines[line].allows(Flow::In) {
            return None;
        }
        let signal = self.lines[line].first_signal?;
        let up_to_signal = self.sections[self.approach_of(signal)].length;

        let turns_off =
            |route: &Route| route.set_by != SetBy::Keys && to.is_some() && self.neighbour_reached_by(route) == to;
        if let Some(route) = self.first_route_where(signal, turns_off) {
            return Some(WayIn {
                line,
                consent: self.if_needing_consent(route),
                bypasses_station: true,
                distance: up_to_signal,
            });
        }

        if !self.signal_leads_to(signal, to) {
            return None;
        }
        let beyond_signal = self.distance_to_platform(signal)?;
        let inward_route = self.first_route_where(signal, |route| route.exit_line.is_none());
        let consent = inward_route.and_then(|route| self.if_needing_consent(route));
        Some(WayIn { line, consent, bypasses_station: false, distance: up_to_signal + beyond_signal })
    }

    fn first_route_where(&self, signal: SignalId, is_wanted: impl Fn(&Route) -> bool) -> Option<RouteId> {
        self.signals[signal].routes.iter().copied().find(|route| is_wanted(&self.routes[*route]))
    }

    fn if_needing_consent(&self, route: RouteId) -> Option<RouteId> {
        if self.routes[route].set_by == SetBy::Consent { Some(route) } else { None }
    }

    /// Whether routes lead from a signal to a platform.
    pub fn reaches_platform(&self, signal: SignalId) -> bool {
        self.signal_leads_to(signal, None)
    }

    /// Whether a train at this signal can get to `to`, directly or by way of a platform, where it can end its run or
    /// change ends.
    fn signal_leads_to(&self, signal: SignalId, to: Option<NeighbourId>) -> bool {
        let leads_on = |route: &Route| route.exit_line.is_none() && self.platform_of(route).is_none();
        self.has_route_ahead(signal, |route| self.route_leads_to(route, to), leads_on)
    }

    fn route_leads_to(&self, route: &Route, to: Option<NeighbourId>) -> bool {
        if let Some(neighbour) = self.neighbour_reached_by(route) {
            return Some(neighbour) == to;
        }
        let Some(platform) = self.platform_of(route) else { return false };
        to.is_none_or(|neighbour| self.platform_serves(platform, neighbour))
    }

    /// Whether a train at a platform can go on to a neighbour.
    fn platform_serves(&self, platform: SectionId, neighbour: NeighbourId) -> bool {
        if self.apparatus.layout_practices().platforms_serve_all_neighbours {
            return true;
        }

        // The way out may lead past one outer signal.
        let leaves = |route: RouteId| self.neighbour_reached_by(&self.routes[route]) == Some(neighbour);
        let next_one_leaves = |route: RouteId| self.routes_out_of(self.berth_of(route)).any(leaves);
        self.routes_out_of(platform).any(|route| leaves(route) || next_one_leaves(route))
    }

    fn routes_out_of(&self, track: SectionId) -> impl Iterator<Item = RouteId> {
        self.routes.indices().filter(move |route| self.routes[*route].approach == track)
    }

    /// The millimetres from a signal to the end of the nearest route that brings a train into the station.
    fn distance_to_platform(&self, first: SignalId) -> Option<i64> {
        let mut distances = Vec::new();
        let mut visited = BTreeSet::new();
        let mut open = BinaryHeap::from([Reverse((0, first))]);
        while let Some(Reverse((up_to_signal, signal))) = open.pop() {
            if !visited.insert(signal) {
                continue;
            }
            for &id in self.signals[signal].routes.iter().filter(|route| self.routes[**route].is_preferred) {
                let route = &self.routes[id];
                let distance = up_to_signal + self.length_of_path(&route.nodes);
                if self.brings_train_in(id) {
                    distances.push(distance);
                } else if let Some(next) = route.end_signal() {
                    open.push(Reverse((distance, next)));
                }
            }
        }
        distances.into_iter().min()
    }

    /// Whether a route reaches a platform. In a station without any, it is enough to get off the line that the train
    /// came by.
    fn brings_train_in(&self, id: RouteId) -> bool {
        let route = &self.routes[id];
        if self.platform_of(route).is_some() {
            return true;
        }
        let leaves_its_line = route.exit_line.is_some() || !self.is_on_line(self.berth_of(id));
        leaves_its_line && !self.has_platforms()
    }

    /// The first digit of a train number that makes automatic working send the train to `to`.
    pub fn first_digit_for(&self, to: Option<NeighbourId>) -> Option<u8> {
        let paths = self.automatic_paths.iter();
        paths.filter(|path| self.destination_of_path(path) == to).find_map(|path| path.digit)
    }

    fn destination_of_path(&self, path: &AutomaticPath) -> Option<NeighbourId> {
        let last_route = *path.routes.last()?;
        self.neighbour_reached_by(&self.routes[last_route])
    }
}
