//! `expect PATH VALUE`: one value of the state held against what it should be.

use serde_json::{Value, json};

use super::words::Words;
use super::{Answer, Mistake};
use crate::base::{same_name, unknown};
use crate::layout::{Layout, RouteId};
use crate::simulation::{Simulation, state};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Expectation {
    path: String,
    column: usize,
    value: String,
}

impl Expectation {
    pub(super) fn parse(layout: &Layout, words: &mut Words) -> Result<Self, Mistake> {
        let path = words.next("the path")?;
        let column = words.column();
        let mut parts = path.split('.');
        // A route that is not set is not in the state, so a misspelt one would pass for released.
        if parts.next().is_some_and(|first| same_name(first, "routes"))
            && let Some(id) = parts.next().filter(|id| !is_place(id))
        {
            layout.find::<RouteId>(id).map_err(|cause| words.mistake(cause))?;
        }
        Ok(Self { path, column, value: words.phrase("the value", "")? })
    }

    /// Reads a line whose first word stands in the place of `expect`.
    pub fn after_command(layout: &Layout, line: &str) -> Result<Self, Mistake> {
        let mut words = Words::split(line)?;
        words.next("a command")?;
        Self::parse(layout, &mut words)
    }

    /// The train that it is about, where it names one.
    pub fn train(&self) -> Option<&str> {
        let mut parts = self.path.split('.');
        parts.next().filter(|first| same_name(first, "trains"))?;
        parts.next().filter(|part| !["length", "last"].iter().any(|word| same_name(word, part)))
    }

    pub fn holds(&self, simulation: &Simulation) -> bool {
        self.check(simulation) == Ok(Answer::Nothing)
    }

    pub fn check(&self, simulation: &Simulation) -> Result<Answer, Mistake> {
        let layout = simulation.layout();
        let mut value = state::to_json(layout, simulation.now(), &simulation.indications());
        value["trains"] = state::trains_to_json(layout, &simulation.trains());
        for part in self.path.split('.') {
            value = descend(value, part).map_err(|cause| Mistake { column: self.column, cause })?;
        }
        let found = match value {
            Value::String(text) => text,
            other => other.to_string(),
        };
        let (path, wanted) = (&self.path, &self.value);
        Ok(if same_name(&found, wanted) {
            Answer::Nothing
        } else {
            Answer::Unmet(format!("{path} is {found}, not {wanted}"))
        })
    }
}

/// Whether a part of a path picks from a list by position.
fn is_place(part: &str) -> bool {
    part.parse::<usize>().is_ok() || ["length", "last"].iter().any(|word| same_name(word, part))
}

/// Anything below null is null. A list is entered by `length`, `last`, an entry's `id`, or its place from 0.
fn descend(value: Value, part: &str) -> Result<Value, String> {
    match value {
        Value::Null => Ok(Value::Null),
        Value::Object(mut fields) => match fields.keys().find(|key| same_name(key, part)).cloned() {
            Some(key) => Ok(fields.remove(&key).unwrap_or_default()),
            None => Err(unknown("name", part, fields.keys().map(String::as_str))),
        },
        Value::Array(entries) if same_name(part, "length") => Ok(json!(entries.len())),
        Value::Array(mut entries) if same_name(part, "last") => Ok(entries.pop().unwrap_or_default()),
        Value::Array(entries) => {
            let named = entries.iter().rposition(|entry| entry["id"].as_str().is_some_and(|id| same_name(id, part)));
            Ok(named.or(part.parse().ok()).and_then(|place| entries.into_iter().nth(place)).unwrap_or_default())
        }
        _ => Err(format!("the path goes on with `{part}` where there is only a value")),
    }
}
