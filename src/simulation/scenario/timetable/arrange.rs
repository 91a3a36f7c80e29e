//! Sorting the lines of a sheet into trains and comments, and their cells into the program's columns.

use std::sync::Arc;

use super::cause::{Cause, Doubt, Mistake};
use super::column::{Column, Role};
use super::headers::lists;
use super::heading::{Heading, could_be_header};
use super::places::Place;
use super::reading::Finding;
use super::remark::{Origin, Remark};
use super::sheet::{Line, Sheet};
use super::table::{Row, Table};
use super::times::{is_clock_time, is_digits, two_times};
use super::{cells, classes, notation};
use crate::base::bare_words;
use crate::layout::Layout;

/// The words that a line of totals begins with.
const TOTALS: &str = "total totals totale totaux summe zwischensumme subtotal sum gesamt insgesamt anzahl count";

/// A table in the making.
pub(super) struct Arranger<'a> {
    file: &'a Arc<str>,
    layout: &'a Layout,
    /// The comments that wait for the train below them.
    comments: Vec<String>,
    arranged: Arranged,
}

#[derive(Default)]
pub(super) struct Arranged {
    pub table: Table,
    /// What has been found about trains.
    pub findings: Vec<Finding>,
    /// What has been found about anything else.
    pub remarks: Vec<Remark>,
}

/// The lines under one header.
struct Block<'a> {
    sheet: &'a Sheet,
    heading: Heading,
    /// For each cell that the program has no use for, its index among the table's other columns, once it has one.
    others: Vec<Option<usize>>,
}

impl<'a> Arranger<'a> {
    pub fn new(file: &'a Arc<str>, layout: &'a Layout) -> Self {
        Self { file, layout, comments: Vec::new(), arranged: Arranged::default() }
    }

    pub fn add(&mut self, sheet: &Sheet, heading: &Heading) {
        let mut block = Block { sheet, heading: heading.clone(), others: Vec::new() };
        for line in sheet.lines[..heading.lines.start].iter().filter(|line| !line.is_rule()) {
            self.add_title(&block, line);
        }
        if self.arranged.table.rows.is_empty() {
            self.arranged.table.opening_comments.append(&mut self.comments);
        }

        for (index, line) in sheet.lines.iter().enumerate().skip(heading.lines.end) {
            if index < block.heading.lines.end || line.is_rule() {
                continue;
            }
            if line.is_comment() {
                self.comments.push(line.text());
            } else if could_be_header(line) && block.takes_header_at(index) {
                continue;
            } else if self.is_prose(&block.heading, line) {
                self.ignore(&block, line);
            } else {
                self.add_train(&mut block, line);
            }
        }
    }

    pub fn finish(mut self) -> Arranged {
        self.arranged.table.closing_comments = self.comments;
        let doubts = notation::spell_out(&mut self.arranged.table.rows);
        let findings = doubts.into_iter().map(|(row, column, doubt)| Finding { row, column, cause: doubt.into() });
        self.arranged.findings.extend(findings);
        self.arranged
    }

    /// A title needs no remark, but a train that has been sorted above the header does.
    fn add_title(&mut self, block: &Block<'_>, line: &Line) {
        let is_like_a_train = line.filled_cells().count() > 2 && line.filled_cells().any(is_clock_time);
        if is_like_a_train && !line.is_comment() { self.ignore(block, line) } else { self.comments.push(line.text()) }
    }

    fn ignore(&mut self, block: &Block<'_>, line: &Line) {
        self.arranged.remarks.push(Remark::on_row(self.file, &block.origin_of(line), Doubt::IgnoredRow(line.text())));
        self.comments.push(line.text());
    }

    /// Whether the line is a sub-heading, a total or a footnote. In doubt it is a train, and is refused as a bad one.
    fn is_prose(&self, heading: &Heading, line: &Line) -> bool {
        let cell = |role| heading.cell_of(role).map_or("", |index| line.cell(index));
        let times = [Role::Is(Column::Arrival), Role::Is(Column::Departure), Role::Time].map(cell);
        let places = [Role::Is(Column::From), Role::Is(Column::To)].map(cell);
        let train = cell(Role::Is(Column::Train));
        if is_digits(train) && (times.iter().chain(&places).any(|cell| !cell.is_empty()) || line.width() == 1) {
            return line.filled_cells().next().is_some_and(is_total);
        }

        let has_time = times.iter().any(|time| time.starts_with(char::is_numeric));
        let has_place = places.iter().any(|place| !place.is_empty() && Place::read(self.layout, place).is_ok());
        if line.filled_cells().next().is_some_and(is_total) {
            return !(has_time && has_place);
        }
        let is_parted_otherwise = line.cell(0).split([',', ';', '\t', '|']).skip(2).any(|it| is_clock_time(it.trim()));
        let has_more_than_a_place = has_place && line.filled_cells().count() > 1;
        !(has_time || has_more_than_a_place || is_like_a_train(train) || is_parted_otherwise)
    }

    fn add_train(&mut self, block: &mut Block<'_>, line: &Line) {
        let origin = block.origin_of(line);
        if let Some(cell) = line.stray_quote {
            self.arranged.remarks.push(Remark::on_row(self.file, &origin, Doubt::StrayQuote).at_cell(cell));
        }
        if let Some(mistake) = block.misfit(line) {
            self.note(Column::Train, mistake);
        }

        let mut row = Row::default();
        for (index, role) in block.heading.roles.iter().enumerate() {
            if let Role::Is(column) = role {
                row[*column] = self.text_for(*column, line.cell(index));
            }
        }
        let time = block.heading.cell_of(Role::Time);
        let has_used_time = time.is_some_and(|index| self.spread_time(&block.heading, line.cell(index), &mut row));
        for (index, cell) in line.cells.iter().enumerate().filter(|(_, cell)| !cell.is_empty()) {
            match block.heading.roles.get(index) {
                Some(Role::Is(_)) => {}
                Some(Role::Time) if has_used_time => {}
                _ => self.keep_other(block, &origin, index, cell, &mut row),
            }
        }
        row.comments = std::mem::take(&mut self.comments);
        row.origin = Some(origin);
        self.arranged.table.rows.push(row);
    }

    /// Notes something about the train that is being added.
    fn note(&mut self, column: Column, cause: impl Into<Cause>) {
        self.arranged.findings.push(Finding { row: self.arranged.table.rows.len(), column, cause: cause.into() });
    }

    fn text_for(&mut self, column: Column, cell: &str) -> String {
        if !cells::is_ditto(cell) {
            // Some programs write `="0805"`, so that a spreadsheet keeps the zero.
            let text = cell.strip_prefix("=\"").unwrap_or(cell);
            return text
                .trim_matches(|letter: char| letter == '"' || letter.is_whitespace())
                .chars()
                .map(narrow)
                .collect();
        }
        let Some(above) = self.arranged.table.rows.last().map(|above| above[column].clone()) else {
            return cell.to_owned();
        };
        self.note(column, Doubt::Ditto);
        above
    }

    /// Makes an arrival or a departure of the one time, or both of `08:05/08:06`. Returns whether it has been used.
    fn spread_time(&mut self, heading: &Heading, cell: &str, row: &mut Row) -> bool {
        if cells::is_empty(cell) {
            return true;
        }
        if Column::TIMES.iter().any(|column| row[*column].contains(char::is_numeric)) {
            return false;
        }
        let is_end = |place: &str| cells::is_empty(place) || Place::read(self.layout, place) == Ok(Place::Here);
        let ends_here = is_end(&row[Column::To]);
        let runs_through = !ends_here && !is_end(&row[Column::From]);
        if let Some((arrival, departure)) = two_times(cell) {
            row[Column::Arrival] = arrival.to_owned();
            row[Column::Departure] = departure.to_owned();
        } else {
            row[if ends_here { Column::Arrival } else { Column::Departure }] = cell.to_owned();
            if runs_through && heading.cell_of(Role::Is(Column::Departure)).is_none() {
                self.note(Column::Departure, Doubt::OneTime);
            }
        }
        true
    }

    /// Keeps a cell that the program has no use for. The first such cell of a column brings a remark.
    fn keep_other(&mut self, block: &mut Block<'_>, origin: &Origin, index: usize, cell: &str, row: &mut Row) {
        block.others.resize(block.others.len().max(index + 1), None);
        let position = block.others[index].unwrap_or_else(|| self.add_other_column(block, origin, index));
        block.others[index] = Some(position);
        row.others.resize(row.others.len().max(position + 1), String::new());
        row.others[position] = cell.to_owned();
    }

    fn add_other_column(&mut self, block: &Block<'_>, first_use: &Origin, index: usize) -> usize {
        let header = block.heading.headers.get(index).cloned().unwrap_or_default();
        let remark = if header.is_empty() {
            Remark::on_row(self.file, first_use, Doubt::ColumnWithoutHeader)
        } else {
            let origin = block.origin_of(&block.sheet.lines[block.heading.lines.start]);
            Remark::on_row(self.file, &origin, Doubt::IgnoredColumn(header.clone()))
        };
        self.arranged.remarks.push(remark.at_cell(index));

        let headers = &mut self.arranged.table.other_headers;
        let shared =
            (0..headers.len()).find(|known| headers[*known] == header && !block.others.contains(&Some(*known)));
        shared.unwrap_or_else(|| {
            headers.push(header);
            headers.len() - 1
        })
    }
}

impl Block<'_> {
    fn origin_of(&self, line: &Line) -> Origin {
        self.sheet.origin_of(line, &self.heading.roles)
    }

    /// Whether a header stands at this line. A long table repeats its own, and a second table may bring another order.
    fn takes_header_at(&mut self, index: usize) -> bool {
        let lines = &self.sheet.lines;
        if lines[self.heading.lines.clone()].iter().any(|header| header.cells == lines[index].cells) {
            return true;
        }
        let heading = Heading::at(self.sheet, index);
        let is_header = heading.mistake().is_none();
        if is_header && heading.roles != self.heading.roles {
            self.heading = heading;
            self.others.clear();
        }
        is_header
    }

    /// Why the cells of a text file's line cannot be lined up with the header. In a workbook each has its place.
    fn misfit(&self, line: &Line) -> Option<Mistake> {
        line.written.as_ref()?;
        let roles = &self.heading.roles;
        // A remark in the last column may have the delimiter in it.
        if line.width() > roles.len() && roles.last() != Some(&Role::Ignored) {
            return Some(Mistake::MoreCells);
        }
        // The last required cell may be left off, and then counts as empty.
        let last_required = roles.iter().rposition(|role| matches!(role, Role::Is(column) if column.is_required()))?;
        (last_required > line.cells.len()).then_some(Mistake::FewerCells)
    }
}

fn is_total(cell: &str) -> bool {
    bare_words(cell).first().is_some_and(|word| lists(TOTALS, word))
}

/// Whether it is a name such as `1712`, `IR 2062` or `2A45`, and not the beginning of a sentence.
fn is_like_a_train(name: &str) -> bool {
    let is_number = |word: &str| word.contains(char::is_numeric) && word.chars().all(char::is_alphanumeric);
    match name.split_once(' ') {
        Some((class, number)) => classes::is_class(class) && is_number(number),
        None => is_number(name) || cells::is_spreadsheet_error(name),
    }
}

/// The usual form of a digit or a sign that was typed at full width, as on an East Asian keyboard.
fn narrow(letter: char) -> char {
    const WIDE_TO_USUAL: u32 = '０' as u32 - '0' as u32;
    if ('，'..='：').contains(&letter) {
        char::from_u32(letter as u32 - WIDE_TO_USUAL).unwrap_or(letter)
    } else {
        letter
    }
}
