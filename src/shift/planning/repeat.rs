//! "Repeat every 30 minutes": copies of some trains at a fixed interval, with numbers that rise by a fixed step.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::sync::Arc;
use std::time::Duration;

use super::sheet::{Sheet, TooManyRows};
use crate::base::Time;
use crate::railway::field::{Service, TrainId};
use crate::simulation::timetable::{Column, Row, time_text};

/// The latest time that a timetable can hold.
const LAST_TIME: Time = Time::hms(47, 59, 59);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Repetition {
    pub minutes: u32,
    /// The time of day at which the last copy is due at the latest. One that is past means the next day.
    pub until: Time,
    pub number_step: u32,
}

/// The rows that a [`Repetition`] would add.
#[derive(Default)]
pub(crate) struct Copies {
    /// In the order of their times.
    rows: Vec<(Time, Row)>,
    /// How many of their numbers are in the timetable already, or among the copies twice.
    pub taken_numbers: usize,
}

impl Copies {
    pub fn count(&self) -> usize {
        self.rows.len()
    }

    /// The name and time of the last of them.
    pub fn last(&self) -> Option<(&str, Time)> {
        self.rows.last().map(|(time, row)| (row[Column::Train].as_str(), *time))
    }
}

impl Repetition {
    /// The copies of the `chosen` rows, and of all that share a working with them. `trains` are the sheet's, by row.
    pub fn copies(
        self,
        sheet: &Sheet,
        trains: &[Option<Service>],
        chosen: &BTreeSet<usize>,
    ) -> Result<Copies, TooManyRows> {
        let groups = groups_of(trains, chosen);
        let earliest = groups.iter().flatten().map(|train| train.first_booked_time()).min().unwrap_or_default();
        let until = if self.until < earliest { self.until + Time::DAY } else { self.until };

        let mut rows = Vec::new();
        for group in &groups {
            let first = group.iter().map(|train| train.first_booked_time()).min().unwrap_or_default();
            let last = group.iter().filter_map(|train| train.departure.max(train.arrival)).max().unwrap_or(first);
            let fits = |turn: &u32| first + self.after(*turn) <= until && last + self.after(*turn) <= LAST_TIME;
            for turn in (1..).take_while(fits) {
                rows.extend(group.iter().filter_map(|train| self.copy(sheet, train, turn)));
                sheet.check_room(rows.len())?;
            }
        }
        rows.sort_by_key(|(time, _)| *time);

        let mut names: HashSet<&str> = trains.iter().flatten().map(|train| train.id.name()).collect();
        let taken_numbers = rows.iter().filter(|(_, row)| !names.insert(&row[Column::Train])).count();
        Ok(Copies { rows, taken_numbers })
    }

    fn after(self, turn: u32) -> Duration {
        Duration::from_mins(self.minutes.max(1).into()) * turn
    }

    fn copy(self, sheet: &Sheet, train: &Service, turn: u32) -> Option<(Time, Row)> {
        let mut row = sheet.copy_of_row(train.row)?;
        row[Column::Train] = self.name(&train.id, turn);
        for (column, time) in [(Column::Arrival, train.arrival), (Column::Departure, train.departure)] {
            if let Some(time) = time.filter(|_| !row[column].is_empty()) {
                row[column] = time_text(time + self.after(turn));
            }
        }
        let formed: Vec<String> = train.forms.iter().map(|formed| self.name(formed, turn)).collect();
        row[Column::Forms] = formed.join(" ");
        Some((train.first_booked_time() + self.after(turn), row))
    }

    /// The last number in the name rises, and keeps its leading zeros. A name without one is given one.
    fn name(self, train: &TrainId, turn: u32) -> String {
        let name = train.name();
        let is_digit = |letter: char| letter.is_ascii_digit();
        let up_to_suffix = name.trim_end_matches(|letter| !is_digit(letter));
        let prefix = up_to_suffix.trim_end_matches(is_digit);
        let digits = &up_to_suffix[prefix.len()..];
        let Ok(number) = digits.parse::<u64>() else { return format!("{name}-{}", turn + 1) };
        let number = number.saturating_add(u64::from(self.number_step) * u64::from(turn));
        format!("{prefix}{number:0width$}{}", &name[up_to_suffix.len()..], width = digits.len())
    }
}

/// The trains that are repeated as one: each chosen train, with the others of its working.
fn groups_of<'a>(trains: &'a [Option<Service>], chosen: &BTreeSet<usize>) -> Vec<Vec<&'a Service>> {
    let mut groups: Vec<Vec<&Service>> = Vec::new();
    let mut group_of_working = BTreeMap::new();
    for train in trains.iter().flatten() {
        let index = match &train.working {
            Some(working) => *group_of_working.entry(Arc::as_ptr(working)).or_insert(groups.len()),
            None => groups.len(),
        };
        groups.resize_with(groups.len().max(index + 1), Vec::new);
        groups[index].push(train);
    }
    groups.retain(|group| group.iter().any(|train| chosen.contains(&train.row)));
    groups
}

impl Sheet {
    /// Puts each copy above the first row that is due later, so that a timetable in the order of time stays so.
    /// Returns where the copies are.
    pub fn add_copies(&mut self, copies: Copies, trains: &[Option<Service>]) -> BTreeSet<usize> {
        let mut places = BTreeSet::new();
        self.spell_out_next_day(trains);
        let mut copies = copies.rows.into_iter().peekable();
        for (row, train) in std::mem::take(&mut self.rows).into_iter().zip(trains) {
            let due = train.as_ref().map(Service::first_booked_time);
            while let Some((_, copy)) = copies.next_if(|(time, _)| due.is_some_and(|due| *time < due)) {
                places.insert(self.rows.len());
                self.rows.push(Arc::new(copy));
            }
            self.rows.push(row);
        }
        places.extend(self.rows.len()..self.rows.len() + copies.len());
        self.rows.extend(copies.map(|(_, copy)| Arc::new(copy)));
        places
    }
}
