//! The levers, switches and keys of a frame.
//!
//! Each *control* is a [`Key`](crate::layout::Key) that is either pressed, or *reversed* and later put back to
//! *normal*. A handle that throws both ways is two controls on one pivot.

use serde::Deserialize;

use crate::layout::{ElementKind, KeyId, Seat, SectionId, Spot, WindowId};

/// What a frame knows about one of its keys. The name, place and targets are in the [`Key`](crate::layout::Key).
#[derive(Clone, Debug)]
pub(crate) struct Control {
    pub kind: ControlKind,
    pub shape: ControlShape,
    pub pivot: Spot,
    /// The other throw of the same handle.
    pub other_throw: Option<KeyId>,
    /// Who works the control.
    pub seat: Seat,
    /// All of these must be reversed before this control can be, and it then locks them.
    pub after_all: Vec<KeyId>,
    /// One of these must be reversed before this control can be, and it then locks them.
    pub after_any: Vec<KeyId>,
    /// The sections that the control depends on or serves, beyond those of its targets.
    pub sections: Vec<SectionId>,
    /// The control works only while a post is switched out.
    pub is_stand_in: bool,
    /// The control works its points by wire, without electricity.
    pub is_wire_worked: bool,
    pub lamp: WindowId,
}

impl Control {
    /// Whether this control is reversed after `other`.
    pub fn follows(&self, other: KeyId) -> bool {
        self.after_all.contains(&other) || self.after_any.contains(&other)
    }
}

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
    /// Clears a signal for the route lever that it comes after.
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
    /// Asks the neighbour for the direction of a single line.
    AskDirection,
    /// Keeps the direction of a single line.
    HoldDirection,
    /// Lets the key of hand points be taken out.
    KeyRelease,
    /// Reversed, the key of hand points is out of its lock.
    KeyLock,
    /// Lights a Vorrücksignal, which orders a shunting movement forward.
    Advance,
    /// Puts out every Vorrücksignal.
    AdvanceCancel,
    /// Chooses the exit signal that a platform's brake-test and departure signals go with.
    Direction,
    /// Steps through the brake test of the train on a track.
    BrakeTest,
    /// Lights the departure signal of a track.
    Depart,
    /// A shunter's key out by the points, which rings in the box.
    Call,
    /// Answers a shunter's call.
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
    /// Switches its post out, so that nobody is needed there.
    SwitchOut,
    /// Takes its post from the automatic signaller.
    Staff,
}

impl ControlKind {
    /// The kind of element that the control's `on` list names, where it needs such a list.
    pub fn target_kind(self) -> Option<ElementKind> {
        match self {
            Self::Points | Self::KeyRelease | Self::KeyLock => Some(ElementKind::Points),
            Self::Release | Self::Consent | Self::Route | Self::RouteSwitch => Some(ElementKind::Route),
            Self::CrankLock | Self::Crank | Self::Through | Self::Direction => Some(ElementKind::Signal),
            Self::StartField | Self::EndField | Self::AskDirection | Self::HoldDirection => Some(ElementKind::Line),
            Self::Override | Self::BarrierKey | Self::SpareKey | Self::CallKeeper => Some(ElementKind::Key),
            Self::Advance => Some(ElementKind::Dwarf),
            Self::BrakeTest | Self::Depart => Some(ElementKind::Section),
            Self::Link
            | Self::ReleaseUsed
            | Self::ReleaseUnused
            | Self::AdvanceCancel
            | Self::Call
            | Self::Horn
            | Self::Barrier
            | Self::Lanterns
            | Self::SidingLanterns
            | Self::SwitchOut
            | Self::Staff => None,
        }
    }

    /// Whether the control is reversed and stays so, rather than pressed.
    pub fn is_turned(self) -> bool {
        matches!(
            self,
            Self::Points
                | Self::Consent
                | Self::Route
                | Self::Link
                | Self::Crank
                | Self::Through
                | Self::RouteSwitch
                | Self::KeyLock
                | Self::Barrier
                | Self::BarrierKey
                | Self::SpareKey
                | Self::Lanterns
                | Self::SidingLanterns
                | Self::SwitchOut
                | Self::Staff
        )
    }

    /// Whether each use of the control is counted as that of an emergency key.
    pub fn is_emergency(self) -> bool {
        matches!(self, Self::Override | Self::ReleaseUnused | Self::SpareKey)
    }

    /// How the control is built where it works by electricity.
    pub(in crate::layout) fn electric_shape(self) -> ControlShape {
        match self {
            Self::Route | Self::Link => ControlShape::RouteLever,
            Self::Crank => ControlShape::Crank,
            Self::StartField | Self::EndField => ControlShape::BlockField,
            Self::KeyLock | Self::BarrierKey | Self::SpareKey => ControlShape::Lock,
            Self::Staff => ControlShape::Plate,
            _ if self.is_turned() => ControlShape::Switch,
            _ => ControlShape::Button,
        }
    }

    /// How the control is built where points and signals are pulled by wire, which takes a full-size lever.
    pub(in crate::layout) fn mechanical_shape(self) -> ControlShape {
        match self {
            Self::Points | Self::Through => ControlShape::Lever,
            _ => self.electric_shape(),
        }
    }
}

/// How a control is built, and so how it is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ControlShape {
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

impl ControlShape {
    /// The word that completes the id of the message `element-WORD`, which names such a control.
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

    /// The tiles to the right and down from a handle's pivot to the place that is clicked for its second throw. The
    /// place for its first throw lies opposite.
    pub fn throw_offset(self) -> (f32, f32) {
        match self {
            Self::RouteLever => (0.0, 1.3),
            Self::Crank => (0.95, 0.0),
            _ => (0.55, 0.0),
        }
    }
}
