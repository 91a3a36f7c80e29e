//! How a driver takes the road of a desk's level crossing.
//!
//! A supervision light tells him whether the barriers are proved closed. Where they are not, he stops before the road,
//! unless he has a written order for it or a guard calls him on.

use super::Driver;
use crate::layout::{LevelCrossingId, NodeId};
use crate::railway::field::Field;
use crate::railway::field::equipment::distance_to_road;
use crate::railway::field::incidents::CROSSING_KMH;
use crate::railway::field::news::{Accident, Happening};
use crate::railway::field::trains::{ON_SIGHT_SPEED, TrainIndex};
use crate::railway::field::units::{Millimetres, Speed};
use crate::railway::indications::BarrierPosition;

/// What a driver does at a road.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum RoadRule {
    RunOn,
    /// His head crosses no faster than this.
    Slow(Speed),
    Stop,
}

impl Driver<'_> {
    pub(super) fn rule_at(&self, crossing: LevelCrossingId) -> RoadRule {
        let incidents = &self.field.incidents;
        if incidents.has_order_to_cross(&self.train.id, crossing) {
            RoadRule::Slow(Speed::from_kmh(CROSSING_KMH))
        } else if self.field.barrier_report(crossing).position == BarrierPosition::Closed {
            RoadRule::RunOn
        } else if incidents.is_guarded(crossing) {
            RoadRule::Slow(ON_SIGHT_SPEED)
        } else {
            RoadRule::Stop
        }
    }
}

impl Field {
    /// The level crossing of a desk whose road lies over a node.
    pub(super) fn road_on(&self, node: NodeId) -> Option<LevelCrossingId> {
        self.layout.automatic_crossings().find(|id| self.layout.level_crossings[*id].nodes.contains(&node))
    }

    /// Sees to each road that a train's head has reached in its latest `step`.
    pub(super) fn reach_roads(&mut self, index: TrainIndex, step: Millimetres) {
        let body = &self.trains[index].body;
        let mut reached = Vec::new();
        let mut beyond_start_of_node = body.head_offset;
        let mut behind_head = body.nodes.iter().rev().copied().peekable();
        while let Some(node) = behind_head.next() {
            if let Some(crossing) = self.road_on(node)
                && (1..=step).contains(&(beyond_start_of_node - distance_to_road(&self.layout, node)))
            {
                reached.push(crossing);
            }
            match behind_head.peek() {
                Some(before) if beyond_start_of_node < step => {
                    beyond_start_of_node += self.layout.nodes[*before].length
                }
                _ => break,
            }
        }
        for crossing in reached {
            self.run_on_to_road(index, crossing);
        }
    }

    fn run_on_to_road(&mut self, index: TrainIndex, crossing: LevelCrossingId) {
        let train = self.trains[index].id.clone();
        let is_allowed = self.incidents.lets_cross(&train, crossing);
        self.incidents.end_order_to_cross(&train, crossing);

        let report = self.barrier_report(crossing);
        if is_allowed || report.position == BarrierPosition::Closed {
            return;
        }
        if report.is_disturbed || self.is_braking_for_failed_post(index) {
            self.announce(index, Happening::CouldNotStop(crossing.into()));
        } else {
            let key = self.layout.level_crossings[crossing].key;
            self.announce(index, Happening::Accident(Accident::OpenCrossing(key)));
        }
    }
}
