//! One line of a recording: a RON value, and a checksum in a comment.
//!
//! A record's checksum goes on from that of the record before, so a line that is lost shows as well as one that is
//! changed. A note's checksum stands alone, so notes can be added to any file, even a damaged one.

use std::sync::LazyLock;

use ron::extensions::Extensions;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::records::Note;

const MARK: &str = " //";
const DIGITS: usize = 8;

static RON: LazyLock<ron::Options> = LazyLock::new(|| {
    ron::Options::default().with_default_extension(Extensions::IMPLICIT_SOME | Extensions::UNWRAP_VARIANT_NEWTYPES)
});

/// The checksum of all records so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Chain(u32);

impl Chain {
    fn after(self, text: &[u8]) -> Self {
        let mut hasher = crc32fast::Hasher::new_with_initial(self.0);
        hasher.update(text);
        Self(hasher.finalize())
    }

    pub fn append(&mut self, value: &impl Serialize, to: &mut Vec<u8>) -> Result<(), ron::Error> {
        let text = RON.to_string(value)?;
        *self = self.after(text.as_bytes());
        to.extend(format!("{text}{MARK}{:0DIGITS$x}\n", self.0).into_bytes());
        Ok(())
    }

    /// The line's RON, if it is whole and the next of this chain.
    pub fn accept<'a>(&mut self, line: Line<'a>) -> Option<&'a str> {
        let (text, sum) = line.split().filter(|(text, sum)| self.after(text) == *sum)?;
        *self = sum;
        std::str::from_utf8(text).ok()
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Line<'a> {
    /// From 1.
    pub number: usize,
    pub bytes: &'a [u8],
}

impl<'a> Line<'a> {
    /// The lines that are not empty. An editor's byte-order mark and Windows' line ends do no harm.
    pub fn all(file: &'a [u8]) -> impl Iterator<Item = Self> {
        let file = file.strip_prefix("\u{feff}".as_bytes()).unwrap_or(file);
        let lines = (1..).zip(file.split(|byte| *byte == b'\n'));
        lines.map(|(number, bytes)| Self { number, bytes: bytes.trim_ascii() }).filter(|line| !line.bytes.is_empty())
    }

    fn split(self) -> Option<(&'a [u8], Chain)> {
        let (rest, digits) = self.bytes.split_last_chunk::<DIGITS>()?;
        let text = rest.strip_suffix(MARK.as_bytes())?;
        Some((text, Chain(u32::from_str_radix(std::str::from_utf8(digits).ok()?, 16).ok()?)))
    }

    /// Whether it was written to its end, rightly or not.
    pub fn is_complete(self) -> bool {
        self.split().is_some()
    }

    pub fn note(self) -> Option<Note> {
        parse(Chain::default().accept(self)?).ok()
    }
}

pub(super) fn parse<T: DeserializeOwned>(text: &str) -> Result<T, ron::error::SpannedError> {
    RON.from_str(text)
}
