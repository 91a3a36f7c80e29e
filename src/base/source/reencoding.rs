//! From text back to bytes, in the manner of the file that the text was read from.

use std::collections::{HashMap, VecDeque};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::encoding::{DOS_END_OF_FILE, decode, encoding_of, plain_text};

const BYTE_ORDER_MARK: &str = "\u{feff}";

/// The bytes of `text` with the encoding, byte-order mark and line ends of `original`.
///
/// Where that encoding lacks one of the text's letters, the bytes are in UTF-8.
pub(in crate::base) fn encode_like(original: &[u8], text: &str) -> Vec<u8> {
    if decode(original) == text {
        return original.to_vec();
    }
    let encoding = encoding_of(original);
    let (as_written, _had_errors) = encoding.decode_with_bom_removal(original);
    let mark = if Encoding::for_bom(original).is_some() { BYTE_ORDER_MARK } else { "" };
    let spelled = [mark, &spelled_like(&as_written, text)].concat();

    let bytes = encode(encoding, &spelled);
    if decode(&bytes) == plain_text(text) { bytes } else { encode(UTF_8, &spelled) }
}

fn encode(encoding: &'static Encoding, text: &str) -> Vec<u8> {
    // The crate decodes UTF-16, but does not encode it.
    if encoding == UTF_16LE {
        text.encode_utf16().flat_map(u16::to_le_bytes).collect()
    } else if encoding == UTF_16BE {
        text.encode_utf16().flat_map(u16::to_be_bytes).collect()
    } else {
        encoding.encode(text).0.into_owned()
    }
}

/// Each line that the original has too is spelled as there. The others end as its first line does.
fn spelled_like(original: &str, text: &str) -> String {
    let body = original.trim_end_matches(DOS_END_OF_FILE);
    let lines = lines_with_their_ends(body);
    let line_end = lines.first().map_or("", |line| &line[line.trim_end_matches(['\r', '\n']).len()..]);
    let line_end = if line_end.is_empty() { "\n" } else { line_end };

    let mut spellings: HashMap<String, VecDeque<&str>> = HashMap::new();
    for line in lines {
        spellings.entry(plain_text(line)).or_default().push_back(line);
    }
    let mut spelled = String::new();
    for line in text.split_inclusive('\n') {
        match spellings.get_mut(line).and_then(VecDeque::pop_front) {
            Some(as_written) => spelled.push_str(as_written),
            None => spelled.push_str(&line.replace("\r\n", "\n").replace('\n', line_end)),
        }
    }
    spelled + &original[body.len()..]
}

fn lines_with_their_ends(text: &str) -> Vec<&str> {
    text.split_inclusive(if text.contains('\n') { '\n' } else { '\r' }).collect()
}
