//! Telling times that run over midnight, or over noon on a twelve-hour clock, from rows that are merely out of order.

use std::ops::Range;
use std::time::Duration;

use super::cause::Doubt;
use crate::base::Time;
use crate::railway::field::Service;

const HALF_A_DAY: Duration = Duration::from_secs(12 * 3600);
/// Trains that are no further apart than this across midnight are likely to belong to one night.
const SHORT_PAUSE: Duration = Duration::from_secs(3 * 3600);
/// All that a twelve-hour clock shows.
const DIAL: Range<Time> = Time::hms(1, 0, 0)..Time::hms(13, 0, 0);

/// Whether `next` falls so far back from `previous` that it may mean the next day.
pub(super) fn is_past_midnight(previous: Time, next: Time) -> bool {
    next + HALF_A_DAY < previous
}

/// Moves the trains after midnight to the next day. Returns the index of a train that is worth a remark, and that remark.
pub(super) fn carry(trains: &mut [Option<Service>]) -> Option<(usize, Doubt)> {
    let times: Vec<Time> = trains.iter().flatten().map(Service::first_booked_time).collect();
    let pause = Pause::longest(&times)?;
    let first_before = |trains: &[Option<Service>], start| {
        trains.iter().position(|train| train.as_ref().is_some_and(|train| train.first_booked_time() < start))
    };
    let Some(start) = start_of_night(&times, pause) else {
        return first_before(trains, pause.end).filter(|_| pause.parts_a_night).map(|index| (index, Doubt::OneDay));
    };

    let first_moved = first_before(trains, start)?;
    for service in trains.iter_mut().flatten().filter(|service| service.first_booked_time() < start) {
        service.arrival = service.arrival.map(|time| time + Time::DAY);
        service.departure = service.departure.map(|time| time + Time::DAY);
    }
    Some((first_moved, Doubt::OverMidnight(start)))
}

/// The first train that would follow closely on the one above it, if the table had a twelve-hour clock without "PM".
pub(super) fn maybe_afternoon(trains: &[Option<Service>]) -> Option<(usize, Doubt)> {
    let timed =
        trains.iter().enumerate().filter_map(|(index, train)| Some((index, train.as_ref()?.first_booked_time())));
    let times: Vec<(usize, Time)> = timed.collect();
    if !times.iter().all(|(_, time)| DIAL.contains(time)) {
        return None;
    }
    times.array_windows().find_map(|&[(_, previous), (index, next)]| {
        let afternoon = next + HALF_A_DAY;
        (afternoon <= previous + SHORT_PAUSE).then_some((index, Doubt::MaybeAfternoon(afternoon)))
    })
}

/// When the timetable begins, if it runs over midnight. It does where that puts its rows in a better order.
fn start_of_night(times: &[Time], pause: Pause) -> Option<Time> {
    if !times.array_windows().any(|[previous, next]| is_past_midnight(*previous, *next)) {
        return None;
    }
    let best = [pause.end, *times.first()?].into_iter().min_by_key(|start| steps_back(times, *start))?;
    let is_better = steps_back(times, best) < steps_back(times, Time::default());
    if is_better { Some(best) } else { pause.parts_a_night.then_some(pause.end) }
}

/// How often a row is earlier than the one above it, if the timetable begins at `start`.
fn steps_back(times: &[Time], start: Time) -> usize {
    let carried = |time: Time| if time < start { time + Time::DAY } else { time };
    times.array_windows().filter(|[previous, next]| carried(*next) < carried(*previous)).count()
}

/// The longest gap between two trains, going round the clock.
#[derive(Clone, Copy)]
struct Pause {
    /// A time of day.
    end: Time,
    /// Whether it takes most of the day, while the trains on either side of midnight are close together.
    parts_a_night: bool,
}

impl Pause {
    fn longest(times: &[Time]) -> Option<Self> {
        let mut times: Vec<Time> = times.iter().map(|time| time.of_day()).collect();
        times.sort_unstable();
        let next_morning = *times.first()? + Time::DAY;
        let across_midnight = next_morning - *times.last()?;
        times.push(next_morning);

        let [start, end] = *times.array_windows().max_by_key(|[start, end]| *end - *start)?;
        Some(Self { end: end.of_day(), parts_a_night: end - start > HALF_A_DAY && across_midnight <= SHORT_PAUSE })
    }
}
