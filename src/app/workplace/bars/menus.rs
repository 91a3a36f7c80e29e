//! The menus of the top bar.

use egui::{Button, Key, KeyboardShortcut, Label, Modifiers, RichText, Ui};

use crate::app::arrangement::Pane;
use crate::app::command::{
    BookCommand, Command, CourseCommand, DeskCommand, FileCommand, PinPurpose, RecordingCommand, ScreenCommand, ToEdit,
    WindowCommand, Zoom,
};
use crate::app::docks::switches;
use crate::app::env::Env;
use crate::app::permissions::{Mode, Supervision};
use crate::app::settings::SettingChange;
use crate::app::widgets::bar::BarEntry;
use crate::app::widgets::menus;
use crate::app::workplace::visible_shift::VisibleShift;
use crate::app::workplace::{orders, stations};
use crate::shift::planning::ShiftPlan;
use crate::simulation::Input;

/// From left to right. Where room runs out, the last ones are folded into one menu.
pub fn entries<'a>(env: Env<'a>, visible: VisibleShift<'a>) -> Vec<BarEntry<'a>> {
    let mut entries = vec![
        BarEntry::button(env, "home", ScreenCommand::GoHome),
        BarEntry::menu(env, "menu-shift", move |ui| shift_menu(ui, env, visible)),
        BarEntry::menu(env, "menu-training", move |ui| training_menu(ui, env)),
        BarEntry::menu(env, "menu-view", move |ui| view_menu(ui, env)),
    ];
    if env.layout_waits && env.permissions.mode == Mode::FreeShift {
        entries.insert(1, BarEntry::button(env, "editor-back", ScreenCommand::BackToLayout));
    }
    if env.timetable_waits && env.permissions.mode == Mode::FreeShift {
        entries.insert(1, BarEntry::button(env, "timetable-back", ScreenCommand::BackToTimetable));
    }
    if env.permissions.sees_faults() {
        entries.push(BarEntry::menu(env, "menu-faults", move |ui| faults_menu(ui, env, visible)));
    }
    entries.push(menus::settings_entry(env));
    entries
}

fn faults_menu(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>) {
    ui.add(Label::new(RichText::new(env.text("faults-help")).weak()).extend());
    orders::fault_entries(ui, env, visible, None);
}

fn automatic_signaller_entry(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>) {
    let switch = |is_on| DeskCommand::Input(Input::SwitchSignaller(is_on));
    if env.allows(switch(true)) {
        env.checkbox(ui, env.text("signaller"), visible.has_automatic_signaller(), switch)
            .on_hover_text(env.text("signaller-help"));
    }
}

fn shift_menu(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>) {
    for station in stations::BUILT_IN.iter() {
        ui.menu_button(station.name(), |ui| station.scenarios_ui(ui, env));
    }
    env.button_if_allowed(ui, "shift-restart", ScreenCommand::RestartShift);
    if env.permissions.mode == Mode::FreeShift {
        env.button(ui, "findings-debrief-so-far", RecordingCommand::DebriefSoFar);
        env.button(ui, "shift-end", RecordingCommand::EndShift).on_hover_text(env.text("shift-end-help"));
        timetable_entry(ui, env, visible);
    }
    automatic_signaller_entry(ui, env, visible);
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

/// A shift that came out of the editor leads back to that.
fn timetable_entry(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>) {
    let Some(scenario) = visible.scenario() else { return };
    let command = if env.timetable_waits && ShiftPlan::has_made(scenario) {
        ScreenCommand::BackToTimetable
    } else {
        ScreenCommand::EditTimetable(Box::new(ToEdit::Scenario(scenario.clone())))
    };
    env.button(ui, "timetable-edit", command);
}

fn training_menu(ui: &mut Ui, env: Env<'_>) {
    env.button(ui, "course-open", CourseCommand::Open);
    env.menu_entry(ui, "book", Pane::RuleBook.facts().key.map_or("", Key::name), BookCommand::Open);
    env.button_if_allowed(ui, "lesson-leave", ScreenCommand::LeaveLesson);
    ui.separator();

    let is_open = env.permissions.supervision == Supervision::Instructor;
    let open_or_close = |opens| -> Command {
        match opens {
            true if env.permissions.is_locked => CourseCommand::AskForPin(PinPurpose::InstructorsDesk).into(),
            true => WindowCommand::OpenInstructorsDesk.into(),
            false => WindowCommand::CloseInstructorsDesk.into(),
        }
    };
    env.checkbox(ui, env.text("instructor"), is_open, open_or_close).on_hover_text(env.text("instructor-help"));
}

fn view_menu(ui: &mut Ui, env: Env<'_>) {
    switches::menu_entries(ui, env);
    env.button(ui, "view-welcome", WindowCommand::Set(SettingChange::Welcome(true)));
    ui.separator();

    env.menu_entry(ui, "view-zoom-in", "+", DeskCommand::Zoom(Zoom::In));
    env.menu_entry(ui, "view-zoom-out", "–", DeskCommand::Zoom(Zoom::Out));
    env.menu_entry(ui, "view-whole", "0", DeskCommand::Zoom(Zoom::Whole));
    env.menu_entry(ui, "view-full-screen", "F11", WindowCommand::ToggleFullScreen);
}
