//! The menus of the top bar.

use egui::{Button, Key, KeyboardShortcut, Label, Modifiers, RichText, Ui};

use crate::app::command::{
    CourseCommand, DeskCommand, FileCommand, RecordingCommand, ScreenCommand, WindowCommand, Zoom,
};
use crate::app::env::Env;
use crate::app::permissions::Supervision;
use crate::app::settings::SettingChange;
use crate::app::widgets::{focus, menus};
use crate::app::workplace::visible_shift::VisibleShift;
use crate::app::workplace::{orders, stations};

pub fn menus_ui(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>) {
    if ui.input(|input| input.key_pressed(Key::F10) && input.modifiers.is_none()) {
        focus::give_to_next_widget(ui);
    }
    ui.menu_button(env.text("menu-shift"), |ui| shift_menu(ui, env));
    ui.menu_button(env.text("menu-training"), |ui| training_menu(ui, env));
    ui.menu_button(env.text("menu-view"), |ui| view_menu(ui, env));
    if env.permissions.sees_faults() {
        ui.menu_button(env.text("menu-faults"), |ui| {
            ui.add(Label::new(RichText::new(env.text("faults-help")).weak()).extend());
            orders::fault_entries(ui, env, visible, None);
        });
    }
    menus::settings_menu(ui, env);
    env.toggle(ui, "view-legend", env.windows.legend, WindowCommand::ToggleLegend);
}

fn shift_menu(ui: &mut Ui, env: Env<'_>) {
    env.button(ui, "shift-start", DeskCommand::ShowStartCard);
    ui.separator();

    for station in stations::BUILT_IN.iter() {
        ui.menu_button(station.name(), |ui| station.scenarios_ui(ui, env));
    }
    env.button_if_allowed(ui, "shift-restart", ScreenCommand::RestartShift);
    ui.separator();

    let open_shortcut = env.ctx.format_shortcut(&KeyboardShortcut::new(Modifiers::COMMAND, Key::O));
    env.menu_entry(ui, "shift-open", &open_shortcut, FileCommand::Browse);
    env.button(ui, "shift-open-path", FileCommand::AskForPath);
    for path in &env.settings.recent {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        env.add(ui, Button::new(name), FileCommand::Open(path.clone())).on_hover_text(path.to_string_lossy());
    }
    ui.separator();

    env.menu_entry(ui, "replay-running", "R", RecordingCommand::WatchRunning(None));
    menus::recording_entries(ui, env);
    ui.separator();

    env.button(ui, "shift-quit", WindowCommand::Quit);
}

fn training_menu(ui: &mut Ui, env: Env<'_>) {
    env.button(ui, "course-open", CourseCommand::Open);
    env.button_if_allowed(ui, "lesson-leave", ScreenCommand::LeaveLesson);
    ui.separator();

    let is_open = env.permissions.supervision == Supervision::Instructor;
    let open_or_close =
        |opens| if opens { WindowCommand::OpenInstructorsDesk } else { WindowCommand::CloseInstructorsDesk };
    env.checkbox(ui, env.text("instructor"), is_open, open_or_close).on_hover_text(env.text("instructor-help"));
}

fn view_menu(ui: &mut Ui, env: Env<'_>) {
    env.menu_entry(ui, "view-train-list", "T", WindowCommand::ToggleTrainList);
    env.button(ui, "view-log", WindowCommand::ToggleMessages);
    env.button(ui, "view-welcome", WindowCommand::Set(SettingChange::Welcome(true)));
    ui.separator();

    env.menu_entry(ui, "view-zoom-in", "+", DeskCommand::Zoom(Zoom::In));
    env.menu_entry(ui, "view-zoom-out", "–", DeskCommand::Zoom(Zoom::Out));
    env.menu_entry(ui, "view-whole", "0", DeskCommand::Zoom(Zoom::Whole));
    env.menu_entry(ui, "view-full-screen", "F11", WindowCommand::ToggleFullScreen);
}
