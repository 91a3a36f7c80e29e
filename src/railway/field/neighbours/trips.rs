//! Trips to a siding on the line, whose guard takes the key of its points along (DV 665b §48, §49, Z 9/69 §53).
//!
//! Such points are worked by hand, and locked with a key that is kept in the signal box. A *trip* is an engine outside
//! the timetable that runs out to them. While the key is away with a trip, it cannot be put back.

use crate::layout::{Connection, NodeId, PointsId, SectionId, SetBy};
use crate::railway::field::Field;
use crate::railway::field::trains::{Train, TrainIndex};
use crate::railway::indications::{Reason, Refusal};
use crate::railway::wiring::{Controls, FieldReport};

/// The key on its way with a trip.
impl Field {
    /// Gives each key that is out to the trip that has set off with it, and reports which keys are away.
    pub(in crate::railway::field) fn follow_points_keys(&mut self, controls: &Controls) {
        let mut keys_away = Vec::new();
        for &points in &controls.keys_out {
            if !self.is_key_carried(points) {
                self.give_key_to_trip(points);
            }
            if self.is_key_carried(points) || self.is_trip_leaving_for(points) {
                keys_away.push(points);
            }
        }

        let away_before = &self.neighbours.keys_away;
        for &points in away_before {
            if !keys_away.contains(&points) {
                self.reports.push(FieldReport::KeyAway(points, false));
            }
        }
        for &points in &keys_away {
            if !away_before.contains(&points) {
                self.reports.push(FieldReport::KeyAway(points, true));
            }
        }
        self.neighbours.keys_away = keys_away;
    }

    fn is_key_carried(&self, points: PointsId) -> bool {
        self.trains.iter().any(|train| train.carried_key == Some(points))
    }

    /// The guard of a trip that is running along the line to these points has their key.
    fn give_key_to_trip(&mut self, points: PointsId) {
        let is_under_way = |train: &Train| {
            let is_on_line = self.layout.section_of(train.body.head_node()).line.is_some();
            train.is_moving() && is_on_line && self.is_trip_to(train, points)
        };
        if let Some(index) = self.trains.position(is_under_way) {
            self.trains[index].carried_key = Some(points);
        }
    }

    /// Whether a trip to these points has passed its exit signal.
    fn is_trip_leaving_for(&self, points: PointsId) -> bool {
        self.trains.iter().any(|train| train.authority.is_from_signal() && self.is_trip_to(train, points))
    }

    /// Whether an engine that is no train of the timetable is on these points on the line, or is heading for them.
    fn is_trip_to(&self, train: &Train, points: PointsId) -> bool {
        let points = &self.layout.points[points];
        let is_trip = train.has_engine && train.service.is_none();
        let lie_on_line = self.layout.sections[points.section].line.is_some();
        if !is_trip || !lie_on_line {
            return false;
        }
        train.body.covers(points.node) || self.way_ahead(train).any(|node| node == points.node)
    }

    /// Whether a trip must stop before this section, for its guard to throw the points there.
    pub(in crate::railway::field) fn must_stop_for_siding(&self, train: &Train, section: SectionId) -> bool {
        let Some(id) = train.carried_key else { return false };
        let points = &self.layout.points[id];
        let is_facing =
            matches!(self.layout.nodes[points.node].connections[train.body.direction], Connection::Fork(..));
        points.section == section && is_facing && self.motors.lie(id) == points.normal
    }

    /// A train's tail has left a node. Past an entry signal, a trip is back and its guard hands in the key.
    pub(in crate::railway::field) fn hand_in_key_if_back(&mut self, index: TrainIndex, left: NodeId) {
        let train = &mut self.trains[index];
        if train.carried_key.is_some()
            && let Some(signal) = self.layout.nodes[left].signal[train.body.direction]
            && self.layout.is_entry_signal(signal)
        {
            train.carried_key = None;
        }
    }
}

/// Z 9/69 §53: a neighbour that comes to hand-worked points by consent has a key of its own for them.
impl Field {
    pub(in crate::railway::field) fn ask_for_neighbours_key(&mut self, points: PointsId) -> Result<(), Refusal> {
        self.check_neighbour_has_key(points)?;
        self.reports.push(FieldReport::KeyWanted(points, true));
        Ok(())
    }

    /// The neighbour puts its key back, once its trip has locked the points and returned.
    pub(in crate::railway::field) fn put_back_neighbours_key(&mut self, points: PointsId) -> Result<(), Refusal> {
        let lie_normal = self.motors.lie(points) == self.layout.points[points].normal;
        if lie_normal && self.neighbours.keys_away.contains(&points) {
            return Err(Reason::KeyWithTrip.on(points));
        }
        self.check_neighbour_has_key(points)?;
        if !lie_normal {
            return Err(Reason::PointsWrong.on(points));
        }
        self.reports.push(FieldReport::KeyWanted(points, false));
        Ok(())
    }

    fn check_neighbour_has_key(&self, points: PointsId) -> Result<(), Refusal> {
        let has_key = self.layout.points[points].by_hand && self.layout.route_over(points, SetBy::Consent).is_some();
        if has_key { Ok(()) } else { Err(Reason::NotApplicable.on(points)) }
    }
}
