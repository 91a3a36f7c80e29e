//! The visitor's task: a train waits at a signal, and a few keys let it go on.
//!
//! Nothing is written down for it. The automatic signaller rehearses each journey, and what it presses is the
//! solution, so every station has tasks that are known to work.

use std::time::Duration;

use crate::layout::{Journey, KeyId, Layout, NeighbourId, SignalId, Station};
use crate::railway::field::Happening;
use crate::simulation::{Event, Input, Scenario, Simulation};

/// A train that has not come to a signal by then needs more than a route.
const COMES_WITHIN: Duration = Duration::from_secs(20 * 60);
const CLEARS_WITHIN: Duration = Duration::from_secs(90);
const MAX_REHEARSALS: usize = 24;

#[derive(Clone)]
pub struct Task {
    pub scenario: Scenario,
    /// How long after the scenario's start the train stands at its signal.
    pub begins_after: Duration,
    /// Where the train has come from.
    pub from: NeighbourId,
    pub signal: SignalId,
    pub steps: Vec<TaskStep>,
}

#[derive(Clone, Copy)]
pub struct TaskStep {
    /// The time that must pass since the key before, as for points to come home.
    pub pause: Duration,
    pub key: KeyId,
}

impl Task {
    /// In the order in which they are to be clicked.
    pub fn keys(&self) -> impl Iterator<Item = KeyId> {
        self.steps.iter().map(|step| step.key)
    }
}

/// The station's simplest tasks, one for each way of doing it.
pub fn find(station: &Station) -> Vec<Task> {
    let layout = station.layout();
    let journeys = layout.journeys().into_iter().filter(|journey| calls_at_station(layout, *journey));
    let rehearsed: Vec<Task> = journeys.take(MAX_REHEARSALS).filter_map(|journey| rehearse(station, journey)).collect();
    let fewest_steps = rehearsed.iter().map(|task| task.steps.len()).min();

    let mut tasks: Vec<Task> = Vec::new();
    for task in rehearsed {
        let is_new = tasks.iter().all(|other| !other.keys().eq(task.keys()));
        if Some(task.steps.len()) == fewest_steps && is_new {
            tasks.push(task);
        }
    }
    tasks
}

/// Some journeys only touch the station's district, and go past its platforms.
fn calls_at_station(layout: &Layout, journey: Journey) -> bool {
    layout.ways_in(journey.from, Some(journey.to)).iter().all(|way| !way.bypasses_station)
}

fn rehearse(station: &Station, journey: Journey) -> Option<Task> {
    let scenario = Scenario::invented(station, &[journey], 1)?;
    let mut simulation = Simulation::start(scenario.clone());
    let signal = run_until_held(&mut simulation)?;
    let begins_after = simulation.now() - scenario.start;
    let steps = steps_that_clear(simulation, signal)?;
    Some(Task { scenario, begins_after, from: journey.from, signal, steps })
}

/// Runs until the train stands at a signal, and returns that signal.
fn run_until_held(simulation: &mut Simulation) -> Option<SignalId> {
    let deadline = simulation.scenario().start + COMES_WITHIN;
    while simulation.step(deadline) {
        for (_, event) in simulation.take_events() {
            if let Event::Train(_, Happening::Held(signal)) = event {
                return Some(signal);
            }
        }
    }
    None
}

/// The automatic signaller may go on to do more than the signal needs. Its keys are therefore tried one after the
/// other, until they are enough.
fn steps_that_clear(mut trial: Simulation, signal: SignalId) -> Option<Vec<TaskStep>> {
    let mut worked = trial.clone();
    worked.input(Input::SwitchSignaller(true));
    worked.advance(CLEARS_WITHIN);

    let mut steps = Vec::new();
    let mut last_press = None;
    for (time, event) in worked.take_events() {
        let Event::Input(_, input) = event else { continue };
        match input {
            Input::KeyDown(key) | Input::Turn(key) => {
                steps.push(TaskStep { pause: time - last_press.unwrap_or(time), key });
                last_press = Some(time);
            }
            Input::KeyUp(_) => {}
            _ => continue,
        }
        trial.advance(time - trial.now());
        trial.input(input);
        if clears_by_itself(trial.clone(), signal) {
            return Some(steps);
        }
    }
    None
}

fn clears_by_itself(mut simulation: Simulation, signal: SignalId) -> bool {
    let deadline = simulation.now() + CLEARS_WITHIN;
    while !simulation.indications().signals[signal].aspect.is_clear() {
        let has_stepped = simulation.step(deadline);
        if !has_stepped {
            return false;
        }
    }
    true
}
