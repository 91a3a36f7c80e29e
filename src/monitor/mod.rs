//! The safety monitor: a second opinion on the interlocking.
//!
//! It sees what someone with the track plan could see: the desk, the vehicles, the faults and the events. It finds
//! its own ways over the track graph, and shares no check and no route list with the interlocking, so that one
//! mistake cannot hide in both.

mod excuses;
mod flanks;
mod frame;
#[cfg(test)]
mod random_tests;
mod rules;
#[cfg(test)]
mod tests;
mod violation;
mod waivers;
mod ways;

use std::sync::Arc;

pub(crate) use violation::Violation;

use crate::field::{Fault, TrainView};
use crate::indications::Indications;
use crate::layout::{Layout, SectionId, SignalId, Table, table_like};
use crate::simulation::Event;
use crate::{Simulation, Time};

/// What can be seen at one moment.
#[derive(Clone, Debug)]
struct Scene {
    shown: Indications,
    trains: Vec<TrainView>,
    faults: Vec<Fault>,
}

impl Scene {
    fn of(simulation: &Simulation) -> Self {
        let mut trains = simulation.trains();
        trains.retain(|train| !train.nodes.is_empty());
        Self { shown: simulation.indications(), trains, faults: simulation.faults() }
    }

    /// Whether a track circuit shows occupied, or ought to.
    fn is_taken(&self, layout: &Layout, section: SectionId) -> bool {
        let mut nodes = self.trains.iter().flat_map(|train| &train.nodes);
        self.shown.sections[section].occupied
            || (layout.sections[section].circuit && nodes.any(|node| layout.nodes[*node].section == section))
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Monitor {
    layout: Arc<Layout>,
    revision: u64,
    before: Scene,
    waivers: waivers::Waivers,
    excuses: excuses::Excuses,
    frame: frame::FrameWatch,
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
            waivers: waivers::Waivers::default(),
            excuses: excuses::Excuses::default(),
            frame: frame::FrameWatch::default(),
            fallen: table_like(&layout.signals, None),
            standing: Vec::new(),
            layout,
        }
    }

    /// The new violations. Call it after every step and every input, with the events since the last call.
    pub fn watch(&mut self, simulation: &Simulation, events: &[(Time, Event)]) -> Vec<Violation> {
        if events.is_empty() && self.revision == simulation.revision() {
            return Vec::new();
        }
        self.revision = simulation.revision();
        self.inspect(Scene::of(simulation), events)
    }

    fn inspect(&mut self, scene: Scene, events: &[(Time, Event)]) -> Vec<Violation> {
        let layout = self.layout.clone();
        let change = Change { layout: &layout, before: &self.before, now: &scene, events };
        self.waivers.note(&change);
        let ways = ways::open_ways(&layout, &scene.shown);
        let mut found = self.frame.note(&change, &ways);
        self.excuses.note(&change, &self.waivers, layout.frame.exists && self.frame.is_careless(&change));
        for way in &ways {
            found.extend(change.unsound_points(way));
            found.extend(change.open_flanks(way));
            found.extend(change.obstacles(way, &self.waivers));
        }
        found.extend(rules::conflicts(&layout, &ways));
        found.extend(change.wrongly_moved_points(&self.waivers, &self.excuses));
        found.extend(change.signals_cleared_again(&mut self.fallen));
        found.extend(change.accidents(&self.excuses));
        found.retain(|violation| !self.frame.allows(&change, violation));
        self.waivers.expire(&change);
        self.before = scene;
        let known = std::mem::replace(&mut self.standing, found.clone());
        found.retain(|violation| !known.contains(violation));
        found
    }
}

/// Two looks at the station, and what happened between them.
struct Change<'a> {
    layout: &'a Layout,
    before: &'a Scene,
    now: &'a Scene,
    events: &'a [(Time, Event)],
}

impl Change<'_> {
    fn events(&self) -> impl Iterator<Item = &Event> {
        self.events.iter().map(|(_, event)| event)
    }
}
