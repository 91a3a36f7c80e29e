//! Sorting the rows by one of their columns.

use super::sheet::{Cell, Sheet};
use crate::base::{Time, fold};
use crate::layout::Layout;
use crate::railway::field::Service;
use crate::simulation::timetable::{Column, time_text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SortOrder {
    Rising,
    Falling,
}

/// What a cell is sorted by. Track 2 comes before track 10, and that before track A.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum SortKey {
    Time(Time),
    Number(u64, String),
    Text(String),
}

impl Sheet {
    /// Rows that are equal keep their order, and those with an empty cell go to the end.
    pub fn sort(&mut self, column: usize, order: SortOrder, layout: &Layout) {
        let trains = self.read(layout).trains;
        self.spell_out_next_day(&trains);

        let key_of = |row: usize| self.sort_key(Cell { row, column }, trains[row].as_ref());
        let mut keyed: Vec<(Option<SortKey>, usize)> = (0..self.rows.len()).map(|row| (key_of(row), row)).collect();
        keyed.sort_by(|(first, _), (second, _)| {
            let by_key = if order == SortOrder::Rising { first.cmp(second) } else { second.cmp(first) };
            first.is_none().cmp(&second.is_none()).then(by_key)
        });
        self.rows = keyed.into_iter().map(|(_, row)| self.rows[row].clone()).collect();
    }

    /// Writes 00:10 as 24:10 where only the order of the rows says that it is on the next day.
    pub(super) fn spell_out_next_day(&mut self, trains: &[Option<Service>]) {
        for train in trains.iter().flatten() {
            for (column, time) in [(Column::Arrival, train.arrival), (Column::Departure, train.departure)] {
                let cell = Cell::in_column(train.row, column);
                if let Some(time) = time.filter(|time| *time != time.of_day() && !self.text(cell).is_empty()) {
                    self.set_text(cell, &time_text(time));
                }
            }
        }
    }

    /// A train with one time is sorted by that in both columns of times.
    fn sort_key(&self, cell: Cell, train: Option<&Service>) -> Option<SortKey> {
        match (cell.meaning(), train) {
            (Some(Column::Arrival), Some(train)) => return Some(SortKey::Time(train.first_booked_time())),
            (Some(Column::Departure), Some(train)) => return train.departure.or(train.arrival).map(SortKey::Time),
            _ => {}
        }
        let text = fold(self.text(cell));
        let digits = text.bytes().take_while(u8::is_ascii_digit).count();
        match text[..digits].parse() {
            Ok(number) => Some(SortKey::Number(number, text)),
            Err(_) if text.is_empty() => None,
            Err(_) => Some(SortKey::Text(text)),
        }
    }
}
