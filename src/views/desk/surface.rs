//! What never changes: tiles, track, engraving, dark lamps and the keys at rest.

use std::collections::BTreeSet;

use egui::{Rect, Vec2, pos2, vec2};

use super::canvas::Canvas;
use super::palette::{BLACK, JOINT, JOINT_EDGE, PAPER, PLATFORM, SHADOW, TILE, darker, lighter};
use super::plan::{Plan, centre, heading, point};
use super::{keys, lamps, sizes};
use crate::layout::{Apparatus, Direction, Exit, Layout};
use crate::railway::indications::KeyShown;

pub fn draw(canvas: &mut Canvas, layout: &Layout, plan: &Plan) {
    if layout.apparatus == Apparatus::Frame {
        return super::frame::surface(canvas, layout, plan);
    }
    tiles(canvas, layout, plan.space.desk);
    for platform in &plan.platforms {
        canvas.plate(*platform, 0.04, PLATFORM);
        canvas.frame(*platform, 0.04, 0.03, darker(JOINT, 0.15));
    }
    track(canvas, layout);
    for slit in &plan.slits {
        canvas.slit(slit.ends, sizes::SLIT_RADIUS, None);
    }
    for link in &layout.links {
        canvas.disc(point(link.at), sizes::LINK_RADIUS, BLACK);
        canvas.text(point(link.at) - vec2(0.0, 0.03), 0.46, &link.mark, PAPER);
    }
    for key in &layout.keys {
        keys::shadow(canvas, key);
        keys::key(canvas, key, KeyShown::default());
    }
    lamps::draw_dark(canvas, layout, plan);
    for lettering in &plan.lettering {
        canvas.text(lettering.rect.center(), lettering.size, &lettering.text, BLACK);
    }
}

fn tiles(canvas: &mut Canvas, layout: &Layout, desk: Rect) {
    canvas.plate(desk.expand(0.12), 0.1, SHADOW);
    for (x, y) in (0..layout.size.x).flat_map(|x| (0..layout.size.y).map(move |y| (x, y))) {
        // No two tiles came out of the paint shop quite alike.
        let scatter = (x as u32).wrapping_mul(0x9E37_79B9) ^ (y as u32).wrapping_mul(0x85EB_CA6B);
        let shade = (scatter.wrapping_mul(0xC2B2_AE35) >> 29) as f32 * 0.003 + y as f32 / desk.height() * 0.04;
        let colour = darker(lighter(TILE, 0.05), shade);
        let tile = Rect::from_center_size(pos2(x as f32, y as f32), Vec2::splat(1.0));
        canvas.shaded(tile, lighter(colour, 0.012), darker(colour, 0.008));
    }
    let width = canvas.pixel() * (0.025 / canvas.pixel()).round().max(1.0);
    for (shift, colour) in [(width, JOINT_EDGE.gamma_multiply(0.7)), (0.0, JOINT.gamma_multiply(0.7))] {
        let mut joint = |corner, size| canvas.shaded(Rect::from_min_size(corner, size), colour, colour);
        for x in 0..layout.size.x {
            joint(desk.min + vec2(x as f32 + shift, 0.0), vec2(width, desk.height()));
        }
        for y in 0..layout.size.y {
            joint(desk.min + vec2(0.0, y as f32 + shift), vec2(desk.width(), width));
        }
    }
}

pub fn track(canvas: &mut Canvas, layout: &Layout) {
    let mut pieces = BTreeSet::new();
    for node in &layout.nodes {
        let middle = centre(node.tile);
        let [west, east] =
            Direction::BOTH.map(|side| node.arms(side).iter().map(move |arm| i32::from(arm.slope) * side.sign()));
        if !west.eq(east) {
            canvas.disc(middle, sizes::TRACK_WIDTH / 2.0, BLACK);
        }
        for arm in node.arms(Direction::East) {
            // A link's other end lies elsewhere, and a slip's other half on the same tile.
            if centre(layout.nodes[arm.to].tile) == middle + heading(Direction::East, *arm) {
                pieces.insert((node.tile.x, node.tile.y, i32::from(arm.slope)));
            }
        }
        for side in Direction::BOTH.into_iter().filter(|side| node.exits[*side] == Exit::End) {
            let is_buffer = layout.sections[node.section].line.is_none();
            let end = middle + vec2(side.sign() as f32 * if is_buffer { 0.43 } else { 0.5 }, 0.0);
            canvas.path([middle, end], sizes::TRACK_WIDTH, BLACK);
            if is_buffer {
                canvas.plate(Rect::from_center_size(end, vec2(0.13, 0.66)), 0.0, BLACK);
            }
        }
    }
    // Pieces in a row are drawn as one, which leaves no seams.
    while let Some((x, y, slope)) = pieces.pop_first() {
        let length = (1..).find(|step| !pieces.remove(&(x + step, y + step * slope, slope))).unwrap_or(1);
        let ends = [0, length].map(|step| pos2((x + step) as f32, (y + step * slope) as f32));
        canvas.path(ends, sizes::TRACK_WIDTH, BLACK);
    }
}
