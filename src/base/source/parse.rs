//! Reading a source as RON, with errors that name the place and offer the nearest known word.

use ron::extensions::Extensions;
use serde::de::DeserializeOwned;

use super::Source;
use super::tokens::Tokens;
use crate::base::{Error, Problem, unknown};

/// How deeply brackets may nest.
pub(super) const MAX_NESTING: usize = 64;
/// The parser counts several of its own calls for each bracket, so its limit only guards the stack.
const MAX_PARSER_DEPTH: usize = 4 * MAX_NESTING + 4;

impl Source {
    /// Parses a RON file whose format version is at most `newest`.
    ///
    /// The version is checked first, since a newer file may not parse at all. A format with several versions asks
    /// [`Source::header`] which one it has, parses that version's type, and converts it to the newest.
    pub fn parse_ron<T: DeserializeOwned>(&self, newest: u32) -> Result<T, Error> {
        self.check_version(newest)?;
        self.check_nesting()?;

        let options = ron::Options::default()
            .with_default_extension(Extensions::IMPLICIT_SOME | Extensions::UNWRAP_VARIANT_NEWTYPES)
            .with_recursion_limit(MAX_PARSER_DEPTH);
        options.from_str(&self.text).map_err(|error| {
            let start = error.span.start;
            self.problem_at(start.line, start.col, cause_of(&error.code)).into()
        })
    }

    fn check_version(&self, newest: u32) -> Result<(), Problem> {
        let Some(version) = self.header().and_then(|header| header.version) else { return Ok(()) };
        let number = version.number;
        if (1..=u64::from(newest)).contains(&number) {
            return Ok(());
        }
        let cause = format!("this file has format version {number}, and this program reads versions 1 to {newest}");
        Err(self.problem_at_offset(version.offset, cause))
    }

    fn check_nesting(&self) -> Result<(), Problem> {
        let Some(bracket) = Tokens::of(&self.text).find(|token| token.depth > MAX_NESTING) else { return Ok(()) };
        Err(self.problem_at_offset(bracket.offset, format!("brackets nest deeper than the limit of {MAX_NESTING}")))
    }
}

fn cause_of(error: &ron::Error) -> String {
    match error {
        ron::Error::NoSuchStructField { expected, found, .. } => unknown("field", found, expected.iter().copied()),
        ron::Error::NoSuchEnumVariant { expected, found, .. } => unknown("word", found, expected.iter().copied()),
        other => other.to_string(),
    }
}
