//! The stretch of track that a train covers.
//!
//! ```text
//!            tail ████████████████████████████████ head ──► direction
//!     ├───────────────┼───────────────┼───────────────┤
//!         tail node                       head node
//!     ├──────────►                    ├──────────►
//!      tail_offset                     head_offset
//! ```

use std::collections::VecDeque;
use std::ops::Range;

use crate::layout::{Direction, Layout, NodeId};
use crate::railway::field::units::Millimetres;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::railway::field) struct Body {
    pub direction: Direction,
    /// From tail to head; never empty.
    pub nodes: VecDeque<NodeId>,
    /// How far into its node the tail is; negative while it is still with the neighbour, or being made up.
    pub tail_offset: Millimetres,
    /// How far into its node the head is; beyond the node's length once it is with the neighbour.
    pub head_offset: Millimetres,
}

impl Body {
    /// Vehicles of that length on `way`, a row of nodes, with their tail `offset` from its start.
    pub fn along(
        layout: &Layout,
        way: &[NodeId],
        direction: Direction,
        offset: Millimetres,
        length: Millimetres,
    ) -> Self {
        let mut body = Self { direction, nodes: VecDeque::new(), tail_offset: offset, head_offset: offset + length };
        for (index, &node) in way.iter().enumerate() {
            let node_length = layout.nodes[node].length;
            let is_last = index + 1 == way.len();

            let is_behind_tail = body.nodes.is_empty() && body.tail_offset >= node_length && !is_last;
            if is_behind_tail {
                body.tail_offset -= node_length;
            } else {
                body.nodes.push_back(node);
                let has_head = body.head_offset <= node_length || is_last;
                if has_head {
                    break;
                }
            }
            body.head_offset -= node_length;
        }
        body
    }

    pub fn head_node(&self) -> NodeId {
        self.nodes[self.nodes.len() - 1]
    }

    pub fn tail_node(&self) -> NodeId {
        self.nodes[0]
    }

    pub fn covers(&self, node: NodeId) -> bool {
        self.nodes.contains(&node)
    }

    /// The nodes whose far end the head has passed, the nearest first.
    pub fn nodes_behind_head(&self) -> impl Iterator<Item = NodeId> + '_ {
        self.nodes.iter().rev().skip(1).copied()
    }

    /// False while the tail has yet to come on to the station's track.
    pub fn is_tail_on_track(&self) -> bool {
        self.tail_offset >= 0
    }

    /// How far the head is from the far end of its node; negative once it is with the neighbour.
    pub fn head_to_end_of_node(&self, layout: &Layout) -> Millimetres {
        layout.nodes[self.head_node()].length - self.head_offset
    }

    /// Whether the tail is beyond the far end of its node.
    pub fn has_tail_passed_node(&self, layout: &Layout) -> bool {
        self.tail_offset >= layout.nodes[self.tail_node()].length
    }

    pub fn length(&self, layout: &Layout) -> Millimetres {
        let behind_head_node: Millimetres = self.nodes_behind_head().map(|node| layout.nodes[node].length).sum();
        behind_head_node + self.head_offset - self.tail_offset
    }

    /// Gives up the tail's node and returns it, if the tail has left it. The only node is never given up.
    pub fn drop_tail_node(&mut self, layout: &Layout) -> Option<NodeId> {
        if self.nodes.len() == 1 || !self.has_tail_passed_node(layout) {
            return None;
        }
        self.tail_offset -= layout.nodes[self.tail_node()].length;
        self.nodes.pop_front()
    }

    /// Swaps head and tail. The vehicles stay where they are.
    pub fn reverse(&mut self, layout: &Layout) {
        let new_tail_offset = self.head_to_end_of_node(layout);
        let new_head_offset = layout.nodes[self.tail_node()].length - self.tail_offset;
        self.tail_offset = new_tail_offset;
        self.head_offset = new_head_offset;
        self.nodes.make_contiguous().reverse();
        self.direction = self.direction.opposite();
    }

    /// Where the vehicles begin and end on a node, measured along it in `direction`. None if they are not on it.
    pub fn span_on(&self, layout: &Layout, node: NodeId, direction: Direction) -> Option<Range<Millimetres>> {
        let index = self.nodes.iter().position(|own| *own == node)?;
        let node_length = layout.nodes[node].length;
        let rear = if index == 0 { self.tail_offset.max(0) } else { 0 };
        let front = if index + 1 == self.nodes.len() { self.head_offset } else { node_length };
        if direction == self.direction { Some(rear..front) } else { Some(node_length - front..node_length - rear) }
    }

    /// The rear part of that length, and the front part.
    pub fn split(&self, layout: &Layout, rear_length: Millimetres) -> (Self, Self) {
        let way: Vec<NodeId> = self.nodes.iter().copied().collect();
        let front_length = self.length(layout) - rear_length;
        let rear = Self::along(layout, &way, self.direction, self.tail_offset, rear_length);
        let front = Self::along(layout, &way, self.direction, self.tail_offset + rear_length, front_length);
        (rear, front)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::layout::{SectionId, Station};
    use crate::railway::field::units::from_metres;

    #[test]
    fn reversing_and_splitting_keep_the_length() -> Result<(), Box<dyn std::error::Error>> {
        let station = Station::load("oerlikon")?;
        let layout = station.layout();
        let track = &layout.sections[layout.find::<SectionId>("1")?];
        let original = Body::along(layout, &track.nodes, Direction::East, from_metres(50), from_metres(200));

        let mut body = original.clone();
        body.reverse(layout);
        assert_eq!(body.length(layout), from_metres(200));

        let (rear, front) = body.split(layout, from_metres(70));
        assert_eq!(rear.length(layout), from_metres(70));
        assert_eq!(front.length(layout), from_metres(130));

        body.reverse(layout);
        assert_eq!(body, original);
        Ok(())
    }
}
