//! What the monitor has found, as a sentence for the window. The messages are in `safety.ftl`.

use super::monitor::Violation;
use crate::base::Language;
use crate::layout::{Element, Layout};

impl Language {
    pub fn violation(self, layout: &Layout, violation: &Violation) -> String {
        self.sentence_about(layout, violation.message_id(), &violation.elements(), &[])
    }
}

impl Violation {
    /// What the violation is about, in the order in which its message names them.
    pub fn elements(&self) -> Vec<Element> {
        match *self {
            Self::PointsUndetected { signal, points }
            | Self::PointsAgainst { signal, points }
            | Self::PointsUnlocked { signal, points }
            | Self::FlankOpen { signal, points } => vec![signal.into(), points.into()],
            Self::TrackOccupied { signal, section }
            | Self::TrainAhead { signal, section }
            | Self::OpenedTowardsVehicles { signal, section }
            | Self::TooFastForDeadEnd { signal, section } => vec![signal.into(), section.into()],
            Self::RoadOpen { signal, crossing } | Self::BarriersUnlocked { signal, crossing } => {
                vec![signal.into(), crossing.into()]
            }
            Self::TrainComing { signal, line } => vec![signal.into(), line.into()],
            Self::UnrecordedAuxiliary { signal } | Self::ClearedByItself { signal } => vec![signal.into()],
            Self::Conflict { first, second, section } => vec![first.into(), second.into(), section.into()],
            Self::MovedUnderVehicle { points }
            | Self::MovedUnderLock { points }
            | Self::MovedBeforeTrain { points, .. }
            | Self::TooFast { points, .. } => vec![points.into()],
            Self::TakenFromRoute { points, route } => vec![points.into(), route.into()],
            Self::AspectTooFast { signal, points } => vec![signal.into(), points.into()],
            Self::Unannounced { signal, next } | Self::DistantTooHigh { signal, next } => {
                vec![signal.into(), next.into()]
            }
            Self::BlockShared { section, .. } => vec![section.into()],
            Self::Opposing { line, .. } => vec![line.into()],
            Self::Accident { .. } => Vec::new(),
        }
    }

    fn message_id(&self) -> &'static str {
        match self {
            Self::PointsUndetected { .. } => "unsafe-points-undetected",
            Self::PointsAgainst { .. } => "unsafe-points-against",
            Self::PointsUnlocked { .. } => "unsafe-points-unlocked",
            Self::FlankOpen { .. } => "unsafe-flank",
            Self::TrackOccupied { .. } | Self::TrainAhead { .. } | Self::OpenedTowardsVehicles { .. } => {
                "unsafe-occupied"
            }
            Self::RoadOpen { .. } => "unsafe-road-open",
            Self::BarriersUnlocked { .. } => "unsafe-barriers-unlocked",
            Self::TrainComing { .. } => "unsafe-train-coming",
            Self::UnrecordedAuxiliary { .. } => "unsafe-auxiliary",
            Self::Conflict { .. } => "unsafe-conflict",
            Self::MovedUnderVehicle { .. } => "unsafe-moved-occupied",
            Self::MovedUnderLock { .. } => "unsafe-moved-locked",
            Self::MovedBeforeTrain { .. } | Self::TakenFromRoute { .. } => "unsafe-moved-before-train",
            Self::ClearedByItself { .. } => "unsafe-cleared-again",
            Self::AspectTooFast { .. } | Self::TooFastForDeadEnd { .. } => "unsafe-aspect",
            Self::Unannounced { .. } => "unsafe-unannounced",
            Self::DistantTooHigh { .. } => "unsafe-distant",
            Self::TooFast { .. } => "unsafe-speed",
            Self::BlockShared { .. } | Self::Opposing { .. } => "unsafe-two-trains",
            Self::Accident { .. } => "unsafe-accident",
        }
    }
}
