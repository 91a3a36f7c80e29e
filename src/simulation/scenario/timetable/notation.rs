//! The times that only the rest of the table can explain: those with a date, and numbers that have lost their zeros.

use super::cause::Doubt;
use super::column::Column;
use super::table::Row;
use super::times::{Dated, decimal, fraction_of_a_day, is_digits, read_time, time_of_days, time_text};
use crate::base::Time;

/// Rewrites those times so that each can be read alone. Returns the cells that are worth a remark.
pub(super) fn spell_out(rows: &mut [Row]) -> Vec<(usize, Column, Doubt)> {
    spell_out_dates(rows);
    let Some(notation) = Notation::of(rows) else { return Vec::new() };

    let mut doubts = Vec::new();
    for (index, row) in rows.iter_mut().enumerate() {
        for column in Column::TIMES {
            let Some(read) = notation.read_short(&row[column]) else { continue };
            let written = std::mem::replace(&mut row[column], time_text(read));
            if notation != Notation::Days {
                doubts.push((index, column, Doubt::LostZeros { written, read }));
            }
        }
    }
    doubts
}

fn time_cells(rows: &[Row]) -> impl Iterator<Item = &str> {
    rows.iter().flat_map(|row| Column::TIMES.map(|column| row[column].as_str()))
}

/// The times of the day after the first go past 24:00. Later ones keep their date, and are refused for it.
fn spell_out_dates(rows: &mut [Row]) {
    let dated: Vec<Dated> = time_cells(rows).filter_map(Dated::read).collect();
    let first_and_span = |order: usize| {
        let days: Vec<i32> = dated.iter().map(|dated| dated.days[order]).collect::<Option<_>>()?;
        let first = *days.iter().min()?;
        Some((order, first, days.iter().max()? - first))
    };
    // Whether the day or the month comes first shows in which of them keeps the dates together.
    let Some((order, first_day, _)) = (0..2).filter_map(first_and_span).min_by_key(|(.., span)| *span) else { return };

    for row in rows {
        for column in Column::TIMES {
            let Some(dated) = Dated::read(&row[column]) else { continue };
            match dated.days[order].map(|day| day - first_day) {
                Some(0) => row[column] = time_text(dated.time),
                Some(1) => row[column] = time_text(dated.time + Time::DAY),
                _ => {}
            }
        }
    }
}

/// How a table writes its times, where that is as numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Notation {
    /// 0.336806, so that 0.25 is 06:00.
    Days,
    /// 8.05, so that 8.5 is 08:50.
    Dotted,
    /// 805, so that 5 is 00:05.
    Joined,
}

impl Notation {
    /// None unless all the times that can be read alone agree.
    fn of(rows: &[Row]) -> Option<Self> {
        let mut notations = time_cells(rows).filter(|cell| cell.contains(char::is_numeric)).filter_map(Self::shown_by);
        let first = notations.next()??;
        notations.all(|notation| notation == Some(first)).then_some(first)
    }

    /// None where the cell proves nothing, and then none within where it is in none of these notations.
    fn shown_by(cell: &str) -> Option<Option<Self>> {
        if fraction_of_a_day(cell).is_some() {
            return Some(Some(Self::Days));
        }
        let (whole, decimals) = cell.split_once(['.', ',']).unwrap_or((cell, ""));
        match (whole.len(), decimals.len()) {
            _ if decimal(cell).is_none() => Some(None),
            (3..=4, _) => Some(Some(Self::Joined)),
            // A quarter may be one of an hour or of a day, and so may anything before one o'clock.
            (_, 2) if decimals == "25" || whole == "0" => None,
            (_, 2) => Some(read_time(cell).ok().map(|_| Self::Dotted)),
            _ => None,
        }
    }

    /// The time of a cell that is too short to be read alone.
    fn read_short(self, cell: &str) -> Option<Time> {
        let (whole, decimals) = cell.split_once(['.', ',']).unwrap_or((cell, ""));
        if !is_digits(whole) || whole.len() > 2 {
            return None;
        }
        match self {
            Self::Days if decimals.len() <= 3 => {
                decimal(cell).filter(|days| *days < 2.0).map(|days| time_of_days(days, decimals.len().max(4)))
            }
            Self::Dotted if decimals.len() < 2 => read_time(&format!("{whole}:{decimals:0<2}")).ok(),
            Self::Joined if decimals.is_empty() => read_time(&format!("0:{whole:0>2}")).ok(),
            _ => None,
        }
    }
}
