//! A list of calls, as planning programs write it: train, station, arrival and departure.

use std::collections::BTreeMap;

use super::calls::{Call, header, lines_of_run};
use crate::base::bare;
use crate::layout::Layout;
use crate::simulation::scenario::timetable::answers::Answers;
use crate::simulation::scenario::timetable::cells::is_ditto;
use crate::simulation::scenario::timetable::column::{Column, Role};
use crate::simulation::scenario::timetable::headers::lists;
use crate::simulation::scenario::timetable::heading::Heading;
use crate::simulation::scenario::timetable::midnight::is_past_midnight;
use crate::simulation::scenario::timetable::sheet::{Line, Shape, Sheet};
use crate::simulation::scenario::timetable::times::read_time;

/// The headers of the column with the stations, as [`bare`] gives them.
const STATION: &str = "station stationname stop stopname location place bahnhof betriebsstelle betriebspunkt halt \
                       haltestelle haltestellenname ort gare arret lieu stazione fermata localita";

/// None unless the sheet is such a list, and some train in it calls here.
pub fn read(sheet: &Sheet, layout: &Layout) -> Option<Sheet> {
    let heading = Heading::find(sheet, &Answers::default())?;
    let station = heading.headers.iter().position(|header| lists(STATION, &bare(header)))?;
    let train = heading.cell_of(Role::Is(Column::Train))?;
    let arrival = heading.cell_of(Role::Is(Column::Arrival))?;
    let departure = heading.cell_of(Role::Is(Column::Departure))?;
    let is_further = |index: &usize| ![station, train, arrival, departure].contains(index);
    let further: Vec<usize> = (0..heading.headers.len()).filter(is_further).collect();

    let mut lines = Vec::new();
    let mut elsewhere = 0;
    for (name, run) in runs(&sheet.lines[heading.lines.end..], train) {
        // What holds for the whole train may stand only in its first row.
        let is_of_the_train = |index: usize| matches!(heading.roles[index], Role::Is(Column::Class | Column::Length));
        let mut calls = Vec::new();
        for line in run.iter().filter(|line| !line.cell(station).is_empty()) {
            let other = |index: &usize| match line.cell(*index) {
                "" if is_of_the_train(*index) => run[0].cell(*index),
                cell => cell,
            };
            calls.push(Call {
                place: line.cell(station),
                arrival: line.cell(arrival),
                departure: line.cell(departure),
                number: line.number,
                others: further.iter().map(other).collect(),
            });
        }
        put_in_order(&mut calls);
        let own = lines_of_run(layout, name, &calls);
        elsewhere += usize::from(own.is_empty());
        lines.extend(own);
    }

    lines.first()?;
    lines.sort_by_key(|line| line.number);
    let number = sheet.lines[heading.lines.start].number;
    // The ends of the whole run give way to the calls next to this one. Brackets keep their columns from being read.
    let further_header = |index: &usize| match heading.roles[*index] {
        Role::Is(Column::From | Column::To) => format!("({})", heading.headers[*index]),
        _ => heading.headers[*index].clone(),
    };
    lines.insert(0, header(number, further.iter().map(further_header)));
    Some(Sheet { lines, shape: Shape::List { elsewhere }, ..Sheet::default() })
}

/// A list may be sorted by station. The order of its rows stands where the times cannot tell, as round midnight.
fn put_in_order(calls: &mut [Call<'_>]) {
    let time = |call: &Call<'_>| read_time(call.arrival).or_else(|_| read_time(call.departure)).ok();
    let Some(times) = calls.iter().map(time).collect::<Option<Vec<_>>>() else { return };
    if times.iter().max().zip(times.iter().min()).is_some_and(|(last, first)| !is_past_midnight(*last, *first)) {
        calls.sort_by_cached_key(time);
    }
}

/// The rows of each train, which need not stand together. A row without a name belongs to the train above it.
fn runs(lines: &[Line], train: usize) -> BTreeMap<&str, Vec<&Line>> {
    let mut runs: BTreeMap<&str, Vec<&Line>> = BTreeMap::new();
    let mut name = "";
    for line in lines.iter().filter(|line| !line.is_comment() && !line.is_rule()) {
        if !line.cell(train).is_empty() && !is_ditto(line.cell(train)) {
            name = line.cell(train);
        }
        runs.entry(name).or_default().push(line);
    }
    runs
}
