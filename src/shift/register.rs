//! The train register and the printer's strip, as tables for a spreadsheet.
//!
//! The *train register* is the book in which a signaller enters each train with its planned and its actual times.
//! The *printer's strip* is the paper on which the desk registers each use of an emergency key.

use super::recording::Recording;
use crate::base::{Language, Time};
use crate::layout::Element;
use crate::railway::field::Service;
use crate::simulation::{Tally, TrainRun};

/// Tells Excel that the file is UTF-8.
const BYTE_ORDER_MARK: &str = "\u{feff}";
/// A spreadsheet takes a cell that begins with one of these for a formula.
const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

/// A table that can be made of a recording.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum ShiftTable {
    /// The train register
    Register,
    /// The printer's strip
    Strip,
}

impl Recording {
    /// The trains that were due within the shift or ran in it, extra trains included, the earliest first.
    pub(crate) fn runs(&self) -> Vec<TrainRun> {
        let mut tally = Tally::new(&self.services_with_extras());
        for (time, event) in self.events() {
            tally.note(self.layout(), time, event);
        }

        let mut runs = tally.runs;
        runs.retain(|run| self.first_time_of(run).is_some());
        runs.sort_by_key(|run| self.first_time_of(run));
        runs
    }

    /// The timetable, followed by the extra trains that were ordered during the shift.
    fn services_with_extras(&self) -> Vec<Service> {
        let mut services = self.scenario.services.clone();
        services.extend(self.events().filter_map(|(_, event)| event.extra_service()));
        services
    }

    /// When a train was due, or else when it was first seen. None if neither was before the shift's end.
    fn first_time_of(&self, run: &TrainRun) -> Option<Time> {
        let due = run.service.arrival.or(run.service.departure);
        let due_in_shift = due.filter(|due| *due <= self.end);
        let ended = run.ended.map(|end| end.time);
        due_in_shift.or(run.arrived).or(run.departed).or(ended)
    }

    /// UTF-8 with a byte-order mark, and with the separator that Excel expects where that language is spoken.
    pub(crate) fn to_csv(&self, sheet: ShiftTable, language: Language) -> Result<Vec<u8>, csv::Error> {
        let (columns_id, rows) = match sheet {
            ShiftTable::Register => ("register-columns", self.register_rows(language)),
            ShiftTable::Strip => ("strip-columns", self.strip_rows()),
        };
        let separator = language.text("language-csv-separator").bytes().next().unwrap_or(b',');
        let mut writer = csv::WriterBuilder::new()
            .delimiter(separator)
            .terminator(csv::Terminator::CRLF)
            .from_writer(Vec::from(BYTE_ORDER_MARK));

        writer.write_record(language.text(columns_id).split('|'))?;
        for row in rows {
            writer.write_record(row.into_iter().map(escape_formula))?;
        }
        writer.into_inner().map_err(|error| error.into_error().into())
    }

    fn register_rows(&self, language: Language) -> Vec<Vec<String>> {
        self.runs().iter().map(|run| self.register_row(run, language)).collect()
    }

    fn register_row(&self, run: &TrainRun, language: Language) -> Vec<String> {
        let service = &run.service;
        let delay_seconds = run.delay().map(|delay| delay.as_secs());
        let remark = if run.is_completed() {
            String::new()
        } else if run.ended.is_some() {
            language.text("register-wrong-way")
        } else {
            language.text("register-unfinished")
        };
        vec![
            service.id.to_string(),
            self.name_cell(service.from),
            self.name_cell(service.to),
            self.name_cell(service.track),
            self.name_cell(run.track),
            cell(service.arrival),
            cell(run.arrived),
            cell(service.departure),
            cell(run.departed),
            cell(delay_seconds),
            remark,
        ]
    }

    fn strip_rows(&self) -> Vec<Vec<String>> {
        let mut rows = Vec::new();
        for print in self.shown_at(self.end).printer {
            let key = self.layout().name_of(print.key).to_owned();
            rows.push(vec![print.time.to_string(), key, self.name_cell(print.element)]);
        }
        rows
    }

    fn name_cell(&self, element: Option<impl Into<Element>>) -> String {
        cell(element.map(|element| self.layout().name_of(element)))
    }
}

/// The text of a cell, which is empty where there is no value.
fn cell(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}

/// An apostrophe keeps a spreadsheet from taking the text for a formula.
fn escape_formula(text: String) -> String {
    if text.trim_start().starts_with(FORMULA_SIGNS) { format!("'{text}") } else { text }
}
