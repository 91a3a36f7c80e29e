//! Aspects: what a signal tells a driver. Swiss main signals give a speed, and their aspects are numbered.

use serde::{Deserialize, Serialize};

use crate::layout::{Layout, SignalId};

/// The speed in km/h that aspect 3 allows.
const ASPECT_THREE_SPEED: u16 = 60;

/// What a main signal shows, or what a distant says of it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Aspect {
    #[default]
    Stop,
    /// Line speed.
    One,
    /// 40 km/h.
    Two,
    /// 60 km/h.
    Three,
    /// Short entry: 40 km/h, and the next signal is near and at stop.
    Six,
    /// The Hilfssignal: pass the red light and run on sight.
    Auxiliary,
    /// No lamp burns.
    Dark,
}

impl Aspect {
    /// The aspect for a route whose points allow `speed`, where aspect 1 allows `line_speed`. Both are in km/h.
    pub fn for_speed(speed: u16, line_speed: u16) -> Self {
        if speed >= line_speed {
            Self::One
        } else if speed >= ASPECT_THREE_SPEED {
            Self::Three
        } else {
            Self::Two
        }
    }

    /// Whether this is a proceed aspect. The auxiliary signal is none, since the main signal stays at stop.
    pub fn is_clear(self) -> bool {
        matches!(self, Self::One | Self::Two | Self::Three | Self::Six)
    }

    /// What a distant shows while its main signal shows this.
    pub fn announced(self) -> Self {
        match self {
            Self::One | Self::Two | Self::Three => self,
            Self::Six => Self::Two,
            Self::Stop | Self::Auxiliary | Self::Dark => Self::Stop,
        }
    }

    /// What the distants of one signal show while it shows this. Some have no lamps for aspect 3.
    pub fn announced_for(self, layout: &Layout, signal: SignalId) -> Self {
        if self == Self::Three && layout.frame.announced_as_two.contains(&signal) {
            return Self::Two;
        }
        self.announced()
    }

    /// The name in drills and in the state's JSON.
    pub fn word(self) -> &'static str {
        match self {
            Self::Stop => "stop",
            Self::One => "1",
            Self::Two => "2",
            Self::Three => "3",
            Self::Six => "6",
            Self::Auxiliary => "aux",
            Self::Dark => "dark",
        }
    }
}

/// What a dwarf, the low signal for shunting, shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum DwarfAspect {
    #[default]
    Stop,
    /// Proceed, but expect the next signal at stop or the end of the track.
    Caution,
    Proceed,
}

impl DwarfAspect {
    /// The name in drills and in the state's JSON.
    pub fn word(self) -> &'static str {
        match self {
            Self::Stop => "stop",
            Self::Caution => "caution",
            Self::Proceed => "proceed",
        }
    }
}
