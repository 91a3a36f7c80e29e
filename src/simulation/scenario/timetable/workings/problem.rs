//! What can be wrong with a working, and the words for it.

use crate::base::Time;
use crate::layout::{Layout, SectionId};
use crate::railway::field::TrainId;
use crate::simulation::scenario::timetable::column::Column;
use crate::simulation::scenario::timetable::message::Message;

/// Something to say about one train of a timetable.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct WorkingProblem {
    /// The train's place in the list that was checked.
    pub index: usize,
    pub cause: WorkingCause,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum WorkingCause {
    /// The train runs on, and so has no vehicles to give.
    DoesNotEndHere,
    Missing {
        formed: TrainId,
    },
    NamedTwice {
        formed: TrainId,
    },
    DoesNotStartHere {
        formed: TrainId,
    },
    LeavesTooEarly {
        formed: TrainId,
        departure: Time,
        arrival: Time,
    },
    /// By way of `formed`, the train would be formed of its own vehicles.
    Circle {
        formed: TrainId,
    },
    /// The metres that arrive and that leave. An empty length counts as the shortest.
    LengthsDiffer {
        arriving: u32,
        leaving: u32,
    },
    TooLong {
        metres: u32,
        most: u32,
    },
    TooManyTrains {
        most: usize,
    },
    /// A remark: another train of its working is booked for another track.
    OtherTrack {
        own: SectionId,
        other: TrainId,
        theirs: SectionId,
    },
    /// A remark: it will leave late even if its feeders are on time.
    TooLittleTime {
        earliest: Time,
    },
}

impl WorkingCause {
    pub(super) fn at(self, index: usize) -> WorkingProblem {
        WorkingProblem { index, cause: self }
    }

    /// Whether the timetable can be worked all the same.
    pub fn is_remark(&self) -> bool {
        matches!(self, Self::OtherTrack { .. } | Self::TooLittleTime { .. })
    }

    /// The words for it, where `train` is the one whose row it concerns.
    pub fn message(&self, layout: &Layout, train: &TrainId) -> Message {
        let about = |id| Message::new(id).with("train", train);
        match self {
            Self::DoesNotEndHere => about("working-does-not-end-here"),
            Self::Missing { formed } => about("working-missing").with("formed", formed),
            Self::NamedTwice { formed } => about("working-named-twice").with("formed", formed),
            Self::DoesNotStartHere { formed } => about("working-does-not-start-here").with("formed", formed),
            Self::LeavesTooEarly { formed, departure, arrival } => about("working-leaves-too-early")
                .with("formed", formed)
                .with("departure", departure.short())
                .with("arrival", arrival.short()),
            Self::Circle { formed } => about("working-circle").with("formed", formed),
            Self::LengthsDiffer { arriving, leaving } => {
                about("working-lengths-differ").with("arriving", arriving).with("leaving", leaving)
            }
            Self::TooLong { metres, most } => about("working-too-long").with("metres", metres).with("most", most),
            Self::TooManyTrains { most } => about("working-too-many-trains").with("most", most),
            Self::OtherTrack { own, other, theirs } => about("working-other-track")
                .with("own", layout.name_of(*own))
                .with("other", other)
                .with("theirs", layout.name_of(*theirs)),
            Self::TooLittleTime { earliest } => about("working-too-little-time").with("earliest", earliest.short()),
        }
    }

    /// The cell to mark.
    pub fn column(&self) -> Column {
        match self {
            Self::LengthsDiffer { .. } | Self::TooLong { .. } => Column::Length,
            Self::OtherTrack { .. } => Column::Track,
            Self::TooLittleTime { .. } => Column::Departure,
            _ => Column::Forms,
        }
    }
}
