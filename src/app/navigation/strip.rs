//! The slim strip above the desk, with a chip for each named view.

use egui::{Align, Button, Color32, FontId, Key, Modifiers, Rect, Response, RichText, TextStyle, Ui, UiBuilder, vec2};

use super::room::RAIL_WIDTH;
use crate::app::command::WindowCommand;
use crate::app::env::Env;
use crate::app::settings::SettingChange;
use crate::app::widgets::focus;
use crate::base::Language;
use crate::layout::{Direction, Layout};
use crate::views::desk::{self, Aim, Camera, NamedView, ViewName};
use crate::views::style::{CARD, QUIET, size};
use crate::views::words::capitalised;

/// The keys of the whole desk and of the named views after it.
const DIGIT_KEYS: [Key; 10] =
    [Key::Num0, Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5, Key::Num6, Key::Num7, Key::Num8, Key::Num9];
// In points.
/// A named view of a few keys is shown no larger than with tiles of this size.
const LARGEST_TILE: f32 = 44.0;
const CHIP_HEIGHT: f32 = 24.0;
const CHIP_PADDING: f32 = 7.0;
const CHIP_GAP: f32 = 4.0;
/// The least that is kept for the views, which is enough for their menu.
const MENU_WIDTH: f32 = 86.0;
/// What a chip's digit adds to its width.
const DIGIT_WIDTH: f32 = 14.0;
/// An engraved word in capitals of up to this length is taken for a numeral, and keeps them.
const LONGEST_NUMERAL: usize = 3;

/// The strip's two parts, each laid out from the left.
pub struct StripParts {
    pub views: Ui,
    /// For the toggle of the section names, and then the search box.
    pub tools: Ui,
}

pub fn parts(ui: &mut Ui, env: Env<'_>, room: Rect, search_width: f32) -> StripParts {
    let row = room.shrink2(vec2(RAIL_WIDTH, 0.0)).with_min_y(room.bottom() - CHIP_HEIGHT);
    let tools_width = chip_width(ui, &env.text("navigation-section-names")) + search_width;
    let border = (row.right() - tools_width).max(row.left() + MENU_WIDTH);
    StripParts { views: part(ui, "views", row.with_max_x(border)), tools: part(ui, "tools", row.with_min_x(border)) }
}

fn part(ui: &mut Ui, name: &str, room: Rect) -> Ui {
    let builder = UiBuilder::new().id_salt(name).max_rect(room).layout(egui::Layout::left_to_right(Align::Center));
    let mut ui = ui.new_child(builder);
    ui.shrink_clip_rect(room.expand(CHIP_GAP));
    let style = ui.style_mut();
    for text_style in [TextStyle::Button, TextStyle::Body] {
        style.text_styles.insert(text_style, FontId::proportional(size::SMALL));
    }
    style.spacing.item_spacing.x = CHIP_GAP;
    style.spacing.button_padding.x = CHIP_PADDING;
    style.spacing.interact_size.y = CHIP_HEIGHT;
    style.visuals.widgets.inactive.weak_bg_fill = CARD;
    ui
}

/// With the gap after it.
fn chip_width(ui: &Ui, title: &str) -> f32 {
    let galley = ui.painter().layout_no_wrap(title.to_owned(), FontId::proportional(size::SMALL), QUIET);
    galley.size().x + 2.0 * CHIP_PADDING + CHIP_GAP
}

pub fn section_names_toggle(ui: &mut Ui, env: Env<'_>) {
    let is_on = env.settings.section_names;
    let chip = Button::new(env.text("navigation-section-names")).selected(is_on);
    let toggle = env.add(ui, chip, WindowCommand::Set(SettingChange::SectionNames(!is_on)));
    toggle.on_hover_text(env.text("navigation-section-names-help"));
}

/// Whether a plain key of the keyboard is meant for the desk, and not for a field, a menu or a dialog.
pub fn desk_has_keyboard(env: Env<'_>) -> bool {
    let is_free = env.ctx.memory(|memory| memory.focused().is_none_or(|id| id == desk::desk_id()));
    is_free && !focus::is_modal_open(env.ctx) && !env.clock_is_held
}

struct Chip {
    title: String,
    aim: Aim,
}

pub struct ViewChips {
    views: Vec<NamedView>,
    first: Option<Aim>,
    /// The whole desk and then the views, in the language that they were made in.
    chips: Vec<Chip>,
    language: Option<Language>,
}

impl ViewChips {
    pub fn new(layout: &Layout) -> Self {
        let views = desk::named_views(layout);
        let first = desk::first_view(layout, &views).map(aim_at);
        Self { views, first, chips: Vec::new(), language: None }
    }

    /// The view that a small screen opens on.
    pub fn first_aim(&self) -> Option<Aim> {
        self.first
    }

    /// Where the strip is short, the digits go, and then the chips form a menu.
    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, layout: &Layout, camera: &mut Camera) {
        if self.language != Some(env.language) {
            self.language = Some(env.language);
            self.chips = chips_for(env.language, layout, &self.views);
        }
        if desk_has_keyboard(env) {
            self.obey_digits(env, camera);
        }
        if self.views.is_empty() && camera.aim() == Aim::Whole {
            return;
        }

        let needed_width: f32 = self.chips.iter().map(|chip| chip_width(ui, &chip.title)).sum();
        let spare_width = ui.available_width() - needed_width;
        if spare_width < 0.0 {
            self.menu_ui(ui, env, camera);
        } else {
            self.row_ui(ui, env, camera, spare_width >= DIGIT_WIDTH * self.chips.len() as f32);
        }
    }

    fn obey_digits(&self, env: Env<'_>, camera: &mut Camera) {
        for (chip, key) in self.chips.iter().zip(DIGIT_KEYS) {
            if env.ctx.input_mut(|input| input.consume_key(Modifiers::NONE, key)) {
                camera.glide_to(chip.aim);
            }
        }
    }

    fn row_ui(&self, ui: &mut Ui, env: Env<'_>, camera: &mut Camera, shows_digits: bool) {
        for (index, chip) in self.chips.iter().enumerate() {
            let is_chosen = camera.aim() == chip.aim;
            let mut button = Button::new(&chip.title).selected(is_chosen);
            if shows_digits && index < DIGIT_KEYS.len() {
                let colour = if is_chosen { Color32::from_white_alpha(170) } else { QUIET };
                button = button.right_text(RichText::new(index.to_string()).color(colour));
            }
            let response = add_chip(ui, env, button, chip, camera);
            if index < DIGIT_KEYS.len() {
                response.on_hover_text(env.text_with("navigation-view-key", &[("digit", &index)]));
            }
        }
    }

    fn menu_ui(&self, ui: &mut Ui, env: Env<'_>, camera: &mut Camera) {
        ui.menu_button(env.text("navigation-views"), |ui| {
            for (index, chip) in self.chips.iter().enumerate() {
                let digit = if index < DIGIT_KEYS.len() { index.to_string() } else { String::new() };
                let button = Button::selectable(camera.aim() == chip.aim, &chip.title).shortcut_text(digit);
                add_chip(ui, env, button, chip, camera);
            }
        });
    }
}

fn add_chip(ui: &mut Ui, env: Env<'_>, button: Button<'_>, chip: &Chip, camera: &mut Camera) -> Response {
    let response = ui.add(button).accessible_name(env.text_with("navigation-view", &[("name", &chip.title)]));
    if response.clicked() {
        camera.glide_to(chip.aim);
    }
    response
}

fn aim_at(view: &NamedView) -> Aim {
    Aim::Part { area: view.area, largest_tile: LARGEST_TILE }
}

/// Views of the same name are told apart by letters, since the digits are their keys.
fn chips_for(language: Language, layout: &Layout, views: &[NamedView]) -> Vec<Chip> {
    let mut chips = vec![Chip { title: language.text("view-whole"), aim: Aim::Whole }];
    for (index, view) in views.iter().enumerate() {
        let count_namesakes = |views: &[NamedView]| views.iter().filter(|other| other.name == view.name).count();
        let mut title = title_of(language, layout, &view.name);
        if count_namesakes(views) > 1 {
            title.push(' ');
            title.extend(('A'..='Z').cycle().nth(count_namesakes(&views[..index])));
        }
        chips.push(Chip { title, aim: aim_at(view) });
    }
    chips
}

fn title_of(language: Language, layout: &Layout, name: &ViewName) -> String {
    let message = match name {
        ViewName::End(Direction::West) => "navigation-west-end",
        ViewName::End(Direction::East) => "navigation-east-end",
        ViewName::Platforms => "navigation-platforms",
        ViewName::Tracks => "navigation-tracks",
        ViewName::Triangle => "navigation-triangle",
        ViewName::GroupKeys => "navigation-group-keys",
        ViewName::EmergencyKeys => "navigation-emergency-keys",
        ViewName::Levers(None) => "navigation-levers",
        ViewName::Levers(Some(Direction::West)) => "navigation-levers-west",
        ViewName::Levers(Some(Direction::East)) => "navigation-levers-east",
        ViewName::Post(title) => return without_shouting(title),
        ViewName::LinesTo(neighbours) => {
            let names: Vec<&str> = neighbours.iter().map(|neighbour| layout.name_of(*neighbour)).collect();
            return names.join(", ");
        }
    };
    language.text(message)
}

/// "STELLWERK II" becomes "Stellwerk II".
fn without_shouting(title: &str) -> String {
    let calmed = |word: &str| {
        let is_shouted = word.chars().count() > LONGEST_NUMERAL && !word.contains(char::is_lowercase);
        if is_shouted { capitalised(&word.to_lowercase()) } else { word.to_owned() }
    };
    title.split_whitespace().map(calmed).collect::<Vec<String>>().join(" ")
}
