//! What the palette offers.

use serde::de::DeserializeOwned;

use super::schema::{notices, words_of};
use crate::base::Language;
use crate::layout::{Direction, GroupFunction, Instrument, Landmark, Notice};

/// Something that is dropped on a tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Piece {
    /// Without a direction, it faces the way that makes sense on its tile.
    Signal(Option<Direction>),
    /// At a main signal that faces the same way, it becomes that signal's dwarf.
    Dwarf(Option<Direction>),
    Platform,
    /// A siding for trains that start or end here, with the dwarfs that it needs.
    Stabling,
    /// A line and its neighbour, on a track that runs out to an end.
    Line,
    LevelCrossing,
    /// A platform that ends at a buffer stop, with its exit signal.
    BufferStop,
    Joint,
    /// Turns a double slip into a fixed crossing, and back.
    Crossing,
    Key(GroupFunction),
    Window(Notice),
    Instrument(Instrument),
    Label,
    Scenery(Landmark),
}

/// A part of the palette.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PieceGroup {
    Track,
    Keys,
    Windows,
    Instruments,
    Scenery,
}

impl Piece {
    /// In the order of the palette.
    pub fn all() -> Vec<Self> {
        let mut pieces = vec![Self::Signal(None), Self::Dwarf(None), Self::Platform, Self::Stabling, Self::Line];
        pieces.extend([Self::LevelCrossing, Self::BufferStop, Self::Joint, Self::Crossing, Self::Label]);
        pieces.extend(variants(words_of::<GroupFunction>()).map(Self::Key));
        pieces.extend(variants(notices()).map(Self::Window));
        pieces.extend(variants(words_of::<Instrument>()).map(Self::Instrument));
        pieces.extend(variants(words_of::<Landmark>()).map(Self::Scenery));
        pieces
    }

    pub fn group(self) -> PieceGroup {
        match self {
            Self::Key(_) => PieceGroup::Keys,
            Self::Window(_) => PieceGroup::Windows,
            Self::Instrument(_) => PieceGroup::Instruments,
            Self::Scenery(_) => PieceGroup::Scenery,
            _ => PieceGroup::Track,
        }
    }

    pub fn title(self, language: Language) -> String {
        language.text(&match self {
            Self::Signal(_) => "mosaic-thing-Signal".to_owned(),
            Self::Dwarf(_) => "mosaic-thing-Dwarf".to_owned(),
            Self::Line | Self::LevelCrossing | Self::Joint | Self::Crossing | Self::Label => {
                format!("mosaic-thing-{self:?}")
            }
            Self::Platform | Self::Stabling | Self::BufferStop => format!("mosaic-piece-{self:?}"),
            Self::Key(function) => message_for_word("does", &format!("{function:?}")),
            Self::Window(notice) => message_for_word("shows", &format!("{notice:?}")),
            Self::Instrument(instrument) => message_for_word("instrument", &format!("{instrument:?}")),
            Self::Scenery(landmark) => message_for_word("landmark", &format!("{landmark:?}")),
        })
    }
}

/// The id of the message for a word of the format, such as `Frame(Approach)` in the field `shows`.
pub(super) fn message_for_word(key: &str, word: &str) -> String {
    let key = if key == "outward" { "facing" } else { key };
    format!("mosaic-{key}-{}", word.replace(['(', ')'], ""))
}

fn variants<T: DeserializeOwned>(words: Vec<String>) -> impl Iterator<Item = T> {
    words.into_iter().filter_map(|word| ron::from_str(&word).ok())
}
