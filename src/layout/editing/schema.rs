//! The fields of each kind of entry, in the order in which a file writes them. `docs/layouts.md` says what they mean.
//!
//! This one table serves the inspector, and tells the edits which fields are places and which name other elements.

use std::ops::RangeInclusive;

use serde::de::DeserializeOwned;

use super::things::Kind;
use crate::layout::ElementKind as Of;
use crate::layout::build::limits;
use crate::layout::{
    Announcement, BellTrigger, DarkWhen, Direction, Flow, FrameNotice, GroupFunction, Instrument, Landmark,
    LineDetection, Notice, SetBy, SignalKind, WindowColour,
};

/// The fields of a whole file.
pub(super) const FILE_ORDER: &[&str] = &[
    "version",
    "name",
    "also_called",
    "size",
    "rules",
    "track",
    "links",
    "joints",
    "points",
    "crossings",
    "tracks",
    "sections",
    "signals",
    "dwarfs",
    "neighbours",
    "lines",
    "level_crossings",
    "routes",
    "no_detours",
    "returns",
    "automatic",
    "frame",
    "keys",
    "windows",
    "instruments",
    "labels",
    "scenery",
];

/// What may begin a route, and what may end one. Of elements that share a name, the first kind is meant.
pub(super) const ROUTE_STARTS: &[Of] = &[Of::Signal, Of::Dwarf];
pub(super) const ROUTE_ENDS: &[Of] = &[Of::Signal, Of::Dwarf, Of::Line, Of::Section];

/// One field of an entry.
#[derive(Clone, Debug)]
pub(super) struct FieldRule {
    pub key: &'static str,
    pub form: Form,
    pub absent: Absent,
    pub unit: &'static str,
    /// The first version of the format that has the field.
    pub version: u32,
}

/// What a field holds.
#[derive(Clone, Debug)]
pub(super) enum Form {
    Flag,
    Whole(RangeInclusive<u32>),
    Decimal(RangeInclusive<f32>),
    /// The name of a new element of this kind.
    Name(Of),
    Text,
    /// Names of places, which refer to nothing in the file.
    Texts,
    Word(fn() -> Vec<String>),
    Words(fn() -> Vec<String>),
    Tile,
    Spot,
    /// The columns and rows of the mosaic.
    Size,
    Reference(&'static [Of]),
    References(&'static [Of]),
    /// The `on` list of a key or window, whose kinds depend on what that does or shows.
    Targets,
}

/// What it means where a file leaves a field out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Absent {
    Wrong,
    Unset,
    /// The value that is spelled so in RON.
    Default(&'static str),
}

const fn required(key: &'static str, form: Form) -> FieldRule {
    FieldRule { key, form, absent: Absent::Wrong, unit: "", version: 1 }
}

const fn optional(key: &'static str, form: Form) -> FieldRule {
    FieldRule { key, form, absent: Absent::Unset, unit: "", version: 1 }
}

const fn usually(key: &'static str, form: Form, default: &'static str) -> FieldRule {
    FieldRule { key, form, absent: Absent::Default(default), unit: "", version: 1 }
}

const fn since_version_2(mut rule: FieldRule) -> FieldRule {
    rule.version = 2;
    rule
}

const fn off(key: &'static str) -> FieldRule {
    usually(key, Form::Flag, "false")
}

const fn on(key: &'static str) -> FieldRule {
    usually(key, Form::Flag, "true")
}

const fn figure(key: &'static str, range: RangeInclusive<u32>, unit: &'static str, absent: Absent) -> FieldRule {
    FieldRule { key, form: Form::Whole(range), absent, unit, version: 1 }
}

const AT_TILE: FieldRule = required("at", Form::Tile);
const AT_SPOT: FieldRule = required("at", Form::Spot);
const FACING: FieldRule = required("facing", Form::Word(words_of::<Direction>));
const DISTANCES: RangeInclusive<u32> = 0..=*limits::SECTION_METRES.end();

const STATION: &[FieldRule] = &[
    required("name", Form::Text),
    since_version_2(usually("also_called", Form::Texts, "[]")),
    required("size", Form::Size),
    usually("no_detours", Form::References(&[Of::Points]), "[]"),
];
const RULES: &[FieldRule] = &[
    figure("speed", limits::SPEEDS_KMH, "km/h", Absent::Default("80")),
    figure("wrong_line_speed", limits::SPEEDS_KMH, "km/h", Absent::Unset),
    figure("braking", limits::BRAKING_CM_PER_S2, "cm/s²", Absent::Default("50")),
    figure("braking_distance", DISTANCES, "m", Absent::Default("0")),
    figure("points_time", limits::POINTS_SECONDS, "s", Absent::Default("3")),
    figure("time_lock", 0..=3600, "s", Absent::Default("60")),
    off("store"),
    off("release_by_hand"),
    off("shunt_past_signals"),
    off("reserve_charger"),
];
const LINK: &[FieldRule] = &[required("mark", Form::Text), required("from", Form::Tile), required("to", Form::Tile)];
const POINTS: &[FieldRule] = &[
    required("name", Form::Name(Of::Points)),
    AT_TILE,
    figure("speed", limits::SPEEDS_KMH, "km/h", Absent::Default("40")),
    figure("length", limits::SECTION_METRES, "m", Absent::Unset),
    off("by_hand"),
    on("circuit"),
    off("self_restoring"),
    off("remote_supply"),
];
const CROSSING: &[FieldRule] = &[required("name", Form::Name(Of::Section)), AT_TILE, on("circuit")];
const SECTION: &[FieldRule] = &[
    required("name", Form::Name(Of::Section)),
    AT_TILE,
    figure("length", limits::SECTION_METRES, "m", Absent::Wrong),
    on("circuit"),
    off("platform"),
    off("stabling"),
    off("field"),
    off("occupied_entry"),
    off("on_request"),
    off("contact"),
];
const SIGNAL: &[FieldRule] = &[
    required("name", Form::Name(Of::Signal)),
    AT_TILE,
    FACING,
    usually("kind", Form::Word(words_of::<SignalKind>), "Main"),
    on("key"),
    optional("dwarf", Form::Name(Of::Dwarf)),
    figure("warned_at", DISTANCES, "m", Absent::Unset),
    optional("distant", Form::Words(words_of::<DarkWhen>)),
    figure("distant_beyond", DISTANCES, "m", Absent::Default("0")),
    off("train_stop"),
    off("departure"),
    on("guard"),
    off("needs_number"),
    off("short_overlap"),
    off("remote_supply"),
    optional("clear_of", Form::Reference(&[Of::Dwarf])),
    optional("repeat_key", Form::Tile),
];
const DWARF: &[FieldRule] = &[required("name", Form::Name(Of::Dwarf)), AT_TILE, FACING];
const NEIGHBOUR: &[FieldRule] = &[
    required("name", Form::Name(Of::Neighbour)),
    off("numbers"),
    optional("bell", Form::Word(words_of::<BellTrigger>)),
    since_version_2(usually("beyond", Form::Texts, "[]")),
];
const LINE: &[FieldRule] = &[
    required("name", Form::Name(Of::Line)),
    required("to", Form::Reference(&[Of::Neighbour])),
    AT_TILE,
    required("outward", Form::Word(words_of::<Direction>)),
    required("sections", Form::References(&[Of::Section])),
    required("usual", Form::Word(words_of::<Flow>)),
    on("two_way"),
    off("by_route"),
    usually("counting", Form::Word(words_of::<LineDetection>), "TrackCircuits"),
    usually("announces", Form::Word(words_of::<Announcement>), "WithSignal"),
    on("key"),
    optional("arrows", Form::Spot),
];
const LEVEL_CROSSING: &[FieldRule] = &[
    required("name", Form::Name(Of::LevelCrossing)),
    AT_TILE,
    optional("to", Form::Tile),
    optional("key", Form::Tile),
    figure("warning", limits::BARRIER_SECONDS, "s", Absent::Default("8")),
    figure("lowering", limits::BARRIER_SECONDS, "s", Absent::Default("10")),
];
const ROUTE: &[FieldRule] = &[
    required("from", Form::Reference(ROUTE_STARTS)),
    required("to", Form::Reference(ROUTE_ENDS)),
    usually("via", Form::References(&[Of::Section]), "[]"),
    optional("name", Form::Text),
    off("preferred"),
    off("forbidden"),
    usually("working", Form::Word(words_of::<SetBy>), "Keys"),
];
const RETURN_AT_DWARF: &[FieldRule] =
    &[required("dwarf", Form::Reference(&[Of::Dwarf])), required("counter", Form::Reference(&[Of::Dwarf]))];
const EARLY_RETURN: &[FieldRule] = &[
    required("from", Form::Reference(ROUTE_STARTS)),
    required("to", Form::Reference(ROUTE_ENDS)),
    required("clear", Form::Reference(&[Of::Section])),
    optional("occupied", Form::Reference(&[Of::Section])),
];
const AUTOMATIC: &[FieldRule] = &[
    figure("digit", 0..=9, "", Absent::Unset),
    optional("trigger", Form::Reference(&[Of::Signal])),
    required("path", Form::References(&[Of::Signal, Of::Line, Of::Section])),
];
const KEY: &[FieldRule] = &[
    required("name", Form::Name(Of::Key)),
    required("does", Form::Word(words_of::<GroupFunction>)),
    usually("on", Form::Targets, "[]"),
    required("label", Form::Text),
    AT_SPOT,
    off("sealed"),
];
const WINDOW: &[FieldRule] = &[
    required("name", Form::Name(Of::Window)),
    required("shows", Form::Word(notices)),
    usually("on", Form::Targets, "[]"),
    required("label", Form::Text),
    AT_SPOT,
    usually("width", Form::Decimal(limits::WINDOW_WIDTHS), "2.8"),
    usually("colour", Form::Word(words_of::<WindowColour>), "White"),
];
const INSTRUMENT: &[FieldRule] = &[required("instrument", Form::Word(words_of::<Instrument>)), AT_SPOT];
const LABEL: &[FieldRule] =
    &[required("text", Form::Text), AT_SPOT, usually("size", Form::Decimal(limits::LETTER_HEIGHTS), "0.55")];
const SCENERY: &[FieldRule] = &[required("landmark", Form::Word(words_of::<Landmark>)), AT_TILE];

/// The fields of an entry. `variant` is the word before its bracket, which tells the two kinds of return apart.
pub(super) fn rules_of(kind: Kind, variant: &str) -> &'static [FieldRule] {
    match kind {
        Kind::Station => STATION,
        Kind::Rules => RULES,
        Kind::Link => LINK,
        Kind::Joint => const { &[AT_TILE] },
        Kind::Points => POINTS,
        Kind::Crossing => CROSSING,
        Kind::Track | Kind::Section => SECTION,
        Kind::Signal => SIGNAL,
        Kind::Dwarf => DWARF,
        Kind::Neighbour => NEIGHBOUR,
        Kind::Line => LINE,
        Kind::LevelCrossing => LEVEL_CROSSING,
        Kind::Route => ROUTE,
        Kind::Return if variant == "Early" => EARLY_RETURN,
        Kind::Return => RETURN_AT_DWARF,
        Kind::Automatic => AUTOMATIC,
        Kind::Key => KEY,
        Kind::Window => WINDOW,
        Kind::Instrument => INSTRUMENT,
        Kind::Label => LABEL,
        Kind::Scenery => SCENERY,
    }
}

/// The variants of an enum, as a file spells them. Serde lists them when it is given a word that is none of them.
pub(super) fn words_of<T: DeserializeOwned>() -> Vec<String> {
    match ron::from_str::<T>("NoSuchWord").map_err(|error| error.code) {
        Err(ron::Error::NoSuchEnumVariant { expected, .. }) => expected.iter().map(|word| word.to_string()).collect(),
        _ => Vec::new(),
    }
}

/// What a window may show. The lamp of a frame's control comes with that control, and is no window of its own.
pub(super) fn notices() -> Vec<String> {
    let of_desks = words_of::<Notice>().into_iter().filter(|word| word != "Frame");
    let of_frames = words_of::<FrameNotice>().into_iter().filter(|word| word != "Control");
    of_desks.chain(of_frames.map(|word| format!("Frame({word})"))).collect()
}
