//! Small pictures for use outside the desk: signals as the driver sees them, and the legend's samples.

use egui::emath::TSTransform;
use egui::{Color32, Pos2, Rect, Sense, Ui, Vec2, pos2, vec2};

use super::canvas::Canvas;
use super::palette::{self, BLACK, DIM, GREEN, METAL, ORANGE, RED, TILE, WHITE};
use super::signals::Fittings;
use super::{instruments, keys, marks, signals, sizes};
use crate::layout::Direction;
use crate::railway::indications::{Aspect, DwarfAspect, DwarfShown, SignalShown, TrainNumber};

/// Makes room for `size` tiles of `scale` points, with the origin in the middle.
pub(super) fn picture(ui: &mut Ui, size: Vec2, scale: f32, draw: impl FnOnce(&mut Canvas)) {
    let (rect, _) = ui.allocate_exact_size(size * scale, Sense::hover());
    let mut canvas = Canvas::new(ui.ctx(), TSTransform::new(rect.center().to_vec2(), scale));
    draw(&mut canvas);
    canvas.finish(ui.ctx(), Rect::EVERYTHING).paint(ui.painter());
}

fn head(canvas: &mut Canvas, at: Pos2, size: Vec2) {
    let rect = Rect::from_center_size(at, size);
    canvas.plate(rect, 0.3, Color32::BLACK);
    canvas.frame(rect, 0.3, 0.06, METAL);
}

/// Which lamps of a main signal burn, from the top: green, red, orange, green, orange.
pub(super) fn main_lamps(aspect: Aspect) -> [bool; 5] {
    match aspect {
        Aspect::Stop | Aspect::Auxiliary => [false, true, false, false, false],
        Aspect::One => [true, false, false, false, false],
        Aspect::Two => [true, false, true, false, false],
        Aspect::Three => [true, false, false, true, false],
        Aspect::Six => [false, false, true, false, true],
        Aspect::Dark => [false; 5],
    }
}

/// Which lamps of a distant burn: left orange, right orange, right green, left green.
pub(super) fn distant_lamps(aspect: Aspect) -> [bool; 4] {
    match aspect {
        Aspect::Stop | Aspect::Auxiliary => [true, true, false, false],
        Aspect::One => [false, false, true, true],
        Aspect::Two | Aspect::Six => [true, false, true, false],
        Aspect::Three => [true, false, true, true],
        Aspect::Dark => [false; 4],
    }
}

/// A main signal with its distant and its lesser lights.
pub fn signal_lights(ui: &mut Ui, shown: SignalShown) {
    let extra = shown.aspect == Aspect::Auxiliary || shown.occupied_track;
    let height = 3.8 + if shown.distant.is_some() { 2.0 } else { 0.0 } + if extra { 1.3 } else { 0.0 };
    picture(ui, vec2(2.0, height), 19.0, |canvas| {
        canvas.path([Pos2::ZERO, pos2(0.0, height / 2.0)], 0.16, palette::LEAD);
        let mut top = pos2(0.0, -height / 2.0);
        head(canvas, top + Vec2::Y * 1.7, vec2(1.0, 3.4));
        for ((row, colour), lit) in (0_u8..).zip([GREEN, RED, ORANGE, GREEN, ORANGE]).zip(main_lamps(shown.aspect)) {
            canvas.lamp(top + Vec2::Y * (0.5 + f32::from(row) * 0.6), 0.21, lit.then_some(colour));
        }
        top.y += 3.5;
        if extra {
            head(canvas, top + Vec2::Y * 0.6, Vec2::splat(1.2));
            let row = if shown.occupied_track { vec2(0.17, 0.0) } else { vec2(0.15, -0.15) };
            for step in -2_i8..=2 {
                canvas.lamp(top + Vec2::Y * 0.6 + row * f32::from(step), 0.08, Some(ORANGE));
            }
            top.y += 1.3;
        }
        if let Some(distant) = shown.distant {
            distant_head(canvas, top, distant);
        }
    });
}

/// A distant on a mast of its own.
pub fn distant_lights(ui: &mut Ui, aspect: Aspect) {
    picture(ui, vec2(2.0, 2.4), 19.0, |canvas| {
        canvas.path([Pos2::ZERO, pos2(0.0, 1.2)], 0.16, palette::LEAD);
        distant_head(canvas, pos2(0.0, -1.2), aspect);
    });
}

fn distant_head(canvas: &mut Canvas, top: Pos2, aspect: Aspect) {
    head(canvas, top + Vec2::Y * 0.95, Vec2::splat(1.9));
    let places = [(-0.48, 0.42, ORANGE), (0.48, 0.42, ORANGE), (0.48, 0.98, GREEN), (-0.48, 1.46, GREEN)];
    for ((x, y, colour), lit) in places.into_iter().zip(distant_lamps(aspect)) {
        canvas.lamp(top + vec2(x, y), 0.21, lit.then_some(colour));
    }
}

/// A dwarf's three lamps.
pub fn dwarf_lights(ui: &mut Ui, aspect: DwarfAspect) {
    picture(ui, Vec2::splat(2.0), 19.0, |canvas| {
        let outline = [pos2(-0.9, -0.9), pos2(0.0, -0.9), pos2(0.9, 0.0), pos2(0.9, 0.9), pos2(-0.9, 0.9)];
        canvas.polygon(outline.map(|corner| corner * 1.07), METAL);
        canvas.polygon(outline, Color32::BLACK);
        let lamps = [
            (pos2(-0.42, -0.42), DwarfAspect::Stop),
            (pos2(-0.42, 0.42), DwarfAspect::Caution),
            (pos2(0.42, 0.42), DwarfAspect::Proceed),
        ];
        for (at, dark_at) in lamps {
            canvas.lamp(at, 0.22, (aspect != dark_at).then_some(WHITE));
        }
    });
}

/// A part of the desk that the legend explains.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sample {
    Slits,
    Signal,
    SignalMarks,
    SpecialAspects,
    Dwarf,
    Points,
    Secured,
    LineKey,
    Arrows,
    Number,
    TimeLock,
    Seal,
    Link,
    Marks,
}

impl Sample {
    pub fn ui(self, ui: &mut Ui) {
        let size = vec2(3.2, 1.1);
        picture(ui, size, 30.0, |canvas| {
            canvas.plate(Rect::from_center_size(Pos2::ZERO, size), 0.12, TILE);
            self.draw(canvas);
        });
    }

    fn draw(self, canvas: &mut Canvas) {
        let at = |x| pos2(x, 0.0);
        let key = |canvas: &mut Canvas, x, colour| keys::dome(canvas, at(x), 0.33, colour, false);
        let track = |canvas: &mut Canvas| canvas.path([at(-1.6), at(1.6)], sizes::TRACK_WIDTH, BLACK);
        let plain = Fittings { facing: Direction::East, automatic: false, departure: false };
        let showing = |aspect| SignalShown { aspect, ..SignalShown::default() };
        match self {
            Self::Slits => {
                track(canvas);
                for (x, light) in [(-1.0, None), (0.0, Some(WHITE)), (1.0, Some(RED))] {
                    canvas.slit([at(x - 0.17), at(x + 0.17)], sizes::SLIT_RADIUS, light);
                }
            }
            Self::Signal => {
                key(canvas, -0.8, palette::KEY_RED);
                signals::main(canvas, at(0.7), plain, showing(Aspect::Stop), true);
            }
            Self::SignalMarks => {
                let shown = SignalShown { automatic: true, departure: true, ready: true, ..showing(Aspect::One) };
                signals::main(
                    canvas,
                    pos2(0.1, 0.1),
                    Fittings { automatic: true, departure: true, ..plain },
                    shown,
                    true,
                );
            }
            Self::SpecialAspects => {
                signals::main(canvas, at(-0.65), plain, showing(Aspect::Auxiliary), true);
                signals::main(
                    canvas,
                    at(0.85),
                    plain,
                    SignalShown { occupied_track: true, ..showing(Aspect::Two) },
                    true,
                );
            }
            Self::Dwarf => {
                key(canvas, -0.8, palette::KEY_IVORY);
                let shown = DwarfShown { aspect: DwarfAspect::Proceed, disturbed: false };
                signals::dwarf(canvas, at(0.7), Direction::East, shown, true);
            }
            Self::Points => {
                track(canvas);
                canvas.path([at(0.0), pos2(0.44, -0.44)], sizes::TRACK_WIDTH, BLACK);
                canvas.capsule([at(0.42), at(0.62)], sizes::SLIT_RADIUS, DIM);
                key(canvas, 0.0, palette::KEY_BLACK);
                canvas.jewel(pos2(-0.45, 0.34), sizes::LOCK_LAMP_RADIUS, Some(WHITE));
            }
            Self::Secured => keys::cap(canvas, at(0.0), 0.28),
            Self::LineKey => key(canvas, 0.0, palette::KEY_GREEN),
            Self::Arrows => {
                signals::arrow(canvas, at(0.0), Direction::West, Some(WHITE));
                signals::arrow(canvas, at(0.0), Direction::East, Some(RED));
            }
            Self::Number => {
                let field = Rect::from_center_size(at(0.0), sizes::NUMBER_FIELD);
                instruments::number_field(canvas, field, TrainNumber::from_digits([2, 1, 7, 3, 4]));
            }
            Self::TimeLock => {
                instruments::transparent(
                    canvas,
                    Rect::from_center_size(at(0.0), sizes::TIME_LOCK),
                    Default::default(),
                    WHITE,
                    true,
                );
            }
            Self::Seal => {
                key(canvas, 0.0, palette::KEY_YELLOW);
                keys::seal(canvas, at(0.0), 0.33, true);
            }
            Self::Link => {
                canvas.path([at(-1.6), at(0.0)], sizes::TRACK_WIDTH, BLACK);
                canvas.disc(at(0.0), sizes::LINK_RADIUS, BLACK);
                canvas.text(at(0.0), 0.46, "a", palette::PAPER);
            }
            Self::Marks => {
                marks::held(canvas, at(-1.05), 0.2);
                marks::destination(canvas, at(0.0), 0.2);
                marks::obstacle(canvas, at(1.05), 0.07);
            }
        }
    }
}
