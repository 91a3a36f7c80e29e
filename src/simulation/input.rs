//! What goes into a simulation.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::layout::{KeyId, Seat};
use crate::railway::field::Order;

/// The one door into a simulation: mouse, touch, keyboard, drills and the automatic signaller all enter here.
///
/// An input is stored as the line of a [drill](super::drill) that gives it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Input {
    /// A key goes down.
    KeyDown(KeyId),
    /// A key comes up.
    KeyUp(KeyId),
    /// A key is turned, or a lever is thrown over.
    Turn(KeyId),
    /// The seal of an emergency key is broken.
    Unseal(KeyId),
    /// Something is done outside the signal box.
    Order(Order),
    /// The automatic signaller is switched on or off.
    SwitchSignaller(bool),
    /// A protective cap is put on a key (`true`), or taken off it (`false`).
    Cap(KeyId, bool),
    /// A lesson's question is answered. It changes nothing on the railway, and comes this way to be recorded and marked.
    Choose(AnswerChoice),
}

/// One of the answers that a question offers, by its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct AnswerChoice(pub u8);

impl AnswerChoice {
    pub const NUMBERS: RangeInclusive<u8> = 1..=6;

    /// Its place in the list of answers.
    pub fn index(self) -> usize {
        usize::from(self.0).wrapping_sub(1)
    }
}

impl Input {
    /// The seat from which this input may be given.
    pub fn seat(&self) -> Seat {
        match self {
            Self::KeyDown(_) | Self::KeyUp(_) | Self::Turn(_) | Self::Unseal(_) | Self::Cap(..) => Seat::Signaller,
            Self::Order(order) => order.seat(),
            Self::Choose(_) => Seat::Signaller,
            Self::SwitchSignaller(_) => Seat::Instructor,
        }
    }
}

/// Who gave an input. Inputs that are due at the same time are applied in the order of these variants.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) enum Operator {
    /// The simulation itself: the automatic signaller, or the scenario's script.
    Automatic,
    /// Somebody outside: a person or a drill. Only these inputs must be given again to repeat a shift.
    Person,
}
