//! The large sheets of the course: the list of lessons, a briefing and a debrief.

use egui::{Align2, Area, Context, Id, ScrollArea, Ui, vec2};

use crate::views::style;

const WIDTH: f32 = 980.0;
/// The height of the window that a sheet's body leaves for its heading and buttons, and for the bars.
const ROOM_ROUND_BODY: f32 = 200.0;

/// Lays a sheet over the foot of the desk. The tracks that it speaks of stay in view, and the menus in reach.
pub fn over_desk(ctx: &Context, id: &str, contents: impl FnOnce(&mut Ui)) {
    Area::new(Id::unique(id)).anchor(Align2::CENTER_BOTTOM, vec2(0.0, -36.0)).show(ctx, |ui| {
        style::dialog(ctx).show(ui, |ui| {
            set_width(ui);
            contents(ui);
        });
    });
}

pub fn set_width(ui: &mut Ui) {
    ui.set_width(WIDTH.min(ui.ctx().content_rect().width() - 60.0));
}

/// The part of a sheet that scrolls where the window is low. `notice_height` is the room that a notice takes from it.
pub fn body(ui: &mut Ui, notice_height: f32, contents: impl FnOnce(&mut Ui)) {
    let room = ui.ctx().content_rect().height() - ROOM_ROUND_BODY - notice_height;
    ScrollArea::vertical().min_scrolled_height(room).max_height(room).auto_shrink([false, true]).show(ui, contents);
    ui.add_space(8.0);
}
