//! Reads the strings, numbers and words of a tree, and makes new values in the usual spacing.

use super::{Entry, Group, Node};

impl Node {
    /// A value that is written as it is, such as `East`, `true` or `12`.
    pub fn word(spelling: impl ToString) -> Self {
        Self { spelling: spelling.to_string(), group: None }
    }

    /// A string in quotes.
    pub fn text(text: &str) -> Self {
        let mut quoted = String::from('"');
        for letter in text.chars() {
            match letter {
                '"' | '\\' | '\n' => quoted.extend(letter.escape_default()),
                // Reading a file would turn a no-break space into a plain one.
                _ if letter.is_control() || letter == '\u{a0}' => quoted.extend(letter.escape_unicode()),
                _ => quoted.push(letter),
            }
        }
        quoted.push('"');
        Self::word(quoted)
    }

    /// `[a, b]`
    pub fn list(items: impl IntoIterator<Item = Self>) -> Self {
        Self::on_one_line(['[', ']'], items.into_iter().map(|item| ("", item)))
    }

    /// `(a, b)`
    pub fn tuple(items: impl IntoIterator<Item = Self>) -> Self {
        Self::on_one_line(['(', ')'], items.into_iter().map(|item| ("", item)))
    }

    /// `(name: a, at: b)`
    pub fn record<'a>(fields: impl IntoIterator<Item = (&'a str, Self)>) -> Self {
        Self::on_one_line(['(', ')'], fields.into_iter())
    }

    fn on_one_line<'a>(brackets: [char; 2], fields: impl Iterator<Item = (&'a str, Self)>) -> Self {
        let mut group = Group { brackets, entries: Vec::new(), tail: String::new() };
        for (name, node) in fields {
            group.insert(group.entries.len(), Entry::new(name, node));
        }
        Self { spelling: String::new(), group: Some(group) }
    }

    /// The word that the value is, or that stands before its brackets.
    pub fn spelling(&self) -> &str {
        self.unwrapped().spelling.trim_end()
    }

    /// The text of a string, without its quotes and escapes.
    pub fn string(&self) -> Option<String> {
        let spelling = self.spelling();
        match spelling.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
            Some(plain) if !plain.contains('\\') => Some(plain.to_owned()),
            _ => ron::from_str(spelling).ok(),
        }
    }

    /// A number in any of the spellings that RON allows, such as `1_000` or `0x10`.
    pub fn number(&self) -> Option<f64> {
        let spelling = self.spelling();
        let by_ron = || match ron::from_str(spelling) {
            Ok(ron::Value::Number(number)) => Some(number.into_f64()),
            _ => None,
        };
        spelling.parse().ok().or_else(by_ron)
    }
}
