//! The signals and dwarfs that a fault has closed. To overrun one of these is nobody's mistake.

use std::collections::BTreeSet;

use super::Fault;
use crate::layout::{DwarfId, Layout, SignalId, Table, table_like};
use crate::railway::indications::{Aspect, DwarfAspect};
use crate::railway::wiring::Controls;

#[derive(Clone, Debug)]
pub(super) struct FailedPosts {
    signals: Table<SignalId, State>,
    dwarfs: Table<DwarfId, State>,
    /// The faults that the interlocking has already answered.
    known_faults: BTreeSet<Fault>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
    Open,
    Closed,
    /// It closed at the moment when a fault arose, and has not opened since.
    Failed,
}

impl State {
    fn next(self, is_open: bool, has_fault_arisen: bool) -> Self {
        match self {
            _ if is_open => Self::Open,
            Self::Open if has_fault_arisen => Self::Failed,
            Self::Open => Self::Closed,
            closed => closed,
        }
    }
}

impl FailedPosts {
    pub fn new(layout: &Layout) -> Self {
        Self {
            signals: table_like(&layout.signals, State::Closed),
            dwarfs: table_like(&layout.dwarfs, State::Closed),
            known_faults: BTreeSet::new(),
        }
    }

    /// Follows the controls after they may have changed.
    pub fn watch(&mut self, controls: &Controls, faults: &BTreeSet<Fault>) {
        let has_fault_arisen = !faults.is_subset(&self.known_faults);
        for (state, shown) in self.signals.iter_mut().zip(&controls.signals) {
            *state = state.next(!matches!(shown.aspect, Aspect::Stop | Aspect::Dark), has_fault_arisen);
        }
        for (state, aspect) in self.dwarfs.iter_mut().zip(&controls.dwarfs) {
            *state = state.next(*aspect != DwarfAspect::Stop, has_fault_arisen);
        }
    }

    /// The interlocking has heard all about these faults. What closes from now on is not their doing.
    pub fn settle(&mut self, faults: &BTreeSet<Fault>) {
        if self.known_faults != *faults {
            self.known_faults.clone_from(faults);
        }
    }

    pub fn has_signal(&self, signal: SignalId) -> bool {
        self.signals[signal] == State::Failed
    }

    pub fn has_dwarf(&self, dwarf: DwarfId) -> bool {
        self.dwarfs[dwarf] == State::Failed
    }
}
