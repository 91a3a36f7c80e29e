//! Keys: a coloured dome in a metal collar, with its seal or its cap. Lengths here are mostly shares of a key's radius.

use egui::{Color32, Pos2, Vec2, vec2};

use crate::layout::{ControlKind, GroupFunction, Key, KeyRole};
use crate::railway::indications::KeyShown;
use crate::views::desk::geometry::sizes::key_radius;
use crate::views::desk::geometry::{line_about, point};
use crate::views::desk::paint::Canvas;
use crate::views::desk::paint::palette::{
    BLACK, KEY_BLACK, KEY_BLUE, KEY_GREEN, KEY_GREY, KEY_IVORY, KEY_RED, KEY_YELLOW, LEAD, METAL, ORANGE, PAPER,
    SHADOW, WHITE, darker, lighter,
};

/// The direction in which the room's light lies. Highlights are shifted towards it, and shadows away from it.
const TOWARDS_LIGHT: Vec2 = vec2(-0.6, -0.8);
const DIGIT_LETTER_SIZE: f32 = 0.46;
/// For the colour-blind, a green key has this white diamond on its button.
const DIAMOND: [Vec2; 4] = [vec2(0.0, -0.7), vec2(0.7, 0.0), vec2(0.0, 0.7), vec2(-0.7, 0.0)];

/// The course of a seal's wire across its key, down to the lead.
const WHOLE_WIRE: [Vec2; 5] =
    [vec2(-1.15, -0.42), vec2(-0.3, -0.24), vec2(0.5, 0.04), vec2(1.15, 0.42), vec2(1.36, 1.0)];
const LEAD_PLACE: Vec2 = vec2(1.38, 1.1);
/// The two ends that are left of a wire once the seal is broken.
const LEFT_WIRE_END: [Vec2; 3] = [vec2(-1.0, -0.4), vec2(-1.35, -0.2), vec2(-1.45, 0.3)];
const RIGHT_WIRE_END: [Vec2; 3] = [vec2(1.0, 0.36), vec2(1.35, 0.5), vec2(1.6, 0.25)];
/// In tiles.
const WIRE_WIDTH: f32 = 0.036;
const WIRE_SHADOW_WIDTH: f32 = 0.07;

/// Whether a key's button is pressed in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum KeyPosition {
    Up,
    Down,
}

impl KeyPosition {
    pub fn of(shown: KeyShown) -> Self {
        if shown.down { Self::Down } else { Self::Up }
    }
}

fn colour_of_key(key: &Key) -> Color32 {
    match key.role {
        KeyRole::Signal(_) | KeyRole::SignalRepeat(_) => KEY_RED,
        KeyRole::Dwarf(_) | KeyRole::BufferStop(_) | KeyRole::Digit(_) => KEY_IVORY,
        KeyRole::Points(_) => KEY_BLACK,
        KeyRole::Line(_) => KEY_GREEN,
        KeyRole::LevelCrossing(_) => KEY_BLUE,
        KeyRole::NumberField(_) | KeyRole::KeypadField => KEY_GREY,
        KeyRole::Frame(kind, _) => colour_of_control(kind),
        KeyRole::Group(function) => match function {
            GroupFunction::EmergencyStop => KEY_RED,
            GroupFunction::Steering | GroupFunction::ReservePoints | GroupFunction::KeyLock => KEY_BLACK,
            GroupFunction::Depart | GroupFunction::DepartCancel => KEY_GREEN,
            _ if key.sealed || function.is_emergency() => KEY_YELLOW,
            GroupFunction::Consent
            | GroupFunction::Withdraw
            | GroupFunction::RequestDirection
            | GroupFunction::HoldDirection
            | GroupFunction::CloseBarriers
            | GroupFunction::OpenBarriers => KEY_BLUE,
            _ => KEY_GREY,
        },
    }
}

/// The colour of a frame's control: blue for points, red for signals, green for routes.
pub fn colour_of_control(kind: ControlKind) -> Color32 {
    use ControlKind::*;
    match kind {
        _ if kind.is_emergency() => KEY_YELLOW,
        Points | AskDirection | HoldDirection => KEY_BLUE,
        Crank | Through | RouteSwitch | AdvanceCancel => KEY_RED,
        Route | Link | Consent | CrankLock | Depart => KEY_GREEN,
        Release | Advance | Direction | KeyRelease => KEY_IVORY,
        Barrier | Lanterns | SidingLanterns | SwitchOut | Horn => KEY_BLACK,
        _ => KEY_GREY,
    }
}

/// Draws a key that nobody has touched, with its shadow.
pub fn draw_at_rest(canvas: &mut Canvas, key: &Key) {
    let shadow_at = point(key.at) - TOWARDS_LIGHT * 0.07;
    canvas.glow(shadow_at, key_radius(key.role) * 1.35, Color32::BLACK);
    draw(canvas, key, KeyShown::default());
}

/// Draws a key without its shadow, its seal and its cap. `shown.flashing` must say whether its lamp burns at this instant.
pub fn draw(canvas: &mut Canvas, key: &Key, shown: KeyShown) {
    let at = point(key.at);
    let radius = key_radius(key.role);
    let mut colour = colour_of_key(key);
    if shown.flashing {
        colour = colour.lerp_to_gamma(WHITE, 0.6);
        canvas.glow(at, radius * 2.3, WHITE);
    }
    draw_body(canvas, at, radius, colour, KeyPosition::of(shown));

    match key.role {
        KeyRole::Digit(digit) => canvas.text(at, DIGIT_LETTER_SIZE, &digit.to_string(), BLACK),
        KeyRole::Group(function) if function.is_turned() => {
            let direction = if shown.turned { Vec2::X } else { Vec2::Y };
            let grip = line_about(at, direction * radius * 0.72);
            canvas.capsule(grip, 0.095, BLACK);
            canvas.capsule(grip, 0.06, METAL);
        }
        _ if shown.turned => draw_turned_mark(canvas, at, radius),
        _ => {}
    }
}

/// The collar and the coloured button that every key has.
pub fn draw_body(canvas: &mut Canvas, at: Pos2, radius: f32, colour: Color32, position: KeyPosition) {
    draw_collar(canvas, at, radius);
    let well_radius = radius * 0.76;
    canvas.disc(at, well_radius, darker(colour, 0.7));

    // A button that is pressed in looks smaller and darker.
    let is_down = position == KeyPosition::Down;
    let button_radius = radius * if is_down { 0.58 } else { 0.7 };
    let button_colour = if is_down { darker(colour, 0.22) } else { colour };
    let highlight = at + TOWARDS_LIGHT * button_radius * 0.42;
    let edge_colour = darker(button_colour, 0.14);
    canvas.disc(at, button_radius, edge_colour);
    canvas.dome(at, button_radius * 0.95, highlight, lighter(button_colour, 0.22), edge_colour);

    if canvas.colour_blind && colour == KEY_GREEN {
        canvas.polygon(DIAMOND.map(|corner| at + corner * button_radius), Color32::WHITE);
    } else if !is_down {
        canvas.glow(highlight, button_radius * 0.45, Color32::from_white_alpha(170));
    }
}

/// A dark rim, a bevel, and a polished face.
fn draw_collar(canvas: &mut Canvas, at: Pos2, radius: f32) {
    let highlight = at + TOWARDS_LIGHT * radius * 0.8;
    canvas.disc(at, radius, darker(METAL, 0.68));
    canvas.disc(at, radius * 0.93, darker(METAL, 0.12));
    canvas.dome(at, radius * 0.88, highlight, Color32::WHITE, darker(METAL, 0.08));
}

/// The key of secured points shows a white line across its button once it is turned.
pub fn draw_turned_mark(canvas: &mut Canvas, at: Pos2, radius: f32) {
    canvas.capsule(line_about(at, Vec2::X * radius * 0.52), radius * 0.19, PAPER);
}

/// The protective cap over a key (Z 9/69 §23.2): an orange dome with a black bar.
pub fn draw_cap(canvas: &mut Canvas, at: Pos2, radius: f32) {
    let highlight = at + TOWARDS_LIGHT * radius * 0.5;
    canvas.disc(at - TOWARDS_LIGHT * radius * 0.2, radius * 1.25, SHADOW);
    canvas.disc(at, radius * 1.24, BLACK);
    canvas.disc(at, radius * 1.13, darker(ORANGE, 0.2));
    canvas.dome(at, radius * 1.02, highlight, lighter(ORANGE, 0.35), ORANGE);
    canvas.capsule(line_about(at, Vec2::X * radius * 0.55), radius * 0.17, BLACK);
}

/// Draws the seal of a key that has one, whole or broken.
pub fn draw_seal(canvas: &mut Canvas, key: &Key, shown: KeyShown) {
    if !key.sealed {
        return;
    }
    let at = point(key.at);
    let radius = key_radius(key.role);
    if shown.sealed {
        draw_whole_seal(canvas, at, radius);
    } else {
        draw_wire(canvas, at, radius, &LEFT_WIRE_END);
        draw_wire(canvas, at, radius, &RIGHT_WIRE_END);
    }
}

/// The wire across a key, with its lead.
pub fn draw_whole_seal(canvas: &mut Canvas, at: Pos2, radius: f32) {
    draw_wire(canvas, at, radius, &WHOLE_WIRE);

    let lead = at + LEAD_PLACE * radius;
    let highlight = lead + TOWARDS_LIGHT * radius * 0.1;
    canvas.disc(lead, radius * 0.36, darker(LEAD, 0.55));
    canvas.disc(lead, radius * 0.28, LEAD);
    canvas.glow(highlight, radius * 0.2, Color32::from_white_alpha(120));
}

fn draw_wire(canvas: &mut Canvas, at: Pos2, radius: f32, course: &[Vec2]) {
    let places = course.iter().map(|offset| at + *offset * radius);
    canvas.path(places.clone(), WIRE_SHADOW_WIDTH, Color32::from_black_alpha(110));
    canvas.path(places, WIRE_WIDTH, PAPER);
}
