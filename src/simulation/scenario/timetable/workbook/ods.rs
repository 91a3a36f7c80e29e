//! LibreOffice's workbooks. One attribute can repeat a row a million times, and calamine does not tell of merged cells.

use std::io::Cursor;

use calamine::{Dimensions, Ods, OdsError, Reader};

use super::grid::Grid;
use super::limits::{Budget, damaged, has_password};
use crate::simulation::scenario::timetable::message::Message;
use crate::simulation::scenario::timetable::sheet::Sheet;

/// The part of the archive that has the cells.
pub const CONTENT: &str = "content.xml";

pub fn read(bytes: &[u8], content: &str) -> Result<Vec<Sheet>, Message> {
    let merged = Survey::of(content)?.merged;
    let mut workbook = Ods::new(Cursor::new(bytes)).map_err(|error| match error {
        OdsError::Password => has_password(),
        other => damaged(other),
    })?;

    let mut budget = Budget::default();
    let mut sheets = Vec::new();
    for (index, about) in workbook.sheets_metadata().to_vec().iter().enumerate() {
        let mut grid = Grid::new(about, &mut budget);
        grid.put_all(&workbook.worksheet_range(&about.name).map_err(damaged)?)?;
        sheets.push(grid.finish(merged.get(index).map_or(&[], Vec::as_slice))?);
    }
    Ok(sheets)
}

/// A walk over the tags of the content, which measures the sheets and notes their merged cells.
#[derive(Default)]
struct Survey {
    budget: Budget,
    /// For each sheet.
    merged: Vec<Vec<Dimensions>>,
    row: u64,
    /// How often the present row stands in the sheet.
    rows: u64,
    next_column: u64,
    /// How often the present cell does, if it has a value.
    copies: u64,
}

impl Survey {
    fn of(content: &str) -> Result<Self, Message> {
        let mut survey = Self::default();
        for piece in content.split('<') {
            let tag = Tag(piece);
            match tag.name() {
                "table:table" => survey.begin_sheet(tag),
                "table:table-row" => survey.begin_row(tag),
                "table:table-cell" | "table:covered-table-cell" => survey.add_cell(tag)?,
                "text:s" => survey.budget.spend(tag.count("text:c").saturating_mul(survey.copies))?,
                _ => {}
            }
            let further_copies = survey.copies.saturating_sub(1);
            survey.budget.spend(further_copies.saturating_mul(piece.len() as u64))?;
        }
        Ok(survey)
    }

    fn begin_sheet(&mut self, tag: Tag<'_>) {
        self.budget.begin_sheet(tag.attribute("table:name").unwrap_or_default());
        self.merged.push(Vec::new());
        self.row = 0;
        self.rows = 0;
    }

    fn begin_row(&mut self, tag: Tag<'_>) {
        self.row = self.row.saturating_add(self.rows);
        self.rows = tag.count("table:number-rows-repeated");
        self.next_column = 0;
        self.copies = 0;
    }

    fn add_cell(&mut self, tag: Tag<'_>) -> Result<(), Message> {
        let column = self.next_column;
        let columns = tag.count("table:number-columns-repeated");
        self.next_column = column.saturating_add(columns);
        self.copies = 0;
        // The empty cells that fill a sheet to its far corner cost nothing.
        if !tag.0.contains("value") && !tag.0.contains("table:formula") {
            return Ok(());
        }
        self.budget.reach(self.row.saturating_add(self.rows.saturating_sub(1)), self.next_column - 1)?;
        self.copies = self.rows * columns;

        let spanned = u32::try_from(tag.count("table:number-rows-spanned")).unwrap_or(u32::MAX);
        if let Some(merged) = self.merged.last_mut().filter(|_| spanned > 1) {
            let start = (self.row as u32, column as u32);
            merged.push(Dimensions { start, end: (start.0.saturating_add(spanned - 1), start.1) });
        }
        Ok(())
    }
}

/// The text from one `<` to the next.
#[derive(Clone, Copy)]
struct Tag<'a>(&'a str);

impl<'a> Tag<'a> {
    fn name(self) -> &'a str {
        self.0.split(|letter: char| letter.is_whitespace() || matches!(letter, '>' | '/')).next().unwrap_or_default()
    }

    fn attribute(self, name: &str) -> Option<&'a str> {
        let (_, after) = self.0.split_once(name)?;
        after.split(['"', '\'']).nth(1)
    }

    /// An attribute that counts something of which there is at least one.
    fn count(self, name: &str) -> u64 {
        self.attribute(name).and_then(|count| count.parse().ok()).unwrap_or(1).max(1)
    }
}
