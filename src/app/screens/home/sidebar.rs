//! The side of home: the way back, the pages, the language and settings, and who is at the desk.

use egui::{Align2, Button, Color32, FontId, Id, Margin, Panel, Rect, RichText, ScrollArea, Ui, vec2};

use super::cards::{self, Lettering, PADDING};
use super::{Home, HomePage, WaitingScreen};
use crate::app::command::{ScreenCommand, WindowCommand};
use crate::app::dialogs::TraineeQuestion;
use crate::app::env::Env;
use crate::app::permissions::Mode;
use crate::app::settings::SettingChange;
use crate::app::widgets::menus;
use crate::base::Language;
use crate::views::style::{self, AMBER, GOOD, QUIET, TEXT, size};

/// The share of the window's width that the side takes, and its limits in points.
const WIDTH_SHARE: f32 = 0.16;
const LEAST_WIDTH: f32 = 200.0;
const GREATEST_WIDTH: f32 = 280.0;
const ENTRY_HEIGHT: f32 = 42.0;
/// In a window lower than this, the side goes without the program's name and has lower entries.
const FULL_HEIGHT: f32 = 480.0;
const LOW_ENTRY_HEIGHT: f32 = 34.0;
const CARD_HEIGHT: f32 = 60.0;
/// The height of the settings and the trainee's card together.
const FOOT_HEIGHT: f32 = 122.0;

const PAGES: [(HomePage, &str); 9] = [
    (HomePage::Course, "course"),
    (HomePage::Practice, "practice"),
    (HomePage::FreeShift, "home-free-shift"),
    (HomePage::Timetables, "timetables"),
    (HomePage::Recordings, "home-recordings"),
    (HomePage::Class, "class"),
    (HomePage::RuleBook, "book"),
    (HomePage::Exhibition, "home-exhibition"),
    (HomePage::OwnStation, "home-own-station"),
];

impl Home {
    pub(super) fn sidebar_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let width = (ui.available_width() * WIDTH_SHARE).clamp(LEAST_WIDTH, GREATEST_WIDTH);
        let frame = style::bar().inner_margin(Margin::same(12));
        let panel = Panel::left("home side").frame(frame).exact_size(width.round()).resizable(false);
        panel.show_separator_line(false).show(ui, |ui| {
            // A window that is too low for all of it, as at a large text size, scrolls.
            let height = ui.available_height();
            ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                let top = ui.cursor().top();
                self.ways_ui(ui, env);
                ui.add_space((top + height - FOOT_HEIGHT - ui.cursor().top()).max(0.0));
                settings_ui(ui, env);
                self.trainee_ui(ui, env);
            });
        });
    }

    fn ways_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        ui.spacing_mut().item_spacing.y = 4.0;
        if !is_low(ui) {
            let name = row(ui, CARD_HEIGHT);
            let font = FontId::proportional(size::TITLE);
            ui.painter().text(name.left_center() + vec2(PADDING, 0.0), Align2::LEFT_CENTER, "Stelltisch", font, TEXT);
        }

        for (page, id) in PAGES {
            if is_entry_clicked(ui, &env.text(id), id, page == self.page) {
                self.turn_to(page);
                env.ctx.request_repaint();
            }
        }
        if let Some(waiting) = &self.waiting {
            ui.add_space(cards::GAP);
            way_back_ui(ui, env, waiting);
        }
    }

    fn trainee_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let rect = row(ui, CARD_HEIGHT);
        let caption = env.text("home-at-the-desk");
        let trainee = env.settings.trainee.trim();
        let trainee = if trainee.is_empty() { env.text("home-nameless") } else { trainee.to_owned() };
        let change = env.text("home-change");
        if cards::button(ui, rect, Id::unique("trainee"), &format!("{caption}: {trainee}, {change}")).clicked() {
            self.trainee_question = Some(TraineeQuestion::new(&env.settings.trainee));
        }

        let inner = rect.shrink2(vec2(PADDING, 9.0));
        ui.painter().text(inner.right_top(), Align2::RIGHT_TOP, change, FontId::proportional(size::SMALL), GOOD);
        let mut lettering = Lettering::within(ui, inner);
        lettering.caption(&caption, QUIET);
        lettering.heading(&trainee);
    }
}

fn is_low(ui: &Ui) -> bool {
    ui.ctx().content_rect().height() < FULL_HEIGHT
}

/// Takes a row of the side's whole width.
fn row(ui: &mut Ui, height: f32) -> Rect {
    ui.allocate_space(vec2(ui.available_width(), height)).1
}

fn is_entry_clicked(ui: &mut Ui, name: &str, id: &str, is_current: bool) -> bool {
    let rect = row(ui, if is_low(ui) { LOW_ENTRY_HEIGHT } else { ENTRY_HEIGHT });
    let response = cards::choice(ui, rect, Id::unique(("page", id)), name, is_current, Color32::TRANSPARENT);
    let colour = if is_current { Color32::WHITE } else { TEXT };
    let font = FontId::proportional(size::HEADING);
    ui.painter().text(rect.left_center() + vec2(PADDING, 0.0), Align2::LEFT_CENTER, name, font, colour);
    response.clicked()
}

fn way_back_ui(ui: &mut Ui, env: Env<'_>, waiting: &WaitingScreen) {
    let title = env.text(match waiting.mode {
        Mode::FreeShift => "home-back-to-shift",
        Mode::Replay => "home-back-to-replay",
        _ => "home-back-to-lesson",
    });
    let what = waiting.lesson.as_ref().map_or(waiting.station.name(), |lesson| lesson.title().get(env.language));
    let rect = row(ui, CARD_HEIGHT);
    if cards::button(ui, rect, Id::unique("way back"), &title).on_hover_text(env.text("home-back-help")).clicked() {
        env.send(ScreenCommand::GoBack);
    }
    let mut lettering = Lettering::centred_in(ui, rect.shrink2(vec2(PADDING, 0.0)));
    lettering.rows(&title, size::BODY, AMBER, 1);
    lettering.caption(what, QUIET);
}

fn settings_ui(ui: &mut Ui, env: Env<'_>) {
    ui.visuals_mut().widgets.inactive.weak_bg_fill = Color32::TRANSPARENT;
    ui.spacing_mut().item_spacing = vec2(2.0, 8.0);
    ui.horizontal(|ui| {
        ui.add_space(PADDING);
        let show_at_start = |is_on| WindowCommand::Set(SettingChange::StartScreen(is_on));
        env.checkbox(ui, RichText::new(env.text("home-at-start")).weak(), env.settings.start_screen, show_at_start);
    });
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().button_padding.x = 7.0;
        ui.add_space(PADDING / 2.0);
        menus::settings_menu(ui, env);
        for language in Language::all() {
            let button = Button::selectable(language == env.language, language.tag().to_uppercase());
            let button = env.add(ui, button, WindowCommand::Set(SettingChange::Language(language)));
            env.ctx.accesskit_node_builder(button.id, |node| node.set_label(language.text("language-name")));
        }
    });
}
