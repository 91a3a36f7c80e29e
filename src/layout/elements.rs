//! The named things along the track.

use serde::{Deserialize, Serialize};

use super::desk::Spot;
use super::{
    Direction, DwarfId, KeyId, Lie, LineId, NeighbourId, NodeId, PointsId, RouteId, SectionId, SignalId, Tile,
};

/// A piece of track that is locked, released and shown as occupied as one.
#[derive(Clone, Debug)]
pub(crate) struct Section {
    pub name: String,
    pub kind: SectionKind,
    /// From west to east where the section has no points.
    pub nodes: Vec<NodeId>,
    /// The tile that the layout names it by.
    pub at: Tile,
    /// In millimetres.
    pub length: i64,
    /// Without a track circuit the desk never shows it occupied.
    pub circuit: bool,
    /// It is a rail contact on a line, which only rings a bell.
    pub contact: bool,
    pub platform: bool,
    /// The key beside its train number field, where it has one.
    pub field: Option<KeyId>,
    /// Trains may enter while it is partly occupied.
    pub occupied_entry: bool,
    /// No shunting route passes through unless it is set piece by piece.
    pub on_request: bool,
    /// Trains that start or end here are kept on it.
    pub stabling: bool,
    /// It lies outside the entry signals, on this line (the first, where lines share it).
    pub line: Option<LineId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SectionKind {
    /// A numbered track.
    Track,
    /// Plain track without a number.
    Plain,
    /// Points, a double slip or a crossing.
    Junction,
}

#[derive(Clone, Debug)]
pub(crate) struct Points {
    pub name: String,
    pub node: NodeId,
    pub section: SectionId,
    /// The leg that runs straight on, in which the points lie at first.
    pub normal: Lie,
    /// Km/h over the other leg.
    pub diverging_speed: u16,
    pub by_hand: bool,
    /// They run back to `normal` after each movement.
    pub self_restoring: bool,
    /// A neighbour feeds their motor.
    pub remote_supply: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
pub(crate) enum SignalKind {
    /// Cleared by a route.
    #[default]
    Main,
    /// Cleared by the line block.
    Block,
}

/// The aspect of a main signal that puts out the distant on its mast.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub(crate) enum DarkWhen {
    Stop,
    Six,
}

#[derive(Clone, Debug)]
pub(crate) struct Signal {
    pub name: String,
    /// It stands where a movement leaves this node.
    pub node: NodeId,
    pub facing: Direction,
    pub kind: SignalKind,
    pub key: Option<KeyId>,
    /// The distant for the next signal.
    pub distant: Option<Distant>,
    /// Millimetres back to its own distant, where that has a mast of its own.
    pub warned_at: Option<i64>,
    pub train_stop: bool,
    pub departure: bool,
    /// Its routes can be stored only with a train number in the field behind it.
    pub needs_number: bool,
    /// The way beyond it is too short for an overrun, so a time lock guards it.
    pub short_overlap: bool,
    /// A neighbour feeds it, and has its fuse.
    pub remote_supply: bool,
    /// At a platform the guard can light its departure signal.
    pub guard: bool,
    /// The millimetres of train that fit before it, where the layout says from which dwarf they count.
    pub usable: Option<i64>,
    /// The train routes that start here.
    pub routes: Vec<RouteId>,
    pub lead_ins: Vec<LeadIn>,
}

/// A shunting route over points up to a main signal, from a dwarf behind which trains wait for that signal.
#[derive(Clone, Debug)]
pub(crate) struct LeadIn {
    pub route: RouteId,
    pub dwarf: DwarfId,
    /// No train route leads past the dwarf to another signal.
    pub only_way: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Distant {
    pub dark_when: Vec<DarkWhen>,
    /// Millimetres past the main signal.
    pub beyond: i64,
}

#[derive(Clone, Debug)]
pub(crate) struct Dwarf {
    pub name: String,
    /// It stands where a movement leaves this node.
    pub node: NodeId,
    pub facing: Direction,
    pub key: KeyId,
    /// The shunting routes that start here.
    pub routes: Vec<RouteId>,
}

/// When the line bell to a neighbour rings by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub(crate) enum Bell {
    /// As a train passes the cleared exit signal.
    AtExit,
    /// As a train nears the station, where automatic working will take it on.
    OnApproach,
}

#[derive(Clone, Debug)]
pub(crate) struct Neighbour {
    pub name: String,
    pub bell: Option<Bell>,
    pub numbers: bool,
}

/// The direction of traffic on a line, seen from the station.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Flow {
    Out,
    In,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
pub(crate) enum Counting {
    #[default]
    TrackCircuits,
    Axles,
}

/// When the block arrow of a departing train turns red.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
pub(crate) enum Announcement {
    #[default]
    WithSignal,
    OnDeparture,
}

/// One track towards a neighbour, with its line block.
#[derive(Clone, Debug)]
pub(crate) struct Line {
    pub name: String,
    pub neighbour: NeighbourId,
    /// A route over this node leaves by this line.
    pub node: NodeId,
    pub key: Option<KeyId>,
    pub outward: Direction,
    /// From the station outwards.
    pub sections: Vec<SectionId>,
    /// Where trains appear and vanish; none where the line ends at a junction signal.
    pub end: Option<NodeId>,
    /// The first signal that a train from the neighbour meets.
    pub first_signal: Option<SignalId>,
    pub usual: Flow,
    pub two_way: bool,
    pub by_route: bool,
    pub counting: Counting,
    pub announces: Announcement,
    pub arrows: Option<Spot>,
}

impl Line {
    pub fn flow_of(&self, direction: Direction) -> Flow {
        if direction == self.outward { Flow::Out } else { Flow::In }
    }
}

/// Who sets a route.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
pub(crate) enum Working {
    /// The signaller, with start and destination keys.
    #[default]
    Keys,
    /// The apparatus, for a train that is signalled up to its start.
    Following,
    /// A neighbour, once the signaller has consented.
    Consent,
    /// A neighbour, for a train announced to it.
    Neighbour,
}

/// How a shunting route gives way to a return movement that is stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Return {
    /// With a return stored from `counter`, `dwarf` closes as soon as it is passed, and the rest of its
    /// chain is released when its first section clears again.
    AtDwarf { dwarf: DwarfId, counter: DwarfId },
    /// The route is released once the movement has left one section and reached another.
    Early { route: RouteId, clear: SectionId, occupied: Option<SectionId> },
}

/// The routes that automatic working sets for one kind of train.
#[derive(Clone, Debug)]
pub(crate) struct AutomaticPath {
    /// The first digit of the train number; none where every train takes this path.
    pub digit: Option<u8>,
    pub origin: LineId,
    /// A train on one of these sections has called the path. The nearest comes first.
    pub approach: Vec<SectionId>,
    pub routes: Vec<RouteId>,
}

/// A found path with everything that it locks.
#[derive(Clone, Debug)]
pub(crate) struct Route {
    pub id: String,
    /// What the regulation calls it.
    pub name: Option<String>,
    pub start: Start,
    pub end: End,
    pub direction: Direction,
    pub preferred: bool,
    pub working: Working,
    /// The section before the start.
    pub approach: SectionId,
    pub nodes: Vec<NodeId>,
    pub steps: Vec<Step>,
    /// The lowest speed of its points in km/h.
    pub speed: u16,
    /// How many points it takes by the diverging leg.
    pub turns: u16,
    /// Shorter than the braking distance.
    pub short: bool,
    /// The line that a train route leaves by.
    pub line: Option<LineId>,
    /// The shunting routes that a train route consists of.
    pub legs: Vec<RouteId>,
    /// The section beyond the destination that a time lock keeps free of other trains.
    pub overlap: Option<SectionId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Start {
    Signal(SignalId),
    Dwarf(DwarfId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum End {
    Signal(SignalId),
    Dwarf(DwarfId),
    /// The buffer stop of this siding.
    Buffer(SectionId),
    /// The shunting limit before this line section.
    Limit(SectionId),
    /// The neighbour's end of this line.
    Open(LineId),
}

/// One section of a route.
#[derive(Clone, Debug)]
pub(crate) struct Step {
    pub section: SectionId,
    pub points: Vec<(PointsId, Lie)>,
    /// Points off the path that turn other movements away from this section.
    pub flank: Vec<(PointsId, Lie)>,
    /// The dwarf at the start of this section.
    pub dwarf: Option<DwarfId>,
}

impl Step {
    pub fn all_points(&self) -> impl Iterator<Item = (PointsId, Lie)> + '_ {
        self.points.iter().chain(&self.flank).copied()
    }
}

impl Route {
    /// The start signal of a train route.
    pub fn signal(&self) -> Option<SignalId> {
        match self.start {
            Start::Signal(signal) => Some(signal),
            Start::Dwarf(_) => None,
        }
    }

    pub fn is_train(&self) -> bool {
        self.signal().is_some()
    }

    pub fn end_signal(&self) -> Option<SignalId> {
        match self.end {
            End::Signal(signal) => Some(signal),
            _ => None,
        }
    }

    pub fn sections(&self) -> impl DoubleEndedIterator<Item = SectionId> + '_ {
        self.steps.iter().map(|step| step.section)
    }

    pub fn uses(&self, section: SectionId) -> bool {
        self.sections().any(|used| used == section)
    }

    /// The points on the path.
    pub fn points(&self) -> impl Iterator<Item = (PointsId, Lie)> + '_ {
        self.steps.iter().flat_map(|step| step.points.iter().copied())
    }

    /// The points on the path and on its flanks.
    pub fn all_points(&self) -> impl Iterator<Item = (PointsId, Lie)> + '_ {
        self.steps.iter().flat_map(Step::all_points)
    }

    /// Whether another train's route runs over `overlap`, the section beyond this route's end.
    pub fn is_crossed_at(&self, overlap: SectionId, other: &Self) -> bool {
        other.is_train() && other.uses(overlap) && other.signal() != self.end_signal()
    }

    /// Whether two routes exclude each other, or either crosses the other's overlap.
    pub fn is_opposed_to(&self, other: &Self) -> bool {
        let crosses = |guarded: &Self, by: &Self| guarded.overlap.is_some_and(|at| guarded.is_crossed_at(at, by));
        self.excludes(other) || crosses(self, other) || crosses(other, self)
    }

    /// Whether the two can never be set at the same time.
    pub fn excludes(&self, other: &Self) -> bool {
        let overruns = |a: &Self, b: &Self| a.overlap.is_some_and(|overlap| a.is_crossed_at(overlap, b));
        self.sections().any(|section| other.uses(section))
            || self.all_points().any(|(points, lie)| other.all_points().any(|need| need == (points, lie.other())))
            || overruns(self, other)
            || overruns(other, self)
    }
}
