//! Every ordered pair of routes: a train runs over the first, and the second is attempted at each of its steps.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use super::trial::{Act, Trial};
use super::{CounterExample, Verdict, in_parallel};
use crate::layout::{Apparatus, Layout, Route, RouteId, SectionId, Station};
use crate::simulation::drill::set_by;

/// One move of the train, after which the route's steps from `tail` on are still under it or ahead of it.
struct Move {
    act: Act,
    tail: usize,
}

pub(super) fn search(
    station: &Station,
    routes: &[RouteId],
    verdict: &mut Verdict,
    progress: &(impl Fn(usize, Option<usize>) + Sync),
) -> Result<(), CounterExample> {
    let layout = &*station.0;
    let settle = format!("wait {}", 3 * layout.rules.points_time);
    let setting = |route: &RouteId| Act::new(layout, [set_by(layout, *route), vec![settle.clone()]].concat());
    let settings: Vec<(RouteId, Act)> = routes.iter().filter_map(|route| Some((*route, setting(route)?))).collect();
    let (done, failed) = (AtomicUsize::new(0), AtomicBool::new(false));
    let results = in_parallel(&settings, |(first, setting)| {
        if failed.load(Ordering::Relaxed) {
            return Ok((0, 0));
        }
        let result = try_all_against(station, *first, setting, &settings);
        failed.fetch_or(result.is_err(), Ordering::Relaxed);
        progress(done.fetch_add(1, Ordering::Relaxed) + 1, Some(settings.len()));
        result.map(|attempts| (settings.len(), attempts))
    });
    for result in results {
        let (pairs, attempts) = result?;
        (verdict.pairs, verdict.attempts) = (verdict.pairs + pairs, verdict.attempts + attempts);
    }
    verdict.covered.push(format!(
        "all {} ordered pairs of {} routes: a train runs over the first, section by section, and the second is attempted \
         before it and after each of its moves, {} times in all",
        verdict.pairs,
        settings.len(),
        verdict.attempts
    ));
    Ok(())
}

/// Returns the number of attempts.
fn try_all_against(
    station: &Station,
    first: RouteId,
    setting: &Act,
    all: &[(RouteId, Act)],
) -> Result<usize, CounterExample> {
    let route = &station.0.routes[first];
    let mut trial = Trial::new(station);
    trial.perform(setting)?;
    let moves = moves_over(&station.0, route);
    for step in &moves {
        trial.perform(&step.act)?;
        check_way(&trial, route, step.tail)?;
        let keys = trial.simulation.indications().keys;
        for (id, second) in all {
            let mut branch = trial.clone();
            // At a frame, what sets a route depends on where the levers are.
            let by_levers =
                station.0.apparatus.eq(&Apparatus::Frame).then(|| station.0.drill_from(*id, |key| keys[key].turned));
            branch.perform(by_levers.and_then(|drill| Act::new(&station.0, drill)).as_ref().unwrap_or(second))?;
            check_way(&branch, route, step.tail)?;
        }
    }
    Ok(moves.len() * all.len())
}

/// A train that is longer than any one section: it stands before the start, reaches each section, and then
/// leaves the one behind.
fn moves_over(layout: &Layout, route: &Route) -> Vec<Move> {
    let sections: Vec<SectionId> = [route.approach].into_iter().chain(route.sections()).collect();
    let act = |verb: &str, section: SectionId| Act::new(layout, vec![format!("{verb} {}", layout.name_of(section))]);
    let onward = sections
        .windows(2)
        .enumerate()
        .flat_map(|(step, pair)| [(act("occupy", pair[1]), step.saturating_sub(1)), (act("clear", pair[0]), step)]);
    let moves = [(act("occupy", route.approach), 0)].into_iter().chain(onward);
    moves.filter_map(|(act, tail)| Some(Move { act: act?, tail })).collect()
}

/// The monitor watches signals. Once the train has passed its own, only this knows which points it still needs.
fn check_way(trial: &Trial, route: &Route, tail: usize) -> Result<(), CounterExample> {
    let (layout, shown) = (trial.simulation.layout(), trial.simulation.controls());
    let needed = route.steps[tail..].iter().flat_map(|step| step.all_points());
    let needed = needed.filter(|(points, _)| !layout.points[*points].by_hand);
    let Some((moved, _)) = needed.into_iter().find(|(points, lie)| shown.points[*points] != *lie) else {
        return Ok(());
    };
    Err(trial.failure(format!(
        "{} do not lie for {}, whose train has not passed them",
        layout.name_of(moved),
        route.id
    )))
}
