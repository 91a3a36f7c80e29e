//! Unfolds a desk whose track runs in several bands, and gives each of its rows a depth.

use std::collections::{BTreeMap, BTreeSet};

use crate::layout::{Direction, Layout, NodeId, Table, Tile, table_like};

/// From one track to the next, in metres of the picture.
pub const TRACK_SPACING: f32 = 5.2;
/// What a platform adds to that.
const ROOM_FOR_PLATFORM: f32 = 2.6;
/// By how many rows a band is moved, in turn, until it is clear of the others.
const SIDESTEPS: [i32; 9] = [0, 1, -1, 2, -2, 3, -3, 4, -4];

/// The columns that a band takes up in one row. A line goes on for ever.
#[derive(Clone, Copy)]
struct RowSpan {
    row: i32,
    west: i32,
    east: i32,
}

/// The tile of each node on a desk that is wide enough to need no links.
pub fn unfold(layout: &Layout) -> Table<NodeId, Tile> {
    let mut waiting = bands(layout);
    waiting.sort_by_key(|band| std::cmp::Reverse(band.len()));
    let mut tiles: Table<NodeId, Option<Tile>> = table_like(&layout.nodes, None);
    let mut taken = Vec::new();

    while !waiting.is_empty() {
        let linked = waiting.iter().position(|band| link_to(layout, band, &tiles).is_some());
        let band = waiting.remove(linked.unwrap_or(0));
        let shift = link_to(layout, &band, &tiles).unwrap_or(Tile { x: 0, y: 0 });

        let moved_by = |rows: i32| Tile { x: shift.x, y: shift.y + rows };
        let is_clear = |shift: &Tile| spans_of(layout, &band, *shift).iter().all(|span| span.is_clear_of(&taken));
        let shift = SIDESTEPS.into_iter().map(moved_by).find(is_clear).unwrap_or(shift);
        taken.extend(spans_of(layout, &band, shift));
        for node in band {
            tiles[node] = Some(shifted(layout.nodes[node].tile, shift));
        }
    }
    tiles.into_iter().flatten().collect()
}

fn shifted(tile: Tile, by: Tile) -> Tile {
    Tile { x: tile.x + by.x, y: tile.y + by.y }
}

/// The groups of nodes that hang together without a link.
fn bands(layout: &Layout) -> Vec<Vec<NodeId>> {
    let mut is_seen = table_like(&layout.nodes, false);
    let mut bands = Vec::new();
    for start in layout.nodes.indices() {
        let mut band = Vec::new();
        let mut unvisited = vec![start];
        while let Some(id) = unvisited.pop() {
            if std::mem::replace(&mut is_seen[id], true) {
                continue;
            }
            band.push(id);
            let node = &layout.nodes[id];
            unvisited.extend(node.twin);
            for side in Direction::BOTH {
                let is_beside =
                    |other: Tile| other.x == node.tile.x + side.sign() && other.y.abs_diff(node.tile.y) <= 1;
                unvisited
                    .extend(node.arms(side).iter().map(|arm| arm.to).filter(|to| is_beside(layout.nodes[*to].tile)));
            }
        }
        if !band.is_empty() {
            bands.push(band);
        }
    }
    bands
}

/// The shift that joins a band to one that has its place already, if a link leads there.
fn link_to(layout: &Layout, band: &[NodeId], tiles: &Table<NodeId, Option<Tile>>) -> Option<Tile> {
    band.iter().map(|node| &layout.nodes[*node]).find_map(|node| {
        Direction::BOTH.into_iter().find_map(|side| {
            let placed = node.arms(side).iter().find_map(|arm| tiles[arm.to])?;
            Some(Tile { x: placed.x - side.sign() - node.tile.x, y: placed.y - node.tile.y })
        })
    })
}

fn spans_of(layout: &Layout, band: &[NodeId], shift: Tile) -> Vec<RowSpan> {
    let mut spans = BTreeMap::new();
    for &node in band {
        let tile = shifted(layout.nodes[node].tile, shift);
        let span = spans.entry(tile.y).or_insert(RowSpan { row: tile.y, west: tile.x, east: tile.x });
        span.west = span.west.min(tile.x);
        span.east = span.east.max(tile.x);
        match layout.lines.iter().find(|line| line.far_end == Some(node)).map(|line| line.outward) {
            Some(Direction::West) => span.west = i32::MIN,
            Some(Direction::East) => span.east = i32::MAX,
            None => {}
        }
    }
    spans.into_values().collect()
}

impl RowSpan {
    fn is_clear_of(self, others: &[Self]) -> bool {
        others.iter().all(|other| other.row.abs_diff(self.row) > 1 || other.east < self.west || self.east < other.west)
    }
}

/// How far to the front each row lies. Rows with level track are evenly spaced, however the desk spaces them.
pub struct Depths {
    of_level_rows: BTreeMap<i32, f32>,
    /// The rows that have a platform in front of them.
    pub platform_rows: BTreeSet<i32>,
}

impl Depths {
    pub fn of(layout: &Layout, tiles: &Table<NodeId, Tile>) -> Self {
        let mut level_rows = BTreeSet::new();
        let mut calling_rows = BTreeSet::new();
        for (id, node) in layout.nodes.iter_enumerated() {
            if node.arms(Direction::East).iter().any(|arm| arm.slope == 0 && Some(arm.to) != node.twin) {
                level_rows.insert(tiles[id].y);
                if layout.section_of(id).has_platform {
                    calling_rows.insert(tiles[id].y);
                }
            }
        }

        let mut depths = Self { of_level_rows: BTreeMap::new(), platform_rows: BTreeSet::new() };
        let mut depth = 0.0;
        let mut row_behind = None;
        for row in level_rows {
            // An island platform serves the tracks on both its sides.
            let has_platform_behind = row_behind.is_some_and(|behind| depths.platform_rows.contains(&behind));
            if has_platform_behind {
                depth += ROOM_FOR_PLATFORM;
            } else if calling_rows.contains(&row) {
                depths.platform_rows.insert(row);
            }
            depths.of_level_rows.insert(row, depth);
            depth += TRACK_SPACING;
            row_behind = Some(row);
        }
        depths
    }

    pub fn of_row(&self, row: i32) -> f32 {
        let behind = self.of_level_rows.range(..=row).next_back();
        let in_front = self.of_level_rows.range(row + 1..).next();
        match (behind, in_front) {
            (Some((&back_row, &back)), Some((&front_row, &front))) => {
                egui::lerp(back..=front, (row - back_row) as f32 / (front_row - back_row) as f32)
            }
            (Some((&level_row, &depth)), None) | (None, Some((&level_row, &depth))) => {
                depth + (row - level_row) as f32 * TRACK_SPACING / 2.0
            }
            (None, None) => row as f32 * TRACK_SPACING / 2.0,
        }
    }
}
