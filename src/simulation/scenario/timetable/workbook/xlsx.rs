//! Excel's workbooks since 2007. calamine hands their cells over one by one, so each is measured as it comes.

use std::io::Cursor;

use calamine::{Data, Reader, SheetType, Xlsx};

use super::grid::Grid;
use super::limits::{Budget, damaged};
use crate::simulation::scenario::timetable::message::Message;
use crate::simulation::scenario::timetable::sheet::Sheet;

/// What stands for a formula that was saved without its value, as programs do that cannot calculate.
const UNCALCULATED: &str = "#UNCALCULATED";

pub fn read(bytes: &[u8]) -> Result<Vec<Sheet>, Message> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut budget = Budget::default();
    let mut sheets = Vec::new();
    for about in workbook.sheets_metadata().to_vec().iter().filter(|about| about.typ == SheetType::WorkSheet) {
        let mut grid = Grid::new(about, &mut budget);
        let mut cells = workbook.worksheet_cells_reader(&about.name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell_with_formula().map_err(damaged)? {
            match Data::from(cell.value) {
                Data::Empty if cell.formula.is_some() => grid.put(cell.pos, &Data::String(UNCALCULATED.to_owned()))?,
                value => grid.put(cell.pos, &value)?,
            }
        }
        drop(cells);
        sheets.push(grid.finish(&workbook.merge_cells_by_sheet_name(&about.name).map_err(damaged)?)?);
    }
    Ok(sheets)
}
