//! The line between two areas, which is dragged, or moved with the arrow keys.

use egui::accesskit::{Action, Orientation};
use egui::{
    Color32, CursorIcon, EventFilter, Id, Key, Pos2, Rangef, Rect, Response, Role, Sense, Ui, Vec2, WidgetInfo,
};

use crate::views::style::{GOOD, QUIET};

/// How far one press of an arrow key moves a splitter, in points.
const STEP: f32 = 20.0;
const GROOVE: Color32 = Color32::from_rgb(13, 16, 15);
/// The length and thickness of the mark that shows where to take hold, in points.
const GRIP_LENGTH: f32 = 28.0;
const GRIP_THICKNESS: f32 = 2.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    X,
    Y,
}

impl Axis {
    pub fn other(self) -> Self {
        if self == Self::X { Self::Y } else { Self::X }
    }

    pub fn of(self, point: Pos2) -> f32 {
        if self == Self::X { point.x } else { point.y }
    }

    pub fn range_of(self, rect: Rect) -> Rangef {
        if self == Self::X { rect.x_range() } else { rect.y_range() }
    }

    /// The part of `rect` that lies within `range` on this axis.
    pub fn slice(self, rect: Rect, range: Rangef) -> Rect {
        match self {
            Self::X => Rect::from_x_y_ranges(range, rect.y_range()),
            Self::Y => Rect::from_x_y_ranges(rect.x_range(), range),
        }
    }
}

pub struct Splitter {
    pub id: Id,
    /// The axis along which it moves.
    pub axis: Axis,
    /// The area that it crosses.
    pub within: Rect,
    /// Where it begins on its axis.
    pub at: f32,
    /// For screen readers.
    pub name: String,
}

impl Splitter {
    pub const THICKNESS: f32 = 6.0;

    /// Returns where the user wants it to begin, if that is somewhere else.
    pub fn ui(&self, ui: &Ui) -> Option<f32> {
        let rect = self.axis.slice(self.within, Rangef::new(self.at, self.at + Self::THICKNESS));
        let cursor = if self.axis == Axis::X { CursorIcon::ResizeHorizontal } else { CursorIcon::ResizeVertical };
        let response = ui.interact(rect, self.id, Sense::drag()).on_hover_and_drag_cursor(cursor);
        self.describe(&response);
        self.paint(ui, &response);

        let wanted = match response.interact_pointer_pos() {
            Some(pointer) if response.dragged() => self.axis.of(pointer) - Self::THICKNESS / 2.0,
            _ => self.at + STEP * self.steps(&response),
        };
        let is_moving = !response.dragged() || response.drag_delta() != Vec2::ZERO;
        (is_moving && wanted != self.at).then_some(wanted)
    }

    /// The steps that the keyboard or a screen reader asks for. Those to the left or upwards are negative.
    fn steps(&self, response: &Response) -> f32 {
        let is_on_x = self.axis == Axis::X;
        let filter = EventFilter { horizontal_arrows: is_on_x, vertical_arrows: !is_on_x, ..EventFilter::default() };
        response.ctx.memory_mut(|memory| memory.set_focus_lock_filter(self.id, filter));

        let has_focus = response.has_focus();
        let count = |key, action| {
            response.ctx.input(|input| {
                let presses = if has_focus { input.num_presses(key) } else { 0 };
                (presses + input.num_accesskit_action_requests(self.id, action)) as f32
            })
        };
        match self.axis {
            Axis::X => count(Key::ArrowRight, Action::Increment) - count(Key::ArrowLeft, Action::Decrement),
            Axis::Y => count(Key::ArrowDown, Action::Increment) - count(Key::ArrowUp, Action::Decrement),
        }
    }

    fn describe(&self, response: &Response) {
        response.widget_info(|| WidgetInfo::labeled(Role::Splitter, true, &self.name));
        response.ctx.accesskit_node_builder(self.id, |node| {
            node.set_orientation(if self.axis == Axis::X { Orientation::Vertical } else { Orientation::Horizontal });
            node.set_numeric_value(f64::from(self.at));
            node.add_action(Action::Increment);
            node.add_action(Action::Decrement);
        });
    }

    fn paint(&self, ui: &Ui, response: &Response) {
        let rect = response.rect;
        ui.painter().rect_filled(rect, 0.0, GROOVE);

        let line = self.axis.slice(rect, Rangef::point(self.axis.of(rect.center())).expand(GRIP_THICKNESS / 2.0));
        if response.hovered() || response.dragged() || response.has_focus() {
            ui.painter().rect_filled(line, 0.0, GOOD);
        } else {
            let along = self.axis.other();
            let grip = along.slice(line, Rangef::point(along.of(rect.center())).expand(GRIP_LENGTH / 2.0));
            ui.painter().rect_filled(grip, 1.0, QUIET.gamma_multiply(0.45));
        }
    }
}
