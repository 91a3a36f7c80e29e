//! The signaller's inputs: a key goes down, comes up, is turned, loses its seal or gets a cap.
//!
//! The levers, cranks and switches of a frame count as keys that are turned. Each input goes to the side that its key
//! belongs to.

use super::{Interlocking, require};
use crate::layout::{ControlShape, KeyId, KeyRole};
use crate::railway::indications::{Reason, Sound};

impl Interlocking {
    pub fn key_down(&mut self, key: KeyId) {
        let core = &mut self.core;
        let role = core.layout.keys[key].role;
        if core.keyboard.is_capped(key) {
            return core.conclude(Err(Reason::Capped.on(key)));
        }
        if core.keyboard.is_sealed(key) {
            return core.conclude(Err(Reason::Sealed.on(key)));
        }
        if role.is_turned() {
            return core.conclude(Err(Reason::MustTurn.on(key)));
        }
        if core.is_down(key) {
            return;
        }

        core.keyboard.press(key, core.now);
        core.sound(Sound::KeyDown);
        match role {
            KeyRole::Frame(kind, _) => self.frame.press_control(core, key, kind),
            _ => self.desk.press_key(core, key),
        }
    }

    pub fn key_up(&mut self, key: KeyId) {
        let core = &mut self.core;
        if !core.is_down(key) {
            return;
        }
        self.desk.let_go_of_key(core, key);
        core.keyboard.lift(key);
        core.sound(Sound::KeyUp);
    }

    /// Turns a key or reverses a lever. The same input puts it back.
    pub fn turn(&mut self, key: KeyId) {
        let core = &mut self.core;
        if core.keyboard.is_capped(key) {
            return core.conclude(Err(Reason::Capped.on(key)));
        }
        match core.layout.keys[key].role {
            KeyRole::Frame(kind, _) => self.frame.turn_control(core, key, kind),
            _ => self.desk.turn_key(core, key),
        }
    }

    /// Breaks the seal of an emergency key. A seal that is broken already is no reason to refuse.
    pub fn unseal(&mut self, key: KeyId) {
        let core = &mut self.core;
        if core.keyboard.is_capped(key) {
            return core.conclude(Err(Reason::Capped.on(key)));
        }
        if core.keyboard.is_sealed(key) {
            core.keyboard.break_seal(key);
            core.sound(Sound::Seal);
        }
        let has_seal = core.layout.keys[key].sealed;
        core.conclude(require(has_seal, || Reason::NoSeal.on(key)));
    }

    /// Puts a protective cap on a key, or takes it off (Z 9/69 §23.2).
    ///
    /// A cap only keeps the hand off its key. No rule looks at it, so a route still throws points whose key has a cap
    /// but is not turned, and automatic working still clears a signal whose key has one.
    pub fn set_cap(&mut self, key: KeyId, is_capped: bool) {
        let core = &mut self.core;
        if matches!(core.layout.keys[key].role, KeyRole::Frame(_, ControlShape::Plate)) {
            return core.conclude(Err(Reason::NotApplicable.on(key)));
        }
        if core.is_down(key) {
            return core.conclude(Err(Reason::KeyDown.on(key)));
        }
        core.keyboard.set_cap(key, is_capped);
        core.sound(Sound::KeyUp);
        core.conclude(Ok(()));
    }

    pub fn is_capped(&self, key: KeyId) -> bool {
        self.core.keyboard.is_capped(key)
    }

    pub fn has_caps(&self) -> bool {
        self.core.keyboard.shown().iter().any(|key| key.capped)
    }

    pub fn is_any_key_down(&self) -> bool {
        !self.core.keyboard.held().is_empty()
    }
}
