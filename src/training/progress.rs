//! What each trainee has tried and passed, kept in one file.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::Attempt;
use crate::base::{Error, Source, files, same_name};

const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Progress {
    version: u32,
    /// By the trainee's name, then by the lesson's id.
    trainees: BTreeMap<String, BTreeMap<String, Record>>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Record {
    pub attempts: u32,
    pub passed: bool,
    /// It was passed in examination mode.
    pub examined: bool,
}

impl Default for Progress {
    fn default() -> Self {
        Self { version: VERSION, trainees: BTreeMap::new() }
    }
}

impl Progress {
    pub const MAX_NAME: usize = 60;

    /// Where it is kept, unless another file is named.
    pub fn usual_path() -> Option<PathBuf> {
        Some(crate::base::data_folder()?.join("progress.ron"))
    }

    /// Empty where there is no such file yet.
    pub fn load(path: &Path) -> Result<Self, Error> {
        if path.exists() { Source::read(path)?.parse_ron(VERSION) } else { Ok(Self::default()) }
    }

    /// Adds an attempt to the file. That is read afresh, since another window may have written it, and is
    /// left alone where it cannot be read. An attempt that the instructor helped with does not count as passed.
    pub fn add(path: &Path, trainee: &str, attempt: &Attempt, examination: bool) -> Result<Self, Error> {
        let trainee = Self::checked_name(trainee)?;
        let unwritten = |cause| Error::in_file(path.display(), format!("cannot be written: {cause}"));
        let _lock = files::Lock::take(path).map_err(unwritten)?;
        let mut progress = Self::load(path)?;
        let name = progress.names().find(|known| same_name(known, trainee)).unwrap_or(trainee).to_owned();
        let record = progress.trainees.entry(name).or_default().entry(attempt.lesson().id.clone()).or_default();
        let passed = attempt.is_passed() && !attempt.was_helped();
        record.attempts = record.attempts.saturating_add(1);
        record.passed |= passed;
        record.examined |= passed && examination;
        progress.save(path).map_err(unwritten)?;
        Ok(progress)
    }

    pub fn checked_name(name: &str) -> Result<&str, Error> {
        let name = name.trim();
        let fits = (1..=Self::MAX_NAME).contains(&name.chars().count()) && !name.contains(char::is_control);
        if fits {
            Ok(name)
        } else {
            Err(Error::plain(format!("a trainee's name is one line of 1 to {} characters", Self::MAX_NAME)))
        }
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.trainees.keys().map(String::as_str)
    }

    pub fn record(&self, trainee: &str, lesson: &str) -> Record {
        let lessons = self.trainees.iter().find(|(name, _)| same_name(name, trainee));
        lessons.and_then(|(_, lessons)| lessons.get(lesson)).copied().unwrap_or_default()
    }

    fn save(&self, path: &Path) -> std::io::Result<()> {
        let style = ron::ser::PrettyConfig::new().depth_limit(3);
        let text = ron::ser::to_string_pretty(self, style).map_err(std::io::Error::other)?;
        files::replace(
            path,
            (text
                + "
")
            .as_bytes(),
        )
    }
}
