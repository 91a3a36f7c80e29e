//! Simulated time. It is an integer, so that equal inputs give equal shifts on every machine.

use std::fmt;
use std::ops::{Add, Sub};
use std::str::FromStr;
use std::time::Duration;

use serde::{Deserialize, Serialize};

const DAY_MS: u64 = 24 * 3600 * 1000;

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
    type Err = crate::base::Error;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        parse(text).map_err(crate::base::Error::plain)
    }
}

fn parse(text: &str) -> Result<Time, String> {
    let not_a_time = || format!("`{text}` is not a time; write it as 08:05 or 08:05:30");
    let lower = text.trim().to_lowercase();
    let (digits, afternoon) = match (lower.strip_suffix("am"), lower.strip_suffix("pm")) {
        (Some(rest), _) => (rest, Some(false)),
        (_, Some(rest)) => (rest, Some(true)),
        _ => (lower.strip_suffix("uhr").unwrap_or(&lower), None),
    };
    let parts: Vec<&str> = digits.trim().split([':', '.', 'h']).collect();
    let number = |part: &str| {
        let all_digits = (1..=2).contains(&part.len()) && part.bytes().all(|b| b.is_ascii_digit());
        part.parse::<u64>().ok().filter(|_| all_digits).ok_or_else(not_a_time)
    };
    // A spreadsheet that takes 8.50 for a number saves 8.5, which could as well mean 08:05.
    if !(2..=3).contains(&parts.len()) || parts[1..].iter().any(|part| part.len() != 2) {
        return Err(not_a_time());
    }
    let (mut hours, minutes) = (number(parts[0])?, number(parts[1])?);
    let seconds = parts.get(2).map_or(Ok(0), |part| number(part))?;
    if let Some(afternoon) = afternoon {
        if !(1..=12).contains(&hours) {
            return Err(not_a_time());
        }
        hours = hours % 12 + if afternoon { 12 } else { 0 };
    }
    if hours > 47 || minutes > 59 || seconds > 59 {
        let (hours, minutes) = if hours > 47 { (47, 59) } else { (hours, minutes.min(59)) };
        let seconds = parts.get(2).map_or(String::new(), |_| format!(":{:02}", seconds.min(59)));
        return Err(format!("there is no time `{text}`; the nearest is {hours:02}:{minutes:02}{seconds}"));
    }
    Ok(Time::hms(hours, minutes, seconds))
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
