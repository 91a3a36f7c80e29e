//! What a player asks of a recording, beside the lamps.

use std::collections::BTreeSet;

use crate::base::Time;
use crate::layout::KeyId;
use crate::shift::recording::Recording;
use crate::simulation::{Event, Input, Operator};

impl Recording {
    /// The events after `from`, up to and at `to`. There are none where `to` is the earlier.
    pub(crate) fn events_between(&self, from: Time, to: Time) -> impl Iterator<Item = &Event> {
        let already_past = self.moments_until(from).len();
        self.moments_until(to).iter().skip(already_past).flat_map(|moment| &moment.events)
    }

    /// The keys that a person was keeping down.
    pub(crate) fn keys_held_at(&self, time: Time) -> BTreeSet<KeyId> {
        let mut held = BTreeSet::new();
        for event in self.moments_until(time).iter().flat_map(|moment| &moment.events) {
            match event {
                Event::Input(Operator::Person, Input::KeyDown(key)) => {
                    held.insert(*key);
                }
                Event::Input(_, Input::KeyUp(key)) => {
                    held.remove(key);
                }
                _ => {}
            }
        }
        held
    }
}
