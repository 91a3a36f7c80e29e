//! Searching the real interlocking for unsafe states, under the eyes of the safety monitor.
//!
//! Every step of a search is a drill line, so a counter-example is a drill that anyone can run.

mod pairs;
mod states;
#[cfg(test)]
mod tests;
mod trial;

use std::num::NonZero;
use std::thread;

use crate::layout::{Layout, RouteId, Station};

/// A station with no more routes than this has few enough states to visit them all.
const FEW_ROUTES: usize = 4;

/// What a search covered, and what it found.
#[derive(Clone, Debug, Default)]
pub(crate) struct Verdict {
    pub pairs: usize,
    pub attempts: usize,
    /// Where all states were visited: how many, and the steps between them.
    pub states: Option<(usize, usize)>,
    pub covered: Vec<String>,
    pub not_covered: Vec<String>,
    pub counter_example: Option<CounterExample>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct CounterExample {
    pub violation: String,
    pub drill: Vec<String>,
}

/// `progress` is told how far the search has come, and of how much where that is known.
pub(crate) fn verify(station: &Station, progress: &(impl Fn(usize, Option<usize>) + Sync)) -> Verdict {
    let mut verdict = Verdict::default();
    let routes = keyed_routes(&station.0);
    verdict.counter_example = pairs::search(station, &routes, &mut verdict, progress).err();
    if routes.len() > FEW_ROUTES {
        let rest = ["three or more routes at once", "faults, emergency keys and other operations between the steps"];
        verdict.not_covered.extend(rest.map(str::to_owned));
    } else if verdict.counter_example.is_none() {
        verdict.counter_example = states::search(station, &routes, &mut verdict, progress).err();
    }
    verdict.not_covered.push("what drivers and neighbours do: vehicles are put on the track circuits".to_owned());
    verdict
}

fn keyed_routes(layout: &Layout) -> Vec<RouteId> {
    layout.routes.indices().filter(|id| layout.is_keyed(&layout.routes[*id])).collect()
}

/// Works on all cores. The results are in the order of the items.
fn in_parallel<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let cores = thread::available_parallelism().map_or(1, NonZero::get);
    let mut results: Vec<(usize, R)> = thread::scope(|scope| {
        let work = &work;
        let share = |core| {
            move || {
                items.iter().enumerate().skip(core).step_by(cores).map(|(place, item)| (place, work(item))).collect()
            }
        };
        let workers: Vec<thread::ScopedJoinHandle<Vec<_>>> = (0..cores).map(|core| scope.spawn(share(core))).collect();
        workers
            .into_iter()
            .flat_map(|worker| worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            .collect()
    });
    results.sort_by_key(|(place, _)| *place);
    results.into_iter().map(|(_, result)| result).collect()
}
