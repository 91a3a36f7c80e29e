//! How the lines relate to neighbours, to routes and to each other.

use crate::layout::{Direction, Flow, Layout, Line, LineId, NeighbourId, NodeId, Route, SectionId, SetBy, SignalKind};

impl Layout {
    fn lines_to_neighbour(&self, neighbour: NeighbourId) -> impl Iterator<Item = &Line> {
        self.lines.iter().filter(move |line| line.neighbour == neighbour)
    }

    /// The side of the station on which a neighbour lies. None where no line leads there.
    pub fn side_of(&self, neighbour: NeighbourId) -> Option<Direction> {
        let first_line = self.lines_to_neighbour(neighbour).next()?;
        Some(first_line.outward)
    }

    /// The neighbour to whom a route sends its train, where the route leaves the station.
    pub(super) fn neighbour_reached_by(&self, route: &Route) -> Option<NeighbourId> {
        Some(self.lines[route.exit_line?].neighbour)
    }

    /// The line whose far end, at its neighbour, is this node.
    pub(in crate::layout) fn line_ending_at(&self, node: NodeId) -> Option<LineId> {
        self.lines.position(|line| line.far_end == Some(node))
    }

    /// Whether a neighbour has one line for each direction.
    pub fn has_double_line(&self, neighbour: NeighbourId) -> bool {
        let has_line_for = |flow: Flow| self.lines_to_neighbour(neighbour).any(|line| line.usual_flow == flow);
        has_line_for(Flow::In) && has_line_for(Flow::Out)
    }

    /// Whether a neighbour can send trains on a line, where the lines in `one_way` keep their usual direction.
    pub fn neighbour_can_send_on(&self, id: LineId, one_way: &[LineId]) -> bool {
        let line = &self.lines[id];
        line.usual_flow == Flow::In || (line.two_way && !one_way.contains(&id))
    }

    /// Whether the neighbour's trains on a line soon come to a junction for which they need the signaller's consent.
    pub fn needs_consent_on(&self, line: LineId) -> bool {
        let first_signal = self.lines[line].first_signal;
        first_signal.is_some_and(|signal| self.routes_of_signal(signal).any(|route| route.set_by == SetBy::Consent))
    }

    /// The speed limit on a line for trains that run this way, in km/h.
    pub fn speed_on(&self, line: LineId, flow: Flow) -> u16 {
        let line = &self.lines[line];
        let is_wrong_line = flow != line.usual_flow && self.has_double_line(line.neighbour);
        match self.rules.wrong_line_speed {
            Some(speed) if is_wrong_line => speed,
            _ => self.rules.speed,
        }
    }

    /// The sections of a line that no block signal parts from this one.
    pub fn block_around(&self, line: LineId, section: SectionId) -> &[SectionId] {
        let line = &self.lines[line];
        let ends_with_block_signal = |section: SectionId, side: Direction| {
            let mut signals = self.sections[section].nodes.iter().filter_map(|node| self.nodes[*node].signal[side]);
            signals.any(|signal| self.signals[signal].kind == SignalKind::Block)
        };
        let mut blocks = line.sections.chunk_by(|inner, outer| {
            !ends_with_block_signal(*inner, line.outward) && !ends_with_block_signal(*outer, line.outward.opposite())
        });
        blocks.find(|block| block.contains(&section)).unwrap_or_default()
    }

    /// A line, with those that make up one track with it. A junction parts the track to a neighbour into two lines.
    pub fn in_series_with(&self, line: LineId) -> impl Iterator<Item = LineId> + '_ {
        self.lines.indices().filter(move |other| self.are_in_series(line, *other))
    }

    fn are_in_series(&self, first: LineId, second: LineId) -> bool {
        let have_same_neighbour = self.lines[first].neighbour == self.lines[second].neighbour;
        let one_ends_at_junction = self.lines[first].far_end.is_none() || self.lines[second].far_end.is_none();
        first == second || (have_same_neighbour && one_ends_at_junction)
    }

    /// The lines whose block a route's signal depends on.
    pub fn blocking_lines_of<'a>(&'a self, route: &'a Route) -> impl Iterator<Item = LineId> + 'a {
        self.lines.indices().filter(move |line| self.depends_on_block(route, *line))
    }

    fn depends_on_block(&self, route: &Route, id: LineId) -> bool {
        // Where the direction of a line goes with the routes, even a route that comes in by that line depends on it.
        let line = &self.lines[id];
        if line.direction_goes_with_route && route.uses(self.nodes[line.node].section) {
            return true;
        }

        // Otherwise it is the line that the route leaves by, with any beyond a junction.
        let Some(exit_line) = route.exit_line else { return false };
        exit_line == id || (route.set_by != SetBy::Consent && self.are_in_series(exit_line, id))
    }

    /// Whether a route leads over a junction out on the line.
    pub fn leads_over_line_junction(&self, route: &Route) -> bool {
        route.set_by != SetBy::Keys
            || self.blocking_lines_of(route).any(|line| self.lines[line].direction_goes_with_route)
    }
}
