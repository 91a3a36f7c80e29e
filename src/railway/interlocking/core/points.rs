//! Driving points, and proving how they lie (Z 9/69 §11, §13, §23).
//!
//! Points are *detected* while the contacts at their blades prove one of the two end positions. *Hand points* have no
//! motor. They are thrown on the spot, some of them only with a key that is kept in the signal box.

use std::hash::Hash;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::Core;
use crate::base::Time;
use crate::layout::{KeyRole, Layout, Lie, LineId, PointsId, RouteId, RouteStep, Table};
use crate::railway::indications::{Detection, Reason};
use crate::railway::interlocking::{Outcome, require};

/// How much longer than usual points may run before they count as lost.
const GRACE: Duration = Duration::from_secs(3);

/// What the interlocking knows of the points outside.
#[derive(Clone, Debug)]
pub(crate) struct PointsSupervision {
    pub(super) detected: Table<PointsId, Option<Lie>>,
    pub(super) running: Vec<RunningPoints>,
    /// The hand points whose key is away with a trip, and so cannot go back into its lock.
    pub(super) keys_away: Vec<PointsId>,
}

/// Points that have been started and have not arrived.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct RunningPoints {
    points: PointsId,
    /// When they count as lost.
    deadline: Time,
}

impl PointsSupervision {
    pub fn new(layout: &Layout) -> Self {
        let detected = layout.points.iter().map(|points| Some(points.normal)).collect();
        Self { detected, running: Vec::new(), keys_away: Vec::new() }
    }

    pub fn detected(&self, points: PointsId) -> Option<Lie> {
        self.detected[points]
    }

    pub fn note_detection(&mut self, points: PointsId, lie: Option<Lie>) {
        self.detected[points] = lie;
        if lie.is_some() {
            self.running.retain(|running| running.points != points);
        }
    }

    pub fn note_key_away(&mut self, points: PointsId, is_away: bool) {
        self.keys_away.retain(|other| *other != points);
        if is_away {
            self.keys_away.push(points);
        }
    }

    fn note_start(&mut self, points: PointsId, deadline: Time) {
        self.detected[points] = None;
        self.running.retain(|running| running.points != points);
        self.running.push(RunningPoints { points, deadline });
    }

    /// The points that are running and not yet overdue.
    fn moving(&self, now: Time) -> impl Iterator<Item = PointsId> {
        self.running.iter().filter(move |running| running.deadline > now).map(|running| running.points)
    }

    pub(super) fn situation(&self, now: Time) -> impl Hash {
        let mut moving: Vec<PointsId> = self.moving(now).collect();
        moving.sort_unstable();
        (&self.detected, moving)
    }

    pub(super) fn timers(&self) -> impl Iterator<Item = Time> {
        self.running.iter().map(|running| running.deadline)
    }
}

impl Core {
    /// Starts the motor of points, unless they are driven that way already. The caller has checked that they may move.
    pub fn drive(&mut self, points: PointsId, lie: Lie) {
        if self.controls.points[points] == lie {
            return;
        }
        self.controls.points[points] = lie;
        let running_time = Duration::from_secs(self.layout.rules.points_time.into());
        self.points.note_start(points, self.now + running_time + GRACE);
    }

    pub fn detection(&self, points: PointsId) -> Detection {
        if self.points.detected(points).is_some() {
            Detection::Home
        } else if self.points.moving(self.now).any(|moving| moving == points) {
            Detection::Moving
        } else {
            Detection::Lost
        }
    }

    pub fn is_detected_normal(&self, points: PointsId) -> bool {
        self.points.detected(points) == Some(self.layout.points[points].normal)
    }

    /// Checks that the points of these steps, on the path and on the flanks, are detected the right way.
    pub fn check_detected(&self, steps: &[RouteStep]) -> Outcome {
        for step in steps {
            for (points, lie) in step.locked_points() {
                require(self.points.detected(points) == Some(lie), || Reason::PointsLost.on(points))?;
            }
        }
        Ok(())
    }

    /// Whether the points on the path of a route are driven the way that it needs.
    pub fn is_laid(&self, route: RouteId) -> bool {
        self.layout.routes[route].points().all(|(points, lie)| self.controls.points[points] == lie)
    }

    /// Whether the key of these points is turned, which keeps them from moving.
    pub fn is_secured(&self, points: PointsId) -> bool {
        self.turned_key(KeyRole::Points(points)).is_some()
    }

    /// Hand points lie as they are found. While they are not detected, they are taken to lie normal.
    pub fn lie_of_hand_points(&self, points: PointsId) -> Lie {
        self.points.detected(points).unwrap_or(self.layout.points[points].normal)
    }

    /// The line that points lie in; none for points within the station.
    pub fn line_of_points(&self, points: PointsId) -> Option<LineId> {
        let section = self.layout.points[points].section;
        self.layout.sections[section].line
    }

    /// Whether the key of hand points is out of its lock.
    pub fn is_key_out(&self, points: PointsId) -> bool {
        self.controls.keys_out.contains(&points)
    }

    /// Puts the key of hand points back into its lock, unless a trip has taken it along.
    pub fn put_key_back(&mut self, points: PointsId) -> Outcome {
        require(!self.points.keys_away.contains(&points), || Reason::KeyWithTrip.on(points))?;
        self.controls.keys_out.retain(|out| *out != points);
        Ok(())
    }
}
