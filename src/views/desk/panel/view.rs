//! Which part of the desk is on the screen.

use egui::emath::{GuiRounding, TSTransform};
use egui::{Pos2, Rect, Vec2};

/// The size of a tile at the closest view, in points.
const LARGEST_TILE: f32 = 120.0;
/// A tile is never smaller than this, in points, even in a window that has no room.
const SMALLEST_TILE: f32 = 0.1;

/// A desk and the room that there is to show it in.
#[derive(Clone, Copy)]
pub(super) struct Viewport {
    /// In tiles.
    pub desk: Rect,
    /// In points.
    pub screen: Rect,
}

impl Viewport {
    /// The size of a tile, in points, at which these tiles just fit on the screen.
    fn scale_to_fit(self, area: Rect) -> f32 {
        (self.screen.size() / area.size()).min_elem().max(SMALLEST_TILE)
    }
}

/// How closely the desk is looked at, and where. The default shows all of it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// 1 shows the whole desk.
    zoom: f32,
    /// From the middle of the desk to the middle of the screen, in tiles.
    pan: Vec2,
}

impl Default for Camera {
    fn default() -> Self {
        Self { zoom: 1.0, pan: Vec2::ZERO }
    }
}

impl Camera {
    /// The next frame brings the zoom back within its limits.
    pub fn zoom_by(&mut self, factor: f32) {
        self.zoom *= factor;
    }

    /// Zooms so that what is at `pivot` on the screen stays there, and then moves the desk by `drag` points.
    pub(super) fn steer(&mut self, viewport: Viewport, pivot: Pos2, zoom_factor: f32, drag: Vec2) {
        let Viewport { desk, screen } = viewport;
        let whole_desk_scale = viewport.scale_to_fit(desk);
        let closest_zoom = (LARGEST_TILE / whole_desk_scale).max(1.0);

        let old_scale = whole_desk_scale * self.zoom;
        self.zoom = (self.zoom * zoom_factor).clamp(1.0, closest_zoom);
        let new_scale = whole_desk_scale * self.zoom;

        let to_keep_pivot = (pivot - screen.center()) * (1.0 / old_scale - 1.0 / new_scale);
        let pan = self.pan + to_keep_pivot - drag / new_scale;
        // Panning stops where an edge of the desk meets that of the screen.
        let furthest = ((desk.size() - screen.size() / new_scale) / 2.0).max(Vec2::ZERO);
        self.pan = pan.clamp(-furthest, furthest);
    }

    /// Moves the desk by `drag` points, as far as the limits allow.
    fn pan_by(&mut self, viewport: Viewport, drag: Vec2) {
        self.steer(viewport, viewport.screen.center(), 1.0, drag);
    }

    /// The closest view that shows all of `area`.
    pub(super) fn showing(area: Rect, viewport: Viewport) -> Self {
        let zoom = viewport.scale_to_fit(area) / viewport.scale_to_fit(viewport.desk);
        let mut view = Self { zoom: zoom.max(1.0), pan: area.center() - viewport.desk.center() };
        // This brings it within the limits.
        view.pan_by(viewport, Vec2::ZERO);
        view
    }

    /// The view on the way to another. `progress` goes from 0 to 1.
    pub(super) fn towards(self, goal: Self, progress: f32) -> Self {
        if progress >= 1.0 {
            return goal;
        }
        // It is the share of the desk in sight that changes evenly, so the edges of the view move in straight lines.
        let share_in_sight = egui::lerp(1.0 / self.zoom..=1.0 / goal.zoom, progress);
        Self { zoom: 1.0 / share_in_sight, pan: self.pan + (goal.pan - self.pan) * progress }
    }

    /// Pans no further than it takes to have the tiles of `area` on the screen.
    pub(super) fn reveal(&mut self, area: Rect, viewport: Viewport) {
        let on_screen = self.screen_from_tile(viewport) * area;
        let in_from_top_left = (viewport.screen.min - on_screen.min).max(Vec2::ZERO);
        let in_from_bottom_right = (viewport.screen.max - on_screen.max).min(Vec2::ZERO);
        self.pan_by(viewport, in_from_top_left + in_from_bottom_right);
    }

    pub(super) fn screen_from_tile(self, viewport: Viewport) -> TSTransform {
        let scale = viewport.scale_to_fit(viewport.desk) * self.zoom;
        let tile_in_middle = viewport.desk.center() + self.pan;
        let origin_on_screen = viewport.screen.center() - tile_in_middle * scale;
        TSTransform::new(origin_on_screen.round_ui(), scale)
    }
}

#[cfg(test)]
mod tests {
    use egui::{pos2, vec2};

    use super::*;

    const VIEWPORT: Viewport = Viewport {
        desk: Rect::from_min_max(Pos2::ZERO, pos2(80.0, 40.0)),
        screen: Rect::from_min_max(Pos2::ZERO, pos2(1600.0, 800.0)),
    };

    #[test]
    fn zooming_keeps_the_tile_under_the_pointer() {
        let pointer = pos2(400.0, 200.0);
        let tile_under_pointer = pos2(20.0, 10.0);
        let mut view = Camera::default();
        view.steer(VIEWPORT, pointer, 2.0, Vec2::ZERO);
        assert!((view.screen_from_tile(VIEWPORT) * tile_under_pointer).distance(pointer) < 0.5);
    }

    #[test]
    fn the_desk_cannot_be_dragged_out_of_sight() {
        let mut view = Camera::default();
        view.steer(VIEWPORT, VIEWPORT.screen.center(), 2.0, vec2(1e6, -1e6));
        let desk_on_screen = view.screen_from_tile(VIEWPORT) * VIEWPORT.desk;
        assert!(desk_on_screen.expand(0.5).contains_rect(VIEWPORT.screen));
    }
}
