//! The band below a desk that is zoomed in. It has the minimap, and beside that the shelf of group keys. A frame has
//! hardly any of those, and shows its track diagram there too.

use egui::emath::TSTransform;
use egui::{Button, Color32, Context, CursorIcon, Id, Rect, Role, Sense, Stroke, StrokeKind, Ui, WidgetInfo, vec2};

use super::beacons::Beacon;
use super::room::RAIL_WIDTH;
use crate::app::env::Env;
use crate::layout::Layout;
use crate::railway::indications::Indications;
use crate::views::desk::{self, Aim, DeskView, KeyPlaces, Minimap};
use crate::views::style::{AMBER, SURROUND};

// In points.
/// A band for two lines of keys, and one for a single line.
const TALL_BAND: f32 = 108.0;
const LOW_BAND: f32 = 56.0;
/// The band of a frame, and the width of the shelf in it.
const DIAGRAM_BAND: f32 = 84.0;
const NARROW_SHELF: f32 = 110.0;
/// The least height of desk, strip and band together at which each is used.
const ROOM_FOR_TALL_BAND: f32 = 520.0;
const ROOM_FOR_LOW_BAND: f32 = 260.0;
const GAP: f32 = 6.0;
const PAGE_BUTTON_WIDTH: f32 = 26.0;
const BEACON_RADIUS: f32 = 3.0;
/// The most of the band's width that the minimap takes.
const MINIMAP_SHARE: f32 = 0.3;

/// What the band shows in one frame.
#[derive(Clone, Copy)]
pub struct BandContents<'a> {
    pub room: Rect,
    pub shown: &'a Indications,
    pub places: &'a KeyPlaces,
    pub beacons: &'a [Beacon],
}

pub struct Band {
    /// In tiles.
    desk: Rect,
    /// The track diagram of a frame, in tiles.
    diagram: Option<Rect>,
    has_shelf: bool,
    is_out: bool,
    minimap: Minimap,
    diagram_map: Minimap,
}

impl Band {
    pub fn new(layout: &Layout) -> Self {
        Self {
            desk: desk::desk_rect(layout),
            diagram: layout.frame.board.map(desk::rect_of),
            has_shelf: layout.keys.iter().any(|key| desk::is_for_shelf(key.role)),
            is_out: false,
            minimap: Minimap::default(),
            diagram_map: Minimap::default(),
        }
    }

    /// None in a window so low that the desk needs all of it.
    pub fn height_in(&self, all: Rect) -> Option<f32> {
        if all.height() >= ROOM_FOR_TALL_BAND {
            Some(if self.diagram.is_some() { DIAGRAM_BAND } else { TALL_BAND })
        } else {
            (all.height() >= ROOM_FOR_LOW_BAND).then_some(LOW_BAND)
        }
    }

    /// Whether the band is shown in this frame. It waits while it would come out under the pointer.
    pub fn is_out(&mut self, ctx: &Context, view: &DeskView, room: Option<Rect>) -> bool {
        let is_pointer_there = room.zip(ctx.pointer_hover_pos()).is_some_and(|(room, pointer)| room.contains(pointer));
        let is_in_the_way = is_pointer_there && view.camera.aim() == Aim::Free;
        self.is_out = view.camera.aim() != Aim::Whole && (self.is_out || !is_in_the_way);
        self.is_out
    }

    pub fn shelf_room(&self, view: &DeskView, band: Rect) -> Option<Rect> {
        let room = self.room_for_keys(band);
        let for_button = if view.shelf_has_further_pages() { PAGE_BUTTON_WIDTH + GAP } else { 0.0 };
        Some(room.with_max_x(room.right() - for_button)).filter(|room| self.has_shelf && room.is_positive())
    }

    fn minimap_room(&self, band: Rect) -> Rect {
        let inner = inner_part(band);
        let width = (inner.height() * self.desk.aspect_ratio()).min(MINIMAP_SHARE * inner.width());
        inner.with_min_x(inner.right() - width)
    }

    fn beside_minimap(&self, band: Rect) -> Rect {
        inner_part(band).with_max_x(self.minimap_room(band).left() - GAP)
    }

    /// For the shelf and the button that turns its pages.
    fn room_for_keys(&self, band: Rect) -> Rect {
        let room = self.beside_minimap(band);
        if self.diagram.is_some() { room.with_max_x(room.right().min(room.left() + NARROW_SHELF)) } else { room }
    }

    /// All but the shelf, which the desk draws itself.
    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, view: &mut DeskView, contents: BandContents<'_>) {
        let room = self.minimap_room(contents.room);
        let screen_from_tile = view.paint_map(&mut self.minimap, ui.painter(), room, self.desk, contents.shown);
        let map = Map { message: "navigation-minimap", area: self.desk, screen_from_tile };
        map.paint_view_and_beacons(ui, contents);
        map.steer(ui, env, view);

        let keys = self.room_for_keys(contents.room);
        let between = self.beside_minimap(contents.room).with_min_x(keys.right() + GAP);
        if let Some(diagram) = self.diagram.filter(|_| between.is_positive()) {
            let screen_from_tile =
                view.paint_map(&mut self.diagram_map, ui.painter(), between, diagram, contents.shown);
            Map { message: "navigation-diagram", area: diagram, screen_from_tile }.steer(ui, env, view);
        }
        if view.shelf_has_further_pages() {
            page_button(ui, env, view, keys.with_min_x(keys.right() - PAGE_BUTTON_WIDTH));
        }
    }
}

/// The band's contents line up with the desk.
fn inner_part(band: Rect) -> Rect {
    band.shrink2(vec2(RAIL_WIDTH, 0.0)).with_max_y(band.bottom() - GAP)
}

fn page_button(ui: &mut Ui, env: Env<'_>, view: &mut DeskView, room: Rect) {
    let name = env.text("navigation-further-keys");
    let button = ui.place(room, Button::new("›").small()).accessible_name(&name).on_hover_text(name);
    if button.clicked() {
        view.turn_shelf_page();
        env.ctx.request_repaint();
    }
}

/// A map that has been painted.
#[derive(Clone, Copy)]
struct Map {
    /// The id of its name.
    message: &'static str,
    /// In tiles.
    area: Rect,
    screen_from_tile: TSTransform,
}

impl Map {
    fn paint_view_and_beacons(self, ui: &Ui, contents: BandContents<'_>) {
        let painter = ui.painter();
        let in_sight = self.screen_from_tile * contents.places.in_sight().intersect(self.area);
        painter.rect(in_sight, 2.0, Color32::from_white_alpha(14), Stroke::new(1.5, AMBER), StrokeKind::Inside);
        for beacon in contents.beacons {
            let at = self.screen_from_tile * beacon.place.center();
            painter.circle(at, BEACON_RADIUS, beacon.kind.colour(), Stroke::new(1.0, SURROUND));
        }
    }

    /// A click or a drag puts the middle of the view there. The keyboard has the named views and the cursor for that.
    fn steer(self, ui: &Ui, env: Env<'_>, view: &mut DeskView) {
        let response =
            ui.interact(self.screen_from_tile * self.area, Id::unique(self.message), Sense::CLICK | Sense::DRAG);
        response.widget_info(|| WidgetInfo::labeled(Role::Image, true, env.text(self.message)));
        if let Some(pointer) = response.interact_pointer_pos() {
            view.camera.centre_on(self.screen_from_tile.inverse() * pointer);
            env.ctx.request_repaint();
        }
        response.on_hover_cursor(CursorIcon::Move);
    }
}
