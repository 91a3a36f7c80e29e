//! All that the builder can find wrong. The sentences here are for the command line; the editor has its own words.

use std::fmt;
use std::ops::RangeInclusive;

use thiserror::Error;

use super::limits::{
    BARRIER_SECONDS, LETTER_HEIGHTS, MAX_LIST_ENTRIES, MAX_NAME_CHARACTERS, MAX_PLACES, MAX_SIDE_TILES, MAX_TILES,
    MIN_POINTS_SPEED_KMH, SECTION_METRES, WINDOW_WIDTHS,
};
use crate::layout::{ElementKind, Tile};

/// One thing that is wrong with a layout. `name` is that of the entry at fault, and `index` its place in its list.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[cfg_attr(not(feature = "window"), allow(dead_code, reason = "some fields are only for the editor"))]
pub(in crate::layout) enum Flaw {
    // Figures and names.
    #[error("a desk has 1 to {MAX_SIDE_TILES} columns and rows")]
    Size,
    #[error("this must be {} to {} {unit}", allowed.start(), allowed.end())]
    Rule { field: &'static str, allowed: RangeInclusive<u32>, unit: &'static str },
    #[error("this list is longer than the limit of {MAX_LIST_ENTRIES} entries")]
    LongList { field: &'static str },
    #[error("section `{name}` needs a length of 1 to {} metres", SECTION_METRES.end())]
    SectionLength { name: String },
    #[error("a name has 1 to {MAX_NAME_CHARACTERS} characters, without spaces, dots, quotes or #")]
    BadName { name: String },
    #[error("the {} name `{name}` is used twice", kind.noun())]
    DuplicateName { name: String, kind: ElementKind },
    /// The sentence offers the name that was likely meant.
    #[error("{sentence}")]
    UnknownName { name: String, sentence: String },
    #[error("this list is longer than the limit of {MAX_PLACES} places")]
    ManyPlaces { name: String },
    #[error("a place needs a name")]
    NamelessPlace { name: String },
    #[error("`{place}` is this station itself")]
    OwnPlace { name: String, place: String },
    #[error("the place `{place}` is listed twice; it can lie beyond one neighbour only")]
    DuplicatePlace { name: String, place: String },

    // The track.
    #[error("a run of track needs at least two corners")]
    ShortRun,
    #[error("the track from {from} to {to} leaves the desk, whose size is {size}")]
    TrackOffDesk { from: Tile, to: Tile, size: Tile },
    #[error("the track from {from} to {to} is neither level nor at 45°")]
    CrookedTrack { from: Tile, to: Tile },
    #[error("there is more track than the limit of {MAX_TILES} tiles")]
    TooMuchTrack,
    #[error("a link joins the east end of a track to the west end of another, and {from} to {to} does not")]
    BadLink { from: Tile, to: Tile },
    #[error("`{name}` overlaps `{other}` at {tile}")]
    SecondJunction { name: String, other: String, tile: Tile },
    #[error("`{name}` is at {tile}, where the tracks do not join as it needs")]
    NoJunction { name: String, tile: Tile },
    #[error("points allow at least {MIN_POINTS_SPEED_KMH} km/h")]
    PointsSpeed { name: String },
    #[error("tracks meet at {tile}, but no points or crossing are named there")]
    UnnamedMeeting { tile: Tile },
    #[error("two tracks overlap between tiles, right of {tile}; they must cross on a tile")]
    CrossingBetweenTiles { tile: Tile },

    // What stands along the track.
    #[error("`{name}` is at {tile}, where there is no track")]
    NoTrack { name: String, tile: Tile },
    #[error("`{name}` overlaps the points or crossing at {tile}")]
    OnJunction { name: String, tile: Tile },
    #[error("`{name}` overlaps another signal at {tile}")]
    SecondSignal { name: String, tile: Tile },
    #[error("`{name}` at {tile} faces the end of the track")]
    FacesEnd { name: String, tile: Tile },
    #[error("dwarf `{dwarf}` does not face back from straight behind signal `{name}`")]
    NotClearOf { name: String, dwarf: String },
    #[error("there is no track at {tile}")]
    JointOffTrack { tile: Tile },
    #[error("`{name}` overlaps section `{other}`; part them with a joint")]
    SecondSection { name: String, other: String },
    #[error("the track at {tile} belongs to no section; name it under `tracks` or `sections`")]
    NoSection { tile: Tile },
    #[error("a line's sections must follow one another outwards, and `at` must be on one of them")]
    LineOutOfOrder { name: String },
    #[error("contact `{name}` must lie between two sections of a line, at a frame")]
    MisplacedContact { name: String },
    #[error("level crossing `{name}` {misplacement}")]
    LevelCrossing { name: String, misplacement: Misplacement },

    // Routes.
    #[error("from `{name}` on, the paths exceed the limit of {limit} routes; divide them with more signals")]
    TooManyRoutes { name: String, limit: usize },
    #[error("no such route leads from `{from}` to `{to}`")]
    NoSuchRoute { index: usize, from: String, to: String },
    #[error("no route leads from signal `{name}` to another signal, a line or a platform")]
    NoRouteFrom { name: String },
    #[error("block signal `{name}` must stand on a line, with one way on")]
    MisplacedBlockSignal { name: String },
    #[error("{flaw}")]
    AutomaticPath { index: usize, flaw: PathFlaw },

    // The desk.
    #[error("`{name}` needs `on`, to say what it is for")]
    NoTargets { name: String },
    #[error("a window lies on the desk and is {} to {} tiles wide", WINDOW_WIDTHS.start(), WINDOW_WIDTHS.end())]
    MisplacedWindow { name: String },
    #[error("this instrument is off the desk")]
    MisplacedInstrument { index: usize },
    #[error("a label lies on the desk and is {} to {} tiles high", LETTER_HEIGHTS.start(), LETTER_HEIGHTS.end())]
    MisplacedLabel { index: usize },
    #[error("key `{name}` is off the desk")]
    KeyOffDesk { name: String },
    #[error("key `{name}` overlaps key `{other}`")]
    SecondKey { name: String, other: String },

    #[error(transparent)]
    Frame(#[from] FrameFlaw),
}

/// Why a level crossing cannot be built as it is written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::layout) enum Misplacement {
    AtFrame,
    NoTrack(Tile),
    /// Points or a fixed crossing lie under the road.
    NotPlain(Tile),
    /// `to` is in another column than `at`.
    Slanting,
    /// The key with this name is on the track under the road.
    KeyInRoad(String, Tile),
    /// The level crossing with this name is on the tile already.
    SecondRoad(String, Tile),
    /// The station's section with this name has no track circuit.
    NoCircuit(String),
    NoRoomForKey,
    /// The key would be on track.
    KeyOnTrack(Tile),
    /// The field with this name is out of range.
    Seconds(&'static str),
}

/// The rest of a sentence that begins with the level crossing's name.
impl fmt::Display for Misplacement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::AtFrame => write!(f, "is for a desk; a frame has a `Barrier` among its controls instead"),
            Self::NoTrack(tile) => write!(f, "is at {tile}, where there is no track"),
            Self::NotPlain(tile) => write!(f, "overlaps the points or crossing at {tile}"),
            Self::Slanting => write!(f, "must have `to` in the same column as `at`"),
            Self::KeyInRoad(key, tile) => write!(f, "overlaps key `{key}` at {tile}"),
            Self::SecondRoad(other, tile) => write!(f, "overlaps level crossing `{other}` at {tile}"),
            Self::NoCircuit(section) => {
                write!(f, "lies in section `{section}`, which needs a track circuit to hold the barriers down")
            }
            Self::NoRoomForKey => write!(f, "has no free tile beside it for its key; give one as `key`"),
            Self::KeyOnTrack(tile) => write!(f, "has its key at {tile}, where there is track"),
            Self::Seconds(field) => {
                write!(f, "needs a `{field}` of {} to {} seconds", BARRIER_SECONDS.start(), BARRIER_SECONDS.end())
            }
        }
    }
}

/// What is wrong with a path of automatic working.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
pub(in crate::layout) enum PathFlaw {
    #[error("no train route leads from `{from}` to `{to}`")]
    NoTrainRoute { from: String, to: String },
    #[error("an automatic path begins at an entry signal and has at least one route")]
    NoEntry,
    #[error("a first digit is 0 to 9")]
    Digit,
    #[error("{sentence}")]
    UnknownTrigger { trigger: String, sentence: String },
    #[error("`{trigger}` is not on the line that this path comes from")]
    TriggerElsewhere { trigger: String },
}

/// What is wrong with a frame.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
pub(in crate::layout) enum FrameFlaw {
    #[error("the top left corner comes before the bottom right one, and both lie on the desk")]
    Corners,
    #[error(
        "with a frame, signals and lines need `key: false`, and there are no `dwarfs`, `automatic` paths or `routes` \
         outside it"
    )]
    PartsOfDesk,
    #[error("`{name}` overlaps another shunting signal at {tile}")]
    SecondShuntingSignal { name: String, tile: Tile },
    #[error("`{name}` needs either an `Advance` key or `guards`")]
    UnworkedShuntingSignal { name: String },
    #[error("`{name}` can come only after other levers or switches of the frame")]
    BadPredecessor { name: String },
    #[error("`{name}` needs `sections`")]
    NoSections { name: String },
    #[error("barrier `{name}` needs a `column` of the diagram")]
    NoColumn { name: String },
    #[error("points `{name}` need either one lever or `by_hand`")]
    NoLever { name: String },
    #[error("route `{name}` needs the lever of `{points}` both ways")]
    LeverBothWays { name: String, points: String },
    #[error("route `{name}` needs a `RouteSwitch`, or a `Route` lever and a `Crank`")]
    UnworkedRoute { name: String },
    #[error("no way leads from `{from}` past signal `{signal}` to `{to}`")]
    NoWay { from: String, signal: String, to: String },
    #[error("`{name}` is no track circuit of this route")]
    NoCircuit { name: String },
}
