//! The ground in view. A plot has thousands of triangles, so it is turned into a picture while the scale rests.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use egui::emath::GuiRounding;
use egui::{Color32, Context, Mesh, Painter, Pos2, Rangef, Rect, TextureHandle, TextureOptions, Vec2, pos2};

use super::placing::add_shifted;
use crate::views::desk::rasterise;
use crate::views::outside::ground::{self, PLOT_WIDTH, Plot};
use crate::views::outside::pen::Look;
use crate::views::outside::scenery::Scenery;

/// A larger picture would take too long to make. Few plots are in view then, and their meshes will do.
const MOST_PIXELS: f32 = 1_200_000.0;
/// So many plots are kept beyond each edge of the view.
const KEPT_BEYOND: i32 = 4;
const WHOLE_TEXTURE: Rect = Rect::from_min_max(Pos2::ZERO, pos2(1.0, 1.0));

/// The plots by their numbers, all made for one look.
#[derive(Default)]
pub struct Plots {
    meshes: BTreeMap<i32, Plot>,
    /// None for a plot that is too large.
    pictures: BTreeMap<i32, Option<PlotPicture>>,
}

struct PlotPicture {
    texture: TextureHandle,
    /// In points from the origin of the station.
    area: Rect,
}

/// The numbers of the plots that a stretch touches.
fn numbers_in(stretch: Rangef) -> RangeInclusive<i32> {
    (stretch.min / PLOT_WIDTH).floor() as i32..=(stretch.max / PLOT_WIDTH).floor() as i32
}

/// Grass and ramps reach a little beyond their plots.
fn with_neighbours(numbers: &RangeInclusive<i32>) -> RangeInclusive<i32> {
    numbers.start() - 1..=numbers.end() + 1
}

impl Plots {
    /// Paints the stretch `view`. `shift` lies on whole pixels, so that the pictures stay sharp and show no seam.
    pub fn paint(&mut self, painter: &Painter, scenery: &Scenery, view: Rangef, look: Look, shift: Vec2) {
        let numbers = numbers_in(view);
        let kept = numbers.start() - KEPT_BEYOND..=numbers.end() + KEPT_BEYOND;
        self.meshes.retain(|number, _| kept.contains(number));
        self.pictures.retain(|number, _| kept.contains(number));

        let pictures: Option<Vec<&PlotPicture>> =
            numbers.clone().map(|number| self.pictures.get(&number)?.as_ref()).collect();
        let Some(pictures) = pictures else {
            painter.add(self.mesh_of(with_neighbours(&numbers), scenery, look, shift));
            return;
        };
        for picture in pictures {
            painter.image(picture.texture.id(), picture.area.translate(shift), WHOLE_TEXTURE, Color32::WHITE);
        }
    }

    /// Makes one picture that the view lacks, or will lack when it moves on.
    pub fn develop_next(&mut self, ctx: &Context, scenery: &Scenery, view: Rangef, look: Look) {
        let numbers = numbers_in(view);
        let mut wanted = numbers.clone().chain(with_neighbours(&numbers));
        if let Some(number) = wanted.find(|number| !self.pictures.contains_key(number)) {
            let picture = self.develop(ctx, scenery, number, look);
            self.pictures.insert(number, picture);
        }
    }

    fn develop(&mut self, ctx: &Context, scenery: &Scenery, number: i32, look: Look) -> Option<PlotPicture> {
        let mesh = self.mesh_of(with_neighbours(&(number..=number)), scenery, look, Vec2::ZERO);
        let [west, east] = [number, number + 1].map(|edge| edge as f32 * PLOT_WIDTH * look.scale);
        let depths = mesh.calc_bounds().y_range().expand(1.0);
        let area = Rect::from_x_y_ranges(west..=east, depths).round_to_pixels(look.pixels_per_point);

        let pixels = area.size() * look.pixels_per_point;
        let sides = 1.0..=ctx.input(|input| input.max_texture_side) as f32;
        if pixels.x * pixels.y > MOST_PIXELS || !sides.contains(&pixels.x) || !sides.contains(&pixels.y) {
            return None;
        }
        let image = rasterise(&mesh, area, look.pixels_per_point);
        Some(PlotPicture { texture: ctx.load_texture("ground", image, TextureOptions::NEAREST), area })
    }

    fn mesh_of(&mut self, numbers: RangeInclusive<i32>, scenery: &Scenery, look: Look, shift: Vec2) -> Mesh {
        for number in numbers.clone() {
            self.meshes.entry(number).or_insert_with(|| ground::plot(scenery, number, look));
        }
        let mut mesh = Mesh::default();
        for layer in 0..Plot::default().len() {
            for number in numbers.clone() {
                add_shifted(&mut mesh, &self.meshes[&number][layer], shift);
            }
        }
        mesh
    }
}
