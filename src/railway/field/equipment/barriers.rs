//! The booms of level crossings, and how those of a frame are worked: by their keepers or from the signal box (DV 899
//! §46 to §51). There a road crosses all tracks in one column of the diagram, and no signal depends on its barrier.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::base::{Time, is_default};
use crate::layout::{LevelCrossingId, NodeId};
use crate::railway::field::Field;
use crate::railway::field::faults::FaultKind;
use crate::railway::field::news::{Accident, Happening};
use crate::railway::field::trains::{CallStage, Train, TrainIndex};
use crate::railway::field::units::{Millimetres, Speed, from_metres};
use crate::railway::wiring::{BarrierOrder, Boom, Controls, FieldReport};

/// How long the electric winch takes to move the booms.
const WINCH_TIME: Duration = Duration::from_secs(10);
/// How long the emergency crank takes, which is used while the mains are off.
const CRANK_TIME: Duration = Duration::from_secs(20);
/// A train that is held back reaches the road this long after the booms are down.
const SPARE_SECONDS: u64 = 2;
/// A keeper closes for a train that is coming and no further away than this.
const WARNING_DISTANCE: Millimetres = from_metres(1200);
/// An engine that stands nearer to the road than this is waiting to cross.
const WAITING_DISTANCE: Millimetres = from_metres(15);

/// The booms of one barrier.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(in crate::railway::field) struct BarrierState {
    /// Where the booms are, or are going.
    pub is_down: bool,
    /// When the booms get there, while they are moving.
    pub(super) arrival: Option<Time>,

    // The remaining fields are used only at a desk.
    /// When the lights have warned for long enough. None unless the barriers are ordered down.
    #[serde(default, skip_serializing_if = "is_default")]
    pub(super) warning_ends: Option<Time>,
    /// The fault that has been found to keep the booms from moving.
    #[serde(default, skip_serializing_if = "is_default")]
    pub(super) stuck: Option<FaultKind>,
    /// The rail contacts call for the barriers.
    #[serde(default, skip_serializing_if = "is_default")]
    pub(super) is_called: bool,
}

impl BarrierState {
    pub fn timers(&self) -> impl Iterator<Item = Time> + use<> {
        self.arrival.into_iter().chain(self.warning_ends)
    }

    pub(super) fn is_road_closed(&self) -> bool {
        self.is_down && self.arrival.is_none()
    }
}

impl Field {
    /// Starts the booms that are to move, and brings to rest those whose time is over.
    pub(in crate::railway::field) fn work_barriers(&mut self, controls: &Controls) {
        for barrier in self.barriers.indices() {
            match self.layout.level_crossings[barrier].automatic {
                Some(times) => self.work_automatic_barriers(barrier, times, controls),
                None => self.work_winch(barrier, controls),
            }
        }
    }

    fn work_winch(&mut self, barrier: LevelCrossingId, controls: &Controls) {
        let has_mains = !self.faults.installation_has(FaultKind::Mains);
        let is_wanted_down = match controls.barriers[barrier] {
            BarrierOrder::Keeper { asked } => asked || self.is_any_train_due_at(barrier, controls),
            BarrierOrder::Remote { down } if has_mains => down,
            BarrierOrder::Remote { .. } => self.barriers[barrier].is_down,
        };

        let switch = self.layout.level_crossings[barrier].key;
        let state = &mut self.barriers[barrier];
        if state.is_down != is_wanted_down {
            let moving_time = if has_mains { WINCH_TIME } else { CRANK_TIME };
            state.is_down = is_wanted_down;
            state.arrival = Some(self.now + moving_time);
            self.reports.push(FieldReport::Boom(switch, Boom::Moving));
        } else if state.arrival.is_some_and(|arrival| arrival <= self.now) {
            state.arrival = None;
            let boom = if state.is_down { Boom::Down } else { Boom::Up };
            self.reports.push(FieldReport::Boom(switch, boom));
        }
    }

    fn is_any_train_due_at(&self, barrier: LevelCrossingId, controls: &Controls) -> bool {
        let road_column = self.layout.level_crossings[barrier].column;
        self.trains.iter().any(|train| self.is_due_at_road(train, road_column, controls))
    }

    /// Whether a train is on the road, or could soon be. One that stands before a signal at stop could not.
    fn is_due_at_road(&self, train: &Train, road_column: i32, controls: &Controls) -> bool {
        let is_on_road = |node: NodeId| self.layout.nodes[node].tile.x == road_column;
        if train.body.nodes.iter().copied().any(is_on_road) {
            return true;
        }

        let mut distance = -train.body.head_offset;
        for node in self.way_ahead(train) {
            if is_on_road(node) {
                let waits_to_cross = train.has_engine && distance < WAITING_DISTANCE;
                let is_in_service = train.service.is_some() && train.call != CallStage::Empty;
                return train.is_moving() || waits_to_cross || is_in_service;
            }
            distance += self.layout.nodes[node].length;
            if distance > WARNING_DISTANCE || self.is_standing_for_signal(train, node, controls) {
                return false;
            }
        }
        false
    }

    /// Whether a train stands, and may not pass the main signal at the end of a node.
    fn is_standing_for_signal(&self, train: &Train, node: NodeId, controls: &Controls) -> bool {
        let Some(signal) = train.signal_at(&self.layout, node) else { return false };
        !controls.signals[signal].aspect.is_clear() && train.is_standing() && train.order_to_pass != Some(node)
    }

    /// The barrier of a frame whose road begins between two nodes.
    fn barrier_between(&self, from: NodeId, next: NodeId) -> Option<LevelCrossingId> {
        let from_column = self.layout.nodes[from].tile.x;
        let next_column = self.layout.nodes[next].tile.x;
        if from_column == next_column {
            return None;
        }
        self.layout.level_crossings.position(|barrier| barrier.column == next_column && !barrier.is_automatic())
    }

    /// A keeper who is still closing holds a train back. This speed brings it to the road once that is done.
    ///
    /// None unless such a road begins between the two nodes, which is `distance` from the train's head.
    pub(in crate::railway::field) fn pace_to_road(
        &self,
        from: NodeId,
        next: NodeId,
        distance: Millimetres,
        controls: &Controls,
    ) -> Option<Speed> {
        let barrier = self.barrier_between(from, next)?;
        if !matches!(controls.barriers[barrier], BarrierOrder::Keeper { .. }) {
            return None;
        }
        let state = self.barriers[barrier];
        let time_to_close = if state.is_down { state.arrival? - self.now } else { CRANK_TIME };
        Some(Speed::to_cover(distance, time_to_close.as_secs() + SPARE_SECONDS))
    }

    /// The head of a train has gone from one node to the next. If a road begins there, it must be closed.
    pub(in crate::railway::field) fn cross_road(&mut self, index: TrainIndex, from: NodeId, next: NodeId) {
        let Some(barrier) = self.barrier_between(from, next) else { return };
        if !self.barriers[barrier].is_road_closed() {
            let switch = self.layout.level_crossings[barrier].key;
            self.announce(index, Happening::Accident(Accident::OpenCrossing(switch)));
        }
    }
}
