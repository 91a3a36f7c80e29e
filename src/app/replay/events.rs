//! The list of events with its filter, and the bookmarks.

use std::time::Duration;

use egui::{
    Align, Button, Color32, Context, Id, Key, Label, Layout, Modal, Panel, RichText, ScrollArea, Sense, TextEdit, Ui,
};

use super::player::Player;
use super::timeline::colour_of;
use crate::app::style::{self, AMBER, QUIET};
use crate::app::tooltips::message_id;
use crate::base::{Language, Time};
use crate::shift::{self, Entry, Note, Recording, Topic};

/// How long after its time an event is still told of.
pub const LINGERS: Duration = Duration::from_secs(8);
const ROW: f32 = 22.0;
const MAX_NOTE: usize = 500;

#[derive(Default)]
pub struct EventList {
    pub open: bool,
    query: String,
    hidden: Vec<Topic>,
    entries: Vec<Entry>,
    /// The places of the entries that the filter lets through.
    listed: Vec<usize>,
    /// The language of the entries, and the filter that they were listed by.
    made_from: Option<(Language, String, Vec<Topic>)>,
    /// How many of the listed entries were past when the list last followed the playhead.
    followed: Option<usize>,
}

impl EventList {
    pub fn refresh(&mut self, recording: &Recording, language: Language) {
        let wanted = Some((language, self.query.clone(), self.hidden.clone()));
        if self.made_from.as_ref().is_none_or(|(made_in, ..)| *made_in != language) {
            self.entries = recording.chronicle(language);
        }
        if self.made_from != wanted {
            self.listed = shift::search(&self.entries, &self.query);
            self.listed.retain(|place| !self.hidden.contains(&self.entries[*place].topic));
            (self.made_from, self.followed) = (wanted, None);
        }
    }

    pub fn look_for(&mut self, name: &str) {
        (self.open, self.query) = (true, name.to_owned());
    }

    pub fn between(&self, from: Time, to: Time) -> &[Entry] {
        let entries = &self.entries;
        &entries[entries.partition_point(|entry| entry.at < from)..entries.partition_point(|entry| entry.at <= to)]
    }

    /// What has just happened. Trouble goes before whatever came with it or within a second.
    pub fn latest(&self, time: Time) -> Option<&Entry> {
        let recent = self.between(time - LINGERS, time);
        let is_trouble = |entry: &&Entry| matches!(entry.topic, Topic::Refusal | Topic::Fault | Topic::EmergencyKey);
        let last = recent.last()?;
        recent
            .iter()
            .rev()
            .take_while(|entry| last.at - entry.at < Duration::from_secs(1))
            .find(is_trouble)
            .or(Some(last))
    }

    /// The time of the nearest listed event after or before `time`. A closed list filters nothing.
    pub fn beside(&self, time: Time, after: bool) -> Option<Time> {
        let is_listed = |place: &usize| !self.open || self.listed.binary_search(place).is_ok();
        let mut times = (0..self.entries.len()).filter(is_listed).map(|place| self.entries[place].at);
        if after { times.find(|at| *at > time) } else { times.rfind(|at| *at < time) }
    }

    fn filter_ui(&mut self, ui: &mut Ui, language: Language) {
        ui.with_layout(Layout::right_to_left(Align::TOP), |ui| {
            if !self.query.is_empty() && ui.button(language.text("events-all")).clicked() {
                self.query.clear();
            }
            let name = language.text("events-filter");
            let field = TextEdit::singleline(&mut self.query).id(Id::unique("event filter")).hint_text(&name);
            let field = ui.add(field.char_limit(60).desired_width(f32::INFINITY));
            ui.ctx().accesskit_node_builder(field.id, |node| node.set_label(name));
        });
        ui.horizontal_wrapped(|ui| {
            let spacing = ui.spacing_mut();
            (spacing.item_spacing.x, spacing.button_padding.x) = (3.0, 5.0);
            for topic in Topic::ALL {
                let (is_on, name) = (!self.hidden.contains(&topic), language.text(&message_id("topic", topic)));
                let words = RichText::new(name).small();
                let words = if is_on { words.color(colour_of(topic)) } else { words.color(QUIET).strikethrough() };
                if ui.add(Button::new(words).frame_when_inactive(is_on)).clicked() {
                    self.hidden.retain(|hidden| *hidden != topic);
                    self.hidden.extend(is_on.then_some(topic));
                }
            }
        });
    }

    /// Returns the time of the row that was clicked.
    fn rows_ui(&mut self, ui: &mut Ui, time: Time) -> Option<Time> {
        let past = self.listed.partition_point(|place| self.entries[*place].at <= time);
        let current = past.checked_sub(1).map(|row| self.entries[self.listed[row]].at);
        let (mut area, mut clicked) = (ScrollArea::vertical().id_salt("events").auto_shrink(false), None);
        if self.followed.replace(past) != Some(past) && !ui.rect_contains_pointer(ui.available_rect_before_wrap()) {
            area = area.vertical_scroll_offset((past as f32 * ROW - ui.available_height() / 2.0).max(0.0));
        }
        ui.spacing_mut().item_spacing.y = 0.0;
        area.show_rows(ui, ROW, self.listed.len(), |ui, rows| {
            for entry in self.listed[rows].iter().map(|place| &self.entries[*place]) {
                let colour = colour_of(entry.topic).gamma_multiply(if entry.at <= time { 1.0 } else { 0.7 });
                if row_ui(ui, entry.at, &entry.text, colour, Some(entry.at) == current).clicked() {
                    clicked = Some(entry.at);
                }
            }
        });
        clicked
    }
}

/// A time and a text on one line, cut short where it is too long.
fn row_ui(ui: &mut Ui, at: Time, text: &str, colour: Color32, is_current: bool) -> egui::Response {
    let (rect, response) = ui.allocate_exact_size(egui::vec2(ui.available_width(), ROW), Sense::CLICK);
    response.widget_info(|| egui::WidgetInfo::labeled(egui::Role::Button, true, format!("{at} {text}")));
    if is_current || response.hovered() {
        ui.painter().rect_filled(rect, 3.0, Color32::from_white_alpha(if is_current { 16 } else { 8 }));
    }
    let font = egui::FontId::proportional(14.5);
    ui.painter().text(rect.left_center() + egui::vec2(4.0, 0.0), egui::Align2::LEFT_CENTER, at, font.clone(), QUIET);
    let mut job = egui::text::LayoutJob::simple_singleline(text.to_owned(), font, colour);
    job.wrap = egui::text::TextWrapping::truncate_at_width(rect.width() - 70.0);
    let words = ui.painter().layout_job(job);
    let is_cut = words.elided;
    ui.painter().galley(rect.left_center() + egui::vec2(64.0, -words.size().y / 2.0), words, colour);
    if is_cut { response.on_hover_text(text) } else { response }
}

impl Player {
    /// Returns the removal of a bookmark, where that was asked for.
    pub(super) fn events_ui(&mut self, ui: &mut Ui, language: Language) -> Option<Note> {
        let frame = style::bar().inner_margin(egui::Margin::symmetric(10, 6));
        let panel = Panel::right("events").frame(frame).default_size(380.0).size_range(260.0..=640.0);
        self.events.open.then_some(())?;
        let shown = panel.show_separator_line(false).show(ui, |ui| {
            let removal = self.bookmarks_ui(ui, language);
            self.events.filter_ui(ui, language);
            self.events.refresh(&self.recording, language);
            if self.events.listed.is_empty() {
                ui.add(Label::new(RichText::new(language.text("events-none")).weak()));
            }
            if let Some(time) = self.events.rows_ui(ui, self.head.time()) {
                self.jump(time);
            }
            removal
        });
        shown.inner
    }

    fn bookmarks_ui(&mut self, ui: &mut Ui, language: Language) -> Option<Note> {
        let (recording, mut removal) = (self.recording.clone(), None);
        recording.bookmarks.first_key_value()?;
        ScrollArea::vertical().id_salt("bookmarks").max_height(5.5 * ROW).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            for (at, note) in &recording.bookmarks {
                let text = if note.is_empty() { language.text("bookmark") } else { note.clone() };
                let row = row_ui(ui, *at, &text, AMBER, *at == self.head.time());
                let mut edit = row.double_clicked();
                row.context_menu(|ui| {
                    edit |= ui.button(language.text("bookmark-edit")).clicked();
                    if ui.button(language.text("bookmark-remove")).clicked() {
                        removal = Some(Note::NoBookmark(*at));
                    }
                });
                if row.clicked() || edit {
                    self.jump(*at);
                }
                if edit {
                    self.begin_bookmark();
                }
            }
        });
        ui.separator();
        removal
    }

    /// Returns the bookmark once it is written.
    pub(super) fn bookmark_ui(&mut self, ctx: &Context, language: Language) -> Option<Note> {
        let (at, text) = self.draft.as_mut()?;
        let modal = Modal::new(Id::unique("bookmark")).frame(style::dialog(ctx)).backdrop_color(Color32::TRANSPARENT);
        let modal = modal.show(ctx, |ui| {
            ui.set_width(480.0);
            let label = ui.label(language.text_with("bookmark-note", &[("time", &at.to_string())]));
            let field = ui
                .add(TextEdit::singleline(text).char_limit(MAX_NOTE).desired_width(f32::INFINITY))
                .labelled_by(label.id);
            let entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
            if !entered && ui.memory(|memory| memory.focused().is_none()) {
                field.request_focus();
            }
            ui.horizontal(|ui| {
                let keep = ui.button(language.text("bookmark-keep")).clicked() || entered;
                let remove =
                    self.recording.bookmarks.contains_key(at) && ui.button(language.text("bookmark-remove")).clicked();
                if ui.button(language.text("replay-cancel")).clicked() {
                    ui.close();
                }
                keep.then(|| Note::Bookmark(*at, text.trim().to_owned())).or(remove.then_some(Note::NoBookmark(*at)))
            })
            .inner
        });
        if modal.inner.is_some() || modal.should_close() {
            self.draft = None;
            ctx.request_repaint();
        }
        modal.inner
    }
}
