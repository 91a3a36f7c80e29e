//! Turns the drawn tiles into the track graph, with its points, double slips and crossings.

use std::collections::BTreeMap;

use super::Builder;
use super::drawing::{Drawing, LEVEL, TileShape};
use crate::layout::written::PointsDef;
use crate::layout::{Arm, Connection, Direction, KeyRole, Lie, Node, NodeId, Points, SectionId, Sides, Spot, Tile};

/// The speed limit over a diverging leg, unless the layout says otherwise.
const DEFAULT_DIVERGING_SPEED_KMH: u16 = 40;
/// How far the key of each half of a double slip is from the centre of the tile, sideways and up or down, in tiles.
const SLIP_KEY_OFFSET: Spot = Spot { x: 0.2, y: 0.54 };

/// A sound drawing, with the definitions of the points and double slips on its tiles.
struct TrackPlan<'a> {
    drawing: Drawing,
    points_at: BTreeMap<Tile, &'a PointsDef>,
}

/// The two legs of points, as they are drawn.
#[derive(Clone, Copy)]
struct ForkLegs {
    /// The side of the tile that the legs leave by.
    side: Direction,
    upper: Arm,
    lower: Arm,
}

impl ForkLegs {
    /// The left and the right leg, seen from the toe.
    fn left_and_right(self) -> [Arm; 2] {
        match self.side {
            Direction::East => [self.upper, self.lower],
            Direction::West => [self.lower, self.upper],
        }
    }

    /// The lie for the leg with this slope. It is left where neither leg has it.
    fn lie_with_slope(self, slope: i8) -> Lie {
        let [_left, right] = self.left_and_right();
        if right.slope == slope { Lie::Right } else { Lie::Left }
    }
}

/// What differs between simple points and one half of a double slip.
struct PointsSite {
    name: String,
    normal: Lie,
    key_at: Spot,
}

impl Builder<'_> {
    pub(super) fn lay_track(&mut self) {
        let drawing = self.draw_track();

        self.add_nodes(&drawing);
        let points = self.points.clone();
        let points_at = points.iter().map(|def| (def.at.into(), def)).collect();
        let plan = TrackPlan { drawing, points_at };
        for &tile in plan.drawing.tiles.keys() {
            for side in Direction::BOTH {
                self.connect_side(&plan, tile, side);
            }
        }
    }

    /// Gives each tile a node, or twins where two tracks cross on it.
    fn add_nodes(&mut self, drawing: &Drawing) {
        for (&tile, adjacent) in &drawing.tiles {
            let first = self.add_node(tile);
            self.node_at.insert(tile, first);
            if TileShape::of(adjacent) == TileShape::Cross {
                let second = self.add_node(tile);
                self.layout.nodes[first].twin = Some(second);
                self.layout.nodes[second].twin = Some(first);
            }
        }
    }

    fn add_node(&mut self, tile: Tile) -> NodeId {
        self.layout.nodes.push(Node {
            tile,
            connections: Sides::default(),
            // The section and the length are set when the track is divided.
            section: SectionId::new(0),
            length: 0,
            twin: None,
            signal: Sides::default(),
            dwarf: Sides::default(),
        })
    }

    /// Sets the exits on one side of a tile.
    fn connect_side(&mut self, plan: &TrackPlan<'_>, tile: Tile, side: Direction) {
        let mut arms = Vec::new();
        for (&slope, &adjacent_tile) in &plan.drawing.tiles[&tile][side] {
            let to = self.node_with_arm(plan, adjacent_tile, side.opposite(), -slope);
            arms.push(Arm { to, slope });
        }

        if let [upper, lower] = arms[..]
            && let Some(def) = plan.points_at.get(&tile)
        {
            self.add_points(plan, def, ForkLegs { side, upper, lower });
            return;
        }
        for arm in arms {
            let node = self.node_with_arm(plan, tile, side, arm.slope);
            self.layout.nodes[node].connections[side] = Connection::Single(arm);
        }
    }

    /// The node of `tile` that has the arm with this slope on this side.
    fn node_with_arm(&self, plan: &TrackPlan<'_>, tile: Tile, side: Direction, slope: i8) -> NodeId {
        let first = self.node_at[&tile];
        let Some(second) = self.layout.nodes[first].twin else { return first };

        let is_double_slip = plan.points_at.contains_key(&tile);
        let is_upper_arm = plan.drawing.tiles[&tile][side].keys().next() == Some(&slope);
        let belongs_to_first = match side {
            // The first node of a double slip is its west half.
            _ if is_double_slip => side == Direction::West,
            // The first node of a crossing runs from the upper west to the lower east.
            Direction::West => is_upper_arm,
            Direction::East => !is_upper_arm,
        };
        if belongs_to_first { first } else { second }
    }

    fn add_points(&mut self, plan: &TrackPlan<'_>, def: &PointsDef, legs: ForkLegs) {
        let node = self.node_with_arm(plan, def.at.into(), legs.side, legs.upper.slope);
        let site = match self.layout.nodes[node].twin {
            Some(other_half) => {
                let toe = Arm { to: other_half, slope: LEVEL };
                self.layout.nodes[node].connections[legs.side.opposite()] = Connection::Single(toe);
                half_of_double_slip(def, legs)
            }
            None => simple_points(&plan.drawing, def, legs),
        };

        let id = self.layout.points.push(Points {
            name: site.name.clone(),
            node,
            // The section is set when the track is divided.
            section: SectionId::new(0),
            normal: site.normal,
            diverging_speed: def.speed.unwrap_or(DEFAULT_DIVERGING_SPEED_KMH),
            by_hand: def.by_hand,
            remote_supply: def.remote_supply,
            self_restoring: def.self_restoring,
        });
        self.layout.nodes[node].connections[legs.side] = Connection::Fork(id, legs.left_and_right());
        self.register_name(&site.name, id);
        if self.practices().has_keys_in_diagram {
            self.add_key(&site.name, KeyRole::Points(id), site.key_at);
        }
    }
}

/// The straight leg of simple points is the one in line with their toe.
fn simple_points(drawing: &Drawing, def: &PointsDef, legs: ForkLegs) -> PointsSite {
    let tile = Tile::from(def.at);
    let toe_side = &drawing.tiles[&tile][legs.side.opposite()];
    let toe_slope = toe_side.keys().next().copied().unwrap_or(LEVEL);
    PointsSite { name: def.name.clone(), normal: legs.lie_with_slope(-toe_slope), key_at: tile.into() }
}

/// The desk calls a double slip's east half `a` and its west half `b`. The straight leg of each is the level one.
fn half_of_double_slip(def: &PointsDef, legs: ForkLegs) -> PointsSite {
    let letter = match legs.side {
        Direction::East => 'a',
        Direction::West => 'b',
    };

    // The key sits in the free angle on its side: below legs that rise, and above legs that fall.
    let right = SLIP_KEY_OFFSET.x * legs.side.sign() as f32;
    let down = -SLIP_KEY_OFFSET.y * f32::from(legs.upper.slope + legs.lower.slope);
    let key_at = Spot::from(Tile::from(def.at)).shifted(right, down);

    PointsSite { name: format!("{}{letter}", def.name), normal: legs.lie_with_slope(LEVEL), key_at }
}
