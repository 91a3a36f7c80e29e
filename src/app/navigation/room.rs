//! Shares out the screen among the desk and what stands round it. Nothing overlaps, so nothing covers a key.

use egui::{Rect, Vec2};

// In points.
const STRIP_HEIGHT: f32 = 32.0;
/// The margin on each side of the desk. It is there with or without markers, so that none makes the desk move.
pub const RAIL_WIDTH: f32 = 21.0;
/// Where docks leave hardly any room, the strip and each rail take no more than this share of it.
const LARGEST_SHARE: f32 = 0.3;

#[derive(Clone, Copy)]
pub struct Rooms {
    pub strip: Rect,
    /// Within the rails.
    pub desk: Rect,
    pub band: Option<Rect>,
}

impl Rooms {
    pub fn share_out(all: Rect, band_height: Option<f32>) -> Self {
        let strip = all.with_max_y(all.top() + STRIP_HEIGHT.min(LARGEST_SHARE * all.height()));
        let band = band_height.map(|height| all.with_min_y(all.bottom() - height));
        let with_rails = all.with_min_y(strip.bottom()).with_max_y(band.map_or(all.bottom(), |band| band.top()));
        let rails = Vec2::splat(RAIL_WIDTH).min(LARGEST_SHARE * with_rails.size());
        Self { strip, desk: with_rails.shrink2(rails), band }
    }
}
