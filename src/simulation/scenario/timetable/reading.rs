//! Reading a whole table: each row, and then what only the rows together can show.

use std::collections::HashSet;

use super::cause::{Cause, Doubt};
use super::column::Column;
use super::midnight;
use super::service::RowReading;
use super::table::Table;
use crate::layout::Layout;
use crate::railway::field::Service;

/// The trains of a table, and all that is wrong with it or worth a remark.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Reading {
    /// One for each row. None where that is blank, has a bad cell or repeats an earlier one.
    pub trains: Vec<Option<Service>>,
    /// In the order of the rows.
    pub findings: Vec<Finding>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Finding {
    /// The index among the table's rows.
    pub row: usize,
    pub column: Column,
    pub cause: Cause,
}

impl Table {
    pub fn read(&self, layout: &Layout) -> Reading {
        Reading::of_rows(self.rows.iter().map(|row| row.read(layout)), layout)
    }
}

impl Reading {
    /// Puts together rows that have been read one by one.
    pub fn of_rows(rows: impl IntoIterator<Item = RowReading>, _layout: &Layout) -> Self {
        let mut reading = Self::default();
        for (row, RowReading { service, causes }) in rows.into_iter().enumerate() {
            reading.trains.push(service);
            reading.findings.extend(causes.into_iter().map(|(column, cause)| Finding { row, column, cause }));
        }
        if let Some((row, doubt)) = midnight::carry(&mut reading.trains) {
            let arrives = reading.trains[row].as_ref().is_some_and(|train| train.arrival.is_some());
            let column = if arrives { Column::Arrival } else { Column::Departure };
            reading.findings.push(Finding { row, column, cause: doubt.into() });
        }
        reading.drop_duplicates();
        reading.findings.sort_by_key(|finding| finding.row);
        reading
    }

    pub fn has_errors(&self) -> bool {
        self.findings.iter().any(|finding| finding.cause.is_error())
    }

    pub fn services(&self) -> Vec<Service> {
        self.trains.iter().flatten().cloned().collect()
    }

    /// A row that repeats another is no second train. Two trains that only share a name both run.
    fn drop_duplicates(&mut self) {
        let mut seen = HashSet::new();
        let mut names = HashSet::new();
        for (row, train) in self.trains.iter_mut().enumerate() {
            let Some(service) = train else { continue };
            let name = service.id.clone();
            let doubt = if !seen.insert(Service { row: 0, ..service.clone() }) {
                *train = None;
                Doubt::Duplicate { train: name.to_string() }
            } else if !names.insert(name.clone()) {
                Doubt::SameName { train: name.to_string() }
            } else {
                continue;
            };
            self.findings.push(Finding { row, column: Column::Train, cause: doubt.into() });
        }
    }
}
