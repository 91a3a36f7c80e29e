//! What a list of shifts tells of each file. It is read without building the layout, so a long list opens quickly.

use std::fs::{File, TryLockError};
use std::path::Path;

use crate::base::Time;
use crate::shift::format::{Checksum, FileLine, Note, Record, ShiftHeader, parse};
use crate::shift::logbook::{LogEntry, Logbook};
use crate::shift::reader::{check_version, read_bytes, read_header};

/// What the records of the logbook begin with. No others need be parsed.
const LOG_RECORD: &str = "Log(";

/// One row of a list of shifts.
#[derive(Clone, Debug)]
#[cfg_attr(not(feature = "window"), expect(dead_code, reason = "only the window lists how a shift ended"))]
pub(crate) struct ShiftSummary {
    pub header: ShiftHeader,
    pub logbook: Logbook,
    /// The last time that is recorded.
    pub end: Time,
    pub state: ShiftState,
}

/// How a recorded shift has ended, if it has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ShiftState {
    /// The shift was closed in good order.
    Closed,
    /// A copy of the program is writing the file.
    Running,
    /// The program was stopped in the middle of the shift.
    BrokenOff,
}

impl ShiftSummary {
    pub fn read(path: &Path) -> Result<Self, String> {
        // Asked before reading, so that a shift that is closed in between is not taken for one that was broken off.
        let is_running = is_claimed(path);
        let bytes = read_bytes(path).map_err(|error| error.to_string())?;
        check_version(&bytes)?;

        let mut lines = FileLine::all(&bytes);
        let mut checksum = Checksum::default();
        let header = read_header(lines.next(), &mut checksum)?;
        let mut logbook = Logbook::default();
        let mut last_record = "";
        for line in lines {
            match checksum.accept(line) {
                Some(text) if text.starts_with(LOG_RECORD) => {
                    let Ok(Record::Log(time, entry)) = parse(text) else { break };
                    logbook.add(time, entry);
                }
                Some(text) => last_record = text,
                None => {
                    if let Some(Note::Trainee(name)) = line.note() {
                        logbook.add(header.start, LogEntry::Named(name));
                    }
                }
            }
        }

        if let Ok(Record::End(end)) = parse(last_record) {
            return Ok(Self { header, logbook, end, state: ShiftState::Closed });
        }
        let end = leading_time(last_record).unwrap_or(header.start);
        let state = if is_running { ShiftState::Running } else { ShiftState::BrokenOff };
        Ok(Self { header, logbook, end, state })
    }
}

#[cfg(feature = "window")]
impl super::Recording {
    /// Whether this is an examination that a running copy of the program is still recording.
    pub(crate) fn is_being_examined(&self) -> bool {
        self.logbook.is_unfinished_examination() && is_claimed(Path::new(&self.name))
    }
}

/// Whether a running copy of the program holds the file's lock.
fn is_claimed(path: &Path) -> bool {
    File::open(path).is_ok_and(|file| matches!(file.try_lock_shared(), Err(TryLockError::WouldBlock)))
}

/// The time that a record begins with, as in `Clock(21601000)` or `Moment(at:21601000,…)`.
///
/// The record is not parsed as a whole, since the rest of it may need the layout.
fn leading_time(record: &str) -> Option<Time> {
    let (_, fields) = record.split_once('(')?;
    let fields = fields.strip_prefix("at:").unwrap_or(fields);
    let digits = fields.split([',', ')']).next()?;
    digits.parse().ok().map(Time::from_millis)
}
