//! Moves the camera from frame to frame: by hand, on request, and to fit the room that the desk has.
//!
//! The desk never moves under the pointer by itself. When a dock takes some of its room it stays where it is, and
//! glides to fit only once the pointer has left. Only a change of the window's size refits it at once.

use egui::emath::{TSTransform, easing};
use egui::{Context, PointerButton, Rect, Response, Vec2};

use super::view::{Aim, Camera, CameraRequest, LARGEST_TILE, Viewport};

/// A glide that the user waits for, and one that an audience follows.
const SHORT_GLIDE_SECONDS: f64 = 0.35;
const GUIDED_GLIDE_SECONDS: f64 = 1.6;
/// How long the pointer must have been away before the desk fits itself to its room.
const PATIENCE_SECONDS: f64 = 0.3;
/// The bars round the desk take this many frames to find their sizes in a new window.
const FITTING_FRAMES: u8 = 3;
/// Scrolling this many points zooms by the factor e.
const SCROLL_PER_ZOOM: f32 = 250.0;

/// The camera's way to its aim.
#[derive(Clone, Copy)]
struct Glide {
    start: TSTransform,
    /// In egui's time.
    began_at: f64,
    seconds: f64,
}

#[derive(Default)]
pub struct Steering {
    glide: Option<Glide>,
    /// A tour has the camera, and the user cannot move it.
    is_guided: bool,
    /// Dragging with the left button is for the editor's tools, and pans nothing.
    leaves_left_button: bool,
    has_pointer: bool,
    window_size: Vec2,
    fitting_frames_left: u8,
    /// Since when the desk has been out of place with the pointer away, in egui's time.
    left_alone_since: Option<f64>,
}

impl Steering {
    pub fn leaving_the_left_button() -> Self {
        Self { leaves_left_button: true, ..Self::default() }
    }

    /// Whether the window is new or has just been resized, so that the desk is fitted to it without a glide.
    pub fn is_fitting(&self, ctx: &Context) -> bool {
        self.fitting_frames_left > 0 || self.window_size != ctx.content_rect().size()
    }

    pub fn has_pointer(&self) -> bool {
        self.has_pointer
    }

    pub fn is_gliding(&self) -> bool {
        self.glide.is_some()
    }

    /// Takes the camera out of the user's hands. It is at its first area at once, and glides to each later one.
    pub fn guide(&mut self, ctx: &Context, camera: &mut Camera, area: Rect) {
        let aim = Aim::Part { area, largest_tile: LARGEST_TILE };
        if self.is_guided && aim != camera.aim() {
            self.begin_glide(ctx, *camera, GUIDED_GLIDE_SECONDS);
        }
        self.is_guided = true;
        camera.choose(aim);
    }

    /// Follows the keyboard's cursor.
    pub(super) fn reveal(&mut self, camera: &mut Camera, area: Rect, viewport: Viewport) {
        if !self.is_guided {
            self.glide = None;
            camera.reveal(area, viewport);
        }
    }

    /// Moves the camera for this frame. `desk` is the widget that the pointer works.
    pub(super) fn steer(&mut self, desk: &Response, camera: &mut Camera, viewport: Viewport, is_key_touched: bool) {
        let ctx = &desk.ctx;
        self.has_pointer = desk.contains_pointer() || is_key_touched;
        let is_fitting = self.count_fitting_frame(ctx);
        if camera.place.is_none() || (self.glide.is_none() && (is_fitting || self.is_guided)) {
            camera.place = Some(camera.resting_place(viewport));
        }

        if !self.is_guided {
            // If the desk moved now, the pointer would come up on another key, which counts as pressing that too.
            if is_key_touched {
                self.glide = None;
                return;
            }
            self.obey_request(ctx, camera, viewport);
            self.obey_pointer(desk, camera, viewport);
            self.fit_when_left_alone(desk, *camera, viewport);
        }
        self.glide_on(ctx, camera, viewport);
    }

    /// Returns whether this frame is one of those that fit the desk at once.
    fn count_fitting_frame(&mut self, ctx: &Context) -> bool {
        let window_size = ctx.content_rect().size();
        if window_size != self.window_size {
            self.window_size = window_size;
            self.fitting_frames_left = FITTING_FRAMES;
        }
        if self.fitting_frames_left == 0 {
            return false;
        }
        self.fitting_frames_left -= 1;
        ctx.request_repaint();
        true
    }

    fn obey_request(&mut self, ctx: &Context, camera: &mut Camera, viewport: Viewport) {
        let Some(request) = camera.request.take() else { return };
        self.glide = None;
        match request {
            CameraRequest::GlideToAim => self.glide_if_out_of_place(ctx, *camera, viewport),
            CameraRequest::ZoomBy(factor) => {
                let pointer = ctx.pointer_latest_pos().filter(|at| viewport.screen.contains(*at));
                camera.zoom_about(viewport, pointer.unwrap_or(viewport.screen.center()), factor);
            }
            CameraRequest::CentreOn(tile) => camera.pan_to(viewport, tile),
        }
        // The room may depend on the aim.
        ctx.request_repaint();
    }

    /// The wheel or a pinch zooms, and dragging beside the keys pans.
    fn obey_pointer(&mut self, desk: &Response, camera: &mut Camera, viewport: Viewport) {
        let zoom = desk.ctx.input(|input| input.zoom_delta() * (input.smooth_scroll_delta.y / SCROLL_PER_ZOOM).exp());
        if zoom != 1.0
            && desk.contains_pointer()
            && let Some(pivot) = desk.ctx.pointer_latest_pos()
        {
            self.glide = None;
            camera.zoom_about(viewport, pivot, zoom);
        }
        let is_tool = self.leaves_left_button && desk.dragged_by(PointerButton::Primary);
        if desk.drag_delta() != Vec2::ZERO && !is_tool {
            self.glide = None;
            camera.pan_by(viewport, desk.drag_delta());
        }
    }

    fn fit_when_left_alone(&mut self, desk: &Response, camera: Camera, viewport: Viewport) {
        let ctx = &desk.ctx;
        let is_in_use = desk.contains_pointer() || ctx.input(|input| input.pointer.any_down());
        if is_in_use || self.glide.is_some() || is_in_place(camera, viewport) {
            self.left_alone_since = None;
            return;
        }
        let now = ctx.input(|input| input.time);
        let waited = now - *self.left_alone_since.get_or_insert(now);
        if waited < PATIENCE_SECONDS {
            ctx.request_repaint_after_secs((PATIENCE_SECONDS - waited) as f32);
        } else {
            self.begin_glide(ctx, camera, SHORT_GLIDE_SECONDS);
        }
    }

    fn glide_if_out_of_place(&mut self, ctx: &Context, camera: Camera, viewport: Viewport) {
        if !is_in_place(camera, viewport) {
            self.begin_glide(ctx, camera, SHORT_GLIDE_SECONDS);
        }
    }

    fn begin_glide(&mut self, ctx: &Context, camera: Camera, seconds: f64) {
        let began_at = ctx.input(|input| input.time);
        self.glide = camera.place.map(|start| Glide { start, began_at, seconds });
    }

    fn glide_on(&mut self, ctx: &Context, camera: &mut Camera, viewport: Viewport) {
        let Some(glide) = self.glide else { return };
        let goal = camera.resting_place(viewport);
        let progress = ((ctx.input(|input| input.time) - glide.began_at) / glide.seconds) as f32;
        if progress < 1.0 {
            camera.place = Some(viewport.between(glide.start, goal, easing::cubic_in_out(progress)));
            ctx.request_repaint();
        } else {
            camera.place = Some(goal);
            self.glide = None;
        }
    }
}

fn is_in_place(camera: Camera, viewport: Viewport) -> bool {
    viewport.is_same_place(camera.screen_from_tile(viewport), camera.resting_place(viewport))
}
