//! What one line of a drill can say.

use std::time::Duration;

use super::expectation::Expectation;
use crate::simulation::Keying;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum DrillCommand {
    /// Works keys, or gives an order. Nearly all commands are of this kind.
    Perform(Keying),
    /// Lets time pass.
    Wait(Duration),
    /// Prints the state.
    State,
    /// Checks one value of the state.
    Expect(Expectation),
}

impl DrillCommand {
    /// The time that must pass before the next command.
    pub fn duration(&self) -> Duration {
        match self {
            Self::Perform(keying) => keying.duration,
            Self::Wait(span) => *span,
            Self::State | Self::Expect(_) => Duration::ZERO,
        }
    }
}
