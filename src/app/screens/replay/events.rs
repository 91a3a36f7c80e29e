//! The recording's events in words, and the list that shows those which pass its filter.

use std::time::Duration;

use egui::{Align, Button, Id, Margin, RichText, ScrollArea, Sense, TextEdit, Ui};

use super::LINGERS;
use super::row::TimedRow;
use super::wording::DeskWording;
use crate::app::arrangement::{DockCommand, Pane};
use crate::app::command::{PlayerCommand, TimeDirection};
use crate::app::env::Env;
use crate::base::{Language, Time};
use crate::layout::{ElementKind, Layout};
use crate::shift::{self, ChronicleEntry, Recording, Topic};
use crate::training::FindingLine;
use crate::views::charts::topic_colour;
use crate::views::style::QUIET;
use crate::views::words::{bare_name, message_id};

const MAX_QUERY_CHARS: usize = 60;
/// Events that lie closer together than this count as having come together.
const TOGETHER: Duration = Duration::from_secs(1);

#[derive(Default)]
pub struct EventList {
    is_in_view: bool,
    /// A train or an element has been looked for, so the list's pane is to come forward.
    is_asked_for: bool,
    /// In the order of their times.
    entries: Vec<ChronicleEntry>,
    /// The language that the entries are in.
    language: Option<Language>,
    /// The name of a train or an element.
    query: String,
    /// The name in the layout file of the element that was clicked. The field then has its name on the desk.
    clicked_name: Option<String>,
    hidden_topics: Vec<Topic>,
    /// The indices of the entries that pass the filter.
    listed: Vec<usize>,
    /// How many of the listed entries were past when the list last scrolled to the playhead.
    followed: Option<usize>,
}

impl EventList {
    /// Puts the events into words, unless that has been done in this language.
    pub fn refresh(&mut self, recording: &Recording, language: Language) {
        if self.language != Some(language) {
            self.language = Some(language);
            self.entries = recording.chronicle(language, &DeskWording { language, layout: recording.layout() });
            self.apply_filter();
        }
    }

    /// Puts findings among the events, in place of any earlier ones.
    pub fn set_findings(&mut self, findings: &[FindingLine]) {
        self.entries.retain(|entry| entry.topic != Topic::Finding);
        let entry_of = |line: &FindingLine| ChronicleEntry::finding(line.time, format!("{}. {}", line.name, line.text));
        self.entries.extend(findings.iter().map(entry_of));
        self.entries.sort_by_key(|entry| entry.at);
        self.apply_filter();
    }

    /// Keeps up with the docks, whether or not the list is drawn.
    pub fn follow_docks(&mut self, env: Env<'_>) {
        self.is_in_view = env.docks.is_in_view(Pane::Events);
        if std::mem::take(&mut self.is_asked_for) {
            env.send(DockCommand::Show(Pane::Events));
        }
    }

    fn apply_filter(&mut self) {
        self.listed = shift::search(&self.entries, self.clicked_name.as_ref().unwrap_or(&self.query));
        self.listed.retain(|index| !self.hidden_topics.contains(&self.entries[*index].topic));
        self.followed = None;
    }

    pub fn entries(&self) -> &[ChronicleEntry] {
        &self.entries
    }

    pub fn look_for(&mut self, name: String, layout: &Layout) {
        let renamed = layout.find_among(&[ElementKind::Key, ElementKind::Line, ElementKind::Section], &name).ok();
        let name_on_desk = renamed.map(|element| bare_name(self.language.unwrap_or_default(), layout, element));
        self.query = name_on_desk.unwrap_or_else(|| name.clone());
        self.clicked_name = Some(name);
        self.is_asked_for = true;
        self.apply_filter();
    }

    /// What has just happened at `time`. Trouble goes before whatever came together with it.
    pub fn latest(&self, time: Time) -> Option<&ChronicleEntry> {
        let past = &self.entries[..self.entries.partition_point(|entry| entry.at <= time)];
        let recent = past.iter().rev().take_while(|entry| entry.at >= time - LINGERS);
        let last = recent.clone().next()?;
        let mut together = recent.take_while(|entry| last.at - entry.at < TOGETHER);
        let trouble = together
            .find(|entry| matches!(entry.topic, Topic::Refusal | Topic::Fault | Topic::EmergencyKey | Topic::Finding));
        trouble.or(Some(last))
    }

    /// The time of the nearest listed event from `time` in that direction. A list that is not in view filters nothing.
    pub fn nearest(&self, time: Time, direction: TimeDirection) -> Option<Time> {
        let is_listed = |index: &usize| !self.is_in_view || self.listed.binary_search(index).is_ok();
        let mut times = (0..self.entries.len()).filter(is_listed).map(|index| self.entries[index].at);
        match direction {
            TimeDirection::Forward => times.find(|at| *at > time),
            TimeDirection::Backward => times.rfind(|at| *at < time),
        }
    }

    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, now: Time) {
        ui.with_layout(egui::Layout::right_to_left(Align::TOP), |ui| self.query_ui(ui, env));
        ui.horizontal_wrapped(|ui| self.topics_ui(ui, env));
        if self.listed.is_empty() {
            ui.weak(env.text("events-none"));
        }
        self.rows_ui(ui, env, now);
    }

    fn query_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        if !self.query.is_empty() {
            env.button(ui, "events-all", PlayerCommand::LookFor(String::new()));
        }
        let name = env.text("events-filter");
        let field = TextEdit::singleline(&mut self.query).id(Id::unique("event filter")).hint_text(&name);
        let field =
            ui.add(field.char_limit(MAX_QUERY_CHARS).margin(Margin::symmetric(8, 4)).desired_width(f32::INFINITY));
        env.ctx.accesskit_node_builder(field.id, |node| node.set_label(name));
        if field.changed() {
            self.clicked_name = None;
            self.apply_filter();
        }
    }

    /// A button for each topic, which is struck through while the topic is hidden.
    fn topics_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        ui.spacing_mut().item_spacing.x = 3.0;
        ui.spacing_mut().button_padding.x = 6.0;
        for topic in Topic::ALL {
            let is_shown = !self.hidden_topics.contains(&topic);
            let name = RichText::new(env.text(&message_id("topic", topic))).small();
            let name = if is_shown { name.color(topic_colour(topic)) } else { name.color(QUIET).strikethrough() };
            if ui.add(Button::new(name).frame_when_inactive(is_shown)).clicked() {
                self.toggle_topic(topic);
            }
        }
    }

    fn toggle_topic(&mut self, topic: Topic) {
        if self.hidden_topics.contains(&topic) {
            self.hidden_topics.retain(|hidden| *hidden != topic);
        } else {
            self.hidden_topics.push(topic);
        }
        self.apply_filter();
    }

    /// The list scrolls along with the playhead, except under the pointer.
    fn rows_ui(&mut self, ui: &mut Ui, env: Env<'_>, now: Time) {
        let rows_past = self.listed.partition_point(|index| self.entries[*index].at <= now);
        let current_time = self.listed[..rows_past].last().map(|index| self.entries[*index].at);

        let row_height = TimedRow::height(ui);
        let mut area = ScrollArea::vertical().id_salt("events").auto_shrink(false);
        if self.followed != Some(rows_past) && !ui.rect_contains_pointer(ui.available_rect_before_wrap()) {
            let centred = rows_past as f32 * row_height - ui.available_height() / 2.0;
            area = area.vertical_scroll_offset(centred.max(0.0));
        }
        self.followed = Some(rows_past);

        ui.spacing_mut().item_spacing.y = 0.0;
        area.show_rows(ui, row_height, self.listed.len(), |ui, rows| {
            for index in &self.listed[rows] {
                let ChronicleEntry { at, topic, ref text, .. } = self.entries[*index];
                let brightness = if at <= now { 1.0 } else { 0.7 };
                let colour = topic_colour(topic).gamma_multiply(brightness);
                let row = TimedRow { at, text, colour, is_current: Some(at) == current_time };
                // Tab passes the rows by, since there may be thousands. The arrow keys step through them.
                if row.ui(ui, Sense::CLICK).clicked() {
                    env.send(PlayerCommand::StopAt(at));
                }
            }
        });
    }
}
