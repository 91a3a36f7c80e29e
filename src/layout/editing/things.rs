//! What can be selected in the editor: the entries of a layout file, and tiles of track.

use std::collections::BTreeSet;

use crate::base::Language;
use crate::layout::Tile;

/// The kinds of entry. Each but the station and its rules is one of the file's lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Kind {
    Station,
    Rules,
    Link,
    Joint,
    Points,
    /// A fixed crossing of two tracks.
    Crossing,
    /// A section with a number.
    Track,
    Section,
    Signal,
    Dwarf,
    Neighbour,
    Line,
    LevelCrossing,
    /// An amendment of the routes between two keys.
    Route,
    Return,
    Automatic,
    Key,
    Window,
    Instrument,
    Label,
    Scenery,
}

impl Kind {
    /// The kinds that are lists.
    pub(super) const LISTED: [Self; 19] = [
        Self::Link,
        Self::Joint,
        Self::Points,
        Self::Crossing,
        Self::Track,
        Self::Section,
        Self::Signal,
        Self::Dwarf,
        Self::Neighbour,
        Self::Line,
        Self::LevelCrossing,
        Self::Route,
        Self::Return,
        Self::Automatic,
        Self::Key,
        Self::Window,
        Self::Instrument,
        Self::Label,
        Self::Scenery,
    ];
    pub(super) const JUNCTIONS: [Self; 2] = [Self::Points, Self::Crossing];
    pub(super) const SECTIONS: [Self; 2] = [Self::Track, Self::Section];
    pub(super) const SIGNALS: [Self; 2] = [Self::Signal, Self::Dwarf];

    /// The field of the layout file that holds the entries. The station's own begin with its name.
    pub(super) fn field(self) -> &'static str {
        match self {
            Self::Station => "name",
            Self::Rules => "rules",
            Self::Link => "links",
            Self::Joint => "joints",
            Self::Points => "points",
            Self::Crossing => "crossings",
            Self::Track => "tracks",
            Self::Section => "sections",
            Self::Signal => "signals",
            Self::Dwarf => "dwarfs",
            Self::Neighbour => "neighbours",
            Self::Line => "lines",
            Self::LevelCrossing => "level_crossings",
            Self::Route => "routes",
            Self::Return => "returns",
            Self::Automatic => "automatic",
            Self::Key => "keys",
            Self::Window => "windows",
            Self::Instrument => "instruments",
            Self::Label => "labels",
            Self::Scenery => "scenery",
        }
    }

    /// Whether a file must have the list, even where it is empty.
    pub(super) fn is_required(self) -> bool {
        matches!(self, Self::Track | Self::Signal | Self::Neighbour | Self::Line)
    }

    /// The first version of the format that has this kind.
    pub(super) fn version(self) -> u32 {
        if self == Self::LevelCrossing { 2 } else { 1 }
    }

    /// Whether its tile must have track that neither forks nor crosses.
    pub(super) fn needs_plain_track(self) -> bool {
        matches!(self, Self::Track | Self::Section | Self::Signal | Self::Dwarf | Self::Line | Self::LevelCrossing)
    }

    pub fn title(self, language: Language) -> String {
        language.text(&format!("mosaic-thing-{self:?}"))
    }
}

/// One entry of the file, by its place in its list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Thing {
    pub kind: Kind,
    pub index: usize,
}

impl Thing {
    pub const STATION: Self = Self { kind: Kind::Station, index: 0 };
    pub const RULES: Self = Self { kind: Kind::Rules, index: 0 };
}

/// Things, and the track that runs between selected tiles.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Selection {
    pub tiles: BTreeSet<Tile>,
    pub things: BTreeSet<Thing>,
}

impl Selection {
    pub fn of(thing: Thing) -> Self {
        Self { tiles: BTreeSet::new(), things: BTreeSet::from([thing]) }
    }

    pub fn is_empty(&self) -> bool {
        self.tiles.is_empty() && self.things.is_empty()
    }

    /// The one thing that is selected, where there is no other.
    pub fn single(&self) -> Option<Thing> {
        self.things.first().copied().filter(|_| self.things.len() == 1)
    }
}
