//! Appends a running shift to its file.

#[cfg(any(feature = "window", test))]
mod live;

use std::collections::BTreeSet;
use std::fs::File;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use serde::Serialize;

use super::claim::{IfExists, claim_empty};
use super::format::{Checksum, MAX_BYTES, MAX_MEGABYTES, Note, Record, ShiftHeader, StoredScenario};
use super::logbook::Logbook;
use crate::base::{Error, Time};
use crate::layout::{Station, with_names_of};
use crate::simulation::{Scenario, Simulation};

/// How often the time is recorded while nothing happens.
const CLOCK_PERIOD: Duration = Duration::from_secs(1);
/// The room that is kept for unwritten lines. A backlog that needed more gives the rest back once it is written.
const KEPT_BUFFER_BYTES: usize = 128 * 1024;

/// Records one shift. It never fails and never holds up the desk: what cannot be written is kept and tried again, and
/// [`Recorder::trouble`] says why.
///
/// `W` is a file, except in tests.
#[derive(Debug)]
pub(crate) struct Recorder<W = File> {
    station: Station,
    pub(super) header: ShiftHeader,
    /// How many entries of the logbook have been recorded.
    entries_logged: usize,
    /// Empty until there is a file.
    path: PathBuf,
    /// None while the shift is recorded in memory only.
    file: Option<W>,
    checksum: Checksum,
    /// The lines, or ends of lines, that the file has not taken yet.
    unwritten: Vec<u8>,
    written_bytes: u64,
    /// The time of the latest record.
    recorded_until: Time,
    health: RecorderHealth,
    /// The causes of failure that the log has been told of.
    pub(super) logged_failures: BTreeSet<String>,
}

/// Whether the file keeps up with the shift. Each kind of trouble carries its cause.
#[derive(Debug)]
enum RecorderHealth {
    UpToDate,
    /// The latest attempt to write has failed, and the next may catch up.
    Lagging(String),
    /// A line could not be recorded at all. Nothing more is, since the gap would falsify all that follows.
    GivenUp(String),
}

impl Recorder {
    /// Begins to record into a file a simulation that has just been started.
    pub fn create(path: &Path, existing: IfExists, simulation: &mut Simulation) -> Result<Self, Error> {
        Self::in_memory(simulation).into_file(path, existing)
    }

    /// Writes into a file all that has been recorded in memory, and goes on there.
    pub fn into_file(mut self, path: &Path, existing: IfExists) -> Result<Self, Error> {
        let file = claim_empty(path, existing).map_err(|cause| {
            let problem = match cause.kind() {
                ErrorKind::AlreadyExists => "exists already; choose another name, or add --overwrite".to_owned(),
                _ => format!("cannot be written: {cause}"),
            };
            Error::in_file(path.display(), problem)
        })?;
        self.attach_file(path.to_owned(), file);
        Ok(self)
    }

    /// Ends the recording, and makes sure that it is on the disk.
    pub fn finish(mut self, simulation: &mut Simulation) -> Result<(), Error> {
        self.record_end(simulation);
        if let Some(file) = &self.file {
            // Pipes and some network drives cannot do this, and have taken what was written all the same.
            file.sync_data().ok();
        }
        match self.trouble() {
            Some(cause) => Err(Error::in_file(self.path.display(), format!("is incomplete: {cause}"))),
            None => Ok(()),
        }
    }
}

impl<W: Write> Recorder<W> {
    /// Begins to record into memory a simulation that has just been started.
    pub fn in_memory(simulation: &mut Simulation) -> Self {
        simulation.keep_journal();
        let mut recorder = Self::for_scenario(simulation.scenario());
        recorder.record(simulation);
        recorder
    }

    /// A recorder that holds only the three records that a file begins with.
    pub(super) fn for_scenario(scenario: &Scenario) -> Self {
        Self::for_copy(scenario, true)
    }

    /// The same for a file that begins with the moments of another, which may hold no motion.
    pub(super) fn for_copy(scenario: &Scenario, has_motion: bool) -> Self {
        let mut recorder = Self {
            station: scenario.station.clone(),
            header: ShiftHeader::new(scenario),
            entries_logged: 0,
            path: PathBuf::new(),
            file: None,
            checksum: Checksum::default(),
            unwritten: Vec::new(),
            written_bytes: 0,
            recorded_until: scenario.start,
            health: RecorderHealth::UpToDate,
            logged_failures: BTreeSet::new(),
        };
        recorder.header.motion = has_motion;
        recorder.queue(&Record::Shift(recorder.header.clone()));
        recorder.queue(&Record::Layout(scenario.station.layout().source.clone()));
        recorder.queue(&Record::Scenario(Box::new(StoredScenario::of(scenario))));
        recorder
    }

    /// Gives the recorder its file, and writes there what it has kept in memory.
    pub(super) fn attach_file(&mut self, path: PathBuf, file: W) {
        self.path = path;
        self.file = Some(file);
        self.write_queued();
    }

    /// Writes all that has happened since the last call, and the time if that has reached another second.
    pub fn record(&mut self, simulation: &mut Simulation) {
        for moment in simulation.take_moments() {
            self.queue(&Record::Moment(moment));
        }
        if simulation.now() >= self.recorded_until.next_multiple(CLOCK_PERIOD) {
            self.queue(&Record::Clock(simulation.now()));
        }
        self.write_queued();
    }

    /// Writes the entries that the shift's logbook has got since the last call.
    pub fn record_logbook(&mut self, logbook: &Logbook) {
        for (time, entry) in logbook.entries().iter().skip(self.entries_logged) {
            self.queue(&Record::Log(*time, entry.clone()));
            self.entries_logged += 1;
        }
        self.write_queued();
    }

    /// Records a shift that has been worked already, with each entry of its logbook where it was made.
    pub fn record_with_logbook(&mut self, simulation: &mut Simulation, logbook: &Logbook) {
        for moment in simulation.take_moments() {
            while let Some((time, entry)) = logbook.entries().get(self.entries_logged).filter(|(at, _)| *at < moment.at)
            {
                self.queue(&Record::Log(*time, entry.clone()));
                self.entries_logged += 1;
            }
            self.queue(&Record::Moment(moment));
        }
        self.record(simulation);
        self.record_logbook(logbook);
    }

    /// Records up to now, and marks this state as one that a drill has printed.
    pub fn record_printed(&mut self, simulation: &mut Simulation) {
        self.record(simulation);
        self.queue(&Record::Printed(simulation.now()));
        self.write_queued();
    }

    /// Records up to now, and marks the shift as closed in good order.
    pub(super) fn record_end(&mut self, simulation: &mut Simulation) {
        self.record(simulation);
        self.queue(&Record::End(simulation.now()));
        self.write_queued();
    }

    /// Why the file lags behind the shift.
    pub fn trouble(&self) -> Option<&str> {
        match &self.health {
            RecorderHealth::UpToDate => None,
            RecorderHealth::Lagging(cause) | RecorderHealth::GivenUp(cause) => Some(cause),
        }
    }

    /// Tells the log why the shift cannot be written. Writing is tried again and again, but a cause is logged once.
    pub(super) fn log_failure(&mut self, path: &Path, cause: &str) {
        let is_new = self.logged_failures.insert(cause.to_owned());
        if is_new {
            log::error!("the shift cannot be recorded in `{}`: {cause}", path.display());
        }
    }

    fn has_given_up(&self) -> bool {
        matches!(self.health, RecorderHealth::GivenUp(_))
    }

    /// Adds a record to what is to be written.
    pub(super) fn queue(&mut self, record: &Record) {
        let Some(checksum) = self.queue_line(self.checksum, record) else { return };
        self.checksum = checksum;
        if let Some(time) = record.time() {
            self.recorded_until = time;
        }
    }

    /// Adds a line whose checksum goes on from `checksum`, and returns the new one. None if the line is not added.
    fn queue_line(&mut self, mut checksum: Checksum, value: &impl Serialize) -> Option<Checksum> {
        if self.has_given_up() {
            return None;
        }

        let length_before = self.unwritten.len();
        let appended = with_names_of(&self.station, || checksum.append(value, &mut self.unwritten));
        if let Err(cause) = appended {
            self.give_up(cause.to_string());
            return None;
        }

        if self.written_bytes + self.unwritten.len() as u64 > MAX_BYTES {
            self.unwritten.truncate(length_before);
            self.give_up(format!("the recording has reached the limit of {MAX_MEGABYTES} MB"));
            return None;
        }
        Some(checksum)
    }

    fn give_up(&mut self, cause: String) {
        self.log_failure(&self.path.clone(), &cause);
        self.health = RecorderHealth::GivenUp(cause);
    }

    /// Goes on exactly where the last attempt stopped, so a disk that has room again gets a whole file.
    fn write_queued(&mut self) {
        let Some(file) = &mut self.file else { return };
        let mut remaining = self.unwritten.as_slice();
        let outcome = write_and_advance(file, &mut remaining);

        let taken = self.unwritten.len() - remaining.len();
        self.written_bytes += taken as u64;
        self.unwritten.drain(..taken);
        self.unwritten.shrink_to(KEPT_BUFFER_BYTES.max(2 * self.unwritten.len()));

        if self.has_given_up() {
            return;
        }
        self.health = match outcome {
            Ok(()) => RecorderHealth::UpToDate,
            Err(cause) => {
                let cause = cause.to_string();
                self.log_failure(&self.path.clone(), &cause);
                RecorderHealth::Lagging(cause)
            }
        };
    }
}

/// Like [`Write::write_all`], but after a failure `remaining` holds exactly the bytes that were not written.
fn write_and_advance(file: &mut impl Write, remaining: &mut &[u8]) -> io::Result<()> {
    while !remaining.is_empty() {
        match file.write(remaining) {
            Ok(0) => return Err(ErrorKind::StorageFull.into()),
            Ok(count) => *remaining = &remaining[count..],
            Err(cause) if cause.kind() == ErrorKind::Interrupted => {}
            Err(cause) => return Err(cause),
        }
    }
    Ok(())
}

impl<W: Write> Recorder<W> {
    /// Writes a note. Its checksum stands alone, and that of the records is left as it is.
    pub fn add_note(&mut self, note: &Note) {
        self.queue_line(Checksum::default(), note);
        self.write_queued();
    }
}
