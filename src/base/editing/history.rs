//! Undo and redo, as a row of whole states.

use std::collections::VecDeque;
use std::mem;

/// The most steps that can be undone.
const MAX_STEPS: usize = 1000;

/// The present state of a document, with those before it and those that were undone.
#[derive(Clone, Debug)]
pub(crate) struct History<T> {
    past: VecDeque<T>,
    current: T,
    undone: Vec<T>,
    /// The last step was typing, and further typing belongs to it.
    is_typing: bool,
}

impl<T: PartialEq> History<T> {
    pub fn new(state: T) -> Self {
        Self { past: VecDeque::new(), current: state, undone: Vec::new(), is_typing: false }
    }

    pub fn current(&self) -> &T {
        &self.current
    }

    /// Takes one step. Returns false, and takes none, where the state is the present one.
    pub fn record(&mut self, state: T) -> bool {
        if state == self.current {
            return false;
        }
        if self.past.len() == MAX_STEPS {
            self.past.pop_front();
        }
        self.past.push_back(mem::replace(&mut self.current, state));
        self.undone.clear();
        self.is_typing = false;
        true
    }

    /// Like [`Self::record`], but a run of these calls is undone as one step.
    pub fn record_typing(&mut self, state: T) -> bool {
        if state == self.current {
            return false;
        }
        if self.is_typing {
            self.current = state;
        } else {
            self.is_typing = self.record(state);
        }
        true
    }

    /// Lets the next typing be a step of its own.
    pub fn end_typing(&mut self) {
        self.is_typing = false;
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.undone.is_empty()
    }

    /// Returns false where there is nothing to undo.
    pub fn undo(&mut self) -> bool {
        let Some(earlier) = self.past.pop_back() else { return false };
        self.undone.push(mem::replace(&mut self.current, earlier));
        self.is_typing = false;
        true
    }

    /// Returns false where there is nothing to redo.
    pub fn redo(&mut self) -> bool {
        let Some(later) = self.undone.pop() else { return false };
        self.past.push_back(mem::replace(&mut self.current, later));
        true
    }
}
