//! The folder in which the window records every shift.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use crate::base::{data_folder, fold, same_name};
use crate::shift::claim::{IfExists, claim_empty};
use crate::shift::format::{EXTENSION, ShiftHeader};
use crate::shift::recorder::Recorder;
use crate::shift::summary::{ShiftState, ShiftSummary};

/// How many shifts can begin at one station within a second, and so want the same name.
const MAX_NAMESAKES: usize = 100;
/// The most letters that the date, the time and the station each add to a file's name.
const MAX_NAME_PART: usize = 30;

/// How many shifts are read to learn who uses a folder.
const RECENT_SHIFTS: usize = 10;

/// A folder of recorded shifts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Archive {
    pub folder: PathBuf,
}

impl Archive {
    /// The user's own shifts. None on a system without a home folder.
    pub fn of_user() -> Option<Self> {
        let folder = data_folder()?.join("shifts");
        Some(Self { folder })
    }

    /// Gives a recorder a new file, named after the date and the station.
    pub fn give_file_to(&self, recorder: &mut Recorder) -> io::Result<()> {
        match self.create_file(&recorder.header.file_stem()) {
            Ok((path, file)) => {
                recorder.attach_file(path, file);
                Ok(())
            }
            Err(cause) => {
                recorder.log_failure(&self.folder, &cause.to_string());
                Err(cause)
            }
        }
    }

    /// Creates `stem.shift`, or `stem_2.shift` if that name is taken, and so on.
    fn create_file(&self, stem: &str) -> io::Result<(PathBuf, File)> {
        fs::create_dir_all(&self.folder)?;
        for number in 1..=MAX_NAMESAKES {
            let name = match number {
                1 => format!("{stem}.{EXTENSION}"),
                _ => format!("{stem}_{number}.{EXTENSION}"),
            };
            let path = self.folder.join(name);
            match create_and_claim(&path) {
                Ok(file) => return Ok((path, file)),
                Err(cause) if matches!(cause.kind(), ErrorKind::AlreadyExists | ErrorKind::ResourceBusy) => {}
                Err(cause) => return Err(cause),
            }
        }
        Err(ErrorKind::AlreadyExists.into())
    }

    /// The recordings in the folder, the newest first, going by their names.
    pub fn files(&self) -> Vec<PathBuf> {
        let Ok(entries) = fs::read_dir(&self.folder) else { return Vec::new() };
        let mut files: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
        files.retain(|path| path.is_file() && path.extension().is_some_and(|extension| extension == EXTENSION));
        files.sort();
        files.reverse();
        files
    }

    /// Whether the latest shifts show that others use this folder too, or that `trainee` is at another desk just now.
    pub fn casts_doubt_on(&self, trainee: &str) -> bool {
        let files = self.files().into_iter().filter(|path| is_named_by_date(path)).take(RECENT_SHIFTS);
        files.filter_map(|path| ShiftSummary::read(&path).ok()).any(|shift| {
            let is_running = shift.state == ShiftState::Running;
            shift.logbook.trainees().into_iter().any(|name| is_running || !same_name(name, trainee))
        })
    }

    /// The latest shift that is not running, if the program was stopped in the middle of it.
    pub fn latest_if_broken_off(&self) -> Option<(PathBuf, ShiftSummary)> {
        for path in self.files() {
            if !is_named_by_date(&path) {
                continue;
            }
            let Ok(summary) = ShiftSummary::read(&path) else { continue };
            match summary.state {
                ShiftState::Running => {}
                ShiftState::Closed => return None,
                ShiftState::BrokenOff if summary.logbook.outcome().is_some() => return None,
                ShiftState::BrokenOff => return Some((path, summary)),
            }
        }
        None
    }
}

/// Fails where anything has that name, even an empty file.
fn create_and_claim(path: &Path) -> io::Result<File> {
    File::create_new(path)?;
    claim_empty(path, IfExists::Refuse)
}

/// A file that the user has renamed no longer sorts by its age.
fn is_named_by_date(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    chrono::NaiveDateTime::parse_and_remainder(&name, "%F_%H%M%S").is_ok()
}

impl ShiftHeader {
    /// A name such as `2026-03-14_092653_zuerichoerlikon`, which any file system takes and sorts by date.
    pub fn file_stem(&self) -> String {
        let mut parts: Vec<String> = self.recorded.split(' ').map(name_part).collect();
        parts.push(name_part(&self.station));
        parts.join("_")
    }
}

fn name_part(text: &str) -> String {
    let is_safe = |letter: &char| letter.is_ascii_alphanumeric() || *letter == '-';
    fold(text).chars().filter(is_safe).take(MAX_NAME_PART).collect()
}
