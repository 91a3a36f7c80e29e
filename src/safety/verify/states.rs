//! Every reachable state of a small station. The search is breadth first, so that a counter-example is as short as can
//! be.

use std::collections::{HashSet, VecDeque};

use super::parallel::map_in_parallel;
use super::progress::{ProgressObserver, SearchProgress};
use super::repertoire::{DisturbancePhase, Repertoire, Surroundings};
use super::trial::{SearchStep, Trial};
use super::{CounterExample, Interruption, SearchReport, StateCount};
use crate::layout::{RouteId, Station};

/// The search ends here, and says so.
const MAX_STATES: usize = 2_000_000;
/// States are expanded this many at a time, which bounds the memory for successors that turn out to be known.
const BATCH_SIZE: usize = 2048;

/// A state that the search has reached, with all that is needed to go on from it.
struct SearchState {
    trial: Trial,
    surroundings: Surroundings,
}

/// What tells one state from another.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct StateKey {
    situation: u64,
    surroundings: Surroundings,
}

/// What has come of trying every step from one state.
#[derive(Default)]
struct Expansion {
    steps_tried: usize,
    /// The states that those steps lead to, but for the ones that were known.
    successors: Vec<SearchState>,
}

impl SearchState {
    /// An idle station whose seals are broken, so that the emergency keys can be used.
    fn initial(station: &Station) -> Result<Self, CounterExample> {
        let layout = station.layout();
        let sealed_keys = layout.keys.iter().filter(|key| key.sealed);
        let unsealing = sealed_keys.map(|key| format!("unseal {}", key.name)).collect();

        let mut trial = Trial::new(station);
        if let Some(step) = SearchStep::parse(layout, unsealing) {
            trial.perform(&step)?;
        }
        Ok(Self { trial, surroundings: Surroundings::default() })
    }

    fn key(&self) -> StateKey {
        StateKey { situation: self.trial.situation(), surroundings: self.surroundings }
    }
}

/// Visits the states, and writes into `report` what that has covered.
pub(super) fn search(
    station: &Station,
    routes: &[RouteId],
    report: &mut SearchReport,
    progress: ProgressObserver<'_>,
) -> Result<(), Interruption> {
    let repertoire = Repertoire::new(station.layout(), routes);
    let initial = SearchState::initial(station)?;
    let mut known = HashSet::from([initial.key()]);
    let mut unexpanded = VecDeque::from([initial]);
    let mut steps = 0;

    while !unexpanded.is_empty() && known.len() < MAX_STATES {
        let batch_size = unexpanded.len().min(BATCH_SIZE);
        let batch: Vec<SearchState> = unexpanded.drain(..batch_size).collect();
        for expansion in map_in_parallel(&batch, |state| expand(state, &repertoire, &known)) {
            let expansion = expansion?;
            steps += expansion.steps_tried;
            for successor in expansion.successors {
                // Several states of one batch may have the same successor.
                let is_new = known.insert(successor.key());
                if is_new {
                    unexpanded.push_back(successor);
                }
            }
        }
        if progress(SearchProgress::of(known.len() - unexpanded.len(), known.len())).is_break() {
            return Err(Interruption::Cancelled);
        }
    }

    let states = known.len();
    let conditions = "under every operation of the keys, one vehicle that moves anywhere whatever the signals show, \
                      and one fault or one secured set of points that comes and goes";
    if unexpanded.is_empty() {
        report.state_count = Some(StateCount { states, steps });
        report.covered.push(format!("all {states} reachable states, {conditions}, by {steps} steps"));
    } else {
        report.covered.push(format!("the first {states} states, {conditions}"));
        report.not_covered.push(format!("the states beyond the limit of {MAX_STATES}"));
    }
    report.not_covered.push("a second vehicle or fault, and failures of the power supply".to_owned());
    report.not_covered.push("points that start together and arrive one after the other".to_owned());
    Ok(())
}

/// Tries every step that is possible in a state.
fn expand(
    state: &SearchState,
    repertoire: &Repertoire,
    known: &HashSet<StateKey>,
) -> Result<Expansion, CounterExample> {
    let mut expansion = Expansion::default();
    // Most steps are refused and change nothing. Their copy of the trial then serves again, since copying is slow.
    let mut unchanged_copy = None;

    for (step, surroundings) in repertoire.steps_from(state.surroundings) {
        expansion.steps_tried += 1;
        let trial = unchanged_copy.take().unwrap_or_else(|| state.trial.clone());
        let mut successor = SearchState { trial, surroundings };
        successor.trial.perform(step)?;

        let has_time_passed = successor.trial.simulation.now() != state.trial.simulation.now();
        if successor.key() == state.key() && !has_time_passed {
            successor.trial.forget_latest_step();
            unchanged_copy = Some(successor.trial);
        } else if !is_covered(successor.key(), known) {
            expansion.successors.push(successor);
        }
    }
    Ok(expansion)
}

/// Whether a state is known, or has nothing to add to one that is.
///
/// With its disturbance behind it, a state leads nowhere that it does not lead with its disturbance still to come.
fn is_covered(key: StateKey, known: &HashSet<StateKey>) -> bool {
    if known.contains(&key) {
        return true;
    }
    let mut undisturbed = key;
    undisturbed.surroundings.disturbance = DisturbancePhase::NotYet;
    key.surroundings.disturbance == DisturbancePhase::Over && known.contains(&undisturbed)
}
