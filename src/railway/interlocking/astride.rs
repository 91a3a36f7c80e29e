//! Trains that stand astride their signal, with the head beyond it (Z 9/69 §8.6.2).
//!
//! The track circuits cannot tell such a train from an obstacle by their state, only by their history. So each
//! section remembers from which other one a movement ran into it along a locked route.

use std::collections::BTreeMap;

use super::Interlocking;
use super::claims::Claim;
use crate::layout::{Route, SectionId, SignalId};

/// The occupied sections that a movement is known to have run into.
pub(super) type Traces = BTreeMap<SectionId, Trace>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Trace {
    /// The section that the movement came from, for as long as it covers that too.
    from: Option<SectionId>,
    /// It passed a main signal on the way, as a train.
    signalled: bool,
}

impl Interlocking {
    /// A section has become occupied or clear.
    pub(super) fn trace_movement(&mut self, section: SectionId) {
        if !self.occupied[section] {
            return self.forget_trace(section);
        }
        let mut came_from = None;
        let mut signalled = false;
        let mut ahead = Vec::new();
        for claim in self.claims.iter().filter(|claim| claim.locked) {
            for (from, to) in self.joints_of(claim) {
                if to == section && self.occupied[from] {
                    came_from = Some(from);
                    signalled |= !claim.is_shunt() && from == self.route_of(claim).approach;
                } else if from == section && (claim.released == 0 || claim.holds(&self.layout, from)) {
                    ahead.push(to);
                }
            }
        }
        // The movement may join whatever stands in the next section, and no track circuit would show it.
        for next in ahead {
            self.forget_trace(next);
        }
        if came_from.is_some() {
            self.traces.insert(section, Trace { from: came_from, signalled });
        }
    }

    /// Each section that a claim has not released, after the one before it.
    fn joints_of(&self, claim: &Claim) -> impl Iterator<Item = (SectionId, SectionId)> {
        let route = self.route_of(claim);
        let before = std::iter::once(route.approach).chain(route.sections());
        before.zip(route.sections()).skip(claim.released)
    }

    fn forget_trace(&mut self, section: SectionId) {
        self.traces.remove(&section);
        for trace in self.traces.values_mut() {
            trace.from.take_if(|from| *from == section);
        }
    }

    /// Whether one movement ran from one section into the other, and has covered both ever since.
    pub(super) fn has_run(&self, from: SectionId, to: SectionId) -> bool {
        self.traces.get(&to).is_some_and(|trace| trace.from == Some(from))
    }

    /// How many steps of a train route are covered by the very train that stands at its signal.
    pub(super) fn steps_under_train(&self, route: &Route) -> usize {
        let is_covered = |&(behind, section): &(SectionId, SectionId)| {
            let Some(trace) = self.traces.get(&section) else { return false };
            // A train that has passed this signal is leaving, and what stands behind it may be another.
            let is_leaving = behind == route.approach && trace.signalled && self.has_run(behind, section);
            let is_joined = self.has_run(behind, section) || self.has_run(section, behind);
            is_joined && !is_leaving && self.layout.sections[section].line.is_none()
        };
        if !route.is_train() {
            return 0;
        }
        let before = std::iter::once(route.approach).chain(route.sections());
        before.zip(route.sections()).take_while(is_covered).count()
    }

    /// Whether the route from a signal is set for a train whose head stands beyond it.
    pub(super) fn is_head_beyond(&self, signal: SignalId) -> bool {
        self.claim_from(signal).is_some_and(|index| self.steps_under_train(self.route_of(&self.claims[index])) > 0)
    }
}
