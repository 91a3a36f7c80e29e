//! What draws an audience's eye to a part of the desk. It can be seen from across a room.

use egui::emath::{GuiRounding, TSTransform};
use egui::{Color32, Direction, Painter, Pos2, Rect, Shape, Stroke, StrokeKind, Vec2};

use super::style::AMBER;
use crate::layout::{KeyId, Layout};

/// The radius of the ring round a key, in tiles. The ring goes round the key's signal and its name too.
const RING_RADIUS: f32 = 1.75;
/// The room between any other thing and its ring, in tiles.
const PLACE_MARGIN: f32 = 0.5;
/// From the middle of a ring's line to its edges, in tiles.
const RING_REACH: f32 = 0.1;
const RING_COLOUR: Color32 = Color32::from_rgb(255, 214, 40);
const SHADE: Color32 = Color32::from_black_alpha(120);

/// Frames `lit`, and darkens all the rest that the painter reaches.
pub fn dim_around(painter: &Painter, lit: Rect) {
    let all = painter.clip_rect();
    let lit = lit.round_to_pixels(painter.pixels_per_point());
    let row = Rect::from_x_y_ranges(all.x_range(), lit.y_range());

    let above = all.with_max_y(lit.top());
    let below = all.with_min_y(lit.bottom());
    let left = row.with_max_x(lit.left());
    let right = row.with_min_x(lit.right());
    for part in [above, below, left, right] {
        // A gradient has no soft edge, so the parts meet without a seam.
        painter.add(Shape::gradient_rect(part, Direction::TopDown, [SHADE; 2]));
    }
    painter.rect_stroke(lit, 3.0, Stroke::new(4.0, AMBER), StrokeKind::Middle);
}

/// What a ring asks of the audience.
#[derive(Clone, Copy)]
pub enum RingUse {
    /// It is yellow: this key is being pressed, or is to be.
    Press,
    /// It is white: this is what the words are about.
    Look,
}

/// The tiles that the ring round a key takes in.
pub fn key_ring(layout: &Layout, key: KeyId) -> Rect {
    Rect::from_pos(place_of(layout, key)).expand(RING_RADIUS)
}

/// The same for the ring round some tiles. That round a long thing, such as a track, has straight sides.
pub fn place_ring(place: Rect) -> Rect {
    place.expand(PLACE_MARGIN)
}

/// Whether the line of the ring round these `tiles` runs over any part of `area`.
pub fn is_under_ring(tiles: Rect, area: Rect) -> bool {
    let radius = tiles.size().min_elem() / 2.0;
    let core = Rect::from_center_size(tiles.center(), tiles.size() - Vec2::splat(2.0 * radius));
    let corners = [area.left_top(), area.right_top(), area.left_bottom(), area.right_bottom()];
    let farthest = corners.into_iter().map(|corner| core.distance_to_pos(corner)).fold(0.0, f32::max);
    let nearest = area.expand2(core.size() / 2.0).distance_to_pos(core.center());
    nearest < radius + RING_REACH && farthest > radius - RING_REACH
}

pub fn paint_ring(painter: &Painter, tiles: Rect, ring_use: RingUse, screen_from_tile: TSTransform) {
    let (colour, width) = match ring_use {
        RingUse::Press => (RING_COLOUR, 0.18),
        RingUse::Look => (Color32::WHITE, 0.11),
    };
    let ring = screen_from_tile * tiles;
    let radius = ring.size().min_elem() / 2.0;
    for (colour, width) in [(Color32::from_black_alpha(200), width + 0.1), (colour, width)] {
        painter.rect_stroke(ring, radius, Stroke::new(width * screen_from_tile.scaling, colour), StrokeKind::Middle);
    }
}

/// Whether a place on the desk, in tiles, lies within the ring round a key.
pub fn is_in_ring(layout: &Layout, key: KeyId, place: Pos2) -> bool {
    place.distance(place_of(layout, key)) < RING_RADIUS
}

fn place_of(layout: &Layout, key: KeyId) -> Pos2 {
    let at = layout.keys[key].at;
    Pos2::new(at.x, at.y)
}
