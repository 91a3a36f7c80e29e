//! The steps of saving: asking where, and asking before a file is replaced that holds somebody's work.

use std::path::Path;

use egui::Ui;

use super::document::Document;
use super::words::file_name;
use crate::app::command::{SaveRequest, TimetableCommand};
use crate::app::dialogs::SystemDialog;
use crate::app::dialogs::save_path::{PathAnswer, SavePathDialog};
use crate::app::env::Env;
use crate::app::widgets::{focus, roomy};
use crate::base::editing::Overwrite;
use crate::shift::planning::{Hindrance, TableFormat};
use crate::views::style;

/// In points.
const QUESTION_WIDTH: f32 = 540.0;

pub struct Saving {
    file_dialog: SystemDialog,
    step: Option<Step>,
}

enum Step {
    /// The plan is to be saved in the files that it has.
    Wanted,
    /// It is to be saved in new files. Without a format, that of its present file holds.
    NeedsPlace(Option<TableFormat>),
    AskingWhere(SavePathDialog, TableFormat),
    /// The request has met with a hindrance.
    Asking(SaveRequest, Hindrance),
}

impl Saving {
    pub fn new(file_dialog: SystemDialog) -> Self {
        Self { file_dialog, step: None }
    }

    pub fn begin(&mut self) {
        self.step.get_or_insert(Step::Wanted);
    }

    pub fn begin_as(&mut self, format: TableFormat) {
        self.step.get_or_insert(Step::NeedsPlace(Some(format)));
    }

    pub fn is_under_way(&self) -> bool {
        self.step.is_some()
    }

    /// Goes on from what has come of writing.
    pub fn note(&mut self, request: SaveRequest, outcome: Result<(), Hindrance>) {
        match (outcome, &mut self.step) {
            (Ok(()), _) => self.step = None,
            (Err(Hindrance::NeedsPlace), _) => self.step = Some(Step::NeedsPlace(None)),
            (Err(Hindrance::Failed(path, cause)), Some(Step::AskingWhere(dialog, _))) => {
                dialog.note_failure(request.place.as_ref().map_or(&path, |(chosen, _)| chosen), &cause);
            }
            (Err(hindrance), _) => self.step = Some(Step::Asking(request, hindrance)),
        }
    }

    pub fn ui(&mut self, env: Env<'_>, document: &Document) {
        let write = |place| env.send(TimetableCommand::Save(SaveRequest { place, overwrite: Overwrite::IfUnchanged }));
        match &mut self.step {
            None => {}
            Some(Step::Wanted) => write(None),
            Some(Step::NeedsPlace(format)) => {
                let format = format.unwrap_or_else(|| usual_format(document));
                self.step = Some(Step::AskingWhere(self.ask_where(env, document, format), format));
                env.ctx.request_repaint();
            }
            Some(Step::AskingWhere(dialog, format)) => match dialog.ui(env) {
                PathAnswer::Open => {}
                PathAnswer::Cancelled => self.step = None,
                PathAnswer::Chosen { path, .. } => write(Some((path, *format))),
            },
            Some(Step::Asking(request, hindrance)) => {
                let modal =
                    style::modal(env.ctx, "replace").show(env.ctx, |ui| question_ui(ui, env, request, hindrance));
                if modal.inner {
                    self.step = Some(Step::NeedsPlace(request.place.as_ref().map(|(_, format)| *format)));
                } else if modal.should_close() {
                    self.step = None;
                }
            }
        }
    }

    fn ask_where(&self, env: Env<'_>, document: &Document, format: TableFormat) -> SavePathDialog {
        let file = document.files.namesake();
        let beside = file.or(document.layout().file.as_deref()).and_then(Path::parent).filter(|folder| folder.is_dir());
        let stem = match file.and_then(Path::file_stem) {
            Some(stem) => stem.to_string_lossy().into_owned(),
            None => as_file_stem(&document.name(env.language)),
        };
        SavePathDialog::new(env, &self.file_dialog, beside, &stem, format.extension())
    }
}

/// A workbook stays a workbook, even if it was of a kind that is only read.
fn usual_format(document: &Document) -> TableFormat {
    let extension = document.files.namesake().and_then(Path::extension).unwrap_or_default();
    let is_workbook = ["xlsx", "xlsm", "xls", "ods"].iter().any(|known| extension.eq_ignore_ascii_case(known));
    if is_workbook { TableFormat::Workbook } else { TableFormat::Csv }
}

/// "zug-morning" for "Zug: Morning".
fn as_file_stem(title: &str) -> String {
    let words: Vec<&str> =
        title.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    words.join("-").to_lowercase()
}

/// Returns whether another place is wanted.
fn question_ui(ui: &mut Ui, env: Env<'_>, request: &SaveRequest, hindrance: &Hindrance) -> bool {
    let (id, path, cause) = match hindrance {
        Hindrance::NeedsPlace => return true,
        Hindrance::ChangedOnDisk(path) => ("timetable-changed-on-disk", path, None),
        Hindrance::HoldsMore(path) => ("timetable-holds-more", path, None),
        Hindrance::Taken(path) => ("timetable-name-taken", path, None),
        Hindrance::Failed(path, cause) => ("timetable-not-saved", path, Some(cause.to_string())),
    };
    ui.set_width(QUESTION_WIDTH);
    roomy::space_out(ui);
    ui.label(style::title(env.text(&format!("{id}-title"))));
    ui.label(env.text_with(id, &[("file", &file_name(path)), ("cause", &cause.as_deref().unwrap_or_default())]));
    let buttons = ui.horizontal(|ui| {
        let elsewhere = ui.add(style::main_button(env.text("timetable-save-elsewhere")));
        focus::take_if_free(&elsewhere);
        if cause.is_none() {
            let anyway = SaveRequest { overwrite: Overwrite::Anyway, ..request.clone() };
            env.button(ui, "save-replace", TimetableCommand::Save(anyway));
        }
        if ui.button(env.text("replay-cancel")).clicked() {
            ui.close();
        }
        elsewhere.clicked()
    });
    buttons.inner
}
