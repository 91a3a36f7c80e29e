//! The written orders that are still open, and each step from dictating one to carrying it out or taking it back.

use serde::{Deserialize, Serialize};

use super::mishearing::Mishearing;
use crate::railway::field::Field;
use crate::railway::field::conversation::{
    CallReply, FormField, NumberedOrder, OrderContent, OrderForm, OrderNumber, Post,
};
use crate::railway::field::orders::Instruction;
use crate::railway::field::train_id::TrainId;
use crate::railway::field::trains::{CallStage, Doing, TrainIndex};
use crate::railway::field::units::Speed;
use crate::railway::indications::{Reason, Refusal};
use crate::railway::wiring::Controls;

/// What the field must remember of the written orders. The whole book can be read from a shift's events.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct OrderBook {
    latest_number: OrderNumber,
    /// The earliest first.
    open: Vec<OpenOrder>,
    mishearing: Mishearing,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct OpenOrder {
    order: NumberedOrder,
    stage: Stage,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Stage {
    /// The driver has read it back, and waits for the signaller's word.
    Unconfirmed,
    /// It is in force, for a signal that the train has yet to stand at.
    Kept,
    Obeyed,
}

/// How the written orders stand at one moment.
#[cfg(feature = "window")]
#[derive(Default)]
pub(crate) struct OrderStanding {
    /// Nought before the first order.
    pub latest_number: OrderNumber,
    pub unconfirmed: Vec<NumberedOrder>,
    /// Those that still bind a driver.
    pub in_force: Vec<NumberedOrder>,
}

impl OrderBook {
    pub fn new(seed: u64) -> Self {
        Self { mishearing: Mishearing::new(seed), ..Self::default() }
    }

    /// From now on, this many orders of a hundred are read back wrongly.
    pub fn set_mishearing(&mut self, percent: u8) {
        self.mishearing.percent = percent;
    }

    fn next_number(&mut self) -> OrderNumber {
        self.latest_number += 1;
        self.latest_number
    }

    /// The place in `open` of the order that this train's driver has read back.
    fn unconfirmed(&self, train: &TrainId) -> Option<usize> {
        self.open.iter().position(|open| open.stage == Stage::Unconfirmed && open.order.driver().answers_to(train))
    }
}

impl OrderContent {
    /// The written order that an instruction stands for. None for what is given by word of mouth.
    pub fn of(instruction: Instruction) -> Option<Self> {
        match instruction {
            Instruction::Pass => Some(Self::Pass(Post::Next)),
            Instruction::Slow(kmh) => Some(Self::Slow(kmh)),
            Instruction::SetBack => Some(Self::SetBack),
            Instruction::Cross(crossing) => Some(Self::Cross(crossing)),
            _ => None,
        }
    }

    pub fn instruction(self) -> Instruction {
        match self {
            Self::Pass(_) => Instruction::Pass,
            Self::Slow(kmh) => Instruction::Slow(kmh),
            Self::SetBack => Instruction::SetBack,
            Self::Cross(crossing) => Instruction::Cross(crossing),
        }
    }
}

/// Giving an order.
impl Field {
    /// An instruction that needs a written order counts as one that was dictated, read back rightly and confirmed.
    pub(in crate::railway::field) fn tell(
        &mut self,
        train: &TrainId,
        instruction: Instruction,
        controls: &Controls,
    ) -> Result<(), Refusal> {
        self.instruct(train, instruction, controls)?;
        if let Some(content) = OrderContent::of(instruction) {
            let form = OrderForm { train: train.clone(), content };
            let number = self.order_book.next_number();
            self.note_obeyed(NumberedOrder { number, dictated: form.clone(), heard: form });
        }
        Ok(())
    }

    pub(super) fn take_down(&mut self, form: &OrderForm) -> Result<(), Refusal> {
        let train = &self.trains[self.find_train(&form.train).ok_or(Reason::TrainUnknown)?];
        if !train.has_engine || train.doing == Doing::Wrecked {
            return Err(Reason::TrainCannot.into());
        }
        if self.order_book.unconfirmed(&train.id).is_some() {
            return Err(Reason::OrderUnconfirmed.into());
        }

        let dictated = OrderForm { train: train.id.clone(), content: form.content };
        let posts_ahead = self.posts_ahead(train);
        let number = self.order_book.next_number();
        let heard = self.order_book.mishearing.copy(number, &dictated, &self.layout, &posts_ahead);
        let order = NumberedOrder { number, dictated, heard };
        self.order_book.open.push(OpenOrder { order: order.clone(), stage: Stage::Unconfirmed });
        self.reply_to_call(CallReply::ReadBack(order));
        Ok(())
    }

    /// The driver puts right what is said again, and reads the whole order back once more.
    pub(super) fn correct(&mut self, train: &TrainId, field: Option<FormField>) -> Result<(), Refusal> {
        let place = self.order_book.unconfirmed(train).ok_or(Reason::NoOrder)?;
        self.find_train(train).ok_or(Reason::TrainUnknown)?;

        let order = &mut self.order_book.open[place].order;
        if field.is_none() || field == Some(FormField::Train) {
            order.heard.train = order.dictated.train.clone();
        }
        if field.is_none() || field == order.dictated.content.field() {
            order.heard.content = order.dictated.content;
        }
        let reply = CallReply::ReadBack(order.clone());
        self.reply_to_call(reply);
        Ok(())
    }

    /// An order that the driver cannot obey just now stays unconfirmed.
    pub(super) fn confirm(&mut self, train: &TrainId, controls: &Controls) -> Result<(), Refusal> {
        let place = self.order_book.unconfirmed(train).ok_or(Reason::NoOrder)?;
        let index = self.find_train(train).ok_or(Reason::TrainUnknown)?;
        let order = self.order_book.open[place].order.clone();

        let is_void = order.heard.train != order.dictated.train;
        let is_due = match order.heard.content {
            OrderContent::Pass(post) => self.is_next_to_pass(index, post, controls),
            OrderContent::Slow(_) | OrderContent::SetBack | OrderContent::Cross(_) => true,
        };
        if is_due && !is_void {
            self.instruct(train, order.heard.content.instruction(), controls)?;
        }

        self.order_book.open.remove(place);
        self.reply_to_call(CallReply::Confirmed(order.clone()));
        if is_void {
            self.ring_again_if_held(index);
            self.reply_to_call(CallReply::Void(order));
        } else if is_due {
            self.note_obeyed(order.clone());
            self.reply_to_call(CallReply::Obeyed(order));
        } else {
            self.ring_again_if_held(index);
            self.order_book.open.push(OpenOrder { order: order.clone(), stage: Stage::Kept });
            self.reply_to_call(CallReply::Kept(order));
        }
        Ok(())
    }

    fn ring_again_if_held(&mut self, index: TrainIndex) {
        if let Doing::AtSignal(signal) = self.trains[index].doing {
            self.schedule_ringing_in(index, signal);
        }
    }

    /// An order takes the place of the driver's earlier one of its kind. Those that are spent are dropped with it.
    fn note_obeyed(&mut self, order: NumberedOrder) {
        let is_replaced = |open: &OpenOrder| {
            let is_of_same_kind = open.order.heard.content.is_of_one_kind_with(order.heard.content);
            open.stage == Stage::Obeyed && is_of_same_kind && open.order.driver().answers_to(order.driver())
        };
        let mut open = std::mem::take(&mut self.order_book.open);
        open.retain(|open| self.still_holds(open) && !is_replaced(open));
        open.push(OpenOrder { order, stage: Stage::Obeyed });
        self.order_book.open = open;
    }

    /// A driver who has come to stand at the signal of an order that he has kept, passes it.
    pub(in crate::railway::field) fn obey_kept_orders(&mut self, controls: &Controls) {
        while let Some(place) = self.order_book.open.iter().position(|open| self.has_fallen_due(open, controls)) {
            let order = self.order_book.open.remove(place).order;
            if self.instruct(order.driver(), Instruction::Pass, controls).is_ok() {
                self.wake_drivers();
                self.note_obeyed(order.clone());
                self.reply_to_call(CallReply::Obeyed(order));
            }
        }
    }

    fn has_fallen_due(&self, open: &OpenOrder, controls: &Controls) -> bool {
        if open.stage != Stage::Kept {
            return false;
        }
        let OrderContent::Pass(post) = open.order.heard.content else { return false };
        let Some(index) = self.find_train(open.order.driver()) else { return false };
        let train = &self.trains[index];
        let is_held = matches!(train.doing, Doing::AtSignal(_) | Doing::AtDwarf(_) | Doing::AtObstacle);
        let is_free_to_go = train.is_standing() && !train.is_halted() && train.order_to_pass.is_none();
        is_held && is_free_to_go && self.is_next_to_pass(index, post, controls)
    }
}

/// Taking an order back.
impl Field {
    #[cfg(feature = "window")]
    pub fn order_standing(&self) -> OrderStanding {
        let mut standing = OrderStanding { latest_number: self.order_book.latest_number, ..OrderStanding::default() };
        for open in self.order_book.open.iter().filter(|open| self.still_holds(open)) {
            match open.stage {
                Stage::Unconfirmed => standing.unconfirmed.push(open.order.clone()),
                Stage::Kept | Stage::Obeyed => standing.in_force.push(open.order.clone()),
            }
        }
        standing
    }

    /// An unconfirmed order stays until it is settled, even if its train has gone.
    fn still_holds(&self, open: &OpenOrder) -> bool {
        if open.stage == Stage::Unconfirmed {
            return true;
        }
        let Some(train) = self.find_driver(open.order.driver()) else { return false };
        match open.order.heard.content {
            OrderContent::Pass(_) => open.stage == Stage::Kept || train.order_to_pass.is_some(),
            OrderContent::Slow(kmh) => train.ordered_speed == Some(Speed::from_kmh(kmh)),
            OrderContent::SetBack => train.is_setting_back && !train.is_halted(),
            OrderContent::Cross(crossing) => self.incidents.has_order_to_cross(&train.id, crossing),
        }
    }

    pub(super) fn withdraw(&mut self, number: OrderNumber) -> Result<(), Refusal> {
        let is_wanted = |open: &OpenOrder| open.order.number == number && self.still_holds(open);
        let place = self.order_book.open.iter().position(is_wanted).ok_or(Reason::NoOrder)?;
        let OpenOrder { order, stage } = self.order_book.open[place].clone();
        if stage == Stage::Obeyed
            && let Some(index) = self.find_train(order.driver())
        {
            self.stop_obeying(index, order.heard.content)?;
        }
        self.order_book.open.remove(place);
        self.reply_to_call(CallReply::Withdrawn(order));
        Ok(())
    }

    /// A train that is on its way past a signal or over a road might not stop before it any more, so it must be halted first.
    fn stop_obeying(&mut self, index: TrainIndex, content: OrderContent) -> Result<(), Refusal> {
        let train = &mut self.trains[index];
        match content {
            OrderContent::Pass(_) | OrderContent::Cross(_) if train.is_moving() => {
                return Err(Reason::TrainMoving.into());
            }
            OrderContent::Cross(crossing) => self.incidents.end_order_to_cross(&train.id, crossing),
            OrderContent::Pass(_) => {
                train.order_to_pass = None;
                if matches!(train.call, CallStage::Starting { .. }) {
                    train.call = CallStage::Ready;
                }
            }
            OrderContent::Slow(_) => train.ordered_speed = None,
            OrderContent::SetBack => train.halt_by_order(),
        }
        Ok(())
    }
}
