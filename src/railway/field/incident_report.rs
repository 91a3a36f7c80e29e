//! What the people outside say on the telephone about an [incident](super::incidents).

use serde::{Deserialize, Serialize};

use super::train_id::TrainId;
use crate::layout::{LevelCrossingId, LineId, SectionId, SignalId};

/// A call or an answer. Recordings keep these, so no variant may be renamed.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum IncidentReport {
    /// The foreman asks for this track, for so many minutes.
    TrackWanted(SectionId, u16),
    /// The foreman repeats that the track is closed, and the gang goes in.
    WorkBegun(SectionId),
    /// The foreman objects to a reopening: the gang is still in the track.
    StillAtWork(SectionId),
    /// The foreman reports the track clear.
    WorkDone(SectionId),
    /// The foreman repeats that the track is open again.
    Reopened(SectionId),
    /// The foreman puts a speed restriction on this section.
    Restricted(SectionId),
    RestrictionLifted(SectionId),

    /// A driver reports that the engine has failed before this signal.
    EngineFailed(TrainId, SignalId),
    /// The neighbour on this line is getting a helper engine ready for the train.
    HelperComing(TrainId, LineId),
    /// The helper engine is ready, and needs the line on which the train stands.
    HelperWaits(TrainId, LineId),
    /// No engine can get behind the train, so its driver waits for the fitter.
    NoHelper(TrainId),
    /// The driver has the helper engine coupled, and waits for the order to go on.
    HelperCoupled(TrainId),
    /// The driver's own engine works again.
    EngineWorks(TrainId),

    /// The staff have seen the train come off this line without its tail lamp.
    NoTailLamp(TrainId, LineId),
    /// The neighbour sends nothing on this line until told otherwise.
    LineHeld(LineId),
    /// The crew will go along the train as soon as it stands.
    Counting(TrainId),
    Complete(TrainId),
    /// The train's last wagon is still on this line.
    WagonMissing(TrainId, LineId),
    /// The neighbour has the line searched.
    Searching(LineId),
    /// The neighbour has brought in whatever was left on the line.
    Searched(LineId),
    /// The neighbour asks whether the line must still be held.
    StillHeld(LineId),
    /// The neighbour takes the line into use again.
    LineFreed(LineId),

    /// A driver has stopped before a level crossing whose barriers do not close.
    HeldAtCrossing(TrainId, LevelCrossingId),
    /// One of the staff sets off to guard this level crossing.
    GuardComing(LevelCrossingId),
    Guarded(LevelCrossingId),
    GuardGone(LevelCrossingId),
}

impl IncidentReport {
    /// Whether the speaker rings the signal box for it. All others answer a call of the signaller's at once.
    #[cfg(feature = "window")]
    pub fn is_incoming_call(&self) -> bool {
        use IncidentReport::*;
        match self {
            TrackWanted(..) | WorkDone(_) | Restricted(_) | RestrictionLifted(_) => true,
            EngineFailed(..) | HelperWaits(..) | EngineWorks(_) => true,
            NoTailLamp(..) | Complete(_) | WagonMissing(..) | Searched(_) | StillHeld(_) => true,
            HeldAtCrossing(..) | Guarded(_) => true,
            GuardComing(_) | GuardGone(_) => false,
            WorkBegun(_) | StillAtWork(_) | Reopened(_) | HelperComing(..) | NoHelper(_) | HelperCoupled(_) => false,
            LineHeld(_) | Counting(_) | Searching(_) | LineFreed(_) => false,
        }
    }
}
