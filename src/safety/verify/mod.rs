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
//! | `parallel.rs` | sharing work among the processor's cores |

mod pairs;
mod parallel;
mod repertoire;
mod states;
#[cfg(test)]
mod tests;
mod trial;

use crate::layout::{Layout, RouteId, Station};

/// A station with no more routes than this has few enough states to visit them all.
const MAX_ROUTES_FOR_ALL_STATES: usize = 4;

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
    pub violation: String,
    pub drill: Vec<String>,
}

/// Searches a station until the first unsafe state.
///
/// `progress` is told how far the search has come, and out of how much where that is known.
pub(crate) fn verify(station: &Station, progress: &(impl Fn(usize, Option<usize>) + Sync)) -> SearchReport {
    let routes = keyed_routes(station.layout());
    let mut report = SearchReport::default();

    report.counter_example = pairs::search(station, &routes, &mut report, progress).err();

    if routes.len() > MAX_ROUTES_FOR_ALL_STATES {
        report.not_covered.push("three or more routes at once".to_owned());
        report.not_covered.push("faults, emergency keys and other operations between the steps".to_owned());
    } else if report.counter_example.is_none() {
        report.counter_example = states::search(station, &routes, &mut report, progress).err();
    }

    report.not_covered.push("what drivers and neighbours do: vehicles are put on the track circuits".to_owned());
    report
}

/// The routes that the signaller sets, rather than the line block or a neighbour.
fn keyed_routes(layout: &Layout) -> Vec<RouteId> {
    layout.routes.indices().filter(|id| layout.is_set_by_signaller(&layout.routes[*id])).collect()
}
