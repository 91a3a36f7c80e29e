//! Finds room on a desk for the lock lamps, the time locks' windows and the names.
//!
//! Whatever is placed first gets the best place, so the order of the steps decides the picture.

use egui::{Context, Pos2, Vec2};

use super::roads::{name_level_crossings, place_level_crossings};
use crate::layout::{Dwarf, Key, KeyRole, Layout, Section, SectionKind};
use crate::views::desk::geometry::{Footprint, ahead_of, centre, key_footprint, left_of, point, sizes};
use crate::views::desk::plan::sides::{ABOVE, BELOW, LEFT, RIGHT, then_corners};
use crate::views::desk::plan::{DeskPlanner, Plan, TimeLockWindow, letter_size, number_of_points};
use crate::views::desk::target::Target;

/// A lamp or a window that is placed beside bare track keeps this far from its middle.
const BARE_TRACK_RADIUS: f32 = 0.2;
/// A time lock's window is placed this far west of the middle of its track.
const TIME_LOCK_OFFSET: f32 = 1.9;
/// A line's key that is this near to a track of the same name gives that track its name.
const NAMING_KEY_REACH: f32 = 3.5;
/// Between a track and its name.
const TRACK_NAME_GAP: f32 = 0.05;
/// Letters that reach below the line, and the further room that they need.
const DESCENDERS: [char; 5] = ['g', 'j', 'p', 'q', 'y'];
const DESCENDER_DEPTH: f32 = 0.12;

pub fn make_plan(ctx: &Context, layout: &Layout) -> Plan {
    let dwarfs = layout.dwarfs.iter().map(|dwarf| dwarf_place(layout, dwarf)).collect();
    let mut planner = DeskPlanner::new(ctx, layout, dwarfs);
    place_level_crossings(&mut planner);
    place_lock_lamps(&mut planner);
    place_time_locks(&mut planner);

    name_tracks(&mut planner);
    name_dwarfs(&mut planner);
    for signal in layout.signals.indices() {
        planner.name_signal(signal);
    }
    for key in &layout.keys {
        name_key(&mut planner, key);
    }
    name_level_crossings(&mut planner);
    planner.plan
}

/// A dwarf's repeater stands beside its key.
fn dwarf_place(layout: &Layout, dwarf: &Dwarf) -> Pos2 {
    point(layout.keys[dwarf.key].at) + left_of(dwarf.facing) * sizes::REPEATER_OFFSET
}

fn place_lock_lamps(planner: &mut DeskPlanner<'_>) {
    let layout = planner.layout;
    let size = Vec2::splat(2.0 * sizes::LOCK_LAMP_RADIUS);
    let sides = then_corners(&[BELOW, ABOVE, RIGHT, LEFT]);
    for (id, points) in layout.points.iter_enumerated() {
        let anchor = match layout.key_with_role(KeyRole::Points(id)) {
            Some(key) => key_footprint(&layout.keys[key]),
            None => Footprint::disc(centre(layout.nodes[points.node].tile), BARE_TRACK_RADIUS),
        };
        let lamp = planner.plan.space.reserve_beside(anchor, size, &sides, None);
        planner.plan.lock_lamps.push(lamp.center());
    }
}

/// One window for each track in which a route with an overlap ends.
fn place_time_locks(planner: &mut DeskPlanner<'_>) {
    let layout = planner.layout;
    let plan = &mut planner.plan;
    for (id, _) in layout.routes.iter_enumerated().filter(|(_, route)| route.overlap.is_some()) {
        let section = layout.berth_of(id);
        if plan.time_locks.iter().any(|window| window.section == section) {
            continue;
        }
        let anchor = Footprint::disc(centre(layout.sections[section].at) + LEFT * TIME_LOCK_OFFSET, BARE_TRACK_RADIUS);
        let target = Some(Target::TimeLock(section));
        let rect = plan.space.reserve_beside(anchor, sizes::TIME_LOCK, &[ABOVE, BELOW], target);
        plan.time_locks.push(TimeLockWindow { section, rect });
    }
}

fn name_tracks(planner: &mut DeskPlanner<'_>) {
    let layout = planner.layout;
    for section in &layout.sections {
        if section.kind != SectionKind::Track || is_named_by_line_key(layout, section) {
            continue;
        }
        let width = if section.number_field_key.is_some() { sizes::NUMBER_FIELD.y } else { sizes::TRACK_WIDTH };
        let descent = if section.name.contains(DESCENDERS) { DESCENDER_DEPTH } else { 0.0 };
        let anchor = Footprint::disc(centre(section.at), width / 2.0 + TRACK_NAME_GAP + descent);
        planner.name(&section.name, letter_size::TRACK, anchor, &[ABOVE, BELOW]);
    }
}

fn is_named_by_line_key(layout: &Layout, section: &Section) -> bool {
    layout.keys.iter().any(|key| {
        let is_namesake = matches!(key.role, KeyRole::Line(_)) && key.name == section.name;
        is_namesake && point(key.at).distance(centre(section.at)) < NAMING_KEY_REACH
    })
}

fn name_dwarfs(planner: &mut DeskPlanner<'_>) {
    for (id, dwarf) in planner.layout.dwarfs.iter_enumerated() {
        let outside = left_of(dwarf.facing);
        let ahead = ahead_of(dwarf.facing);
        let sides = [outside, -ahead, ahead, outside - ahead];
        planner.name(&dwarf.name, letter_size::DWARF, planner.dwarf_bounds(id), &sides);
    }
}

/// Names the keys in the diagram that have no repeater to carry their name.
fn name_key(planner: &mut DeskPlanner<'_>, key: &Key) {
    let layout = planner.layout;
    match key.role {
        KeyRole::Points(points) => {
            let lock_lamp = Footprint::disc(planner.plan.lock_lamps[points], sizes::LOCK_LAMP_RADIUS);
            let sides = then_corners(&[RIGHT, LEFT, BELOW, ABOVE]);
            planner.name(number_of_points(&layout.points[points].name), letter_size::POINTS, lock_lamp, &sides);
        }
        KeyRole::Line(line) => {
            planner.name(layout.name_of(line), letter_size::SIGNAL, key_footprint(key), &[ABOVE, BELOW]);
        }
        KeyRole::SignalRepeat(signal) => {
            planner.name(layout.name_of(signal), letter_size::DWARF, key_footprint(key), &[ABOVE, BELOW]);
        }
        _ => {}
    }
}
