//! Which checks a recorded emergency key has set aside, and for how long.
//!
//! An emergency key lets the signaller work on when a fault makes a check fail. Each use is recorded, by the printer
//! or by a counter, and the monitor believes only that record.

use super::UnprovedOpening;
use crate::layout::{Element, GroupFunction, KeyId, KeyRole, PointsId, SignalId, SignalKind};
use crate::railway::field::{Happening, TrainId};
use crate::safety::monitor::evidence::{Observation, Way};
use crate::simulation::{Event, Operator};

/// The uses of emergency keys that still hold, oldest first.
#[derive(Clone, Debug, Default)]
pub(crate) struct RecordedWaivers {
    in_force: Vec<Waiver>,
    /// The trains that were on a line when a person reset its block, which wipes out what the block knew of them.
    forgotten_trains: Vec<TrainId>,
}

/// One recorded use of an emergency key.
#[derive(Clone, Copy, Debug)]
struct Waiver {
    function: GroupFunction,
    /// The signal, points or line that the key was used on.
    target: Element,
    operator: Operator,
    /// It has served for one clearing of a main signal, or for one train at a block signal.
    is_used: bool,
}

impl RecordedWaivers {
    pub fn has(&self, function: GroupFunction, target: impl Into<Element>) -> bool {
        self.find(function, target.into()).is_some()
    }

    /// Who has just thrown these points in spite of their track circuit, if anyone has.
    pub fn points_bypassed_by(&self, points: PointsId) -> Option<Operator> {
        self.find(GroupFunction::PointsBypass, points.into()).map(|waiver| waiver.operator)
    }

    fn find(&self, function: GroupFunction, target: Element) -> Option<&Waiver> {
        self.in_force.iter().find(|waiver| waiver.is_for(function, target))
    }

    /// Whether an open signal has just opened on the strength of a key that proves no track, or has just been given
    /// an emergency key while it was open.
    pub(super) fn unproved_opening(&self, seen: &Observation, signal: SignalId) -> Option<UnprovedOpening> {
        let target = Element::Signal(signal);
        let latest = self.in_force.iter().rfind(|waiver| waiver.target == target && waiver.leaves_track_unproved())?;

        let is_new = !seen.was_open(signal) || recorded_waivers(seen).iter().any(|waiver| waiver.target == target);
        if !is_new {
            return None;
        }
        Some(UnprovedOpening {
            operator: latest.operator,
            bypasses_block: self.has(GroupFunction::BlockBypass, signal),
        })
    }

    /// Adds the keys that have just been recorded. A second use of a key on the same target replaces the first.
    pub(super) fn update(&mut self, seen: &Observation) {
        self.forgotten_trains.retain(|id| seen.now.train(id).is_some());
        for new in recorded_waivers(seen) {
            self.note_forgotten_trains(seen, &new);
            self.in_force.retain(|old| !old.is_for(new.function, new.target));
            self.in_force.push(new);
        }
    }

    fn note_forgotten_trains(&mut self, seen: &Observation, waiver: &Waiver) {
        let Element::Line(line) = waiver.target else { return };
        if waiver.function != GroupFunction::BlockReset || waiver.operator != Operator::Person {
            return;
        }
        for &section in &seen.layout.lines[line].sections {
            self.forgotten_trains.extend(seen.now.trains_in(seen.layout, section).map(|train| train.id.clone()));
        }
    }

    pub fn has_block_forgotten(&self, train: &TrainId) -> bool {
        self.forgotten_trains.contains(train)
    }

    /// Drops the waivers that have had their effect. Call it after the rules have been checked.
    ///
    /// A key that clears a signal holds until that signal has been used and is back at stop. Any other acts at once.
    pub fn expire(&mut self, seen: &Observation) {
        self.in_force.retain_mut(|waiver| {
            let Element::Signal(signal) = waiver.target else { return false };
            waiver.is_used |= has_just_been_used(seen, signal);

            let clears_signal = waiver.function.is_middle_key() || waiver.function == GroupFunction::Auxiliary;
            let is_key_held = seen.layout.signals[signal].key.is_some_and(|key| seen.now.shown.keys[key].down);
            clears_signal && (seen.is_open(signal) || is_key_held || !waiver.is_used)
        });
    }
}

impl Waiver {
    /// None unless `key` is an emergency key.
    fn new(seen: &Observation, key: KeyId, target: Element) -> Option<Self> {
        match seen.layout.keys[key].role {
            KeyRole::Group(function) if function.is_emergency() => {
                Some(Self { function, target, operator: seen.operators.of(key), is_used: false })
            }
            _ => None,
        }
    }

    fn is_for(&self, function: GroupFunction, target: Element) -> bool {
        self.function == function && self.target == target
    }

    fn leaves_track_unproved(&self) -> bool {
        matches!(self.function, GroupFunction::Auxiliary | GroupFunction::TrackBypass | GroupFunction::BlockBypass)
    }
}

/// Whether a main signal has just cleared, or a train has just gone past a block signal.
fn has_just_been_used(seen: &Observation, signal: SignalId) -> bool {
    let layout = seen.layout;
    match layout.signals[signal].kind {
        SignalKind::Main => seen.is_open(signal) && !seen.was_open(signal),
        SignalKind::Block => {
            let beyond = Way::of_main_signal(layout, &seen.now.shown, signal).sections(layout);
            seen.events().any(|event| match event {
                Event::Train(_, Happening::Reached(section)) => beyond.contains(section),
                _ => false,
            })
        }
    }
}

/// The uses of emergency keys that the printer, or the counter that stands in for it, has just recorded.
fn recorded_waivers(seen: &Observation) -> Vec<Waiver> {
    let printed = seen.events().filter_map(|event| match event {
        Event::Printed(print) => Waiver::new(seen, print.key, print.element?),
        _ => None,
    });
    let mut waivers: Vec<Waiver> = printed.collect();

    // The counter does not say what it has counted, so each emergency key is paired with each key that is down.
    let shown = &seen.now.shown;
    if shown.desk.counter != seen.before.shown.desk.counter {
        let keys_down: Vec<KeyId> = seen.layout.keys.indices().filter(|key| shown.keys[*key].down).collect();
        for &key in &keys_down {
            let targets = keys_down.iter().map(|partner| seen.layout.element_of(*partner));
            waivers.extend(targets.filter_map(|target| Waiver::new(seen, key, target)));
        }
    }
    waivers
}
