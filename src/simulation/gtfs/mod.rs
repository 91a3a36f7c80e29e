//! Making a timetable of a GTFS *feed*, the set of CSV files in which railways publish theirs. `docs/gtfs.md` is the
//! manual.
//!
//! A feed lists *trips*. Each belongs to a *route*, which says whether it is a train, and to a *service*, which says on
//! which days it runs. Its *stop times* say when it is at which *stop*. The stops of one station are its platforms.
//!
//! ```text
//! path ──open──► Feed ──read_day──► Day ──timetable──► FeedTimetable
//!                      station, date      where the unknown places lie
//! ```
//!
//! A national feed has gigabytes of stop times, in any order. So they are streamed twice: once to learn which trips
//! come to the station, and once for all the rows of those.
//!
//! | file | holds |
//! | --- | --- |
//! | [`error`], [`note`] | why a feed is refused, and what the user should know of its timetable |
//! | [`archive`], [`rows`] | finding the files in a zip or a folder, and streaming their rows |
//! | [`calendar`], [`stops`], [`trips`], [`stop_times`] | reading the files of those names |
//! | [`visits`] | when a trip is at the station, and between which places |
//! | [`trains`] | making trains of the visits: one for each set of vehicles, with a name of its own |
//! | [`feed`] | [`Feed`], which reads a [`Day`] |
//! | [`day`] | [`Day`], which fits its trains to the station |

mod archive;
mod calendar;
mod day;
mod error;
mod feed;
mod note;
mod rows;
mod stop_times;
mod stops;
#[cfg(test)]
pub(crate) mod tests;
mod trains;
mod trips;
mod visits;

pub(crate) use day::UnknownPlace;
#[cfg(feature = "window")]
pub(crate) use day::{Day, FeedTimetable};
pub(crate) use error::FeedError;
pub(crate) use feed::Feed;
