//! Which widget has the keyboard.

use egui::{Context, FocusDirection, Key, Response, Ui};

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

/// Gives the keyboard to the next widget that is added.
pub fn give_to_next_widget(ui: &Ui) {
    ui.memory_mut(|memory| {
        if let Some(focused) = memory.focused() {
            memory.surrender_focus(focused);
        }
        memory.move_focus(FocusDirection::Next);
    });
}
