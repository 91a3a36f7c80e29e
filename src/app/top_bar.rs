//! The bar above the desk: menus, the next trains, and the clock.

use egui::{Align, Button, Context, Key, Layout, Modifiers, Panel, RichText, TextStyle, Ui, ViewportCommand};

use super::clock::SPEEDS;
use super::style::{self, AMBER};
use super::{App, trains};
use crate::simulation::Input;
use crate::views::desk::{self, View};

pub const ZOOM_STEP: f32 = 1.4;

impl App {
    pub(super) fn top_bar_ui(&mut self, ui: &mut Ui) {
        Panel::top("top bar").frame(style::bar()).exact_size(32.0).show_separator_line(false).show(ui, |ui| {
            ui.horizontal_centered(|ui| {
                ui.spacing_mut().item_spacing.x = 2.0;
                ui.visuals_mut().widgets.inactive.weak_bg_fill = egui::Color32::TRANSPARENT;
                self.menus_ui(ui);
                ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                    self.clock_ui(ui);
                    ui.add_space(10.0);
                    if !self.training.conceals() {
                        self.signaller_ui(ui);
                    }
                    self.telephone_button(ui);
                    ui.separator();
                    ui.with_layout(Layout::left_to_right(Align::Center), |ui| self.next_trains_ui(ui));
                });
            });
        });
    }

    fn clock_ui(&mut self, ui: &mut Ui) {
        digits_ui(ui, self.live.simulation().now());
        for speed in SPEEDS.into_iter().rev() {
            if ui.selectable_label(self.clock.speed == speed && !self.clock.paused, format!("{speed}×")).clicked() {
                (self.clock.speed, self.clock.paused) = (speed, false);
            }
        }
        let pause = self.text("clock-pause");
        ui.toggle_value(&mut self.clock.paused, pause);
    }

    fn signaller_ui(&mut self, ui: &mut Ui) {
        let mut on = self.live.simulation().has_signaller();
        if ui.checkbox(&mut on, self.text("signaller")).on_hover_text(self.text("signaller-help")).changed() {
            self.live.input(Input::Signaller(on));
        }
    }

    /// As many of the next trains as there is room for.
    fn next_trains_ui(&mut self, ui: &mut Ui) {
        ui.separator();
        let title = self.text("view-trains");
        ui.toggle_value(&mut self.open.trains, title);
        for index in 0..self.live.trains.len() {
            let train = self.live.trains[index].clone();
            let Some(service) = &train.service else { continue };
            let due = service.arrival.or(service.departure).map(crate::base::Time::short).unwrap_or_default();
            let text = format!("{due}  {}  {}", train.id, self.journey(&train));
            let font = TextStyle::Small.resolve(ui.style());
            let words = ui.painter().layout_no_wrap(text.clone(), font, style::TEXT);
            if words.size().x + 20.0 > ui.available_width() {
                break;
            }
            let button = Button::new(RichText::new(text).small().color(trains::colour_of(&train)));
            let response = ui.push_id(&train.id, |ui| ui.add(button)).inner;
            let response = response.on_hover_ui(|ui| self.train_ui(ui, &train));
            self.offer_orders(&response, &train);
            if response.hovered() {
                self.point_out(ui.ctx(), train.nodes);
            }
        }
    }

    pub(super) fn shortcuts(&mut self, ctx: &Context) {
        let pressed = |modifiers, key| ctx.input_mut(|input| input.consume_key(modifiers, key));
        if ctx.input(|input| input.key_pressed(Key::Escape)) {
            self.live.let_go();
            ctx.request_repaint();
        }
        if pressed(Modifiers::COMMAND, Key::O) {
            self.opening.browse(ctx, self.settings.language);
        }
        if pressed(Modifiers::NONE, Key::F11) {
            toggle_full_screen(ctx);
        }
        self.open.legend ^= pressed(Modifiers::NONE, Key::F1);
        // The other keys belong to whichever widget has the focus.
        let focused = ctx.memory(|memory| memory.focused());
        if focused.is_some_and(|id| id != desk::desk_id()) || ctx.memory(|memory| memory.top_modal_layer().is_some()) {
            return;
        } else if focused.is_none() && !egui::Popup::is_any_open(ctx) {
            desk::focus_on_arrow(ctx);
        }
        let plain = |key| pressed(Modifiers::NONE, key);
        self.clock.paused ^= plain(Key::Space);
        self.open.trains ^= plain(Key::T);
        if plain(Key::R) {
            self.review_latest(ctx);
        }
        self.settings.muted ^= plain(Key::M);
        self.clock.shift(isize::from(plain(Key::Period)) - isize::from(plain(Key::Comma)));
        self.panel.view.zoom_by(ZOOM_STEP.powi(i32::from(plain(Key::Plus)) - i32::from(plain(Key::Minus))));
        if plain(Key::Num0) {
            self.panel.view = View::default();
        }
        if (focused.is_none() && plain(Key::Enter)) || plain(Key::F2) {
            ctx.memory_mut(|memory| memory.request_focus(super::status_bar::command_id()));
        }
    }
}

/// The clock. Each digit has a place of its own, since the typeface's figures differ in width.
pub fn digits_ui(ui: &mut Ui, time: crate::base::Time) {
    let time = time.to_string();
    let (rect, response) = ui.allocate_exact_size(egui::vec2(84.0, 24.0), egui::Sense::hover());
    response.widget_info(|| egui::WidgetInfo::labeled(egui::Role::Label, true, &time));
    let mut x = rect.left() + 8.0;
    for letter in time.chars() {
        let width = if letter == ':' { 6.0 } else { 10.5 };
        let at = egui::pos2(x + width / 2.0, rect.center().y - 1.0);
        ui.painter().text(at, egui::Align2::CENTER_CENTER, letter, egui::FontId::proportional(21.0), AMBER);
        x += width;
    }
}

pub fn toggle_full_screen(ctx: &Context) {
    let is_full = ctx.input(|input| input.viewport().fullscreen).unwrap_or(false);
    ctx.send_viewport_cmd(ViewportCommand::Fullscreen(!is_full));
}
