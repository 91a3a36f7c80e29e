//! The samples of the desk's parts that the legend explains. They are drawn by the same code as the desk itself.

use egui::{Color32, Pos2, Rect, Ui, Vec2, pos2, vec2};

use super::add_picture;
use crate::layout::Direction;
use crate::railway::indications::{
    Aspect, BarrierPosition, CrossingShown, DwarfAspect, DwarfShown, SignalShown, TrainNumber,
};
use crate::views::desk::geometry::{Symbol, line_about, sizes};
use crate::views::desk::marks::Ring;
use crate::views::desk::paint::Canvas;
use crate::views::desk::paint::palette::{
    BLACK, DIM, KEY_BLACK, KEY_BLUE, KEY_GREEN, KEY_IVORY, KEY_RED, KEY_YELLOW, RED, TILE, WHITE,
};
use crate::views::desk::parts::keys::{self, KeyPosition};
use crate::views::desk::parts::repeaters::{self, Fittings};
use crate::views::desk::parts::windows::{Transparent, draw_number_field};
use crate::views::desk::parts::{FlashPhase, level_crossings, track};
use crate::views::desk::plan::CrossingPlaces;

/// The piece of desk that a sample stands on.
const BACKGROUND: Vec2 = vec2(3.2, 1.1);
const BACKGROUND_CORNER_RADIUS: f32 = 0.12;
/// The size of a tile, in points.
const SCALE: f32 = 30.0;

// Places along the middle of a sample.
const LEFT_EDGE: Pos2 = pos2(-BACKGROUND.x / 2.0, 0.0);
const LEFT: Pos2 = pos2(-0.8, 0.0);
const MIDDLE: Pos2 = Pos2::ZERO;
const RIGHT: Pos2 = pos2(0.7, 0.0);
const RIGHT_EDGE: Pos2 = pos2(BACKGROUND.x / 2.0, 0.0);

/// A part of the desk that the legend explains.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LegendSample {
    /// A dark, a white and a red slit.
    Slits,
    /// A main signal's key and its repeater.
    Signal,
    /// The lamps for automatic working and for departure.
    SignalMarks,
    /// The auxiliary signal and the occupied-track signal.
    SpecialAspects,
    Dwarf,
    Points,
    /// The turned key of secured points.
    Secured,
    Capped,
    LineKey,
    Arrows,
    Number,
    TimeLock,
    LevelCrossing,
    Seal,
    Link,
    /// The rings for a held key, a destination and an obstacle.
    Marks,
}

impl LegendSample {
    pub fn ui(self, ui: &mut Ui) {
        add_picture(ui, BACKGROUND, SCALE, |canvas| {
            canvas.plate(Rect::from_center_size(MIDDLE, BACKGROUND), BACKGROUND_CORNER_RADIUS, TILE);
            self.draw(canvas);
        });
    }

    fn draw(self, canvas: &mut Canvas) {
        match self {
            Self::Slits => draw_slits(canvas),
            Self::Signal => {
                draw_key(canvas, LEFT, KEY_RED);
                draw_plain_signal(canvas, RIGHT, showing(Aspect::Stop));
            }
            Self::SignalMarks => draw_signal_with_fittings(canvas),
            Self::SpecialAspects => {
                let into_occupied_track = SignalShown { occupied_track: true, ..showing(Aspect::Two) };
                draw_plain_signal(canvas, pos2(-0.65, 0.0), showing(Aspect::Auxiliary));
                draw_plain_signal(canvas, pos2(0.85, 0.0), into_occupied_track);
            }
            Self::Dwarf => {
                let shown = DwarfShown { aspect: DwarfAspect::Proceed, disturbed: false };
                draw_key(canvas, LEFT, KEY_IVORY);
                repeaters::draw_dwarf(canvas, facing_east(RIGHT), shown, FlashPhase::On);
            }
            Self::Points => draw_points(canvas),
            Self::Secured => {
                keys::draw_body(canvas, MIDDLE, sizes::POINTS_KEY_RADIUS, KEY_BLACK, KeyPosition::Up);
                keys::draw_turned_mark(canvas, MIDDLE, sizes::POINTS_KEY_RADIUS);
            }
            Self::Capped => keys::draw_cap(canvas, MIDDLE, sizes::POINTS_KEY_RADIUS),
            Self::LineKey => draw_key(canvas, MIDDLE, KEY_GREEN),
            Self::Arrows => {
                repeaters::draw_arrow(canvas, Symbol { at: MIDDLE, facing: Direction::West }, Some(WHITE));
                repeaters::draw_arrow(canvas, facing_east(MIDDLE), Some(RED));
            }
            Self::Number => {
                let field = Rect::from_center_size(MIDDLE, sizes::NUMBER_FIELD);
                draw_number_field(canvas, field, TrainNumber::from_digits([2, 1, 7, 3, 4]));
            }
            Self::TimeLock => {
                let window = Rect::from_center_size(MIDDLE, sizes::TIME_LOCK);
                Transparent { burns: true, ..Transparent::blank(window) }.draw(canvas);
            }
            Self::LevelCrossing => draw_level_crossing(canvas),
            Self::Seal => {
                draw_key(canvas, MIDDLE, KEY_YELLOW);
                keys::draw_whole_seal(canvas, MIDDLE, sizes::ROUTE_KEY_RADIUS);
            }
            Self::Link => {
                draw_track(canvas, LEFT_EDGE, MIDDLE);
                track::draw_link(canvas, MIDDLE, "a", MIDDLE);
            }
            Self::Marks => draw_rings(canvas),
        }
    }
}

fn facing_east(at: Pos2) -> Symbol {
    Symbol { at, facing: Direction::East }
}

fn showing(aspect: Aspect) -> SignalShown {
    SignalShown { aspect, ..SignalShown::default() }
}

fn draw_key(canvas: &mut Canvas, at: Pos2, colour: Color32) {
    keys::draw_body(canvas, at, sizes::ROUTE_KEY_RADIUS, colour, KeyPosition::Up);
}

fn draw_track(canvas: &mut Canvas, from: Pos2, to: Pos2) {
    canvas.path([from, to], sizes::TRACK_WIDTH, BLACK);
}

fn draw_slits(canvas: &mut Canvas) {
    draw_track(canvas, LEFT_EDGE, RIGHT_EDGE);
    for (x, light) in [(-1.0, None), (0.0, Some(WHITE)), (1.0, Some(RED))] {
        let ends = line_about(pos2(x, 0.0), Vec2::X * sizes::SLIT_HALF_LENGTH);
        canvas.slit(ends, sizes::SLIT_RADIUS, light);
    }
}

fn draw_plain_signal(canvas: &mut Canvas, at: Pos2, shown: SignalShown) {
    repeaters::draw_main(canvas, facing_east(at), Fittings::default(), shown, FlashPhase::On);
}

fn draw_signal_with_fittings(canvas: &mut Canvas) {
    let fittings = Fittings { automatic_lamp: true, departure_signal: true };
    let shown = SignalShown { automatic: true, departure: true, ready: true, ..showing(Aspect::One) };
    repeaters::draw_main(canvas, facing_east(pos2(0.1, 0.1)), fittings, shown, FlashPhase::On);
}

/// Locked points that lie for the straight.
fn draw_points(canvas: &mut Canvas) {
    let end_of_branch = pos2(0.44, -0.44);
    let slit_in_straight_leg = [pos2(0.42, 0.0), pos2(0.62, 0.0)];
    let lock_lamp = pos2(-0.45, 0.34);
    draw_track(canvas, LEFT_EDGE, RIGHT_EDGE);
    draw_track(canvas, MIDDLE, end_of_branch);
    canvas.capsule(slit_in_straight_leg, sizes::SLIT_RADIUS, DIM);
    draw_key(canvas, MIDDLE, KEY_BLACK);
    canvas.jewel(lock_lamp, sizes::LOCK_LAMP_RADIUS, Some(WHITE));
}

/// Each is drawn round a disc of the size that makes all three about as large.
fn draw_rings(canvas: &mut Canvas) {
    Ring::Held.draw(canvas, pos2(-1.05, 0.0), 0.2);
    Ring::Destination.draw(canvas, MIDDLE, 0.2);
    Ring::Obstacle.draw(canvas, pos2(1.05, 0.0), 0.07);
}

/// Closed and locked, with its fault lamp lit.
fn draw_level_crossing(canvas: &mut Canvas) {
    let places = CrossingPlaces {
        road: Rect::from_center_size(LEFT, vec2(sizes::ROAD_WIDTH, BACKGROUND.y)),
        booms: [LEFT + vec2(0.0, -0.36), LEFT + vec2(0.0, 0.36)],
        lock_lamp: RIGHT + vec2(-0.5, 0.0),
        fault_lamp: RIGHT + vec2(0.5, 0.0),
    };
    let shown = CrossingShown { barriers: BarrierPosition::Closed, locked: true, by_hand: false, disturbed: true };
    level_crossings::draw_road(canvas, &places);
    draw_track(canvas, LEFT_EDGE, pos2(-0.15, 0.0));
    level_crossings::draw_lamps(canvas, &places, shown, FlashPhase::On);
    keys::draw_body(canvas, RIGHT, sizes::POINTS_KEY_RADIUS, KEY_BLUE, KeyPosition::Up);
}
