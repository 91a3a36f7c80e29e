//! The lamps of a frame's diagram and controls, and the keys that are pressed.

use egui::{Color32, Pos2, Rect, Vec2, pos2, vec2};

use super::room::boss;
use super::{BOARD, BRASS, KNOB, LEVER_LOCK, NAME_PLATE, PLUNGER, colour_of};
use crate::layout::{
    Control, ControlKind, Direction, Exit, KeyId, Layout, Look, PointsId, SectionKind, ShuntingSignal,
};
use crate::railway::indications::{Detection, DwarfAspect, Indications, KeyShown, Lamp};
use crate::views::desk::canvas::Canvas;
use crate::views::desk::palette::{BLACK, GREEN, KEY_RED, METAL, PAPER, RED, WHITE, YELLOW, darker};
use crate::views::desk::plan::{Plan, centre, dwarf_place, heading, point, signal_place};
use crate::views::desk::signals::{self, Fittings};
use crate::views::desk::{instruments, keys, sizes};

pub fn lamps(canvas: &mut Canvas, layout: &Layout, plan: &Plan, shown: &Indications, flash: bool) {
    if layout.frame.mechanical {
        track_lamps(canvas, layout, plan, shown);
    }
    for (id, signal) in layout.signals.iter_enumerated() {
        let fittings = Fittings { facing: signal.facing, departure: false, automatic: false };
        signals::main(canvas, signal_place(layout, id), fittings, shown.signals[id], flash);
    }
    for (id, dwarf) in layout.dwarfs.iter_enumerated() {
        let (at, state) = (dwarf_place(layout, id), shown.dwarfs[id]);
        match layout.frame.shunting[id] {
            ShuntingSignal::Advance { .. } => signals::dwarf(canvas, at, dwarf.facing, state, flash),
            ShuntingSignal::Guard { .. } => guard_signal(canvas, at, state.aspect == DwarfAspect::Stop),
        }
    }
    for (line, state) in layout.lines.iter().zip(&shown.lines) {
        line.arrows.into_iter().for_each(|at| signals::block_arrows(canvas, point(at), line, Some(*state), flash));
    }
    for barrier in &layout.frame.barriers {
        let rows = layout.nodes.iter().filter(|node| node.tile.x == barrier.column).map(|node| node.tile.y as f32);
        let ends = [rows.clone().fold(f32::MAX, f32::min) - 1.0, rows.fold(f32::MIN, f32::max) + 1.6];
        let lamp = shown.windows[layout.frame.controls[&barrier.switch].lamp];
        ends.into_iter().for_each(|y| boom(canvas, pos2(barrier.column as f32 - 0.5, y), lamp));
    }
    for (id, control) in &layout.frame.controls {
        let lamp = shown.windows[control.lamp];
        control_lamps(canvas, layout, shown, *id, lamp == Lamp::Steady || (lamp == Lamp::Flashing && flash));
    }
}

/// One yellow lamp for each track circuit (DV 899 §33). The leg that points do not lie for is drawn broken.
fn track_lamps(canvas: &mut Canvas, layout: &Layout, plan: &Plan, shown: &Indications) {
    for (node, side) in layout.nodes.iter().flat_map(|node| Direction::BOTH.map(|side| (node, side))) {
        if let Exit::Fork(points, arms) = node.exits[side] {
            let way = heading(side, arms[shown.points[points].lie.other() as usize]);
            let from = if way.y == 0.0 { 0.42 } else { 0.34 };
            let gap = [from, from + 0.16 / way.length()].map(|part| centre(node.tile) + way * part);
            canvas.path(gap, sizes::TRACK_WIDTH + 0.04, BOARD);
        }
    }
    for (id, section) in layout.sections.iter_enumerated().filter(|(_, section)| section.circuit) {
        let plate = plan.plates.iter().find(|plate| plate.rect.contains(centre(section.at)));
        let aside = plate.filter(|_| section.kind == SectionKind::Track).map_or(0.0, |plate| plate.rect.width() + 0.3);
        let (at, state) = (centre(section.at) + Vec2::X * aside, shown.sections[id]);
        canvas.fixed(|canvas| boss(canvas, at, 0.27, BRASS));
        canvas.lamp(at, 0.19, (state.occupied && !state.bulb_out).then_some(YELLOW));
    }
}

/// A Rangiersignal: a cross forbids shunting, an upright bar allows it.
fn guard_signal(canvas: &mut Canvas, at: Pos2, forbids: bool) {
    canvas.plate(Rect::from_center_size(at, Vec2::splat(0.4)), 0.06, BLACK);
    let bars: &[Vec2] = if forbids { &[vec2(0.11, 0.11), vec2(0.11, -0.11)] } else { &[vec2(0.0, 0.12)] };
    bars.iter().for_each(|bar| canvas.capsule([at - *bar, at + *bar], 0.04, WHITE));
}

/// A barrier seen from the road, hinged at `at`.
fn boom(canvas: &mut Canvas, at: Pos2, lamp: Lamp) {
    let way = match lamp {
        Lamp::Steady => Vec2::X,
        Lamp::Flashing => Vec2::angled(-0.7),
        Lamp::Dark => -Vec2::Y,
    };
    canvas.capsule([at, at + way * 1.05], 0.1, BLACK);
    for band in 0..5_u8 {
        let ends = [band, band + 1].map(|end| at + way * 0.21 * f32::from(end));
        canvas.path(ends, 0.13, if band % 2 == 0 { KEY_RED } else { PAPER });
    }
    canvas.disc(at, 0.14, BLACK);
}

/// The lamps for the two ends of a lever's points, which show only what all of them have reached.
fn position_lamps(canvas: &mut Canvas, layout: &Layout, shown: &Indications, id: KeyId, places: [Pos2; 2]) {
    let lies = |reversed: bool| {
        layout.keys[id].targets().all(|points: PointsId| {
            let state = shown.points[points];
            state.detection == Detection::Home && (state.lie != layout.points[points].normal) == reversed
        })
    };
    for (at, reversed) in places.into_iter().zip([false, true]) {
        canvas.jewel(at, 0.15, lies(reversed).then_some(YELLOW));
    }
}

fn control_lamps(canvas: &mut Canvas, layout: &Layout, shown: &Indications, id: KeyId, lit: bool) {
    let (key, control, state) = (&layout.keys[id], &layout.frame.controls[&id], shown.keys[id]);
    let at = point(key.at);
    let above = at - Vec2::Y * (KNOB + 0.33);
    match (control.look, control.part) {
        (Look::Lever, ControlKind::Points) if !control.wire => {
            let lock = at - Vec2::Y * (LEVER_LOCK - 0.16);
            position_lamps(canvas, layout, shown, id, [-0.46, 0.46].map(|x| lock + Vec2::X * x));
            canvas.jewel(lock, 0.15, lit.then_some(WHITE));
        }
        (Look::Switch, ControlKind::Points) => {
            position_lamps(canvas, layout, shown, id, [-0.3, 0.3].map(|x| above + Vec2::X * x))
        }
        (Look::Switch | Look::Lock, part) => {
            canvas.jewel(above, 0.19, lit.then_some(if part == ControlKind::Barrier { RED } else { WHITE }));
        }
        (Look::Button, _) => button(canvas, at, control, state, lit),
        (Look::BlockField, _) => block_field(canvas, at, state.down, lit),
        (Look::Plate, _) => {
            instruments::transparent(canvas, Rect::from_center_size(at, NAME_PLATE), (&key.label, 0.45), YELLOW, lit)
        }
        _ => {}
    }
    if key.sealed {
        keys::seal(canvas, at, sizes::key_radius(key.role), state.sealed);
    }
}

/// A key with its lamp inside it.
fn button(canvas: &mut Canvas, at: Pos2, control: &Control, state: KeyShown, lit: bool) {
    let light = match control.part {
        ControlKind::CrankLock | ControlKind::Depart | ControlKind::Release => GREEN,
        ControlKind::HoldDirection | ControlKind::Override => RED,
        _ => YELLOW,
    };
    if lit {
        canvas.glow([at; 2], 0.95, light);
    }
    if lit || state.down {
        keys::dome(canvas, at, 0.39, if lit { light } else { colour_of(control.part) }, state.down);
    }
}

fn block_field(canvas: &mut Canvas, at: Pos2, down: bool, red: bool) {
    let disc = if red { KEY_RED } else { Color32::WHITE };
    canvas.disc(at, 0.54, BLACK);
    canvas.dome(at, 0.5, at - Vec2::splat(0.15), disc, darker(disc, 0.2));
    let head = at - Vec2::Y * (PLUNGER - if down { 0.55 } else { 0.0 });
    canvas.path([head, at - Vec2::Y * (PLUNGER - 1.0)], 0.22, METAL);
    canvas.capsule([head - Vec2::X * 0.35, head + Vec2::X * 0.35], 0.24, BLACK);
    canvas.capsule([head + vec2(-0.3, -0.08), head + vec2(0.3, -0.08)], 0.05, darker(METAL, 0.5));
}
