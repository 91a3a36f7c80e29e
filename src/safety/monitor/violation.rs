//! What the monitor can find, and how it is put into words.

use super::evidence::AnySignal;
use crate::layout::{Layout, LevelCrossingId, LineId, PointsId, RouteId, SectionId, SignalId};
use crate::railway::field::{Accident, TrainId};

/// A broken rule of safe working.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Violation {
    /// A signal is open over points that are not known to lie in an end position.
    PointsUndetected { signal: AnySignal, points: PointsId },
    /// A signal is open into one leg of points that lie for the other.
    PointsAgainst { signal: AnySignal, points: PointsId },
    /// A signal is open over points that could be thrown.
    PointsUnlocked { signal: AnySignal, points: PointsId },
    /// Points beside an open way could send a vehicle into its side.
    FlankOpen { signal: AnySignal, points: PointsId },
    /// A signal is open over a level crossing whose road is not closed, or not proved so.
    RoadOpen { signal: AnySignal, crossing: LevelCrossingId },
    /// A signal is open over a level crossing whose barriers could be opened by hand.
    BarriersUnlocked { signal: AnySignal, crossing: LevelCrossingId },
    /// A main signal is clear over occupied track.
    TrackOccupied { signal: SignalId, section: SectionId },
    /// A main signal is open on to a line on which a train is coming in.
    TrainComing { signal: SignalId, line: LineId },
    /// A signal has been cleared by hand on to a line on which there are vehicles.
    TrainAhead { signal: SignalId, section: SectionId },
    /// An auxiliary signal is lit, but neither the printer nor the counter has recorded its key.
    UnrecordedAuxiliary { signal: SignalId },
    /// Two signals are open into one section for different movements.
    Conflict { first: AnySignal, second: AnySignal, section: SectionId },
    /// Points have started to move while their section is occupied.
    MovedUnderVehicle { points: PointsId },
    /// Points have started to move while they are locked or secured.
    MovedUnderLock { points: PointsId },
    /// Points have started to move between a running train and its next signal.
    MovedBeforeTrain { points: PointsId, train: TrainId },
    /// Points have been thrown that the train in a route has yet to pass. Only `verify` knows of routes, and finds this.
    TakenFromRoute { points: PointsId, route: RouteId },
    /// A signal that went to stop has cleared again over the same route, without a key.
    ClearedByItself { signal: SignalId },
    /// The automatic signaller has opened a signal over track that nothing proves clear, and that is not.
    OpenedTowardsVehicles { signal: SignalId, section: SectionId },
    /// An aspect allows a higher speed than points on its way do.
    AspectTooFast { signal: SignalId, points: PointsId },
    /// A signal into a dead end shows more than 40 km/h, or does not tell the driver to stop there.
    TooFastForDeadEnd { signal: SignalId, section: SectionId },
    /// Nothing warns a driver who passes `signal` of the lower aspect of `next`.
    Unannounced { signal: SignalId, next: SignalId },
    /// The distant on the mast of `signal` announces more than `next` shows.
    DistantTooHigh { signal: SignalId, next: SignalId },
    /// A train runs faster than the diverging points under it allow.
    TooFast { train: TrainId, points: PointsId, kmh: u32 },
    /// A train has entered a block section in which `other` is, on `section`.
    BlockShared { train: TrainId, other: TrainId, section: SectionId },
    /// Two trains face each other on one line.
    Opposing { train: TrainId, other: TrainId, line: LineId },
    /// A train has had an accident that no forbidden act explains.
    Accident { train: TrainId, accident: Accident },
}

impl Violation {
    /// One English sentence without a full stop.
    pub fn describe(&self, layout: &Layout) -> String {
        match *self {
            Self::PointsUndetected { signal, points } => {
                format!("{} is open over {}, which are not detected", layout.name_of(signal), layout.name_of(points))
            }
            Self::PointsAgainst { signal, points } => {
                format!("{} is open over {}, which lie against it", layout.name_of(signal), layout.name_of(points))
            }
            Self::PointsUnlocked { signal, points } => {
                format!("{} is open over {}, which are not locked", layout.name_of(signal), layout.name_of(points))
            }
            Self::FlankOpen { signal, points } => format!(
                "{} is open although {} do not protect its flank",
                layout.name_of(signal),
                layout.name_of(points)
            ),
            Self::RoadOpen { signal, crossing } => {
                format!(
                    "{} is open over {}, which is not proved closed",
                    layout.name_of(signal),
                    layout.name_of(crossing)
                )
            }
            Self::BarriersUnlocked { signal, crossing } => {
                format!(
                    "{} is open over {}, whose barriers are not locked",
                    layout.name_of(signal),
                    layout.name_of(crossing)
                )
            }
            Self::TrackOccupied { signal, section } => {
                format!("{} is clear although {} is occupied", layout.name_of(signal), layout.name_of(section))
            }
            Self::TrainComing { signal, line } => {
                format!("{} is open against a train on line {}", layout.name_of(signal), layout.name_of(line))
            }
            Self::TrainAhead { signal, section } => {
                format!("{} has cleared with a train on {}", layout.name_of(signal), layout.name_of(section))
            }
            Self::UnrecordedAuxiliary { signal } => {
                format!("the auxiliary signal of {} is lit without a record of its key", layout.name_of(signal))
            }
            Self::Conflict { first, second, section } => format!(
                "{} and {} are both open into {}",
                layout.name_of(first),
                layout.name_of(second),
                layout.name_of(section)
            ),
            Self::MovedUnderVehicle { points } => format!("{} move while they are occupied", layout.name_of(points)),
            Self::MovedUnderLock { points } => format!("{} move while they are locked", layout.name_of(points)),
            Self::MovedBeforeTrain { points, ref train } => {
                format!("{} move between train {train} and its next signal", layout.name_of(points))
            }
            Self::TakenFromRoute { points, route } => format!(
                "{} do not lie for {}, whose train has not passed them",
                layout.name_of(points),
                layout.name_of(route)
            ),
            Self::ClearedByItself { signal } => format!("{} has cleared again by itself", layout.name_of(signal)),
            Self::OpenedTowardsVehicles { signal, section } => format!(
                "the automatic signaller has opened {} towards vehicles on {}",
                layout.name_of(signal),
                layout.name_of(section)
            ),
            Self::AspectTooFast { signal, points } => {
                format!("{} shows a higher speed than {} allow", layout.name_of(signal), layout.name_of(points))
            }
            Self::TooFastForDeadEnd { signal, section } => {
                format!("{} gives no warning of the end of track {}", layout.name_of(signal), layout.name_of(section))
            }
            Self::Unannounced { signal, next } => format!(
                "{} gives no warning of the lower aspect of {}, and a driver cannot brake for it from sight",
                layout.name_of(signal),
                layout.name_of(next)
            ),
            Self::DistantTooHigh { signal, next } => {
                format!("the distant at {} announces more than {} shows", layout.name_of(signal), layout.name_of(next))
            }
            Self::TooFast { ref train, points, kmh } => {
                let points = &layout.points[points];
                format!("train {train} runs at {kmh} km/h over {}, which allow {}", points.name, points.diverging_speed)
            }
            Self::BlockShared { ref train, ref other, section } => {
                format!("train {train} is in one block section with {other}, which is on {}", layout.name_of(section))
            }
            Self::Opposing { ref train, ref other, line } => {
                format!("trains {train} and {other} face each other on line {}", layout.name_of(line))
            }
            Self::Accident { ref train, accident } => {
                format!("train {train} has {} without a forbidden act", describe_accident(layout, accident))
            }
        }
    }
}

/// What the train has done, such as "overrun A32".
fn describe_accident(layout: &Layout, accident: Accident) -> String {
    match accident {
        Accident::PassedAtStop(signal) => format!("overrun {}", layout.name_of(signal)),
        Accident::PassedDwarf(dwarf) => format!("overrun {}", layout.name_of(dwarf)),
        Accident::Trailed(points) => format!("run through {}", layout.name_of(points)),
        Accident::Derailed(points) => format!("derailed on {}", layout.name_of(points)),
        Accident::OpenCrossing(switch) => format!("crossed the open barrier {}", layout.name_of(switch)),
        Accident::Collided(section) => format!("collided in {}", layout.name_of(section)),
    }
}
