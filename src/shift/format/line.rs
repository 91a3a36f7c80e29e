//! One line of a recording: a RON value, and a checksum in a comment, as in `Clock(21601000) //430fe582`.
//!
//! A record's checksum goes on from that of the record before, so a line that is lost shows as well as one that is
//! changed. A note's checksum stands alone, so notes can be added to any file, even a damaged one.

use std::sync::LazyLock;

use ron::extensions::Extensions;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::records::Note;
use super::without_byte_order_mark;

/// What stands between the value and its checksum.
const SEPARATOR: &str = " //";
/// The checksum is written as this many hexadecimal digits.
const CHECKSUM_DIGITS: usize = 8;

static RON: LazyLock<ron::Options> = LazyLock::new(|| {
    ron::Options::default().with_default_extension(Extensions::IMPLICIT_SOME | Extensions::UNWRAP_VARIANT_NEWTYPES)
});

/// Reads the value of a line, once [`Checksum::accept`] has passed it.
pub(crate) fn parse<T: DeserializeOwned>(text: &str) -> Result<T, ron::error::SpannedError> {
    RON.from_str(text)
}

/// The running checksum of all the records so far. The default is that of an empty file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Checksum {
    crc: u32,
}

impl Checksum {
    /// Adds a line with `value` to `output`, and moves this checksum on past it.
    pub fn append(&mut self, value: &impl Serialize, output: &mut Vec<u8>) -> Result<(), ron::Error> {
        let text = RON.to_string(value)?;
        *self = self.after(text.as_bytes());
        let line = format!("{text}{SEPARATOR}{:0CHECKSUM_DIGITS$x}\n", self.crc);
        output.extend_from_slice(line.as_bytes());
        Ok(())
    }

    /// The text of the line's value, if the line is whole and the next in turn. This checksum then moves on past it.
    pub fn accept<'a>(&mut self, line: FileLine<'a>) -> Option<&'a str> {
        let (text, stated) = line.split()?;
        if self.after(text) != stated {
            return None;
        }
        *self = stated;
        str::from_utf8(text).ok()
    }

    fn after(self, text: &[u8]) -> Self {
        let mut hasher = crc32fast::Hasher::new_with_initial(self.crc);
        hasher.update(text);
        Self { crc: hasher.finalize() }
    }
}

/// A line as it stands in the file, not yet checked.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FileLine<'a> {
    /// Counted from 1.
    pub number: usize,
    pub bytes: &'a [u8],
}

impl<'a> FileLine<'a> {
    /// The lines that are not empty. An editor's byte-order mark and Windows' line ends do no harm.
    pub fn all(file: &'a [u8]) -> impl Iterator<Item = Self> {
        without_byte_order_mark(file)
            .split(|byte| *byte == b'\n')
            .enumerate()
            .map(|(index, bytes)| Self { number: index + 1, bytes: bytes.trim_ascii() })
            .filter(|line| !line.bytes.is_empty())
    }

    /// Whether the line ends in a checksum, right or wrong. One that was cut off does not.
    pub fn is_complete(self) -> bool {
        self.split().is_some()
    }

    /// The note on this line, if it holds one that is undamaged.
    pub fn note(self) -> Option<Note> {
        let text = Checksum::default().accept(self)?;
        parse(text).ok()
    }

    /// The text of the value, and the checksum that is stated after it.
    fn split(self) -> Option<(&'a [u8], Checksum)> {
        let (rest, digits) = self.bytes.split_last_chunk::<CHECKSUM_DIGITS>()?;
        let text = rest.strip_suffix(SEPARATOR.as_bytes())?;
        let digits = str::from_utf8(digits).ok()?;
        let crc = u32::from_str_radix(digits, 16).ok()?;
        Some((text, Checksum { crc }))
    }
}
