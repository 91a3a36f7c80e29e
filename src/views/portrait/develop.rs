//! Paints egui's triangles into an image, lettering included, as the graphics card would paint them into a window.

use egui::epaint::{ClippedPrimitive, Primitive, Vertex};
use egui::{Color32, ColorImage, Pos2, Rect, TextureId, Vec2, pos2};

use crate::views::style::SURROUND;

/// The picture of one frame, at one pixel to the point. `atlas` is the font texture that its meshes refer to.
pub fn develop(primitives: &[ClippedPrimitive], atlas: &ColorImage, size: Vec2) -> ColorImage {
    let mut image = ColorImage::filled([size.x as usize, size.y as usize], SURROUND);
    let whole = Rect::from_min_size(Pos2::ZERO, size);
    for clipped in primitives {
        let Primitive::Mesh(mesh) = &clipped.primitive else { continue };
        if mesh.texture_id != TextureId::default() {
            continue;
        }
        for indices in mesh.triangles() {
            let triangle = Triangle(indices.map(|index| mesh.vertices[index as usize]));
            triangle.fill(&mut image, clipped.clip_rect.intersect(whole), atlas);
        }
    }
    image
}

struct Triangle([Vertex; 3]);

impl Triangle {
    /// Pixels are sampled just off their middles, so that none lies on an edge that two triangles share.
    const SAMPLE: Vec2 = Vec2::new(0.503, 0.507);

    fn fill(&self, image: &mut ColorImage, clip: Rect, atlas: &ColorImage) {
        let bounds = Rect::from_points(&self.0.map(|corner| corner.pos)).intersect(clip);
        for y in bounds.top() as usize..bounds.bottom().ceil() as usize {
            for x in bounds.left() as usize..bounds.right().ceil() as usize {
                if let Some(weights) = self.weights_at(pos2(x as f32, y as f32) + Self::SAMPLE) {
                    image[(x, y)] = image[(x, y)].blend(self.colour(weights, atlas));
                }
            }
        }
    }

    /// How much each corner counts at a place. None outside the triangle.
    fn weights_at(&self, at: Pos2) -> Option<[f32; 3]> {
        let [first, second, third] = &self.0;
        let area = |from: &Vertex, to: &Vertex| (from.pos - at).rot90().dot(to.pos - at);
        let areas = [area(second, third), area(third, first), area(first, second)];
        let whole = areas[0] + areas[1] + areas[2];
        let is_inside = areas[0] * whole >= 0.0 && areas[1] * whole >= 0.0 && areas[2] * whole >= 0.0;
        (is_inside && whole != 0.0).then(|| areas.map(|area| area / whole))
    }

    fn colour(&self, weights: [f32; 3], atlas: &ColorImage) -> Color32 {
        let [first, second, third] = &self.0;
        let mix = |of: fn(&Vertex) -> f32| of(first) * weights[0] + of(second) * weights[1] + of(third) * weights[2];
        let tint = Color32::from_rgba_premultiplied(
            mix(|corner| corner.color.r().into()).round() as u8,
            mix(|corner| corner.color.g().into()).round() as u8,
            mix(|corner| corner.color.b().into()).round() as u8,
            mix(|corner| corner.color.a().into()).round() as u8,
        );

        let column = (mix(|corner| corner.uv.x) * atlas.width() as f32) as usize;
        let row = (mix(|corner| corner.uv.y) * atlas.height() as f32) as usize;
        tint * atlas[(column.min(atlas.width() - 1), row.min(atlas.height() - 1))]
    }
}
