//! The plan as it is edited, and the edits of its cells and rows.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;
use std::sync::Arc;

use crate::layout::Layout;
use crate::simulation::Circumstances;
use crate::simulation::timetable::{Column, Reading, Row, Table};

/// No edit makes a sheet longer than this.
pub(crate) const MAX_ROWS: usize = 20_000;

/// A timetable with its scenario. It is cheap to clone, since the copies share their rows.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct ShiftPlan {
    pub sheet: Sheet,
    pub circumstances: Circumstances,
}

/// The rows of a timetable. Its columns are those of [`Column::ALL`], and then the user's own.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Sheet {
    pub(super) rows: Vec<Arc<Row>>,
    /// The user's own headers and the comments above and below the rows. It has no rows itself.
    pub(super) margins: Table,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Cell {
    pub row: usize,
    pub column: usize,
}

/// The cells where some rows cross some columns.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Block {
    pub rows: BTreeSet<usize>,
    pub columns: RangeInclusive<usize>,
}

/// An edit would make the sheet longer than [`MAX_ROWS`], and has changed nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct TooManyRows;

impl Cell {
    pub fn in_column(row: usize, column: Column) -> Self {
        Self { row, column: Column::ALL.iter().position(|other| *other == column).unwrap_or_default() }
    }

    /// None in a column of the user's own.
    pub fn meaning(self) -> Option<Column> {
        Column::ALL.get(self.column).copied()
    }
}

impl From<Table> for Sheet {
    fn from(mut table: Table) -> Self {
        let rows = table.rows.drain(..).map(Arc::new).collect();
        Self { rows, margins: table }
    }
}

/// Reading.
impl Sheet {
    /// A row stays the same `Arc` until it is changed, wherever it moves.
    pub fn rows(&self) -> &[Arc<Row>] {
        &self.rows
    }

    pub fn other_headers(&self) -> &[String] {
        &self.margins.other_headers
    }

    pub fn width(&self) -> usize {
        Column::ALL.len() + self.other_headers().len()
    }

    /// Empty beyond the last row.
    pub fn text(&self, cell: Cell) -> &str {
        let Some(row) = self.rows.get(cell.row) else { return "" };
        match cell.meaning() {
            Some(column) => &row[column],
            None => row.others.get(cell.column - Column::ALL.len()).map_or("", String::as_str),
        }
    }

    pub fn is_blank(&self, row: usize) -> bool {
        (0..self.width()).all(|column| self.text(Cell { row, column }).is_empty())
    }

    pub fn has_trains(&self) -> bool {
        self.rows.iter().any(|row| !row.is_blank())
    }

    /// The table that is saved. Blank rows are left out, but not their comments.
    pub fn to_table(&self) -> Table {
        let mut sheet = self.clone();
        sheet.delete_rows(&(0..self.rows.len()).filter(|row| self.is_blank(*row)).collect());
        Table { rows: sheet.rows.iter().map(|row| Row::clone(row)).collect(), ..sheet.margins }
    }

    /// The trains and findings by the rows of the sheet. Each train's `row` is its index there.
    pub fn read(&self, layout: &Layout) -> Reading {
        let mut reading = Reading::of_rows(self.rows.iter().map(|row| row.read(layout)), layout);
        for (row, train) in reading.trains.iter_mut().enumerate() {
            if let Some(train) = train {
                train.row = row;
            }
        }
        reading
    }

    pub fn whole_rows(&self, rows: BTreeSet<usize>) -> Block {
        Block { rows, columns: 0..=self.width() - 1 }
    }

    /// The first cell in which another sheet has another text.
    pub fn first_difference(&self, other: &Self) -> Option<Cell> {
        let rows = self.rows.len().max(other.rows.len());
        let row = (0..rows).find(|row| self.rows.get(*row) != other.rows.get(*row))?;
        let differs = |cell: &Cell| self.text(*cell) != other.text(*cell);
        Some((0..other.width()).map(|column| Cell { row, column }).find(differs).unwrap_or(Cell { row, column: 0 }))
    }
}

/// Editing.
impl Sheet {
    /// A cell below the last row adds rows.
    pub fn set_text(&mut self, cell: Cell, text: &str) {
        if self.text(cell) == text || cell.row >= MAX_ROWS {
            return;
        }
        if cell.row >= self.rows.len() {
            self.rows.resize_with(cell.row + 1, Arc::default);
        }
        let row = Arc::make_mut(&mut self.rows[cell.row]);
        match cell.meaning() {
            Some(column) => row[column] = text.to_owned(),
            None => {
                let index = cell.column - Column::ALL.len();
                row.others.resize(row.others.len().max(index + 1), String::new());
                row.others[index] = text.to_owned();
                while row.others.pop_if(|last| last.is_empty()).is_some() {}
            }
        }
    }

    pub fn fill(&mut self, block: &Block, text: &str) {
        for &row in &block.rows {
            for column in block.columns.clone() {
                self.set_text(Cell { row, column }, text);
            }
        }
    }

    pub(super) fn check_room(&self, more_rows: usize) -> Result<(), TooManyRows> {
        if self.rows.len() + more_rows > MAX_ROWS { Err(TooManyRows) } else { Ok(()) }
    }

    /// Puts rows in above the one at `index`, or else at the end.
    pub(super) fn insert_rows(&mut self, index: usize, rows: Vec<Row>) -> Result<(), TooManyRows> {
        self.check_room(rows.len())?;
        let index = index.min(self.rows.len());
        self.rows.splice(index..index, rows.into_iter().map(Arc::new));
        Ok(())
    }

    pub fn insert_blank_row(&mut self, index: usize) -> Result<(), TooManyRows> {
        self.insert_rows(index, vec![Row::default()])
    }

    /// Puts copies of these rows below the last of them, and returns where the copies are.
    pub fn duplicate_rows(&mut self, rows: &BTreeSet<usize>) -> Result<BTreeSet<usize>, TooManyRows> {
        let copies: Vec<Row> = rows.iter().filter_map(|row| self.copy_of_row(*row)).collect();
        let first = rows.last().map_or(0, |last| last + 1).min(self.rows.len());
        let places = (first..first + copies.len()).collect();
        self.insert_rows(first, copies)?;
        Ok(places)
    }

    /// Without the comments above it.
    pub(super) fn copy_of_row(&self, row: usize) -> Option<Row> {
        let mut copy = Row::clone(self.rows.get(row)?);
        copy.comments.clear();
        Some(copy)
    }

    /// The comments above a row that goes stay in their place.
    pub fn delete_rows(&mut self, doomed: &BTreeSet<usize>) {
        let mut comments = Vec::new();
        for (index, mut row) in std::mem::take(&mut self.rows).into_iter().enumerate() {
            if doomed.contains(&index) {
                comments.extend_from_slice(&row.comments);
                continue;
            }
            if !comments.is_empty() {
                Arc::make_mut(&mut row).comments.splice(0..0, comments.drain(..));
            }
            self.rows.push(row);
        }
        self.margins.closing_comments.splice(0..0, comments);
    }
}
