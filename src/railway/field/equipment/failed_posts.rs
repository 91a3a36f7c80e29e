//! The signals and dwarfs that a fault has closed. To overrun one of these is nobody's mistake.
//!
//! The interlocking does not say why it closes a signal. So a signal counts as closed by a fault if it closes between
//! the moment that a fault arises and the moment that the interlocking has heard all about that fault.

use crate::layout::{DwarfId, Layout, SignalId, Table, table_like};
use crate::railway::field::faults::FaultSet;
use crate::railway::indications::{Aspect, DwarfAspect};
use crate::railway::wiring::Controls;

#[derive(Clone, Debug)]
pub(in crate::railway::field) struct FailedPosts {
    pub(super) signals: Table<SignalId, PostState>,
    pub(super) dwarfs: Table<DwarfId, PostState>,
    /// The faults that the interlocking has already answered.
    pub(super) settled_faults: FaultSet,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum PostState {
    Open,
    Closed,
    /// It closed at the moment when a fault arose, and has not opened since.
    Failed,
}

impl PostState {
    /// `on_closing` is the state for a post that has been open until now.
    fn update(&mut self, is_open: bool, on_closing: Self) {
        if is_open {
            *self = Self::Open;
        } else if *self == Self::Open {
            *self = on_closing;
        }
    }
}

impl FailedPosts {
    pub fn new(layout: &Layout) -> Self {
        Self {
            signals: table_like(&layout.signals, PostState::Closed),
            dwarfs: table_like(&layout.dwarfs, PostState::Closed),
            settled_faults: FaultSet::default(),
        }
    }

    /// Follows the controls after they may have changed.
    pub fn watch(&mut self, controls: &Controls, faults: &FaultSet) {
        let has_fault_arisen = faults.has_any_new_since(&self.settled_faults);
        let on_closing = if has_fault_arisen { PostState::Failed } else { PostState::Closed };

        for (state, shown) in self.signals.iter_mut().zip(&controls.signals) {
            let is_open = !matches!(shown.aspect, Aspect::Stop | Aspect::Dark);
            state.update(is_open, on_closing);
        }
        for (state, aspect) in self.dwarfs.iter_mut().zip(&controls.dwarfs) {
            let is_open = *aspect != DwarfAspect::Stop;
            state.update(is_open, on_closing);
        }
    }

    /// The interlocking has heard all about these faults. What closes from now on is not their doing.
    pub fn settle(&mut self, faults: &FaultSet) {
        if self.settled_faults != *faults {
            self.settled_faults.clone_from(faults);
        }
    }

    pub fn has_signal(&self, signal: SignalId) -> bool {
        self.signals[signal] == PostState::Failed
    }

    pub fn has_dwarf(&self, dwarf: DwarfId) -> bool {
        self.dwarfs[dwarf] == PostState::Failed
    }
}
