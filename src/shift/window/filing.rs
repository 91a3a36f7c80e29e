//! Renames and deletes recordings, but none that a running copy of the program is writing.

use std::fs::{self, File, TryLockError};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use crate::base::Language;
use crate::shift::format::EXTENSION;
use crate::shift::summary::{ShiftState, ShiftSummary};

/// Windows' rules for names hold on every system, so that a recording can be copied to any other.
const FORBIDDEN_CHARACTERS: [char; 9] = ['/', '\\', ':', '*', '?', '"', '<', '>', '|'];
const DEVICES: [&str; 6] = ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"];
/// These name a device when one digit follows them.
const PORTS: [&str; 2] = ["COM", "LPT"];

/// Why a recording is not renamed or deleted.
#[derive(Debug)]
pub(crate) enum FilingError {
    BeingWritten,
    /// The player needs the file where it is, to add bookmarks to it.
    BeingReplayed,
    NoName,
    ForbiddenCharacter,
    /// The name begins or ends with a dot.
    OuterDot,
    ReservedName,
    NameTaken,
    Failed(io::Error),
}

impl From<io::Error> for FilingError {
    fn from(cause: io::Error) -> Self {
        Self::Failed(cause)
    }
}

impl FilingError {
    pub fn text(&self, language: Language) -> String {
        match self {
            Self::BeingWritten => language.text("filing-being-written"),
            Self::BeingReplayed => language.text("filing-being-replayed"),
            Self::NoName => language.text("filing-no-name"),
            Self::ForbiddenCharacter => language.text("filing-forbidden-character"),
            Self::OuterDot => language.text("filing-outer-dot"),
            Self::ReservedName => language.text("filing-reserved-name"),
            Self::NameTaken => language.text("filing-name-taken"),
            Self::Failed(cause) => language.text_with("filing-failed", &[("cause", &cause.to_string())]),
        }
    }
}

/// Gives a recording another name in its folder, and returns its new path. The extension need not be typed.
pub(crate) fn rename(path: &Path, typed_name: &str) -> Result<PathBuf, FilingError> {
    let suffix = format!(".{EXTENSION}");
    let name = typed_name.trim();
    let stem = name.strip_suffix(&suffix).unwrap_or(name).trim_end();
    check_stem(stem)?;

    let _guard = keep_writers_out(path)?;
    let new_path = path.with_file_name(format!("{stem}{suffix}"));
    if new_path != path {
        move_without_replacing(path, &new_path)?;
    }
    Ok(new_path)
}

pub(crate) fn delete(path: &Path) -> Result<(), FilingError> {
    let _guard = keep_writers_out(path)?;
    Ok(fs::remove_file(path)?)
}

/// Fails if the file is being written. Otherwise nobody can begin to write it until the result is dropped.
fn keep_writers_out(path: &Path) -> Result<File, FilingError> {
    let file = File::open(path)?;
    let may_be_written = match file.try_lock_shared() {
        Ok(()) => false,
        Err(TryLockError::WouldBlock) => true,
        // On a drive without locks, only its last record shows that a shift is over.
        Err(TryLockError::Error(_)) => ShiftSummary::read(path).is_ok_and(|shift| shift.state != ShiftState::Closed),
    };
    if may_be_written { Err(FilingError::BeingWritten) } else { Ok(file) }
}

/// `fs::rename` replaces whatever has the new name. So an empty file takes the name first, which fails if it is in use.
fn move_without_replacing(path: &Path, new_path: &Path) -> Result<(), FilingError> {
    match File::create_new(new_path) {
        Ok(placeholder) => drop(placeholder),
        Err(cause) if cause.kind() == ErrorKind::AlreadyExists => return Err(FilingError::NameTaken),
        Err(cause) => return Err(cause.into()),
    }
    if let Err(cause) = fs::rename(path, new_path) {
        fs::remove_file(new_path).ok();
        return Err(cause.into());
    }
    Ok(())
}

fn check_stem(stem: &str) -> Result<(), FilingError> {
    if stem.is_empty() {
        Err(FilingError::NoName)
    } else if stem.contains(FORBIDDEN_CHARACTERS) || stem.contains(char::is_control) {
        Err(FilingError::ForbiddenCharacter)
    } else if stem.starts_with('.') || stem.ends_with('.') {
        Err(FilingError::OuterDot)
    } else if names_a_device(stem) {
        Err(FilingError::ReservedName)
    } else {
        Ok(())
    }
}

/// Windows looks only at what comes before the first dot, and counts ¹, ² and ³ as digits.
fn names_a_device(stem: &str) -> bool {
    let first_part = stem.split('.').next().unwrap_or(stem).trim_end().to_ascii_uppercase();
    let port = first_part.strip_suffix(|last: char| last.is_ascii_digit() || "¹²³".contains(last));
    DEVICES.contains(&first_part.as_str()) || port.is_some_and(|port| PORTS.contains(&port))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::shift::claim::claim;

    #[test]
    fn a_bad_or_taken_name_changes_nothing() -> io::Result<()> {
        let folder = tempfile::tempdir()?;
        let path = folder.path().join("mine.shift");
        fs::write(&path, "mine")?;
        fs::write(folder.path().join("empty.shift"), "")?;

        let malformed = ["", " ", ".shift", "..", "../up", "a/b", "a\\b", "C:x", "why?", "a\tb", "end."];
        let unavailable = ["nul", "Com1", "LPT²", "aux .old", "empty", "empty.shift", &"long".repeat(100)];
        for name in malformed.into_iter().chain(unavailable) {
            assert!(rename(&path, name).is_err(), "{name}");
        }
        assert_eq!(fs::read(&path)?, b"mine");
        assert_eq!(fs::read_dir(folder.path())?.count(), 2);
        Ok(())
    }

    #[test]
    fn the_extension_is_kept() -> io::Result<()> {
        let folder = tempfile::tempdir()?;
        let mut path = folder.path().join("mine.shift");
        fs::write(&path, "mine")?;
        for (typed, name) in [("mine", "mine.shift"), (" 3.5 ", "3.5.shift"), ("COM10.shift", "COM10.shift")] {
            path = rename(&path, typed).expect("the name is good");
            assert_eq!(path, folder.path().join(name));
            assert_eq!(fs::read(&path)?, b"mine");
        }
        Ok(())
    }

    #[test]
    fn a_file_that_is_being_written_stays() -> io::Result<()> {
        let folder = tempfile::tempdir()?;
        let path = folder.path().join("running.shift");
        let _writer = claim(File::create_new(&path)?)?;
        assert!(matches!(rename(&path, "other"), Err(FilingError::BeingWritten)));
        assert!(matches!(delete(&path), Err(FilingError::BeingWritten)));
        assert!(path.exists());
        Ok(())
    }
}
