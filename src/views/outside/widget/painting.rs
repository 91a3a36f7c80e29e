//! Paints a stage, from parts that are kept for as long as the scale and the light stay the same.

use egui::emath::{GuiRounding, TSTransform};
use egui::{Color32, Mesh, Painter, Rangef, Rect, Vec2, pos2};

use super::placing::{add_moved, add_shifted};
use super::plots::Plots;
use super::sprites::Sprites;
use crate::training::Sight;
use crate::views::outside::light::rgb;
use crate::views::outside::models::Figure;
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

    /// Where the station's origin is on the screen, to the nearest pixel.
    fn ground_shift(self) -> Vec2 {
        self.screen_from_metres.translation.round_to_pixels(self.look.pixels_per_point)
    }
}

#[derive(Default)]
pub struct Painting {
    /// What the kept parts were made for.
    look: Option<Look>,
    plots: Plots,
    sprites: Sprites,
}

impl Painting {
    /// It asks for no frame. The parts become pictures bit by bit, in the frames that come anyway.
    pub fn paint(&mut self, painter: &Painter, scenery: &Scenery, stage: &Stage, lens: Lens) {
        let view = lens.view().x_range();
        if self.look.replace(lens.look) == Some(lens.look) {
            self.plots.develop_next(painter.ctx(), scenery, view, lens.look);
            self.sprites.develop_next(painter.ctx(), lens.look);
        } else {
            self.plots = Plots::default();
            self.sprites.clear();
        }

        let horizon = (lens.screen_from_metres * pos2(0.0, scenery.horizon_over(view))).y;
        painter.add(sky::paint(lens.screen, horizon, view.center(), lens.look));
        self.plots.paint(painter, scenery, view, lens.look, lens.ground_shift());

        let mut mesh = self.all_above_ground(stage, lens);
        mesh.texture_id = self.sprites.texture();
        painter.add(mesh);
    }

    fn all_above_ground(&mut self, stage: &Stage, lens: Lens) -> Mesh {
        let mut mesh = Mesh::default();
        let mut rails = Pen::new(lens.look);
        for in_use in [false, true] {
            for points in &stage.points {
                points.draw(&mut rails, in_use, !lens.sight.has_fog);
            }
        }
        add_shifted(&mut mesh, &rails.mesh, lens.ground_shift());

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
        mesh
    }

    fn add_figure(&mut self, mesh: &mut Mesh, figure: &Figure, lens: Lens) {
        // A train that the camera follows would shake if it moved with the ground, by whole pixels.
        let shift = if figure.model.rolls() { lens.screen_from_metres.translation } else { lens.ground_shift() };
        let foot = figure.foot * lens.look.scale + shift;
        let first = mesh.vertices.len();
        add_moved(mesh, self.sprites.mesh_of(figure.model, lens.look), |at| {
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
