//! Which part of the desk is on the screen.
//!
//! A *place* is where the desk lies on the screen and how large: a transform from tiles to points. The camera keeps
//! its place when the room for the desk changes, so nothing moves unless it is made to.

use egui::emath::{GuiRounding, TSTransform};
use egui::{Pos2, Rect, Vec2};

/// The size of a tile, in points, at which the smallest lettering is 8 points high.
pub const LEGIBLE_TILE: f32 = 19.5;
/// The size of a tile at the closest view, in points.
pub(super) const LARGEST_TILE: f32 = 120.0;
/// A tile is never smaller than this, in points, even in a window that has no room.
const SMALLEST_TILE: f32 = 0.1;
/// Two places count as the same if no corner of the desk differs by more than this many points.
const SAME_PLACE: f32 = 0.5;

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

    /// The nearest scale that lies between that of the whole desk and the closest view.
    fn allowed_scale(self, scale: f32) -> f32 {
        scale.min(LARGEST_TILE).max(self.scale_to_fit(self.desk))
    }

    /// The tiles that may be in the middle of the screen. Panning stops where an edge of the desk meets the screen's.
    fn allowed_middles(self, scale: f32) -> Rect {
        let play = (self.desk.size() - self.screen.size() / scale).max(Vec2::ZERO);
        Rect::from_center_size(self.desk.center(), play)
    }

    fn middle_of(self, place: TSTransform) -> Pos2 {
        place.inverse() * self.screen.center()
    }

    fn place(self, middle: Pos2, scale: f32) -> TSTransform {
        TSTransform::new((self.screen.center() - middle * scale).round_ui(), scale)
    }

    fn nearest_allowed_place(self, middle: Pos2, scale: f32) -> TSTransform {
        let scale = self.allowed_scale(scale);
        self.place(self.allowed_middles(scale).clamp(middle), scale)
    }

    /// The place on the way from one to another. `progress` goes from 0 to 1.
    pub fn between(self, start: TSTransform, goal: TSTransform, progress: f32) -> TSTransform {
        // It is the number of tiles in sight that changes evenly, so the edges of the view move in straight lines.
        let tiles_per_point = egui::lerp(1.0 / start.scaling..=1.0 / goal.scaling, progress);
        self.place(self.middle_of(start).lerp(self.middle_of(goal), progress), 1.0 / tiles_per_point)
    }

    pub fn is_same_place(self, one: TSTransform, other: TSTransform) -> bool {
        let corners = [self.desk.min, self.desk.max];
        corners.into_iter().all(|corner| (one * corner).distance(other * corner) <= SAME_PLACE)
    }
}

/// What the camera is to show, whatever room it has.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Aim {
    #[default]
    Whole,
    /// These tiles, as large as they fit, but with a tile no larger than so many points.
    Part { area: Rect, largest_tile: f32 },
    /// Wherever the user has zoomed and dragged to.
    Free,
}

/// What has been asked of the camera since it was last drawn through.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum CameraRequest {
    GlideToAim,
    ZoomBy(f32),
    /// Puts this tile in the middle, at once.
    CentreOn(Pos2),
}

/// How closely the desk is looked at, and where. The default shows all of it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Camera {
    aim: Aim,
    /// The user has chosen the view, so [`Self::suggest`] leaves it alone.
    is_chosen: bool,
    /// None until the first frame.
    pub(super) place: Option<TSTransform>,
    pub(super) request: Option<CameraRequest>,
}

impl Camera {
    pub fn aim(self) -> Aim {
        self.aim
    }

    pub fn glide_to(&mut self, aim: Aim) {
        self.choose(aim);
        self.request = Some(CameraRequest::GlideToAim);
    }

    /// The same for a move that the user has not asked for.
    pub fn lead_to(&mut self, aim: Aim) {
        self.aim = aim;
        self.request = Some(CameraRequest::GlideToAim);
    }

    /// Goes to an aim at once, unless the user has chosen one.
    pub fn suggest(&mut self, aim: Aim) {
        if !self.is_chosen && aim != self.aim {
            self.aim = aim;
            self.place = None;
        }
    }

    pub fn zoom_by(&mut self, factor: f32) {
        let so_far = if let Some(CameraRequest::ZoomBy(earlier)) = self.request { earlier } else { 1.0 };
        self.request = Some(CameraRequest::ZoomBy(so_far * factor));
    }

    pub fn centre_on(&mut self, tile: Pos2) {
        self.request = Some(CameraRequest::CentreOn(tile));
    }

    pub(super) fn choose(&mut self, aim: Aim) {
        self.aim = aim;
        self.is_chosen = true;
    }

    /// The place that shows the aim in this viewport.
    pub(super) fn resting_place(self, viewport: Viewport) -> TSTransform {
        match (self.aim, self.place) {
            (Aim::Part { area, largest_tile }, _) => {
                viewport.nearest_allowed_place(area.center(), viewport.scale_to_fit(area).min(largest_tile))
            }
            (Aim::Free, Some(place)) => viewport.nearest_allowed_place(viewport.middle_of(place), place.scaling),
            (Aim::Whole | Aim::Free, _) => viewport.place(viewport.desk.center(), viewport.scale_to_fit(viewport.desk)),
        }
    }

    pub(super) fn screen_from_tile(self, viewport: Viewport) -> TSTransform {
        self.place.unwrap_or_else(|| self.resting_place(viewport))
    }

    /// Zooms so that what is at `pivot` on the screen stays there.
    pub(super) fn zoom_about(&mut self, viewport: Viewport, pivot: Pos2, factor: f32) {
        let place = self.screen_from_tile(viewport);
        let scale = viewport.allowed_scale(place.scaling * factor);
        let middle = place.inverse() * pivot - (pivot - viewport.screen.center()) / scale;
        self.move_by_hand(viewport, viewport.nearest_allowed_place(middle, scale));
    }

    /// Moves the desk by `drag` points. A desk that lies beyond its limits does not jump, but goes no further out.
    pub(super) fn pan_by(&mut self, viewport: Viewport, drag: Vec2) {
        let place = self.screen_from_tile(viewport);
        let middle = viewport.middle_of(place);
        let allowed = viewport.allowed_middles(place.scaling).union(Rect::from_pos(middle));
        let panned = viewport.place(allowed.clamp(middle - drag / place.scaling), place.scaling);
        if !viewport.is_same_place(place, panned) {
            self.move_by_hand(viewport, panned);
        }
    }

    pub(super) fn pan_to(&mut self, viewport: Viewport, middle: Pos2) {
        let scale = self.screen_from_tile(viewport).scaling;
        self.move_by_hand(viewport, viewport.nearest_allowed_place(middle, scale));
    }

    /// Pans no further than it takes to have the tiles of `area` on the screen.
    pub(super) fn reveal(&mut self, area: Rect, viewport: Viewport) {
        let on_screen = self.screen_from_tile(viewport) * area;
        let in_from_top_left = (viewport.screen.min - on_screen.min).max(Vec2::ZERO);
        let in_from_bottom_right = (viewport.screen.max - on_screen.max).min(Vec2::ZERO);
        self.pan_by(viewport, in_from_top_left + in_from_bottom_right);
    }

    fn move_by_hand(&mut self, viewport: Viewport, place: TSTransform) {
        let shows_all = place.scaling <= viewport.scale_to_fit(viewport.desk);
        self.choose(if shows_all { Aim::Whole } else { Aim::Free });
        self.place = Some(place);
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
        view.zoom_about(VIEWPORT, pointer, 2.0);
        assert!((view.screen_from_tile(VIEWPORT) * tile_under_pointer).distance(pointer) < 0.5);
    }

    #[test]
    fn the_desk_cannot_be_dragged_out_of_sight() {
        let mut view = Camera::default();
        view.zoom_about(VIEWPORT, VIEWPORT.screen.center(), 2.0);
        view.pan_by(VIEWPORT, vec2(1e6, -1e6));
        let desk_on_screen = view.screen_from_tile(VIEWPORT) * VIEWPORT.desk;
        assert!(desk_on_screen.expand(0.5).contains_rect(VIEWPORT.screen));
    }

    #[test]
    fn zooming_right_out_aims_at_the_whole_desk_again() {
        let mut view = Camera::default();
        view.zoom_about(VIEWPORT, Pos2::ZERO, 2.0);
        assert_eq!(view.aim(), Aim::Free);
        view.zoom_about(VIEWPORT, Pos2::ZERO, 0.1);
        assert_eq!(view.aim(), Aim::Whole);
    }
}
