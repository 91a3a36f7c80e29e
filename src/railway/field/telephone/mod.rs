//! The telephone: who can be rung, what is said to them, and the written orders that drivers take down.
//!
//! Most of what a signaller says is an ordinary [`Order`], and [`Order::party`] tells whose business it is. A [`Call`]
//! is the talk round that: ringing, answering, asking the wrong person, and the steps of a written order.
//!
//! A driver who is to pass a signal at stop, run slowly or set back needs that in writing:
//!
//! 1. The signaller dictates an [`OrderForm`](super::OrderForm), which gets the next number.
//! 2. The driver reads back what he has written down. Now and then that differs.
//! 3. The signaller corrects it, withdraws it or confirms it. Only then does the driver act, and on his own copy.
//!
//! An [`Order::Tell`] with such an instruction stands for all three steps, done rightly and at once.
//!
//! | module | holds |
//! | --- | --- |
//! | [`business`] | whose business each order is, and who says each reply |
//! | [`book`] | the orders that are still open, and the steps above |
//! | [`mishearing`] | when a driver writes an order down wrongly, and how |

mod book;
mod business;
mod mishearing;

pub(super) use book::OrderBook;
#[cfg(feature = "window")]
pub(crate) use book::OrderStanding;

use super::Field;
use super::conversation::{CallReply, Party};
use super::news::Reply;
use super::orders::{Call, Order};
use super::train_id::TrainId;
use super::trains::Train;
use crate::railway::indications::Refusal;
use crate::railway::wiring::Controls;

impl Field {
    pub(super) fn take_call(&mut self, call: &Call, controls: &Controls) -> Result<(), Refusal> {
        match call {
            Call::Ring(party) => self.pick_up(party),
            // The caller's words have been news since he rang.
            Call::Answer(_) => {}
            Call::Misdirected(party, order) => self.refer(party, order),
            Call::Dictate(form) => self.take_down(form)?,
            Call::Confirm(train) => self.confirm(train, controls)?,
            Call::Correct(train, field) => self.correct(train, *field)?,
            Call::Withdraw(number) => self.withdraw(*number)?,
        }
        Ok(())
    }

    fn pick_up(&mut self, party: &Party) {
        let reply = match party {
            Party::Driver(id) => match self.find_driver(id) {
                Some(train) => CallReply::Greeting(Party::Driver(train.id.clone()), Some(train.doing)),
                None => CallReply::NoAnswer(party.clone()),
            },
            _ => CallReply::Greeting(party.clone(), None),
        };
        self.reply_to_call(reply);
    }

    fn refer(&mut self, asked: &Party, order: &Order) {
        let is_out_of_reach = matches!(asked, Party::Driver(id) if self.find_driver(id).is_none());
        let reply = match order.party(&self.layout) {
            Some(to) if !is_out_of_reach => CallReply::Referral { asked: asked.clone(), to },
            _ => CallReply::NoAnswer(asked.clone()),
        };
        self.reply_to_call(reply);
    }

    /// The train of that name, if it is on the track and has a driver.
    fn find_driver(&self, id: &TrainId) -> Option<&Train> {
        let train = &self.trains[self.find_train(id)?];
        train.has_engine.then_some(train)
    }

    fn reply_to_call(&mut self, reply: CallReply) {
        self.reply(Reply::Call(Box::new(reply)));
    }
}
