//! What a station is worked with.

use super::{Direction, DwarfId, Node, SignalId};

/// The two kinds of signal box. Each layer asks for the kind in one place, and says there what differs for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Apparatus {
    /// Keys in the track diagram. A route sets its own points and releases itself behind the train.
    Desk,
    /// Levers and switches below the diagram. Points, route and signal are each worked by hand.
    Frame,
}

/// The signals at one place that a driver has to obey.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Heeded {
    pub signal: Option<SignalId>,
    pub dwarf: Option<DwarfId>,
}

impl Apparatus {
    /// Which of the signals at the end of a node apply to a train, or to a shunting movement.
    pub fn heeded(self, node: &Node, direction: Direction, is_shunting: bool) -> Heeded {
        let signal = node.signal[direction];
        let dwarf = node.dwarf[direction];
        match (self, is_shunting) {
            (Self::Desk, false) => Heeded { signal, dwarf },
            // A dwarf lets a shunting movement past the main signal that it stands at.
            (Self::Desk, true) => Heeded { signal: signal.filter(|_| dwarf.is_none()), dwarf },
            (Self::Frame, false) => Heeded { signal, dwarf: None },
            (Self::Frame, true) => Heeded { signal: None, dwarf },
        }
    }
}
