//! Routes: the paths for which a signal or dwarf can be cleared, with all that they lock.

use serde::Deserialize;

use crate::layout::{Direction, DwarfId, Element, LineId, NodeId, PointsSetting, RouteId, SectionId, SignalId};

/// A train route, which starts at a main signal, or a shunting route, which starts at a dwarf.
#[derive(Clone, Debug)]
pub(crate) struct Route {
    /// The name by which files and drills refer to the route, such as `A32-E2`. No other route has it.
    pub name: String,
    /// What the regulation calls the route. Several routes may share this.
    pub official_name: Option<String>,
    pub start: RouteStart,
    pub end: RouteEnd,
    pub direction: Direction,
    /// Of the routes between the same two keys, this is the one that those keys set. The others are *detours*.
    pub is_preferred: bool,
    pub set_by: SetBy,
    /// The section before the start.
    pub approach: SectionId,
    /// The path node by node, from just past the start.
    pub nodes: Vec<NodeId>,
    /// The same path section by section.
    pub steps: Vec<RouteStep>,
    /// The lowest speed that any of its points or its dead end allow, in km/h.
    pub speed: u16,
    /// How many points the route takes by the diverging leg.
    pub diverging_points: u16,
    /// The route ends within the station, and its signal shows aspect 6 while the train must stop at that end.
    pub is_short_entry: bool,
    /// The route takes a train into a track of a terminus or into a bay, from which it can only come back.
    pub is_dead_end: bool,
    /// The line that a train route leaves by.
    pub exit_line: Option<LineId>,
    /// The shunting routes that a train route consists of.
    pub legs: Vec<RouteId>,
    /// The section beyond the destination that a time lock keeps free of other trains, in case this one overruns.
    pub overlap: Option<SectionId>,
}

/// Where a route starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum RouteStart {
    Signal(SignalId),
    Dwarf(DwarfId),
}

impl From<RouteStart> for Element {
    fn from(start: RouteStart) -> Self {
        match start {
            RouteStart::Signal(signal) => signal.into(),
            RouteStart::Dwarf(dwarf) => dwarf.into(),
        }
    }
}

/// Where a route ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum RouteEnd {
    Signal(SignalId),
    Dwarf(DwarfId),
    /// The buffer stop of this siding, or the far end of this track where no signal stands there.
    BufferStop(SectionId),
    /// The shunting limit before this section of a line.
    ShuntingLimit(SectionId),
    /// The neighbour's end of this line.
    OpenLine(LineId),
}

/// Who sets a route.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
pub(crate) enum SetBy {
    /// The signaller, with start and destination keys.
    #[default]
    Keys,
    /// The apparatus, for a train that is signalled up to the route's start.
    Following,
    /// A neighbour, once the signaller has consented.
    Consent,
    /// A neighbour, for a train that has been announced to it.
    Neighbour,
}

/// One section of a route, with what is locked for it.
#[derive(Clone, Debug)]
pub(crate) struct RouteStep {
    pub section: SectionId,
    /// The points that the route runs over in this section.
    pub points: Vec<PointsSetting>,
    /// The points off the path that turn other movements away from this section.
    pub flank: Vec<PointsSetting>,
    /// The dwarf at the start of this section.
    pub dwarf: Option<DwarfId>,
}

impl RouteStep {
    /// The points on the path and on its flanks.
    pub fn locked_points(&self) -> impl Iterator<Item = PointsSetting> + '_ {
        self.points.iter().chain(&self.flank).copied()
    }
}

impl Route {
    /// The start signal of a train route.
    pub fn start_signal(&self) -> Option<SignalId> {
        match self.start {
            RouteStart::Signal(signal) => Some(signal),
            RouteStart::Dwarf(_) => None,
        }
    }

    pub fn is_train_route(&self) -> bool {
        self.start_signal().is_some()
    }

    pub fn end_signal(&self) -> Option<SignalId> {
        match self.end {
            RouteEnd::Signal(signal) => Some(signal),
            _ => None,
        }
    }

    /// The sections of the path, in the order in which a movement meets them.
    pub fn sections(&self) -> impl DoubleEndedIterator<Item = SectionId> + '_ {
        self.steps.iter().map(|step| step.section)
    }

    pub fn uses(&self, section: SectionId) -> bool {
        self.sections().any(|used| used == section)
    }

    /// The points on the path.
    pub fn points(&self) -> impl Iterator<Item = PointsSetting> + '_ {
        self.steps.iter().flat_map(|step| step.points.iter().copied())
    }

    /// The points on the path and on its flanks.
    pub fn locked_points(&self) -> impl Iterator<Item = PointsSetting> + '_ {
        self.steps.iter().flat_map(RouteStep::locked_points)
    }

    /// Whether another train's route runs over `overlap`, the section beyond this route's end.
    ///
    /// A route that starts where this one ends is for the same train, and so does not count.
    pub fn is_crossed_at(&self, overlap: SectionId, other: &Self) -> bool {
        other.is_train_route() && other.uses(overlap) && other.start_signal() != self.end_signal()
    }

    /// Whether the two routes can never be set at the same time.
    pub fn excludes(&self, other: &Self) -> bool {
        self.shares_section_with(other)
            || self.disputes_points_with(other)
            || self.has_overlap_crossed_by(other)
            || other.has_overlap_crossed_by(self)
    }

    fn shares_section_with(&self, other: &Self) -> bool {
        self.sections().any(|section| other.uses(section))
    }

    /// Whether the two routes need the same points in different lies.
    fn disputes_points_with(&self, other: &Self) -> bool {
        self.locked_points().any(|(points, lie)| other.needs((points, lie.other())))
    }

    fn needs(&self, setting: PointsSetting) -> bool {
        self.locked_points().any(|needed| needed == setting)
    }

    fn has_overlap_crossed_by(&self, other: &Self) -> bool {
        self.overlap.is_some_and(|overlap| self.is_crossed_at(overlap, other))
    }
}

/// The routes that automatic working sets for one kind of train, without the signaller.
#[derive(Clone, Debug)]
pub(crate) struct AutomaticPath {
    /// The first digit of the numbers of the trains that take this path. None where every train does.
    pub digit: Option<u8>,
    /// The line on which those trains come.
    pub origin: LineId,
    /// A train on one of these sections has called the path. The one nearest to the station comes first.
    pub approach: Vec<SectionId>,
    pub routes: Vec<RouteId>,
}

/// How a shunting route gives way to a *return*: a stored route that takes the same movement back the other way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ReturnRule {
    /// With a return stored from `opposing_dwarf`, `dwarf` closes as soon as it is passed. The rest of its chain is
    /// released when its first section clears again.
    AtDwarf { dwarf: DwarfId, opposing_dwarf: DwarfId },
    /// The route is released once the movement has left the section `clear` and reached the section `occupied`.
    Early { route: RouteId, clear: SectionId, occupied: Option<SectionId> },
}
