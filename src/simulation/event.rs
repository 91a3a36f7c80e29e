//! What comes out of a simulation.

use serde::{Deserialize, Serialize};

use super::input::{Input, Operator};
use crate::layout::{LineId, Seat};
use crate::railway::field::{CallReply, Fault, Happening, News, Order, Reply, Service, TrainId};
use crate::railway::indications::{Refusal, Sound, StripLine};

/// Something that happened at one instant. What lasts, such as a lit lamp, is in the indications instead.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Event {
    Input(Operator, Input),
    /// The interlocking would not carry out an operation, or an order could not be obeyed.
    Refused(Refusal),
    Sound(Sound),
    /// The use of an emergency key was printed or counted.
    Printed(StripLine),
    Train(TrainId, Happening),
    Failed(Fault),
    Repaired(Fault),
    /// The neighbour's answer to an enquiry: whether the line is clear.
    Answered(LineId, bool),
    /// Somebody outside has said this on the telephone.
    Replied(Reply),
}

impl Event {
    /// The input, if a person has given it from the signaller's seat.
    pub fn signallers_input(&self) -> Option<&Input> {
        match self {
            Self::Input(Operator::Person, input) if input.seat() != Seat::Instructor => Some(input),
            _ => None,
        }
    }

    /// The news from the field that this event tells, if it does.
    pub fn news(&self) -> Option<News> {
        match self.clone() {
            Self::Train(train, happening) => Some(News::Train(train, happening)),
            Self::Failed(fault) => Some(News::Failed(fault)),
            Self::Repaired(fault) => Some(News::Repaired(fault)),
            Self::Answered(line, is_clear) => Some(News::Answered(line, is_clear)),
            Self::Replied(reply) => Some(News::Replied(reply)),
            Self::Input(..) | Self::Refused(_) | Self::Sound(_) | Self::Printed(_) => None,
        }
    }

    pub fn call_reply(&self) -> Option<&CallReply> {
        match self {
            Self::Replied(Reply::Call(reply)) => Some(reply),
            _ => None,
        }
    }

    /// What a driver now does on a confirmed written order, as the one order that stands for the whole exchange.
    pub fn confirmed_order(&self) -> Option<Order> {
        let CallReply::Obeyed(order) = self.call_reply()? else { return None };
        Some(Order::Tell(order.driver().clone(), order.heard.content.instruction()))
    }

    /// The train that this event adds to the timetable, if it orders an extra one.
    pub fn extra_service(&self) -> Option<Service> {
        match self {
            Self::Input(_, Input::Order(Order::ExtraTrain { id, from, to })) => Some(Service::extra(id, *from, *to)),
            Self::Input(_, Input::Order(Order::Form { train, to: Some(to), .. })) => {
                Some(Service::extra_from_here(train, *to))
            }
            _ => None,
        }
    }
}

impl From<News> for Event {
    fn from(news: News) -> Self {
        match news {
            News::Train(train, happening) => Self::Train(train, happening),
            News::Failed(fault) => Self::Failed(fault),
            News::Repaired(fault) => Self::Repaired(fault),
            News::Answered(line, is_clear) => Self::Answered(line, is_clear),
            News::Replied(reply) => Self::Replied(reply),
        }
    }
}
