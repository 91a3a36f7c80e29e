//! The small things on and beside the track.

use std::f32::consts::TAU;

use egui::{Color32, Pos2, Vec2, pos2, vec2};

use super::vehicles::WIRE_HEIGHT;
use crate::views::outside::chance::Dice;
use crate::views::outside::light::rgb;
use crate::views::outside::pen::{Pen, shade};

const STEEL: Color32 = rgb(0x7d858b);
const DARK: Color32 = rgb(0x26282b);
const RED: Color32 = rgb(0xd0281f);
const WHITE: Color32 = rgb(0xf4f2ea);
const LAMPLIGHT: Color32 = rgb(0xffe0a0);
const COATS: [Color32; 7] =
    [rgb(0xb5352f), rgb(0x2f4a7c), rgb(0xd9a032), rgb(0x3d6b4a), rgb(0x5a4a42), rgb(0xe8e2d2), rgb(0x3f8fa3)];
const SKIN: [Color32; 3] = [rgb(0xf0c8a4), rgb(0xe0b088), rgb(0xb98660)];
const HAIR: [Color32; 4] = [rgb(0x3a2a20), rgb(0xc9a24d), rgb(0x26282b), rgb(0xb9b9b9)];

/// A boom goes down in this many steps.
pub const BOOM_STEPS: u8 = 40;
const BOOM_STRIPES: u8 = 7;
pub const ROAD_WIDTH: f32 = 8.0;
/// How far behind its track the mast of the overhead line stands.
pub const MAST_SETBACK: f32 = 2.6;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Fitting {
    /// It faces east.
    BufferStop,
    CatenaryMast,
    PlatformLamp,
    Bench,
    /// The post of a sign, whose lettering is no part of the mesh.
    SignPost,
    /// A station clock at so many minutes past twelve.
    Clock(u16),
    /// A boom that has gone down by so many steps. It reaches east across the road.
    Boom(u8),
    /// The same after a road vehicle has hit it.
    BrokenBoom(u8),
    /// The pair of flashing lights at a level crossing.
    Flashers(Flashers),
    /// Someone who stops the road traffic with a red flag.
    Guard,
    /// A car that waits at a barrier.
    Car,
    /// The lantern of points, and whether they lie straight.
    Lantern(bool),
    /// The stone that keeps a blade from closing.
    Stone,
    Wedge,
    /// The red flag that marks the place of an accident.
    Flag,
    Bush(u8),
    Cow(u8),
    /// The variant, and how far apart the legs are.
    Person(u8, u8),
}

/// Which of a pair of flashing lights burns.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Flashers {
    Dark,
    Left,
    Right,
}

impl Fitting {
    pub fn draw(self, pen: &mut Pen) {
        match self {
            Self::BufferStop => buffer_stop(pen),
            Self::CatenaryMast => catenary_mast(pen),
            Self::PlatformLamp => platform_lamp(pen),
            Self::Bench => bench(pen),
            Self::SignPost => pen.block([-0.1, 0.1], [0.0, 4.2], STEEL),
            Self::Clock(minutes) => clock(pen, minutes),
            Self::Boom(steps) => boom(pen, steps, BOOM_STRIPES),
            Self::BrokenBoom(steps) => broken_boom(pen, steps),
            Self::Flashers(burning) => flashers(pen, burning),
            Self::Guard => guard(pen),
            Self::Car => car(pen),
            Self::Lantern(is_straight) => lantern(pen, is_straight),
            Self::Stone => pen.oval((0.0, -0.3), vec2(0.75, 0.5), rgb(0xe2ded2), rgb(0x8b877d)),
            Self::Wedge => pen.polygon(&[(-0.9, 0.2), (0.9, -0.7), (0.9, 0.2)], rgb(0xf2c230)),
            Self::Flag => {
                pen.block([-0.08, 0.08], [0.0, 4.0], WHITE);
                pen.luminous(|pen| pen.polygon(&[(0.0, -4.0), (2.0, -3.8), (2.0, -2.5), (0.0, -2.7)], RED));
            }
            Self::Bush(variant) => bush(pen, &mut Dice::new(variant.into())),
            Self::Cow(variant) => cow(pen, &mut Dice::new(variant.into())),
            Self::Person(variant, stride) => person(pen, &mut Dice::new(variant.into()), f32::from(stride) * 0.2),
        }
    }
}

fn buffer_stop(pen: &mut Pen) {
    pen.line((-2.6, 0.5), (-0.3, -1.3), 0.3, DARK);
    pen.block([-0.55, -0.2], [-0.6, 1.5], DARK);
    pen.block([-0.3, 0.3], [0.5, 1.7], RED);
    pen.disc((-0.4, -2.4), 0.62, DARK);
    pen.luminous(|pen| pen.block([-0.85, 0.05], [2.27, 2.53], WHITE));
}

fn catenary_mast(pen: &mut Pen) {
    let wire = WIRE_HEIGHT - MAST_SETBACK - 0.6;
    pen.block([-0.16, 0.16], [0.0, wire + 4.4], STEEL);
    pen.line((0.0, -wire - 3.9), (2.2, -wire - 1.5), 0.12, STEEL);
    pen.line((0.0, -wire - 1.2), (2.2, -wire - 1.5), 0.12, STEEL);
    pen.line((2.2, -wire - 1.5), (2.2, -wire), 0.1, STEEL);
}

fn platform_lamp(pen: &mut Pen) {
    pen.block([-0.09, 0.09], [0.0, 5.2], STEEL);
    pen.polygon(&[(-0.8, -5.1), (-0.35, -5.5), (0.35, -5.5), (0.8, -5.1)], shade(STEEL, -0.3));
    if pen.look.light.has_lamps_lit() {
        pen.glow((0.0, -0.1), vec2(13.0, 3.0), LAMPLIGHT, 0.5);
        pen.lamp((0.0, -4.95), 0.36, Some(LAMPLIGHT));
    }
}

fn bench(pen: &mut Pen) {
    let wood = rgb(0x8b5a36);
    for x in [-1.1, 1.1] {
        pen.block([x - 0.1, x + 0.1], [0.0, 1.3], DARK);
    }
    pen.block([-1.5, 1.5], [0.5, 0.75], wood);
    pen.block([-1.5, 1.5], [0.95, 1.4], wood);
}

fn clock(pen: &mut Pen, minutes: u16) {
    let hand = |turns: f32, length: f32| Pos2::ZERO + Vec2::angled((turns - 0.25) * TAU) * length;
    pen.disc(Pos2::ZERO, 1.7, DARK);
    pen.luminous(|pen| pen.disc(Pos2::ZERO, 1.5, WHITE));
    for hour in 0..12_u8 {
        pen.line(hand(f32::from(hour) / 12.0, 1.15), hand(f32::from(hour) / 12.0, 1.42), 0.12, DARK);
    }
    pen.line(Pos2::ZERO, hand(f32::from(minutes) / 720.0, 0.88), 0.26, DARK);
    pen.line(Pos2::ZERO, hand(f32::from(minutes) / 60.0, 1.3), 0.19, DARK);
}

fn boom(pen: &mut Pen, steps: u8, stripes: u8) {
    let angle = (1.0 - f32::from(steps) / f32::from(BOOM_STEPS)) * TAU * 0.235;
    let pivot = pos2(0.0, -1.5);
    let stripe = Vec2::angled(-angle) * (ROAD_WIDTH + 1.5) / f32::from(BOOM_STRIPES);
    pen.block([-0.35, 0.35], [0.0, 1.8], STEEL);
    pen.line(pivot, pivot - stripe, 0.75, DARK);
    for index in 0..stripes {
        let from = pivot + stripe * f32::from(index);
        pen.line(from, from + stripe, 0.42, if index % 2 == 0 { RED } else { WHITE });
    }
    if steps > 0 {
        pen.lamp((0.0, -2.6), 0.3, Some(rgb(0xff3828)));
    }
}

/// A stump is left on the post, and the rest lies in the road.
fn broken_boom(pen: &mut Pen, steps: u8) {
    const STUMP_STRIPES: u8 = 2;
    boom(pen, steps, STUMP_STRIPES);
    let stripe = vec2(1.25, 0.15);
    for index in STUMP_STRIPES..BOOM_STRIPES {
        let from = pos2(0.6, -0.2) + stripe * f32::from(index);
        pen.line(from, from + stripe, 0.42, if index % 2 == 0 { RED } else { WHITE });
    }
}

/// Two red lights side by side, on a black triangle with a red and white rim.
fn flashers(pen: &mut Pen, burning: Flashers) {
    pen.block([-0.1, 0.1], [0.0, 3.2], STEEL);
    pen.polygon(&[(-1.9, -2.8), (1.9, -2.8), (0.0, -6.0)], RED);
    pen.polygon(&[(-1.55, -3.0), (1.55, -3.0), (0.0, -5.6)], WHITE);
    pen.polygon(&[(-1.3, -3.15), (1.3, -3.15), (0.0, -5.3)], DARK);
    for (x, side) in [(-0.52, Flashers::Left), (0.52, Flashers::Right)] {
        pen.lamp((x, -3.65), 0.46, (burning == side).then_some(rgb(0xff3828)));
    }
}

fn guard(pen: &mut Pen) {
    person(pen, &mut Dice::new(0), 0.2);
    pen.line((0.4, -1.7), (1.3, -3.9), 0.12, DARK);
    pen.luminous(|pen| pen.polygon(&[(1.3, -3.9), (2.7, -3.7), (2.4, -2.7), (0.9, -2.9)], RED));
}

fn car(pen: &mut Pen) {
    let paint = rgb(0x6fa8c9);
    pen.shadow(3.6);
    for x in [-1.05, 1.05] {
        pen.block([x - 0.25, x + 0.25], [0.0, 0.8], DARK);
    }
    pen.rounded([-1.1, 1.1], [1.0, 2.7], 0.7, [shade(paint, 0.25), paint]);
    pen.window([-0.75, 0.75], [1.75, 2.35], false);
    pen.rounded([-1.5, 1.5], [0.4, 1.65], 0.55, [paint, shade(paint, -0.25)]);
    for x in [-1.0, 1.0] {
        pen.luminous(|pen| pen.disc((x, -1.1), 0.24, LAMPLIGHT));
    }
}

/// An upright bar for the straight leg, and a slanting one for the other.
fn lantern(pen: &mut Pen, is_straight: bool) {
    let slant = if is_straight { 0.0 } else { 0.38 };
    pen.block([-0.1, 0.1], [0.0, 0.6], STEEL);
    pen.block([-0.65, 0.65], [0.5, 1.8], DARK);
    pen.luminous(|pen| pen.line((-slant, -0.72), (slant, -1.58), 0.32, WHITE));
}

fn bush(pen: &mut Pen, dice: &mut Dice) {
    let leaves = shade(rgb(0x528c45), dice.between(-0.12, 0.1));
    let blossom = dice.pick(&[WHITE, rgb(0xf2d04a), rgb(0xe98aa0), leaves]);
    pen.shadow(4.6);
    for x in [-1.1, 1.1, 0.0] {
        let radius = dice.between(0.9, 1.4);
        pen.oval((x, -radius * 0.75), vec2(radius * 1.15, radius * 0.9), shade(leaves, 0.14), shade(leaves, -0.16));
        pen.disc((x + dice.between(-0.6, 0.6), -radius), 0.18, blossom);
    }
}

fn cow(pen: &mut Pen, dice: &mut Dice) {
    let hide = dice.pick(&[rgb(0x9a6a44), rgb(0x8a7a6c), rgb(0xb07a48)]);
    let head = dice.pick(&[0.7, 2.2]);
    pen.shadow(4.0);
    for x in [-1.3, -0.85, 0.8, 1.25] {
        pen.block([x - 0.14, x + 0.14], [0.0, 1.2], shade(hide, -0.25));
    }
    pen.rounded([-1.6, 1.6], [0.9, 2.3], 0.5, [shade(hide, 0.1), shade(hide, -0.1)]);
    pen.oval((-0.4, -1.7), vec2(0.6, 0.45), WHITE, WHITE);
    pen.line((1.3, -1.8), (1.95, -head), 0.75, hide);
    pen.oval((2.15, -head), vec2(0.58, 0.42), WHITE, shade(WHITE, -0.15));
}

fn person(pen: &mut Pen, dice: &mut Dice, stride: f32) {
    let size = dice.pick(&[1.0, 1.05, 0.95, 1.0, 0.7]);
    let coat = dice.pick(&COATS);
    pen.shadow(1.3);
    for side in [-1.0, 1.0] {
        pen.line((side * 0.14, -1.2 * size), (side * (0.17 + stride), 0.0), 0.27, rgb(0x33363d));
    }
    pen.rounded([-0.42 * size, 0.42 * size], [size, 2.25 * size], 0.22, [shade(coat, 0.1), shade(coat, -0.12)]);
    pen.disc((-0.03, -2.68 * size), 0.34, dice.pick(&HAIR));
    pen.disc((0.05, -2.54 * size), 0.29, dice.pick(&SKIN));
    if dice.below(3) == 0 {
        pen.block([0.4, 1.05], [0.45, 1.0], rgb(0x74502f));
    }
}
