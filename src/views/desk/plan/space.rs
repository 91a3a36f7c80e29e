//! What stands where on the desk: for finding room, and for finding what the pointer is on.

use egui::{Pos2, Rect, Vec2, vec2};

use crate::views::desk::Target;

/// The room kept round a thing that is placed, and how much further off each next try lies.
const CLEARANCE: f32 = 0.05;
const STEP: f32 = 0.08;
const TRIES: u8 = 10;
/// How far beside a thing the pointer still counts as on it.
const REACH: f32 = 0.2;

/// A rectangle grown by a radius, so also a disc.
#[derive(Clone, Copy, Debug)]
pub struct Footprint {
    pub core: Rect,
    pub radius: f32,
}

impl Footprint {
    pub fn disc(at: Pos2, radius: f32) -> Self {
        Self { core: Rect::from_pos(at), radius }
    }

    pub fn bounds(self) -> Rect {
        self.core.expand(self.radius)
    }

    /// Negative where they overlap.
    pub fn gap_to(self, other: Self) -> f32 {
        let apart = (self.core.center() - other.core.center()).abs() - (self.core.size() + other.core.size()) / 2.0;
        apart.max(Vec2::ZERO).length() + apart.max_elem().min(0.0) - self.radius - other.radius
    }
}

impl From<Rect> for Footprint {
    fn from(core: Rect) -> Self {
        Self { core, radius: 0.0 }
    }
}

pub struct Space {
    pub desk: Rect,
    pub taken: Vec<(Footprint, Option<Target>)>,
}

impl Space {
    pub fn take(&mut self, footprint: impl Into<Footprint>, target: Option<Target>) {
        self.taken.push((footprint.into(), target));
    }

    /// Takes the nearest free place of `size` beside `anchor`, on the earliest of `sides` that has one.
    /// On a desk that is too full it takes the place that overlaps least.
    pub fn place(&mut self, size: Vec2, anchor: Footprint, sides: &[Vec2], target: Option<Target>) -> Rect {
        let region = anchor.bounds().expand2(size + Vec2::splat(2.0 * STEP * f32::from(TRIES)));
        let near: Vec<Footprint> =
            self.taken.iter().map(|(other, _)| *other).filter(|other| other.bounds().intersects(region)).collect();
        let mut best = (f32::INFINITY, Rect::from_center_size(anchor.core.center(), size));
        for (rank, side) in sides.iter().enumerate() {
            let along = vec2(side.y.abs(), side.x.abs()).normalized();
            for (out, slide) in (0..TRIES).flat_map(|out| (-5_i8..=5).map(move |slide| (out, slide))) {
                let (out, slide) = (f32::from(out) * STEP, f32::from(slide) * STEP);
                let touching = *side * (anchor.core.size() + size) / 2.0;
                let offset = touching + side.normalized() * (anchor.radius + CLEARANCE * 1.2 + out) + along * slide;
                let rect = Rect::from_center_size(anchor.core.center() + offset, size);
                let distance = out + slide.abs() * 0.7 + rank as f32 * 0.06;
                if distance < best.0 && self.desk.contains_rect(rect) {
                    let overlap = |other: &Footprint| (CLEARANCE - other.gap_to(rect.into())).max(0.0);
                    let cost = distance + 1000.0 * near.iter().map(overlap).sum::<f32>();
                    if cost < best.0 {
                        best = (cost, rect);
                    }
                }
            }
        }
        self.take(best.1, target);
        best.1
    }

    pub fn bounds_of(&self, target: Target) -> Option<Rect> {
        let own = self.taken.iter().filter(|(_, other)| *other == Some(target));
        own.map(|(footprint, _)| footprint.bounds()).reduce(Rect::union)
    }

    /// The thing at a place. A key wins over the track that it stands on.
    pub fn target_at(&self, at: Pos2) -> Option<Target> {
        let ranked = self.taken.iter().filter_map(|(footprint, target)| {
            let (target, gap) = ((*target)?, footprint.gap_to(Footprint::disc(at, 0.0)));
            let rank = if matches!(target, Target::Key(_) | Target::Points(_)) { gap - REACH } else { gap.max(0.0) };
            (gap < REACH).then_some((rank, target))
        });
        ranked.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, target)| target)
    }
}
