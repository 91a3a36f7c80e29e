//! The lamps and seals of a frame's controls, and the controls that are pressed rather than thrown.

use egui::{Color32, Pos2, Rect, Vec2, vec2};

use super::{LOCK_LAMP_SPACING, has_electric_lock};
use crate::layout::{Control, ControlKind, ControlShape, Key, KeyId, PointsId};
use crate::railway::indications::Detection;
use crate::views::desk::geometry::sizes::{
    GROUP_KEY_RADIUS, KNOB_RADIUS, LEVER_LOCK_HEIGHT, PLUNGER_HEIGHT, POST_PLATE,
};
use crate::views::desk::geometry::{line_about, point};
use crate::views::desk::paint::palette::{BLACK, GREEN, KEY_RED, METAL, RED, WHITE, YELLOW, darker};
use crate::views::desk::paint::{Canvas, lit_if};
use crate::views::desk::parts::DeskScene;
use crate::views::desk::parts::keys::{self, KeyPosition, colour_of_control};
use crate::views::desk::parts::windows::Transparent;

/// From a lever's pivot, and from the middle of a knob, up to its row of lamps.
const LEVER_LAMP_HEIGHT: f32 = LEVER_LOCK_HEIGHT - 0.16;
const KNOB_LAMP_HEIGHT: f32 = KNOB_RADIUS + 0.33;
/// From the middle of a points switch to the lamp for each lie.
const SWITCH_LAMP_SPACING: f32 = 0.3;
const SMALL_LAMP_RADIUS: f32 = 0.15;
const LARGE_LAMP_RADIUS: f32 = 0.19;
const BUTTON_GLOW_REACH: f32 = 0.95;
const POST_LETTER_SIZE: f32 = 0.45;
/// How far a block field's plunger goes down, and how much of its stem shows while it is up.
const PLUNGER_TRAVEL: f32 = 0.55;
const PLUNGER_STEM: f32 = 1.0;

pub fn draw(canvas: &mut Canvas, scene: DeskScene<'_>) {
    for (id, control) in &scene.layout.frame.controls {
        draw_control(canvas, scene, *id, control);
        keys::draw_seal(canvas, &scene.layout.keys[*id], scene.shown.keys[*id]);
    }
}

fn draw_control(canvas: &mut Canvas, scene: DeskScene<'_>, id: KeyId, control: &Control) {
    let key = &scene.layout.keys[id];
    let at = point(key.at);
    let position = KeyPosition::of(scene.shown.keys[id]);
    let burns = scene.flash.lights(scene.shown.windows[control.lamp]);
    let above_knob = at + Vec2::UP * KNOB_LAMP_HEIGHT;

    match control.shape {
        ControlShape::Lever if has_electric_lock(control) => {
            let on_lock = at + Vec2::UP * LEVER_LAMP_HEIGHT;
            draw_lie_lamps(canvas, scene, key, line_about(on_lock, Vec2::X * LOCK_LAMP_SPACING));
            canvas.jewel(on_lock, SMALL_LAMP_RADIUS, lit_if(burns, WHITE));
        }
        ControlShape::Switch if control.kind == ControlKind::Points => {
            draw_lie_lamps(canvas, scene, key, line_about(above_knob, Vec2::X * SWITCH_LAMP_SPACING));
        }
        ControlShape::Switch | ControlShape::Lock => {
            let colour = if control.kind == ControlKind::Barrier { RED } else { WHITE };
            canvas.jewel(above_knob, LARGE_LAMP_RADIUS, lit_if(burns, colour));
        }
        ControlShape::Button => draw_button(canvas, at, control.kind, position, burns),
        ControlShape::BlockField => {
            draw_block_window(canvas, at, if burns { KEY_RED } else { Color32::WHITE });
            draw_plunger(canvas, at, position);
        }
        ControlShape::Plate => {
            let rect = Rect::from_center_size(at, POST_PLATE);
            Transparent { rect, label: &key.label, letter_size: POST_LETTER_SIZE, colour: YELLOW, burns }.draw(canvas);
        }
        ControlShape::Lever | ControlShape::RouteLever | ControlShape::Crank => {}
    }
}

/// A lamp for each lie of a control's points. It burns only once all of them are detected in that lie.
fn draw_lie_lamps(canvas: &mut Canvas, scene: DeskScene<'_>, key: &Key, [normal_lamp, reversed_lamp]: [Pos2; 2]) {
    let mut all_normal = true;
    let mut all_reversed = true;
    for id in key.targets_of_kind::<PointsId>() {
        let points = scene.shown.points[id];
        let is_home = points.detection == Detection::Home;
        let is_normal = points.lie == scene.layout.points[id].normal;
        all_normal &= is_home && is_normal;
        all_reversed &= is_home && !is_normal;
    }
    canvas.jewel(normal_lamp, SMALL_LAMP_RADIUS, lit_if(all_normal, YELLOW));
    canvas.jewel(reversed_lamp, SMALL_LAMP_RADIUS, lit_if(all_reversed, YELLOW));
}

/// A key with its lamp inside it. While it is dark and up, the surface shows it.
fn draw_button(canvas: &mut Canvas, at: Pos2, kind: ControlKind, position: KeyPosition, burns: bool) {
    if burns {
        let light = match kind {
            ControlKind::CrankLock | ControlKind::Depart | ControlKind::Release => GREEN,
            ControlKind::HoldDirection | ControlKind::Override => RED,
            _ => YELLOW,
        };
        canvas.glow(at, BUTTON_GLOW_REACH, light);
        keys::draw_body(canvas, at, GROUP_KEY_RADIUS, light, position);
    } else if position == KeyPosition::Down {
        keys::draw_body(canvas, at, GROUP_KEY_RADIUS, colour_of_control(kind), position);
    }
}

/// The round window of a block field, with a red or a white disc behind it.
fn draw_block_window(canvas: &mut Canvas, at: Pos2, disc: Color32) {
    let highlight = at - Vec2::splat(0.15);
    canvas.disc(at, 0.54, BLACK);
    canvas.dome(at, 0.5, highlight, disc, darker(disc, 0.2));
}

fn draw_plunger(canvas: &mut Canvas, window: Pos2, position: KeyPosition) {
    let travelled = if position == KeyPosition::Down { PLUNGER_TRAVEL } else { 0.0 };
    let head = window + Vec2::UP * (PLUNGER_HEIGHT - travelled);
    let foot = window + Vec2::UP * (PLUNGER_HEIGHT - PLUNGER_STEM);
    canvas.path([head, foot], 0.22, METAL);
    canvas.capsule(line_about(head, Vec2::X * 0.35), 0.24, BLACK);

    let streak_of_light = [head + vec2(-0.3, -0.08), head + vec2(0.3, -0.08)];
    canvas.capsule(streak_of_light, 0.05, darker(METAL, 0.5));
}
