//! What a simulation notes down for a recording.

use serde::{Deserialize, Serialize};

use super::Simulation;
use crate::base::Time;
use crate::layout::drop_unknown_entries;
use crate::railway::indications::{IndicationChange, Indications};
use crate::simulation::event::Event;
use crate::simulation::outdoors::{OutdoorChange, Watcher};

/// One step of the simulation or one input: what happened, and what changed on the desk and outdoors. Several can share
/// a time.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Moment {
    pub at: Time,
    #[serde(default, skip_serializing_if = "Vec::is_empty", deserialize_with = "drop_unknown_entries")]
    pub events: Vec<Event>,
    #[serde(default, skip_serializing_if = "Vec::is_empty", deserialize_with = "drop_unknown_entries")]
    pub changes: Vec<IndicationChange>,
    #[serde(default, skip_serializing_if = "Vec::is_empty", deserialize_with = "drop_unknown_entries")]
    pub outdoors: Vec<OutdoorChange>,
}

/// Gathers events and changes of the desk into moments.
#[derive(Clone, Debug, Default)]
pub(super) struct Journal {
    /// The moments that are complete, until they are taken.
    moments: Vec<Moment>,
    /// The events of the moment that is under way.
    events: Vec<Event>,
    /// The desk as it was after the latest moment.
    shown: Option<Indications>,
    /// The simulation's revision when `shown` was taken.
    shown_revision: Option<u64>,
}

impl Journal {
    pub fn note(&mut self, event: Event) {
        self.events.push(event);
    }

    /// How the desk has changed since this was last called.
    fn take_changes(&mut self, simulation: &Simulation) -> Vec<IndicationChange> {
        if self.shown_revision == Some(simulation.revision) {
            return Vec::new();
        }
        let shown = simulation.indications();
        let changes = shown.changes_since(self.shown.as_ref());
        self.shown = Some(shown);
        self.shown_revision = Some(simulation.revision);
        changes
    }
}

impl Simulation {
    /// From here on every moment is kept until it is taken. Call this before time has passed or events are taken.
    pub(crate) fn keep_journal(&mut self) {
        let events = self.events.iter().map(|(_, event)| event.clone()).collect();
        self.journal = Some(Journal { events, ..Journal::default() });
        self.watcher = Some(Watcher::new(self.layout(), self.now));
        self.close_moment();
    }

    /// The moments since this was last called. There are none unless a journal is kept.
    pub(crate) fn take_moments(&mut self) -> Vec<Moment> {
        match &mut self.journal {
            Some(journal) => std::mem::take(&mut journal.moments),
            None => Vec::new(),
        }
    }

    /// Ends the moment that is under way. One in which nothing happened is not kept.
    pub(super) fn close_moment(&mut self) {
        let Some(watcher) = &mut self.watcher else { return };
        let outdoors = watcher.look(self.scenario.station.layout(), &self.field, self.now);
        let Some(mut journal) = self.journal.take() else { return };
        let changes = journal.take_changes(self);
        let events = std::mem::take(&mut journal.events);
        if !events.is_empty() || !changes.is_empty() || !outdoors.is_empty() {
            journal.moments.push(Moment { at: self.now, events, changes, outdoors });
        }
        self.journal = Some(journal);
    }
}
