//! Opens files for writing so that no two running copies of the program write the same one.
//!
//! A recording grows for hours, so its writer keeps the file open and holds a lock on it. The file is opened in place:
//! where its path is a symbolic link, the link stays and the file that it points to is written.

use std::fs::{File, TryLockError};
use std::io::{self, ErrorKind};
use std::path::Path;

/// What to do where the file to be written has something in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum IfExists {
    Refuse,
    Replace,
}

/// Keeps other copies of the program out of a file until it is closed. Fails if one of them has claimed it.
pub(super) fn claim(file: File) -> io::Result<File> {
    match file.try_lock() {
        Err(TryLockError::WouldBlock) => {
            Err(io::Error::new(ErrorKind::ResourceBusy, "another running copy of the program is writing to it"))
        }
        // Some network drives have no locks. There it must be enough that a file with anything in it is refused.
        Err(TryLockError::Error(_)) | Ok(()) => Ok(file),
    }
}

/// Claims a file that is about to be overwritten, and creates it if it is missing. Its contents are left as they are.
pub(super) fn claim_to_overwrite(path: &Path, existing: IfExists) -> io::Result<File> {
    let file = File::options().read(true).write(true).create(true).truncate(false).open(path)?;
    let file = claim(file)?;
    if existing == IfExists::Refuse && has_contents(&file)? {
        return Err(ErrorKind::AlreadyExists.into());
    }
    Ok(file)
}

/// Claims a file for a new recording, and empties it.
pub(super) fn claim_empty(path: &Path, existing: IfExists) -> io::Result<File> {
    let file = claim_to_overwrite(path, existing)?;
    // A pipe or a device has no contents, and cannot be truncated.
    if existing == IfExists::Replace && has_contents(&file)? {
        file.set_len(0)?;
    }
    Ok(file)
}

fn has_contents(file: &File) -> io::Result<bool> {
    Ok(file.metadata()?.len() > 0)
}
