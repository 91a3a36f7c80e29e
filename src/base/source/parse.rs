//! Reading a source as RON, with errors that name the place and offer the nearest known word.

use ron::extensions::Extensions;
use serde::de::DeserializeOwned;

use super::Source;
use super::tokens::Tokens;
use crate::base::{Error, unknown};

/// How deeply brackets may nest.
pub(super) const MAX_NESTING: usize = 64;
/// The parser counts several of its own calls for each bracket, so its limit only guards the stack.
const MAX_PARSER_DEPTH: usize = 4 * MAX_NESTING + 4;

/// The first place at which a text is not the RON that it should be. Line and column count from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct SyntaxError {
    pub line: usize,
    pub column: usize,
    pub cause: SyntaxCause,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum SyntaxCause {
    Version { found: u64, newest: u32 },
    Nesting,
    Ron(ron::Error),
}

impl Source {
    /// Parses a RON file whose format version is at most `newest`.
    ///
    /// The version is checked first, since a newer file may not parse at all. A format with several versions asks
    /// [`Source::header`] which one it has, parses that version's type, and converts it to the newest.
    pub fn parse_ron<T: DeserializeOwned>(&self, newest: u32) -> Result<T, Error> {
        self.try_parse_ron(newest)
            .map_err(|error| self.problem_at(error.line, error.column, error.cause.sentence()).into())
    }

    /// Like [`Self::parse_ron`], for whoever puts the error in words of their own.
    pub fn try_parse_ron<T: DeserializeOwned>(&self, newest: u32) -> Result<T, Box<SyntaxError>> {
        if let Some(version) = self.header().and_then(|header| header.version)
            && !(1..=u64::from(newest)).contains(&version.number)
        {
            return Err(self.syntax_error_at(version.offset, SyntaxCause::Version { found: version.number, newest }));
        }
        if let Some(bracket) = Tokens::of(&self.text).find(|token| token.depth > MAX_NESTING) {
            return Err(self.syntax_error_at(bracket.offset, SyntaxCause::Nesting));
        }

        let options = ron::Options::default()
            .with_default_extension(Extensions::IMPLICIT_SOME | Extensions::UNWRAP_VARIANT_NEWTYPES)
            .with_recursion_limit(MAX_PARSER_DEPTH);
        options.from_str(&self.text).map_err(|error| {
            let start = error.span.start;
            Box::new(SyntaxError { line: start.line, column: start.col, cause: SyntaxCause::Ron(error.code) })
        })
    }

    fn syntax_error_at(&self, offset: usize, cause: SyntaxCause) -> Box<SyntaxError> {
        let [line, column] = self.line_and_column(offset);
        Box::new(SyntaxError { line, column, cause })
    }
}

impl SyntaxCause {
    fn sentence(&self) -> String {
        match self {
            Self::Version { found, newest } => {
                format!("this file has format version {found}, and this program reads versions 1 to {newest}")
            }
            Self::Nesting => format!("brackets nest deeper than the limit of {MAX_NESTING}"),
            Self::Ron(ron::Error::NoSuchStructField { expected, found, .. }) => {
                unknown("field", found, expected.iter().copied())
            }
            Self::Ron(ron::Error::NoSuchEnumVariant { expected, found, .. }) => {
                unknown("word", found, expected.iter().copied())
            }
            Self::Ron(other) => other.to_string(),
        }
    }
}
