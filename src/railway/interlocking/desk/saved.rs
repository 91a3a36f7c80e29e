//! What a desk remembers, as it is saved.

use std::collections::BTreeMap;

use super::DeskLogic;
use super::keys::{KeySequence, Printer, SavedPrinter};
use super::lines::Loan;
use super::points::SelfRestoring;
use super::routes::{SavedStore, Store, StoredReturn, TimeLock, Traces};
use crate::base::{Misfit, saved};
use crate::layout::{Layout, PointsId, RouteId};
use crate::railway::wiring::ConsentRequest;

saved! {
    pub(crate) struct SavedDesk {} with defaults {
        key_sequence: KeySequence,
        printer: SavedPrinter,
        store: SavedStore,
        returns: Vec<StoredReturn>,
        time_locks: Vec<TimeLock>,
        traces: Traces,
        /// The self-restoring points that have yet to run back.
        due_back: Vec<PointsId>,
        requests: BTreeMap<RouteId, ConsentRequest>,
        loans: Vec<Loan>,
    }
}

impl DeskLogic {
    pub fn save(&self) -> SavedDesk {
        let Self { key_sequence, printer, store, returns, time_locks, traces, self_restoring, requests, loans } = self;
        let due_back =
            self_restoring.iter().filter_map(|&SelfRestoring { points, is_due_back }| is_due_back.then_some(points));
        SavedDesk {
            key_sequence: key_sequence.clone(),
            printer: printer.save(),
            store: store.save(),
            returns: returns.clone(),
            time_locks: time_locks.clone(),
            traces: traces.clone(),
            due_back: due_back.collect(),
            requests: requests.clone(),
            loans: loans.clone(),
        }
    }

    pub fn restore(layout: &Layout, saved: SavedDesk) -> Result<Self, Misfit> {
        let SavedDesk { key_sequence, printer, store, returns, time_locks, traces, due_back, requests, loans } = saved;
        if returns.iter().any(|stored| stored.legs.is_empty()) {
            return Err("a stored return movement has no routes".to_owned());
        }
        let mut self_restoring = SelfRestoring::all_in(layout);
        for each in &mut self_restoring {
            each.is_due_back = due_back.contains(&each.points);
        }
        let printer = Printer::restore(layout, printer)?;
        let store = Store::restore(store);
        Ok(Self { key_sequence, printer, store, returns, time_locks, traces, self_restoring, requests, loans })
    }
}
