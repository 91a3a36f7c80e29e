//! Registers the names of new elements, and turns the names that the file refers to into ids.

use super::problems::{definition_of, quoted};
use super::{Builder, Flaw};
use crate::base::fold;
use crate::layout::{Element, ElementId, ElementKind};

impl Builder<'_> {
    /// Lets an element be found by its name.
    ///
    /// The proofreading has reported most duplicates already. It cannot see those with a name that the builder makes
    /// up, such as `W4a` for half of a double slip.
    pub(super) fn register_name(&mut self, name: &str, element: impl Into<Element>) {
        let element = element.into();
        let was_free = self.layout.names.insert(name, element);
        if !was_free && !self.duplicate_names.contains(&fold(name)) {
            self.report_duplicate_name(name, element.kind());
        }
    }

    /// Looks up a name that the file uses after the snippet `context`, and reports it where it is unknown.
    pub(super) fn resolve<I: ElementId>(&mut self, context: &str, name: &str) -> Option<I> {
        match self.layout.find(name) {
            Ok(id) => Some(id),
            Err(sentence) => {
                self.report(&[context, &quoted(name)], Flaw::UnknownName { name: name.to_owned(), sentence });
                None
            }
        }
    }

    /// Like [`Self::resolve`] for each of `names`. The result leaves out those that are unknown.
    pub(super) fn resolve_all<I: ElementId>(&mut self, context: &str, names: &[String]) -> Vec<I> {
        names.iter().filter_map(|name| self.resolve(context, name)).collect()
    }

    /// Looks up the `on` list of the key, window or control `owner`. An unknown name is a fatal problem.
    pub(super) fn resolve_targets(&mut self, owner: &str, kinds: &[ElementKind], names: &[String]) -> Vec<Element> {
        let mut targets = Vec::new();
        for name in names {
            match self.layout.find_among(kinds, name) {
                Ok(element) => targets.push(element),
                Err(sentence) => {
                    let flaw = Flaw::UnknownName { name: name.clone(), sentence };
                    self.report_fatal(&[&definition_of(owner), &quoted(name)], flaw);
                }
            }
        }
        targets
    }

    /// Checks that the `on` list of `owner` is not empty.
    pub(super) fn require_targets(&mut self, owner: &str, names: &[String]) {
        if names.is_empty() {
            self.report_fatal_on(owner, Flaw::NoTargets { name: owner.to_owned() });
        }
    }
}
