//! What a [`DeskView`] offers to those who help the user find the way about it.

use egui::emath::TSTransform;
use egui::{Context, Painter, Pos2, Rect};

use super::DeskView;
use crate::layout::Element;
use crate::railway::indications::Indications;
use crate::views::desk::marks::draw_names_again;
use crate::views::desk::minimap::Minimap;
use crate::views::desk::paint::Canvas;
use crate::views::desk::parts::{DeskScene, FlashPhase};
use crate::views::desk::places;
use crate::views::desk::shelf::Shelf;

impl DeskView {
    /// Whether the window is new or has just been resized, so that the desk is fitted to it afresh.
    pub fn is_fitting(&self, ctx: &Context) -> bool {
        self.steering.is_fitting(ctx)
    }

    /// Whether the pointer was on the desk in the last frame.
    pub fn has_pointer(&self) -> bool {
        self.steering.has_pointer()
    }

    pub fn is_gliding(&self) -> bool {
        self.steering.is_gliding()
    }

    /// Whether the mouse button or a finger is down on a key.
    pub fn is_key_touched(&self) -> bool {
        self.pointers.any_on_a_key()
    }

    /// Where an element is, in tiles.
    pub fn places_of(&mut self, ctx: &Context, element: Element) -> Vec<Rect> {
        let plan = self.plan(ctx);
        places::of_element(self.station.layout(), &plan, element)
    }

    /// Paints the names again that the caller has covered. `is_covered` is given the tiles of each.
    pub fn paint_names_again(
        &mut self,
        painter: &Painter,
        screen_from_tile: TSTransform,
        is_covered: impl Fn(Rect) -> bool,
    ) {
        let ctx = painter.ctx();
        let mut canvas = Canvas::new(ctx, screen_from_tile);
        draw_names_again(&mut canvas, &self.plan(ctx), is_covered);
        canvas.finish(ctx, painter.clip_rect()).paint(painter);
    }

    /// Has the keyboard's cursor go on from this place, in tiles.
    pub fn put_cursor_near(&mut self, ctx: &Context, place: Pos2) {
        let plan = self.plan(ctx);
        self.cursor.move_near(self.station.layout(), &plan, place);
    }

    pub fn shelf_has_further_pages(&self) -> bool {
        self.shelf.as_ref().map(Shelf::page_count).is_some_and(|count| count > 1)
    }

    pub fn turn_shelf_page(&mut self) {
        if let Some(shelf) = &mut self.shelf {
            shelf.turn_page();
        }
    }

    /// Paints a map of the tiles of `area` in `room`. Returns where the tiles are on the screen.
    pub fn paint_map(
        &mut self,
        map: &mut Minimap,
        painter: &Painter,
        room: Rect,
        area: Rect,
        shown: &Indications,
    ) -> TSTransform {
        let plan = self.plan(painter.ctx());
        let scene = DeskScene { layout: self.station.layout(), plan: &plan, shown, flash: FlashPhase::Off };
        map.paint(painter, room, area, scene)
    }
}
