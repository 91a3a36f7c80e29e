//! What a typed time is taken for. A person at the keyboard may be briefer than a file, since the result shows at once.

use std::time::Duration;

use super::sheet::{Cell, Sheet};
use crate::base::Time;
use crate::simulation::timetable::{Column, read_time, time_text};

/// A time as a timetable has it: `805`, `0805`, `8.05` and `8 05` become `08:05`, and `8` becomes `08:00`. A text that
/// is no time stays as it is.
pub(crate) fn tidy_time(typed: &str) -> String {
    let typed = typed.trim();
    typed_time(typed).map_or_else(|| typed.to_owned(), time_text)
}

fn typed_time(typed: &str) -> Option<Time> {
    let is_bare_number = typed.bytes().all(|byte| byte.is_ascii_digit());
    let spelt_out = match typed.len() {
        1 | 2 if is_bare_number => format!("{typed}:00"),
        3 | 4 if is_bare_number => format!("{}:{}", &typed[..typed.len() - 2], &typed[typed.len() - 2..]),
        _ => typed.replace([' ', ','], ":"),
    };
    read_time(&spelt_out).or_else(|_| read_time(typed)).ok()
}

impl Sheet {
    /// Sets a cell to what a person has typed. In a column of times, `+2` means two minutes after the time before.
    pub fn type_text(&mut self, cell: Cell, typed: &str) {
        let typed = typed.trim();
        let text = match cell.meaning() {
            Some(Column::Arrival | Column::Departure) => self.later_time(cell, typed).unwrap_or(tidy_time(typed)),
            _ => typed.to_owned(),
        };
        self.set_text(cell, &text);
    }

    fn later_time(&self, cell: Cell, typed: &str) -> Option<String> {
        let minutes: u16 = typed.strip_prefix('+')?.parse().ok()?;
        Some(time_text(self.time_before(cell)? + Duration::from_mins(minutes.into())))
    }

    /// For a departure its own arrival. Otherwise the first time of the row above.
    fn time_before(&self, cell: Cell) -> Option<Time> {
        let time_in = |row, column| read_time(self.text(Cell::in_column(row, column))).ok();
        if cell.meaning() == Some(Column::Departure)
            && let Some(arrival) = time_in(cell.row, Column::Arrival)
        {
            return Some(arrival);
        }
        let above = cell.row.checked_sub(1)?;
        time_in(above, Column::Arrival).or_else(|| time_in(above, Column::Departure))
    }
}
