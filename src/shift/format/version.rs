//! The version of the format, which a file states in its first record: `Shift(version:1,…)`.
//!
//! A newer file may differ in everything else, even within that record. So the version is read before any checksum is
//! looked at, and by a parser that needs to understand none of the other fields.

use super::without_byte_order_mark;
use crate::base::Source;

/// The version that this program writes, which is also the newest that it reads.
pub(crate) const VERSION: u32 = 2;

/// Every file states its version within this many bytes of its beginning.
pub(crate) const VERSION_WITHIN_BYTES: usize = 4096;

/// The version that a file states. None if the file does not begin like a recording.
pub(crate) fn stated_version(file: &[u8]) -> Option<u64> {
    let beginning = file.get(..VERSION_WITHIN_BYTES).unwrap_or(file);
    let source = Source::new("", String::from_utf8_lossy(without_byte_order_mark(beginning)));
    let first_record = source.header()?;
    // Layouts and lessons have a version too.
    if first_record.kind != "Shift" {
        return None;
    }
    Some(first_record.version?.number)
}
