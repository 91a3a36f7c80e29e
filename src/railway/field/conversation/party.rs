//! The people at the other end of the telephone.

use serde::{Deserialize, Serialize};

use crate::layout::NeighbourId;
use crate::railway::field::faults::Helper;
use crate::railway::field::train_id::TrainId;

/// Someone whom the signaller can ring.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Party {
    Driver(TrainId),
    /// The signaller of the next station.
    Neighbour(NeighbourId),
    /// The station's own people. They check tracks, work points on the spot, and change bulbs and fuses.
    Staff,
    Technician,
    /// The foreman of the track workers.
    Foreman,
    /// Traffic control, which finds a helper engine.
    Control,
}

impl Party {
    /// Whether both are the same person, in whatever letter case a train's name was typed.
    pub fn is(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Driver(train), Self::Driver(other)) => train.answers_to(other),
            _ => self == other,
        }
    }
}

impl From<Helper> for Party {
    fn from(helper: Helper) -> Self {
        match helper {
            Helper::Staff => Self::Staff,
            Helper::Technician => Self::Technician,
        }
    }
}
