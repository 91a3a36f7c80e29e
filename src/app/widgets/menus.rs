//! The menu entries and shortcuts that the desk and the replay have in common.

use egui::{Key, KeyboardShortcut, Modifiers, RadioButton, Slider, Ui};

use super::bar::{self, BarEntry};
use crate::app::command::{FileCommand, Notch, RecordingCommand, WindowCommand};
use crate::app::env::Env;
use crate::app::settings::SettingChange;
use crate::app::text_size::TextSize;
use crate::base::Language;
use crate::shift::DEMONSTRATION;

pub fn settings_menu(ui: &mut Ui, env: Env<'_>) {
    settings_entry(env).ui(ui, env);
}

pub fn settings_entry(env: Env<'_>) -> BarEntry<'_> {
    BarEntry::menu(env, "menu-settings", move |ui| settings_ui(ui, env))
}

fn settings_ui(ui: &mut Ui, env: Env<'_>) {
    for language in Language::all() {
        let choice = RadioButton::new(language == env.language, language.text("language-name"));
        env.add(ui, choice, WindowCommand::Set(SettingChange::Language(language)));
    }
    ui.separator();

    let settings = env.settings;
    ui.menu_button(env.text("settings-text-size"), |ui| bar::menu_contents(ui, |ui| text_sizes_ui(ui, env)));
    switch(ui, env, "settings-destinations", settings.mark_destinations, SettingChange::MarkDestinations);
    switch(ui, env, "settings-colour-blind", settings.colour_blind, SettingChange::ColourBlind);
    ui.separator();

    switch(ui, env, "settings-mute", settings.muted, SettingChange::Muted);
    let mut volume = settings.volume;
    let slider = Slider::new(&mut volume, 0.0..=1.0).show_value(false).text(env.text("settings-volume"));
    if ui.add_enabled(!settings.muted, slider).changed() {
        env.send(WindowCommand::Set(SettingChange::Volume(volume)));
    }
}

fn text_sizes_ui(ui: &mut Ui, env: Env<'_>) {
    let current = env.settings.text_size.fitted(env.ctx);
    let largest = TextSize::largest_that_fits(env.ctx);
    for size in TextSize::ALL {
        let choice = RadioButton::new(size == current, format!("{} %", size.percent()));
        let choice =
            ui.add_enabled(size <= largest, choice).on_disabled_hover_text(env.text("settings-text-too-large"));
        if choice.clicked() {
            env.send(set_text_size(size));
        }
    }
    ui.separator();
    let keys = |key| env.ctx.format_shortcut(&KeyboardShortcut::new(Modifiers::COMMAND, key));
    env.menu_entry(ui, "settings-text-larger", &keys(Key::Plus), step_text_size(env, Notch::Up));
    env.menu_entry(ui, "settings-text-smaller", &keys(Key::Minus), step_text_size(env, Notch::Down));
}

fn set_text_size(size: TextSize) -> WindowCommand {
    WindowCommand::Set(SettingChange::TextSize(size))
}

fn step_text_size(env: Env<'_>, notch: Notch) -> WindowCommand {
    let current = env.settings.text_size.fitted(env.ctx);
    set_text_size(notch.along(&TextSize::ALL, current).fitted(env.ctx))
}

fn switch(ui: &mut Ui, env: Env<'_>, id: &str, is_on: bool, change: fn(bool) -> SettingChange) {
    env.checkbox(ui, env.text(id), is_on, |is_on| WindowCommand::Set(change(is_on)));
}

/// The entries that lead to recordings other than the running shift's.
pub fn recording_entries(ui: &mut Ui, env: Env<'_>) {
    env.button(ui, "replay-list", RecordingCommand::List);
    env.button(ui, "replay-demonstration", RecordingCommand::WatchFile(DEMONSTRATION.into()));
}

/// The shortcuts that work whichever widget has the keyboard.
pub fn window_shortcuts(env: Env<'_>) {
    env.shortcut(Modifiers::COMMAND, Key::O, FileCommand::Browse);
    env.plain_shortcut(Key::F11, WindowCommand::ToggleFullScreen);
}

pub fn text_size_shortcuts(env: Env<'_>) {
    // On many keyboards the plus shares its key with the equals sign.
    for (key, notch) in [(Key::Plus, Notch::Up), (Key::Equals, Notch::Up), (Key::Minus, Notch::Down)] {
        env.shortcut(Modifiers::COMMAND, key, step_text_size(env, notch));
    }
    env.shortcut(Modifiers::COMMAND, Key::Num0, set_text_size(TextSize::default()));
}

pub fn mute_shortcut(env: Env<'_>) {
    env.plain_shortcut(Key::M, WindowCommand::Set(SettingChange::Muted(!env.settings.muted)));
}
