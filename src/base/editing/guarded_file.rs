//! A file that is open in an editor: saving keeps its encoding, and does not overwrite a change by somebody else.

use std::io;
use std::path::{Path, PathBuf};

use crate::base::source::{encode_like, read_bytes};
use crate::base::{Error, Source, decode, files};

/// A file, with what it held when this program last read or wrote it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct GuardedFile {
    path: PathBuf,
    bytes: Vec<u8>,
    text: String,
    /// The checksum of what the disk should hold. After a draft is resumed, it may not be that of `bytes`.
    checksum: u32,
}

/// Whether to save over a file that has changed since it was read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Overwrite {
    IfUnchanged,
    Anyway,
}

/// Why nothing was saved.
#[derive(Debug, thiserror::Error)]
pub(crate) enum SaveError {
    #[error("there is no file to save to yet")]
    NoFile,
    #[error("the file has changed since it was opened")]
    ChangedOnDisk,
    #[error(transparent)]
    Io(#[from] io::Error),
}

impl GuardedFile {
    /// Opens a text file.
    pub fn open(path: &Path) -> Result<(Self, Source), Error> {
        let bytes = read_bytes(path)?;
        let source = Source::from_bytes(path.display().to_string(), &bytes)?;
        Ok((Self::holding(path, bytes), source))
    }

    /// Writes a file in UTF-8, in place of any that is there.
    pub fn create(path: &Path, text: &str) -> Result<Self, SaveError> {
        let mut file = Self::holding(path, Vec::new());
        file.save(text, Overwrite::Anyway)?;
        Ok(file)
    }

    /// Guards a file of any kind, from which the caller has just read these bytes.
    pub fn holding(path: &Path, bytes: Vec<u8>) -> Self {
        // A draft names the file to a later run, which may have another working folder.
        let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
        Self { path, text: decode(&bytes), checksum: crc32fast::hash(&bytes), bytes }
    }

    /// The file of a draft, which had this checksum when the work on it began.
    pub(super) fn resume(path: &Path, checksum: u32) -> Self {
        Self { checksum, ..Self::holding(path, read_bytes(path).unwrap_or_default()) }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub(super) fn checksum(&self) -> u32 {
        self.checksum
    }

    /// The text that was last read or written.
    pub fn saved_text(&self) -> &str {
        &self.text
    }

    /// A file that is gone has not changed, since saving would overwrite nothing.
    pub fn has_changed_on_disk(&self) -> bool {
        self.path.is_file() && !read_bytes(&self.path).is_ok_and(|bytes| crc32fast::hash(&bytes) == self.checksum)
    }

    /// Writes the text in the file's encoding and line ends. The lines that are unchanged keep their bytes.
    pub fn save(&mut self, text: &str, overwrite: Overwrite) -> Result<(), SaveError> {
        self.save_bytes(encode_like(&self.bytes, text), overwrite)
    }

    pub fn save_bytes(&mut self, bytes: Vec<u8>, overwrite: Overwrite) -> Result<(), SaveError> {
        if overwrite == Overwrite::IfUnchanged && self.has_changed_on_disk() {
            return Err(SaveError::ChangedOnDisk);
        }
        files::replace(&self.path, &bytes)?;
        *self = Self::holding(&self.path, bytes);
        Ok(())
    }

    /// Writes the text to another file in this one's encoding, and guards that file from now on.
    pub fn save_as(&mut self, path: &Path, text: &str) -> Result<(), SaveError> {
        let mut copy = Self::holding(path, self.bytes.clone());
        copy.save(text, Overwrite::Anyway)?;
        *self = copy;
        Ok(())
    }
}
