//! The stretch of time that the charts show, and where on the screen each time lies.

use std::time::Duration;

use egui::{Painter, Rect, Response, Stroke};

use crate::base::Time;
use crate::views::style::AMBER;

/// The room on the left of every chart for the names of its rows, in points.
pub const GUTTER: f32 = 96.0;

/// The closest that the axis zooms in.
const SHORTEST_SPAN: Duration = Duration::from_secs(20);
/// The intervals between ticks that can be chosen from, in seconds.
const TICK_INTERVALS: [u64; 13] = [5, 10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600, 86_400];
const LONGEST_TICK_INTERVAL: u64 = 30 * 86_400;
/// The least room between two ticks, in points.
const TICK_ROOM: f32 = 64.0;

/// A window on the time of a shift, which can be zoomed and moved but never leaves the shift.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TimeAxis {
    shift_start: Time,
    shift_end: Time,
    from: Time,
    span: Duration,
}

/// A round time on the axis.
pub struct AxisTick {
    pub x: f32,
    pub label: String,
}

/// A wish to see the time more closely, or less.
#[derive(Clone, Copy)]
pub struct AxisZoom {
    pub factor: f32,
    /// The time that is to keep its place.
    pub fixed: Time,
}

impl TimeAxis {
    /// Shows the whole of a shift.
    pub fn new(shift_start: Time, shift_end: Time) -> Self {
        let span = (shift_end - shift_start).max(SHORTEST_SPAN);
        Self { shift_start, shift_end, from: shift_start, span }
    }

    /// The axis zoomed all the way out.
    pub fn whole(self) -> Self {
        Self::new(self.shift_start, self.shift_end)
    }

    /// The same stretch of time in a shift with other ends, as far as that has it.
    pub fn within(self, shift_start: Time, shift_end: Time) -> Self {
        let mut axis = Self::new(shift_start, shift_end);
        axis.span = axis.span.min(self.span);
        axis.place(self.from, 0.0);
        axis
    }

    /// Moves on by this share of the width, or back where it is negative.
    pub fn pan(&mut self, share: f32) {
        let distance = self.span.mul_f32(share.abs());
        self.place(if share < 0.0 { self.from - distance } else { self.from + distance }, 0.0);
    }

    /// The time at the left edge.
    pub fn from(self) -> Time {
        self.from
    }

    /// The time at the right edge.
    pub fn to(self) -> Time {
        self.from + self.span
    }

    pub fn span(self) -> Duration {
        self.span
    }

    pub fn shows(self, time: Time) -> bool {
        (self.from..=self.to()).contains(&time)
    }

    /// Whether any of the time from `start` to `end` is in sight.
    pub fn shows_any_of(self, start: Time, end: Time) -> bool {
        start <= self.to() && end >= self.from
    }

    /// Where a time lies when the axis fills the width of `rect`.
    pub fn x(self, rect: Rect, time: Time) -> f32 {
        let share = (time.millis() as f64 - self.from.millis() as f64) / self.span.as_millis() as f64;
        rect.left() + share as f32 * rect.width()
    }

    /// The reverse of [`Self::x`].
    pub fn time_at(self, rect: Rect, x: f32) -> Time {
        let share = (x - rect.left()) / rect.width().max(1.0);
        self.from + self.span.mul_f32(share.clamp(0.0, 1.0))
    }

    /// Magnifies by `factor`, while the time `fixed` keeps its place.
    pub fn zoom(&mut self, factor: f32, fixed: Time) {
        let share = (fixed - self.from).div_duration_f32(self.span).min(1.0);
        let wanted = self.span.div_f32(factor.clamp(1e-3, 1e5));
        self.span = wanted.clamp(SHORTEST_SPAN, self.whole().span);
        self.place(fixed, share);
    }

    /// Zooms in round `fixed`, where more than `span` is in sight.
    pub fn narrow_to(&mut self, span: Duration, fixed: Time) {
        if self.span > span {
            self.zoom(self.span.div_duration_f32(span), fixed);
        }
    }

    /// Where `time` is out of sight, moves the axis so that it lies at this share of the width.
    pub fn reveal(&mut self, time: Time, share: f32) {
        if !self.shows(time) {
            self.place(time, share);
        }
    }

    fn place(&mut self, time: Time, share: f32) {
        let wanted = time - self.span.mul_f32(share);
        self.from = wanted.min(self.shift_end - self.span).max(self.shift_start);
    }

    /// The time that is being clicked or dragged to.
    pub fn sought(self, rect: Rect, response: &Response) -> Option<Time> {
        response.interact_pointer_pos().map(|pointer| self.time_at(rect, pointer.x))
    }

    /// What the wheel or a pinch asks for.
    pub fn wheel_zoom(self, rect: Rect, response: &Response) -> Option<AxisZoom> {
        let pointer = response.hover_pos()?;
        let factor = response.ctx.input(|input| input.zoom_delta() * (input.smooth_scroll_delta.y / 150.0).exp());
        if factor == 1.0 {
            return None;
        }
        Some(AxisZoom { factor: factor.clamp(0.1, 10.0), fixed: self.time_at(rect, pointer.x) })
    }

    /// Lets the wheel zoom. Returns the time that is being clicked or dragged to.
    pub fn steer(&mut self, rect: Rect, response: &Response) -> Option<Time> {
        let sought = self.sought(rect, response);
        if let Some(zoom) = self.wheel_zoom(rect, response) {
            self.zoom(zoom.factor, zoom.fixed);
        }
        sought
    }

    /// As many round times as there is room for.
    pub fn ticks(self, rect: Rect) -> Vec<AxisTick> {
        let least_seconds = self.span.as_secs_f32() * TICK_ROOM / rect.width().max(1.0);
        let fitting = TICK_INTERVALS.into_iter().find(|seconds| *seconds as f32 >= least_seconds);
        let seconds = fitting.unwrap_or(LONGEST_TICK_INTERVAL);

        let mut ticks = Vec::new();
        let mut time = Time::from_millis(self.from.millis().next_multiple_of(seconds * 1000));
        while time <= self.to() {
            let label = if seconds < 60 { time.to_string() } else { time.short() };
            ticks.push(AxisTick { x: self.x(rect, time), label });
            time = time + Duration::from_secs(seconds);
        }
        ticks
    }

    /// Draws the line that marks the time on the desk.
    pub fn paint_now(self, painter: &Painter, rect: Rect, now: Time) {
        if self.shows(now) {
            painter.vline(self.x(rect, now), rect.y_range(), Stroke::new(2.0, AMBER));
        }
    }
}
