//! Which keys are down, turned, sealed or capped. What they mean is for the desk's and the frame's rules to say.

use std::hash::Hash;

use serde::{Deserialize, Serialize};

use super::Core;
use crate::base::Time;
use crate::layout::{GroupFunction, KeyId, KeyRole, Layout, Table};
use crate::railway::indications::KeyShown;

/// The position of every key, lever and switch.
#[derive(Clone, Debug)]
pub(crate) struct Keyboard {
    pub(super) keys: Table<KeyId, KeyShown>,
    /// The keys that are down, in the order in which they went down.
    pub(super) held: Vec<HeldKey>,
    /// The keys that were turned when a desk's key last moved. Rules ask often, and need not search all the keys.
    pub(super) turned: Vec<KeyId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct HeldKey {
    pub key: KeyId,
    pub since: Time,
}

impl Keyboard {
    pub fn new(layout: &Layout) -> Self {
        let keys = layout.keys.iter().map(KeyShown::at_rest).collect();
        Self { keys, held: Vec::new(), turned: Vec::new() }
    }

    pub fn shown(&self) -> &Table<KeyId, KeyShown> {
        &self.keys
    }

    /// The keys that are down, in the order in which they went down.
    pub fn held(&self) -> &[HeldKey] {
        &self.held
    }

    pub fn is_turned(&self, key: KeyId) -> bool {
        self.keys[key].turned
    }

    pub fn is_sealed(&self, key: KeyId) -> bool {
        self.keys[key].sealed
    }

    pub fn is_capped(&self, key: KeyId) -> bool {
        self.keys[key].capped
    }

    pub fn set_cap(&mut self, key: KeyId, is_capped: bool) {
        self.keys[key].capped = is_capped;
    }

    pub fn break_seal(&mut self, key: KeyId) {
        self.keys[key].sealed = false;
    }

    pub fn press(&mut self, key: KeyId, now: Time) {
        self.keys[key].down = true;
        self.held.push(HeldKey { key, since: now });
    }

    pub fn lift(&mut self, key: KeyId) {
        self.keys[key].down = false;
        self.held.retain(|held| held.key != key);
    }

    /// Turns a key of a desk, or turns it back.
    pub fn turn_key(&mut self, key: KeyId) {
        self.keys[key].turned = !self.keys[key].turned;
        self.turned = self.keys.indices().filter(|key| self.is_turned(*key)).collect();
    }

    /// Reverses a lever or switch of a frame, or puts it back.
    pub fn move_lever(&mut self, lever: KeyId) {
        self.keys[lever].turned = !self.keys[lever].turned;
    }
}

impl Core {
    pub fn is_down(&self, key: KeyId) -> bool {
        self.keyboard.keys[key].down
    }

    /// Whether a key is turned, or a lever reversed.
    pub fn is_turned(&self, key: KeyId) -> bool {
        self.keyboard.is_turned(key)
    }

    /// Whether a group key with this function is down.
    pub fn is_held(&self, function: GroupFunction) -> bool {
        self.keyboard.held.iter().any(|held| self.layout.keys[held.key].role == KeyRole::Group(function))
    }

    /// The first key of a desk that has this role and is turned.
    pub fn turned_key(&self, role: KeyRole) -> Option<KeyId> {
        self.keyboard.turned.iter().copied().find(|key| self.layout.keys[*key].role == role)
    }

    /// The keys that are turned, and the levers that are reversed.
    pub(super) fn situation_of_keys(&self) -> impl Hash {
        let levers = self.layout.frame.controls.keys().filter(|lever| self.is_turned(**lever));
        self.keyboard.turned.iter().chain(levers).copied().collect::<Vec<KeyId>>()
    }
}
