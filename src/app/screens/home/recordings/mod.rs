//! The page with the recorded shifts, and its search.
//!
//! [`row`] has one file of the list, and [`question`] asks before a file is renamed or deleted.

mod question;
mod row;

use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver};

use egui::{Context, Label, Margin, Popup, RichText, TextEdit, Ui};

use question::FileQuestion;
use row::ListedFile;

use super::cards;
use crate::app::command::{FileCommand, RecordingCommand};
use crate::app::env::Env;
use crate::app::widgets::{focus, roomy};
use crate::base::fold;
use crate::shift::{self, Archive};
use crate::views::style::{self, TROUBLE};

/// Older shifts are found by searching.
const MAX_LISTED: usize = 300;
const SEARCH_WIDTH: f32 = 280.0;

#[derive(Default)]
pub struct RecordingList {
    archive: Option<Archive>,
    /// The latest first.
    files: Vec<ListedFile>,
    /// Another thread reads the files once the page is shown, and they are listed as they come.
    arriving: Option<Receiver<ListedFile>>,
    search: String,
    question: Option<FileQuestion>,
    has_no_file_browser: bool,
}

impl RecordingList {
    /// Forgets the files, so that they are read afresh. The search stays.
    pub(super) fn begin_again(&mut self, archive: Option<&Archive>) {
        *self = Self { archive: archive.cloned(), search: std::mem::take(&mut self.search), ..Self::default() };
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

    pub(super) fn ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        ui.label(style::title(env.text("list-title")));
        if let Err(denial) = env.permissions.check(&RecordingCommand::List.into()) {
            self.question = None;
            cards::notice(ui, &env.text(denial.message_id()));
            return;
        }

        self.take_in_arrivals(env.ctx);
        roomy::row(ui, |ui| self.tools_ui(ui, env));
        self.files_ui(ui, env);
        if let Some(archive) = &self.archive {
            ui.add(Label::new(RichText::new(archive.folder.to_string_lossy()).small().weak()).selectable(true).wrap());
        }
        self.question.take_if(|question| question.ui(env).is_closed());
    }

    fn take_in_arrivals(&mut self, ctx: &Context) {
        let Some(archive) = &self.archive else { return };
        let arriving = self.arriving.get_or_insert_with(|| read_in_background(ctx.clone(), archive.clone()));
        for file in arriving.try_iter() {
            // The files come in the order of their names, but one that was copied here can have any name.
            let index = self.files.partition_point(|listed| listed.recorded() >= file.recorded());
            self.files.insert(index, file);
        }
    }

    fn tools_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        self.search_ui(ui, env);
        env.button(ui, "replay-demonstration", RecordingCommand::WatchFile(shift::DEMONSTRATION.into()));
        env.button(ui, "replay-open", FileCommand::Browse);
        if self.archive.is_some() {
            env.button(ui, "list-folder", RecordingCommand::ShowFolder);
        }
        if self.has_no_file_browser {
            ui.colored_label(TROUBLE, env.text("list-no-browser"));
        }
    }

    fn search_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let field = TextEdit::singleline(&mut self.search).hint_text(env.text("list-search-hint"));
        let field = field.desired_width(SEARCH_WIDTH).margin(Margin::symmetric(10, 6)).background_color(style::CARD);
        let field = ui.add(field);
        env.ctx.accesskit_node_builder(field.id, |node| node.set_label(env.text("list-search")));
        let is_covered = self.question.is_some() || focus::is_modal_open(env.ctx) || Popup::is_any_open(env.ctx);
        if !is_covered {
            focus::take_if_free(&field);
        }
    }

    fn files_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let words: Vec<String> = self.search.split_whitespace().map(fold).collect();
        let found: Vec<&ListedFile> = self.files.iter().filter(|file| file.mentions_all(&words)).collect();
        if found.is_empty() {
            cards::notice(ui, &env.text(if self.files.is_empty() { "list-none" } else { "list-no-match" }));
        }
        for file in found.iter().take(MAX_LISTED) {
            if let Some(question) = file.ui(ui, env) {
                self.question = Some(question);
            }
        }
        if found.len() > MAX_LISTED {
            ui.weak(env.text_with("list-more", &[("shown", &MAX_LISTED), ("count", &found.len())]));
        }
    }
}

fn read_in_background(ctx: Context, archive: Archive) -> Receiver<ListedFile> {
    let (sender, arriving) = mpsc::channel();
    std::thread::spawn(move || {
        for path in archive.files() {
            let is_list_closed = sender.send(ListedFile::read(path)).is_err();
            if is_list_closed {
                return;
            }
            ctx.request_repaint();
        }
    });
    arriving
}
