//! What a recording keeps of all that is outdoors.
//!
//! Recordings are made of the names in this file, so no variant or field may be renamed. A new field needs
//! `#[serde(default)]`.

use serde::{Deserialize, Serialize};

use super::place::Place;
use crate::layout::{DwarfId, KeyId, LevelCrossingId, NodeId, PointsId, SectionId};
use crate::railway::field::{
    Blades, CallProgress, Class, Doing, RoadSight, TrainCondition, TrainId, TrainView, WorksStage,
};

/// One thing outdoors that is no longer as dead reckoning would have it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum OutdoorChange {
    /// A train appears, changes ends, or is coupled or parted. It stands until it is told to run.
    Put(TrainId, Formation, Place),
    /// A train runs so many millimetres in this tick. Then follow its *stride*, which is its speed in millimetres to
    /// the tick, and the *gain* by which the stride grows with each tick from now on.
    Run(TrainId, i32, i32, i32),
    Does(TrainId, Doing, CallProgress),
    State(TrainId, TrainState),
    Gone(TrainId),
    Blades(PointsId, Blades),
    /// The booms of the barrier with this switch or key begin to go down, or up.
    Booms(KeyId, bool),
    Road(LevelCrossingId, RoadSight),
    /// A dwarf's lamps have gone out, or burn again.
    Dark(DwarfId, bool),
    /// How far the work on a track has come. None once it is open again.
    Works(SectionId, Option<WorksStage>),
    /// The boards of a speed restriction are put up at a section, or taken away.
    Restricted(SectionId, bool),
    /// Nothing holds that was seen so far, since the shift goes on from a restored state.
    Afresh,
}

/// What a train is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Formation {
    pub class: Class,
    pub metres: u32,
    pub engine: bool,
}

impl Formation {
    pub fn of(view: &TrainView) -> Self {
        Self { class: view.class, metres: view.metres, engine: view.has_engine }
    }
}

/// What seldom changes about a train. Each field means what the one of [`TrainView`] with a like name does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct TrainState {
    #[serde(skip_serializing_if = "is_false")]
    pub shunting: bool,
    #[serde(skip_serializing_if = "is_false")]
    pub on_sight: bool,
    #[serde(skip_serializing_if = "is_false")]
    pub detained: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ordered_kmh: Option<u16>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub order_to_pass: Option<NodeId>,
    #[serde(skip_serializing_if = "TrainCondition::is_ordinary")]
    pub condition: TrainCondition,
}

impl TrainState {
    pub fn of(view: &TrainView) -> Self {
        Self {
            shunting: view.is_shunting,
            on_sight: view.on_sight,
            detained: view.is_detained,
            ordered_kmh: view.ordered_kmh,
            order_to_pass: view.order_to_pass,
            condition: view.condition,
        }
    }
}

fn is_false(flag: &bool) -> bool {
    !flag
}
