//! The text of a file that a person wrote.
//!
//! Reading goes in steps: `encoding` turns bytes into text, `header` learns from the `tokens` what kind of file it is
//! and in which version, and `parse` hands it to serde. `places` finds the line and column of a later problem.
//!
//! For the editors, `tree` changes RON in place, and `reencoding` turns the text into bytes again.

mod encoding;
mod header;
mod parse;
mod places;
#[cfg(any(feature = "window", test))]
mod reencoding;
#[cfg(test)]
mod tests;
mod tokens;
#[cfg(any(feature = "window", test))]
#[cfg_attr(not(feature = "window"), allow(dead_code))]
pub(crate) mod tree;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use serde::{Deserialize, Serialize};

pub(crate) use encoding::decode;
#[cfg(any(feature = "window", test))]
pub(crate) use parse::{SyntaxCause, SyntaxError};
#[cfg(any(feature = "window", test))]
pub(super) use reencoding::encode_like;

use super::Error;

/// The largest file that a person is expected to write.
const MAX_MEGABYTES: u64 = 4;
pub(crate) const MAX_BYTES: u64 = MAX_MEGABYTES << 20;

/// A decoded text with the name by which errors refer to it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Source {
    pub name: String,
    pub text: String,
}

impl Source {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self { name: name.into(), text: text.into() }
    }

    pub fn read(path: &Path) -> Result<Self, Error> {
        Self::from_bytes(path.display().to_string(), &read_bytes(path)?)
    }

    pub fn read_from(name: String, reader: impl Read) -> Result<Self, Error> {
        let bytes = read_within_limit(&name, reader)?;
        Self::from_bytes(name, &bytes)
    }

    pub(super) fn from_bytes(name: String, bytes: &[u8]) -> Result<Self, Error> {
        let text = decode(bytes);
        if text.contains('\0') {
            return Err(Error::in_file(name, "is not a text file; from a spreadsheet, save as CSV"));
        }
        Ok(Self { name, text })
    }
}

/// The bytes of a file that is no larger than a source may be.
pub(super) fn read_bytes(path: &Path) -> Result<Vec<u8>, Error> {
    let name = path.display().to_string();
    let file = File::open(path).map_err(|cause| unreadable(&name, &cause))?;
    read_within_limit(&name, file)
}

fn read_within_limit(name: &str, reader: impl Read) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    reader.take(MAX_BYTES + 1).read_to_end(&mut bytes).map_err(|cause| unreadable(name, &cause))?;
    if bytes.len() as u64 > MAX_BYTES {
        return Err(Error::in_file(name, format!("is larger than the limit of {MAX_MEGABYTES} MB")));
    }
    Ok(bytes)
}

fn unreadable(name: &str, cause: &io::Error) -> Error {
    Error::in_file(name, format!("cannot be read: {cause}"))
}
