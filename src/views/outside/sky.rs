//! What is far away: the sky, the Alps and the hills, and the plain green on which all else stands.
//!
//! These are drawn anew for each frame, in points, since each moves at a pace of its own as the camera pans.

use egui::{Color32, Mesh, Pos2, Rangef, Rect, Vec2, pos2, vec2};

use super::chance::Dice;
use super::light::{Light, rgb};
use super::pen::{Look, Pen};

// At night, in twilight and by day.
const ZENITH: [Color32; 3] = [rgb(0x080e24), rgb(0x51639a), rgb(0x7fb2dd)];
const HAZE: [Color32; 3] = [rgb(0x222e52), rgb(0xf5b98a), rgb(0xdcebf0)];
const FAR_GRASS: Color32 = rgb(0x9db56c);
const NEAR_GRASS: Color32 = rgb(0x739c4e);

/// The distance is drawn at this many points to its own metre at most, however near the camera is.
const LARGEST_SCALE: f32 = 6.0;

/// Paints the part of the screen `area`. `camera_x` is where the camera is, in metres.
pub fn paint(area: Rect, horizon: f32, camera_x: f32, look: Look) -> Mesh {
    let mut pen = Pen::new(Look { scale: 1.0, ..look });
    let across = [pos2(area.left(), 0.0), pos2(area.right(), 0.0)];
    let mut distance = Distance { pen: &mut pen, area, horizon, camera_x, scale: look.scale.min(LARGEST_SCALE) };
    if horizon > area.top() {
        let colours = [look.light.choose(ZENITH), look.light.choose(HAZE)];
        distance.pen.luminous(|pen| pen.strip(&across, Rangef::new(area.top() - 1.0, horizon + 1.0), colours));
        distance.stars(look.light);
        distance.clouds(look.light);
        distance.alps();
        distance.hills(0.1, 8.5, [rgb(0x93b3a6), rgb(0xa9c3ae)]);
        distance.hills(0.25, 4.5, [rgb(0x7aa574), rgb(0x94b578)]);
    }
    pen.strip(&across, Rangef::new(horizon, area.bottom().max(horizon) + 1.0), [FAR_GRASS, NEAR_GRASS]);
    pen.mesh
}

struct Distance<'a> {
    pen: &'a mut Pen,
    area: Rect,
    horizon: f32,
    camera_x: f32,
    scale: f32,
}

impl Distance<'_> {
    /// One place in every `spacing` metres of a layer that moves at `pace` times the camera's, each with its own dice.
    fn places(&self, pace: f32, spacing: f32) -> impl Iterator<Item = (f32, Dice)> + use<> {
        let shift = self.camera_x * pace;
        let reach = self.area.width() / self.scale / 2.0 + 2.0 * spacing;
        let middle = self.area.center().x;
        let scale = self.scale;
        (((shift - reach) / spacing) as i64..=((shift + reach) / spacing) as i64).map(move |index| {
            let mut dice = Dice::new(index * 1000 + spacing as i64);
            let x = (index as f32 + dice.between(-0.35, 0.35)) * spacing;
            (middle + (x - shift) * scale, dice)
        })
    }

    fn stars(&mut self, light: Light) {
        let brightness = light.darkness() * 2.5 - 1.5;
        if brightness <= 0.0 {
            return;
        }
        for (x, mut dice) in self.places(0.0, 5.0) {
            let at = pos2(x, dice.between(self.area.top(), self.horizon));
            let colour = Color32::WHITE.gamma_multiply(brightness * dice.between(0.3, 1.0));
            self.pen.luminous(|pen| pen.disc(at, 0.9, colour));
        }
        let moon = pos2(self.area.lerp_inside(vec2(0.66, 0.0)).x, self.horizon - 15.0 * self.scale);
        self.pen.glow(moon, Vec2::splat(9.0 * self.scale), rgb(0x8fa0c8), 0.5 * brightness);
        self.pen.luminous(|pen| pen.disc(moon, 1.9 * self.scale, rgb(0xf4f0d8).gamma_multiply(brightness)));
    }

    fn clouds(&mut self, light: Light) {
        if light.darkness() > 0.8 {
            return;
        }
        for (x, mut dice) in self.places(0.015, 85.0) {
            let base = pos2(x, self.horizon - dice.between(14.0, 30.0) * self.scale);
            let size = dice.between(0.7, 1.3) * self.scale;
            for (right, up, radii) in
                [(0.0, 0.0, vec2(11.0, 1.5)), (-3.0, 1.1, vec2(4.5, 2.0)), (2.2, 1.5, vec2(4.6, 2.5))]
            {
                self.pen.oval(base + vec2(right, -up) * size, radii * size, rgb(0xfbfdfe), rgb(0xedf4f9));
            }
        }
    }

    fn alps(&mut self) {
        for (x, mut dice) in self.places(0.035, 27.0) {
            let height = dice.between(9.0, 14.5) * self.scale;
            let reach = height * dice.between(1.9, 2.5);
            let peak = pos2(x, self.horizon - height);
            let ridge = pos2(x + reach * dice.between(0.0, 0.3), self.horizon);
            let faces = [
                (pos2(x - reach, self.horizon), rgb(0xa6bdd2), rgb(0xfbfdff)),
                (pos2(x + reach, self.horizon), rgb(0x93acc5), rgb(0xd6e3f0)),
            ];
            let corners = |corners: &[Pos2]| corners.iter().map(|corner| (corner.x, corner.y)).collect::<Vec<_>>();
            let snow = (1.0 - 8.5 * self.scale / height) * 0.8;
            for (foot, rock, snow_colour) in faces {
                self.pen.shaded_polygon(&corners(&[peak, foot, ridge]), rock, rgb(0xc3d6de));
                self.pen.polygon(&corners(&[peak, peak.lerp(foot, snow * 0.75), peak.lerp(ridge, snow)]), snow_colour);
            }
        }
    }

    /// A range of hills that are about so many metres high.
    fn hills(&mut self, pace: f32, height: f32, [top, bottom]: [Color32; 2]) {
        const STEP_POINTS: f32 = 16.0;
        let light = self.pen.look.light;
        let first = self.pen.mesh.vertices.len() as u32;
        let steps = (self.area.width() / STEP_POINTS).ceil() as u32;
        for step in 0..=steps {
            let x = self.area.left() + step as f32 * STEP_POINTS;
            let along = (x - self.area.center().x) / self.scale + self.camera_x * pace + height * 40.0;
            let rise = 0.62 + 0.3 * (along / 47.0).sin() + 0.16 * (along / 19.0 + 1.0).sin();
            let crest = self.horizon - rise * height * self.scale;
            self.pen.mesh.colored_vertex(pos2(x, crest - 1.0), Color32::TRANSPARENT);
            self.pen.mesh.colored_vertex(pos2(x, crest), light.on(top));
            self.pen.mesh.colored_vertex(pos2(x, self.horizon + 1.0), light.on(bottom));
        }
        for vertex in (0..steps).flat_map(|step| [first + 3 * step, first + 3 * step + 1]) {
            self.pen.mesh.add_triangle(vertex, vertex + 1, vertex + 3);
            self.pen.mesh.add_triangle(vertex + 1, vertex + 3, vertex + 4);
        }
    }
}
