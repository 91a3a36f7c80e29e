//! Trains that stand with the head beyond their signal, which may then clear for them (Z 9/69 §8.6.2).

use std::collections::BTreeSet;

use super::Change;
use super::stretch::head_of;
use super::ways::Way;
use crate::layout::{Element, SectionId, SignalId};
use crate::railway::field::{FaultKind, TrainId, TrainView};

#[derive(Clone, Debug, Default)]
pub(super) struct Astride {
    /// Open signals, each with a train that stood astride it when it cleared.
    cleared_for: Vec<(SignalId, TrainId)>,
    /// Vehicles that the instructor has put on a locked route. To the track circuits, such a vehicle next to an
    /// occupied section is the head of a train, which is how drills and `verify` move their trains.
    stand_ins: Vec<TrainId>,
    /// Failed track circuits, each with a train that has been on it since. The desk cannot see that train leave.
    failed_under: BTreeSet<(SectionId, TrainId)>,
}

impl Astride {
    pub fn note(&mut self, change: &Change, ways: &[Way]) {
        let Change { layout, before, now, .. } = *change;
        self.stand_ins.retain(|name| now.train(name).is_some());
        for placed in change.placed_vehicles() {
            if before.shown.sections[layout.nodes[head_of(placed)].section].locked {
                self.stand_ins.push(placed.id.clone());
            }
        }
        self.failed_under.retain(|(section, _)| now.has_fault(FaultKind::Track, *section));
        for fault in now.faults.iter().filter(|fault| fault.kind == FaultKind::Track) {
            if let Some(Element::Section(section)) = fault.on {
                self.failed_under.extend(now.trains_in(layout, section).map(|train| (section, train.id.clone())));
            }
        }
        let known = std::mem::take(&mut self.cleared_for);
        for way in ways {
            let Element::Signal(signal) = way.from else { continue };
            let real = now.trains.iter().filter(|train| way.is_straddled_by(train));
            for train in real.chain(self.row_of_stand_ins(change, way)) {
                let pair = (signal, train.id.clone());
                if known.contains(&pair) || !change.was_open(signal) {
                    self.cleared_for.push(pair);
                }
            }
        }
    }

    /// The vehicles beyond a signal that stand-ins join to the section before it.
    fn row_of_stand_ins<'a>(&self, change: &Change<'a>, way: &Way) -> Vec<&'a TrainView> {
        let Change { layout, now, .. } = *change;
        let mut row = Vec::new();
        if self.stand_ins.is_empty() {
            return row;
        }
        let has_stand_in = |section| now.trains_in(layout, section).any(|train| self.stand_ins.contains(&train.id));
        let mut behind = layout.nodes[way.start()].section;
        for section in way.sections(layout) {
            let is_unbroken = now.is_taken(layout, behind) && now.is_taken(layout, section);
            if !is_unbroken || !(has_stand_in(behind) || has_stand_in(section)) {
                break;
            }
            row.extend(now.trains_in(layout, section));
            behind = section;
        }
        row
    }

    /// Whether nothing occupies a section but the train that the signal has cleared for, or seems to.
    pub fn has_only_own_train(&self, change: &Change, signal: SignalId, section: SectionId) -> bool {
        let Change { layout, now, .. } = *change;
        let is_own = |train: &TrainView| self.cleared_for.iter().any(|(at, name)| *at == signal && *name == train.id);
        let waiting = || now.trains_in(layout, layout.approach_of(signal));
        let seems_to_cover = |train: &TrainView| self.failed_under.contains(&(section, train.id.clone()));
        let is_seemingly_own = |train: &TrainView| waiting().any(|it| it.id == train.id && seems_to_cover(it));
        let seems_taken_by_train = now.has_vehicles(layout, section) || waiting().any(seems_to_cover);
        seems_taken_by_train && now.trains_in(layout, section).all(|train| is_own(train) || is_seemingly_own(train))
    }
}
