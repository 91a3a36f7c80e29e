//! What stands behind the tracks: the station, the town and its trees.

use egui::{Color32, vec2};

use crate::layout::Landmark;
use crate::views::outside::chance::Dice;
use crate::views::outside::light::rgb;
use crate::views::outside::pen::{Pen, shade};

const PLASTER: [Color32; 5] = [rgb(0xefe3c2), rgb(0xe6c9a8), rgb(0xf2eee2), rgb(0xd9d2b4), rgb(0xe9cfc0)];
const TILES: [Color32; 3] = [rgb(0x9c4f35), rgb(0x7c4634), rgb(0xaa5c3b)];
const SHUTTERS: [Color32; 3] = [rgb(0x4f7a55), rgb(0x8c3b30), rgb(0x5b6f86)];
const LEAVES: [Color32; 3] = [rgb(0x56904a), rgb(0x6a9e4c), rgb(0x468048)];
const BRICK: Color32 = rgb(0xa9644a);
const WOOD: Color32 = rgb(0x7d5638);
const STONE: Color32 = rgb(0xb4ac9b);

/// The height of a storey, in metres.
const STOREY: f32 = 3.1;
/// The heights on the station building at which its name and its clock hang.
pub const NAME_HEIGHT: f32 = 7.2;
pub const CLOCK_HEIGHT: f32 = 12.2;

/// How much of the row behind the tracks a landmark takes up, in metres.
pub fn width_of(landmark: Landmark) -> f32 {
    match landmark {
        Landmark::Station => 70.0,
        Landmark::Factory | Landmark::GoodsShed | Landmark::Church => 36.0,
        Landmark::Farm => 26.0,
        Landmark::House => 20.0,
        Landmark::SignalBox => 13.0,
        Landmark::Tree | Landmark::Fir => 6.0,
    }
}

/// `variant` chooses among the sizes and colours.
pub fn draw(pen: &mut Pen, landmark: Landmark, variant: u8) {
    let dice = &mut Dice::new(variant.into());
    match landmark {
        Landmark::Station => station(pen, dice),
        Landmark::House => house(pen, dice),
        Landmark::Farm => farm(pen, dice),
        Landmark::Factory => factory(pen, dice),
        Landmark::Church => church(pen),
        Landmark::GoodsShed => goods_shed(pen),
        Landmark::SignalBox => signal_box(pen),
        Landmark::Tree => tree(pen, dice),
        Landmark::Fir => fir(pen, dice),
    }
}

fn wall(pen: &mut Pen, [left, right]: [f32; 2], height: f32, colour: Color32) {
    pen.block([left - 0.4, right + 1.0], [-0.5, 0.1], Color32::from_black_alpha(36));
    pen.shaded_polygon(&[(left, -height), (right, -height), (right, 0.0), (left, 0.0)], colour, shade(colour, -0.08));
    pen.block([left, right], [0.0, 0.7], STONE);
    pen.block([left, right], [height - 0.5, height], Color32::from_black_alpha(40));
}

/// A roof whose ridge is shorter than its eaves by `hip` at each end.
fn roof(pen: &mut Pen, [left, right]: [f32; 2], [eaves, ridge]: [f32; 2], hip: f32, colour: Color32) {
    let corners = [(left - 0.8, -eaves), (left + hip, -ridge), (right - hip, -ridge), (right + 0.8, -eaves)];
    pen.shaded_polygon(&corners, shade(colour, 0.1), shade(colour, -0.14));
}

/// A row of windows whose sills are at `sill`. Some of the rooms have a lamp.
fn windows(pen: &mut Pen, [left, right]: [f32; 2], sill: f32, shutters: Option<Color32>, dice: &mut Dice) {
    let count = ((right - left) / 3.3).floor().max(1.0);
    for index in 0..count as u8 {
        let x = left + (f32::from(index) + 0.5) * (right - left) / count;
        if let Some(colour) = shutters {
            pen.block([x - 1.1, x + 1.1], [sill, sill + 1.6], colour);
        }
        pen.window([x - 0.55, x + 0.55], [sill, sill + 1.6], dice.below(5) < 2);
    }
}

fn station(pen: &mut Pen, dice: &mut Dice) {
    let plaster = PLASTER[0];
    for wing in [[-31.0, -14.0], [14.0, 31.0]] {
        wall(pen, wing, 7.2, shade(plaster, -0.04));
        roof(pen, wing, [7.2, 10.0], 2.4, TILES[1]);
        windows(pen, wing, 1.3, Some(SHUTTERS[0]), dice);
        windows(pen, wing, 4.5, Some(SHUTTERS[0]), dice);
    }
    let hall = [-15.0, 15.0];
    wall(pen, hall, 11.4, plaster);
    for x in [-8.5, 8.5] {
        pen.block([x - 0.6, x + 0.6], [13.0, 16.0], BRICK);
    }
    roof(pen, hall, [11.4, 15.0], 3.6, TILES[1]);
    pen.polygon(&[(-4.4, -11.2), (-4.4, -12.6), (0.0, -15.4), (4.4, -12.6), (4.4, -11.2)], plaster);
    pen.line((-5.0, -12.3), (0.1, -15.6), 0.5, shade(TILES[1], -0.2));
    pen.line((5.0, -12.3), (-0.1, -15.6), 0.5, shade(TILES[1], -0.2));
    windows(pen, hall, 8.8, Some(SHUTTERS[0]), dice);
    for x in [-12.0, -7.2, -2.4, 2.4, 7.2, 12.0] {
        pen.rounded([x - 1.35, x + 1.35], [0.2, 4.2], 0.9, [STONE, STONE]);
        pen.window([x - 0.9, x + 0.9], [0.5, 3.6], true);
    }
    pen.polygon(&[(-17.0, -4.6), (-16.0, -5.5), (16.0, -5.5), (17.0, -4.6)], rgb(0x6d7478));
    for x in [-16.0, -9.6, -4.8, 4.8, 9.6, 16.0] {
        pen.block([x - 0.13, x + 0.13], [-0.6, 4.6], rgb(0x4f5a56));
    }
}

fn house(pen: &mut Pen, dice: &mut Dice) {
    let half = dice.between(5.0, 8.0);
    let across = [-half, half];
    let storeys = 2 + dice.below(2);
    let height = f32::from(storeys) * STOREY + 0.5;
    let shutters = dice.pick(&SHUTTERS);
    wall(pen, across, height, dice.pick(&PLASTER));
    pen.block([half * 0.3, half * 0.3 + 1.0], [height, height + 4.2], BRICK);
    roof(pen, across, [height, height + 3.3], dice.between(0.5, 3.5), dice.pick(&TILES));
    for storey in 0..storeys {
        windows(pen, across, 1.2 + f32::from(storey) * STOREY, Some(shutters), dice);
    }
}

/// A farmhouse with its gable to the railway, and geraniums under its windows.
fn farm(pen: &mut Pen, dice: &mut Dice) {
    wall(pen, [1.0, 12.0], 4.2, shade(WOOD, -0.12));
    roof(pen, [1.0, 12.0], [4.2, 7.0], 0.2, TILES[1]);
    pen.block([6.0, 9.5], [0.2, 3.4], shade(WOOD, -0.45));
    wall(pen, [-11.0, 2.0], 3.4, PLASTER[2]);
    pen.polygon(&[(-11.0, -3.2), (-11.0, -6.2), (-4.5, -10.0), (2.0, -6.2), (2.0, -3.2)], WOOD);
    pen.line((-12.4, -5.6), (-4.3, -10.3), 0.8, shade(TILES[1], -0.25));
    pen.line((3.4, -5.6), (-4.7, -10.3), 0.8, shade(TILES[1], -0.25));
    windows(pen, [-11.0, 2.0], 1.1, Some(SHUTTERS[0]), dice);
    windows(pen, [-10.0, 1.0], 4.4, Some(SHUTTERS[0]), dice);
    pen.block([-9.6, 0.6], [3.9, 4.35], rgb(0xd23a3a));
}

fn factory(pen: &mut Pen, dice: &mut Dice) {
    pen.shaded_polygon(&[(11.0, 0.0), (11.4, -19.0), (12.8, -19.0), (13.2, 0.0)], shade(BRICK, -0.2), BRICK);
    for x in [-16.0, -8.0, 0.0, 8.0] {
        pen.polygon(&[(x, -7.3), (x, -10.2), (x + 8.0, -7.3)], rgb(0x77706c));
        pen.block([x, x + 0.5], [7.3, 10.1], rgb(0xb9cfd8));
    }
    wall(pen, [-16.0, 16.0], 7.5, BRICK);
    windows(pen, [-16.0, 16.0], 1.5, None, dice);
    windows(pen, [-16.0, 16.0], 4.6, None, dice);
}

fn church(pen: &mut Pen) {
    wall(pen, [-8.0, 13.0], 7.0, PLASTER[2]);
    roof(pen, [-8.0, 13.0], [7.0, 11.4], 1.2, TILES[0]);
    for x in [-3.5, 1.0, 5.5, 10.0] {
        pen.window([x - 0.6, x + 0.6], [2.0, 5.4], false);
    }
    wall(pen, [-12.5, -7.0], 14.0, PLASTER[2]);
    pen.shaded_polygon(&[(-13.1, -14.0), (-9.75, -21.5), (-6.4, -14.0)], shade(TILES[0], 0.1), shade(TILES[0], -0.2));
    pen.disc((-9.75, -11.4), 1.35, rgb(0x34506e));
    pen.line((-9.75, -11.4), (-9.75, -12.5), 0.22, rgb(0xf0cf55));
    pen.line((-9.75, -11.4), (-9.0, -11.1), 0.22, rgb(0xf0cf55));
    pen.rounded([-10.7, -8.8], [0.1, 3.2], 0.7, [WOOD, WOOD]);
}

fn goods_shed(pen: &mut Pen) {
    wall(pen, [-14.0, 14.0], 5.2, WOOD);
    pen.block([-16.5, 16.5], [0.0, 1.2], STONE);
    for x in [-8.5, 0.0, 8.5] {
        pen.block([x - 1.8, x + 1.8], [1.2, 4.3], shade(WOOD, -0.4));
        pen.line((x - 1.8, -1.2), (x + 1.8, -4.3), 0.2, shade(WOOD, 0.1));
    }
    roof(pen, [-15.5, 15.5], [5.0, 7.8], 0.6, TILES[1]);
    pen.block([14.4, 15.9], [1.2, 2.5], rgb(0xc39a5e));
}

fn signal_box(pen: &mut Pen) {
    wall(pen, [-4.0, 4.0], 4.4, BRICK);
    pen.block([-4.8, 4.8], [4.2, 7.6], PLASTER[0]);
    for x in [-3.4, -1.15, 1.15, 3.4] {
        pen.window([x - 0.95, x + 0.95], [5.3, 7.1], true);
    }
    roof(pen, [-5.0, 5.0], [7.6, 9.6], 3.0, TILES[0]);
    pen.block([-0.7, 0.7], [0.1, 2.6], shade(WOOD, -0.3));
}

fn tree(pen: &mut Pen, dice: &mut Dice) {
    let size = dice.between(2.2, 3.6);
    let leaves = dice.pick(&LEAVES);
    pen.shadow(size * 2.2);
    pen.block([-0.3, 0.3], [0.0, size * 1.3], shade(WOOD, -0.2));
    for (x, height, share, light) in [(0.45, 1.5, 0.75, -0.1), (-0.5, 1.55, 0.72, 0.0), (0.0, 2.05, 0.82, 0.08)] {
        let colour = shade(leaves, light);
        pen.oval(
            (x * size, -height * size),
            vec2(share, share * 0.92) * size,
            shade(colour, 0.12),
            shade(colour, -0.18),
        );
    }
}

fn fir(pen: &mut Pen, dice: &mut Dice) {
    let size = dice.between(2.2, 3.2);
    let needles = rgb(0x2f6345);
    pen.shadow(size * 2.0);
    pen.block([-0.25, 0.25], [0.0, size], shade(WOOD, -0.3));
    for (low, half) in [(0.45, 1.0), (1.25, 0.8), (2.05, 0.56)] {
        let corners = [(-half * size, -low * size), (0.0, -(low + 1.55) * size), (half * size, -low * size)];
        pen.shaded_polygon(&corners, shade(needles, 0.14), shade(needles, -0.16));
    }
}
