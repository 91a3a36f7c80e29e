//! A simulation with its monitor, and the drill that has led to it.

use std::sync::Arc;
use std::time::Duration;

use super::CounterExample;
use crate::base::Time;
use crate::layout::{Layout, Station};
use crate::safety::monitor::Monitor;
use crate::simulation::drill::Command;
use crate::simulation::{Event, Simulation};

/// Drill lines that are carried out as one step of a search.
#[derive(Clone, Debug)]
pub(super) struct Act {
    lines: Arc<[String]>,
    commands: Arc<[Command]>,
}

impl Act {
    /// None where a line is no command at this station.
    pub fn new(layout: &Layout, lines: Vec<String>) -> Option<Self> {
        let commands = lines.iter().map(|line| Command::parse(layout, line).ok().flatten()).collect::<Option<_>>()?;
        Some(Self { lines: lines.into(), commands })
    }
}

/// Acts, the latest first. Trials that part share what came before.
#[derive(Debug)]
struct History(Act, Option<Arc<History>>);

#[derive(Clone, Debug)]
pub(super) struct Trial {
    pub simulation: Simulation,
    monitor: Monitor,
    /// The monitor looks only when this has changed.
    watched: u64,
    unseen: Vec<(Time, Event)>,
    history: Option<Arc<History>>,
}

impl Trial {
    pub fn new(station: &Station) -> Self {
        let simulation = Simulation::new(station);
        let (monitor, watched) = (Monitor::new(&simulation), simulation.situation());
        Self { simulation, monitor, watched, unseen: Vec::new(), history: None }
    }

    /// A fingerprint of all that bears on what can happen next, but not of the time.
    pub fn situation(&self) -> u64 {
        self.watched
    }

    pub fn perform(&mut self, act: &Act) -> Result<(), CounterExample> {
        self.history = Some(Arc::new(History(act.clone(), self.history.take())));
        for command in act.commands.iter() {
            let duration = command.clone().begin(&mut self.simulation).map_or(Duration::ZERO, |(_, duration)| duration);
            let until = self.simulation.now() + duration;
            self.watch()?;
            while self.simulation.step(until) {
                self.watch()?;
            }
        }
        self.unseen.clear();
        Ok(())
    }

    /// Forgets the latest act, which has changed nothing.
    pub fn take_back(&mut self) {
        self.history = self.history.take().and_then(|latest| latest.1.clone());
    }

    fn watch(&mut self) -> Result<(), CounterExample> {
        self.unseen.append(&mut self.simulation.take_events());
        let situation = self.simulation.situation();
        if std::mem::replace(&mut self.watched, situation) == situation {
            return Ok(());
        }
        let violations = self.monitor.watch(&self.simulation, &std::mem::take(&mut self.unseen));
        violations.first().map_or(Ok(()), |violation| Err(self.failure(violation.describe(self.simulation.layout()))))
    }

    pub fn failure(&self, violation: String) -> CounterExample {
        let acts: Vec<&History> = std::iter::successors(self.history.as_deref(), |act| act.1.as_deref()).collect();
        CounterExample { violation, drill: acts.iter().rev().flat_map(|act| act.0.lines.iter().cloned()).collect() }
    }
}
