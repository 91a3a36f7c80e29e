//! What people out on the track can be told to do, and what can go wrong there.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::Time;
use crate::indications::TrainNumber;
use crate::layout::{Direction, Element, Kind, Layout, LineId, NeighbourId, PointsId, SectionId};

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
    /// Throws hand-worked points.
    Throw(PointsId),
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
    /// Pass the next signal at stop, and run on sight.
    Pass,
    /// Go on as a train, obeying main signals.
    Dispatch,
    /// Take it out of the simulation, as a breakdown gang would.
    Remove,
}

/// One row of a timetable.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Service {
    pub name: String,
    /// None where it starts here.
    pub from: Option<NeighbourId>,
    /// None where it ends here.
    pub to: Option<NeighbourId>,
    pub arrival: Option<Time>,
    pub departure: Option<Time>,
    pub track: Option<SectionId>,
    pub metres: u32,
    pub class: Class,
    /// How late it is handed over by its neighbour.
    pub lateness: Duration,
    /// Whether it calls at a platform.
    pub stops: bool,
    /// What a neighbour's train describer hands over for it.
    pub number: Option<TrainNumber>,
}

impl Service {
    /// Its first time at the station.
    pub fn due(&self) -> Time {
        self.arrival.or(self.departure).unwrap_or_default()
    }

    /// The digits of its name that a field can show. They are at least two, since one alone is a routing digit.
    pub fn own_number(&self) -> TrainNumber {
        let digits = self.name.bytes().filter(u8::is_ascii_digit).map(|digit| digit - b'0');
        let padding = 2_usize.saturating_sub(digits.clone().count());
        TrainNumber::from_last_digits(std::iter::repeat_n(0, padding).chain(digits))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Class {
    #[default]
    Local,
    Express,
    Freight,
    /// An engine on its own.
    Engine,
}

impl Class {
    /// Its length where a timetable gives none.
    pub fn usual_metres(self) -> u32 {
        match self {
            Self::Local => 150,
            Self::Express => 250,
            Self::Freight => 280,
            Self::Engine => 16,
        }
    }

    /// In mm/s².
    pub(super) fn acceleration(self) -> i64 {
        match self {
            Self::Local | Self::Engine => 700,
            Self::Express => 500,
            Self::Freight => 300,
        }
    }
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
}

impl FaultKind {
    /// Each kind with its word in drills and the kinds of element that it befalls.
    pub const ALL: [(Self, &str, &[Kind]); 14] = [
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
}
