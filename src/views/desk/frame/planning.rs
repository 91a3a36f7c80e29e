//! Places the names in a frame's diagram, and the plates of its tracks and controls.

use egui::{Context, Pos2, Rect, Vec2, vec2};

use crate::layout::{Control, ControlShape, Corners, Dwarf, Layout, SectionKind};
use crate::views::desk::geometry::sizes::{CRANK_LENGTH, KNOB_RADIUS, LEVER_LOCK_HEIGHT, REPEATER_OFFSET};
use crate::views::desk::geometry::{Footprint, ahead_of, centre, left_of, point};
use crate::views::desk::plan::sides::{ABOVE, BELOW, then_corners};
use crate::views::desk::plan::{DeskPlanner, Lettering, Plan, letter_size};
use crate::views::desk::target::Target;

const TRACK_PLATE_LETTER_SIZE: f32 = 0.5;
/// The rim of a plate round its lettering.
const PLATE_RIM: Vec2 = vec2(0.13, 0.11);
/// How far a shunting signal is moved back where a main signal stands at the same place.
const BEHIND_MAIN_SIGNAL: f32 = 1.1;
/// Half the width of the strip that is kept free for a road across the diagram.
const ROAD_CLEARANCE: f32 = 0.4;
/// The disc in which points can be pointed at, and the one that their number keeps out of.
const POINTS_RADIUS: f32 = 0.16;
const POINTS_CLEARANCE: f32 = 0.28;
/// From the middle of a double slip's tile to each of its halves.
const SLIP_HALF_OFFSET: f32 = 0.25;

pub fn make_plan(ctx: &Context, layout: &Layout) -> Plan {
    let dwarfs = layout.dwarfs.iter().map(|dwarf| shunting_signal_place(layout, dwarf)).collect();
    let mut planner = DeskPlanner::new(ctx, layout, dwarfs);
    add_track_plates(&mut planner);
    add_control_plates(&mut planner);
    reserve_roads(&mut planner);
    reserve_points(&mut planner);

    for signal in layout.signals.indices() {
        planner.name_signal(signal);
    }
    name_shunting_signals(&mut planner);
    name_points(&mut planner);
    planner.plan
}

fn shunting_signal_place(layout: &Layout, dwarf: &Dwarf) -> Pos2 {
    let mut on_track = centre(layout.nodes[dwarf.node].tile);
    if layout.signals.iter().any(|signal| signal.node == dwarf.node && signal.facing == dwarf.facing) {
        on_track -= ahead_of(dwarf.facing) * BEHIND_MAIN_SIGNAL;
    }
    on_track + left_of(dwarf.facing) * REPEATER_OFFSET
}

fn add_track_plates(planner: &mut DeskPlanner<'_>) {
    for section in planner.layout.sections.iter().filter(|section| section.kind == SectionKind::Track) {
        add_plate(planner, &section.name, centre(section.at), TRACK_PLATE_LETTER_SIZE);
    }
}

fn add_control_plates(planner: &mut DeskPlanner<'_>) {
    let layout = planner.layout;
    for (id, control) in &layout.frame.controls {
        let key = &layout.keys[*id];
        // A control that is itself a plate needs no other.
        if control.shape == ControlShape::Plate || key.label.is_empty() {
            continue;
        }
        let height = planner.measure(&key.label, letter_size::KEY).y + 2.0 * PLATE_RIM.y;
        add_plate(planner, &key.label, control_plate_place(point(key.at), control, height), letter_size::KEY);
    }
}

/// The middle of the plate for a control at `at`. Each distance is from the control to the plate's nearer edge.
fn control_plate_place(at: Pos2, control: &Control, plate_height: f32) -> Pos2 {
    let towards = |direction: Vec2, distance: f32| at + direction * (distance + plate_height / 2.0);
    match control.shape {
        ControlShape::Lever => towards(ABOVE, LEVER_LOCK_HEIGHT + 0.55),
        ControlShape::RouteLever => {
            let way_of_throw = (at - point(control.pivot)).normalized();
            towards(way_of_throw, 1.1)
        }
        ControlShape::Crank => towards(ABOVE, CRANK_LENGTH + 0.3),
        ControlShape::BlockField => towards(BELOW, 0.95),
        ControlShape::Switch | ControlShape::Lock => towards(ABOVE, KNOB_RADIUS + 0.6),
        ControlShape::Button | ControlShape::Plate => towards(ABOVE, 0.52),
    }
}

/// Adds a name plate, and drops the slits that it would hide.
fn add_plate(planner: &mut DeskPlanner<'_>, text: &str, at: Pos2, letter_size: f32) {
    let rect = Rect::from_center_size(at, planner.measure(text, letter_size)).expand2(PLATE_RIM);
    let plan = &mut planner.plan;
    plan.space.reserve(rect, None);
    plan.slits.retain(|slit| !slit.ends.iter().any(|end| rect.contains(*end)));
    plan.name_plates.push(Lettering { text: text.to_owned(), rect, letter_size });
}

/// The road of a level crossing runs down the whole diagram.
fn reserve_roads(planner: &mut DeskPlanner<'_>) {
    let frame = &planner.layout.frame;
    let Some(Corners { top_left, bottom_right }) = frame.board else { return };
    for barrier in &planner.layout.level_crossings {
        let x = barrier.column as f32;
        let road = Rect::from_x_y_ranges(x - ROAD_CLEARANCE..=x + ROAD_CLEARANCE, top_left.y..=bottom_right.y);
        planner.plan.space.reserve(road, None);
    }
}

/// The diagram has no keys, so the points themselves can be pointed at.
fn reserve_points(planner: &mut DeskPlanner<'_>) {
    let layout = planner.layout;
    for (id, points) in layout.points.iter_enumerated() {
        let node = &layout.nodes[points.node];
        let offset = match node.twin {
            None => 0.0,
            Some(other_half) if other_half > points.node => -SLIP_HALF_OFFSET,
            Some(_) => SLIP_HALF_OFFSET,
        };
        let footprint = Footprint::disc(centre(node.tile) + vec2(offset, 0.0), POINTS_RADIUS);
        planner.plan.space.reserve(footprint, Some(Target::Points(id)));
    }
}

fn name_shunting_signals(planner: &mut DeskPlanner<'_>) {
    for (id, dwarf) in planner.layout.dwarfs.iter_enumerated() {
        let outside = left_of(dwarf.facing);
        let ahead = ahead_of(dwarf.facing);
        let sides = [-ahead, outside, ahead, outside - ahead];
        planner.name(&dwarf.name, letter_size::DWARF, planner.dwarf_bounds(id), &sides);
    }
}

fn name_points(planner: &mut DeskPlanner<'_>) {
    let layout = planner.layout;
    let sides = then_corners(&[BELOW, ABOVE]);
    for points in &layout.points {
        // The halves of a double slip share a tile and a number.
        let node = &layout.nodes[points.node];
        let is_second_half = node.twin.is_some_and(|other_half| other_half < points.node);
        if is_second_half {
            continue;
        }
        let name = &layout.sections[points.section].name;
        let number = name.strip_prefix('W').unwrap_or(name);
        planner.name(number, letter_size::POINTS, Footprint::disc(centre(node.tile), POINTS_CLEARANCE), &sides);
    }
}
