//! The definitions of what lies in the track and stands beside it.

use serde::Deserialize;

use super::{SpotDef, TileDef, yes};
use crate::layout::{Announcement, BellTrigger, DarkWhen, Direction, Flow, LineDetection, SignalKind};

/// Two ends of track that are one and the same place. This folds a long station into bands.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct LinkDef {
    /// The letter that is engraved at both ends.
    pub mark: String,
    /// The east end of one track.
    pub from: TileDef,
    /// The west end of the track that continues it.
    pub to: TileDef,
}

/// Points, or a double slip where two tracks cross on the tile.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct PointsDef {
    pub name: String,
    pub at: TileDef,
    /// The speed limit over the diverging leg, in km/h.
    pub speed: Option<u16>,
    /// Their section has a track circuit.
    #[serde(default = "yes")]
    pub circuit: bool,
    /// The points are thrown on the spot, with a key that the desk holds captive.
    #[serde(default)]
    pub by_hand: bool,
    #[serde(default)]
    pub self_restoring: bool,
    #[serde(default)]
    pub remote_supply: bool,
    /// The metres of their section, where that takes in the track before or behind them.
    pub length: Option<u32>,
}

/// Two tracks that cross without any way from one to the other.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct CrossingDef {
    pub name: String,
    pub at: TileDef,
    #[serde(default = "yes")]
    pub circuit: bool,
}

/// A section of plain track, with or without a number.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct SectionDef {
    pub name: String,
    /// Any one of its tiles.
    pub at: TileDef,
    /// In metres.
    pub length: u32,
    #[serde(default = "yes")]
    pub circuit: bool,
    #[serde(default)]
    pub contact: bool,
    #[serde(default)]
    pub platform: bool,
    /// A train number field stands on the three tiles round `at`.
    #[serde(default)]
    pub field: bool,
    #[serde(default)]
    pub occupied_entry: bool,
    #[serde(default)]
    pub on_request: bool,
    #[serde(default)]
    pub stabling: bool,
}

/// A main signal.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct SignalDef {
    pub name: String,
    /// The signal stands at the far edge of this tile, and has its key on the tile.
    pub at: TileDef,
    pub facing: Direction,
    #[serde(default)]
    pub kind: SignalKind,
    /// The name of a dwarf at the same place, whose key is on the tile behind.
    pub dwarf: Option<String>,
    /// The signal carries a distant for the next one, which is dark at these aspects.
    pub distant: Option<Vec<DarkWhen>>,
    /// The metres from this signal on to that distant, where it has a mast of its own.
    #[serde(default)]
    pub distant_beyond: u32,
    /// The metres back to this signal's own distant, where that is not on the signal before.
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
    #[serde(default = "yes")]
    pub guard: bool,
    /// The dwarf behind the signal that a train must have cleared to fit into the track.
    pub clear_of: Option<String>,
    /// The tile of a second key that serves the auxiliary signal only.
    pub repeat_key: Option<TileDef>,
    /// The signal has a key in the diagram.
    #[serde(default = "yes")]
    pub key: bool,
}

/// A dwarf that stands by itself, and not at a main signal.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct DwarfDef {
    pub name: String,
    pub at: TileDef,
    pub facing: Direction,
}

/// A road across the track of a desk, with barriers that routes close and lock.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct LevelCrossingDef {
    /// Its key has this name too.
    pub name: String,
    pub at: TileDef,
    /// The last of several tracks that the road crosses, in the same column as `at`.
    pub to: Option<TileDef>,
    /// The tile of its key.
    pub key: Option<TileDef>,
    /// The seconds for which the lights flash before the booms begin to fall.
    pub warning: Option<u16>,
    /// The seconds that the booms take to fall, and to rise.
    pub lowering: Option<u16>,
}

/// A station next to this one.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct NeighbourDef {
    pub name: String,
    pub bell: Option<BellTrigger>,
    #[serde(default)]
    pub numbers: bool,
    /// The places that trains reach by way of this neighbour.
    #[serde(default)]
    pub beyond: Vec<String>,
}

/// One track towards a neighbour.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct LineDef {
    pub name: String,
    /// The name of the neighbour.
    pub to: String,
    /// A tile on one of the line's sections, which takes its key.
    pub at: TileDef,
    pub outward: Direction,
    /// The names of its sections, from the station outwards.
    pub sections: Vec<String>,
    pub usual: Flow,
    #[serde(default = "yes")]
    pub two_way: bool,
    #[serde(default)]
    pub by_route: bool,
    #[serde(default)]
    pub counting: LineDetection,
    #[serde(default)]
    pub announces: Announcement,
    pub arrows: Option<SpotDef>,
    /// The line has a key in the diagram.
    #[serde(default = "yes")]
    pub key: bool,
}
