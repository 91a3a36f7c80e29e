//! A frame: the apparatus of a station that is worked by levers and switches, rather than by keys in its diagram.
//!
//! The track, signals and routes of such a station are in the layout's tables like any others. This is what a frame
//! adds to them. `docs/frames.md` is the reference.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::base::WindowOnly;
use crate::layout::{Control, ControlKind, Corners, DwarfId, Element, KeyId, RouteId, SectionId, SignalId, Table};

/// All that only a station with a frame has. It is empty at a station with a desk.
#[derive(Debug, Default)]
pub(crate) struct Frame {
    /// The frame has semaphores and wire-worked levers, under a diagram with one lamp for each track circuit.
    pub is_mechanical: bool,
    /// Where the track diagram is.
    pub board: Option<Corners>,
    pub cases: Vec<Case>,
    pub controls: BTreeMap<KeyId, Control>,
    pub route_rules: Table<RouteId, FrameRouteRules>,
    pub shunting_signals: Table<DwarfId, ShuntingSignal>,
    /// The signals that serve several tracks. Trains wait for them at the ends of those tracks.
    pub group_signals: Vec<SignalId>,
    /// The signals whose distants announce aspect 3 as aspect 2.
    pub announced_as_two: Vec<SignalId>,

    controls_by_kind: BTreeMap<ControlKind, Vec<KeyId>>,
    controls_by_target: BTreeMap<(ControlKind, Element), Vec<KeyId>>,
}

impl Frame {
    /// Every control of a kind.
    pub fn controls_of_kind(&self, kind: ControlKind) -> impl Iterator<Item = KeyId> + '_ {
        self.controls_by_kind.get(&kind).into_iter().flatten().copied()
    }

    /// The control of a kind that belongs to the same post as `key`.
    pub fn control_at_post_of(&self, key: KeyId, kind: ControlKind) -> Option<KeyId> {
        self.controls_of_kind(kind).find(|other| self.controls[other].seat == self.controls[&key].seat)
    }

    /// The controls of a kind that act on an element.
    pub(in crate::layout) fn acting_on(&self, kind: ControlKind, target: Element) -> impl Iterator<Item = KeyId> + '_ {
        self.controls_by_target.get(&(kind, target)).into_iter().flatten().copied()
    }

    /// Lets a control be found by its kind and by each of the elements that it acts on.
    pub(in crate::layout) fn index_control(&mut self, key: KeyId, kind: ControlKind, targets: &[Element]) {
        self.controls_by_kind.entry(kind).or_default().push(key);
        for &target in targets {
            self.controls_by_target.entry((kind, target)).or_default().push(key);
        }
    }
}

/// A housing with controls on it.
#[derive(Clone, Debug)]
pub(crate) struct Case {
    pub title: WindowOnly<String>,
    pub corners: WindowOnly<Corners>,
    pub finish: WindowOnly<CaseFinish>,
}

/// What a case is made of.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
pub(crate) enum CaseFinish {
    #[default]
    Steel,
    Iron,
    Wood,
}

/// How a train puts back the signal of one of a frame's routes, and frees the route.
#[derive(Clone, Debug, Default)]
pub(crate) struct FrameRouteRules {
    /// When the signal falls to stop. Without this, only the signaller puts it back.
    pub signal_falls_at: Option<AxleEvent>,
    /// When the route is released. Without this, it is free as soon as its lever is back.
    pub released_at: Option<AxleEvent>,
    /// The release key is needed as well.
    pub needs_release_key: bool,
    pub inner: Option<InnerSignal>,
}

/// The moment at which an axle of a train passes one end of a track circuit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum AxleEvent {
    /// The first axle runs on to the section.
    First(SectionId),
    /// The last axle leaves the section.
    Last(SectionId),
}

/// How an inner signal depends on the outer one, where a station has two in a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub(crate) enum InnerSignal {
    /// The inner signal can be cleared only for a train that is before it, or is signalled up to it.
    Entry,
    /// The inner signal shows proceed only together with the next signal.
    Exit,
}

/// What a dwarf of the layout stands for at a frame. Trains heed neither kind.
#[derive(Clone, Debug)]
pub(crate) enum ShuntingSignal {
    /// A Vorrücksignal, which orders a shunting movement forward when its key is pressed. It goes back to stop at the
    /// first axle on `until`, or after a while.
    Advance { until: Option<SectionId> },
    /// A Rangiersignal, which forbids shunting while one of these routes is set.
    Guard { routes: Vec<RouteId> },
}
