//! Driving and supervising points (Z 9/69 §11, §13, §23).

use std::time::Duration;

use super::{Interlocking, Outcome, all, require};
use crate::base::Time;
use crate::layout::{Function, Layout, Lie, PointsId, Table, Working};
use crate::railway::indications::{Detection, Reason};

/// How much longer than usual points may run before they count as lost.
const GRACE: Duration = Duration::from_secs(3);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Supervision {
    detected: Table<PointsId, Option<Lie>>,
    /// Points that have been started, and when they must have arrived.
    running: Vec<(PointsId, Time)>,
    /// Self-restoring points, and whether they have been used since they were last at rest.
    restoring: Vec<(PointsId, bool)>,
}

impl Supervision {
    pub fn new(layout: &Layout) -> Self {
        let restoring = layout.points.indices().filter(|id| layout.points[*id].self_restoring).map(|id| (id, false));
        let detected = layout.points.iter().map(|points| Some(points.normal)).collect();
        Self { detected, running: Vec::new(), restoring: restoring.collect() }
    }

    pub fn detected(&self, points: PointsId) -> Option<Lie> {
        self.detected[points]
    }

    pub fn detect(&mut self, points: PointsId, lie: Option<Lie>) {
        self.detected[points] = lie;
        self.running.retain(|(running, _)| *running != points || lie.is_none());
    }

    pub fn situation(&self, now: Time) -> impl std::hash::Hash {
        let mut moving: Vec<PointsId> = self.running.iter().filter(|(_, by)| *by > now).map(|(id, _)| *id).collect();
        moving.sort_unstable();
        (&self.detected, moving, &self.restoring)
    }

    pub fn timers(&self) -> impl Iterator<Item = Time> + '_ {
        self.running.iter().map(|(_, deadline)| *deadline)
    }
}

impl Interlocking {
    pub fn detection(&self, points: PointsId) -> Detection {
        if self.points.detected[points].is_some() {
            Detection::Home
        } else if self.points.running.iter().any(|(running, deadline)| *running == points && *deadline > self.now) {
            Detection::Moving
        } else {
            Detection::Lost
        }
    }

    pub(super) fn drive(&mut self, points: PointsId, lie: Lie) {
        if self.controls.points[points] != lie {
            self.controls.points[points] = lie;
            let deadline = self.now + Duration::from_secs(self.layout.rules.points_time.into()) + GRACE;
            self.points.detected[points] = None;
            self.points.running.retain(|(running, _)| *running != points);
            self.points.running.push((points, deadline));
        }
    }

    /// Checks that points lie that way for a route, or can be put so.
    pub(super) fn check_attainable(&self, points: PointsId, lie: Lie, working: Working) -> Outcome {
        self.check_keys_in(points, lie)?;
        if self.controls.points[points] == lie {
            return require(self.detection(points) != Detection::Lost, || Reason::PointsLost.on(points));
        }
        let from_elsewhere = matches!(working, Working::Consent | Working::Neighbour);
        let reserved = || self.layout.group_key(Function::ReservePoints, points).is_some_and(|key| self.is_turned(key));
        require(!(from_elsewhere && reserved()), || Reason::PointsSecured.on(points))?;
        self.check_movable(points)?;
        self.check_vacant(points)
    }

    /// Checks that neither the points' own key is out, nor one that keeps them the other way.
    pub(super) fn check_keys_in(&self, points: PointsId, lie: Lie) -> Outcome {
        let must_move = self.controls.points[points] != lie;
        let keeps = |hand: PointsId| hand == points || (must_move && self.way_to(hand).any(|(id, _)| id == points));
        all(&self.controls.keys_out, |hand| require(!keeps(*hand), || Reason::KeyOut.on(*hand)))
    }

    fn check_movable(&self, points: PointsId) -> Outcome {
        require(!self.layout.points[points].by_hand, || Reason::HandPoints.on(points))?;
        if let Some(route) = self.holder_of(points) {
            return Err(Reason::PointsLocked.on_both(points, route));
        }
        self.check_keys_in(points, self.controls.points[points].other())?;
        require(!self.is_secured(points), || Reason::PointsSecured.on(points))?;
        require(self.supply.equipment.has_power() || self.layout.points[points].remote_supply, || {
            Reason::NoPower.into()
        })
    }

    fn check_vacant(&self, points: PointsId) -> Outcome {
        let section = self.layout.points[points].section;
        require(!self.occupied[section], || Reason::Occupied.on(section))
    }

    /// Self-restoring points run back as soon as a route or a vehicle has left them.
    pub(super) fn restore_points(&mut self) {
        for place in 0..self.points.restoring.len() {
            let (id, used) = self.points.restoring[place];
            let normal = self.layout.points[id].normal;
            let in_use = self.holder_of(id).is_some() || self.check_vacant(id).is_err();
            if used && !in_use && self.check_movable(id).is_ok() {
                self.drive(id, normal);
            }
            self.points.restoring[place].1 = (used || in_use) && self.points.detected[id] != Some(normal);
        }
    }

    /// Whether self-restoring points have stayed away from rest after their route was released.
    pub(super) fn fails_to_restore(&self) -> bool {
        let is_stuck = |id: PointsId| self.holder_of(id).is_none() && self.detection(id) != Detection::Moving;
        self.points.restoring.iter().any(|(id, used)| *used && is_stuck(*id))
    }

    /// Throws points singly. The bypass sets aside their track circuit and nothing else.
    pub(super) fn throw(&mut self, points: PointsId, bypass: bool) -> Outcome {
        self.check_movable(points)?;
        if !bypass {
            self.check_vacant(points)?;
        }
        self.drive(points, self.controls.points[points].other());
        Ok(())
    }
}
