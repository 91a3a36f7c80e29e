//! Turns a stage into one mesh, from meshes that are kept for as long as the scale and the light stay the same.

use std::collections::HashMap;

use egui::emath::TSTransform;
use egui::epaint::Vertex;
use egui::{Color32, Mesh, Pos2, Rangef, Rect, Vec2, pos2};

use crate::training::Sight;
use crate::views::outside::ground::{self, PLOT_WIDTH, Plot};
use crate::views::outside::light::rgb;
use crate::views::outside::models::{Figure, Model};
use crate::views::outside::pen::{Look, Pen};
use crate::views::outside::scenery::Scenery;
use crate::views::outside::sky;
use crate::views::outside::stage::Stage;
use crate::views::style::SURROUND;

const FOG: Color32 = rgb(0xd9dee0);
// How much of the ground the fog hides, and how much of what stands on it.
const GROUND_FOG: f32 = 0.8;
const HIGH_FOG: f32 = 0.16;
/// Sight fades out over this many metres.
const FADING_LENGTH: f32 = 45.0;
// No more meshes than these are kept, however long the view runs.
const MOST_PLOTS: usize = 96;
const MOST_MODELS: usize = 600;

/// How one frame sees the stage.
#[derive(Clone, Copy)]
pub struct Lens {
    pub screen: Rect,
    pub screen_from_metres: TSTransform,
    pub look: Look,
    pub sight: Sight,
    /// The stretch that is within sight.
    pub reach: Rangef,
}

impl Lens {
    /// What is on the screen, in metres.
    pub fn view(self) -> Rect {
        self.screen_from_metres.inverse() * self.screen
    }
}

#[derive(Default)]
pub struct Meshes {
    /// What the kept meshes were made for.
    look: Option<Look>,
    plots: HashMap<i32, Plot>,
    models: HashMap<Model, Mesh>,
    /// The numbers of vertices and of indices in the latest frame.
    latest_size: [usize; 2],
}

impl Meshes {
    pub fn paint(&mut self, scenery: &Scenery, stage: &Stage, lens: Lens) -> Mesh {
        if self.look != Some(lens.look) || self.plots.len() > MOST_PLOTS || self.models.len() > MOST_MODELS {
            *self = Self { look: Some(lens.look), latest_size: self.latest_size, ..Self::default() };
        }
        let horizon = (lens.screen_from_metres * pos2(0.0, scenery.horizon_over(lens.view().x_range()))).y;
        let mut mesh = sky::paint(lens.screen, horizon, lens.view().center().x, lens.look);
        mesh.vertices.reserve(self.latest_size[0] * 9 / 8);
        mesh.indices.reserve(self.latest_size[1] * 9 / 8);

        self.add_ground(&mut mesh, scenery, lens);
        let mut rails = Pen::new(lens.look);
        for in_use in [false, true] {
            for points in &stage.points {
                points.draw(&mut rails, in_use, !lens.sight.has_fog);
            }
        }
        add_shifted(&mut mesh, &rails.mesh, lens.screen_from_metres.translation);

        let fog = lens.look.light.on(FOG);
        if lens.sight.has_fog {
            mesh.add_colored_rect(lens.screen, fog.gamma_multiply(GROUND_FOG));
        }
        for figure in &stage.figures {
            self.add_figure(&mut mesh, figure, lens);
        }
        if lens.sight.has_fog {
            mesh.add_colored_rect(lens.screen, fog.gamma_multiply(HIGH_FOG));
        }
        cover_what_is_out_of_sight(&mut mesh, lens, if lens.sight.has_fog { fog } else { SURROUND });

        self.latest_size = [mesh.vertices.len(), mesh.indices.len()];
        mesh
    }

    fn add_ground(&mut self, mesh: &mut Mesh, scenery: &Scenery, lens: Lens) {
        // Grass and ramps reach a little beyond their plots.
        let view = lens.view().x_range().expand(15.0);
        let numbers = (view.min / PLOT_WIDTH).floor() as i32..=(view.max / PLOT_WIDTH).floor() as i32;
        for number in numbers.clone() {
            self.plots.entry(number).or_insert_with(|| ground::plot(scenery, number, lens.look));
        }
        for layer in 0..Plot::default().len() {
            for number in numbers.clone() {
                add_shifted(mesh, &self.plots[&number][layer], lens.screen_from_metres.translation);
            }
        }
    }

    fn add_figure(&mut self, mesh: &mut Mesh, figure: &Figure, lens: Lens) {
        let model = self.models.entry(figure.model).or_insert_with(|| figure.model.mesh(lens.look));
        let foot = lens.screen_from_metres * figure.foot;
        let first = mesh.vertices.len();
        add_moved(mesh, model, |at| {
            let x = at.x * figure.stretch;
            pos2(foot.x + x, foot.y + at.y + x * figure.slope)
        });
        if figure.opacity < 1.0 {
            for vertex in &mut mesh.vertices[first..] {
                vertex.color = vertex.color.gamma_multiply(figure.opacity);
            }
        }
    }
}

fn add_shifted(mesh: &mut Mesh, part: &Mesh, shift: Vec2) {
    add_moved(mesh, part, |at| at + shift);
}

fn add_moved(mesh: &mut Mesh, part: &Mesh, moved: impl Fn(Pos2) -> Pos2) {
    let first = mesh.vertices.len() as u32;
    mesh.indices.extend(part.indices.iter().map(|index| first + index));
    mesh.vertices.extend(part.vertices.iter().map(|vertex| Vertex { pos: moved(vertex.pos), ..*vertex }));
}

fn cover_what_is_out_of_sight(mesh: &mut Mesh, lens: Lens, colour: Color32) {
    let view = lens.view().x_range();
    for (limit, outwards, edge) in [(lens.reach.min, -1.0, view.min), (lens.reach.max, 1.0, view.max)] {
        let clear = limit - outwards * FADING_LENGTH.min(lens.reach.span() / 2.0);
        if (edge - clear) * outwards <= 0.0 {
            continue;
        }
        let first = mesh.vertices.len() as u32;
        for (x, colour) in [(clear, Color32::TRANSPARENT), (limit, colour), (limit + outwards * view.span(), colour)] {
            let x = (lens.screen_from_metres * pos2(x, 0.0)).x;
            mesh.colored_vertex(pos2(x, lens.screen.top()), colour);
            mesh.colored_vertex(pos2(x, lens.screen.bottom()), colour);
        }
        for vertex in first..first + 4 {
            mesh.add_triangle(vertex, vertex + 1, vertex + 2);
        }
    }
}
