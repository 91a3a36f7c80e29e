//! The order book, as it follows from the log of calls.

use super::utterance::Utterance;
use crate::base::Time;
use crate::railway::field::{CallReply, NumberedOrder, TrainId};

/// One written order in the order book.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BookEntry {
    /// When it was dictated.
    pub at: Time,
    /// With the driver's latest read-back.
    pub order: NumberedOrder,
    pub status: OrderStatus,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OrderStatus {
    Unconfirmed,
    Confirmed(Time),
    Withdrawn(Time),
}

impl BookEntry {
    /// Whether that train's driver has read this order back, and waits to hear whether it was right.
    pub fn awaits_word_to(&self, train: &TrainId) -> bool {
        self.status == OrderStatus::Unconfirmed && self.order.driver().answers_to(train)
    }
}

/// The order book as it stands after these utterances, the earliest order first.
pub fn book_entries(utterances: &[Utterance]) -> Vec<BookEntry> {
    let mut entries: Vec<BookEntry> = Vec::new();
    for utterance in utterances {
        let at = utterance.at;
        let (order, status) = match utterance.call_reply() {
            Some(CallReply::ReadBack(order)) => (order, OrderStatus::Unconfirmed),
            Some(CallReply::Confirmed(order) | CallReply::Obeyed(order)) => (order, OrderStatus::Confirmed(at)),
            Some(CallReply::Withdrawn(order)) => (order, OrderStatus::Withdrawn(at)),
            _ => continue,
        };
        let is_same =
            |entry: &&mut BookEntry| entry.order.number == order.number && entry.order.dictated == order.dictated;
        match entries.iter_mut().rfind(is_same) {
            // An order that a driver has kept is obeyed later than it was confirmed.
            Some(BookEntry { status: OrderStatus::Confirmed(_), .. })
                if matches!(status, OrderStatus::Confirmed(_)) => {}
            Some(entry) => {
                entry.order = order.clone();
                entry.status = status;
            }
            None => entries.push(BookEntry { at, order: order.clone(), status }),
        }
    }
    entries
}
