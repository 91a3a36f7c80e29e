//! Notes a problem at its place in the file.
//!
//! Parsed RON keeps no positions, so the place is found again by a *trail*: snippets of the text, of which each is
//! looked for after the one before. The trail `["lines:", "\"W1\""]` leads to the first `"W1"` in the list of lines.

use super::Builder;
use crate::base::fold;
use crate::layout::ElementKind;

/// Problems past this many are dropped, since each one costs a search through the text.
pub(super) const MAX_PROBLEMS: usize = 50;

/// The start of a trail to any element. It leads past the station's own `name`.
pub(super) const BEFORE_ALL_ELEMENTS: &str = "track:";

/// The snippet for a place where a name is used.
pub(super) fn quoted(name: &str) -> String {
    format!("\"{name}\"")
}

/// The snippet for the entry that defines a name.
pub(super) fn definition_of(name: &str) -> String {
    format!("name:\"{name}\"")
}

impl Builder<'_> {
    /// Notes a problem at the end of `trail`. The layout will be refused, but the later stages still run.
    pub(super) fn report(&mut self, trail: &[&str], cause: impl Into<String>) {
        if self.problems.len() < MAX_PROBLEMS {
            self.problems.push(self.layout.source.problem_near(trail, cause));
        }
    }

    /// Notes a problem at the end of `trail`, and ends the building after this stage.
    pub(super) fn report_fatal(&mut self, trail: &[&str], cause: impl Into<String>) {
        self.has_fatal_problem = true;
        self.report(trail, cause);
    }

    /// Notes a fatal problem at the entry that defines `name`.
    pub(super) fn report_fatal_on(&mut self, name: &str, cause: impl Into<String>) {
        self.report_fatal(&[BEFORE_ALL_ELEMENTS, &definition_of(name)], cause);
    }

    /// Notes that two elements of a kind have one name, at the last entry that defines it.
    pub(super) fn report_duplicate_name(&mut self, name: &str, kind: ElementKind) {
        self.duplicate_names.insert(fold(name));
        if self.duplicate_names.len() < MAX_PROBLEMS {
            let cause = format!("the {} name `{name}` is used twice", kind.noun());
            let defining_fields = ["name:", "dwarf:"];
            self.problems.push(self.layout.source.problem_at_last(&quoted(name), &defining_fields, cause));
        }
    }
}
