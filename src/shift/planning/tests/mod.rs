//! The editor's model, tried as an instructor would use it.

mod clashes;
mod edits;
mod files;

use super::{Block, Cell, OpenedPlan, Sheet, ShiftPlan, Survey, Weight};
use crate::base::{Language, Source};
use crate::layout::Station;
use crate::simulation::timetable::{Column, Table};
use crate::simulation::{Appraiser, Circumstances};

const HEADER: &str = "train,from,to,arrival,departure,track,length,class,forms\n";

fn oerlikon() -> Station {
    Station::load("oerlikon").expect("it is built in")
}

fn passing_loop() -> Station {
    Station::load(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/passing-loop.ron")).expect("it reads")
}

/// A row may leave out its last cells.
fn sheet(station: &Station, rows: &[&str]) -> Sheet {
    let filled = |row: &&str| format!("{row}{}\n", ",".repeat(Column::ALL.len() - row.split(',').count()));
    let text = HEADER.to_owned() + &rows.iter().map(filled).collect::<String>();
    Table::from_source(&Source::new("test.csv", text), station.layout()).expect("it has a header").into()
}

/// Nothing is left to chance in it.
fn plan(station: &Station, rows: &[&str]) -> ShiftPlan {
    ShiftPlan { sheet: sheet(station, rows), circumstances: Circumstances::default() }
}

fn survey(station: &Station, plan: &ShiftPlan) -> Survey {
    Survey::of(plan.clone(), station, &Appraiser::default())
}

/// The rows as CSV, without their empty last cells.
fn rows(sheet: &Sheet) -> Vec<String> {
    let row = |row| (0..sheet.width()).map(|column| sheet.text(Cell { row, column })).collect::<Vec<_>>().join(",");
    (0..sheet.rows().len()).map(|index| row(index).trim_end_matches(',').to_owned()).collect()
}

fn one_cell(row: usize, column: usize) -> Block {
    Block { rows: [row].into(), columns: column..=column }
}

/// What the list below the table says, each after its row's number.
fn findings(survey: &Survey) -> Vec<String> {
    let listed = survey.doubts.iter().filter(|doubt| !doubt.is_echo);
    let row = |doubt: &super::Doubt| doubt.row().map_or("scenario".to_owned(), |row| (row + 1).to_string());
    listed.map(|doubt| format!("{}: {}", row(doubt), doubt.text(Language::ENGLISH))).collect()
}
