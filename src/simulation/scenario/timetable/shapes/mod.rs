//! Timetables that have no row for each train, and making a sheet of them that has.
//!
//! | shape | has | file |
//! | --- | --- | --- |
//! | turned | the usual headers down its first column, and a column for each train | this one |
//! | list of calls | a row for each call of each train, with the name of the station | `list` |
//! | line timetable | the stations of a line down its first column, and a column for each train | `line` |

mod calls;
mod line;
mod list;

use super::answers::Answers;
use super::book::Book;
use super::heading::Heading;
use super::sheet::{Line, MAX_LINES_TO_HEADER, Shape, Sheet};
use crate::layout::Layout;

impl Book {
    /// The book with a row for each of this station's trains, in every sheet whose shape is known.
    pub fn reshaped_for(mut self, layout: &Layout) -> Self {
        if self.flaw.is_some() {
            return self;
        }
        for sheet in self.sheets.iter_mut().filter(|sheet| !has_complete_header(sheet)) {
            let reshaped = turned(sheet).or_else(|| list::read(sheet, layout)).or_else(|| line::read(sheet, layout));
            if let Some(reshaped) = reshaped {
                *sheet = Sheet { name: sheet.name.take(), is_hidden: sheet.is_hidden, ..reshaped };
                self.source = None;
            }
        }
        self
    }
}

fn has_complete_header(sheet: &Sheet) -> bool {
    Heading::find(sheet, &Answers::default()).is_some_and(|heading| heading.mistake().is_none())
}

fn turned(sheet: &Sheet) -> Option<Sheet> {
    if sheet.lines.len() > MAX_LINES_TO_HEADER {
        return None;
    }
    let column = |index: usize| {
        let cells = sheet.lines.iter().filter(|line| !line.is_comment()).map(|line| line.cell(index).to_owned());
        Line { number: index + 1, cells: cells.collect(), ..Line::default() }
    };
    let lines = (0..sheet.width()).map(column).filter(|line| line.width() > 0).collect();
    Some(Sheet { lines, shape: Shape::Turned, ..Sheet::default() }).filter(has_complete_header)
}
