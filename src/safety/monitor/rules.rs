//! The rules of safe working, each held against one change of scene.

use super::astride::Astride;
use super::excuses::Excuses;
use super::speeds::braking_distance;
use super::waivers::Waivers;
use super::ways::{Way, follow, is_open};
use super::{Change, Violation};
use crate::layout::{
    Apparatus, Element, Function, Layout, LineId, NodeId, PointsId, Role, SectionId, SignalId, SignalKind, Table,
};
use crate::railway::field::{FaultKind, TrainView};
use crate::railway::indications::{Aspect, Detection};
use crate::simulation::{Event, Input};

impl Change<'_> {
    /// All points on an open way are detected, lie for it and are locked.
    pub(super) fn unsound_points(&self, way: &Way) -> Vec<Violation> {
        let each = way.points(self.layout).filter_map(|(id, needed)| {
            let shown = self.now.shown.points[id];
            let mut faults = self.now.faults.iter().filter(|fault| fault.on == Some(id.into()));
            let failed = faults.any(|fault| matches!(fault.kind, FaultKind::Points | FaultKind::Trailed));
            if failed || shown.detection != Detection::Home {
                Some(Violation::PointsUndetected(way.from, id))
            } else if needed.is_some_and(|lie| lie != shown.lie) {
                Some(Violation::PointsAgainst(way.from, id))
            } else {
                (!shown.locked).then_some(Violation::PointsUnlocked(way.from, id))
            }
        });
        each.collect()
    }

    /// A main signal's way is clear and no train is coming on the line beyond, bar what an emergency key waives.
    pub(super) fn obstacles(&self, way: &Way, waivers: &Waivers, astride: &Astride) -> Vec<Violation> {
        let (layout, Element::Signal(signal)) = (self.layout, way.from) else { return Vec::new() };
        let opposed = self.opposed_lines(way).filter(|_| !waivers.has(Function::BlockBypass, signal));
        let mut found: Vec<_> = opposed.map(|line| Violation::TrainComing(signal, line)).collect();
        if self.now.shown.signals[signal].aspect == Aspect::Auxiliary {
            found.extend((!waivers.has(Function::Auxiliary, signal)).then_some(Violation::UnrecordedAuxiliary(signal)));
            return found;
        }
        let is_waived = |section: SectionId| {
            waivers.has(Function::TrackBypass, signal)
                || (waivers.has(Function::BlockBypass, signal) && layout.sections[section].line.is_some())
                || (waivers.has(Function::OccupiedTrack, signal) && layout.sections[section].occupied_entry)
        };
        let taken = way.sections(layout).into_iter().filter(|at| self.now.is_taken(layout, *at));
        let taken = taken.filter(|at| !is_waived(*at) && !astride.has_only_own_train(self, signal, *at));
        found.extend(taken.map(|section| Violation::TrackTaken(signal, section)));
        found
    }

    /// The lines that a way leaves by, and on which a neighbour's train is coming in.
    fn opposed_lines<'a>(&'a self, way: &'a Way) -> impl Iterator<Item = LineId> + 'a {
        let lines = self.layout.lines.iter_enumerated();
        let left_by = lines.filter(|(_, line)| line.outward == way.direction && way.nodes().contains(&line.node));
        left_by.filter_map(|(id, line)| {
            let is_coming = |train: &TrainView| {
                train.service.as_ref().is_some_and(|service| service.from == Some(line.neighbour))
                    && train.direction != line.outward
                    && !train.has_called()
                    && train.nodes.iter().any(|node| line.sections.contains(&self.layout.nodes[*node].section))
            };
            self.now.trains.iter().any(is_coming).then_some(id)
        })
    }

    /// Points start only when they are free, unoccupied, and behind a signal for every moving train.
    pub(super) fn wrongly_moved_points(&self, waivers: &Waivers, excuses: &Excuses) -> Vec<Violation> {
        let (layout, before, now) = (self.layout, &self.before.shown, &self.now.shown);
        let started = layout.points.indices().filter(|id| {
            let (was, is) = (before.points[*id], now.points[*id]);
            is.detection == Detection::Moving && (was.detection != Detection::Moving || was.lie != is.lie)
        });
        let each = started.filter_map(|id| {
            let is_bypassed = || {
                waivers.points_bypassed_by_person().contains(&id)
                    || (waivers.has(Function::PointsBypass, id) && !self.has_vehicle_on(id))
            };
            if now.points[id].locked || self.now.is_secured(layout, id) {
                Some(Violation::MovedUnderLock(id))
            } else if self.now.is_taken(layout, layout.points[id].section) && !is_bypassed() {
                Some(Violation::MovedUnderVehicle(id))
            } else {
                let mut trains = self.now.trains.iter().filter(|train| !excuses.covers(&train.id));
                let train = trains.find(|train| self.is_running_towards(train, id))?;
                Some(Violation::MovedBeforeTrain(id, train.id.clone()))
            }
        });
        each.collect()
    }

    pub(super) fn has_vehicle_on(&self, points: PointsId) -> bool {
        self.now.trains.iter().any(|train| train.nodes.contains(&self.layout.points[points].node))
    }

    /// A frame has no shunting routes, so there only points count that a shunting movement could not stop short of.
    fn is_running_towards(&self, train: &TrainView, points: PointsId) -> bool {
        let layout = self.layout;
        let is_guarded = |node: NodeId| layout.nodes[node].is_guarded(train.direction);
        let Some(head) = train.nodes.last().filter(|head| train.kmh > 0 && !is_guarded(**head)) else { return false };
        let ahead = follow(layout, &self.before.shown, *head, train.direction, is_guarded);
        let Some(place) = ahead[1..].iter().position(|node| *node == layout.points[points].node) else { return false };
        let distance: i64 = ahead[1..=place].iter().map(|node| layout.nodes[*node].length).sum();
        !(layout.apparatus == Apparatus::Frame && train.shunting) || distance < braking_distance(layout, train.kmh, 0)
    }

    /// A main signal that has gone to stop clears again only by a key, or for a new route.
    pub(super) fn signals_cleared_again(&self, fallen: &mut Table<SignalId, Option<SectionId>>) -> Vec<Violation> {
        let (layout, before, now) = (self.layout, &self.before.shown, &self.now.shown);
        let mut found = Vec::new();
        for (id, _) in layout.signals.iter_enumerated().filter(|(_, signal)| signal.kind != SignalKind::Block) {
            let open = is_open(now.signals[id].aspect);
            if !open && is_open(before.signals[id].aspect) {
                fallen[id] = Way::from_signal(layout, before, id).sections(layout).first().copied();
            }
            fallen[id].take_if(|first| !now.sections[*first].locked || self.is_worked(id));
            found.extend(fallen[id].take_if(|_| open).map(|_| Violation::ClearedByItself(id)));
        }
        found
    }

    /// Whether a key is down that can clear the signal or take its route away, or one is turned that has the
    /// signals work like block signals.
    fn is_worked(&self, signal: SignalId) -> bool {
        let pressed = self.events().filter_map(|event| match event {
            Event::Input(_, Input::Down(key)) => Some(*key),
            _ => None,
        });
        let held = self.now.shown.keys.iter_enumerated().filter(|(_, key)| key.down || key.turned).map(|(id, _)| id);
        pressed.chain(held).any(|key| match self.layout.keys[key].role {
            Role::Signal(own) | Role::Repeat(own) => own == signal,
            Role::Group(function) => matches!(
                function,
                Function::Consent | Function::Release | Function::BlockReset | Function::ThroughWorking
            ),
            _ => false,
        })
    }

    /// No accident happens to a movement without a forbidden act that concerns it.
    pub(super) fn unexcused_accidents(&self, excuses: &Excuses) -> Vec<Violation> {
        let unexcused = self.accidents().filter(|(name, accident)| !excuses.covers_accident(name, *accident));
        unexcused.map(|(name, accident)| Violation::Accident(name.to_owned(), accident)).collect()
    }
}

/// Two open ways share a section only as one movement's: a main signal's, and that of a dwarf along it.
pub(super) fn conflicts(layout: &Layout, ways: &[Way]) -> Vec<Violation> {
    let sections: Vec<Vec<SectionId>> = ways.iter().map(|way| way.sections(layout)).collect();
    let mut found = Vec::new();
    for (place, first) in ways.iter().enumerate() {
        for (other, second) in ways.iter().enumerate().skip(place + 1) {
            let Some(shared) = sections[place].iter().find(|at| sections[other].contains(at)) else { continue };
            let along = first.direction == second.direction
                && first.from.kind() != second.from.kind()
                && second.nodes().iter().all(|node| first.nodes().contains(node));
            found.extend((!along).then_some(Violation::Conflict(first.from, second.from, *shared)));
        }
    }
    found
}
