//! What goes into a simulation, and what comes out.

use serde::{Deserialize, Serialize};

use crate::field::{Fault, Happening, Order, Reply};
use crate::indications::{Print, Refusal, Sound};
use crate::layout::{KeyId, LineId};

/// The one door: mouse, touch, keyboard, drills and the automatic signaller all enter here.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Input {
    Down(KeyId),
    Up(KeyId),
    Turn(KeyId),
    Unseal(KeyId),
    Order(Order),
    /// Switches the automatic signaller on or off.
    Signaller(bool),
}

impl Input {
    /// Whether it is something that a signaller can do. The rest is the instructor's.
    pub fn is_signallers(&self) -> bool {
        match self {
            Self::Order(order) => order.is_signallers(),
            Self::Signaller(_) => false,
            _ => true,
        }
    }
}

/// Whose input it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) enum Hand {
    /// The automatic signaller's, or the scenario's.
    Automatic,
    /// From outside: a person or a drill. Only these must be given again to repeat a shift.
    Person,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Event {
    Input(Hand, Input),
    Refused(Refusal),
    Sound(Sound),
    Printed(Print),
    Train(String, Happening),
    Failed(Fault),
    Repaired(Fault),
    /// The neighbour's answer to an enquiry: whether the line is clear.
    Answered(LineId, bool),
    Replied(Reply),
}
