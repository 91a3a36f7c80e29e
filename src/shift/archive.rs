//! The folder of recorded shifts, and what is done to their files afterwards.

use std::fs::{self, File, TryLockError};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use super::line::{Chain, Line, parse};
use super::reader::{self, EXTENSION};
use super::recorder::{claim, claim_empty};
use super::records::{About, Note, Record};
use super::{Existing, Recorder};
use crate::base::{Error, Time, files};

/// How many shifts can begin at one station within a second.
const MAX_NAMESAKES: usize = 100;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Archive {
    pub folder: PathBuf,
}

/// What the list of shifts tells of one, read without its layout.
#[derive(Clone, Debug)]
pub(crate) struct Summary {
    pub about: About,
    pub trainee: String,
    pub end: Time,
    pub state: State,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum State {
    Closed,
    /// A copy of the program is writing it.
    Running,
    BrokenOff,
}

impl Archive {
    /// The user's own shifts, which are never deleted. None on a system without a home folder.
    pub fn of_user() -> Option<Self> {
        Some(Self { folder: crate::base::data_folder()?.join("shifts") })
    }

    /// Gives a recorder a new file, named after the date and the station.
    pub fn file(&self, recorder: &mut Recorder) -> io::Result<()> {
        fs::create_dir_all(&self.folder)?;
        let stem = recorder.about.file_stem();
        for count in 1..=MAX_NAMESAKES {
            let suffix = if count == 1 { String::new() } else { format!("_{count}") };
            let path = self.folder.join(format!("{stem}{suffix}.{EXTENSION}"));
            match File::create_new(&path).map(drop).and_then(|()| claim_empty(&path, Existing::Refuse)) {
                Ok(file) => {
                    recorder.file_as(path, file);
                    return Ok(());
                }
                Err(cause) if matches!(cause.kind(), io::ErrorKind::AlreadyExists | io::ErrorKind::ResourceBusy) => {}
                Err(cause) => return Err(cause),
            }
        }
        Err(io::ErrorKind::AlreadyExists.into())
    }

    /// The newest first, going by their names.
    pub fn files(&self) -> Vec<PathBuf> {
        let entries = fs::read_dir(&self.folder).into_iter().flatten().flatten().map(|entry| entry.path());
        let mut files: Vec<PathBuf> =
            entries.filter(|path| path.is_file() && path.extension().is_some_and(|end| end == EXTENSION)).collect();
        files.sort_by(|a, b| b.cmp(a));
        files
    }

    /// The latest shift, if the program was stopped in the middle of it.
    pub fn broken_off(&self) -> Option<(PathBuf, Summary)> {
        let dated = |path: &PathBuf| path.file_name().is_some_and(|name| name.as_encoded_bytes()[0].is_ascii_digit());
        let files = self.files().into_iter().filter(dated);
        let mut summaries = files.filter_map(|path| Summary::read(&path).ok().map(|summary| (path, summary)));
        let latest = summaries.find(|(_, summary)| summary.state != State::Running);
        latest.filter(|(_, summary)| summary.state == State::BrokenOff)
    }
}

fn is_running(path: &Path) -> bool {
    File::open(path).is_ok_and(|file| matches!(file.try_lock_shared(), Err(TryLockError::WouldBlock)))
}

impl Summary {
    pub fn read(path: &Path) -> Result<Self, String> {
        let running = is_running(path);
        let bytes = reader::read_bytes(path).map_err(|error| error.to_string())?;
        let (mut lines, mut chain) = (Line::all(&bytes), Chain::default());
        let about = reader::about(lines.next(), &mut chain)?;
        let (mut trainee, mut last) = (String::new(), "");
        for line in lines {
            match chain.accept(line) {
                Some(text) => last = text,
                None => {
                    if let Some(Note::Trainee(name)) = line.note() {
                        trainee = name;
                    }
                }
            }
        }
        let (end, state) = match parse(last) {
            Ok(Record::End(time)) => (Some(time), State::Closed),
            _ => (time_in(last), if running { State::Running } else { State::BrokenOff }),
        };
        Ok(Self { end: end.unwrap_or(about.start), about, trainee, state })
    }
}

/// Every record after the head begins with its time, and the rest of it may need the layout to be read.
fn time_in(record: &str) -> Option<Time> {
    let fields = record.split_once('(')?.1;
    let digits = fields.strip_prefix("at:").unwrap_or(fields).split([',', ')']).next()?;
    digits.parse().ok().map(Time::from_millis)
}

/// The lines that add notes to a file. They begin on a line of their own, even if the file is cut off.
fn note_lines(notes: &[Note], last_byte: Option<u8>) -> io::Result<Vec<u8>> {
    let mut lines = Vec::from_iter(last_byte.filter(|last| *last != b'\n').map(|_| b'\n'));
    notes.iter().try_for_each(|note| Chain::default().append(note, &mut lines)).map_err(io::Error::other)?;
    Ok(lines)
}

/// Adds notes to a recording that nobody is writing.
pub(crate) fn annotate(path: &Path, notes: &[Note]) -> io::Result<()> {
    let (mut file, mut last) = (claim(path, false)?, [0]);
    file.seek(SeekFrom::End(-1))?;
    file.read_exact(&mut last)?;
    file.write_all(&note_lines(notes, Some(last[0]))?)
}

/// A recording's file with notes that it would not take itself.
pub(crate) fn copy_with(path: &Path, notes: &[Note]) -> Result<Vec<u8>, Error> {
    let mut bytes = reader::read_bytes(path)?;
    bytes.extend(note_lines(notes, bytes.last().copied()).map_err(|cause| Error::in_file(path.display(), cause))?);
    Ok(bytes)
}

/// Writes a whole file, unless a running shift is being recorded in it.
pub(crate) fn save(path: &Path, existing: Existing, bytes: &[u8]) -> io::Result<()> {
    let held = claim(path, true)?;
    if existing == Existing::Refuse && held.metadata()?.len() > 0 {
        return Err(io::ErrorKind::AlreadyExists.into());
    }
    drop(held);
    files::replace(path, bytes)
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::layout::Station;
    use crate::shift::Recording;
    use crate::simulation::Simulation;

    fn begin(archive: &Archive, seconds: u64) -> (Simulation, Recorder) {
        let mut simulation = Simulation::new(&Station::load("oerlikon").expect("it is built in"));
        let mut recorder = Recorder::unfiled(&mut simulation);
        archive.file(&mut recorder).expect("the folder can be written");
        simulation.advance(Duration::from_secs(seconds));
        simulation.key_down("A32").expect("the key exists");
        recorder.record(&mut simulation);
        (simulation, recorder)
    }

    fn archive(folder: &tempfile::TempDir) -> Archive {
        Archive { folder: folder.path().join("shifts") }
    }

    #[test]
    fn only_a_shift_that_was_broken_off_is_offered() {
        let folder = tempfile::tempdir().expect("there is a folder");
        let archive = archive(&folder);
        let (_, mut killed) = begin(&archive, 90);
        killed.note(&Note::Trainee("Kurs 3".to_owned()));
        assert!(archive.broken_off().is_none(), "it is still running");
        let (mut simulation, other) = begin(&archive, 5);
        assert_ne!(killed.path(), other.path());
        drop(killed);
        let (_, summary) = archive.broken_off().expect("its writer is gone");
        assert_eq!((summary.end, &*summary.trainee), (Time::hms(6, 1, 30), "Kurs 3"));
        other.finish(&mut simulation).expect("it is written");
        assert!(archive.broken_off().is_none(), "a later shift was closed in good order");
    }

    #[test]
    fn bookmarks_are_kept_even_in_a_file_that_is_cut_off() {
        let folder = tempfile::tempdir().expect("there is a folder");
        let (_, recorder) = begin(&archive(&folder), 30);
        let path = recorder.path().expect("it has a file").to_owned();
        let (first, second, text) = (Time::hms(6, 0, 5), Time::hms(6, 0, 9), "Zu früh!\n\"A32\" // 0");
        let notes = [Note::Bookmark(first, "x".into()), Note::Bookmark(second, text.into()), Note::NoBookmark(first)];
        assert!(annotate(&path, &notes).is_err(), "it is being recorded");
        assert!(save(&path, Existing::Replace, b"").is_err());
        drop(recorder);
        let bytes = fs::read(&path).expect("it is there");
        assert!(save(&path, Existing::Refuse, b"").is_err());
        save(&path, Existing::Replace, &bytes[..bytes.len() - 20]).expect("it is replaced");
        annotate(&path, &notes).expect("it is free");
        let recording = Recording::open(&path).expect("it opens");
        assert_eq!(Vec::from_iter(recording.bookmarks), [(second, text.to_owned())]);
        assert!(matches!(recording.flaw, Some(crate::shift::Flaw::CutOff(_))));
    }
}
