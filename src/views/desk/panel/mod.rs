//! The widget that shows a desk and reports what is done to it.
//!
//! | module | holds |
//! | --- | --- |
//! | `view`, `glide` | which part of the desk is on the screen, and moving there smoothly |
//! | `layers` | the picture, in layers that are each kept until they change |
//! | `accessibility` | the frame of the keyboard's cursor, and what a screen reader is told |

mod accessibility;
mod glide;
mod layers;
mod view;

use std::sync::Arc;

use egui::emath::TSTransform;
use egui::{Color32, Context, CursorIcon, Id, PointerButton, Pos2, Rect, Response, Sense, Stroke, Ui, Vec2};

use glide::Glide;
use layers::DeskLayers;
pub use view::Camera;
use view::Viewport;

use super::apparatus;
use super::geometry::key_footprint;
use super::input::{Cursor, Gesture, LongPress, Pointers, is_arrow_pressed};
use super::marks::Marks;
use super::paint::Lens;
use super::plan::Plan;
use super::target::Target;
use crate::layout::{KeyId, Station};
use crate::railway::indications::Indications;

/// How long the keyboard's cursor must rest before what it is on is explained.
const CURSOR_REST_SECONDS: f64 = 0.7;
/// A repaint is asked for this much later than it is due, so that it does not come too soon.
const WAKING_MARGIN_SECONDS: f32 = 0.03;
/// How many tiles are kept in sight all round the keyboard's cursor.
const SIGHT_ROUND_CURSOR: f32 = 2.0;
/// How often a finger at rest is looked at.
const TOUCH_POLL_SECONDS: f32 = 0.1;
/// Scrolling this many points zooms by the factor e.
const SCROLL_PER_ZOOM: f32 = 250.0;
/// The line from a key to the mouse that is dragged from it, in points.
const DRAG_LINE_WIDTH: f32 = 2.0;

/// The widget that has the focus while the keyboard works the desk.
pub fn desk_id() -> Id {
    Id::unique("desk")
}

/// Gives the desk the keyboard if an arrow key is pressed.
pub fn focus_on_arrow(ctx: &Context) {
    if is_arrow_pressed(ctx) {
        ctx.memory_mut(|memory| memory.request_focus(desk_id()));
    }
}

/// Something on the desk that the user points at.
#[derive(Clone, Copy)]
pub struct PointedAt {
    pub target: Target,
    /// The place on the screen beside which to explain it.
    pub at: Pos2,
}

/// What happened on the desk in one frame. Its places are on the screen.
pub struct DeskReport {
    pub gestures: Vec<Gesture>,
    /// What the mouse is on or the keyboard's cursor rests on.
    pub hovered: Option<PointedAt>,
    /// What was right-clicked or touched for long.
    pub asked_about: Option<PointedAt>,
    /// A long press has ended. Its key has gone down like any other.
    pub long_press: Option<LongPress>,
    /// Someone clicked the desk beside every key.
    pub clicked_beside: bool,
    pub screen_from_tile: TSTransform,
}

/// The desk of one station, with all that it keeps from one frame to the next.
pub struct DeskView {
    pub camera: Camera,
    id: Id,
    station: Station,
    /// Made in the first frame, since it needs the typeface.
    plan: Option<Arc<Plan>>,
    pointers: Pointers,
    cursor: Cursor,
    /// While there is one, the user cannot steer the view.
    glide: Option<Glide>,
    layers: DeskLayers,
}

impl DeskView {
    pub fn new(station: Station) -> Self {
        Self {
            camera: Camera::default(),
            id: desk_id(),
            plan: None,
            pointers: Pointers::default(),
            cursor: Cursor::default(),
            glide: None,
            layers: DeskLayers::new(station.layout()),
            station,
        }
    }

    /// A desk that is shown at the same time as the main one.
    pub fn second(station: Station) -> Self {
        Self { id: Id::unique("second desk"), ..Self::new(station) }
    }

    fn plan(&mut self, ctx: &Context) -> Arc<Plan> {
        self.plan.get_or_insert_with(|| Arc::new(apparatus::make_plan(ctx, self.station.layout()))).clone()
    }

    /// Where the keyboard's cursor is, in tiles.
    #[cfg(test)]
    pub fn cursor_place(&self) -> Option<Pos2> {
        self.cursor.on.map(|stop| stop.area.center())
    }

    /// The tiles that these things cover. None if none of them is on the desk.
    pub fn bounds_of(&mut self, ctx: &Context, targets: impl IntoIterator<Item = Target>) -> Option<Rect> {
        let plan = self.plan(ctx);
        targets.into_iter().filter_map(|target| plan.space.bounds_of(target)).reduce(Rect::union)
    }

    /// Takes the view out of the user's hands, and glides it to these tiles or else to the whole desk.
    pub fn guide_to(&mut self, ctx: &Context, area: Option<Rect>) {
        let goal = area.unwrap_or(self.plan(ctx).space.desk);
        match &self.glide {
            None => self.glide = Some(Glide::arrived(self.camera, goal)),
            Some(glide) if glide.goal != goal => self.glide = Some(Glide::begin(ctx, self.camera, goal)),
            Some(_) => {}
        }
    }

    /// Fills `ui` with the desk. `name_of` gives each key the name that a screen reader says.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        shown: &Indications,
        marks: &Marks,
        name_of: impl Fn(KeyId) -> String,
    ) -> DeskReport {
        let plan = self.plan(ui.ctx());
        let (_, screen) = ui.allocate_space(ui.available_size());
        let response = ui.interact(screen, self.id, Sense::click_and_drag());
        let viewport = Viewport { desk: plan.space.desk, screen };

        // The pointers are read before the view moves, since they were aimed at the last picture.
        let mut report = self.read_pointers(ui, &response, &plan, viewport);
        self.steer(ui, &response, viewport);
        let keyboard = self.cursor.read(&response, self.station.layout(), &plan, marks);
        report.gestures.extend(keyboard.gestures);
        if keyboard.moved {
            self.reveal_cursor(viewport);
        }

        report.screen_from_tile = self.camera.screen_from_tile(viewport);
        let lens = Lens::new(ui.ctx(), screen, report.screen_from_tile);
        let layout = self.station.layout();
        self.layers.paint(&ui.painter_at(screen), lens, layout, &plan, shown, marks);
        self.paint_drag_line(ui, lens);

        report.gestures.extend(accessibility::add_key_widgets(ui, lens, layout, &name_of));
        self.layers.note_gestures(ui.ctx(), &report.gestures);

        // While the keyboard's cursor shows, it goes before the mouse.
        if let Some(cursor) = self.show_cursor(ui, &response, lens, &name_of) {
            report.hovered = if self.has_cursor_rested(ui.ctx()) { Some(cursor) } else { None };
            if keyboard.asks && report.asked_about.is_none() {
                report.asked_about = Some(cursor);
            }
        }
        report
    }

    /// The report as far as it comes from the mouse and the fingers.
    fn read_pointers(&mut self, ui: &Ui, response: &Response, plan: &Plan, viewport: Viewport) -> DeskReport {
        let screen_from_tile = self.camera.screen_from_tile(viewport);
        let target_at = |at: Pos2| {
            if is_within_reach(ui, viewport.screen, at) {
                plan.space.target_at(screen_from_tile.inverse() * at)
            } else {
                None
            }
        };
        let events = ui.input(|input| input.events.clone());
        let gestures = self.pointers.read(&events, ui.input(|input| input.time), |at| target_at(at)?.as_key());

        let pointer = ui.input(|input| input.pointer.latest_pos());
        let pointed = pointer.and_then(|at| Some(PointedAt { target: target_at(at)?, at }));
        let is_on_key = matches!(pointed, Some(PointedAt { target: Target::Key(_), .. }));
        if is_on_key {
            ui.ctx().set_cursor_icon(CursorIcon::PointingHand);
        }

        let clicked_beside = response.clicked_by(PointerButton::Primary) && !is_on_key && gestures.is_empty();
        if clicked_beside && response.double_clicked() {
            self.camera = Camera::default();
        }
        watch_for_long_touch(ui.ctx());

        let is_button_down = ui.input(|input| input.pointer.any_down());
        let asks = ui.input(|input| input.pointer.secondary_clicked()) || response.long_touched();
        DeskReport {
            gestures,
            hovered: if is_button_down { None } else { pointed },
            asked_about: if asks { pointed } else { None },
            long_press: self.pointers.take_long_press(),
            clicked_beside,
            screen_from_tile,
        }
    }

    /// The wheel or a pinch zooms, and dragging beside the keys pans.
    fn steer(&mut self, ui: &Ui, response: &Response, viewport: Viewport) {
        if let Some(glide) = &self.glide {
            self.camera = glide.view_now(ui.ctx(), viewport);
            return;
        }

        let mut drag = Vec2::ZERO;
        let mut zoom = 1.0;
        if !self.pointers.any_on_a_key() {
            drag = response.drag_delta();
            if response.contains_pointer() {
                zoom = ui.input(|input| input.zoom_delta() * (input.smooth_scroll_delta.y / SCROLL_PER_ZOOM).exp());
            }
        }
        // This is done even while nothing moves, since it also keeps the view within the desk.
        let pivot = ui.input(|input| input.pointer.latest_pos()).unwrap_or(viewport.screen.center());
        self.camera.steer(viewport, pivot, zoom, drag);
    }

    fn reveal_cursor(&mut self, viewport: Viewport) {
        if self.glide.is_none()
            && let Some(stop) = self.cursor.on
        {
            self.camera.reveal(stop.area.expand(SIGHT_ROUND_CURSOR), viewport);
        }
    }

    /// A line from the key that the mouse went down on, once the mouse is well away from it.
    fn paint_drag_line(&self, ui: &Ui, lens: Lens) {
        let Some(key) = self.pointers.dragged_from() else { return };
        let Some(pointer) = ui.ctx().pointer_latest_pos() else { return };
        let key_rect = lens.screen_from_tile * key_footprint(&self.station.layout().keys[key]).bounds();
        if key_rect.distance_to_pos(pointer) > key_rect.width() {
            let stroke = Stroke::new(DRAG_LINE_WIDTH, Color32::from_white_alpha(200));
            ui.painter_at(lens.screen).line_segment([key_rect.center(), pointer], stroke);
        }
    }

    /// Shows the keyboard's cursor while the desk has the focus. Returns what it is on, and a place just below that.
    fn show_cursor(
        &self,
        ui: &Ui,
        response: &Response,
        lens: Lens,
        name_of: impl Fn(KeyId) -> String,
    ) -> Option<PointedAt> {
        if ui.input(|input| input.pointer.any_pressed()) {
            response.surrender_focus();
        }
        let stop = if response.has_focus() { self.cursor.on } else { None };
        let key = stop.and_then(|stop| stop.target.as_key());
        accessibility::describe_desk(response, self.station.name(), key, name_of);

        let stop = stop?;
        let frame = accessibility::paint_cursor_frame(ui, lens, stop.area);
        Some(PointedAt { target: stop.target, at: frame.center_bottom() })
    }

    /// Whether the keyboard has been left alone for long enough. If not, a frame is asked for when it will have been.
    fn has_cursor_rested(&self, ctx: &Context) -> bool {
        let seconds_left = self.cursor.used_at + CURSOR_REST_SECONDS - ctx.input(|input| input.time);
        if seconds_left > 0.0 {
            ctx.request_repaint_after_secs(seconds_left as f32 + WAKING_MARGIN_SECONDS);
        }
        seconds_left <= 0.0
    }
}

/// Whether a place on the screen shows the desk, with no window over it and no menu open anywhere.
fn is_within_reach(ui: &Ui, screen: Rect, at: Pos2) -> bool {
    let is_covered = ui.ctx().layer_id_at(at).is_some_and(|topmost| topmost != ui.layer_id());
    screen.contains(at) && !is_covered && !egui::Popup::is_any_open(ui.ctx())
}

/// A finger at rest sends no events, and a long touch is only noticed in a frame. So frames are asked for meanwhile.
fn watch_for_long_touch(ctx: &Context) {
    if ctx.input(|input| input.any_touches() && input.pointer.could_any_button_be_click()) {
        ctx.request_repaint_after_secs(TOUCH_POLL_SECONDS);
    }
}
