//! Points as they really lie.

use std::time::Duration;

use super::driver::Train;
use super::{FaultKind, Field};
use crate::base::Time;
use crate::layout::{Apparatus, ControlKind, Lie, PointsId};
use crate::railway::indications::{Reason, Refusal};
use crate::railway::wiring::{Controls, Report};

/// Millimetres before points within which a movement keeps them from running after a repair.
const APPROACH: i64 = 500_000;

#[derive(Clone, Copy, Debug)]
pub(super) struct Motor {
    /// Where the blades lie, or are going.
    pub lie: Lie,
    /// The last command from the interlocking.
    ordered: Lie,
    pub arrives: Option<Time>,
    /// The end that an obstruction keeps them from.
    pub obstructed: Option<Lie>,
    /// The end at which they have been wedged.
    wedged: Option<Lie>,
    /// They have been repaired or freed, and run home once no vehicle is on them or coming.
    held_back: bool,
}

impl Motor {
    pub fn new(lie: Lie) -> Self {
        Self { lie, ordered: lie, arrives: None, obstructed: None, wedged: None, held_back: false }
    }

    /// Whether the blades are at neither end.
    pub fn is_open(&self) -> bool {
        self.wedged.map_or(self.arrives.is_some() || self.obstructed == Some(self.lie), |end| end != self.lie)
    }
}

impl Field {
    /// The points that are wedged, each with its lie.
    pub fn wedges(&self) -> impl Iterator<Item = (PointsId, Lie)> + '_ {
        self.motors.iter_enumerated().filter_map(|(id, motor)| Some((id, motor.wedged?)))
    }

    pub(super) fn start_points(&mut self, controls: &Controls) {
        for (id, &ordered) in controls.points.iter_enumerated() {
            if self.motors[id].ordered != ordered {
                self.motors[id].ordered = ordered;
                self.run_to(id, ordered);
            }
        }
        self.run_held_points();
    }

    /// After a repair the points go where they were last sent, as soon as that is safe.
    pub(super) fn restore_points(&mut self, id: PointsId) {
        let motor = self.motors[id];
        let is_astray = motor.lie != motor.ordered && !self.layout.points[id].by_hand;
        self.motors[id].held_back = is_astray && self.is_in_use(id);
        if !is_astray || self.motors[id].held_back {
            self.report_detection(id);
        } else {
            self.run_to(id, motor.ordered);
        }
    }

    pub(super) fn run_held_points(&mut self) {
        for id in self.motors.indices() {
            if self.motors[id].held_back && !self.is_in_use(id) {
                self.run_to(id, self.motors[id].ordered);
            }
        }
    }

    /// Whether a vehicle is in the section of these points, or running towards them.
    fn is_in_use(&self, id: PointsId) -> bool {
        let points = &self.layout.points[id];
        let is_coming = |train: &Train| {
            let mut distance = -train.body.head;
            for node in self.way_from(train.body.head_node(), train.body.direction) {
                if node == points.node || distance > APPROACH {
                    return distance <= APPROACH;
                }
                distance += self.layout.nodes[node].length;
            }
            false
        };
        self.circuits.has_vehicles(points.section)
            || self.trains.iter().any(|train| train.speed > 0 && is_coming(train))
    }

    fn run_to(&mut self, id: PointsId, lie: Lie) {
        self.motors[id].held_back = false;
        if self.motors[id].wedged.is_some() {
            return self.report_detection(id);
        }
        let running_time = Duration::from_secs(self.layout.rules.points_time.into());
        let motor = &mut self.motors[id];
        (motor.lie, motor.arrives) = (lie, Some(self.now + running_time));
        self.next_arrival = self.next_arrival.or(motor.arrives);
        let node = self.layout.points[id].node;
        for train in self.trains.iter_mut().filter(|train| train.body.nodes.contains(&node)) {
            train.moved_under = Some(id);
        }
        self.report_detection(id);
    }

    pub(super) fn finish_running_points(&mut self) {
        if self.next_arrival.is_none_or(|next| next > self.now) {
            return;
        }
        for id in self.motors.indices() {
            if self.motors[id].arrives.take_if(|arrives| *arrives <= self.now).is_some() {
                self.report_detection(id);
            }
        }
        self.next_arrival = self.motors.iter().filter_map(|motor| motor.arrives).min();
    }

    pub(super) fn report_detection(&mut self, id: PointsId) {
        let motor = self.motors[id];
        // A wedge holds the blades, but does not bring the drive home.
        let astray = motor.wedged.is_some() && motor.lie != motor.ordered && !self.layout.points[id].by_hand;
        let lost = motor.is_open()
            || astray
            || motor.held_back
            || motor.obstructed == Some(motor.lie)
            || self.has_fault(FaultKind::Points, id)
            || self.has_fault(FaultKind::Trailed, id);
        self.reports.push(Report::Detected(id, (!lost).then_some(motor.lie)));
    }

    /// Z 9/69 §56.9 e: wedged points can be run over whatever has failed. Freed, they follow their motor again.
    pub(super) fn wedge(&mut self, id: PointsId, end: Option<Lie>, controls: &Controls) -> Result<(), Refusal> {
        let (points, motor) = (&self.layout.points[id], self.motors[id]);
        let by_hand = points.by_hand;
        let lie = end.unwrap_or(if by_hand { motor.lie } else { motor.ordered });
        if lie != motor.lie && self.circuits.trains_on(points.node) > 0 {
            return Err(Reason::Occupied.on(points.section));
        } else if lie != motor.lie && by_hand {
            self.throw_by_hand(id, controls)?;
        }
        let motor = &mut self.motors[id];
        motor.wedged = end;
        if end.is_some() {
            (motor.lie, motor.arrives) = (lie, None);
        }
        self.restore_points(id);
        Ok(())
    }

    pub(super) fn throw_by_hand(&mut self, id: PointsId, controls: &Controls) -> Result<(), Refusal> {
        let points = &self.layout.points[id];
        if !points.by_hand {
            return Err(Reason::NotApplicable.on(id));
        } else if self.motors[id].wedged.is_some() {
            return Err(Reason::PointsSecured.on(id));
        } else if !controls.keys_out.contains(&id) && !controls.frame.loose_points.contains(&id) {
            let has_key =
                self.layout.apparatus == Apparatus::Desk || self.layout.control_for(ControlKind::KeyLock, id).is_some();
            return Err(if has_key { Reason::HandPoints } else { Reason::PointsSecured }.on(id));
        } else if self.circuits.trains_on(points.node) > 0 {
            return Err(Reason::Occupied.on(points.section));
        }
        self.motors[id].lie = self.motors[id].lie.other();
        self.report_detection(id);
        Ok(())
    }
}
