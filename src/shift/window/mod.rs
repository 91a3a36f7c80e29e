//! The uses of recordings that only the program's window has. A build without the window leaves this folder out.
//!
//! | module | holds |
//! | --- | --- |
//! | `archive` | the folder of the user's shifts |
//! | `filing` | renaming and deleting a recording |
//! | `saving` | adding notes to a recording's file, and saving copies |
//! | `playback` | the sounds and the held keys that a player needs beside the lamps |
//! | `chronicle`, `search` | a shift in sentences, and finding a train or an element in them |
//! | `traffic_log` | the trains against their timetable, for the charts |
//! | `graph`, `chainage` | the time–distance graph, and the distances along the track that it is drawn by |

mod archive;
mod chainage;
mod chronicle;
mod filing;
mod graph;
mod playback;
mod saving;
mod search;
mod traffic_log;

pub(crate) use archive::Archive;
#[cfg(test)]
pub(crate) use chronicle::FileWording;
pub(crate) use chronicle::{ChronicleEntry, Topic, Wording};
pub(crate) use filing::{FilingError, delete, rename};
pub(crate) use graph::{PathEnding, TimeDistanceGraph, TrainPath};
pub(crate) use saving::{append_notes, bytes_with_notes, save, with_notes};
pub(crate) use search::search;
pub(crate) use traffic_log::TrafficLog;
