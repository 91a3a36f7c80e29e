//! Where a route starts and ends, and who sets it.

use crate::layout::{
    Direction, Layout, Lie, NodeId, PointsId, Route, RouteEnd, RouteId, RouteStart, RouteStep, SectionId, SectionKind,
    SetBy, SignalId, SignalKind,
};

impl Layout {
    /// The last nodes of those train routes that end without a signal, at a dead end or where the rails lead on but
    /// no train route does.
    pub fn unsignalled_route_ends(&self) -> Vec<(NodeId, Direction)> {
        let train_routes = || self.routes.iter().filter(|route| route.is_train_route());
        let mut ends = Vec::new();
        for route in train_routes().filter(|route| matches!(route.end, RouteEnd::BufferStop(_))) {
            let Some(&last) = route.nodes.last() else { continue };
            let beyond = self.nodes[last].arms(route.direction);
            let runs_on = |other: &Route| {
                other.direction == route.direction && beyond.iter().any(|arm| other.nodes.contains(&arm.to))
            };
            if route.is_dead_end || (!beyond.is_empty() && !train_routes().any(runs_on)) {
                ends.push((last, route.direction));
            }
        }
        ends
    }

    /// The routes that start at a signal or dwarf.
    fn routes_starting_at(&self, start: RouteStart) -> &[RouteId] {
        match start {
            RouteStart::Signal(signal) => &self.signals[signal].routes,
            RouteStart::Dwarf(dwarf) => &self.dwarfs[dwarf].routes,
        }
    }

    /// The node at whose end a signal or dwarf stands.
    pub fn node_of(&self, start: RouteStart) -> NodeId {
        match start {
            RouteStart::Signal(signal) => self.signals[signal].node,
            RouteStart::Dwarf(dwarf) => self.dwarfs[dwarf].node,
        }
    }

    /// The train routes that start at a signal.
    pub(super) fn routes_of_signal(&self, signal: SignalId) -> impl Iterator<Item = &Route> {
        self.signals[signal].routes.iter().map(|route| &self.routes[*route])
    }

    /// The route from a signal or dwarf for which the points lie.
    pub fn route_as_laid(&self, start: RouteStart, lie_of: impl Fn(PointsId) -> Lie) -> Option<RouteId> {
        let is_laid = |route: &Route| route.points().all(|(points, lie)| lie_of(points) == lie);
        self.routes_starting_at(start).iter().copied().find(|route| is_laid(&self.routes[*route]))
    }

    /// The first route that is worked in this way and leads over these points.
    pub fn route_over(&self, points: PointsId, set_by: SetBy) -> Option<RouteId> {
        let leads_over_points = |route: &Route| route.points().any(|(on_path, _)| on_path == points);
        self.routes.position(|route| route.set_by == set_by && leads_over_points(route))
    }

    /// The name of the signal or dwarf at which a route starts.
    pub fn start_name(&self, route: &Route) -> &str {
        self.name_of_start(route.start)
    }

    pub(in crate::layout) fn name_of_start(&self, start: RouteStart) -> &str {
        match start {
            RouteStart::Signal(signal) => self.name_of(signal),
            RouteStart::Dwarf(dwarf) => self.name_of(dwarf),
        }
    }

    /// The name of a route's destination. For a route that leaves the station it is the line's.
    pub fn end_name(&self, route: &Route) -> &str {
        if let Some(line) = route.exit_line {
            return self.name_of(line);
        }
        match route.end {
            RouteEnd::OpenLine(line) => self.name_of(line),
            RouteEnd::Signal(signal) => self.name_of(signal),
            RouteEnd::Dwarf(dwarf) => self.name_of(dwarf),
            RouteEnd::BufferStop(section) => self.name_of(section),
            RouteEnd::ShuntingLimit(section) => match self.sections[section].line {
                Some(line) => self.name_of(line),
                None => self.name_of(section),
            },
        }
    }

    /// The platform that a route leads to or through.
    pub fn platform_of(&self, route: &Route) -> Option<SectionId> {
        route.sections().find(|section| self.sections[*section].has_platform)
    }

    /// The index of the step at which a train on this route comes to stand: the last one that is no junction.
    pub fn berth_step(&self, route: &Route) -> usize {
        let is_off_points = |step: &RouteStep| self.sections[step.section].kind != SectionKind::Junction;
        let last_step = route.steps.len() - 1;
        route.steps.iter().rposition(is_off_points).unwrap_or(last_step)
    }

    /// The section in which a train on this route comes to stand.
    pub fn berth_of(&self, route: RouteId) -> SectionId {
        let route = &self.routes[route];
        route.steps[self.berth_step(route)].section
    }

    /// Whether a signal admits trains from a line into the station.
    pub fn is_entry_signal(&self, signal: SignalId) -> bool {
        let ends_in_station = |route: &RouteId| !self.is_on_line(self.berth_of(*route));
        self.is_on_line(self.approach_of(signal)) && self.signals[signal].routes.iter().any(ends_in_station)
    }

    /// Whether the signaller sets the route, rather than the block, the apparatus or a neighbour.
    pub fn is_set_by_signaller(&self, route: &Route) -> bool {
        let is_block_signal = |signal: SignalId| self.signals[signal].kind == SignalKind::Block;
        route.set_by == SetBy::Keys && !route.start_signal().is_some_and(is_block_signal)
    }

    /// The route that the apparatus sets by itself from the end of this one.
    pub fn following_route(&self, route: &Route) -> Option<RouteId> {
        let onward_routes = &self.signals[route.end_signal()?].routes;
        onward_routes.iter().copied().find(|next| self.routes[*next].set_by == SetBy::Following)
    }

    /// Whether a signal is equipped for automatic working.
    pub fn can_be_automatic(&self, signal: SignalId) -> bool {
        let mut automatic_routes = self.automatic_paths.iter().flat_map(|path| &path.routes);
        automatic_routes.any(|route| self.routes[*route].start_signal() == Some(signal))
    }
}
