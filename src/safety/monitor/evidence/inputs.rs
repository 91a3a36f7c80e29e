//! Who has done what. Only a person can answer for an accident, never the automatic signaller.

use std::collections::BTreeSet;

use crate::base::Time;
use crate::layout::KeyId;
use crate::railway::field::Order;
use crate::railway::indications::Indications;
use crate::simulation::{Event, Input, Operator};

/// Remembers who was the last to work each key and lever.
#[derive(Clone, Debug, Default)]
pub(crate) struct KeyOperators {
    /// All other keys count as the automatic signaller's.
    by_person: BTreeSet<KeyId>,
}

impl KeyOperators {
    pub fn update(&mut self, before: &Indications, now: &Indications, events: &[(Time, Event)]) {
        for (_, event) in events {
            match *event {
                Event::Input(operator, Input::KeyDown(key)) => self.set(key, operator),
                // A try at a locked lever moves nothing, and so does not count.
                Event::Input(operator, Input::Turn(key)) if before.keys[key].turned != now.keys[key].turned => {
                    self.set(key, operator);
                }
                _ => {}
            }
        }
    }

    fn set(&mut self, key: KeyId, operator: Operator) {
        match operator {
            Operator::Person => self.by_person.insert(key),
            Operator::Automatic => self.by_person.remove(&key),
        };
    }

    /// Who was the last to work a key.
    pub fn of(&self, key: KeyId) -> Operator {
        if self.by_person.contains(&key) { Operator::Person } else { Operator::Automatic }
    }

    /// The keys that a person was the last to work.
    pub fn keys_of_person(&self) -> impl Iterator<Item = KeyId> {
        self.by_person.iter().copied()
    }
}

/// An order that was not refused.
#[derive(Clone, Copy, Debug)]
pub(crate) struct AcceptedOrder<'a> {
    pub operator: Operator,
    pub order: &'a Order,
}

/// The orders among these events that were carried out. A refusal is the event directly after its input.
pub(super) fn accepted_orders(events: &[(Time, Event)]) -> impl Iterator<Item = AcceptedOrder<'_>> {
    events.iter().enumerate().filter_map(|(index, (_, event))| {
        let Event::Input(operator, Input::Order(order)) = event else { return None };
        let is_refused = matches!(events.get(index + 1), Some((_, Event::Refused(_))));
        if is_refused { None } else { Some(AcceptedOrder { operator: *operator, order }) }
    })
}
