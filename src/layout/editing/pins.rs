//! Which values are the user's own, so that no later edit changes them.

use std::collections::BTreeMap;

use super::sheet::Sheet;
use super::things::{Kind, Thing};

/// The fields that follow the track even in a file that was opened, as long as they are what the editor would make.
const FOLLOWING_ANYWAY: [&str; 1] = ["sections"];

/// What is pinned of each thing. A thing without an entry is all the editor's work, and goes when it is not needed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Pins(BTreeMap<Thing, Pinned>);

#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Pinned {
    /// The thing was read from a text, so every field that it spells out is somebody's choice.
    all_that_is_written: bool,
    /// The fields that are pinned, or free, whether or not they are written.
    keys: BTreeMap<&'static str, bool>,
}

impl Pins {
    /// The pins of a text that the editor has not made itself.
    pub fn all_of(sheet: &Sheet) -> Self {
        let pinned = Pinned { all_that_is_written: true, keys: BTreeMap::new() };
        Self(sheet.things_of(Kind::LISTED).into_iter().map(|thing| (thing, pinned.clone())).collect())
    }

    pub fn pin(&mut self, thing: Thing, key: &'static str) {
        self.0.entry(thing).or_default().keys.insert(key, true);
    }

    /// Frees a field that the editor has just filled in.
    pub fn unpin(&mut self, thing: Thing, key: &'static str) {
        self.0.entry(thing).or_default().keys.insert(key, false);
    }

    /// Pins what a pasted thing spells out, but for its names.
    pub fn pin_copy(&mut self, thing: Thing) {
        let keys = BTreeMap::from([("name", false), ("dwarf", false)]);
        self.0.insert(thing, Pinned { all_that_is_written: true, keys });
    }

    /// Keeps a thing from going by itself, and leaves its fields free to follow.
    pub fn keep(&mut self, thing: Thing) {
        self.0.entry(thing).or_default();
    }

    /// Lets a new entry take the place of an old one.
    pub fn hand_over(&mut self, old: Thing, new: Thing) {
        if let Some(pinned) = self.0.remove(&old) {
            self.0.insert(new, pinned);
        }
    }

    pub fn is_pinned(&self, sheet: &Sheet, thing: Thing, key: &str) -> bool {
        let is_written = || sheet.node(thing, key).is_some() && !FOLLOWING_ANYWAY.contains(&key);
        let Some(pinned) = self.0.get(&thing) else { return false };
        pinned.keys.get(key).copied().unwrap_or_else(|| pinned.all_that_is_written && is_written())
    }

    /// Whether the editor made the thing, and the user has not touched it.
    pub fn is_automatic(&self, thing: Thing) -> bool {
        !self.0.contains_key(&thing)
    }

    /// The pins for the text that `sheet` is about to be finished as.
    pub fn renumbered(self, sheet: &Sheet) -> Self {
        Self(self.0.into_iter().filter_map(|(thing, pinned)| Some((sheet.when_finished(thing)?, pinned))).collect())
    }
}
