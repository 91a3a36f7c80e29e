//! `expect PATH VALUE`: one value of the state, held against what it should be.
//!
//! A path has dots between its parts, as in `routes.A32-E2.state`. Each part goes one level down into the JSON.

use serde_json::{Value, json};

use super::words::{LineWords, Mistake};
use crate::base::{same_name, unknown};
use crate::layout::{Layout, RouteId};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Expectation {
    path: String,
    /// The column in which the path begins, for messages.
    column: usize,
    value: String,
}

/// What a command has to say.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum CommandAnswer {
    Nothing,
    /// The state, as one line of JSON.
    State(String),
    /// An expectation did not hold, for this reason.
    Unmet(String),
}

impl Expectation {
    /// Reads the words that follow `expect`.
    pub(super) fn parse(layout: &Layout, words: &mut LineWords) -> Result<Self, Mistake> {
        let path = words.take("the path")?;
        let column = words.column();

        // A route that is not set is not in the state, so a misspelt one would pass for released.
        if let Some(route) = entry_of(&path, "routes")
            && route.parse::<usize>().is_err()
        {
            layout.find::<RouteId>(route).map_err(|cause| words.mistake(cause))?;
        }

        let value = words.take_rest("the value")?;
        Ok(Self { path, column, value })
    }

    /// Reads a whole line, whose first word stands in the place of `expect`.
    pub fn parse_line(layout: &Layout, line: &str) -> Result<Self, Mistake> {
        let mut words = LineWords::split(line)?;
        words.take("a command")?;
        Self::parse(layout, &mut words)
    }

    /// The field of the state with which the path begins.
    pub fn field(&self) -> &str {
        self.path.split('.').next().unwrap_or_default()
    }

    /// The name of the train that the expectation is about, where it names one.
    pub fn train_name(&self) -> Option<&str> {
        entry_of(&self.path, "trains")
    }

    /// Follows the path into a state, and compares what is there.
    pub fn check_against(&self, state: Value) -> Result<CommandAnswer, Mistake> {
        let mut value = state;
        for part in self.path.split('.') {
            value = descend(value, part).map_err(|cause| Mistake { column: self.column, cause })?;
        }

        let found = match value {
            Value::String(text) => text,
            other => other.to_string(),
        };
        if same_name(&found, &self.value) {
            Ok(CommandAnswer::Nothing)
        } else {
            Ok(CommandAnswer::Unmet(format!("{} is {found}, not {}", self.path, self.value)))
        }
    }
}

/// The second part of a path that begins with `list`, unless that is `length` or `last`.
fn entry_of<'a>(path: &'a str, list: &str) -> Option<&'a str> {
    let mut parts = path.split('.');
    let first = parts.next()?;
    let entry = parts.next()?;
    let is_keyword = same_name(entry, "length") || same_name(entry, "last");
    if same_name(first, list) && !is_keyword { Some(entry) } else { None }
}

/// Goes one level down. Anything below null is null.
fn descend(value: Value, part: &str) -> Result<Value, String> {
    match value {
        Value::Null => Ok(Value::Null),
        Value::Array(entries) => Ok(descend_into_list(entries, part)),
        Value::Object(mut fields) => match fields.iter_mut().find(|(name, _)| same_name(name, part)) {
            Some((_, field)) => Ok(field.take()),
            None => Err(unknown("name", part, fields.keys().map(String::as_str))),
        },
        _ => Err(format!("the path goes on with `{part}` where there is only a value")),
    }
}

/// A list is entered by `length`, by `last`, by an entry's `id`, or by an index from 0. What is not there is null.
fn descend_into_list(mut entries: Vec<Value>, part: &str) -> Value {
    if same_name(part, "length") {
        return json!(entries.len());
    }
    if same_name(part, "last") {
        return entries.pop().unwrap_or_default();
    }

    let has_that_id = |entry: &Value| entry["id"].as_str().is_some_and(|id| same_name(id, part));
    let index = entries.iter().rposition(has_that_id).or(part.parse().ok());
    index.and_then(|index| entries.into_iter().nth(index)).unwrap_or_default()
}
