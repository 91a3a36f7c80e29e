//! Which keys to press for something, and what they would do.
//!
//! The signaller has no copy of the interlocking's rules. Instead it *rehearses*: it presses keys on a clone of the
//! interlocking, and looks at the result. That stands for a person's knowledge of the desk, and means that no seal is
//! broken for a key that would be refused.

use std::time::Duration;

use super::StationView;
use super::ways::is_open_at;
use crate::base::Time;
use crate::layout::{Element, GroupFunction, KeyId, KeyRole, RouteId, RouteStart};
use crate::railway::interlocking::Interlocking;
use crate::simulation::practices::Practices;
use crate::simulation::signaller::action::Action;

/// How long keys stay down in a rehearsal, and how long the relays are given at its end.
const REHEARSAL_STEP: Duration = Duration::from_secs(1);

impl StationView<'_> {
    /// The actions that press keys together. Their seals are broken first.
    pub fn press(&self, keys: &[KeyId]) -> Vec<Action> {
        let mut pressed = keys.to_vec();
        if let Some(bypass) = self.printer_bypass_for(keys) {
            pressed.insert(0, bypass);
        }
        let sealed = pressed.iter().filter(|key| self.interlocking.is_sealed(**key));
        let mut actions: Vec<Action> = sealed.map(|key| Action::Unseal(*key)).collect();
        actions.push(Action::Press(pressed));
        actions
    }

    /// An emergency key acts only once its use has been printed, so a failed printer has to be bypassed.
    fn printer_bypass_for(&self, keys: &[KeyId]) -> Option<KeyId> {
        let is_emergency_key =
            |key: &KeyId| matches!(self.layout.keys[*key].role, KeyRole::Group(function) if function.is_emergency());
        if self.interlocking.equipment().printer_failed && keys.iter().any(is_emergency_key) {
            self.layout.key_with_role(KeyRole::Group(GroupFunction::PrinterBypass))
        } else {
            None
        }
    }

    /// The actions that press an element's own key with the group key of a function. None where the desk lacks either.
    pub fn press_with(&self, function: GroupFunction, element: impl Into<Element>) -> Option<Vec<Action>> {
        let layout = self.layout;
        let element = element.into();
        let own_key = match element {
            Element::Signal(signal) => layout.signals[signal].key?,
            Element::Dwarf(dwarf) => layout.dwarfs[dwarf].key,
            Element::Points(points) => layout.key_with_role(KeyRole::Points(points))?,
            Element::Line(line) => layout.lines[line].key?,
            Element::Section(section) => layout.sections[section].number_field_key?,
            _ => return None,
        };
        let group_key = layout.group_key(function, element)?;
        Some(self.press(&[group_key, own_key]))
    }

    /// Whether a route can be signalled for a train whose head already stands in it (Z 9/69 §8.6.2).
    pub fn can_clear_astride(&self, route: RouteId) -> bool {
        Practices::of(self.layout).clears_signals_astride
            && (self.interlocking.awaits_train(route) || self.interlocking.is_available_astride(route))
    }

    /// Whether a signal or dwarf would be open after these actions.
    pub fn would_open(&self, stop_signal: RouteStart, actions: &[Action]) -> bool {
        is_open_at(&self.rehearse(actions), stop_signal)
    }

    /// The interlocking as it would be after these actions. It has no field, so no points run. Barriers close at once.
    pub fn rehearse(&self, actions: &[Action]) -> Interlocking {
        let mut rehearsal = Rehearsal { interlocking: self.interlocking.clone(), now: self.now };
        rehearsal.interlocking.set_time(self.now);
        for action in actions {
            rehearsal.perform(action);
        }
        rehearsal.let_time_pass();
        rehearsal.interlocking.let_barriers_close();
        rehearsal.interlocking
    }
}

/// A clone of the interlocking with a clock of its own.
struct Rehearsal {
    interlocking: Interlocking,
    now: Time,
}

impl Rehearsal {
    fn perform(&mut self, action: &Action) {
        match action {
            Action::Press(keys) => self.press(keys),
            Action::Turn(key) => self.interlocking.turn(*key),
            Action::Unseal(key) => self.interlocking.unseal(*key),
            Action::Cap(key, is_capped) => self.interlocking.set_cap(*key, *is_capped),
            Action::Number(..) | Action::Order(_) => {}
        }
        self.interlocking.settle();
    }

    fn press(&mut self, keys: &[KeyId]) {
        for &key in keys {
            self.interlocking.key_down(key);
            self.interlocking.settle();
        }
        self.let_time_pass();
        for &key in keys {
            self.interlocking.key_up(key);
        }
    }

    fn let_time_pass(&mut self) {
        let until = self.now + REHEARSAL_STEP;
        while let Some(timer) = self.interlocking.next_timer()
            && timer <= until
        {
            self.interlocking.set_time(timer);
            self.interlocking.settle();
        }
        self.interlocking.set_time(until);
        self.now = until;
    }
}
