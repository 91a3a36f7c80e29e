//! What the signaller arranges by telephone when there is work on the track, or trouble with a train.

use super::train_id::TrainId;
use crate::layout::{LevelCrossingId, LineId, SectionId};

/// One call of the signaller's about an [incident](super::incidents).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Measure {
    /// Gives the foreman the track that has been asked for.
    Close(SectionId),
    /// Takes a closed track back into use.
    Reopen(SectionId),
    /// Asks for a helper engine for a train whose own has failed.
    Assist(TrainId),
    /// Tells the neighbour that vehicles may be left on a line, so that nothing is to be sent.
    Warn(LineId),
    /// Has a train's crew see whether it is complete.
    Count(TrainId),
    /// Has the neighbour search a line, and bring in what is left there.
    Fetch(LineId),
    /// Tells the neighbour that a line is clear again after a warning.
    Free(LineId),
    /// Sends someone to stop the road traffic at a level crossing.
    Guard(LevelCrossingId),
    /// Calls that guard back.
    Unguard(LevelCrossingId),
}

impl Measure {
    /// Its command in drills, and its name in the message `said-WORD`.
    pub fn word(&self) -> &'static str {
        match self {
            Self::Close(_) => "close",
            Self::Reopen(_) => "reopen",
            Self::Assist(_) => "assist",
            Self::Warn(_) => "warn",
            Self::Count(_) => "count",
            Self::Fetch(_) => "fetch",
            Self::Free(_) => "free",
            Self::Guard(_) => "guard",
            Self::Unguard(_) => "unguard",
        }
    }
}
