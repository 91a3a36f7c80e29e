//! Trains that stand astride their signal, with the head beyond it (Z 9/69 §8.6.2).
//!
//! The track circuits cannot tell such a train from an obstacle by their state, only by their history. So each
//! section remembers from which other one a movement ran into it along a locked route.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::base::is_default;
use crate::layout::{Route, SectionId, SignalId};
use crate::railway::interlocking::core::Core;

/// The occupied sections that a movement is known to have run into.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct Traces {
    by_section: BTreeMap<SectionId, Trace>,
}

/// How a movement came into a section.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
struct Trace {
    /// The section that the movement came from, for as long as it covers that too.
    #[serde(skip_serializing_if = "is_default")]
    from: Option<SectionId>,
    /// The movement passed a main signal between the two, as a train.
    #[serde(skip_serializing_if = "is_default")]
    has_passed_signal: bool,
}

/// Where two sections meet, seen along a route.
#[derive(Clone, Copy)]
struct Joint {
    behind: SectionId,
    ahead: SectionId,
}

/// The joint at the start of each step of a route.
fn joints_of(route: &Route) -> impl Iterator<Item = Joint> {
    let sections_behind = std::iter::once(route.approach).chain(route.sections());
    sections_behind.zip(route.sections()).map(|(behind, ahead)| Joint { behind, ahead })
}

impl Traces {
    /// A section has become occupied or clear.
    pub fn note_change(&mut self, core: &Core, changed: SectionId) {
        if !core.occupied[changed] {
            return self.forget(changed);
        }

        let mut trace = Trace { from: None, has_passed_signal: false };
        for claim in core.claims.iter().filter(|claim| claim.is_locked) {
            let route = core.route_of(claim);
            for Joint { behind, ahead } in joints_of(route).skip(claim.released_steps) {
                if ahead == changed && core.occupied[behind] {
                    trace.from = Some(behind);
                    trace.has_passed_signal |= !claim.is_shunting() && behind == route.approach;
                } else if behind == changed && (claim.released_steps == 0 || claim.holds(&core.layout, behind)) {
                    // The movement may join whatever stands in the next section, and no track circuit would show it.
                    self.forget(ahead);
                }
            }
        }
        if trace.from.is_some() {
            self.by_section.insert(changed, trace);
        }
    }

    fn forget(&mut self, section: SectionId) {
        self.by_section.remove(&section);
        for trace in self.by_section.values_mut() {
            if trace.from == Some(section) {
                trace.from = None;
            }
        }
    }

    /// Whether what occupies a section is known to have come along a route.
    pub(super) fn has_trace(&self, section: SectionId) -> bool {
        self.by_section.contains_key(&section)
    }

    /// Whether one movement ran from one section into the other, and has covered both ever since.
    pub(super) fn has_run(&self, from: SectionId, to: SectionId) -> bool {
        self.by_section.get(&to).is_some_and(|trace| trace.from == Some(from))
    }

    /// How many steps of a train route are covered by the very train that stands at its signal.
    pub(super) fn steps_under_train(&self, core: &Core, route: &Route) -> usize {
        if !route.is_train_route() {
            return 0;
        }
        joints_of(route).take_while(|joint| self.is_under_waiting_train(core, route, *joint)).count()
    }

    fn is_under_waiting_train(&self, core: &Core, route: &Route, Joint { behind, ahead }: Joint) -> bool {
        let Some(trace) = self.by_section.get(&ahead) else { return false };
        let has_run_forwards = self.has_run(behind, ahead);
        let is_one_movement = has_run_forwards || self.has_run(ahead, behind);
        // A train that has passed this signal is leaving, and what stands behind it may be another.
        let is_leaving = has_run_forwards && behind == route.approach && trace.has_passed_signal;
        is_one_movement && !is_leaving && core.layout.sections[ahead].line.is_none()
    }

    /// Whether the route from a signal is set for a train whose head stands beyond it.
    pub fn is_head_beyond(&self, core: &Core, signal: SignalId) -> bool {
        let Some(index) = core.claim_from(signal) else { return false };
        self.steps_under_train(core, core.route_of(&core.claims[index])) > 0
    }
}
