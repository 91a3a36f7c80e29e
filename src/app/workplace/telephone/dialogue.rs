//! Where a call has got to: who is on the line, and how much of the next message has been put together.

use super::book::BookEntry;
use super::pieces::{Piece, Slot};
use super::topics::{Message, TOPICS, Topic};
use crate::layout::{Element, Layout};
use crate::railway::field::{Call, NumberedOrder, Order, OrderForm, Party};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Dialogue {
    /// None while the receiver is down.
    pub party: Option<Party>,
    /// What the call is about, where it was begun on the desk.
    pub subject: Option<Element>,
    /// Its place in [`TOPICS`].
    topic: Option<usize>,
    /// One for each of the topic's slots that is filled.
    pub pieces: Vec<Piece>,
}

/// What the signaller has to choose next.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    Party,
    Topic,
    Piece(Slot),
    /// Whether to dictate this form.
    Form(OrderForm),
    /// Whether the driver has read this order back rightly.
    ReadBack(NumberedOrder),
}

/// What a button of the dialogue does.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Pick {
    Party(Party),
    /// The topic with this place in [`TOPICS`].
    Topic(usize),
    Piece(Piece),
    Say(Order),
}

impl Dialogue {
    pub fn about(subject: Element) -> Self {
        Self { subject: Some(subject), ..Self::default() }
    }

    /// A subject that is waiting for someone to be rung is kept, and so is a message that was begun to the same party.
    pub fn turn_to(&mut self, party: Party) {
        if self.party.as_ref() == Some(&party) {
            return;
        }
        let subject = if self.party.is_none() { self.subject } else { None };
        *self = Self { party: Some(party), subject, ..Self::default() };
    }

    pub fn topic(&self) -> Option<&'static Topic> {
        self.topic.map(|place| &TOPICS[place])
    }

    /// A driver who has read an order back hears nothing else until that is settled.
    pub fn step(&self, layout: &Layout, book: &[BookEntry]) -> Step {
        let Some(party) = &self.party else { return Step::Party };
        if let Party::Driver(train) = party
            && let Some(entry) = book.iter().rfind(|entry| entry.awaits_word_to(train))
        {
            return Step::ReadBack(entry.order.clone());
        }
        match (self.open_slot(), self.order(layout)) {
            (Some(slot), _) => Step::Piece(slot),
            (None, Some(Order::Call(Call::Dictate(form)))) => Step::Form(form),
            (None, _) => Step::Topic,
        }
    }

    /// Returns the order that is to be given now. A message is said once it is complete, but a form is shown first.
    pub fn take(&mut self, layout: &Layout, pick: Pick) -> Option<Order> {
        match pick {
            Pick::Party(party) => self.turn_to(party),
            Pick::Topic(place) => self.topic = Some(place),
            Pick::Piece(piece) => self.pieces.push(piece),
            Pick::Say(order) => return Some(self.say(order)),
        }
        if let Some(subject) = self.subject
            && self.open_slot().is_some_and(|slot| slot.takes(layout, subject))
        {
            self.pieces.push(Piece::Element(subject));
        }
        match self.order(layout)? {
            Order::Call(Call::Dictate(_)) => None,
            order => Some(self.say(order)),
        }
    }

    /// Takes the latest choice back. At the beginning of a message that is hanging up.
    pub fn go_back(&mut self) {
        let was_subject = self.pieces.last().cloned() == self.subject.map(Piece::Element);
        if self.pieces.pop().is_some() && !was_subject {
            return;
        }
        if self.topic.take().is_none() && self.party.take().is_none() {
            self.subject = None;
        }
        self.pieces.clear();
    }

    /// The line stays open for a further message.
    fn say(&mut self, order: Order) -> Order {
        *self = Self { party: self.party.take(), ..Self::default() };
        order
    }

    fn open_slot(&self) -> Option<Slot> {
        self.topic()?.slots.get(self.pieces.len()).copied()
    }

    /// None until the message is complete.
    fn order(&self, layout: &Layout) -> Option<Order> {
        if self.open_slot().is_some() {
            return None;
        }
        let party = self.party.as_ref()?;
        let order = (self.topic()?.order)(&Message { layout, party, pieces: &self.pieces })?;
        Some(order.said_to(party, layout))
    }
}
