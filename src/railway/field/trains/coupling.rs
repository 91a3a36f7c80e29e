//! Joining and parting vehicles.

use super::body::Body;
use super::class::Class;
use super::condition::Assistance;
use super::train::Train;
use super::{TrainIndex, VehiclesAhead};
use crate::layout::{Direction, NodeId};
use crate::railway::field::Field;
use crate::railway::field::doing::Doing;
use crate::railway::field::train_id::TrainId;
use crate::railway::field::units::{Millimetres, from_metres, whole_metres};
use crate::railway::indications::{Reason, Refusal};

/// Vehicles can be coupled across a gap of this length.
const COUPLING_REACH: Millimetres = from_metres(6);

impl Field {
    /// Couples a train to the vehicles that its head touches, or else to those at its tail. They become part of it.
    pub(in crate::railway::field) fn couple(&mut self, index: TrainIndex) -> Result<(), Refusal> {
        let train = &self.trains[index];
        let other = self.touching_head(index, &train.body).or_else(|| self.touching_tail(index));
        let other = other.ok_or(Reason::NothingToCouple)?;

        let can_help = train.service.is_none() || train.condition.assistance == Assistance::Coming;
        if can_help && self.trains[other].doing == Doing::BrokenDown {
            self.couple_helper(other, index);
        } else {
            if self.trains[other].service.as_ref().is_some_and(|service| service.working.is_some()) {
                self.hand_over(other);
            }
            self.absorb(index, other);
        }
        Ok(())
    }

    /// Whether standing vehicles could be coupled to either end of a train.
    pub(in crate::railway::field) fn touches(&self, index: TrainIndex, other: TrainIndex) -> bool {
        self.touching_head(index, &self.trains[index].body) == Some(other) || self.touching_tail(index) == Some(other)
    }

    /// Makes vehicles that touch a train part of it, without moving that. Returns the train's new place in the list.
    pub(in crate::railway::field) fn draw_on(&mut self, index: TrainIndex, other: TrainIndex) -> TrainIndex {
        if self.touching_head(index, &self.trains[index].body) != Some(other) {
            self.trains[index].change_ends(&self.layout);
        }
        self.absorb(index, other);
        if other < index { index - 1 } else { index }
    }

    /// Uncouples so many metres from the end at one side. The rest goes on waiting. Returns what is uncoupled.
    pub(in crate::railway::field) fn part_off(
        &mut self,
        index: TrainIndex,
        side: Direction,
        metres: u32,
    ) -> TrainIndex {
        if self.trains[index].body.direction == side {
            self.trains[index].change_ends(&self.layout);
        }
        let portion = self.leave_behind(index, metres);
        self.trains[index].stand_as_train(Doing::Forming);
        portion
    }

    /// Uncouples on the signaller's order. So many metres of a passenger train are a portion that can be driven.
    pub(in crate::railway::field) fn uncouple_by_order(
        &mut self,
        index: TrainIndex,
        metres: Option<u32>,
    ) -> Result<(), Refusal> {
        let portion = self.uncouple(index, metres)?;
        let class = self.trains[index].class;
        if metres.is_some_and(|metres| metres >= Class::Engine.usual_metres())
            && matches!(class, Class::Local | Class::Express)
        {
            self.trains[portion].cab = Some(class);
        }
        self.form_of_uncoupled(index, portion);
        Ok(())
    }

    /// A failed train keeps its name and its timetable, and the engine that helps it becomes part of it.
    fn couple_helper(&mut self, failed: TrainIndex, helper: TrainIndex) {
        let is_at_rear = self.touching_head(failed, &self.trains[failed].body) != Some(helper);
        let added_metres = self.trains[helper].metres;
        let train = &mut self.trains[failed];
        if is_at_rear {
            train.condition.assistance = Assistance::Pushed;
        }
        if let Some(service) = &mut train.service {
            service.metres += added_metres;
        }
        let id = train.id.clone();
        self.absorb(failed, helper);
        self.note_helper_coupled(&id);
    }

    /// Makes the vehicles `other`, which touch a train, part of it.
    fn absorb(&mut self, index: TrainIndex, other: TrainIndex) {
        let own = &self.trains[index].body;
        let others = self.body_facing_like(other, own);
        let is_ahead = self.touching_head(index, own) == Some(other);
        let joined = if is_ahead { self.join(own, &others) } else { self.join(&others, own) };

        self.replace_body(index, joined);
        if self.trains[index].carried_key.is_none() {
            self.trains[index].carried_key = self.trains[other].carried_key;
        }
        self.remove_train(other);
    }

    /// The standing vehicles whose end is within reach of the head of `body`, which belongs to the train `index`.
    fn touching_head(&self, index: TrainIndex, body: &Body) -> Option<TrainIndex> {
        let (node, ahead) = self.vehicles_at_head(index, body)?;
        let other = &self.trains[ahead.train];
        let is_end_on = node == other.body.tail_node() || node == other.body.head_node();
        let can_couple = ahead.distance <= COUPLING_REACH && is_end_on && other.is_standing();
        if can_couple { Some(ahead.train) } else { None }
    }

    fn touching_tail(&self, index: TrainIndex) -> Option<TrainIndex> {
        let train = &self.trains[index];
        if !train.can_change_ends(&self.layout) {
            return None;
        }
        let mut reversed = train.body.clone();
        reversed.reverse(&self.layout);
        self.touching_head(index, &reversed)
    }

    /// The nearest vehicles on the node under the head or on the next one, with that node.
    fn vehicles_at_head(&self, index: TrainIndex, body: &Body) -> Option<(NodeId, VehiclesAhead)> {
        let head = body.head_node();
        if let Some(ahead) = self.vehicles_ahead_on(index, body, head, -body.head_offset) {
            return Some((head, ahead));
        }
        let next = self.next_node(head, body.direction)?;
        let ahead = self.vehicles_ahead_on(index, body, next, body.head_to_end_of_node(&self.layout))?;
        Some((next, ahead))
    }

    /// The body of a train, turned if need be so that it has the direction of `model`.
    fn body_facing_like(&self, index: TrainIndex, model: &Body) -> Body {
        let mut body = self.trains[index].body.clone();
        if body.direction != model.direction {
            body.reverse(&self.layout);
        }
        body
    }

    /// Two bodies with the same direction as one. The front is drawn back to close the gap.
    fn join(&self, rear: &Body, front: &Body) -> Body {
        let mut way: Vec<NodeId> = rear.nodes.iter().copied().collect();
        if !front.covers(rear.head_node())
            && let Some(between) = self.next_node(rear.head_node(), rear.direction)
        {
            way.push(between);
        }
        way.extend(&front.nodes);
        way.dedup();

        let length = rear.length(&self.layout) + front.length(&self.layout);
        Body::along(&self.layout, &way, rear.direction, rear.tail_offset, length)
    }

    /// Leaves so many metres at a train's tail behind, or with none all but the engine. Returns what is left behind.
    pub(in crate::railway::field) fn uncouple(
        &mut self,
        index: TrainIndex,
        metres: Option<u32>,
    ) -> Result<TrainIndex, Refusal> {
        let train = &self.trains[index];
        let metres_of_wagons = train.metres.saturating_sub(Class::Engine.usual_metres());
        let metres_to_leave = metres.unwrap_or(metres_of_wagons);
        let is_all_on_track = train.body.is_tail_on_track() && train.body.head_to_end_of_node(&self.layout) >= 0;
        if !(1..=metres_of_wagons).contains(&metres_to_leave) || !is_all_on_track {
            return Err(Reason::TrainCannot.into());
        }
        Ok(self.leave_behind(index, metres_to_leave))
    }

    fn leave_behind(&mut self, index: TrainIndex, metres: u32) -> TrainIndex {
        let train = &self.trains[index];
        let (rear, front) = train.body.split(&self.layout, from_metres(metres));
        let wagons = Train::wagons(&self.layout, self.name_for_wagons_of(&train.id), rear);
        self.replace_body(index, front);
        self.add_train(wagons)
    }

    /// So many metres at the tail of a running train stay behind, and its driver notices nothing.
    pub(in crate::railway::field) fn lose_rear(&mut self, index: TrainIndex, metres: u32) {
        let before = self.trains[index].clone();
        if self.uncouple(index, Some(metres)).is_err() {
            return;
        }
        let train = &mut self.trains[index];
        *train = Train { body: train.body.clone(), metres: train.metres, ..before };
        if let Some(service) = &mut train.service {
            service.metres = train.metres;
        }
    }

    /// The wagons that train 4711 leaves behind are called 4711-2, or 4711-3 if that is taken, and so on.
    fn name_for_wagons_of(&self, train: &TrainId) -> TrainId {
        let mut number = 2;
        loop {
            let id = TrainId::new(&format!("{train}-{number}"));
            if self.check_name_is_free(&id).is_ok() {
                return id;
            }
            number += 1;
        }
    }

    /// Gives a train its new length, with which it waits for its next instruction.
    fn replace_body(&mut self, index: TrainIndex, body: Body) {
        let train = &mut self.trains[index];
        self.circuits.add_vehicles(&self.layout, &body);
        self.circuits.remove_vehicles(&self.layout, &train.body);
        train.metres = whole_metres(body.length(&self.layout));
        train.body = body;
        train.held_speeds.clear();
        train.await_instruction();
    }
}
