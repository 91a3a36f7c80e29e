//! What lies flat: the ballast, the track, the roads and the platforms.

use egui::{Color32, Mesh, Pos2, Rangef, Rect, pos2, vec2};

use super::chance::Dice;
use super::light::rgb;
use super::models::{ROAD_WIDTH, WIRE_HEIGHT};
use super::pen::{Look, Pen, shade};
use super::scenery::{Road, Scenery, TrackPiece};
use super::survey::Curve;

const BALLAST: Color32 = rgb(0x9f978a);
const SLEEPER: Color32 = rgb(0x75634f);
const RAIL_SIDE: Color32 = rgb(0x45362e);
const RAIL_TOP: Color32 = rgb(0xf2f4f4);
const RUST: Color32 = rgb(0x6d5343);
const PAVING: Color32 = rgb(0xd3cec2);
const ASPHALT: Color32 = rgb(0x77797c);

/// The ground is drawn in *plots* of this many metres from west to east, each when it first comes into view.
pub const PLOT_WIDTH: f32 = 64.0;
/// From the middle of the track to each rail, in metres of depth.
pub const HALF_GAUGE: f32 = 0.68;
const SLEEPER_SPACING: f32 = 1.6;
/// Sleepers that are fewer pixels apart than this would only flicker.
const LEAST_SLEEPER_PIXELS: f32 = 3.6;
/// How far a meadow reaches in front of the tracks.
pub const MEADOW_DEPTH: f32 = 60.0;

/// The meshes of one plot. Each layer covers those before it, of the next plots too.
pub type Plot = [Mesh; 3];

pub fn plot(scenery: &Scenery, number: i32, look: Look) -> Plot {
    let span = Rangef::new(number as f32 * PLOT_WIDTH, (number + 1) as f32 * PLOT_WIDTH);
    let within = |piece: &TrackPiece| Some((piece.curve.within(span)?, piece.is_over_points));
    let pieces: Vec<(Curve, bool)> = scenery.tracks.iter().filter_map(within).collect();
    let [mut bed, mut sleepers, mut rails] = [(); 3].map(|()| Pen::new(look));

    tufts(&mut bed, scenery, span, &mut Dice::new(number.into()));
    for (curve, _) in &pieces {
        bed.strip(&curve.0, Rangef::new(-2.0, 2.2), [rgb(0x938f72), rgb(0x7f7a62)]);
    }
    for (curve, is_over_points) in &pieces {
        bed.strip(&curve.0, Rangef::new(-1.55, 1.75), [shade(BALLAST, 0.08), shade(BALLAST, -0.06)]);
        lay_sleepers(&mut sleepers, curve);
        if !is_over_points {
            rail(&mut rails, &curve.0, -HALF_GAUGE, 1.0);
            rail(&mut rails, &curve.0, HALF_GAUGE, 1.0);
        }
    }
    for road in scenery.roads.iter().filter(|road| span.expand(PLOT_WIDTH).contains(road.x)) {
        pave_road(&mut sleepers, road, scenery);
    }
    for platform in &scenery.platforms {
        pave_platform(&mut rails, platform.surface, span);
    }
    for foot in &scenery.station_buildings {
        let forecourt = Rect::from_min_max(*foot - vec2(38.0, 0.8), *foot + vec2(38.0, 3.0));
        pave_platform(&mut rails, forecourt, span);
    }
    if let Some(track) = scenery.wired_track.within(span) {
        let wire = HALF_GAUGE - WIRE_HEIGHT;
        rails.strip(&track.0, Rangef::new(wire - 0.04, wire + 0.04), [rgb(0x3c4044); 2]);
    }
    [bed.mesh, sleepers.mesh, rails.mesh]
}

/// A rail at `offset` from a line. `polish` goes from 0 for one that leads nowhere just now to 1 for one in use.
pub fn rail(pen: &mut Pen, line: &[Pos2], offset: f32, polish: f32) {
    pen.strip(line, Rangef::new(offset - 0.05, offset + 0.34), [RUST.lerp_to_gamma(RAIL_SIDE, polish); 2]);
    if polish > 0.0 {
        pen.strip(line, Rangef::new(offset - 0.2, offset + 0.06), [RAIL_TOP.gamma_multiply(polish); 2]);
    }
}

fn lay_sleepers(pen: &mut Pen, curve: &Curve) {
    if SLEEPER_SPACING * pen.look.scale * pen.look.pixels_per_point < LEAST_SLEEPER_PIXELS {
        pen.strip(&curve.0, Rangef::new(-1.2, 1.3), [SLEEPER.gamma_multiply(0.4); 2]);
        return;
    }
    let span = curve.span();
    for index in (span.min / SLEEPER_SPACING).ceil() as i32..(span.max / SLEEPER_SPACING).ceil() as i32 {
        let Pos2 { x, y } = curve.at(index as f32 * SLEEPER_SPACING);
        pen.polygon(&[(x + 0.05, y - 1.2), (x + 0.6, y - 1.2), (x - 0.05, y + 1.35), (x - 0.6, y + 1.35)], SLEEPER);
    }
}

/// Patches of lighter and darker grass, and a few flowers.
fn tufts(pen: &mut Pen, scenery: &Scenery, span: Rangef, dice: &mut Dice) {
    let depths = Rangef::new(
        scenery.outline.about(span.center(), span.span()).min - 4.0,
        scenery.outline.overall.max + MEADOW_DEPTH / 2.0,
    );
    let anywhere = |dice: &mut Dice| pos2(dice.between(span.min, span.max), dice.between(depths.min, depths.max));
    for _ in 0..9 {
        let colour = dice.pick(&[rgb(0xb4c56e), rgb(0x5c8a42)]).gamma_multiply(0.2);
        pen.oval(anywhere(dice), vec2(dice.between(5.0, 14.0), dice.between(0.5, 1.2)), colour, colour);
    }
    for _ in 0..8 {
        let patch = anywhere(dice);
        let colour = dice.pick(&[rgb(0xf6f3e4), rgb(0xf2d04a)]);
        for _ in 0..3 {
            pen.disc(patch + vec2(dice.between(-2.0, 2.0), dice.between(-0.6, 0.6)), 0.17, colour);
        }
    }
}

fn pave_road(pen: &mut Pen, road: &Road, scenery: &Scenery) {
    let front = scenery.outline.overall.max + MEADOW_DEPTH;
    let half = ROAD_WIDTH / 2.0;
    pen.block([road.x - half, road.x + half], [-front, -scenery.horizon_over(Rangef::point(road.x))], ASPHALT);
    pen.block([road.x - half, road.x + half], [-road.tracks.max - 1.8, 1.8 - road.tracks.min], shade(ASPHALT, 0.18));
    let mut depth = road.tracks.max + 5.0;
    while depth < front {
        pen.block([road.x - 0.13, road.x + 0.13], [-depth - 2.0, -depth], PAVING);
        depth += 4.5;
    }
}

/// The part of a platform that lies within `span`.
fn pave_platform(pen: &mut Pen, surface: Rect, span: Rangef) {
    let level = Curve(vec![surface.left_top(), surface.right_top()]);
    let Some(back_edge) = level.within(span) else { return };
    let depth = surface.height();
    pen.strip(&back_edge.0, Rangef::new(depth - 0.2, depth + 0.75), [shade(PAVING, -0.3), shade(PAVING, -0.45)]);
    pen.strip(&back_edge.0, Rangef::new(0.0, depth), [shade(PAVING, -0.05), PAVING]);
    for edge in [0.1, depth - 0.4] {
        pen.strip(&back_edge.0, Rangef::new(edge, edge + 0.3), [shade(PAVING, 0.55); 2]);
    }
    for (end, outwards) in [(surface.left(), -1.0), (surface.right(), 1.0)] {
        if span.contains(end) {
            let top = end - outwards * 0.3;
            let ramp = end + outwards * 4.0;
            let corners = [
                (top, surface.top()),
                (ramp, surface.top() + 0.7),
                (ramp, surface.bottom() + 0.7),
                (top, surface.bottom() + 0.7),
            ];
            pen.shaded_polygon(&corners, shade(PAVING, -0.08), shade(PAVING, -0.2));
        }
    }
}
