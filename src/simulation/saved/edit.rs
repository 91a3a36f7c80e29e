//! The difference between two trees of values, as a list of edits. Each names its place by a JSON pointer (RFC 6901).

use std::fmt::Write;

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) enum Edit {
    /// Gives a field or an item this value. A field that is missing is added.
    Set(String, Value),
    /// Inserts an item into a list.
    Add(String, Value),
    /// Removes a field or an item.
    Cut(String),
}

impl Edit {
    /// Returns none where the tree has no such place.
    pub fn apply(self, tree: &mut Value) -> Option<()> {
        let (Self::Set(path, _) | Self::Add(path, _) | Self::Cut(path)) = &self;
        let (parent, name) = path.rsplit_once('/')?;
        let name = name.replace("~1", "/").replace("~0", "~");
        match (tree.pointer_mut(parent)?, self) {
            (Value::Object(fields), Self::Set(_, value)) => {
                fields.insert(name, value);
            }
            (Value::Object(fields), Self::Cut(_)) => {
                fields.remove(&name)?;
            }
            (Value::Array(items), edit) => edit.apply_to_list(items, name.parse().ok()?)?,
            _ => return None,
        }
        Some(())
    }

    fn apply_to_list(self, items: &mut Vec<Value>, index: usize) -> Option<()> {
        match self {
            Self::Set(_, value) => *items.get_mut(index)? = value,
            Self::Add(_, value) if index <= items.len() => items.insert(index, value),
            Self::Cut(_) if index < items.len() => {
                items.remove(index);
            }
            Self::Add(..) | Self::Cut(_) => return None,
        }
        Some(())
    }
}

/// Adds to `edits` those that make `new` of `old`, which lies at `path` in its tree.
pub(super) fn find_edits(path: &str, old: &Value, new: &Value, edits: &mut Vec<Edit>) {
    EditFinder { path: path.to_owned(), edits }.compare(old, new);
}

struct EditFinder<'a> {
    /// The place that is being compared.
    path: String,
    edits: &'a mut Vec<Edit>,
}

impl EditFinder<'_> {
    fn compare(&mut self, old: &Value, new: &Value) {
        let first_edit = self.edits.len();
        match (old, new) {
            (Value::Object(old), Value::Object(new)) => self.compare_fields(old, new),
            (Value::Array(old), Value::Array(new)) => self.compare_lists(old, new),
            _ => return self.edits.push(Edit::Set(self.path.clone(), new.clone())),
        }
        // Each edit repeats its path, so many small ones are longer than the value that they make.
        let count = self.edits.len() - first_edit;
        if count > 1 && is_shorter_than(new, count * self.path.len()) {
            self.edits.truncate(first_edit);
            self.edits.push(Edit::Set(self.path.clone(), new.clone()));
        }
    }

    fn compare_fields(&mut self, old: &Map<String, Value>, new: &Map<String, Value>) {
        for name in old.keys().filter(|name| !new.contains_key(*name)) {
            self.at_field(name, Self::cut);
        }
        for (name, value) in new {
            let old = old.get(name);
            if old != Some(value) {
                self.at_field(name, |finder| finder.compare(old.unwrap_or(&Value::Null), value));
            }
        }
    }

    /// An item that has merely moved up or down is left alone.
    fn compare_lists(&mut self, mut old: &[Value], new: &[Value]) {
        for (index, item) in new.iter().enumerate() {
            let rest = &new[index + 1..];
            while let [first, later @ ..] = old
                && first != item
                && (later.contains(item) || (later.len() > rest.len() && !rest.contains(first)))
            {
                self.at_item(index, Self::cut);
                old = later;
            }
            match old {
                [first, later @ ..] if first == item => old = later,
                [first, later @ ..] if !rest.contains(first) => {
                    self.at_item(index, |finder| finder.compare(first, item));
                    old = later;
                }
                _ => self.at_item(index, |finder| finder.edits.push(Edit::Add(finder.path.clone(), item.clone()))),
            }
        }
        for _ in old {
            self.at_item(new.len(), Self::cut);
        }
    }

    fn cut(&mut self) {
        self.edits.push(Edit::Cut(self.path.clone()));
    }

    fn at_field(&mut self, name: &str, work: impl FnOnce(&mut Self)) {
        self.at(name.replace('~', "~0").replace('/', "~1"), work);
    }

    fn at_item(&mut self, index: usize, work: impl FnOnce(&mut Self)) {
        self.at(index, work);
    }

    fn at(&mut self, step: impl std::fmt::Display, work: impl FnOnce(&mut Self)) {
        let length = self.path.len();
        // Writing to a string cannot fail.
        write!(self.path, "/{step}").ok();
        work(self);
        self.path.truncate(length);
    }
}

/// Whether a value, written out, has roughly fewer bytes than `limit`.
fn is_shorter_than(value: &Value, limit: usize) -> bool {
    room_after(value, limit).is_some()
}

fn room_after(value: &Value, room: usize) -> Option<usize> {
    /// A number, or a name with its quotes.
    const USUAL_BYTES: usize = 7;
    match value {
        Value::Array(items) => items.iter().try_fold(room, |room, item| room_after(item, room)),
        Value::Object(fields) => {
            fields.iter().try_fold(room, |room, (name, field)| room_after(field, room.checked_sub(name.len())?))
        }
        _ => room.checked_sub(USUAL_BYTES),
    }
}
