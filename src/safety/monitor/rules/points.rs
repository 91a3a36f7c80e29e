//! Whether points are safe to run over, and whether they move only when they may.

use crate::layout::{NodeId, PointsId};
use crate::railway::field::{FaultKind, TrainView};
use crate::railway::indications::Detection;
use crate::safety::monitor::allowances::Allowances;
use crate::safety::monitor::evidence::{Observation, Way, braking_distance_mm, head_of};
use crate::safety::monitor::excuses::Excuses;
use crate::safety::monitor::violation::Violation;
use crate::safety::practice::SafetyPractice;
use crate::simulation::Operator;

/// All points on an open way are detected in an end position, lie for the way, and are locked.
pub(super) fn check_points_on_way(seen: &Observation, way: &Way, found: &mut Vec<Violation>) {
    let signal = way.signal;
    for on_way in way.points(seen.layout) {
        let points = on_way.id;
        let shown = seen.now.shown.points[points];
        let has_failed =
            seen.now.has_fault(FaultKind::Points, points) || seen.now.has_fault(FaultKind::Trailed, points);

        if has_failed || shown.detection != Detection::Home {
            found.push(Violation::PointsUndetected { signal, points });
        } else if on_way.is_blocked_by(shown.lie) {
            found.push(Violation::PointsAgainst { signal, points });
        } else if !shown.locked {
            found.push(Violation::PointsUnlocked { signal, points });
        }
    }
}

/// Points start to move only when they are free, unoccupied, and behind a signal for every running train.
pub(super) fn check_points_that_start(
    seen: &Observation,
    allowances: &Allowances,
    excuses: &Excuses,
    found: &mut Vec<Violation>,
) {
    let Observation { layout, now, .. } = *seen;
    for points in layout.points.indices().filter(|points| have_started(seen, *points)) {
        let is_locked = now.shown.points[points].locked || now.is_secured(layout, points);
        let is_occupied = now.is_occupied(layout, layout.points[points].section);
        let mut unexcused = now.trains.iter().filter(|train| !excuses.is_excused(&train.id));

        if is_locked {
            found.push(Violation::MovedUnderLock { points });
        } else if is_occupied && !is_occupancy_bypassed(seen, allowances, points) {
            found.push(Violation::MovedUnderVehicle { points });
        } else if let Some(train) = unexcused.find(|train| is_running_towards(seen, train, points)) {
            found.push(Violation::MovedBeforeTrain { points, train: train.id.clone() });
        }
    }
}

/// Whether points have begun to run, or have turned back while running.
fn have_started(seen: &Observation, points: PointsId) -> bool {
    let before = seen.before.shown.points[points];
    let now = seen.now.shown.points[points];
    now.detection == Detection::Moving && (before.detection != Detection::Moving || before.lie != now.lie)
}

/// The automatic signaller may use the points bypass only where no vehicle is really on the points.
fn is_occupancy_bypassed(seen: &Observation, allowances: &Allowances, points: PointsId) -> bool {
    match allowances.waivers.points_bypassed_by(points) {
        Some(Operator::Person) => true,
        Some(Operator::Automatic) => !seen.now.has_vehicle_on(seen.layout, points),
        None => false,
    }
}

/// Whether a movement is running towards points with no signal before them, and no dead end for a train.
fn is_running_towards(seen: &Observation, train: &TrainView, points: PointsId) -> bool {
    let layout = seen.layout;
    let is_guarded = |node: NodeId| {
        layout.nodes[node].is_guarded(train.direction)
            || (!train.is_shunting && layout.is_dead_end(node, train.direction))
    };
    let head = head_of(train);
    if train.kmh == 0 || is_guarded(head) {
        return false;
    }

    // Wedged points may lead the train elsewhere than the desk shows.
    let mut beyond_head = Vec::new();
    for node in seen.before.nodes_from(layout, head, train.direction).skip(1) {
        beyond_head.push(node);
        if is_guarded(node) {
            break;
        }
    }
    let Some(index) = beyond_head.iter().position(|node| *node == layout.points[points].node) else { return false };

    // Without shunting routes, points may be thrown ahead of a shunting movement that can still stop short of them.
    if train.is_shunting && !SafetyPractice::of(layout).has_shunting_routes {
        let distance_mm: i64 = beyond_head[..index].iter().map(|node| layout.nodes[*node].length).sum();
        return distance_mm < braking_distance_mm(layout, train.kmh, 0);
    }
    true
}
