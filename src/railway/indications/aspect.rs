use serde::{Deserialize, Serialize};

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
    Dark,
}

impl Aspect {
    /// The aspect for points that allow `speed` km/h, where aspect 1 allows `full`.
    pub fn for_speed(speed: u16, full: u16) -> Self {
        match speed {
            _ if speed >= full => Self::One,
            60.. => Self::Three,
            _ => Self::Two,
        }
    }

    /// Whether it is a proceed aspect of the main lights.
    pub fn is_clear(self) -> bool {
        matches!(self, Self::One | Self::Two | Self::Three | Self::Six)
    }

    /// What a distant shows for it.
    pub fn announced(self) -> Self {
        match self {
            Self::One | Self::Two | Self::Three => self,
            Self::Six => Self::Two,
            Self::Stop | Self::Auxiliary | Self::Dark => Self::Stop,
        }
    }

    /// The same for a distant that has no lamps for aspect 3.
    pub fn announced_as(self, plain: bool) -> Self {
        if plain && self == Self::Three { Self::Two } else { self.announced() }
    }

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

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum DwarfAspect {
    #[default]
    Stop,
    /// Proceed, but expect the next signal at stop or the end of the track.
    Caution,
    Proceed,
}

impl DwarfAspect {
    pub fn word(self) -> &'static str {
        match self {
            Self::Stop => "stop",
            Self::Caution => "caution",
            Self::Proceed => "proceed",
        }
    }
}
