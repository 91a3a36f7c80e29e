//! Trains that stand *astride* their signal, with the head beyond it.
//!
//! A long train that has changed ends may stand so. Its signal may then clear for it, although the train itself
//! occupies the start of the route (Z 9/69 §8.6.2).

use std::collections::BTreeSet;

use crate::layout::{Element, SectionId, SignalId};
use crate::railway::field::{FaultKind, TrainId, TrainView};
use crate::safety::monitor::evidence::{Observation, Way, head_of};

/// Remembers for which trains the open signals have cleared in this way.
#[derive(Clone, Debug, Default)]
pub(crate) struct TrainsAstride {
    /// Open signals, each with a train that stood astride it when it cleared.
    cleared_for: BTreeSet<(SignalId, TrainId)>,
    /// Vehicles that the instructor has put on a locked route. To the track circuits, such a vehicle next to an
    /// occupied section is the head of a train, which is how drills and `verify` move their trains.
    stand_ins: Vec<TrainId>,
    /// Failed track circuits, each with a train that has been on it since. The desk cannot see that train leave.
    failed_under: BTreeSet<(SectionId, TrainId)>,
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
        self.failed_under.retain(|(section, _)| seen.now.has_fault(FaultKind::Track, *section));
        for fault in &seen.now.faults {
            if fault.kind == FaultKind::Track
                && let Some(Element::Section(section)) = fault.on
            {
                for train in seen.now.trains_in(seen.layout, section) {
                    self.failed_under.insert((section, train.id.clone()));
                }
                self.note_vehicles_put_beside(seen, section);
            }
        }
    }

    /// A vehicle that the instructor puts next to a failed circuit of a locked route seems to have run out of it.
    fn note_vehicles_put_beside(&mut self, seen: &Observation, failed: SectionId) {
        if !seen.before.shown.sections[failed].locked {
            return;
        }
        for placed in seen.placed_vehicles() {
            let section = seen.layout.nodes[head_of(placed)].section;
            if seen.layout.adjoining_sections(failed).contains(&section) {
                self.failed_under.insert((failed, placed.id.clone()));
            }
        }
    }

    /// A train that comes to be astride a signal that was open already does not count: it is passing that signal.
    fn update_cleared_signals(&mut self, seen: &Observation) {
        let previously_cleared_for = std::mem::take(&mut self.cleared_for);
        for (signal, way) in seen.open_main_signals() {
            let real_trains = seen.now.trains.iter().filter(|train| way.has_astride(train));
            for train in real_trains.chain(self.row_of_stand_ins(seen, way)) {
                let pair = (signal, train.id.clone());
                if !seen.was_open(signal) || previously_cleared_for.contains(&pair) {
                    self.cleared_for.insert(pair);
                }
            }
        }
    }

    /// The vehicles beyond a signal that stand-ins join to the section before it, so that they look like one train.
    fn row_of_stand_ins<'a>(&self, seen: &Observation<'a>, way: &Way) -> Vec<&'a TrainView> {
        let Observation { layout, now, .. } = *seen;
        let mut row = Vec::new();
        if self.stand_ins.is_empty() {
            return row;
        }

        let mut behind = layout.nodes[way.start()].section;
        for section in way.sections(layout) {
            let are_both_occupied = now.is_occupied(layout, behind) && now.is_occupied(layout, section);
            let is_joined = are_both_occupied && (self.has_stand_in(seen, behind) || self.has_stand_in(seen, section));
            if !is_joined {
                break;
            }
            row.extend(now.trains_in(layout, section));
            behind = section;
        }
        row
    }

    fn has_stand_in(&self, seen: &Observation, section: SectionId) -> bool {
        seen.now.trains_in(seen.layout, section).any(|train| self.stand_ins.contains(&train.id))
    }

    /// Whether a section is occupied by nothing but the train that the signal has cleared for.
    ///
    /// A train that waits at the signal also counts where the section's track circuit has failed under it, since to
    /// the desk it seems to be there still.
    pub fn has_only_own_train(&self, seen: &Observation, signal: SignalId, section: SectionId) -> bool {
        let Observation { layout, now, .. } = *seen;
        let seemingly_there: Vec<&TrainId> = now
            .trains_in(layout, layout.approach_of(signal))
            .map(|waiting| &waiting.id)
            .filter(|&id| self.failed_under.contains(&(section, id.clone())))
            .collect();

        let is_occupied_by_train = now.has_vehicles(layout, section) || !seemingly_there.is_empty();
        let is_own = |train: &TrainView| {
            self.cleared_for.contains(&(signal, train.id.clone())) || seemingly_there.contains(&&train.id)
        };
        is_occupied_by_train && now.trains_in(layout, section).all(is_own)
    }
}
