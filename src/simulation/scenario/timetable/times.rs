//! The ways in which a timetable writes a time.

use std::ops::RangeInclusive;
use std::time::Duration;

use chrono::{Datelike, NaiveDate};

use super::cause::Mistake;
use crate::base::{BadTime, Time, bare};

const SECONDS_IN_A_DAY: f64 = 86_400.0;
/// What may stand before a time to say which one it is.
const LABELS: [&str; 8] = ["ank", "abf", "an", "ab", "arr", "dép", "dep", "part"];
/// What parts the arrival from the departure where one cell has both.
const BETWEEN_TIMES: [char; 5] = ['/', '-', '–', '\n', ' '];
/// What may follow a time, with what is left of it for [`Time::read`].
const ENDINGS: [(&str, &str); 6] = [("a.m.", "am"), ("p.m.", "pm"), ("am", "am"), ("pm", "pm"), ("uhr", ""), ("h", "")];
/// The parts of a minute in a working timetable, in seconds.
const PARTS_OF_A_MINUTE: [(&str, u64); 4] = [("½", 30), (" 1/2", 30), ("¼", 15), ("¾", 45)];
/// A number with at least so many decimals is no time like 8.05, and counts days.
const DECIMALS_OF_A_FRACTION: usize = 3;
/// How the name of each month begins, in the four languages.
const MONTHS: [&str; 12] = [
    "jan gen",
    "feb fev",
    "mar maer mrz",
    "apr avr",
    "may mai mag",
    "jun juin giu",
    "jul juil lug",
    "aug aou ago",
    "sep set",
    "oct okt ott",
    "nov",
    "dec dez dic",
];
/// How long a date with a time can be. The shortest is a number such as 44363.5.
const DATED_BYTES: RangeInclusive<usize> = 7..=60;
/// A spreadsheet counts its dates from the end of 1899. A smaller number than this is no date that anyone means.
const FIRST_SERIAL_DATE: f64 = 10_000.0;
/// The day that a spreadsheet calls 0, counted as [`Datelike::num_days_from_ce`] does.
const SERIAL_EPOCH: i32 = 693_594;

/// The text that reads as this time: with seconds only where it has any, and past 24:00 on the next day.
pub(crate) fn time_text(time: Time) -> String {
    let seconds = time.millis() / 1000;
    let minutes = format!("{:02}:{:02}", seconds / 3600, seconds / 60 % 60);
    if seconds.is_multiple_of(60) { minutes } else { format!("{minutes}:{:02}", seconds % 60) }
}

/// Reads whatever can be only one time, without a look at the other cells.
pub(crate) fn read_time(text: &str) -> Result<Time, Mistake> {
    let text = text.trim();
    if let Some(time) = Time::read(text).ok().or_else(|| fraction_of_a_day(text)) {
        return Ok(time);
    }
    if let Some(time) = in_scientific_form(text) {
        return Ok(time);
    }
    if Dated::read(text).is_some() {
        return Err(Mistake::OtherDay(text.to_owned()));
    }

    // A British working timetable marks half a minute with a capital H.
    let lower = match text.strip_suffix('H') {
        Some(digits) if digits.len() >= 4 && !digits.ends_with(' ') => format!("{digits}½"),
        _ => text.to_lowercase(),
    };
    let clock = LABELS.iter().find_map(|label| lower.strip_prefix(label)).unwrap_or(&lower);
    let clock = clock.trim_start_matches(['.', ':', ' ', '\'']);
    let with_part = PARTS_OF_A_MINUTE.iter().find_map(|(mark, seconds)| Some((clock.strip_suffix(mark)?, *seconds)));
    let (clock, seconds) = with_part.unwrap_or((clock, 0));
    match with_colons(clock).map_or(Err(BadTime::Unreadable), |clock| Time::read(&clock)) {
        Ok(time) => Ok(time + Duration::from_secs(seconds)),
        Err(BadTime::Unreadable) => Err(Mistake::NotATime(text.to_owned())),
        Err(BadTime::OutOfRange { nearest }) => Err(Mistake::NoSuchTime { written: text.to_owned(), nearest }),
    }
}

/// Whether the text is a time that could not as well be a train's number.
pub(super) fn is_clock_time(text: &str) -> bool {
    !is_digits(text) && (read_time(text).is_ok() || Dated::read(text).is_some())
}

pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The time as `8:05:30 pm`, from `805`, `8,05`, `8 h 05`, `8 Uhr` or `8:05.5`.
fn with_colons(text: &str) -> Option<String> {
    let ended = ENDINGS.iter().find_map(|(ending, kept)| Some((text.strip_suffix(ending)?, *kept)));
    let (digits, half_of_day) = ended.unwrap_or((text, ""));
    let is_separator = |letter: char| letter.is_whitespace() || ":.,h".contains(letter);
    let groups: Vec<&str> = digits.split(is_separator).filter(|group| !group.is_empty()).collect();
    if !groups.iter().all(|group| is_digits(group)) {
        return None;
    }

    let clock = match groups[..] {
        [hours] if hours.len() <= 2 && ended.is_some() => format!("{hours}:00"),
        [joined] | [joined, "0" | "00"] if (3..=4).contains(&joined.len()) => {
            let (hours, minutes) = joined.split_at(joined.len() - 2);
            format!("{hours}:{minutes}")
        }
        [joined] if joined.len() == 6 => format!("{}:{}:{}", &joined[..2], &joined[2..4], &joined[4..]),
        [hours, minutes, tenths] if tenths.len() == 1 => {
            format!("{hours}:{minutes}:{:02}", tenths.parse::<u8>().ok()? * 6)
        }
        [hours, minutes, seconds, _fraction] => format!("{hours}:{minutes}:{seconds}"),
        _ => groups.join(":"),
    };
    Some(clock + half_of_day)
}

/// A time such as 8.05 that a spreadsheet has written as `8.05E+00`.
fn in_scientific_form(text: &str) -> Option<Time> {
    let number = decimal(text).filter(|_| text.contains(['e', 'E']))?;
    read_time(&number.to_string()).ok()
}

/// A finite number, with a decimal point or a decimal comma.
pub(super) fn decimal(text: &str) -> Option<f64> {
    text.replace(',', ".").parse::<f64>().ok().filter(|number| number.is_finite())
}

/// A time as a spreadsheet holds it, where 0.5 is noon. Short ones such as `0.25` could also be 00:25, and are not read.
pub(super) fn fraction_of_a_day(text: &str) -> Option<Time> {
    let decimals = text.split_once(['.', ','])?.1.len();
    let days = decimal(text).filter(|days| (0.0..2.0).contains(days) && decimals >= DECIMALS_OF_A_FRACTION)?;
    let time = time_of_days(days, decimals);
    // Three decimals cannot tell one minute from the next, unless they are exact.
    let is_exact = days < 1.0 && time_of_days(days, usize::MAX).millis().is_multiple_of(60_000);
    (decimals > DECIMALS_OF_A_FRACTION || is_exact).then_some(time)
}

/// So many days as a time. That is a whole minute where one is within what was rounded off after the `decimals`.
pub(super) fn time_of_days(days: f64, decimals: usize) -> Time {
    let seconds = days * SECONDS_IN_A_DAY;
    let whole_minute = (seconds / 60.0).round() * 60.0;
    let rounded_off = SECONDS_IN_A_DAY / 10_f64.powf(decimals as f64);
    let nearest = if (seconds - whole_minute).abs() <= rounded_off { whole_minute } else { seconds.round() };
    Time::from_millis((nearest * 1000.0) as u64)
}

/// A time with a date before it. Days are counted as [`Datelike::num_days_from_ce`] does.
#[derive(Clone, Copy)]
pub(super) struct Dated {
    /// The day if 01/02 is the first of February, and the day if it is the second of January.
    pub days: [Option<i32>; 2],
    pub time: Time,
}

impl Dated {
    pub fn read(text: &str) -> Option<Self> {
        if !DATED_BYTES.contains(&text.len()) {
            return None;
        }
        Self::serial(text).or_else(|| Self::written(text)).or_else(|| Self::with_month_name(text))
    }

    /// A spreadsheet's number for a date and a time.
    fn serial(text: &str) -> Option<Self> {
        let decimals = text.split_once(['.', ','])?.1.len();
        let serial = decimal(text).filter(|serial| (FIRST_SERIAL_DATE..10.0 * FIRST_SERIAL_DATE).contains(serial))?;
        let decimals = if decimals > DECIMALS_OF_A_FRACTION { decimals } else { usize::MAX };
        Some(Self { days: [Some(SERIAL_EPOCH + serial as i32); 2], time: time_of_days(serial.fract(), decimals) })
    }

    /// As in `16. Juni 2021 08:05` or `Jun 16, 2021 8:05 AM`.
    fn with_month_name(text: &str) -> Option<Self> {
        let words: Vec<&str> = text.split([' ', '-', ',']).filter(|word| !word.is_empty()).collect();
        // A weekday may stand first, and the French "mardi" begins as March does.
        let (at, month) = words.iter().enumerate().rev().find_map(|(at, word)| Some((at, month_named(word)?)))?;
        let number = |index: usize| words.get(index)?.trim_end_matches('.').parse::<u16>().ok();
        let (day, year_at) = match at.checked_sub(1).and_then(number) {
            Some(day) => (day, at + 1),
            None => (number(at + 1)?, at + 2),
        };
        let day = day_number(number(year_at)?, month, day)?;
        Some(Self { days: [Some(day); 2], time: read_time(&words[year_at + 1..].join(" ")).ok()? })
    }

    /// A weekday before the date and a time zone after the time do not count.
    fn written(text: &str) -> Option<Self> {
        let (date, clock) = text.trim_start_matches(|letter: char| !letter.is_ascii_digit()).split_once([' ', 'T'])?;
        let numbers: Option<Vec<u16>> =
            date.trim_end_matches(',').split(['-', '.', '/']).map(|number| number.parse().ok()).collect();
        let days = match numbers?[..] {
            [year, month, day] if year > 99 => [day_number(year, month, day); 2],
            [first, second, year] => [day_number(year, second, first), day_number(year, first, second)],
            _ => return None,
        };
        let clock = clock.split(['Z', '+', '-']).next().filter(|clock| clock.matches(' ').count() <= 2)?;
        let time = read_time(clock).ok()?;
        days.iter().any(Option::is_some).then_some(Self { days, time })
    }
}

fn month_named(word: &str) -> Option<u16> {
    let word = bare(word);
    (1..).zip(MONTHS).find(|(_, starts)| starts.split(' ').any(|start| word.starts_with(start))).map(|(month, _)| month)
}

fn day_number(year: u16, month: u16, day: u16) -> Option<i32> {
    // Spreadsheets give a time without a date one of the last days of 1899, or day 0 of 1900.
    if year == 1899 || (year == 1900 && (day == 0 || month == 0)) {
        return Some(SERIAL_EPOCH + 1);
    }
    let year = if year <= 99 { year + 2000 } else { year };
    Some(NaiveDate::from_ymd_opt(year.into(), month.into(), day.into())?.num_days_from_ce())
}

/// The arrival and the departure of a cell that has both, as in `08:05/08:06`.
pub(super) fn two_times(cell: &str) -> Option<(&str, &str)> {
    let is_time = |text: &str| is_clock_time(text) || (is_digits(text) && text.len() == "0805".len());
    let halves = BETWEEN_TIMES.into_iter().filter_map(|between| cell.split_once(between));
    halves
        .map(|(first, second)| (first.trim(), second.trim()))
        .find(|(first, second)| is_time(first) && is_time(second))
}
