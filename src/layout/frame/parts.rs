//! The kinds of control and lamp that a frame is made of.

use serde::Deserialize;

use crate::layout::Kind;

/// What a control does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
pub(crate) enum ControlKind {
    /// Throws points, one after the other where it has several.
    Points,
    /// Gives another post leave to set a route.
    Release,
    /// Locks the points of its own post for a released route, and lets the signal be cleared.
    Consent,
    /// Locks a route.
    Route,
    /// Only locks the controls before it, and frees those after it.
    Link,
    /// Frees the cranks of a signal where the points are home and the track is clear.
    CrankLock,
    Crank,
    /// Works the through signal on the mast of an entry signal.
    Through,
    /// Locks a released route and clears its signal.
    RouteSwitch,
    /// Betriebsauflösung: releases the routes that wait for it.
    ReleaseUsed,
    /// Notauflösung: releases the routes whose switches have been put back.
    ReleaseUnused,
    /// Sets aside the electric lock of other controls, for one operation.
    Override,
    /// The block field that is worked behind a train that has left.
    StartField,
    /// The block field that is worked behind a train that has arrived.
    EndField,
    AskDirection,
    HoldDirection,
    /// Lets the key of hand points be taken out.
    KeyRelease,
    KeyLock,
    /// Lights a Vorrücksignal.
    Advance,
    AdvanceCancel,
    /// Chooses the exit signal that a platform's brake-test and departure signals go with.
    Direction,
    BrakeTest,
    Depart,
    /// A shunter's key out by the points, which rings in the box.
    Call,
    Horn,
    /// Reversed, it opens a barrier.
    Barrier,
    /// Reversed, the barrier's key is in the box and not with its keeper.
    BarrierKey,
    /// Reversed, the keeper has the spare key and works the barrier whatever the box does.
    SpareKey,
    /// Asks the keeper to close the barrier.
    CallKeeper,
    /// Lights the points lanterns by day.
    Lanterns,
    /// Puts out the lanterns in the sidings.
    SidingLanterns,
    /// Switches its post out.
    SwitchOut,
    /// Takes its post from the automatic signaller.
    Staff,
}

impl ControlKind {
    /// The kind of element that the control's `on` list names, where it needs one.
    pub fn target(self) -> Option<Kind> {
        use ControlKind::*;
        match self {
            Points | KeyRelease | KeyLock => Some(Kind::Points),
            Release | Consent | Route | RouteSwitch => Some(Kind::Route),
            CrankLock | Crank | Through | Direction => Some(Kind::Signal),
            StartField | EndField | AskDirection | HoldDirection => Some(Kind::Line),
            Override | BarrierKey | SpareKey | CallKeeper => Some(Kind::Key),
            Advance => Some(Kind::Dwarf),
            BrakeTest | Depart => Some(Kind::Section),
            Link | ReleaseUsed | ReleaseUnused | AdvanceCancel | Call | Horn | Barrier | Lanterns | SidingLanterns
            | SwitchOut | Staff => None,
        }
    }

    /// Whether it is reversed and stays so, rather than pressed.
    pub fn is_turned(self) -> bool {
        use ControlKind::*;
        let lever = matches!(self, Points | Consent | Route | Link | Crank | Through | RouteSwitch);
        lever
            || matches!(self, KeyLock | Barrier | BarrierKey | SpareKey | Lanterns | SidingLanterns | SwitchOut | Staff)
    }

    pub fn is_emergency(self) -> bool {
        matches!(self, Self::Override | Self::ReleaseUnused | Self::SpareKey)
    }

    pub(in crate::layout) fn look(self, lever: bool) -> Look {
        match self {
            Self::Points | Self::Through if lever => Look::Lever,
            Self::Route | Self::Link => Look::RouteLever,
            Self::Crank => Look::Crank,
            Self::StartField | Self::EndField => Look::BlockField,
            Self::KeyLock | Self::BarrierKey | Self::SpareKey => Look::Lock,
            Self::Staff => Look::Plate,
            part if part.is_turned() => Look::Switch,
            _ => Look::Button,
        }
    }
}

/// How a control is built.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Look {
    /// A lever on a wire drum, thrown through half a turn.
    Lever,
    /// A short handle that is moved up or down.
    RouteLever,
    Crank,
    /// A rotary switch.
    Switch,
    Button,
    /// A plunger over a window with a red and white disc.
    BlockField,
    /// A lock with its key.
    Lock,
    /// A name plate.
    Plate,
}

impl Look {
    /// Its name in the message `element-WORD`.
    pub fn word(self) -> &'static str {
        match self {
            Self::Lever | Self::RouteLever => "lever",
            Self::Crank => "crank",
            Self::Switch => "switch",
            Self::BlockField => "block-field",
            Self::Lock => "lock",
            Self::Button | Self::Plate => "key",
        }
    }

    /// From the pivot to the place that is clicked for the second of two throws. The first lies opposite.
    pub fn throw(self) -> (f32, f32) {
        match self {
            Self::RouteLever => (0.0, 1.3),
            Self::Crank => (0.95, 0.0),
            _ => (0.55, 0.0),
        }
    }
}

/// What a frame's lamp tells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub(crate) enum Tell {
    /// The lamp that belongs to a control.
    Control,
    /// The point motors have current.
    PointsSupply,
    /// A lamp of a signal, or of its distant, has gone.
    LampFault,
    /// The reserve red lamp of a signal burns.
    ReserveRed,
    /// A train is on a rail contact, and the approach bell rings.
    Approach,
    /// The release lock of a line's end field is free.
    FieldFree,
    /// The sequence lock takes a track to be occupied.
    TrackMarked,
    BrakesOn,
    BrakesOff,
    BrakesGood,
    /// A signal is clear for a train from a track, on the left or on the right of the diagram.
    ClearWest,
    ClearEast,
}

impl Tell {
    pub fn targets(self) -> &'static [Kind] {
        match self {
            Self::PointsSupply => &[],
            Self::Control => &[Kind::Key],
            Self::LampFault | Self::ReserveRed => &[Kind::Signal],
            Self::FieldFree => &[Kind::Line],
            _ => &[Kind::Section],
        }
    }
}
