//! The inputs that are yet to happen.

use std::collections::BTreeMap;

use crate::base::Time;
use crate::simulation::input::{Input, Operator};

#[derive(Clone, Debug, Default)]
pub(super) struct InputQueue {
    inputs: BTreeMap<QueueKey, Input>,
    /// How many inputs have ever been pushed.
    pushed: u64,
}

/// Sorts the queue by its fields, in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct QueueKey {
    time: Time,
    /// At one time a person's inputs come last, as they would if they were given from outside.
    operator: Operator,
    serial: u64,
}

impl InputQueue {
    pub fn push(&mut self, time: Time, operator: Operator, input: Input) {
        self.pushed += 1;
        self.inputs.insert(QueueKey { time, operator, serial: self.pushed }, input);
    }

    /// When the next input is due.
    pub fn next_time(&self) -> Option<Time> {
        self.inputs.keys().next().map(|key| key.time)
    }

    /// When the last of one operator's inputs is due.
    pub fn last_time_of(&self, operator: Operator) -> Option<Time> {
        self.inputs.keys().rfind(|key| key.operator == operator).map(|key| key.time)
    }

    /// Takes the next input out, if its time has come.
    pub fn pop_due(&mut self, now: Time) -> Option<(Operator, Input)> {
        if self.next_time()? > now {
            return None;
        }
        let (key, input) = self.inputs.pop_first()?;
        Some((key.operator, input))
    }
}
