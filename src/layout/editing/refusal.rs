//! Why an edit was not made.

use super::things::Kind;
use crate::base::Language;
use crate::layout::Tile;

/// An edit that would make no sense. The document is as it was.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Refusal {
    /// The tiles that are in the way, or lack what is needed.
    pub tiles: Vec<Tile>,
    pub(super) reason: Reason,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Reason {
    /// The text does not parse, and has to be mended first.
    BrokenText,
    TooLarge,
    /// The selection is empty, or is no longer there.
    NothingThere,
    NoStroke,
    NoTrack,
    NotPlain,
    NotACrossing,
    /// A thing of this kind, with this name, has the tile already.
    Occupied(Kind, String),
    FacesEnd,
    NoOpenEnd,
    OnLine,
    NotTwoEnds,
    /// Points and crossings move only with their track.
    JunctionAlone,
    NotAtFrame,
    /// The station has none of what the new entry would be about.
    NothingToReferTo,
    BadName,
    NameTaken(String),
    UnknownName(String),
    OutOfRange {
        least: String,
        most: String,
    },
    NeedsValue,
    TooSmall,
    TrackCannotStretch,
    NotEmpty,
}

impl Reason {
    pub fn at(self, tiles: impl IntoIterator<Item = Tile>) -> Refusal {
        Refusal { tiles: tiles.into_iter().collect(), reason: self }
    }
}

impl From<Reason> for Refusal {
    fn from(reason: Reason) -> Self {
        reason.at([])
    }
}

impl Refusal {
    pub fn text(&self, language: Language) -> String {
        let named = |id: &str, name: &String| language.text_with(id, &[("name", name)]);
        match &self.reason {
            Reason::Occupied(kind, name) => {
                let thing = format!("{} {name}", kind.title(language));
                language.text_with("mosaic-refused-Occupied", &[("thing", &thing.trim_end())])
            }
            Reason::NameTaken(name) => named("mosaic-refused-NameTaken", name),
            Reason::UnknownName(name) => named("mosaic-refused-UnknownName", name),
            Reason::OutOfRange { least, most } => {
                language.text_with("mosaic-refused-OutOfRange", &[("least", least), ("most", most)])
            }
            plain => language.text(&format!("mosaic-refused-{plain:?}")),
        }
    }
}
