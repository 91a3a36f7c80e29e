//! Fills meshes of triangles into an image, as the graphics card would.

use std::array;
use std::ops::Range;

use egui::epaint::{ClippedPrimitive, Primitive};
use egui::{Color32, ColorImage, Mesh, Pos2, Rect, TextureId, Vec2, pos2};

/// Red, green, blue and alpha, each from 0 to 255. The colours are premultiplied by the alpha.
type Ink = [f32; 4];

/// A corner of a triangle, in pixels of the image, with the values that are blended across the triangle.
#[derive(Clone, Copy)]
struct Corner<const N: usize> {
    at: Pos2,
    values: [f32; N],
}

/// The picture of a plain coloured `mesh` within `area`, which lies on whole pixels.
pub fn rasterise(mesh: &Mesh, area: Rect, pixels_per_point: f32) -> ColorImage {
    let size = (area.size() * pixels_per_point).round();
    let mut image = ColorImage::filled([size.x as usize, size.y as usize], Color32::TRANSPARENT);
    let corner = |index: u32| {
        let vertex = &mesh.vertices[index as usize];
        let at = ((vertex.pos - area.min) * pixels_per_point).to_pos2();
        Corner { at, values: vertex.color.to_array().map(f32::from) }
    };
    for triangle in mesh.triangles() {
        fill_triangle(&mut image, Rect::EVERYTHING, triangle.map(corner), |ink| ink);
    }
    image
}

/// Paints a whole frame on `image`, lettering included, at one pixel to the point. `atlas` is the font texture.
pub fn develop(image: &mut ColorImage, primitives: &[ClippedPrimitive], atlas: &ColorImage) {
    let textured = |[red, green, blue, alpha, u, v]: [f32; 6]| {
        let column = ((u * atlas.width() as f32) as usize).min(atlas.width() - 1);
        let row = ((v * atlas.height() as f32) as usize).min(atlas.height() - 1);
        let texel = atlas[(column, row)].to_array();
        array::from_fn(|channel| [red, green, blue, alpha][channel] * f32::from(texel[channel]) / 255.0)
    };
    for clipped in primitives {
        let Primitive::Mesh(mesh) = &clipped.primitive else { continue };
        if mesh.texture_id != TextureId::default() {
            continue;
        }
        let corner = |index: u32| {
            let vertex = &mesh.vertices[index as usize];
            let [red, green, blue, alpha] = vertex.color.to_array().map(f32::from);
            Corner { at: vertex.pos, values: [red, green, blue, alpha, vertex.uv.x, vertex.uv.y] }
        };
        for triangle in mesh.triangles() {
            fill_triangle(image, clipped.clip_rect, triangle.map(corner), textured);
        }
    }
}

/// Fills it row by row, between its long edge from top to bottom and one of the two short ones.
fn fill_triangle<const N: usize>(
    image: &mut ColorImage,
    clip: Rect,
    mut corners: [Corner<N>; 3],
    ink_of: impl Fn([f32; N]) -> Ink,
) {
    corners.sort_by(|corner, other| corner.at.y.total_cmp(&other.at.y));
    let Some(gradient) = Gradient::between(corners) else { return };
    let [top, middle, bottom] = corners.map(|corner| corner.at);
    let [width, height] = image.size;

    for row in pixels_between(top.y.max(clip.top()), bottom.y.min(clip.bottom()), height) {
        let y = row as f32 + 0.5;
        let long_edge = x_on_edge(top, bottom, y);
        let short_edge = if y < middle.y { x_on_edge(top, middle, y) } else { x_on_edge(middle, bottom, y) };
        let left = long_edge.min(short_edge).max(clip.left());
        let right = long_edge.max(short_edge).min(clip.right());
        for column in pixels_between(left, right, width) {
            let ink = ink_of(gradient.values_at(pos2(column as f32 + 0.5, y)));
            let pixel = &mut image.pixels[row * width + column];
            *pixel = laid_over(ink, *pixel);
        }
    }
}

/// The pixels whose middles lie from `from` up to but not on `to`, so that neighbouring triangles share none.
fn pixels_between(from: f32, to: f32, limit: usize) -> Range<usize> {
    let first = (from - 0.5).ceil() as usize;
    let end = (to - 0.5).ceil() as usize;
    first..end.min(limit)
}

fn x_on_edge(from: Pos2, to: Pos2, y: f32) -> f32 {
    from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y)
}

fn laid_over(ink: Ink, under: Color32) -> Color32 {
    let [.., opacity] = ink;
    let showing_through = 1.0 - opacity / 255.0;
    let under = under.to_array();
    // Adding a half makes the cast round to the nearest.
    let mix = |channel: usize| (ink[channel] + f32::from(under[channel]) * showing_through + 0.5) as u8;
    let [red, green, blue, alpha] = array::from_fn(mix);
    Color32::from_rgba_premultiplied(red, green, blue, alpha)
}

/// How the corners' values change across a triangle.
struct Gradient<const N: usize> {
    origin: Corner<N>,
    per_column: [f32; N],
    per_row: [f32; N],
}

impl<const N: usize> Gradient<N> {
    /// None for a triangle that has no area.
    fn between([origin, second, third]: [Corner<N>; 3]) -> Option<Self> {
        let to_second: Vec2 = second.at - origin.at;
        let to_third: Vec2 = third.at - origin.at;
        let determinant = to_second.x * to_third.y - to_second.y * to_third.x;
        if determinant == 0.0 {
            return None;
        }

        // Cramer's rule, for each channel.
        let slope = |second_weight: f32, third_weight: f32| -> [f32; N] {
            array::from_fn(|channel| {
                let rise_to_second = second.values[channel] - origin.values[channel];
                let rise_to_third = third.values[channel] - origin.values[channel];
                (rise_to_second * second_weight + rise_to_third * third_weight) / determinant
            })
        };
        Some(Self { origin, per_column: slope(to_third.y, -to_second.y), per_row: slope(-to_third.x, to_second.x) })
    }

    fn values_at(&self, at: Pos2) -> [f32; N] {
        let offset = at - self.origin.at;
        array::from_fn(|channel| {
            self.origin.values[channel] + self.per_column[channel] * offset.x + self.per_row[channel] * offset.y
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_translucent_square_is_laid_on_once_even_where_its_triangles_meet() {
        let square = |from, to| Rect::from_min_max(pos2(from, from), pos2(to, to));
        let mut mesh = Mesh::default();
        mesh.add_colored_rect(square(0.0, 40.0), Color32::from_gray(200));
        mesh.add_colored_rect(square(11.0, 14.0), Color32::from_black_alpha(51));

        let image = rasterise(&mesh, square(10.0, 15.0), 2.0);
        for x in 0..10 {
            for y in 0..10 {
                let is_shaded = (2..8).contains(&x) && (2..8).contains(&y);
                let expected = Color32::from_gray(if is_shaded { 160 } else { 200 });
                assert_eq!(image[(x, y)], expected, "{x}, {y}");
            }
        }
    }
}
