//! The train register and the printer's strip, as tables for a spreadsheet.
//!
//! The *train register* is the book in which a signaller enters each train with its planned and its actual times.
//! The *printer's strip* is the paper on which the desk registers each use of an emergency key.

use super::recording::Recording;
use crate::base::{Language, spreadsheet};
use crate::layout::Element;
use crate::simulation::{RunOutcome, Tally, TrainRun};

/// A table that can be made of a recording.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum ShiftTable {
    /// The train register
    Register,
    /// The printer's strip
    Strip,
}

impl Recording {
    /// The trains that were due within the shift or set off in it, added trains included, the earliest first.
    pub(crate) fn runs(&self) -> Vec<TrainRun> {
        let mut tally = Tally::new(&self.scenario.services);
        for (time, event) in self.events() {
            tally.note_any_train(self.layout(), time, event);
        }

        let mut runs = tally.runs;
        runs.retain(|run| run.due() <= self.end || run.entered.or(run.departed).is_some() || run.ended.is_some());
        runs.sort_by_key(TrainRun::due);
        runs
    }

    pub(crate) fn to_csv(&self, sheet: ShiftTable, language: Language) -> Result<Vec<u8>, csv::Error> {
        let (columns_id, rows) = match sheet {
            ShiftTable::Register => ("register-columns", self.register_rows(language)),
            ShiftTable::Strip => ("strip-columns", self.strip_rows()),
        };
        spreadsheet::csv(language, columns_id, rows)
    }

    fn register_rows(&self, language: Language) -> Vec<Vec<String>> {
        self.runs().iter().map(|run| self.register_row(run, language)).collect()
    }

    fn register_row(&self, run: &TrainRun, language: Language) -> Vec<String> {
        let service = &run.service;
        let delay_seconds = run.delay_by(self.end).map(|delay| delay.as_secs());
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
            remarks(run, language),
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

fn remarks(run: &TrainRun, language: Language) -> String {
    let outcome = match run.ended.map(|end| end.outcome) {
        Some(RunOutcome::AsBooked) => None,
        Some(RunOutcome::WrongWay) => Some("register-wrong-way"),
        Some(RunOutcome::TakenOff) => Some("register-taken-off"),
        None => Some("register-unfinished"),
    };
    let origin = run.added.map(|_| "register-added");
    let remarks: Vec<String> = origin.into_iter().chain(outcome).map(|id| language.text(id)).collect();
    remarks.join(", ")
}
