//! The neighbouring stations, and the lines that lead to them.

use serde::{Deserialize, Serialize};

use crate::layout::{Direction, KeyId, NeighbourId, NodeId, PlaceName, SectionId, SignalId, Spot};

/// A station next to this one, which sends and takes trains.
#[derive(Clone, Debug)]
pub(crate) struct Neighbour {
    pub name: String,
    pub bell: Option<BellTrigger>,
    /// The neighbour hands over train numbers.
    pub hands_over_numbers: bool,
    /// The neighbour itself, and then the places that trains reach by way of it.
    pub places: Vec<PlaceName>,
}

/// When the line bell to a neighbour rings by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub(crate) enum BellTrigger {
    /// As a train passes the cleared exit signal.
    AtExit,
    /// As a train nears the station, where automatic working will take it on.
    OnApproach,
}

/// One track towards a neighbour, with its line block. A double line is two of these.
#[derive(Clone, Debug)]
pub(crate) struct Line {
    pub name: String,
    pub neighbour: NeighbourId,
    /// A train route that runs outwards over this node leaves by this line.
    pub node: NodeId,
    pub key: Option<KeyId>,
    /// The direction from the station to the neighbour.
    pub outward: Direction,
    /// Its sections, from the station outwards.
    pub sections: Vec<SectionId>,
    /// The node at which trains appear and vanish. None where the line ends at a junction signal.
    pub far_end: Option<NodeId>,
    /// The first signal that a train from the neighbour meets.
    pub first_signal: Option<SignalId>,
    /// The way in which trains usually run.
    pub usual_flow: Flow,
    /// Trains may also run against the usual way.
    pub two_way: bool,
    /// The direction rests with the station, and setting a route gives it away for one train.
    pub direction_goes_with_route: bool,
    pub detection: LineDetection,
    pub announces: Announcement,
    /// The place of the arrows that show the state of the block.
    pub arrows: Option<Spot>,
}

impl Line {
    /// Whether a movement in this direction is leaving the station or coming to it.
    pub fn flow_of(&self, direction: Direction) -> Flow {
        if direction == self.outward { Flow::Out } else { Flow::In }
    }

    /// Whether trains can ever run this way on the line.
    pub fn allows(&self, flow: Flow) -> bool {
        self.two_way || self.usual_flow == flow
    }
}

/// The direction of traffic on a line, seen from the station.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Flow {
    Out,
    In,
}

/// How the block knows that a line is clear.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
pub(crate) enum LineDetection {
    #[default]
    TrackCircuits,
    /// As many axles have been counted out as were counted in.
    Axles,
}

/// When the block arrow of a departing train turns red.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
pub(crate) enum Announcement {
    #[default]
    WithSignal,
    OnDeparture,
}
