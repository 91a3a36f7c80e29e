//! What is seen of work on the track, and of a train in trouble.

use egui::{Color32, vec2};

use crate::views::outside::light::rgb;
use crate::views::outside::pen::{Pen, shade};

const DARK: Color32 = rgb(0x26282b);
const STEEL: Color32 = rgb(0x7d858b);
const RED: Color32 = rgb(0xd0281f);
const WHITE: Color32 = rgb(0xf4f2ea);
const ORANGE: Color32 = rgb(0xff8a14);
const OVERALLS: Color32 = rgb(0x2f4a7c);
const SKIN: Color32 = rgb(0xe0b088);
const WOOD: Color32 = rgb(0x8b5a36);
const SMOKE: Color32 = rgb(0x4b4b4d);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum IncidentModel {
    /// It faces east.
    Worker(Pose),
    /// The red disc that stands between the rails at each end of a closed track.
    StopBoard,
    /// The orange board at each end of a speed restriction.
    SlowBoard,
    /// The smoke of a failed engine, from its roof upwards.
    Smoke,
}

/// How a worker holds the pick.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Pose {
    Resting,
    Raised,
    Striking,
}

impl IncidentModel {
    pub fn draw(self, pen: &mut Pen) {
        match self {
            Self::Worker(pose) => worker(pen, pose),
            Self::StopBoard => stop_board(pen),
            Self::SlowBoard => slow_board(pen),
            Self::Smoke => smoke(pen),
        }
    }
}

fn worker(pen: &mut Pen, pose: Pose) {
    let lean = if pose == Pose::Striking { 0.55 } else { 0.0 };
    let shoulders = vec2(lean, -2.25 + lean * 0.45).to_pos2();
    pen.shadow(1.6);
    for side in [-1.0, 1.0] {
        pen.line((side * 0.14, -1.25), (side * 0.34, 0.0), 0.3, OVERALLS);
    }
    pen.luminous(|pen| pen.line((0.0, -1.1), shoulders, 0.88, ORANGE));
    pen.disc(shoulders + vec2(lean * 0.4, -0.36), 0.31, SKIN);
    pen.oval(shoulders + vec2(lean * 0.4, -0.6), vec2(0.38, 0.2), rgb(0xf2c230), rgb(0xd9a032));

    let hands = shoulders + vec2(0.45, 0.45);
    let tip = hands
        + match pose {
            Pose::Resting => vec2(0.3, 1.7),
            Pose::Raised => vec2(0.5, -1.8),
            Pose::Striking => vec2(1.1, 1.35),
        };
    let across = (tip - hands).normalized().rot90() * 0.5;
    pen.line(hands, tip, 0.14, WOOD);
    pen.line(tip - across, tip + across, 0.18, DARK);
}

fn stop_board(pen: &mut Pen) {
    pen.block([-0.09, 0.09], [0.0, 2.6], STEEL);
    pen.luminous(|pen| {
        pen.disc((0.0, -3.1), 1.15, WHITE);
        pen.disc((0.0, -3.1), 0.95, RED);
    });
}

/// An orange square with a white band across it.
fn slow_board(pen: &mut Pen) {
    pen.block([-0.09, 0.09], [0.0, 3.0], STEEL);
    pen.block([-1.25, 1.25], [2.65, 5.15], DARK);
    pen.luminous(|pen| {
        pen.block([-1.1, 1.1], [2.8, 5.0], ORANGE);
        pen.polygon(&[(-1.1, -2.8), (-1.1, -3.3), (0.6, -5.0), (1.1, -5.0), (1.1, -4.5), (-0.6, -2.8)], WHITE);
    });
}

/// Puffs that grow and pale as they rise.
fn smoke(pen: &mut Pen) {
    for puff in 0..6_u8 {
        let age = f32::from(puff);
        let colour = shade(SMOKE, age * 0.08).gamma_multiply(0.85 - age * 0.11);
        let centre = (-0.22 * age * age, -0.6 - 1.15 * age);
        pen.oval(centre, vec2(0.9 + 0.42 * age, 0.75 + 0.22 * age), colour, colour);
    }
}
