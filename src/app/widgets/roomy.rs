//! The larger buttons of pages, sheets and strips. Those of bars and menus are slimmer.

use egui::{Button, Response, RichText, Ui, vec2};

use crate::views::style::QUIET;

/// The height of a button, and the room to either side of its text, in points.
pub const BUTTON_HEIGHT: f32 = 32.0;
pub const BUTTON_PADDING: f32 = 14.0;
pub const GAP: f32 = 8.0;

/// Makes the widgets that follow in `ui` roomy.
pub fn space_out(ui: &mut Ui) {
    let spacing = ui.spacing_mut();
    spacing.button_padding.x = BUTTON_PADDING;
    spacing.interact_size.y = BUTTON_HEIGHT;
    spacing.item_spacing = vec2(GAP, GAP);
}

/// A row of roomy widgets, which wraps where it is too long.
pub fn row(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) -> Response {
    let scope = ui.scope(|ui| {
        space_out(ui);
        ui.horizontal_wrapped(contents);
    });
    scope.response
}

/// A button that is seldom wanted. It has no plate until it is pointed at.
pub fn quiet_button(text: String) -> Button<'static> {
    Button::new(RichText::new(text).color(QUIET)).frame_when_inactive(false)
}
