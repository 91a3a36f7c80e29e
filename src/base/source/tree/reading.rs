//! Makes the tree of a text. Only brackets, colons and commas are checked; what the words mean is for serde to say.

use std::iter::Peekable;

use super::{Entry, Group, Node, Tree};
use crate::base::source::parse::MAX_NESTING;
use crate::base::source::tokens::Tokens;

impl Tree {
    /// None where the text is not one RON value.
    pub fn parse(text: &str) -> Option<Self> {
        let mut reader = Reader { text, tokens: Tokens::of(text).peekable(), done: 0 };
        while reader.peek() == Some("#") {
            // An attribute, such as `#![enable(implicit_some)]`.
            reader.tokens.find(|token| token.text == "]")?;
        }
        let before = reader.spacing().to_owned();
        let spelling = reader.words();
        let root = reader.node(spelling)?;
        let after = reader.spacing().to_owned();
        reader.peek().is_none().then_some(Self { before, root, after })
    }
}

impl Node {
    /// The value that a text spells, without the comments round it.
    pub fn parse(text: &str) -> Option<Self> {
        Some(Tree::parse(text)?.root)
    }
}

struct Reader<'a> {
    text: &'a str,
    tokens: Peekable<Tokens<'a>>,
    /// How many bytes have gone into the tree.
    done: usize,
}

impl<'a> Reader<'a> {
    fn peek(&mut self) -> Option<&'a str> {
        self.tokens.peek().map(|token| token.text)
    }

    fn take_until(&mut self, end: usize) -> &'a str {
        let taken = &self.text[self.done..end];
        self.done = end;
        taken
    }

    /// The spaces and comments before the next token.
    fn spacing(&mut self) -> &'a str {
        let end = self.tokens.peek().map_or(self.text.len(), |token| token.offset);
        self.take_until(end)
    }

    /// The next token, with the spacing before it.
    fn token(&mut self) -> &'a str {
        let end = self.tokens.next().map_or(self.done, |token| token.offset + token.text.len());
        self.take_until(end)
    }

    /// All tokens up to the next punctuation, such as the four of `-1.5`.
    fn words(&mut self) -> &'a str {
        let start = self.done;
        while self.peek().is_some_and(|token| !matches!(token, "(" | ")" | "[" | "]" | "{" | "}" | "," | ":")) {
            self.token();
        }
        &self.text[start..self.done]
    }

    /// The value that begins with `spelling`, which has been read.
    fn node(&mut self, spelling: &str) -> Option<Node> {
        let brackets = match self.peek() {
            Some("(") => ['(', ')'],
            Some("[") => ['[', ']'],
            Some("{") => ['{', '}'],
            _ if spelling.is_empty() => return None,
            _ => return Some(Node::word(spelling)),
        };
        if self.tokens.peek()?.depth > MAX_NESTING {
            return None;
        }
        let spelling = [spelling, self.spacing()].concat();
        self.token();
        Some(Node { spelling, group: Some(self.group(brackets)?) })
    }

    fn group(&mut self, brackets: [char; 2]) -> Option<Group> {
        let mut entries: Vec<Entry> = Vec::new();
        loop {
            let mut spacing = self.spacing();
            if let Some(last) = entries.last_mut() {
                last.remark = remark_in(spacing).to_owned();
                spacing = &spacing[last.remark.len()..];
            }
            if self.peek()?.starts_with(brackets[1]) {
                self.token();
                return Some(Group { brackets, entries, tail: spacing.to_owned() });
            }
            if entries.last().is_some_and(|last| last.comma.is_empty()) {
                return None;
            }
            entries.push(self.entry(spacing)?);
        }
    }

    fn entry(&mut self, lead: &str) -> Option<Entry> {
        let mut spelling = self.words();
        let mut name = "";
        let mut colon = String::new();
        if self.peek()? == ":" {
            name = spelling;
            colon = [self.token(), self.spacing()].concat();
            spelling = self.words();
        }
        let node = self.node(spelling)?;
        let comma = if self.peek()? == "," { self.token() } else { "" };
        let comma = comma.to_owned();
        Some(Entry { lead: lead.to_owned(), name: name.to_owned(), colon, node, comma, remark: String::new() })
    }
}

/// The first line of some spacing, where that is a `//` comment.
fn remark_in(spacing: &str) -> &str {
    let first_line = spacing.split('\n').next().unwrap_or_default();
    if first_line.trim_start().starts_with("//") { first_line } else { "" }
}
