//! Where the cells of the table lie.

use std::ops::Range;

use egui::{Pos2, Rangef, Rect, Vec2, vec2};

use crate::shift::planning::Cell;
use crate::simulation::timetable::Column;

/// Lengths in points.
pub const ROW_HEIGHT: f32 = 26.0;
pub const HEADER_HEIGHT: f32 = 28.0;
/// The column with the rows' numbers.
const NUMBERS_WIDTH: f32 = 48.0;
const OWN_COLUMN_WIDTH: f32 = 130.0;
const LEAST_TRIAL_WIDTH: f32 = 78.0;
/// The room that is left for the scroll bar.
const END_MARGIN: f32 = 12.0;
/// How far the program's columns are squeezed or stretched to fill the table's width.
const STRETCH: Rangef = Rangef { min: 0.86, max: 1.45 };
/// They are stretched no further than this while the trial run's causes want room.
const STRETCH_BESIDE_TRIAL: f32 = 1.0;

fn usual_width(column: Column) -> f32 {
    match column {
        Column::Train => 76.0,
        Column::From | Column::To => 116.0,
        Column::Arrival | Column::Departure => 72.0,
        Column::Track => 70.0,
        Column::Length => 56.0,
        Column::Class => 100.0,
        Column::Forms => 78.0,
    }
}

/// The columns are the rows' numbers, the program's columns, the trial run's result, and the user's own columns.
pub struct Geometry {
    /// The top left corner of the header, wherever the table has been scrolled to.
    pub origin: Pos2,
    /// Those of the sheet, from the origin.
    columns: Vec<Rangef>,
    trial: Option<Rangef>,
    rows: usize,
}

impl Geometry {
    pub fn new(room: f32, own_columns: usize, rows: usize, has_trial: bool) -> Self {
        let usual: f32 = Column::ALL.into_iter().map(usual_width).sum();
        let room = room - NUMBERS_WIDTH - END_MARGIN - own_columns as f32 * OWN_COLUMN_WIDTH;
        let stretch =
            if has_trial { ((room - LEAST_TRIAL_WIDTH) / usual).min(STRETCH_BESIDE_TRIAL) } else { room / usual };
        let stretch = STRETCH.clamp(stretch);

        let mut left = NUMBERS_WIDTH;
        let mut next = |width: f32| {
            left += width.floor();
            Rangef::new(left - width.floor(), left)
        };
        let mut columns: Vec<Rangef> =
            Column::ALL.into_iter().map(|column| next(usual_width(column) * stretch)).collect();
        let trial = has_trial.then(|| next((room - usual * stretch).max(LEAST_TRIAL_WIDTH)));
        columns.extend((0..own_columns).map(|_| next(OWN_COLUMN_WIDTH)));
        Self { origin: Pos2::ZERO, columns, trial, rows }
    }

    pub fn size(&self) -> Vec2 {
        let right = self.columns.iter().chain(&self.trial).map(|column| column.max).fold(0.0, f32::max);
        vec2(right, HEADER_HEIGHT + self.rows as f32 * ROW_HEIGHT)
    }

    /// The rows that lie between these heights on the screen.
    pub fn rows_within(&self, heights: Rangef) -> Range<usize> {
        self.row_at(heights.min)..self.row_at(heights.max) + 1
    }

    fn row_at(&self, y: f32) -> usize {
        (((y - self.origin.y - HEADER_HEIGHT) / ROW_HEIGHT) as usize).min(self.rows - 1)
    }

    /// The cell that is nearest to a place on the screen.
    pub fn cell_at(&self, place: Pos2) -> Cell {
        let column = self.columns.iter().rposition(|column| self.origin.x + column.min <= place.x);
        Cell { row: self.row_at(place.y), column: column.unwrap_or_default() }
    }

    fn part_of_row(&self, row: usize, across: Rangef) -> Rect {
        let corner = self.origin + vec2(across.min, HEADER_HEIGHT + row as f32 * ROW_HEIGHT);
        Rect::from_min_size(corner, vec2(across.span(), ROW_HEIGHT))
    }

    pub fn row(&self, row: usize) -> Rect {
        self.part_of_row(row, Rangef::new(0.0, self.size().x))
    }

    pub fn number(&self, row: usize) -> Rect {
        self.part_of_row(row, Rangef::new(0.0, NUMBERS_WIDTH))
    }

    pub fn cell(&self, cell: Cell) -> Rect {
        self.part_of_row(cell.row, self.columns[cell.column])
    }

    pub fn trial(&self, row: usize) -> Option<Rect> {
        Some(self.part_of_row(row, self.trial?))
    }
}
