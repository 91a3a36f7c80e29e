//! Asks where a file is to be saved: through the system's dialog, or else by a typed path.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use egui::{TextEdit, Ui};

use super::file_picker::{FilePicker, FileQuestion, PickerAnswer, SystemDialog, fit_form_to_window, typed_path};
use crate::app::env::Env;
use crate::app::widgets::focus;
use crate::shift::IfExists;
use crate::views::style::{self, TROUBLE};

/// What the dialog says after a frame.
pub enum PathAnswer {
    Open,
    Cancelled,
    /// The user has been asked before a file that exists is chosen. The dialog stays usable, in case writing fails.
    Chosen {
        path: PathBuf,
        existing: IfExists,
    },
}

/// Why the last path would not do.
enum SaveProblem {
    /// A file exists at the path that was typed like this.
    Taken(String),
    Failed(String),
}

pub struct SavePathDialog {
    /// The system's dialog, while it is open. Afterwards the path is typed.
    picker: Option<FilePicker>,
    path: String,
    problem: Option<SaveProblem>,
}

impl SavePathDialog {
    /// Suggests the name `stem.extension`, in `folder` or else among the user's documents.
    pub fn new(
        env: Env<'_>,
        system: &SystemDialog,
        folder: Option<&Path>,
        stem: &str,
        extension: &'static str,
    ) -> Self {
        let name = format!("{stem}.{extension}");
        let path = folder.map_or_else(documents_folder, Path::to_owned).join(&name).to_string_lossy().into_owned();
        let question = FileQuestion::Save { title: env.text("save-button"), name, extension };
        Self { picker: Some(FilePicker::show(env.ctx, system, question)), path, problem: None }
    }

    /// Says why the chosen file could not be written, and lets the path be corrected.
    pub fn note_failure(&mut self, path: &Path, cause: &io::Error) {
        if cause.kind() == ErrorKind::AlreadyExists {
            self.problem = Some(SaveProblem::Taken(self.path.clone()));
        } else {
            log::warn!("{} cannot be saved: {cause}", path.display());
            self.path = path.display().to_string();
            self.problem = Some(SaveProblem::Failed(cause.to_string()));
        }
    }

    pub fn ui(&mut self, env: Env<'_>) -> PathAnswer {
        let Some(picker) = &self.picker else {
            let modal = style::modal(env.ctx, "save").show(env.ctx, |ui| self.form_ui(ui, env));
            return if modal.should_close() { PathAnswer::Cancelled } else { modal.inner };
        };
        let Some(answer) = picker.answer() else { return PathAnswer::Open };
        self.picker = None;
        match answer {
            PickerAnswer::Cancelled => PathAnswer::Cancelled,
            // The system's dialog has asked before it chose a file that exists.
            PickerAnswer::File(path) => PathAnswer::Chosen { path, existing: IfExists::Replace },
            PickerAnswer::Unavailable => {
                env.ctx.request_repaint();
                PathAnswer::Open
            }
        }
    }

    /// Whether the user has been warned that there is a file at the path as it is typed now.
    fn is_known_to_be_taken(&self) -> bool {
        matches!(&self.problem, Some(SaveProblem::Taken(path)) if *path == self.path)
    }

    fn form_ui(&mut self, ui: &mut Ui, env: Env<'_>) -> PathAnswer {
        fit_form_to_window(ui);
        let label = ui.label(env.text("save-path"));
        let field = ui.add(TextEdit::singleline(&mut self.path).desired_width(f32::INFINITY)).labelled_by(label.id);

        // Replacing a file takes a click of its own: Enter does not do it.
        let is_taken = self.is_known_to_be_taken();
        let is_entered = !is_taken && focus::was_entered(&field);
        if !is_entered {
            focus::take_if_free(&field);
        }

        if is_taken {
            ui.colored_label(TROUBLE, env.text("save-exists"));
        } else if let Some(SaveProblem::Failed(cause)) = &self.problem {
            ui.colored_label(TROUBLE, env.text_with("save-failed", &[("cause", cause)]));
        }

        let buttons = ui.horizontal(|ui| {
            let save = ui.add(style::main_button(env.text(if is_taken { "save-replace" } else { "save-button" })));
            if ui.button(env.text("replay-cancel")).clicked() {
                ui.close();
            }
            save.clicked()
        });
        if buttons.inner || is_entered { self.choose(env) } else { PathAnswer::Open }
    }

    fn choose(&mut self, env: Env<'_>) -> PathAnswer {
        let path = typed_path(&self.path);
        if self.is_known_to_be_taken() {
            return PathAnswer::Chosen { path, existing: IfExists::Replace };
        }
        if path.is_file() {
            self.problem = Some(SaveProblem::Taken(self.path.clone()));
            env.ctx.request_repaint();
            return PathAnswer::Open;
        }
        PathAnswer::Chosen { path, existing: IfExists::Refuse }
    }
}

fn documents_folder() -> PathBuf {
    let Some(user) = directories::UserDirs::new() else { return PathBuf::new() };
    user.document_dir().unwrap_or(user.home_dir()).to_owned()
}
