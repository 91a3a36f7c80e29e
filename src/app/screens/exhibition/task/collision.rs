//! The task in which the visitor tries to cause an accident.
//!
//! One train has its route, and is kept from starting. The visitor tries to send a second train into its way, and then
//! to move points before it. The task is offered only where the rehearsal has seen the interlocking refuse.

use std::time::Duration;

use super::rehearsal::Rehearsal;
use super::{Actor, Chore, Danger, Task, TaskKind};
use crate::layout::{FrameMove, GroupFunction, KeyId, KeyRole, Layout, PointsId, Route, RouteId, SignalId};
use crate::railway::field::{Doing, Order, TrainView};
use crate::railway::indications::{Reason, Refusal};
use crate::simulation::{Input, Simulation};

/// The most signals that the trains are brought past, to find a place for the task.
const MAX_SIGNALS: usize = 3;
/// How long keys stay down.
const PRESS: Duration = Duration::from_secs(1);
/// How long the apparatus gets to act, or to move points, before the next step.
const SETTLING: Duration = Duration::from_secs(2);
const POINTS_RUN: Duration = Duration::from_secs(8);
/// For how long the first train is then seen to go its way unharmed.
const CODA: Duration = Duration::from_secs(50);

/// `rehearsal` has two trains waiting at their signals. Where no route from there leads into the other's way, as at an
/// outer signal, they are brought on to the next.
pub(super) fn rehearse(mut rehearsal: Rehearsal) -> Option<Task> {
    for _ in 0..MAX_SIGNALS {
        let waiting = rehearsal.trains();
        rehearsal.follow_prompter(|prompter| waiting.iter().any(|train| has_route(prompter, train)));
        if let Some(task) = provoke(rehearsal.clone(), &waiting) {
            return Some(task);
        }
        rehearsal.await_standstill();
    }
    None
}

/// Whether a train's signal is clear, or only waits for barriers to close.
fn has_route(simulation: &Simulation, train: &TrainView) -> bool {
    let Some(signal) = signal_before(train) else { return false };
    simulation.controls().signals[signal].aspect.is_clear() || awaits_barriers(simulation, signal)
}

fn awaits_barriers(simulation: &Simulation, signal: SignalId) -> bool {
    let layout = simulation.layout();
    if layout.automatic_crossings().next().is_none() {
        return false;
    }
    simulation.indications().routes.iter().any(|shown| {
        let is_for_barriers = shown.waiting_for.as_ref().is_some_and(|why| why.reason == Reason::BarriersNotClosed);
        is_for_barriers && layout.routes[shown.route].start_signal() == Some(signal)
    })
}

/// One of the `waiting` trains has just been given its route.
fn provoke(mut rehearsal: Rehearsal, waiting: &[TrainView]) -> Option<Task> {
    let signalled = waiting.iter().find(|train| has_route(&rehearsal.stage, train))?;
    let held = waiting.iter().find(|train| !has_route(&rehearsal.stage, train))?;
    rehearsal.give(Input::Order(Order::Detain(signalled.id.clone(), true)), Actor::Nobody);
    if awaits_barriers(&rehearsal.stage, signal_before(signalled)?) {
        let closing_time = rehearsal.stage.layout().longest_closing_time();
        rehearsal.stage.advance(closing_time);
    }
    rehearsal.make_prelude();
    // The second train's keys may have been pressed while the points were running for the first.
    if rehearsal.trains().iter().any(|train| train.kmh > 0) || has_route(&rehearsal.stage, held) {
        return None;
    }

    let station = rehearsal.stage.station().clone();
    let layout = station.layout();
    let way = route_set_from(&rehearsal.stage, signal_before(signalled)?)?;
    let way = &layout.routes[way];
    let hostile = hostile_routes(layout, way, signal_before(held)?);
    let mut rehearsal = hostile.into_iter().find_map(|route| try_route(rehearsal.clone(), layout, route))?;
    if let Some(further) = way.points().find_map(|(points, _)| try_points(rehearsal.clone(), layout, points)) {
        rehearsal = further;
    }

    rehearsal.give(Input::Order(Order::Detain(signalled.id.clone(), false)), Actor::Nobody);
    rehearsal.into_task(TaskKind::Collision, CODA)
}

fn signal_before(train: &TrainView) -> Option<SignalId> {
    match train.doing {
        Doing::AtSignal(signal) => Some(signal),
        _ => None,
    }
}

fn route_set_from(simulation: &Simulation, signal: SignalId) -> Option<RouteId> {
    let mut routes = simulation.indications().routes.into_iter().map(|shown| shown.route);
    routes.find(|route| simulation.layout().routes[*route].start_signal() == Some(signal))
}

/// The routes from a signal that run over the same track as `way`. Those that share the most with it come first.
fn hostile_routes(layout: &Layout, way: &Route, signal: SignalId) -> Vec<RouteId> {
    let shared_length = |route: RouteId| -> i64 {
        let shared = layout.routes[route].sections().filter(|section| way.uses(*section));
        shared.map(|section| layout.sections[section].length).sum()
    };
    let mut routes = layout.signals[signal].routes.clone();
    routes.retain(|route| layout.routes[*route].is_preferred && shared_length(*route) > 0);
    routes.sort_by_key(|route| -shared_length(*route));
    routes
}

/// Goes through the steps for a route, up to the one that is refused.
fn try_route(mut rehearsal: Rehearsal, layout: &Layout, id: RouteId) -> Option<Rehearsal> {
    let danger = Danger::Collision(id);
    for keys in operations_for(&rehearsal.stage, layout, id) {
        operate(&mut rehearsal, layout, &keys, &Actor::Saboteur(danger));
        if let Some(refusal) = rehearsal.take_refusal().or_else(|| obstacle_of(&rehearsal.stage, id)) {
            return explain(rehearsal, danger, refusal).and_then(|rehearsal| clear_store(rehearsal, layout, id));
        }
    }
    None
}

/// The keys of each operation that setting a route takes.
fn operations_for(stage: &Simulation, layout: &Layout, id: RouteId) -> Vec<Vec<KeyId>> {
    let route = &layout.routes[id];
    if let (Some(start), Some(end)) = (layout.start_key(route), layout.end_key(route)) {
        return vec![vec![start, end]];
    }
    let shown = stage.indications();
    let operation = |step: FrameMove| match step {
        FrameMove::Press(key) => Some(vec![key]),
        FrameMove::Put { key, reversed } if shown.keys[key].turned != reversed => Some(vec![key]),
        FrameMove::Put { .. } | FrameMove::Throw(..) => None,
    };
    layout.recipe(id).into_iter().filter_map(operation).collect()
}

/// A desk with a store does not refuse a route. It keeps it waiting.
fn obstacle_of(stage: &Simulation, route: RouteId) -> Option<Refusal> {
    let waiting_for = stage.indications().routes.into_iter().find(|shown| shown.route == route)?.waiting_for;
    // Barriers that are still closing are in no route's way.
    waiting_for.filter(|refusal| refusal.reason != Reason::BarriersNotClosed)
}

/// A route that stayed in the store would flash its keys, and be set as soon as the way was free.
fn clear_store(rehearsal: Rehearsal, layout: &Layout, id: RouteId) -> Option<Rehearsal> {
    if obstacle_of(&rehearsal.stage, id).is_none() {
        return Some(rehearsal);
    }
    let route = &layout.routes[id];
    let release = layout.group_key(GroupFunction::Release, route.start)?;
    let keys = [layout.start_key(route), layout.end_key(route)];
    keys.into_iter().flatten().find_map(|key| {
        let mut rehearsal = rehearsal.clone();
        operate(&mut rehearsal, layout, &[release, key], &Actor::Colleague(Chore::Cancel));
        let is_cancelled = rehearsal.take_refusal().is_none() && obstacle_of(&rehearsal.stage, id).is_none();
        is_cancelled.then_some(rehearsal)
    })
}

fn try_points(mut rehearsal: Rehearsal, layout: &Layout, points: PointsId) -> Option<Rehearsal> {
    let keys = match layout.lever_of_points(points) {
        Some(lever) => vec![lever],
        None => {
            vec![layout.group_key(GroupFunction::Steering, points)?, layout.key_with_role(KeyRole::Points(points))?]
        }
    };
    let danger = Danger::Derailment(points);
    operate(&mut rehearsal, layout, &keys, &Actor::Saboteur(danger));
    let refusal = rehearsal.take_refusal()?;
    explain(rehearsal, danger, refusal)
}

fn operate(rehearsal: &mut Rehearsal, layout: &Layout, keys: &[KeyId], actor: &Actor) {
    if let [lever] = *keys
        && layout.keys[lever].role.is_turned()
    {
        rehearsal.give(Input::Turn(lever), actor.clone());
        let has_moved = rehearsal.stage.indications().refusal.is_none();
        rehearsal.stage.advance(if has_moved { POINTS_RUN } else { SETTLING });
        return;
    }
    for key in keys {
        rehearsal.give(Input::KeyDown(*key), actor.clone());
    }
    rehearsal.stage.advance(PRESS);
    for key in keys {
        rehearsal.give(Input::KeyUp(*key), Actor::Nobody);
    }
    rehearsal.stage.advance(SETTLING);
}

/// None for a refusal that has nothing to do with the other train, and so would teach nothing.
fn explain(mut rehearsal: Rehearsal, danger: Danger, refusal: Refusal) -> Option<Rehearsal> {
    use Reason::{AlreadyReleased, Conflict, Occupied, PointsLocked, TrackMarked};
    if !matches!(refusal.reason, AlreadyReleased | Conflict | Occupied | PointsLocked | TrackMarked) {
        return None;
    }
    rehearsal.pause_for(Actor::Interlocking(danger, refusal));
    Some(rehearsal)
}
