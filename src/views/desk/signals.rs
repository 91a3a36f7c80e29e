//! The repeaters of main signals and dwarfs, and the block arrows.

use egui::{Color32, Pos2, Rect, vec2};

use super::canvas::Canvas;
use super::palette::{BLACK, GREEN, ORANGE, RED, UNLIT, WHITE, YELLOW, lighter};
use super::sizes;
use crate::layout::{Direction, Line, Signal};
use crate::railway::indications::{Aspect, DwarfAspect, DwarfShown, LineShown, SignalShown};

/// What a repeater has beside its red and its green lamp.
#[derive(Clone, Copy)]
pub struct Fittings {
    pub facing: Direction,
    pub automatic: bool,
    pub departure: bool,
}

/// A point of a symbol that is drawn facing east, turned the way that it faces.
fn turned(at: Pos2, facing: Direction) -> impl Fn(f32, f32) -> Pos2 {
    move |x, y| at + vec2(x, y) * facing.sign() as f32
}

pub fn bounds(at: Pos2, signal: &Signal) -> Rect {
    let p = turned(at, signal.facing);
    Rect::from_two_pos(p(-0.66, if signal.departure { -0.39 } else { -0.19 }), p(0.46, 0.19))
}

/// `flash` is whether flashing lamps burn at this instant.
pub fn main(canvas: &mut Canvas, at: Pos2, fittings: Fittings, shown: SignalShown, flash: bool) {
    let p = turned(at, fittings.facing);
    let lamps = [p(-0.09, 0.0), p(0.27, 0.0), p(-0.05, -0.265), p(0.23, -0.265)];
    canvas.fixed(|canvas| {
        canvas.path([p(-0.62, 0.0), p(-0.2, 0.0)], 0.07, BLACK);
        canvas.path([p(-0.62, -0.16), p(-0.62, 0.16)], 0.07, BLACK);
        canvas.capsule([lamps[0], lamps[1]], 0.19, BLACK);
        lamps[..2].iter().for_each(|at| canvas.lamp(*at, 0.12, None));
        if fittings.departure {
            canvas.capsule([p(-0.05, -0.26), p(0.23, -0.26)], 0.125, BLACK);
            lamps[2..].iter().for_each(|at| canvas.lamp(*at, 0.075, None));
        }
    });
    if fittings.departure && shown.ready {
        canvas.lamp(lamps[2], 0.075, Some(YELLOW));
    }
    if fittings.departure && shown.departure {
        canvas.lamp(lamps[3], 0.075, Some(GREEN));
    }
    if fittings.automatic {
        canvas.jewel(p(-0.43, 0.0), 0.12, shown.automatic.then_some(WHITE));
    }
    let burns = if shown.disturbed { flash } else { shown.aspect != Aspect::Dark };
    match (burns, shown.aspect.is_clear(), canvas.colour_blind) {
        (false, ..) => {}
        (_, true, false) => canvas.lamp(lamps[1], 0.12, Some(GREEN)),
        (_, false, false) => canvas.lamp(lamps[0], 0.12, Some(RED)),
        (_, true, true) => {
            canvas.polygon([p(0.0, -0.26), p(0.66, 0.0), p(0.0, 0.26)], BLACK);
            canvas.polygon([p(0.05, -0.19), p(0.53, 0.0), p(0.05, 0.19)], canvas.burning(lighter(GREEN, 0.5)));
        }
        (_, false, true) => {
            canvas.path([p(-0.09, -0.21), p(-0.09, 0.21)], 0.3, BLACK);
            canvas.path([p(-0.09, -0.17), p(-0.09, 0.17)], 0.16, canvas.burning(lighter(RED, 0.45)));
        }
    }
    if shown.aspect == Aspect::Auxiliary {
        canvas.slit([p(0.18, 0.09), p(0.36, -0.09)], 0.055, Some(ORANGE));
    }
    if shown.occupied_track {
        canvas.slit([p(-0.09, -0.09), p(-0.09, 0.09)], 0.055, Some(ORANGE));
    }
}

/// It shows both proceed aspects alike, and nothing at stop (Z 9/69 §21.3).
pub fn dwarf(canvas: &mut Canvas, at: Pos2, facing: Direction, shown: DwarfShown, flash: bool) {
    let (p, half) = (turned(at, facing), sizes::DWARF.x / 2.0);
    let outline = [p(-half, -half), p(0.02, -half), p(half, -0.02), p(half, half), p(-half, half)];
    canvas.fixed(|canvas| canvas.polygon(outline, BLACK));
    let lit = if shown.disturbed { flash } else { shown.aspect != DwarfAspect::Stop };
    canvas.jewel(p(-0.02, 0.025), 0.15, lit.then_some(WHITE));
}

pub fn block_arrows(canvas: &mut Canvas, at: Pos2, line: &Line, shown: Option<LineShown>, flash: bool) {
    for direction in Direction::BOTH {
        let light = shown.and_then(|shown| match line.flow_of(direction) == shown.flow {
            true => (!shown.disturbed || flash).then_some(if shown.blocked { RED } else { WHITE }),
            false => (shown.asked && flash).then_some(WHITE),
        });
        arrow(canvas, at, direction, light);
    }
    canvas.jewel(at, 0.115, shown.is_some_and(|shown| shown.held).then_some(YELLOW));
}

/// One of the two arrows that stand either side of `at`.
pub fn arrow(canvas: &mut Canvas, at: Pos2, direction: Direction, light: Option<Color32>) {
    let p = turned(at, direction);
    if let Some(colour) = light {
        canvas.glow([p(0.37, 0.0); 2], 0.5, colour.gamma_multiply(0.7 * canvas.brightness));
    }
    canvas.polygon([p(0.17, -0.26), p(0.72, 0.0), p(0.17, 0.26)], BLACK);
    let colour = light.map_or(UNLIT, |colour| canvas.burning(colour));
    canvas.polygon([p(0.22, -0.18), p(0.6, 0.0), p(0.22, 0.18)], colour);
    if canvas.colour_blind && light == Some(RED) {
        canvas.path([p(0.68, -0.3), p(0.68, 0.3)], 0.14, BLACK);
    }
}
