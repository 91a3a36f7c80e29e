//! A cause together with the place in a file that it is about.

use std::collections::HashMap;
use std::fmt;
use std::sync::Arc;

use super::cause::Cause;
use super::column::{Column, Role};
use super::message::Message;
use crate::base::{Language, Problem, quoted};

const LETTERS: usize = 26;

/// Where a row stands in its file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Origin {
    /// The name of its sheet, where the file is a workbook.
    pub sheet: Option<Arc<str>>,
    /// Counted from 1.
    pub line: usize,
    /// Whether `line` counts the file's columns, since it has a train in each.
    pub(super) is_column: bool,
    /// Whether the cells stand where the file has them.
    pub(super) has_own_cells: bool,
    /// The line as a text file has it, and what parts its cells.
    pub(super) written: Option<(Arc<str>, char)>,
    /// What each of its cells stands for.
    pub(super) roles: Arc<[Role]>,
}

impl Origin {
    pub fn line(line: usize) -> Self {
        Self { line, ..Self::default() }
    }

    /// The index of the cell that has this column's text.
    fn cell_of(&self, column: Column) -> Option<usize> {
        let cell_for = |wanted| self.roles.iter().position(|role| *role == wanted);
        let stand_in = if Column::TIMES.contains(&column) { cell_for(Role::Time) } else { None };
        cell_for(Role::Is(column)).or(stand_in)
    }
}

/// An error in a timetable, or a remark on how it was read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Remark {
    pub file: Arc<str>,
    /// None where it is about the whole file.
    pub origin: Option<Origin>,
    /// The index of the cell in its row, where it is about one.
    pub cell: Option<usize>,
    pub column: Option<Column>,
    pub cause: Cause,
    /// In how many later rows the same is found.
    further_rows: usize,
}

impl Remark {
    pub(super) fn on_file(file: &Arc<str>, cause: impl Into<Cause>) -> Self {
        Self { file: file.clone(), origin: None, cell: None, column: None, cause: cause.into(), further_rows: 0 }
    }

    pub(super) fn on_row(file: &Arc<str>, origin: &Origin, cause: impl Into<Cause>) -> Self {
        Self { origin: Some(origin.clone()), ..Self::on_file(file, cause) }
    }

    pub fn on_cell(file: &Arc<str>, origin: &Origin, column: Column, cause: impl Into<Cause>) -> Self {
        Self { cell: origin.cell_of(column), column: Some(column), ..Self::on_row(file, origin, cause) }
    }

    pub(super) fn at_cell(self, cell: usize) -> Self {
        Self { cell: Some(cell), ..self }
    }

    /// Keeps the first of all remarks with one cause, and has it count the others.
    pub fn condensed(remarks: impl IntoIterator<Item = Self>) -> Vec<Self> {
        let mut kept: Vec<Self> = Vec::new();
        let mut first_with: HashMap<(Cause, Option<usize>), usize> = HashMap::new();
        for remark in remarks {
            let index = *first_with.entry((remark.cause.clone(), remark.cell)).or_insert(kept.len());
            match kept.get_mut(index) {
                Some(first) => first.further_rows += 1,
                None => kept.push(remark),
            }
        }
        kept
    }

    /// The place within the file, and the cause.
    pub fn text(&self, language: Language) -> String {
        let mut cause = self.cause.text(language);
        if self.further_rows > 0 {
            cause = language.text_with("reading-further-rows", &[("cause", &cause), ("count", &self.further_rows)]);
        }
        match &self.origin {
            Some(origin) => format!("{}: {cause}", self.place(origin, language)),
            None => cause,
        }
    }

    /// The same for the window: with a capital letter, and with quotation marks for a terminal's backticks.
    #[cfg(feature = "window")]
    pub fn sentence(&self, language: Language) -> String {
        let text = self.text(language);
        let mut marks = ['“', '”'].into_iter().cycle();
        let mut letters =
            text.chars().map(|letter| if letter == '`' { marks.next().unwrap_or(letter) } else { letter });
        letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
    }

    fn place(&self, origin: &Origin, language: Language) -> String {
        let mut parts = Vec::new();
        if let Some(sheet) = &origin.sheet {
            parts.push(Message::new("reading-at-sheet").with("sheet", quoted(sheet)).text(language));
        }
        let line = match origin.is_column {
            true => Message::new("reading-at-column").with("column", column_letters(origin.line - 1)),
            false => Message::new("reading-at-row").with("row", origin.line),
        };
        parts.push(line.text(language));
        if let Some(cell) = self.cell.filter(|_| origin.has_own_cells)
            && (origin.sheet.is_some() || self.column.is_none())
        {
            let name = format!("{}{}", column_letters(cell), origin.line);
            parts.push(Message::new("reading-at-cell").with("cell", name).text(language));
        }
        parts.extend(self.column.map(|column| column.title(language)));
        parts.join(", ")
    }
}

/// What a spreadsheet calls the column with this index: A to Z, then AA.
pub(crate) fn column_letters(index: usize) -> String {
    let last = char::from(b'A' + (index % LETTERS) as u8);
    match index / LETTERS {
        0 => last.to_string(),
        rounds => format!("{}{last}", column_letters(rounds - 1)),
    }
}

impl fmt::Display for Remark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.file, self.text(Language::ENGLISH))
    }
}

/// In a text file, the problem quotes the line and points at the cell.
impl From<Remark> for Problem {
    fn from(remark: Remark) -> Self {
        let cause = remark.text(Language::ENGLISH);
        let Some(Origin { line, written: Some((text, delimiter)), .. }) = &remark.origin else {
            return Self { file: Some(remark.file.to_string()), place: None, cause };
        };
        let cells_before = text.split(*delimiter).take(remark.cell.unwrap_or(0));
        let characters_before: usize = cells_before.map(|cell| cell.chars().count() + 1).sum();
        Self::at(&remark.file, *line, characters_before + 1, text, cause)
    }
}
