//! The *furniture* is all that stands round the track diagram or on top of it: windows, instruments, keys and number
//! fields. A desk and a frame show it alike.

use super::windows::{Transparent, draw_number_field, light_of};
use super::{DeskScene, brightness, instruments, keys};
use crate::layout::{FittedInstrument, Key, KeyRole};
use crate::railway::indications::KeyShown;
use crate::views::desk::geometry::{number_field_rect, point, window_rect};
use crate::views::desk::paint::Canvas;

/// Draws what differs from the furniture at rest, which the surface has. It leaves the canvas at another brightness.
pub fn draw(canvas: &mut Canvas, scene: DeskScene<'_>) {
    let DeskScene { layout, shown, .. } = scene;
    draw_windows(canvas, scene);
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

fn draw_windows(canvas: &mut Canvas, scene: DeskScene<'_>) {
    let windows = scene.layout.windows.iter().zip(&scene.shown.windows);
    let lettered = windows.filter(|(window, _)| window.is_lettered());
    for ((window, lamp), letter_size) in lettered.zip(&scene.plan.window_letter_sizes) {
        let transparent = Transparent {
            rect: window_rect(window),
            label: &window.label,
            letter_size: *letter_size,
            colour: light_of(window.colour),
            burns: scene.flash.lights(*lamp),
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
