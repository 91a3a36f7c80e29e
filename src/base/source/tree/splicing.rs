//! Inserts, replaces and removes entries, so that the comments round them stay and the result looks hand-written.

use std::mem;

use super::{Entry, Group, Node};

/// Where a list has several entries on a line, a new one joins them while the line stays below this many bytes.
const MAX_LINE_BYTES: usize = 110;

impl Node {
    pub fn push(&mut self, item: Self) {
        self.insert(self.entries().len(), item);
    }

    /// Puts an item before the one with this index, in the spacing of its neighbours.
    pub fn insert(&mut self, index: usize, item: Self) {
        if let Some(group) = self.group_mut() {
            group.insert(index.min(group.entries.len()), Entry::new("", item));
        }
    }

    /// Removes an item, and leaves all comments round it.
    pub fn remove(&mut self, index: usize) {
        if let Some(group) = self.group_mut().filter(|group| index < group.entries.len()) {
            group.remove(index);
        }
    }

    /// Removes an item with the comment at the end of its line, where it has that line to itself.
    pub fn remove_with_remark(&mut self, index: usize) {
        if let Some(group) = self.group_mut()
            && group.entries.get(index).is_some_and(Entry::begins_line)
        {
            group.entries[index].remark.clear();
        }
        self.remove(index);
    }

    /// Gives a field its value. A new field goes where `order`, a list of all names, puts it among those present.
    pub fn set_field(&mut self, name: &str, value: Self, order: &[&str]) {
        if let Some(node) = self.index_of(name).and_then(|index| self.item_mut(index)) {
            return node.assign(value);
        }
        let Some(group) = self.group_mut() else { return };
        let comes_earlier = |entry: &Entry| order.iter().take_while(|other| **other != name).any(|n| *n == entry.name);
        let index = match group.entries.iter().rposition(comes_earlier) {
            Some(earlier) => earlier + 1,
            None if order.contains(&name) => 0,
            None => group.entries.len(),
        };
        group.insert(index, Entry::new(name, value));
    }

    pub fn remove_field(&mut self, name: &str) {
        if let Some(index) = self.index_of(name) {
            self.remove(index);
        }
    }

    /// Takes on another value item by item, so that the spacing and comments within a list or tuple stay.
    pub fn assign(&mut self, value: Self) {
        let is_tuple_or_list = value.spelling.is_empty() && value.entries().iter().all(|entry| entry.name.is_empty());
        let brackets = |node: &Self| node.group.as_ref().map(|group| group.brackets);
        if !is_tuple_or_list || brackets(self.unwrapped()) != brackets(&value) {
            *self = value;
            return;
        }

        let count = value.entries().len();
        for (index, entry) in value.group.into_iter().flat_map(|group| group.entries).enumerate() {
            match self.item_mut(index) {
                Some(item) => item.assign(entry.node),
                None => self.push(entry.node),
            }
        }
        while self.entries().len() > count {
            self.remove(count);
        }
    }

    /// The spaces before the first entry that begins a line. None where all stand on the line of the bracket.
    pub fn indentation(&self) -> Option<&str> {
        self.entries().iter().find_map(Entry::indentation)
    }

    /// Gives each entry a line of its own, one `step` further in than the closing bracket at `outer`.
    pub fn spread_over_lines(&mut self, outer: &str, step: &str) {
        let Some(group) = self.group_mut() else { return };
        for entry in &mut group.entries {
            entry.lead = format!("{}\n{outer}{step}", entry.lead.trim_end());
            if entry.comma.is_empty() {
                entry.comma.push(',');
            }
        }
        group.tail = format!("{}\n{outer}", group.tail.trim_end());
    }
}

impl Entry {
    pub(super) fn new(name: &str, node: Node) -> Self {
        let colon = if name.is_empty() { "" } else { ": " }.to_owned();
        Self { lead: String::new(), name: name.to_owned(), colon, node, comma: String::new(), remark: String::new() }
    }

    fn begins_line(&self) -> bool {
        self.lead.contains('\n')
    }

    fn indentation(&self) -> Option<&str> {
        let (_, last_line) = self.lead.rsplit_once('\n')?;
        Some(&last_line[..last_line.len() - last_line.trim_start().len()])
    }

    fn width(&self) -> usize {
        self.name.len() + self.colon.len() + self.node.to_string().len() + ", ".len()
    }
}

impl Group {
    pub(super) fn insert(&mut self, index: usize, mut entry: Entry) {
        entry.lead = self.lead_for(index, &entry);
        let ends_with_comma = self.entries.last().is_some_and(|last| !last.comma.is_empty());
        if index < self.entries.len() || ends_with_comma {
            entry.comma.push(',');
        }
        if let Some(previous) = self.entries[..index].last_mut()
            && previous.comma.is_empty()
        {
            previous.comma.push(',');
        }
        if index == 0
            && let Some(former_first) = self.entries.first_mut()
            && former_first.lead.is_empty()
        {
            former_first.lead.push(' ');
        }
        self.entries.insert(index, entry);
    }

    /// A new entry begins a line, unless the entries before it share theirs and leave room.
    fn lead_for(&self, index: usize, entry: &Entry) -> String {
        let earlier = &self.entries[..index];
        let Some(line_start) = earlier.iter().rposition(Entry::begins_line) else {
            return match self.entries.first().and_then(Entry::indentation) {
                Some(indentation) => format!("\n{indentation}"),
                None if index == 0 => String::new(),
                None => " ".to_owned(),
            };
        };

        let line = &earlier[line_start..];
        let indentation = line[0].indentation().unwrap_or_default();
        let width = indentation.len() + line.iter().map(Entry::width).sum::<usize>() + entry.width();
        let has_room = width < MAX_LINE_BYTES && line.iter().all(|entry| entry.remark.is_empty());
        let is_amid_line = self.entries.get(index).is_some_and(|next| !next.begins_line());
        if is_amid_line || (line.len() > 1 && has_room) { " ".to_owned() } else { format!("\n{indentation}") }
    }

    fn remove(&mut self, index: usize) {
        let mut removed = self.entries.remove(index);
        if let Some(previous) = self.entries[..index].last_mut() {
            if removed.comma.is_empty() && previous.comma == "," {
                previous.comma.clear();
            }
            if !removed.begins_line() && previous.remark.is_empty() {
                previous.remark = mem::take(&mut removed.remark);
            }
        }

        let has_next = index < self.entries.len();
        let following = self.entries.get_mut(index).map_or(&mut self.tail, |next| &mut next.lead);
        *following = spacing_without(&removed, following, has_next);
        if self.entries.is_empty() && self.tail.trim().is_empty() {
            self.tail.clear();
        }
    }
}

/// The spacing before and after a removed entry, made one. `has_next` says that another entry follows.
fn spacing_without(removed: &Entry, following: &str, has_next: bool) -> String {
    let lead = &removed.lead;
    if !removed.remark.is_empty() {
        let line_break = if following.starts_with('\n') { "" } else { "\n" };
        return format!("{lead}{}{line_break}{following}", removed.remark.trim_start());
    }
    if following.starts_with('\n') {
        // The entry's line goes. An empty line before it still parts what it parted, but once is enough.
        let rest_of_lead = lead.trim_end_matches([' ', '\t']);
        let rest_of_lead = rest_of_lead.strip_suffix('\n').unwrap_or(rest_of_lead);
        let would_double = following.starts_with("\n\n") || !has_next;
        return format!("{}{following}", if would_double { rest_of_lead.trim_end() } else { rest_of_lead });
    }
    if has_next || !lead.trim().is_empty() {
        return format!("{lead}{}", following.trim_start_matches(' '));
    }
    following.to_owned()
}
