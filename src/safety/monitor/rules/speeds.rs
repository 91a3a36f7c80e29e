//! Whether trains keep to the speed of the points under them, down to the last axle.

use std::time::Duration;

use crate::base::Time;
use crate::layout::{Layout, PointsId};
use crate::railway::field::{TrainId, TrainView};
use crate::safety::monitor::evidence::Snapshot;
use crate::safety::monitor::excuses::Excuses;
use crate::safety::monitor::violation::Violation;

/// How often a train near diverging points is checked while nothing changes on the desk.
const CHECK_INTERVAL: Duration = Duration::from_secs(1);

/// Checks speeds, and knows when they must next be checked.
#[derive(Clone, Debug, Default)]
pub(crate) struct SpeedWatch {
    /// None while no train is in a section with diverging points. A train's entering one is an event, which brings
    /// a check of its own.
    next_check: Option<Time>,
    /// The trains that have been too fast on points that they have not yet left. Each is reported once.
    offenders: Vec<(TrainId, PointsId)>,
}

impl SpeedWatch {
    pub fn is_due(&self, now: Time) -> bool {
        self.next_check.is_some_and(|time| time <= now)
    }

    /// No train is faster than the diverging points under any of its axles allow.
    ///
    /// The points lie as in `snapshot`, which may be older than `trains`.
    pub fn check(
        &mut self,
        layout: &Layout,
        snapshot: &Snapshot,
        trains: &[TrainView],
        now: Time,
        excuses: &Excuses,
    ) -> Vec<Violation> {
        let known_offenders = std::mem::take(&mut self.offenders);
        self.next_check = None;

        let mut found = Vec::new();
        let diverging = layout.points.iter_enumerated().filter(|(id, points)| snapshot.lie_of(*id) != points.normal);
        for (id, points) in diverging {
            // Wagons without an engine have no driver to brake them.
            for train in trains.iter().filter(|train| train.has_engine) {
                let is_near = train.nodes.iter().any(|node| layout.nodes[*node].section == points.section);
                if is_near {
                    self.next_check = Some(now + CHECK_INTERVAL);
                }
                if !train.nodes.contains(&points.node) {
                    continue;
                }

                let offender = (train.id.clone(), id);
                if known_offenders.contains(&offender) {
                    self.offenders.push(offender);
                } else if train.kmh > u32::from(points.diverging_speed) {
                    self.offenders.push(offender);
                    if !excuses.is_excused(&train.id) {
                        found.push(Violation::TooFast { train: train.id.clone(), points: id, kmh: train.kmh });
                    }
                }
            }
        }
        found
    }
}
