//! A line of a drill, word by word.

use std::collections::VecDeque;

use super::Mistake;
use crate::base::same_name;

const MAX_LINE: usize = 2000;
/// Straight quotes, and those that word processors put in their place.
pub(super) const QUOTES: [char; 7] = ['"', '“', '”', '„', '«', '»', '\''];

pub(super) struct Words {
    /// Each with its column.
    words: VecDeque<(usize, String)>,
    /// The column of the word that was taken last.
    column: usize,
}

impl Words {
    /// Splits at spaces outside quotes, up to a `#`.
    pub fn split(line: &str) -> Result<Self, Mistake> {
        if line.len() > MAX_LINE {
            return Err(Mistake { column: 1, cause: format!("a line has at most {MAX_LINE} bytes") });
        }
        let is_space = |c: char| c.is_whitespace() || "\u{feff}\u{200b}".contains(c);
        let mut chars = (1..).zip(line.chars()).peekable();
        let mut words = VecDeque::new();
        while let Some((column, first)) = chars.find(|(_, c)| !is_space(*c)).filter(|(_, c)| *c != '#') {
            let quoted = QUOTES.contains(&first);
            let closes = |c: char| QUOTES.contains(&c) && (c == '\'') == (first == '\'');
            let ends = |c: char| if quoted { closes(c) } else { is_space(c) || c == '#' };
            let rest = std::iter::from_fn(|| chars.next_if(|(_, c)| !ends(*c))).map(|(_, c)| c);
            let word = (!quoted).then_some(first).into_iter().chain(rest).collect();
            if quoted && chars.next().is_none() {
                return Err(Mistake { column, cause: "this quote is never closed".to_owned() });
            }
            words.push_back((column, word));
        }
        Ok(Self { words, column: 1 })
    }

    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    pub fn column(&self) -> usize {
        self.column
    }

    pub fn mistake(&self, cause: impl Into<String>) -> Mistake {
        Mistake { column: self.column, cause: cause.into() }
    }

    /// The next word, which must be there.
    pub fn next(&mut self, what: &str) -> Result<String, Mistake> {
        let (column, word) = self.words.pop_front().ok_or_else(|| self.mistake(format!("{what} is missing")))?;
        self.column = column;
        Ok(word)
    }

    pub fn read<T>(&mut self, what: &str, read: impl FnOnce(&str) -> Result<T, String>) -> Result<T, Mistake> {
        let word = self.next(what)?;
        read(&word).map_err(|cause| self.mistake(cause))
    }

    /// The words up to `end` or the end of the line, as one name.
    pub fn phrase(&mut self, what: &str, end: &str) -> Result<String, Mistake> {
        let mut phrase = self.next(what)?;
        while let Some((_, word)) = self.words.pop_front_if(|(_, word)| !same_name(word, end)) {
            phrase = format!("{phrase} {word}");
        }
        Ok(phrase)
    }

    /// Takes the next word if it is this one.
    pub fn skip(&mut self, keyword: &str) -> bool {
        self.words.pop_front_if(|(_, word)| same_name(word, keyword)).is_some()
    }

    pub fn keyword(&mut self, keyword: &str) -> Result<(), Mistake> {
        let wanted = format!("`{keyword}`");
        self.read(
            &wanted,
            |word| if same_name(word, keyword) { Ok(()) } else { Err(format!("{wanted} must come here")) },
        )
    }

    pub fn finish(mut self) -> Result<(), Mistake> {
        self.next("").map_or(Ok(()), |word| Err(self.mistake(format!("`{word}` is one word too many"))))
    }
}
