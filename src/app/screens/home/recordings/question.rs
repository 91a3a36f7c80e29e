//! Asks for a recording's new name, or whether it is really to be deleted.

use std::path::{Path, PathBuf};

use egui::{Button, RichText, TextEdit, Ui};

use crate::app::command::RecordingCommand;
use crate::app::dialogs::DialogState;
use crate::app::env::Env;
use crate::app::widgets::{focus, roomy};
use crate::views::style::{self, TROUBLE};

#[derive(Clone, Copy)]
enum FileAction {
    Rename,
    Delete,
}

/// It stays open until the list hears that its command has succeeded.
pub struct FileQuestion {
    action: FileAction,
    path: PathBuf,
    /// The file's name, or the new one as it is being typed.
    name: String,
    /// Why the last attempt has failed.
    pub problem: Option<String>,
}

impl FileQuestion {
    pub fn rename(path: &Path, name: &str) -> Self {
        Self { action: FileAction::Rename, path: path.to_owned(), name: name.to_owned(), problem: None }
    }

    pub fn delete(path: &Path, name: &str) -> Self {
        Self { action: FileAction::Delete, ..Self::rename(path, name) }
    }

    pub(super) fn ui(&mut self, env: Env<'_>) -> DialogState {
        let modal = style::modal(env.ctx, "file question").show(env.ctx, |ui| {
            ui.set_width(480.0);
            roomy::space_out(ui);
            match self.action {
                FileAction::Rename => self.rename_ui(ui, env),
                FileAction::Delete => self.delete_ui(ui, env),
            }
        });
        DialogState::closed_if(modal.should_close())
    }

    fn rename_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        ui.label(style::title(env.text("rename-title")));
        let label = ui.label(env.text("rename-name"));
        let field = ui.add(TextEdit::singleline(&mut self.name).desired_width(f32::INFINITY)).labelled_by(label.id);
        let is_entered = focus::was_entered(&field);
        if !is_entered {
            focus::select_all_if_free(&field, &self.name);
        }
        self.problem_ui(ui);

        ui.horizontal(|ui| {
            if ui.add(style::main_button(env.text("rename-confirm"))).clicked() || is_entered {
                env.send(RecordingCommand::Rename { path: self.path.clone(), name: self.name.clone() });
            }
            if ui.button(env.text("replay-cancel")).clicked() {
                ui.close();
            }
        });
    }

    fn delete_ui(&self, ui: &mut Ui, env: Env<'_>) {
        ui.label(style::title(env.text("delete-title")));
        ui.label(env.text_with("delete-text", &[("name", &self.name)]));
        self.problem_ui(ui);

        ui.horizontal(|ui| {
            let delete = Button::new(RichText::new(env.text("delete-confirm")).color(TROUBLE));
            env.add(ui, delete, RecordingCommand::Delete(self.path.clone()));
            // A stray Enter must not delete anything.
            let cancel = ui.button(env.text("replay-cancel"));
            focus::take_if_free(&cancel);
            if cancel.clicked() {
                ui.close();
            }
        });
    }

    fn problem_ui(&self, ui: &mut Ui) {
        if let Some(problem) = &self.problem {
            ui.colored_label(TROUBLE, problem);
        }
        ui.add_space(6.0);
    }
}
