//! Notes a problem at its place in the file.
//!
//! Parsed RON keeps no positions, so the place is found again by a *trail*: snippets of the text, of which each is
//! looked for after the one before. The trail `["lines:", "\"W1\""]` leads to the first `"W1"` in the list of lines.

use super::{Builder, Flaw};
use crate::base::{Problem, Source, fold};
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

/// A flaw, with the trail to its place.
pub(super) struct Report {
    pub flaw: Flaw,
    trail: Vec<String>,
}

impl Report {
    pub fn to_problem(&self, source: &Source) -> Problem {
        let cause = self.flaw.to_string();
        match &self.flaw {
            // Of the entries that define one name, the last is at fault.
            Flaw::DuplicateName { name, .. } => source.problem_at_last(&quoted(name), &["name:", "dwarf:"], cause),
            _ => source.problem_near(&self.trail.iter().map(String::as_str).collect::<Vec<_>>(), cause),
        }
    }
}

impl Builder<'_> {
    /// Notes a problem at the end of `trail`. The layout will be refused, but the later stages still run.
    pub(super) fn report(&mut self, trail: &[&str], flaw: impl Into<Flaw>) {
        if self.reports.len() < MAX_PROBLEMS {
            let trail = trail.iter().copied().map(str::to_owned).collect();
            self.reports.push(Report { flaw: flaw.into(), trail });
        }
    }

    /// Notes a problem at the end of `trail`, and ends the building after this stage.
    pub(super) fn report_fatal(&mut self, trail: &[&str], flaw: impl Into<Flaw>) {
        self.has_fatal_problem = true;
        self.report(trail, flaw);
    }

    /// Notes a fatal problem at the entry that defines `name`.
    pub(super) fn report_fatal_on(&mut self, name: &str, flaw: impl Into<Flaw>) {
        self.report_fatal(&[BEFORE_ALL_ELEMENTS, &definition_of(name)], flaw);
    }

    /// Notes that two elements of a kind have one name.
    pub(super) fn report_duplicate_name(&mut self, name: &str, kind: ElementKind) {
        self.duplicate_names.insert(fold(name));
        self.report(&[], Flaw::DuplicateName { name: name.to_owned(), kind });
    }
}
