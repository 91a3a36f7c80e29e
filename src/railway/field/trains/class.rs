//! The sorts of train.

use serde::{Deserialize, Serialize};

use crate::railway::field::units::Acceleration;

/// What sort of train it is. That decides how quickly it gathers speed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Class {
    #[default]
    Local,
    Express,
    Freight,
    /// An engine on its own.
    Engine,
}

impl Class {
    /// Its length where a timetable gives none.
    pub fn usual_metres(self) -> u32 {
        match self {
            Self::Local => 150,
            Self::Express => 250,
            Self::Freight => 280,
            Self::Engine => 16,
        }
    }

    pub(in crate::railway::field) fn acceleration(self) -> Acceleration {
        Acceleration::from_cm_per_second_squared(match self {
            Self::Local | Self::Engine => 70,
            Self::Express => 50,
            Self::Freight => 30,
        })
    }
}
