//! The safety monitor: a second opinion on the interlocking.
//!
//! The monitor sees what someone with the track plan could see: the desk, the vehicles, the faults and the events. It
//! finds its own ways over the track graph, and shares no check and no route list with the interlocking, so that one
//! mistake cannot hide in both.
//!
//! | module | the question that it answers |
//! | --- | --- |
//! | [`evidence`] | What can be seen, and where do signals and movements lead? |
//! | [`allowances`] | Which exceptions do the regulations allow just now, such as for an emergency key? |
//! | [`excuses`] | Which movements has a forbidden act endangered, through no fault of the interlocking? |
//! | [`rules`] | Is a rule of safe working broken? |
//! | [`violation`] | What was broken, in words? |

mod allowances;
mod evidence;
mod excuses;
mod rules;
#[cfg(test)]
mod tests;
mod violation;

use std::sync::Arc;

use allowances::Allowances;
use evidence::{KeyOperators, Observation, Snapshot, Way};
use excuses::Excuses;
use rules::Judge;
pub(crate) use violation::Violation;

use crate::base::Time;
use crate::layout::Layout;
use crate::simulation::{Event, Simulation};

/// Watches one simulation, and reports each [`Violation`] once.
#[derive(Clone, Debug)]
pub(crate) struct Monitor {
    layout: Arc<Layout>,
    /// The simulation's revision when `snapshot` was taken.
    revision: u64,
    /// The station at the last inspection.
    snapshot: Snapshot,
    operators: KeyOperators,
    allowances: Allowances,
    excuses: Excuses,
    judge: Judge,
    /// What was wrong at the last inspection, so that a lasting violation is reported once.
    lasting: Vec<Violation>,
}

impl Monitor {
    pub fn new(simulation: &Simulation) -> Self {
        let layout = simulation.station().shared_layout();
        Self {
            revision: simulation.revision(),
            snapshot: Snapshot::of(simulation),
            operators: KeyOperators::default(),
            allowances: Allowances::default(),
            excuses: Excuses::default(),
            judge: Judge::new(&layout),
            lasting: Vec::new(),
            layout,
        }
    }

    /// Returns the new violations. Call it after every step and every input, with the events since the last call.
    pub fn watch(&mut self, simulation: &Simulation, events: &[(Time, Event)]) -> Vec<Violation> {
        let has_changed = !events.is_empty() || self.revision != simulation.revision();
        if has_changed {
            self.revision = simulation.revision();
            return self.inspect(Snapshot::of(simulation), events);
        }

        // A train can gather speed without any event or change on the desk.
        let now = simulation.now();
        let speeds = &mut self.judge.speeds;
        if speeds.is_due(now) {
            return speeds.check(&self.layout, &self.snapshot, &simulation.trains_on_track(), now, &self.excuses);
        }
        Vec::new()
    }

    /// Judges what has changed between the last snapshot and this one, and returns the new violations.
    fn inspect(&mut self, mut snapshot: Snapshot, events: &[(Time, Event)]) -> Vec<Violation> {
        snapshot.carry_over_wedges(&self.snapshot, events);
        self.operators.update(&self.snapshot.shown, &snapshot.shown, events);
        let open_ways = Way::all_open(&self.layout, &snapshot.shown);
        let seen = Observation {
            layout: &self.layout,
            before: &self.snapshot,
            now: &snapshot,
            events,
            operators: &self.operators,
            open_ways: &open_ways,
        };

        self.allowances.update(&seen);
        self.excuses.update(&seen, &self.allowances);
        let found = self.judge.check_all(&seen, &self.allowances, &self.excuses);
        self.allowances.waivers.expire(&seen);
        self.snapshot = snapshot;

        let new = found.iter().filter(|violation| !self.lasting.contains(violation)).cloned().collect();
        self.lasting = found;
        new
    }
}
