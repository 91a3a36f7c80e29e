//! The text of a file that a person wrote.
//!
//! Reading goes in steps: `encoding` turns bytes into text, `header` learns from the `tokens` what kind of file it is
//! and in which version, and `parse` hands it to serde. `places` finds the line and column of a later problem.

mod encoding;
mod header;
mod parse;
mod places;
#[cfg(test)]
mod tests;
mod tokens;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use serde::{Deserialize, Serialize};

pub(crate) use encoding::decode;

use super::Error;

/// The largest file that a person is expected to write.
const MAX_MEGABYTES: u64 = 4;
const MAX_BYTES: u64 = MAX_MEGABYTES << 20;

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
        let name = path.display().to_string();
        let file = File::open(path).map_err(|cause| unreadable(&name, &cause))?;
        Self::read_from(name, file)
    }

    pub fn read_from(name: String, reader: impl Read) -> Result<Self, Error> {
        let mut bytes = Vec::new();
        reader.take(MAX_BYTES + 1).read_to_end(&mut bytes).map_err(|cause| unreadable(&name, &cause))?;
        if bytes.len() as u64 > MAX_BYTES {
            return Err(Error::in_file(name, format!("is larger than the limit of {MAX_MEGABYTES} MB")));
        }

        let text = decode(&bytes);
        if text.contains('\0') {
            return Err(Error::in_file(name, "is not a text file; from a spreadsheet, save as CSV"));
        }
        Ok(Self { name, text })
    }
}

fn unreadable(name: &str, cause: &io::Error) -> Error {
    Error::in_file(name, format!("cannot be read: {cause}"))
}
