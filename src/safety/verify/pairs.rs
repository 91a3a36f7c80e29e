//! Every ordered pair of routes: a train runs over the first, and the second is attempted after each of its moves.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use super::parallel::map_in_parallel;
use super::progress::{ProgressObserver, SearchProgress};
use super::repertoire::seconds_for_barriers;
use super::trial::{SearchStep, Trial};
use super::{CounterExample, Interruption, SearchReport};
use crate::layout::{Layout, Route, RouteId, SectionId, Station};
use crate::railway::indications::RouteState;
use crate::safety::monitor::Violation;
use crate::safety::practice::SafetyPractice;
use crate::simulation::drill::drill_that_sets;

/// After a route's keys, the search waits this many times as long as one set of points takes to run.
const POINTS_RUNS_TO_SETTLE: u16 = 3;

/// A route, and how it is set at an idle station.
struct SettableRoute {
    id: RouteId,
    setting: SearchStep,
}

/// The head of the train enters a section, or its tail leaves one.
struct TrainMove {
    step: SearchStep,
    /// How many of the route's sections the train has then left behind.
    sections_passed: usize,
}

/// What has been tried with one route as the first of the pair.
#[derive(Default)]
struct PairCount {
    pairs: usize,
    attempts: usize,
    /// The route itself, where its keys did not set it.
    unset: Option<RouteId>,
}

/// Tries all pairs, and writes into `report` what that has covered.
pub(super) fn search(
    station: &Station,
    routes: &[RouteId],
    report: &mut SearchReport,
    progress: ProgressObserver<'_>,
) -> Result<(), Interruption> {
    let routes: Vec<_> = routes.iter().filter_map(|id| SettableRoute::new(station.layout(), *id)).collect();

    let routes_done = AtomicUsize::new(0);
    let is_over = AtomicBool::new(false);
    let results = map_in_parallel(&routes, |first| {
        if is_over.load(Ordering::Relaxed) {
            return Ok(PairCount::default());
        }
        let mut result = try_all_against(station, first, &routes).map_err(Interruption::from);
        let done_before = routes_done.fetch_add(1, Ordering::Relaxed);
        if progress(SearchProgress::of(done_before + 1, routes.len())).is_break() {
            result = Err(Interruption::Cancelled);
        }
        is_over.fetch_or(result.is_err(), Ordering::Relaxed);
        result
    });

    let mut unset = Vec::new();
    for result in results {
        let count = result?;
        report.pairs += count.pairs;
        report.attempts += count.attempts;
        unset.extend(count.unset.map(|route| station.layout().name_of(route)));
    }
    if !unset.is_empty() {
        report
            .not_covered
            .push(format!("the locking of routes that no keys set at an idle station: {}", unset.join(", ")));
    }
    report.covered.push(format!(
        "all {} ordered pairs of {} routes: a train runs over the first, section by section, and the second is \
         attempted before it and after each of its moves, {} times in all",
        report.pairs,
        routes.len(),
        report.attempts
    ));
    Ok(())
}

/// Runs a train over `first`, and after each of its moves attempts every route on a copy of the station.
fn try_all_against(
    station: &Station,
    first: &SettableRoute,
    all_routes: &[SettableRoute],
) -> Result<PairCount, CounterExample> {
    let layout = station.layout();
    let mut trial = Trial::new(station);
    trial.perform(&first.setting)?;

    // The keys of a detour may set another route, if nothing tells the two apart. Its train then has no points locked.
    let is_set = is_set(&trial, first.id);
    let check_points = |trial: &Trial, sections_passed: usize| {
        if is_set { check_points_still_lie_for(trial, first.id, sections_passed) } else { Ok(()) }
    };

    let moves = moves_over(layout, &layout.routes[first.id]);
    for train_move in &moves {
        trial.perform(&train_move.step)?;
        check_points(&trial, train_move.sections_passed)?;

        for setting in settings_from(&trial, all_routes) {
            let mut branch = trial.clone();
            branch.perform(&setting)?;
            check_points(&branch, train_move.sections_passed)?;
        }
    }
    let unset = if is_set { None } else { Some(first.id) };
    Ok(PairCount { pairs: all_routes.len(), attempts: moves.len() * all_routes.len(), unset })
}

fn is_set(trial: &Trial, route: RouteId) -> bool {
    trial.simulation.indications().routes.iter().any(|shown| shown.route == route && shown.state != RouteState::Stored)
}

impl SettableRoute {
    fn new(layout: &Layout, id: RouteId) -> Option<Self> {
        let mut lines = drill_that_sets(layout, id);
        let seconds_for_points = u64::from(POINTS_RUNS_TO_SETTLE * layout.rules.points_time);
        lines.push(format!("wait {}", seconds_for_points + seconds_for_barriers(layout)));
        Some(Self { id, setting: SearchStep::parse(layout, lines)? })
    }
}

/// How each route is attempted from the present state of a trial.
fn settings_from(trial: &Trial, routes: &[SettableRoute]) -> Vec<SearchStep> {
    let layout = trial.simulation.layout();
    if !SafetyPractice::of(layout).setting_depends_on_levers {
        return routes.iter().map(|route| route.setting.clone()).collect();
    }

    let keys = trial.simulation.indications().keys;
    let mut settings = Vec::new();
    for route in routes {
        let lines = layout.drill_to_set_from(route.id, |key| keys[key].turned);
        settings.push(SearchStep::parse(layout, lines).unwrap_or_else(|| route.setting.clone()));
    }
    settings
}

/// The moves of a train that is longer than any one section. It stands before the route's start, and then enters each
/// section before it leaves the one behind.
fn moves_over(layout: &Layout, route: &Route) -> Vec<TrainMove> {
    let mut moves = Vec::new();
    let mut add_move = |verb: &str, section: SectionId, sections_passed: usize| {
        if let Some(step) = SearchStep::parse_line(layout, format!("{verb} {}", layout.name_of(section))) {
            moves.push(TrainMove { step, sections_passed });
        }
    };

    add_move("occupy", route.approach, 0);
    let mut behind = route.approach;
    for (index, section) in route.sections().enumerate() {
        add_move("occupy", section, index.saturating_sub(1));
        add_move("clear", behind, index);
        behind = section;
    }
    moves
}

/// The motor points that the train has not passed must still lie for it.
///
/// The monitor goes by open signals. Once the train has passed its own, only this knows which points it still needs.
fn check_points_still_lie_for(trial: &Trial, route: RouteId, sections_passed: usize) -> Result<(), CounterExample> {
    let layout = trial.simulation.layout();
    let controls = trial.simulation.controls();
    for step in &layout.routes[route].steps[sections_passed..] {
        for (points, lie) in step.locked_points() {
            if !layout.points[points].by_hand && controls.points[points] != lie {
                return Err(trial.counter_example(Violation::TakenFromRoute { points, route }));
            }
        }
    }
    Ok(())
}
