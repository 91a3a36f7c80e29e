//! Moving a train along the track, and off its end.

use crate::layout::{Flow, NodeId};
use crate::railway::field::Field;
use crate::railway::field::news::{Accident, Happening};
use crate::railway::field::track::line_ending_at;
use crate::railway::field::trains::{CallStage, Doing, Train, TrainIndex};
use crate::railway::field::units::{Millimetres, Speed};
use crate::railway::wiring::Controls;

impl Field {
    /// Moves a train forwards, with all that happens on the way.
    pub(super) fn advance(&mut self, index: TrainIndex, distance: Millimetres, controls: &Controls) {
        if distance == 0 {
            return;
        }
        if let Some(points) = self.trains[index].points_moved_under.take() {
            self.wreck(index, Accident::Derailed(points));
            return;
        }

        let body = &mut self.trains[index].body;
        body.head_offset += distance;
        body.tail_offset += distance;
        self.enter_nodes_ahead(index, controls);
        self.reach_roads(index, distance);
        self.leave_nodes_behind(index);
        self.take_line_speed(index);
    }

    /// Adds to a train the nodes that its head has reached.
    fn enter_nodes_ahead(&mut self, index: TrainIndex, controls: &Controls) {
        loop {
            let body = &self.trains[index].body;
            let from = body.head_node();
            let beyond_node = -body.head_to_end_of_node(&self.layout);
            if beyond_node <= 0 {
                return;
            }
            let Some(next) = self.next_node(from, body.direction) else { return };

            let body = &mut self.trains[index].body;
            body.nodes.push_back(next);
            body.head_offset = beyond_node;
            self.circuits.enter(&self.layout, next);

            let section = self.layout.nodes[next].section;
            if section != self.layout.nodes[from].section {
                self.pass_post(index, from, controls);
                self.announce(index, Happening::Reached(section));
                self.note_train_on_line(index, section);
            }
            self.run_over_points(index, from, next);
            self.cross_road(index, from, next);
        }
    }

    /// Takes from a train the nodes that its tail has left.
    pub(super) fn leave_nodes_behind(&mut self, index: TrainIndex) {
        while let Some(left) = self.trains[index].body.drop_tail_node(&self.layout) {
            self.circuits.leave(&self.layout, left);
            self.trains[index].held_speeds.retain(|held| held.until_clear_of != left);
            self.hand_in_key_if_back(index, left);
        }
    }

    /// The speed of an exit signal holds until the tail has left the station. From there on, that of the line does.
    fn take_line_speed(&mut self, index: TrainIndex) {
        let train = &mut self.trains[index];
        let Some(id) = self.layout.section_of(train.body.tail_node()).line else { return };
        let line = &self.layout.lines[id];
        let is_leaving = line.outward == train.body.direction;
        if is_leaving && !train.on_sight && !line.direction_goes_with_route {
            train.speed_limit = Speed::from_kmh(self.layout.speed_on(id, Flow::Out));
        }
    }

    /// Why a train is to be taken off the track, if it is: all of it is with a neighbour, or it has been put away.
    pub(super) fn reason_to_retire(&self, index: TrainIndex) -> Option<Happening> {
        let train = &self.trains[index];
        let body = &train.body;
        let is_beyond_track = body.nodes.len() == 1 && body.has_tail_passed_node(&self.layout);
        if is_beyond_track && let Some(line) = line_ending_at(&self.layout, body.tail_node()) {
            return Some(Happening::Left(line));
        }

        if self.is_put_away(train) {
            let on_stabling_track = body.nodes.iter().copied().find(|node| self.is_for_stabling(*node));
            let node = on_stabling_track.unwrap_or(body.tail_node());
            return Some(Happening::Stabled(self.layout.nodes[node].section));
        }
        None
    }

    /// Empty stock is gone once it is on a stabling track as far as it fits, or at once where the station has none.
    fn is_put_away(&self, train: &Train) -> bool {
        if train.call != CallStage::Empty {
            return false;
        }
        let is_wholly_in = train.body.nodes.iter().all(|node| self.is_for_stabling(*node));
        let is_partly_in = train.body.nodes.iter().any(|node| self.is_for_stabling(*node));
        let can_go_no_further = matches!(train.doing, Doing::AtObstacle | Doing::AtDwarf(_) | Doing::AtSignal(_));
        let has_stabling_tracks = self.layout.sections.iter().any(|section| section.is_for_stabling);
        is_wholly_in || (is_partly_in && can_go_no_further) || !has_stabling_tracks
    }

    fn is_for_stabling(&self, node: NodeId) -> bool {
        self.layout.section_of(node).is_for_stabling
    }
}
