//! A depth-first walk over every path that leads away from a node.

use crate::layout::{Direction, Layout, NodeId};

/// The caller steps from node to node with [`Self::step`], and decides at each whether the path goes on.
pub(in crate::layout::build) struct PathWalk<'layout> {
    layout: &'layout Layout,
    direction: Direction,
    path: Vec<NodeId>,
    unvisited: Vec<Branch>,
}

/// A node that the walk has yet to visit.
struct Branch {
    node: NodeId,
    /// How many nodes of the path lie before it.
    depth: usize,
}

impl<'layout> PathWalk<'layout> {
    /// A walk that begins just past `origin`, which is no part of its paths.
    pub fn new(layout: &'layout Layout, origin: NodeId, direction: Direction) -> Self {
        let mut walk = Self { layout, direction, path: Vec::new(), unvisited: Vec::new() };
        walk.go_on_past(origin);
        walk
    }

    /// Moves on to the next node, going back to the last fork where the path has ended. None at the end of the walk.
    pub fn step(&mut self) -> Option<NodeId> {
        let branch = self.unvisited.pop()?;
        self.path.truncate(branch.depth);
        self.path.push(branch.node);
        Some(branch.node)
    }

    /// Lets the path go on past `node`, which must be the one that the last step led to.
    pub fn go_on_past(&mut self, node: NodeId) {
        for arm in self.layout.nodes[node].arms(self.direction) {
            self.go_on_to(arm.to);
        }
    }

    /// Lets the path go on by one arm only, to a node next to the one that the last step led to.
    pub fn go_on_to(&mut self, next: NodeId) {
        self.unvisited.push(Branch { node: next, depth: self.path.len() });
    }

    /// The nodes up to and including the one that the last step led to.
    pub fn path(&self) -> &[NodeId] {
        &self.path
    }
}
