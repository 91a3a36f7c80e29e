//! Cells as a spreadsheet puts them on the clipboard: a line for each row, with tabs between the cells.

use super::sheet::{Block, Cell, Sheet, TooManyRows};
use crate::base::Source;
use crate::base::spreadsheet::{escape_formula, unescape_formula};
use crate::layout::Layout;
use crate::simulation::timetable::{Column, Table};

impl Sheet {
    pub fn copy(&self, block: &Block) -> String {
        let mut lines = Vec::new();
        for &row in &block.rows {
            let cells: Vec<String> =
                block.columns.clone().map(|column| copied(self.text(Cell { row, column }))).collect();
            lines.push(cells.join("\t"));
        }
        lines.join("\n")
    }

    /// Pastes over the cells from the corner of `block` on, and returns those that were pasted.
    ///
    /// One cell fills the whole block. Rows that come with their headers are put in above it instead, each cell in the
    /// column of its header. Whatever finds no column gets a new one.
    pub fn paste(&mut self, block: &Block, text: &str, layout: &Layout) -> Result<Block, TooManyRows> {
        let corner = Cell { row: block.rows.first().copied().unwrap_or_default(), column: *block.columns.start() };
        if let Some(table) = table_with_headers(text, layout) {
            return self.insert_table(corner.row, table);
        }
        let lines = cells_of(text);
        if let [line] = lines.as_slice()
            && let [only] = line.as_slice()
        {
            for &row in &block.rows {
                for column in block.columns.clone() {
                    self.type_text(Cell { row, column }, only);
                }
            }
            return Ok(block.clone());
        }
        self.paste_cells(corner, &lines)
    }

    fn paste_cells(&mut self, corner: Cell, lines: &[Vec<String>]) -> Result<Block, TooManyRows> {
        let rows = corner.row..corner.row + lines.len();
        self.check_room(rows.end.saturating_sub(self.rows.len()))?;
        let mut last_column = corner.column;
        for (row, line) in rows.clone().zip(lines) {
            for (column, text) in (corner.column..).zip(line) {
                if column >= self.width() && text.is_empty() {
                    continue;
                }
                self.widen_to(column + 1);
                self.type_text(Cell { row, column }, text);
                last_column = last_column.max(column);
            }
        }
        Ok(Block { rows: rows.collect(), columns: corner.column..=last_column })
    }

    /// A new column is named by its number.
    fn widen_to(&mut self, width: usize) {
        while self.width() < width {
            let header = format!("({})", self.width() + 1);
            self.margins.other_headers.push(header);
        }
    }

    fn insert_table(&mut self, index: usize, mut table: Table) -> Result<Block, TooManyRows> {
        self.check_room(table.rows.len())?;
        let mut places: Vec<usize> = Vec::new();
        for header in &table.other_headers {
            places.push(self.place_of_own_column(header, &places));
        }
        for row in &mut table.rows {
            let mut others = vec![String::new(); self.other_headers().len()];
            for (text, place) in row.others.drain(..).zip(&places) {
                others[*place] = text;
            }
            row.others = others;
        }
        let first = index.min(self.rows.len());
        let rows = (first..first + table.rows.len()).collect();
        self.insert_rows(first, table.rows)?;
        Ok(self.whole_rows(rows))
    }

    /// The index among the user's own columns of one with this header that is not `taken`. It is added if need be.
    fn place_of_own_column(&mut self, header: &str, taken: &[usize]) -> usize {
        let headers = &mut self.margins.other_headers;
        let known = (0..headers.len()).find(|index| headers[*index] == header && !taken.contains(index));
        known.unwrap_or_else(|| {
            headers.push(header.to_owned());
            headers.len() - 1
        })
    }
}

/// The table, where the text begins with a timetable's headers and has rows below them.
fn table_with_headers(text: &str, layout: &Layout) -> Option<Table> {
    let table = Table::from_source(&Source::new("clipboard", text), layout).ok()?;
    let has_train = table.rows.iter().any(|row| !row[Column::Train].is_empty());
    has_train.then_some(table)
}

fn copied(text: &str) -> String {
    let text = escape_formula(text.to_owned());
    if text.contains(['\t', '\n', '\r', '"']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
}

/// The reverse of [`copied`], for all cells. An empty line is a row with one empty cell.
fn cells_of(text: &str) -> Vec<Vec<String>> {
    let mut rest = text.strip_suffix('\n').unwrap_or(text);
    let mut lines = Vec::new();
    let mut line = Vec::new();
    loop {
        let (cell, after) = first_cell(rest);
        line.push(unescape_formula(cell.trim()).to_owned());
        if !after.starts_with('\t') {
            lines.push(std::mem::take(&mut line));
        }
        match after.get(1..) {
            Some(next) => rest = next,
            None => return lines,
        }
    }
}

/// The text of the first cell, and all from the tab or line break after it.
fn first_cell(text: &str) -> (String, &str) {
    if let Some(quoted) = quoted_cell(text) {
        return quoted;
    }
    let (cell, rest) = text.split_at(text.find(['\t', '\n']).unwrap_or(text.len()));
    (cell.to_owned(), rest)
}

/// None unless quotes enclose the whole cell.
fn quoted_cell(text: &str) -> Option<(String, &str)> {
    let mut rest = text.strip_prefix('"')?;
    let mut cell = String::new();
    loop {
        let (part, after) = rest.split_once('"')?;
        cell += part;
        let Some(after_doubled_quote) = after.strip_prefix('"') else {
            let after = after.strip_prefix('\r').unwrap_or(after);
            return (after.is_empty() || after.starts_with(['\t', '\n'])).then_some((cell, after));
        };
        cell.push('"');
        rest = after_doubled_quote;
    }
}
