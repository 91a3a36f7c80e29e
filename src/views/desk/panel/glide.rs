//! Moves the view smoothly to a part of the desk, as a guided tour does.

use egui::emath::easing;
use egui::{Context, Rect};

use super::view::{Camera, Viewport};

const GLIDE_SECONDS: f64 = 1.6;

/// The view's way to a part of the desk. Once it is there, it holds the view there.
pub struct Glide {
    /// The tiles that are to fill the screen.
    pub goal: Rect,
    start: Camera,
    /// In egui's time.
    began_at: f64,
}

impl Glide {
    pub fn begin(ctx: &Context, start: Camera, goal: Rect) -> Self {
        Self { goal, start, began_at: ctx.input(|input| input.time) }
    }

    /// A glide that is over already, so that the view is at its goal from the first frame.
    pub fn arrived(start: Camera, goal: Rect) -> Self {
        Self { goal, start, began_at: f64::NEG_INFINITY }
    }

    /// The view in this frame. While it is on its way, another frame is asked for.
    pub fn view_now(&self, ctx: &Context, viewport: Viewport) -> Camera {
        let elapsed = ctx.input(|input| input.time) - self.began_at;
        let progress = (elapsed / GLIDE_SECONDS).min(1.0) as f32;
        if progress < 1.0 {
            ctx.request_repaint();
        }
        self.start.towards(Camera::showing(self.goal, viewport), easing::cubic_in_out(progress))
    }
}
