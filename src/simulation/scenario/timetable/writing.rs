//! Writing a table as CSV or as a workbook, so that it reads back the same and no text becomes a formula.

use rust_xlsxwriter::{Format, Workbook, Worksheet, XlsxError};

use super::column::{Column, Role};
use super::headers::{is_standard, named_by};
use super::table::{Row, Table};
use super::times::{read_time, time_text};
use crate::base::spreadsheet::escape_formula;
use crate::base::{Error, Source, Time};

/// A cell with one of these is put in quotes. That takes in the delimiters which a spreadsheet might choose by itself.
const NEEDS_QUOTES: [char; 5] = [',', ';', '\t', '"', '\n'];
/// Room for a time or a number, in characters.
const NARROW_COLUMN: u8 = 11;
/// Room for a name.
const WIDE_COLUMN: u8 = 20;

/// One line of the file.
enum Written<'a> {
    Comment(&'a str),
    Header,
    Train(&'a Row),
}

impl Table {
    /// With English headers, commas and no byte-order mark.
    pub fn to_csv(&self) -> String {
        let columns = self.used_columns();
        let mut text = String::new();
        for line in self.lines() {
            let cells = self.cells_of(&line, &columns).into_iter().map(csv_cell);
            text += &Vec::from_iter(cells).join(",");
            text.push('\n');
        }
        text
    }

    pub fn to_source(&self, name: impl Into<String>) -> Source {
        Source::new(name, self.to_csv())
    }

    pub fn to_xlsx(&self) -> Result<Vec<u8>, Error> {
        let mut workbook = Workbook::new();
        let bytes = self.fill(workbook.add_worksheet()).and_then(|()| workbook.save_to_buffer());
        bytes.map_err(|cause| Error::plain(format!("the workbook cannot be made: {cause}")))
    }

    fn fill(&self, sheet: &mut Worksheet) -> Result<(), XlsxError> {
        let columns = self.used_columns();
        let bold = Format::new().set_bold();
        for (row, line) in (0..).zip(self.lines()) {
            for (index, text) in (0..).zip(self.cells_of(&line, &columns)).filter(|(_, text)| !text.is_empty()) {
                match (&line, columns.get(usize::from(index))) {
                    (Written::Header, _) => {
                        sheet.write_string_with_format(row, index, text, &bold)?.set_freeze_panes(row + 1, 0)?
                    }
                    (Written::Train(_), Some(column)) => write_value(sheet, (row, index), *column, &text)?,
                    _ => sheet.write_string(row, index, text)?,
                };
            }
        }
        for (index, column) in (0..).zip(columns) {
            let is_place = matches!(column, Column::From | Column::To);
            sheet.set_column_width(index, if is_place { WIDE_COLUMN } else { NARROW_COLUMN })?;
        }
        Ok(())
    }

    /// The required columns, and each other one that has any text or whose header would otherwise go to a stranger.
    fn used_columns(&self) -> Vec<Column> {
        let is_used = |column: &Column| {
            let is_claimed = |header: &String| named_by(header).is_some_and(|(role, _)| role == Role::Is(*column));
            let has_text = self.rows.iter().any(|row| !row[*column].is_empty());
            column.is_required() || has_text || self.other_headers.iter().any(is_claimed)
        };
        Column::ALL.into_iter().filter(is_used).collect()
    }

    fn lines(&self) -> Vec<Written<'_>> {
        fn comments(texts: &[String]) -> impl Iterator<Item = Written<'_>> {
            texts.iter().map(|text| Written::Comment(text))
        }
        let mut lines: Vec<Written<'_>> = comments(&self.opening_comments).collect();
        lines.push(Written::Header);
        for row in &self.rows {
            lines.extend(comments(&row.comments));
            lines.push(Written::Train(row));
        }
        lines.extend(comments(&self.closing_comments));
        lines
    }

    fn cells_of(&self, line: &Written<'_>, columns: &[Column]) -> Vec<String> {
        match line {
            Written::Comment(text) => vec![format!("# {}", text.replace('\n', " ")).trim_end().to_owned()],
            Written::Header => {
                let own = columns.iter().map(|column| column.english().to_owned());
                own.chain(self.other_headers.iter().map(|header| harmless_header(header))).collect()
            }
            Written::Train(row) => {
                let others = (0..self.other_headers.len()).map(|index| row.others.get(index).cloned());
                columns.iter().map(|column| row[*column].clone()).chain(others.map(Option::unwrap_or_default)).collect()
            }
        }
    }
}

/// A column that was set aside must not clash with the program's own of that name. Brackets keep it from being read.
fn harmless_header(header: &str) -> String {
    if is_standard(header) { format!("({header})") } else { header.to_owned() }
}

fn csv_cell(text: String) -> String {
    let text = escape_formula(text);
    if text.contains(NEEDS_QUOTES) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
}

/// A time becomes a time and a number a number, where that loses nothing. All else stays text.
fn write_value<'a>(
    sheet: &'a mut Worksheet,
    (row, index): (u32, u16),
    column: Column,
    text: &str,
) -> Result<&'a mut Worksheet, XlsxError> {
    if Column::TIMES.contains(&column)
        && let Ok(time) = read_time(text)
    {
        let has_seconds = time_text(time).len() > "08:05".len();
        let format = Format::new().set_num_format(if has_seconds { "[hh]:mm:ss" } else { "[hh]:mm" });
        let days = (time - Time::default()).div_duration_f64(Time::DAY);
        return sheet.write_number_with_format(row, index, days, &format);
    }
    match text.parse::<u32>() {
        Ok(number) if number.to_string() == text => sheet.write_number(row, index, number),
        _ => sheet.write_string(row, index, text),
    }
}
