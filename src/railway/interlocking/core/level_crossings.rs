//! What the relays remember of each level crossing of a desk, and what a signal asks of it.

use std::hash::Hash;

use serde::{Deserialize, Serialize};

use super::Core;
use super::claims::Claim;
use crate::base::{Time, is_default};
use crate::layout::{LevelCrossingId, Route, RouteStep};
use crate::railway::indications::{BarrierPosition, Reason};
use crate::railway::interlocking::{Outcome, require};
use crate::railway::wiring::{BarrierOrder, BarrierReport};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct CrossingRelays {
    #[serde(skip_serializing_if = "is_default")]
    pub report: BarrierReport,
    #[serde(skip_serializing_if = "is_default")]
    pub is_closed_by_hand: bool,
    /// The emergency key has set aside the vehicles that are shown at the crossing now.
    #[serde(skip_serializing_if = "is_default")]
    pub ignores_vehicles: bool,
    /// A route over the crossing has been taken back before a train, which may not stop in time until then.
    #[serde(skip_serializing_if = "is_default")]
    pub time_lock: Option<Time>,
}

impl CrossingRelays {
    pub(super) fn situation(&self) -> impl Hash + use<> {
        (self.report, self.is_closed_by_hand, self.ignores_vehicles, self.time_lock.is_some())
    }

    /// A movement that newly calls for the barriers is not one that the emergency key was used for.
    pub fn note_report(&mut self, report: BarrierReport) {
        if report.is_called && !self.report.is_called {
            self.ignores_vehicles = false;
        }
        self.report = report;
    }
}

impl Core {
    /// The level crossings that a route comes to within some of its steps.
    pub fn crossings_in<'a>(
        &'a self,
        route: &'a Route,
        steps: &'a [RouteStep],
    ) -> impl Iterator<Item = LevelCrossingId> + 'a {
        let layout = &*self.layout;
        layout.level_crossings_of(route).filter(move |id| {
            let mut on_path = layout.level_crossings[*id].nodes.iter().filter(|node| route.nodes.contains(node));
            on_path.any(|node| steps.iter().any(|step| step.section == layout.nodes[*node].section))
        })
    }

    pub fn are_barriers_ordered_down(&self, crossing: LevelCrossingId) -> bool {
        self.controls.barriers[crossing] == BarrierOrder::Remote { down: true }
    }

    /// Checks that no fault keeps any of these crossings from being proved closed.
    pub fn check_barriers_sound(&self, crossings: impl Iterator<Item = LevelCrossingId>) -> Outcome {
        for crossing in crossings {
            let is_lost = self.crossings[crossing].report.position == BarrierPosition::Lost;
            require(!is_lost, || Reason::BarriersDisturbed.on(crossing))?;
        }
        Ok(())
    }

    /// Checks that each road across a claim's route is proved closed.
    pub fn check_roads_closed(&self, claim: &Claim) -> Outcome {
        self.check_barriers_closed(self.layout.level_crossings_of(self.route_of(claim)))
    }

    /// Checks that each of these crossings is proved closed, and is kept so.
    pub fn check_barriers_closed(&self, crossings: impl Iterator<Item = LevelCrossingId>) -> Outcome {
        for crossing in crossings {
            self.check_barriers_sound([crossing].into_iter())?;
            let is_closed = self.crossings[crossing].report.position == BarrierPosition::Closed;
            require(is_closed && self.are_barriers_ordered_down(crossing), || Reason::BarriersNotClosed.on(crossing))?;
        }
        Ok(())
    }
}
