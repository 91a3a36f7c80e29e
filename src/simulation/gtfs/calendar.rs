//! On which days the services run: by their weekly pattern, and by the exceptions to it.

use std::collections::HashSet;
use std::ops::RangeInclusive;

use chrono::{Datelike, NaiveDate};

use super::archive::{CALENDAR, CALENDAR_DATES};
use super::error::FeedError;
use super::rows::{Id, Reader, check_limit};
use crate::simulation::scenario::timetable::Message;

/// The most services that run on one day.
const MAX_SERVICES: usize = 2_000_000;

/// A row of `calendar.txt`.
struct Pattern {
    service: Id,
    period: RangeInclusive<NaiveDate>,
    /// From Monday to Sunday.
    weekdays: [bool; 7],
}

/// A row of `calendar_dates.txt`.
enum Exception {
    Added,
    Removed,
}

/// From the first day on which any service may run to the last.
pub(super) fn period(reader: &mut Reader<'_>) -> Result<RangeInclusive<NaiveDate>, FeedError> {
    let mut first = NaiveDate::MAX;
    let mut last = NaiveDate::MIN;
    let mut include = |date: NaiveDate| {
        first = first.min(date);
        last = last.max(date);
    };
    each_pattern(reader, |pattern| {
        if pattern.weekdays.contains(&true) && !pattern.period.is_empty() {
            include(*pattern.period.start());
            include(*pattern.period.end());
        }
        Ok(())
    })?;
    each_exception(reader, None, |_, date, exception| {
        if matches!(exception, Exception::Added) {
            include(date);
        }
        Ok(())
    })?;
    if first <= last { Ok(first..=last) } else { Err(Message::new("gtfs-no-days").into()) }
}

pub(super) fn services_on(reader: &mut Reader<'_>, date: NaiveDate) -> Result<HashSet<Id>, FeedError> {
    let weekday = date.weekday().num_days_from_monday() as usize;
    let mut services = HashSet::new();
    each_pattern(reader, |pattern| {
        if pattern.period.contains(&date) && pattern.weekdays[weekday] {
            services.insert(pattern.service);
        }
        check_limit(services.len(), MAX_SERVICES, "gtfs-too-many-services")
    })?;
    each_exception(reader, Some(date), |service, _, exception| {
        match exception {
            Exception::Added => services.insert(service),
            Exception::Removed => services.remove(&service),
        };
        check_limit(services.len(), MAX_SERVICES, "gtfs-too-many-services")
    })?;
    Ok(services)
}

fn each_pattern(
    reader: &mut Reader<'_>,
    mut take: impl FnMut(Pattern) -> Result<(), Message>,
) -> Result<(), FeedError> {
    #[rustfmt::skip]
    let columns = [
        "service_id", "start_date", "end_date",
        "monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday",
    ];
    reader.each_row(CALENDAR, columns, |[service, start, end, days @ ..]| {
        if let Some(odd) = days.iter().find(|day| !day.is("0") && !day.is("1")) {
            return Err(odd.mistake("gtfs-bad-weekday"));
        }
        let weekdays = days.map(|day| day.is("1"));
        take(Pattern { service: service.id(), period: start.date()?..=end.date()?, weekdays })
    })
}

/// Hands over the exceptions of one date, or of all.
fn each_exception(
    reader: &mut Reader<'_>,
    only: Option<NaiveDate>,
    mut take: impl FnMut(Id, NaiveDate, Exception) -> Result<(), Message>,
) -> Result<(), FeedError> {
    reader.each_row(CALENDAR_DATES, ["service_id", "date", "exception_type"], |[service, date, kind]| {
        let date = date.date()?;
        if only.is_some_and(|only| only != date) {
            return Ok(());
        }
        match kind.number() {
            Ok(1) => take(service.id(), date, Exception::Added),
            Ok(2) => take(service.id(), date, Exception::Removed),
            _ => Err(kind.mistake("gtfs-bad-exception")),
        }
    })
}
