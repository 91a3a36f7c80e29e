//! Follows a simulation step by step, and has one hand's work assessed.

use super::assessment::{Assessment, Moment};
use super::finding::Finding;
use super::scene::Scene;
use crate::simulation::{Event, Operator, Simulation};

#[derive(Clone, Debug)]
pub(crate) struct Examiner {
    hand: Operator,
    scene: Scene,
    assessment: Assessment,
}

impl Examiner {
    pub fn new(simulation: &Simulation, hand: Operator) -> Self {
        Self { hand, scene: Scene::of(simulation, None), assessment: Assessment::default() }
    }

    /// The scene after the latest step.
    pub(super) fn scene(&self) -> &Scene {
        &self.scene
    }

    /// Call this after each step, with the events of that step.
    pub fn watch(&mut self, simulation: &Simulation, events: &[Event]) -> Vec<Finding> {
        self.step(simulation, events).1
    }

    /// The same, and the scene as it was before the step.
    pub(super) fn step(&mut self, simulation: &Simulation, events: &[Event]) -> (Scene, Vec<Finding>) {
        let after = Scene::of(simulation, Some(&self.scene));
        let before = std::mem::replace(&mut self.scene, after);
        let moment = Moment { before: &before, after: &self.scene, events, simulation, hand: self.hand };
        let findings = self.assessment.watch(&moment);
        (before, findings)
    }

    /// What can be said only once the work is over.
    pub fn conclude(&self, simulation: &Simulation) -> Vec<Finding> {
        let scene = &self.scene;
        self.assessment.conclude(&Moment { before: scene, after: scene, events: &[], simulation, hand: self.hand })
    }
}
