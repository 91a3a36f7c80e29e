//! One file in the list of recordings: what is shown of it, and what it is found by.

use std::path::{Path, PathBuf};

use egui::{Button, Label, Response, RichText, Ui};

use super::question::FileQuestion;
use crate::app::command::{FileCommand, RecordingCommand};
use crate::app::env::Env;
use crate::base::{Language, fold};
use crate::shift::{self, ShiftState, ShiftSummary};
use crate::views::style::{AMBER, QUIET, TROUBLE};
use crate::views::words::recording_date;

pub const COLUMN_TITLES: [&str; 4] = ["list-file", "list-station", "list-trainee", "list-length"];
/// A longer text is cut short in its cell.
const MAX_CELL_CHARS: usize = 22;
const MAX_NAME_CHARS: usize = 34;

pub struct ListedFile {
    path: PathBuf,
    /// The file's name without its extension.
    name: String,
    /// What the file holds, or why it cannot be read.
    summary: Result<ShiftSummary, String>,
    /// The texts that a search looks through, in every language, and folded.
    searched: Vec<String>,
}

impl ListedFile {
    pub fn read(path: PathBuf) -> Self {
        let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let summary = ShiftSummary::read(&path);
        let mut searched = vec![fold(&path.file_name().unwrap_or_default().to_string_lossy())];
        if let Ok(ShiftSummary { header, trainee, .. }) = &summary {
            searched.extend([fold(&header.station), fold(trainee), fold(&header.recorded)]);
            for language in Language::all() {
                searched.push(fold(header.title.get(language)));
                searched.push(fold(&recording_date(language, &header.recorded)));
            }
        }
        Self { path, name, summary, searched }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// It sorts by date, and before it comes a file that cannot be read.
    pub fn recorded(&self) -> Option<&str> {
        self.summary.as_ref().ok().map(|summary| summary.header.recorded.as_str())
    }

    pub fn mentions_all(&self, folded_words: &[String]) -> bool {
        folded_words.iter().all(|word| self.searched.iter().any(|text| text.contains(word)))
    }

    /// A row of the grid. Returns the question that one of its buttons has asked for.
    pub fn ui(&self, ui: &mut Ui, env: Env<'_>) -> Option<FileQuestion> {
        let name = cut_short(&self.name, MAX_NAME_CHARS);
        match &self.summary {
            Ok(summary) => {
                let date = recording_date(env.language, &summary.header.recorded);
                cell_ui(ui, name, RichText::new(date).weak()).on_hover_text(&self.name);
                summary_ui(ui, env, summary);
            }
            Err(cause) => {
                cell_ui(ui, name, RichText::new(env.text("list-unreadable")).color(TROUBLE)).on_hover_text(cause);
                for _ in 1..COLUMN_TITLES.len() {
                    ui.label("");
                }
            }
        }
        let question = ui.horizontal(|ui| self.buttons_ui(ui, env)).inner;
        ui.end_row();
        question
    }

    fn buttons_ui(&self, ui: &mut Ui, env: Env<'_>) -> Option<FileQuestion> {
        if let Ok(summary) = &self.summary {
            env.button(ui, "offer-watch", FileCommand::Open(self.path.clone()));
            if summary.state == ShiftState::Running {
                return None;
            }
            env.button(ui, "offer-go-on", RecordingCommand::Resume(self.path.clone()));
        }

        let mut question = None;
        if self.named_button(ui, env, "list-rename") {
            question = Some(FileQuestion::rename(&self.path, &self.name));
        }
        if self.named_button(ui, env, "list-delete") {
            question = Some(FileQuestion::delete(&self.path, &self.name));
        }
        question
    }

    /// A button that a screen reader calls by the message `ID-named`, with the file's name. Returns whether it is clicked.
    fn named_button(&self, ui: &mut Ui, env: Env<'_>, id: &str) -> bool {
        let button = ui.add(Button::new(env.text(id)).frame_when_inactive(false));
        env.ctx.accesskit_node_builder(button.id, |node| {
            node.set_label(env.text_with(&format!("{id}-named"), &[("name", &self.name)]));
        });
        if button.gained_focus() {
            button.scroll_to_me(None);
        }
        button.clicked()
    }
}

fn summary_ui(ui: &mut Ui, env: Env<'_>, ShiftSummary { header, trainee, end, state }: &ShiftSummary) {
    let title = cut_short(header.title.get(env.language), MAX_CELL_CHARS);
    cell_ui(ui, cut_short(&header.station, MAX_CELL_CHARS), RichText::new(title).weak());
    cell_ui(ui, cut_short(trainee, MAX_CELL_CHARS), RichText::default());

    let state = match state {
        ShiftState::Closed => RichText::default(),
        ShiftState::Running => RichText::new(env.text("list-running")).color(QUIET),
        ShiftState::BrokenOff => RichText::new(env.text("list-broken-off")).color(AMBER),
    };
    cell_ui(ui, shift::format_length(header.start, *end), state);
}

/// A text with a smaller one below it.
fn cell_ui(ui: &mut Ui, text: String, detail: RichText) -> Response {
    let cell = ui.vertical(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.add(Label::new(text).extend()) | ui.add(Label::new(detail.small()).extend())
    });
    cell.inner
}

fn cut_short(text: &str, max_chars: usize) -> String {
    match text.char_indices().nth(max_chars) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
