//! What the instructor has arranged in one shift. It is noted from the shift's events, so the instructor's window has
//! it whenever it is opened.

use crate::app::permissions::Permissions;
use crate::base::Time;
use crate::layout::Seat;
use crate::railway::field::{FaultKind, Order};
use crate::railway::indications::Refusal;
use crate::simulation::{Event, Input, Operator};

/// How often faults come by chance.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct FaultRate {
    pub per_hour: u8,
    /// None for any kind.
    pub kind: Option<FaultKind>,
}

/// A fault or a repair that is still to come.
pub struct PlannedOrder {
    pub at: Time,
    pub order: Order,
}

#[derive(Default)]
pub struct Interventions {
    pub planned: Vec<PlannedOrder>,
    pub fault_rate: FaultRate,
    /// Why the instructor's latest order was refused.
    pub refusal: Option<Refusal>,
    /// The latest input was one that the signaller is not to know of.
    was_last_input_hidden: bool,
}

impl Interventions {
    /// `permissions` are the signaller's.
    pub fn note(&mut self, time: Time, event: &Event, permissions: Permissions) {
        match event {
            Event::Input(operator, input) => {
                let is_instructors = *operator == Operator::Person && input.seat() == Seat::Instructor;
                self.was_last_input_hidden = is_instructors && !permissions.sees_faults();
                if is_instructors {
                    self.refusal = None;
                }
                if let Input::Order(order) = input {
                    self.note_order(time, order);
                }
            }
            Event::Refused(refusal) if self.was_last_input_hidden => self.refusal = Some(refusal.clone()),
            _ => {}
        }
    }

    fn note_order(&mut self, time: Time, order: &Order) {
        match order {
            Order::After(span, later) => self.planned.push(PlannedOrder { at: time + *span, order: (**later).clone() }),
            Order::FaultRate { per_hour, kind } => self.fault_rate = FaultRate { per_hour: *per_hour, kind: *kind },
            _ => {}
        }
    }

    /// Whether the event that was noted last refuses an order of the instructor's, which is no news for the signaller.
    pub fn is_instructors_own(&self, event: &Event) -> bool {
        self.was_last_input_hidden && matches!(event, Event::Refused(_))
    }

    pub fn forget_past(&mut self, now: Time) {
        self.planned.retain(|planned| planned.at > now);
    }
}
