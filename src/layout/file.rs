//! A layout as it is written. `docs/layouts.md` is the reference for these fields.

use serde::Deserialize;

use super::desk::{Colour, Function, Instrument, Notice};
use super::elements::{Announcement, Bell, Counting, DarkWhen, Flow, SignalKind, Working};
use super::track::Direction;

pub(super) const VERSION: u32 = 1;

/// Column and row of a tile, from the top left.
pub(super) type At = (u16, u16);
/// A place on the desk in tiles; whole numbers are tile centres.
pub(super) type Spot = (f32, f32);

fn yes() -> bool {
    true
}

#[derive(Debug, Deserialize)]
#[serde(rename = "Layout", deny_unknown_fields)]
pub(super) struct LayoutFile {
    #[expect(dead_code, reason = "checked before the file is parsed")]
    pub version: u32,
    pub name: String,
    pub size: At,
    #[serde(default)]
    pub rules: Rules,
    pub track: Vec<Vec<At>>,
    #[serde(default)]
    pub links: Vec<LinkDef>,
    #[serde(default)]
    pub joints: Vec<At>,
    #[serde(default)]
    pub points: Vec<PointsDef>,
    #[serde(default)]
    pub crossings: Vec<CrossingDef>,
    pub tracks: Vec<SectionDef>,
    #[serde(default)]
    pub sections: Vec<SectionDef>,
    pub signals: Vec<SignalDef>,
    #[serde(default)]
    pub dwarfs: Vec<DwarfDef>,
    pub neighbours: Vec<NeighbourDef>,
    pub lines: Vec<LineDef>,
    #[serde(default)]
    pub routes: Vec<RouteDef>,
    /// Points that no detour train route may take by the diverging leg.
    #[serde(default)]
    pub no_detours: Vec<String>,
    #[serde(default)]
    pub returns: Vec<ReturnDef>,
    #[serde(default)]
    pub automatic: Vec<AutomaticDef>,
    #[serde(default)]
    pub keys: Vec<KeyDef>,
    #[serde(default)]
    pub windows: Vec<WindowDef>,
    #[serde(default)]
    pub instruments: Vec<(Instrument, Spot)>,
    #[serde(default)]
    pub labels: Vec<LabelDef>,
    pub frame: Option<super::frame::written::FrameDef>,
}

/// The figures and options that hold for the whole installation.
#[derive(Clone, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Rules {
    /// Km/h under aspect 1.
    pub speed: u16,
    /// A route between two signals that is shorter than this many metres is a short entry.
    pub braking_distance: u32,
    /// Seconds that points take to run.
    pub points_time: u16,
    /// Seconds that a time lock holds after a train has reached the station track.
    pub time_lock: u16,
    /// The service braking of trains in cm/s².
    pub braking: u16,
    /// Km/h on a double line against its usual direction, where that is less than `speed`.
    pub wrong_line_speed: Option<u16>,
    /// Train routes that cannot be set yet wait in a store.
    pub store: bool,
    /// A train route stays locked behind its train until the signaller releases it.
    pub release_by_hand: bool,
    /// A chain of shunting routes can be set past a main signal in one go.
    pub shunt_past_signals: bool,
    /// A second charger takes over when the first or its mains fail.
    pub reserve_charger: bool,
}

impl Default for Rules {
    fn default() -> Self {
        Self {
            speed: 80,
            braking_distance: 0,
            points_time: 3,
            time_lock: 60,
            braking: 50,
            wrong_line_speed: None,
            store: false,
            release_by_hand: false,
            shunt_past_signals: false,
            reserve_charger: false,
        }
    }
}

/// Two track ends that are one track: `from` faces east and `to` faces west.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct LinkDef {
    pub mark: String,
    pub from: At,
    pub to: At,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct PointsDef {
    pub name: String,
    pub at: At,
    /// Km/h over the diverging leg.
    pub speed: Option<u16>,
    #[serde(default = "yes")]
    pub circuit: bool,
    /// Thrown on the spot with a key that the desk holds captive.
    #[serde(default)]
    pub by_hand: bool,
    /// They run back to their straight leg after each movement.
    #[serde(default)]
    pub self_restoring: bool,
    #[serde(default)]
    pub remote_supply: bool,
    /// Metres of their section, where it takes in the track before or behind them.
    pub length: Option<u32>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct CrossingDef {
    pub name: String,
    pub at: At,
    #[serde(default = "yes")]
    pub circuit: bool,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct SectionDef {
    pub name: String,
    pub at: At,
    pub length: u32,
    #[serde(default = "yes")]
    pub circuit: bool,
    #[serde(default)]
    pub contact: bool,
    #[serde(default)]
    pub platform: bool,
    /// A train number field stands on the three tiles around `at`.
    #[serde(default)]
    pub field: bool,
    #[serde(default)]
    pub occupied_entry: bool,
    #[serde(default)]
    pub on_request: bool,
    #[serde(default)]
    pub stabling: bool,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct SignalDef {
    pub name: String,
    pub at: At,
    pub facing: Direction,
    #[serde(default)]
    pub kind: SignalKind,
    /// A dwarf at the same post. Its key is on the tile behind.
    pub dwarf: Option<String>,
    /// A distant for the next signal, and when it is dark.
    pub distant: Option<Vec<DarkWhen>>,
    /// Metres from this signal on to that distant, where it has a mast of its own.
    #[serde(default)]
    pub distant_beyond: u32,
    /// Metres back to this signal's own distant, where that is not on the signal before.
    pub warned_at: Option<u32>,
    #[serde(default)]
    pub train_stop: bool,
    #[serde(default)]
    pub departure: bool,
    #[serde(default)]
    pub needs_number: bool,
    #[serde(default)]
    pub short_overlap: bool,
    #[serde(default)]
    pub remote_supply: bool,
    /// At a platform the guard can light its departure signal.
    #[serde(default = "yes")]
    pub guard: bool,
    /// The dwarf that a train standing here must have cleared, to fit.
    pub clear_of: Option<String>,
    /// The tile of a second key that serves the auxiliary signal only.
    pub repeat_key: Option<At>,
    #[serde(default = "yes")]
    pub key: bool,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct DwarfDef {
    pub name: String,
    pub at: At,
    pub facing: Direction,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct NeighbourDef {
    pub name: String,
    pub bell: Option<Bell>,
    /// The neighbour hands over train numbers.
    #[serde(default)]
    pub numbers: bool,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct LineDef {
    pub name: String,
    pub to: String,
    pub at: At,
    pub outward: Direction,
    pub sections: Vec<String>,
    pub usual: Flow,
    #[serde(default = "yes")]
    pub two_way: bool,
    /// The direction rests with the station and is given away by a route, for one train.
    #[serde(default)]
    pub by_route: bool,
    #[serde(default)]
    pub counting: Counting,
    #[serde(default)]
    pub announces: Announcement,
    pub arrows: Option<Spot>,
    #[serde(default = "yes")]
    pub key: bool,
}

/// What the graph cannot know about the routes between two keys.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct RouteDef {
    pub from: String,
    pub to: String,
    /// Narrows the entry to the routes over these sections.
    #[serde(default)]
    pub via: Vec<String>,
    #[serde(default)]
    pub preferred: bool,
    #[serde(default)]
    pub forbidden: bool,
    pub name: Option<String>,
    pub working: Option<Working>,
}

/// How a shunting route gives way to a return movement that is stored.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) enum ReturnDef {
    AtDwarf { dwarf: String, counter: String },
    Early { from: String, to: String, clear: String, occupied: Option<String> },
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct AutomaticDef {
    pub digit: Option<u8>,
    /// The block signal whose passing calls the path; without one, the announcement does.
    pub trigger: Option<String>,
    pub path: Vec<String>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct KeyDef {
    pub name: String,
    pub does: Function,
    #[serde(default)]
    pub on: Vec<String>,
    pub label: String,
    pub at: Spot,
    #[serde(default)]
    pub sealed: bool,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct WindowDef {
    pub name: String,
    pub shows: Notice,
    #[serde(default)]
    pub on: Vec<String>,
    pub label: String,
    pub at: Spot,
    #[serde(default)]
    pub colour: Colour,
    pub width: Option<f32>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct LabelDef {
    pub text: String,
    pub at: Spot,
    /// Letter height in tiles.
    pub size: Option<f32>,
}
