//! The figures of what a visitor has done.

use std::time::Duration;

use crate::app::screens::exhibition::task::TaskKind;

/// It counts only the tasks that were worked to their end.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Score {
    pub tasks: Vec<TaskKind>,
    /// The trains that have got on by the visitor's doing.
    pub trains: usize,
    /// The main signals that have gone to proceed.
    pub signals: usize,
    /// The keys, levers and telephone calls that were asked for.
    pub operations: usize,
    /// Those of the operations that no other key was tried before.
    pub right_at_once: usize,
    /// The attempts at an accident that the interlocking has refused.
    pub refusals: usize,
    /// Real time.
    pub time: Duration,
}

impl Score {
    pub fn add(&mut self, other: &Self) {
        self.tasks.extend(&other.tasks);
        self.trains += other.trains;
        self.signals += other.signals;
        self.operations += other.operations;
        self.right_at_once += other.right_at_once;
        self.refusals += other.refusals;
        self.time += other.time;
    }
}
