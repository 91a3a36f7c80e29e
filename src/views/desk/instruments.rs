//! Transparents, number fields, the printer, its counter and the voltmeters.

use std::f32::consts::PI;

use egui::{Align, Color32, Rect, Vec2, pos2, vec2};

use super::canvas::Canvas;
use super::palette::{BLACK, GUIDE, METAL, ORANGE, PAPER, SHADOW, darker, lighter};
use crate::layout::Layout;
use crate::railway::indications::{DeskShown, Print, TrainNumber};

const CASE: Color32 = Color32::from_rgb(52, 57, 56);
/// How many lines of the printer's strip can be seen.
const STRIP_LINES: usize = 7;

pub fn transparent(canvas: &mut Canvas, rect: Rect, (label, size): (&str, f32), colour: Color32, lit: bool) {
    let dark = Color32::from_rgb(112, 122, 114).lerp_to_gamma(colour, 0.1);
    let draw = |canvas: &mut Canvas, glass, sheen, ink| {
        canvas.plate(rect, 0.07, BLACK);
        canvas.shaded(
            rect.shrink(canvas.pixel() * (0.05 / canvas.pixel()).round().max(1.0)),
            lighter(glass, sheen),
            darker(glass, 0.06),
        );
        canvas.text(rect.center(), size, label, ink);
    };
    canvas.fixed(|canvas| draw(canvas, dark, 0.06, darker(dark, 0.68)));
    if lit {
        let inset = vec2(rect.height() / 2.0, 0.0);
        canvas.glow([rect.left_center() + inset, rect.right_center() - inset], rect.height() * 0.95, colour);
        if canvas.colour_blind {
            canvas.plate(rect.expand(0.14), 0.14, BLACK);
            canvas.plate(rect.expand(0.08), 0.1, Color32::WHITE);
        }
        draw(canvas, dark.lerp_to_gamma(colour, canvas.brightness), 0.25, BLACK);
    }
}

/// Six tubes, of which the first is the one that steers automatic working.
pub fn number_field(canvas: &mut Canvas, rect: Rect, number: Option<TrainNumber>) {
    let middle = |place: usize| rect.center() + vec2((place as f32 - 2.5) * 0.295, 0.0);
    let tube = |place| [middle(place) - Vec2::Y * 0.11, middle(place) + Vec2::Y * 0.11];
    canvas.fixed(|canvas| {
        canvas.plate(rect, 0.08, Color32::from_rgb(26, 17, 13));
        canvas.frame(rect, 0.08, 0.035, darker(METAL, 0.1));
        (0..TrainNumber::MAX_DIGITS)
            .for_each(|place| canvas.capsule(tube(place), 0.125, Color32::from_rgb(38, 27, 22)));
    });
    for (place, digit) in number.as_ref().map_or(&[][..], TrainNumber::digits).iter().enumerate() {
        canvas.glow(tube(place), 0.26, Color32::from_rgb(255, 90, 0).gamma_multiply(0.42 * canvas.brightness));
        canvas.text(middle(place), 0.58, &digit.to_string(), canvas.burning(lighter(ORANGE, 0.2)));
    }
}

/// A case let into the desk, with a screw in each corner.
fn case(canvas: &mut Canvas, rect: Rect) {
    canvas.plate(rect.translate(vec2(0.05, 0.08)), 0.18, SHADOW);
    canvas.plate(rect, 0.16, CASE);
    canvas.frame(rect, 0.16, 0.04, BLACK);
    let inner = rect.shrink(0.2);
    for screw in [inner.left_top(), inner.right_top(), inner.left_bottom(), inner.right_bottom()] {
        canvas.disc(screw, 0.075, darker(METAL, 0.25));
        canvas.path([screw - vec2(0.05, 0.04), screw + vec2(0.05, 0.04)], 0.025, BLACK);
    }
}

/// The strip rises out of a slot, so that its newest line is the lowest.
pub fn printer(canvas: &mut Canvas, rect: Rect, layout: &Layout, prints: &[Print]) {
    canvas.fixed(|canvas| case(canvas, rect));
    let paper = Rect::from_min_max(rect.min + vec2(0.5, 0.45), rect.max - vec2(0.5, 1.15));
    canvas.plate(paper.expand(0.07), 0.05, BLACK);
    canvas.shaded(paper, darker(PAPER, 0.16), PAPER);
    for hole in 0..8 {
        let y = paper.top() + (hole as f32 + 0.5) * paper.height() / 8.0;
        for x in [paper.left() + 0.15, paper.right() - 0.15] {
            canvas.disc(pos2(x, y), 0.05, CASE);
        }
    }
    let slot = Rect::from_center_size(paper.center_bottom(), vec2(paper.width() + 0.4, 0.2));
    canvas.shaded(slot, lighter(METAL, 0.4), darker(METAL, 0.4));
    canvas.text(rect.center_bottom() - vec2(0.0, 0.52), 0.46, "S O D E C O", METAL);
    let ink = Color32::from_rgb(52, 40, 104);
    for (row, print) in prints.iter().rev().take(STRIP_LINES).enumerate() {
        let y = paper.bottom() - 0.45 - row as f32 * 0.53;
        let cut = |text: &str, letters| text.chars().take(letters).collect::<String>();
        let element = print.element.map_or("", |element| layout.name_of(element));
        canvas.line(pos2(paper.left() + 0.35, y), Align::Min, 0.4, &print.time.to_string(), ink);
        canvas.line(pos2(paper.left() + 1.85, y), Align::Min, 0.4, &cut(&layout.keys[print.key].name, 15), ink);
        canvas.line(pos2(paper.right() - 0.35, y), Align::Max, 0.4, &cut(element, 6), ink);
    }
}

pub fn counter(canvas: &mut Canvas, rect: Rect, count: u16) {
    canvas.plate(rect, 0.08, CASE);
    canvas.frame(rect, 0.08, 0.04, BLACK);
    for (place, digit) in format!("{:04}", count % 10_000).chars().enumerate() {
        let drum = Rect::from_center_size(rect.center() + vec2((place as f32 - 1.5) * 0.37, 0.0), vec2(0.32, 0.54));
        canvas.shaded(drum, PAPER, darker(PAPER, 0.2));
        canvas.text(drum.center(), 0.48, &digit.to_string(), BLACK);
    }
}

/// `meter` is 0 for the 12 V circuit and 1 for the 36 V circuit (Z 9/69 §21.2). 2 is the first with a longer scale.
pub fn voltmeter(canvas: &mut Canvas, rect: Rect, meter: usize, desk: &DeskShown) {
    let (name, full_scale, numbered) = [("12 V", 20_u16, 5), ("36 V", 60, 15), ("12 V", 25, 5)][meter];
    let meter = meter % 2;
    canvas.fixed(|canvas| case(canvas, rect));
    let dial = Rect::from_min_max(rect.min + vec2(0.34, 0.34), rect.max - vec2(0.34, 0.72));
    canvas.plate(dial.expand(0.05), 0.06, BLACK);
    canvas.shaded(dial, darker(PAPER, 0.1), PAPER);
    let pivot = dial.center_bottom();
    let at = |volts: f32, radius: f32| {
        let swing = (volts / f32::from(full_scale)).clamp(0.0, 1.0) - 0.5;
        pivot + Vec2::angled(swing * PI * 0.5 - PI / 2.0) * radius
    };
    let arc =
        |from: f32, to: f32, radius| (0..=16_u8).map(move |i| at(from + (to - from) * f32::from(i) / 16.0, radius));
    let (low, high) = DeskShown::BLUE_MARKS[meter];
    canvas.path(arc(f32::from(low) / 10.0, f32::from(high) / 10.0, 1.3), 0.22, lighter(GUIDE, 0.15));
    canvas.path(arc(0.0, full_scale.into(), 1.3), 0.025, BLACK);
    for volts in (0..=full_scale).step_by(usize::from(numbered / 5)) {
        let long = volts % numbered == 0;
        canvas.path([at(volts.into(), 1.3), at(volts.into(), if long { 1.5 } else { 1.41 })], 0.025, BLACK);
        if long {
            canvas.text(at(volts.into(), 1.73), 0.32, &volts.to_string(), BLACK);
        }
    }
    canvas.path([pivot, at(f32::from(desk.decivolts[meter]) / 10.0, 1.48)], 0.045, BLACK);
    canvas.disc(pivot, 0.17, CASE);
    canvas.text(rect.center_bottom() - vec2(0.0, 0.33), 0.42, name, METAL);
}
