//! What stands where on the desk: for finding room, and for finding what the pointer is on.

use egui::{Pos2, Rect, Vec2, vec2};

use crate::views::desk::geometry::Footprint;
use crate::views::desk::target::Target;

/// The room that is kept free round a thing that is placed.
const CLEARANCE: f32 = 0.05;
/// The first place that is tried lies a little further from its anchor than it must.
const FIRST_GAP: f32 = CLEARANCE * 1.2;
/// The places that are tried lie on a grid with this spacing.
const STEP: f32 = 0.08;
/// The grid has this many rows away from the anchor, and reaches this many steps each way along its side.
const STEPS_OUTWARDS: u8 = 10;
const STEPS_SIDEWAYS: i8 = 5;

/// What a place costs, against 1 for each tile's length that it lies further out.
const SIDEWAYS_COST: f32 = 0.7;
const COST_OF_LATER_SIDE: f32 = 0.06;
const OVERLAP_COST: f32 = 1000.0;

/// How far beside a thing the pointer still counts as on it.
const POINTER_REACH: f32 = 0.2;

/// The room on the desk, and what has taken it.
#[derive(Clone)]
pub struct Space {
    /// The whole desk.
    pub desk: Rect,
    pub reservations: Vec<Reservation>,
}

/// Room that is taken.
#[derive(Clone)]
pub struct Reservation {
    pub footprint: Footprint,
    /// What a pointer there is on. None for lettering and the like.
    pub target: Option<Target>,
}

/// A place that is tried for a thing.
struct TrialPlace {
    rect: Rect,
    /// What it would cost if nothing else were near.
    remoteness: f32,
}

impl Space {
    pub(super) fn empty(desk: Rect) -> Self {
        Self { desk, reservations: Vec::new() }
    }

    pub fn reserve(&mut self, footprint: impl Into<Footprint>, target: Option<Target>) {
        self.reservations.push(Reservation { footprint: footprint.into(), target });
    }

    /// Reserves the nearest free place of this size beside `anchor`. Of the `sides`, the earlier are preferred.
    ///
    /// On a desk that is too full it takes the place that overlaps least.
    pub fn reserve_beside(&mut self, anchor: Footprint, size: Vec2, sides: &[Vec2], target: Option<Target>) -> Rect {
        let neighbours = self.neighbours_of(anchor, size);
        let mut best = Rect::from_center_size(anchor.core.center(), size);
        let mut lowest_cost = f32::INFINITY;
        // The editor plans the desk anew for each edit, so whole rows of places are passed over where they cannot win.
        for row in trial_rows(anchor, size, sides) {
            if row.remoteness >= lowest_cost {
                continue;
            }
            let near = touching(row.bounds().expand(CLEARANCE), neighbours.iter().copied());
            for TrialPlace { rect, remoteness } in row.places() {
                if remoteness >= lowest_cost || !self.desk.contains_rect(rect) {
                    continue;
                }
                let cost = remoteness + OVERLAP_COST * overlap(rect, &near);
                if cost < lowest_cost {
                    best = rect;
                    lowest_cost = cost;
                }
            }
        }
        self.reserve(best, target);
        best
    }

    /// The nearest place of this size beside `anchor` that overlaps nothing.
    pub fn free_place_beside(&self, anchor: Footprint, size: Vec2, sides: &[Vec2]) -> Option<Rect> {
        let neighbours = self.neighbours_of(anchor, size);
        let mut places: Vec<TrialPlace> = trial_rows(anchor, size, sides).flat_map(TrialRow::places).collect();
        places.sort_by(|one, other| one.remoteness.total_cmp(&other.remoteness));
        let is_free = |rect: &Rect| self.desk.contains_rect(*rect) && overlap(*rect, &neighbours) == 0.0;
        places.into_iter().map(|place| place.rect).find(is_free)
    }

    /// All that a thing of this size could touch in the places that are tried beside `anchor`.
    fn neighbours_of(&self, anchor: Footprint, size: Vec2) -> Vec<Footprint> {
        let searched = anchor.bounds().expand2(size + Vec2::splat(2.0 * STEP * f32::from(STEPS_OUTWARDS)));
        touching(searched, self.reservations.iter().map(|reservation| reservation.footprint))
    }

    /// All the room that a thing takes. None if it is not on the desk.
    pub fn bounds_of(&self, target: Target) -> Option<Rect> {
        let own = self.reservations.iter().filter(|reservation| reservation.target == Some(target));
        own.map(|reservation| reservation.footprint.bounds()).reduce(Rect::union)
    }

    /// The thing that a pointer at this place is on.
    pub fn target_at(&self, at: Pos2) -> Option<Target> {
        let pointer = Footprint::disc(at, 0.0);
        let mut nearest = None;
        let mut shortest = f32::INFINITY;
        for reservation in &self.reservations {
            let Some(target) = reservation.target else { continue };
            let gap = reservation.footprint.gap_to(pointer);
            // Keys and points count as nearer than anything else, so that they win over the track that they stand on.
            let distance = match target {
                Target::Key(_) | Target::Points(_) => gap - POINTER_REACH,
                _ => gap.max(0.0),
            };
            if gap < POINTER_REACH && distance < shortest {
                nearest = Some(target);
                shortest = distance;
            }
        }
        nearest
    }
}

/// Places that lie side by side, all equally far out on one side of an anchor.
#[derive(Clone, Copy)]
struct TrialRow {
    middle: Rect,
    along: Vec2,
    /// That of the place in the middle, which is the least.
    remoteness: f32,
}

impl TrialRow {
    fn place(self, steps_sideways: i8) -> TrialPlace {
        let sideways = f32::from(steps_sideways) * STEP;
        TrialPlace {
            rect: self.middle.translate(self.along * sideways),
            remoteness: self.remoteness + sideways.abs() * SIDEWAYS_COST,
        }
    }

    fn places(self) -> impl Iterator<Item = TrialPlace> {
        (-STEPS_SIDEWAYS..=STEPS_SIDEWAYS).map(move |steps| self.place(steps))
    }

    fn bounds(self) -> Rect {
        self.place(-STEPS_SIDEWAYS).rect.union(self.place(STEPS_SIDEWAYS).rect)
    }
}

/// The rows on each of the sides of `anchor`, the nearest first.
fn trial_rows(anchor: Footprint, size: Vec2, sides: &[Vec2]) -> impl Iterator<Item = TrialRow> {
    (0..STEPS_OUTWARDS).flat_map(move |steps_outwards| {
        let outwards = f32::from(steps_outwards) * STEP;
        sides.iter().enumerate().map(move |(rank, side)| {
            let touching_core = *side * (anchor.core.size() + size) / 2.0;
            let offset = touching_core + side.normalized() * (anchor.radius + FIRST_GAP + outwards);
            TrialRow {
                middle: Rect::from_center_size(anchor.core.center() + offset, size),
                along: vec2(side.y.abs(), side.x.abs()).normalized(),
                remoteness: outwards + rank as f32 * COST_OF_LATER_SIDE,
            }
        })
    })
}

fn touching(area: Rect, footprints: impl Iterator<Item = Footprint>) -> Vec<Footprint> {
    footprints.filter(|footprint| footprint.bounds().intersects(area)).collect()
}

/// By how much a rectangle comes too close to its neighbours, all added up.
fn overlap(rect: Rect, neighbours: &[Footprint]) -> f32 {
    neighbours.iter().map(|neighbour| (CLEARANCE - neighbour.gap_to(rect.into())).max(0.0)).sum()
}
