//! A simulation with its monitor, and the drill that has led to it.

use std::sync::Arc;
use std::time::Duration;

use super::CounterExample;
use crate::base::Time;
use crate::layout::{Layout, Station};
use crate::safety::monitor::{Monitor, Violation};
use crate::simulation::drill::DrillCommand;
use crate::simulation::{Event, Input, Simulation};

/// Drill lines that are carried out as one step of a search. It is cheap to clone.
#[derive(Clone, Debug)]
pub(super) struct SearchStep {
    lines: Arc<[String]>,
    commands: Arc<[DrillCommand]>,
}

impl SearchStep {
    /// None if any line is no command at this station.
    pub fn parse(layout: &Layout, lines: Vec<String>) -> Option<Self> {
        let mut commands = Vec::new();
        for line in &lines {
            let Ok(Some(command)) = DrillCommand::parse(layout, line) else { return None };
            commands.push(command);
        }
        Some(Self { lines: lines.into(), commands: commands.into() })
    }

    pub fn parse_line(layout: &Layout, line: String) -> Option<Self> {
        Self::parse(layout, vec![line])
    }

    /// The inputs of the step, each with its time.
    fn inputs_from(&self, began: Time) -> Vec<(Time, Input)> {
        let mut inputs = Vec::new();
        let mut now = began;
        for command in self.commands.iter() {
            if let DrillCommand::Perform(keying) = command {
                inputs.extend(keying.inputs.iter().map(|(after, input)| (now + *after, input.clone())));
            }
            now = now + command.duration();
        }
        inputs
    }
}

/// The steps taken so far, as a list that starts with the latest. Trials that branch share what came before.
#[derive(Debug)]
struct Trail {
    step: SearchStep,
    began: Time,
    earlier: Option<Arc<Trail>>,
}

/// One branch of a search. Clone it to try different steps from the same state.
#[derive(Clone, Debug)]
pub(super) struct Trial {
    pub simulation: Simulation,
    monitor: Monitor,
    /// The simulation's situation when the monitor last looked. It looks again only when that has changed.
    situation: u64,
    /// The events since the monitor last looked.
    unseen_events: Vec<(Time, Event)>,
    trail: Option<Arc<Trail>>,
}

impl Trial {
    pub fn new(station: &Station) -> Self {
        let simulation = Simulation::new(station);
        Self {
            monitor: Monitor::new(&simulation),
            situation: simulation.interlocking_fingerprint(),
            unseen_events: Vec::new(),
            trail: None,
            simulation,
        }
    }

    /// A fingerprint of all that bears on what can happen next, but not of the time.
    pub fn situation(&self) -> u64 {
        self.situation
    }

    /// Carries out a step, and fails at the first violation.
    pub fn perform(&mut self, step: &SearchStep) -> Result<(), CounterExample> {
        let earlier = self.trail.take();
        self.trail = Some(Arc::new(Trail { step: step.clone(), began: self.simulation.now(), earlier }));

        for command in step.commands.iter() {
            // A search tries much that cannot be done just now. Such a command takes no time.
            let duration = match command.clone().begin(&mut self.simulation) {
                Ok(begun) => begun.duration,
                Err(_) => Duration::ZERO,
            };
            let until = self.simulation.now() + duration;
            self.watch()?;
            while self.simulation.step(until) {
                self.watch()?;
            }
        }
        self.unseen_events.clear();
        Ok(())
    }

    /// Leaves the latest step out of the drill. That is right only if the step has changed nothing.
    pub fn forget_latest_step(&mut self) {
        if let Some(latest) = self.trail.take() {
            self.trail = latest.earlier.clone();
        }
    }

    fn watch(&mut self) -> Result<(), CounterExample> {
        self.unseen_events.append(&mut self.simulation.take_events());
        let situation = self.simulation.interlocking_fingerprint();
        if situation == self.situation {
            return Ok(());
        }
        self.situation = situation;

        let events = std::mem::take(&mut self.unseen_events);
        match self.monitor.watch(&self.simulation, &events).first() {
            Some(violation) => Err(self.counter_example(violation.clone())),
            None => Ok(()),
        }
    }

    /// A violation in the present state, with the drill that has led to it.
    pub fn counter_example(&self, violation: Violation) -> CounterExample {
        let mut trails = Vec::new();
        let mut rest = &self.trail;
        while let Some(trail) = rest {
            trails.push(trail);
            rest = &trail.earlier;
        }
        trails.reverse();

        let drill = trails.iter().flat_map(|trail| trail.step.lines.iter().cloned()).collect();
        let script = trails.iter().flat_map(|trail| trail.step.inputs_from(trail.began)).collect();
        CounterExample { violation, drill, script, time: self.simulation.now() }
    }
}
