//! From bytes to text, however an editor or a spreadsheet saved them.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Old DOS editors end a file with Ctrl-Z.
pub(super) const DOS_END_OF_FILE: char = '\u{1a}';
/// Text that is copied from a web page has these in place of spaces.
const NO_BREAK_SPACE: char = '\u{a0}';

/// Text from UTF-8, UTF-16 or Windows-1252, without its byte-order mark and with `\n` line ends.
pub(crate) fn decode(bytes: &[u8]) -> String {
    let (text, _had_errors) = encoding_of(bytes).decode_with_bom_removal(bytes);
    plain_text(&text)
}

/// The text as it would be read from a file: with `\n` line ends and plain spaces.
pub(crate) fn plain_text(text: &str) -> String {
    let text = text.trim_end_matches(DOS_END_OF_FILE);
    text.replace("\r\n", "\n").replace('\r', "\n").replace(NO_BREAK_SPACE, " ")
}

pub(super) fn encoding_of(bytes: &[u8]) -> &'static Encoding {
    if let Some((marked, _mark_length)) = Encoding::for_bom(bytes) {
        return marked;
    }
    // In UTF-16 one byte of a Latin letter is zero.
    match bytes {
        [1..=0xff, 0, ..] => UTF_16LE,
        [0, 1..=0xff, ..] => UTF_16BE,
        _ if std::str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    }
}
