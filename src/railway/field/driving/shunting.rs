//! The shunting movements that start without being told to, as soon as a dwarf opens.
//!
//! *Empty stock* is a train that has ended here and is to be put away. In a *fly shunt*, an engine pushes its wagons
//! off, and they roll to their track on their own.

use super::Driver;
use crate::layout::{Direction, NodeId, SectionId, SectionKind};
use crate::railway::field::Field;
use crate::railway::field::trains::{Authority, Doing, DrivingMode, TrainIndex};
use crate::railway::field::units::Speed;
use crate::railway::indications::{Reason, Refusal};
use crate::railway::wiring::Controls;

/// The speed of wagons that have been pushed off.
const ROLLING_SPEED: Speed = Speed::from_kmh(15);

/// Empty stock.
impl Field {
    /// Empty stock goes whichever way a dwarf of its own opens. Returns whether it may move.
    pub(super) fn follow_open_dwarf(&mut self, index: TrainIndex, controls: &Controls) -> bool {
        let driver = self.driver(index, controls);
        let train = driver.train;
        if train.order_to_pass.is_some() || driver.is_own_dwarf_open() {
            return true;
        }

        if train.can_change_ends(&self.layout) {
            let mut reversed = train.clone();
            reversed.change_ends(&self.layout);
            if Driver::new(self, &reversed, controls).is_own_dwarf_open() {
                self.trains[index] = reversed;
                return true;
            }
        }

        let has_set_off = train.doing != Doing::Standing;
        if has_set_off {
            return true;
        }
        // Once the dwarf by which it came in has closed, its next opening is a call to move.
        if driver.protecting_post_astride().is_some_and(|post| driver.is_closed(post)) {
            self.trains[index].authority = Authority::None;
        }
        false
    }
}

/// Fly shunts.
impl Field {
    /// Uncouples the wagons on the side of `track`. They wait for the first dwarf, and heed no other.
    pub(super) fn begin_fly_shunt(&mut self, index: TrainIndex, track: SectionId) -> Result<(), Refusal> {
        let train = &mut self.trains[index];
        let here = self.layout.nodes[train.body.head_node()].section;
        if track == here || self.layout.sections[track].kind != SectionKind::Track {
            return Err(Reason::NotApplicable.on(track));
        }

        // Wagons are uncoupled at the tail, so the engine must face away from their track.
        let lies_to_the_east = self.layout.sections[track].at.x > self.layout.sections[here].at.x;
        let towards_track = if lies_to_the_east { Direction::East } else { Direction::West };
        let as_it_stood = train.clone();
        if train.body.direction == towards_track {
            train.change_ends(&self.layout);
        }

        let wagons = match self.uncouple(index, None) {
            Ok(wagons) => wagons,
            Err(refusal) => {
                self.trains[index] = as_it_stood;
                return Err(refusal);
            }
        };
        let wagons = &mut self.trains[wagons];
        wagons.change_ends(&self.layout);
        wagons.mode = DrivingMode::Shunt;
        wagons.fly_shunted_to = Some(track);
        wagons.ordered_speed = Some(ROLLING_SPEED);
        Ok(())
    }

    /// Wagons that have rolled to a stand stay there.
    pub(super) fn end_fly_shunt(&mut self, index: TrainIndex) {
        let wagons = &mut self.trains[index];
        if wagons.fly_shunted_to.is_none() {
            return;
        }
        wagons.fly_shunted_to = None;
        if wagons.mode == DrivingMode::Shunt {
            wagons.await_instruction();
            wagons.ordered_speed = None;
        }
    }
}

impl Driver<'_> {
    /// Whether the dwarf is open that empty stock would go by, in the direction in which it faces.
    fn is_own_dwarf_open(&self) -> bool {
        if self.field.has_sibling_ahead(self.train) {
            return false;
        }
        let next_dwarf_post = self.way_ahead().find(|node| self.dwarf_at(*node).is_some());
        if !self.has_points_before_next_post() {
            return next_dwarf_post.is_some_and(|post| self.has_open_dwarf(post));
        }

        // The dwarf by which it came in may still be open. With the next one closed, that calls for no further move.
        let is_next_closed = next_dwarf_post.is_some_and(|post| !self.has_open_dwarf(post));
        if self.train.authority != Authority::None && is_next_closed {
            return false;
        }
        self.post_astride().is_some_and(|post| self.has_open_dwarf(post))
    }

    fn has_open_dwarf(&self, post: NodeId) -> bool {
        self.dwarf_at(post).is_some_and(|dwarf| self.is_dwarf_open(dwarf))
    }

    /// Whether the dwarf is open that fly-shunted wagons wait for.
    pub(super) fn is_first_dwarf_open(&self) -> bool {
        let direction = self.train.body.direction;
        let first = self.way_ahead().find_map(|node| self.layout.nodes[node].dwarf[direction]);
        first.is_some_and(|dwarf| self.is_dwarf_open(dwarf))
    }
}
