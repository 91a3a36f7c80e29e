use std::collections::BTreeMap;

use super::{Element, Kind};
use crate::base::fold;

/// Finds elements by name, in any letter case. Each kind of element has names of its own.
#[derive(Debug, Default)]
pub(super) struct Names(BTreeMap<(Kind, String), Element>);

impl Names {
    /// Returns false where the name is taken.
    pub fn insert(&mut self, name: &str, element: Element) -> bool {
        *self.0.entry((element.kind(), fold(name))).or_insert(element) == element
    }

    pub fn get(&self, kind: Kind, name: &str) -> Option<Element> {
        self.0.get(&(kind, fold(name))).copied()
    }

    pub fn all(&self) -> impl Iterator<Item = Element> + '_ {
        self.0.values().copied()
    }
}
