//! Finds room on a desk for the road, the lamps and the name of each level crossing.

use egui::{Pos2, Rect, Vec2};

use crate::layout::{Direction, LevelCrossing};
use crate::views::desk::geometry::{centre, key_footprint, point, sizes};
use crate::views::desk::plan::sides::{ABOVE, BELOW, LEFT, RIGHT, then_corners};
use crate::views::desk::plan::{CrossingPlaces, DeskPlanner, letter_size};

/// From the middle of the outermost track to the slit of its barrier.
const BOOM_OFFSET: f32 = 0.4;
/// The same for track that slopes across the road.
const BOOM_OFFSET_ON_SLOPE: f32 = 0.54;
/// How far the road goes on beyond its outermost tracks.
const ROAD_REACH: f32 = 0.95;
/// How far it goes on beyond a key that stands in it, and how far from the track such a key may be.
const REACH_BEYOND_KEY: f32 = 0.5;
const FURTHEST_KEY: f32 = 2.0;

/// The roads come first, since they cannot give way to anything.
pub fn place_level_crossings(planner: &mut DeskPlanner<'_>) {
    let layout = planner.layout;
    let roads: Vec<Rect> = layout.level_crossings.iter().map(|crossing| road_of(planner, crossing)).collect();
    for &road in &roads {
        planner.plan.space.reserve(road, None);
    }

    let lamp_size = Vec2::splat(2.0 * sizes::LOCK_LAMP_RADIUS);
    for (crossing, road) in layout.level_crossings.iter().zip(roads) {
        let key = key_footprint(&layout.keys[crossing.key]);
        let booms = booms_of(planner, crossing);
        let space = &mut planner.plan.space;
        let lock_lamp = space.reserve_beside(key, lamp_size, &then_corners(&[LEFT, RIGHT]), None).center();
        let fault_lamp = space.reserve_beside(key, lamp_size, &then_corners(&[RIGHT, LEFT]), None).center();
        planner.plan.level_crossings.push(CrossingPlaces { road, booms, lock_lamp, fault_lamp });
    }
}

/// The name stands at the end of the road that is nearer to the key, or else at a key that is elsewhere.
pub fn name_level_crossings(planner: &mut DeskPlanner<'_>) {
    let layout = planner.layout;
    for (id, crossing) in layout.level_crossings.iter_enumerated() {
        let key = &layout.keys[crossing.key];
        let road = planner.plan.level_crossings[id].road;
        let sides = if key.at.y >= road.center().y { [BELOW, ABOVE] } else { [ABOVE, BELOW] };
        planner.name(&crossing.name, letter_size::POINTS, road, &sides);
        if !road.contains(point(key.at)) {
            planner.name(&crossing.name, letter_size::POINTS, key_footprint(key), &[BELOW, ABOVE]);
        }
    }
}

fn road_of(planner: &DeskPlanner<'_>, crossing: &LevelCrossing) -> Rect {
    let layout = planner.layout;
    let tiles: Vec<Pos2> = crossing.nodes.iter().map(|node| centre(layout.nodes[*node].tile)).collect();
    let tracks = Rect::from_points(&tiles);
    let mut road = tracks.expand2(Vec2::new(sizes::ROAD_WIDTH / 2.0, ROAD_REACH));

    let key = point(layout.keys[crossing.key].at);
    if tracks.expand2(Vec2::Y * FURTHEST_KEY).contains(key) {
        road.extend_with_y(key.y - REACH_BEYOND_KEY);
        road.extend_with_y(key.y + REACH_BEYOND_KEY);
    }
    road.intersect(planner.plan.space.desk)
}

/// One above the uppermost track, and one below the lowest.
fn booms_of(planner: &DeskPlanner<'_>, crossing: &LevelCrossing) -> [Pos2; 2] {
    let beside = |index: usize, side: Vec2| {
        let node = &planner.layout.nodes[crossing.nodes[index]];
        let is_level = Direction::BOTH.iter().flat_map(|end| node.arms(*end)).all(|arm| arm.slope == 0);
        centre(node.tile) + side * if is_level { BOOM_OFFSET } else { BOOM_OFFSET_ON_SLOPE }
    };
    [beside(0, ABOVE), beside(crossing.nodes.len() - 1, BELOW)]
}
