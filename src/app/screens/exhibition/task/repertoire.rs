//! Finds the tasks that a station can have.

use std::sync::Arc;
use std::time::Duration;

use super::rehearsal::Rehearsal;
use super::{Actor, Cue, Task, TaskKind, collision};
use crate::app::screens::exhibition::numbering::made_up_traffic;
use crate::layout::{Journey, KeyRole, Layout, SectionId, SignalId, Station};
use crate::railway::field::{CallProgress, Doing, Fault, FaultKind, Instruction, Order, TrainView};
use crate::simulation::{Input, Scenario};

/// The most journeys, or pairs of them, that are tried for one kind of task.
const MAX_REHEARSALS: usize = 8;
/// The most track circuits whose failure is tried.
const MAX_CIRCUITS: usize = 3;
/// For how long the last train is watched on its way.
const CODA: Duration = Duration::from_secs(12);

/// All the tasks of a station.
pub struct Repertoire {
    /// For each kind of task that the station has, from the easiest on, the versions that take turns.
    kinds: Vec<Vec<Arc<Task>>>,
}

impl Repertoire {
    pub fn of(station: &Station) -> Self {
        let layout = station.layout();
        let mut journeys = layout.journeys();
        journeys.retain(|journey| calls_at_station(layout, *journey));

        let alone = journeys.iter().take(MAX_REHEARSALS).filter_map(|journey| waiting(station, &[*journey]));
        let alone: Vec<Rehearsal> = alone.collect();
        let pairs = pairs_of(layout, &journeys).into_iter().take(MAX_REHEARSALS);
        let in_pairs: Vec<Rehearsal> = pairs.filter_map(|pair| waiting(station, &pair)).collect();

        let kinds = [
            shortest(alone.iter().filter_map(|rehearsal| send_on(rehearsal.clone(), TaskKind::Entry))),
            shortest(in_pairs.iter().filter_map(|rehearsal| send_on(rehearsal.clone(), TaskKind::Crossing))),
            shortest(alone.iter().find_map(work_round_a_fault)),
            shortest(in_pairs.iter().find_map(provoke_collision)),
        ];
        Self { kinds: kinds.into_iter().filter(|versions| !versions.is_empty()).collect() }
    }

    /// The tasks for the visitor with this number: one of each kind.
    pub fn for_visit(&self, number: usize) -> Vec<Arc<Task>> {
        self.kinds.iter().map(|versions| versions[number % versions.len()].clone()).collect()
    }

    /// After so many visitors, each task has been given.
    #[cfg(test)]
    pub fn visits_for_all(&self) -> usize {
        self.kinds.iter().map(Vec::len).max().unwrap_or(0)
    }
}

/// Some journeys only touch the station's district, and go past its platforms.
fn calls_at_station(layout: &Layout, journey: Journey) -> bool {
    layout.ways_in(journey.from, Some(journey.to)).iter().all(|way| !way.bypasses_station)
}

/// The journeys from opposite sides, two by two. Each journey comes with its own way back before any other.
fn pairs_of(layout: &Layout, journeys: &[Journey]) -> Vec<[Journey; 2]> {
    let mut pairs = Vec::new();
    for (index, first) in journeys.iter().enumerate() {
        let opposing = |second: &&Journey| layout.side_of(second.from) != layout.side_of(first.from);
        pairs.extend(journeys[index..].iter().filter(opposing).map(|second| [*first, *second]));
    }
    pairs.sort_by_key(|[first, second]| first.to != second.from || first.from != second.to);
    pairs
}

/// A shift in which a train on each of these journeys has come at the same time.
fn waiting(station: &Station, journeys: &[Journey]) -> Option<Rehearsal> {
    let Scenario { mut services, start, .. } = made_up_traffic(station, journeys, journeys.len())?;
    let first = services.first()?.clone();
    for service in &mut services {
        service.arrival = first.arrival;
        service.departure = first.departure;
    }
    Rehearsal::with_trains_waiting(Scenario { services, start, ..Scenario::empty(station.clone()) })
}

/// The tasks that take the fewest presses.
fn shortest(tasks: impl IntoIterator<Item = Task>) -> Vec<Arc<Task>> {
    let tasks: Vec<Task> = tasks.into_iter().collect();
    let fewest = tasks.iter().map(Task::length).min();
    tasks.into_iter().filter(|task| Some(task.length()) == fewest).map(Arc::new).collect()
}

fn send_on(mut rehearsal: Rehearsal, kind: TaskKind) -> Option<Task> {
    // The rehearsal no longer counts a train that is leaving, so this goes on until all are.
    rehearsal.work_until(|_| false)?;
    rehearsal.into_task(kind, CODA)
}

/// On a double line the trains' usual ways never meet. They are then booked for a track that both can reach.
fn provoke_collision(rehearsal: &Rehearsal) -> Option<Task> {
    collision::rehearse(rehearsal.clone()).or_else(|| {
        let mut scenario = rehearsal.stage.scenario().clone();
        let track = common_track(rehearsal)?;
        for service in &mut scenario.services {
            service.track = Some(track);
        }
        collision::rehearse(Rehearsal::with_trains_waiting(scenario)?)
    })
}

/// A track into which a route leads from the signal of each waiting train.
fn common_track(rehearsal: &Rehearsal) -> Option<SectionId> {
    let layout = rehearsal.stage.layout();
    let trains = rehearsal.trains();
    let can_reach = |train: &TrainView, track: SectionId| {
        let Doing::AtSignal(signal) = train.doing else { return false };
        layout.signals[signal].routes.iter().any(|route| layout.berth_of(*route) == track)
    };
    layout.sections.indices().find(|track| trains.iter().all(|train| can_reach(train, *track)))
}

/// A task with the first fault that takes an emergency procedure.
fn work_round_a_fault(rehearsal: &Rehearsal) -> Option<Task> {
    let layout = rehearsal.stage.layout();
    let Doing::AtSignal(signal) = rehearsal.trains().first()?.doing else { return None };
    faults_at(layout, signal).into_iter().find_map(|fault| {
        let mut rehearsal = rehearsal.clone();
        rehearsal.give(Input::Order(Order::Fault(fault)), Actor::Mishap(fault));
        rehearsal.work_until(is_at_platform)?;
        rehearsal.leave_repetition_to_colleague();
        let task = rehearsal.into_task(TaskKind::Fault(fault), CODA)?;
        if task.cues.iter().any(|cue| is_emergency(layout, cue)) { Some(task) } else { None }
    })
}

/// The faults that stop a train at a signal and can be seen: the signal goes dark, or a track beyond it lights red.
fn faults_at(layout: &Layout, signal: SignalId) -> Vec<Fault> {
    let mut faults = Vec::new();
    // By day nobody misses the lantern of a semaphore.
    if !layout.frame.is_mechanical {
        faults.push(Fault::of_element(FaultKind::Fuse, signal));
    }
    if let Some(route) = layout.signals[signal].routes.first() {
        let circuits = layout.routes[*route].sections().filter(|section| layout.sections[*section].has_circuit);
        faults.extend(circuits.take(MAX_CIRCUITS).map(|section| Fault::of_element(FaultKind::Track, section)));
    }
    faults
}

fn is_at_platform(train: &TrainView) -> bool {
    matches!(train.progress, CallProgress::Calling { .. } | CallProgress::Ready)
}

fn is_emergency(layout: &Layout, cue: &Cue) -> bool {
    let is_order_to_pass = matches!(cue.inputs.as_slice(), [Input::Order(Order::Tell(_, Instruction::Pass))]);
    let is_emergency_role = |role: KeyRole| match role {
        KeyRole::Group(function) => function.is_emergency(),
        KeyRole::Frame(kind, _) => kind.is_emergency(),
        _ => false,
    };
    is_order_to_pass || cue.keys().into_iter().any(|key| is_emergency_role(layout.keys[key].role))
}
