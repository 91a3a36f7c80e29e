//! Sections, the pieces into which signals, joints and points divide the track.

use crate::layout::{Direction, KeyId, LineId, NodeId, Tile};

/// A piece of track that is locked, released and shown as occupied as one.
#[derive(Clone, Debug)]
pub(crate) struct Section {
    pub name: String,
    pub kind: SectionKind,
    /// Its nodes. They are in order from west to east, unless the section is a junction.
    pub nodes: Vec<NodeId>,
    /// The tile by which the layout file names the section.
    pub at: Tile,
    /// In millimetres.
    pub length: i64,
    /// The section has a track circuit. Without one, the desk never shows it occupied.
    pub has_circuit: bool,
    /// The section is a rail contact on a line, which only rings a bell.
    pub is_rail_contact: bool,
    /// Trains call here.
    pub has_platform: bool,
    /// The key beside the section's train number field, where it has such a field.
    pub number_field_key: Option<KeyId>,
    /// A train may enter while the section is partly occupied.
    pub allows_occupied_entry: bool,
    /// A chain of shunting routes runs through the section only where the signaller asks for that.
    pub on_request: bool,
    /// Trains that start or end at the station are kept here.
    pub is_for_stabling: bool,
    /// The side on which train routes end with this track, since only buffer stops lie beyond it.
    pub dead_end: Option<Direction>,
    /// The line that the section belongs to, or the first of those that share it. None within the entry signals.
    pub line: Option<LineId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SectionKind {
    /// A numbered track.
    Track,
    /// Plain track without a number.
    Plain,
    /// Points, a double slip or a crossing, with any unnamed track beside it.
    Junction,
}
