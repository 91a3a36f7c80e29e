//! The menu entries and shortcuts that the desk and the replay have in common.

use egui::{Key, Modifiers, RadioButton, Slider, Ui};

use crate::app::command::{FileCommand, RecordingCommand, WindowCommand};
use crate::app::env::Env;
use crate::app::settings::SettingChange;
use crate::base::Language;
use crate::shift::DEMONSTRATION;

pub fn settings_menu(ui: &mut Ui, env: Env<'_>) {
    ui.menu_button(env.text("menu-settings"), |ui| {
        for language in Language::all() {
            let choice = RadioButton::new(language == env.language, language.text("language-name"));
            env.add(ui, choice, WindowCommand::Set(SettingChange::Language(language)));
        }
        ui.separator();

        let settings = env.settings;
        switch(ui, env, "settings-destinations", settings.mark_destinations, SettingChange::MarkDestinations);
        switch(ui, env, "settings-colour-blind", settings.colour_blind, SettingChange::ColourBlind);
        ui.separator();

        switch(ui, env, "settings-mute", settings.muted, SettingChange::Muted);
        let mut volume = settings.volume;
        let slider = Slider::new(&mut volume, 0.0..=1.0).show_value(false).text(env.text("settings-volume"));
        if ui.add_enabled(!settings.muted, slider).changed() {
            env.send(WindowCommand::Set(SettingChange::Volume(volume)));
        }
    });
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

pub fn mute_shortcut(env: Env<'_>) {
    env.plain_shortcut(Key::M, WindowCommand::Set(SettingChange::Muted(!env.settings.muted)));
}
