//! Which part of the desk is on the screen.

use egui::emath::{GuiRounding, TSTransform};
use egui::{Pos2, Rect, Vec2};

/// The size of a tile at the closest view, in points.
const LARGEST_TILE: f32 = 120.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    /// 1 shows the whole desk.
    zoom: f32,
    /// From the middle of the desk to the middle of the screen, in tiles.
    pan: Vec2,
}

impl Default for View {
    fn default() -> Self {
        Self { zoom: 1.0, pan: Vec2::ZERO }
    }
}

impl View {
    pub fn zoom_by(&mut self, factor: f32) {
        self.zoom *= factor;
    }

    /// Zooms so that what is under `fixed` stays there, then moves the desk by `drag` points.
    pub(super) fn steer(&mut self, desk: Rect, screen: Rect, fixed: Pos2, factor: f32, drag: Vec2) {
        let fit = fit(desk, screen);
        let before = fit * self.zoom;
        self.zoom = (self.zoom * factor).clamp(1.0, (LARGEST_TILE / fit).max(1.0));
        let after = fit * self.zoom;
        let pan = self.pan + (fixed - screen.center()) * (1.0 / before - 1.0 / after) - drag / after;
        let slack = ((desk.size() - screen.size() / after) / 2.0).max(Vec2::ZERO);
        self.pan = pan.clamp(-slack, slack);
    }

    /// The closest view that shows all of `area`.
    pub(super) fn showing(area: Rect, desk: Rect, screen: Rect) -> Self {
        let mut view =
            Self { zoom: (fit(area, screen) / fit(desk, screen)).max(1.0), pan: area.center() - desk.center() };
        view.steer(desk, screen, screen.center(), 1.0, Vec2::ZERO);
        view
    }

    /// The view at `part` of the way to another, from 0 to 1.
    pub(super) fn towards(self, other: Self, part: f32) -> Self {
        let zoom = 1.0 / egui::lerp(1.0 / self.zoom..=1.0 / other.zoom, part);
        if part >= 1.0 { other } else { Self { zoom, pan: self.pan + (other.pan - self.pan) * part } }
    }

    /// Pans no further than it takes to have `area` on the screen.
    pub(super) fn reveal(&mut self, area: Rect, desk: Rect, screen: Rect) {
        let area = self.screen_from_tile(desk, screen) * area;
        let drag = (screen.min - area.min).max(Vec2::ZERO) + (screen.max - area.max).min(Vec2::ZERO);
        self.steer(desk, screen, screen.center(), 1.0, drag);
    }

    pub(super) fn screen_from_tile(self, desk: Rect, screen: Rect) -> TSTransform {
        let scale = fit(desk, screen) * self.zoom;
        TSTransform::new((screen.center() - (desk.center() + self.pan) * scale).round_ui(), scale)
    }
}

fn fit(desk: Rect, screen: Rect) -> f32 {
    (screen.size() / desk.size()).min_elem().max(0.1)
}

#[cfg(test)]
mod tests {
    use egui::{pos2, vec2};

    use super::*;

    const DESK: Rect = Rect::from_min_max(Pos2::ZERO, pos2(80.0, 40.0));
    const SCREEN: Rect = Rect::from_min_max(Pos2::ZERO, pos2(1600.0, 800.0));

    #[test]
    fn zooming_keeps_the_tile_under_the_pointer() {
        let mut view = View::default();
        view.steer(DESK, SCREEN, pos2(400.0, 200.0), 2.0, Vec2::ZERO);
        assert!((view.screen_from_tile(DESK, SCREEN) * pos2(20.0, 10.0)).distance(pos2(400.0, 200.0)) < 0.5);
    }

    #[test]
    fn the_desk_cannot_be_dragged_out_of_sight() {
        let mut view = View::default();
        view.steer(DESK, SCREEN, SCREEN.center(), 2.0, vec2(1e6, -1e6));
        assert!((view.screen_from_tile(DESK, SCREEN) * DESK).expand(0.5).contains_rect(SCREEN));
    }
}
