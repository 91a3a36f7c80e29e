//! A CSV file as a table: its delimiter, its header and its rows.

use std::collections::BTreeMap;

use super::column::{ColumnHeaders, TimetableColumn};
use crate::base::{Error, Problem, Source};

const DELIMITERS: [u8; 4] = [b',', b';', b'\t', b'|'];
/// The header is looked for in this many rows from the top.
const MAX_ROWS_TO_HEADER: usize = 50;
/// What a person writes to say that a cell is empty.
const EMPTY_CELLS: [&str; 3] = ["", "-", "–"];

/// A CSV file whose header has been found.
pub(super) struct Spreadsheet<'a> {
    source: &'a Source,
    delimiter: u8,
    header: SheetRow,
    /// The index of each column among the cells of a row.
    columns: BTreeMap<TimetableColumn, usize>,
}

pub(super) struct SheetRow {
    /// The number of its line in the file.
    pub line: usize,
    cells: csv::StringRecord,
}

/// What is wrong with a row, and in which column.
pub(super) struct BadCell {
    column: TimetableColumn,
    cause: String,
}

impl BadCell {
    pub fn new(column: TimetableColumn, cause: impl Into<String>) -> Self {
        Self { column, cause: cause.into() }
    }
}

impl<'a> Spreadsheet<'a> {
    /// Fails where there is no header, or where it has a column twice or lacks a required one.
    pub fn find_header(source: &'a Source) -> Result<Self, Error> {
        let Some(mut sheet) = Self::with_likeliest_header(source) else {
            let cause = "no header row names the columns train, from, to, arrival and departure";
            return Err(source.problem_at(1, 1, cause).into());
        };
        sheet.find_columns().map_err(|cause| source.problem_at(sheet.header.line, 1, cause))?;
        Ok(sheet)
    }

    /// The header is the first row, under any delimiter, that names the most columns. One column is not enough.
    fn with_likeliest_header(source: &'a Source) -> Option<Self> {
        let mut likeliest = None;
        let mut most_named = 1;
        for delimiter in DELIMITERS {
            for row in rows(source, delimiter).take(MAX_ROWS_TO_HEADER) {
                let named = row.cells.iter().filter_map(TimetableColumn::named_by).count();
                if named > most_named {
                    most_named = named;
                    likeliest = Some(Self { source, delimiter, header: row, columns: BTreeMap::new() });
                }
            }
        }
        likeliest
    }

    fn find_columns(&mut self) -> Result<(), String> {
        for (index, cell) in self.header.cells.iter().enumerate() {
            let Some(column) = TimetableColumn::named_by(cell) else { continue };
            if self.columns.contains_key(&column) {
                return Err(format!("the column `{}` is there twice", column.headers().english));
            }
            self.columns.insert(column, index);
        }

        for column in TimetableColumn::REQUIRED {
            if !self.columns.contains_key(&column) {
                let ColumnHeaders { english, german, .. } = column.headers();
                return Err(format!("the column `{english}` (or `{german}`) is missing"));
            }
        }
        Ok(())
    }

    pub fn header_line(&self) -> usize {
        self.header.line
    }

    /// The rows below the header. A long printed table may repeat its header, which is then passed over.
    pub fn data_rows(&self) -> impl Iterator<Item = SheetRow> {
        rows(self.source, self.delimiter).filter(|row| row.line > self.header.line && row.cells != self.header.cells)
    }

    /// Fails where a row's cells cannot be lined up with the header.
    pub fn check_width(&self, row: &SheetRow) -> Result<(), BadCell> {
        let mut beyond_header = row.cells.iter().skip(self.header.cells.len());
        if beyond_header.any(|cell| !cell.is_empty()) {
            return Err(BadCell::new(TimetableColumn::Train, "this row has more cells than the header"));
        }
        // The last required cell may be left off, and then counts as empty.
        if TimetableColumn::REQUIRED.iter().any(|column| self.columns[column] > row.cells.len()) {
            return Err(BadCell::new(TimetableColumn::Train, "this row has fewer cells than the header"));
        }
        Ok(())
    }

    /// Makes a value of a cell. None where the cell is missing, is empty or holds a dash.
    pub fn read_cell<T>(
        &self,
        row: &SheetRow,
        column: TimetableColumn,
        parse: impl FnOnce(&str) -> Result<T, String>,
    ) -> Result<Option<T>, BadCell> {
        let cell = self.columns.get(&column).and_then(|index| row.cells.get(*index));
        let text = cell.unwrap_or_default().trim_matches(is_padding);
        if EMPTY_CELLS.contains(&text) {
            return Ok(None);
        }
        parse(text).map(Some).map_err(|cause| BadCell::new(column, cause))
    }

    /// A problem that points at the bad cell in the file.
    pub fn problem(&self, row: &SheetRow, bad_cell: &BadCell) -> Problem {
        let text = self.source.text.lines().nth(row.line - 1).unwrap_or_default();
        let index = self.columns.get(&bad_cell.column).copied().unwrap_or(0);
        let cells_before = text.split(char::from(self.delimiter)).take(index);
        let characters_before: usize = cells_before.map(|cell| cell.chars().count() + 1).sum();

        let cause = format!("row {}, {}: {}", row.line, bad_cell.column.headers().english, bad_cell.cause);
        self.source.problem_at(row.line, characters_before + 1, cause)
    }
}

impl SheetRow {
    fn new(source: &Source, cells: csv::StringRecord) -> Self {
        let line = cells.position().map_or(1, |position| position.line() as usize);
        let byte = cells.position().map_or(0, |position| position.byte() as usize);
        // The CSV reader gives a record the position of the empty lines before it.
        let empty_lines = source.text.as_bytes()[byte..].iter().take_while(|byte| **byte == b'\n').count();
        Self { line: line + empty_lines, cells }
    }

    fn is_blank(&self) -> bool {
        self.cells.iter().all(str::is_empty)
    }

    /// A spreadsheet's `#N/A` in the first cell of a train must not pass for a comment.
    fn is_comment(&self) -> bool {
        let mut cells = self.cells.iter();
        let first = cells.next().unwrap_or_default();
        first.starts_with("# ") || (first.starts_with('#') && cells.all(str::is_empty))
    }
}

/// The rows that have anything in them and are no comment.
fn rows(source: &Source, delimiter: u8) -> impl Iterator<Item = SheetRow> {
    let mut builder = csv::ReaderBuilder::new();
    builder.delimiter(delimiter).has_headers(false).flexible(true).trim(csv::Trim::All);
    let records = builder.from_reader(source.text.as_bytes()).into_records().map_while(Result::ok);
    records.map(|cells| SheetRow::new(source, cells)).filter(|row| !row.is_blank() && !row.is_comment())
}

/// What may surround the text of a cell: spaces, stray quotes, zero-width spaces and byte order marks.
fn is_padding(character: char) -> bool {
    character.is_whitespace() || matches!(character, '"' | '\u{200b}' | '\u{feff}')
}
