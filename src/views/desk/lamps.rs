//! Everything on the desk that changes with the indications.

use egui::{Color32, Rect};

use super::canvas::Canvas;
use super::palette::{self, DIM, RED, WHITE};
use super::plan::{Plan, Slit, dwarf_place, field_window, key_footprint, point, signal_place, window_rect};
use super::signals::Fittings;
use super::{instruments, keys, signals, sizes};
use crate::layout::{Apparatus, Instrument, Layout, Role, table_like};
use crate::railway::indications::{
    Aspect, BRIGHTNESS_STEPS, Detection, DwarfShown, Indications, KeyShown, Lamp, SignalShown,
};

/// Whether anything flashes, so that the desk must be drawn again in time with it.
pub fn any_flashing(shown: &Indications) -> bool {
    shown.signals.iter().any(|signal| signal.disturbed)
        || shown.dwarfs.iter().any(|dwarf| dwarf.disturbed)
        || shown.points.iter().any(|points| points.detection != Detection::Home)
        || shown.lines.iter().any(|line| line.asked || line.disturbed)
        || shown.keys.iter().any(|key| key.flashing)
        || shown.windows.iter().any(|lamp| *lamp == Lamp::Flashing)
}

/// `flash` is whether flashing lamps burn at this instant.
pub fn draw(canvas: &mut Canvas, layout: &Layout, plan: &Plan, shown: &Indications, flash: bool) {
    canvas.brightness = brightness(shown.desk.lamp_brightness);
    if shown.desk.lit && !layout.frame.mechanical {
        for (slit, light) in plan.slits.iter().zip(slit_lights(layout, plan, shown, flash)) {
            match light {
                Some(DIM) => canvas.capsule(slit.ends, sizes::SLIT_RADIUS * 0.8, canvas.burning(DIM)),
                Some(_) => canvas.slit(slit.ends, sizes::SLIT_RADIUS, light),
                None => {}
            }
        }
    }
    if layout.apparatus == Apparatus::Frame {
        super::frame::lamps(canvas, layout, plan, shown, flash);
    } else {
        diagram(canvas, layout, plan, shown, flash);
    }
    furniture(canvas, layout, plan, shown, flash);
}

/// The housings and dark lamps that lie over what is drawn already.
pub fn draw_dark(canvas: &mut Canvas, layout: &Layout, plan: &Plan) {
    canvas.only_fixed(|canvas| draw(canvas, layout, plan, &Indications::at_rest(layout), false));
}

fn brightness(step: u8) -> f32 {
    0.3 + 0.7 * f32::from(step) / f32::from(BRIGHTNESS_STEPS)
}

/// The colour of each slit of the plan.
pub fn slit_lights(layout: &Layout, plan: &Plan, shown: &Indications, flash: bool) -> Vec<Option<Color32>> {
    let lies_for = |slit: &Slit| slit.needs.iter().all(|(points, lie)| shown.points[*points].lie == *lie);
    let mut has_way = table_like(&layout.sections, false);
    for slit in plan.slits.iter().filter(|slit| lies_for(slit)) {
        has_way[slit.section] = true;
    }
    let light = |slit: &Slit| {
        let section = shown.sections[slit.section];
        // A crossing that no points lead to must still show a vehicle on it.
        if section.bulb_out || (!lies_for(slit) && has_way[slit.section]) {
            return None;
        }
        let colour = if section.occupied { Some(RED) } else { section.locked.then_some(WHITE) };
        match slit.leg_of.map(|id| shown.points[id]).filter(|points| !points.key_out).map(|points| points.detection) {
            None => colour,
            Some(Detection::Home) => colour.or(Some(DIM)),
            Some(Detection::Moving | Detection::Lost) => colour.or(Some(WHITE)).filter(|_| flash),
        }
    };
    plan.slits.iter().map(light).collect()
}

/// The lamps beside the track, which are out while the desk is dark (Z 9/69 §39).
fn diagram(canvas: &mut Canvas, layout: &Layout, plan: &Plan, shown: &Indications, flash: bool) {
    let lit = shown.desk.lit;
    for (id, points) in layout.points.iter_enumerated() {
        let occupied = shown.sections[points.section].occupied;
        let light = if occupied { Some(RED) } else { shown.points[id].locked.then_some(WHITE) };
        canvas.jewel(plan.lock_lamps[id], sizes::LOCK_LAMP_RADIUS, light.filter(|_| lit));
    }
    for (id, signal) in layout.signals.iter_enumerated() {
        let (facing, departure) = (signal.facing, signal.departure);
        let fittings = Fittings { facing, departure, automatic: layout.can_be_automatic(id) };
        let state = if lit { shown.signals[id] } else { SignalShown { aspect: Aspect::Dark, ..Default::default() } };
        signals::main(canvas, signal_place(layout, id), fittings, state, flash);
    }
    for (id, dwarf) in layout.dwarfs.iter_enumerated() {
        let state = if lit { shown.dwarfs[id] } else { DwarfShown::default() };
        signals::dwarf(canvas, dwarf_place(layout, id), dwarf.facing, state, flash);
    }
    for (line, state) in layout.lines.iter().zip(&shown.lines) {
        if let Some(at) = line.arrows {
            signals::block_arrows(canvas, point(at), line, lit.then_some(*state), flash);
        }
    }
    for &(section, rect) in &plan.time_locks {
        instruments::transparent(canvas, rect, Default::default(), WHITE, lit && shown.sections[section].time_lock);
    }
}

fn furniture(canvas: &mut Canvas, layout: &Layout, plan: &Plan, shown: &Indications, flash: bool) {
    let lettered = layout.windows.iter().zip(&shown.windows).filter(|(window, _)| window.is_lettered());
    for ((window, lamp), size) in lettered.zip(&plan.window_lettering) {
        let lit = *lamp == Lamp::Steady || (*lamp == Lamp::Flashing && flash);
        instruments::transparent(
            canvas,
            window_rect(window),
            (&window.label, *size),
            palette::of_window(window.colour),
            lit,
        );
    }
    for &(instrument, at) in &layout.instruments {
        let rect = Rect::from_center_size(point(at), sizes::of_instrument(instrument).unwrap_or_default());
        match instrument {
            Instrument::Printer => instruments::printer(canvas, rect, layout, &shown.printer),
            Instrument::Counter => instruments::counter(canvas, rect, shown.desk.counter),
            Instrument::Voltmeter12 => instruments::voltmeter(canvas, rect, 0, &shown.desk),
            Instrument::Voltmeter12To25 => instruments::voltmeter(canvas, rect, 2, &shown.desk),
            Instrument::Voltmeter36 => instruments::voltmeter(canvas, rect, 1, &shown.desk),
            Instrument::Keypad => {}
        }
    }
    canvas.brightness = brightness(shown.desk.number_brightness);
    for (key, state) in layout.keys.iter().zip(&shown.keys).filter(|(key, _)| !matches!(key.role, Role::Frame(..))) {
        let state = KeyShown { flashing: state.flashing && flash && shown.desk.lit, ..*state };
        if state.down || state.turned || state.flashing {
            keys::key(canvas, key, state);
        }
        if key.sealed {
            keys::seal(canvas, point(key.at), key_footprint(key).radius, state.sealed);
        }
        let number = match key.role {
            Role::Field(section) => shown.sections[section].number,
            Role::ControlField => shown.desk.control,
            _ => continue,
        };
        instruments::number_field(canvas, field_window(key), number.filter(|_| shown.desk.lit));
    }
}
