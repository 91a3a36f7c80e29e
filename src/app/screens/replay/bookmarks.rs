//! A recording's bookmarks: their list, and the dialog in which one is written.

use egui::{Color32, ScrollArea, Sense, TextEdit, Ui};

use super::row::TimedRow;
use crate::app::command::{PlayerCommand, RecordingCommand};
use crate::app::env::Env;
use crate::app::widgets::focus;
use crate::base::Time;
use crate::shift::{Note, Recording};
use crate::views::style::{self, AMBER};

const MAX_NOTE_CHARS: usize = 500;

pub fn list_ui(ui: &mut Ui, env: Env<'_>, recording: &Recording, now: Time) {
    env.button(ui, "pane-bookmarks-add", PlayerCommand::WriteBookmark).on_hover_text("B");
    if recording.bookmarks.is_empty() {
        ui.weak(env.text("pane-bookmarks-none"));
    }
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        for (at, note) in &recording.bookmarks {
            row_ui(ui, env, *at, note, now);
        }
    });
}

/// A click goes to the bookmark, and a double click edits it.
fn row_ui(ui: &mut Ui, env: Env<'_>, at: Time, note: &str, now: Time) {
    let text = if note.is_empty() { &env.text("bookmark") } else { note };
    let row = TimedRow { at, text, colour: AMBER, is_current: at == now }.ui(ui, Sense::click());

    let mut is_to_be_edited = row.double_clicked();
    row.context_menu(|ui| {
        if ui.button(env.text("bookmark-edit")).clicked() {
            is_to_be_edited = true;
        }
        env.button(ui, "bookmark-remove", RecordingCommand::Note(Note::NoBookmark(at)));
    });
    if row.clicked() || is_to_be_edited {
        env.send(PlayerCommand::StopAt(at));
    }
    if is_to_be_edited {
        env.send(PlayerCommand::WriteBookmark);
    }
}

/// The bookmark that is being written.
pub struct BookmarkDraft {
    at: Time,
    note: String,
    /// There is a bookmark at this time already.
    exists: bool,
}

impl BookmarkDraft {
    pub fn at(time: Time, recording: &Recording) -> Self {
        let existing = recording.bookmarks.get(&time);
        Self { at: time, note: existing.cloned().unwrap_or_default(), exists: existing.is_some() }
    }

    /// Returns whether the dialog stays open. It does not darken the desk, which is what the note is about.
    pub fn ui(&mut self, env: Env<'_>) -> bool {
        let modal = style::modal(env.ctx, "bookmark").backdrop_color(Color32::TRANSPARENT);
        !modal.show(env.ctx, |ui| self.contents_ui(ui, env)).should_close()
    }

    fn contents_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        ui.set_width(480.0);
        let label = ui.label(env.text_with("bookmark-note", &[("time", &self.at)]));
        let field = TextEdit::singleline(&mut self.note).char_limit(MAX_NOTE_CHARS).desired_width(f32::INFINITY);
        let field = ui.add(field).labelled_by(label.id);
        let is_entered = focus::was_entered(&field);
        if !is_entered {
            focus::take_if_free(&field);
        }

        ui.horizontal(|ui| {
            if ui.button(env.text("bookmark-keep")).clicked() || is_entered {
                env.send(RecordingCommand::Note(Note::Bookmark(self.at, self.note.trim().to_owned())));
                ui.close();
            }
            if self.exists && ui.button(env.text("bookmark-remove")).clicked() {
                env.send(RecordingCommand::Note(Note::NoBookmark(self.at)));
                ui.close();
            }
            if ui.button(env.text("replay-cancel")).clicked() {
                ui.close();
            }
        });
    }
}
