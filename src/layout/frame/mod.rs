//! The apparatus of a station that is worked by levers and switches, rather than by keys in its diagram.
//!
//! Each *control* is a [`Key`](super::Key) that is pressed, or that is *reversed* and put back to *normal*. A handle
//! that throws both ways is two controls on one pivot. `docs/frames.md` is the reference.

mod parts;
mod recipe;
pub(super) mod written;

use std::collections::BTreeMap;

use serde::Deserialize;

pub(crate) use parts::{ControlKind, Look, Tell};
pub(crate) use recipe::Move;

use super::{
    DwarfId, Element, KeyId, Layout, Lie, Named, NeighbourId, PointsId, Route, RouteId, Seat, SectionId, SignalId,
    Spot, Table, WindowId,
};

/// Empty at a station with a desk.
#[derive(Debug, Default)]
pub(crate) struct Frame {
    /// Semaphores and wire-worked levers, under a diagram with one lamp for each track circuit.
    pub mechanical: bool,
    /// The corners of the track diagram.
    pub board: Option<[Spot; 2]>,
    pub cases: Vec<Case>,
    pub controls: BTreeMap<KeyId, Control>,
    /// The controls of each kind: all of them, and those that act on each element.
    pub(super) index: BTreeMap<(ControlKind, Option<Element>), Vec<KeyId>>,
    pub routes: Table<RouteId, RouteRules>,
    pub shunting: Table<DwarfId, ShuntingSignal>,
    /// Signals for several tracks. Trains wait for them at the ends of those tracks.
    pub group_signals: Vec<SignalId>,
    /// Signals whose distants announce aspect 3 as aspect 2.
    pub announced_as_two: Vec<SignalId>,
    pub barriers: Vec<Barrier>,
}

/// A housing with controls on it.
#[derive(Clone, Debug)]
pub(crate) struct Case {
    pub title: String,
    pub corners: [Spot; 2],
    pub finish: Finish,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
pub(crate) enum Finish {
    #[default]
    Steel,
    Iron,
    Wood,
}

#[derive(Clone, Debug)]
pub(crate) struct Control {
    pub part: ControlKind,
    pub look: Look,
    pub pivot: Spot,
    /// The other throw of the same handle.
    pub twin: Option<KeyId>,
    /// Who works it.
    pub seat: Seat,
    /// It can be reversed only after all of the first and one of the second, and then it locks them.
    pub after_all: Vec<KeyId>,
    pub after_any: Vec<KeyId>,
    /// The sections that it depends on or serves, beyond those of its targets.
    pub sections: Vec<SectionId>,
    /// It works only while a post is switched out.
    pub stand_in: bool,
    /// It works its points by wire, without electricity.
    pub wire: bool,
    pub lamp: WindowId,
}

impl Control {
    pub fn follows(&self, other: KeyId) -> bool {
        self.after_all.contains(&other) || self.after_any.contains(&other)
    }
}

/// An axle at a track circuit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub(crate) enum Contact<S = SectionId> {
    /// The first one runs on to it.
    First(S),
    /// The last one leaves it.
    Last(S),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct RouteRules {
    /// Without it, only the signaller puts the signal back.
    pub falls: Option<Contact>,
    /// Without it, the route is free as soon as its lever is back.
    pub released: Option<Contact>,
    /// The release key is needed as well.
    pub by_key: bool,
    pub inner: Option<Inner>,
}

/// How an inner signal depends on the outer one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub(crate) enum Inner {
    /// It can be set only for a train that is before it, or signalled up to it.
    Entry,
    /// It shows proceed only together with the next signal.
    Exit,
}

/// What a dwarf of the layout stands for. Trains heed neither kind.
#[derive(Clone, Debug)]
pub(crate) enum ShuntingSignal {
    /// A Vorrücksignal: at stop until its key is pressed, and again at the first axle on `until` or after a while.
    Advance { until: Option<SectionId> },
    /// A Rangiersignal: it forbids shunting while one of these routes is set.
    Guard { routes: Vec<RouteId> },
}

/// A road that crosses all tracks in one column of tiles.
#[derive(Clone, Debug)]
pub(crate) struct Barrier {
    pub switch: KeyId,
    pub column: i32,
}

impl Frame {
    /// Every control of a kind.
    pub fn all(&self, part: ControlKind) -> impl Iterator<Item = KeyId> + '_ {
        self.listed(part, None)
    }

    fn listed(&self, part: ControlKind, on: Option<Element>) -> impl Iterator<Item = KeyId> + '_ {
        self.index.get(&(part, on)).into_iter().flatten().copied()
    }

    /// The control of a kind that belongs to the same post as `key`.
    pub fn at_post_of(&self, key: KeyId, part: ControlKind) -> Option<KeyId> {
        self.all(part).find(|other| self.controls[other].seat == self.controls[&key].seat)
    }
}

impl Layout {
    /// The controls of a kind that act on an element.
    pub fn controls_for<E: Into<Element>>(&self, part: ControlKind, on: E) -> impl Iterator<Item = KeyId> + use<'_, E> {
        self.frame.listed(part, Some(on.into()))
    }

    pub fn control_for(&self, part: ControlKind, on: impl Into<Element>) -> Option<KeyId> {
        self.controls_for(part, on).next()
    }

    /// The first thing of a kind that a control acts on.
    pub fn target_of<I: Named>(&self, key: KeyId) -> Option<I> {
        self.keys[key].targets().next()
    }

    /// Whether routes lead from a track to a neighbour, past at most one outer signal.
    pub fn frame_leads_out(&self, track: SectionId, to: Option<NeighbourId>) -> bool {
        let from = |track| self.routes.iter_enumerated().filter(move |(_, route)| route.approach == track);
        let reaches = |route: &Route| route.line.map(|line| self.lines[line].neighbour) == to;
        to.is_none()
            || from(track).any(|(id, route)| reaches(route) || from(self.berth_of(id)).any(|(_, outer)| reaches(outer)))
    }

    /// The direction key and the departure key for an exit from a track, where it has a departure signal.
    pub fn departure_keys(&self, signal: SignalId, track: SectionId) -> Option<[KeyId; 2]> {
        let mut directions = self.controls_for(ControlKind::Direction, signal);
        let direction = directions.find(|key| self.frame.controls[key].sections.contains(&track))?;
        Some([direction, self.control_for(ControlKind::Depart, track)?])
    }

    /// The lever or switch that locks a route.
    pub fn lever_of_route(&self, route: RouteId) -> Option<KeyId> {
        self.control_for(ControlKind::Route, route).or_else(|| self.control_for(ControlKind::RouteSwitch, route))
    }

    /// The lever that works points while every post is staffed.
    pub fn lever_of_points(&self, points: PointsId) -> Option<KeyId> {
        self.controls_for(ControlKind::Points, points).find(|key| !self.frame.controls[key].stand_in)
    }

    /// The sections in which a vehicle locks a points lever.
    pub fn sections_locking(&self, lever: KeyId) -> impl Iterator<Item = SectionId> + '_ {
        let own = self.keys[lever].targets().map(|points: PointsId| self.points[points].section);
        own.chain(self.frame.controls[&lever].sections.iter().copied())
    }

    /// Points in one lie, together with the others on their lever as those then lie.
    pub fn with_coupled(&self, (points, lie): (PointsId, Lie)) -> Vec<(PointsId, Lie)> {
        let Some(lever) = self.lever_of_points(points) else { return vec![(points, lie)] };
        let is_reversed = lie != self.points[points].normal;
        let lie_of = |normal: Lie| if is_reversed { normal.other() } else { normal };
        self.keys[lever].targets().map(|id: PointsId| (id, lie_of(self.points[id].normal))).collect()
    }

    /// The controls that follow a route's lever one after the other, up to the crank of its signal.
    pub fn chain_to_crank(&self, lever: KeyId) -> Vec<KeyId> {
        let next = |key: &KeyId| {
            let mut candidates = self.frame.all(ControlKind::Link).chain(self.frame.all(ControlKind::Crank));
            candidates.find(|other| self.frame.controls[other].follows(*key))
        };
        std::iter::successors(next(&lever), next).take(self.frame.controls.len()).collect()
    }
}
