//! The columns of a timetable, and what a column of someone's file can stand for.

use serde::{Deserialize, Serialize};

use crate::base::{Language, unknown};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Column {
    Train,
    From,
    To,
    Arrival,
    Departure,
    Track,
    Length,
    Class,
    Forms,
}

impl Column {
    pub const ALL: [Self; 9] = [
        Self::Train,
        Self::From,
        Self::To,
        Self::Arrival,
        Self::Departure,
        Self::Track,
        Self::Length,
        Self::Class,
        Self::Forms,
    ];
    /// The columns that every timetable must have.
    pub const REQUIRED: [Self; 5] = [Self::Train, Self::From, Self::To, Self::Arrival, Self::Departure];
    pub const TIMES: [Self; 2] = [Self::Arrival, Self::Departure];

    /// The header that the program writes.
    pub fn english(self) -> &'static str {
        match self {
            Self::Train => "train",
            Self::From => "from",
            Self::To => "to",
            Self::Arrival => "arrival",
            Self::Departure => "departure",
            Self::Track => "track",
            Self::Length => "length",
            Self::Class => "class",
            Self::Forms => "forms",
        }
    }

    /// Its header in that language.
    pub fn title(self, language: Language) -> String {
        Role::Is(self).title(language)
    }

    pub(super) fn is_required(self) -> bool {
        Self::REQUIRED.contains(&self)
    }
}

/// What a column of someone's file stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(into = "&'static str", try_from = "String")]
pub(crate) enum Role {
    Is(Column),
    /// The one time of a table that does not part arrivals from departures, or the time at which a train runs through.
    Time,
    Ignored,
}

impl Role {
    pub fn all() -> impl Iterator<Item = Self> {
        Column::ALL.into_iter().map(Self::Is).chain([Self::Time, Self::Ignored])
    }

    pub fn title(self, language: Language) -> String {
        language.text(&format!("reading-column-{}", <&str>::from(self)))
    }
}

impl From<Role> for &'static str {
    fn from(role: Role) -> Self {
        match role {
            Role::Is(column) => column.english(),
            Role::Time => "time",
            Role::Ignored => "ignored",
        }
    }
}

impl TryFrom<String> for Role {
    type Error = String;

    fn try_from(word: String) -> Result<Self, String> {
        let named = Self::all().find(|role| <&str>::from(*role) == word);
        named.ok_or_else(|| unknown("column", &word, Self::all().map(<&str>::from)))
    }
}
