//! Which level crossings lie on a piece of track or in a route.

use std::time::Duration;

use crate::layout::{Layout, LevelCrossing, LevelCrossingId, NodeId, Route};

impl Layout {
    /// The level crossings that routes close and lock. A frame has none.
    pub fn automatic_crossings(&self) -> impl Iterator<Item = LevelCrossingId> + '_ {
        self.level_crossings.indices().filter(|id| self.level_crossings[*id].is_automatic())
    }

    /// The longest that any signal waits for barriers to close.
    pub fn longest_closing_time(&self) -> Duration {
        self.level_crossings.iter().map(LevelCrossing::closing_time).max().unwrap_or_default()
    }

    /// The level crossing whose road lies over a node.
    pub fn level_crossing_on(&self, node: NodeId) -> Option<LevelCrossingId> {
        self.level_crossings.position(|crossing| crossing.nodes.contains(&node))
    }

    /// The level crossings that a route closes and locks.
    pub fn level_crossings_of<'a>(&'a self, route: &'a Route) -> impl Iterator<Item = LevelCrossingId> + 'a {
        let is_on_path = |node: &NodeId| route.nodes.contains(node);
        self.automatic_crossings().filter(move |id| self.level_crossings[*id].nodes.iter().any(is_on_path))
    }
}
