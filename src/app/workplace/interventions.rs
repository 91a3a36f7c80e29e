//! What the instructor has arranged in one shift. It is noted from the shift's events, so the instructor's window has
//! it whenever it is opened.

use crate::app::permissions::Permissions;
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

#[derive(Default)]
pub struct Interventions {
    pub fault_rate: FaultRate,
    /// Why the instructor's latest order was refused.
    pub refusal: Option<Refusal>,
    /// The latest input was one that the signaller is not to know of.
    was_last_input_hidden: bool,
}

impl Interventions {
    /// `permissions` are the signaller's.
    pub fn note(&mut self, event: &Event, permissions: Permissions) {
        match event {
            Event::Input(operator, input) => {
                let is_instructors = *operator == Operator::Person && input.seat() == Seat::Instructor;
                self.was_last_input_hidden = is_instructors && !permissions.sees_faults();
                if is_instructors {
                    self.refusal = None;
                }
                if let Input::Order(Order::FaultRate { per_hour, kind }) = *input {
                    self.fault_rate = FaultRate { per_hour, kind };
                }
            }
            Event::Refused(refusal) if self.was_last_input_hidden => self.refusal = Some(refusal.clone()),
            _ => {}
        }
    }

    /// Whether the event that was noted last refuses an order of the instructor's, which is no news for the signaller.
    pub fn is_instructors_own(&self, event: &Event) -> bool {
        self.was_last_input_hidden && matches!(event, Event::Refused(_))
    }
}
