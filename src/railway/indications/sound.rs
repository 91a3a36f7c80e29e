//! The sounds that are over by themselves. Bells that ring on are part of the desk's instruments.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Sound {
    KeyDown,
    KeyUp,
    /// The seal of an emergency key is broken.
    Seal,
    /// A route is set, locked or released.
    Relay,
    /// A neighbour has announced a train, or another post calls.
    BlockBell,
    /// The printer has worked.
    Gong,
    LineBell(Peal),
    /// A lever or crank is thrown.
    Lever,
    /// The box answers a shunter.
    Horn,
}

/// The signals of a line bell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Peal {
    /// A train is on its way.
    Train,
    /// One stroke.
    Single,
    Alarm,
}
