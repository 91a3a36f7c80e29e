//! Operations as the inputs that they consist of.

use std::time::Duration;

use super::Input;
use crate::layout::{Function, KeyId, Layout, Role, SectionId};
use crate::railway::indications::TrainNumber;

/// How long the keys of an operation stay down, and a key of the keypad.
const PRESS: Duration = Duration::from_secs(1);
const TAP: Duration = Duration::from_millis(250);

/// Inputs, each with its time from the first.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Keying {
    pub inputs: Vec<(Duration, Input)>,
    pub duration: Duration,
}

impl Keying {
    /// The keys go down in order, stay down for a second, and come up.
    pub fn press(keys: &[KeyId]) -> Self {
        Self::held(keys, PRESS)
    }

    fn held(keys: &[KeyId], duration: Duration) -> Self {
        let downs = keys.iter().map(|key| (Duration::ZERO, Input::Down(*key)));
        Self { inputs: downs.chain(keys.iter().rev().map(|key| (duration, Input::Up(*key)))).collect(), duration }
    }

    /// Empties the control field, keys in a number and transfers it to a field.
    pub fn number(layout: &Layout, number: TrainNumber, field: SectionId) -> Self {
        let keys = |roles: &[Role]| roles.iter().filter_map(|role| layout.key_with(*role)).collect::<Vec<_>>();
        let erase = Self::held(&keys(&[Role::Group(Function::EraseNumber), Role::ControlField]), TAP);
        let digits = number.digits().iter().map(|digit| Self::held(&keys(&[Role::Digit(*digit)]), TAP));
        digits.fold(erase, Self::then).then(Self::held(&keys(&[Role::ControlField, Role::Field(field)]), TAP))
    }

    pub fn then(mut self, next: Self) -> Self {
        self.inputs.extend(next.inputs.into_iter().map(|(after, input)| (self.duration + after, input)));
        self.duration += next.duration;
        self
    }
}

impl From<Input> for Keying {
    fn from(input: Input) -> Self {
        Self { inputs: vec![(Duration::ZERO, input)], duration: Duration::ZERO }
    }
}
