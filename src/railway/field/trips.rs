//! Trips to a siding on the line, whose guard takes the key of its points along (DV 665b §48, §49, Z 9/69 §53).

use super::Field;
use super::driver::{Authority, Train};
use crate::layout::{Exit, NodeId, PointsId, SectionId};
use crate::railway::indications::{Reason, Refusal};
use crate::railway::wiring::{Controls, Report};

impl Field {
    /// Whether an engine that is no train of the timetable is on these points on the line, or is heading for them.
    fn is_trip_to(&self, train: &Train, points: PointsId) -> bool {
        let points = &self.layout.points[points];
        train.engine
            && train.service.is_none()
            && self.layout.sections[points.section].line.is_some()
            && train.body.nodes.iter().copied().chain(self.way_ahead(train)).any(|node| node == points.node)
    }

    /// Gives each key that is out to the trip that has set off with it, and reports which keys are away.
    pub(super) fn follow_keys(&mut self, controls: &Controls) {
        let mut away = Vec::new();
        for &points in &controls.keys_out {
            let is_on_line = |train: &Train| self.layout.section_of(train.body.head_node()).line.is_some();
            let takes_key = |train: &Train| train.speed > 0 && is_on_line(train) && self.is_trip_to(train, points);
            if !self.is_key_carried(points)
                && let Some(index) = self.trains.iter().position(takes_key)
            {
                self.trains[index].key = Some(points);
            }
            let is_leaving =
                |train: &Train| matches!(train.authority, Authority::Signal { .. }) && self.is_trip_to(train, points);
            if self.is_key_carried(points) || self.trains.iter().any(is_leaving) {
                away.push(points);
            }
        }
        let returned = self.keys_away.iter().filter(|points| !away.contains(points));
        self.reports.extend(returned.map(|points| Report::KeyAway(*points, false)));
        let taken = away.iter().filter(|points| !self.keys_away.contains(points));
        self.reports.extend(taken.map(|points| Report::KeyAway(*points, true)));
        self.keys_away = away;
    }

    fn is_key_carried(&self, points: PointsId) -> bool {
        self.trains.iter().any(|train| train.key == Some(points))
    }

    /// Whether a trip must stop before this section, for its guard to throw the points there.
    pub(super) fn stops_for_siding(&self, train: &Train, section: SectionId) -> bool {
        train.key.is_some_and(|id| {
            let points = &self.layout.points[id];
            let is_facing = matches!(self.layout.nodes[points.node].exits[train.body.direction], Exit::Fork(..));
            points.section == section && is_facing && self.motors[id].lie == points.normal
        })
    }

    /// A train's tail has left a node. Past an entry signal, a trip is back and its guard hands in the key.
    pub(super) fn hand_in_key(&mut self, index: usize, left: NodeId) {
        let train = &mut self.trains[index];
        let signal = self.layout.nodes[left].signal[train.body.direction];
        train.key.take_if(|_| signal.is_some_and(|signal| self.layout.is_entry(signal)));
    }

    /// A neighbour asks for its key, or puts it back once its trip has locked the points and returned.
    pub(super) fn lend_key(&mut self, points: PointsId, wanted: bool) -> Result<(), Refusal> {
        let is_locked = self.motors[points].lie == self.layout.points[points].normal;
        if !wanted && is_locked && self.keys_away.contains(&points) {
            return Err(Reason::KeyWithTrip.on(points));
        }
        self.borrow_key(points, wanted)
    }
}
