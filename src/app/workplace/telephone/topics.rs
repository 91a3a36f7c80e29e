//! All that the signaller can say, as a table.
//!
//! To add something, give it an entry in [`TOPICS`], and say in `Order::party` whose business its order is.

use super::pieces::{Piece, Slot};
use crate::layout::{Direction, Element, ElementId, Layout, Lie, SectionId};
use crate::railway::field::{Call, Helper, Instruction, Measure, Order, OrderContent, OrderForm, Party, TrainId};

/// One thing that can be said.
pub struct Topic {
    /// The id of the message on its button.
    pub id: &'static str,
    pub manner: Manner,
    /// What it has to name, in the order in which that is asked for.
    pub slots: &'static [Slot],
    /// The order that the complete message gives.
    pub order: fn(&Message<'_>) -> Option<Order>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Manner {
    /// A driver takes it down and reads it back.
    Written,
    /// A driver is simply told.
    Spoken,
    /// It can be said to anybody, though it is the business of only one.
    Request,
}

const fn topic(
    id: &'static str,
    manner: Manner,
    slots: &'static [Slot],
    order: fn(&Message<'_>) -> Option<Order>,
) -> Topic {
    Topic { id, manner, slots, order }
}

/// In the order of their buttons.
pub static TOPICS: &[Topic] = {
    use Manner::{Request, Spoken, Written};
    &[
        topic("topic-pass", Written, &[Slot::Post], |said| said.dictate(OrderContent::Pass(said.first()?.post()?))),
        topic("topic-slow", Written, &[Slot::Speed], |said| said.dictate(OrderContent::Slow(said.kmh()?))),
        topic("topic-cross", Written, &[Slot::LevelCrossing], |said| said.dictate(OrderContent::Cross(said.id()?))),
        topic("order-set-back", Written, &[], |said| said.dictate(OrderContent::SetBack)),
        topic("order-shunt-west", Spoken, &[], |said| said.tell(Instruction::Shunt(Direction::West))),
        topic("order-shunt-east", Spoken, &[], |said| said.tell(Instruction::Shunt(Direction::East))),
        topic("order-halt", Spoken, &[], |said| said.tell(Instruction::Halt)),
        topic("order-couple", Spoken, &[], |said| said.tell(Instruction::Couple)),
        topic("order-uncouple", Spoken, &[Slot::Cut], |said| said.tell(Instruction::Uncouple(said.rear_metres()))),
        topic("order-reverse", Spoken, &[], |said| said.tell(Instruction::Reverse)),
        topic("topic-fly-shunt", Spoken, &[Slot::Track], |said| said.tell(Instruction::FlyShunt(said.id()?))),
        topic("order-dispatch", Spoken, &[], |said| said.tell(Instruction::Dispatch)),
        topic("order-stable", Spoken, &[], |said| said.tell(Instruction::Stable)),
        topic("topic-count", Spoken, &[], |said| measure(Measure::Count(said.own_train()?))),
        topic("topic-report", Request, &[Slot::Part], |said| {
            Some(Order::SendHelper(Helper::Technician, said.first()?.part(said.layout)?))
        }),
        topic("topic-inspect", Request, &[Slot::Place], |said| said.element().map(Order::Inspect)),
        topic("topic-enquire", Request, &[Slot::Line], |said| said.id().map(Order::Enquire)),
        topic("topic-grant", Request, &[Slot::Line], |said| said.id().map(Order::Grant)),
        topic("topic-throw", Request, &[Slot::HandPoints], |said| said.id().map(Order::Throw)),
        topic("topic-wedge", Request, &[Slot::Points, Slot::Lie], |said| Some(Order::Wedge(said.id()?, said.lie()))),
        topic("topic-unwedge", Request, &[Slot::Points], |said| Some(Order::Wedge(said.id()?, None))),
        topic("topic-guard", Request, &[Slot::LevelCrossing], |said| measure(Measure::Guard(said.id()?))),
        topic("topic-unguard", Request, &[Slot::LevelCrossing], |said| measure(Measure::Unguard(said.id()?))),
        topic("topic-form", Request, &[Slot::Vehicles, Slot::Onward], |said| said.form()),
        topic("topic-close", Request, &[Slot::Worksite], |said| measure(Measure::Close(said.section()?))),
        topic("topic-reopen", Request, &[Slot::Worksite], |said| measure(Measure::Reopen(said.section()?))),
        topic("topic-assist", Request, &[Slot::Train], |said| measure(Measure::Assist(said.named_train()?))),
        topic("topic-warn", Request, &[Slot::Line], |said| measure(Measure::Warn(said.id()?))),
        topic("topic-fetch", Request, &[Slot::Line], |said| measure(Measure::Fetch(said.id()?))),
        topic("topic-free", Request, &[Slot::Line], |said| measure(Measure::Free(said.id()?))),
    ]
};

fn measure(measure: Measure) -> Option<Order> {
    Some(Order::Measure(measure))
}

/// A message with all its slots filled.
pub struct Message<'a> {
    pub layout: &'a Layout,
    pub party: &'a Party,
    pub pieces: &'a [Piece],
}

impl Message<'_> {
    fn first(&self) -> Option<&Piece> {
        self.pieces.first()
    }

    fn element(&self) -> Option<Element> {
        self.pieces.iter().find_map(|piece| if let Piece::Element(element) = piece { Some(*element) } else { None })
    }

    fn id<Id: ElementId>(&self) -> Option<Id> {
        Id::from_element(self.element()?)
    }

    /// Points stand for the section that they lie in.
    fn section(&self) -> Option<SectionId> {
        self.layout.sections_of(self.element()?).first().copied()
    }

    fn named_train(&self) -> Option<TrainId> {
        self.pieces.iter().find_map(|piece| if let Piece::Train(train) = piece { Some(train.clone()) } else { None })
    }

    fn kmh(&self) -> Option<u16> {
        self.pieces.iter().find_map(|piece| if let Piece::Kmh(kmh) = piece { Some(*kmh) } else { None })
    }

    fn lie(&self) -> Option<Lie> {
        self.pieces.iter().find_map(|piece| if let Piece::Lie(lie) = piece { Some(*lie) } else { None })
    }

    fn rear_metres(&self) -> Option<u32> {
        self.pieces.iter().find_map(|piece| if let Piece::RearMetres(metres) = piece { Some(*metres) } else { None })
    }

    fn form(&self) -> Option<Order> {
        let [Piece::Vehicles(vehicles, _), Piece::Onward { train, to, is_extra }] = self.pieces else { return None };
        Some(Order::Form { vehicles: vehicles.clone(), train: train.clone(), to: is_extra.then_some(*to) })
    }

    /// That of the driver on the line.
    fn own_train(&self) -> Option<TrainId> {
        if let Party::Driver(train) = self.party { Some(train.clone()) } else { None }
    }

    fn tell(&self, instruction: Instruction) -> Option<Order> {
        Some(Order::Tell(self.own_train()?, instruction))
    }

    fn dictate(&self, content: OrderContent) -> Option<Order> {
        Some(Order::Call(Call::Dictate(OrderForm { train: self.own_train()?, content })))
    }
}
