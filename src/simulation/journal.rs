//! What a simulation notes down for a recording.

use serde::{Deserialize, Serialize};

use super::{Event, Simulation};
use crate::base::Time;
use crate::layout::known_only;
use crate::railway::indications::{Change, Indications};

/// One step of the simulation or one input: what happened, and how the desk changed. Several can share a time.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Moment {
    pub at: Time,
    #[serde(default, skip_serializing_if = "Vec::is_empty", deserialize_with = "known_only")]
    pub events: Vec<Event>,
    #[serde(default, skip_serializing_if = "Vec::is_empty", deserialize_with = "known_only")]
    pub changes: Vec<Change>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Journal {
    moments: Vec<Moment>,
    /// Those of the moment that is under way.
    pub events: Vec<Event>,
    /// The desk after the latest moment, and its revision.
    shown: Option<(Indications, u64)>,
}

impl Simulation {
    /// From now on every moment is kept until it is taken. Call this before time has passed or events are taken.
    pub(crate) fn keep_journal(&mut self) {
        let events = self.events.iter().map(|(_, event)| event.clone()).collect();
        self.journal = Some(Journal { events, ..Journal::default() });
        self.close_moment();
    }

    pub(crate) fn take_moments(&mut self) -> Vec<Moment> {
        self.journal.as_mut().map(|journal| std::mem::take(&mut journal.moments)).unwrap_or_default()
    }

    pub(super) fn close_moment(&mut self) {
        let Some(mut journal) = self.journal.take() else { return };
        let mut changes = Vec::new();
        if journal.shown.as_ref().is_none_or(|(_, revision)| *revision != self.revision) {
            let shown = self.indications();
            changes = shown.changes_since(journal.shown.as_ref().map(|(before, _)| before));
            journal.shown = Some((shown, self.revision));
        }
        let events = std::mem::take(&mut journal.events);
        if !events.is_empty() || !changes.is_empty() {
            journal.moments.push(Moment { at: self.now, events, changes });
        }
        self.journal = Some(journal);
    }
}
