//! *Stop signals*: the main signals and dwarfs at which routes begin, and at which a movement can be held.
//!
//! A stop signal stands at the end of a node, and is named by the [`RouteStart`] of its routes.

use super::movement::{Movement, MovementKind};
use crate::layout::{Connection, Direction, Layout, NodeId, PointsId, RouteId, RouteStart, SignalId, SignalKind};
use crate::simulation::practices::Practices;

/// The main signal at the end of a node. Block signals work by themselves, and do not count.
pub(crate) fn main_signal_at(layout: &Layout, node: NodeId, direction: Direction) -> Option<SignalId> {
    layout.nodes[node].signal[direction].filter(|signal| layout.signals[*signal].kind == SignalKind::Main)
}

/// The stop signal at the end of a node, for a movement of this kind.
///
/// For a train, a signal comes before the dwarf at its foot.
pub(crate) fn stop_signal_at(
    layout: &Layout,
    node: NodeId,
    direction: Direction,
    kind: MovementKind,
) -> Option<RouteStart> {
    if kind == MovementKind::Train
        && let Some(signal) = main_signal_at(layout, node, direction)
    {
        return Some(RouteStart::Signal(signal));
    }
    let dwarf = layout.nodes[node].dwarf[direction]?;
    if Practices::of(layout).has_shunting_routes { Some(RouteStart::Dwarf(dwarf)) } else { None }
}

impl Movement {
    /// Whether this movement has a stop signal at the end of a node.
    pub fn has_stop_signal_at(&self, layout: &Layout, node: NodeId) -> bool {
        stop_signal_at(layout, node, self.direction, self.kind).is_some()
    }

    /// The last stop signal that the train has under it as the movement begins.
    pub fn stop_signal_astride(&self, layout: &Layout) -> Option<NodeId> {
        self.nodes[..=self.start].iter().copied().rfind(|node| self.has_stop_signal_at(layout, *node))
    }

    /// The routes that this movement could take from the stop signal at the end of a node.
    pub fn routes_from<'a>(&self, layout: &'a Layout, stop_signal: NodeId) -> &'a [RouteId] {
        let node = &layout.nodes[stop_signal];
        if !self.is_shunting()
            && let Some(signal) = node.signal[self.direction]
        {
            return &layout.signals[signal].routes;
        }
        match node.dwarf[self.direction] {
            Some(dwarf) => &layout.dwarfs[dwarf].routes,
            None => &[],
        }
    }

    /// This movement, carried on over plain track to the next stop signal. It needs no route for that.
    ///
    /// None where points, a crossing, the end of the track or the limit of shunting come first.
    pub fn drawn_up(mut self, layout: &Layout) -> Option<Self> {
        while !self.has_stop_signal_at(layout, self.end()) {
            let node = &layout.nodes[self.end()];
            let next = node.next(self.direction, |points| layout.points[points].normal)?;

            let is_on_facing_points =
                matches!(node.connections[self.direction], Connection::Fork(points, _) if can_move(layout, points));
            let meets_points = layout.nodes[next].points().is_some_and(|points| can_move(layout, points));
            let meets_crossing = layout.nodes[next].twin.is_some();
            let is_off_limits = self.is_shunting() && layout.section_of(next).line.is_some();
            if is_on_facing_points || meets_points || meets_crossing || is_off_limits || self.goes_in_circles(layout) {
                return None;
            }
            self.nodes.push(next);
        }
        Some(self)
    }

    pub(super) fn goes_in_circles(&self, layout: &Layout) -> bool {
        self.nodes.len() > layout.nodes.len()
    }
}

/// Hand-worked points out on the line are locked in their normal lie, and so count as plain track.
fn can_move(layout: &Layout, points: PointsId) -> bool {
    let points = &layout.points[points];
    let is_on_line = layout.sections[points.section].line.is_some();
    !(points.by_hand && is_on_line)
}
