//! Signals as they stand beside the track. Each turns its face to the viewer, whichever way its trains run.

use egui::{Color32, Pos2, Rect, Vec2, pos2, vec2};

use crate::railway::indications::{Aspect, DwarfAspect};
use crate::views::desk::{DistantLamp, MainLamp};
use crate::views::outside::light::rgb;
use crate::views::outside::pen::{Pen, shade};

const GREEN: Color32 = rgb(0x2ef58a);
const RED: Color32 = rgb(0xff3828);
const ORANGE: Color32 = rgb(0xffa22c);
const WHITE: Color32 = rgb(0xfff8dc);
const BOARD: Color32 = rgb(0x131517);
const RIM: Color32 = rgb(0xf0eee6);
const MAST: Color32 = rgb(0x8b9197);
const ARM: Color32 = rgb(0xd0281f);

// In metres. Signals are drawn larger than life, so that their lamps can be told apart.
const LAMP_RADIUS: f32 = 0.4;
const LAMP_SPACING: f32 = 0.98;
/// The height at which the lowest head of a mast begins.
const LOWEST_HEAD: f32 = 4.6;
const DISTANT_SIZE: f32 = 2.6;
const MAIN_WIDTH: f32 = 1.8;
const SEMAPHORE_HEIGHT: f32 = 11.5;
/// The arm of a semaphore rises in this many steps.
pub const ARM_STEPS: u8 = 12;

/// A signal with all that it shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SignalModel {
    Main(MainSignal),
    /// A distant on a mast of its own.
    Distant(Aspect),
    Semaphore(Semaphore),
    /// None while it is dark.
    Dwarf(Option<DwarfAspect>),
    /// A Rangiersignal, and whether it allows shunting. None while it is dark.
    Shunting(Option<bool>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct MainSignal {
    pub aspect: Aspect,
    /// It has the second orange lamp, for aspect 6.
    pub has_fifth_lamp: bool,
    pub distant: Option<Aspect>,
    /// It has a board for the Hilfssignal and the Besetztsignal.
    pub has_lesser_board: bool,
    pub shows_occupied_track: bool,
    /// Whether its departure signal is lit, if it has one.
    pub departure: Option<bool>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Semaphore {
    /// By how many steps each arm has moved from stop.
    pub upper_arm: u8,
    pub lower_arm: u8,
    pub is_dark: bool,
    /// What the disc of its through signal announces, if it has one.
    pub through: Option<Aspect>,
}

impl SignalModel {
    pub fn draw(self, pen: &mut Pen) {
        match self {
            Self::Main(signal) => signal.draw(pen),
            Self::Distant(aspect) => {
                mast(pen, LOWEST_HEAD + 1.0);
                distant_head(pen, LOWEST_HEAD, aspect);
            }
            Self::Semaphore(semaphore) => semaphore.draw(pen),
            Self::Dwarf(aspect) => dwarf(pen, aspect),
            Self::Shunting(allows) => shunting_signal(pen, allows),
        }
    }

    /// What there is to see of it, without the lower part of its mast.
    pub fn face(self) -> Rect {
        let between =
            |half_width: f32, low: f32, high: f32| Rect::from_x_y_ranges(-half_width..=half_width, -high..=-low);
        match self {
            Self::Main(signal) => {
                let has_side_boards = signal.has_lesser_board || signal.departure.is_some();
                between(if has_side_boards { 2.3 } else { 1.5 }, LOWEST_HEAD - 0.5, signal.top())
            }
            Self::Distant(_) => between(1.7, LOWEST_HEAD - 0.8, LOWEST_HEAD + DISTANT_SIZE + 0.2),
            Self::Semaphore(_) => Rect::from_x_y_ranges(-4.0..=1.6, -SEMAPHORE_HEIGHT - 2.8..=-3.4),
            Self::Dwarf(_) => between(1.3, 0.0, 2.6),
            Self::Shunting(_) => between(1.4, 1.6, 4.6),
        }
    }
}

fn mast(pen: &mut Pen, height: f32) {
    pen.shadow(1.8);
    pen.block([-0.17, 0.17], [0.0, height], MAST);
    pen.block([-0.42, 0.42], [0.0, 0.45], rgb(0xb9b5aa));
}

/// A black board in a white rim.
fn board(pen: &mut Pen, [left, right]: [f32; 2], [low, high]: [f32; 2], radius: f32) {
    const EDGE: f32 = 0.17;
    pen.rounded([left, right], [low, high], radius, [RIM, RIM]);
    pen.rounded([left + EDGE, right - EDGE], [low + EDGE, high - EDGE], radius - EDGE, [BOARD, BOARD]);
}

fn side_board(pen: &mut Pen, middle: Pos2) {
    for (half, colour) in [(0.74, MAST), (0.66, BOARD)] {
        pen.rounded([middle.x - half, middle.x + half], [-middle.y - half, half - middle.y], 0.2, [colour; 2]);
    }
}

/// Draws the lamps that are out first, so that they cover no other's glow.
fn lamps(pen: &mut Pen, radius: f32, lamps: &[(Pos2, Color32, bool)]) {
    for burning in [false, true] {
        for &(at, colour, _) in lamps.iter().filter(|(.., burns)| *burns == burning) {
            pen.lamp(at, radius, burning.then_some(colour));
        }
    }
}

impl MainSignal {
    fn lamp_count(self) -> usize {
        if self.has_fifth_lamp || self.aspect == Aspect::Six { 5 } else { 4 }
    }

    fn foot_of_head(self) -> f32 {
        if self.distant.is_some() { LOWEST_HEAD + DISTANT_SIZE + 0.1 } else { LOWEST_HEAD }
    }

    fn top(self) -> f32 {
        self.foot_of_head() + self.lamp_count() as f32 * LAMP_SPACING + 0.8
    }

    fn draw(self, pen: &mut Pen) {
        let foot = self.foot_of_head();
        mast(pen, foot + 1.0);
        if self.has_lesser_board {
            self.draw_lesser_board(pen, pos2(1.55, -foot - 0.85));
        }
        if let Some(is_lit) = self.departure {
            side_board(pen, pos2(-1.55, -foot - 0.85));
            lamps(pen, 0.22, &[(pos2(-1.8, -foot - 0.55), WHITE, is_lit), (pos2(-1.25, -foot - 1.15), GREEN, is_lit)]);
        }
        if let Some(announced) = self.distant {
            distant_head(pen, LOWEST_HEAD, announced);
        }

        board(pen, [-MAIN_WIDTH / 2.0, MAIN_WIDTH / 2.0], [foot, self.top()], MAIN_WIDTH / 2.0);
        let row = |index: f32| pos2(0.0, 0.9 - self.top() + index * LAMP_SPACING);
        let burns = |lamp| MainLamp::burning_for(self.aspect).contains(&lamp);
        let from_the_top = [
            (row(0.0), GREEN, burns(MainLamp::UpperGreen)),
            (row(1.0), RED, burns(MainLamp::Red)),
            (row(2.0), ORANGE, burns(MainLamp::UpperOrange)),
            (row(3.0), GREEN, burns(MainLamp::LowerGreen)),
            (row(4.0), ORANGE, burns(MainLamp::LowerOrange)),
        ];
        lamps(pen, LAMP_RADIUS, &from_the_top[..self.lamp_count()]);
    }

    /// A row of small lamps, which slopes for the Hilfssignal and is level for an occupied track.
    fn draw_lesser_board(self, pen: &mut Pen, middle: Pos2) {
        side_board(pen, middle);
        let step = match self.aspect {
            Aspect::Auxiliary => vec2(0.22, -0.22),
            _ if self.shows_occupied_track => vec2(0.25, 0.0),
            _ => return,
        };
        for index in -2_i8..=2 {
            pen.lamp(middle + step * f32::from(index), 0.14, Some(ORANGE));
        }
    }
}

fn distant_head(pen: &mut Pen, foot: f32, aspect: Aspect) {
    let half = DISTANT_SIZE / 2.0;
    board(pen, [-half, half], [foot, foot + DISTANT_SIZE], 0.5);
    let burns = |lamp| DistantLamp::burning_for(aspect).contains(&lamp);
    let all = [
        (pos2(-0.62, -foot - 1.98), ORANGE, burns(DistantLamp::LeftOrange)),
        (pos2(0.62, -foot - 1.98), ORANGE, burns(DistantLamp::RightOrange)),
        (pos2(0.62, -foot - 1.2), GREEN, burns(DistantLamp::RightGreen)),
        (pos2(-0.62, -foot - 0.6), GREEN, burns(DistantLamp::LeftGreen)),
    ];
    lamps(pen, 0.34, &all);
}

impl Semaphore {
    fn draw(self, pen: &mut Pen) {
        const RAISED: f32 = std::f32::consts::FRAC_PI_4;
        mast(pen, SEMAPHORE_HEIGHT);
        for stripe in [5.6, 7.6, 9.6] {
            pen.block([-0.2, 0.2], [stripe, stripe + 1.0], ARM);
            pen.block([-0.2, 0.2], [stripe + 1.0, stripe + 2.0], RIM);
        }
        let moved = |steps: u8| f32::from(steps) / f32::from(ARM_STEPS);
        let upper_pivot = pos2(0.0, 0.4 - SEMAPHORE_HEIGHT);
        let lower_pivot = upper_pivot + vec2(0.0, 3.5);
        arm(pen, lower_pivot, RAISED * (2.0 - moved(self.lower_arm)), 2.4);
        arm(pen, upper_pivot, RAISED * moved(self.upper_arm), 3.1);

        let upper_light = if moved(self.upper_arm) > 0.5 { GREEN } else { RED };
        pen.lamp(upper_pivot + vec2(0.8, 0.5), 0.32, (!self.is_dark).then_some(upper_light));
        pen.lamp(lower_pivot + vec2(0.8, 0.5), 0.32, (!self.is_dark && moved(self.lower_arm) > 0.5).then_some(ORANGE));
        match self.through {
            Some(Aspect::Stop | Aspect::Dark) => {
                pen.disc((0.0, -5.0), 1.15, RIM);
                pen.disc((0.0, -5.0), 0.98, shade(ORANGE, -0.08));
            }
            Some(_) => {
                pen.block([-1.15, 1.15], [4.9, 5.1], RIM);
                lamps(pen, 0.26, &[(pos2(-0.7, -4.3), GREEN, !self.is_dark), (pos2(0.7, -4.3), GREEN, !self.is_dark)]);
            }
            None => {}
        }
    }
}

/// An arm that points to the left, and is raised by `angle`.
fn arm(pen: &mut Pen, pivot: Pos2, angle: f32, length: f32) {
    let tip = pivot - Vec2::angled(angle) * length;
    pen.line(pivot, tip, 0.66, ARM);
    pen.line(pivot, tip, 0.22, RIM);
    pen.disc(tip, 0.58, ARM);
    pen.disc(tip, 0.27, RIM);
    pen.disc(pivot, 0.2, BOARD);
}

fn dwarf(pen: &mut Pen, aspect: Option<DwarfAspect>) {
    use DwarfAspect::{Caution, Proceed, Stop};
    pen.block([-0.2, 0.2], [0.0, 0.5], MAST);
    pen.polygon(&[(-1.05, -0.35), (-1.05, -2.45), (0.05, -2.45), (1.05, -1.45), (1.05, -0.35)], shade(RIM, -0.25));
    pen.polygon(&[(-0.95, -0.45), (-0.95, -2.35), (0.0, -2.35), (0.95, -1.4), (0.95, -0.45)], BOARD);
    for (at, burns) in [
        (pos2(-0.47, -1.87), matches!(aspect, Some(Caution | Proceed))),
        (pos2(-0.47, -0.92), matches!(aspect, Some(Stop | Proceed))),
        (pos2(0.47, -0.92), matches!(aspect, Some(Stop | Caution))),
    ] {
        if burns {
            pen.glow(at, Vec2::splat(1.0), WHITE, 0.12 + 0.4 * pen.look.light.darkness());
            pen.luminous(|pen| pen.disc(at, 0.3, WHITE));
        } else {
            pen.lamp(at, 0.28, None);
        }
    }
}

/// A cross forbids shunting, and an upright bar allows it.
fn shunting_signal(pen: &mut Pen, allows: Option<bool>) {
    mast(pen, 2.6);
    board(pen, [-1.1, 1.1], [2.2, 4.4], 0.3);
    pen.luminous(|pen| match allows {
        Some(true) => pen.line((0.0, -2.55), (0.0, -4.05), 0.36, WHITE),
        Some(false) => {
            pen.line((-0.62, -2.68), (0.62, -3.92), 0.3, WHITE);
            pen.line((0.62, -2.68), (-0.62, -3.92), 0.3, WHITE);
        }
        None => {}
    });
}
