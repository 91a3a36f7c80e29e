//! Excel's workbooks up to 2003, which are a stream of records in a compound file.

use std::io::{Cursor, Read};

use calamine::{Reader, SheetType, Xls, XlsError};

use super::grid::Grid;
use super::limits::{Budget, MAX_FILE_BYTES, damaged, has_password};
use crate::simulation::scenario::timetable::message::Message;
use crate::simulation::scenario::timetable::sheet::Sheet;

/// The record that begins the workbook, and each of its sheets.
const BEGINNING: u16 = 0x0809;
/// The record that says that the rest is encrypted.
const PASSWORD: u16 = 0x002f;
/// The records of one cell with a value. Each begins with its row and its column.
const CELLS: [u16; 7] = [0x0006, 0x00d6, 0x00fd, 0x0203, 0x0204, 0x0205, 0x027e];
/// The record of several numbers in a row. It ends with its last column.
const NUMBERS: u16 = 0x00bd;

pub fn read(bytes: &[u8]) -> Result<Vec<Sheet>, Message> {
    measure(&records(bytes)?)?;
    let mut workbook = Xls::new(Cursor::new(bytes)).map_err(|error| match error {
        XlsError::Password => has_password(),
        other => damaged(other),
    })?;

    let mut budget = Budget::default();
    let mut sheets = Vec::new();
    for about in workbook.sheets_metadata().to_vec().iter().filter(|about| about.typ == SheetType::WorkSheet) {
        let mut grid = Grid::new(about, &mut budget);
        grid.put_all(&workbook.worksheet_range(&about.name).map_err(damaged)?)?;
        sheets.push(grid.finish(&workbook.merge_cells_by_sheet_name(&about.name).map_err(damaged)?)?);
    }
    Ok(sheets)
}

fn records(bytes: &[u8]) -> Result<Vec<u8>, Message> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    if file.exists("EncryptedPackage") {
        return Err(has_password());
    }
    let name = ["Workbook", "Book"].into_iter().find(|name| file.exists(name));
    let stream = file.open_stream(name.ok_or_else(|| Message::new("reading-no-workbook"))?).map_err(damaged)?;
    let mut records = Vec::new();
    stream.take(MAX_FILE_BYTES).read_to_end(&mut records).map_err(damaged)?;
    Ok(records)
}

/// The sheets go by their numbers here, since their names are in records of their own.
fn measure(mut records: &[u8]) -> Result<(), Message> {
    let mut budget = Budget::default();
    let mut sheet_number = 0;
    while let (Some(kind), Some(length)) = (number_at(records, 0), number_at(records, 2)) {
        let Some((record, rest)) = records[4..].split_at_checked(length.into()) else { break };
        records = rest;
        let last_column = match kind {
            PASSWORD => return Err(has_password()),
            BEGINNING => {
                budget.begin_sheet(&sheet_number.to_string());
                sheet_number += 1;
                None
            }
            NUMBERS => number_at(record, record.len().saturating_sub(2)),
            _ => number_at(record, 2).filter(|_| CELLS.contains(&kind)),
        };
        if let (Some(row), Some(column)) = (number_at(record, 0), last_column) {
            budget.reach(row.into(), column.into())?;
        }
    }
    Ok(())
}

fn number_at(bytes: &[u8], offset: usize) -> Option<u16> {
    Some(u16::from_le_bytes(*bytes.get(offset..)?.first_chunk()?))
}
