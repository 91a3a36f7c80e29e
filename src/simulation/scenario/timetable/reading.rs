//! Reading a whole table: each row, and then what only the rows together can show.

use std::collections::HashSet;

use super::cause::{Cause, Doubt, Mistake};
use super::column::Column;
use super::midnight;
use super::service::RowReading;
use super::table::Table;
use super::workings::{WorkingCause, link_workings};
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
    pub fn of_rows(rows: impl IntoIterator<Item = RowReading>, layout: &Layout) -> Self {
        let mut reading = Self::default();
        let mut lack_length = Vec::new();
        for (row, RowReading { service, causes, lacks_length }) in rows.into_iter().enumerate() {
            lack_length.push(lacks_length);
            reading.trains.push(service);
            reading.findings.extend(causes.into_iter().map(|(column, cause)| Finding { row, column, cause }));
        }
        if let Some((row, doubt)) =
            midnight::carry(&mut reading.trains).or_else(|| midnight::maybe_afternoon(&reading.trains))
        {
            let arrives = reading.trains[row].as_ref().is_some_and(|train| train.arrival.is_some());
            let column = if arrives { Column::Arrival } else { Column::Departure };
            reading.findings.push(Finding { row, column, cause: doubt.into() });
        }
        reading.drop_duplicates();
        reading.link_workings(layout, &lack_length);
        reading.findings.sort_by_key(|finding| finding.row);
        reading
    }

    pub fn has_errors(&self) -> bool {
        self.findings.iter().any(|finding| finding.cause.is_error())
    }

    pub fn services(&self) -> Vec<Service> {
        self.trains.iter().flatten().cloned().collect()
    }

    /// `lack_length` has an entry for each row.
    fn link_workings(&mut self, layout: &Layout, lack_length: &[bool]) {
        if self.trains.iter().flatten().all(|train| train.forms.is_empty()) {
            return;
        }
        let rows: Vec<usize> = (0..self.trains.len()).filter(|row| self.trains[*row].is_some()).collect();
        let mut services = self.services();
        let has_bad_rows = self.has_errors();
        for problem in link_workings(layout, &mut services, |index| lack_length[rows[index]]) {
            // The train may well be in one of the bad rows.
            if has_bad_rows && matches!(problem.cause, WorkingCause::Missing { .. }) {
                continue;
            }
            let message = problem.cause.message(layout, &services[problem.index].id);
            let is_remark = problem.cause.is_remark();
            let cause = if is_remark { Doubt::Other(message).into() } else { Mistake::Other(message).into() };
            self.findings.push(Finding { row: rows[problem.index], column: problem.cause.column(), cause });
        }
        for (row, service) in rows.into_iter().zip(services) {
            self.trains[row] = Some(service);
        }
    }

    /// A row that repeats another is no second train. Two trains that only share a name both run.
    fn drop_duplicates(&mut self) {
        let mut seen = HashSet::new();
        let mut names = HashSet::new();
        // A train may end here and start again under its own number.
        let forms_itself = self.trains.iter().flatten().filter(|train| train.forms.contains(&train.id));
        let keeps_number: HashSet<_> = forms_itself.map(|train| train.id.clone()).collect();
        for (row, train) in self.trains.iter_mut().enumerate() {
            let Some(service) = train else { continue };
            let name = service.id.clone();
            let doubt = if !seen.insert(Service { row: 0, ..service.clone() }) {
                *train = None;
                Doubt::Duplicate { train: name.to_string() }
            } else if !names.insert(name.clone()) && !keeps_number.contains(&name) {
                Doubt::SameName { train: name.to_string() }
            } else {
                continue;
            };
            self.findings.push(Finding { row, column: Column::Train, cause: doubt.into() });
        }
    }
}
