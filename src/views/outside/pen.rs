//! Draws into a mesh, in metres. Heights are negative, since `y` counts downwards.

use std::f32::consts::TAU;

use egui::{Color32, Mesh, Pos2, Rangef, Vec2, pos2, vec2};

use super::light::{Light, rgb};

const WINDOW_BY_DAY: Color32 = rgb(0x55707f);
const WINDOW_BY_NIGHT: Color32 = rgb(0xffd98a);
const UNLIT_LAMP: Color32 = rgb(0x34393c);

/// All that a mesh depends on, beside what it shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Look {
    /// Points to the metre.
    pub scale: f32,
    pub pixels_per_point: f32,
    pub light: Light,
}

/// Its shapes have soft edges, one pixel wide, and take the colour that the light gives them.
pub struct Pen {
    pub look: Look,
    pub mesh: Mesh,
    /// The shapes shine by themselves.
    is_luminous: bool,
}

/// A colour mixed with white where `share` is positive, and with black where it is negative.
pub fn shade(colour: Color32, share: f32) -> Color32 {
    colour.lerp_to_gamma(if share > 0.0 { Color32::WHITE } else { Color32::BLACK }, share.abs())
}

impl Pen {
    pub fn new(look: Look) -> Self {
        Self { look, mesh: Mesh::default(), is_luminous: false }
    }

    /// One pixel, in metres.
    fn pixel(&self) -> f32 {
        1.0 / (self.look.scale * self.look.pixels_per_point)
    }

    fn next_vertex(&self) -> u32 {
        self.mesh.vertices.len() as u32
    }

    fn vertex(&mut self, at: Pos2, colour: Color32) {
        let colour = if self.is_luminous { colour } else { self.look.light.on(colour) };
        self.mesh.colored_vertex(at * self.look.scale, colour);
    }

    fn quad(&mut self, [first, second, third, fourth]: [u32; 4]) {
        self.mesh.indices.extend([first, second, third, first, third, fourth]);
    }

    /// Draws shapes that the night does not darken.
    pub fn luminous(&mut self, draw: impl FnOnce(&mut Self)) {
        let was_luminous = std::mem::replace(&mut self.is_luminous, true);
        draw(self);
        self.is_luminous = was_luminous;
    }

    /// A convex shape.
    pub fn polygon(&mut self, corners: &[(f32, f32)], colour: Color32) {
        self.shaded_polygon(corners, colour, colour);
    }

    /// A convex shape whose colour changes from its top to its bottom.
    pub fn shaded_polygon(&mut self, corners: &[(f32, f32)], top: Color32, bottom: Color32) {
        let count = corners.len();
        let corner = |index: usize| Pos2::from(corners[index % count]);
        let area: f32 = (0..count).map(|index| corner(index).to_vec2().rot90().dot(corner(index + 1).to_vec2())).sum();
        let outwards = -area.signum() * self.pixel() / 2.0;
        let highest = corners.iter().map(|(_, y)| *y).fold(f32::MAX, f32::min);
        let lowest = corners.iter().map(|(_, y)| *y).fold(f32::MIN, f32::max);

        let first = self.next_vertex();
        for index in 0..count {
            let at = corner(index);
            let before = (at - corner(index + count - 1)).normalized().rot90();
            let after = (corner(index + 1) - at).normalized().rot90();
            let between = (before + after) / 2.0;
            let mitre = between / between.length_sq().max(0.3) * outwards;
            let share = (at.y - highest) / (lowest - highest).max(f32::EPSILON);
            self.vertex(at - mitre, if top == bottom { top } else { top.lerp_to_gamma(bottom, share) });
            self.vertex(at + mitre, Color32::TRANSPARENT);
        }
        for index in 0..count as u32 {
            let own = first + 2 * index;
            let next = first + 2 * ((index + 1) % count as u32);
            self.quad([own, own + 1, next + 1, next]);
            if index >= 2 {
                self.mesh.add_triangle(first, own - 2, own);
            }
        }
    }

    /// A rectangle from left to right, and between two heights above the ground.
    pub fn block(&mut self, [left, right]: [f32; 2], [low, high]: [f32; 2], colour: Color32) {
        // What is thinner than a pixel is drawn fainter instead.
        let width = (right - left).abs();
        let height = high - low;
        let wider = (self.pixel() - width).max(0.0) / 2.0;
        let higher = (self.pixel() - height).max(0.0) / 2.0;
        let coverage = (width / self.pixel()).min(1.0) * (height / self.pixel()).min(1.0);
        let west = left.min(right) - wider;
        let east = left.max(right) + wider;
        let corners = [(west, -high - higher), (east, -high - higher), (east, higher - low), (west, higher - low)];
        self.polygon(&corners, colour.gamma_multiply(coverage));
    }

    pub fn line(&mut self, from: impl Into<Pos2>, to: impl Into<Pos2>, width: f32, colour: Color32) {
        let from = from.into();
        let to = to.into();
        let aside = (to - from).normalized().rot90() * width.max(self.pixel()) / 2.0;
        let corners = [from + aside, to + aside, to - aside, from - aside].map(|corner| (corner.x, corner.y));
        self.polygon(&corners, colour.gamma_multiply((width / self.pixel()).min(1.0)));
    }

    fn rim(&self, centre: Pos2, radii: Vec2) -> impl Iterator<Item = Pos2> + use<> {
        let sides = (4.5 * (radii.max_elem() / self.pixel()).sqrt()).clamp(6.0, 40.0) as u32;
        (0..sides).map(move |side| centre + Vec2::angled(side as f32 * TAU / sides as f32) * radii)
    }

    pub fn disc(&mut self, centre: impl Into<Pos2>, radius: f32, colour: Color32) {
        self.oval(centre, Vec2::splat(radius), colour, colour);
    }

    pub fn oval(&mut self, centre: impl Into<Pos2>, radii: Vec2, top: Color32, bottom: Color32) {
        let corners: Vec<_> = self.rim(centre.into(), radii).map(|corner| (corner.x, corner.y)).collect();
        self.shaded_polygon(&corners, top, bottom);
    }

    /// A rectangle like that of [`Self::block`], with round corners and shaded from top to bottom.
    pub fn rounded(&mut self, [left, right]: [f32; 2], [low, high]: [f32; 2], radius: f32, colours: [Color32; 2]) {
        let pieces = ((radius / self.pixel()).sqrt() * 1.2).clamp(1.0, 8.0) as u32;
        let hubs = [
            (right - radius, -low - radius),
            (left + radius, -low - radius),
            (left + radius, radius - high),
            (right - radius, radius - high),
        ];
        let mut corners: Vec<(f32, f32)> = Vec::new();
        for (quarter, hub) in hubs.into_iter().enumerate() {
            for piece in 0..=pieces {
                let angle = (quarter as f32 + piece as f32 / pieces as f32) * TAU / 4.0;
                let corner = Pos2::from(hub) + Vec2::angled(angle) * radius * 0.99;
                corners.push((corner.x, corner.y));
            }
        }
        self.shaded_polygon(&corners, colours[0], colours[1]);
    }

    /// A strip between two depths relative to a line from west to east. Strips that meet show no seam.
    pub fn strip(&mut self, line: &[Pos2], depths: Rangef, colours: [Color32; 2]) {
        let half = depths.span().max(self.pixel()) / 2.0;
        let soft = self.pixel() / 2.0;
        let [back, front] = colours.map(|colour| colour.gamma_multiply((depths.span() / self.pixel()).min(1.0)));
        let across = [
            (-half - soft, Color32::TRANSPARENT),
            (soft - half, back),
            (half - soft, front),
            (half + soft, Color32::TRANSPARENT),
        ];
        for (index, point) in line.iter().enumerate() {
            let own = self.next_vertex();
            for (offset, colour) in across {
                self.vertex(*point + vec2(0.0, depths.center() + offset), colour);
            }
            if index > 0 {
                for vertex in own..own + 3 {
                    self.quad([vertex - 4, vertex, vertex + 1, vertex - 3]);
                }
            }
        }
    }

    /// Light that adds to what is behind it, and fades towards its rim.
    pub fn glow(&mut self, centre: impl Into<Pos2>, radii: Vec2, colour: Color32, strength: f32) {
        let centre = centre.into();
        let hub = self.next_vertex();
        self.mesh.colored_vertex(centre * self.look.scale, colour.gamma_multiply(strength).additive());
        let faint = colour.gamma_multiply(strength * 0.28).additive();
        for corner in self.rim(centre, radii) {
            self.mesh.colored_vertex(centre.lerp(corner, 0.45) * self.look.scale, faint);
            self.mesh.colored_vertex(corner * self.look.scale, Color32::TRANSPARENT);
        }
        let count = self.next_vertex() - hub - 1;
        for spoke in (0..count).step_by(2) {
            let own = hub + 1 + spoke;
            let next = hub + 1 + (spoke + 2) % count;
            self.mesh.add_triangle(hub, own, next);
            self.quad([own, own + 1, next + 1, next]);
        }
    }

    /// A lamp, which burns in a colour or is out.
    pub fn lamp(&mut self, centre: impl Into<Pos2>, radius: f32, burning: Option<Color32>) {
        let centre = centre.into();
        let Some(colour) = burning else { return self.disc(centre, radius * 0.9, UNLIT_LAMP) };
        let darkness = self.look.light.darkness();
        self.glow(centre, Vec2::splat(radius * (3.4 + 2.6 * darkness)), colour, 0.55 + 0.2 * darkness);
        self.luminous(|pen| {
            pen.disc(centre, radius, colour);
            pen.disc(centre, radius * 0.42, shade(colour, 0.7));
        });
    }

    /// A pane of glass. If the room behind it has a lamp, that burns at night.
    pub fn window(&mut self, across: [f32; 2], heights: [f32; 2], has_lamp: bool) {
        if has_lamp && self.look.light.has_lamps_lit() {
            self.luminous(|pen| pen.block(across, heights, WINDOW_BY_NIGHT));
        } else {
            let [left, right] = across;
            let [low, high] = heights;
            let corners = [(left, -high), (right, -high), (right, -low), (left, -low)];
            self.shaded_polygon(&corners, shade(WINDOW_BY_DAY, 0.42), WINDOW_BY_DAY);
        }
    }

    /// The soft shadow of something that is so wide.
    pub fn shadow(&mut self, width: f32) {
        let colour = Color32::from_black_alpha(42);
        self.oval(pos2(0.0, 0.1), vec2(width / 2.0, (width * 0.09).min(0.7)), colour, colour);
    }
}
