//! A piece of track in the picture.

use egui::{Pos2, Rangef, pos2};

/// A bend is made of this many straight pieces.
const PIECES: usize = 8;

/// A line from west to east, which has one depth at each `x`. It has two points at least.
#[derive(Clone, Debug)]
pub struct Curve(pub Vec<Pos2>);

impl Curve {
    /// Leaves `from` towards `corner`, and comes to `to` from there.
    pub fn bend(from: Pos2, corner: Pos2, to: Pos2) -> Self {
        if from.y == corner.y && corner.y == to.y {
            return Self(vec![from, to]);
        }
        let point = |share: f32| from.lerp(corner, share).lerp(corner.lerp(to, share), share);
        Self((0..=PIECES).map(|piece| point(piece as f32 / PIECES as f32)).collect())
    }

    pub fn span(&self) -> Rangef {
        Rangef::new(self.0[0].x, self.0[self.0.len() - 1].x)
    }

    /// The point at `x`. Beyond its ends the curve goes on level.
    pub fn at(&self, x: f32) -> Pos2 {
        let next = self.0.partition_point(|point| point.x < x).clamp(1, self.0.len() - 1);
        let west = self.0[next - 1];
        let east = self.0[next];
        let share = (x - west.x) / (east.x - west.x).max(f32::EPSILON);
        pos2(x, egui::lerp(west.y..=east.y, share.clamp(0.0, 1.0)))
    }

    /// The part within `span`, if there is any.
    pub fn within(&self, span: Rangef) -> Option<Self> {
        let west = span.min.max(self.span().min);
        let east = span.max.min(self.span().max);
        if west >= east {
            return None;
        }
        let between = self.0.iter().copied().filter(|point| west < point.x && point.x < east);
        Some(Self([self.at(west)].into_iter().chain(between).chain([self.at(east)]).collect()))
    }
}
