//! The message after a panic, which tells someone without a terminal where the log and the saved shift are.
//!
//! A process whose event loop has panicked cannot open another window. So it starts the program once more, with the
//! [`CrashReport`] in an environment variable, and that copy shows nothing but the message.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, io};

use egui::{CentralPanel, Key, Label, RichText, ScrollArea, Ui, ViewportCommand};
use serde::{Deserialize, Serialize};

use crate::base::{Language, logging};
use crate::views::style;

const REPORT_VARIABLE: &str = "STELLTISCH_CRASH_REPORT";
/// The size of the message's window, in points.
pub const WINDOW_SIZE: [f32; 2] = [760.0, 290.0];
const MARGIN: f32 = 24.0;
const PARAGRAPH_GAP: f32 = 12.0;

/// What the user is told.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct CrashReport {
    pub language: Language,
    /// The file of the shift that was running.
    pub shift: Option<PathBuf>,
}

impl CrashReport {
    /// The report that this process was started to show, if it was.
    pub fn handed_over() -> Option<Self> {
        ron::from_str(&env::var(REPORT_VARIABLE).ok()?).ok()
    }

    /// Has another process show the message, and does not wait for it.
    pub fn hand_over(&self) -> io::Result<()> {
        let report = ron::to_string(self).map_err(io::Error::other)?;
        Command::new(env::current_exe()?).env(REPORT_VARIABLE, report).spawn()?;
        Ok(())
    }

    pub fn title(&self) -> String {
        self.language.text("crash-title")
    }

    /// Draws the message. Returns the user's answer once there is one.
    fn ui(&self, ui: &mut Ui, log: Option<&Path>) -> Option<CrashAnswer> {
        let text = |id| self.language.text(id);
        ui.heading(RichText::new(self.title()).color(style::AMBER));
        ui.add_space(PARAGRAPH_GAP);
        path_ui(ui, self.shift.as_deref(), &text("crash-shift"), &text("crash-no-shift"));
        path_ui(ui, log, &text("crash-log"), &text("crash-no-log"));

        let mut answer = None;
        ui.horizontal_wrapped(|ui| {
            let restart = ui.add(style::main_button(text("crash-restart")));
            if ui.memory(|memory| memory.focused().is_none()) {
                restart.request_focus();
            }
            if restart.clicked() {
                answer = Some(CrashAnswer::Restart);
            }
            if let Some(folder) = log.and_then(Path::parent)
                && ui.button(text("crash-show-folder")).clicked()
            {
                answer = Some(CrashAnswer::ShowFolder(folder.to_owned()));
            }
            if ui.button(text("crash-close")).clicked() || ui.input(|input| input.key_pressed(Key::Escape)) {
                answer = Some(CrashAnswer::Close);
            }
        });
        answer
    }
}

/// A sentence with the path that it introduces, or else the sentence which says that there is no such file.
fn path_ui(ui: &mut Ui, path: Option<&Path>, introduction: &str, absence: &str) {
    match path {
        Some(path) => {
            ui.label(introduction);
            ui.add(Label::new(RichText::new(path.display().to_string()).color(style::QUIET)).wrap());
        }
        None => {
            ui.label(absence);
        }
    }
    ui.add_space(PARAGRAPH_GAP);
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum CrashAnswer {
    Restart,
    ShowFolder(PathBuf),
    Close,
}

/// The window that holds only the message.
pub struct CrashWindow {
    report: CrashReport,
    log: Option<PathBuf>,
    /// Why the latest button could not do its work.
    trouble: Option<String>,
}

impl CrashWindow {
    pub fn new(report: CrashReport) -> Self {
        Self { report, log: logging::path().filter(|log| log.exists()), trouble: None }
    }
}

impl eframe::App for CrashWindow {
    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        CentralPanel::default().frame(style::surround().inner_margin(MARGIN)).show(ui, |ui| {
            ScrollArea::vertical().show(ui, |ui| {
                if let Some(answer) = self.report.ui(ui, self.log.as_deref()) {
                    self.trouble = carry_out(&answer, ui).err().map(|cause| cause.to_string());
                }
                if let Some(trouble) = &self.trouble {
                    ui.colored_label(style::TROUBLE, trouble);
                }
            });
        });
    }

    fn persist_egui_memory(&self) -> bool {
        false
    }
}

fn carry_out(answer: &CrashAnswer, ui: &Ui) -> io::Result<()> {
    match answer {
        CrashAnswer::ShowFolder(folder) => return open::that_detached(folder),
        CrashAnswer::Restart => {
            Command::new(env::current_exe()?).env_remove(REPORT_VARIABLE).spawn()?;
        }
        CrashAnswer::Close => {}
    }
    ui.ctx().send_viewport_cmd(ViewportCommand::Close);
    Ok(())
}

/// Lets the real-window test cause a panic, with the mouse's "back" button. A release build has no such thing.
#[cfg(debug_assertions)]
pub fn panic_if_a_test_asks(ui: &Ui) {
    let is_pressed = ui.input(|input| input.pointer.button_pressed(egui::PointerButton::Extra1));
    assert!(!is_pressed || env::var_os("STELLTISCH_TEST_PANIC").is_none(), "a test has asked for this panic");
}

#[cfg(test)]
mod tests {
    use egui_kittest::Harness;
    use egui_kittest::kittest::Queryable;

    use super::*;

    #[test]
    fn the_message_names_both_files_and_enter_starts_again() {
        for language in Language::all() {
            let report = CrashReport { language, shift: Some("/data/shifts/Zürich.shift".into()) };
            let draw = |ui: &mut Ui, answer: &mut Option<CrashAnswer>| {
                if let Some(given) = report.ui(ui, Some(Path::new("/data/stelltisch.log"))) {
                    *answer = Some(given);
                }
            };
            let mut window = Harness::new_ui_state(draw, None);
            window.run();
            window.get_by_label("/data/shifts/Zürich.shift");
            window.get_by_label("/data/stelltisch.log");

            window.key_press(Key::Enter);
            window.run();
            assert_eq!(*window.state(), Some(CrashAnswer::Restart));
        }
    }
}
