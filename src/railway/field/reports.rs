//! What the field tells about its trains.

use serde::{Deserialize, Serialize};

use super::{Class, Helper, Part, Service, TrainId};
use crate::base::Time;
use crate::layout::{Direction, DwarfId, Element, KeyId, LineId, NodeId, PointsId, SectionId, SignalId};

/// A train or a group of vehicles, as someone beside the track would see it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct TrainView {
    pub id: TrainId,
    pub class: Class,
    /// None for vehicles that are no train of the timetable.
    pub service: Option<Service>,
    pub doing: Doing,
    pub direction: Direction,
    /// From tail to head; empty while it is still with its neighbour.
    pub nodes: Vec<NodeId>,
    pub metres: u32,
    pub kmh: u32,
    pub engine: bool,
    /// It is a shunting movement.
    pub shunting: bool,
    /// False while the rear of a long train that starts here has yet to come into view.
    pub is_made_up: bool,
    pub progress: Progress,
    /// The node whose signal or dwarf its driver has been ordered to pass, and has yet to.
    pub order_to_pass: Option<NodeId>,
    pub on_sight: bool,
    /// The highest speed that its driver has been ordered to keep to.
    pub ordered_kmh: Option<u16>,
    /// The track that these wagons are to roll to in a fly shunt.
    pub kicked_to: Option<SectionId>,
    /// The instructor keeps it where it is.
    pub detained: bool,
}

impl TrainView {
    pub fn may_pass(&self) -> bool {
        self.order_to_pass.is_some()
    }

    pub fn has_called(&self) -> bool {
        self.progress != Progress::Coming
    }
}

/// How far a train has come with its call at the station.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Progress {
    Coming,
    /// It stands at its platform, and will be ready at this time.
    Calling {
        until: Time,
    },
    Ready,
    /// It has ended here and is to be put away.
    Empty,
    Going,
}

/// What a train is doing, or why it waits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Doing {
    /// It has not yet left its neighbour, or its siding.
    Due,
    /// Its neighbour cannot send it on to this line.
    WaitingForLine(LineId),
    Running,
    Shunting,
    AtSignal(SignalId),
    AtDwarf(DwarfId),
    /// Passengers are getting on, or its time has not come.
    AtPlatform,
    /// The signal is clear, but the departure signal is not lit.
    WaitingForDeparture(SignalId),
    /// Other vehicles or a buffer stop are in the way.
    AtObstacle,
    /// It waits for an instruction.
    Standing,
    /// It has passed this signal at stop, and waits for an instruction.
    Overran(SignalId),
    Wrecked,
}

impl Doing {
    /// Its name in drills, and in the message `doing-WORD`.
    pub fn word(self) -> &'static str {
        match self {
            Self::Due => "due",
            Self::WaitingForLine(_) => "waiting_for_line",
            Self::Running => "running",
            Self::Shunting => "shunting",
            Self::AtSignal(_) => "at_signal",
            Self::AtDwarf(_) => "at_dwarf",
            Self::AtPlatform => "at_platform",
            Self::WaitingForDeparture(_) => "waiting_for_departure",
            Self::AtObstacle => "at_obstacle",
            Self::Standing => "standing",
            Self::Overran(_) => "overran",
            Self::Wrecked => "wrecked",
        }
    }
}

/// Something that happened to a train.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Happening {
    /// It has come on to this line.
    Entered(LineId),
    /// Its head has reached this section.
    Reached(SectionId),
    Arrived(SectionId),
    /// It has left, or run through, this platform.
    Departed(SectionId),
    /// It has come to stand before a signal at stop.
    Held(SignalId),
    /// Its driver has waited at this signal long enough to telephone.
    RangIn(SignalId),
    /// It has reached the neighbour at the end of this line.
    Left(LineId),
    /// It has ended here and is put away.
    Stabled(SectionId),
    /// The train stop at this signal has warned the driver.
    Warned(SignalId),
    /// The train stop at this signal has put on the brakes.
    Tripped(SignalId),
    Accident(Accident),
    /// A fault closed this signal or dwarf too late for the driver to stop before it.
    CouldNotStop(Element),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Accident {
    PassedAtStop(SignalId),
    PassedDwarf(DwarfId),
    Trailed(PointsId),
    /// Points moved under it, or lay open.
    Derailed(PointsId),
    Collided(SectionId),
    /// It has crossed a road before the barrier with this switch was down.
    OpenCrossing(KeyId),
}

/// What the people outside say on the telephone.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Reply {
    /// Someone is on the way to check this place.
    Inspecting(Element),
    /// Whether it is clear.
    Inspected(Element, bool),
    /// Help is on the way to the part of that name.
    Coming(Helper, Part),
    NothingFound(Helper, Part),
    /// The neighbour has a train that the block cannot send on to this line.
    AsksForLine(LineId),
    /// The neighbour has been given this line for one train.
    Granted(LineId),
}
