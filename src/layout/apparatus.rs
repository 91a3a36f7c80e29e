//! What a station is worked with, and all that this layer does differently for a desk and a frame.

use super::written::LayoutFile;
use super::{Direction, DwarfId, Node, SignalId};

/// The two kinds of signal box. Each layer asks for the kind in one place, and says there what differs for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Apparatus {
    /// Keys in the track diagram. A route sets its own points and releases itself behind the train.
    Desk,
    /// Levers and switches below the diagram. Points, route and signal are each worked by hand.
    Frame,
}

/// What depends on the apparatus when a layout is built and searched.
pub(super) struct LayoutPractices {
    /// Points and buffer stops get keys in the track diagram.
    pub has_keys_in_diagram: bool,
    /// Only the routes that the file lists exist. Otherwise every path between two signals is a route.
    pub lists_its_routes: bool,
    /// A route may lead over the diverging leg of points that are thrown by hand.
    pub routes_reverse_hand_points: bool,
    /// Flank protection is sought only among the points that a route runs through, and not across a numbered track.
    pub protects_own_throat_only: bool,
    /// A section of a line may be a rail contact.
    pub allows_rail_contacts: bool,
    /// A train that has reached a platform can go on to any neighbour. Otherwise an exit route must lead there from
    /// that very platform.
    pub platforms_serve_all_neighbours: bool,
}

const DESK_PRACTICES: LayoutPractices = LayoutPractices {
    has_keys_in_diagram: true,
    lists_its_routes: false,
    routes_reverse_hand_points: false,
    protects_own_throat_only: false,
    allows_rail_contacts: false,
    platforms_serve_all_neighbours: true,
};

const FRAME_PRACTICES: LayoutPractices = LayoutPractices {
    has_keys_in_diagram: false,
    lists_its_routes: true,
    routes_reverse_hand_points: true,
    protects_own_throat_only: true,
    allows_rail_contacts: true,
    platforms_serve_all_neighbours: false,
};

/// The signals at one place that a driver has to obey.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct HeededSignals {
    pub signal: Option<SignalId>,
    pub dwarf: Option<DwarfId>,
}

impl Apparatus {
    pub(super) fn layout_practices(self) -> &'static LayoutPractices {
        match self {
            Self::Desk => &DESK_PRACTICES,
            Self::Frame => &FRAME_PRACTICES,
        }
    }

    /// Which of the signals at the end of a node apply to a train, or to a shunting movement.
    pub fn heeded(self, node: &Node, direction: Direction, is_shunting: bool) -> HeededSignals {
        let signal = node.signal[direction];
        let dwarf = node.dwarf[direction];
        match self {
            // A dwarf lets a shunting movement past the main signal that it stands at.
            Self::Desk if is_shunting && dwarf.is_some() => HeededSignals { signal: None, dwarf },
            Self::Desk => HeededSignals { signal, dwarf },
            Self::Frame if is_shunting => HeededSignals { signal: None, dwarf },
            Self::Frame => HeededSignals { signal, dwarf: None },
        }
    }
}

/// The apparatus that a layout file describes.
pub(super) fn apparatus_of(file: &LayoutFile) -> Apparatus {
    if file.frame.is_some() { Apparatus::Frame } else { Apparatus::Desk }
}
