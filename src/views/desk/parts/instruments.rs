//! The printer that registers emergency keys, the counter of its bypass, and the voltmeters.

use std::f32::consts::{FRAC_PI_2, PI};

use egui::{Align, Color32, Pos2, Rect, Vec2, pos2, vec2};

use crate::layout::{Element, Instrument, Layout};
use crate::railway::indications::{DeskShown, Indications, Meter, StripLine};
use crate::views::desk::geometry::{corners, line_about, sizes};
use crate::views::desk::paint::Canvas;
use crate::views::desk::paint::palette::{BLACK, GUIDE, METAL, PAPER, SHADOW, darker, lighter};

const CASE_COLOUR: Color32 = Color32::from_rgb(52, 57, 56);
const CASE_RIM: f32 = 0.04;
/// The width of a screw's slot, and of the lines on a dial.
const HAIRLINE: f32 = 0.025;

/// How many lines of the printer's strip can be seen.
const STRIP_LINES: usize = 7;
const STRIP_LINE_SPACING: f32 = 0.53;
const STRIP_LETTER_SIZE: f32 = 0.4;
const STRIP_INK: Color32 = Color32::from_rgb(52, 40, 104);
/// Down each edge of the paper.
const SPROCKET_HOLES: u8 = 8;
/// How many letters of a key's name and of an element's name fit on a line.
const KEY_NAME_LETTERS: usize = 17;
const ELEMENT_NAME_LETTERS: usize = 6;

const DRUM: Vec2 = vec2(0.32, 0.54);
const DRUM_SPACING: f32 = 0.37;

// The distances on a voltmeter's dial, from the needle's pivot.
const SCALE_RADIUS: f32 = 1.3;
const SHORT_TICK_RADIUS: f32 = 1.41;
const LONG_TICK_RADIUS: f32 = 1.5;
const FIGURE_RADIUS: f32 = 1.73;
const NEEDLE_LENGTH: f32 = 1.48;
/// The angle between the two ends of the scale.
const SCALE_ANGLE: f32 = PI / 2.0;
/// An arc of the scale is drawn as this many straight pieces.
const ARC_PIECES: u8 = 16;
const TICKS_PER_FIGURE: u16 = 5;

pub fn draw(canvas: &mut Canvas, instrument: Instrument, at: Pos2, layout: &Layout, shown: &Indications) {
    let rect = Rect::from_center_size(at, sizes::of_instrument(instrument).unwrap_or_default());
    match instrument {
        Instrument::Printer => draw_printer(canvas, rect, layout, &shown.printer),
        Instrument::Counter => draw_counter(canvas, rect, shown.desk.counter),
        Instrument::Voltmeter12 => Voltmeter::FOR_12_V.draw(canvas, rect, &shown.desk),
        Instrument::Voltmeter12To25 => Voltmeter::FOR_12_V_UP_TO_25.draw(canvas, rect, &shown.desk),
        Instrument::Voltmeter36 => Voltmeter::FOR_36_V.draw(canvas, rect, &shown.desk),
        // Its keys and its field are drawn with all the others.
        Instrument::Keypad => {}
    }
}

/// A case that is let into the desk, with a screw in each corner.
fn draw_case(canvas: &mut Canvas, rect: Rect) {
    let corner_radius = 0.16;
    let shadow = rect.translate(vec2(0.05, 0.08));
    canvas.plate(shadow, 0.18, SHADOW);
    canvas.plate(rect, corner_radius, CASE_COLOUR);
    canvas.border(rect, corner_radius, CASE_RIM, BLACK);

    for screw in corners(rect.shrink(0.2)) {
        let slot = line_about(screw, vec2(0.05, 0.04));
        canvas.disc(screw, 0.075, darker(METAL, 0.25));
        canvas.path(slot, HAIRLINE, BLACK);
    }
}

/// The strip rises out of a slot, so that its newest line is the lowest.
fn draw_printer(canvas: &mut Canvas, rect: Rect, layout: &Layout, prints: &[StripLine]) {
    canvas.housing(|canvas| draw_case(canvas, rect));
    let paper = Rect::from_min_max(rect.min + vec2(0.5, 0.45), rect.max - vec2(0.5, 1.15));
    draw_paper(canvas, paper);

    let slot = Rect::from_center_size(paper.center_bottom(), vec2(paper.width() + 0.4, 0.2));
    canvas.shaded(slot, lighter(METAL, 0.4), darker(METAL, 0.4));
    let makers_name_at = rect.center_bottom() + Vec2::UP * 0.52;
    canvas.text(makers_name_at, 0.46, "S O D E C O", METAL);

    let lowest_line = paper.bottom() - 0.45;
    for (row, print) in prints.iter().rev().take(STRIP_LINES).enumerate() {
        draw_print(canvas, paper, lowest_line - row as f32 * STRIP_LINE_SPACING, layout, print);
    }
}

fn draw_paper(canvas: &mut Canvas, paper: Rect) {
    let opening = paper.expand(0.07);
    canvas.plate(opening, 0.05, BLACK);
    canvas.shaded(paper, darker(PAPER, 0.16), PAPER);

    let hole_inset = 0.15;
    let hole_radius = 0.05;
    for hole in 0..SPROCKET_HOLES {
        let y = paper.top() + (f32::from(hole) + 0.5) * paper.height() / f32::from(SPROCKET_HOLES);
        canvas.disc(pos2(paper.left() + hole_inset, y), hole_radius, CASE_COLOUR);
        canvas.disc(pos2(paper.right() - hole_inset, y), hole_radius, CASE_COLOUR);
    }
}

/// One line of the strip, at the height `y`: the time, the key, and what it was used on.
fn draw_print(canvas: &mut Canvas, paper: Rect, y: f32, layout: &Layout, print: &StripLine) {
    let key = shortened(&printed_name(layout, print.key.into()), KEY_NAME_LETTERS);
    let element = print.element.map(|element| printed_name(layout, element)).unwrap_or_default();
    let element = shortened(&element, ELEMENT_NAME_LETTERS);

    let margin = 0.35;
    let time_at = pos2(paper.left() + margin, y);
    let key_at = pos2(paper.left() + 1.85, y);
    let element_at = pos2(paper.right() - margin, y);
    canvas.text_line(time_at, Align::LEFT, STRIP_LETTER_SIZE, &print.time.to_string(), STRIP_INK);
    canvas.text_line(key_at, Align::LEFT, STRIP_LETTER_SIZE, &key, STRIP_INK);
    canvas.text_line(element_at, Align::RIGHT, STRIP_LETTER_SIZE, &element, STRIP_INK);
}

/// What the desk calls an element, rather than its name in the layout file.
pub fn printed_name(layout: &Layout, element: Element) -> String {
    match element {
        Element::Key(key) if !layout.keys[key].label.is_empty() => layout.keys[key].label_on_one_line(),
        Element::Line(line) if layout.lines[line].key.is_none() => {
            layout.name_of(layout.lines[line].neighbour).to_owned()
        }
        _ => layout.name_of(element).to_owned(),
    }
}

/// A text that is too long ends in a full stop.
fn shortened(text: &str, most_letters: usize) -> String {
    if text.chars().count() <= most_letters {
        return text.to_owned();
    }
    let beginning: String = text.chars().take(most_letters - 1).collect();
    format!("{}.", beginning.trim_end())
}

/// Four drums with a digit each.
fn draw_counter(canvas: &mut Canvas, rect: Rect, count: u16) {
    let corner_radius = 0.08;
    canvas.plate(rect, corner_radius, CASE_COLOUR);
    canvas.border(rect, corner_radius, CASE_RIM, BLACK);

    let digits = format!("{:04}", count % 10_000);
    let middle_index = (digits.len() - 1) as f32 / 2.0;
    for (index, digit) in digits.chars().enumerate() {
        let offset = vec2((index as f32 - middle_index) * DRUM_SPACING, 0.0);
        let drum = Rect::from_center_size(rect.center() + offset, DRUM);
        canvas.shaded(drum, PAPER, darker(PAPER, 0.2));
        canvas.text(drum.center(), 0.48, &digit.to_string(), BLACK);
    }
}

/// A model of voltmeter. While all is well, its needle stands within a blue mark.
struct Voltmeter {
    label: &'static str,
    meter: Meter,
    full_scale_volts: u16,
    volts_per_figure: u16,
}

impl Voltmeter {
    const FOR_12_V: Self = Self { label: "12 V", meter: Meter::Volts12, full_scale_volts: 20, volts_per_figure: 5 };
    const FOR_12_V_UP_TO_25: Self = Self { full_scale_volts: 25, ..Self::FOR_12_V };
    const FOR_36_V: Self = Self { label: "36 V", meter: Meter::Volts36, full_scale_volts: 60, volts_per_figure: 15 };

    fn draw(&self, canvas: &mut Canvas, rect: Rect, desk: &DeskShown) {
        canvas.housing(|canvas| draw_case(canvas, rect));
        let dial = Rect::from_min_max(rect.min + vec2(0.34, 0.34), rect.max - vec2(0.34, 0.72));
        let opening = dial.expand(0.05);
        canvas.plate(opening, 0.06, BLACK);
        canvas.shaded(dial, darker(PAPER, 0.1), PAPER);

        let pivot = dial.center_bottom();
        self.draw_scale(canvas, pivot);

        let needle_tip = pivot + self.direction_of(volts(desk.decivolts_on(self.meter))) * NEEDLE_LENGTH;
        canvas.path([pivot, needle_tip], 0.045, BLACK);
        canvas.disc(pivot, 0.17, CASE_COLOUR);

        let label_at = rect.center_bottom() + Vec2::UP * 0.33;
        canvas.text(label_at, 0.42, self.label, METAL);
    }

    fn draw_scale(&self, canvas: &mut Canvas, pivot: Pos2) {
        let (lowest_good, highest_good) = self.meter.blue_mark().into_inner();
        let blue_mark = self.arc(pivot, volts(lowest_good), volts(highest_good));
        canvas.path(blue_mark, 0.22, lighter(GUIDE, 0.15));
        canvas.path(self.arc(pivot, 0.0, self.full_scale_volts.into()), HAIRLINE, BLACK);

        let volts_per_tick = self.volts_per_figure / TICKS_PER_FIGURE;
        for tick in (0..=self.full_scale_volts).step_by(volts_per_tick.into()) {
            let direction = self.direction_of(tick.into());
            let has_figure = tick.is_multiple_of(self.volts_per_figure);
            let outer_radius = if has_figure { LONG_TICK_RADIUS } else { SHORT_TICK_RADIUS };
            canvas.path([pivot + direction * SCALE_RADIUS, pivot + direction * outer_radius], HAIRLINE, BLACK);
            if has_figure {
                canvas.text(pivot + direction * FIGURE_RADIUS, 0.32, &tick.to_string(), BLACK);
            }
        }
    }

    /// The part of the scale between two voltages.
    fn arc(&self, pivot: Pos2, from: f32, to: f32) -> impl Iterator<Item = Pos2> {
        (0..=ARC_PIECES).map(move |piece| {
            let voltage = from + (to - from) * f32::from(piece) / f32::from(ARC_PIECES);
            pivot + self.direction_of(voltage) * SCALE_RADIUS
        })
    }

    /// The way that the needle points at a voltage. In the middle of the scale that is straight up.
    fn direction_of(&self, voltage: f32) -> Vec2 {
        let share_of_scale = (voltage / f32::from(self.full_scale_volts)).clamp(0.0, 1.0);
        Vec2::angled((share_of_scale - 0.5) * SCALE_ANGLE - FRAC_PI_2)
    }
}

fn volts(decivolts: u16) -> f32 {
    f32::from(decivolts) / 10.0
}
