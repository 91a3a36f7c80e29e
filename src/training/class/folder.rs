//! Finds the recordings in a folder, and reads their logbooks.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use super::{Class, ClassShift};
use crate::base::Error;
use crate::shift::{EXTENSION, ShiftSummary};

/// Recordings are looked for in this many levels of subfolders, such as `anna/stelltisch/shifts`.
const MAX_DEPTH: usize = 3;
/// A folder with more than this is not one of a class.
const MAX_ENTRIES: usize = 50_000;

/// A recording or a subfolder that cannot be read.
#[derive(Debug)]
pub(crate) struct LeftOutFile {
    pub path: PathBuf,
    pub cause: String,
}

#[derive(Default)]
struct FolderSearch {
    recordings: Vec<PathBuf>,
    left_out: Vec<LeftOutFile>,
    entries_seen: usize,
}

impl Class {
    /// Fails only where the folder itself cannot be used. A bad file in it is left out, and named.
    pub fn read(folder: &Path) -> Result<Self, Error> {
        let mut search = FolderSearch::default();
        let unreadable = |cause| Error::in_file(folder.display(), format!("cannot be read as a folder: {cause}"));
        search.look_into(folder, MAX_DEPTH).map_err(unreadable)?;
        if search.entries_seen > MAX_ENTRIES {
            let cause = format!("has more than {MAX_ENTRIES} files and folders; choose the one with the recordings");
            return Err(Error::in_file(folder.display(), cause));
        }

        let mut shifts = Vec::new();
        let mut left_out = search.left_out;
        for path in search.recordings {
            match ShiftSummary::read(&path) {
                Ok(summary) => shifts.push(ClassShift::new(path, summary.header, &summary.logbook)),
                Err(cause) => left_out.push(LeftOutFile { path, cause }),
            }
        }
        left_out.sort_by(|first, second| first.path.cmp(&second.path));
        Ok(Self::of(folder.to_owned(), shifts, left_out))
    }
}

impl FolderSearch {
    fn look_into(&mut self, folder: &Path, depth_left: usize) -> io::Result<()> {
        for entry in fs::read_dir(folder)? {
            self.entries_seen += 1;
            if self.entries_seen > MAX_ENTRIES {
                break;
            }
            let path = entry?.path();
            if is_hidden(&path) {
                continue;
            }
            if path.is_file() && path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(EXTENSION)) {
                self.recordings.push(path);
            } else if path.is_dir()
                && depth_left > 0
                && let Err(cause) = self.look_into(&path, depth_left - 1)
            {
                self.left_out.push(LeftOutFile { path, cause: cause.to_string() });
            }
        }
        Ok(())
    }
}

/// macOS leaves a `._NAME.shift` beside each file that it copies to a stick.
fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
}
