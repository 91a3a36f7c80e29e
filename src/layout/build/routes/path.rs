//! Makes a route of a path: the sections and points that it locks, and the speed that it allows.

use super::flank::add_flank_protection;
use crate::layout::build::millimetres;
use crate::layout::{
    Direction, Layout, LineId, NodeId, Points, PointsSetting, Route, RouteEnd, RouteStart, RouteStep, SectionId, SetBy,
};

/// The speed at which a train may be let into a dead end. It is that of aspects 2 and 6.
const DEAD_END_KMH: u16 = 40;

/// A way over the track from a signal or dwarf to a place where a route can end.
pub(in crate::layout::build) struct TrackPath<'walk> {
    pub start: RouteStart,
    pub end: RouteEnd,
    pub direction: Direction,
    /// The node before the start, which is not among `nodes`.
    pub origin: NodeId,
    pub nodes: &'walk [NodeId],
}

impl TrackPath<'_> {
    /// The route over this path, without an id or legs. None where it needs hand points reversed, and the apparatus
    /// does not allow that.
    pub fn to_route(&self, layout: &Layout) -> Option<Route> {
        let mut steps = self.steps(layout);
        let reversed_points = reversed_points(layout, &steps);
        let reverses_hand_points = reversed_points.iter().any(|points| points.by_hand);
        if reverses_hand_points && !layout.apparatus.layout_practices().routes_reverse_hand_points {
            return None;
        }
        add_flank_protection(layout, self.nodes, &mut steps);

        let speed_limits = reversed_points.iter().map(|points| points.diverging_speed);
        let is_dead_end = self.is_dead_end(layout);
        let top_speed = if is_dead_end { layout.rules.speed.min(DEAD_END_KMH) } else { layout.rules.speed };
        Some(Route {
            name: String::new(),
            official_name: None,
            start: self.start,
            end: self.end,
            direction: self.direction,
            is_preferred: false,
            set_by: SetBy::Keys,
            approach: layout.nodes[self.origin].section,
            nodes: self.nodes.to_vec(),
            steps,
            speed: speed_limits.fold(top_speed, u16::min),
            diverging_points: reversed_points.len() as u16,
            is_short_entry: self.is_short_entry(layout),
            is_dead_end,
            exit_line: self.exit_line(layout),
            legs: Vec::new(),
            overlap: self.overlap(layout),
        })
    }

    /// The path section by section, without flank protection.
    fn steps(&self, layout: &Layout) -> Vec<RouteStep> {
        let mut steps: Vec<RouteStep> = Vec::new();
        for (index, &node) in self.nodes.iter().enumerate() {
            let section = layout.nodes[node].section;
            if steps.last().is_none_or(|step| step.section != section) {
                let dwarf = layout.nodes[self.node_before(index)].dwarf[self.direction];
                steps.push(RouteStep { section, points: Vec::new(), flank: Vec::new(), dwarf });
            }
            if let Some(setting) = self.points_setting_at(layout, index)
                && let Some(step) = steps.last_mut()
            {
                step.points.push(setting);
            }
        }
        steps
    }

    fn node_before(&self, index: usize) -> NodeId {
        if index == 0 { self.origin } else { self.nodes[index - 1] }
    }

    /// How the points on the node with this index must lie, where it has any.
    fn points_setting_at(&self, layout: &Layout, index: usize) -> Option<PointsSetting> {
        let node = &layout.nodes[self.nodes[index]];
        // Points that the path comes into by a leg lie for the node before, and others for the node after.
        if let Some(setting) = node.lie_towards(self.direction.opposite(), self.node_before(index)) {
            return Some(setting);
        }
        let next_node = self.nodes.get(index + 1).copied().or_else(|| self.node_beyond_limit(layout))?;
        node.lie_towards(self.direction, next_node)
    }

    /// The first node of the line, where the path ends at a shunting limit.
    fn node_beyond_limit(&self, layout: &Layout) -> Option<NodeId> {
        let RouteEnd::ShuntingLimit(section) = self.end else { return None };
        let arms = layout.nodes[*self.nodes.last()?].arms(self.direction);
        arms.iter().map(|arm| arm.to).find(|node| layout.nodes[*node].section == section)
    }

    fn is_dead_end(&self, layout: &Layout) -> bool {
        let is_for_trains = matches!(self.start, RouteStart::Signal(_));
        is_for_trains && self.nodes.last().is_some_and(|node| layout.is_dead_end(*node, self.direction))
    }

    /// Whether the path ends within the station, too soon to brake from full speed or without any other warning.
    fn is_short_entry(&self, layout: &Layout) -> bool {
        let is_short = layout.length_of_path(self.nodes) < millimetres(layout.rules.braking_distance);
        if let RouteStart::Signal(signal) = self.start
            && self.is_dead_end(layout)
        {
            return is_short || layout.signals[signal].carried_distant.is_none();
        }
        let ends_at_signal = matches!(self.end, RouteEnd::Signal(_));
        let is_within_station = self.nodes.iter().all(|node| layout.section_of(*node).line.is_none());
        ends_at_signal && is_within_station && is_short
    }

    /// The line that a train leaves by on this path.
    fn exit_line(&self, layout: &Layout) -> Option<LineId> {
        let RouteStart::Signal(_) = self.start else { return None };
        layout.lines.position(|line| line.outward == self.direction && self.nodes.contains(&line.node))
    }

    /// The section beyond the signal at the end, where a time lock guards it.
    fn overlap(&self, layout: &Layout) -> Option<SectionId> {
        let RouteEnd::Signal(signal) = self.end else { return None };
        let signal = &layout.signals[signal];
        if !signal.short_overlap {
            return None;
        }
        let beyond = layout.nodes[signal.node].arms(self.direction).first()?;
        Some(layout.nodes[beyond.to].section)
    }
}

/// The points that the steps take by the diverging leg.
fn reversed_points<'layout>(layout: &'layout Layout, steps: &[RouteStep]) -> Vec<&'layout Points> {
    let mut reversed = Vec::new();
    for &(id, lie) in steps.iter().flat_map(|step| &step.points) {
        let points = &layout.points[id];
        if lie != points.normal {
            reversed.push(points);
        }
    }
    reversed
}
