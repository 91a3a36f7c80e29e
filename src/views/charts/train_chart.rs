//! The two charts of trains as one widget, with what the pointer does on either.

use std::collections::BTreeMap;

use egui::{Key, Rect, Response, Role, Sense, Stroke, StrokeKind, Ui, WidgetInfo, vec2};

use super::axis::{AxisZoom, GUTTER, TimeAxis};
use super::marks::ChartMarks;
use super::platforms::PlatformChart;
use super::plot::{ChartScope, KEY_HEIGHT, Plot, TIMES_HEIGHT};
use super::time_distance;
use crate::base::{Language, Time};
use crate::railway::field::TrainId;
use crate::shift::TrafficLog;
use crate::simulation::signaller::Intention;
use crate::views::style::TEXT;

/// How much one press of `+` magnifies.
const KEY_ZOOM: f32 = 1.5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TrainChart {
    TimeDistance,
    Platforms,
}

impl TrainChart {
    /// The id of the message that names the chart.
    pub fn title_id(self) -> &'static str {
        match self {
            Self::TimeDistance => "chart-graph",
            Self::Platforms => "chart-platforms",
        }
    }
}

/// What the user did on a chart in one frame.
#[derive(Default)]
pub struct ChartGestures {
    /// The time that is being clicked or dragged to.
    pub sought: Option<Time>,
    pub zoom: Option<AxisZoom>,
    pub pointed_at: Option<TrainId>,
    pub is_double_click: bool,
    /// Whether there was a click that was no drag.
    pub is_click: bool,
    /// The time under the pointer.
    pub hovered: Option<Time>,
    /// How far the chart is being dragged to the right, as a share of its width.
    pub dragged: f32,
}

/// The trains of a shift, as planned and as they ran.
pub struct TrafficChart<'a> {
    pub kind: TrainChart,
    pub traffic: &'a TrafficLog,
    /// These place the trains that are booked for no track, and have not come yet.
    pub intentions: &'a BTreeMap<TrainId, Intention>,
    pub scope: ChartScope,
    pub axis: TimeAxis,
    /// The time on the desk.
    pub now: Time,
}

impl TrafficChart<'_> {
    /// Fills `ui` with the chart.
    pub fn show(&self, ui: &mut Ui, language: Language) -> ChartGestures {
        self.show_marked(ui, language, &ChartMarks::default())
    }

    pub fn show_marked(&self, ui: &mut Ui, language: Language, marks: &ChartMarks) -> ChartGestures {
        let (whole, response) = ui.allocate_exact_size(ui.available_size(), Sense::click_and_drag());
        response.widget_info(|| WidgetInfo::labeled(Role::Image, true, language.text(self.kind.title_id())));
        let rect = Rect::from_min_max(whole.min + vec2(GUTTER, KEY_HEIGHT), whole.max - vec2(0.0, TIMES_HEIGHT));
        if !rect.is_positive() {
            return ChartGestures::default();
        }

        let painter = ui.painter_at(whole);
        let mut plot = Plot::begin(&painter, rect, self.axis, response.hover_pos());
        self.axis.paint_now(&painter, rect, self.now);
        let pointed_at = match self.kind {
            TrainChart::TimeDistance => time_distance::draw(&mut plot, self.traffic, self.scope, marks, language),
            TrainChart::Platforms => PlatformChart::new(self.traffic, self.axis, self.intentions, self.scope, marks)
                .draw(&mut plot, language),
        };
        if response.has_focus() {
            painter.rect_stroke(rect, 2.0, Stroke::new(1.0, TEXT), StrokeKind::Inside);
        }

        let gestures = ChartGestures {
            sought: self.axis.sought(rect, &response),
            zoom: self.axis.wheel_zoom(rect, &response).or_else(|| self.key_zoom(&response)),
            pointed_at,
            is_double_click: response.double_clicked(),
            is_click: response.clicked(),
            hovered: response.hover_pos().map(|pointer| self.axis.time_at(rect, pointer.x)),
            dragged: response.drag_delta().x / rect.width(),
        };
        if let Some(train) = &gestures.pointed_at {
            let remark = marks.remark.as_ref().filter(|(about, _)| about == train).map_or("", |(_, text)| text);
            response.on_hover_text_at_pointer(format!("{}\n{remark}", self.describe(train, language)).trim_end());
        }
        gestures
    }

    fn key_zoom(&self, response: &Response) -> Option<AxisZoom> {
        let is_pressed = |key| response.has_focus() && response.ctx.input(|input| input.key_pressed(key));
        if is_pressed(Key::Plus) {
            Some(AxisZoom { factor: KEY_ZOOM, fixed: self.now })
        } else if is_pressed(Key::Minus) {
            Some(AxisZoom { factor: 1.0 / KEY_ZOOM, fixed: self.now })
        } else {
            None
        }
    }

    /// A train's name and delay. A long timetable uses a name again, so the run that is due nearest is meant.
    fn describe(&self, train: &TrainId, language: Language) -> String {
        let near = self.axis.from();
        let runs = self.traffic.runs().iter().filter(|run| run.service.id == *train);
        let nearest = runs.min_by_key(|run| run.due().millis().abs_diff(near.millis()));
        let delay = match self.scope {
            ChartScope::Until(known_until) => nearest.and_then(|run| run.delay_by(known_until)),
            ChartScope::Timetable => None,
        };
        match delay {
            Some(delay) => {
                let delay = format!("{}:{:02}", delay.as_secs() / 60, delay.as_secs() % 60);
                language.text_with("chart-train-late", &[("train", train), ("delay", &delay)])
            }
            None => language.text_with("chart-train", &[("train", train)]),
        }
    }
}
