//! The pieces of a bar. Each can tell its width beforehand, so a bar folds what has no room instead of overprinting it.

use egui::containers::menu::{MenuButton, menu_style};
use egui::{Atom, Button, Color32, Key, Label, Rangef, Rect, RichText, ScrollArea, TextStyle, Ui, Vec2, vec2};

use super::focus;
use crate::app::command::Command;
use crate::app::env::Env;
use crate::views::style::{CARD, GOOD, QUIET};

/// Sizes in points. A menu leaves this much of the window's height to the bar that it hangs from.
const ROOM_BESIDE_MENU: f32 = 70.0;
const MENU_ENTRY_PADDING: Vec2 = vec2(8.0, 3.0);
/// A caption keeps this far from the buttons on either side, and is left out where it would be narrower than that.
const CAPTION_MARGIN: f32 = 14.0;
const LEAST_CAPTION_WIDTH: f32 = 90.0;

pub fn text_width(ui: &Ui, text: &str) -> f32 {
    let font = TextStyle::Button.resolve(ui.style());
    ui.painter().layout_no_wrap(text.to_owned(), font, Color32::PLACEHOLDER).size().x
}

/// The room that a button takes in a row, with the gap after it.
pub fn button_width(ui: &Ui, text: &str) -> f32 {
    text_width(ui, text) + 2.0 * ui.spacing().button_padding.x + ui.spacing().item_spacing.x
}

/// Adds buttons that show without the accent that they are selected, since several can be at once.
pub fn select_quietly<R>(ui: &mut Ui, add: impl FnOnce(&mut Ui) -> R) -> R {
    let usual = ui.visuals().selection;
    ui.visuals_mut().selection.bg_fill = CARD;
    ui.visuals_mut().selection.stroke.color = GOOD;
    let result = add(ui);
    ui.visuals_mut().selection = usual;
    result
}

/// The entries of a menu, well spaced. They scroll where the window is too low for them.
pub fn menu_contents(ui: &mut Ui, entries: impl FnOnce(&mut Ui)) {
    menu_style(ui.style_mut());
    ui.spacing_mut().button_padding = MENU_ENTRY_PADDING;
    ui.spacing_mut().item_spacing.y = 2.0;
    let height = ui.ctx().content_rect().height() - ROOM_BESIDE_MENU;
    ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, entries);
}

/// A menu or a button at the left end of a top bar.
pub struct BarEntry<'a> {
    title: String,
    action: EntryAction<'a>,
}

enum EntryAction<'a> {
    Menu(Box<dyn FnOnce(&mut Ui) + 'a>),
    Command(Command),
}

impl<'a> BarEntry<'a> {
    /// A menu whose title is the message `id`.
    pub fn menu(env: Env<'_>, id: &str, entries: impl FnOnce(&mut Ui) + 'a) -> Self {
        Self { title: env.text(id), action: EntryAction::Menu(Box::new(entries)) }
    }

    /// A button with the message `id`.
    pub fn button(env: Env<'_>, id: &str, command: impl Into<Command>) -> Self {
        Self { title: env.text(id), action: EntryAction::Command(command.into()) }
    }

    pub fn ui(self, ui: &mut Ui, env: Env<'_>) {
        match self.action {
            EntryAction::Menu(entries) => {
                ui.menu_button(self.title, |ui| menu_contents(ui, entries));
            }
            EntryAction::Command(command) => {
                env.add(ui, Button::new(self.title), command);
            }
        }
    }
}

pub fn entries_width(ui: &Ui, entries: &[BarEntry<'_>]) -> f32 {
    entries.iter().map(|entry| button_width(ui, &entry.title)).sum()
}

/// Shows the entries that fit into `room`, and the others in a last menu. F10 takes the keyboard to the first.
pub fn entries_ui<'a>(ui: &mut Ui, env: Env<'a>, mut entries: Vec<BarEntry<'a>>, room: f32) {
    if ui.input(|input| input.key_pressed(Key::F10) && input.modifiers.is_none()) {
        focus::give_to_next_widget(ui);
    }
    if entries_width(ui, &entries) > room {
        let room = room - button_width(ui, &env.text("bar-more"));
        let fitting = (0..entries.len()).rfind(|count| entries_width(ui, &entries[..*count]) <= room);
        let folded = entries.split_off(fitting.unwrap_or(0));
        entries.push(BarEntry::menu(env, "bar-more", move |ui| {
            for entry in folded {
                entry.ui(ui, env);
            }
        }));
    }
    for entry in entries {
        entry.ui(ui, env);
    }
}

/// Fills the row but for `kept` points at its end, with a quiet text as near to the middle of the window as it can be.
pub fn caption_ui(ui: &mut Ui, text: &str, kept: f32) {
    let gap = (ui.available_width() - kept).max(0.0);
    let room = Rangef::new(ui.cursor().left(), ui.cursor().left() + gap).shrink(CAPTION_MARGIN);
    let whole_width = text_width(ui, text) + 1.0;
    let width = whole_width.min(room.span());
    if width >= LEAST_CAPTION_WIDTH.min(whole_width) {
        let left = (ui.ctx().content_rect().center().x - width / 2.0).min(room.max - width).max(room.min);
        let rect = Rect::from_x_y_ranges(left..=left + width, ui.max_rect().y_range());
        ui.place(rect, Label::new(RichText::new(text).color(QUIET)).truncate());
    }
    ui.add_space(gap);
}

/// One of the speeds at which a clock can run.
pub struct Speed {
    pub factor: f64,
    pub is_chosen: bool,
    pub command: Command,
}

impl Speed {
    fn title(&self) -> String {
        format!("{}×", self.factor)
    }
}

/// The speeds of a clock: a row of buttons, or one button with a menu.
pub struct Speeds {
    pub speeds: Vec<Speed>,
    pub is_folded: bool,
}

impl Speeds {
    /// It is the same whichever speed is chosen.
    pub fn width(&self, ui: &Ui) -> f32 {
        let widths = self.speeds.iter().map(|speed| button_width(ui, &speed.title()));
        if self.is_folded { widths.fold(0.0, f32::max) } else { widths.sum() }
    }

    pub fn ui(self, ui: &mut Ui, env: Env<'_>) {
        if !self.is_folded {
            return self.buttons_ui(ui, env);
        }
        let chosen = self.speeds.iter().find(|speed| speed.is_chosen).map(Speed::title).unwrap_or_default();
        let name = env.text_with("bar-speed", &[("speed", &chosen)]);
        let size = vec2(self.width(ui) - ui.spacing().item_spacing.x, 0.0);
        let button = MenuButton::from_button(Button::new((Atom::grow(), chosen, Atom::grow())).min_size(size));
        let (response, _) = button.ui(ui, |ui| menu_contents(ui, |ui| self.buttons_ui(ui, env)));
        response.accessible_name(&name).on_hover_text(name);
    }

    fn buttons_ui(self, ui: &mut Ui, env: Env<'_>) {
        for speed in self.speeds {
            env.add(ui, Button::selectable(speed.is_chosen, speed.title()), speed.command);
        }
    }
}
