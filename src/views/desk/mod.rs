//! The desk on screen. It draws a layout with its indications and marks, and reports what is done to
//! its keys. It decides nothing, so a live shift and a recording look the same to it.
//!
//! Lengths are in tiles throughout. The picture has three layers, each kept until it
//! changes: the [`surface`], the [`marks`] and the [`lamps`].

mod backdrop;
mod canvas;
mod cursor;
mod frame;
mod instruments;
mod keys;
mod lamps;
mod marks;
mod palette;
mod pictures;
mod plan;
mod pointers;
mod raster;
mod signals;
mod sizes;
mod surface;
#[cfg(test)]
mod tests;
mod view;

use std::sync::Arc;
use std::time::Duration;

use egui::emath::TSTransform;
use egui::epaint::text::{FontInsert, FontPriority, InsertFontFamily};
use egui::{
    Color32, Context, CursorIcon, FontData, FontFamily, Id, PointerButton, Pos2, Rect, Response, Sense, Stroke, Ui,
    Vec2, WidgetInfo,
};

use backdrop::Backdrop;
pub(crate) use canvas::set_colour_blind;
use canvas::{Canvas, Layer};
use cursor::Cursor;
pub(crate) use frame::semaphore;
pub(crate) use marks::Marks;
pub(crate) use pictures::{Sample, distant_lights, dwarf_lights, signal_lights};
use plan::{Plan, key_footprint};
pub(crate) use pointers::Gesture;
use pointers::Pointers;
pub(crate) use view::View;

use crate::layout::{
    DwarfId, Element, Instrument, KeyId, Layout, LineId, NodeId, PointsId, SectionId, SignalId, Station, WindowId,
};
use crate::railway::indications::Indications;

/// How long a flashing lamp burns, and how long it is out, in seconds.
const FLASH: f64 = 0.5;
/// How long a guided view takes to get to its next place, in seconds.
const GLIDE: f64 = 1.6;
/// How long the keyboard's cursor must rest before what it is on is explained, in seconds.
const CURSOR_RESTS: f64 = 0.7;

/// Makes the desk's typeface the first choice for all text.
pub(crate) fn install_font(ctx: &Context) {
    let data = FontData::from_static(include_bytes!("../../../assets/fonts/BarlowSemiCondensed-Medium.ttf"));
    let family = InsertFontFamily { family: FontFamily::Proportional, priority: FontPriority::Highest };
    ctx.add_font(FontInsert::new("Barlow Semi Condensed", data, vec![family]));
}

/// Something on the desk that can be pointed at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    Key(KeyId),
    Signal(SignalId),
    Dwarf(DwarfId),
    Track(NodeId),
    Arrows(LineId),
    TimeLock(SectionId),
    /// Points in a diagram that has no keys.
    Points(PointsId),
    Window(WindowId),
    Instrument(Instrument),
}

impl Target {
    /// None for what belongs to the installation as a whole.
    pub fn element(self, layout: &Layout) -> Option<Element> {
        match self {
            Self::Key(key) => Some(layout.element_of(key)),
            Self::Signal(id) => Some(id.into()),
            Self::Dwarf(id) => Some(id.into()),
            Self::Track(node) => Some(layout.nodes[node].section.into()),
            Self::Arrows(id) => Some(id.into()),
            Self::TimeLock(id) => Some(id.into()),
            Self::Points(id) => Some(id.into()),
            Self::Window(_) | Self::Instrument(_) => None,
        }
    }
}

/// What happened on the desk in one frame.
pub(crate) struct Report {
    pub gestures: Vec<Gesture>,
    /// What the mouse is on or the keyboard's cursor rests on, and where.
    pub hovered: Option<(Target, Pos2)>,
    /// What was right-clicked or touched for long, and where.
    pub asked_about: Option<(Target, Pos2)>,
    /// A long press has ended on this key, here. It has gone down like any other.
    pub long_press: Option<(KeyId, Pos2)>,
    /// Someone clicked the desk beside every key.
    pub clicked_beside: bool,
    pub screen_from_tile: TSTransform,
}

/// A layer and what it was drawn from.
struct Kept<From, L = Layer>(Option<(From, L)>);

impl<From, L> Kept<From, L> {
    fn unless(&mut self, stale: impl FnOnce(&From) -> bool, draw: impl FnOnce() -> (From, L)) -> &mut L {
        self.0.take_if(|(from, _)| stale(from));
        &mut self.0.get_or_insert_with(draw).1
    }
}

/// All that a layer depends on apart from what it shows.
#[derive(Clone, Copy, PartialEq)]
struct Lens {
    screen_from_tile: TSTransform,
    screen: Rect,
    pixels_per_point: f32,
    colour_blind: bool,
}

/// The view's way to a part of the desk.
struct Glide {
    to: Rect,
    from: View,
    began: f64,
}

/// The widget that has the focus while the keyboard works the desk.
pub(crate) fn desk_id() -> Id {
    Id::unique("desk")
}

/// Gives the desk the keyboard where an arrow key is pressed.
pub(crate) fn focus_on_arrow(ctx: &Context) {
    if ctx.input(|input| cursor::ARROWS.iter().any(|(arrow, _)| input.key_pressed(*arrow))) {
        ctx.memory_mut(|memory| memory.request_focus(desk_id()));
    }
}

pub(crate) struct Panel {
    pub view: View,
    id: Id,
    station: Station,
    /// Made in the first frame, since it needs the typeface.
    plan: Option<Arc<Plan>>,
    pointers: Pointers,
    cursor: Cursor,
    handles: frame::Handles,
    /// While there is one, the user cannot steer the view.
    glide: Option<Glide>,
    surface: Kept<Lens, Backdrop>,
    lamps: Kept<(Lens, bool, Indications)>,
    marks: Kept<(Lens, Marks)>,
}

impl Panel {
    pub fn new(station: Station) -> Self {
        let (view, plan, pointers, cursor, handles, glide) = Default::default();
        let (surface, lamps, marks) = (Kept(None), Kept(None), Kept(None));
        Self { view, id: desk_id(), station, plan, pointers, cursor, handles, glide, surface, lamps, marks }
    }

    /// A desk that is shown at the same time as the main one.
    pub fn second(station: Station) -> Self {
        Self { id: Id::unique("second desk"), ..Self::new(station) }
    }

    fn plan(&mut self, ctx: &Context) -> Arc<Plan> {
        self.plan.get_or_insert_with(|| Arc::new(Plan::new(ctx, &self.station.0))).clone()
    }

    #[cfg(test)]
    pub fn cursor_place(&self) -> Option<Pos2> {
        self.cursor.on.map(|(_, area)| area.center())
    }

    /// The tiles that these things cover; none where there are none on the desk.
    pub fn bounds_of(&mut self, ctx: &Context, targets: impl IntoIterator<Item = Target>) -> Option<Rect> {
        let plan = self.plan(ctx);
        targets.into_iter().filter_map(|target| plan.space.bounds_of(target)).reduce(Rect::union)
    }

    /// Takes the view out of the user's hands, and glides it to these tiles or else to the whole desk.
    pub fn guide_to(&mut self, ctx: &Context, area: Option<Rect>) {
        let to = area.unwrap_or(self.plan(ctx).space.desk);
        if self.glide.as_ref().is_none_or(|glide| glide.to != to) {
            let began = if self.glide.is_some() { ctx.input(|input| input.time) } else { f64::NEG_INFINITY };
            self.glide = Some(Glide { to, from: self.view, began });
        }
    }

    /// Fills `ui` with the desk. `name_of` gives each key its accessible name.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        shown: &Indications,
        marks: &Marks,
        name_of: impl Fn(KeyId) -> String,
    ) -> Report {
        let plan = self.plan(ui.ctx());
        let (_, screen) = ui.allocate_space(ui.available_size());
        let (response, now) = (ui.interact(screen, self.id, Sense::click_and_drag()), ui.input(|input| input.time));
        let before = self.view.screen_from_tile(plan.space.desk, screen);
        let menu_is_open = egui::Popup::is_any_open(ui.ctx());
        let target_at = |pos: Pos2| {
            let uncovered = screen.contains(pos) && ui.ctx().layer_id_at(pos).is_none_or(|top| top == ui.layer_id());
            plan.space.target_at(before.inverse() * pos).filter(|_| uncovered && !menu_is_open)
        };
        let key_at = |pos| if let Some(Target::Key(key)) = target_at(pos) { Some(key) } else { None };
        let mut gestures = self.pointers.read(&ui.input(|input| input.events.clone()), now, key_at);
        let pointed = ui.input(|input| input.pointer.latest_pos()).and_then(|pos| Some((target_at(pos)?, pos)));
        let on_key = matches!(pointed, Some((Target::Key(_), _)));
        let asked = ui.input(|input| input.pointer.secondary_clicked()) || response.long_touched();
        let clicked_beside = response.clicked_by(PointerButton::Primary) && !on_key && gestures.is_empty();
        if response.double_clicked() && clicked_beside {
            self.view = View::default();
        }
        if ui.input(|input| input.any_touches() && input.pointer.could_any_button_be_click()) {
            // A finger at rest sends no events, and a long press is only noticed in a frame.
            ui.ctx().request_repaint_after_secs(0.1);
        }
        self.steer(ui, &response, plan.space.desk);
        let typed = self.cursor.read(&response, &self.station.0, &plan, marks);
        gestures.extend(typed.gestures);
        if let Some((_, area)) = self.cursor.on.filter(|_| typed.moved && self.glide.is_none()) {
            self.view.reveal(area.expand(2.0), plan.space.desk, screen);
        }

        let screen_from_tile = self.view.screen_from_tile(plan.space.desk, screen);
        self.paint(ui, screen, &plan, screen_from_tile, shown, marks);
        gestures.extend(self.key_widgets(ui, screen, screen_from_tile, &name_of));
        self.handles.note(ui.ctx(), &gestures);
        let cursor = self.cursor_ui(ui, &response, screen_from_tile, &name_of);
        if on_key {
            ui.ctx().set_cursor_icon(CursorIcon::PointingHand);
        }
        let hovered = pointed.filter(|_| !ui.input(|input| input.pointer.any_down()));
        Report {
            gestures,
            hovered: if cursor.is_some() { cursor.filter(|_| self.cursor_rests(ui)) } else { hovered },
            asked_about: pointed.filter(|_| asked).or(cursor.filter(|_| typed.asks)),
            long_press: self.pointers.long_press.take(),
            clicked_beside,
            screen_from_tile,
        }
    }

    /// Frames what the keyboard's cursor is on, and says what and where that is.
    fn cursor_ui(
        &self,
        ui: &Ui,
        desk: &Response,
        place: TSTransform,
        name_of: impl Fn(KeyId) -> String,
    ) -> Option<(Target, Pos2)> {
        if ui.input(|input| input.pointer.any_pressed()) {
            desk.surrender_focus();
        }
        let on = self.cursor.on.filter(|_| desk.has_focus());
        desk.widget_info(|| {
            let key = if let Some((Target::Key(key), _)) = on { format!(": {}", name_of(key)) } else { String::new() };
            WidgetInfo::labeled(egui::Role::Canvas, true, format!("{}{key}", self.station.name()))
        });
        let (target, area) = on?;
        let (frame, painter) = (place * area.expand(0.2), ui.painter_at(desk.rect));
        for (width, colour) in [(5.0, Color32::BLACK), (2.5, palette::YELLOW)] {
            painter.rect_stroke(frame, 3.0, Stroke::new(width, colour), egui::StrokeKind::Middle);
        }
        Some((target, frame.center_bottom()))
    }

    fn cursor_rests(&self, ui: &Ui) -> bool {
        let left = self.cursor.used_at + CURSOR_RESTS - ui.input(|input| input.time);
        if left > 0.0 {
            ui.ctx().request_repaint_after_secs(left as f32 + 0.03);
        }
        left <= 0.0
    }

    /// The wheel or a pinch zooms; dragging beside the keys pans.
    fn steer(&mut self, ui: &Ui, response: &Response, desk: Rect) {
        if let Some(Glide { to, from, began }) = self.glide {
            let part = ((ui.input(|input| input.time) - began) / GLIDE).min(1.0) as f32;
            let eased = egui::emath::easing::cubic_in_out(part);
            self.view = from.towards(View::showing(to, desk, response.rect), eased);
            if part < 1.0 {
                ui.ctx().request_repaint();
            }
            return;
        }
        let free = !self.pointers.on_a_key();
        let drag = if free { response.drag_delta() } else { Vec2::ZERO };
        let factor = match free && response.contains_pointer() {
            true => ui.input(|input| input.zoom_delta() * (input.smooth_scroll_delta.y / 250.0).exp()),
            false => 1.0,
        };
        let fixed = ui.input(|input| input.pointer.latest_pos()).unwrap_or(response.rect.center());
        self.view.steer(desk, response.rect, fixed, factor, drag);
    }

    fn paint(&mut self, ui: &Ui, screen: Rect, plan: &Plan, place: TSTransform, shown: &Indications, marks: &Marks) {
        let (ctx, layout, painter) = (ui.ctx(), &*self.station.0, ui.painter_at(screen));
        let (pixels_per_point, colour_blind) = (ctx.pixels_per_point(), canvas::is_colour_blind(ctx));
        let lens = Lens { screen_from_tile: place, screen, pixels_per_point, colour_blind };
        let layer = |draw: &dyn Fn(&mut Canvas)| {
            let mut canvas = Canvas::new(ctx, place);
            draw(&mut canvas);
            canvas.finish(ctx, screen)
        };
        let mut flash = true;
        if lamps::any_flashing(shown) {
            let (phase, frame) = ctx.input(|input| (input.time / FLASH, f64::from(input.predicted_dt)));
            flash = (phase as u64).is_multiple_of(2);
            // egui wakes one frame early, which would find the lamps unchanged.
            ctx.request_repaint_after(Duration::from_secs_f64((1.0 - phase.fract()) * FLASH + 1.5 * frame));
        }
        let now = ctx.input(|input| input.time);
        let draw = || (lens, Backdrop::new(layer(&|canvas| surface::draw(canvas, layout, plan)), now));
        self.surface.unless(|old| *old != lens, draw).paint(&painter);
        // The marks lie under the lamps, so that they never hide an indication.
        let marked = |canvas: &mut Canvas| {
            marks.draw(canvas, layout);
            lamps::draw_dark(canvas, layout, plan);
        };
        let draw = || ((lens, marks.clone()), layer(&marked));
        self.marks.unless(|old| (old.0, &old.1) != (lens, marks), draw).paint(&painter);
        let lamps =
            |canvas: &mut Canvas| canvas.without_fixed(|canvas| lamps::draw(canvas, layout, plan, shown, flash));
        let draw = || ((lens, flash, shown.clone()), layer(&lamps));
        self.lamps.unless(|old| (old.0, old.1, &old.2) != (lens, flash, shown), draw).paint(&painter);
        self.handles.paint(&painter, lens, layout, shown);

        if let (Some(key), Some(pointer)) = (self.pointers.dragged_from(), ctx.pointer_latest_pos()) {
            let key = place * key_footprint(&layout.keys[key]).bounds();
            if key.distance_to_pos(pointer) > key.width() {
                painter.line_segment([key.center(), pointer], Stroke::new(2.0, Color32::from_white_alpha(200)));
            }
        }
    }

    /// Each key is a widget too, for screen readers.
    fn key_widgets(
        &self,
        ui: &Ui,
        screen: Rect,
        place: TSTransform,
        name_of: impl Fn(KeyId) -> String,
    ) -> Vec<Gesture> {
        let mut gestures = Vec::new();
        for (id, key) in self.station.0.keys.iter_enumerated() {
            let rect = place * key_footprint(key).bounds();
            if !screen.intersects(rect) {
                continue;
            }
            let response = ui.interact(rect.intersect(screen), ui.scope_id().with(id), Sense::CLICK);
            response.widget_info(|| WidgetInfo::labeled(egui::Role::Button, true, name_of(id)));
            if response.clicked() && !response.clicked_by(PointerButton::Primary) && !response.long_touched() {
                gestures.extend(Gesture::click(id, ui.input(|input| input.modifiers.shift)));
            }
        }
        gestures
    }
}
