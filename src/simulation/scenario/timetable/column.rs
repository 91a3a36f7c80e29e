//! The columns of a timetable, and the headers that they go by.

use crate::base::fold;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum TimetableColumn {
    Train,
    From,
    To,
    Arrival,
    Departure,
    Track,
    Length,
    Class,
}

/// The headers of one column, in lower case and without umlauts.
pub(super) struct ColumnHeaders {
    pub english: &'static str,
    pub german: &'static str,
    others: &'static [&'static str],
}

impl TimetableColumn {
    /// The columns that every timetable must have.
    pub const REQUIRED: [Self; 5] = [Self::Train, Self::From, Self::To, Self::Arrival, Self::Departure];
    const OPTIONAL: [Self; 3] = [Self::Track, Self::Length, Self::Class];

    /// The column that a header names. A unit in brackets and a closing dot or colon do not count.
    pub fn named_by(header: &str) -> Option<Self> {
        let without_unit = header.split(['(', '[']).next().unwrap_or_default();
        let folded = fold(without_unit);
        let name = folded.trim_end_matches(['.', ':']);
        Self::REQUIRED.into_iter().chain(Self::OPTIONAL).find(|column| column.goes_by(name))
    }

    pub fn headers(self) -> ColumnHeaders {
        let headers = |english, german, others| ColumnHeaders { english, german, others };
        match self {
            Self::Train => headers("train", "zug", &["zugnummer", "zugnr", "zug-nr", "nummer"]),
            Self::From => headers("from", "von", &[]),
            Self::To => headers("to", "nach", &[]),
            Self::Arrival => headers("arrival", "an", &["ankunft"]),
            Self::Departure => headers("departure", "ab", &["abfahrt"]),
            Self::Track => headers("track", "gleis", &["platform"]),
            Self::Length => headers("length", "laenge", &[]),
            Self::Class => headers("class", "gattung", &["zuggattung", "art"]),
        }
    }

    fn goes_by(self, name: &str) -> bool {
        let headers = self.headers();
        name == headers.english || name == headers.german || headers.others.contains(&name)
    }
}
