//! How far a search has come.

use std::ops::ControlFlow;

/// What a search tells its caller from time to time.
#[derive(Clone, Copy, Debug)]
pub(crate) struct SearchProgress {
    /// The share of the present search that is done, from 0 to 1. It is an estimate while states are visited, since
    /// nobody knows how many there will be.
    pub share_done: f32,
}

impl SearchProgress {
    pub(super) fn of(done: usize, total: usize) -> Self {
        Self { share_done: done as f32 / total.max(1) as f32 }
    }
}

/// Is told of a search's progress, on any thread, and cancels the search by breaking.
pub(super) type ProgressObserver<'a> = &'a (dyn Fn(SearchProgress) -> ControlFlow<()> + Sync);
