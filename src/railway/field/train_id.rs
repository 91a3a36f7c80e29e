//! What tells one train from another.

use std::fmt;
use std::sync::Arc;

use fluent_bundle::FluentValue;
use serde::{Deserialize, Serialize};

use crate::base::{Argument, same_name};

/// A train, or a group of vehicles, for as long as it is in the simulation.
///
/// It carries the train's name, because timetables, drills and lessons speak of trains that do not exist yet. The name
/// is read only at the edges: in files, drills and text. It is cheap to clone.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct TrainId(Arc<str>);

impl TrainId {
    pub fn new(name: &str) -> Self {
        Self(name.into())
    }

    pub fn name(&self) -> &str {
        &self.0
    }

    /// The helper engine that is sent to this train: H1712 for 1712.
    pub fn helper(&self) -> Self {
        Self::new(&format!("H{self}"))
    }

    /// Whether a person who typed `typed` means this train, whatever letter case they used.
    pub fn answers_to(&self, typed: &Self) -> bool {
        // Most names are numbers, and differ in their last digit.
        let last_digit = |id: &Self| id.0.bytes().last().filter(u8::is_ascii_digit);
        match (last_digit(self), last_digit(typed)) {
            (Some(own), Some(other)) if own != other => false,
            _ => same_name(&self.0, &typed.0),
        }
    }
}

impl fmt::Display for TrainId {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

impl Argument for TrainId {
    fn value(&self) -> FluentValue<'_> {
        self.name().into()
    }
}
