//! What a simulation notes down for a recording.

use serde::{Deserialize, Serialize};

use super::Simulation;
use crate::base::Time;
use crate::layout::drop_unknown_entries;
use crate::railway::indications::{IndicationChange, Indications};
use crate::simulation::event::Event;
use crate::simulation::outdoors::{OutdoorChange, Watcher};
use crate::simulation::saved::{StateChange, StateWatcher};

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
    /// What changed in the saved state. Recordings of version 1 have none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub state: Option<StateChange>,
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
    /// None where the moments are to hold no state.
    state_watcher: Option<StateWatcher>,
}

impl Journal {
    pub fn note(&mut self, event: Event) {
        self.events.push(event);
    }

    /// How the saved state has changed since this was last called.
    fn take_state_change(&mut self, simulation: &Simulation) -> Option<StateChange> {
        self.state_watcher.as_mut()?.look(simulation.station(), simulation.save())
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
        self.open_journal(Some(StateWatcher::default()));
    }

    /// The same without the changes of the saved state, which only a file needs.
    pub(crate) fn keep_journal_without_state(&mut self) {
        self.open_journal(None);
    }

    /// From here on nothing is kept.
    pub(crate) fn close_journal(&mut self) {
        self.journal = None;
        self.watcher = None;
    }

    fn open_journal(&mut self, state_watcher: Option<StateWatcher>) {
        let events = self.events.iter().map(|(_, event)| event.clone()).collect();
        self.journal = Some(Journal { events, state_watcher, ..Journal::default() });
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
        let have_relays_worked = journal.shown_revision != Some(self.revision);
        let changes = journal.take_changes(self);
        let events = std::mem::take(&mut journal.events);
        let is_seen = !events.is_empty() || !changes.is_empty() || !outdoors.is_empty();
        let state = if is_seen || have_relays_worked { journal.take_state_change(self) } else { None };
        if is_seen || state.is_some() {
            journal.moments.push(Moment { at: self.now, events, changes, outdoors, state });
        }
        self.journal = Some(journal);
    }
}
