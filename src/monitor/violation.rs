//! What must never be seen.

use crate::field::Accident;
use crate::layout::{Element, Layout, LineId, PointsId, SectionId, SignalId};

/// An [`Element`] here is the signal or dwarf that is open.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Violation {
    PointsUndetected(Element, PointsId),
    PointsAgainst(Element, PointsId),
    PointsUnlocked(Element, PointsId),
    FlankOpen(Element, PointsId),
    TrackTaken(SignalId, SectionId),
    TrainComing(SignalId, LineId),
    TrainAhead(SignalId, SectionId),
    UnrecordedAuxiliary(SignalId),
    Conflict(Element, Element, SectionId),
    MovedUnderVehicle(PointsId),
    MovedUnderLock(PointsId),
    MovedBeforeTrain(PointsId, String),
    ClearedByItself(SignalId),
    Accident(String, Accident),
}

impl Violation {
    pub fn describe(&self, layout: &Layout) -> String {
        let over = |from: &Element, points: &PointsId, fault: &str| {
            format!("{} is open over {}, which {fault}", layout.name_of(*from), layout.name_of(*points))
        };
        match self {
            Self::PointsUndetected(from, points) => over(from, points, "are not detected"),
            Self::PointsAgainst(from, points) => over(from, points, "lie against it"),
            Self::PointsUnlocked(from, points) => over(from, points, "are not locked"),
            Self::FlankOpen(from, points) => {
                format!(
                    "{} is open although {} do not protect its flank",
                    layout.name_of(*from),
                    layout.name_of(*points)
                )
            }
            Self::TrackTaken(signal, section) => {
                format!("{} is clear although {} is occupied", layout.name_of(*signal), layout.name_of(*section))
            }
            Self::TrainAhead(signal, section) => {
                format!("{} has cleared with a train on {}", layout.name_of(*signal), layout.name_of(*section))
            }
            Self::TrainComing(signal, line) => {
                format!("{} is open against a train on line {}", layout.name_of(*signal), layout.name_of(*line))
            }
            Self::UnrecordedAuxiliary(signal) => {
                format!("the auxiliary signal of {} is lit without a record of its key", layout.name_of(*signal))
            }
            Self::Conflict(first, second, section) => {
                let (first, second) = (layout.name_of(*first), layout.name_of(*second));
                format!("{first} and {second} are both open into {}", layout.name_of(*section))
            }
            Self::MovedUnderVehicle(points) => format!("{} move while they are occupied", layout.name_of(*points)),
            Self::MovedUnderLock(points) => format!("{} move while they are locked", layout.name_of(*points)),
            Self::MovedBeforeTrain(points, train) => {
                format!("{} move between train {train} and its next signal", layout.name_of(*points))
            }
            Self::ClearedByItself(signal) => format!("{} has cleared again by itself", layout.name_of(*signal)),
            Self::Accident(train, accident) => {
                let (what, place) = match *accident {
                    Accident::PassedAtStop(signal) => ("overrun", layout.name_of(signal)),
                    Accident::PassedDwarf(dwarf) => ("overrun", layout.name_of(dwarf)),
                    Accident::Trailed(points) => ("run through", layout.name_of(points)),
                    Accident::Derailed(points) => ("derailed on", layout.name_of(points)),
                    Accident::OpenCrossing(switch) => ("crossed the open barrier", layout.name_of(switch)),
                    Accident::Collided(section) => ("collided in", layout.name_of(section)),
                };
                format!("train {train} has {what} {place} without any unsafe act")
            }
        }
    }
}
