//! The cells of a text file or of one sheet of a workbook, before anything is known of what they mean.

use std::sync::Arc;

use super::column::Role;
use super::remark::Origin;

pub(super) const MAX_COLUMNS: usize = 1000;
/// The header is looked for in this many lines from the top.
pub(crate) const MAX_LINES_TO_HEADER: usize = 50;

#[derive(Clone, Debug, Default)]
pub(crate) struct Sheet {
    /// None in a text file.
    pub name: Option<Arc<str>>,
    pub is_hidden: bool,
    pub(super) shape: Shape,
    /// Only those that have anything in them.
    pub lines: Vec<Line>,
}

/// How the file had the trains, before the sheet was given a line for each. `elsewhere` counts those that pass by.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Shape {
    #[default]
    Rows,
    Turned,
    List {
        elsewhere: usize,
    },
    Line {
        elsewhere: usize,
    },
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Line {
    /// Counted from 1, as an editor or a spreadsheet does. It is that of a column where the file has trains in those.
    pub number: usize,
    pub cells: Vec<String>,
    /// The line as a text file has it, and what parts its cells.
    pub(super) written: Option<(Arc<str>, char)>,
    /// The index of a cell that opens a quote and does not close it.
    pub(super) stray_quote: Option<usize>,
}

impl Sheet {
    pub fn title(&self) -> String {
        self.name.as_deref().unwrap_or_default().to_owned()
    }

    /// The most cells that a line has, up to its last one with any text.
    pub fn width(&self) -> usize {
        self.lines.iter().map(Line::width).max().unwrap_or(0)
    }

    pub(super) fn origin_of(&self, line: &Line, roles: &Arc<[Role]>) -> Origin {
        Origin {
            sheet: self.name.clone(),
            line: line.number,
            is_column: matches!(self.shape, Shape::Turned | Shape::Line { .. }),
            has_own_cells: self.shape == Shape::Rows,
            written: line.written.clone(),
            roles: roles.clone(),
        }
    }
}

impl Line {
    pub fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", String::as_str)
    }

    pub(super) fn width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    pub(super) fn filled_cells(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty())
    }

    /// A spreadsheet's `#N/A` in the first cell of a train must not pass for a comment.
    pub fn is_comment(&self) -> bool {
        let first = self.cell(0);
        first.starts_with("# ") || (first.starts_with('#') && self.is_caption())
    }

    /// Whether it has only its first cell, as a title does.
    pub fn is_caption(&self) -> bool {
        self.width() == 1
    }

    /// Whether it is only a rule that was drawn with dashes or the like.
    pub(super) fn is_rule(&self) -> bool {
        self.filled_cells().all(|cell| cell.chars().all(|letter| "-–—=_:+* ".contains(letter)))
    }

    /// All its text, without the sign that makes it a comment.
    pub fn text(&self) -> String {
        let joint = if matches!(self.written, Some((_, ';'))) { "; " } else { ", " };
        let text = Vec::from_iter(self.filled_cells()).join(joint);
        text.strip_prefix('#').unwrap_or(&text).trim().to_owned()
    }
}

/// The text of a cell without spaces round it, and mended where UTF-8 was once opened as Windows-1252.
pub(super) fn tidy(cell: &str) -> String {
    let cell = cell.trim_matches(|letter: char| letter.is_whitespace() || matches!(letter, '\u{200b}' | '\u{feff}'));
    if cell.contains('Ã') {
        let (bytes, _, had_errors) = encoding_rs::WINDOWS_1252.encode(cell);
        if !had_errors && let Ok(mended) = str::from_utf8(&bytes) {
            return mended.to_owned();
        }
    }
    cell.to_owned()
}
