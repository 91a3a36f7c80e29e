//! Whole operations, such as setting a route, as the timed inputs that they consist of.

use std::time::Duration;

use super::input::Input;
use crate::layout::{GroupFunction, KeyId, KeyRole, Layout, SectionId};
use crate::railway::indications::TrainNumber;

/// How long the keys of an operation stay down.
const PRESS: Duration = Duration::from_secs(1);
/// How long a key stays down while a train number is keyed in.
const TAP: Duration = Duration::from_millis(250);

/// A sequence of inputs, as a hand would give them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Keying {
    /// Each input with its time from the start of the sequence.
    pub inputs: Vec<(Duration, Input)>,
    /// How long it is until the hand is free again.
    pub duration: Duration,
}

impl Keying {
    /// The keys go down in order, stay down for a second, and come up.
    pub fn press(keys: &[KeyId]) -> Self {
        Self::hold(keys, PRESS)
    }

    /// Keys in a train number and transfers it to the number field of a track.
    ///
    /// The digits gather in the desk's control field, which is emptied first.
    pub fn number(layout: &Layout, number: TrainNumber, track: SectionId) -> Self {
        let mut keying = Self::tap(layout, &[KeyRole::Group(GroupFunction::EraseNumber), KeyRole::KeypadField]);
        for &digit in number.digits() {
            keying = keying.then(Self::tap(layout, &[KeyRole::Digit(digit)]));
        }
        keying.then(Self::tap(layout, &[KeyRole::KeypadField, KeyRole::NumberField(track)]))
    }

    /// This sequence, and `next` as soon as it is over.
    pub fn then(mut self, next: Self) -> Self {
        for (after, input) in next.inputs {
            self.inputs.push((self.duration + after, input));
        }
        self.duration += next.duration;
        self
    }

    /// Taps the keys with these roles together, as far as the desk has them.
    fn tap(layout: &Layout, roles: &[KeyRole]) -> Self {
        let keys: Vec<KeyId> = roles.iter().filter_map(|role| layout.key_with_role(*role)).collect();
        Self::hold(&keys, TAP)
    }

    fn hold(keys: &[KeyId], duration: Duration) -> Self {
        let downs = keys.iter().map(|key| (Duration::ZERO, Input::KeyDown(*key)));
        let ups = keys.iter().rev().map(|key| (duration, Input::KeyUp(*key)));
        Self { inputs: downs.chain(ups).collect(), duration }
    }
}

impl From<Input> for Keying {
    fn from(input: Input) -> Self {
        Self { inputs: vec![(Duration::ZERO, input)], duration: Duration::ZERO }
    }
}
