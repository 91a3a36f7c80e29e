//! Which widget has the keyboard.

use egui::text::{CCursor, CCursorRange};
use egui::{Context, FocusDirection, Id, Key, Response, TextEdit, Ui};

pub fn nothing_is_focused(ctx: &Context) -> bool {
    ctx.memory(|memory| memory.focused().is_none())
}

pub fn is_modal_open(ctx: &Context) -> bool {
    ctx.memory(|memory| memory.top_modal_layer().is_some())
}

pub fn escape_pressed(ctx: &Context) -> bool {
    ctx.input(|input| input.key_pressed(Key::Escape))
}

/// Whether a text field has just been left by pressing Enter.
pub fn was_entered(field: &Response) -> bool {
    field.lost_focus() && field.ctx.input(|input| input.key_pressed(Key::Enter))
}

/// Gives the keyboard to a widget, unless another has it.
pub fn take_if_free(widget: &Response) {
    if nothing_is_focused(&widget.ctx) {
        widget.request_focus();
    }
}

/// The same for a text field. All its `text` is selected, so that typing replaces it.
pub fn select_all_if_free(field: &Response, text: &str) {
    if nothing_is_focused(&field.ctx) {
        select_all(&field.ctx, field.id, text);
    }
}

/// Gives the keyboard to a text field, with all its `text` selected.
pub fn select_all(ctx: &Context, field: Id, text: &str) {
    let mut state = TextEdit::load_state(ctx, field).unwrap_or_default();
    let whole_text = CCursorRange::two(CCursor::new(0), CCursor::new(text.chars().count()));
    state.cursor.set_char_range(Some(whole_text));
    state.store(ctx, field);
    ctx.memory_mut(|memory| memory.request_focus(field));
}

/// Gives the keyboard to the next widget that is added.
pub fn give_to_next_widget(ui: &Ui) {
    ui.memory_mut(|memory| {
        if let Some(focused) = memory.focused() {
            memory.surrender_focus(focused);
        }
        memory.move_focus(FocusDirection::Next);
    });
}
