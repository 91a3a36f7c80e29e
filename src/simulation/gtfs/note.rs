//! What the user should know about a timetable that was made of a feed.

use std::collections::BTreeSet;

use crate::base::Language;

/// A note names at most this many trains or platforms.
const MAX_NAMED: usize = 12;

/// Each holds how many trains it concerns, or their names.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Note {
    /// Buses, trams and boats that call at the station.
    NoTrains(usize),
    ByHeadway(usize),
    /// Their times are worked out from the stops before and after.
    Estimated(usize),
    /// The station is a junction, at which no trip calls.
    Passing,
    Coupled(Vec<String>),
    Joined(Vec<String>),
    Renamed(Vec<String>),
    /// The station lacks these platforms. There is an entry for each train.
    NoSuchPlatform(Vec<String>),
    /// The station has tracks of these names, but the trains cannot call there. There is an entry for each train.
    UnfitPlatform(Vec<String>),
    Unworkable(Vec<String>),
    /// They come two days or more after the service day has begun.
    TooLate(Vec<String>),
    /// The trains that they are said to form cannot be formed of them.
    Unlinked(Vec<String>),
}

impl Note {
    pub(super) fn counting(count: usize, note: fn(usize) -> Self) -> Option<Self> {
        (count > 0).then(|| note(count))
    }

    pub(super) fn naming(names: Vec<String>, note: fn(Vec<String>) -> Self) -> Option<Self> {
        (!names.is_empty()).then(|| note(names))
    }

    pub fn text(&self, language: Language) -> String {
        let counted = |id, count: &usize| language.text_with(id, &[("count", count)]);
        let named = |id, names: &[String]| language.text_with(id, &[("count", &names.len()), ("names", &list(names))]);
        match self {
            Self::NoTrains(count) => counted("gtfs-note-no-trains", count),
            Self::ByHeadway(count) => counted("gtfs-note-headway", count),
            Self::Estimated(count) => counted("gtfs-note-estimated", count),
            Self::Passing => language.text("gtfs-note-passing"),
            Self::Coupled(names) => named("gtfs-note-coupled", names),
            Self::Joined(names) => named("gtfs-note-joined", names),
            Self::Renamed(names) => named("gtfs-note-renamed", names),
            Self::NoSuchPlatform(names) => named("gtfs-note-no-such-platform", names),
            Self::UnfitPlatform(names) => named("gtfs-note-unfit-platform", names),
            Self::Unworkable(names) => named("gtfs-note-unworkable", names),
            Self::TooLate(names) => named("gtfs-note-too-late", names),
            Self::Unlinked(names) => named("gtfs-note-unlinked", names),
        }
    }
}

/// Each name once, with 2 before 10.
fn list(names: &[String]) -> String {
    let digits = |name: &str| name.chars().take_while(char::is_ascii_digit).count();
    let sorted: BTreeSet<(usize, &str)> = names.iter().map(|name| (digits(name), name.as_str())).collect();
    let mut shown: Vec<&str> = sorted.iter().take(MAX_NAMED).map(|(_, name)| *name).collect();
    if sorted.len() > MAX_NAMED {
        shown.push("…");
    }
    shown.join(", ")
}
