//! The widget that shows a desk and reports what is done to it.
//!
//! | module | holds |
//! | --- | --- |
//! | `view`, `steering` | which part of the desk is on the screen, and how that changes |
//! | `finding` | what helps to find the way about a large desk |
//! | `layers` | the picture, in layers that are each kept until they change |
//! | `accessibility` | the frame of the keyboard's cursor, and what a screen reader is told |
//! | `mosaic` | the same picture for the editor, where the layout changes and no key is pressed |

mod accessibility;
mod finding;
mod layers;
mod mosaic;
mod steering;
mod view;

use std::sync::Arc;

use egui::emath::TSTransform;
use egui::{Color32, Context, CursorIcon, Id, PointerButton, Pos2, Rect, Response, Sense, Stroke, Ui};

use layers::DeskLayers;
pub use mosaic::{MosaicPlace, MosaicView};
use steering::Steering;
use view::Viewport;
pub use view::{Aim, Camera, LEGIBLE_TILE};

use super::apparatus;
use super::input::{Cursor, Gesture, LongPress, Pointers, is_arrow_pressed};
use super::marks::Marks;
use super::paint::Lens;
use super::parts::DeskScene;
use super::places::KeyPlaces;
use super::plan::Plan;
use super::plan::section_names::{self, SectionName};
use super::shelf::Shelf;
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
    pub places: KeyPlaces,
}

/// The parts of the screen that a desk is given.
#[derive(Clone, Copy)]
pub struct DeskRoom {
    pub desk: Rect,
    /// For the shelf of group keys, if that is to be shown.
    pub shelf: Option<Rect>,
}

/// The desk of one station, with all that it keeps from one frame to the next.
pub struct DeskView {
    pub camera: Camera,
    pub shows_section_names: bool,
    id: Id,
    station: Station,
    /// Made in the first frame, since it needs the typeface.
    plan: Option<Arc<Plan>>,
    pointers: Pointers,
    cursor: Cursor,
    steering: Steering,
    /// Each of these is made when it is first shown.
    shelf: Option<Shelf>,
    section_names: Option<Vec<SectionName>>,
    pressed_on_shelf: Option<KeyId>,
    layers: DeskLayers,
}

impl DeskView {
    pub fn new(station: Station) -> Self {
        Self {
            camera: Camera::default(),
            shows_section_names: false,
            id: desk_id(),
            plan: None,
            pointers: Pointers::default(),
            cursor: Cursor::default(),
            steering: Steering::default(),
            shelf: None,
            section_names: None,
            pressed_on_shelf: None,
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
        self.steering.guide(ctx, &mut self.camera, goal);
    }

    /// Fills `ui` with the desk. `name_of` gives each key the name that a screen reader says.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        shown: &Indications,
        marks: &Marks,
        name_of: impl Fn(KeyId) -> String,
    ) -> DeskReport {
        let (_, desk) = ui.allocate_space(ui.available_size());
        self.show_in(ui, DeskRoom { desk, shelf: None }, shown, marks, name_of)
    }

    /// The same in a given room, which the caller has allocated.
    pub fn show_in(
        &mut self,
        ui: &Ui,
        room: DeskRoom,
        shown: &Indications,
        marks: &Marks,
        name_of: impl Fn(KeyId) -> String,
    ) -> DeskReport {
        let plan = self.plan(ui.ctx());
        let response = ui.interact(room.desk, self.id, Sense::click_and_drag());
        let viewport = Viewport { desk: plan.space.desk, screen: room.desk };

        // The pointers are read before anything moves, since they were aimed at the last picture.
        let mut report = self.read_pointers(ui, &response, &plan, viewport);
        self.steering.steer(&response, &mut self.camera, viewport, self.pointers.any_on_a_key());
        self.put_shelf_in(ui.ctx(), room.shelf);
        let keyboard = self.cursor.read(&response, self.station.layout(), &plan, marks, report.places.in_sight());
        report.gestures.extend(keyboard.gestures);
        if let Some(stop) = self.cursor.on.filter(|_| keyboard.moved) {
            self.steering.reveal(&mut self.camera, stop.area.expand(SIGHT_ROUND_CURSOR), viewport);
        }

        report.places = self.key_places(viewport);
        report.screen_from_tile = report.places.screen_from_tile;
        let lens = Lens::new(ui.ctx(), room.desk, report.screen_from_tile);
        self.paint(ui, lens, &plan, shown, marks);
        self.paint_drag_line(ui, &report.places);

        report.gestures.extend(accessibility::add_key_widgets(ui, &report.places, self.station.layout(), &name_of));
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

    fn put_shelf_in(&mut self, ctx: &Context, room: Option<Rect>) {
        if room.is_some() && self.shelf.is_none() {
            self.shelf = Some(Shelf::new(ctx, self.station.layout()));
        }
        if let Some(shelf) = &mut self.shelf {
            shelf.put_in(room);
        }
    }

    fn key_places(&self, viewport: Viewport) -> KeyPlaces {
        KeyPlaces {
            screen_from_tile: self.camera.screen_from_tile(viewport),
            screen: viewport.screen,
            on_shelf: self.shelf.as_ref().map(|shelf| shelf.key_places(self.station.layout())).unwrap_or_default(),
            pressed_on_shelf: self.pressed_on_shelf,
        }
    }

    fn paint(&mut self, ui: &Ui, lens: Lens, plan: &Plan, shown: &Indications, marks: &Marks) {
        let layout = self.station.layout();
        let scene = DeskScene { layout, plan, shown, flash: layers::keep_flashing(ui.ctx(), shown) };
        let mut names: &[SectionName] = &[];
        if self.shows_section_names {
            names = self.section_names.get_or_insert_with(|| section_names::place(ui.ctx(), layout, &plan.space));
        }
        self.layers.paint(&ui.painter_at(lens.screen), lens, scene, marks, names);
        if let Some(shelf) = &mut self.shelf {
            shelf.paint(ui.painter(), scene, marks);
        }
    }

    /// The report as far as it comes from the mouse and the fingers.
    fn read_pointers(&mut self, ui: &Ui, response: &Response, plan: &Plan, viewport: Viewport) -> DeskReport {
        let screen_from_tile = self.camera.screen_from_tile(viewport);
        let target_on_shelf = |at: Pos2| {
            let shelf = self.shelf.as_ref()?;
            if is_within_reach(ui, shelf.room()?, at) { shelf.target_at(self.station.layout(), at) } else { None }
        };
        let target_at = |at: Pos2| {
            if is_within_reach(ui, viewport.screen, at) {
                plan.space.target_at(screen_from_tile.inverse() * at)
            } else {
                target_on_shelf(at)
            }
        };
        let events = ui.input(|input| input.events.clone());
        let gestures = self.pointers.read(&events, ui.input(|input| input.time), |at| target_at(at)?.as_key());

        let pointer = ui.input(|input| input.pointer.latest_pos());
        let pointed = pointer.and_then(|at| Some(PointedAt { target: target_at(at)?, at }));
        if gestures.iter().any(|gesture| matches!(gesture, Gesture::Press { .. })) {
            self.pressed_on_shelf = pointer.and_then(target_on_shelf).and_then(Target::as_key);
        }
        let is_on_key = matches!(pointed, Some(PointedAt { target: Target::Key(_), .. }));
        if is_on_key {
            ui.ctx().set_cursor_icon(CursorIcon::PointingHand);
        }

        let clicked_beside = response.clicked_by(PointerButton::Primary) && !is_on_key && gestures.is_empty();
        if clicked_beside && response.double_clicked() {
            self.camera.glide_to(Aim::Whole);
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
            places: self.key_places(viewport),
        }
    }

    /// A line from the key that the mouse went down on, once the mouse is well away from it.
    fn paint_drag_line(&self, ui: &Ui, places: &KeyPlaces) {
        let Some(key) = self.pointers.dragged_from() else { return };
        let Some(pointer) = ui.ctx().pointer_latest_pos() else { return };
        let key_rect = places.of(self.station.layout(), key);
        if key_rect.distance_to_pos(pointer) > key_rect.width() {
            let stroke = Stroke::new(DRAG_LINE_WIDTH, Color32::from_white_alpha(200));
            ui.painter().line_segment([key_rect.center(), pointer], stroke);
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
