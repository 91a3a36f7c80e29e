//! Follows the mouse and every finger on to the keys and off them again.
//!
//! Most operations take two keys at once. egui folds all fingers into one pointer, so this reads the raw events.

use egui::{Event, PointerButton, Pos2, TouchId, TouchPhase};

use super::Gesture;
use crate::layout::KeyId;

/// A finger that stays on a key for this long asks about it.
const LONG_PRESS_SECONDS: f64 = 0.8;

/// A key that has been held down for long.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LongPress {
    pub key: KeyId,
    /// The place on the screen at which it was let go.
    pub at: Pos2,
}

/// The mouse and the fingers that are on keys.
#[derive(Default)]
pub struct Pointers {
    holds: Vec<KeyHold>,
    /// Since when one finger has been the only one on a key, in egui's time.
    lone_finger_since: Option<f64>,
    /// Where a long press has just ended. It counts only then, since a second finger may be on its way.
    long_press: Option<LongPress>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Pointer {
    Mouse,
    Finger(TouchId),
}

/// A pointer has gone down on a key, and not come up yet.
struct KeyHold {
    pointer: Pointer,
    key: KeyId,
}

/// A pointer goes down or comes up.
#[derive(Clone, Copy)]
struct PointerChange {
    pointer: Pointer,
    goes_down: bool,
    shift: bool,
    /// On the screen.
    at: Pos2,
    /// The key at that place.
    key: Option<KeyId>,
}

impl Pointers {
    pub fn any_on_a_key(&self) -> bool {
        !self.holds.is_empty()
    }

    /// The key that the mouse button went down on, while it is still down.
    pub fn dragged_from(&self) -> Option<KeyId> {
        self.holds.iter().find(|hold| hold.pointer == Pointer::Mouse).map(|hold| hold.key)
    }

    /// The long press that has just ended.
    pub fn take_long_press(&mut self) -> Option<LongPress> {
        self.long_press.take()
    }

    /// Goes through the events of one frame. `key_at` finds the key at a place on the screen.
    pub fn read(&mut self, events: &[Event], now: f64, key_at: impl Fn(Pos2) -> Option<KeyId>) -> Vec<Gesture> {
        // The first finger is also reported as a mouse.
        let is_touched = events.iter().any(|event| matches!(event, Event::Touch { .. }));

        let mut gestures = Vec::new();
        for event in events {
            match *event {
                Event::PointerButton { pos, button: PointerButton::Primary, pressed, modifiers } if !is_touched => {
                    let pointer = Pointer::Mouse;
                    let key = key_at(pos);
                    let change = PointerChange { pointer, goes_down: pressed, shift: modifiers.shift, at: pos, key };
                    self.follow(change, now, &mut gestures);
                }
                Event::Touch { id, phase, pos, .. } if phase != TouchPhase::Move => {
                    let pointer = Pointer::Finger(id);
                    let key = if phase == TouchPhase::Cancel { None } else { key_at(pos) };
                    let goes_down = phase == TouchPhase::Start;
                    self.follow(PointerChange { pointer, goes_down, shift: false, at: pos, key }, now, &mut gestures);
                }
                // The window will not hear of these pointers again.
                Event::WindowFocused(false) => {
                    for hold in self.holds.drain(..) {
                        gestures.push(Gesture::Lift { key: hold.key, onto: None });
                    }
                }
                _ => {}
            }
        }
        gestures
    }

    fn follow(&mut self, change: PointerChange, now: f64, gestures: &mut Vec<Gesture>) {
        // A pointer that goes down a second time has come up in between, even if no event said so.
        if let Some(index) = self.holds.iter().position(|hold| hold.pointer == change.pointer) {
            let hold = self.holds.remove(index);
            gestures.push(self.lift(hold.key, change, now));
        }

        if change.goes_down
            && let Some(key) = change.key
        {
            let is_lone_finger = change.pointer != Pointer::Mouse && self.holds.is_empty();
            self.lone_finger_since = if is_lone_finger { Some(now) } else { None };
            self.holds.push(KeyHold { pointer: change.pointer, key });
            gestures.push(Gesture::Press { key, more_to_follow: change.shift });
        }
    }

    fn lift(&mut self, held_key: KeyId, change: PointerChange, now: f64) -> Gesture {
        let is_still_on_key = change.key == Some(held_key);
        let has_lasted_long = self.lone_finger_since.is_some_and(|since| now - since >= LONG_PRESS_SECONDS);
        self.lone_finger_since = None;
        if is_still_on_key && has_lasted_long {
            self.long_press = Some(LongPress { key: held_key, at: change.at });
        }

        let was_dragged = !is_still_on_key && !change.goes_down;
        Gesture::Lift { key: held_key, onto: if was_dragged { change.key } else { None } }
    }
}
