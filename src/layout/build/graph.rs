//! Turns runs of track into nodes, points, double slips and crossings.

use std::collections::{BTreeMap, BTreeSet};

use super::Builder;
use crate::layout::file::PointsDef;
use crate::layout::{
    Apparatus, Arm, Direction, Exit, Lie, LinkMark, Node, NodeId, Points, Role, SectionId, Sides, Spot, Tile,
};

const MAX_TILES: usize = 100_000;
/// Km/h over a diverging leg unless the layout says otherwise.
const DIVERGING_SPEED: u16 = 40;

/// The tiles that one tile leads to on each side, by slope from the top.
type Neighbours = Sides<BTreeMap<i8, Tile>>;

impl Builder<'_> {
    pub(super) fn lay_track(&mut self) {
        if self.broken {
            return;
        }
        let mut tiles = self.draw_runs();
        self.link_ends(&mut tiles);
        let file = self.file;
        let points: BTreeMap<Tile, &PointsDef> = file.points.iter().map(|def| (def.at.into(), def)).collect();
        let crossings: BTreeSet<Tile> = file.crossings.iter().map(|def| def.at.into()).collect();
        self.check_junctions(&tiles);
        if self.broken {
            return;
        }
        for (&tile, sides) in &tiles {
            let first = self.add_node(tile);
            self.node_at.insert(tile, first);
            if sides.0.iter().all(|side| side.len() == 2) {
                let second = self.add_node(tile);
                self.layout.nodes[first].twin = Some(second);
                self.layout.nodes[second].twin = Some(first);
            }
        }
        for (&tile, sides) in &tiles {
            for side in Direction::BOTH {
                let arms: Vec<Arm> = sides[side]
                    .iter()
                    .map(|(&slope, &other)| {
                        let to = self.node_for(&tiles, &crossings, other, side.opposite(), -slope);
                        Arm { to, slope }
                    })
                    .collect();
                match (&arms[..], points.get(&tile)) {
                    (&[upper, lower], Some(def)) => self.add_points(def, sides, side, [upper, lower]),
                    _ => {
                        for arm in arms {
                            let node = self.node_for(&tiles, &crossings, tile, side, arm.slope);
                            self.layout.nodes[node].exits[side] = Exit::Single(arm);
                        }
                    }
                }
            }
        }
    }

    fn draw_runs(&mut self) -> BTreeMap<Tile, Neighbours> {
        let mut tiles: BTreeMap<Tile, Neighbours> = BTreeMap::new();
        let size = self.layout.size;
        let mut drawn = 0;
        for run in &self.file.track {
            if run.len() < 2 {
                self.report(&["track:"], "a run of track needs at least two corners");
            }
            for pair in run.windows(2) {
                let (from, to) = (Tile::from(pair[0]), Tile::from(pair[1]));
                let (west, east) = (from.min(to), from.max(to));
                let (across, down) = (east.x - west.x, east.y - west.y);
                let trail = ["track:", &format!("{from},{to}")];
                if east.x >= size.x || west.y.max(east.y) >= size.y {
                    self.report(&trail, format!("the track from {from} to {to} leaves the desk, whose size is {size}"));
                } else if across == 0 || (down != 0 && down.abs() != across) {
                    self.report(&trail, format!("the track from {from} to {to} is neither level nor at 45°"));
                } else {
                    drawn += across as usize;
                    if drawn > MAX_TILES {
                        self.report(&trail, format!("there is more track than the limit of {MAX_TILES} tiles"));
                        return BTreeMap::new();
                    }
                    let slope = down.signum();
                    let along = |step: i32| Tile { x: west.x + step, y: west.y + step * slope };
                    for step in 0..across {
                        join(&mut tiles, along(step), along(step + 1), slope as i8);
                    }
                }
            }
        }
        tiles
    }

    fn link_ends(&mut self, tiles: &mut BTreeMap<Tile, Neighbours>) {
        for link in &self.file.links {
            let (from, to) = (Tile::from(link.from), Tile::from(link.to));
            let ends = |tile, side| tiles.get(&tile).is_some_and(|sides: &Neighbours| sides[side].is_empty());
            if ends(from, Direction::East) && ends(to, Direction::West) {
                join(tiles, from, to, 0);
                for (tile, shift) in [(from, 0.2), (to, -0.2)] {
                    self.layout
                        .links
                        .push(LinkMark { mark: link.mark.clone(), at: Spot::from(tile).shifted(shift, 0.0) });
                }
            } else {
                let cause = format!(
                    "a link joins the east end of a track to the west end of another, and {from} to {to} does not"
                );
                self.report(&["links:", &from.to_string()], cause);
            }
        }
    }

    /// Every fork must be named points, and all named points must be at a fork.
    fn check_junctions(&mut self, tiles: &BTreeMap<Tile, Neighbours>) {
        let file = self.file;
        let shape = |tile: Tile| tiles.get(&tile).map(|sides| sides.0.each_ref().map(BTreeMap::len));
        let points = file.points.iter().map(|def| (&def.name, def.at, true));
        let crossings = file.crossings.iter().map(|def| (&def.name, def.at, false));
        let mut named = BTreeMap::new();
        for (name, at, movable) in points.chain(crossings) {
            let tile = Tile::from(at);
            if let Some(other) = named.insert(tile, name) {
                self.report_on(name, format!("`{name}` overlaps `{other}` at {tile}"));
            } else if !matches!((shape(tile), movable), (Some([2, 2]), _) | (Some([1, 2] | [2, 1]), true)) {
                self.report_on(name, format!("`{name}` is at {tile}, where the tracks do not join as it needs"));
            }
        }
        for def in file.points.iter().filter(|def| def.speed.is_some_and(|speed| speed < 10)) {
            self.report_on(&def.name, "points allow at least 10 km/h");
        }
        for (&tile, sides) in tiles {
            let trail = ["track:", &tile.to_string()];
            if sides.0.iter().any(|side| side.len() > 1) && !named.contains_key(&tile) {
                self.report(&trail, format!("tracks meet at {tile}, but no points or crossing are named there"));
            }
            // Two diagonals can also cross at the corner between four tiles.
            let below = tiles.get(&Tile { y: tile.y + 1, ..tile });
            if sides[Direction::East].contains_key(&1) && below.is_some_and(|b| b[Direction::East].contains_key(&-1)) {
                self.report(
                    &trail,
                    format!("two tracks overlap between tiles, right of {tile}; they must cross on a tile"),
                );
            }
        }
    }

    fn add_node(&mut self, tile: Tile) -> NodeId {
        self.layout.nodes.push(Node {
            tile,
            exits: Sides::default(),
            section: SectionId::new(0),
            length: 0,
            twin: None,
            signal: Sides::default(),
            dwarf: Sides::default(),
        })
    }

    /// The node of `tile` that has the arm with this slope on this side.
    fn node_for(
        &self,
        tiles: &BTreeMap<Tile, Neighbours>,
        crossings: &BTreeSet<Tile>,
        tile: Tile,
        side: Direction,
        slope: i8,
    ) -> NodeId {
        let first = self.node_at[&tile];
        let Some(second) = self.layout.nodes[first].twin else { return first };
        let upper = tiles[&tile][side].keys().next() == Some(&slope);
        // A crossing's first node runs from upper west to lower east; a slip's first node is its west half.
        let is_first =
            if crossings.contains(&tile) { upper == (side == Direction::West) } else { side == Direction::West };
        if is_first { first } else { second }
    }

    /// Adds points whose legs are on `side`. The desk calls a double slip's east half a and its west half b.
    fn add_points(&mut self, def: &PointsDef, sides: &Neighbours, side: Direction, [upper, lower]: [Arm; 2]) {
        let first = self.node_at[&def.at.into()];
        let legs = if side == Direction::East { [upper, lower] } else { [lower, upper] };
        let mut key_at = Spot::from(Tile::from(def.at));
        let (mut node, mut name, mut straight) = (first, def.name.clone(), 0);
        if let Some(second) = self.layout.nodes[first].twin {
            let (own, other, half) = if side == Direction::West { (first, second, 'b') } else { (second, first, 'a') };
            self.layout.nodes[own].exits[side.opposite()] = Exit::Single(Arm { to: other, slope: 0 });
            // Each key sits in the free angle on its side.
            key_at = key_at.shifted(0.2 * side.sign() as f32, -0.54 * f32::from(upper.slope + lower.slope));
            node = own;
            name.push(half);
        } else if let Some(toe) = sides[side.opposite()].keys().next() {
            straight = -toe;
        }
        let normal = if legs[1].slope == straight { Lie::Right } else { Lie::Left };
        let id = self.layout.points.push(Points {
            name: name.clone(),
            node,
            section: SectionId::new(0),
            normal,
            diverging_speed: def.speed.unwrap_or(DIVERGING_SPEED),
            by_hand: def.by_hand,
            remote_supply: def.remote_supply,
            self_restoring: def.self_restoring,
        });
        self.layout.nodes[node].exits[side] = Exit::Fork(id, legs);
        self.register(&name, id);
        if self.layout.apparatus == Apparatus::Desk {
            self.add_key(&name, Role::Points(id), key_at);
        }
    }
}

fn join(tiles: &mut BTreeMap<Tile, Neighbours>, west: Tile, east: Tile, slope: i8) {
    tiles.entry(west).or_default()[Direction::East].insert(slope, east);
    tiles.entry(east).or_default()[Direction::West].insert(-slope, west);
}
