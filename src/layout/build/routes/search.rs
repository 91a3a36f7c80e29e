//! Finds every path from a signal or dwarf to the next.

use super::path::TrackPath;
use super::walk::PathWalk;
use crate::layout::{Direction, KeyRole, Layout, NodeId, Route, RouteEnd, RouteStart};

/// The search gives up on a station with more routes than this.
pub(super) const MAX_ROUTES: usize = 20_000;
/// The nodes that the whole search may visit, so that a maze of crossovers is refused quickly.
const MAX_VISITS: usize = 2_000_000;

/// The search has hit one of its limits.
pub(super) struct TooManyPaths {
    pub reached_at: RouteStart,
}

/// All train routes and then all shunting routes. They have no ids yet, and none is preferred.
pub(super) fn find_all_routes(layout: &Layout) -> Result<Vec<Route>, TooManyPaths> {
    let mut search = RouteSearch { layout, found: Vec::new(), visits: 0 };
    for (id, signal) in layout.signals.iter_enumerated() {
        search.explore(RouteStart::Signal(id), signal.node, signal.facing)?;
    }
    for (id, dwarf) in layout.dwarfs.iter_enumerated() {
        search.explore(RouteStart::Dwarf(id), dwarf.node, dwarf.facing)?;
    }
    Ok(search.found)
}

struct RouteSearch<'layout> {
    layout: &'layout Layout,
    found: Vec<Route>,
    visits: usize,
}

/// What becomes of a path at the far end of a node.
enum PathOutcome {
    GoesOn,
    /// The path is a route, and this is its end.
    Arrives(RouteEnd),
    /// The path can go no further, and no route ends here.
    Fails,
}

impl RouteSearch<'_> {
    /// Finds the routes from a signal or dwarf that stands at the end of `origin`.
    fn explore(&mut self, start: RouteStart, origin: NodeId, direction: Direction) -> Result<(), TooManyPaths> {
        let layout = self.layout;
        let mut walk = PathWalk::new(layout, origin, direction);
        while let Some(node) = walk.step() {
            self.visits += 1;
            let outcome = match start {
                RouteStart::Signal(_) => outcome_for_train(layout, node, direction),
                RouteStart::Dwarf(_) => outcome_for_shunting(layout, node, direction),
            };
            match outcome {
                PathOutcome::Fails => {}
                PathOutcome::Arrives(end) => self.add(&TrackPath { start, end, direction, origin, nodes: walk.path() }),
                PathOutcome::GoesOn => {
                    for arm in layout.nodes[node].arms(direction) {
                        match shunting_limit_before(layout, start, arm.to) {
                            Some(end) => self.add(&TrackPath { start, end, direction, origin, nodes: walk.path() }),
                            None => walk.go_on_to(arm.to),
                        }
                    }
                }
            }
            if self.visits > MAX_VISITS || self.found.len() > MAX_ROUTES {
                return Err(TooManyPaths { reached_at: start });
            }
        }
        Ok(())
    }

    fn add(&mut self, path: &TrackPath<'_>) {
        // Making the route goes over its nodes once more.
        self.visits += path.nodes.len();
        self.found.extend(path.to_route(self.layout));
    }
}

/// A train route ends at the next main signal, at a dead end, or at the neighbour's end of a line.
fn outcome_for_train(layout: &Layout, id: NodeId, direction: Direction) -> PathOutcome {
    let node = &layout.nodes[id];
    if let Some(signal) = node.signal[direction] {
        return PathOutcome::Arrives(RouteEnd::Signal(signal));
    }
    if layout.is_dead_end(id, direction) {
        return PathOutcome::Arrives(RouteEnd::BufferStop(node.section));
    }
    if !node.arms(direction).is_empty() {
        return PathOutcome::GoesOn;
    }
    match layout.line_ending_at(id) {
        Some(line) => PathOutcome::Arrives(RouteEnd::OpenLine(line)),
        None => PathOutcome::Fails,
    }
}

/// A shunting route ends at the next dwarf, or at a buffer stop that has a key. It never passes a main signal.
fn outcome_for_shunting(layout: &Layout, id: NodeId, direction: Direction) -> PathOutcome {
    let node = &layout.nodes[id];
    if let Some(dwarf) = node.dwarf[direction] {
        return PathOutcome::Arrives(RouteEnd::Dwarf(dwarf));
    }
    if node.signal[direction].is_some() {
        return PathOutcome::Fails;
    }
    if !node.arms(direction).is_empty() {
        return PathOutcome::GoesOn;
    }
    match layout.key_with_role(KeyRole::BufferStop(node.section)) {
        Some(_) => PathOutcome::Arrives(RouteEnd::BufferStop(node.section)),
        None => PathOutcome::Fails,
    }
}

/// A shunting route also ends before a line. At points, that may hold for one leg and not for the other.
fn shunting_limit_before(layout: &Layout, start: RouteStart, next: NodeId) -> Option<RouteEnd> {
    let section = layout.nodes[next].section;
    let is_limit = matches!(start, RouteStart::Dwarf(_)) && layout.is_on_line(section);
    if is_limit { Some(RouteEnd::ShuntingLimit(section)) } else { None }
}
