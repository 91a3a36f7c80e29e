//! The stretch of time that the timeline and the charts show, one above the other.

use std::time::Duration;

use egui::{Painter, Rect, Response, Stroke};

use super::playhead::{Motion, Playhead};
use crate::app::style::AMBER;
use crate::base::Time;

/// The room on the left for the names of the rows.
pub const GUTTER: f32 = 96.0;
const SHORTEST: Duration = Duration::from_secs(20);
/// The seconds between ticks that can be chosen from, and the least room between two.
const STEPS: [u64; 13] = [5, 10, 30, 60, 120, 300, 600, 1800, 3600, 7200, 21_600, 86_400, 30 * 86_400];
const TICK_ROOM: f32 = 80.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Axis {
    pub from: Time,
    pub span: Duration,
}

impl Axis {
    pub fn whole(head: &Playhead) -> Self {
        Self { from: head.start, span: (head.end - head.start).max(SHORTEST) }
    }

    pub fn to(self) -> Time {
        self.from + self.span
    }

    pub fn x(self, rect: Rect, time: Time) -> f32 {
        let share = (time.millis() as f64 - self.from.millis() as f64) / self.span.as_millis() as f64;
        rect.left() + share as f32 * rect.width()
    }

    pub fn time(self, rect: Rect, x: f32) -> Time {
        self.from + self.span.mul_f32(((x - rect.left()) / rect.width().max(1.0)).clamp(0.0, 1.0))
    }

    /// Changes the span, while `fixed` keeps its place.
    pub fn zoom(&mut self, head: &Playhead, factor: f32, fixed: Time) {
        let share = (fixed - self.from).div_duration_f32(self.span).min(1.0);
        self.span = self.span.div_f32(factor.clamp(1e-3, 1e5)).clamp(SHORTEST, Self::whole(head).span);
        self.begin_at(head, fixed - self.span.mul_f32(share));
    }

    /// Moves on where the playhead is out of sight.
    pub fn follow(&mut self, head: &Playhead) {
        let before = match head.motion {
            Motion::Forward => 0.1,
            Motion::Still => 0.5,
            Motion::Backward => 0.9,
        };
        if !(self.from..=self.to()).contains(&head.time()) {
            self.begin_at(head, head.time() - self.span.mul_f32(before));
        }
    }

    fn begin_at(&mut self, head: &Playhead, from: Time) {
        self.from = from.min(head.end - self.span).max(head.start);
    }

    /// A click or a drag moves the playhead, and the wheel zooms.
    pub fn steer(&mut self, head: &mut Playhead, rect: Rect, response: &Response) {
        if let Some(pointer) = response.interact_pointer_pos() {
            head.seek(self.time(rect, pointer.x));
        }
        if let Some(pointer) = response.hover_pos() {
            let factor = response.ctx.input(|input| input.zoom_delta() * (input.smooth_scroll_delta.y / 150.0).exp());
            if factor != 1.0 {
                self.zoom(head, factor, self.time(rect, pointer.x));
            }
        }
    }

    /// Round times with their places and labels.
    pub fn ticks(self, rect: Rect) -> impl Iterator<Item = (f32, String)> {
        let least = self.span.as_secs_f32() * TICK_ROOM / rect.width().max(1.0);
        let step = STEPS.into_iter().find(|step| *step as f32 >= least).unwrap_or(STEPS[STEPS.len() - 1]);
        let period = Duration::from_secs(step);
        let first = Time::from_millis(self.from.millis().next_multiple_of(step * 1000));
        let times = std::iter::successors(Some(first), move |time| Some(*time + period));
        let label = move |time: Time| if step < 60 { time.to_string() } else { time.short() };
        times.take_while(move |time| *time <= self.to()).map(move |time| (self.x(rect, time), label(time)))
    }

    pub fn paint_playhead(self, painter: &Painter, rect: Rect, time: Time) {
        if (self.from..=self.to()).contains(&time) {
            painter.vline(self.x(rect, time), rect.y_range(), Stroke::new(2.0, AMBER));
        }
    }
}
