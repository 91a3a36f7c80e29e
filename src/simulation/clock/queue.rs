//! The inputs that are yet to happen.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::base::Time;
use crate::railway::field::Order;
use crate::simulation::input::{Input, Operator};

#[derive(Clone, Debug, Default)]
pub(super) struct InputQueue {
    inputs: BTreeMap<QueueKey, Input>,
    /// How many inputs have ever been pushed.
    pushed: u64,
}

/// Sorts the queue by its fields, in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct QueueKey {
    pub(super) time: Time,
    /// At one time a person's inputs come last, as they would if they were given from outside.
    pub(super) operator: Operator,
    pub(super) serial: u64,
}

impl InputQueue {
    pub fn push(&mut self, time: Time, operator: Operator, input: Input) {
        self.pushed += 1;
        self.inputs.insert(QueueKey { time, operator, serial: self.pushed }, input);
    }

    /// The inputs in the order in which they are to happen.
    pub fn iter(&self) -> impl Iterator<Item = (&QueueKey, &Input)> {
        let Self { inputs, pushed: _ } = self;
        inputs.iter()
    }

    pub fn retain(&mut self, is_kept: impl Fn(Operator, &Input) -> bool) {
        self.inputs.retain(|key, input| is_kept(key.operator, input));
    }

    /// When the next input is due.
    pub fn next_time(&self) -> Option<Time> {
        self.inputs.keys().next().map(|key| key.time)
    }

    /// When the last of one operator's inputs is due.
    pub fn last_time_of(&self, operator: Operator) -> Option<Time> {
        self.inputs.keys().rfind(|key| key.operator == operator).map(|key| key.time)
    }

    /// The inputs that are pushed from now on have numbers from this one up.
    pub fn next_serial(&self) -> u64 {
        self.pushed + 1
    }

    /// Takes out those of some pushed inputs that are still to happen, and returns them in their order.
    pub fn withdraw(&mut self, serials: &Range<u64>) -> Vec<Input> {
        let withdrawn = self.inputs.extract_if(.., |key, _| serials.contains(&key.serial));
        withdrawn.map(|(_, input)| input).collect()
    }

    /// Drops the inputs that give this fault or repair, and says whether there were any.
    pub fn cancel(&mut self, cancelled: &Order) -> bool {
        let gives_it =
            |input: &Input| matches!(input, Input::Order(order) if order.fault_or_repair() == Some(cancelled));
        self.inputs.extract_if(.., |_, input| gives_it(input)).count() > 0
    }

    /// The faults and repairs among the inputs, each with the time at which it happens.
    #[cfg(feature = "window")]
    pub fn faults_and_repairs(&self) -> impl Iterator<Item = (Time, &Order)> {
        self.inputs.iter().filter_map(|(key, input)| match input {
            Input::Order(Order::After(span, later)) => Some((key.time + *span, &**later)),
            Input::Order(order) => Some((key.time, order.fault_or_repair()?)),
            _ => None,
        })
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
