//! Making a train of one row of a timetable.

use std::time::Duration;

use super::column::TimetableColumn as Column;
use super::sheet::{BadCell, SheetRow, Spreadsheet};
use super::{cells, is_past_midnight};
use crate::base::Time;
use crate::layout::{Layout, NeighbourId};
use crate::railway::field::Service;
use crate::railway::indications::TrainNumber;

/// The routing digit that makes automatic working set no route.
const NO_ROUTING: u8 = 0;

/// The train of a row. Fails with the first thing that is wrong with it.
pub(super) fn read(layout: &Layout, sheet: &Spreadsheet<'_>, row: &SheetRow) -> Result<Service, BadCell> {
    sheet.check_width(row)?;
    let Some(id) = sheet.read_cell(row, Column::Train, cells::train)? else {
        return Err(BadCell::new(Column::Train, "a train needs a number"));
    };
    let from = sheet.read_cell(row, Column::From, |name| layout.find(name))?;
    let to = sheet.read_cell(row, Column::To, |name| layout.find(name))?;
    let arrival = sheet.read_cell(row, Column::Arrival, cells::time)?;
    let departure = sheet.read_cell(row, Column::Departure, cells::time)?;
    let track = sheet.read_cell(row, Column::Track, |name| cells::track(layout, name))?;
    let class = sheet.read_cell(row, Column::Class, cells::class)?.unwrap_or_default();
    let metres = sheet.read_cell(row, Column::Length, cells::metres)?.unwrap_or(class.usual_metres());

    let departure = checked_departure(arrival, departure)?;
    check_journey(layout, from, to)?;

    let has_both_times = arrival.is_some() && departure.is_some();
    let starts_or_ends_here = from.is_none() || to.is_none();
    let mut service = Service {
        id,
        from,
        to,
        arrival,
        departure,
        track,
        metres,
        class,
        lateness: Duration::ZERO,
        stops: has_both_times || starts_or_ends_here,
        number: None,
        row: row.line,
    };
    service.number = number_handed_over(layout, &service);
    Ok(service)
}

/// The departure, moved to the next day where the train stands over midnight. Fails where the times do not fit.
fn checked_departure(arrival: Option<Time>, departure: Option<Time>) -> Result<Option<Time>, BadCell> {
    match (arrival, departure) {
        (None, None) => Err(BadCell::new(Column::Arrival, "a train needs an arrival or a departure")),
        (Some(arrival), Some(departure)) if is_past_midnight(arrival, departure) => Ok(Some(departure + Time::DAY)),
        (Some(arrival), Some(departure)) if departure < arrival => {
            let cause = format!("it leaves before it arrives; the nearest valid time is {}", arrival.short());
            Err(BadCell::new(Column::Departure, cause))
        }
        _ => Ok(departure),
    }
}

fn check_journey(layout: &Layout, from: Option<NeighbourId>, to: Option<NeighbourId>) -> Result<(), BadCell> {
    match from {
        None if to.is_none() => Err(BadCell::new(Column::From, "a train needs a `from` or a `to`")),
        Some(from) if layout.ways_in(from, to).is_empty() => {
            let cause = format!("no way leads from `{}` to where this train is bound", layout.name_of(from));
            Err(BadCell::new(Column::From, cause))
        }
        _ => Ok(()),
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
