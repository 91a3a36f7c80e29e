//! What changes in a frame's diagram: the track, the signals, the block arrows and the barriers.

use egui::{Pos2, Rect, Vec2, pos2, vec2};

use super::metalwork::draw_boss;
use crate::layout::{Connection, Direction, LevelCrossing, Section, SectionKind, ShuntingSignal};
use crate::railway::indications::{DwarfAspect, Lamp};
use crate::views::desk::geometry::{Symbol, centre, heading, line_about, point, signal_place, sizes};
use crate::views::desk::paint::palette::{BLACK, BOARD, BRASS, KEY_RED, PAPER, WHITE, YELLOW};
use crate::views::desk::paint::{Canvas, lit_if};
use crate::views::desk::parts::repeaters::{self, Fittings};
use crate::views::desk::parts::{DeskScene, track};
use crate::views::desk::plan::Plan;

/// Where the gap in a broken leg begins, as a share of the way to the next tile.
const GAP_IN_LEVEL_LEG: f32 = 0.42;
const GAP_IN_SLOPING_LEG: f32 = 0.34;
const GAP_LENGTH: f32 = 0.16;
/// A gap is a little wider than the track, so that no edge of that is left.
const GAP_WIDTH: f32 = sizes::TRACK_WIDTH + 0.04;

const TRACK_LAMP_RADIUS: f32 = 0.19;
const TRACK_LAMP_SOCKET_RADIUS: f32 = 0.27;
/// A track's lamp lies east of its name plate's middle, by the plate's width and this much.
const TRACK_LAMP_GAP: f32 = 0.3;

const GUARD_SIGNAL: Vec2 = Vec2::splat(0.4);
/// Half of each white bar of a guard signal, from its middle.
const CROSS: [Vec2; 2] = [vec2(0.11, 0.11), vec2(0.11, -0.11)];
const UPRIGHT_BAR: [Vec2; 1] = [vec2(0.0, 0.12)];

/// From the outermost tracks to the hinges of the booms. The lower one needs room to stand up in.
const UPPER_BOOM_DISTANCE: f32 = 1.0;
const LOWER_BOOM_DISTANCE: f32 = 1.6;
const BOOM_LENGTH: f32 = 1.05;
const BOOM_BANDS: u8 = 5;
const BAND_LENGTH: f32 = 0.21;
/// The angle of a boom that is on its way up or down, in radians.
const MOVING_BOOM_ANGLE: f32 = -0.7;

pub fn draw(canvas: &mut Canvas, scene: DeskScene<'_>) {
    let DeskScene { layout, shown, flash, .. } = scene;
    if layout.frame.is_mechanical {
        draw_broken_legs(canvas, scene);
        draw_track_lamps(canvas, scene);
    } else {
        track::draw_lit_slits(canvas, scene);
    }

    for (id, signal) in layout.signals.iter_enumerated() {
        let symbol = Symbol { at: signal_place(layout, id), facing: signal.facing };
        repeaters::draw_main(canvas, symbol, Fittings::default(), shown.signals[id], flash);
    }
    draw_shunting_signals(canvas, scene);
    for (id, line) in layout.lines.iter_enumerated() {
        if let Some(at) = line.arrows {
            repeaters::draw_block_arrows(canvas, point(at), line, Some(shown.lines[id]), flash);
        }
    }
    for barrier in &layout.level_crossings {
        draw_barrier(canvas, scene, barrier);
    }
}

/// A painted diagram has no slits. It shows the lie of points by a gap in the leg that they do not lie for.
fn draw_broken_legs(canvas: &mut Canvas, DeskScene { layout, shown, .. }: DeskScene<'_>) {
    for node in &layout.nodes {
        for side in Direction::BOTH {
            let Connection::Fork(points, arms) = node.connections[side] else { continue };
            let unused_arm = arms[shown.points[points].lie.other() as usize];
            let way = heading(side, unused_arm);

            let from = if unused_arm.slope == 0 { GAP_IN_LEVEL_LEG } else { GAP_IN_SLOPING_LEG };
            let to = from + GAP_LENGTH / way.length();
            let middle = centre(node.tile);
            canvas.path([middle + way * from, middle + way * to], GAP_WIDTH, BOARD);
        }
    }
}

/// One yellow lamp for each track circuit (DV 899 §33).
fn draw_track_lamps(canvas: &mut Canvas, DeskScene { layout, plan, shown, .. }: DeskScene<'_>) {
    for (id, section) in layout.sections.iter_enumerated().filter(|(_, section)| section.has_circuit) {
        let at = track_lamp_place(plan, section);
        let burns = shown.sections[id].occupied && !shown.sections[id].bulb_out;
        canvas.housing(|canvas| draw_boss(canvas, at, TRACK_LAMP_SOCKET_RADIUS, BRASS));
        canvas.lamp(at, TRACK_LAMP_RADIUS, lit_if(burns, YELLOW));
    }
}

/// The middle of the section, unless a track's name plate is there.
fn track_lamp_place(plan: &Plan, section: &Section) -> Pos2 {
    let middle = centre(section.at);
    if section.kind == SectionKind::Track
        && let Some(plate) = plan.name_plates.iter().find(|plate| plate.rect.contains(middle))
    {
        return middle + Vec2::RIGHT * (plate.rect.width() + TRACK_LAMP_GAP);
    }
    middle
}

fn draw_shunting_signals(canvas: &mut Canvas, DeskScene { layout, plan, shown, flash }: DeskScene<'_>) {
    for (id, dwarf) in layout.dwarfs.iter_enumerated() {
        let symbol = Symbol { at: plan.dwarfs[id], facing: dwarf.facing };
        match layout.frame.shunting_signals[id] {
            ShuntingSignal::Advance { .. } => repeaters::draw_dwarf(canvas, symbol, shown.dwarfs[id], flash),
            ShuntingSignal::Guard { .. } => draw_guard_signal(canvas, symbol.at, shown.dwarfs[id].aspect),
        }
    }
}

/// A Rangiersignal: a cross forbids shunting, and an upright bar allows it.
fn draw_guard_signal(canvas: &mut Canvas, at: Pos2, aspect: DwarfAspect) {
    canvas.plate(Rect::from_center_size(at, GUARD_SIGNAL), 0.06, BLACK);
    let half_bars: &[Vec2] = if aspect == DwarfAspect::Stop { &CROSS } else { &UPRIGHT_BAR };
    for half_bar in half_bars {
        canvas.capsule(line_about(at, *half_bar), 0.04, WHITE);
    }
}

/// The two booms of a level crossing, one on either side of all the tracks that its road crosses.
fn draw_barrier(canvas: &mut Canvas, DeskScene { layout, shown, .. }: DeskScene<'_>, barrier: &LevelCrossing) {
    let mut top_track = f32::MAX;
    let mut bottom_track = f32::MIN;
    for node in layout.nodes.iter().filter(|node| node.tile.x == barrier.column) {
        top_track = top_track.min(node.tile.y as f32);
        bottom_track = bottom_track.max(node.tile.y as f32);
    }

    // The lamp of the barrier's switch tells where the booms are: down, moving or up.
    let direction = match shown.windows[layout.frame.controls[&barrier.key].lamp] {
        Lamp::Steady => Vec2::RIGHT,
        Lamp::Flashing => Vec2::angled(MOVING_BOOM_ANGLE),
        Lamp::Dark => Vec2::UP,
    };
    let west_of_road = barrier.column as f32 - 0.5;
    draw_boom(canvas, pos2(west_of_road, top_track - UPPER_BOOM_DISTANCE), direction);
    draw_boom(canvas, pos2(west_of_road, bottom_track + LOWER_BOOM_DISTANCE), direction);
}

/// A red and white boom, as it is seen from the road.
fn draw_boom(canvas: &mut Canvas, hinge: Pos2, direction: Vec2) {
    canvas.capsule([hinge, hinge + direction * BOOM_LENGTH], 0.1, BLACK);
    let start_of_band = |band: u8| hinge + direction * BAND_LENGTH * f32::from(band);
    for band in 0..BOOM_BANDS {
        let colour = if band.is_multiple_of(2) { KEY_RED } else { PAPER };
        canvas.path([start_of_band(band), start_of_band(band + 1)], 0.13, colour);
    }
    canvas.disc(hinge, 0.14, BLACK);
}
