//! The strip below the desk, which says what to do now: a lesson's goal, a question, or a newcomer's first steps.
//!
//! Its height does not depend on its words, so the desk stays where it is while they change.

use egui::{
    Align, Button, Color32, FontId, Layout, Margin, Panel, Rect, Response, RichText, ScrollArea, Ui, UiBuilder, vec2,
};

use super::{cited, focus, roomy};
use crate::app::command::Command;
use crate::app::env::Env;
use crate::views::style::{self, TEXT, size};

/// Its lengths, in points.
const FULL_HEIGHT: f32 = 104.0;
const SLIM_HEIGHT: f32 = 52.0;
const MARGIN: Margin = Margin::symmetric(24, 10);
/// A strip that is narrower than this is higher. More than a few buttons then have a row of their own below the words.
const NARROW_BELOW: f32 = 1000.0;
const MOST_BUTTONS_BESIDE: usize = 2;
/// The size of the one sentence that says what to do.
const HEADLINE_SIZE: f32 = 23.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum StripSize {
    Full,
    /// One row, for an examination.
    Slim,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ButtonLook {
    /// It is most likely wanted.
    Main,
    /// The same, and it has the keyboard unless another widget does.
    Answer,
    Plain,
    /// What it has switched on is going on.
    Lit,
    /// It is seldom wanted, and stands above the others.
    Quiet,
}

pub struct StripButton {
    message: &'static str,
    command: Command,
    look: ButtonLook,
    is_enabled: bool,
    has_help: bool,
}

impl StripButton {
    pub fn new(message: &'static str, look: ButtonLook, command: impl Into<Command>) -> Self {
        Self { message, command: command.into(), look, is_enabled: true, has_help: false }
    }

    pub fn enabled(self, is_enabled: bool) -> Self {
        Self { is_enabled, ..self }
    }

    /// Gives the button the message `ID-help` as its tooltip.
    pub fn with_help(self) -> Self {
        Self { has_help: true, ..self }
    }

    fn ui(self, ui: &mut Ui, env: Env<'_>) {
        let text = env.text(self.message);
        let button = match self.look {
            ButtonLook::Main | ButtonLook::Answer if self.is_enabled => style::main_button(text),
            ButtonLook::Lit => style::lit_button(text).selected(true),
            ButtonLook::Quiet => roomy::quiet_button(text),
            _ => Button::new(text),
        };
        let mut response = ui.add_enabled(self.is_enabled, button);
        if self.look == ButtonLook::Answer {
            focus::take_if_free(&response);
        }
        if self.has_help {
            response = response.on_hover_text(env.text(&format!("{}-help", self.message)));
        }
        if response.clicked() {
            env.send(self.command);
        }
    }
}

/// Takes the strip's room from the foot of `ui`. Buttons whose commands are not permitted just now are left out.
pub fn show(ui: &mut Ui, env: Env<'_>, size: StripSize, mut buttons: Vec<StripButton>, words_ui: impl FnOnce(&mut Ui)) {
    buttons.retain(|button| env.permissions.check(&button.command).is_ok());
    let is_narrow = size == StripSize::Full && ui.available_width() < NARROW_BELOW;
    let height = match size {
        StripSize::Full if is_narrow => FULL_HEIGHT + roomy::BUTTON_HEIGHT,
        StripSize::Full => FULL_HEIGHT,
        StripSize::Slim => SLIM_HEIGHT,
    };
    let frame = style::bar().fill(style::CARD).inner_margin(MARGIN);
    let panel = Panel::bottom("strip").frame(frame).exact_size(height).resizable(false).show_separator_line(false);
    panel.show(ui, |ui| {
        let area = ui.available_rect_before_wrap();
        let words = if is_narrow && buttons.len() > MOST_BUTTONS_BESIDE {
            let (words, row) = area.split_top_bottom_at_y(area.bottom() - roomy::BUTTON_HEIGHT);
            row_ui(ui, env, row, buttons);
            words.with_max_y(words.bottom() - roomy::GAP / 2.0)
        } else {
            let left_of_buttons = buttons_ui(ui, env, area, size, buttons);
            area.with_max_x(left_of_buttons - 2.0 * roomy::GAP)
        };

        let mut column = ui.new_child(UiBuilder::new().max_rect(words));
        column.spacing_mut().item_spacing.y = 2.0;
        let scroll = ScrollArea::vertical().min_scrolled_height(0.0).auto_shrink(false);
        scroll.show(&mut column, words_ui);
        ui.advance_cursor_after_rect(area);
    });
}

/// Sets the buttons at the right end of `area`, and returns how far left they reach.
fn buttons_ui(ui: &mut Ui, env: Env<'_>, area: Rect, size: StripSize, buttons: Vec<StripButton>) -> f32 {
    let is_above = |button: &StripButton| size == StripSize::Full && button.look == ButtonLook::Quiet;
    let (upper, lower): (Vec<StripButton>, Vec<StripButton>) = buttons.into_iter().partition(is_above);
    if upper.is_empty() {
        return row_ui(ui, env, area, lower);
    }
    let (upper_row, lower_row) = area.split_top_bottom_at_fraction(0.5);
    row_ui(ui, env, lower_row, lower).min(row_ui(ui, env, upper_row, upper))
}

/// One row of buttons at the right end of `area`. They are added from the left, which is then the keyboard's order.
fn row_ui(ui: &mut Ui, env: Env<'_>, area: Rect, buttons: Vec<StripButton>) -> f32 {
    let count = buttons.len() as f32;
    let texts: f32 = buttons.iter().map(|button| text_width(ui, &env.text(button.message), size::BODY)).sum();
    let unpadded = texts + (count - 1.0) * roomy::GAP;
    // The buttons close up where the row would be too long.
    let padding = ((area.width() - unpadded) / (2.0 * count)).floor().clamp(0.0, roomy::BUTTON_PADDING);
    let left = (area.right() - unpadded - 2.0 * count * padding).max(area.left());

    let row = Rect::from_center_size(area.center(), vec2(area.width(), roomy::BUTTON_HEIGHT)).with_min_x(left);
    let mut row = ui.new_child(UiBuilder::new().max_rect(row).layout(Layout::left_to_right(Align::Center)));
    roomy::space_out(&mut row);
    row.spacing_mut().button_padding.x = padding;
    for button in buttons {
        button.ui(&mut row, env);
    }
    left
}

/// The sentence that says what to do. One that would need a second line is set smaller.
pub fn headline(ui: &mut Ui, env: Env<'_>, text: &str) -> Response {
    let fits = text_width(ui, text, HEADLINE_SIZE) <= ui.available_width();
    cited::label(
        ui,
        env,
        RichText::new(text).size(if fits { HEADLINE_SIZE } else { size::HEADING }).color(Color32::WHITE),
    )
}

fn text_width(ui: &Ui, text: &str, size: f32) -> f32 {
    ui.painter().layout_no_wrap(text.to_owned(), FontId::proportional(size), TEXT).size().x
}
