//! The room that something takes on the desk.

use egui::{Pos2, Rect, Vec2};

/// A rectangle grown all round by a radius. That also covers a plain rectangle, a disc and a capsule.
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

    /// The shortest distance between the two. It is negative where they overlap.
    pub fn gap_to(self, other: Self) -> f32 {
        let between_centres = (self.core.center() - other.core.center()).abs();
        let between_edges = between_centres - (self.core.size() + other.core.size()) / 2.0;

        // One of these two is always nought.
        let cores_apart = between_edges.max(Vec2::ZERO).length();
        let cores_overlap = -between_edges.max_elem().min(0.0);
        cores_apart - cores_overlap - self.radius - other.radius
    }
}

impl From<Rect> for Footprint {
    fn from(core: Rect) -> Self {
        Self { core, radius: 0.0 }
    }
}
