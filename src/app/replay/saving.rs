//! Saves a copy of a recording, or one of its tables: through the system's dialog, or else by a typed path.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, TryRecvError};
use std::time::Instant;

use egui::{Context, Id, Key, Modal, TextEdit};

use super::player::{Origin, Player};
use crate::app::opening::TOO_SOON;
use crate::app::{App, style};
use crate::shift::{self, EXTENSION, Existing, Sheet};
use crate::training::Debrief;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Paper {
    Shift,
    Sheet(Sheet),
    Debrief,
}

pub struct Saving {
    paper: Paper,
    bytes: Vec<u8>,
    /// The system's dialog while it is open. It answers none where it never opened.
    dialog: Option<Receiver<Option<PathBuf>>>,
    typed: String,
    /// The typed path that was found to be taken.
    taken: Option<String>,
    problem: Option<String>,
}

impl App {
    fn bytes_of(&mut self, paper: Paper) -> Option<Result<Vec<u8>, String>> {
        let Player { recording, origin, unsaved, .. } = self.shifts.player.as_ref()?;
        Some(match (paper, origin) {
            (Paper::Sheet(sheet), _) => {
                recording.to_csv(sheet, self.settings.language).map_err(|cause| cause.to_string())
            }
            (Paper::Debrief, _) => return None,
            (Paper::Shift, Origin::Running) => self.live.copy()?.map_err(|cause| cause.to_string()),
            (Paper::Shift, Origin::File(path)) => shift::copy_with(path, unsaved).map_err(|cause| cause.to_string()),
        })
    }

    pub(super) fn save_as(&mut self, ctx: &Context, paper: Paper) {
        let language = self.settings.language;
        let (Some(bytes), Some(player)) = (self.bytes_of(paper), &mut self.shifts.player) else { return };
        let Ok(bytes) = bytes.map_err(|cause| player.notice = Some((cause, true))) else { return };
        let stem = player.recording.about.file_stem();
        let (name, extension) = match paper {
            Paper::Shift | Paper::Debrief => (stem, EXTENSION),
            Paper::Sheet(Sheet::Register) => (format!("{stem}_{}", language.text("file-register")), "csv"),
            Paper::Sheet(Sheet::Strip) => (format!("{stem}_{}", language.text("file-strip")), "csv"),
        };
        self.ask_where(ctx, paper, &name, extension, bytes);
    }

    pub(in crate::app) fn save_debrief(&mut self, ctx: &Context, debrief: &Debrief) {
        let words = [Some(&debrief.lesson), debrief.trainee.as_ref()].into_iter().flatten();
        let name =
            words.cloned().collect::<Vec<_>>().join("_").replace(|c: char| !c.is_alphanumeric() && c != '_', "-");
        self.ask_where(ctx, Paper::Debrief, &name, "html", debrief.html().into_bytes());
    }

    fn ask_where(&mut self, ctx: &Context, paper: Paper, name: &str, extension: &'static str, bytes: Vec<u8>) {
        let name = format!("{name}.{extension}");
        let folders = directories::UserDirs::new();
        let folder = folders.as_ref().map_or(Path::new(""), |user| user.document_dir().unwrap_or(user.home_dir()));
        let typed = folder.join(&name).to_string_lossy().into_owned();
        let ((answer, dialog), ctx) = (mpsc::channel(), ctx.clone());
        std::thread::spawn(move || {
            let began = Instant::now();
            let file = rfd::FileDialog::new().set_file_name(name).add_filter(extension, &[extension]).save_file();
            if file.is_some() || began.elapsed() < TOO_SOON {
                answer.send(file).ok();
            }
            ctx.request_repaint();
        });
        self.shifts.saving = Some(Saving { paper, bytes, dialog: Some(dialog), typed, taken: None, problem: None });
    }

    pub(super) fn saving_ui(&mut self, ctx: &Context) {
        let Some(saving) = &mut self.shifts.saving else { return };
        match saving.dialog.as_ref().map(Receiver::try_recv) {
            None => self.save_path_ui(ctx),
            Some(Err(TryRecvError::Empty)) => {}
            Some(Err(TryRecvError::Disconnected)) => self.shifts.saving = None,
            Some(Ok(file)) => {
                saving.dialog = None;
                ctx.request_repaint();
                // The system's dialog has asked before it chose a file that exists.
                file.into_iter().for_each(|file| self.write_saved(&file, Existing::Replace));
            }
        }
    }

    fn save_path_ui(&mut self, ctx: &Context) {
        let (language, Some(saving)) = (self.settings.language, &mut self.shifts.saving) else { return };
        let is_taken = saving.taken.as_ref() == Some(&saving.typed);
        let modal = Modal::new(Id::unique("save")).frame(style::dialog(ctx)).show(ctx, |ui| {
            ui.set_width(620.0);
            let label = ui.label(language.text("save-path"));
            let field =
                ui.add(TextEdit::singleline(&mut saving.typed).desired_width(f32::INFINITY)).labelled_by(label.id);
            // Replacing takes a click of its own.
            let entered = !is_taken && field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
            if !entered && ui.memory(|memory| memory.focused().is_none()) {
                field.request_focus();
            }
            if let Some(problem) = is_taken.then(|| language.text("save-exists")).or(saving.problem.clone()) {
                ui.colored_label(style::TROUBLE, problem);
            }
            ui.horizontal(|ui| {
                let save = ui.button(language.text(if is_taken { "save-replace" } else { "save-button" })).clicked();
                if ui.button(language.text("replay-cancel")).clicked() {
                    ui.close();
                }
                save || entered
            })
            .inner
        });
        let path = PathBuf::from(saving.typed.trim().trim_matches('"'));
        if modal.should_close() {
            self.shifts.saving = None;
        } else if modal.inner {
            let is_meant = is_taken && saving.taken.as_ref() == Some(&saving.typed);
            self.write_saved(&path, if is_meant { Existing::Replace } else { Existing::Refuse });
            ctx.request_repaint();
        }
    }

    fn write_saved(&mut self, path: &Path, existing: Existing) {
        let (language, Some(saving)) = (self.settings.language, &mut self.shifts.saving) else { return };
        let file = path.display().to_string();
        match shift::save(path, existing, &saving.bytes) {
            Err(cause) if cause.kind() == ErrorKind::AlreadyExists => saving.taken = Some(saving.typed.clone()),
            Err(cause) => {
                saving.problem = Some(language.text_with("save-failed", &[("cause", &cause.to_string())]));
                (saving.typed, saving.taken) = (file, None);
            }
            Ok(()) => {
                let done = language.text_with("save-done", &[("file", &file)]);
                if saving.paper == Paper::Debrief {
                    self.note_saved_debrief(done);
                } else if let Some(player) = &mut self.shifts.player {
                    player.notice = Some((done, false));
                    // Further notes go to the copy where the original would not take them.
                    if saving.paper == Paper::Shift && !std::mem::take(&mut player.unsaved).is_empty() {
                        player.origin = Origin::File(path.to_owned());
                    }
                }
                self.shifts.saving = None;
            }
        }
    }
}
