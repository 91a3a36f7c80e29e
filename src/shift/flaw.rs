//! The ways in which a recording can fall short of a whole, closed shift.

use crate::base::{Language, Time};

/// Why a recording does not end as one that was closed. Each number is that of a line, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flaw {
    /// The program was stopped, or is still writing.
    Unfinished,
    /// The file ends within this line.
    CutOff(usize),
    /// This line is not as it was written, or one before it is missing.
    Damaged(usize),
    /// This line is as it was written, but means nothing to this program.
    NotUnderstood(usize),
}

impl Flaw {
    /// Whether the file holds more than can be read.
    pub fn hides_records(self) -> bool {
        matches!(self, Self::Damaged(_) | Self::NotUnderstood(_))
    }

    /// A sentence about a file that can be read up to the time `end`.
    pub fn text(self, language: Language, end: Time) -> String {
        let about_line = |id: &str, line: usize| language.text_with(id, &[("line", &line), ("time", &end)]);
        match self {
            Self::Unfinished => language.text_with("flaw-unfinished", &[("time", &end)]),
            Self::CutOff(line) => about_line("flaw-cut-off", line),
            Self::Damaged(line) => about_line("flaw-damaged", line),
            Self::NotUnderstood(line) => about_line("flaw-foreign", line),
        }
    }
}
