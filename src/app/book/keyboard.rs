//! Working the book by key. Tab reaches its links, and this adds scrolling, going back and the way to the search.

use egui::{
    Context, Event, EventFilter, Id, Key, Modifiers, Rect, Role, Sense, Stroke, StrokeKind, Ui, WidgetInfo, vec2,
};

use super::BookPlace;
use crate::app::command::BookCommand;
use crate::app::env::Env;
use crate::app::widgets::focus;
use crate::views::style::{CARD_RADIUS, QUIET};

/// How far an arrow key scrolls, in points.
const LINE: f32 = 48.0;
/// The share of the page's height by which Page Up and Page Down scroll.
const PAGE_SHARE: f32 = 0.85;

pub fn search_field_id() -> Id {
    Id::unique("book search")
}

fn page_id() -> Id {
    Id::unique("book page")
}

/// Gives the page the keyboard, if it was a key that turned to it. The link that had the keyboard is gone by then.
pub fn follow_with_keyboard(ctx: &Context) {
    let is_key = |event: &Event| matches!(event, Event::Key { pressed: true, .. });
    let is_by_key = ctx.input(|input| !input.keys_down.is_empty() || input.raw.events.iter().any(is_key));
    if is_by_key {
        ctx.memory_mut(|memory| memory.request_focus(page_id()));
    }
}

/// Makes the page a stop for Tab, at which the arrow keys scroll.
pub fn add_page(ui: &Ui, env: Env<'_>, room: Rect) {
    let page = ui.interact(room, page_id(), Sense::focusable_noninteractive());
    page.widget_info(|| WidgetInfo::labeled(Role::Document, true, env.text("book-page")));
    if page.has_focus() {
        let keeps_arrows = EventFilter { vertical_arrows: true, horizontal_arrows: true, ..EventFilter::default() };
        ui.memory_mut(|memory| memory.set_focus_lock_filter(page.id, keeps_arrows));
        ui.painter().rect_stroke(room.expand(2.0), CARD_RADIUS, Stroke::new(1.0, QUIET), StrokeKind::Middle);
    }
}

/// How far the keys of one frame scroll the page down.
#[derive(Clone, Copy, Default)]
pub struct Scrolling {
    lines: f32,
    pages: f32,
}

impl Scrolling {
    pub fn apply(self, ui: &Ui, page_height: f32) {
        let down = self.lines * LINE + self.pages * PAGE_SHARE * page_height;
        if down != 0.0 {
            ui.scroll_with_delta(vec2(0.0, -down));
        }
    }
}

/// Takes the keys that are meant for the book, which fills `ui`.
pub fn read(ui: &Ui, env: Env<'_>, place: BookPlace) -> Scrolling {
    if focus::is_modal_open(env.ctx) {
        return Scrolling::default();
    }
    let focused = ui.memory(|memory| memory.focused());
    if place == BookPlace::Pane && !focused.is_some_and(|id| is_within(ui, id)) {
        return Scrolling::default();
    }
    let is_pressed = |modifiers, key| ui.input_mut(|input| input.consume_key(modifiers, key));
    if is_pressed(Modifiers::COMMAND, Key::F) {
        focus::select_all(env.ctx, search_field_id(), env.reading.results().map_or("", |results| &results.query));
    }

    if env.reading.can_go_back() && focused != Some(search_field_id()) {
        env.shortcut(Modifiers::ALT, Key::ArrowLeft, BookCommand::Back);
        env.plain_shortcut(Key::Backspace, BookCommand::Back);
    }

    let step = |up, down| f32::from(is_pressed(Modifiers::NONE, down)) - f32::from(is_pressed(Modifiers::NONE, up));
    // On a link, the arrow keys go on to the next link.
    let are_arrows_free = focused.is_none_or(|id| id == page_id());
    let lines = if are_arrows_free { step(Key::ArrowUp, Key::ArrowDown) } else { 0.0 };
    Scrolling { lines, pages: step(Key::PageUp, Key::PageDown) }
}

/// Whether the part of a widget that is in sight lies in `ui`.
fn is_within(ui: &Ui, widget: Id) -> bool {
    let Some(widget) = ui.ctx().read_response(widget) else { return false };
    widget.layer_id == ui.layer_id() && ui.max_rect().expand(1.0).contains_rect(widget.interact_rect)
}
