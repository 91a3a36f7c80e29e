//! Searching the real interlocking for unsafe states, under the eyes of the safety monitor.
//!
//! Every step of a search is made of drill lines, so a counter-example is a drill that anyone can run.
//!
//! | file | holds |
//! | --- | --- |
//! | `pairs.rs` | the search through every ordered pair of routes |
//! | `states.rs` | the search through every reachable state of a small station |
//! | `repertoire.rs` | the steps that lead from one such state to the next |
//! | `trial.rs` | a monitored simulation that remembers the drill that has led to it |
//! | `progress.rs` | telling the caller how far a search has come, and being cancelled |
//! | `parallel.rs` | sharing work among the processor's cores |

mod pairs;
mod parallel;
mod progress;
mod repertoire;
mod states;
#[cfg(test)]
mod tests;
mod trial;

use progress::ProgressObserver;

use crate::base::Time;
use crate::layout::{Layout, RouteId, Station};
use crate::safety::monitor::Violation;
use crate::simulation::Input;

/// A station with no more routes than this has few enough states to visit them all.
const MAX_ROUTES_FOR_ALL_STATES: usize = 4;

/// How much is to be searched.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SearchDepth {
    /// Every pair of routes.
    Pairs,
    /// The pairs, and at a small station all states as well. Those can take minutes.
    Full,
}

/// What a search covered, and what it found.
#[derive(Clone, Debug, Default)]
pub(crate) struct SearchReport {
    /// How many ordered pairs of routes were tried.
    pub pairs: usize,
    /// How often the second route of a pair was attempted.
    pub attempts: usize,
    /// None unless all states were visited.
    pub state_count: Option<StateCount>,
    /// What was searched, in sentences for the user.
    pub covered: Vec<String>,
    /// What was left out, likewise.
    pub not_covered: Vec<String>,
    pub counter_example: Option<CounterExample>,
}

/// The size of a search that has visited every reachable state.
#[derive(Clone, Copy, Debug)]
pub(crate) struct StateCount {
    pub states: usize,
    /// How many steps were tried between the states.
    pub steps: usize,
}

/// An unsafe state, and the way to it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct CounterExample {
    pub violation: Violation,
    pub drill: Vec<String>,
    /// The drill's inputs, as the script of a scenario that is otherwise empty.
    pub script: Vec<(Time, Input)>,
    /// When the violation comes about under that script.
    pub time: Time,
}

/// Why a search ends early.
enum Interruption {
    Unsafe(CounterExample),
    Cancelled,
}

impl From<CounterExample> for Interruption {
    fn from(example: CounterExample) -> Self {
        Self::Unsafe(example)
    }
}

/// Searches a station until the first unsafe state. None where `progress` has cancelled the search.
pub(crate) fn verify(station: &Station, depth: SearchDepth, progress: ProgressObserver<'_>) -> Option<SearchReport> {
    let routes = keyed_routes(station.layout());
    let mut report = SearchReport::default();

    let mut outcome = pairs::search(station, &routes, &mut report, progress);
    if depth == SearchDepth::Pairs || routes.len() > MAX_ROUTES_FOR_ALL_STATES {
        report.not_covered.push("three or more routes at once".to_owned());
        report.not_covered.push("faults, emergency keys and other operations between the steps".to_owned());
    } else if outcome.is_ok() {
        outcome = states::search(station, &routes, &mut report, progress);
    }

    report.not_covered.push("what drivers and neighbours do: vehicles are put on the track circuits".to_owned());
    match outcome {
        Ok(()) => Some(report),
        Err(Interruption::Unsafe(example)) => Some(SearchReport { counter_example: Some(example), ..report }),
        Err(Interruption::Cancelled) => None,
    }
}

/// The routes that the signaller sets, rather than the line block or a neighbour.
fn keyed_routes(layout: &Layout) -> Vec<RouteId> {
    layout.routes.indices().filter(|id| layout.is_set_by_signaller(&layout.routes[*id])).collect()
}
