//! Saves a recording, a table or a page: through the system's dialog, or else by a typed path.

use std::collections::VecDeque;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use egui::{TextEdit, Ui};

use super::file_picker::{FilePicker, FileQuestion, PickerAnswer, SystemDialog, fit_form_to_window, typed_path};
use super::{DialogState, show};
use crate::app::command::{ClassExport, FileCommand};
use crate::app::env::Env;
use crate::app::widgets::focus;
use crate::base::{Error, Language};
use crate::shift::{self, IfExists, Recording, ShiftTable};
use crate::training::class::Class;
use crate::training::{Debrief, Exercise};
use crate::views::style::{self, TROUBLE};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SavedKind {
    Recording,
    Table,
    Exercise,
    Page,
}

impl SavedKind {
    fn extension(self) -> &'static str {
        match self {
            Self::Recording => shift::EXTENSION,
            Self::Table => "csv",
            Self::Exercise => "ron",
            Self::Page => "html",
        }
    }
}

/// The contents of a file that has no place yet.
#[derive(PartialEq, Eq)]
pub struct UnsavedFile {
    kind: SavedKind,
    /// The name that is suggested, without its extension.
    stem: String,
    bytes: Vec<u8>,
}

impl UnsavedFile {
    pub fn recording(recording: &Recording, bytes: Vec<u8>) -> Self {
        Self { kind: SavedKind::Recording, stem: recording.header.file_stem(), bytes }
    }

    pub fn exercise(exercise: &Exercise) -> Self {
        Self { kind: SavedKind::Exercise, stem: exercise.lesson.id.clone(), bytes: exercise.text.clone().into_bytes() }
    }

    pub fn table(recording: &Recording, table: ShiftTable, language: Language) -> Result<Self, Error> {
        let table_name = match table {
            ShiftTable::Register => language.text("file-register"),
            ShiftTable::Strip => language.text("file-strip"),
        };
        let bytes = recording.to_csv(table, language).map_err(|cause| Error::plain(cause.to_string()))?;
        Ok(Self { kind: SavedKind::Table, stem: format!("{}_{table_name}", recording.header.file_stem()), bytes })
    }

    pub fn class(class: &Class, export: ClassExport, language: Language) -> Result<Self, Error> {
        let stem = format!("{}_{}", language.text("file-class"), chrono::Local::now().format("%F"));
        Ok(match export {
            ClassExport::Page => Self { kind: SavedKind::Page, stem, bytes: class.html(language).into_bytes() },
            ClassExport::Table => {
                let bytes = class.to_csv(language).map_err(|cause| Error::plain(cause.to_string()))?;
                Self { kind: SavedKind::Table, stem, bytes }
            }
        })
    }

    pub fn debrief(debrief: &Debrief) -> Self {
        let subject = debrief.lesson.as_ref().unwrap_or(&debrief.title);
        let name = match &debrief.trainee {
            Some(trainee) => format!("{subject}_{trainee}"),
            None => subject.clone(),
        };
        let stem = name.replace(|letter: char| !letter.is_alphanumeric() && letter != '_', "-");
        Self { kind: SavedKind::Page, stem, bytes: debrief.html().into_bytes() }
    }
}

/// The files that are to be saved. Each gets its dialog once the one before it is saved or cancelled.
#[derive(Default)]
pub struct SaveQueue {
    dialog: Option<SaveFileDialog>,
    waiting: VecDeque<UnsavedFile>,
    pub system: SystemDialog,
}

impl SaveQueue {
    pub fn is_asking(&self) -> bool {
        self.dialog.is_some()
    }

    /// A file that is in the queue already is not asked for twice.
    pub fn push(&mut self, file: UnsavedFile) {
        let is_being_asked_for = self.dialog.as_ref().is_some_and(|dialog| dialog.file == file);
        if !is_being_asked_for && !self.waiting.contains(&file) {
            self.waiting.push_back(file);
        }
    }

    /// Writes the file that the dialog is open for, and says what has been saved. If that fails, the dialog stays open
    /// and says why.
    pub fn write(&mut self, path: &Path, existing: IfExists) -> Option<SavedKind> {
        let kind = self.dialog.as_mut()?.write(path, existing)?;
        self.dialog = None;
        Some(kind)
    }

    pub(super) fn ui(&mut self, env: Env<'_>) {
        if self.dialog.is_none()
            && let Some(file) = self.waiting.pop_front()
        {
            self.dialog = Some(SaveFileDialog::new(env, file, &self.system));
        }
        show(&mut self.dialog, env, SaveFileDialog::ui);
    }
}

/// Why the last attempt to write has failed.
enum SaveProblem {
    /// A file exists at the path that was typed like this.
    Taken(String),
    Failed(String),
}

struct SaveFileDialog {
    file: UnsavedFile,
    /// The system's dialog, while it is open. Afterwards the path is typed.
    picker: Option<FilePicker>,
    path: String,
    problem: Option<SaveProblem>,
}

impl SaveFileDialog {
    fn new(env: Env<'_>, file: UnsavedFile, system: &SystemDialog) -> Self {
        let extension = file.kind.extension();
        let name = format!("{}.{extension}", file.stem);
        let path = documents_folder().join(&name).to_string_lossy().into_owned();
        let picker =
            FilePicker::show(env.ctx, system, FileQuestion::Save { title: env.text("save-button"), name, extension });
        Self { file, picker: Some(picker), path, problem: None }
    }

    /// Says what has been saved. None where it has failed.
    fn write(&mut self, path: &Path, existing: IfExists) -> Option<SavedKind> {
        match shift::save(path, existing, &self.file.bytes) {
            Ok(()) => return Some(self.file.kind),
            Err(cause) if cause.kind() == ErrorKind::AlreadyExists => {
                self.problem = Some(SaveProblem::Taken(self.path.clone()));
            }
            Err(cause) => {
                log::warn!("{} cannot be saved: {cause}", path.display());
                self.path = path.display().to_string();
                self.problem = Some(SaveProblem::Failed(cause.to_string()));
            }
        }
        None
    }

    fn ui(&mut self, env: Env<'_>) -> DialogState {
        let Some(picker) = &self.picker else {
            let modal = style::modal(env.ctx, "save").show(env.ctx, |ui| self.form_ui(ui, env));
            return DialogState::closed_if(modal.should_close());
        };
        match picker.answer() {
            None => return DialogState::Open,
            Some(PickerAnswer::Cancelled) => return DialogState::Closed,
            // The system's dialog has asked before it chose a file that exists.
            Some(PickerAnswer::File(path)) => env.send(FileCommand::Write { path, existing: IfExists::Replace }),
            Some(PickerAnswer::Unavailable) => env.ctx.request_repaint(),
        }
        self.picker = None;
        DialogState::Open
    }

    /// Whether the user has been warned that there is a file at the path as it is typed now.
    fn is_known_to_be_taken(&self) -> bool {
        matches!(&self.problem, Some(SaveProblem::Taken(path)) if *path == self.path)
    }

    fn form_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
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

        ui.horizontal(|ui| {
            let save = ui.add(style::main_button(env.text(if is_taken { "save-replace" } else { "save-button" })));
            if save.clicked() || is_entered {
                let existing = if is_taken { IfExists::Replace } else { IfExists::Refuse };
                env.send(FileCommand::Write { path: typed_path(&self.path), existing });
            }
            if ui.button(env.text("replay-cancel")).clicked() {
                ui.close();
            }
        });
    }
}

fn documents_folder() -> PathBuf {
    let Some(user) = directories::UserDirs::new() else { return PathBuf::new() };
    user.document_dir().unwrap_or(user.home_dir()).to_owned()
}
