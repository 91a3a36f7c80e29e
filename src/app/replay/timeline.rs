//! The strip of the whole shift, with its marks and the playhead.

use egui::{Align2, Color32, FontId, Panel, Rect, Sense, Shape, Stroke, Ui, WidgetInfo, pos2, vec2};

use super::axis::GUTTER;
use super::player::Player;
use crate::app::style::{self, AMBER, QUIET, TEXT, TROUBLE};
use crate::base::{Language, Time};
use crate::shift::{Entry, Topic};

const HEIGHT: f32 = 64.0;
/// The height of the clock's scale, which the bookmarks share.
const SCALE: f32 = 17.0;
/// How near the pointer must be to a mark.
const REACH: f32 = 5.0;
const LANES: [(&str, &[Topic]); 3] = [
    ("lane-trains", &[Topic::Train]),
    ("lane-refusals", &[Topic::Refusal]),
    ("lane-faults", &[Topic::Fault, Topic::EmergencyKey]),
];

pub fn colour_of(topic: Topic) -> Color32 {
    match topic {
        Topic::Operation => TEXT,
        Topic::Signal => QUIET,
        Topic::Train => Color32::from_rgb(140, 200, 235),
        Topic::Refusal => TROUBLE,
        Topic::Fault => Color32::from_rgb(255, 110, 90),
        Topic::EmergencyKey => Color32::from_rgb(245, 225, 90),
    }
}

impl Player {
    pub(super) fn timeline_ui(&mut self, ui: &mut Ui, language: Language) {
        Panel::bottom("timeline").frame(style::bar()).exact_size(HEIGHT).show_separator_line(false).show(ui, |ui| {
            let (whole, response) = ui.allocate_exact_size(ui.available_size(), Sense::CLICK | Sense::DRAG);
            let time = self.head.time();
            response.widget_info(|| WidgetInfo::slider(true, time.millis() as f64 / 1000.0, language.text("timeline")));
            let rect = whole.with_min_x(whole.left() + GUTTER);
            self.axis.steer(&mut self.head, rect, &response);
            self.paint_timeline(ui, whole, rect, language);
            let Some(pointer) = response.hover_pos().filter(|pointer| rect.contains(*pointer)) else { return };
            let mark = self.mark_at(rect, pointer, language);
            if let Some((at, _)) = mark.as_ref().filter(|_| response.clicked()) {
                self.jump(*at);
            }
            let words = mark.map(|(at, text)| format!("{at}  {text}"));
            response.on_hover_text_at_pointer(words.unwrap_or_else(|| self.axis.time(rect, pointer.x).to_string()));
        });
    }

    fn in_sight(&self) -> &[Entry] {
        self.events.between(self.axis.from, self.axis.to())
    }

    fn paint_timeline(&self, ui: &Ui, whole: Rect, rect: Rect, language: Language) {
        let (painter, axis, font) = (ui.painter(), self.axis, FontId::proportional(12.0));
        painter.rect_filled(rect.with_min_y(rect.top() + SCALE), 2.0, style::SURROUND);
        for (x, label) in axis.ticks(rect) {
            painter.vline(x, rect.top() + 4.0..=rect.bottom(), Stroke::new(1.0, Color32::from_white_alpha(14)));
            if x + 44.0 < rect.right() {
                painter.text(pos2(x + 4.0, rect.top() + 1.0), Align2::LEFT_TOP, label, font.clone(), QUIET);
            }
        }
        for (index, (id, topics)) in LANES.into_iter().enumerate() {
            let lane = lane(rect, index);
            painter.text(
                pos2(whole.left(), lane.center().y),
                Align2::LEFT_CENTER,
                language.text(id),
                font.clone(),
                QUIET,
            );
            for topic in topics {
                let mut places: Vec<f32> = (self.in_sight().iter().filter(|entry| entry.topic == *topic))
                    .map(|entry| axis.x(rect, entry.at).round())
                    .collect();
                places.dedup();
                // An emergency key is a dot, so that colour alone does not tell it from a fault.
                painter.extend(places.into_iter().map(|x| match topic {
                    Topic::EmergencyKey => Shape::circle_filled(pos2(x, lane.center().y), 3.5, colour_of(*topic)),
                    Topic::Train => {
                        Shape::vline(x, lane.y_range().shrink(2.0), (1.0, colour_of(*topic).gamma_multiply(0.7)))
                    }
                    _ => Shape::vline(x, lane.y_range().shrink(1.0), (2.0, colour_of(*topic))),
                }));
            }
        }
        for (at, _) in self.flags(language) {
            let tip = pos2(axis.x(rect, at), rect.top() + SCALE + 1.0);
            let corners = vec![tip, tip + vec2(-6.0, -10.0), tip + vec2(6.0, -10.0)];
            let is_bookmark = self.recording.bookmarks.contains_key(&at);
            painter.add(Shape::convex_polygon(corners, if is_bookmark { AMBER } else { TEXT }, (1.0, style::SURROUND)));
        }
        axis.paint_playhead(painter, rect, self.head.time());
    }

    /// The bookmarks in sight, and where the shift was taken over.
    fn flags(&self, language: Language) -> impl Iterator<Item = (Time, String)> {
        let taken = self.recording.taken_over.iter();
        let taken = taken.map(move |(at, file)| (*at, language.text_with("taken-over-from", &[("file", file)])));
        let flags = self.recording.bookmarks.iter().map(|(at, note)| (*at, note.clone())).chain(taken);
        flags.filter(|(at, _)| (self.axis.from..=self.axis.to()).contains(at))
    }

    fn mark_at(&self, rect: Rect, pointer: egui::Pos2, language: Language) -> Option<(Time, String)> {
        let away = |at: Time| (self.axis.x(rect, at) - pointer.x).abs();
        let marks: Vec<(Time, String)> = match (0..LANES.len()).find(|index| lane(rect, *index).contains(pointer)) {
            None => self.flags(language).filter(|(at, _)| away(*at) <= REACH).collect(),
            Some(index) => (self.in_sight().iter())
                .filter(|entry| LANES[index].1.contains(&entry.topic) && away(entry.at) <= REACH)
                .map(|entry| (entry.at, entry.text.clone()))
                .collect(),
        };
        marks.into_iter().min_by(|a, b| away(a.0).total_cmp(&away(b.0)))
    }
}

fn lane(rect: Rect, index: usize) -> Rect {
    let height = (rect.height() - SCALE) / LANES.len() as f32;
    Rect::from_min_size(pos2(rect.left(), rect.top() + SCALE + height * index as f32), vec2(rect.width(), height))
}
