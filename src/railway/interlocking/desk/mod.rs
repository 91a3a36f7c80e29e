//! The rules of a desk: a track diagram with keys in it.
//!
//! The signaller presses a start key and a destination key together. The route between them waits in the *store* until
//! nothing is in its way. It then becomes a claim in the core and drives its own points. Once they have arrived the
//! claim is locked, and its signal clears while every condition holds. The train gives the claim up behind it,
//! section by section.
//!
//! | module | job |
//! | --- | --- |
//! | [`keys`] | works out which operation the keys that are down stand for |
//! | [`routes`] | sets routes, and releases them |
//! | [`points`] | says when points may move |
//! | [`signals`] | says when signals clear and fall |
//! | [`level_crossings`] | says when barriers close and open |
//! | [`lines`] | the keys of the line block, and the junction that is shared with a neighbour |
//! | [`lamps`] | what only a desk shows |
//! | [`saved`] | the state as it is saved |
//! | [`retracing`] | following a recording that was made under other rules |
//!
//! Every rule takes the [`Core`] that it works on. In a rule, `core` is what all boxes have, and `self` is what only a
//! desk remembers.

mod keys;
mod lamps;
mod level_crossings;
mod lines;
mod points;
mod retracing;
mod routes;
mod saved;
mod signals;

use std::collections::BTreeMap;
use std::hash::Hash;

pub(super) use saved::SavedDesk;

use self::keys::{KeySequence, Printer};
use self::lines::Loan;
use self::points::SelfRestoring;
use self::routes::{Store, StoredReturn, TimeLock, Traces};
use super::core::Core;
use crate::base::Time;
use crate::layout::{Layout, RouteId, SectionId};
use crate::railway::wiring::ConsentRequest;

/// What a desk remembers beyond the core.
#[derive(Clone, Debug)]
pub(crate) struct DeskLogic {
    key_sequence: KeySequence,
    pub printer: Printer,
    pub store: Store,
    returns: Vec<StoredReturn>,
    time_locks: Vec<TimeLock>,
    traces: Traces,
    self_restoring: Vec<SelfRestoring>,
    /// What the neighbours are doing about the routes that need the signaller's consent.
    requests: BTreeMap<RouteId, ConsentRequest>,
    loans: Vec<Loan>,
}

impl DeskLogic {
    pub fn new(layout: &Layout) -> Self {
        Self {
            key_sequence: KeySequence::default(),
            printer: Printer::default(),
            store: Store::default(),
            returns: Vec::new(),
            time_locks: Vec::new(),
            traces: Traces::default(),
            self_restoring: SelfRestoring::all_in(layout),
            requests: BTreeMap::new(),
            loans: Vec::new(),
        }
    }

    /// The desk's share of the interlocking's situation.
    pub fn situation(&self) -> impl Hash {
        (self.store.waiting(), &self.returns, self.time_locks.len(), &self.traces, &self.self_restoring)
    }

    /// The moments at which something on the desk changes by itself. Some may be past.
    pub fn timers(&self) -> impl Iterator<Item = Time> {
        let time_locks = self.time_locks.iter().map(|lock| lock.until);
        time_locks.chain(self.store.timers()).chain(self.printer.next_timer())
    }

    /// A track circuit has become occupied or clear.
    pub fn follow_vehicles(&mut self, core: &mut Core, changed: SectionId) {
        self.follow_movements(core, changed);
        self.traces.note_change(core, changed);
        self.lead_in_newcomer(core, changed);
        if core.occupied[changed] {
            level_crossings::note_occupation(core, changed);
        }
    }
}
