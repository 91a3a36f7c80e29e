//! The values that a conversation on the telephone is made of. [`telephone`](super::telephone) acts on them.
//!
//! | module | holds |
//! | --- | --- |
//! | [`party`] | the people at the other end |
//! | [`form`] | what a written order says |

mod form;
mod party;

pub(crate) use form::{FormField, NumberedOrder, OrderContent, OrderForm, OrderNumber, Post};
pub(crate) use party::Party;
use serde::{Deserialize, Serialize};

use super::doing::Doing;

/// What comes back on a [`Call`](super::Call).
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
