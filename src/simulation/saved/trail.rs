//! The *trail* of a shift: how its saved state changed from moment to moment.
//!
//! The trail leaves out what changes with every tick, since a recording holds the trains' motion already. The state
//! at any time is the sum of the changes up to then, with the moving trains put where they were seen. No rule of the
//! simulation has a part in that, so it stays true whatever becomes of the rules.

use ron::value::RawValue;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::SavedState;
use super::edit::{Edit, find_edits};
use crate::base::{Misfit, Time};
use crate::layout::{Station, read_with_names_of, with_names_of};
use crate::railway::field::SavedField;
use crate::railway::interlocking::SavedInterlocking;
use crate::simulation::input::Operator;
use crate::simulation::outdoors::Outdoors;
use crate::simulation::signaller::{GLANCE_INTERVAL, SavedSignaller};

/// The edits of one moment. They stay text until a state is asked for, which few who open a recording do.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct StateChange(Box<RawValue>);

impl StateChange {
    fn edits(&self) -> Option<Vec<Edit>> {
        self.0.into_rust().ok()
    }
}

/// Follows the state of a running simulation.
#[derive(Clone, Debug, Default)]
pub(crate) struct StateWatcher {
    /// The state at the latest look.
    state: Option<SavedState>,
    /// The same, as the tree that the edits apply to.
    tree: Value,
}

impl StateWatcher {
    /// What has changed since the latest look. The first look gives the whole state.
    pub fn look(&mut self, station: &Station, mut state: SavedState) -> Option<StateChange> {
        state.leave_out_the_fleeting();
        let mut comparison = Comparison { tree: &mut self.tree, edits: Vec::new() };
        with_names_of(station, || match &self.state {
            Some(earlier) => comparison.compare_states(earlier, &state),
            None => comparison.begin_with(&state),
        });
        self.state = Some(state);
        if comparison.edits.is_empty() {
            return None;
        }
        RawValue::from_rust(&comparison.edits).ok().map(StateChange)
    }
}

struct Comparison<'a> {
    tree: &'a mut Value,
    edits: Vec<Edit>,
}

impl Comparison<'_> {
    fn begin_with(&mut self, state: &SavedState) {
        *self.tree = serde_json::to_value(state).unwrap_or_default();
        for (name, part) in self.tree.as_object().into_iter().flatten() {
            self.edits.push(Edit::Set(format!("/{name}"), part.clone()));
        }
    }

    /// Making a tree is slow, so the state is compared in parts, and only those that differ are made into trees.
    fn compare_states(&mut self, old: &SavedState, new: &SavedState) {
        let SavedState {
            now: _,
            clock,
            interlocking: SavedInterlocking { core, desk, frame },
            field,
            signaller: SavedSignaller { duties, notes },
        } = new;
        let SavedField { next_tick: _, trains, timetable, neighbours, equipment, errands, incidents, orders, workings } =
            field;
        self.compare("/clock", &old.clock, clock);
        self.compare("/box/core", &old.interlocking.core, core);
        self.compare("/box/desk", &old.interlocking.desk, desk);
        self.compare("/box/frame", &old.interlocking.frame, frame);
        self.compare("/field/trains", &old.field.trains, trains);
        self.compare("/field/timetable", &old.field.timetable, timetable);
        self.compare("/field/neighbours", &old.field.neighbours, neighbours);
        self.compare("/field/equipment", &old.field.equipment, equipment);
        self.compare("/field/errands", &old.field.errands, errands);
        self.compare("/field/incidents", &old.field.incidents, incidents);
        self.compare("/field/orders", &old.field.orders, orders);
        self.compare("/field/workings", &old.field.workings, workings);
        self.compare("/signaller/duties", &old.signaller.duties, duties);
        self.compare("/signaller/notes", &old.signaller.notes, notes);
    }

    fn compare<T: PartialEq + Serialize>(&mut self, path: &str, old: &T, new: &T) {
        if old != new
            && let Some(part) = self.tree.pointer_mut(path)
            && let Ok(new) = serde_json::to_value(new)
        {
            find_edits(path, part, &new, &mut self.edits);
            *part = new;
        }
    }
}

impl SavedState {
    /// The state that a shift's changes add up to, at the time of `outdoors`.
    pub fn from_trail<'a>(
        station: &Station,
        changes: impl Iterator<Item = &'a StateChange>,
        outdoors: &Outdoors,
    ) -> Result<Self, Misfit> {
        const UNREADABLE: &str = "the recorded state cannot be read";
        let mut tree = Value::Object(serde_json::Map::new());
        for change in changes {
            for edit in change.edits().ok_or(UNREADABLE)? {
                edit.apply(&mut tree).ok_or(UNREADABLE)?;
            }
        }
        let read = read_with_names_of(station, || Self::deserialize(tree));
        let read = read.ok_or("the recorded state names something that the station lacks")?;
        let mut state = read.value.map_err(|cause| format!("{UNREADABLE}: {cause}"))?;
        state.put_back_the_fleeting(outdoors);
        Ok(state)
    }

    /// Leaves out what changes many times a minute, and the inputs that a person has yet to give.
    pub(in crate::simulation) fn leave_out_the_fleeting(&mut self) {
        self.now = Time::default();
        self.clock.next_glance = self.clock.next_glance.map(|_| Time::default());
        self.clock.inputs.retain(|waiting| waiting.by != Operator::Person);
        self.field.leave_out_motion();
        self.signaller.notes.forget_fault_round();
    }

    fn put_back_the_fleeting(&mut self, outdoors: &Outdoors) {
        self.now = outdoors.time;
        // The signaller does not look up while its hands are still at work.
        let operations = self.clock.inputs.iter().filter(|waiting| waiting.is_signallers);
        let is_free_at = operations.map(|waiting| waiting.at).fold(self.now, Time::max);
        self.clock.next_glance = self.clock.next_glance.map(|_| is_free_at.next_multiple(GLANCE_INTERVAL));
        self.field.wake_drivers(self.now);
        for train in self.field.trains.iter_mut().filter(|train| train.lacks_motion()) {
            if let Some(seen) = outdoors.train(train.name()) {
                train.set_motion(seen.motion());
            }
        }
    }
}
