//! The menus of the top bar.

use std::path::PathBuf;

use egui::{Button, Slider, Ui, ViewportCommand};

use super::top_bar::{ZOOM_STEP, toggle_full_screen};
use super::{App, start, stations, style};
use crate::base::Language;
use crate::views::desk::View;

impl App {
    pub(super) fn menus_ui(&mut self, ui: &mut Ui) {
        if ui.input(|input| input.key_pressed(egui::Key::F10) && input.modifiers.is_none()) {
            style::focus_next_widget(ui);
        }
        ui.menu_button(self.text("menu-shift"), |ui| self.shift_menu(ui));
        self.training_menu(ui);
        ui.menu_button(self.text("menu-view"), |ui| self.view_menu(ui));
        if !self.training.conceals() {
            ui.menu_button(self.text("menu-faults"), |ui| {
                ui.add(egui::Label::new(egui::RichText::new(self.text("faults-help")).weak()).extend());
                self.choose(&ui.ctx().clone(), |choice| choice.faults_ui(ui, None));
            });
        }
        ui.menu_button(self.text("menu-settings"), |ui| self.settings_menu(ui));
        let legend = self.text("view-legend");
        ui.toggle_value(&mut self.open.legend, legend);
    }

    pub(super) fn entry(&self, ui: &mut Ui, id: &str, shortcut: &str) -> bool {
        ui.add(Button::new(self.text(id)).shortcut_text(shortcut)).clicked()
    }

    fn shift_menu(&mut self, ui: &mut Ui) {
        let (ctx, language) = (ui.ctx().clone(), self.settings.language);
        let mut chosen = None;
        if self.entry(ui, "shift-start", "") {
            self.open.start = Some(start::Page::Ways);
        }
        ui.separator();
        for (station, scenarios) in self.opening.stations() {
            ui.menu_button(station.name(), |ui| {
                chosen = stations::scenarios_ui(ui, language, station, scenarios).or(chosen.take());
            });
        }
        if !self.training.is_in_lesson() && self.entry(ui, "shift-restart", "") {
            chosen = Some(self.live.simulation().scenario().clone());
        }
        if let Some(scenario) = chosen {
            self.start(&ctx, scenario);
        }
        ui.separator();
        let shortcut = ctx.format_shortcut(&egui::KeyboardShortcut::new(egui::Modifiers::COMMAND, egui::Key::O));
        if self.entry(ui, "shift-open", &shortcut) {
            self.opening.browse(&ctx, language);
        }
        if self.entry(ui, "shift-open-path", "") {
            self.opening.ask_for_path();
        }
        let mut again: Option<PathBuf> = None;
        for path in &self.settings.recent {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            if ui.button(name).on_hover_text(path.to_string_lossy()).clicked() {
                again = Some(path.clone());
            }
        }
        if let Some(path) = again {
            self.open_path(&ctx, &path);
        }
        ui.separator();
        self.recordings_menu(ui);
        ui.separator();
        if self.entry(ui, "shift-quit", "") {
            ctx.send_viewport_cmd(ViewportCommand::Close);
        }
    }

    fn view_menu(&mut self, ui: &mut Ui) {
        self.open.trains ^= self.entry(ui, "view-train-list", "T");
        self.open.log ^= self.entry(ui, "view-log", "");
        self.settings.welcome |= self.entry(ui, "view-welcome", "");
        ui.separator();
        for (id, shortcut, factor) in [("view-zoom-in", "+", ZOOM_STEP), ("view-zoom-out", "–", 1.0 / ZOOM_STEP)] {
            if self.entry(ui, id, shortcut) {
                self.panel.view.zoom_by(factor);
            }
        }
        if self.entry(ui, "view-whole", "0") {
            self.panel.view = View::default();
        }
        if self.entry(ui, "view-full-screen", "F11") {
            toggle_full_screen(ui.ctx());
        }
    }

    pub(super) fn settings_menu(&mut self, ui: &mut Ui) {
        let (language, settings) = (self.settings.language, &mut self.settings);
        ui.radio_value(&mut settings.language, Language::GERMAN, "Deutsch");
        ui.radio_value(&mut settings.language, Language::ENGLISH, "English");
        ui.separator();
        ui.checkbox(&mut settings.mark_destinations, language.text("settings-destinations"));
        ui.checkbox(&mut settings.colour_blind, language.text("settings-colour-blind"));
        ui.separator();
        ui.checkbox(&mut settings.muted, language.text("settings-mute"));
        let volume =
            Slider::new(&mut settings.volume, 0.0..=1.0).show_value(false).text(language.text("settings-volume"));
        ui.add_enabled(!settings.muted, volume);
    }
}
