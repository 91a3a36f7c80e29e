//! What the field tells those who watch it.

use serde::{Deserialize, Serialize};

use super::conversation::CallReply;
use super::faults::{Fault, Helper, Part};
use super::incident_report::IncidentReport;
use super::train_id::TrainId;
use crate::layout::{DwarfId, Element, KeyId, LineId, PointsId, SectionId, SignalId};

/// Something that has happened in the field.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum News {
    Train(TrainId, Happening),
    Failed(Fault),
    Repaired(Fault),
    /// The neighbour's answer to an enquiry: whether it finds this line clear.
    Answered(LineId, bool),
    Replied(Reply),
}

/// Something that has happened to a train.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Happening {
    /// The neighbour has sent it on to this line.
    Entered(LineId),
    /// Its head has reached this section.
    Reached(SectionId),
    /// It has stopped for its call at this platform.
    Arrived(SectionId),
    /// It has left, or run through, this platform.
    Departed(SectionId),
    /// It has come to stand before a signal at stop.
    Held(SignalId),
    /// Its driver has waited at this signal long enough to telephone.
    RangIn(SignalId),
    /// It has reached the neighbour at the end of this line.
    Left(LineId),
    /// It has ended here and is put away in this section.
    Stabled(SectionId),
    /// The train stop before this signal has warned the driver.
    Warned(SignalId),
    /// The train stop at this signal has put on the brakes.
    Tripped(SignalId),
    Accident(Accident),
    /// A fault closed this signal or dwarf too late for the driver to stop before it.
    CouldNotStop(Element),
    /// It has ended here, and its vehicles have become part of another train on this track.
    HandedOver(SectionId),
    /// It has been made of other trains' vehicles on this track.
    Formed(SectionId),
    /// It will not run, since its vehicles have not come.
    Cancelled,
}

impl Happening {
    /// Whether nothing more is heard of the train afterwards.
    pub fn ends_run(self) -> bool {
        matches!(self, Self::Left(_) | Self::Stabled(_) | Self::HandedOver(_) | Self::Cancelled)
    }
}

/// Something that must never happen to a train.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Accident {
    /// It has passed a main signal at stop without an order to do so.
    PassedAtStop(SignalId),
    /// It has passed a dwarf at stop without an order to do so.
    PassedDwarf(DwarfId),
    /// It has run through points that lay for the other leg.
    Trailed(PointsId),
    /// Points moved under it, or lay open.
    Derailed(PointsId),
    /// It has hit other vehicles or a buffer stop in this section.
    Collided(SectionId),
    /// It has crossed a road before the barrier with this switch was down.
    OpenCrossing(KeyId),
}

/// What the people outside say on the telephone.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Reply {
    /// Someone is on the way to check this place.
    Inspecting(Element),
    /// The place has been checked. The flag says whether it is clear of vehicles.
    Inspected(Element, bool),
    /// Help is on the way to this part.
    Coming(Helper, Part),
    /// The helper has found no fault there that they could repair.
    NothingFound(Helper, Part),
    /// The neighbour has a train that the block cannot send on to this line.
    AsksForLine(LineId),
    /// The neighbour has been given this line for one train.
    Granted(LineId),
    Incident(IncidentReport),
    /// A greeting, a referral, or a driver's word on a written order.
    Call(Box<CallReply>),
}
