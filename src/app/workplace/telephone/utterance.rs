//! What is said on the telephone, as values. They become words only where they are shown.

use crate::base::Time;
use crate::layout::{LineId, SignalId};
use crate::railway::field::{CallReply, FormField, NumberedOrder, Order, OrderForm, OrderNumber, Party, Reply};
use crate::railway::indications::Refusal;

/// One turn in a conversation with `party`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Utterance {
    pub at: Time,
    pub party: Party,
    pub speech: Speech,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Speech {
    /// The party's call makes the telephone ring.
    Bell,
    Own(OwnWords),
    Heard(HeardWords),
}

/// What the signaller says.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum OwnWords {
    PicksUp,
    Requests(Order),
    Dictates(OrderNumber, OrderForm),
    Corrects(NumberedOrder, Option<FormField>),
    Confirms(OrderNumber),
    Withdraws(OrderNumber),
}

/// What the other end says.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum HeardWords {
    Replies(Reply),
    FindsLineClear(LineId, bool),
    WaitsAt(SignalId),
    Understood,
    Refuses(Refusal),
}

impl Utterance {
    pub fn call_reply(&self) -> Option<&CallReply> {
        match &self.speech {
            Speech::Heard(HeardWords::Replies(Reply::Call(reply))) => Some(reply),
            _ => None,
        }
    }
}

impl From<CallReply> for HeardWords {
    fn from(reply: CallReply) -> Self {
        Self::Replies(Reply::Call(Box::new(reply)))
    }
}
