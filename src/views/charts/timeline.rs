//! A strip of the shift's time: a scale with flags, and below it lanes with a mark for each event.

use egui::{Align2, Color32, FontId, Painter, Pos2, Rect, Sense, Shape, Stroke, Ui, WidgetInfo, pos2, vec2};

use super::axis::{GUTTER, TimeAxis};
use crate::base::{Language, Time};
use crate::shift::{ChronicleEntry, Topic};
use crate::views::style::{AMBER, QUIET, SURROUND, TEXT, TROUBLE};

/// The height of the scale, in points.
const SCALE_HEIGHT: f32 = 17.0;
/// How near the pointer must be to a mark, in points.
const REACH: f32 = 5.0;
/// The room that a tick's label needs, in points.
const LABEL_WIDTH: f32 = 44.0;
const FONT: FontId = FontId::proportional(12.0);

struct Lane {
    /// The id of the message that names it.
    title: &'static str,
    topics: &'static [Topic],
}

const LANES: [Lane; 4] = [
    Lane { title: "lane-trains", topics: &[Topic::Train] },
    Lane { title: "lane-refusals", topics: &[Topic::Refusal] },
    Lane { title: "lane-faults", topics: &[Topic::Fault, Topic::EmergencyKey] },
    Lane { title: "lane-findings", topics: &[Topic::Finding] },
];

/// The colour of a topic, in the charts and in the list of events.
pub fn topic_colour(topic: Topic) -> Color32 {
    match topic {
        Topic::Operation => TEXT,
        Topic::Signal => QUIET,
        Topic::Train => Color32::from_rgb(140, 200, 235),
        Topic::Refusal => TROUBLE,
        Topic::Fault => Color32::from_rgb(255, 110, 90),
        Topic::EmergencyKey => Color32::from_rgb(245, 225, 90),
        Topic::Finding => AMBER,
    }
}

/// A pointer on the scale, with a text.
pub struct TimelineFlag {
    pub at: Time,
    pub text: String,
    pub is_bookmark: bool,
}

pub enum TimelineGesture {
    /// A click or a drag, anywhere.
    Seek(Time),
    /// A click on the mark or flag at this time.
    Pick(Time),
}

/// A mark or a flag that the pointer may be on.
struct NearbyMark<'a> {
    at: Time,
    text: &'a str,
}

pub struct Timeline<'a> {
    /// In the order of their times.
    pub entries: &'a [ChronicleEntry],
    pub flags: &'a [TimelineFlag],
    pub now: Time,
    pub language: Language,
}

impl Timeline<'_> {
    /// Fills `ui` with the timeline.
    pub fn show(&self, ui: &mut Ui, axis: &mut TimeAxis) -> Option<TimelineGesture> {
        let (whole, response) = ui.allocate_exact_size(ui.available_size(), Sense::CLICK | Sense::DRAG);
        let seconds = self.now.millis() as f64 / 1000.0;
        response.widget_info(|| WidgetInfo::slider(true, seconds, self.language.text("timeline")));
        let rect = whole.with_min_x(whole.left() + GUTTER);
        let mut gesture = axis.steer(rect, &response).map(TimelineGesture::Seek);

        let painter = ui.painter();
        paint_scale(painter, rect, *axis);
        self.paint_lanes(painter, rect, *axis);
        self.paint_flags(painter, rect, *axis);
        axis.paint_now(painter, rect, self.now);

        if let Some(pointer) = response.hover_pos()
            && rect.contains(pointer)
        {
            let mut words = axis.time_at(rect, pointer.x).to_string();
            if let Some(mark) = self.mark_at(rect, *axis, pointer) {
                words = format!("{}  {}", mark.at, mark.text);
                if response.clicked() {
                    gesture = Some(TimelineGesture::Pick(mark.at));
                }
            }
            response.on_hover_text_at_pointer(words);
        }
        gesture
    }

    fn entries_in_sight(&self, axis: TimeAxis) -> &[ChronicleEntry] {
        let first = self.entries.partition_point(|entry| entry.at < axis.from());
        let end = self.entries.partition_point(|entry| entry.at <= axis.to());
        &self.entries[first..end]
    }

    fn flags_in_sight(&self, axis: TimeAxis) -> impl Iterator<Item = &TimelineFlag> {
        self.flags.iter().filter(move |flag| axis.shows(flag.at))
    }

    fn paint_lanes(&self, painter: &Painter, rect: Rect, axis: TimeAxis) {
        for (index, lane) in LANES.iter().enumerate() {
            let area = lane_area(rect, index);
            let title_at = pos2(rect.left() - GUTTER, area.center().y);
            painter.text(title_at, Align2::LEFT_CENTER, self.language.text(lane.title), FONT, QUIET);

            for topic in lane.topics {
                let entries = self.entries_in_sight(axis).iter().filter(|entry| entry.topic == *topic);
                let mut places: Vec<f32> = entries.map(|entry| axis.x(rect, entry.at).round()).collect();
                places.dedup();
                painter.extend(places.into_iter().map(|x| mark_shape(*topic, x, area)));
            }
        }
    }

    fn paint_flags(&self, painter: &Painter, rect: Rect, axis: TimeAxis) {
        for flag in self.flags_in_sight(axis) {
            let tip = pos2(axis.x(rect, flag.at), rect.top() + SCALE_HEIGHT + 1.0);
            let corners = vec![tip, tip + vec2(-6.0, -10.0), tip + vec2(6.0, -10.0)];
            let colour = if flag.is_bookmark { AMBER } else { TEXT };
            painter.add(Shape::convex_polygon(corners, colour, (1.0, SURROUND)));
        }
    }

    /// The nearest mark within reach in the lane that the pointer is in, or the nearest flag on the scale.
    fn mark_at(&self, rect: Rect, axis: TimeAxis, pointer: Pos2) -> Option<NearbyMark<'_>> {
        let lane = (0..LANES.len()).find(|index| lane_area(rect, *index).contains(pointer));
        let marks: Vec<NearbyMark<'_>> = match lane {
            Some(index) => {
                let in_sight = self.entries_in_sight(axis).iter();
                let in_lane = in_sight.filter(|entry| LANES[index].topics.contains(&entry.topic));
                in_lane.map(|entry| NearbyMark { at: entry.at, text: &entry.text }).collect()
            }
            None => self.flags_in_sight(axis).map(|flag| NearbyMark { at: flag.at, text: &flag.text }).collect(),
        };
        let distance = |mark: &NearbyMark<'_>| (axis.x(rect, mark.at) - pointer.x).abs();
        let within_reach = marks.into_iter().filter(|mark| distance(mark) <= REACH);
        within_reach.min_by(|first, second| distance(first).total_cmp(&distance(second)))
    }
}

fn paint_scale(painter: &Painter, rect: Rect, axis: TimeAxis) {
    painter.rect_filled(rect.with_min_y(rect.top() + SCALE_HEIGHT), 2.0, SURROUND);
    for tick in axis.ticks(rect) {
        painter.vline(tick.x, rect.top() + 4.0..=rect.bottom(), Stroke::new(1.0, Color32::from_white_alpha(14)));
        if tick.x + LABEL_WIDTH < rect.right() {
            painter.text(pos2(tick.x + 4.0, rect.top() + 1.0), Align2::LEFT_TOP, tick.label, FONT, QUIET);
        }
    }
}

fn lane_area(rect: Rect, index: usize) -> Rect {
    let height = (rect.height() - SCALE_HEIGHT) / LANES.len() as f32;
    let top = rect.top() + SCALE_HEIGHT + height * index as f32;
    Rect::from_min_size(pos2(rect.left(), top), vec2(rect.width(), height))
}

fn mark_shape(topic: Topic, x: f32, lane: Rect) -> Shape {
    let colour = topic_colour(topic);
    match topic {
        // A dot, so that more than its colour tells it from a fault.
        Topic::EmergencyKey => Shape::circle_filled(pos2(x, lane.center().y), 3.5, colour),
        Topic::Finding => {
            let corners = [vec2(0.0, -5.0), vec2(5.0, 0.0), vec2(0.0, 5.0), vec2(-5.0, 0.0)];
            Shape::convex_polygon(corners.map(|corner| pos2(x, lane.center().y) + corner).into(), colour, Stroke::NONE)
        }
        Topic::Train => Shape::vline(x, lane.y_range().shrink(2.0), (1.0, colour.gamma_multiply(0.7))),
        _ => Shape::vline(x, lane.y_range().shrink(1.0), (2.0, colour)),
    }
}
