use std::fs::File;
use std::io::Read;
use std::path::Path;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use ron::extensions::Extensions;
use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::{Error, Problem, unknown};

/// The largest file that a person is expected to write.
const MAX_BYTES: u64 = 4 << 20;
/// How deeply brackets may nest in RON.
const MAX_NESTING: usize = 64;

/// A decoded text with the name by which errors refer to it.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, Deserialize)]
pub(crate) struct Source {
    pub name: String,
    pub text: String,
}

/// Text from UTF-8, UTF-16 or Windows-1252, without its byte-order mark and with `\n` line ends.
pub(crate) fn decode(bytes: &[u8]) -> String {
    let unmarked = match bytes {
        [first, 0, ..] if *first != 0 => Some(UTF_16LE),
        [0, second, ..] if *second != 0 => Some(UTF_16BE),
        _ if std::str::from_utf8(bytes).is_err() => Some(WINDOWS_1252),
        _ => None,
    };
    let encoding = Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or(unmarked);
    let (text, _) = encoding.unwrap_or(encoding_rs::UTF_8).decode_with_bom_removal(bytes);
    // Old DOS editors end a file with Ctrl-Z, and text that is copied from a web page has no-break spaces.
    text.trim_end_matches('\u{1a}').replace("\r\n", "\n").replace('\r', "\n").replace('\u{a0}', " ")
}

fn unreadable(name: &str, cause: std::io::Error) -> Error {
    Error::in_file(name, format!("cannot be read: {cause}"))
}

impl Source {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self { name: name.into(), text: text.into() }
    }

    pub fn read(path: &Path) -> Result<Self, Error> {
        let name = path.display().to_string();
        let file = File::open(path).map_err(|cause| unreadable(&name, cause))?;
        Self::read_from(name, file)
    }

    pub fn read_from(name: String, reader: impl Read) -> Result<Self, Error> {
        let mut bytes = Vec::new();
        reader.take(MAX_BYTES + 1).read_to_end(&mut bytes).map_err(|cause| unreadable(&name, cause))?;
        if bytes.len() as u64 > MAX_BYTES {
            return Err(Error::in_file(name, format!("is larger than the limit of {} MB", MAX_BYTES >> 20)));
        }
        let text = decode(&bytes);
        if text.contains('\0') {
            return Err(Error::in_file(name, "is not a text file; from a spreadsheet, save as CSV"));
        }
        Ok(Self { name, text })
    }

    /// The word before the first bracket of a RON file, such as `Layout`.
    pub fn ron_kind(&self) -> Option<&str> {
        let mut rest = self.text.trim_start();
        loop {
            let after = if rest.starts_with("//") || rest.starts_with("#!") {
                rest.split_once('\n')?.1
            } else if rest.starts_with("/*") {
                rest.split_once("*/")?.1
            } else {
                let word = rest.split_once('(')?.0.trim_end();
                return word.chars().all(char::is_alphabetic).then_some(word);
            };
            rest = after.trim_start();
        }
    }

    /// Parses a RON file whose `version` field is at most `newest`.
    pub fn parse_ron<T: DeserializeOwned>(&self, newest: u32) -> Result<T, Error> {
        if let Some(version) = self.stated_version().filter(|version| !(1..=newest).contains(version)) {
            let cause =
                format!("this file has format version {version}, and this program reads versions 1 to {newest}");
            return Err(self.problem_near(&["version"], cause).into());
        }
        let options = ron::Options::default()
            .with_default_extension(Extensions::IMPLICIT_SOME | Extensions::UNWRAP_VARIANT_NEWTYPES)
            .with_recursion_limit(MAX_NESTING);
        options.from_str(&self.text).map_err(|error| {
            let cause = match &error.code {
                ron::Error::NoSuchStructField { expected, found, .. } => {
                    unknown("field", found, expected.iter().copied())
                }
                ron::Error::NoSuchEnumVariant { expected, found, .. } => {
                    unknown("word", found, expected.iter().copied())
                }
                ron::Error::ExceededRecursionLimit => format!("brackets nest deeper than the limit of {MAX_NESTING}"),
                other => other.to_string(),
            };
            self.problem_at(error.span.start.line, error.span.start.col, cause).into()
        })
    }

    /// Read before the rest, since a newer file may not parse at all.
    fn stated_version(&self) -> Option<u32> {
        let code = self.text.lines().map(|line| line.split("//").next().unwrap_or(line));
        let after = code.filter_map(|line| line.split_once("version")).next()?.1;
        let digits = after.trim_start().strip_prefix(':')?.trim_start();
        digits.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()
    }

    pub fn problem_at(&self, line: usize, column: usize, cause: impl Into<String>) -> Problem {
        let source_line = self.text.lines().nth(line.saturating_sub(1)).unwrap_or_default();
        Problem::at(&self.name, line, column, source_line, cause)
    }

    /// A problem at the last of `trail`, a list of snippets of which each is looked for after the one
    /// before. Spaces and comments are passed over. Parsed RON keeps no positions, so this finds them again.
    pub fn problem_near(&self, trail: &[&str], cause: impl Into<String>) -> Problem {
        let code = self.code();
        let (mut found, mut from) = (0, 0);
        for snippet in trail {
            let snippet: String = snippet.split_whitespace().collect();
            if let Some(offset) = code[from..].find(&snippet) {
                found = from + offset;
                from = found + snippet.len();
            }
        }
        self.problem_in_code(found, cause)
    }

    /// A problem at the last place where `snippet` follows one of `fields`.
    pub fn problem_at_last(&self, snippet: &str, fields: &[&str], cause: impl Into<String>) -> Problem {
        let (code, snippet) = (self.code(), snippet.split_whitespace().collect::<String>());
        let places = fields.iter().filter_map(|field| code.rfind(&format!("{field}{snippet}")));
        self.problem_in_code(places.max().unwrap_or(0), cause)
    }

    /// Each character that is no space and no comment, with its line and column.
    fn code_chars(&self) -> impl Iterator<Item = (usize, usize, char)> + '_ {
        (1..).zip(self.text.lines()).flat_map(|(line, text)| {
            let chars = (1..).zip(text.split("//").next().unwrap_or(text).chars());
            chars.filter(|(_, c)| !c.is_whitespace()).map(move |(column, c)| (line, column, c))
        })
    }

    fn code(&self) -> String {
        self.code_chars().map(|(.., c)| c).collect()
    }

    fn problem_in_code(&self, offset: usize, cause: impl Into<String>) -> Problem {
        let mut passed = 0;
        let place = self.code_chars().find(|(.., c)| {
            passed += c.len_utf8();
            passed > offset
        });
        let (line, column, _) = place.unwrap_or((1, 1, ' '));
        self.problem_at(line, column, cause)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn windows_encodings_read_alike() {
        let little: Vec<u8> = "Zürich\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
        let marked = [&[0xff, 0xfe], &little[..]].concat();
        for bytes in [&b"\xef\xbb\xbfZ\xc3\xbcrich\n"[..], b"Z\xfcrich\r\n", &little, &marked] {
            assert_eq!(decode(bytes), "Zürich\n");
        }
    }

    #[test]
    fn a_trail_finds_the_second_use_of_a_name() {
        let source = Source::new("x.ron", "a: [\"W1\"], // b: \"W1\"\nb: [ \"W1\" ]");
        let problem = source.problem_near(&["b:", "\"W1\""], "twice");
        assert!(problem.to_string().starts_with("x.ron: line 2, column 6: twice"));
    }

    #[test]
    fn a_newer_version_is_refused_by_its_number() {
        let error = Source::new("x.ron", "Layout(version: 9, new: @)").parse_ron::<()>(1);
        assert!(error.is_err_and(|error| error.to_string().contains("version 9")));
    }
}
