//! The stretch of track that a train covers. Lengths are in millimetres.

use std::collections::VecDeque;

use crate::layout::{Direction, Layout, NodeId};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Body {
    pub direction: Direction,
    /// From tail to head; never empty.
    pub nodes: VecDeque<NodeId>,
    /// How far into the first node the tail is; negative while it is still with the neighbour, or being made up.
    pub tail: i64,
    /// How far into the last node the head is; beyond its length once it is with the neighbour.
    pub head: i64,
}

impl Body {
    /// Vehicles of that length on `way`, a row of nodes, with their tail `offset` from its start.
    pub fn along(layout: &Layout, way: &[NodeId], direction: Direction, offset: i64, length: i64) -> Self {
        let mut body = Self { direction, nodes: VecDeque::new(), tail: offset, head: offset + length };
        for (index, &node) in way.iter().enumerate() {
            let (size, is_last) = (layout.nodes[node].length, index + 1 == way.len());
            if body.nodes.is_empty() && body.tail >= size && !is_last {
                body.tail -= size;
            } else {
                body.nodes.push_back(node);
                if body.head <= size || is_last {
                    break;
                }
            }
            body.head -= size;
        }
        body
    }

    pub fn head_node(&self) -> NodeId {
        self.nodes[self.nodes.len() - 1]
    }

    /// The nodes whose far end the head has passed, the nearest first.
    pub fn nodes_behind_head(&self) -> impl Iterator<Item = NodeId> + '_ {
        self.nodes.iter().rev().skip(1).copied()
    }

    pub fn length(&self, layout: &Layout) -> i64 {
        self.nodes_behind_head().map(|node| layout.nodes[node].length).sum::<i64>() + self.head - self.tail
    }

    /// Gives up the first node, if the tail has left it.
    pub fn drop_tail_node(&mut self, layout: &Layout) -> Option<NodeId> {
        let size = layout.nodes[self.nodes[0]].length;
        if self.nodes.len() == 1 || self.tail < size {
            return None;
        }
        self.tail -= size;
        self.nodes.pop_front()
    }

    pub fn reverse(&mut self, layout: &Layout) {
        let (first, last) = (layout.nodes[self.nodes[0]].length, layout.nodes[self.head_node()].length);
        (self.tail, self.head) = (last - self.head, first - self.tail);
        self.nodes.make_contiguous().reverse();
        self.direction = self.direction.opposite();
    }

    /// Where it begins and ends on a node, measured towards `direction`.
    pub fn span_on(&self, layout: &Layout, node: NodeId, direction: Direction) -> Option<(i64, i64)> {
        let index = self.nodes.iter().position(|own| *own == node)?;
        let size = layout.nodes[node].length;
        let from = if index == 0 { self.tail.max(0) } else { 0 };
        let to = if index + 1 == self.nodes.len() { self.head } else { size };
        Some(if direction == self.direction { (from, to) } else { (size - to, size - from) })
    }

    /// The rear part of that length, and the front part.
    pub fn split(&self, layout: &Layout, rear: i64) -> (Self, Self) {
        let way: Vec<NodeId> = self.nodes.iter().copied().collect();
        let part = |offset, length| Self::along(layout, &way, self.direction, offset, length);
        (part(self.tail, rear), part(self.tail + rear, self.length(layout) - rear))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::layout::{SectionId, Station};

    #[test]
    fn reversing_and_splitting_keep_the_length() -> Result<(), Box<dyn std::error::Error>> {
        let layout = Station::load("oerlikon")?.0;
        let track = &layout.sections[layout.find::<SectionId>("1")?];
        let mut body = Body::along(&layout, &track.nodes, Direction::East, 50_000, 200_000);
        let before = body.clone();
        body.reverse(&layout);
        assert_eq!(body.length(&layout), 200_000);
        let (rear, front) = body.split(&layout, 70_000);
        assert_eq!((rear.length(&layout), front.length(&layout)), (70_000, 130_000));
        body.reverse(&layout);
        assert_eq!(body, before);
        Ok(())
    }
}
