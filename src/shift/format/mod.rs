//! The file that holds a recorded shift.
//!
//! The file is text with one value to a line. A line is either a *record*, which the recorder wrote as the shift went
//! on, or a *note*, which a person added. `records` says what they hold, `line` how each is written and checked, and
//! `version` how the file tells its format.

mod line;
mod records;
mod version;

pub(super) use line::{Checksum, FileLine, parse};
pub(crate) use records::{Note, ShiftHeader};
pub(super) use records::{Record, StoredScenario};
pub(super) use version::{VERSION, VERSION_WITHIN_BYTES, stated_version};

/// What the name of a recording's file ends in.
pub(crate) const EXTENSION: &str = "shift";

/// The size of the largest recording, which is about three weeks of a busy station.
pub(super) const MAX_MEGABYTES: u64 = 256;
pub(super) const MAX_BYTES: u64 = MAX_MEGABYTES * 1024 * 1024;

/// The bytes of a file, without the mark that some editors put before UTF-8 text.
fn without_byte_order_mark(file: &[u8]) -> &[u8] {
    file.strip_prefix("\u{feff}".as_bytes()).unwrap_or(file)
}
