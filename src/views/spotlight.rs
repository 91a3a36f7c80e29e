//! What draws an audience's eye to a part of the desk. It can be seen from across a room.

use egui::emath::{GuiRounding, TSTransform};
use egui::{Color32, Direction, Painter, Pos2, Rect, Shape, Stroke, StrokeKind};

use super::style::AMBER;
use crate::layout::{KeyId, Layout};

/// The radius of the ring round a key, in tiles. The ring goes round the key's signal and its name too.
const RING_RADIUS: f32 = 1.75;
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

pub fn ring_keys(painter: &Painter, layout: &Layout, keys: &[KeyId], screen_from_tile: TSTransform) {
    let radius = RING_RADIUS * screen_from_tile.scaling;
    for key in keys {
        let centre = screen_from_tile * place_of(layout, *key);
        painter.circle_stroke(centre, radius, (radius * 0.16, Color32::from_black_alpha(200)));
        painter.circle_stroke(centre, radius, (radius * 0.1, RING_COLOUR));
    }
}

/// Whether a place on the desk, in tiles, lies within the ring that [`ring_keys`] draws round a key.
pub fn is_in_ring(layout: &Layout, key: KeyId, place: Pos2) -> bool {
    place.distance(place_of(layout, key)) < RING_RADIUS
}

fn place_of(layout: &Layout, key: KeyId) -> Pos2 {
    let at = layout.keys[key].at;
    Pos2::new(at.x, at.y)
}
