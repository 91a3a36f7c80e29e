//! What each trainee has tried and passed, kept in one file.
//!
//! Several copies of the program may share the file, as in a classroom. Every change therefore takes the file's
//! lock, reads the file afresh and writes it whole. A file that cannot be read is never written over.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::attempt::Attempt;
use crate::base::{Error, Source, data_folder, files, same_name};

/// The newest format version that this program reads, and the one that it writes.
const VERSION: u32 = 1;
/// Brackets down to this depth are spread over several lines, which gives each lesson's record one line.
const SPREAD_DEPTH: usize = 3;

/// The contents of a progress file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Progress {
    version: u32,
    /// By the trainee's name, then by the lesson's id.
    trainees: BTreeMap<String, BTreeMap<String, LessonRecord>>,
}

/// How one trainee has fared at one lesson.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename = "Record", default, deny_unknown_fields)]
pub(crate) struct LessonRecord {
    pub attempts: u32,
    pub passed: bool,
    /// The lesson was passed in examination mode.
    pub examined: bool,
}

impl Default for Progress {
    fn default() -> Self {
        Self { version: VERSION, trainees: BTreeMap::new() }
    }
}

/// How an attempt was taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum AttemptMode {
    Practice,
    /// Without hints, tooltips or the demonstration.
    Examination,
    /// By more than one person, so that none of them has passed.
    Shared,
}

impl Progress {
    /// The most characters in a trainee's name.
    pub const MAX_NAME_CHARS: usize = 60;

    /// Where progress is kept, unless another file is named.
    pub fn usual_path() -> Option<PathBuf> {
        Some(data_folder()?.join("progress.ron"))
    }

    /// Reads a progress file. Where there is no such file yet, nobody has made any progress.
    pub fn load(path: &Path) -> Result<Self, Error> {
        Self::read(path).map_err(Unusable::into_error)
    }

    /// Adds an attempt to the file, and returns all that the file then holds.
    ///
    /// An attempt that the instructor helped with is counted, but not as passed.
    pub fn add(path: &Path, trainee: &str, attempt: &Attempt, mode: AttemptMode) -> Result<Self, Error> {
        let trainee = Self::checked_name(trainee)?;
        let unwritable = |cause| Error::in_file(path.display(), format!("cannot be written: {cause}"));
        let _lock = files::Lock::take(path).map_err(unwritable)?;
        let mut progress = Self::load(path)?;

        let passed = attempt.is_passed() && !attempt.was_helped() && mode != AttemptMode::Shared;
        let record = progress.record_mut(trainee, &attempt.lesson().id);
        record.attempts = record.attempts.saturating_add(1);
        record.passed |= passed;
        record.examined |= passed && mode == AttemptMode::Examination;

        progress.save(path).map_err(unwritable)?;
        Ok(progress)
    }

    /// Whether the file is there but makes no sense, so that [`Progress::set_aside`] is the way on.
    ///
    /// A file of a newer format version is not damaged, and neither is one that the user may not read.
    pub fn is_damaged(path: &Path) -> bool {
        matches!(Self::read(path), Err(Unusable::Damaged(_)))
    }

    /// Renames a damaged file to a free name beside it, so that progress can begin anew. Returns the new path.
    ///
    /// A symbolic link stays, and the file that it points to is renamed. A file that is not damaged is refused:
    /// another copy of the program may have replaced it since it was found to be.
    pub fn set_aside(path: &Path) -> Result<PathBuf, Error> {
        let failed = |cause| Error::in_file(path.display(), format!("cannot be set aside: {cause}"));
        let _lock = files::Lock::take(path).map_err(failed)?;
        match Self::read(path) {
            Err(Unusable::Damaged(_)) => rename_to_free_name(path).map_err(failed),
            Err(other) => Err(other.into_error()),
            Ok(_) => Err(Error::in_file(path.display(), "is not damaged, and was left as it is")),
        }
    }

    /// A trainee's name without the spaces round it, or why it cannot be one.
    pub fn checked_name(name: &str) -> Result<&str, Error> {
        let name = name.trim();
        let length_fits = (1..=Self::MAX_NAME_CHARS).contains(&name.chars().count());
        if !length_fits || name.contains(char::is_control) {
            return Err(Error::plain(format!(
                "a trainee's name is one line of 1 to {} characters",
                Self::MAX_NAME_CHARS
            )));
        }
        Ok(name)
    }

    /// The name of each trainee who has made an attempt.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.trainees.keys().map(String::as_str)
    }

    /// How a trainee has fared at the lesson with this id.
    pub fn record(&self, trainee: &str, lesson: &str) -> LessonRecord {
        let lessons = self.trainees.get(self.filed_name(trainee));
        lessons.and_then(|lessons| lessons.get(lesson)).copied().unwrap_or_default()
    }

    fn record_mut(&mut self, trainee: &str, lesson: &str) -> &mut LessonRecord {
        let name = self.filed_name(trainee).to_owned();
        let lessons = self.trainees.entry(name).or_default();
        lessons.entry(lesson.to_owned()).or_default()
    }

    /// A trainee stays filed under the first spelling of their name, however it is typed later.
    fn filed_name<'a>(&'a self, trainee: &'a str) -> &'a str {
        self.names().find(|known| same_name(known, trainee)).unwrap_or(trainee)
    }

    fn read(path: &Path) -> Result<Self, Unusable> {
        if !path.exists() {
            return Ok(Self::default());
        }
        let source = match Source::read(path) {
            Ok(source) => source,
            // The file opens, so the fault lies in its contents, such as the zeros that a crash leaves.
            Err(error) if path.is_file() && File::open(path).is_ok() => return Err(Unusable::Damaged(error)),
            Err(error) => return Err(Unusable::Unreadable(error)),
        };
        let stated_version = source.header().and_then(|header| header.version);
        if let Some(version) = stated_version.map(|version| version.number)
            && version > VERSION.into()
        {
            let cause = format!(
                "has format version {version}, and this program reads versions 1 to {VERSION}; \
                 it is not damaged, but needs a newer release"
            );
            return Err(Unusable::Newer(Error::in_file(&source.name, cause)));
        }
        source.parse_ron(VERSION).map_err(Unusable::Damaged)
    }

    fn save(&self, path: &Path) -> io::Result<()> {
        let style = ron::ser::PrettyConfig::new().depth_limit(SPREAD_DEPTH);
        let mut text = ron::ser::to_string_pretty(self, style).map_err(io::Error::other)?;
        text.push('\n');
        files::replace(path, text.as_bytes())
    }
}

/// Why a progress file that exists cannot be used.
enum Unusable {
    /// The system does not let the file be read.
    Unreadable(Error),
    /// A newer release has written the file.
    Newer(Error),
    Damaged(Error),
}

impl Unusable {
    fn into_error(self) -> Error {
        match self {
            Self::Unreadable(error) | Self::Newer(error) | Self::Damaged(error) => error,
        }
    }
}

/// Renames `NAME` to the first of `NAME.damaged-1`, `NAME.damaged-2` and so on that is free.
fn rename_to_free_name(path: &Path) -> io::Result<PathBuf> {
    let real = if path.is_symlink() { fs::canonicalize(path)? } else { path.to_owned() };
    let mut number = 1_u32;
    loop {
        let candidate = real.with_added_extension(format!("damaged-{number}"));
        // Renaming replaces whatever has the new name, so the name is first claimed with an empty file.
        match File::create_new(&candidate) {
            Ok(_) => {}
            Err(_) if candidate.symlink_metadata().is_ok() => {
                number += 1;
                continue;
            }
            Err(cause) => return Err(cause),
        }
        if let Err(cause) = fs::rename(&real, &candidate) {
            fs::remove_file(&candidate).ok();
            return Err(cause);
        }
        return Ok(candidate);
    }
}
