//! Moving a train by force, to where a recording has seen it.

use super::Driver;
use super::lookout::SIGNAL_MARGIN;
use crate::layout::{Layout, SectionId};
use crate::railway::field::Field;
use crate::railway::field::trains::{Body, CallStage, Doing, DrivingMode, TrainIndex};
use crate::railway::field::units::{Millimetres, Speed, from_metres, whole_metres};
use crate::railway::indications::Aspect;
use crate::railway::wiring::Controls;

/// A train that is halted and must be pulled further than this was not halted in the recording.
const BRAKING_TOLERANCE: Millimetres = from_metres(20);

impl Field {
    /// Pulls a train on until its head is in `section`, or else pulls it the other way.
    pub(in crate::railway::field) fn pull_head_into(
        &mut self,
        index: TrainIndex,
        section: SectionId,
        controls: &Controls,
    ) {
        if self.trains[index].is_in(&self.layout, section) {
            return;
        }
        if self.distance_into(&self.trains[index].body, section).is_none() {
            let mut reversed = self.trains[index].clone();
            reversed.change_ends(&self.layout);
            if self.distance_into(&reversed.body, section).is_some() {
                self.trains[index] = reversed;
            }
        }
        let Some(distance) = self.distance_into(&self.trains[index].body, section) else { return };
        let train = &mut self.trains[index];
        if distance > BRAKING_TOLERANCE && train.has_engine && train.mode == DrivingMode::Halted(Doing::Standing) {
            train.mode = if train.is_shunting { DrivingMode::Shunt } else { DrivingMode::Train };
        }
        self.pull(index, distance, controls);
    }

    /// How far the head must go to be just within a section on its way.
    fn distance_into(&self, body: &Body, section: SectionId) -> Option<Millimetres> {
        let mut distance = 1 - body.head_offset;
        for node in self.way_from(body.head_node(), body.direction).map(|node| &self.layout.nodes[node]) {
            if node.section == section {
                return Some(distance);
            }
            distance += node.length;
        }
        None
    }

    /// How far the head can go without leaving its section.
    pub(in crate::railway::field) fn room_in_section(&self, index: TrainIndex) -> Millimetres {
        let train = &self.trains[index];
        let section = self.layout.nodes[train.body.head_node()].section;
        let way = self.way_ahead(train).map(|node| &self.layout.nodes[node]);
        let length: Millimetres = way.take_while(|node| node.section == section).map(|node| node.length).sum();
        (length - train.body.head_offset).max(0)
    }

    /// Moves a train forwards. The recording tells of its mishaps, so none counts that seems to happen on the way.
    pub(in crate::railway::field) fn pull(&mut self, index: TrainIndex, distance: Millimetres, controls: &Controls) {
        let mode = self.trains[index].mode;
        self.advance(index, distance.max(0), controls);
        self.trains[index].mode = mode;
    }

    /// Takes vehicles off a train's tail.
    pub(in crate::railway::field) fn shorten(&mut self, index: TrainIndex, by: Millimetres) {
        if by <= 0 {
            return;
        }
        self.trains[index].body.tail_offset += by;
        self.leave_nodes_behind(index);
        let train = &mut self.trains[index];
        train.metres = whole_metres(train.body.length(&self.layout)).max(1);
    }

    /// Has a train that is still moving stand at once, where it was going to stop within its section.
    pub(in crate::railway::field) fn draw_up(&mut self, index: TrainIndex, controls: &Controls) {
        if self.trains[index].is_standing() {
            return;
        }
        let room = self.room_in_section(index);
        let is_halted = self.trains[index].is_halted();
        let stop = self.look_ahead(index, controls).stop.filter(|stop| stop.distance <= room && !is_halted);
        if let Some(stop) = stop {
            self.pull(index, stop.distance, controls);
        }
        self.trains[index].speed = Speed::ZERO;
        self.set_doing(index, stop.map_or(Doing::Standing, |stop| stop.doing));
    }

    pub(in crate::railway::field) fn force_arrival(&mut self, index: TrainIndex, controls: &Controls) {
        let train = &mut self.trains[index];
        if train.call == CallStage::Passing {
            train.call = CallStage::Approaching;
        }
        if train.call.is_bound_for_platform() {
            self.draw_up(index, controls);
            self.begin_call_if_at_platform(index);
        } else if train.call.awaits_departure() && self.changes_ends_at_call(&self.trains[index]) {
            // It has arrived early, and has been pulled further in.
            self.trains[index].change_ends(&self.layout);
        }
    }

    /// Slows each train that could not otherwise stop before the next thing that is in its way.
    pub fn make_trains_safe(&mut self, controls: &Controls) {
        for index in self.trains.indices() {
            self.trains[index].points_moved_under = None;
            if self.trains[index].is_standing() || self.trains[index].has_had_mishap() {
                continue;
            }
            let driver = self.driver(index, controls);
            let closed_post = driver.distance_to_closed_post();
            let next_aspect = driver.signal_ahead().map(|ahead| controls.signals[ahead.signal].aspect);
            if let Some(expected) = &mut self.trains[index].expected_aspect {
                *expected = next_aspect.unwrap_or(Aspect::Stop);
            }
            let outlook = self.look_ahead(index, controls);
            let obstacle = outlook.obstacle.map(|obstacle| obstacle.distance);
            if let Some(distance) = closed_post.into_iter().chain(obstacle).min() {
                let train = &mut self.trains[index];
                train.speed =
                    train.speed.limited_to_reach(Speed::ZERO, (distance - SIGNAL_MARGIN).max(0), outlook.braking);
            }
        }
    }
}

impl Driver<'_> {
    /// The distance to the first post that the train may not pass, in sight or not.
    fn distance_to_closed_post(&self) -> Option<Millimetres> {
        let mut distance = -self.train.body.head_offset;
        for node in self.way_ahead() {
            distance += self.layout.nodes[node].length;
            if self.is_closed(node) && self.train.order_to_pass != Some(node) {
                return Some(distance);
            }
        }
        None
    }
}

impl Body {
    /// How far the tail must go to have left all the sections that `is_clear` picks, apart from that of the head.
    pub(in crate::railway::field) fn distance_to_clear(
        &self,
        layout: &Layout,
        is_clear: impl Fn(SectionId) -> bool,
    ) -> Millimetres {
        let head_section = layout.nodes[self.head_node()].section;
        let mut to_end_of_node = -self.tail_offset;
        let mut distance = 0;
        for node in self.nodes.iter().map(|node| &layout.nodes[*node]) {
            to_end_of_node += node.length;
            if node.section != head_section && is_clear(node.section) {
                distance = to_end_of_node;
            }
        }
        distance
    }
}
