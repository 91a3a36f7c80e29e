//! The telephone: who can be rung, what is said to them, and the written orders that drivers take down.
//!
//! Most of what a signaller says is an ordinary [`Order`], and [`Order::party`] tells whose business it is. A [`Call`]
//! is the talk round that: ringing, answering, asking the wrong person, and the steps of a written order.
//!
//! A driver who is to pass a signal at stop, run slowly or set back needs that in writing:
//!
//! 1. The signaller dictates an [`OrderForm`], which gets the next number.
//! 2. The driver reads back what he has written down. Now and then that differs.
//! 3. The signaller corrects it, withdraws it or confirms it. Only then does the driver act, and on his own copy.
//!
//! An [`Order::Tell`] with such an instruction stands for all three steps, done rightly and at once.
//!
//! | module | holds |
//! | --- | --- |
//! | [`party`], [`business`] | the people at the other end, and whose business is what |
//! | [`form`] | what a written order says |
//! | [`book`] | the orders that are still open, and the steps above |
//! | [`mishearing`] | when a driver writes an order down wrongly, and how |

mod book;
mod business;
mod form;
mod mishearing;
mod party;

use serde::{Deserialize, Serialize};

pub(super) use book::OrderBook;
#[cfg(feature = "window")]
pub(crate) use book::OrderStanding;
pub(crate) use form::{FormField, NumberedOrder, OrderContent, OrderForm, OrderNumber, Post};
pub(crate) use party::Party;

use super::Field;
use super::news::Reply;
use super::orders::Order;
use super::train_id::TrainId;
use super::trains::{Doing, Train};
use crate::railway::indications::Refusal;
use crate::railway::wiring::Controls;

/// What the signaller does on the telephone, besides giving an ordinary [`Order`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Call {
    Ring(Party),
    /// Picks up for someone who is ringing.
    Answer(Party),
    /// Says an order to someone whose business it is not. [`Order::said_to`] makes it.
    Misdirected(Party, Box<Order>),
    /// Dictates a written order to the driver of its train.
    Dictate(OrderForm),
    /// Tells a driver that his read-back is right.
    Confirm(TrainId),
    /// Says one field of the form again, or else all of it.
    Correct(TrainId, Option<FormField>),
    /// Takes a written order back, be it confirmed or not.
    Withdraw(OrderNumber),
}

/// What comes back on a [`Call`].
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum CallReply {
    /// Someone picks up. A driver also says what his train is doing.
    Greeting(Party, Option<Doing>),
    NoAnswer(Party),
    /// The party that was asked names the one to ring instead.
    Referral {
        asked: Party,
        to: Party,
    },
    ReadBack(NumberedOrder),
    /// The order is in force as it was read back. One of the next three follows.
    Confirmed(NumberedOrder),
    /// The driver begins to carry the order out.
    Obeyed(NumberedOrder),
    /// The order names a signal that is not the next at stop, so the driver keeps it until he stands there.
    Kept(NumberedOrder),
    /// The driver's copy is made out for another train, so he does nothing.
    Void(NumberedOrder),
    Withdrawn(NumberedOrder),
}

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
