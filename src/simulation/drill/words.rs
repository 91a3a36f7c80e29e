//! A line of a drill, word by word.

use std::collections::VecDeque;
use std::iter::Peekable;

use crate::base::{Problem, same_name};

const MAX_LINE_BYTES: usize = 2000;
/// Straight quotes, and those that word processors put in their place.
pub(super) const QUOTES: [char; 7] = ['"', '“', '”', '„', '«', '»', '\''];
const BYTE_ORDER_MARK: char = '\u{feff}';
const ZERO_WIDTH_SPACE: char = '\u{200b}';

/// What is wrong with a line, and in which column.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Mistake {
    pub column: usize,
    pub cause: String,
}

impl Mistake {
    /// The mistake as a problem in a file, where `text` is the line with that number.
    pub fn into_problem(self, file: &str, line: usize, text: &str) -> Problem {
        Problem::at(file, line, self.column, text, self.cause)
    }
}

/// The words of a line that have yet to be taken.
///
/// A parameter called `what` names the word that is wanted, for the message that it is missing.
pub(super) struct LineWords {
    words: VecDeque<PlacedWord>,
    /// The column of the word that was taken last.
    column: usize,
}

struct PlacedWord {
    column: usize,
    /// Without its quotes.
    text: String,
}

impl LineWords {
    /// Splits a line at the spaces outside quotes. A `#` outside quotes ends it.
    pub fn split(line: &str) -> Result<Self, Mistake> {
        if line.len() > MAX_LINE_BYTES {
            return Err(Mistake { column: 1, cause: format!("a line has at most {MAX_LINE_BYTES} bytes") });
        }

        let mut characters = (1..).zip(line.chars()).peekable();
        let mut words = VecDeque::new();
        while let Some((column, first)) = characters.next() {
            if first == '#' {
                break;
            } else if QUOTES.contains(&first) {
                let Some(text) = read_quoted(first, &mut characters) else {
                    return Err(Mistake { column, cause: "this quote is never closed".to_owned() });
                };
                words.push_back(PlacedWord { column, text });
            } else if !is_space(first) {
                words.push_back(PlacedWord { column, text: read_bare(first, &mut characters) });
            }
        }
        Ok(Self { words, column: 1 })
    }

    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    /// The column of the word that was taken last.
    pub fn column(&self) -> usize {
        self.column
    }

    /// A mistake in the word that was taken last.
    pub fn mistake(&self, cause: impl Into<String>) -> Mistake {
        Mistake { column: self.column, cause: cause.into() }
    }

    /// Takes the next word, which must be there.
    pub fn take(&mut self, what: &str) -> Result<String, Mistake> {
        self.take_optional().ok_or_else(|| self.mistake(format!("{what} is missing")))
    }

    pub fn take_optional(&mut self) -> Option<String> {
        let word = self.words.pop_front()?;
        self.column = word.column;
        Some(word.text)
    }

    /// Takes the next word, which must be there, and makes a value of it.
    pub fn read<T>(&mut self, what: &str, parse: impl FnOnce(&str) -> Result<T, String>) -> Result<T, Mistake> {
        let word = self.take(what)?;
        parse(&word).map_err(|cause| self.mistake(cause))
    }

    /// Makes a value of the next word, if there is one.
    pub fn read_optional<T>(&mut self, parse: impl FnOnce(&str) -> Result<T, String>) -> Result<Option<T>, Mistake> {
        let Some(word) = self.take_optional() else { return Ok(None) };
        parse(&word).map(Some).map_err(|cause| self.mistake(cause))
    }

    /// Takes the words up to `keyword` or the end of the line as one name, so that `Zürich HB` needs no quotes.
    pub fn take_up_to(&mut self, keyword: &str, what: &str) -> Result<String, Mistake> {
        let mut phrase = self.take(what)?;
        while let Some(word) = self.words.pop_front_if(|word| !same_name(&word.text, keyword)) {
            phrase.push(' ');
            phrase.push_str(&word.text);
        }
        Ok(phrase)
    }

    /// Takes the rest of the line as one name.
    pub fn take_rest(&mut self, what: &str) -> Result<String, Mistake> {
        self.take_up_to("", what)
    }

    /// Takes the next word if it is this keyword. Returns whether it was.
    pub fn skip(&mut self, keyword: &str) -> bool {
        self.words.pop_front_if(|word| same_name(&word.text, keyword)).is_some()
    }

    /// Takes the next word, which must be this keyword.
    pub fn require(&mut self, keyword: &str) -> Result<(), Mistake> {
        let word = self.take(&format!("`{keyword}`"))?;
        if same_name(&word, keyword) { Ok(()) } else { Err(self.mistake(format!("`{keyword}` must come here"))) }
    }

    /// Fails where a word is left over.
    pub fn finish(mut self) -> Result<(), Mistake> {
        match self.take_optional() {
            Some(word) => Err(self.mistake(format!("`{word}` is one word too many"))),
            None => Ok(()),
        }
    }
}

fn is_space(character: char) -> bool {
    character.is_whitespace() || character == BYTE_ORDER_MARK || character == ZERO_WIDTH_SPACE
}

/// Reads a word without quotes, from its first character on.
fn read_bare(first: char, characters: &mut Peekable<impl Iterator<Item = (usize, char)>>) -> String {
    let mut text = String::from(first);
    while let Some((_, character)) = characters.next_if(|&(_, next)| !is_space(next) && next != '#') {
        text.push(character);
    }
    text
}

/// Reads up to the closing quote. None where there is none.
///
/// An apostrophe is closed only by an apostrophe, and any other quote by any other.
fn read_quoted(opening: char, characters: &mut impl Iterator<Item = (usize, char)>) -> Option<String> {
    let mut text = String::new();
    for (_, character) in characters {
        let is_same_kind = (character == '\'') == (opening == '\'');
        if QUOTES.contains(&character) && is_same_kind {
            return Some(text);
        }
        text.push(character);
    }
    None
}
