//! The safety monitor: a second opinion on the interlocking.
//!
//! It sees what someone with the track plan could see: the desk, the vehicles, the faults and the events. It finds
//! its own ways over the track graph, and shares no check and no route list with the interlocking, so that one
//! mistake cannot hide in both.

mod aspects;
mod astride;
mod blocks;
#[cfg(test)]
mod excuse_tests;
mod excuses;
mod flanks;
mod frame;
mod hands;
mod hazards;
#[cfg(test)]
mod random_tests;
mod rules;
mod scene;
mod speeds;
mod stretch;
#[cfg(test)]
mod tests;
mod violation;
mod waivers;
mod ways;

use std::sync::Arc;

use scene::Scene;
pub(crate) use violation::Violation;

use crate::base::Time;
use crate::layout::{Layout, SectionId, SignalId, Table, table_like};
use crate::railway::field::TrainId;
use crate::railway::field::{Accident, Happening, TrainView};
use crate::simulation::{Event, Simulation};

#[derive(Clone, Debug)]
pub(crate) struct Monitor {
    layout: Arc<Layout>,
    revision: u64,
    before: Scene,
    hands: hands::Hands,
    waivers: waivers::Waivers,
    excuses: excuses::Excuses,
    frame: frame::FrameWatch,
    speeds: speeds::SpeedWatch,
    astride: astride::Astride,
    /// Signals that have gone to stop over a route that is still locked, each with that route's first section.
    fallen: Table<SignalId, Option<SectionId>>,
    /// What was wrong at the last look, so that a lasting violation is told once.
    standing: Vec<Violation>,
}

impl Monitor {
    pub fn new(simulation: &Simulation) -> Self {
        let layout = simulation.station().0.clone();
        Self {
            revision: simulation.revision(),
            before: Scene::of(simulation),
            hands: hands::Hands::default(),
            waivers: waivers::Waivers::default(),
            excuses: excuses::Excuses::default(),
            frame: frame::FrameWatch::default(),
            speeds: speeds::SpeedWatch::default(),
            astride: astride::Astride::default(),
            fallen: table_like(&layout.signals, None),
            standing: Vec::new(),
            layout,
        }
    }

    /// The new violations. Call it after every step and every input, with the events since the last call.
    pub fn watch(&mut self, simulation: &Simulation, events: &[(Time, Event)]) -> Vec<Violation> {
        let now = simulation.now();
        if !events.is_empty() || self.revision != simulation.revision() {
            self.revision = simulation.revision();
            self.inspect(Scene::of(simulation), events)
        } else if self.speeds.is_due(now) {
            self.speeds.look(&self.layout, &self.before, &simulation.trains(), now, &self.excuses)
        } else {
            Vec::new()
        }
    }

    fn inspect(&mut self, mut scene: Scene, events: &[(Time, Event)]) -> Vec<Violation> {
        let layout = &*self.layout;
        scene.carry_wedges(&self.before, events);
        self.hands.note(&self.before, &scene, events);
        let change = Change { layout, before: &self.before, now: &scene, events, hands: &self.hands };
        let ways = ways::open_ways(layout, &scene.shown);
        self.waivers.note(&change);
        self.astride.note(&change, &ways);
        let mut found = self.frame.note(&change, &ways);
        self.excuses.note(&change, &ways, &self.waivers.points_bypassed_by_person());
        for way in &ways {
            if let Some(unproved) = self.waivers.unproved(&change, way).or_else(|| self.frame.unproved(&change, way)) {
                found.extend(self.excuses.note_unproved(&change, way, unproved));
            }
            found.extend(change.unsound_points(way));
            found.extend(change.open_flanks(way));
            found.extend(change.obstacles(way, &self.waivers, &self.astride));
            found.extend(change.too_fast_aspect(way));
            found.extend(change.missing_announcement(way));
        }
        found.extend(change.false_distants());
        found.extend(rules::conflicts(layout, &ways));
        found.extend(change.wrongly_moved_points(&self.waivers, &self.excuses));
        found.extend(change.signals_cleared_again(&mut self.fallen));
        found.extend(change.shared_blocks(&self.excuses));
        found.extend(self.speeds.look(layout, &scene, &scene.trains, scene.time, &self.excuses));
        found.extend(change.unexcused_accidents(&self.excuses));
        found.retain(|violation| !self.frame.allows(&change, violation));
        self.waivers.expire(&change);
        self.before = scene;
        let known = std::mem::replace(&mut self.standing, found.clone());
        found.retain(|violation| !known.contains(violation));
        found
    }
}

/// Two looks at the station, and what happened between them.
#[derive(Clone, Copy)]
struct Change<'a> {
    layout: &'a Layout,
    before: &'a Scene,
    now: &'a Scene,
    events: &'a [(Time, Event)],
    hands: &'a hands::Hands,
}

impl Change<'_> {
    fn events(&self) -> impl Iterator<Item = &Event> {
        self.events.iter().map(|(_, event)| event)
    }

    /// Each accident with the name of its train.
    fn accidents(&self) -> impl Iterator<Item = (&TrainId, Accident)> {
        self.events().filter_map(|event| match event {
            Event::Train(name, Happening::Accident(accident)) => Some((name, *accident)),
            _ => None,
        })
    }

    fn accidents_of(&self, train: &TrainView) -> impl Iterator<Item = Accident> {
        self.accidents().filter(|(name, _)| **name == train.id).map(|(_, accident)| accident)
    }

    fn was_open(&self, signal: SignalId) -> bool {
        ways::is_open(self.before.shown.signals[signal].aspect)
    }
}
