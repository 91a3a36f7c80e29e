//! The cables between the interlocking and the field. Neither side knows more of the other than this.

use crate::layout::{DwarfId, KeyId, Layout, Lie, LineId, PointsId, RouteId, SectionId, SignalId, Table, table_like};
use crate::railway::indications::{DwarfAspect, SignalShown, TrainNumber};

/// A change that the field reports to the interlocking.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Report {
    Occupied(SectionId, bool),
    /// The end at which points are detected, if any.
    Detected(PointsId, Option<Lie>),
    SignalDefect(SignalId, Option<Defect>),
    DwarfDefect(DwarfId, Option<Defect>),
    BulbOut(SectionId, bool),
    FarEnd(LineId, FarEnd),
    /// The neighbour has sent a train on to this line.
    Sent(LineId, Option<TrainNumber>),
    /// What a neighbour does about a route that needs the signaller's consent.
    Request(RouteId, Option<Request>),
    /// A neighbour asks for its own key of hand-worked points, or has put it back.
    KeyWanted(PointsId, bool),
    /// A trip has taken the key of hand-worked points along, or has brought it back.
    KeyAway(PointsId, bool),
    /// The guard reports the train before this signal ready to start.
    Ready(SignalId),
    /// The guard works the departure signal from the platform.
    GuardDeparts(SignalId),
    Equipment(Equipment),
    Daylight(bool),
    /// Where the booms are of the barrier with this switch.
    Boom(KeyId, Boom),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Defect {
    /// A proceed lamp has gone.
    Lamp,
    /// All lamps are dark.
    Fuse,
    /// The red lamp has gone. Where there is a reserve lamp, that burns instead.
    Red,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Boom {
    #[default]
    Up,
    Moving,
    Down,
}

/// Who works a barrier.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum BarrierOrder {
    /// The keeper closes for trains, and when the box has `asked`.
    Keeper {
        asked: bool,
    },
    Remote {
        down: bool,
    },
}

/// What only a frame sends out to the field.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct FrameControls {
    /// Each clear signal with the track that it is meant for.
    pub cleared_from: Vec<(SignalId, SectionId)>,
    /// Operator points that need no key, and that no route lies over.
    pub loose_points: Vec<PointsId>,
    pub barriers: Vec<BarrierOrder>,
}

impl FrameControls {
    /// The track that a signal is clear for.
    pub fn cleared_track(&self, signal: SignalId) -> Option<SectionId> {
        self.cleared_from.iter().find(|(clear, _)| *clear == signal).map(|(_, track)| *track)
    }
}

/// The neighbour's side of a line block.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct FarEnd {
    /// It has a train to send.
    pub wishes: bool,
    /// It does not give up the direction just now.
    pub holds: bool,
    /// It has confirmed that the line is clear, and will help to reset the axle counter.
    pub agrees: bool,
    /// The last train that it sent runs past the station to another neighbour.
    pub bound_past: bool,
    pub disturbed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Request {
    Asking,
    /// It has the consent and clears its signal.
    Using,
}

/// Which parts of the installation as a whole have failed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Equipment {
    pub town_mains_off: bool,
    pub traction_mains_off: bool,
    pub charger_failed: bool,
    pub printer_failed: bool,
}

impl Equipment {
    /// Signals and points change over by themselves to whichever supply is left.
    pub fn has_power(self) -> bool {
        !(self.town_mains_off && self.traction_mains_off)
    }
}

/// What the interlocking sends out to the field.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Controls {
    /// Where the motors are to put the points.
    pub points: Table<PointsId, Lie>,
    pub signals: Table<SignalId, SignalShown>,
    pub dwarfs: Table<DwarfId, DwarfAspect>,
    /// The neighbour has the direction.
    pub may_send: Table<LineId, bool>,
    /// Routes that stand ready for a neighbour.
    pub consented: Vec<RouteId>,
    /// Operator-worked points whose key has been taken from the desk, or from a neighbour's.
    pub keys_out: Vec<PointsId>,
    pub frame: FrameControls,
}

impl Controls {
    pub fn at_rest(layout: &Layout) -> Self {
        Self {
            points: layout.points.iter().map(|points| points.normal).collect(),
            signals: table_like(&layout.signals, SignalShown::default()),
            dwarfs: table_like(&layout.dwarfs, DwarfAspect::Stop),
            may_send: table_like(&layout.lines, false),
            consented: Vec::new(),
            keys_out: Vec::new(),
            frame: FrameControls::default(),
        }
    }
}
