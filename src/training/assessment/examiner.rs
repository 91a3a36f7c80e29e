//! Follows a simulation step by step, and holds one operator's work against the rules.

use std::collections::BTreeMap;
use std::time::Duration;

use super::recorded::RecordedScene;
use super::rules::Assessment;
use super::scene::Scene;
use super::watched_step::WatchedStep;
use crate::railway::field::TrainId;
use crate::simulation::{Event, Operator, Simulation};
use crate::training::finding::Finding;

#[derive(Clone, Debug)]
pub(crate) struct Examiner {
    /// Whose work is assessed: the trainee's, or the automatic signaller's.
    operator: Operator,
    previous_scene: Scene,
    scene: Scene,
    assessment: Assessment,
}

impl Examiner {
    pub fn new(simulation: &Simulation, operator: Operator) -> Self {
        let scene = Scene::first(simulation);
        let mut assessment = Assessment::default();
        assessment.bells.allow_for_earlier_peals(&scene, simulation);
        Self { operator, previous_scene: scene.clone(), scene, assessment }
    }

    /// The scene after the latest step.
    pub fn scene(&self) -> &Scene {
        &self.scene
    }

    /// The scene before the latest step.
    pub fn previous_scene(&self) -> &Scene {
        &self.previous_scene
    }

    /// Whether the line bell has announced a train to its neighbour.
    pub fn is_rung_out(&self, train: &TrainId) -> bool {
        self.assessment.bells.is_rung_out(&self.scene, train)
    }

    /// Whether a train has its own number in the train describer.
    pub fn is_numbered(&self, train: &TrainId) -> bool {
        self.assessment.numbers.is_numbered(train)
    }

    /// How long each train has waited in all while its way was free.
    pub fn needless_waits(&self) -> &BTreeMap<TrainId, Duration> {
        &self.assessment.delays.waited
    }

    /// The findings of the latest step. Call this after each step, with the events of that step.
    pub fn watch(&mut self, simulation: &Simulation, events: &[Event]) -> Vec<Finding> {
        self.watch_until(self.scene.next(simulation), simulation, events)
    }

    /// The same for a moment of a recording. `stand_in` is a simulation of the same scenario at another time.
    pub fn watch_recorded(&mut self, recorded: RecordedScene<'_>, stand_in: &Simulation) -> Vec<Finding> {
        let events = recorded.events;
        self.watch_until(self.scene.next_as_recorded(recorded), stand_in, events)
    }

    fn watch_until(&mut self, next_scene: Scene, simulation: &Simulation, events: &[Event]) -> Vec<Finding> {
        self.previous_scene = std::mem::replace(&mut self.scene, next_scene);
        self.assessment.watch(&WatchedStep {
            before: &self.previous_scene,
            after: &self.scene,
            events,
            simulation,
            operator: self.operator,
        })
    }

    /// The findings that can be made only once the work is over.
    pub fn conclude(&self, simulation: &Simulation) -> Vec<Finding> {
        self.assessment.conclude(&WatchedStep {
            before: &self.scene,
            after: &self.scene,
            events: &[],
            simulation,
            operator: self.operator,
        })
    }
}
