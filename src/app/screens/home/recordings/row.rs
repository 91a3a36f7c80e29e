//! One file in the list of recordings: what is shown of it, and what it is found by.

use std::path::{Path, PathBuf};

use egui::{Align, Button, Id, Label, Layout, Rect, Response, RichText, Ui, UiBuilder, Vec2, vec2};

use super::question::FileQuestion;
use crate::app::command::{FileCommand, RecordingCommand};
use crate::app::env::Env;
use crate::app::screens::home::{cards, stations};
use crate::app::widgets::roomy;
use crate::app::workplace::stations::BUILT_IN;
use crate::base::{Language, fold};
use crate::shift::{self, Logbook, ShiftState, ShiftSummary};
use crate::views::style::{self, AMBER, GOOD, QUIET, TROUBLE};
use crate::views::words::recording_date;

/// The lengths of a row, in points. A narrow row has its buttons on a line of their own.
const LINE_HEIGHT: f32 = 46.0;
const BUTTONS_HEIGHT: f32 = 38.0;
const BUTTONS_WIDTH: f32 = 400.0;
const NARROW_BELOW: f32 = 980.0;
const PICTURE_WIDTH: f32 = 92.0;
const PADDING: f32 = 8.0;
/// The share of the texts' width that the first of their two cells has.
const FIRST_CELL_SHARE: f32 = 0.55;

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
        if let Ok(ShiftSummary { header, logbook, .. }) = &summary {
            searched.extend([fold(&header.station), fold(&logbook.trainees().join(" ")), fold(&header.recorded)]);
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

    /// The file's card. Returns the question that one of its buttons has asked for.
    pub fn ui(&self, ui: &mut Ui, env: Env<'_>) -> Option<FileQuestion> {
        let is_narrow = ui.available_width() < NARROW_BELOW;
        let height = LINE_HEIGHT + 2.0 * PADDING + if is_narrow { BUTTONS_HEIGHT } else { 0.0 };
        let (_, card) = ui.allocate_space(vec2(ui.available_width(), height));
        ui.painter().rect_filled(card, style::CARD_RADIUS, style::CARD);

        let inner = card.shrink(PADDING);
        let picture = Rect::from_min_size(inner.min, vec2(PICTURE_WIDTH, LINE_HEIGHT));
        self.paint_picture(ui, picture);
        let beside = inner.with_min_x(picture.right() + cards::GAP);
        let (texts, buttons) = if is_narrow {
            beside.split_top_bottom_at_y(picture.bottom())
        } else {
            beside.split_left_right_at_x(beside.right() - BUTTONS_WIDTH)
        };

        // The ids follow the file, so that a click or the focus stays with it while other rows arrive above it.
        let mut row = ui.new_child(UiBuilder::new().scope_id(Id::unique(("recording", &self.path))).max_rect(card));
        self.texts_ui(&mut row, env, texts);
        let layout = Layout::left_to_right(Align::Center);
        self.buttons_ui(&mut row.new_child(UiBuilder::new().max_rect(buttons).layout(layout)), env)
    }

    /// Only a built-in station has a picture, since any other would have to be read from the recording.
    fn paint_picture(&self, ui: &Ui, rect: Rect) {
        let station = self.summary.as_ref().ok().map(|summary| summary.header.station.as_str());
        match BUILT_IN.iter().find(|choice| Some(choice.name()) == station) {
            Some(choice) => stations::paint_portrait(ui, rect, choice),
            None => {
                ui.painter().rect_filled(rect, cards::PICTURE_RADIUS, style::SURROUND);
            }
        }
    }

    fn texts_ui(&self, ui: &mut Ui, env: Env<'_>, area: Rect) {
        let ShiftSummary { header, logbook, end, state } = match &self.summary {
            Ok(summary) => summary,
            Err(cause) => {
                let unreadable = RichText::new(env.text("list-unreadable")).color(TROUBLE);
                cell_ui(ui, area, RichText::new(&self.name), unreadable).on_hover_text(cause);
                return;
            }
        };
        let (first, second) = area.split_left_right_at_fraction(FIRST_CELL_SHARE);
        let title = header.title.get(env.language);
        let station = if title.contains(&header.station) { "" } else { &header.station };
        cell_ui(ui, first, cards::heading(cards::dotted([station, title])), RichText::new(&self.name).weak());

        let date = recording_date(env.language, &header.recorded);
        let length = shift::format_length(header.start, *end);
        let (standing, colour) = match state {
            ShiftState::Closed => (String::new(), QUIET),
            ShiftState::Running => (env.text("list-running"), GOOD),
            ShiftState::BrokenOff => (env.text("list-broken-off"), AMBER),
        };
        let detail = RichText::new(cards::dotted([&length, &standing, &result_text(logbook, env)])).color(colour);
        cell_ui(ui, second, RichText::new(cards::dotted([&date, &logbook.trainees().join(", ")])), detail);
    }

    fn buttons_ui(&self, ui: &mut Ui, env: Env<'_>) -> Option<FileQuestion> {
        roomy::space_out(ui);
        if let Ok(summary) = &self.summary {
            if self.is_clicked(ui, env, "list-watch", Button::new) {
                env.send(FileCommand::Open(self.path.clone()));
            }
            if summary.state == ShiftState::Running {
                return None;
            }
            if self.is_clicked(ui, env, "list-resume", Button::new) {
                env.send(RecordingCommand::Resume(self.path.clone()));
            }
        }

        let mut question = None;
        if self.is_clicked(ui, env, "list-rename", roomy::quiet_button) {
            question = Some(FileQuestion::rename(&self.path, &self.name));
        }
        if self.is_clicked(ui, env, "list-delete", roomy::quiet_button) {
            question = Some(FileQuestion::delete(&self.path, &self.name));
        }
        question
    }

    /// Adds a button that a screen reader calls by the message `ID-named`, with the file's name.
    fn is_clicked(&self, ui: &mut Ui, env: Env<'_>, id: &str, button: fn(String) -> Button<'static>) -> bool {
        let button = ui.add(button(env.text(id)));
        env.ctx.accesskit_node_builder(button.id, |node| {
            node.set_label(env.text_with(&format!("{id}-named"), &[("name", &self.name)]));
        });
        if button.gained_focus() {
            button.scroll_to_me(None);
        }
        button.clicked()
    }
}

/// How a lesson went. It is empty for a free shift.
fn result_text(logbook: &Logbook, env: Env<'_>) -> String {
    let id = match logbook.outcome() {
        _ if logbook.lesson().is_none() => return String::new(),
        Some(outcome) if outcome.passed => "list-passed",
        Some(_) => "list-not-passed",
        None => "list-unfinished",
    };
    let interrupted = if logbook.interruptions().is_empty() { String::new() } else { env.text("list-interrupted") };
    cards::dotted([&env.text(id), &interrupted])
}

/// A text with a smaller one below it. Each is cut short where `area` ends.
fn cell_ui(ui: &mut Ui, area: Rect, text: RichText, detail: RichText) -> Response {
    let area = area.with_max_x(area.right() - cards::GAP);
    let mut cell = ui.new_child(UiBuilder::new().max_rect(area).layout(Layout::top_down(Align::Min)));
    cell.spacing_mut().item_spacing = Vec2::ZERO;
    cell.add_space(2.0);
    cell.add(Label::new(text.size(style::size::HEADING)).truncate()) | cell.add(Label::new(detail.small()).truncate())
}
