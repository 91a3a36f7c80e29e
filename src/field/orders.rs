//! What people out on the track can be told to do, and what can go wrong there.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::layout::{Counting, Direction, Element, Kind, Layout, Lie, LineId, NeighbourId, PointsId, SectionId};

/// Something done to the world outside the signal box.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Order {
    /// Puts one wagon on a section.
    Occupy(SectionId),
    /// Takes such wagons off again.
    Clear(SectionId),
    /// A train sets off from a neighbour.
    Train {
        name: String,
        from: NeighbourId,
        to: NeighbourId,
    },
    /// Stands vehicles in the middle of a track.
    Place {
        name: String,
        track: SectionId,
        metres: u32,
        engine: bool,
    },
    /// An instruction to the driver of the train with that name.
    Tell(String, Instruction),
    Fault(Fault),
    /// Repairs every fault of the parts with that name.
    Repair(String),
    /// Asks the neighbour whether a line is clear: Anfrage und Zusage freier Bahn.
    Enquire(LineId),
    /// Gives the line to the neighbour, for one train of theirs.
    Grant(LineId),
    /// Throws hand-worked points.
    Throw(PointsId),
    /// Has someone see on the spot whether a section, points, a route or the way from a signal is clear.
    Inspect(Element),
    /// Sends someone to repair the parts with that name.
    Send(Helper, String),
    /// A train that is still with its neighbour sets off that much later.
    Delay(String, Duration),
    /// Keeps a train where it is, or lets it go again.
    Detain(String, bool),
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
    /// Whether a signaller can give it, by telephone or radio. The others are the instructor's.
    pub fn is_signallers(&self) -> bool {
        match self {
            Self::Tell(_, instruction) => *instruction != Instruction::Remove,
            Self::Enquire(_)
            | Self::Grant(_)
            | Self::Throw(_)
            | Self::Wedge(..)
            | Self::Inspect(_)
            | Self::Send(..) => true,
            _ => false,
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
    /// The name by which it is repaired.
    pub fn part(self, layout: &Layout) -> &str {
        self.on.map_or(self.kind.word(), |element| layout.name_of(element))
    }

    /// Whether someone sent to that part finds it. Points and their track circuit are one place, as are a line's sections.
    pub fn is_at(self, layout: &Layout, part: &str) -> bool {
        let places = [Kind::Points, Kind::Section, Kind::Line].map(|kind| layout.find_among(&[kind], part).ok());
        let there: Vec<SectionId> = places.into_iter().flatten().flat_map(|place| layout.sections_of(place)).collect();
        let own = self.on.map(|element| layout.sections_of(element)).unwrap_or_default();
        self.part(layout) == part || own.iter().any(|section| there.contains(section))
    }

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
