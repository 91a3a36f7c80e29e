//! Parting a text into lines and cells.
//!
//! A library's reader lets a quote that is never closed swallow the rest of the file. People type such quotes, as ditto
//! marks or by mistake, so here a quote holds a cell together only where it is closed as a spreadsheet would close it.

use std::collections::BTreeSet;

use super::headers::named_by;
use super::sheet::{Line, MAX_LINES_TO_HEADER, Sheet, tidy};
use super::times::is_clock_time;
use crate::base::spreadsheet::unescape_formula;

const DELIMITERS: [char; 4] = [',', ';', '\t', '|'];
/// A line with fewer cells than this is no train, and no header that settles the delimiter.
const CELLS_OF_A_TRAIN: usize = 4;

/// The text under the delimiter that gives it the best header.
pub(super) fn read(text: &str) -> Sheet {
    let delimiter = stated_delimiter(text).unwrap_or_else(|| likeliest_delimiter(text));
    let is_hint = |line: &Line| line.written.as_ref().is_some_and(|(written, _)| stated_delimiter(written).is_some());
    Sheet { lines: Lines::of(text, delimiter).filter(|line| !is_hint(line)).collect(), ..Sheet::default() }
}

/// A spreadsheet that opens a CSV file with another delimiter puts each line into one cell, and saves it so.
pub(super) fn unpacked(sheet: Sheet) -> Sheet {
    if sheet.width() != 1 || !sheet.lines.iter().any(|line| line.cell(0).contains(DELIMITERS)) {
        return sheet;
    }
    let mut text = String::new();
    let mut number = 1;
    for line in &sheet.lines {
        text += &"\n".repeat(line.number - number);
        text += &line.cell(0).replace('\n', " ");
        number = line.number;
    }
    Sheet { lines: read(&text).lines, ..sheet }
}

/// Excel is told the delimiter by a first line such as `sep=;`.
fn stated_delimiter(text: &str) -> Option<char> {
    let text = text.trim_start().trim_start_matches('"');
    let delimiter = text.get(.."sep=".len()).filter(|start| start.eq_ignore_ascii_case("sep="))?;
    text[delimiter.len()..].chars().next().filter(|letter| !matches!(letter, '\n' | '"'))
}

/// The one under which a line names the most columns, or else the one that makes the most cells.
fn likeliest_delimiter(text: &str) -> char {
    let mut likeliest = DELIMITERS[0];
    let mut best = (0, 0);
    for delimiter in DELIMITERS {
        let mut most_named = 0;
        let mut cells = 0;
        for line in Lines::of(text, delimiter).filter(|line| !line.is_comment()).take(MAX_LINES_TO_HEADER) {
            let named: BTreeSet<_> = line.filled_cells().filter_map(named_by).map(|(role, _)| role).collect();
            if named.len() > CELLS_OF_A_TRAIN {
                return delimiter;
            }
            most_named = most_named.max(named.len());
            cells += line.cells.len() - 1;
        }
        // One word alone may be a header by chance.
        let score = (most_named.saturating_sub(1), cells);
        if score > best {
            best = score;
            likeliest = delimiter;
        }
    }
    likeliest
}

/// The lines that have anything in them.
struct Lines<'a> {
    rest: &'a str,
    delimiter: char,
    /// The number of the line that `rest` begins in.
    number: usize,
}

impl<'a> Lines<'a> {
    fn of(text: &'a str, delimiter: char) -> Self {
        Self { rest: text, delimiter, number: 1 }
    }

    fn read_line(&mut self) -> Line {
        let written = self.rest.lines().next().unwrap_or_default();
        let mut line = Line { number: self.number, written: Some((written.into(), self.delimiter)), ..Line::default() };
        loop {
            let cell = match self.read_quoted() {
                Some(cell) => cell,
                None => self.read_plain(&mut line),
            };
            line.cells.push(unescape_formula(&tidy(&cell)).to_owned());
            match self.rest.strip_prefix(self.delimiter) {
                Some(rest) => self.rest = rest,
                None => break,
            }
        }
        self.rest = self.rest.strip_prefix('\n').unwrap_or(self.rest);
        self.number += 1;
        line
    }

    fn read_plain(&mut self, line: &mut Line) -> String {
        let (cell, rest) = self.rest.split_at(self.rest.find([self.delimiter, '\n']).unwrap_or(self.rest.len()));
        self.rest = rest;
        let is_left_open = cell.trim().starts_with('"') && cell.matches('"').count() == 1;
        if is_left_open && cell.trim().len() > 1 {
            line.stray_quote.get_or_insert(line.cells.len());
        }
        cell.to_owned()
    }

    /// None where the next cell is not properly in quotes.
    fn read_quoted(&mut self) -> Option<String> {
        let is_padding = |letter| letter == ' ' && self.delimiter != ' ';
        let opened = self.rest.trim_start_matches(is_padding).strip_prefix('"')?;
        let (content, closed) = opened.split_at(closing_quote(opened)?);
        let after = closed[1..].trim_start_matches(is_padding);

        let ends = [self.delimiter, '\n'];
        let is_end_of_cell = after.is_empty() || after.starts_with(ends);
        let is_between_ditto_marks = content.trim_start_matches(' ').starts_with(ends)
            && content.trim_end_matches(' ').ends_with(ends)
            && content.contains(self.delimiter);
        if !is_end_of_cell || is_between_ditto_marks || self.swallows_a_train(content, after) {
            return None;
        }
        self.rest = after;
        self.number += content.matches('\n').count();
        Some(content.replace("\"\"", "\""))
    }

    /// Whether the quotes have a train between them, or the closing one is a ditto mark in the next train's row.
    fn swallows_a_train(&self, content: &str, after: &str) -> bool {
        let is_train = |line: &str| {
            let is_time = |cell: &str| is_clock_time(cell.trim()) || cell.trim().parse::<u16>().is_ok();
            line.split(self.delimiter).count() >= CELLS_OF_A_TRAIN && line.split(self.delimiter).any(is_time)
        };
        let Some((_, before_closing)) = content.rsplit_once('\n') else { return false };
        let stands_alone = before_closing.is_empty() || before_closing.ends_with(self.delimiter);
        let rest_of_line = after.lines().next().unwrap_or_default();
        content.lines().any(is_train) || (stands_alone && is_train(&format!("{before_closing}{rest_of_line}")))
    }
}

/// The offset of the first quote that is not doubled.
fn closing_quote(text: &str) -> Option<usize> {
    let mut from = 0;
    loop {
        let quote = from + text[from..].find('"')?;
        if !text[quote + 1..].starts_with('"') {
            return Some(quote);
        }
        from = quote + 2;
    }
}

impl Iterator for Lines<'_> {
    type Item = Line;

    fn next(&mut self) -> Option<Line> {
        while !self.rest.is_empty() {
            let line = self.read_line();
            if line.width() > 0 {
                return Some(line);
            }
        }
        None
    }
}
