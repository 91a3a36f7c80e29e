//! Making a train of one row of a timetable.

use std::time::Duration;

use super::cause::{Cause, Doubt, Mistake};
use super::column::Column;
use super::midnight::is_past_midnight;
use super::places::Place;
use super::table::Row;
use super::times::read_time;
use super::{cells, classes};
use crate::base::Time;
use crate::layout::{Layout, NeighbourId, SectionId};
use crate::railway::field::{Aim, Service};
use crate::railway::indications::TrainNumber;

/// The routing digit that makes automatic working set no route.
const NO_ROUTING: u8 = 0;
const SECONDS_IN_AN_HOUR: u64 = 3600;
/// A train that stands for this long is more likely to have a mistyped time, or to lack a "PM".
const LONG_STAND_HOURS: u64 = 3;

/// What one row says, without a look at the others.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct RowReading {
    /// None where the row is blank, or any of the causes is an error.
    pub service: Option<Service>,
    pub causes: Vec<(Column, Cause)>,
    /// The row gives no length, so that a working may.
    pub lacks_length: bool,
}

impl Row {
    pub fn read(&self, layout: &Layout) -> RowReading {
        if self.is_blank() {
            return RowReading::default();
        }
        let mut reader = RowReader { row: self, layout, causes: Vec::new() };
        let service = reader.service().filter(|_| reader.is_sound(&Column::ALL));
        let lacks_length = cells::is_empty(reader.text(Column::Length));
        RowReading { service, causes: reader.causes, lacks_length }
    }
}

/// Reads every cell, and so finds all that is wrong with a row at once.
struct RowReader<'a> {
    row: &'a Row,
    layout: &'a Layout,
    causes: Vec<(Column, Cause)>,
}

impl<'a> RowReader<'a> {
    fn service(&mut self) -> Option<Service> {
        let id = self.value(Column::Train, cells::train);
        if id.is_none() && self.is_sound(&[Column::Train]) {
            self.note(Column::Train, Mistake::NoTrain);
        }
        let from = self.neighbour(Column::From);
        let to = self.neighbour(Column::To);
        self.check_journey(from, to);
        let arrival = self.time(Column::Arrival);
        let departure = self.time(Column::Departure);
        let departure = self.checked_departure(arrival, departure);
        let track = self.track();
        let class = self.value(Column::Class, classes::read_class);
        let metres = self.value(Column::Length, cells::metres);
        let forms = self.value(Column::Forms, cells::trains).unwrap_or_default();

        let id = id?;
        let class = class.or_else(|| classes::in_name(id.name())).unwrap_or_default();
        let has_both_times = arrival.is_some() && departure.is_some();
        let starts_or_ends_here = from.is_none() || to.is_none();
        let mut service = Service {
            id,
            from,
            to,
            arrival,
            departure,
            track,
            metres: metres.unwrap_or(class.usual_metres()),
            class,
            lateness: Duration::ZERO,
            stops: has_both_times || starts_or_ends_here,
            number: None,
            forms,
            working: None,
            aim: Aim::GetAway,
            row: self.row.origin.as_ref().map_or(0, |origin| origin.line),
        };
        service.number = number_handed_over(self.layout, &service);
        self.check_ends(&service);
        self.check_stand(&service);
        Some(service)
    }

    fn note(&mut self, column: Column, cause: impl Into<Cause>) {
        self.causes.push((column, cause.into()));
    }

    fn is_sound(&self, columns: &[Column]) -> bool {
        !self.causes.iter().any(|(column, cause)| columns.contains(column) && cause.is_error())
    }

    fn text(&self, column: Column) -> &'a str {
        self.row[column].trim()
    }

    /// None where the cell is empty or bad.
    fn value<T>(&mut self, column: Column, read: impl Fn(&str) -> Result<T, Mistake>) -> Option<T> {
        let text = self.text(column);
        if cells::is_ditto(text) {
            self.note(column, Doubt::DittoInFirstRow);
            return None;
        }
        if cells::says_no_value(text) {
            // A train may well be called "Nil".
            let is_a_name = column == Column::Train;
            self.note(column, if is_a_name { Doubt::OddName } else { Doubt::NoValue }(text.to_owned()));
            return read(text).ok().filter(|_| is_a_name);
        }
        if cells::is_empty(text) {
            return None;
        }

        let mistake = match read(text) {
            Ok(value) => return Some(value),
            Err(mistake @ Mistake::CommentOrTrain(_)) => mistake,
            Err(_) if cells::is_spreadsheet_error(text) => Mistake::SpreadsheetError(text.to_owned()),
            Err(mistake) => mistake,
        };
        if let Some((unmarked, mark)) = cells::split_mark(text)
            && let Ok(value) = read(unmarked)
        {
            self.note(column, Doubt::IgnoredMark(mark.to_owned()));
            return Some(value);
        }
        self.note(column, mistake);
        None
    }

    fn neighbour(&mut self, column: Column) -> Option<NeighbourId> {
        let layout = self.layout;
        self.value(column, |name| Place::read(layout, name))?.neighbour()
    }

    fn time(&mut self, column: Column) -> Option<Time> {
        if cells::says_runs_through(self.text(column)) { None } else { self.value(column, read_time) }
    }

    fn track(&mut self) -> Option<SectionId> {
        let layout = self.layout;
        let text = self.text(Column::Track);
        if let Some(track) = cells::track_with_sector(layout, text)
            && cells::track(layout, text).is_err()
        {
            let name = layout.name_of(track).to_owned();
            self.note(Column::Track, Doubt::IgnoredSector { written: text.to_owned(), track: name });
            return Some(track);
        }
        self.value(Column::Track, |name| cells::track(layout, name))
    }

    /// The departure, moved to the next day where the train stands over midnight.
    fn checked_departure(&mut self, arrival: Option<Time>, departure: Option<Time>) -> Option<Time> {
        match (arrival, departure) {
            (None, None) if self.is_sound(&Column::TIMES) => self.note(Column::Arrival, Mistake::NoTime),
            (Some(arrival), Some(departure)) if is_past_midnight(arrival, departure) => {
                return Some(departure + Time::DAY);
            }
            (Some(arrival), Some(departure)) if departure < arrival => {
                self.note(Column::Departure, Mistake::LeavesBeforeArrival(arrival));
            }
            _ => {}
        }
        departure
    }

    fn check_journey(&mut self, from: Option<NeighbourId>, to: Option<NeighbourId>) {
        if !self.is_sound(&[Column::From, Column::To]) {
            return;
        }
        match from {
            None if to.is_none() => self.note(Column::From, Mistake::NoPlace),
            Some(from) if self.layout.ways_in(from, to).is_empty() => {
                self.note(Column::From, Mistake::NoWay { from: self.layout.name_of(from).to_owned() });
            }
            _ => {}
        }
    }

    fn check_stand(&mut self, service: &Service) {
        let Some(arrival) = service.arrival else { return };
        let Some(departure) = service.departure else { return };
        let hours = (departure.max(arrival) - arrival).as_secs() / SECONDS_IN_AN_HOUR;
        if hours >= LONG_STAND_HOURS {
            self.note(Column::Departure, Doubt::LongStand { hours });
        }
    }

    /// A place that was left empty beside its time may have been meant as "the same as above".
    fn check_ends(&mut self, service: &Service) {
        if service.arrival.is_some() && self.text(Column::From).is_empty() {
            self.note(Column::From, Doubt::StartsHere);
        }
        if service.departure.is_some() && self.text(Column::To).is_empty() {
            self.note(Column::To, Doubt::EndsHere);
        }
    }
}

/// What the neighbour's train describer hands over: a routing digit for the train's destination, and then as many of
/// the last digits of its own number as fit.
fn number_handed_over(layout: &Layout, service: &Service) -> Option<TrainNumber> {
    let routing_digit = layout.first_digit_for(service.to).unwrap_or(NO_ROUTING);
    let own_number = service.number_from_name();
    let own_digits = own_number.digits();
    let surplus = own_digits.len().saturating_sub(TrainNumber::MAX_DIGITS - 1);

    let mut digits = vec![routing_digit];
    digits.extend_from_slice(&own_digits[surplus..]);
    TrainNumber::from_digits(digits)
}
