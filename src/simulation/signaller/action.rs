//! What the signaller does, and trying it out beforehand.

use std::time::Duration;

use super::View;
use crate::base::Time;
use crate::layout::{Element, Function, KeyId, Role, SectionId};
use crate::railway::field::{Instruction, Order, TrainView};
use crate::railway::indications::TrainNumber;
use crate::railway::interlocking::Interlocking;

/// How long keys stay down, and how long the relays are then given.
const MOMENT: Duration = Duration::from_secs(1);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    Press(Vec<KeyId>),
    Turn(KeyId),
    Unseal(KeyId),
    Number(TrainNumber, SectionId),
    Order(Order),
}

impl Action {
    pub(super) fn tell(train: &TrainView, instruction: Instruction) -> Self {
        Self::Order(Order::Tell(train.id.clone(), instruction))
    }
}

impl View<'_> {
    /// Presses keys together. Their seals are broken first, and a failed printer is bypassed for an emergency key.
    pub(super) fn press(&self, keys: &[KeyId]) -> Vec<Action> {
        let is_emergency = |key: &KeyId| matches!(self.layout.keys[*key].role, Role::Group(it) if it.is_emergency());
        let needs_bypass = self.desk.equipment().printer_failed && keys.iter().any(is_emergency);
        let bypass = self.layout.key_with(Role::Group(Function::PrinterBypass)).filter(|_| needs_bypass);
        let keys: Vec<KeyId> = bypass.into_iter().chain(keys.iter().copied()).collect();
        let sealed = keys.iter().filter(|key| self.desk.is_sealed(**key));
        let mut actions: Vec<Action> = sealed.map(|key| Action::Unseal(*key)).collect();
        actions.push(Action::Press(keys));
        actions
    }

    /// Presses an element's key with the group key of that function. None where the desk lacks either.
    pub(super) fn press_with(&self, function: Function, element: impl Into<Element>) -> Option<Vec<Action>> {
        let element = element.into();
        let own = match element {
            Element::Signal(signal) => self.layout.signals[signal].key,
            Element::Dwarf(dwarf) => Some(self.layout.dwarfs[dwarf].key),
            Element::Points(points) => self.layout.key_with(Role::Points(points)),
            Element::Line(line) => self.layout.lines[line].key,
            Element::Section(section) => self.layout.sections[section].field,
            _ => None,
        };
        Some(self.press(&[self.layout.group_key(function, element)?, own?]))
    }

    /// The apparatus as it would be after these actions, if no points had to run. It stands for a signaller's
    /// knowledge of what the keys do, so that no seal is broken for a key that would be refused.
    pub(super) fn rehearse(&self, actions: &[Action]) -> Interlocking {
        let mut desk = self.desk.clone();
        let mut now = self.now;
        desk.set_time(now);
        for action in actions {
            match action {
                Action::Press(keys) => {
                    for key in keys {
                        desk.key_down(*key);
                        desk.settle();
                    }
                    now = let_moment_pass(&mut desk, now);
                    for key in keys {
                        desk.key_up(*key);
                    }
                }
                Action::Turn(key) => desk.turn(*key),
                Action::Unseal(key) => desk.unseal(*key),
                Action::Number(..) | Action::Order(_) => {}
            }
            desk.settle();
        }
        let_moment_pass(&mut desk, now);
        desk
    }
}

/// Returns the time after it.
fn let_moment_pass(desk: &mut Interlocking, now: Time) -> Time {
    let until = now + MOMENT;
    while let Some(timer) = desk.next_timer().filter(|timer| *timer <= until) {
        desk.set_time(timer);
        desk.settle();
    }
    desk.set_time(until);
    until
}
