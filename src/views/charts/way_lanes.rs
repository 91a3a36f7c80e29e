//! The trainee's way through a lesson and the model's, as two lanes on one scale of time.

use std::time::Duration;

use egui::{Align2, Color32, FontId, Painter, Pos2, Rect, Role, Sense, Shape, Stroke, Ui, WidgetInfo, pos2, vec2};

use super::axis::TimeAxis;
use crate::base::{Language, Time};
use crate::training::{StepKind, WayStep, Worker};
use crate::views::style::{AMBER, GOOD, QUIET, SURROUND, TEXT, TROUBLE, size};

/// Lengths in points.
const TITLE_WIDTH: f32 = 112.0;
const SCALE_HEIGHT: f32 = 18.0;
const LANE_HEIGHT: f32 = 24.0;
const LABEL_WIDTH: f32 = 56.0;
const MARK_RADIUS: f32 = 5.0;
/// The time that is shown before the first step and after the last.
const MARGIN: Duration = Duration::from_secs(10);
const FONT: FontId = FontId::proportional(size::SMALL);
/// From the top down, each with the id of its title.
const LANES: [(Worker, &str); 2] = [(Worker::Trainee, "ways-trainee"), (Worker::Model, "ways-model")];

pub fn step_colour(kind: StepKind) -> Color32 {
    match kind {
        StepKind::Operation => TEXT,
        StepKind::Needless => AMBER,
        StepKind::Goal => GOOD,
        StepKind::Finding => TROUBLE,
    }
}

pub struct WayLanes<'a> {
    /// In the order of their times.
    pub steps: &'a [WayStep],
    pub language: Language,
}

impl WayLanes<'_> {
    /// Returns the time of the step that is clicked.
    pub fn show(&self, ui: &mut Ui) -> Option<Time> {
        let axis = TimeAxis::new(self.steps.first()?.time - MARGIN, self.steps.last()?.time + MARGIN);
        let size = vec2(ui.available_width(), SCALE_HEIGHT + LANES.len() as f32 * LANE_HEIGHT);
        let (whole, response) = ui.allocate_exact_size(size, Sense::CLICK);
        response.widget_info(|| WidgetInfo::labeled(Role::Image, true, self.language.text("ways-lanes")));
        let rect = whole.with_min_x(whole.left() + TITLE_WIDTH);
        self.paint(ui.painter(), rect, axis);

        let pointer = response.hover_pos()?;
        let distance = |step: &&WayStep| place_of(step, rect, axis).distance(pointer);
        let within_reach = self.steps.iter().filter(|step| distance(step) <= LANE_HEIGHT / 2.0);
        let step = within_reach.min_by(|first, second| distance(first).total_cmp(&distance(second)))?;
        let response = response.on_hover_text_at_pointer(format!("{}  {}", step.time, step.text));
        response.clicked().then_some(step.time)
    }

    fn paint(&self, painter: &Painter, rect: Rect, axis: TimeAxis) {
        painter.rect_filled(rect.with_min_y(rect.top() + SCALE_HEIGHT), 4.0, SURROUND);
        for tick in axis.ticks(rect) {
            painter.vline(tick.x, rect.top() + 4.0..=rect.bottom(), Stroke::new(1.0, Color32::from_white_alpha(14)));
            if tick.x + LABEL_WIDTH < rect.right() {
                painter.text(pos2(tick.x + 4.0, rect.top()), Align2::LEFT_TOP, tick.label, FONT, QUIET);
            }
        }
        for (worker, title) in LANES {
            let place = pos2(rect.left() - TITLE_WIDTH, middle_of(worker, rect));
            painter.text(place, Align2::LEFT_CENTER, self.language.text(title), FONT, QUIET);
        }
        painter.extend(self.steps.iter().map(|step| mark(step.kind, place_of(step, rect, axis))));
    }
}

fn middle_of(worker: Worker, rect: Rect) -> f32 {
    let lanes_above = LANES.iter().take_while(|(other, _)| *other != worker).count();
    rect.top() + SCALE_HEIGHT + (lanes_above as f32 + 0.5) * LANE_HEIGHT
}

fn place_of(step: &WayStep, rect: Rect, axis: TimeAxis) -> Pos2 {
    pos2(axis.x(rect, step.time), middle_of(step.by, rect))
}

/// Each kind has a shape of its own, so that more than colour tells them apart.
fn mark(kind: StepKind, at: Pos2) -> Shape {
    let colour = step_colour(kind);
    match kind {
        StepKind::Operation => Shape::vline(at.x, at.y - 1.6 * MARK_RADIUS..=at.y + 1.6 * MARK_RADIUS, (2.0, colour)),
        StepKind::Needless => Shape::circle_stroke(at, MARK_RADIUS - 1.0, (2.0, colour)),
        StepKind::Goal => Shape::circle_filled(at, MARK_RADIUS, colour),
        StepKind::Finding => {
            let corners = [vec2(0.0, -1.2), vec2(1.2, 1.0), vec2(-1.2, 1.0)];
            Shape::convex_polygon(corners.map(|corner| at + MARK_RADIUS * corner).into(), colour, Stroke::NONE)
        }
    }
}
