//! Main signals, their distants, and dwarfs.

use serde::Deserialize;

use crate::layout::{Direction, DwarfId, KeyId, NodeId, RouteId};

/// A main signal, which stops trains or tells them how fast they may go on.
#[derive(Clone, Debug)]
pub(crate) struct Signal {
    pub name: String,
    /// The signal stands where a movement leaves this node.
    pub node: NodeId,
    /// The direction of the trains that the signal applies to.
    pub facing: Direction,
    pub kind: SignalKind,
    pub key: Option<KeyId>,
    /// The distant that this signal carries for the next one.
    pub carried_distant: Option<Distant>,
    /// The millimetres back to this signal's own distant, where that has a mast to itself.
    pub warning_distance: Option<i64>,
    /// A train that passes the signal at stop is braked.
    pub has_train_stop: bool,
    /// The signal has a departure signal, which tells the driver to start.
    pub has_departure_signal: bool,
    /// Its routes can be stored only with a train number in the field behind it.
    pub needs_number: bool,
    /// The way beyond the signal is too short for a train that overruns it, so a time lock guards that way.
    pub short_overlap: bool,
    /// A neighbour supplies the signal's current, and has its fuse.
    pub remote_supply: bool,
    /// At a platform, the train's guard can light the departure signal.
    pub guard_gives_departure: bool,
    /// The millimetres of train that fit before the signal, where the layout says from which dwarf they count.
    pub usable_length: Option<i64>,
    /// The train routes that start here.
    pub routes: Vec<RouteId>,
    pub lead_ins: Vec<LeadIn>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
pub(crate) enum SignalKind {
    /// A route clears the signal.
    #[default]
    Main,
    /// The line block clears the signal.
    Block,
}

/// A distant that belongs to one main signal and announces the next.
#[derive(Clone, Debug)]
pub(crate) struct Distant {
    pub dark_when: Vec<DarkWhen>,
    /// The millimetres from the main signal on to the distant. It is 0 where they share a mast.
    pub beyond: i64,
}

/// An aspect of a main signal that puts out the distant on its mast.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub(crate) enum DarkWhen {
    Stop,
    /// Aspect 6, which itself says that the next signal is near and at stop.
    Six,
}

/// A shunting route that leads over points up to a main signal, from a dwarf at which trains wait for that signal.
#[derive(Clone, Debug)]
pub(crate) struct LeadIn {
    pub route: RouteId,
    pub dwarf: DwarfId,
    /// No train route leads past the dwarf to any other signal.
    pub is_only_way: bool,
}

/// A low signal for shunting movements. A frame's shunting signals are dwarfs too.
#[derive(Clone, Debug)]
pub(crate) struct Dwarf {
    pub name: String,
    /// The dwarf stands where a movement leaves this node.
    pub node: NodeId,
    /// The direction of the movements that the dwarf applies to.
    pub facing: Direction,
    /// Its key in the diagram, or the control that works it at a frame.
    pub key: KeyId,
    /// The shunting routes that start here.
    pub routes: Vec<RouteId>,
}
