//! The rails over points, whose blades move.

use std::time::Duration;

use egui::{Pos2, Rect, vec2};

use crate::layout::{Connection, Direction, Layout, Lie, PointsId, Sides};
use crate::railway::field::Blades;
use crate::simulation::outdoors::Outdoors;
use crate::views::outside::ground::{HALF_GAUGE, rail};
use crate::views::outside::models::{Figure, Fitting};
use crate::views::outside::pen::Pen;
use crate::views::outside::survey::{Curve, Survey};

/// How far the tip of an open blade stands from its stock rail, in metres of depth.
const OPENING: f32 = 0.62;
/// How far from closing an obstruction keeps a blade, as a share of its throw.
const AJAR: f32 = 0.4;
/// The share of the tile over which a blade bends.
const BLADE_SHARE: f32 = 0.7;
/// A leg is drawn in this many pieces.
const PIECES: u8 = 8;

/// One set of points at one instant.
pub struct PlacedPoints {
    blades: Blades,
    /// From 0 while the blades lie left to 1 while they lie right.
    throw: f32,
    pub is_running: bool,
    /// The left and the right leg, each from the toe.
    legs: [Vec<Pos2>; 2],
}

impl PlacedPoints {
    pub fn new(id: PointsId, layout: &Layout, survey: &Survey, outdoors: &Outdoors) -> Self {
        let node = layout.points[id].node;
        let has_legs_on = |side| matches!(layout.nodes[node].connections[side], Connection::Fork(..));
        let side = if has_legs_on(Direction::West) { Direction::West } else { Direction::East };
        let lie_of = |points: PointsId| outdoors.blades[points].is.lie();
        let mut behind_toe = layout.nodes_from(node, side.opposite(), lie_of).skip(1);
        let toe = behind_toe.find(|other| Some(*other) != layout.nodes[node].twin);

        let leg = |index: usize| {
            let mut beside = Sides { west: toe, east: toe };
            beside[side] = layout.nodes[node].arms(side).get(index).map(|arm| arm.to);
            from_the_toe(&survey.bend(layout, node, beside), side)
        };

        let change = outdoors.blades[id];
        let running_time = Duration::from_secs(layout.rules.points_time.max(1).into());
        let progress = (outdoors.time - change.since).div_duration_f32(running_time).min(1.0);
        Self {
            blades: change.is,
            throw: egui::lerp(throw_of(change.was)..=throw_of(change.is), progress),
            is_running: progress < 1.0 && change.was != change.is,
            legs: [leg(0), leg(1)],
        }
    }

    /// Lays the rails of the leg that is `in_use`, which are bright, or else those of the other.
    ///
    /// Unless the blades `can_be_seen`, both legs look alike.
    pub fn draw(&self, pen: &mut Pen, in_use: bool, can_be_seen: bool) {
        let throw = if can_be_seen { self.throw } else { 0.5 };
        let is_right_leg = (throw > 0.5) == in_use;
        let closedness = if is_right_leg { throw } else { 1.0 - throw };
        let leg = &self.legs[usize::from(is_right_leg)];
        let other = &self.legs[usize::from(!is_right_leg)];

        // The blade of a leg is its rail on the side of the other leg, and closes on that one's stock rail.
        let inwards = (other[other.len() - 1].y - leg[leg.len() - 1].y).signum();
        let gap_at = |piece: usize| {
            let from_heel = (1.0 - piece as f32 / f32::from(PIECES) / BLADE_SHARE).max(0.0);
            vec2(0.0, -inwards * OPENING * (1.0 - closedness) * from_heel)
        };
        let blade: Vec<Pos2> = leg.iter().enumerate().map(|(piece, point)| *point + gap_at(piece)).collect();
        rail(pen, leg, -inwards * HALF_GAUGE, closedness);
        rail(pen, &blade, inwards * HALF_GAUGE, closedness);
    }

    /// What stands at the blades: a stone or a wedge, and where no dwarfs tell the way, a lantern.
    pub fn add_figures(&self, normal: Lie, has_lantern: bool, figures: &mut Vec<Figure>) {
        let tips = self.legs[0][1];
        match self.blades {
            Blades::Ajar(_) => figures.push(Fitting::Stone.at(tips + vec2(0.0, 0.4))),
            Blades::Wedged(_) => figures.push(Fitting::Wedge.at(tips + vec2(0.0, 0.6))),
            Blades::At(_) => {}
        }
        if has_lantern {
            let is_straight = (self.throw - throw_of(Blades::At(normal))).abs() < 0.5;
            figures.push(Fitting::Lantern(is_straight).at(tips + vec2(0.0, 2.6)));
        }
    }

    pub fn area(&self) -> Rect {
        Rect::from_points(&self.legs[0]).union(Rect::from_points(&self.legs[1])).expand2(vec2(0.0, 1.5))
    }
}

fn throw_of(blades: Blades) -> f32 {
    let from_end = if matches!(blades, Blades::Ajar(_)) { AJAR } else { 0.0 };
    if blades.lie() == Lie::Left { from_end } else { 1.0 - from_end }
}

fn from_the_toe(curve: &Curve, legs_side: Direction) -> Vec<Pos2> {
    let span = if legs_side == Direction::East { curve.span() } else { curve.span().flipped() };
    (0..=PIECES).map(|piece| curve.at(egui::lerp(span.min..=span.max, f32::from(piece) / f32::from(PIECES)))).collect()
}
