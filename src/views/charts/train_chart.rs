//! The two charts of trains as one widget, with what the pointer does on either.

use egui::{Rect, Sense, Ui, vec2};

use super::axis::{GUTTER, TimeAxis};
use super::platforms::{PlatformChart, tracks_called_at};
use super::plot::{KEY_HEIGHT, Plot};
use super::time_distance;
use crate::base::{Language, Time};
use crate::layout::{SectionId, Station};
use crate::railway::field::TrainId;
use crate::shift::TimeDistanceGraph;
use crate::simulation::TrainRun;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TrainChart {
    TimeDistance,
    Platforms,
}

/// What the user did on a chart in one frame.
#[derive(Default)]
pub struct ChartGestures {
    /// The time that is being clicked or dragged to.
    pub sought: Option<Time>,
    pub double_clicked: Option<TrainId>,
}

/// The trains of a shift, as planned and as they ran.
pub struct TrafficCharts {
    station: Station,
    graph: TimeDistanceGraph,
    runs: Vec<TrainRun>,
    /// The rows of the platform chart.
    tracks: Vec<SectionId>,
    /// The latest time that anything is known of.
    end: Time,
}

impl TrafficCharts {
    pub fn new(station: Station, graph: TimeDistanceGraph, runs: Vec<TrainRun>, end: Time) -> Self {
        let tracks = tracks_called_at(station.layout(), &runs);
        Self { station, graph, runs, tracks, end }
    }

    /// Fills `ui` with one of the charts.
    pub fn show(
        &self,
        ui: &mut Ui,
        chart: TrainChart,
        axis: &mut TimeAxis,
        now: Time,
        language: Language,
    ) -> ChartGestures {
        let (whole, response) = ui.allocate_exact_size(ui.available_size(), Sense::CLICK | Sense::DRAG);
        let rect = Rect::from_min_max(whole.min + vec2(GUTTER, KEY_HEIGHT), whole.max);
        let mut gestures = ChartGestures { sought: axis.steer(rect, &response), double_clicked: None };

        let layout = self.station.layout();
        let mut plot = Plot::begin(ui.painter(), rect, *axis, response.hover_pos());
        let pointed_at = match chart {
            TrainChart::TimeDistance => time_distance::draw(&mut plot, layout, &self.graph, language),
            TrainChart::Platforms => {
                let platforms = PlatformChart { tracks: &self.tracks, runs: &self.runs, end: self.end };
                platforms.draw(&mut plot, layout, language)
            }
        };
        axis.paint_now(ui.painter(), rect, now);

        if let Some(train) = pointed_at {
            let response = response.on_hover_text_at_pointer(self.describe(&train, axis.from(), language));
            if response.double_clicked() {
                gestures.double_clicked = Some(train);
            }
        }
        gestures
    }

    /// A train's name and delay. A long timetable uses a name again, so the run that is due nearest to `near` is meant.
    fn describe(&self, train: &TrainId, near: Time, language: Language) -> String {
        let runs = self.runs.iter().filter(|run| run.service.id == *train);
        let nearest = runs.min_by_key(|run| run.service.first_booked_time().millis().abs_diff(near.millis()));
        match nearest.and_then(TrainRun::delay) {
            Some(delay) => {
                let delay = format!("{}:{:02}", delay.as_secs() / 60, delay.as_secs() % 60);
                language.text_with("chart-train-late", &[("train", train), ("delay", &delay)])
            }
            None => language.text_with("chart-train", &[("train", train)]),
        }
    }
}
