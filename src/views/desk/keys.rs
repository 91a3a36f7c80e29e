//! Keys: a coloured dome in a metal ring, with its seal or its cap.

use egui::{Color32, Pos2, Vec2, vec2};

use super::canvas::Canvas;
use super::palette::{self, BLACK, LEAD, METAL, PAPER, WHITE, darker, lighter};
use super::plan::point;
use super::sizes::key_radius;
use crate::layout::{Key, Role};
use crate::railway::indications::KeyShown;

/// Towards the light in the room.
const LIGHT: Vec2 = vec2(-0.6, -0.8);

pub fn shadow(canvas: &mut Canvas, key: &Key) {
    let (at, radius) = (point(key.at) - LIGHT * 0.07, key_radius(key.role));
    canvas.glow([at; 2], radius * 1.35, Color32::from_black_alpha(255));
}

/// `shown.flashing` says whether the key's lamp burns at this instant.
pub fn key(canvas: &mut Canvas, key: &Key, shown: KeyShown) {
    let (at, radius) = (point(key.at), key_radius(key.role));
    let mut colour = palette::of_key(key);
    if shown.flashing {
        colour = colour.lerp_to_gamma(WHITE, 0.6);
        canvas.glow([at; 2], radius * 2.3, WHITE);
    }
    dome(canvas, at, radius, colour, shown.down);
    match key.role {
        Role::Digit(digit) => canvas.text(at, 0.46, &digit.to_string(), BLACK),
        Role::Group(function) if function.is_turned() => {
            let grip = if shown.turned { Vec2::X } else { Vec2::Y } * radius * 0.72;
            canvas.capsule([at - grip, at + grip], 0.095, BLACK);
            canvas.capsule([at - grip, at + grip], 0.06, METAL);
        }
        _ if shown.turned => cap(canvas, at, radius),
        _ => {}
    }
}

pub fn dome(canvas: &mut Canvas, at: Pos2, radius: f32, colour: Color32, down: bool) {
    let is_green = colour == palette::KEY_GREEN;
    canvas.disc(at, radius, darker(METAL, 0.68));
    canvas.disc(at, radius * 0.93, darker(METAL, 0.12));
    canvas.dome(at, radius * 0.88, at + LIGHT * radius * 0.8, Color32::WHITE, darker(METAL, 0.08));
    canvas.disc(at, radius * 0.76, darker(colour, 0.7));
    let (size, colour) = if down { (radius * 0.58, darker(colour, 0.22)) } else { (radius * 0.7, colour) };
    let focus = at + LIGHT * size * 0.42;
    canvas.disc(at, size, darker(colour, 0.14));
    canvas.dome(at, size * 0.95, focus, lighter(colour, 0.22), darker(colour, 0.14));
    if canvas.colour_blind && is_green {
        let corners = [vec2(0.0, -0.7), vec2(0.7, 0.0), vec2(0.0, 0.7), vec2(-0.7, 0.0)];
        canvas.polygon(corners.map(|corner| at + corner * size), Color32::WHITE);
    } else if !down {
        canvas.glow([focus; 2], size * 0.45, Color32::from_white_alpha(170));
    }
}

/// The protective cap over secured points (Z 9/69 §23.2).
pub fn cap(canvas: &mut Canvas, at: Pos2, radius: f32) {
    canvas.disc(at, radius * 1.22, BLACK);
    canvas.disc(at, radius * 1.1, palette::ORANGE);
    canvas.capsule([at - Vec2::X * radius * 0.6, at + Vec2::X * radius * 0.6], radius * 0.2, BLACK);
}

/// The wire across a key with its lead, or what is left of them.
pub fn seal(canvas: &mut Canvas, at: Pos2, radius: f32, whole: bool) {
    let mut wire = |points: &[(f32, f32)]| {
        for (width, colour) in [(0.07, Color32::from_black_alpha(110)), (0.036, PAPER)] {
            canvas.path(points.iter().map(|(x, y)| at + vec2(*x, *y) * radius), width, colour);
        }
    };
    if whole {
        wire(&[(-1.15, -0.42), (-0.3, -0.24), (0.5, 0.04), (1.15, 0.42), (1.36, 1.0)]);
        let lead = at + vec2(1.38, 1.1) * radius;
        canvas.disc(lead, radius * 0.36, darker(LEAD, 0.55));
        canvas.disc(lead, radius * 0.28, LEAD);
        canvas.glow([lead + LIGHT * radius * 0.1; 2], radius * 0.2, Color32::from_white_alpha(120));
    } else {
        wire(&[(-1.0, -0.4), (-1.35, -0.2), (-1.45, 0.3)]);
        wire(&[(1.0, 0.36), (1.35, 0.5), (1.6, 0.25)]);
    }
}
