//! The visitor's task: a train waits at a signal, and a few keys let it go on.
//!
//! Nothing is written down for it. The automatic signaller rehearses each journey, and what it presses is the
//! solution, so every station has tasks that are known to work.

use std::time::Duration;

use crate::layout::{Journey, KeyId, NeighbourId, SignalId, Station};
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
    pub begins: Duration,
    pub from: NeighbourId,
    pub signal: SignalId,
    /// In the order in which they are to be clicked.
    pub keys: Vec<KeyId>,
    /// The time that must pass before each, as for points to come home.
    pub pauses: Vec<Duration>,
}

/// The station's simplest tasks, one for each way of doing it.
pub fn find(station: &Station) -> Vec<Task> {
    let journeys = station.0.journeys().into_iter();
    let calls_here = |&(from, to): &Journey| station.0.ways_in(from, Some(to)).iter().all(|way| !way.past);
    let journeys = journeys.filter(calls_here).take(MAX_REHEARSALS);
    let mut tasks: Vec<Task> = journeys.filter_map(|journey| rehearse(station, journey)).collect();
    let fewest = tasks.iter().map(|task| task.keys.len()).min();
    let mut seen = std::collections::HashSet::new();
    tasks.retain(|task| Some(task.keys.len()) == fewest && seen.insert(task.keys.clone()));
    tasks
}

fn rehearse(station: &Station, journey: Journey) -> Option<Task> {
    let scenario = Scenario::invented(station, &[journey], 1)?;
    let mut waiting = Simulation::start(scenario.clone());
    let signal = loop {
        waiting.step(scenario.start + COMES_WITHIN).then_some(())?;
        let mut events = waiting.take_events().into_iter();
        if let Some(signal) = events.find_map(|(_, event)| held_at(&event)) {
            break signal;
        }
    };
    let mut worked = waiting.clone();
    worked.input(Input::Signaller(true));
    worked.advance(CLEARS_WITHIN);
    // The signaller may go on to do more than the signal needs, so its keys are tried one after the other.
    let (mut trial, mut keys) = (waiting.clone(), Vec::new());
    let (mut pauses, mut pressed_at) = (Vec::new(), None);
    for (time, event) in worked.take_events() {
        let Event::Input(_, input @ (Input::Down(key) | Input::Up(key) | Input::Turn(key))) = event else { continue };
        let presses = !matches!(input, Input::Up(_));
        trial.advance(time - trial.now());
        trial.input(input);
        if presses {
            keys.push(key);
            pauses.push(time - pressed_at.replace(time).unwrap_or(time));
        }
        if clears(trial.clone(), signal) {
            return Some(Task {
                begins: waiting.now() - scenario.start,
                scenario,
                from: journey.0,
                signal,
                keys,
                pauses,
            });
        }
    }
    None
}

fn held_at(event: &Event) -> Option<SignalId> {
    if let Event::Train(_, Happening::Held(signal)) = event { Some(*signal) } else { None }
}

fn clears(mut simulation: Simulation, signal: SignalId) -> bool {
    let until = simulation.now() + CLEARS_WITHIN;
    while !simulation.indications().signals[signal].aspect.is_clear() {
        if !simulation.step(until) {
            return false;
        }
    }
    true
}
