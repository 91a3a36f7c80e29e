//! Where the track lies in the picture.
//!
//! A desk is not to scale: one tile may stand for 8 metres or for 600. The survey lays the same track out at its true
//! length, so that trains keep their size and their speed.
//!
//! | module | finds |
//! | --- | --- |
//! | [`rows`] | how far to the front each tile lies |
//! | [`springs`] | how far to the east it lies |
//! | [`curve`] | the line that the track takes across it |

mod curve;
mod rows;
mod springs;

use std::collections::BTreeMap;

pub use curve::Curve;
use egui::{Pos2, Rangef, pos2, vec2};
use rows::Depths;
pub use rows::TRACK_SPACING;
use springs::Spring;

use crate::layout::{Direction, Layout, Lie, NodeId, PointsId, Sides, Table, Tile};

/// No piece of track is drawn at less than this share of its length.
const LEAST_SHARE: f32 = 0.6;
/// Track takes at least this many metres to come one metre to the front.
const LEAST_RUN: f32 = 3.4;
/// The metres between two pieces of track in one row that do not meet.
const CLEARANCE: f32 = 6.0;

pub fn metres(millimetres: i64) -> f32 {
    millimetres as f32 / 1000.0
}

pub struct Survey {
    /// The middle of each node's tile.
    pub centres: Table<NodeId, Pos2>,
    /// The depths of the tracks that have a platform in front of them.
    pub platform_depths: Vec<f32>,
    tiles: Table<NodeId, Tile>,
}

impl Survey {
    pub fn of(layout: &Layout) -> Self {
        let tiles = rows::unfold(layout);
        let depths = Depths::of(layout, &tiles);
        let mut survey = Self {
            centres: tiles.iter().map(|tile| pos2(0.0, depths.of_row(tile.y))).collect(),
            platform_depths: depths.platform_rows.iter().map(|row| depths.of_row(*row)).collect(),
            tiles,
        };

        let places = springs::balance(layout.nodes.len(), &survey.springs(layout));
        for (node, centre) in survey.centres.iter_mut_enumerated() {
            centre.x = places[first_twin(layout, node).index()] as f32;
        }
        survey
    }

    /// From west to east.
    fn springs(&self, layout: &Layout) -> Vec<Spring> {
        let between = |west: NodeId, east: NodeId| (tile_length(layout, west) + tile_length(layout, east)) / 2.0;
        let spring = |west: NodeId, east: NodeId, length: Option<f32>, least: f32| Spring {
            west: first_twin(layout, west).index(),
            east: first_twin(layout, east).index(),
            length: length.map(f64::from),
            least: least.into(),
        };

        let mut springs = Vec::new();
        let mut row_by_row = BTreeMap::new();
        for (west, node) in layout.nodes.iter_enumerated() {
            row_by_row.insert((self.tiles[west].y, self.tiles[west].x), west);
            for east in node.arms(Direction::East).iter().map(|arm| arm.to).filter(|east| self.meet(west, *east)) {
                let run = (self.centres[east].y - self.centres[west].y).abs() * LEAST_RUN;
                let length = between(west, east);
                springs.push(spring(west, east, Some(length.max(run)), (length * LEAST_SHARE).max(run)));
            }
        }
        for (&west, &east) in row_by_row.values().zip(row_by_row.values().skip(1)) {
            let has_gap = self.tiles[east].x > self.tiles[west].x + 1;
            if self.tiles[west].y == self.tiles[east].y && has_gap {
                springs.push(spring(west, east, None, between(west, east) + CLEARANCE));
            }
        }
        springs.sort_by_key(|spring| self.tiles[NodeId::new(spring.west)].x);
        springs
    }

    /// Whether two nodes that follow each other do so on different tiles of the picture. A ring is cut open somewhere.
    fn meet(&self, west: NodeId, east: NodeId) -> bool {
        self.tiles[west].x < self.tiles[east].x
    }

    /// Where the track from `node` to `next`, on that side of it, leaves the tile. It ends there if there is no next.
    pub fn edge(&self, layout: &Layout, node: NodeId, side: Direction, next: Option<NodeId>) -> Pos2 {
        let length = tile_length(layout, node);
        let is_met =
            |next: &NodeId| if side == Direction::East { self.meet(node, *next) } else { self.meet(*next, node) };
        match next.filter(is_met) {
            Some(next) => self.centres[node].lerp(self.centres[next], length / (length + tile_length(layout, next))),
            None => self.centres[node] + vec2(side.sign() as f32 * length / 2.0, 0.0),
        }
    }

    /// The track across the tile of `node`, between these nodes of the tiles beside it.
    pub fn bend(&self, layout: &Layout, node: NodeId, beside: Sides<Option<NodeId>>) -> Curve {
        let west = self.edge(layout, node, Direction::West, beside.west);
        let east = self.edge(layout, node, Direction::East, beside.east);
        Curve::bend(west, self.centres[node], east)
    }

    /// The track across the tile of `node`, where points lie as `lie_of` says.
    pub fn bend_as_lying(&self, layout: &Layout, node: NodeId, lie_of: impl Fn(PointsId) -> Lie) -> Curve {
        let beside = |side| layout.nodes_from(node, side, &lie_of).skip(1).find(|next| !is_twin(layout, node, *next));
        self.bend(layout, node, Sides { west: beside(Direction::West), east: beside(Direction::East) })
    }

    /// The track over a row of nodes from west to east, and the stretch of it that each of them takes up.
    pub fn way_over(&self, layout: &Layout, nodes: &[NodeId]) -> (Curve, Vec<Rangef>) {
        let mut points: Vec<Pos2> = Vec::new();
        let mut spans = Vec::new();
        for (index, &node) in nodes.iter().enumerate() {
            let is_elsewhere = |other: &NodeId| !is_twin(layout, node, *other);
            let west = nodes[..index].iter().rev().copied().find(is_elsewhere);
            let east = nodes[index + 1..].iter().copied().find(is_elsewhere);
            let bend = self.bend(layout, node, Sides { west, east });

            // Each half of a double slip has half of the tile.
            let mut span = bend.span();
            let has_twin_on = |side| layout.nodes[node].arms(side).iter().any(|arm| is_twin(layout, node, arm.to));
            if has_twin_on(Direction::East) {
                span.max = self.centres[node].x;
            } else if has_twin_on(Direction::West) {
                span.min = self.centres[node].x;
            }
            spans.push(span);
            let reached = points.last().map_or(f32::MIN, |point| point.x);
            points.extend(bend.0.into_iter().filter(|point| point.x > reached));
        }
        (Curve(points), spans)
    }

    /// The point that lies `distance` metres on from where a movement leaves `node`, over straight points.
    pub fn beyond(&self, layout: &Layout, node: NodeId, direction: Direction, distance: f32) -> Pos2 {
        let normal_lie = |points: PointsId| layout.points[points].normal;
        let heading = if distance < 0.0 { direction.opposite() } else { direction };
        let sign = heading.sign() as f32;
        let mut left = if distance < 0.0 { -distance } else { distance + metres(layout.nodes[node].length) };

        let mut reached = self.centres[node];
        for next in layout.nodes_from(node, heading, normal_lie) {
            let bend = self.bend_as_lying(layout, next, normal_lie);
            let span = bend.span();
            let length = metres(layout.nodes[next].length);
            let share = (left / length).min(1.0);
            reached = bend.at(span.center() + sign * (share - 0.5) * span.span());
            left -= length;
            if left <= 0.0 {
                return reached;
            }
        }
        reached + vec2(sign * left, 0.0)
    }
}

fn is_twin(layout: &Layout, node: NodeId, other: NodeId) -> bool {
    layout.nodes[node].twin == Some(other)
}

fn first_twin(layout: &Layout, node: NodeId) -> NodeId {
    layout.nodes[node].twin.map_or(node, |twin| twin.min(node))
}

/// The metres of track across the tile of a node.
fn tile_length(layout: &Layout, node: NodeId) -> f32 {
    let node = &layout.nodes[node];
    metres(if node.is_double_slip() { 2 * node.length } else { node.length })
}
