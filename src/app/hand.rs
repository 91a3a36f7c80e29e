//! Lets one mouse do the work of two hands.
//!
//! The desk wants two or three keys down together, for long enough. A click therefore leaves its key
//! down, and the click that completes the operation keeps them all down for a simulated second.
//! Clicks that come meanwhile wait their turn.

use std::collections::VecDeque;
use std::time::Duration;

use crate::base::Time;
use crate::layout::{Function, KeyId, Layout, Role};
use crate::simulation::Input;
use crate::views::desk::Gesture;

/// Long enough for the printer to work and for a busy store to come free.
const DWELL: Duration = Duration::from_secs(1);
/// A detour key needs about four seconds (Z 9/69 §22.3).
const DETOUR: Duration = Duration::from_millis(4200);

#[derive(Default)]
pub struct Hand {
    waiting: VecDeque<Gesture>,
    /// The keys that are down, in the order in which they went down.
    down: Vec<KeyId>,
    /// Those of them that a button or a finger is still on.
    touched: Vec<KeyId>,
    /// Until then nothing further is pressed.
    busy_until: Option<Time>,
    /// The keys that come up once the hand is neither busy nor touching them.
    finished: Vec<KeyId>,
}

impl Hand {
    pub fn make(&mut self, gesture: Gesture) {
        self.waiting.push_back(gesture);
    }

    pub fn busy_until(&self) -> Option<Time> {
        self.busy_until
    }

    /// The keys that are down, and those that wait to be pressed.
    pub fn keys(&self) -> Vec<KeyId> {
        let waiting = self.waiting.iter().filter_map(|gesture| match gesture {
            Gesture::Press { key, .. } => Some(*key),
            Gesture::Lift { .. } => None,
        });
        self.down.iter().copied().chain(waiting).collect()
    }

    /// The keys of an operation that still lacks one.
    pub fn begun(&self) -> &[KeyId] {
        if self.down.first().is_some_and(|first| self.finished.contains(first)) { &[] } else { &self.down }
    }

    pub fn let_go(&mut self) -> Vec<Input> {
        std::mem::take(self).down.into_iter().map(Input::Up).collect()
    }

    /// Does all that can be done at this moment.
    pub fn work(&mut self, layout: &Layout, now: Time) -> Vec<Input> {
        let mut inputs = Vec::new();
        self.busy_until.take_if(|until| *until <= now);
        while self.busy_until.is_none() {
            if !self.finished.iter().any(|key| self.touched.contains(key)) {
                inputs.extend(self.down.extract_if(.., |key| self.finished.contains(key)).map(Input::Up));
                self.finished.clear();
            }
            match self.waiting.pop_front() {
                Some(Gesture::Press { key, more }) => inputs.extend(self.press(layout, now, key, more)),
                Some(Gesture::Lift { key, onto }) => {
                    self.touched.retain(|touched| *touched != key);
                    if let Some(onto) = onto.filter(|_| self.begun().contains(&key)) {
                        Gesture::click(onto, false).into_iter().rev().for_each(|next| self.waiting.push_front(next));
                    }
                }
                None => break,
            }
        }
        inputs
    }

    fn press(&mut self, layout: &Layout, now: Time, key: KeyId, more: bool) -> Option<Input> {
        let role = layout.keys[key].role;
        if role.is_turned() {
            return Some(Input::Turn(key));
        }
        if self.down.contains(&key) {
            self.finished.clone_from(&self.down);
            return None;
        }
        // The printer's bypass is held on top of whatever keys the operation has.
        let roles = self.down.iter().map(|key| layout.keys[*key].role);
        let before: Vec<Role> = roles.filter(|role| *role != Role::Group(Function::PrinterBypass)).collect();
        self.down.push(key);
        self.touched.push(key);
        let (dwell, finished) = match (&before[..], role) {
            ([Role::Dwarf(_)], Role::Points(_)) => (Some(DETOUR), vec![key]),
            (_, Role::Frame(..)) => (Some(DWELL / 5), vec![key]),
            _ if more => (None, Vec::new()),
            ([Role::Group(Function::BellAlarm | Function::BellSingle)], _) => (Some(DWELL), self.down.clone()),
            (_, Role::Digit(_)) => (None, vec![key]),
            ([], Role::Group(Function::BellAlarm | Function::BellSingle)) => (None, Vec::new()),
            ([] | [_], Role::Group(Function::PrinterBypass)) => (None, Vec::new()),
            (_, Role::Group(Function::PrinterBypass)) => (Some(DWELL), self.down.clone()),
            (_, Role::Group(function)) if !function.needs_second_key() => (Some(DWELL / 5), vec![key]),
            ([], _) => (None, Vec::new()),
            ([first], second) if needs_third(layout, [*first, second]) => (Some(DWELL), Vec::new()),
            _ => (Some(DWELL), self.down.clone()),
        };
        self.busy_until = dwell.map(|dwell| now + dwell);
        self.finished.extend(finished);
        Some(Input::Down(key))
    }
}

/// A signal's key and a key that prepares its route still lack the destination. A signal whose
/// routes are not set by keys has none (Z 9/69 §56.8).
fn needs_third(layout: &Layout, roles: [Role; 2]) -> bool {
    let has_destination = |role: &Role| match role {
        Role::Signal(id) => layout.signals[*id].routes.iter().any(|route| layout.is_keyed(&layout.routes[*route])),
        _ => false,
    };
    let prepares = |role: &Role| matches!(role, Role::Group(function) if function.prepares());
    roles.iter().any(has_destination) && roles.iter().any(prepares)
}
