//! Appends a running shift to its file.

use std::fs::{File, TryLockError};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use serde::Serialize;

use super::line::Chain;
use super::reader::MAX_BYTES;
use super::records::{About, Note, Record, Setting};
use crate::base::{Error, Time};
use crate::layout::{Station, with_names};
use crate::simulation::{Scenario, Simulation};

const SECOND: Duration = Duration::from_secs(1);

/// What to do where the file to be written has something in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Existing {
    Refuse,
    Replace,
}

/// Never fails and never holds up the desk. What cannot be written is kept and tried again, and
/// [`Recorder::trouble`] says why.
#[derive(Debug)]
pub(crate) struct Recorder<W = File> {
    station: Station,
    pub(super) about: About,
    trainee: String,
    path: PathBuf,
    /// None until there is a file.
    file: Option<W>,
    chain: Chain,
    unwritten: Vec<u8>,
    written: u64,
    /// The time of the latest record.
    clock: Time,
    trouble: Option<String>,
    /// Nothing more is taken down, since a gap would spoil all that follows.
    given_up: bool,
}

/// Opens a file that no other running copy of the program writes to, and keeps the others out until it is closed.
pub(super) fn claim(path: &Path, create: bool) -> io::Result<File> {
    let file = File::options().read(true).write(true).create(create).truncate(false).open(path)?;
    match file.try_lock() {
        Err(TryLockError::WouldBlock) => {
            Err(io::Error::new(io::ErrorKind::ResourceBusy, "another running copy of the program is writing to it"))
        }
        // Some network drives have no locks. That a file with anything in it is refused must do there.
        _ => Ok(file),
    }
}

/// An empty file of one's own.
pub(super) fn claim_empty(path: &Path, existing: Existing) -> io::Result<File> {
    let file = claim(path, true)?;
    match (file.metadata()?.len(), existing) {
        (0, _) => {}
        (_, Existing::Replace) => file.set_len(0)?,
        (_, Existing::Refuse) => return Err(io::ErrorKind::AlreadyExists.into()),
    }
    Ok(file)
}

impl Recorder {
    /// Begins to record a simulation that has just been started.
    pub fn create(path: &Path, existing: Existing, simulation: &mut Simulation) -> Result<Self, Error> {
        let file = claim_empty(path, existing).map_err(|cause| match cause.kind() {
            io::ErrorKind::AlreadyExists => "exists already; choose another name, or add --overwrite".to_owned(),
            _ => format!("cannot be written: {cause}"),
        });
        let mut recorder = Self::unfiled(simulation);
        recorder.file_as(path.to_owned(), file.map_err(|cause| Error::in_file(path.display(), cause))?);
        Ok(recorder)
    }

    pub fn path(&self) -> Option<&Path> {
        self.file.as_ref().map(|_| &*self.path)
    }

    /// All that is recorded so far, as a file that ends here.
    pub fn copy(&mut self, simulation: &mut Simulation) -> io::Result<Vec<u8>> {
        self.record(simulation);
        let mut bytes = Vec::new();
        // Only the handle that holds the lock can read the file on Windows.
        if let Some(file) = &mut self.file {
            let read = file.rewind().and_then(|()| Read::take(&*file, self.written).read_to_end(&mut bytes));
            file.seek(SeekFrom::End(0)).and(read)?;
        }
        bytes.extend(&self.unwritten);
        let end = Record::End(if self.given_up { self.clock } else { simulation.now() });
        let mut chain = self.chain;
        chain.append(&end, &mut bytes).map_err(io::Error::other)?;
        Ok(bytes)
    }

    /// Ends the recording, and makes sure that it is on the disk.
    pub fn finish(mut self, simulation: &mut Simulation) -> Result<(), Error> {
        self.end(simulation);
        // Pipes and some network drives cannot do this, and have all the same taken what was written.
        self.file.iter().for_each(|file| drop(file.sync_data()));
        self.trouble()
            .map_or(Ok(()), |cause| Err(Error::in_file(self.path.display(), format!("is incomplete: {cause}"))))
    }
}

impl<W: Write> Recorder<W> {
    /// Begins to record into memory a simulation that has just been started.
    pub fn unfiled(simulation: &mut Simulation) -> Self {
        simulation.keep_journal();
        let mut recorder = Self::headed(simulation.scenario());
        recorder.record(simulation);
        recorder
    }

    /// With only the records at the head of a file.
    pub(super) fn headed(scenario: &Scenario) -> Self {
        let mut recorder = Self {
            station: scenario.station.clone(),
            about: About::now(scenario),
            trainee: String::new(),
            path: PathBuf::new(),
            file: None,
            chain: Chain::default(),
            unwritten: Vec::new(),
            written: 0,
            clock: scenario.start,
            trouble: None,
            given_up: false,
        };
        recorder.put(&Record::Shift(recorder.about.clone()));
        recorder.put(&Record::Layout(scenario.station.0.source.clone()));
        recorder.put(&Record::Scenario(Box::new(Setting::of(scenario))));
        recorder
    }

    pub(super) fn file_as(&mut self, path: PathBuf, file: W) {
        (self.path, self.file) = (path, Some(file));
        self.write();
    }

    /// Writes all that has happened since the last call, and the time if that has reached another second.
    pub fn record(&mut self, simulation: &mut Simulation) {
        for moment in simulation.take_moments() {
            self.put(&Record::Moment(moment));
        }
        if simulation.now() >= self.clock.next_multiple(SECOND) {
            self.put(&Record::Clock(simulation.now()));
        }
        self.write();
    }

    /// Marks the state that a drill has printed.
    pub fn record_printed(&mut self, simulation: &mut Simulation) {
        self.record_with(simulation, Record::Printed);
    }

    pub(super) fn end(&mut self, simulation: &mut Simulation) {
        self.record_with(simulation, Record::End);
    }

    pub(super) fn record_with(&mut self, simulation: &mut Simulation, record: impl FnOnce(Time) -> Record) {
        self.record(simulation);
        self.put(&record(simulation.now()));
        self.write();
    }

    /// Why the file lags behind the shift.
    pub fn trouble(&self) -> Option<&str> {
        self.trouble.as_deref()
    }

    pub(super) fn put(&mut self, record: &Record) {
        if let Some(chain) = self.put_line(self.chain, record) {
            (self.chain, self.clock) = (chain, record.time().unwrap_or(self.clock));
        }
    }

    pub fn name_trainee(&mut self, name: &str) {
        if self.trainee != name {
            name.clone_into(&mut self.trainee);
            self.note(&Note::Trainee(name.to_owned()));
        }
    }

    pub fn note(&mut self, note: &Note) {
        self.put_line(Chain::default(), note);
        self.write();
    }

    fn put_line(&mut self, mut chain: Chain, value: &impl Serialize) -> Option<Chain> {
        if self.given_up {
            return None;
        }
        let before = self.unwritten.len();
        let mut failure =
            with_names(&self.station, || chain.append(value, &mut self.unwritten)).err().map(|e| e.to_string());
        if self.written + self.unwritten.len() as u64 > MAX_BYTES {
            self.unwritten.truncate(before);
            failure = Some(format!("the recording has reached the limit of {} MB", MAX_BYTES >> 20));
        }
        if failure.is_some() {
            (self.trouble, self.given_up) = (failure, true);
        }
        (!self.given_up).then_some(chain)
    }

    /// Goes on exactly where the last attempt stopped, so a disk that has room again gets a whole file.
    fn write(&mut self) {
        let Some(file) = &mut self.file else { return };
        let (mut done, mut failure) = (0, None);
        while done < self.unwritten.len() && failure.is_none() {
            match file.write(&self.unwritten[done..]) {
                Ok(0) => failure = Some(io::ErrorKind::StorageFull.into()),
                Ok(count) => done += count,
                Err(cause) => failure = Some(cause).filter(|cause| cause.kind() != io::ErrorKind::Interrupted),
            }
        }
        self.unwritten.drain(..done);
        self.unwritten.shrink_to(self.unwritten.len().max(1 << 16) * 2);
        self.written += done as u64;
        if !self.given_up {
            self.trouble = failure.as_ref().map(io::Error::to_string);
        }
    }
}
