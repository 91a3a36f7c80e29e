//! Who is ringing the signal box, and what has been said on its telephone.

use std::collections::VecDeque;
use std::time::Duration;

use crate::app::live::Live;
use crate::app::widgets::CachedText;
use crate::base::Time;
use crate::layout::{Layout, LineId};
use crate::railway::field::{Doing, Happening, Instruction, Order, Reply, TrainId};
use crate::simulation::{Event, Input, Operator};

const MAX_KEPT: usize = 40;
/// After this the bell stops, and only the button stays lit.
const RINGS_FOR: Duration = Duration::from_secs(12);

pub enum Caller {
    /// The driver of this train, who is held at a signal.
    Driver(TrainId),
    /// The neighbour who asks for this line.
    Neighbour(LineId),
}

impl Caller {
    pub fn name<'a>(&'a self, layout: &'a Layout) -> &'a str {
        match self {
            Self::Driver(train) => train.name(),
            Self::Neighbour(line) => layout.name_of(layout.lines[*line].neighbour),
        }
    }

    /// Whether the caller still lacks the signal or the line.
    fn is_waiting(&self, live: &Live) -> bool {
        match self {
            Self::Driver(id) => {
                live.trains.iter().any(|train| train.id == *id && matches!(train.doing, Doing::AtSignal(_)))
            }
            Self::Neighbour(line) => live.simulation().neighbour_asks_for(*line),
        }
    }
}

struct IncomingCall {
    caller: Caller,
    since: Time,
}

/// Something that has been said on the telephone.
pub struct Utterance {
    pub at: Time,
    pub speech: Speech,
    pub words: CachedText,
}

pub enum Speech {
    /// What someone outside has said.
    Heard(Event),
    /// What the signaller has asked for.
    Own(Order),
}

#[derive(Default)]
pub struct Calls {
    /// The earliest first.
    unanswered: Vec<IncomingCall>,
    /// The earliest first.
    pub said: VecDeque<Utterance>,
}

impl Calls {
    /// Takes in an event, if it is one that comes by telephone.
    pub fn note(&mut self, time: Time, event: &Event) {
        let caller = match event {
            Event::Train(train, Happening::RangIn(_)) => Some(Caller::Driver(train.clone())),
            Event::Replied(Reply::AsksForLine(line)) => Some(Caller::Neighbour(*line)),
            Event::Answered(..) | Event::Replied(_) => None,
            Event::Input(Operator::Person, Input::Order(order)) if is_call(order) => {
                return self.keep(time, Speech::Own(order.clone()));
            }
            _ => return,
        };
        if let Some(caller) = caller {
            self.unanswered.push(IncomingCall { caller, since: time });
        }
        self.keep(time, Speech::Heard(event.clone()));
    }

    fn keep(&mut self, at: Time, speech: Speech) {
        if self.said.len() == MAX_KEPT {
            self.said.pop_front();
        }
        self.said.push_back(Utterance { at, speech, words: CachedText::default() });
    }

    pub fn first_caller(&self) -> Option<&Caller> {
        self.unanswered.first().map(|call| &call.caller)
    }

    pub fn is_ringing(&self, now: Time) -> bool {
        self.unanswered.iter().any(|call| now < call.since + RINGS_FOR)
    }

    pub fn answer_all(&mut self) {
        self.unanswered.clear();
    }

    /// Callers hang up once they have their signal or their line.
    pub fn drop_satisfied_callers(&mut self, live: &Live) {
        self.unanswered.retain(|call| call.caller.is_waiting(live));
    }
}

/// Whether an order is one that a signaller gives by telephone.
fn is_call(order: &Order) -> bool {
    match order {
        Order::Tell(_, instruction) => *instruction != Instruction::Remove,
        Order::Enquire(_) | Order::Grant(_) | Order::Inspect(_) | Order::SendHelper(..) => true,
        Order::Throw(_) | Order::Wedge(..) => true,
        _ => false,
    }
}
