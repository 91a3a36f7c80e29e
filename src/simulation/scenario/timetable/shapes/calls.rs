//! A train's run from station to station, and what of it concerns this one.

use crate::layout::Layout;
use crate::simulation::scenario::timetable::column::Column;
use crate::simulation::scenario::timetable::places::Place;
use crate::simulation::scenario::timetable::sheet::Line;

#[derive(Default)]
pub struct Call<'a> {
    pub place: &'a str,
    pub arrival: &'a str,
    pub departure: &'a str,
    /// The number of the row or the column that has it.
    pub number: usize,
    /// Its cells under the further headers.
    pub others: Vec<&'a str>,
}

pub fn is_here(layout: &Layout, place: &str) -> bool {
    !place.is_empty() && Place::read(layout, place) == Ok(Place::Here)
}

pub fn header(number: usize, further: impl Iterator<Item = impl Into<String>>) -> Line {
    let required = Column::REQUIRED.into_iter().map(|column| column.english().to_owned());
    Line { number, cells: required.chain(further.map(Into::into)).collect(), ..Line::default() }
}

/// A line for each call at this station. The train comes from its call before that, and goes to the one after.
pub fn lines_of_run(layout: &Layout, train: &str, calls: &[Call<'_>]) -> Vec<Line> {
    let place = |index: Option<usize>| index.and_then(|index| calls.get(index)).map_or("", |call| call.place);
    let line = |(index, call): (usize, &Call<'_>)| {
        let from = place(index.checked_sub(1));
        let to = place(Some(index + 1));
        // Some files give both times at either end of a run.
        let arrival = if from.is_empty() && !call.departure.is_empty() { "" } else { call.arrival };
        let departure = if to.is_empty() && !arrival.is_empty() { "" } else { call.departure };
        let cells = [train, from, to, arrival, departure].into_iter().chain(call.others.iter().copied());
        Line { number: call.number, cells: cells.map(str::to_owned).collect(), ..Line::default() }
    };
    calls.iter().enumerate().filter(|(_, call)| is_here(layout, call.place)).map(line).collect()
}
