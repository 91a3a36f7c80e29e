//! The repeaters of main signals and dwarfs, and the block arrows.
//!
//! Each is described as it looks when it faces east, by offsets from its middle. [`Symbol`] turns it round.

use egui::{Color32, Pos2, Vec2, vec2};

use super::FlashPhase;
use crate::layout::{Direction, Line};
use crate::railway::indications::{Aspect, DwarfAspect, DwarfShown, LineShown, SignalShown};
use crate::views::desk::geometry::{Symbol, sizes};
use crate::views::desk::paint::palette::{BLACK, GREEN, ORANGE, RED, UNLIT, WHITE, YELLOW, lighter};
use crate::views::desk::paint::{Canvas, lit_if};

// A main signal is drawn lying down: its foot, its mast, and its head with a red and a green lamp.
const FOOT: [Vec2; 2] = [vec2(-0.62, -0.16), vec2(-0.62, 0.16)];
const MAST: [Vec2; 2] = [vec2(-0.62, 0.0), vec2(-0.2, 0.0)];
const MAST_WIDTH: f32 = 0.07;
const HEAD_RADIUS: f32 = 0.19;
const RED_LAMP: Vec2 = vec2(-0.09, 0.0);
const GREEN_LAMP: Vec2 = vec2(0.27, 0.0);
const LAMP_RADIUS: f32 = 0.12;
/// On the mast. It burns while trains call their own routes at this signal.
const AUTOMATIC_LAMP: Vec2 = vec2(-0.43, 0.0);

// The departure signal is a smaller head beside the main one.
const DEPARTURE_HEAD: [Vec2; 2] = [vec2(-0.05, -0.26), vec2(0.23, -0.26)];
const DEPARTURE_HEAD_RADIUS: f32 = 0.125;
const READY_LAMP: Vec2 = vec2(-0.05, -0.265);
const DEPARTURE_LAMP: Vec2 = vec2(0.23, -0.265);
const SMALL_LAMP_RADIUS: f32 = 0.075;

// The auxiliary signal and the occupied-track signal are orange bars, each across one of the lamps.
const AUXILIARY_BAR: [Vec2; 2] = [vec2(0.18, 0.09), vec2(0.36, -0.09)];
const OCCUPIED_TRACK_BAR: [Vec2; 2] = [vec2(-0.09, -0.09), vec2(-0.09, 0.09)];
const BAR_RADIUS: f32 = 0.055;

// For the colour-blind, proceed is an arrowhead and stop is a bar, each in a black rim.
const PROCEED_RIM: [Vec2; 3] = [vec2(0.0, -0.26), vec2(0.66, 0.0), vec2(0.0, 0.26)];
const PROCEED_ARROWHEAD: [Vec2; 3] = [vec2(0.05, -0.19), vec2(0.53, 0.0), vec2(0.05, 0.19)];
const STOP_RIM: [Vec2; 2] = [vec2(-0.09, -0.21), vec2(-0.09, 0.21)];
const STOP_RIM_WIDTH: f32 = 0.3;
const STOP_BAR: [Vec2; 2] = [vec2(-0.09, -0.17), vec2(-0.09, 0.17)];
const STOP_BAR_WIDTH: f32 = 0.16;

// A dwarf is a square with one corner cut off, and has a single lamp.
const HALF_DWARF: f32 = sizes::DWARF.x / 2.0;
const DWARF_OUTLINE: [Vec2; 5] = [
    vec2(-HALF_DWARF, -HALF_DWARF),
    vec2(0.02, -HALF_DWARF),
    vec2(HALF_DWARF, -0.02),
    vec2(HALF_DWARF, HALF_DWARF),
    vec2(-HALF_DWARF, HALF_DWARF),
];
const DWARF_LAMP: Vec2 = vec2(-0.02, 0.025);
const DWARF_LAMP_RADIUS: f32 = 0.15;

// The offsets of a block arrow are from the middle of the pair.
const ARROW_RIM: [Vec2; 3] = [vec2(0.17, -0.26), vec2(0.72, 0.0), vec2(0.17, 0.26)];
const ARROW_GLASS: [Vec2; 3] = [vec2(0.22, -0.18), vec2(0.6, 0.0), vec2(0.22, 0.18)];
const ARROW_MIDDLE: Vec2 = vec2(0.37, 0.0);
const ARROW_GLOW_REACH: f32 = 0.5;
/// For the colour-blind, a red arrow points at a black bar.
const ARROW_BAR: [Vec2; 2] = [vec2(0.68, -0.3), vec2(0.68, 0.3)];
const ARROW_BAR_WIDTH: f32 = 0.14;
/// Between the two arrows. It burns while the signaller holds the direction against the neighbour.
const HELD_LAMP_RADIUS: f32 = 0.115;

/// What a main signal's repeater has beside its red and its green lamp. The default is nothing.
#[derive(Clone, Copy, Default)]
pub struct Fittings {
    pub automatic_lamp: bool,
    pub departure_signal: bool,
}

pub fn draw_main(canvas: &mut Canvas, symbol: Symbol, fittings: Fittings, shown: SignalShown, flash: FlashPhase) {
    canvas.housing(|canvas| draw_main_housing(canvas, symbol, fittings));

    if fittings.departure_signal && shown.ready {
        canvas.lamp(symbol.place(READY_LAMP), SMALL_LAMP_RADIUS, Some(YELLOW));
    }
    if fittings.departure_signal && shown.departure {
        canvas.lamp(symbol.place(DEPARTURE_LAMP), SMALL_LAMP_RADIUS, Some(GREEN));
    }
    if fittings.automatic_lamp {
        canvas.jewel(symbol.place(AUTOMATIC_LAMP), LAMP_RADIUS, lit_if(shown.automatic, WHITE));
    }

    let burns = if shown.disturbed { flash.is_on() } else { shown.aspect != Aspect::Dark };
    if burns && shown.aspect.is_clear() {
        draw_proceed(canvas, symbol);
    } else if burns {
        draw_stop(canvas, symbol);
    }

    if shown.aspect == Aspect::Auxiliary {
        canvas.slit(symbol.places(AUXILIARY_BAR), BAR_RADIUS, Some(ORANGE));
    }
    if shown.occupied_track {
        canvas.slit(symbol.places(OCCUPIED_TRACK_BAR), BAR_RADIUS, Some(ORANGE));
    }
}

fn draw_main_housing(canvas: &mut Canvas, symbol: Symbol, fittings: Fittings) {
    canvas.path(symbol.places(MAST), MAST_WIDTH, BLACK);
    canvas.path(symbol.places(FOOT), MAST_WIDTH, BLACK);

    let lamps = symbol.places([RED_LAMP, GREEN_LAMP]);
    canvas.capsule(lamps, HEAD_RADIUS, BLACK);
    for lamp in lamps {
        canvas.lamp(lamp, LAMP_RADIUS, None);
    }

    if fittings.departure_signal {
        canvas.capsule(symbol.places(DEPARTURE_HEAD), DEPARTURE_HEAD_RADIUS, BLACK);
        for lamp in symbol.places([READY_LAMP, DEPARTURE_LAMP]) {
            canvas.lamp(lamp, SMALL_LAMP_RADIUS, None);
        }
    }
}

fn draw_proceed(canvas: &mut Canvas, symbol: Symbol) {
    if canvas.colour_blind {
        canvas.polygon(symbol.places(PROCEED_RIM), BLACK);
        canvas.polygon(symbol.places(PROCEED_ARROWHEAD), canvas.burning(lighter(GREEN, 0.5)));
    } else {
        canvas.lamp(symbol.place(GREEN_LAMP), LAMP_RADIUS, Some(GREEN));
    }
}

fn draw_stop(canvas: &mut Canvas, symbol: Symbol) {
    if canvas.colour_blind {
        canvas.path(symbol.places(STOP_RIM), STOP_RIM_WIDTH, BLACK);
        canvas.path(symbol.places(STOP_BAR), STOP_BAR_WIDTH, canvas.burning_pale_red());
    } else {
        canvas.lamp(symbol.place(RED_LAMP), LAMP_RADIUS, Some(RED));
    }
}

/// A dwarf's repeater shows both proceed aspects alike, and nothing at stop (Z 9/69 §21.3).
pub fn draw_dwarf(canvas: &mut Canvas, symbol: Symbol, shown: DwarfShown, flash: FlashPhase) {
    canvas.housing(|canvas| canvas.polygon(symbol.places(DWARF_OUTLINE), BLACK));
    let burns = if shown.disturbed { flash.is_on() } else { shown.aspect != DwarfAspect::Stop };
    canvas.jewel(symbol.place(DWARF_LAMP), DWARF_LAMP_RADIUS, lit_if(burns, WHITE));
}

/// The two arrows that show which way trains may run on a line. `shown` is none while the desk is dark.
pub fn draw_block_arrows(canvas: &mut Canvas, at: Pos2, line: &Line, shown: Option<LineShown>, flash: FlashPhase) {
    for facing in Direction::BOTH {
        let light = shown.and_then(|shown| arrow_light(line, facing, shown, flash));
        draw_arrow(canvas, Symbol { at, facing }, light);
    }
    let is_held = shown.is_some_and(|shown| shown.held);
    canvas.jewel(at, HELD_LAMP_RADIUS, lit_if(is_held, YELLOW));
}

/// The arrow of the direction that is set burns, red if the line is blocked. The other flashes while it is asked for.
fn arrow_light(line: &Line, facing: Direction, shown: LineShown, flash: FlashPhase) -> Option<Color32> {
    if line.flow_of(facing) == shown.flow {
        let colour = if shown.blocked { RED } else { WHITE };
        lit_if(!shown.disturbed || flash.is_on(), colour)
    } else {
        lit_if(shown.asked && flash.is_on(), WHITE)
    }
}

/// One of the two block arrows. The symbol stands at the middle of the pair.
pub fn draw_arrow(canvas: &mut Canvas, symbol: Symbol, light: Option<Color32>) {
    if let Some(colour) = light {
        let halo = colour.gamma_multiply(0.7 * canvas.brightness);
        canvas.glow(symbol.place(ARROW_MIDDLE), ARROW_GLOW_REACH, halo);
    }
    let glass = light.map_or(UNLIT, |colour| canvas.burning(colour));
    canvas.polygon(symbol.places(ARROW_RIM), BLACK);
    canvas.polygon(symbol.places(ARROW_GLASS), glass);

    if canvas.colour_blind && light == Some(RED) {
        canvas.path(symbol.places(ARROW_BAR), ARROW_BAR_WIDTH, BLACK);
    }
}
