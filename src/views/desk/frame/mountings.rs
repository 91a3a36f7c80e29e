//! The fixed part of each control, which its handle sits on.

use egui::{Pos2, Rect, Vec2, vec2};

use super::metalwork::draw_boss;
use super::{LOCK_LAMP_SPACING, ROUTE_LEVER_TRAVEL, has_electric_lock};
use crate::layout::{Control, ControlShape};
use crate::views::desk::geometry::sizes::{CRANK_LENGTH, KNOB_RADIUS, LEVER_LENGTH, LEVER_LOCK_HEIGHT, PLUNGER_HEIGHT};
use crate::views::desk::geometry::{line_about, point};
use crate::views::desk::paint::Canvas;
use crate::views::desk::paint::palette::{BLACK, BRASS, METAL, PAPER, SHADOW, darker};

const WIRE_DRUM: Vec2 = vec2(0.95, 2.3);
/// The two wires run this far to the left and the right of the drum's middle.
const WIRE_OFFSETS: [f32; 2] = [-0.34, 0.34];
const ELECTRIC_LOCK: Vec2 = vec2(1.5, 0.9);
/// The slotted plate in which a route lever moves.
const QUADRANT: Vec2 = vec2(0.9, 4.2);
const PLUNGER_GUIDE: Vec2 = vec2(0.7, 0.3);

pub fn draw(canvas: &mut Canvas, control: &Control) {
    let pivot = point(control.pivot);
    match control.shape {
        ControlShape::Lever => draw_wire_drum(canvas, pivot),
        ControlShape::RouteLever => draw_quadrant(canvas, pivot),
        ControlShape::Crank => draw_crank_wheel(canvas, pivot),
        ControlShape::Switch => draw_switch_base(canvas, pivot),
        ControlShape::Lock => draw_lock(canvas, pivot),
        ControlShape::BlockField => draw_block_field(canvas, pivot),
        ControlShape::Button | ControlShape::Plate => {}
    }
    if has_electric_lock(control) {
        draw_electric_lock(canvas, pivot + Vec2::UP * LEVER_LOCK_HEIGHT);
    }
}

/// The drum that a lever turns, seen from the front, with its two wires going down through the floor.
fn draw_wire_drum(canvas: &mut Canvas, pivot: Pos2) {
    for x in WIRE_OFFSETS {
        let wire = [pivot + vec2(x, 1.0), pivot + vec2(x, LEVER_LENGTH + 0.3)];
        canvas.path(wire, 0.04, darker(METAL, 0.5));
    }

    // The drum is round, so it is brightest a little above its middle.
    let drum = Rect::from_center_size(pivot, WIRE_DRUM);
    let brightest_y = pivot.y - 0.3;
    let dark = darker(METAL, 0.82);
    let bright = darker(METAL, 0.4);
    canvas.plate(drum.expand(0.06), 0.14, BLACK);
    canvas.shaded(drum.with_max_y(brightest_y), dark, bright);
    canvas.shaded(drum.with_min_y(brightest_y), bright, dark);

    for x in WIRE_OFFSETS {
        let groove = line_about(pivot + Vec2::X * x, Vec2::Y * 1.12);
        canvas.path(groove, 0.06, BLACK);
    }
}

/// A black box with a sign for each lie of the points: plus for normal, and minus for reversed.
fn draw_electric_lock(canvas: &mut Canvas, at: Pos2) {
    let lock = Rect::from_center_size(at, ELECTRIC_LOCK);
    let corner_radius = 0.12;
    canvas.plate(lock, corner_radius, BLACK);
    canvas.border(lock, corner_radius, 0.04, darker(BRASS, 0.3));

    let sign_rise = 0.24;
    let letter_size = 0.4;
    canvas.text(lock.center() + vec2(-LOCK_LAMP_SPACING, -sign_rise), letter_size, "+", PAPER);
    canvas.text(lock.center() + vec2(LOCK_LAMP_SPACING, -sign_rise), letter_size, "–", PAPER);
}

/// A brass plate with a slot, and a notch for each of the lever's three positions.
fn draw_quadrant(canvas: &mut Canvas, pivot: Pos2) {
    let quadrant = Rect::from_center_size(pivot, QUADRANT);
    canvas.plate(quadrant, 0.4, darker(BRASS, 0.55));
    canvas.plate(quadrant.shrink(0.05), 0.36, darker(BRASS, 0.12));

    let slot = line_about(pivot, Vec2::Y * 1.65);
    canvas.capsule(slot, 0.13, BLACK);
    for y in [-ROUTE_LEVER_TRAVEL, 0.0, ROUTE_LEVER_TRAVEL] {
        let notch = line_about(pivot + Vec2::Y * y, Vec2::X * 0.32);
        canvas.path(notch, 0.1, BLACK);
    }
}

fn draw_crank_wheel(canvas: &mut Canvas, pivot: Pos2) {
    let shadow_at = pivot + vec2(0.06, 0.1);
    let groove_radius = CRANK_LENGTH - 0.2;
    canvas.disc(shadow_at, CRANK_LENGTH + 0.16, SHADOW);
    draw_boss(canvas, pivot, CRANK_LENGTH + 0.12, darker(METAL, 0.6));
    canvas.ring(pivot, groove_radius, 0.05, BLACK);
}

fn draw_switch_base(canvas: &mut Canvas, pivot: Pos2) {
    let shadow_at = pivot + vec2(0.04, 0.07);
    canvas.disc(shadow_at, KNOB_RADIUS + 0.08, SHADOW);
    draw_boss(canvas, pivot, KNOB_RADIUS + 0.06, METAL);
}

fn draw_lock(canvas: &mut Canvas, at: Pos2) {
    let keyhole = line_about(at, Vec2::Y * 0.2);
    draw_boss(canvas, at, KNOB_RADIUS, BRASS);
    canvas.capsule(keyhole, 0.07, BLACK);
}

/// The brass surround of a block field's window, and above it the guide that its plunger slides in.
fn draw_block_field(canvas: &mut Canvas, window: Pos2) {
    draw_boss(canvas, window, 0.72, BRASS);
    let guide = Rect::from_center_size(window + Vec2::UP * (PLUNGER_HEIGHT - 1.1), PLUNGER_GUIDE);
    canvas.plate(guide, 0.08, darker(BRASS, 0.3));
}
