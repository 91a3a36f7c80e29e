//! Trains that stand *astride* their signal, with the head beyond it.
//!
//! A long train that has changed ends may stand so. Its signal may then clear for it, although the train itself
//! occupies the start of the route (Z 9/69 §8.6.2).
//!
//! The interlocking knows such a train only by the order in which its track circuits became occupied. Two other things
//! can give the very same order, and the interlocking is not blamed for taking them for a part of the train:
//!
//! - A *stand-in* is a vehicle that the instructor has put on a locked route. Drills and `verify` move their trains so.
//! - A *phantom* is a track circuit that has failed on a locked route, or under a vehicle.

use std::collections::BTreeSet;

use crate::layout::{Element, SectionId, SignalId};
use crate::railway::field::{FaultKind, TrainId};
use crate::safety::monitor::evidence::{Observation, Way, head_of};

/// Remembers for which trains the open signals have cleared in this way.
#[derive(Clone, Debug, Default)]
pub(crate) struct TrainsAstride {
    /// Open signals, each with what stood astride it when it cleared.
    cleared_for: BTreeSet<(SignalId, Occupant)>,
    stand_ins: Vec<TrainId>,
    phantoms: BTreeSet<SectionId>,
    /// Failed track circuits, each with a train that has been on it since. The desk cannot see that train leave.
    failed_under: BTreeSet<(SectionId, TrainId)>,
}

/// What makes a section show occupied.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Occupant {
    Vehicles(TrainId),
    Phantom(SectionId),
}

impl TrainsAstride {
    pub(super) fn update(&mut self, seen: &Observation) {
        self.update_stand_ins(seen);
        self.update_failed_circuits(seen);
        self.update_cleared_signals(seen);
    }

    fn update_stand_ins(&mut self, seen: &Observation) {
        self.stand_ins.retain(|id| seen.now.train(id).is_some());
        for placed in seen.placed_vehicles() {
            let section = seen.layout.nodes[head_of(placed)].section;
            if seen.before.shown.sections[section].locked {
                self.stand_ins.push(placed.id.clone());
            }
        }
    }

    fn update_failed_circuits(&mut self, seen: &Observation) {
        self.phantoms.retain(|section| seen.now.has_fault(FaultKind::Track, *section));
        self.failed_under.retain(|(section, _)| seen.now.has_fault(FaultKind::Track, *section));
        for fault in seen.now.faults.iter().filter(|fault| fault.kind == FaultKind::Track) {
            let Some(Element::Section(section)) = fault.on else { continue };
            let has_just_failed = !seen.before.has_fault(FaultKind::Track, section);
            if has_just_failed && seen.before.shown.sections[section].locked {
                self.phantoms.insert(section);
            }
            for train in seen.now.trains_in(seen.layout, section) {
                self.phantoms.insert(section);
                self.failed_under.insert((section, train.id.clone()));
            }
        }
    }

    /// What comes to be astride a signal that was open already does not count: it has to put that signal to stop.
    fn update_cleared_signals(&mut self, seen: &Observation) {
        let previously_cleared_for = std::mem::take(&mut self.cleared_for);
        for (signal, way) in seen.open_main_signals() {
            let real_trains = seen.now.trains.iter().filter(|train| way.has_astride(train));
            let real_trains = real_trains.map(|train| Occupant::Vehicles(train.id.clone()));
            for occupant in real_trains.chain(self.seeming_train(seen, way)) {
                let pair = (signal, occupant);
                if !seen.was_open(signal) || previously_cleared_for.contains(&pair) {
                    self.cleared_for.insert(pair);
                }
            }
        }
    }

    /// All beyond a signal that stand-ins and phantoms join to the section before it, so that it looks like one train.
    fn seeming_train(&self, seen: &Observation, way: &Way) -> Vec<Occupant> {
        let Observation { layout, now, .. } = *seen;
        let mut occupants = Vec::new();
        if self.stand_ins.is_empty() && self.phantoms.is_empty() {
            return occupants;
        }

        let mut behind = layout.nodes[way.start()].section;
        for section in way.sections(layout) {
            if !self.seem_joined(seen, behind, section) {
                break;
            }
            occupants.extend(now.trains_in(layout, section).map(|train| Occupant::Vehicles(train.id.clone())));
            if self.phantoms.contains(&section) {
                occupants.push(Occupant::Phantom(section));
            }
            behind = section;
        }
        occupants
    }

    /// Whether one train covers two adjoining sections, or may seem to.
    fn seem_joined(&self, seen: &Observation, first: SectionId, second: SectionId) -> bool {
        let Observation { layout, now, .. } = *seen;
        if !now.is_occupied(layout, first) || !now.is_occupied(layout, second) {
            return false;
        }
        let is_in_second = |id: &TrainId| now.trains_in(layout, second).any(|train| train.id == *id);
        now.trains_in(layout, first).any(|train| is_in_second(&train.id))
            || self.mimics_a_train(seen, first)
            || self.mimics_a_train(seen, second)
    }

    fn mimics_a_train(&self, seen: &Observation, section: SectionId) -> bool {
        self.phantoms.contains(&section)
            || seen.now.trains_in(seen.layout, section).any(|train| self.stand_ins.contains(&train.id))
    }

    /// Whether a section is occupied by nothing but the train that the signal has cleared for.
    ///
    /// A train that waits at the signal also counts where the section's track circuit has failed under it, since to
    /// the desk it seems to be there still.
    pub fn has_only_own_train(&self, seen: &Observation, signal: SignalId, section: SectionId) -> bool {
        let Observation { layout, now, .. } = *seen;
        let has_cleared_for = |occupant| self.cleared_for.contains(&(signal, occupant));
        let seemingly_there: Vec<&TrainId> = now
            .trains_in(layout, layout.approach_of(signal))
            .map(|waiting| &waiting.id)
            .filter(|&id| self.failed_under.contains(&(section, id.clone())))
            .collect();

        let seems_to_hold_a_train = now.has_vehicles(layout, section)
            || !seemingly_there.is_empty()
            || has_cleared_for(Occupant::Phantom(section));
        let is_own = |id: &TrainId| has_cleared_for(Occupant::Vehicles(id.clone())) || seemingly_there.contains(&id);
        seems_to_hold_a_train && now.trains_in(layout, section).all(|train| is_own(&train.id))
    }
}
