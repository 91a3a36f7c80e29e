//! What goes into a simulation, and what comes out.

use serde::{Deserialize, Serialize};

use crate::layout::{KeyId, LineId, Seat};
use crate::railway::field::{Fault, Happening, Order, Reply, TrainId};
use crate::railway::indications::{Print, Refusal, Sound};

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
    /// Who gives it.
    pub fn seat(&self) -> Seat {
        match self {
            Self::Down(_) | Self::Up(_) | Self::Turn(_) | Self::Unseal(_) => Seat::Signaller,
            Self::Order(order) => order.seat(),
            Self::Signaller(_) => Seat::Instructor,
        }
    }
}

/// Whose input it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) enum Operator {
    /// The automatic signaller's, or the scenario's.
    Automatic,
    /// From outside: a person or a drill. Only these must be given again to repeat a shift.
    Person,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Event {
    Input(Operator, Input),
    Refused(Refusal),
    Sound(Sound),
    Printed(Print),
    Train(TrainId, Happening),
    Failed(Fault),
    Repaired(Fault),
    /// The neighbour's answer to an enquiry: whether the line is clear.
    Answered(LineId, bool),
    Replied(Reply),
}
