//! Gathering the cells of a sheet, each as the text that a CSV file would have for it.

use std::collections::BTreeMap;

use calamine::{Data, Dimensions, ExcelDateTime, Range, SheetVisible};

use super::limits::{Budget, Position};
use crate::base::Time;
use crate::simulation::scenario::timetable::message::Message;
use crate::simulation::scenario::timetable::sheet::{Line, Sheet, tidy};
use crate::simulation::scenario::timetable::times::{time_of_days, time_text};

/// A time cell below this many days is a time of the first day or the next, and has no date.
const DAYS_WITHOUT_DATE: f64 = 2.0;

pub struct Grid<'a> {
    about: &'a calamine::Sheet,
    budget: &'a mut Budget,
    rows: BTreeMap<u32, Vec<String>>,
}

impl<'a> Grid<'a> {
    pub fn new(about: &'a calamine::Sheet, budget: &'a mut Budget) -> Self {
        budget.begin_sheet(&about.name);
        Self { about, budget, rows: BTreeMap::new() }
    }

    pub fn put(&mut self, (row, column): Position, value: &Data) -> Result<(), Message> {
        let text = text_of(value);
        if text.is_empty() {
            return Ok(());
        }
        self.budget.reach(row.into(), column.into())?;
        self.budget.spend(text.len() as u64)?;
        set_cell(self.rows.entry(row).or_default(), column as usize, text);
        Ok(())
    }

    pub fn put_all(&mut self, range: &Range<Data>) -> Result<(), Message> {
        let (top, left) = range.start().unwrap_or_default();
        range
            .used_cells()
            .try_for_each(|(row, column, value)| self.put((top + row as u32, left + column as u32), value))
    }

    /// A cell that is merged down over several rows holds for each of them.
    pub fn finish(mut self, merged: &[Dimensions]) -> Result<Sheet, Message> {
        for Dimensions { start: (top, left), end: (bottom, _) } in merged.iter().filter(|it| it.start.0 < it.end.0) {
            let column = *left as usize;
            let text = self.rows.get(top).and_then(|cells| cells.get(column)).filter(|text| !text.is_empty());
            let Some(text) = text.cloned() else { continue };
            for (_, cells) in self.rows.range_mut(top + 1..=*bottom) {
                self.budget.spend(text.len() as u64)?;
                set_cell(cells, column, text.clone());
            }
        }
        let line = |(row, cells)| Line { number: row as usize + 1, cells, ..Line::default() };
        Ok(Sheet {
            name: Some(self.about.name.as_str().into()),
            is_hidden: self.about.visible != SheetVisible::Visible,
            lines: self.rows.into_iter().map(line).collect(),
            ..Sheet::default()
        })
    }
}

fn set_cell(cells: &mut Vec<String>, column: usize, text: String) {
    cells.resize(cells.len().max(column + 1), String::new());
    cells[column] = text;
}

fn text_of(value: &Data) -> String {
    match value {
        Data::String(text) | Data::DateTimeIso(text) => tidy(&text.replace('\u{a0}', " ").replace('\r', "")),
        Data::DateTime(moment) => moment_text(moment),
        Data::DurationIso(text) => iso_duration(text).map_or_else(|| text.clone(), time_text),
        Data::Error(error) => format!("#{}", error.to_string().trim_start_matches('#')),
        Data::Int(_) | Data::Float(_) | Data::Bool(_) | Data::Empty => value.to_string(),
    }
}

fn moment_text(moment: &ExcelDateTime) -> String {
    let days = moment.as_f64();
    if days < 0.0 || !days.is_finite() {
        return days.to_string();
    }
    if days < DAYS_WITHOUT_DATE || moment.is_duration() {
        return time_text(time_of_days(days, usize::MAX));
    }
    let (year, month, day, hours, minutes, seconds, millis) = moment.to_ymd_hms_milli();
    let time = Time::hms(hours.into(), minutes.into(), u64::from(seconds) + u64::from(millis >= 500));
    format!("{year}-{month:02}-{day:02} {}", time_text(time))
}

/// The time of a span such as `PT08H05M00S`.
fn iso_duration(text: &str) -> Option<Time> {
    let mut seconds = 0.0;
    for part in text.strip_prefix('P')?.replace('T', "").split_inclusive(['D', 'H', 'M', 'S']) {
        let (number, unit) = part.split_at_checked(part.len() - 1)?;
        let (_, unit_seconds) =
            [("D", 86_400.0), ("H", 3600.0), ("M", 60.0), ("S", 1.0)].into_iter().find(|it| it.0 == unit)?;
        seconds += number.parse::<f64>().ok()? * unit_seconds;
    }
    Some(Time::from_millis((seconds.round() * 1000.0) as u64))
}
