//! The stretch of track that a train covers. All lengths are in millimetres.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::layout::{Direction, Layout, Lie, NodeId, PointsId, deserialize_by_name, serialize_by_name};

/// Follows the tile in the stored name of the second of two twins.
const SECOND_TWIN: &str = "b";

/// Where a train is.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Place {
    pub direction: Direction,
    /// From tail to head. There are none while the train is still with its neighbour.
    pub nodes: Vec<NodeId>,
    /// How far the tail has run into the first node. It is negative while the tail has yet to come on to the track.
    pub tail: i64,
    /// How far the head has run into the last node. It exceeds that node's length once the head is with the neighbour.
    pub head: i64,
}

impl Place {
    /// The place of a train that is not on the track.
    #[cfg(feature = "window")]
    pub fn nowhere(direction: Direction) -> Self {
        Self { direction, nodes: Vec::new(), tail: 0, head: 0 }
    }

    /// Moves on by `distance`, over points that lie as `lie_of` says.
    pub fn advance(&mut self, layout: &Layout, distance: i64, lie_of: impl Fn(PointsId) -> Lie) {
        self.head = self.head.saturating_add(distance);
        self.tail = self.tail.saturating_add(distance);
        // No train covers more nodes than there are, whatever a forged file says of a ring of track.
        while self.nodes.len() <= layout.nodes.len()
            && let Some(node) = self.nodes.last().map(|node| &layout.nodes[*node])
            && self.head > node.length
            && let Some(next) = node.next(self.direction, &lie_of)
        {
            self.head -= node.length;
            self.nodes.push(next);
        }
        while let [first, _, ..] = self.nodes[..]
            && self.tail >= layout.nodes[first].length
        {
            self.tail -= layout.nodes[first].length;
            self.nodes.remove(0);
        }
    }

    /// How far the head of `other` is ahead of this one's. None if neither train reaches the other's head.
    pub(super) fn lead_of(&self, other: &Self, layout: &Layout) -> Option<i64> {
        other.length_since_head_of(self, layout).or_else(|| Some(-self.length_since_head_of(other, layout)?))
    }

    fn length_since_head_of(&self, other: &Self, layout: &Layout) -> Option<i64> {
        let shared = self.nodes.iter().rposition(|node| Some(node) == other.nodes.last())?;
        let passed = &self.nodes[shared..self.nodes.len() - 1];
        Some(length_of(passed, layout) + self.head - other.head)
    }

    /// Whether both have their heads in one section, and their tails in one.
    pub(super) fn is_in_sections_of(&self, other: &Self, layout: &Layout) -> bool {
        let section = |node: Option<&NodeId>| node.map(|node| layout.nodes[*node].section);
        section(self.nodes.first()) == section(other.nodes.first())
            && section(self.nodes.last()) == section(other.nodes.last())
    }

    /// How far the head has run into its section. None while the train is not on the track.
    pub fn head_in_section(&self, layout: &Layout) -> Option<i64> {
        let (&head_node, behind) = self.nodes.split_last()?;
        let section = layout.nodes[head_node].section;
        let backwards = self.direction.opposite();

        // A short train does not reach back to where the section begins.
        let normal_lie = |points: PointsId| layout.points[points].normal;
        let behind_tail = layout.nodes_from(self.nodes[0], backwards, normal_lie).skip(1);
        let way_back = behind.iter().rev().copied().chain(behind_tail).map(|node| &layout.nodes[node]);
        let passed: i64 = way_back.take_while(|node| node.section == section).map(|node| node.length).sum();
        Some(passed + self.head.clamp(0, layout.nodes[head_node].length))
    }
}

fn length_of(nodes: &[NodeId], layout: &Layout) -> i64 {
    nodes.iter().map(|node| layout.nodes[*node].length).sum()
}

/// A node has no name of its own, so a file gives its tile, as in `12,4`.
fn stored_name(layout: &Layout, id: NodeId) -> String {
    let node = &layout.nodes[id];
    let is_second_twin = node.twin.is_some_and(|twin| twin < id);
    format!("{},{}{}", node.tile.x, node.tile.y, if is_second_twin { SECOND_TWIN } else { "" })
}

fn find_node(layout: &Layout, name: &str) -> Option<NodeId> {
    let tile = name.strip_suffix(SECOND_TWIN);
    let (column, row) = tile.unwrap_or(name).split_once(',')?;
    let column: i32 = column.parse().ok()?;
    let row: i32 = row.parse().ok()?;
    let first = layout.nodes.position(|node| node.tile.x == column && node.tile.y == row)?;
    if tile.is_some() { layout.nodes[first].twin } else { Some(first) }
}

impl Serialize for NodeId {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize_by_name(serializer, |layout| stored_name(layout, *self))
    }
}

impl<'de> Deserialize<'de> for NodeId {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserialize_by_name(deserializer, Self::new(0), find_node)
    }
}
