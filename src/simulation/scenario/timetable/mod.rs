//! Reading a timetable from CSV, as spreadsheets save it.
//!
//! ```text
//! train,from,to,arrival,departure,track,length,class
//! 1712,Zürich HB,Wallisellen,06:03,06:04,2,150,local
//! ```
//!
//! People write timetables in many spreadsheets and locales, so the reader puts up with whatever leaves no doubt.
//!
//! | file | holds |
//! | --- | --- |
//! | [`column`](mod@column) | the columns, and the headers that they go by |
//! | [`sheet`] | finding the delimiter, the header and the rows |
//! | [`cells`] | reading the text of one cell |
//! | [`service`] | making a train of one row |

mod cells;
mod column;
mod service;
mod sheet;

use std::time::Duration;

use sheet::Spreadsheet;

use crate::base::{Error, Source, Time};
use crate::layout::Layout;
use crate::railway::field::Service;

/// Reading a timetable is given up once it has more bad rows than this.
const MAX_BAD_ROWS: usize = 100;
const HALF_A_DAY: Duration = Duration::from_secs(12 * 3600);

/// The trains of a timetable, in the order of its rows. Fails with a problem for each bad row.
pub(super) fn read(source: &Source, layout: &Layout) -> Result<Vec<Service>, Error> {
    let sheet = Spreadsheet::find_header(source)?;
    let mut services = Vec::new();
    let mut problems = Vec::new();
    for row in sheet.data_rows() {
        match service::read(layout, &sheet, &row) {
            Ok(service) => services.push(service),
            Err(_) if problems.len() > MAX_BAD_ROWS => break,
            Err(bad_cell) => problems.push(sheet.problem(&row, &bad_cell)),
        }
    }

    Error::unless_empty(problems)?;
    if services.is_empty() {
        return Err(source.problem_at(sheet.header_line(), 1, "there is no train below this header").into());
    }
    carry_past_midnight(&mut services);
    Ok(services)
}

/// Whether `next` falls so far back from `previous` that it must mean the next day.
fn is_past_midnight(previous: Time, next: Time) -> bool {
    next + HALF_A_DAY < previous
}

/// A timetable that runs over midnight begins after its longest pause. What comes earlier by the clock is moved to the
/// next day.
fn carry_past_midnight(services: &mut [Service]) {
    let runs_over_midnight = services
        .array_windows()
        .any(|[previous, next]| is_past_midnight(previous.first_booked_time(), next.first_booked_time()));
    if !runs_over_midnight {
        return;
    }

    let start = end_of_longest_pause(services);
    for service in services {
        if service.first_booked_time() < start {
            service.arrival = service.arrival.map(|time| time + Time::DAY);
            service.departure = service.departure.map(|time| time + Time::DAY);
        }
    }
}

/// The time of day at which the longest gap between two trains ends, going round the clock.
fn end_of_longest_pause(services: &[Service]) -> Time {
    let mut times: Vec<Time> = services.iter().map(|service| service.first_booked_time().of_day()).collect();
    times.sort_unstable();
    if let Some(&earliest) = times.first() {
        times.push(earliest + Time::DAY);
    }
    let longest = times.array_windows().max_by_key(|[start, end]| *end - *start);
    longest.map_or(Time::default(), |[_, end]| end.of_day())
}
