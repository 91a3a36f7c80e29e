//! What can be seen beside the track, and on no desk: exactly where the trains are, and how blades and booms stand.

use serde::{Deserialize, Serialize};

use super::Field;
use super::faults::FaultKind;
use super::trains::TrainView;
use crate::layout::{DwarfId, LevelCrossingId, Lie, PointsId};

/// A train with its exact place and speed. All three numbers are 0 for a train that is not on the track yet.
#[derive(Clone, Debug)]
pub(crate) struct TrainSighting {
    pub view: TrainView,
    /// The millimetres that the tail has run into the first of the view's nodes.
    pub tail_offset: i64,
    /// The millimetres that the head has run into the last of the view's nodes.
    pub head_offset: i64,
    /// The millimetres that it would run in one tick.
    pub stride: i64,
}

/// How the blades of points really stand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Blades {
    /// They lie this way, or are running there.
    At(Lie),
    /// An obstruction keeps them from closing.
    Ajar(Lie),
    Wedged(Lie),
}

impl Blades {
    pub fn lie(self) -> Lie {
        match self {
            Self::At(lie) | Self::Ajar(lie) | Self::Wedged(lie) => lie,
        }
    }
}

/// What is seen at a level crossing besides where its booms are. Recordings keep this, so no field may be renamed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct RoadSight {
    pub is_flashing: bool,
    /// A road vehicle has broken a boom off.
    pub is_broken: bool,
    pub is_guarded: bool,
}

impl Field {
    /// The trains on the track, and then those that are offered.
    pub fn sight_trains(&self) -> impl Iterator<Item = TrainSighting> + '_ {
        let on_track = self.trains.iter().map(|train| TrainSighting {
            view: TrainView::of(train),
            tail_offset: train.body.tail_offset,
            head_offset: train.body.head_offset,
            stride: train.speed.distance_per_tick(),
        });
        let waiting = self.offered_trains();
        on_track.chain(waiting.map(|view| TrainSighting { view, tail_offset: 0, head_offset: 0, stride: 0 }))
    }

    pub fn sight_blades(&self, points: PointsId) -> Blades {
        let lie = self.motors.lie(points);
        if self.motors.is_wedged(points) {
            Blades::Wedged(lie)
        } else if self.motors.is_open(points) && self.faults.has(FaultKind::Obstruction, points) {
            Blades::Ajar(lie)
        } else {
            Blades::At(lie)
        }
    }

    /// Whether a level crossing's booms are down, or on their way there.
    pub fn sight_booms(&self, crossing: LevelCrossingId) -> bool {
        self.barriers[crossing].is_down
    }

    pub fn sight_road(&self, crossing: LevelCrossingId) -> RoadSight {
        let has_lights =
            self.layout.level_crossings[crossing].is_automatic() && !self.faults.has(FaultKind::Lights, crossing);
        RoadSight {
            is_flashing: has_lights && self.barriers[crossing].is_warning(),
            is_broken: self.faults.has(FaultKind::Boom, crossing),
            is_guarded: self.incidents.is_guarded(crossing),
        }
    }

    /// Whether none of a dwarf's lamps burns.
    pub fn is_dwarf_dark(&self, dwarf: DwarfId) -> bool {
        let is_supply_off = |supply| self.faults.installation_has(supply);
        let has_no_power = is_supply_off(FaultKind::Mains) && is_supply_off(FaultKind::Traction);
        has_no_power || self.faults.has(FaultKind::Fuse, dwarf)
    }
}
