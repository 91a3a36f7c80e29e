//! What each kind of handle looks like at any point of its throw.

use std::f32::consts::{FRAC_PI_2, PI, TAU};

use egui::{Color32, Pos2, Vec2, vec2};

use super::ROUTE_LEVER_TRAVEL;
use super::metalwork::{draw_boss, draw_rod};
use crate::layout::{Control, ControlKind, ControlShape};
use crate::views::desk::geometry::point;
use crate::views::desk::geometry::sizes::{CRANK_LENGTH, KNOB_RADIUS, LEVER_LENGTH};
use crate::views::desk::paint::Canvas;
use crate::views::desk::paint::palette::{BLACK, BRASS, METAL, PAPER, SHADOW, darker, lighter};
use crate::views::desk::parts::keys::colour_of_control;

/// The angles of straight down and straight up.
const HANGING: f32 = FRAC_PI_2;
const UPRIGHT: f32 = -FRAC_PI_2;

/// The share of a whole turn that a crank goes through.
const CRANK_TURNS: f32 = 0.375;
/// The angle that a switch turns through. It is less for one that turns both ways.
const SWITCH_ANGLE: f32 = PI / 2.0;
const TWO_WAY_SWITCH_ANGLE: f32 = PI / 3.0;

const LEVER_RADIUS: f32 = 0.19;
/// Where a lever's painted shaft ends and its bare grip begins, and where that ends, as shares of its length.
const GRIP_START: f32 = 0.68;
const GRIP_END: f32 = 0.96;

/// `throw` goes from 0 for normal to 1 for reversed, and to -1 for a handle that throws both ways.
pub fn draw(canvas: &mut Canvas, control: &Control, throw: f32) {
    let pivot = point(control.pivot);
    let colour = colour_of_control(control.kind);
    match control.shape {
        ControlShape::Lever => draw_lever(canvas, pivot, colour, throw),
        ControlShape::RouteLever => draw_route_lever(canvas, pivot, colour, throw),
        ControlShape::Crank => draw_crank(canvas, pivot, colour, throw),
        ControlShape::Switch => {
            let whole_angle = if control.other_throw.is_some() { TWO_WAY_SWITCH_ANGLE } else { SWITCH_ANGLE };
            draw_switch(canvas, pivot, colour, UPRIGHT + throw * whole_angle);
        }
        ControlShape::Lock => {
            // A barrier's key is in its lock while reversed, and any other key while normal.
            let inserted = if control.kind == ControlKind::BarrierKey { throw } else { 1.0 - throw };
            draw_key_in_lock(canvas, pivot, inserted);
        }
        ControlShape::Button | ControlShape::BlockField | ControlShape::Plate => {}
    }
}

/// A lever swings through half a turn towards the signaller, from upright to hanging.
fn draw_lever(canvas: &mut Canvas, pivot: Pos2, colour: Color32, throw: f32) {
    // On the way it looks shorter, and its grip comes nearer and looks larger.
    let angle = throw * PI;
    let reach = Vec2::UP * LEVER_LENGTH * angle.cos();
    let nearness = 1.0 + 0.5 * angle.sin();
    let along = |share: f32| pivot + reach * share;

    let shadow = [pivot, along(0.95)].map(|end| end + vec2(0.13, 0.1) * nearness);
    canvas.capsule(shadow, LEVER_RADIUS, SHADOW);
    draw_rod(canvas, [pivot, along(GRIP_START)], LEVER_RADIUS, colour);

    // The catch handle lies beside the grip, and bends away from it at the end.
    let aside = Vec2::X * 0.26 * nearness;
    let catch_handle = [along(0.25) + aside, along(0.7) + aside, along(0.94) + aside * 1.3];
    canvas.path(catch_handle, 0.07, darker(METAL, 0.15));

    draw_rod(canvas, [along(GRIP_START), along(GRIP_END)], 0.15 * nearness, METAL);
    draw_boss(canvas, pivot, 0.24, darker(METAL, 0.3));
}

/// A knob on a short stem, which points at the signaller while it is normal.
fn draw_route_lever(canvas: &mut Canvas, pivot: Pos2, colour: Color32, throw: f32) {
    let knob = pivot + Vec2::Y * throw * ROUTE_LEVER_TRAVEL;
    let knob_radius = 0.42;
    let stem_in_slot = pivot + Vec2::Y * throw * 0.8;
    canvas.disc(knob + vec2(0.1, 0.16), knob_radius, SHADOW);
    canvas.capsule([stem_in_slot, knob], 0.12, METAL);
    draw_boss(canvas, knob, knob_radius, colour);
}

/// A crank hangs down while it is normal.
fn draw_crank(canvas: &mut Canvas, pivot: Pos2, colour: Color32, throw: f32) {
    let angle = HANGING - throw * TAU * CRANK_TURNS;
    let grip = pivot + Vec2::angled(angle) * (CRANK_LENGTH - 0.1);
    let shadow = [pivot, grip].map(|end| end + vec2(0.08, 0.13));
    canvas.capsule(shadow, 0.24, SHADOW);
    draw_rod(canvas, [pivot, grip], LEVER_RADIUS, colour);
    draw_boss(canvas, pivot, 0.33, METAL);
    draw_boss(canvas, grip, 0.34, BRASS);
}

/// A knob with a bar across it, and a white line at the end that points.
fn draw_switch(canvas: &mut Canvas, pivot: Pos2, colour: Color32, angle: f32) {
    let direction = Vec2::angled(angle);
    let tail = pivot - direction * 0.4;
    let tip = pivot + direction * 0.48;
    draw_boss(canvas, pivot, KNOB_RADIUS * 0.84, colour);
    draw_rod(canvas, [tail, tip], 0.14, lighter(colour, 0.1));
    canvas.capsule([pivot + direction * 0.18, tip], 0.04, PAPER);
}

/// A key slides down out of its lock, and is gone once it is out. `inserted` goes from 0 for out to 1 for in.
fn draw_key_in_lock(canvas: &mut Canvas, lock: Pos2, inserted: f32) {
    if inserted <= 0.0 {
        return;
    }
    let slid_out = (1.0 - inserted) * 0.5;
    let bow = lock + Vec2::DOWN * (KNOB_RADIUS + slid_out);
    let shank = [bow + Vec2::UP * 0.55, bow + Vec2::UP * 0.15];
    draw_rod(canvas, shank, 0.09, METAL);
    canvas.ring(bow, 0.1, 0.19, BLACK);
    canvas.ring(bow, 0.13, 0.12, METAL);
}
