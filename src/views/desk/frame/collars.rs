//! The protective caps of a frame. A button or a knob gets the cap of a desk's key, and a handle gets a *collar*.

use egui::{Pos2, Rect, Vec2, vec2};

use crate::layout::{ControlShape, KeyId, Layout};
use crate::views::desk::geometry::sizes::{GROUP_KEY_RADIUS, KNOB_RADIUS, LEVER_LENGTH, PLUNGER_HEIGHT};
use crate::views::desk::geometry::{line_about, point};
use crate::views::desk::paint::Canvas;
use crate::views::desk::paint::palette::{BLACK, ORANGE, SHADOW, darker, lighter};
use crate::views::desk::parts::keys::draw_cap;

/// The collar on a lever clamps its catch handle, at this share of the lever's length.
const PLACE_ON_LEVER: f32 = 0.78;
/// The catch handle lies beside the lever, so that collar is off its middle.
const TOWARDS_CATCH_HANDLE: Vec2 = vec2(0.08, 0.0);
const LEVER_COLLAR: Vec2 = vec2(0.95, 0.8);
const SMALL_COLLAR: Vec2 = vec2(0.9, 0.62);
const CORNER_RADIUS: f32 = 0.14;
const RIM_WIDTH: f32 = 0.05;

/// `throw` is the control's own, from 0 for normal to 1 for reversed.
pub fn draw(canvas: &mut Canvas, layout: &Layout, key: KeyId, throw: f32) {
    let control = &layout.frame.controls[&key];
    let at = point(layout.keys[key].at);
    match control.shape {
        ControlShape::Lever => {
            let along_lever = Vec2::UP * LEVER_LENGTH * PLACE_ON_LEVER * (1.0 - 2.0 * throw);
            draw_collar(canvas, point(control.pivot) + along_lever + TOWARDS_CATCH_HANDLE, LEVER_COLLAR);
        }
        ControlShape::Switch | ControlShape::Lock if control.other_throw.is_none() => {
            draw_cap(canvas, at, KNOB_RADIUS * 0.9);
        }
        ControlShape::Button => draw_cap(canvas, at, GROUP_KEY_RADIUS),
        ControlShape::BlockField => draw_collar(canvas, at + Vec2::UP * PLUNGER_HEIGHT, LEVER_COLLAR),
        ControlShape::RouteLever | ControlShape::Crank | ControlShape::Switch | ControlShape::Lock => {
            draw_collar(canvas, at, SMALL_COLLAR);
        }
        ControlShape::Plate => {}
    }
}

/// An orange sleeve with the black bar of a cap.
fn draw_collar(canvas: &mut Canvas, at: Pos2, size: Vec2) {
    let sleeve = Rect::from_center_size(at, size);
    canvas.plate(sleeve.translate(vec2(0.08, 0.12)), CORNER_RADIUS, SHADOW);
    canvas.plate(sleeve.expand(RIM_WIDTH), CORNER_RADIUS + RIM_WIDTH, BLACK);
    canvas.plate(sleeve, CORNER_RADIUS, darker(ORANGE, 0.12));
    canvas.plate(sleeve.with_max_y(sleeve.max.y - size.y * 0.2), CORNER_RADIUS, lighter(ORANGE, 0.08));
    canvas.capsule(line_about(at, Vec2::X * size.x * 0.24), 0.075, BLACK);
}
