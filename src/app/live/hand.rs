//! Lets one mouse do the work of two hands.
//!
//! An *operation* on the desk is two or three keys that are down together, for long enough. A click therefore leaves
//! its key down, and the click that completes the operation keeps them all down for a simulated second. Clicks that
//! come meanwhile wait their turn.

use std::collections::VecDeque;
use std::time::Duration;

use crate::base::Time;
use crate::layout::{GroupFunction, KeyId, KeyRole, Layout};
use crate::simulation::Input;
use crate::views::desk::Gesture;

/// How long the keys of an operation stay down: enough for the printer to work and for a busy store to come free.
const DWELL: Duration = Duration::from_secs(1);
/// How long a key stays down that acts alone.
const TAP: Duration = Duration::from_millis(200);
/// A detour key needs about four seconds (Z 9/69 §22.3).
const DETOUR_DWELL: Duration = Duration::from_millis(4200);

/// What the hand does after it has pressed a key.
enum AfterPress {
    /// It keeps all keys down, and is ready for the next.
    Hold,
    /// The same, but the next key must wait this long.
    HoldAndWait(Duration),
    /// It lets this key come up at once, and keeps any others down.
    ReleaseKey,
    ReleaseKeyAfter(Duration),
    /// The operation is complete.
    ReleaseAllAfter(Duration),
}

#[derive(Default)]
pub struct Hand {
    waiting: VecDeque<Gesture>,
    /// The keys that are down, in the order in which they went down.
    down: Vec<KeyId>,
    /// The keys that a mouse button or a finger is still on.
    touched: Vec<KeyId>,
    /// Until then nothing further is pressed.
    busy_until: Option<Time>,
    /// The keys that come up once the hand is neither busy nor touching any of them.
    finished: Vec<KeyId>,
}

impl Hand {
    pub fn queue(&mut self, gesture: Gesture) {
        self.waiting.push_back(gesture);
    }

    pub fn busy_until(&self) -> Option<Time> {
        self.busy_until
    }

    /// The keys that are down, and those that wait to be pressed.
    pub fn keys(&self) -> Vec<KeyId> {
        let mut keys = self.down.clone();
        for gesture in &self.waiting {
            if let Gesture::Press { key, .. } = gesture {
                keys.push(*key);
            }
        }
        keys
    }

    /// The keys of an operation that still lacks one.
    pub fn begun(&self) -> &[KeyId] {
        let is_complete = self.down.first().is_some_and(|first| self.finished.contains(first));
        if is_complete { &[] } else { &self.down }
    }

    /// Forgets all gestures, and returns the inputs that let the keys come up.
    pub fn let_go(&mut self) -> Vec<Input> {
        let inputs = self.down.iter().copied().map(Input::KeyUp).collect();
        *self = Self::default();
        inputs
    }

    /// Does all that can be done at this moment, and returns the inputs that it amounts to.
    pub fn work(&mut self, layout: &Layout, now: Time) -> Vec<Input> {
        if self.busy_until.is_some_and(|free_at| free_at <= now) {
            self.busy_until = None;
        }
        let mut inputs = Vec::new();
        while self.busy_until.is_none() {
            self.release_finished_keys(&mut inputs);
            match self.waiting.pop_front() {
                Some(Gesture::Press { key, .. }) if layout.keys[key].role.is_turned() => inputs.push(Input::Turn(key)),
                // A second click on a key that is down lets go of them all.
                Some(Gesture::Press { key, .. }) if self.down.contains(&key) => self.finished.clone_from(&self.down),
                Some(Gesture::Press { key, more_to_follow }) => {
                    let after = after_press(layout, &self.held_roles(layout), layout.keys[key].role, more_to_follow);
                    self.press(key, after, now);
                    inputs.push(Input::KeyDown(key));
                }
                Some(Gesture::Lift { key, onto }) => self.lift(key, onto),
                None => break,
            }
        }
        inputs
    }

    fn release_finished_keys(&mut self, inputs: &mut Vec<Input>) {
        if self.finished.iter().any(|key| self.touched.contains(key)) {
            return;
        }
        for key in self.down.extract_if(.., |key| self.finished.contains(key)) {
            inputs.push(Input::KeyUp(key));
        }
        self.finished.clear();
    }

    /// The roles of the operation's keys so far. The printer's bypass is held on top of those, and does not count.
    fn held_roles(&self, layout: &Layout) -> Vec<KeyRole> {
        let roles = self.down.iter().map(|key| layout.keys[*key].role);
        roles.filter(|role| *role != KeyRole::Group(GroupFunction::PrinterBypass)).collect()
    }

    fn press(&mut self, key: KeyId, after: AfterPress, now: Time) {
        self.down.push(key);
        self.touched.push(key);
        match after {
            AfterPress::Hold => {}
            AfterPress::HoldAndWait(span) => self.busy_until = Some(now + span),
            AfterPress::ReleaseKey => self.finished.push(key),
            AfterPress::ReleaseKeyAfter(span) => {
                self.busy_until = Some(now + span);
                self.finished.push(key);
            }
            AfterPress::ReleaseAllAfter(span) => {
                self.busy_until = Some(now + span);
                self.finished.extend(&self.down);
            }
        }
    }

    /// A drag from a held key to another counts as a click on the other.
    fn lift(&mut self, key: KeyId, dragged_onto: Option<KeyId>) {
        self.touched.retain(|touched| *touched != key);
        if let Some(other) = dragged_onto
            && self.begun().contains(&key)
        {
            let [press, lift] = Gesture::click(other, false);
            self.waiting.push_front(lift);
            self.waiting.push_front(press);
        }
    }
}

/// Decides from the keys that are `held` and the one that is `pressed` whether an operation is complete. The first
/// rule that fits holds.
fn after_press(layout: &Layout, held: &[KeyRole], pressed: KeyRole, more_will_follow: bool) -> AfterPress {
    use GroupFunction::{BellAlarm, BellSingle, PrinterBypass};
    match (held, pressed) {
        // A points key after a dwarf key asks for a detour. The dwarf key stays down for the destination.
        ([KeyRole::Dwarf(_)], KeyRole::Points(_)) => AfterPress::ReleaseKeyAfter(DETOUR_DWELL),
        (_, KeyRole::Frame(..)) => AfterPress::ReleaseKeyAfter(TAP),
        _ if more_will_follow => AfterPress::Hold,

        // The key for a kind of peal waits for the key of the line that is to hear it.
        ([KeyRole::Group(BellAlarm | BellSingle)], _) => AfterPress::ReleaseAllAfter(DWELL),
        ([], KeyRole::Group(BellAlarm | BellSingle)) => AfterPress::Hold,
        (_, KeyRole::Digit(_)) => AfterPress::ReleaseKey,
        ([] | [_], KeyRole::Group(PrinterBypass)) => AfterPress::Hold,
        (_, KeyRole::Group(PrinterBypass)) => AfterPress::ReleaseAllAfter(DWELL),
        (_, KeyRole::Group(function)) if !function.needs_second_key() => AfterPress::ReleaseKeyAfter(TAP),

        ([], _) => AfterPress::Hold,
        ([first], second) if needs_third_key(layout, [*first, second]) => AfterPress::HoldAndWait(DWELL),
        _ => AfterPress::ReleaseAllAfter(DWELL),
    }
}

/// A signal's key and a key that prepares its route still lack the destination.
fn needs_third_key(layout: &Layout, roles: [KeyRole; 2]) -> bool {
    let prepares = |role: &KeyRole| matches!(role, KeyRole::Group(function) if function.is_middle_key());
    roles.iter().any(prepares) && roles.iter().any(|role| has_destinations(layout, *role))
}

/// A signal whose routes are not set by keys has no destination key (Z 9/69 §56.8).
fn has_destinations(layout: &Layout, role: KeyRole) -> bool {
    let KeyRole::Signal(signal) = role else { return false };
    layout.signals[signal].routes.iter().any(|route| layout.is_set_by_signaller(&layout.routes[*route]))
}
