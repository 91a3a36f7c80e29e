//! The index from names to elements.

use std::collections::BTreeMap;

use super::{Element, ElementKind};
use crate::base::fold;

/// Finds elements by name, in any letter case.
///
/// Each kind of element has names of its own, so a signal and its key can both be called `A`.
#[derive(Debug, Default)]
pub(super) struct Names {
    by_folded_name: BTreeMap<(ElementKind, String), Element>,
}

impl Names {
    /// Gives an element a name. Returns false, and changes nothing, where another element of its kind has that name.
    pub fn insert(&mut self, name: &str, element: Element) -> bool {
        let owner = self.by_folded_name.entry((element.kind(), fold(name))).or_insert(element);
        *owner == element
    }

    pub fn get(&self, kind: ElementKind, name: &str) -> Option<Element> {
        self.by_folded_name.get(&(kind, fold(name))).copied()
    }

    /// Every element, once for each name that it has.
    pub fn elements(&self) -> impl Iterator<Item = Element> + '_ {
        self.by_folded_name.values().copied()
    }
}
