//! What a desk shows of a level crossing.

use serde::{Deserialize, Serialize};

use crate::base::is_default;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct CrossingShown {
    #[serde(skip_serializing_if = "is_default")]
    pub barriers: BarrierPosition,
    /// Something other than the signaller's key keeps the barriers closed, so that they cannot be opened by hand.
    #[serde(skip_serializing_if = "is_default")]
    pub locked: bool,
    /// The signaller has closed the barriers, and they stay closed until they are opened by hand.
    #[serde(skip_serializing_if = "is_default")]
    pub by_hand: bool,
    /// The crossing's fault lamp flashes.
    #[serde(skip_serializing_if = "is_default")]
    pub disturbed: bool,
}

/// How the relays at a level crossing find its barriers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum BarrierPosition {
    #[default]
    Open,
    /// The lights flash, and the booms are falling or soon will.
    Closing,
    Closed,
    Opening,
    /// A fault keeps the road from being proved closed, wherever the booms are.
    Lost,
}

impl BarrierPosition {
    /// Its name in the state's JSON, and in the message `barriers-WORD`.
    pub fn word(self) -> &'static str {
        match self {
            Self::Open => "open",
            Self::Closing => "closing",
            Self::Closed => "closed",
            Self::Opening => "opening",
            Self::Lost => "lost",
        }
    }

    #[cfg(feature = "window")]
    pub fn is_moving(self) -> bool {
        matches!(self, Self::Closing | Self::Opening)
    }
}
