//! A timetable as text: a row for each train, and a cell for each column.

use std::ops::{Index, IndexMut};

use super::classes::class_word;
use super::column::Column;
use super::remark::Origin;
use super::times::time_text;
use crate::layout::Layout;
use crate::railway::field::Service;

/// It keeps all that its author wrote, whether or not that can be read.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Table {
    /// The titles and comments above the header.
    pub opening_comments: Vec<String>,
    /// The headers of the columns that mean nothing to the program.
    pub other_headers: Vec<String>,
    pub rows: Vec<Row>,
    /// The comments and footnotes below the last train.
    pub closing_comments: Vec<String>,
}

/// One train. `row[Column::From]` is the text of a cell.
#[derive(Clone, Debug, Default)]
pub(crate) struct Row {
    cells: [String; Column::ALL.len()],
    /// The cells under the table's `other_headers`. Empty ones at the end may be missing.
    pub others: Vec<String>,
    /// The comments and sub-headings just above it.
    pub comments: Vec<String>,
    /// None where it comes from no file.
    pub origin: Option<Origin>,
}

impl Row {
    /// The row that reads as this train. A length that is usual for its class is left out.
    pub fn of(service: &Service, layout: &Layout) -> Self {
        let mut row = Self::default();
        row[Column::Train] = service.id.to_string();
        row[Column::From] = service.from.map_or("", |from| layout.name_of(from)).to_owned();
        row[Column::To] = service.to.map_or("", |to| layout.name_of(to)).to_owned();
        row[Column::Arrival] = service.arrival.map(time_text).unwrap_or_default();
        row[Column::Departure] = service.departure.map(time_text).unwrap_or_default();
        row[Column::Track] = service.track.map_or("", |track| layout.name_of(track)).to_owned();
        row[Column::Class] = class_word(service.class).to_owned();
        row[Column::Forms] = Vec::from_iter(service.forms.iter().map(|train| train.name())).join(" ");
        if service.metres != service.class.usual_metres() || service.working.is_some() {
            row[Column::Length] = service.metres.to_string();
        }
        row
    }

    /// Whether none of the program's columns has any text.
    pub fn is_blank(&self) -> bool {
        self.cells.iter().all(|cell| cell.trim().is_empty())
    }

    /// The text of the program's columns in one line.
    pub fn summary(&self) -> String {
        self.cells.join(";").trim_end_matches(';').to_owned()
    }
}

/// Rows with the same text are equal, wherever they come from.
impl PartialEq for Row {
    fn eq(&self, other: &Self) -> bool {
        self.cells == other.cells && self.others == other.others && self.comments == other.comments
    }
}

impl Eq for Row {}

impl Index<Column> for Row {
    type Output = String;

    fn index(&self, column: Column) -> &String {
        &self.cells[column as usize]
    }
}

impl IndexMut<Column> for Row {
    fn index_mut(&mut self, column: Column) -> &mut String {
        &mut self.cells[column as usize]
    }
}
