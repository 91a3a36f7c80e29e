//! RON cut into words, strings and punctuation, without its spaces and comments.
//!
//! The `ron` crate parses a whole file or nothing. These tokens serve where that will not do: a file of a newer version
//! may not parse at all, and a parsed value no longer knows its place. Any text can be cut up, so nothing here fails.

/// A word or number, a whole string, or one other character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Token<'a> {
    pub text: &'a str,
    /// Where it begins in the file, in bytes.
    pub offset: usize,
    /// How many brackets stand open round it. A bracket counts as inside itself.
    pub depth: usize,
}

impl Token<'_> {
    pub fn is_word(self) -> bool {
        self.text.chars().all(is_word_letter)
    }
}

/// The tokens of a text, in order.
pub(super) struct Tokens<'a> {
    text: &'a str,
    offset: usize,
    depth: usize,
}

impl<'a> Tokens<'a> {
    pub fn of(text: &'a str) -> Self {
        Self { text, offset: 0, depth: 0 }
    }

    fn skip_spaces_and_comments(&mut self) {
        loop {
            let rest = self.text[self.offset..].trim_start_matches(is_space);
            self.offset = self.text.len() - rest.len();
            if rest.starts_with("//") {
                self.offset += rest.find('\n').unwrap_or(rest.len());
            } else if rest.starts_with("/*") {
                self.offset += block_comment_length(rest);
            } else {
                return;
            }
        }
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        self.skip_spaces_and_comments();
        let rest = &self.text[self.offset..];
        let text = &rest[..token_length(rest)?];

        if matches!(text, "(" | "[" | "{") {
            self.depth += 1;
        }
        let token = Token { text, offset: self.offset, depth: self.depth };
        if matches!(text, ")" | "]" | "}") {
            self.depth = self.depth.saturating_sub(1);
        }
        self.offset += text.len();
        Some(token)
    }
}

/// RON also takes the invisible marks of writing direction for spaces.
fn is_space(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, '\u{200e}' | '\u{200f}')
}

fn is_word_letter(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

/// The length in bytes of the token that `rest` begins with. None at the end of the text.
fn token_length(rest: &str) -> Option<usize> {
    let first = rest.chars().next()?;
    if let Some(length) = raw_string_length(rest) {
        return Some(length);
    }
    Some(match first {
        '"' | '\'' => quoted_length(rest, first),
        _ if is_word_letter(first) => rest.find(|letter| !is_word_letter(letter)).unwrap_or(rest.len()),
        _ => first.len_utf8(),
    })
}

/// A string or a character runs to the next quote that no backslash escapes, or else to the end of the text.
fn quoted_length(rest: &str, quote: char) -> usize {
    let mut letters = rest.char_indices().skip(1);
    while let Some((offset, letter)) = letters.next() {
        if letter == quote {
            return offset + 1;
        }
        if letter == '\\' {
            letters.next();
        }
    }
    rest.len()
}

/// A raw string such as `r#"…"#` runs to a quote with as many hashes as it began with. None for any other token.
fn raw_string_length(rest: &str) -> Option<usize> {
    let after_prefix = rest.strip_prefix("br").or_else(|| rest.strip_prefix('r'))?;
    let after_hashes = after_prefix.trim_start_matches('#');
    let content = after_hashes.strip_prefix('"')?;

    let hashes = &after_prefix[..after_prefix.len() - after_hashes.len()];
    let closing = format!("\"{hashes}");
    let after_string = content.split_once(&closing).map_or("", |(_content, after)| after);
    Some(rest.len() - after_string.len())
}

/// Block comments nest. One that is never closed runs to the end of the text.
fn block_comment_length(rest: &str) -> usize {
    let bytes = rest.as_bytes();
    let mut open_comments = 0;
    let mut offset = 0;
    while let Some(pair) = bytes.get(offset..offset + 2) {
        match pair {
            b"/*" => open_comments += 1,
            b"*/" => open_comments -= 1,
            _ => {
                offset += 1;
                continue;
            }
        }
        offset += 2;
        if open_comments == 0 {
            return offset;
        }
    }
    rest.len()
}
