//! Small pictures that stand among the text of bars and sheets.

use egui::{
    Align2, Button, FontId, Painter, Pos2, Rect, Response, Role, Sense, Shape, Stroke, Ui, Vec2, WidgetInfo, pos2, vec2,
};

use super::style::{AMBER, GOOD, QUIET, TEXT, TROUBLE};
use crate::base::Time;
use crate::training::GoalState;

/// In points.
pub const CLOCK_WIDTH: f32 = 92.0;

/// The clock. Each digit has a place of its own, since the typeface's figures differ in width.
pub fn clock_digits(ui: &mut Ui, time: Time) {
    let digits = time.to_string();
    let (rect, response) = ui.allocate_exact_size(vec2(CLOCK_WIDTH, 28.0), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Label, true, &digits));

    let mut left = rect.left() + 4.0;
    for digit in digits.chars() {
        let width = if digit == ':' { 7.0 } else { 12.0 };
        let centre = pos2(left + width / 2.0, rect.center().y - 1.0);
        ui.painter().text(centre, Align2::CENTER_CENTER, digit, FontId::proportional(24.0), AMBER);
        left += width;
    }
}

/// The mark before a goal or a lesson.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CheckMark {
    Tick,
    Ring,
    Cross,
}

impl From<GoalState> for CheckMark {
    fn from(state: GoalState) -> Self {
        match state {
            GoalState::Met(_) => Self::Tick,
            GoalState::Open => Self::Ring,
            GoalState::Missed => Self::Cross,
        }
    }
}

impl CheckMark {
    pub fn ui(self, ui: &mut Ui, sense: Sense) -> Response {
        let (rect, response) = ui.allocate_exact_size(Vec2::splat(18.0), sense);
        self.paint(ui.painter(), rect.center());
        response
    }

    pub fn paint(self, painter: &Painter, centre: Pos2) {
        let at = |x, y| centre + vec2(x, y);
        match self {
            Self::Tick => {
                painter.line(vec![at(-5.5, 0.0), at(-1.5, 4.5), at(6.0, -5.0)], Stroke::new(2.2, GOOD));
            }
            Self::Ring => {
                painter.circle_stroke(centre, 5.5, Stroke::new(1.3, QUIET));
            }
            Self::Cross => {
                painter.line_segment([at(-4.5, -4.5), at(4.5, 4.5)], Stroke::new(2.2, TROUBLE));
                painter.line_segment([at(-4.5, 4.5), at(4.5, -4.5)], Stroke::new(2.2, TROUBLE));
            }
        }
    }
}

/// The picture on one of the buttons that move a recording, as on a tape recorder.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TransportSymbol {
    StepBack,
    PlayBackward,
    Pause,
    Play,
    StepOn,
}

/// The factors that make a shape point one way or the other.
const RIGHT: f32 = 1.0;
const LEFT: f32 = -1.0;

impl TransportSymbol {
    /// A button with this picture. Screen readers call it `name`.
    pub fn button(self, ui: &mut Ui, name: &str) -> Response {
        let response = ui.add(Button::new("").min_size(vec2(32.0, 24.0)));
        ui.painter().extend(self.shapes(response.rect.center()));
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, name));
        response
    }

    fn shapes(self, centre: Pos2) -> Vec<Shape> {
        let bar = |x: f32, size| Shape::rect_filled(Rect::from_center_size(centre + vec2(x, 0.0), size), 0.5, TEXT);
        match self {
            Self::Play => vec![arrowhead(centre, 7.0 * RIGHT)],
            Self::PlayBackward => vec![arrowhead(centre, 7.0 * LEFT)],
            Self::StepOn => vec![arrowhead(centre, 5.5 * RIGHT), bar(6.0 * RIGHT, vec2(2.0, 11.0))],
            Self::StepBack => vec![arrowhead(centre, 5.5 * LEFT), bar(6.0 * LEFT, vec2(2.0, 11.0))],
            Self::Pause => vec![bar(3.5 * LEFT, vec2(4.0, 13.0)), bar(3.5 * RIGHT, vec2(4.0, 13.0))],
        }
    }
}

/// A negative size turns the arrowhead round. Its corners then still run clockwise, which smooth edges need.
fn arrowhead(centre: Pos2, size: f32) -> Shape {
    let corners = [vec2(-0.8, -1.0), vec2(0.9, 0.0), vec2(-0.8, 1.0)];
    Shape::convex_polygon(corners.map(|corner| centre + corner * size).to_vec(), TEXT, Stroke::NONE)
}
