//! Fills a mesh of plain coloured triangles into an image, as the graphics card would.

use egui::{Color32, ColorImage, Mesh, Pos2, Rect};

/// The picture of `mesh` within `area`, which lies on whole pixels.
pub fn rasterise(mesh: &Mesh, area: Rect, pixels_per_point: f32) -> ColorImage {
    let size = (area.size() * pixels_per_point).round();
    let mut image = ColorImage::filled([size.x as usize, size.y as usize], Color32::TRANSPARENT);
    for triangle in mesh.triangles() {
        let corners = triangle.map(|index| {
            let vertex = &mesh.vertices[index as usize];
            (((vertex.pos - area.min) * pixels_per_point).to_pos2(), vertex.color.to_array().map(f32::from))
        });
        fill(&mut image, corners);
    }
    image
}

/// The pixels whose middles lie from `from` up to but not on `to`, so that neighbours share none.
fn pixels(from: f32, to: f32, limit: usize) -> std::ops::Range<usize> {
    (from - 0.5).ceil() as usize..((to - 0.5).ceil() as usize).min(limit)
}

fn fill(image: &mut ColorImage, mut corners: [(Pos2, [f32; 4]); 3]) {
    corners.sort_by(|a, b| a.0.y.total_cmp(&b.0.y));
    let [(top, first), (middle, second), (bottom, third)] = corners;
    let (u, v) = (middle - top, bottom - top);
    let area = u.x * v.y - u.y * v.x;
    if area == 0.0 {
        return;
    }
    // How each channel changes from one pixel to the next.
    let slope = |along_u: f32, along_v: f32| -> [f32; 4] {
        std::array::from_fn(|c| ((second[c] - first[c]) * along_u + (third[c] - first[c]) * along_v) / area)
    };
    let (across, down) = (slope(v.y, -u.y), slope(-v.x, u.x));
    let [width, height] = image.size;
    for row in pixels(top.y, bottom.y, height) {
        let y = row as f32 + 0.5;
        let edge = |from: Pos2, to: Pos2| from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y);
        let (long, short) = (edge(top, bottom), if y < middle.y { edge(top, middle) } else { edge(middle, bottom) });
        for column in pixels(long.min(short), long.max(short), width) {
            let x = column as f32 + 0.5;
            let ink: [f32; 4] = std::array::from_fn(|c| first[c] + across[c] * (x - top.x) + down[c] * (y - top.y));
            let pixel = &mut image.pixels[row * width + column];
            let (under, through) = (pixel.to_array(), 1.0 - ink[3] / 255.0);
            let [r, g, b, a] = std::array::from_fn(|c| (ink[c] + f32::from(under[c]) * through + 0.5) as u8);
            *pixel = Color32::from_rgba_premultiplied(r, g, b, a);
        }
    }
}

#[cfg(test)]
mod tests {
    use egui::pos2;

    use super::*;

    #[test]
    fn a_translucent_square_is_laid_on_once_even_where_its_triangles_meet() {
        let square = |from, to| Rect::from_min_max(pos2(from, from), pos2(to, to));
        let mut mesh = Mesh::default();
        mesh.add_colored_rect(square(0.0, 40.0), Color32::from_gray(200));
        mesh.add_colored_rect(square(11.0, 14.0), Color32::from_black_alpha(51));
        let image = rasterise(&mesh, square(10.0, 15.0), 2.0);
        for (x, y) in (0..10).flat_map(|x| (0..10).map(move |y| (x, y))) {
            let shaded = (2..8).contains(&x) && (2..8).contains(&y);
            assert_eq!(image[(x, y)], Color32::from_gray(if shaded { 160 } else { 200 }), "{x}, {y}");
        }
    }
}
