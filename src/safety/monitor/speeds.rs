//! Whether trains keep to the speed of the points under them, down to the last axle.

use std::time::Duration;

use super::excuses::Excuses;
use super::{Scene, Violation};
use crate::base::Time;
use crate::layout::{Layout, PointsId};
use crate::railway::field::{TrainId, TrainView};

/// From how many millimetres away a driver sees a main signal.
pub(super) const SIGHT: i64 = 250_000;
/// How often a train on diverging points is looked at while nothing changes on the desk.
const INTERVAL: Duration = Duration::from_secs(1);

/// The millimetres that service braking takes from one speed in km/h to a lower one.
pub(super) fn braking_distance(layout: &Layout, from: u32, to: u32) -> i64 {
    let square = |kmh: u32| (i64::from(kmh) * 1_000_000 / 3600).pow(2);
    (square(from) - square(to)) / (20 * i64::from(layout.rules.braking.max(1)))
}

#[derive(Clone, Debug, Default)]
pub(super) struct SpeedWatch {
    /// None while no train is in a section with diverging points. Its entering one is an event.
    next_look: Option<Time>,
    /// The trains that have been reported on points that they have not yet left.
    told: Vec<(TrainId, PointsId)>,
}

impl SpeedWatch {
    pub fn is_due(&self, now: Time) -> bool {
        self.next_look.is_some_and(|time| time <= now)
    }

    /// The points lie as in `scene`, and `trains` are as they are `now`.
    pub fn look(
        &mut self,
        layout: &Layout,
        scene: &Scene,
        trains: &[TrainView],
        now: Time,
        excuses: &Excuses,
    ) -> Vec<Violation> {
        let told = std::mem::take(&mut self.told);
        let mut found = Vec::new();
        self.next_look = None;
        for (id, points) in layout.points.iter_enumerated().filter(|(id, points)| scene.lie_of(*id) != points.normal) {
            for train in trains.iter().filter(|train| train.engine) {
                if train.nodes.iter().any(|node| layout.nodes[*node].section == points.section) {
                    self.next_look = Some(now + INTERVAL);
                }
                if !train.nodes.contains(&points.node) {
                    continue;
                }
                let is_known = told.iter().any(|(name, at)| *name == train.id && *at == id);
                let is_too_fast = train.kmh > u32::from(points.diverging_speed);
                if is_too_fast && !is_known && !excuses.covers(&train.id) {
                    found.push(Violation::TooFast(train.id.clone(), id, train.kmh));
                }
                if is_too_fast || is_known {
                    self.told.push((train.id.clone(), id));
                }
            }
        }
        found
    }
}
