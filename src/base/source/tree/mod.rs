//! RON as a tree that knows every space and comment, so that an editor changes only the words that it means to.
//!
//! A [`Tree`] prints as the very text that it was read from. A change to a [`Node`] is thus a splice at that node's
//! span, and a new entry takes its spacing from its neighbours.
//!
//! | file | job |
//! | --- | --- |
//! | [`reading`] | makes the tree of a text |
//! | [`values`] | reads and writes strings, numbers and words |
//! | [`splicing`] | inserts, replaces and removes entries |

mod reading;
mod splicing;
#[cfg(test)]
mod tests;
mod values;

use std::fmt::{self, Write};

/// A whole file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Tree {
    before: String,
    pub root: Node,
    after: String,
}

/// One value: a word, number or string, or else a pair of brackets with entries between them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Node {
    /// The value as it is spelled. Where it has brackets, this is the name before them, which is often empty.
    spelling: String,
    group: Option<Group>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Group {
    brackets: [char; 2],
    entries: Vec<Entry>,
    /// The spaces and comments before the closing bracket.
    tail: String,
}

/// An item of a list or a field of a record. Its parts are in the order of the text.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Entry {
    /// The spaces and comments before it.
    lead: String,
    /// A field's name. It is empty in a list.
    name: String,
    /// All between a field's name and its value, such as `: `.
    colon: String,
    node: Node,
    /// The comma after it, with any spaces before that. The last entry may have none.
    comma: String,
    /// The `//` comment that ends its line, with the spaces before that.
    remark: String,
}

impl Node {
    fn entries(&self) -> &[Entry] {
        self.unwrapped().group.as_ref().map_or(&[], |group| &group.entries)
    }

    fn group_mut(&mut self) -> Option<&mut Group> {
        let is_wrapped = self.is_wrapped();
        let group = self.group.as_mut()?;
        if is_wrapped { group.entries[0].node.group.as_mut() } else { Some(group) }
    }

    /// Whether the value is written as `Some(…)`, which RON allows and never needs here.
    fn is_wrapped(&self) -> bool {
        let has_one_item = |group: &Group| matches!(&group.entries[..], [only] if only.name.is_empty());
        self.group.as_ref().is_some_and(has_one_item) && self.spelling.trim_end() == "Some"
    }

    fn unwrapped(&self) -> &Self {
        match &self.group {
            Some(group) if self.is_wrapped() => &group.entries[0].node,
            _ => self,
        }
    }

    /// The values between its brackets.
    pub fn items(&self) -> impl DoubleEndedIterator<Item = &Self> + ExactSizeIterator {
        self.entries().iter().map(|entry| &entry.node)
    }

    pub fn items_mut(&mut self) -> impl Iterator<Item = &mut Self> {
        self.group_mut().into_iter().flat_map(|group| &mut group.entries).map(|entry| &mut entry.node)
    }

    pub fn item(&self, index: usize) -> Option<&Self> {
        Some(&self.entries().get(index)?.node)
    }

    pub fn item_mut(&mut self, index: usize) -> Option<&mut Self> {
        Some(&mut self.group_mut()?.entries.get_mut(index)?.node)
    }

    /// The value of a field. A field that says `None` counts as missing.
    pub fn field(&self, name: &str) -> Option<&Self> {
        self.item(self.index_of(name)?).filter(|node| node.spelling != "None")
    }

    pub fn field_mut(&mut self, name: &str) -> Option<&mut Self> {
        self.item_mut(self.index_of(name)?).filter(|node| node.spelling != "None")
    }

    fn index_of(&self, name: &str) -> Option<usize> {
        self.entries().iter().position(|entry| entry.name == name || entry.name.strip_prefix("r#") == Some(name))
    }

    /// How many lines of text lie between the beginning of this value and that of one of its items.
    fn lines_before_item(&self, index: usize) -> usize {
        let entries = self.entries();
        let leads = entries.iter().take(index + 1).map(|entry| line_breaks_in(&entry.lead));
        let values = entries.iter().take(index).map(|entry| line_breaks_in(&entry.node.to_string()));
        leads.chain(values).sum()
    }
}

impl Tree {
    /// The line on which a field of the root begins, or one of that field's items. Lines count from 1.
    pub fn line_of(&self, field: &str, item: Option<usize>) -> Option<usize> {
        let index = self.root.index_of(field)?;
        let within_field = match item {
            Some(item) => self.root.item(index)?.lines_before_item(item),
            None => 0,
        };
        Some(1 + line_breaks_in(&self.before) + self.root.lines_before_item(index) + within_field)
    }
}

fn line_breaks_in(text: &str) -> usize {
    text.matches('\n').count()
}

impl fmt::Display for Tree {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}{}{}", self.before, self.root, self.after)
    }
}

impl fmt::Display for Node {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.spelling)?;
        let Some(group) = &self.group else { return Ok(()) };

        out.write_char(group.brackets[0])?;
        for (index, entry) in group.entries.iter().enumerate() {
            for part in [&entry.lead, &entry.name, &entry.colon] {
                out.write_str(part)?;
            }
            entry.node.fmt(out)?;
            out.write_str(&entry.comma)?;
            out.write_str(&entry.remark)?;

            // A remark would swallow whatever came after it on its line.
            let following = group.entries.get(index + 1).map_or(&group.tail, |next| &next.lead);
            if !entry.remark.is_empty() && !following.starts_with('\n') {
                out.write_char('\n')?;
            }
        }
        out.write_str(&group.tail)?;
        out.write_char(group.brackets[1])
    }
}
