//! The cables between the interlocking and the field. Neither side knows more of the other than this.
//!
//! The interlocking sends out [`Controls`], which are one state that the field reads whenever it likes. The field sends
//! back a [`FieldReport`] for each change.

use serde::{Deserialize, Serialize};

use crate::base::is_default;
use crate::layout::{
    DwarfId, KeyId, Layout, LevelCrossingId, Lie, LineId, PointsId, RouteId, SectionId, SignalId, Table, table_like,
};
use crate::railway::indications::{BarrierPosition, DwarfAspect, SignalShown, TrainNumber};

/// A change that the field reports to the interlocking.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FieldReport {
    /// A section's track circuit has become occupied, or clear.
    Occupied(SectionId, bool),
    /// The end at which points are detected, if any.
    Detected(PointsId, Option<Lie>),
    /// What is wrong with a main signal; none once it is mended.
    SignalDefect(SignalId, Option<SignalDefect>),
    /// What is wrong with a dwarf; none once it is mended.
    DwarfDefect(DwarfId, Option<SignalDefect>),
    /// The bulb of a section in the track diagram has burnt out, or has been changed.
    BulbOut(SectionId, bool),
    /// The neighbour's end of a line's block has changed.
    FarEnd(LineId, FarEnd),
    /// The neighbour has sent a train on to this line, with its number if it passes numbers on.
    TrainSent(LineId, Option<TrainNumber>),
    /// What a neighbour does about a route that needs the signaller's consent; none once it has no use for it.
    ConsentRequest(RouteId, Option<ConsentRequest>),
    /// A neighbour asks for its own key of hand points, or has put it back.
    KeyWanted(PointsId, bool),
    /// A trip has taken the key of hand points along, or has brought it back.
    KeyAway(PointsId, bool),
    /// The guard reports the train before this signal ready to start.
    TrainReady(SignalId),
    /// The guard works the departure signal from the platform.
    GuardGivesDeparture(SignalId),
    /// A part of the power supply, or the printer, has failed or been mended.
    Equipment(EquipmentFailures),
    /// Day has broken, or night has fallen.
    Daylight(bool),
    /// Where the booms are of the barrier with this switch.
    Boom(KeyId, Boom),
    /// What the relays at a level crossing of a desk find.
    Barriers(LevelCrossingId, BarrierReport),
    /// A wagon that a train had left on this line has been brought in, so all of that train has now arrived.
    LineSearched(LineId),
}

/// What can be wrong with a signal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum SignalDefect {
    /// A proceed lamp has gone.
    ProceedLamp,
    /// All lamps are dark.
    Fuse,
    /// The red lamp has gone. Where there is a reserve lamp, that burns instead.
    RedLamp,
}

/// Where the booms of a level crossing's barrier are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Boom {
    #[default]
    Up,
    Moving,
    Down,
}

/// What the relays at a level crossing tell a desk.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct BarrierReport {
    #[serde(skip_serializing_if = "is_default")]
    pub position: BarrierPosition,
    #[serde(skip_serializing_if = "is_default")]
    pub is_disturbed: bool,
    /// The rail contacts have found vehicles on the road, or coming to it.
    #[serde(skip_serializing_if = "is_default")]
    pub is_called: bool,
}

/// Who works a barrier.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum BarrierOrder {
    /// The keeper closes for trains, and when the box has `asked`.
    Keeper { asked: bool },
    /// The box works the barrier: with its switch at a frame, and by its routes and keys at a desk.
    Remote { down: bool },
}

/// What only a frame sends out to the field.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct FrameControls {
    pub clear_signals: Vec<ClearSignal>,
    /// The hand points that can be thrown on the spot: they need no key, and no route lies over them.
    pub free_hand_points: Vec<PointsId>,
}

impl FrameControls {
    /// The track that a signal is clear for.
    pub fn cleared_track(&self, signal: SignalId) -> Option<SectionId> {
        let clear = self.clear_signals.iter().find(|clear| clear.signal == signal)?;
        Some(clear.track)
    }

    /// Whether a signal is clear for a train from this track.
    pub fn is_clear_from(&self, signal: SignalId, track: SectionId) -> bool {
        self.clear_signals.contains(&ClearSignal { signal, track })
    }
}

/// A signal that is clear, with the track that it is meant for. One signal may serve several tracks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ClearSignal {
    pub signal: SignalId,
    pub track: SectionId,
}

/// The neighbour's side of a line block.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct FarEnd {
    /// The neighbour has a train to send, and asks for the direction.
    #[serde(skip_serializing_if = "is_default")]
    pub wants_direction: bool,
    /// The neighbour does not give up the direction just now.
    #[serde(skip_serializing_if = "is_default")]
    pub holds_direction: bool,
    /// The neighbour has confirmed that the line is clear, and will help to reset the axle counter.
    #[serde(skip_serializing_if = "is_default")]
    pub confirms_line_clear: bool,
    /// The last train that the neighbour sent runs past the station to another neighbour.
    #[serde(skip_serializing_if = "is_default")]
    pub train_runs_past_station: bool,
    /// The block has failed.
    #[serde(skip_serializing_if = "is_default")]
    pub is_disturbed: bool,
}

/// What a neighbour does about a route that needs the signaller's consent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum ConsentRequest {
    /// The neighbour waits for the consent.
    Asking,
    /// The neighbour has the consent and clears its signal.
    Using,
}

/// Which parts of the installation as a whole have failed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct EquipmentFailures {
    #[serde(skip_serializing_if = "is_default")]
    pub town_mains_off: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub traction_mains_off: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub charger_failed: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub printer_failed: bool,
}

impl EquipmentFailures {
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
    /// Whether the neighbour may send a train: it has the direction, and the block is free behind the last one.
    pub may_send: Table<LineId, bool>,
    /// The routes with consent that stand ready for a neighbour.
    pub consented: Vec<RouteId>,
    /// The hand points whose key has been taken from this box, or from a neighbour's.
    pub keys_out: Vec<PointsId>,
    pub barriers: Table<LevelCrossingId, BarrierOrder>,
    pub frame: FrameControls,
}

impl Controls {
    /// All points normal, all signals at stop, and nothing granted to a neighbour.
    pub fn at_rest(layout: &Layout) -> Self {
        Self {
            points: layout.points.iter().map(|points| points.normal).collect(),
            signals: table_like(&layout.signals, SignalShown::default()),
            dwarfs: table_like(&layout.dwarfs, DwarfAspect::Stop),
            may_send: table_like(&layout.lines, false),
            consented: Vec::new(),
            keys_out: Vec::new(),
            barriers: table_like(&layout.level_crossings, BarrierOrder::Remote { down: false }),
            frame: FrameControls::default(),
        }
    }
}
