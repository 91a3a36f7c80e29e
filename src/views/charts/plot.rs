//! What a chart of trains is drawn on: the grid, the names of the rows, the key, and labels that keep clear of each
//! other.

use std::sync::Arc;

use egui::text::{LayoutJob, TextWrapping};
use egui::{Align2, Color32, FontId, Galley, Painter, Pos2, Rangef, Rect, Shape, Vec2, pos2, vec2};

use super::axis::{GUTTER, TimeAxis};
use crate::base::Time;
use crate::views::style::{QUIET, SURROUND};

/// The height of the key above the plot, in points.
pub const KEY_HEIGHT: f32 = 18.0;
/// The height of the times below the plot, in points.
pub const TIMES_HEIGHT: f32 = 16.0;
/// The colour of the train that the pointer is on.
pub const POINTED_AT: Color32 = Color32::WHITE;

const GRID: Color32 = Color32::from_rgb(42, 48, 46);
const FONT: FontId = FontId::proportional(12.5);
/// The height of a row's name, in points.
const NAME_HEIGHT: f32 = 13.0;
/// Names that are any closer run into each other.
const LEAST_NAME_HEIGHT: f32 = 11.0;
/// Between a bar and its label, in points.
const LABEL_GAP: f32 = 3.0;
/// The size of the sample of a line or bar in the key.
const SAMPLE_SIZE: Vec2 = vec2(16.0, 8.0);

/// How much of a shift a chart may tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ChartScope {
    /// Only what is planned.
    Timetable,
    /// Also what has happened, which is known up to this time.
    Until(Time),
}

/// A name in the gutter, and the height in the plot that it belongs to.
pub struct RowName {
    pub y: f32,
    pub name: String,
}

pub struct Plot<'a> {
    /// Draws only within [`Self::rect`].
    pub painter: Painter,
    pub rect: Rect,
    pub axis: TimeAxis,
    pub pointer: Option<Pos2>,
    /// Draws in the gutter and the key too.
    margin: &'a Painter,
    /// The places that labels have taken, or must keep clear of.
    labelled: Vec<Rect>,
    /// Where the next entry of the key begins.
    key_cursor: Pos2,
}

impl<'a> Plot<'a> {
    /// Draws the background, with a grid line and a time at each tick of the axis.
    pub fn begin(painter: &'a Painter, rect: Rect, axis: TimeAxis, pointer: Option<Pos2>) -> Self {
        painter.rect_filled(rect, 2.0, SURROUND);
        for tick in axis.ticks(rect) {
            painter.vline(tick.x, rect.y_range(), (1.0, GRID));
            let galley = painter.layout_no_wrap(tick.label, FONT, QUIET);
            let place = Align2::CENTER_TOP.anchor_size(pos2(tick.x, rect.bottom() + 1.0), galley.size());
            if place.right() <= rect.right() {
                painter.galley(place.min, galley, QUIET);
            }
        }
        Self {
            painter: painter.with_clip_rect(rect),
            rect,
            axis,
            pointer,
            margin: painter,
            labelled: Vec::new(),
            key_cursor: rect.left_top() + vec2(-GUTTER, -KEY_HEIGHT / 2.0 - 1.0),
        }
    }

    pub fn x(&self, time: Time) -> f32 {
        self.axis.x(self.rect, time)
    }

    pub fn grid_line(&self, y: f32) {
        self.painter.hline(self.rect.x_range(), y, (1.0, GRID));
    }

    /// No label is written over this place.
    pub fn keep_clear(&mut self, place: Rect) {
        self.labelled.push(place);
    }

    /// Writes a label, unless it would run into another or out of the plot. Returns whether it was written.
    pub fn label(&mut self, left_centre: Pos2, text: &str, colour: Color32) -> bool {
        let galley = cut_to_gutter(&self.painter, text, colour);
        let place = Align2::LEFT_CENTER.anchor_size(left_centre, galley.size());
        let needed = place.shrink2(vec2(-1.0, 2.0));
        let is_taken = self.labelled.iter().any(|other| other.intersects(needed));
        if is_taken || !self.rect.expand(1.0).contains_rect(place) {
            return false;
        }
        // The line of the present moment must not run through a digit.
        self.painter.rect_filled(needed, 0.0, SURROUND);
        self.painter.galley(place.min, galley, colour);
        self.labelled.push(place);
        true
    }

    /// Writes a label after a bar, or else before it.
    pub fn label_beside(&mut self, bar: Rangef, y: f32, text: &str, colour: Color32) {
        let is_written = self.label(pos2(bar.max + LABEL_GAP, y), text, colour);
        if !is_written {
            let width = cut_to_gutter(&self.painter, text, colour).size().x;
            self.label(pos2(bar.min - LABEL_GAP - width, y), text, colour);
        }
    }

    /// Writes the names in the gutter. Names that would overlap move apart and keep their order, and a short line
    /// leads from each to its row. A plot that is too low for them all names every second row, or fewer.
    pub fn name_rows(&self, mut rows: Vec<RowName>) {
        rows.sort_by(|upper, lower| upper.y.total_cmp(&lower.y));
        let room_for = (self.rect.height() / LEAST_NAME_HEIGHT).max(1.0) as usize;
        let step = rows.len().div_ceil(room_for).max(1);
        let rows: Vec<RowName> = rows.into_iter().step_by(step).collect();

        let spacing = (self.rect.height() / rows.len() as f32).min(NAME_HEIGHT);
        let left = self.rect.left();

        let mut previous_y = self.rect.top() - spacing / 2.0;
        for (index, row) in rows.iter().enumerate() {
            let names_to_come = (rows.len() - index) as f32;
            let lowest = self.rect.bottom() + spacing / 2.0 - spacing * names_to_come;
            let y = row.y.max(previous_y + spacing).min(lowest);
            previous_y = y;

            let galley = cut_to_gutter(self.margin, &row.name, QUIET);
            self.margin.galley(pos2(left - GUTTER, y - galley.size().y / 2.0), galley, QUIET);
            self.margin.line_segment([pos2(left - 9.0, y), pos2(left - 1.0, row.y)], (1.0, QUIET.gamma_multiply(0.5)));
        }
    }

    /// Adds an entry to the key, if there is room. `sample` makes the picture before the text, to fill a rectangle.
    pub fn add_to_key(&mut self, text: String, sample: impl FnOnce(Rect) -> Shape) {
        let galley = self.margin.layout_no_wrap(text, FONT, QUIET);
        let place = Align2::LEFT_CENTER.anchor_size(self.key_cursor + vec2(SAMPLE_SIZE.x + 6.0, 0.0), galley.size());
        if place.right() > self.rect.right() {
            return;
        }
        self.margin.add(sample(Align2::LEFT_CENTER.anchor_size(self.key_cursor, SAMPLE_SIZE)));
        self.margin.galley(place.min, galley, QUIET);
        self.key_cursor.x = place.right() + 12.0;
    }
}

/// Sets a text, and cuts it short where it is wider than the gutter.
fn cut_to_gutter(painter: &Painter, text: &str, colour: Color32) -> Arc<Galley> {
    let mut job = LayoutJob::simple_singleline(text.to_owned(), FONT, colour);
    job.wrap = TextWrapping::truncate_at_width(GUTTER - 10.0);
    painter.layout_job(job)
}
