//! Points, where one track forks into two legs.

use serde::{Deserialize, Serialize};

use crate::layout::{NodeId, PointsId, SectionId};

/// One set of points. A double slip has two.
#[derive(Clone, Debug)]
pub(crate) struct Points {
    pub name: String,
    pub node: NodeId,
    pub section: SectionId,
    /// The lie for the leg that runs straight on, which the points have at first. In the other lie they are *reversed*.
    pub normal: Lie,
    /// The speed limit over the other leg, in km/h.
    pub diverging_speed: u16,
    /// The points have no motor, and are thrown on the spot.
    pub by_hand: bool,
    /// The points run back to `normal` after each movement.
    pub self_restoring: bool,
    /// A neighbour supplies the current for their motor.
    pub remote_supply: bool,
}

/// The leg that points lead to, seen from the toe. The regulations call right "plus".
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) enum Lie {
    Left,
    Right,
}

impl Lie {
    #[cfg(feature = "window")]
    pub const BOTH: [Self; 2] = [Self::Left, Self::Right];

    pub fn other(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::Right => Self::Left,
        }
    }

    /// The word for this lie in drills and in JSON.
    pub fn word(self) -> &'static str {
        match self {
            Self::Left => "left",
            Self::Right => "right",
        }
    }
}

/// Points, with the lie that is wanted of them.
pub(crate) type PointsSetting = (PointsId, Lie);
