//! The cells that are selected.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use crate::shift::planning::{Block, Cell};

/// The rectangle from an anchor to the cursor, and the same columns of any further rows.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Selection {
    /// The cell that takes what is typed.
    pub cursor: Cell,
    /// The opposite corner, which Shift and dragging move.
    pub(super) corner: Cell,
    further_rows: BTreeSet<usize>,
}

impl Selection {
    pub fn of_cell(cell: Cell) -> Self {
        Self { cursor: cell, corner: cell, further_rows: BTreeSet::new() }
    }

    /// None for a block without rows.
    pub fn of_block(block: &Block) -> Option<Self> {
        let row = *block.rows.first()?;
        Some(Self {
            cursor: Cell { row, column: *block.columns.start() },
            corner: Cell { row, column: *block.columns.end() },
            further_rows: block.rows.clone(),
        })
    }

    fn rectangle_rows(&self) -> RangeInclusive<usize> {
        self.cursor.row.min(self.corner.row)..=self.cursor.row.max(self.corner.row)
    }

    pub fn columns(&self) -> RangeInclusive<usize> {
        self.cursor.column.min(self.corner.column)..=self.cursor.column.max(self.corner.column)
    }

    pub fn has_row(&self, row: usize) -> bool {
        self.rectangle_rows().contains(&row) || self.further_rows.contains(&row)
    }

    pub fn block(&self) -> Block {
        Block {
            rows: self.rectangle_rows().chain(self.further_rows.iter().copied()).collect(),
            columns: self.columns(),
        }
    }

    /// Takes in all the columns of a sheet that has so many.
    pub fn widen(&mut self, width: usize) {
        self.cursor.column = 0;
        self.corner.column = width - 1;
    }

    /// Adds a row, or takes it out if it is selected and not the only one.
    pub fn toggle_row(&mut self, row: usize) {
        let mut block = self.block();
        if !block.rows.remove(&row) {
            block.rows.insert(row);
        }
        if let Some(toggled) = Self::of_block(&block) {
            *self = toggled;
        }
    }

    /// Draws it in to a sheet whose last cell is `last`.
    pub fn keep_within(&mut self, last: Cell) {
        for cell in [&mut self.cursor, &mut self.corner] {
            cell.row = cell.row.min(last.row);
            cell.column = cell.column.min(last.column);
        }
        self.further_rows.split_off(&(last.row + 1));
    }
}
