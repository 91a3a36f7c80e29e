//! The *furniture* is all that stands round the track diagram or on top of it: windows, instruments, keys and number
//! fields. A desk and a frame show it alike.

use super::windows::{Transparent, draw_number_field, light_of};
use super::{DeskScene, brightness, instruments, keys};
use crate::layout::{FittedInstrument, Key, KeyRole, WindowId};
use crate::railway::indications::KeyShown;
use crate::views::desk::geometry::sizes::key_radius;
use crate::views::desk::geometry::{number_field_rect, point, window_rect};
use crate::views::desk::paint::Canvas;
use crate::views::desk::target::Target;

/// Draws what differs from the furniture at rest, which the surface has. It leaves the canvas at another brightness.
pub fn draw(canvas: &mut Canvas, scene: DeskScene<'_>) {
    let DeskScene { layout, shown, .. } = scene;
    draw_windows(canvas, scene, |_| true);
    for &FittedInstrument { kind: instrument, at } in &layout.instruments {
        instruments::draw(canvas, instrument, point(at), layout, shown);
    }

    // The train numbers have a dimmer of their own.
    canvas.brightness = brightness(shown.desk.number_brightness);
    for (key, key_shown) in layout.keys.iter().zip(&shown.keys) {
        // A frame draws its controls itself.
        if !matches!(key.role, KeyRole::Frame(..)) {
            draw_key(canvas, scene, key, *key_shown);
            draw_field_of_key(canvas, scene, key);
        }
    }
}

/// The same for one key, window or instrument.
pub fn draw_one(canvas: &mut Canvas, scene: DeskScene<'_>, target: Target) {
    let DeskScene { layout, shown, .. } = scene;
    canvas.brightness = brightness(shown.desk.lamp_brightness);
    match target {
        Target::Key(key) => draw_key(canvas, scene, &layout.keys[key], shown.keys[key]),
        Target::Window(window) => draw_windows(canvas, scene, |id| id == window),
        Target::Instrument(instrument) => {
            for fitted in layout.instruments.iter().filter(|fitted| fitted.kind == instrument) {
                instruments::draw(canvas, instrument, point(fitted.at), layout, shown);
            }
        }
        _ => {}
    }
}

fn draw_windows(canvas: &mut Canvas, scene: DeskScene<'_>, is_wanted: impl Fn(WindowId) -> bool) {
    let lettered = scene.layout.windows.iter_enumerated().filter(|(_, window)| window.is_lettered());
    for ((id, window), letter_size) in lettered.zip(&scene.plan.window_letter_sizes) {
        if !is_wanted(id) {
            continue;
        }
        let transparent = Transparent {
            rect: window_rect(window),
            label: &window.label,
            letter_size: *letter_size,
            colour: light_of(window.colour),
            burns: scene.flash.lights(scene.shown.windows[id]),
        };
        transparent.draw(canvas);
    }
}

fn draw_key(canvas: &mut Canvas, scene: DeskScene<'_>, key: &Key, shown: KeyShown) {
    let burns = shown.flashing && scene.flash.is_on() && scene.shown.desk.lit;
    if shown.down || shown.turned || burns {
        keys::draw(canvas, key, KeyShown { flashing: burns, ..shown });
    }
    keys::draw_seal(canvas, key, shown);
    if shown.capped {
        keys::draw_cap(canvas, point(key.at), key_radius(key.role));
    }
}

/// Draws the number field beside a key, if it has one.
fn draw_field_of_key(canvas: &mut Canvas, scene: DeskScene<'_>, key: &Key) {
    let number = match key.role {
        KeyRole::NumberField(section) => scene.shown.sections[section].number,
        KeyRole::KeypadField => scene.shown.desk.control,
        _ => return,
    };
    let visible_number = if scene.shown.desk.lit { number } else { None };
    draw_number_field(canvas, number_field_rect(key), visible_number);
}
