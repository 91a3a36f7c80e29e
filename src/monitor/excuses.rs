//! Unsafe acts, after which the interlocking can no longer answer for the trains.

use std::collections::BTreeSet;

use super::Change;
use super::waivers::Waivers;
use crate::field::{FaultKind, Instruction, Order};
use crate::layout::{Function, Layout, Role};
use crate::simulation::{Event, Hand, Input};

/// The trains that were on the track during an unsafe act. While one of them is, it may come to harm or do harm.
#[derive(Clone, Debug, Default)]
pub(super) struct Excuses(BTreeSet<String>);

impl Excuses {
    pub fn any(&self) -> bool {
        !self.0.is_empty()
    }

    pub fn note(&mut self, change: &Change, waivers: &Waivers, careless: bool) {
        let trains = || change.now.trains.iter().filter(|train| train.engine).map(|train| &train.name);
        self.0.retain(|excused| trains().any(|name| name == excused));
        let inattentive = change.now.faults.iter().any(|fault| fault.kind == FaultKind::Driver);
        if careless
            || inattentive
            || waivers.any_at_work(change)
            || change.events().any(|event| is_unsafe(change.layout, event))
        {
            self.0.extend(trains().cloned());
        }
    }
}

/// Whether a key that the printer does not record can take a signal away from a train.
pub(super) fn can_stop_a_train(function: Function) -> bool {
    matches!(function, Function::EmergencyStop | Function::Release)
}

/// Whether it can throw a signal to stop in a driver's face, or sends a movement where no signal does.
fn is_unsafe(layout: &Layout, event: &Event) -> bool {
    match event {
        // What an accident itself breaks does not excuse it.
        Event::Failed(fault) => fault.kind != FaultKind::Trailed,
        Event::Input(hand, Input::Down(key)) => match layout.keys[*key].role {
            // The automatic signaller uses this key too, and must do no harm with it.
            Role::Group(Function::Release) => *hand == Hand::Person,
            role => matches!(role, Role::Group(function) if can_stop_a_train(function)),
        },
        Event::Input(_, Input::Order(order)) => matches!(
            order,
            Order::Occupy(_)
                | Order::Place { .. }
                | Order::Throw(_)
                | Order::Wedge(..)
                | Order::Fault(_)
                | Order::Tell(_, Instruction::Pass | Instruction::Reverse | Instruction::SetBack)
                | Order::Tell(_, Instruction::Shunt(_) | Instruction::Kick(_))
        ),
        _ => false,
    }
}
