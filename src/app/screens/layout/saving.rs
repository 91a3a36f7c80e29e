//! Saving the layout, and the two questions that it may raise: where, and what about a file that has changed on disk.

use std::io;
use std::path::{Path, PathBuf};

use egui::Ui;

use super::LayoutEditor;
use crate::app::command::LayoutCommand;
use crate::app::dialogs::SystemDialog;
use crate::app::dialogs::save_path::{PathAnswer, SavePathDialog};
use crate::app::env::Env;
use crate::app::screens::Editor;
use crate::app::widgets::{Remark, focus, roomy};
use crate::base::Language;
use crate::base::editing::{Overwrite, SaveError};
use crate::layout::editing::Selection;
use crate::views::style;

/// In points.
const QUESTION_WIDTH: f32 = 580.0;

#[derive(Default)]
pub struct Saving {
    system: SystemDialog,
    /// The file that a new layout is meant for. It does not exist yet.
    intended: Option<PathBuf>,
    data_folder: Option<PathBuf>,
    step: Option<Step>,
    /// The user does not want the changes, and is not asked about them again.
    is_given_up: bool,
}

enum Step {
    /// Saving begins in the next frame.
    Due,
    /// The question where opens in the next frame.
    WhereIsDue,
    Where(SavePathDialog),
    ChangedOnDisk,
}

impl Saving {
    pub fn ask_where(&mut self) {
        self.step = Some(Step::WhereIsDue);
    }
}

impl Editor for LayoutEditor {
    fn unsaved_work(&self, _: Language) -> Option<String> {
        self.has_unsaved_work().then(|| self.title())
    }

    fn begin_saving(&mut self) {
        self.saving.step = Some(Step::Due);
    }

    fn is_saving(&self) -> bool {
        self.saving.step.is_some()
    }

    fn give_up(&mut self) {
        self.saving.is_given_up = true;
        self.document.discard_draft();
    }
}

impl LayoutEditor {
    pub fn has_unsaved_work(&self) -> bool {
        self.document.is_modified() && !self.saving.is_given_up
    }

    pub fn ask_for_files_by(&mut self, system: SystemDialog) {
        self.saving.system = system;
    }

    /// Has a new layout saved at this path without a question.
    pub fn intend_for(&mut self, path: PathBuf) {
        self.saving.intended = Some(path);
    }

    pub fn keep_drafts_in(&mut self, data_folder: &Path) {
        self.saving.data_folder = Some(data_folder.to_owned());
        self.document.keep_drafts_in(data_folder);
    }

    /// Work that was given up and is then changed is wanted after all.
    pub(super) fn guard_work_again(&mut self) {
        if std::mem::take(&mut self.saving.is_given_up)
            && let Some(folder) = &self.saving.data_folder
        {
            self.document.keep_drafts_in(folder);
        }
    }

    /// The station's name as that of a file.
    pub fn file_stem(&self) -> String {
        if let Some(stem) = self.document.path().and_then(Path::file_stem) {
            return stem.to_string_lossy().into_owned();
        }
        self.station().name().to_lowercase().replace(|letter: char| !letter.is_alphanumeric(), "-")
    }

    pub(super) fn save(&mut self, overwrite: Overwrite, language: Language) {
        self.saving.step = None;
        match self.document.save(overwrite) {
            Ok(()) => self.note_saved(language),
            Err(SaveError::ChangedOnDisk) => self.saving.step = Some(Step::ChangedOnDisk),
            Err(SaveError::Io(cause)) => self.note_failure(&cause, language),
            Err(SaveError::NoFile) => match self.saving.intended.take().filter(|path| !path.exists()) {
                Some(path) => self.save_at(&path, language),
                None => self.saving.ask_where(),
            },
        }
    }

    pub(super) fn save_at(&mut self, path: &Path, language: Language) {
        match (self.document.save_as(path), &mut self.saving.step) {
            (Ok(()), _) => self.note_saved(language),
            (Err(SaveError::Io(cause)), Some(Step::Where(dialog))) => dialog.note_failure(path, &cause),
            (Err(SaveError::Io(cause)), _) => self.note_failure(&cause, language),
            (Err(SaveError::ChangedOnDisk | SaveError::NoFile), _) => self.saving.ask_where(),
        }
    }

    pub(super) fn reload(&mut self, language: Language) {
        self.saving.step = None;
        match self.document.reload() {
            Ok(()) => {
                self.note_change();
                self.select(Selection::default());
                self.tell(Remark::Answer(language.text("editor-reloaded")));
            }
            Err(error) => self.tell(Remark::Trouble(error.to_string())),
        }
    }

    fn note_saved(&mut self, language: Language) {
        self.saving.step = None;
        let file = self.document.path().map(|path| path.display().to_string()).unwrap_or_default();
        self.tell(Remark::Answer(language.text_with("save-done", &[("file", &file)])));
    }

    fn note_failure(&mut self, cause: &io::Error, language: Language) {
        log::warn!("the layout cannot be saved: {cause}");
        self.tell(Remark::Trouble(language.text_with("save-failed", &[("cause", &cause.to_string())])));
    }

    pub(super) fn saving_ui(&mut self, env: Env<'_>) {
        let is_called_off = match &mut self.saving.step {
            None => return,
            Some(Step::Due) => return env.send(LayoutCommand::Save(Overwrite::IfUnchanged)),
            Some(Step::WhereIsDue) => {
                let folder = self.document.path().and_then(Path::parent);
                let dialog = SavePathDialog::new(env, &self.saving.system, folder, &self.file_stem(), "ron");
                self.saving.step = Some(Step::Where(dialog));
                return;
            }
            Some(Step::Where(dialog)) => match dialog.ui(env) {
                PathAnswer::Open => false,
                PathAnswer::Cancelled => true,
                PathAnswer::Chosen { path, .. } => return env.send(LayoutCommand::SaveAt(path)),
            },
            Some(Step::ChangedOnDisk) => {
                let modal = style::modal(env.ctx, "changed on disk");
                modal.show(env.ctx, |ui| changed_on_disk_ui(ui, env, &self.title())).should_close()
            }
        };
        if is_called_off {
            self.saving.step = None;
            env.ctx.request_repaint();
        }
    }
}

fn changed_on_disk_ui(ui: &mut Ui, env: Env<'_>, file: &str) {
    ui.set_width(QUESTION_WIDTH);
    roomy::space_out(ui);
    ui.label(style::title(env.text("editor-changed-title")));
    ui.label(env.text_with("editor-changed-help", &[("file", &file)]));
    ui.horizontal_wrapped(|ui| {
        focus::take_if_free(&env.add(ui, style::main_button(env.text("editor-save-as")), LayoutCommand::SaveAs));
        env.button(ui, "editor-overwrite", LayoutCommand::Save(Overwrite::Anyway));
        env.button(ui, "editor-reload", LayoutCommand::Reload);
        if ui.button(env.text("replay-cancel")).clicked() {
            ui.close();
        }
    });
}
