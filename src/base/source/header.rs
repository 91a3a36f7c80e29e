//! What a RON file says of itself: its kind, its version and the names of its fields.

use super::Source;
use super::tokens::{Token, Tokens};

/// The outermost level of a file such as `Layout(version: 1, name: …)`. It is known even where the rest does not parse.
#[derive(Debug)]
pub(crate) struct Header<'a> {
    /// The word before the first bracket. Empty where the file begins with the bracket.
    pub kind: &'a str,
    /// None where the field is missing or is no whole number, which parsing then reports.
    pub version: Option<Version>,
    fields: Vec<&'a str>,
}

/// The format version that a file states.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Version {
    pub number: u64,
    /// Where the field's name begins, in bytes.
    pub(super) offset: usize,
}

impl Header<'_> {
    pub fn has_field(&self, name: &str) -> bool {
        self.fields.contains(&name)
    }
}

impl Source {
    /// None where the text does not begin like a RON struct.
    pub fn header(&self) -> Option<Header<'_>> {
        let mut tokens = Tokens::of(&self.text);
        let kind = read_kind(&mut tokens)?;
        let inside = tokens.take_while(|token| token.depth > 0);
        let outermost: Vec<Token<'_>> = inside.filter(|token| token.depth == 1).collect();

        let mut header = Header { kind, version: None, fields: Vec::new() };
        for field in outermost.split(|token| matches!(token.text, "," | ")")) {
            let Some((name, value)) = name_and_value(field) else { continue };
            if name.text == "version" && !header.has_field("version") {
                header.version = whole_number(value).map(|number| Version { number, offset: name.offset });
            }
            header.fields.push(name.text);
        }
        Some(header)
    }

    /// The word before the first bracket of a RON file, such as `Layout`.
    pub fn ron_kind(&self) -> Option<&str> {
        self.header().map(|header| header.kind)
    }
}

/// Reads up to and including the first bracket, past attributes such as `#![enable(implicit_some)]`.
fn read_kind<'a>(tokens: &mut Tokens<'a>) -> Option<&'a str> {
    let mut first = tokens.next()?;
    while first.text == "#" {
        tokens.find(|token| token.text == "]")?;
        first = tokens.next()?;
    }
    if first.text == "(" {
        return Some("");
    }
    let is_struct = first.is_word() && tokens.next()?.text == "(";
    is_struct.then_some(first.text)
}

/// Splits the tokens of one field at its colon.
fn name_and_value<'a, 'b>(field: &'b [Token<'a>]) -> Option<(Token<'a>, &'b [Token<'a>])> {
    let colon = field.iter().position(|token| token.text == ":")?;
    let name = field[..colon].last()?;
    Some((*name, &field[colon + 1..]))
}

/// A number in any of the spellings that RON allows, such as `+9` or `0x09`.
fn whole_number(value: &[Token<'_>]) -> Option<u64> {
    let spelling = match value {
        [digits] => digits.text,
        [sign, digits] if sign.text == "+" => digits.text,
        _ => return None,
    };
    ron::from_str(spelling.strip_suffix("u32").unwrap_or(spelling)).ok()
}
