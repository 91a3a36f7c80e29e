//! What a driver does on being given an [`Instruction`].

use super::Driver;
use crate::layout::{Layout, NodeId};
use crate::railway::field::Field;
use crate::railway::field::orders::Instruction;
use crate::railway::field::train_id::TrainId;
use crate::railway::field::trains::{Authority, CallStage, Doing, DrivingMode, Train, TrainIndex};
use crate::railway::field::units::Speed;
use crate::railway::indications::{Reason, Refusal};
use crate::railway::wiring::Controls;

impl Field {
    pub(in crate::railway::field) fn instruct(
        &mut self,
        id: &TrainId,
        instruction: Instruction,
        controls: &Controls,
    ) -> Result<(), Refusal> {
        let Some(index) = self.find_train(id) else {
            return match instruction {
                Instruction::Remove => self.cancel_train(id),
                Instruction::Stable => self.order_stabling(id),
                _ => Err(Reason::TrainUnknown.into()),
            };
        };

        let train = &mut self.trains[index];
        check_can_obey(&self.layout, train, instruction)?;
        if let Some(class) = train.cab.take() {
            train.class = class;
            train.has_engine = true;
        }
        if must_change_ends(train, instruction) {
            train.change_ends(&self.layout);
        }

        match instruction {
            Instruction::Shunt(_) | Instruction::SetBack => {
                train.is_setting_back = instruction == Instruction::SetBack;
                train.doing = Doing::Shunting;
                train.begin_shunting();
                train.allow_to_next_post();
            }
            // The train has changed ends above, and that is all.
            Instruction::Reverse => {}
            Instruction::Slow(kmh) => train.ordered_speed = Some(Speed::from_kmh(kmh)),
            Instruction::Cross(crossing) => self.incidents.give_order_to_cross(&train.id, crossing),
            Instruction::FlyShunt(track) => self.begin_fly_shunt(index, track)?,
            Instruction::Halt => train.halt_by_order(),
            Instruction::Pass => self.give_order_to_pass(index, controls)?,
            Instruction::Dispatch => self.dispatch(index, controls),
            Instruction::Couple => self.couple(index)?,
            Instruction::Uncouple(metres) => self.uncouple_by_order(index, metres)?,
            Instruction::Stable => self.order_stabling(id)?,
            Instruction::Remove => self.remove_train(index),
        }
        Ok(())
    }

    /// The instructor keeps a train where it is, be that on the track or with its neighbour, or lets it go again.
    pub(in crate::railway::field) fn set_detained(&mut self, id: &TrainId, is_detained: bool) -> Result<(), Refusal> {
        if let Some(index) = self.find_train(id) {
            self.trains[index].is_detained = is_detained;
        } else if !self.detain_unformed(id, is_detained) {
            self.offers.set_detained(id, is_detained)?;
        }
        Ok(())
    }

    /// Lifts a speed order, gives the departure by word of mouth, or has vehicles go on as a train.
    fn dispatch(&mut self, index: TrainIndex, controls: &Controls) {
        let train = &mut self.trains[index];
        train.ordered_speed = None;
        if train.mode != DrivingMode::Train {
            self.go_on_as_train(index, controls);
        } else if train.call == CallStage::Ready && matches!(train.doing, Doing::WaitingForDeparture(_)) {
            self.give_departure(index);
        }
    }

    fn go_on_as_train(&mut self, index: TrainIndex, controls: &Controls) {
        let train = &mut self.trains[index];
        let has_shunted_on_sight =
            train.is_shunting && train.is_standing() && train.authority == Authority::Signal { speed: None };
        train.mode = DrivingMode::Train;
        if train.is_shunting {
            train.is_shunting = false;
            train.take_signalled_speed();
            train.expected_aspect = None;
        }
        if matches!(train.call, CallStage::Empty | CallStage::Fetching) {
            train.call = CallStage::Done;
        }

        // What let it shunt past a post, or failed to stop it there, does not let it start from there as a train.
        let driver = self.driver(index, controls);
        let needs_new_authority = match driver.train.authority {
            Authority::ToNextPost => driver.post_astride().is_some(),
            Authority::Signal { .. } => has_shunted_on_sight && driver.protecting_post_astride().is_some(),
            Authority::None => false,
        };
        if needs_new_authority {
            self.trains[index].authority = Authority::None;
        }
    }

    /// An order to pass is for one post. After an overrun it is the order to go on to the next post, not past it.
    fn give_order_to_pass(&mut self, index: TrainIndex, controls: &Controls) -> Result<(), Refusal> {
        // The order is tried on a copy, so that a refusal leaves the train as it was.
        let mut train = self.trains[index].going_on_by_order();
        match self.trains[index].mode {
            DrivingMode::Train | DrivingMode::Shunt | DrivingMode::Halted(Doing::Standing) => {
                let post = Driver::new(self, &train, controls).post_to_pass();
                train.order_to_pass = Some(post.ok_or(Reason::NothingToPass)?);
            }
            DrivingMode::Halted(Doing::Overran(_)) => train.go_past_signal_by_order(),
            DrivingMode::Halted(_) => train.go_past_dwarf_by_order(),
        }
        self.trains[index] = train;
        Ok(())
    }
}

impl Driver<'_> {
    /// The post that an order to pass is for: the one that a standing train has to start by, or the next at stop.
    pub(super) fn post_to_pass(&self) -> Option<NodeId> {
        let is_empty_stock = self.train.call == CallStage::Empty;
        let astride = if is_empty_stock { self.protecting_post_astride() } else { self.starting_post() };
        match astride {
            Some(post) if self.train.is_standing() && self.needs_order_to_start_by(post) => Some(post),
            _ => self.post_at_stop_ahead(),
        }
    }

    /// The rest of a train's own way in needs no order.
    fn needs_order_to_start_by(&self, post: NodeId) -> bool {
        self.train.authority == Authority::None || self.is_closed(post) || self.lacks_exit_signal()
    }
}

fn must_change_ends(train: &Train, instruction: Instruction) -> bool {
    match instruction {
        Instruction::Reverse => true,
        Instruction::Shunt(direction) => direction != train.body.direction,
        Instruction::SetBack => !train.is_setting_back,
        Instruction::Dispatch => train.is_setting_back,
        _ => false,
    }
}

fn check_can_obey(layout: &Layout, train: &Train, instruction: Instruction) -> Result<(), Refusal> {
    let has_driver = (train.has_engine || train.cab.is_some()) && train.doing != Doing::Wrecked;
    if !has_driver && instruction != Instruction::Remove {
        return Err(Reason::TrainCannot.into());
    }

    let needs_no_power = matches!(instruction, Instruction::Halt | Instruction::Slow(_) | Instruction::Remove);
    if train.doing == Doing::BrokenDown && !needs_no_power {
        return Err(Reason::EngineFailed.into());
    }
    let changes_ends = must_change_ends(train, instruction);
    let is_fly_shunt = matches!(instruction, Instruction::FlyShunt(_));
    let works_couplings = is_fly_shunt || matches!(instruction, Instruction::Couple | Instruction::Uncouple(_));
    if train.is_moving() && (changes_ends || works_couplings) {
        return Err(Reason::TrainMoving.into());
    }
    if (changes_ends || is_fly_shunt) && !train.can_change_ends(layout) {
        return Err(Reason::TrainCannot.into());
    }
    Ok(())
}

impl Train {
    pub(in crate::railway::field) fn halt_by_order(&mut self) {
        if self.is_halted() {
            return;
        }
        self.mode = DrivingMode::Halted(Doing::Standing);
        if self.is_standing() {
            self.doing = Doing::Standing;
        }
    }

    /// A copy of the train that is no longer halted, as an order to pass leaves it.
    pub(super) fn going_on_by_order(&self) -> Self {
        let mut train = self.clone();
        if train.is_halted() {
            train.mode = if train.is_shunting { DrivingMode::Shunt } else { DrivingMode::Train };
            train.run_on_sight();
        }
        train
    }
}
