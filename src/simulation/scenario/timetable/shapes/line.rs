//! A line timetable, as railways print it: the stations go down the page, and each train has a column.

use super::calls::{Call, header, is_here, lines_of_run};
use crate::base::Time;
use crate::layout::Layout;
use crate::simulation::scenario::timetable::answers::Answers;
use crate::simulation::scenario::timetable::cells::{says_runs_through, split_mark};
use crate::simulation::scenario::timetable::column::{Column, Role};
use crate::simulation::scenario::timetable::headers::named_by;
use crate::simulation::scenario::timetable::heading::Heading;
use crate::simulation::scenario::timetable::midnight::is_past_midnight;
use crate::simulation::scenario::timetable::sheet::{Line, Shape, Sheet};
use crate::simulation::scenario::timetable::times::{is_clock_time, read_time, two_times};

/// The name of a station stands in one of so many columns at the left. Kilometres may come before it.
const NAME_COLUMNS: usize = 2;
/// The rows that a line timetable may have beside its stations.
const FURTHER: [Column; 3] = [Column::Track, Column::Length, Column::Class];

/// One row, with the words at its left told apart.
struct Entry<'a> {
    line: &'a Line,
    /// The station that it is about. Empty above the first.
    place: &'a str,
    /// What a word such as "an", "ab" or "Gleis" says that it holds.
    column: Option<Column>,
}

/// None unless the sheet is such a timetable, and has this station.
pub fn read(sheet: &Sheet, layout: &Layout) -> Option<Sheet> {
    let lines = || sheet.lines.iter().filter(|line| !line.is_comment() && !line.is_rule());
    let has_this_station = |index: &usize| lines().any(|line| is_here(layout, station_of(line, *index).0));
    let names = (0..NAME_COLUMNS).find(has_this_station)?;
    // An ordinary table may have the station's name in its `from`, and only lack a header.
    if Heading::find(sheet, &Answers::default()).is_some_and(|heading| heading.named() > NAME_COLUMNS) {
        return None;
    }
    let entries = entries(lines(), names);
    let above = || entries.iter().take_while(|entry| entry.place.is_empty());
    let trains = above().find(|entry| entry.column == Some(Column::Train)).or_else(|| above().last())?.line;

    let mut lines = vec![header(names + 1, FURTHER.into_iter().map(Column::english))];
    let mut elsewhere = 0;
    for index in names + 1..sheet.width() {
        let calls = calls(&entries, index);
        // A column without a time has only words such as "an" and "ab".
        if !calls.iter().any(|call| call.departure.contains(char::is_numeric)) {
            continue;
        }
        let own = lines_of_run(layout, trains.cell(index), &calls);
        elsewhere += usize::from(own.is_empty());
        lines.extend(own);
    }
    let is_train = |line: &Line| line.cell(0).contains(char::is_numeric) && !is_clock_time(line.cell(0));
    lines.iter().any(is_train).then(|| Sheet { lines, shape: Shape::Line { elsewhere }, ..Sheet::default() })
}

fn has_times(line: &Line) -> bool {
    line.filled_cells().skip(1).any(|cell| is_clock_time(cell) || two_times(cell).is_some())
}

/// What the cell at this index says of its row. "Zug" beside times is the town, and no header.
fn station_of(line: &Line, index: usize) -> (&str, Option<Column>) {
    match split_label(line.cell(index)) {
        (_, Some(Column::Train)) if has_times(line) => (line.cell(index), None),
        label => label,
    }
}

fn entries<'a>(lines: impl Iterator<Item = &'a Line>, names: usize) -> Vec<Entry<'a>> {
    let mut place = "";
    let entry = |line: &'a Line| {
        let (name, column) = station_of(line, names);
        if !name.is_empty() && (has_times(line) || (!place.is_empty() && !line.is_caption())) {
            place = name;
        }
        Entry { line, place, column: column.or_else(|| column_named(line.cell(names + 1))) }
    };
    lines.map(entry).collect()
}

fn column_named(word: &str) -> Option<Column> {
    match (word, named_by(word)) {
        ("a", _) => Some(Column::Arrival),
        ("d" | "p", _) => Some(Column::Departure),
        (_, Some((Role::Is(column), _))) => Some(column),
        _ => None,
    }
}

/// The station and the word after it, as in "Kloten ab". Either may be missing.
fn split_label(label: &str) -> (&str, Option<Column>) {
    if let Some(column) = column_named(label) {
        return ("", Some(column));
    }
    let (name, last) = label.rsplit_once(' ').unwrap_or((label, ""));
    match column_named(last).filter(|column| Column::TIMES.contains(column)) {
        Some(column) => (name.trim(), Some(column)),
        None => (label, None),
    }
}

/// The calls of the train in this column. One time at a station is a stop, as in any printed timetable.
fn calls<'a>(entries: &[Entry<'a>], index: usize) -> Vec<Call<'a>> {
    let cell_for = |entries: &[Entry<'a>], column| {
        let mut cells = entries.iter().filter(|entry| entry.column == column).map(|entry| entry.line.cell(index));
        cells.find(|cell| cell.contains(char::is_alphanumeric) || says_runs_through(cell))
    };
    let head = &entries[..entries.iter().take_while(|entry| entry.place.is_empty()).count()];

    let mut calls = Vec::new();
    for station in entries[head.len()..].chunk_by(|upper, lower| upper.place == lower.place) {
        let arrival = cell_for(station, Some(Column::Arrival));
        let departure = cell_for(station, Some(Column::Departure));
        let unlabelled = cell_for(station, None).filter(|cell| column_named(cell).is_none());
        let Some(any) = departure.or(arrival).or(unlabelled) else { continue };
        let (arrival, departure) = two_times(any).unwrap_or((arrival.unwrap_or(any), any));
        let further = |column| cell_for(station, Some(column)).or(cell_for(head, Some(column))).unwrap_or_default();
        let others = FURTHER.map(further).into();
        calls.push(Call { place: station[0].place, arrival, departure, number: index + 1, others });
    }
    if is_read_upwards(&calls) {
        calls.reverse();
    }
    calls
}

/// A page may have both directions, and the trains of one then run up it.
fn is_read_upwards(calls: &[Call<'_>]) -> bool {
    let unmarked = |time| split_mark(time).map_or(time, |(time, _)| time);
    let times: Vec<Time> = calls.iter().filter_map(|call| read_time(unmarked(call.departure)).ok()).collect();
    let Some([upper, lower]) = times.array_windows().find(|[upper, lower]| upper != lower) else { return false };
    if lower < upper { !is_past_midnight(*upper, *lower) } else { is_past_midnight(*lower, *upper) }
}
