//! The small pieces of turned metal that a frame is made of. All are lit from the upper left.

use egui::{Color32, Pos2, Vec2, vec2};

use crate::views::desk::geometry::line_about;
use crate::views::desk::paint::Canvas;
use crate::views::desk::paint::palette::{BLACK, darker, lighter};

/// A round knob or hub.
pub fn draw_boss(canvas: &mut Canvas, at: Pos2, radius: f32, metal: Color32) {
    let highlight = at - Vec2::splat(radius * 0.4);
    canvas.disc(at, radius, darker(metal, 0.6));
    canvas.dome(at, radius * 0.9, highlight, lighter(metal, 0.45), darker(metal, 0.25));
}

pub fn draw_screw(canvas: &mut Canvas, at: Pos2, metal: Color32) {
    let highlight = at - Vec2::splat(0.03);
    let slot = line_about(at, vec2(0.06, 0.04));
    canvas.disc(at, 0.11, darker(metal, 0.55));
    canvas.dome(at, 0.09, highlight, lighter(metal, 0.5), darker(metal, 0.15));
    canvas.path(slot, 0.025, BLACK);
}

/// A round bar with a dark edge and a streak of light along it.
pub fn draw_rod(canvas: &mut Canvas, ends: [Pos2; 2], radius: f32, colour: Color32) {
    let streak = ends.map(|end| end - Vec2::splat(radius * 0.28));
    canvas.capsule(ends, radius, darker(colour, 0.6));
    canvas.capsule(ends, radius * 0.78, colour);
    canvas.capsule(streak, radius * 0.2, lighter(colour, 0.45));
}
