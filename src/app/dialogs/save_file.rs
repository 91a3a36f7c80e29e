//! Saves a recording, a table or a page, at the place that the user names.

use std::collections::VecDeque;
use std::path::Path;

use super::file_picker::SystemDialog;
use super::save_path::{PathAnswer, SavePathDialog};
use super::{DialogState, show};
use crate::app::command::{ClassExport, FileCommand};
use crate::app::env::Env;
use crate::base::{Error, Language};
use crate::shift::{self, IfExists, Recording, ShiftTable};
use crate::training::class::Class;
use crate::training::{Debrief, Exercise};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SavedKind {
    Recording,
    Table,
    Exercise,
    Page,
    Picture,
}

impl SavedKind {
    fn extension(self) -> &'static str {
        match self {
            Self::Recording => shift::EXTENSION,
            Self::Table => "csv",
            Self::Exercise => "ron",
            Self::Page => "html",
            Self::Picture => "png",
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

    pub fn page(stem: String, html: String) -> Self {
        Self { kind: SavedKind::Page, stem, bytes: html.into_bytes() }
    }

    pub fn picture(stem: String, png: Vec<u8>) -> Self {
        Self { kind: SavedKind::Picture, stem, bytes: png }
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

    /// The byte-order mark lets a spreadsheet read the umlauts.
    pub fn timetable(stem: String, csv: &str) -> Self {
        Self { kind: SavedKind::Table, stem, bytes: format!("\u{feff}{csv}").into_bytes() }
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

struct SaveFileDialog {
    file: UnsavedFile,
    place: SavePathDialog,
}

impl SaveFileDialog {
    fn new(env: Env<'_>, file: UnsavedFile, system: &SystemDialog) -> Self {
        Self { place: SavePathDialog::new(env, system, None, &file.stem, file.kind.extension()), file }
    }

    /// Says what has been saved. None where it has failed.
    fn write(&mut self, path: &Path, existing: IfExists) -> Option<SavedKind> {
        let outcome = shift::save(path, existing, &self.file.bytes);
        outcome.inspect_err(|cause| self.place.note_failure(path, cause)).ok()?;
        Some(self.file.kind)
    }

    fn ui(&mut self, env: Env<'_>) -> DialogState {
        match self.place.ui(env) {
            PathAnswer::Open => {}
            PathAnswer::Cancelled => return DialogState::Closed,
            PathAnswer::Chosen { path, existing } => env.send(FileCommand::Write { path, existing }),
        }
        DialogState::Open
    }
}
