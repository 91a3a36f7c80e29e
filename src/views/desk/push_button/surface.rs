//! What never changes on a desk: tiles, track, engraving, dark lamps and the keys at rest.

use egui::{Color32, Rect, Vec2, vec2};

use super::lamps::draw_lamps;
use crate::layout::{Layout, Tile};
use crate::views::desk::geometry::{centre, point};
use crate::views::desk::paint::Canvas;
use crate::views::desk::paint::palette::{BLACK, JOINT, JOINT_EDGE, PLATFORM, SHADOW, TILE, darker, lighter};
use crate::views::desk::parts::{draw_housings, keys, level_crossings, track};
use crate::views::desk::plan::Plan;

const JOINT_WIDTH: f32 = 0.025;
const JOINT_OPACITY: f32 = 0.7;
/// How much darker each of a tile's eight shades is than the one before.
const SHADE_STEP: f32 = 0.003;
/// How much darker the bottom row of tiles is than the top row.
const FALL_OF_LIGHT: f32 = 0.04;
/// A link's letter is set this much above the middle of its disc.
const LINK_LETTER_RISE: f32 = 0.03;

pub fn draw_surface(canvas: &mut Canvas, layout: &Layout, plan: &Plan) {
    draw_tiles(canvas, layout, plan.space.desk);
    for platform in &plan.platforms {
        track::draw_platform(canvas, *platform, PLATFORM, darker(JOINT, 0.15));
    }
    for places in &plan.level_crossings {
        level_crossings::draw_road(canvas, places);
    }
    track::draw(canvas, layout);
    track::draw_dark_slits(canvas, plan);
    for link in &layout.link_marks {
        let at = point(link.at);
        track::draw_link(canvas, at, &link.mark, at + Vec2::UP * LINK_LETTER_RISE);
    }
    for key in &layout.keys {
        keys::draw_at_rest(canvas, key);
    }
    draw_housings(canvas, layout, plan, draw_lamps);
    for lettering in &plan.lettering {
        canvas.text(lettering.rect.center(), lettering.letter_size, &lettering.text, BLACK);
    }
}

fn draw_tiles(canvas: &mut Canvas, layout: &Layout, desk: Rect) {
    let shadow = desk.expand(0.12);
    canvas.plate(shadow, 0.1, SHADOW);

    for x in 0..layout.size.x {
        for y in 0..layout.size.y {
            let tile = Tile { x, y };
            let colour = tile_colour(tile, desk);
            let rect = Rect::from_center_size(centre(tile), Vec2::splat(1.0));
            canvas.shaded(rect, lighter(colour, 0.012), darker(colour, 0.008));
        }
    }

    // The lit edge of each tile lies just beside its joint.
    let width = canvas.whole_pixels(JOINT_WIDTH);
    draw_grid(canvas, layout, desk, width, JOINT_EDGE);
    draw_grid(canvas, layout, desk, 0.0, JOINT);
}

/// No two tiles came out of the paint shop quite alike. A hash of the tile's place gives it one of eight shades.
fn tile_colour(tile: Tile, desk: Rect) -> Color32 {
    let mixed = (tile.x as u32).wrapping_mul(0x9E37_79B9) ^ (tile.y as u32).wrapping_mul(0x85EB_CA6B);
    let top_three_bits = mixed.wrapping_mul(0xC2B2_AE35) >> 29;
    let shade = top_three_bits as f32 * SHADE_STEP + tile.y as f32 / desk.height() * FALL_OF_LIGHT;
    darker(lighter(TILE, 0.05), shade)
}

/// A line along the left and the top of each tile, `inset` from its edge.
fn draw_grid(canvas: &mut Canvas, layout: &Layout, desk: Rect, inset: f32, colour: Color32) {
    let width = canvas.whole_pixels(JOINT_WIDTH);
    let colour = colour.gamma_multiply(JOINT_OPACITY);
    for column in 0..layout.size.x {
        let top = desk.min + vec2(column as f32 + inset, 0.0);
        canvas.stripe(Rect::from_min_size(top, vec2(width, desk.height())), colour);
    }
    for row in 0..layout.size.y {
        let left = desk.min + vec2(0.0, row as f32 + inset);
        canvas.stripe(Rect::from_min_size(left, vec2(desk.width(), width)), colour);
    }
}
