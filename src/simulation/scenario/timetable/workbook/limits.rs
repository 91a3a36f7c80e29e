//! How large a workbook may be.

use std::fmt::Display;

use crate::base::quoted;
use crate::simulation::scenario::timetable::message::Message;
use crate::simulation::scenario::timetable::remark::column_letters;
use crate::simulation::scenario::timetable::sheet;

const MEGABYTE: u64 = 1 << 20;
pub const MAX_FILE_BYTES: u64 = 16 * MEGABYTE;
pub const MAX_UNPACKED_BYTES: u64 = 64 * MEGABYTE;
const MAX_ROWS: u64 = 100_000;
const MAX_COLUMNS: u64 = sheet::MAX_COLUMNS as u64;
/// In all sheets together, with the empty cells between the others.
const MAX_CELLS: u64 = 2_000_000;

/// A row and a column, both counted from 0.
pub type Position = (u32, u32);

/// What the sheets so far have used of the limits.
#[derive(Default)]
pub struct Budget {
    cells_of_earlier_sheets: u64,
    text_bytes: u64,
    sheet: String,
    rows: u64,
    columns: u64,
}

impl Budget {
    pub fn begin_sheet(&mut self, name: &str) {
        self.cells_of_earlier_sheets += self.rows * self.columns;
        self.sheet = quoted(name);
        self.rows = 0;
        self.columns = 0;
    }

    /// Takes in a cell that is not empty.
    pub fn reach(&mut self, row: u64, column: u64) -> Result<(), Message> {
        if row >= MAX_ROWS || column >= MAX_COLUMNS {
            let cell = format!("{}{}", column_letters(column as usize), row.saturating_add(1));
            let message = Message::new("reading-cell-too-far").with("sheet", &self.sheet).with("cell", cell);
            return Err(message.with("rows", MAX_ROWS).with("columns", MAX_COLUMNS));
        }
        self.rows = self.rows.max(row + 1);
        self.columns = self.columns.max(column + 1);
        if self.cells_of_earlier_sheets + self.rows * self.columns > MAX_CELLS {
            return Err(Message::new("reading-too-many-cells").with("most", MAX_CELLS));
        }
        Ok(())
    }

    /// Takes in text, which a workbook may hold once and use in many cells.
    pub fn spend(&mut self, bytes: u64) -> Result<(), Message> {
        self.text_bytes = self.text_bytes.saturating_add(bytes);
        if self.text_bytes > MAX_UNPACKED_BYTES {
            return Err(too_large("reading-workbook-unpacks-too-large", MAX_UNPACKED_BYTES));
        }
        Ok(())
    }
}

pub fn too_large(id: &'static str, limit_bytes: u64) -> Message {
    Message::new(id).with("megabytes", limit_bytes / MEGABYTE)
}

pub fn damaged(cause: impl Display) -> Message {
    Message::new("reading-damaged-workbook").with("cause", quoted(&cause.to_string()))
}

pub fn has_password() -> Message {
    Message::new("reading-password")
}
