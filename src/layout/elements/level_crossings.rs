//! Level crossings, where a road crosses the track between two barriers.

use std::time::Duration;

use crate::layout::{KeyId, NodeId};

/// A road that runs straight up the diagram, over one track or several.
#[derive(Clone, Debug)]
pub(crate) struct LevelCrossing {
    pub name: String,
    /// Its key in the diagram, or the switch that works it at a frame. Either has the crossing's own name.
    pub key: KeyId,
    pub column: i32,
    /// The track under the road.
    pub nodes: Vec<NodeId>,
    /// None at a frame, where a person works the barriers and no signal depends on them.
    pub automatic: Option<BarrierTimes>,
}

/// How long the barriers take that routes close by themselves.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BarrierTimes {
    /// How long the lights flash before the booms begin to fall.
    pub warning: Duration,
    /// How long the booms take to fall, and to rise.
    pub lowering: Duration,
}

impl LevelCrossing {
    /// Whether routes close and lock its barriers, and signals depend on them.
    pub fn is_automatic(&self) -> bool {
        self.automatic.is_some()
    }

    /// From the order to close until a signal may clear. Zero at a frame.
    pub fn closing_time(&self) -> Duration {
        self.automatic.map_or(Duration::ZERO, |times| times.warning + times.lowering)
    }
}
