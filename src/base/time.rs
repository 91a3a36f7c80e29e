//! Simulated time. It is an integer, so that equal inputs give equal shifts on every machine.

use std::fmt;
use std::ops::{Add, RangeInclusive, Sub};
use std::str::FromStr;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::Error;

const DAY_MS: u64 = 24 * 3600 * 1000;
/// A written time may reach to the end of the next day.
const LAST_HOUR: u64 = 47;

/// A moment, counted in milliseconds from the midnight before the shift began.
///
/// It prints as the time of day, so it wraps at midnight although it keeps counting.
///
/// ```
/// let noon: stelltisch::Time = "12:00".parse()?;
/// assert_eq!((noon + std::time::Duration::from_secs(90)).to_string(), "12:01:30");
/// # Ok::<(), stelltisch::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Time(u64);

impl Time {
    pub(crate) const DAY: Duration = Duration::from_millis(DAY_MS);

    pub(crate) const fn hms(hours: u64, minutes: u64, seconds: u64) -> Self {
        Self(((hours * 60 + minutes) * 60 + seconds) * 1000)
    }

    pub(crate) const fn from_millis(millis: u64) -> Self {
        Self(millis)
    }

    pub(crate) const fn millis(self) -> u64 {
        self.0
    }

    /// The same time of day on the first day.
    pub(crate) const fn of_day(self) -> Self {
        Self(self.0 % DAY_MS)
    }

    /// The first whole multiple of `period` after this moment.
    pub(crate) fn next_multiple(self, period: Duration) -> Self {
        let period = period.as_millis() as u64;
        Self((self.0 / period + 1) * period)
    }

    /// Hours and minutes, as a timetable prints them.
    pub(crate) fn short(self) -> String {
        let minutes = self.of_day().0 / 60_000;
        format!("{:02}:{:02}", minutes / 60, minutes % 60)
    }
}

impl Add<Duration> for Time {
    type Output = Self;

    fn add(self, span: Duration) -> Self {
        let millis = u64::try_from(span.as_millis()).unwrap_or(u64::MAX);
        Self(self.0.saturating_add(millis))
    }
}

/// Stops at the first midnight.
impl Sub<Duration> for Time {
    type Output = Self;

    fn sub(self, span: Duration) -> Self {
        let millis = u64::try_from(span.as_millis()).unwrap_or(u64::MAX);
        Self(self.0.saturating_sub(millis))
    }
}

/// Zero where `earlier` is in fact later.
impl Sub for Time {
    type Output = Duration;

    fn sub(self, earlier: Self) -> Duration {
        Duration::from_millis(self.0.saturating_sub(earlier.0))
    }
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{:02}", self.short(), self.0 / 1000 % 60)
    }
}

/// Reads `8:05`, `08.05`, `8h05`, `08:05:00` and `8:05 PM`. Hours up to 47 reach into the next day.
impl FromStr for Time {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        parse(text).map_err(Error::plain)
    }
}

fn parse(text: &str) -> Result<Time, String> {
    Time::read(text).map_err(|bad| match bad {
        BadTime::Unreadable => format!("`{text}` is not a time; write it as 08:05 or 08:05:30"),
        BadTime::OutOfRange { nearest } => format!("there is no time `{text}`; the nearest is {nearest}"),
    })
}

/// Why a text is no time.
pub(crate) enum BadTime {
    Unreadable,
    OutOfRange { nearest: String },
}

impl Time {
    /// Reads what [`Time::from_str`] does, and leaves the wording of a failure to the caller.
    pub(crate) fn read(text: &str) -> Result<Self, BadTime> {
        let WrittenTime { hours, minutes, seconds } = WrittenTime::read(text).ok_or(BadTime::Unreadable)?;
        if hours <= LAST_HOUR && minutes <= 59 && seconds.unwrap_or(0) <= 59 {
            return Ok(Self::hms(hours, minutes, seconds.unwrap_or(0)));
        }

        let mut nearest =
            if hours > LAST_HOUR { format!("{LAST_HOUR}:59") } else { format!("{hours:02}:{:02}", minutes.min(59)) };
        if let Some(seconds) = seconds {
            nearest += &format!(":{:02}", seconds.min(59));
        }
        Err(BadTime::OutOfRange { nearest })
    }
}

/// The numbers of a time as someone wrote them, on the 24-hour clock. They may still be out of range.
struct WrittenTime {
    hours: u64,
    minutes: u64,
    seconds: Option<u64>,
}

impl WrittenTime {
    fn read(text: &str) -> Option<Self> {
        let text = text.trim().to_lowercase();
        if let Some(digits) = text.strip_suffix("am") {
            Self::from_digits(digits)?.on_twelve_hour_clock(0)
        } else if let Some(digits) = text.strip_suffix("pm") {
            Self::from_digits(digits)?.on_twelve_hour_clock(12)
        } else {
            Self::from_digits(text.strip_suffix("uhr").unwrap_or(&text))
        }
    }

    fn from_digits(digits: &str) -> Option<Self> {
        let parts: Vec<&str> = digits.trim().split([':', '.', 'h']).collect();
        // Minutes need both digits: a spreadsheet that takes 8.50 for a number saves 8.5, which could mean 08:05.
        let (hours, minutes, seconds) = match parts[..] {
            [hours, minutes] => (hours, minutes, None),
            [hours, minutes, seconds] => (hours, minutes, Some(number(seconds, 2..=2)?)),
            _ => return None,
        };
        Some(Self { hours: number(hours, 1..=2)?, minutes: number(minutes, 2..=2)?, seconds })
    }

    /// Counts the hours from `first_hour`, which is midnight or noon.
    fn on_twelve_hour_clock(self, first_hour: u64) -> Option<Self> {
        if !(1..=12).contains(&self.hours) {
            return None;
        }
        Some(Self { hours: first_hour + self.hours % 12, ..self })
    }
}

/// A number that is written with so many digits and nothing else.
fn number(text: &str, digits: RangeInclusive<usize>) -> Option<u64> {
    if !digits.contains(&text.len()) || !text.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    text.parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings_of_one_time_agree() {
        for text in ["8:05", "08.05", "08:05:00", " 8h05 ", "8:05 AM", "8.05 Uhr"] {
            assert_eq!(parse(text), Ok(Time::hms(8, 5, 0)), "{text}");
        }
        assert_eq!(parse("12:10 am"), Ok(Time::hms(0, 10, 0)));
        assert_eq!(parse("24:10"), Ok(Time::hms(24, 10, 0)));
    }

    #[test]
    fn an_impossible_time_names_the_nearest() {
        assert!(parse("08:61").is_err_and(|cause| cause.ends_with("08:59")));
    }

    #[test]
    fn a_time_that_lost_a_digit_is_not_guessed() {
        assert!(parse("8.5").is_err());
        assert!(parse("805").is_err());
    }
}
