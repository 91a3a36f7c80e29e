//! Recording a shift, playing it back, and taking it over. `docs/recording.md` describes the file.
//!
//! A *shift* is one spell of work in the signal box. The simulation notes it down as *moments*: each holds the inputs
//! and events of one step, and the lamps that changed in it. A [`Recorder`] appends these moments to a file.
//!
//! A [`Recording`] is such a file once it has been read. It answers what the desk showed at any time from the recorded
//! changes alone, so it stays true after the logic is corrected. Only two things simulate the inputs again: *verifying*
//! a recording, and *taking it over*, which means going on live from one of its moments. Where they no longer simulate
//! the same, taking over goes by the state that the moments hold too.
//!
//! | module | holds |
//! | --- | --- |
//! | `format` | the file: its lines, its records and its version |
//! | `claim`, `recorder` | opening a file that nobody else writes, and appending a running shift to it |
//! | `reader`, `flaw` | reading a file as far as it is sound, and saying why no further |
//! | `recording` | a shift in memory, and the desk at any of its times |
//! | `logbook` | who sat at the desk, the findings, and the lesson with its result |
//! | `summary` | what a list tells of a file, read without its layout |
//! | `rerun`, `divergence` | simulating the inputs again, and where the result differs from the recording |
//! | `take_over` | going on live from a moment, whichever release has recorded it |
//! | `reel`, `film` | the trains and the equipment along the track, at any of its times |
//! | `register` | the train register and the printer's strip, as tables |
//! | `planning` | the timetable editor without its screen: edits, clashes, a trial run, and saving |
//! | `window` | what only the program's window needs: the archive, the event list and the graph |

mod claim;
mod divergence;
mod film;
mod flaw;
mod format;
mod logbook;
#[cfg(feature = "window")]
pub(crate) mod planning;
mod reader;
mod recorder;
mod recording;
mod reel;
mod register;
mod rerun;
mod summary;
mod take_over;
#[cfg(test)]
mod tests;
#[cfg(feature = "window")]
mod window;

pub(crate) use claim::IfExists;
pub(crate) use flaw::Flaw;
pub(crate) use format::{EXTENSION, ShiftHeader};
pub(crate) use logbook::{
    Interruption, LessonOutcome, LogEntry, Logbook, Milestone, ModelWay, RecordedFinding, RecordedLesson,
    RecordedOperation, TrainMilestone,
};
pub(crate) use reader::is_recording;
pub(crate) use recorder::Recorder;
pub use recording::Recording;
pub(crate) use recording::{Cut, format_length};
pub(crate) use register::ShiftTable;
pub(crate) use summary::ShiftSummary;
pub(crate) use take_over::Fidelity;
#[cfg(feature = "window")]
pub(crate) use {
    format::Note,
    logbook::HelpHad,
    reader::DEMONSTRATION,
    summary::ShiftState,
    take_over::TakenOverShift,
    window::{
        Archive, ChronicleEntry, FilingError, PathEnding, TimeDistanceGraph, Topic, TrafficLog, TrainPath, Wording,
        append_notes, bytes_with_notes, delete, rename, save, search, with_notes,
    },
};
