//! Bringing the feeders of a working together on one track.

use crate::layout::{Direction, SectionId};
use crate::railway::field::Field;
use crate::railway::field::driving::SIGNAL_MARGIN;
use crate::railway::field::trains::{CallStage, Doing, DrivingMode, Train, TrainIndex};
use crate::railway::field::units::{Millimetres, from_metres};

/// A driver would see the end of the platform too late to stop further than this before it.
const MOST_ROOM: Millimetres = from_metres(400);

impl Field {
    /// Couples each feeder that has come up to the rake. One that has stopped short on the rake's track draws up.
    pub(super) fn join_feeders(&mut self, place: usize) {
        let Some(rake) = self.rake_of(place).filter(|rake| self.trains[*rake].is_standing()) else { return };
        let is_candidate = |index: &TrainIndex| {
            let train = &self.trains[*index];
            *index != rake && train.is_standing() && !train.has_had_mishap() && !train.is_detained
        };
        for joiner in Vec::from_iter(self.feeders_on_track(place).filter(is_candidate)) {
            if self.touches(rake, joiner) {
                // This moves the trains in the list, so any other is left to the next tick.
                return self.join_to_rake(place, rake, joiner);
            }
            self.draw_up_to(joiner, rake);
        }
    }

    fn join_to_rake(&mut self, place: usize, rake: TrainIndex, joiner: TrainIndex) {
        let own_call = self.trains[rake].call;
        let passengers_call = Some(self.trains[joiner].call).filter(|call| matches!(call, CallStage::Dwelling { .. }));
        self.hand_over(joiner);
        self.workings[place].note_shunted(self.now);
        let rake = self.draw_on(rake, joiner);

        let train = &mut self.trains[rake];
        if own_call == CallStage::Empty {
            train.become_empty_stock();
        } else {
            train.call = passengers_call.unwrap_or(own_call);
            train.stand_as_train(Doing::AtPlatform);
        }
        self.wake_drivers();
    }

    fn draw_up_to(&mut self, joiner: TrainIndex, rake: TrainIndex) {
        let train = &self.trains[joiner];
        if train.call != CallStage::Forming || train.mode != DrivingMode::Train {
            return;
        }
        let mut sides = Direction::BOTH.into_iter();
        let Some(side) = sides.find(|side| self.vehicles_beside(joiner, *side) == Some(rake)) else { return };
        let train = &mut self.trains[joiner];
        if train.body.direction != side {
            train.change_ends(&self.layout);
        }
        train.begin_shunting();
        train.allow_to_next_post();
        self.wake_drivers();
    }

    /// How far short of the end of a platform a train stops, to leave room for the feeders that come from there.
    pub(in crate::railway::field) fn room_to_leave(&self, train: &Train, platform: SectionId) -> Millimetres {
        let Some(open) = self.working_fed_by(train).map(|place| &self.workings[place]) else { return 0 };
        if !open.keeps_vehicles() || open.rake.is_some() {
            return 0;
        }
        let mut wanted = 0;
        for feeder in open.feeders_under_way().filter(|feeder| feeder.id != train.id) {
            if feeder.entry_side(&self.layout) == Some(train.body.direction) {
                wanted += feeder.length() + SIGNAL_MARGIN;
            }
        }
        let spare = self.layout.sections[platform].length - train.length() - 2 * SIGNAL_MARGIN;
        wanted.min(spare).clamp(0, MOST_ROOM)
    }
}
