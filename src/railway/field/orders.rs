//! What people out on the track can be told to do, and what can go wrong there.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{Part, TrainId};
use crate::layout::{Counting, Direction, Element, Kind, Layout, Lie, LineId, NeighbourId, PointsId, Seat, SectionId};

/// Something done to the world outside the signal box.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Order {
    /// Puts one wagon on a section.
    Occupy(SectionId),
    /// Takes such wagons off again.
    Clear(SectionId),
    /// A train sets off from a neighbour.
    Train {
        id: TrainId,
        from: NeighbourId,
        to: NeighbourId,
    },
    /// Stands vehicles in the middle of a track.
    Place {
        id: TrainId,
        track: SectionId,
        metres: u32,
        engine: bool,
    },
    /// An instruction to the driver of the train with that name.
    Tell(TrainId, Instruction),
    Fault(Fault),
    /// Repairs every fault of a part.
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
    Send(Helper, Part),
    /// A train that is still with its neighbour sets off that much later.
    Delay(TrainId, Duration),
    /// Keeps a train where it is, or lets it go again.
    Detain(TrainId, bool),
    /// A fault or a repair, after this time.
    After(Duration, Box<Order>),
    /// From now on faults come by chance, of one kind or of any.
    FaultRate {
        per_hour: u8,
        kind: Option<FaultKind>,
    },
    /// Has points put to that lie on the spot and wedged there, or the wedge taken out.
    Wedge(PointsId, Option<Lie>),
    /// A neighbour asks for its own key of hand-worked points, or puts it back.
    Borrow(PointsId, bool),
}

impl Order {
    /// Who gives it: the signaller by telephone or radio, or else the instructor.
    pub fn seat(&self) -> Seat {
        match self {
            Self::Tell(_, Instruction::Remove) => Seat::Instructor,
            Self::Tell(..)
            | Self::Enquire(_)
            | Self::Grant(_)
            | Self::Throw(_)
            | Self::Wedge(..)
            | Self::Inspect(_)
            | Self::Send(..) => Seat::Signaller,
            _ => Seat::Instructor,
        }
    }
}

/// Who can be sent to a fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Helper {
    Technician,
    /// The station's own people change bulbs and reset fuses (Z 9/69 §31, §51).
    Staff,
}

impl Helper {
    /// From the call to the end of the repair.
    pub fn takes(self) -> Duration {
        Duration::from_secs(if self == Self::Staff { 12 * 60 } else { 20 * 60 })
    }

    pub(super) fn mends(self, kind: FaultKind) -> bool {
        match kind {
            FaultKind::Lamp | FaultKind::Fuse | FaultKind::Bulb => true,
            FaultKind::Driver => false,
            _ => self == Self::Technician,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Instruction {
    /// Move as a shunting movement, as far as the dwarfs allow.
    Shunt(Direction),
    /// Change ends.
    Reverse,
    /// Stop and wait for a new instruction.
    Halt,
    /// Couple to the vehicles that it touches.
    Couple,
    /// Leave this many metres of the rear behind; none for all but the engine.
    Uncouple(Option<u32>),
    /// Pass the first signal or dwarf that is at stop now, and run on sight.
    Pass,
    /// Run no faster than this many km/h, until dispatched.
    Slow(u16),
    /// Move back as a shunting movement. Dispatching turns it forwards again.
    SetBack,
    /// A fly shunt: once the first dwarf opens, its wagons are pushed off and roll to this track on their own.
    Kick(SectionId),
    /// Go on as a train, obeying main signals. It stands in for the departure signal.
    Dispatch,
    /// Take it out of the simulation, as a breakdown gang would.
    Remove,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) struct Fault {
    pub kind: FaultKind,
    /// None for the kinds that befall the whole installation.
    pub on: Option<Element>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) enum FaultKind {
    /// A signal or dwarf cannot show proceed.
    Lamp,
    /// A signal or dwarf is dark.
    Fuse,
    /// Points lose their detection.
    Points,
    /// Points cannot reach their other end.
    Obstruction,
    /// Points have been run through from the wrong leg.
    Trailed,
    /// A track circuit shows occupied.
    Track,
    /// An axle counter has miscounted.
    Counter,
    Block,
    /// A bulb in the desk.
    Bulb,
    /// The next driver misses this signal at stop.
    Driver,
    Printer,
    /// The 50 Hz supply.
    Mains,
    /// The 16⅔ Hz supply.
    Traction,
    Charger,
    /// The red lamp of a signal.
    Red,
}

impl FaultKind {
    /// Each kind with its word in drills and the kinds of element that it befalls.
    pub const ALL: [(Self, &str, &[Kind]); 15] = [
        (Self::Lamp, "lamp", &[Kind::Signal, Kind::Dwarf]),
        (Self::Fuse, "fuse", &[Kind::Signal, Kind::Dwarf]),
        (Self::Points, "points", &[Kind::Points]),
        (Self::Obstruction, "obstruction", &[Kind::Points]),
        (Self::Trailed, "trailed", &[Kind::Points]),
        (Self::Track, "track", &[Kind::Section]),
        (Self::Counter, "counter", &[Kind::Line]),
        (Self::Block, "block", &[Kind::Line]),
        (Self::Bulb, "bulb", &[Kind::Section]),
        (Self::Driver, "driver", &[Kind::Signal]),
        (Self::Printer, "printer", &[]),
        (Self::Mains, "mains", &[]),
        (Self::Traction, "traction", &[]),
        (Self::Charger, "charger", &[]),
        (Self::Red, "red", &[Kind::Signal]),
    ];

    pub fn word(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    pub fn befalls(self) -> &'static [Kind] {
        Self::ALL[self as usize].2
    }
}

impl Fault {
    /// Every fault of a kind that a station can have.
    pub fn all_of(kind: FaultKind, layout: &Layout) -> impl Iterator<Item = Self> + '_ {
        let signals = layout.signals.indices().map(Element::from).chain(layout.dwarfs.indices().map(Element::from));
        let track = layout.points.indices().map(Element::from).chain(layout.sections.indices().map(Element::from));
        let elements = signals.chain(track).chain(layout.lines.indices().map(Element::from));
        let fits = move |on: &Element| match (kind, *on) {
            (FaultKind::Track, Element::Section(id)) => layout.sections[id].circuit,
            (FaultKind::Counter, Element::Line(id)) => layout.lines[id].counting == Counting::Axles,
            _ => kind.befalls().contains(&on.kind()),
        };
        let whole = kind.befalls().is_empty().then_some(None);
        elements.filter(fits).map(Some).chain(whole).map(move |on| Self { kind, on })
    }
}
