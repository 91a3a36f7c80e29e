//! Saying exactly what is wrong with an input, and where.

use std::fmt;

/// The most problems that one error prints.
const MAX_SHOWN: usize = 25;
/// The most characters of a source line that a problem quotes.
const MAX_QUOTED: usize = 160;

/// Bad input. It prints every problem found, each with its file, place and cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    problems: Vec<Problem>,
}

/// One thing that is wrong with an input.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Problem {
    pub file: Option<String>,
    pub place: Option<Place>,
    pub cause: String,
}

/// Line and column count from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Place {
    line: usize,
    column: usize,
    source_line: String,
}

impl Problem {
    pub fn at(file: &str, line: usize, column: usize, source_line: &str, cause: impl Into<String>) -> Self {
        let place = Place { line, column, source_line: quotable(source_line) };
        Self { file: Some(file.to_owned()), place: Some(place), cause: cause.into() }
    }
}

/// The beginning of a line, without the control characters that a terminal would obey.
fn quotable(line: &str) -> String {
    let letters = line.chars().take(MAX_QUOTED);
    letters.map(|letter| if letter.is_control() { ' ' } else { letter }).collect()
}

impl Error {
    /// An error that belongs to no file.
    pub(crate) fn plain(cause: impl Into<String>) -> Self {
        Problem { file: None, place: None, cause: cause.into() }.into()
    }

    /// An error about a file as a whole.
    pub(crate) fn in_file(file: impl fmt::Display, cause: impl fmt::Display) -> Self {
        Problem { file: Some(file.to_string()), place: None, cause: cause.to_string() }.into()
    }

    /// Fails where there is any problem, with all of them in the order of their lines.
    pub(crate) fn unless_empty(mut problems: Vec<Problem>) -> Result<(), Self> {
        problems.sort_by_key(|problem| problem.place.as_ref().map(|place| place.line));
        problems.dedup();
        if problems.is_empty() { Ok(()) } else { Err(Self { problems }) }
    }
}

impl From<Problem> for Error {
    fn from(problem: Problem) -> Self {
        Self { problems: vec![problem] }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cause = &self.cause;
        match (&self.file, &self.place) {
            (Some(file), Some(Place { line, column, source_line })) => {
                write!(f, "{file}: line {line}, column {column}: {cause}\n    {source_line}")?;
                if *column <= MAX_QUOTED {
                    write!(f, "\n    {:>column$}", "^")?;
                }
                Ok(())
            }
            (Some(file), None) => write!(f, "{file}: {cause}"),
            (None, _) => f.write_str(cause),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shown: Vec<String> = self.problems.iter().take(MAX_SHOWN).map(Problem::to_string).collect();
        f.write_str(&shown.join("\n"))?;
        match self.problems.len() - shown.len() {
            0 => Ok(()),
            more => write!(f, "\n… and {more} more"),
        }
    }
}

impl std::error::Error for Error {}
