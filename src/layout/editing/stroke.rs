//! Makes track of the trail of a pointer: one tile in each column, level or at 45°, with few bends.

use super::mosaic::Mosaic;
use super::places::{MAX_SIDE, tile_under};
use crate::layout::{Spot, Tile};

/// A bend costs as much as missing the trail by this many tiles in one column.
const COST_OF_A_BEND: f32 = 0.9;
/// A trail that keeps within this many tiles of a straight line says only where the track is to end.
const STRAIGHT_TOLERANCE: f32 = 0.3;
/// The trail is looked at in steps of this many tiles.
const SAMPLE_STEP: f32 = 0.25;
const SLOPES: [i32; 3] = [0, -1, 1];

/// The track from the trail's first tile to its last, or as near to the last as 45° allow.
pub(super) fn track_along(trail: &[Spot], mosaic: &Mosaic) -> Vec<Tile> {
    let reach = -MAX_SIDE as f32..=2.0 * MAX_SIDE as f32;
    let trail: Vec<Spot> =
        trail.iter().copied().filter(|spot| reach.contains(&spot.x) && reach.contains(&spot.y)).collect();
    let Some((&first, &last)) = trail.first().zip(trail.last()) else { return Vec::new() };
    let start = tile_under(first);
    let mut end = tile_under(last);
    let columns = (end.x - start.x).abs();
    end.y = end.y.clamp(start.y - columns, start.y + columns);

    if trail.iter().all(|spot| distance_from_line(*spot, first, last) <= STRAIGHT_TOLERANCE) {
        // The diagonal is where the new track leaves or joins the old.
        if mosaic.has(end) && !mosaic.has(start) {
            return diagonal_then_level(end, start).into_iter().rev().collect();
        }
        return diagonal_then_level(start, end);
    }
    Fit::of(&trail, start, end).best_track()
}

fn distance_from_line(spot: Spot, from: Spot, to: Spot) -> f32 {
    let twice_the_area = (to.x - from.x) * (spot.y - from.y) - (to.y - from.y) * (spot.x - from.x);
    twice_the_area.abs() / (to.x - from.x).hypot(to.y - from.y).max(f32::EPSILON)
}

fn diagonal_then_level(start: Tile, end: Tile) -> Vec<Tile> {
    let rows = end.y - start.y;
    let step = |count: i32| Tile {
        x: start.x + count * (end.x - start.x).signum(),
        y: start.y + count.min(rows.abs()) * rows.signum(),
    };
    (0..=(end.x - start.x).abs()).map(step).collect()
}

/// The search for the track that is nearest to a trail, column by column.
struct Fit {
    start: Tile,
    end: Tile,
    /// For each column from the start on, the height at which the trail last passed its middle.
    heights: Vec<f32>,
}

/// The cheapest track found that reaches a row with a slope.
#[derive(Clone, Copy)]
struct Step {
    row: i32,
    slope: i32,
    cost: f32,
    /// The index of the step before, among those of the column before.
    before: usize,
}

impl Fit {
    fn of(trail: &[Spot], start: Tile, end: Tile) -> Self {
        let mut heights = vec![start.y as f32; (end.x - start.x).unsigned_abs() as usize + 1];
        for &[from, to] in trail.array_windows() {
            let samples = ((to.x - from.x).abs() / SAMPLE_STEP).ceil().max(1.0);
            for share in (0..=samples as usize).map(|sample| sample as f32 / samples) {
                let spot = from.shifted((to.x - from.x) * share, (to.y - from.y) * share);
                let tile = tile_under(spot);
                let column = usize::try_from((tile.x - start.x) * (end.x - start.x).signum()).ok();
                if let Some(height) = column.and_then(|column| heights.get_mut(column))
                    && (spot.x - tile.x as f32).abs() <= SAMPLE_STEP / 2.0
                {
                    *height = spot.y;
                }
            }
        }
        Self { start, end, heights }
    }

    fn best_track(&self) -> Vec<Tile> {
        let first = SLOPES.map(|slope| Step { row: self.start.y, slope, cost: 0.0, before: 0 });
        let mut columns = vec![first.to_vec()];
        for column in 1..self.heights.len() {
            columns.push(self.steps_into(column, &columns[column - 1]));
        }

        let mut track = Vec::new();
        let mut index = 0;
        for (column, steps) in columns.iter().enumerate().rev() {
            let step = steps[index];
            track.push(Tile { x: self.start.x + column as i32 * (self.end.x - self.start.x).signum(), y: step.row });
            index = step.before;
        }
        track.reverse();
        track
    }

    /// The cheapest steps into a column from which the end can still be reached, the best first.
    fn steps_into(&self, column: usize, earlier: &[Step]) -> Vec<Step> {
        const MOST_KEPT: usize = 24;

        let columns_left = (self.heights.len() - 1 - column) as i32;
        let mut steps = Vec::new();
        for (before, last) in earlier.iter().enumerate() {
            for slope in SLOPES.into_iter().filter(|slope| (last.row + slope - self.end.y).abs() <= columns_left) {
                let row = last.row + slope;
                let bend = (slope - last.slope).abs() as f32 * COST_OF_A_BEND;
                steps.push(Step {
                    row,
                    slope,
                    cost: last.cost + bend + (row as f32 - self.heights[column]).abs(),
                    before,
                });
            }
        }
        steps.sort_by(|one, other| one.cost.total_cmp(&other.cost));

        let mut kept: Vec<Step> = Vec::new();
        for step in steps {
            if kept.len() < MOST_KEPT && !kept.iter().any(|other| other.row == step.row && other.slope == step.slope) {
                kept.push(step);
            }
        }
        kept
    }
}
