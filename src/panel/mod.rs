//! The desk on screen. It draws a layout with its indications and marks, and reports what is done to
//! its keys. It decides nothing, so a live shift and a recording look the same to it.
//!
//! Lengths are in tiles throughout. The picture has three layers, each kept as a mesh until it
//! changes: the [`surface`], the [`marks`] and the [`lamps`].

mod canvas;
mod instruments;
mod keys;
mod lamps;
mod marks;
mod palette;
mod pictures;
mod plan;
mod pointers;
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
    Color32, Context, CursorIcon, FontData, FontFamily, PointerButton, Pos2, Rect, Response, Sense, Stroke, Ui, Vec2,
    WidgetInfo,
};

use canvas::{Canvas, Layer};
pub(crate) use marks::Marks;
pub(crate) use pictures::{Sample, dwarf_lights, signal_lights};
use plan::{Plan, key_footprint};
pub(crate) use pointers::Gesture;
use pointers::Pointers;
pub(crate) use view::View;

use crate::Station;
use crate::indications::Indications;
use crate::layout::{DwarfId, Element, Instrument, KeyId, Layout, LineId, NodeId, SectionId, SignalId, WindowId};

/// How long a flashing lamp burns, and how long it is out, in seconds.
const FLASH: f64 = 0.5;

/// Makes the desk's typeface the first choice for all text.
pub(crate) fn install_font(ctx: &Context) {
    let data = FontData::from_static(include_bytes!("../../assets/fonts/BarlowSemiCondensed-Medium.ttf"));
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
            Self::Window(_) | Self::Instrument(_) => None,
        }
    }
}

/// What happened on the desk in one frame.
pub(crate) struct Report {
    pub gestures: Vec<Gesture>,
    /// What the mouse is on, and where.
    pub hovered: Option<(Target, Pos2)>,
    /// What was right-clicked or touched for long, and where.
    pub asked_about: Option<(Target, Pos2)>,
    /// Someone clicked the desk beside every key.
    pub clicked_beside: bool,
    pub screen_from_tile: TSTransform,
}

/// A layer and what it was drawn from.
struct Kept<From>(Option<(From, Layer)>);

impl<From> Kept<From> {
    fn unless(&mut self, stale: impl FnOnce(&From) -> bool, draw: impl FnOnce() -> (From, Layer)) -> &Layer {
        self.0.take_if(|(from, _)| stale(from));
        &self.0.get_or_insert_with(draw).1
    }
}

/// The place of the desk on the screen, and the pixels to a point.
type Lens = (TSTransform, f32);

pub(crate) struct Panel {
    pub view: View,
    station: Station,
    /// Made in the first frame, since it needs the typeface.
    plan: Option<Arc<Plan>>,
    pointers: Pointers,
    surface: Kept<Lens>,
    lamps: Kept<(Lens, bool, Indications)>,
    marks: Kept<(Lens, Marks)>,
}

impl Panel {
    pub fn new(station: Station) -> Self {
        let (view, pointers) = Default::default();
        Self { view, station, plan: None, pointers, surface: Kept(None), lamps: Kept(None), marks: Kept(None) }
    }

    /// Fills `ui` with the desk. `name_of` gives each key its accessible name.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        shown: &Indications,
        marks: &Marks,
        name_of: impl Fn(KeyId) -> String,
    ) -> Report {
        let plan = self.plan.get_or_insert_with(|| Arc::new(Plan::new(ui.ctx(), &self.station.0))).clone();
        let (screen, response) = ui.allocate_exact_size(ui.available_size(), Sense::CLICK | Sense::DRAG);
        response.widget_info(|| WidgetInfo::labeled(egui::Role::Canvas, true, self.station.name()));
        let before = self.view.screen_from_tile(plan.space.desk, screen);
        let menu_is_open = egui::Popup::is_any_open(ui.ctx());
        let target_at = |pos: Pos2| {
            let uncovered = screen.contains(pos) && ui.ctx().layer_id_at(pos).is_none_or(|top| top == ui.layer_id());
            plan.space.target_at(before.inverse() * pos).filter(|_| uncovered && !menu_is_open)
        };
        let key_at = |pos| if let Some(Target::Key(key)) = target_at(pos) { Some(key) } else { None };
        let mut gestures = self.pointers.read(&ui.input(|input| input.events.clone()), key_at);
        let pointed = ui.input(|input| input.pointer.latest_pos()).and_then(|pos| Some((target_at(pos)?, pos)));
        let on_key = matches!(pointed, Some((Target::Key(_), _)));
        let asked = ui.input(|input| input.pointer.secondary_clicked()) || response.long_touched();
        let clicked_beside = response.clicked() && !on_key && gestures.is_empty();
        if response.double_clicked() && clicked_beside {
            self.view = View::default();
        }
        self.steer(ui, &response, plan.space.desk);

        let screen_from_tile = self.view.screen_from_tile(plan.space.desk, screen);
        self.paint(ui, screen, &plan, screen_from_tile, shown, marks);
        gestures.extend(self.key_widgets(ui, screen, screen_from_tile, name_of));
        if on_key {
            ui.ctx().set_cursor_icon(CursorIcon::PointingHand);
        }
        let hovered = pointed.filter(|_| !ui.input(|input| input.pointer.any_down()));
        Report { gestures, hovered, asked_about: pointed.filter(|_| asked), clicked_beside, screen_from_tile }
    }

    /// The wheel or a pinch zooms; dragging beside the keys pans.
    fn steer(&mut self, ui: &Ui, response: &Response, desk: Rect) {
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
        let lens = (place, ctx.pixels_per_point());
        let layer = |draw: &dyn Fn(&mut Canvas)| {
            let mut canvas = Canvas::new(ctx, place);
            draw(&mut canvas);
            canvas.finish(ctx)
        };
        let mut flash = true;
        if lamps::any_flashing(shown) {
            let (phase, frame) = ctx.input(|input| (input.time / FLASH, f64::from(input.predicted_dt)));
            flash = (phase as u64).is_multiple_of(2);
            // egui wakes one frame early, which would find the lamps unchanged.
            ctx.request_repaint_after(Duration::from_secs_f64((1.0 - phase.fract()) * FLASH + 1.5 * frame));
        }
        let draw = || (lens, layer(&|canvas| surface::draw(canvas, layout, plan)));
        self.surface.unless(|old| *old != lens, draw).paint(&painter);
        // The marks lie under the lamps, so that they never hide an indication.
        let draw = || ((lens, marks.clone()), layer(&|canvas| marks.draw(canvas, layout)));
        self.marks.unless(|old| (old.0, &old.1) != (lens, marks), draw).paint(&painter);
        let draw = || ((lens, flash, shown.clone()), layer(&|canvas| lamps::draw(canvas, layout, plan, shown, flash)));
        self.lamps.unless(|old| (old.0, old.1, &old.2) != (lens, flash, shown), draw).paint(&painter);

        if let (Some(key), Some(pointer)) = (self.pointers.dragged_from(), ctx.pointer_latest_pos()) {
            let key = place * key_footprint(&layout.keys[key]).bounds();
            if key.distance_to_pos(pointer) > key.width() {
                painter.line_segment([key.center(), pointer], Stroke::new(2.0, Color32::from_white_alpha(200)));
            }
        }
    }

    /// Each key is a widget too, for screen readers and the keyboard.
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
            let response = ui.interact(rect.intersect(screen), ui.scope_id().with(id), Sense::click());
            response.widget_info(|| WidgetInfo::labeled(egui::Role::Button, true, name_of(id)));
            if response.clicked() && !response.clicked_by(PointerButton::Primary) {
                gestures.extend(Gesture::click(id, ui.input(|input| input.modifiers.shift)));
            }
            if response.has_focus() {
                let stroke = Stroke::new(2.0, palette::GUIDE);
                ui.painter_at(screen).rect_stroke(rect.expand(3.0), 3.0, stroke, egui::StrokeKind::Outside);
            }
        }
        gestures
    }
}
