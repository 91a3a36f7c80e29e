//! What forbids sending a movement where the interlocking does not protect it (Z 9/69 §26, §46, §56.9).

use super::line_clear::LineClearAnswers;
use crate::layout::{Layout, NodeId};
use crate::railway::field::{FaultKind, TrainView};
use crate::railway::indications::Detection;
use crate::safety::monitor::evidence::{Observation, PointsOnPath, Snapshot, Stretch, Way, head_of};
use crate::safety::practice::SafetyPractice;

/// Whether it is forbidden to order a movement over this stretch, as things stand in `snapshot`.
pub(super) fn is_unfit(
    seen: &Observation,
    snapshot: &Snapshot,
    train: &TrainView,
    stretch: &Stretch,
    line_clear: &LineClearAnswers,
) -> bool {
    let layout = seen.layout;
    let mut occupied_nodes = snapshot.trains_other_than(train).flat_map(|other| &other.nodes);
    let is_in_the_way = |node: &NodeId| stretch.is_fouled_at(layout, *node) && !line_clear.vouches_for(seen, *node);
    // Shunting may run up to vehicles.
    let is_obstructed = !train.is_shunting && occupied_nodes.any(is_in_the_way);

    is_obstructed
        || runs_against_line_direction(layout, snapshot, stretch)
        || has_undetected_points(layout, snapshot, stretch)
        || has_unsafe_points(layout, snapshot, stretch)
}

/// Whether a movement that no route protects is in danger: from the points ahead, or from another movement.
pub(super) fn is_exposed(seen: &Observation, train: &TrainView) -> bool {
    let stretch = Stretch::ahead_of(seen.layout, seen.now, train);
    is_kicked_towards_wrong_track(seen.layout, train, &stretch)
        || has_unsafe_points(seen.layout, seen.now, &stretch)
        || meets_way_of_another(seen, train, &stretch)
        || meets_running_movement(seen, train, &stretch)
}

/// Whether a stretch starts on a line whose block is set for the other direction.
fn runs_against_line_direction(layout: &Layout, snapshot: &Snapshot, stretch: &Stretch) -> bool {
    let Some(id) = layout.section_of(stretch.start()).line else { return false };
    let line = &layout.lines[id];
    !line.direction_goes_with_route && snapshot.shown.lines[id].flow != line.flow_of(stretch.direction)
}

/// Whether points ahead are neither detected in an end position nor wedged in one.
fn has_undetected_points(layout: &Layout, snapshot: &Snapshot, stretch: &Stretch) -> bool {
    stretch.points_ahead(layout).any(|points| {
        let is_detected = snapshot.shown.points[points.id].detection == Detection::Home;
        !is_detected && !snapshot.is_wedged(points.id)
    })
}

/// Whether points ahead lie wrong, stand between their end positions, or are not held where they must be.
fn has_unsafe_points(layout: &Layout, snapshot: &Snapshot, stretch: &Stretch) -> bool {
    let must_be_held = SafetyPractice::of(layout).orders_need_held_points;
    stretch.points_ahead(layout).any(|points| {
        points.is_blocked_by(snapshot.lie_of(points.id))
            || are_blades_open(snapshot, points)
            || (must_be_held && !snapshot.is_held(layout, points.id))
    })
}

/// Whether the blades really stand between their end positions. Points that have only lost their detection do not.
fn are_blades_open(snapshot: &Snapshot, points: PointsOnPath) -> bool {
    if snapshot.is_wedged(points.id) {
        return false;
    }
    match snapshot.shown.points[points.id].detection {
        Detection::Home => false,
        Detection::Moving => true,
        Detection::Lost => snapshot.has_fault(FaultKind::Obstruction, points.id),
    }
}

/// Whether wagons in a fly shunt are rolling over points that do not lead to the track that they are meant for.
fn is_kicked_towards_wrong_track(layout: &Layout, train: &TrainView, stretch: &Stretch) -> bool {
    let Some(track) = train.fly_shunted_to else { return false };
    train.kmh > 0 && !stretch.touches_section(layout, track)
}

/// Whether a signal is open for another movement over this stretch.
fn meets_way_of_another(seen: &Observation, train: &TrainView, stretch: &Stretch) -> bool {
    let mut ways_of_others = seen.open_ways.iter().filter(|way| !is_own_way(way, train, stretch));
    ways_of_others.any(|way| meet_in_station(seen.layout, stretch, way.nodes_beyond()))
}

/// Whether this is a way that the movement is on or is running up to, and that it may use.
fn is_own_way(way: &Way, train: &TrainView, stretch: &Stretch) -> bool {
    let is_along = stretch.nodes.contains(&way.start()) || way.touches(head_of(train));
    let is_only_for_trains = way.signal.is_main();
    way.direction == train.direction && is_along && !(train.is_shunting && is_only_for_trains)
}

/// Whether another movement is running towards a part of this stretch.
fn meets_running_movement(seen: &Observation, train: &TrainView, stretch: &Stretch) -> bool {
    let mut running = seen.now.trains_other_than(train).filter(|other| other.kmh > 0);
    running.any(|other| {
        let ahead_of_other = Stretch::ahead_of(seen.layout, seen.now, other);
        meet_in_station(seen.layout, stretch, &ahead_of_other.nodes)
    })
}

/// Whether any of these nodes fouls the stretch, leaving out the lines beyond the station.
fn meet_in_station(layout: &Layout, stretch: &Stretch, nodes: &[NodeId]) -> bool {
    nodes.iter().any(|node| layout.section_of(*node).line.is_none() && stretch.is_fouled_at(layout, *node))
}
