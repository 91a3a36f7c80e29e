//! Follows the mouse and every finger on to the keys and off them again.
//!
//! egui folds all fingers into one pointer, so this reads the raw events.

use egui::{Event, PointerButton, Pos2, TouchPhase};

use crate::layout::KeyId;

/// What a hand does to a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gesture {
    /// `more` is Shift: further keys are to follow.
    Press { key: KeyId, more: bool },
    /// The pointer that pressed `key` has let go, after being dragged `onto` another key or not.
    Lift { key: KeyId, onto: Option<KeyId> },
}

impl Gesture {
    pub fn click(key: KeyId, more: bool) -> [Self; 2] {
        [Self::Press { key, more }, Self::Lift { key, onto: None }]
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Pointer {
    Mouse,
    Finger(u64),
}

/// A finger that stays on a key for this many seconds asks about it.
const LONG_PRESS: f64 = 0.8;

#[derive(Default)]
pub struct Pointers {
    pressing: Vec<(Pointer, KeyId)>,
    /// Since when one finger has been the only one on a key.
    alone_since: Option<f64>,
    /// Where a long press has just ended. It counts only then, since a second finger may be on its way.
    pub long_press: Option<(KeyId, Pos2)>,
}

impl Pointers {
    pub fn on_a_key(&self) -> bool {
        !self.pressing.is_empty()
    }

    /// The key that the mouse button went down on.
    pub fn dragged_from(&self) -> Option<KeyId> {
        self.pressing.iter().find(|(pointer, _)| *pointer == Pointer::Mouse).map(|(_, key)| *key)
    }

    pub fn read(&mut self, events: &[Event], now: f64, key_at: impl Fn(Pos2) -> Option<KeyId>) -> Vec<Gesture> {
        // The first finger is also reported as a mouse.
        let by_touch = events.iter().any(|event| matches!(event, Event::Touch { .. }));
        let mut gestures = Vec::new();
        for event in events {
            let (pointer, down, key, more, pos) = match *event {
                Event::PointerButton { pos, button: PointerButton::Primary, pressed, modifiers } if !by_touch => {
                    (Pointer::Mouse, pressed, key_at(pos), modifiers.shift, pos)
                }
                Event::Touch { id, phase, pos, .. } if phase != TouchPhase::Move => {
                    let key = key_at(pos).filter(|_| phase != TouchPhase::Cancel);
                    (Pointer::Finger(id.0), phase == TouchPhase::Start, key, false, pos)
                }
                Event::WindowFocused(false) => {
                    gestures.extend(self.pressing.drain(..).map(|(_, key)| Gesture::Lift { key, onto: None }));
                    continue;
                }
                _ => continue,
            };
            if let Some(index) = self.pressing.iter().position(|(other, _)| *other == pointer) {
                let (_, pressed) = self.pressing.remove(index);
                gestures.push(Gesture::Lift { key: pressed, onto: key.filter(|key| !down && *key != pressed) });
                if self.alone_since.take().is_some_and(|since| now - since >= LONG_PRESS) && key == Some(pressed) {
                    self.long_press = Some((pressed, pos));
                }
            }
            if let Some(key) = key.filter(|_| down) {
                self.alone_since = (pointer != Pointer::Mouse && self.pressing.is_empty()).then_some(now);
                self.pressing.push((pointer, key));
                gestures.push(Gesture::Press { key, more });
            }
        }
        gestures
    }
}
