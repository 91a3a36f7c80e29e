//! What people can tell the field to do.

use std::time::Duration;

use super::conversation::{FormField, OrderForm, OrderNumber, Party};
use super::faults::{Fault, FaultKind, Helper, Part};
use super::measure::Measure;
use super::train_id::TrainId;
use crate::layout::{Direction, Element, LevelCrossingId, Lie, LineId, NeighbourId, PointsId, Seat, SectionId};

/// Something done to the world outside the signal box, by the signaller or by the instructor.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Order {
    /// Puts one wagon on a section.
    Occupy(SectionId),
    /// Takes all vehicles without an engine off a section.
    Clear(SectionId),
    /// Has a train that no timetable has set off from a neighbour.
    ExtraTrain { id: TrainId, from: NeighbourId, to: NeighbourId },
    /// Stands vehicles in the middle of a track.
    Place { id: TrainId, track: SectionId, metres: u32, engine: bool },
    /// Gives an instruction to a train's driver.
    Tell(TrainId, Instruction),
    /// Lets something fail.
    Fault(Fault),
    /// Repairs every fault of a part at once.
    Repair(Part),
    /// Asks the neighbour whether a line is clear: Anfrage und Zusage freier Bahn.
    Enquire(LineId),
    /// Gives the line to the neighbour, for one train of theirs.
    Grant(LineId),
    /// Throws hand-worked points.
    Throw(PointsId),
    /// Has someone see on the spot whether a section, points, a route or the way from a signal is clear.
    Inspect(Element),
    /// Sends someone to repair a part.
    SendHelper(Helper, Part),
    /// Has a train that is still with its neighbour set off that much later.
    Delay(TrainId, Duration),
    /// Keeps a train where it is (`true`), or lets it go again (`false`).
    Detain(TrainId, bool),
    /// Puts a fault or a repair off for this time.
    After(Duration, Box<Order>),
    /// Calls off every such fault or repair that is still to come.
    Cancel(Box<Order>),
    /// From now on faults come by chance, of one kind or of any.
    FaultRate { per_hour: u8, kind: Option<FaultKind> },
    /// Has points put to that lie on the spot and wedged there. Without a lie, the wedge is taken out.
    Wedge(PointsId, Option<Lie>),
    /// A neighbour asks for its own key of hand-worked points (`true`), or puts it back (`false`).
    NeighboursKey(PointsId, bool),
    /// Has a foreman ask for a track, for so many minutes of work.
    Works(SectionId, u16),
    /// Makes a call about a gang on the track, a failed engine, a missing tail lamp or a level crossing.
    Measure(Measure),
    /// Rings or answers someone, or takes a written order one step on.
    Call(Call),
    /// From now on, drivers read this many written orders of a hundred back wrongly.
    Mishearing(u8),
    /// Has standing vehicles made into a train: an extra one for the neighbour `to`, or else one of a working.
    Form { vehicles: TrainId, train: TrainId, to: Option<NeighbourId> },
}

impl Order {
    /// The fault or the repair that this order gives, at once or later.
    pub fn fault_or_repair(&self) -> Option<&Self> {
        match self {
            Self::Fault(_) | Self::Repair(_) => Some(self),
            Self::After(_, later) => Some(later),
            _ => None,
        }
    }

    /// Who gives the order: the signaller by telephone or radio, or else the instructor.
    pub fn seat(&self) -> Seat {
        match self {
            Self::Tell(_, Instruction::Remove) => Seat::Instructor,
            Self::Tell(..)
            | Self::Call(_)
            | Self::Enquire(_)
            | Self::Grant(_)
            | Self::Throw(_)
            | Self::Wedge(..)
            | Self::Inspect(_)
            | Self::Measure(_)
            | Self::Form { .. }
            | Self::SendHelper(..) => Seat::Signaller,
            _ => Seat::Instructor,
        }
    }
}

/// What the signaller does on the telephone, besides giving an ordinary [`Order`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Call {
    Ring(Party),
    /// Picks up for someone who is ringing.
    Answer(Party),
    /// Says an order to someone whose business it is not. [`Order::said_to`] makes it.
    Misdirected(Party, Box<Order>),
    /// Dictates a written order to the driver of its train.
    Dictate(OrderForm),
    /// Tells a driver that his read-back is right.
    Confirm(TrainId),
    /// Says one field of the form again, or else all of it.
    Correct(TrainId, Option<FormField>),
    /// Takes a written order back, be it confirmed or not.
    Withdraw(OrderNumber),
}

/// What a driver can be told.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Instruction {
    /// Move as a shunting movement, as far as the dwarfs allow.
    Shunt(Direction),
    /// Change ends.
    Reverse,
    /// Stop and wait for a new instruction.
    Halt,
    /// Couple to the vehicles that the train touches.
    Couple,
    /// Leave this many metres of the rear behind; none for all but the engine.
    Uncouple(Option<u32>),
    /// Pass the first signal or dwarf that is at stop now, and run on sight.
    Pass,
    /// Run no faster than this many km/h, until dispatched.
    Slow(u16),
    /// Move back as a shunting movement. Dispatching turns the train forwards again.
    SetBack,
    /// A fly shunt: once the first dwarf opens, the wagons are pushed off and roll to this track on their own.
    FlyShunt(SectionId),
    /// Go on as a train, obeying main signals. This also stands in for the departure signal.
    Dispatch,
    /// Take the train out of the simulation, as a breakdown gang would.
    Remove,
    /// Put the vehicles away once the train has ended here, although another is to be formed of them.
    Stable,
    /// Go over this level crossing at walking pace, whatever its barriers do.
    Cross(LevelCrossingId),
}
