//! Everything on a desk that changes with the indications.
//!
//! The lamps of the diagram are out while the desk is dark (Z 9/69 §39). Their housings are drawn all the same.

use crate::railway::indications::{Aspect, CrossingShown, DwarfShown, SignalShown};
use crate::views::desk::geometry::{Symbol, point, signal_place, sizes};
use crate::views::desk::paint::palette::{RED, WHITE};
use crate::views::desk::paint::{Canvas, lit_if};
use crate::views::desk::parts::repeaters::{self, Fittings};
use crate::views::desk::parts::windows::Transparent;
use crate::views::desk::parts::{DeskScene, brightness, furniture, level_crossings, track};

pub fn draw_lamps(canvas: &mut Canvas, scene: DeskScene<'_>) {
    canvas.brightness = brightness(scene.shown.desk.lamp_brightness);
    track::draw_lit_slits(canvas, scene);
    draw_lock_lamps(canvas, scene);
    draw_level_crossings(canvas, scene);
    draw_signals(canvas, scene);
    draw_dwarfs(canvas, scene);
    draw_block_arrows(canvas, scene);
    draw_time_locks(canvas, scene);
    furniture::draw(canvas, scene);
}

/// The lamp beside points says why they cannot be thrown: red for a vehicle on them, and white for a route.
fn draw_lock_lamps(canvas: &mut Canvas, DeskScene { layout, plan, shown, .. }: DeskScene<'_>) {
    for (id, points) in layout.points.iter_enumerated() {
        let light = if !shown.desk.lit {
            None
        } else if shown.sections[points.section].occupied {
            Some(RED)
        } else {
            lit_if(shown.points[id].locked, WHITE)
        };
        canvas.jewel(plan.lock_lamps[id], sizes::LOCK_LAMP_RADIUS, light);
    }
}

fn draw_level_crossings(canvas: &mut Canvas, DeskScene { plan, shown, flash, .. }: DeskScene<'_>) {
    for (id, places) in plan.level_crossings.iter_enumerated() {
        let crossing_shown = if shown.desk.lit { shown.crossings[id] } else { CrossingShown::default() };
        level_crossings::draw_lamps(canvas, places, crossing_shown, flash);
    }
}

fn draw_signals(canvas: &mut Canvas, DeskScene { layout, shown, flash, .. }: DeskScene<'_>) {
    let dark = SignalShown { aspect: Aspect::Dark, ..SignalShown::default() };
    for (id, signal) in layout.signals.iter_enumerated() {
        let symbol = Symbol { at: signal_place(layout, id), facing: signal.facing };
        let fittings =
            Fittings { automatic_lamp: layout.can_be_automatic(id), departure_signal: signal.has_departure_signal };
        let signal_shown = if shown.desk.lit { shown.signals[id] } else { dark };
        repeaters::draw_main(canvas, symbol, fittings, signal_shown, flash);
    }
}

fn draw_dwarfs(canvas: &mut Canvas, DeskScene { layout, plan, shown, flash }: DeskScene<'_>) {
    for (id, dwarf) in layout.dwarfs.iter_enumerated() {
        let symbol = Symbol { at: plan.dwarfs[id], facing: dwarf.facing };
        let dwarf_shown = if shown.desk.lit { shown.dwarfs[id] } else { DwarfShown::default() };
        repeaters::draw_dwarf(canvas, symbol, dwarf_shown, flash);
    }
}

fn draw_block_arrows(canvas: &mut Canvas, DeskScene { layout, shown, flash, .. }: DeskScene<'_>) {
    for (id, line) in layout.lines.iter_enumerated() {
        let Some(at) = line.arrows else { continue };
        let line_shown = if shown.desk.lit { Some(shown.lines[id]) } else { None };
        repeaters::draw_block_arrows(canvas, point(at), line, line_shown, flash);
    }
}

fn draw_time_locks(canvas: &mut Canvas, DeskScene { plan, shown, .. }: DeskScene<'_>) {
    for window in &plan.time_locks {
        let burns = shown.desk.lit && shown.sections[window.section].time_lock;
        Transparent { burns, ..Transparent::blank(window.rect) }.draw(canvas);
    }
}
