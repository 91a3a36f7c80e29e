//! What a train is doing, in the words of the train list and of drills.

use serde::{Deserialize, Serialize};

use crate::layout::{DwarfId, LevelCrossingId, LineId, SignalId};

/// What a train is doing, or why it waits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Doing {
    /// It has not yet left its neighbour, or its siding.
    Due,
    /// Its neighbour cannot send it on to this line, or does not yet take it at the line's far end.
    WaitingForLine(LineId),
    Running,
    Shunting,
    /// It waits for this main signal.
    AtSignal(SignalId),
    /// It waits for this dwarf.
    AtDwarf(DwarfId),
    /// Passengers are getting on, or its time has not come.
    AtPlatform,
    /// This signal is clear, but the departure signal is not lit.
    WaitingForDeparture(SignalId),
    /// Other vehicles, a buffer stop, an open road or the limit of the station are in the way.
    AtObstacle,
    /// It waits for an instruction.
    Standing,
    /// It has passed this signal at stop, and waits for an instruction.
    Overran(SignalId),
    /// It has derailed or collided, and can only be removed.
    Wrecked,
    /// Its engine has failed, and it waits for help.
    BrokenDown,
    /// It has ended here, and its vehicles wait to become another train.
    Forming,
    /// It waits before this level crossing, whose barriers are not proved closed.
    AtCrossing(LevelCrossingId),
}

impl Doing {
    /// Its name in drills, and in the message `doing-WORD`.
    pub fn word(self) -> &'static str {
        match self {
            Self::Due => "due",
            Self::WaitingForLine(_) => "waiting_for_line",
            Self::Running => "running",
            Self::Shunting => "shunting",
            Self::AtSignal(_) => "at_signal",
            Self::AtDwarf(_) => "at_dwarf",
            Self::AtCrossing(_) => "at_crossing",
            Self::AtPlatform => "at_platform",
            Self::WaitingForDeparture(_) => "waiting_for_departure",
            Self::AtObstacle => "at_obstacle",
            Self::Standing => "standing",
            Self::Overran(_) => "overran",
            Self::Wrecked => "wrecked",
            Self::BrokenDown => "broken_down",
            Self::Forming => "forming",
        }
    }
}
