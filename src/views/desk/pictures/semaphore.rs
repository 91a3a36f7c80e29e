//! A semaphore as the driver sees it (DV 899 §17).
//!
//! The upper arm is level for stop and raised for proceed. The lower arm stands upright against the mast, and is raised
//! beside the other for aspect 2. Each arm has a light for the night.

use egui::{Pos2, Ui, Vec2, pos2, vec2};

use super::{MAST_WIDTH, SIGNAL_SCALE, add_picture};
use crate::railway::indications::{Aspect, SignalShown};
use crate::views::desk::geometry::line_about;
use crate::views::desk::paint::palette::{BLACK, GREEN, KEY_RED, LEAD, ORANGE, PAPER, RED};
use crate::views::desk::paint::{Canvas, lit_if};

const PICTURE: Vec2 = vec2(3.0, 5.8);

// The places on the mast, from the top.
const MAST_X: f32 = 0.8;
const MAST_TOP: Pos2 = pos2(MAST_X, -1.7);
const UPPER_PIVOT: Pos2 = pos2(MAST_X, -1.4);
const LOWER_PIVOT: Pos2 = pos2(MAST_X, 0.3);
const DISC: Pos2 = pos2(MAST_X, 1.7);
const DISC_LIGHTS: Pos2 = pos2(MAST_X, 2.1);
const MAST_FOOT: Pos2 = pos2(MAST_X, 2.9);

const UPPER_ARM_LENGTH: f32 = 1.8;
const LOWER_ARM_LENGTH: f32 = 1.3;
/// From the mast to each light.
const LIGHT_OFFSET: Vec2 = vec2(0.4, 0.0);
const ARM_LIGHT_RADIUS: f32 = 0.17;
const DISC_LIGHT_RADIUS: f32 = 0.15;

/// Adds a semaphore, with the disc of its through signal if it has one.
pub fn semaphore(ui: &mut Ui, shown: SignalShown) {
    let is_clear = shown.aspect.is_clear();
    let shows_both_arms = shown.aspect == Aspect::Two;
    let raised = (Vec2::LEFT + Vec2::UP).normalized();

    add_picture(ui, PICTURE, SIGNAL_SCALE, |canvas| {
        canvas.path([MAST_TOP, MAST_FOOT], MAST_WIDTH, LEAD);
        draw_arm(canvas, LOWER_PIVOT, if shows_both_arms { raised } else { Vec2::UP }, LOWER_ARM_LENGTH);
        draw_arm(canvas, UPPER_PIVOT, if is_clear { raised } else { Vec2::LEFT }, UPPER_ARM_LENGTH);
        canvas.lamp(UPPER_PIVOT + LIGHT_OFFSET, ARM_LIGHT_RADIUS, Some(if is_clear { GREEN } else { RED }));
        canvas.lamp(LOWER_PIVOT + LIGHT_OFFSET, ARM_LIGHT_RADIUS, lit_if(shows_both_arms, ORANGE));
        if let Some(announced) = shown.distant {
            draw_through_signal(canvas, announced);
        }
    });
}

/// A red arm with a white stripe, which ends in a disc of the same colours.
fn draw_arm(canvas: &mut Canvas, pivot: Pos2, direction: Vec2, length: f32) {
    let tip = pivot + direction * length;
    canvas.path([pivot, tip], 0.34, KEY_RED);
    canvas.path([pivot, tip], 0.12, PAPER);
    canvas.disc(tip, 0.3, KEY_RED);
    canvas.disc(tip, 0.14, PAPER);
    canvas.disc(pivot, 0.1, BLACK);
}

/// An orange disc in a white rim warns that the exit signal is at stop. When that is clear the disc folds flat.
fn draw_through_signal(canvas: &mut Canvas, announced: Aspect) {
    if announced == Aspect::Stop {
        canvas.disc(DISC, 0.62, PAPER);
        canvas.disc(DISC, 0.54, ORANGE);
        return;
    }
    let edge_on = line_about(DISC, Vec2::X * 0.58);
    canvas.capsule(edge_on, 0.05, PAPER);
    for light in line_about(DISC_LIGHTS, LIGHT_OFFSET) {
        canvas.lamp(light, DISC_LIGHT_RADIUS, Some(GREEN));
    }
}
