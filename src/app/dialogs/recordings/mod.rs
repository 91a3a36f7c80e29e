//! The list of recorded shifts, with its search.
//!
//! [`row`] has one file of the list, and [`question`] asks before a file is renamed or deleted.

mod question;
mod row;

use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver};

use egui::{Align2, Context, Grid, Label, Popup, RichText, ScrollArea, TextEdit, Ui, Vec2};

use question::FileQuestion;
use row::{COLUMN_TITLES, ListedFile};

use super::{DialogState, show};
use crate::app::command::{RecordingCommand, WindowCommand};
use crate::app::env::Env;
use crate::app::settings::SettingChange;
use crate::app::widgets::{focus, sheet};
use crate::base::fold;
use crate::shift::{self, Archive};
use crate::training::Progress;
use crate::views::style::{self, TROUBLE};

/// Older shifts are found by searching.
const MAX_LISTED: usize = 300;
/// More rows than fit into this height are scrolled.
const MAX_HEIGHT: f32 = 360.0;

pub struct RecordingList {
    archive: Option<Archive>,
    /// The latest first.
    files: Vec<ListedFile>,
    /// Another thread reads the files, and they are listed as they come.
    arriving: Receiver<ListedFile>,
    /// The name of whoever is at the desk, as it is being typed.
    trainee: String,
    search: String,
    question: Option<FileQuestion>,
    has_no_file_browser: bool,
}

impl RecordingList {
    pub fn new(ctx: &Context, archive: Option<Archive>, trainee: &str) -> Self {
        let (sender, arriving) = mpsc::channel();
        if let Some(archive) = archive.clone() {
            let ctx = ctx.clone();
            std::thread::spawn(move || {
                for path in archive.files() {
                    let is_list_closed = sender.send(ListedFile::read(path)).is_err();
                    if is_list_closed {
                        return;
                    }
                    ctx.request_repaint();
                }
            });
        }
        Self {
            archive,
            files: Vec::new(),
            arriving,
            trainee: trainee.to_owned(),
            search: String::new(),
            question: None,
            has_no_file_browser: false,
        }
    }

    pub fn show_folder(&mut self) {
        let Some(archive) = &self.archive else { return };
        let outcome = open::that_detached(&archive.folder);
        if let Err(cause) = &outcome {
            log::warn!("{} cannot be shown: {cause}", archive.folder.display());
        }
        self.has_no_file_browser = outcome.is_err();
    }

    pub fn note_renamed(&mut self, path: &Path, new_path: PathBuf) {
        self.question = None;
        if let Some(file) = self.files.iter_mut().find(|file| file.path() == path) {
            *file = ListedFile::read(new_path);
        }
    }

    pub fn note_deleted(&mut self, path: &Path) {
        self.question = None;
        self.files.retain(|file| file.path() != path);
    }

    /// Says in the open question why its file could not be renamed or deleted.
    pub fn show_problem(&mut self, problem: String) {
        if let Some(question) = &mut self.question {
            question.problem = Some(problem);
        }
    }

    pub(super) fn ui(&mut self, env: Env<'_>) -> DialogState {
        for file in self.arriving.try_iter() {
            // The files come in the order of their names, but one that was copied here can have any name.
            let index = self.files.partition_point(|listed| listed.recorded() >= file.recorded());
            self.files.insert(index, file);
        }

        // Escape closes a question first.
        let mut stays_open = self.question.is_some() || !focus::escape_pressed(env.ctx);
        let window = style::window("shifts", env.text("list-title")).pivot(Align2::CENTER_TOP).open(&mut stays_open);
        window.default_pos(env.ctx.content_rect().center_top() + Vec2::Y * 90.0).show(env.ctx, |ui| {
            // A debrief that comes back from behind the start card must not cover the list.
            env.ctx.move_to_top(ui.layer_id());
            sheet::set_width(ui);
            ui.horizontal(|ui| {
                self.search_ui(ui, env);
                ui.add_space(12.0);
                self.trainee_ui(ui, env);
            });
            ui.separator();
            self.files_ui(ui, env);
            ui.separator();
            ui.horizontal(|ui| self.foot_ui(ui, env));
            if self.has_no_file_browser {
                ui.colored_label(TROUBLE, env.text("list-no-browser"));
            }
        });
        show(&mut self.question, env, FileQuestion::ui);
        if !stays_open {
            self.settle_trainee(env);
        }
        DialogState::closed_if(!stays_open)
    }

    /// Each new name goes into the recording, so the name is passed on only once it has been typed to its end.
    fn trainee_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let label = ui.label(env.text("list-trainee-now"));
        let field = TextEdit::singleline(&mut self.trainee).char_limit(Progress::MAX_NAME_CHARS);
        let field = ui.add(field.hint_text(env.text("list-trainee"))).labelled_by(label.id);
        if field.lost_focus() {
            self.settle_trainee(env);
        }
    }

    fn settle_trainee(&self, env: Env<'_>) {
        env.send(WindowCommand::Set(SettingChange::Trainee(self.trainee.trim().to_owned())));
    }

    fn search_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let label = ui.label(env.text("list-search"));
        let field = TextEdit::singleline(&mut self.search).hint_text(env.text("list-search-hint"));
        let field = ui.add(field.desired_width(320.0)).labelled_by(label.id);
        let is_covered = self.question.is_some() || focus::is_modal_open(env.ctx) || Popup::is_any_open(env.ctx);
        if !is_covered {
            focus::take_if_free(&field);
        }
    }

    fn files_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let words: Vec<String> = self.search.split_whitespace().map(fold).collect();
        let found: Vec<&ListedFile> = self.files.iter().filter(|file| file.mentions_all(&words)).collect();
        if found.is_empty() {
            ui.weak(env.text(if self.files.is_empty() { "list-none" } else { "list-no-match" }));
            return;
        }

        // The window grows again when a wider search finds more.
        let scroll = ScrollArea::both().min_scrolled_height(MAX_HEIGHT).max_height(MAX_HEIGHT);
        scroll.auto_shrink([false, true]).show(ui, |ui| {
            Grid::new("shifts").striped(true).spacing([18.0, 5.0]).show(ui, |ui| {
                for id in COLUMN_TITLES {
                    ui.weak(env.text(id));
                }
                ui.end_row();
                for file in found.iter().take(MAX_LISTED) {
                    if let Some(question) = file.ui(ui, env) {
                        self.question = Some(question);
                    }
                }
            });
        });
        if found.len() > MAX_LISTED {
            ui.weak(env.text_with("list-more", &[("shown", &MAX_LISTED), ("count", &found.len())]));
        }
    }

    fn foot_ui(&self, ui: &mut Ui, env: Env<'_>) {
        env.button(ui, "replay-demonstration", RecordingCommand::WatchFile(shift::DEMONSTRATION.into()));
        if let Some(archive) = &self.archive {
            env.button(ui, "list-folder", RecordingCommand::ShowFolder);
            ui.add(Label::new(RichText::new(archive.folder.to_string_lossy()).small().weak()).selectable(true).wrap());
        }
    }
}
