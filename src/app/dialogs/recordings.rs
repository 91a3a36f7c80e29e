//! The list of recorded shifts.

use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver};

use egui::{Align2, Context, Grid, Label, RichText, ScrollArea, TextEdit, Ui, Vec2};

use super::DialogState;
use crate::app::command::{FileCommand, RecordingCommand, WindowCommand};
use crate::app::env::Env;
use crate::app::settings::SettingChange;
use crate::app::widgets::focus;
use crate::shift::{self, Archive, ShiftState, ShiftSummary};
use crate::training::Progress;
use crate::views::style::{self, AMBER, QUIET, TROUBLE};
use crate::views::words::recording_date;

/// Older shifts are opened from the folder.
const MAX_LISTED: usize = 300;
/// A longer text is cut short in its cell.
const MAX_CELL_CHARS: usize = 22;
const COLUMN_TITLES: [&str; 5] = ["list-date", "list-station", "list-scenario", "list-trainee", "list-length"];

struct ListedFile {
    path: PathBuf,
    /// What the file holds, or why it cannot be read.
    summary: Result<ShiftSummary, String>,
}

impl ListedFile {
    /// It sorts by date, and before it comes a file that cannot be read.
    fn recorded(&self) -> Option<&str> {
        self.summary.as_ref().ok().map(|summary| summary.header.recorded.as_str())
    }
}

pub struct RecordingList {
    archive: Option<Archive>,
    /// The latest first.
    files: Vec<ListedFile>,
    /// Another thread reads the files, and they are listed as they come.
    arriving: Receiver<ListedFile>,
    /// The name of whoever is at the desk, as it is being typed.
    trainee: String,
    has_no_file_browser: bool,
}

impl RecordingList {
    pub fn new(ctx: &Context, archive: Option<Archive>, trainee: &str) -> Self {
        let (sender, arriving) = mpsc::channel();
        if let Some(archive) = archive.clone() {
            let ctx = ctx.clone();
            std::thread::spawn(move || {
                for path in archive.files().into_iter().take(MAX_LISTED) {
                    let summary = ShiftSummary::read(&path);
                    let is_list_closed = sender.send(ListedFile { path, summary }).is_err();
                    if is_list_closed {
                        return;
                    }
                    ctx.request_repaint();
                }
            });
        }
        Self { archive, files: Vec::new(), arriving, trainee: trainee.to_owned(), has_no_file_browser: false }
    }

    pub fn show_folder(&mut self) {
        let Some(archive) = &self.archive else { return };
        let outcome = open::that_detached(&archive.folder);
        if let Err(cause) = &outcome {
            log::warn!("{} cannot be shown: {cause}", archive.folder.display());
        }
        self.has_no_file_browser = outcome.is_err();
    }

    pub(super) fn ui(&mut self, env: Env<'_>) -> DialogState {
        for file in self.arriving.try_iter() {
            // The files come in the order of their names, but one that was copied here can have any name.
            let index = self.files.partition_point(|listed| listed.recorded() >= file.recorded());
            self.files.insert(index, file);
        }

        let mut stays_open = !focus::escape_pressed(env.ctx);
        let window = style::window("shifts", env.text("list-title")).pivot(Align2::CENTER_TOP).open(&mut stays_open);
        window.default_pos(env.ctx.content_rect().center_top() + Vec2::Y * 90.0).show(env.ctx, |ui| {
            ui.set_width(820.0);
            ui.horizontal(|ui| self.trainee_ui(ui, env));
            ui.separator();
            self.files_ui(ui, env);
            ui.separator();
            ui.horizontal(|ui| self.foot_ui(ui, env));
            if self.has_no_file_browser {
                ui.colored_label(TROUBLE, env.text("list-no-browser"));
            }
        });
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

    fn files_ui(&self, ui: &mut Ui, env: Env<'_>) {
        if self.files.is_empty() {
            ui.weak(env.text("list-none"));
            return;
        }
        ScrollArea::vertical().max_height(360.0).auto_shrink([false, true]).show(ui, |ui| {
            Grid::new("shifts").striped(true).spacing([18.0, 5.0]).show(ui, |ui| {
                for id in COLUMN_TITLES {
                    ui.weak(env.text(id));
                }
                ui.end_row();
                for file in &self.files {
                    row_ui(ui, env, file);
                }
            });
        });
    }

    fn foot_ui(&self, ui: &mut Ui, env: Env<'_>) {
        env.button(ui, "replay-demonstration", RecordingCommand::WatchFile(shift::DEMONSTRATION.into()));
        if let Some(archive) = &self.archive {
            env.button(ui, "list-folder", RecordingCommand::ShowFolder);
            ui.add(Label::new(RichText::new(archive.folder.to_string_lossy()).small().weak()).selectable(true).wrap());
        }
    }
}

fn row_ui(ui: &mut Ui, env: Env<'_>, file: &ListedFile) {
    let file_name = file.path.file_name().unwrap_or_default().to_string_lossy();
    match &file.summary {
        Err(cause) => {
            ui.weak(cut_short(&file_name)).on_hover_text(file_name);
            ui.colored_label(TROUBLE, env.text("list-unreadable")).on_hover_text(cause);
        }
        Ok(ShiftSummary { header, trainee, end, state }) => {
            ui.label(recording_date(env.language, &header.recorded)).on_hover_text(file_name);
            ui.label(cut_short(&header.station));
            ui.label(cut_short(header.title.get(env.language)));
            ui.label(cut_short(trainee));
            ui.label(shift::format_length(header.start, *end));
            ui.horizontal(|ui| row_buttons_ui(ui, env, &file.path, *state));
        }
    }
    ui.end_row();
}

fn row_buttons_ui(ui: &mut Ui, env: Env<'_>, path: &Path, state: ShiftState) {
    env.button(ui, "offer-watch", FileCommand::Open(path.to_owned()));
    if state == ShiftState::Running {
        ui.colored_label(QUIET, env.text("list-running"));
    } else {
        env.button(ui, "offer-go-on", RecordingCommand::Resume(path.to_owned()));
    }
    if state == ShiftState::BrokenOff {
        ui.colored_label(AMBER, env.text("list-broken-off"));
    }
}

fn cut_short(text: &str) -> String {
    match text.char_indices().nth(MAX_CELL_CHARS) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
