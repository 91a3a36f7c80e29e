//! What must never be seen.

use crate::layout::{Element, Layout, LineId, PointsId, SectionId, SignalId};
use crate::railway::field::{Accident, TrainId};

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
    MovedBeforeTrain(PointsId, TrainId),
    ClearedByItself(SignalId),
    OpenedTowardsVehicles(SignalId, SectionId),
    AspectTooFast(SignalId, PointsId),
    /// An open signal, and the next one.
    Unannounced(SignalId, SignalId),
    /// The signal on whose mast the distant is, and the one that it announces.
    DistantTooHigh(SignalId, SignalId),
    /// A train with its km/h.
    TooFast(TrainId, PointsId, u32),
    /// A train, and the vehicles ahead of it with their section.
    BlockShared(TrainId, TrainId, SectionId),
    Opposing(TrainId, TrainId, LineId),
    Accident(TrainId, Accident),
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
            Self::OpenedTowardsVehicles(signal, section) => format!(
                "the automatic signaller has opened {} towards vehicles on {}",
                layout.name_of(*signal),
                layout.name_of(*section)
            ),
            Self::AspectTooFast(signal, points) => {
                format!("{} shows a higher speed than {} allow", layout.name_of(*signal), layout.name_of(*points))
            }
            Self::Unannounced(signal, next) => format!(
                "{} gives no warning of the lower aspect of {}, and a driver cannot brake for it from sight",
                layout.name_of(*signal),
                layout.name_of(*next)
            ),
            Self::DistantTooHigh(signal, next) => {
                format!(
                    "the distant at {} announces more than {} shows",
                    layout.name_of(*signal),
                    layout.name_of(*next)
                )
            }
            Self::TooFast(train, points, kmh) => {
                let points = &layout.points[*points];
                format!("train {train} runs at {kmh} km/h over {}, which allow {}", points.name, points.diverging_speed)
            }
            Self::BlockShared(train, other, section) => {
                format!("train {train} is in one block section with {other}, which is on {}", layout.name_of(*section))
            }
            Self::Opposing(train, other, line) => {
                format!("trains {train} and {other} face each other on line {}", layout.name_of(*line))
            }
            Self::Accident(train, accident) => {
                let (what, place) = match *accident {
                    Accident::PassedAtStop(signal) => ("overrun", layout.name_of(signal)),
                    Accident::PassedDwarf(dwarf) => ("overrun", layout.name_of(dwarf)),
                    Accident::Trailed(points) => ("run through", layout.name_of(points)),
                    Accident::Derailed(points) => ("derailed on", layout.name_of(points)),
                    Accident::OpenCrossing(switch) => ("crossed the open barrier", layout.name_of(switch)),
                    Accident::Collided(section) => ("collided in", layout.name_of(section)),
                };
                format!("train {train} has {what} {place} without a forbidden act")
            }
        }
    }
}
