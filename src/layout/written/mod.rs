//! A layout as it is written in its file. `docs/layouts.md` is the reference for these fields.
//!
//! Each `…Def` is the definition of one element, as serde reads it. It refers to other elements by name and gives
//! lengths in metres, and nothing in it has been checked. A field without a comment means what the field of the same
//! name does in the built element.
//!
//! The names of the types are part of the format too, since RON lets a file write them before a bracket.
//!
//! | file | holds the definitions of |
//! | --- | --- |
//! | [`track`] | what lies in the track and stands beside it |
//! | [`routes`] | what the drawing cannot tell about routes |
//! | [`desk`] | group keys, windows and lettering |
//! | [`frame`] | a frame |

mod desk;
mod frame;
mod routes;
mod track;

use serde::Deserialize;

pub(super) use desk::{KeyDef, LabelDef, WindowDef};
pub(super) use frame::{CaseDef, ContactDef, ControlDef, FrameDef, GroupSignalDef, NamedRouteDef, ShuntingSignalDef};
pub(super) use routes::{AutomaticDef, ReturnDef, RouteDef};
pub(super) use track::{
    CrossingDef, DwarfDef, LevelCrossingDef, LineDef, LinkDef, NeighbourDef, PointsDef, SectionDef, SignalDef,
};

use super::{Instrument, Landmark, Rules};

/// The newest version of the format. Version 2 only adds fields that have defaults, so one type reads both.
pub(super) const VERSION: u32 = 2;

/// The column and row of a tile, from the top left.
pub(super) type TileDef = (u16, u16);
/// Any place on the desk, measured in tiles. Whole numbers are the centres of tiles.
pub(super) type SpotDef = (f32, f32);

/// The default of a field that is true unless the file says otherwise.
fn yes() -> bool {
    true
}

/// A whole layout file.
#[derive(Debug, Deserialize)]
#[serde(rename = "Layout", deny_unknown_fields)]
pub(super) struct LayoutFile {
    #[expect(dead_code, reason = "checked before the file is parsed")]
    pub version: u32,
    pub name: String,
    /// The other names that timetables and feeds have for the station.
    #[serde(default)]
    pub also_called: Vec<String>,
    /// The number of columns and rows of tiles.
    pub size: TileDef,
    #[serde(default)]
    pub rules: Rules,

    /// The runs of track. Each lists its corners.
    pub track: Vec<Vec<TileDef>>,
    #[serde(default)]
    pub links: Vec<LinkDef>,
    /// The tiles that have a boundary between sections on their east edge.
    #[serde(default)]
    pub joints: Vec<TileDef>,
    #[serde(default)]
    pub points: Vec<PointsDef>,
    #[serde(default)]
    pub crossings: Vec<CrossingDef>,
    /// The numbered tracks.
    pub tracks: Vec<SectionDef>,
    /// The other sections of plain track.
    #[serde(default)]
    pub sections: Vec<SectionDef>,
    pub signals: Vec<SignalDef>,
    #[serde(default)]
    pub dwarfs: Vec<DwarfDef>,
    #[serde(default)]
    pub level_crossings: Vec<LevelCrossingDef>,
    pub neighbours: Vec<NeighbourDef>,
    pub lines: Vec<LineDef>,

    #[serde(default)]
    pub routes: Vec<RouteDef>,
    /// The points that no detour train route may take by the diverging leg.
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
    pub instruments: Vec<(Instrument, SpotDef)>,
    #[serde(default)]
    pub labels: Vec<LabelDef>,
    #[serde(default)]
    pub scenery: Vec<(Landmark, TileDef)>,
    /// Without a frame, the station has a desk.
    pub frame: Option<FrameDef>,
}
