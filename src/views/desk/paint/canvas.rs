//! Drawing in tiles rather than in screen points.
//!
//! A lamp or an instrument is drawn by one function, but not all of it changes. Its *housing* is the same in every
//! state, and belongs in the desk's surface, which is seldom drawn again. So the function wraps that part in
//! [`Canvas::housing`], and is called twice: through [`Canvas::only_housings`] for the surface, and through
//! [`Canvas::without_housings`] whenever the indications change.

use std::f32::consts::TAU;
use std::mem;
use std::sync::Arc;

use egui::emath::{GuiRounding, TSTransform};
use egui::epaint::Tessellator;
use egui::{Align, Color32, Context, Id, Mesh, Pos2, Rect, Shape, Stroke, StrokeKind, Vec2, vec2};

use super::layer::Layer;
use super::lettering::{LINE_HEIGHT, TextLine};

/// Half a circle is drawn as this many straight pieces for each square root of its radius in pixels.
const SMOOTHNESS: f32 = 2.4;
const FEWEST_PIECES: f32 = 2.0;
const MOST_PIECES: f32 = 32.0;

/// Sets whether every picture from now on tells the lamps' colours apart by shape as well.
pub fn set_colour_blind(ctx: &Context, on: bool) {
    ctx.data_mut(|data| data.insert_temp(colour_blind_id(), on));
}

pub(super) fn is_colour_blind(ctx: &Context) -> bool {
    ctx.data(|data| data.get_temp(colour_blind_id())).unwrap_or(false)
}

fn colour_blind_id() -> Id {
    Id::unique("colour-blind")
}

/// Collects shapes and lettering. Its methods take places and lengths in tiles.
pub struct Canvas {
    /// How brightly lamps burn, from 0 to 1.
    pub brightness: f32,
    /// Lamps must differ by shape as well as by colour.
    pub colour_blind: bool,
    screen_from_tile: TSTransform,
    pixels_per_point: f32,
    drawn: Sketch,
    housings: HousingMode,
}

/// Shapes and lettering in screen points, in the order in which they were drawn.
#[derive(Default)]
struct Sketch {
    shapes: Vec<Shape>,
    lettering: Vec<TextLine>,
}

/// What becomes of the parts that are drawn through [`Canvas::housing`].
enum HousingMode {
    Draw,
    Skip,
    /// A housing that touches one of the `areas` is added to `kept`. All else that is drawn is thrown away.
    Gather {
        areas: Vec<Rect>,
        kept: Sketch,
    },
}

impl Canvas {
    pub fn new(ctx: &Context, screen_from_tile: TSTransform) -> Self {
        Self {
            brightness: 1.0,
            colour_blind: is_colour_blind(ctx),
            screen_from_tile,
            pixels_per_point: ctx.pixels_per_point(),
            drawn: Sketch::default(),
            housings: HousingMode::Draw,
        }
    }

    /// Turns the shapes into one mesh. Those outside `visible`, which is in screen points, are left out.
    pub fn finish(self, ctx: &Context, visible: Rect) -> Layer {
        let options = ctx.tessellation_options(|options| *options);
        // The mesh holds no lettering, so the size of the font texture does not matter.
        let font_texture_size = [1, 1];
        let mut tessellator = Tessellator::new(self.pixels_per_point, options, font_texture_size, Vec::new());

        let mut mesh = Mesh::default();
        for shape in self.drawn.shapes {
            if shape.visual_bounding_rect().intersects(visible) {
                tessellator.tessellate_shape(shape, &mut mesh);
            }
        }
        Layer { mesh: Arc::new(mesh), lettering: self.drawn.lettering }
    }

    /// Draws the part of a lamp or an instrument that is the same in every state. Calls must not nest.
    pub fn housing(&mut self, draw: impl FnOnce(&mut Self)) {
        if matches!(self.housings, HousingMode::Skip) {
            return;
        }
        let first_shape = self.drawn.shapes.len();
        let first_line = self.drawn.lettering.len();
        draw(self);

        let HousingMode::Gather { areas, kept } = &mut self.housings else { return };
        let shapes = &self.drawn.shapes[first_shape..];
        let bounds = shapes.iter().map(Shape::visual_bounding_rect).fold(Rect::NOTHING, Rect::union);
        if areas.iter().any(|area| area.intersects(bounds)) {
            kept.shapes.extend(self.drawn.shapes.drain(first_shape..));
            kept.lettering.extend(self.drawn.lettering.drain(first_line..));
        }
    }

    /// Adds only the housings that `draw` draws, and of those only the ones that overlap something already drawn.
    pub fn only_housings(&mut self, draw: impl FnOnce(&mut Self)) {
        if self.drawn.shapes.is_empty() {
            return;
        }
        let areas = self.drawn.shapes.iter().map(Shape::visual_bounding_rect).collect();
        self.housings = HousingMode::Gather { areas, kept: mem::take(&mut self.drawn) };
        draw(self);

        let finished = mem::replace(&mut self.housings, HousingMode::Draw);
        if let HousingMode::Gather { kept, .. } = finished {
            self.drawn = kept;
        }
    }

    /// Adds all that `draw` draws, apart from the housings.
    pub fn without_housings(&mut self, draw: impl FnOnce(&mut Self)) {
        self.housings = HousingMode::Skip;
        draw(self);
        self.housings = HousingMode::Draw;
    }

    /// Adds all that `draw` draws, moved by `shift`.
    pub fn shifted(&mut self, shift: Vec2, draw: impl FnOnce(&mut Self)) {
        let unshifted = self.screen_from_tile;
        self.screen_from_tile = unshifted * TSTransform::from_translation(shift);
        draw(self);
        self.screen_from_tile = unshifted;
    }

    /// The nearest length that is a whole number of pixels, and at least one. Thin lines of it look even.
    pub fn whole_pixels(&self, length: f32) -> f32 {
        self.pixel() * (length / self.pixel()).round().max(1.0)
    }

    /// One pixel, in tiles.
    fn pixel(&self) -> f32 {
        1.0 / (self.pixels_per_point * self.screen_from_tile.scaling)
    }

    fn in_points(&self, tiles: f32) -> f32 {
        tiles * self.screen_from_tile.scaling
    }

    /// The rectangle on the screen, with its edges on whole pixels.
    fn snapped(&self, rect: Rect) -> Rect {
        (self.screen_from_tile * rect).round_to_pixels(self.pixels_per_point)
    }

    /// How many straight pieces make half a circle of this radius look round.
    fn pieces_per_half_circle(&self, radius: f32) -> u32 {
        let radius_in_pixels = radius / self.pixel();
        (radius_in_pixels.sqrt() * SMOOTHNESS).clamp(FEWEST_PIECES, MOST_PIECES) as u32
    }

    pub fn disc(&mut self, at: Pos2, radius: f32, colour: Color32) {
        // egui's own circles have more corners than the eye can see, and the desk has thousands.
        let sides = 2 * self.pieces_per_half_circle(radius);
        self.polygon(circle_corners(at, radius, sides), colour);
    }

    /// A circle whose line reaches outwards from `radius`.
    pub fn ring(&mut self, at: Pos2, radius: f32, width: f32, colour: Color32) {
        let stroke = Stroke::new(self.in_points(width), colour);
        self.drawn.shapes.push(Shape::circle_stroke(self.screen_from_tile * at, self.in_points(radius), stroke));
    }

    /// A line with square ends through two or more places.
    pub fn path(&mut self, places: impl IntoIterator<Item = Pos2>, width: f32, colour: Color32) {
        let places = places.into_iter().map(|place| self.screen_from_tile * place).collect();
        self.drawn.shapes.push(Shape::line(places, Stroke::new(self.in_points(width), colour)));
    }

    /// A filled polygon, which must be convex.
    pub fn polygon(&mut self, corners: impl IntoIterator<Item = Pos2>, colour: Color32) {
        let mut corners: Vec<Pos2> = corners.into_iter().map(|corner| self.screen_from_tile * corner).collect();
        // egui smooths the edges of clockwise polygons only.
        if is_anticlockwise(&corners) {
            corners.reverse();
        }
        self.drawn.shapes.push(Shape::convex_polygon(corners, colour, Stroke::NONE));
    }

    /// A line with round ends.
    pub fn capsule(&mut self, ends: [Pos2; 2], radius: f32, colour: Color32) {
        let spokes = capsule_spokes(ends, self.pieces_per_half_circle(radius));
        self.polygon(spokes.map(|spoke| spoke.tip(radius)), colour);
    }

    /// A filled rectangle with round corners.
    pub fn plate(&mut self, rect: Rect, corner_radius: f32, colour: Color32) {
        self.drawn.shapes.push(Shape::rect_filled(self.snapped(rect), self.in_points(corner_radius), colour));
    }

    /// A line round the inside of a rectangle, at least one pixel wide.
    pub fn border(&mut self, rect: Rect, corner_radius: f32, width: f32, colour: Color32) {
        let stroke = Stroke::new(self.in_points(width.max(self.pixel())), colour);
        let shape = Shape::rect_stroke(self.snapped(rect), self.in_points(corner_radius), stroke, StrokeKind::Inside);
        self.drawn.shapes.push(shape);
    }

    /// A rectangle with hard edges, shaded from top to bottom.
    pub fn shaded(&mut self, rect: Rect, top: Color32, bottom: Color32) {
        self.drawn.shapes.push(Shape::gradient_rect(self.snapped(rect), egui::Direction::TopDown, [top, bottom]));
    }

    /// A rectangle with hard edges in one colour, which stays crisp however thin it is.
    pub fn stripe(&mut self, rect: Rect, colour: Color32) {
        self.shaded(rect, colour, colour);
    }

    /// A disc that is shaded from `inner` at `highlight` to `outer` at its edge. The edge is not smoothed.
    pub fn dome(&mut self, at: Pos2, radius: f32, highlight: Pos2, inner: Color32, outer: Color32) {
        let mut mesh = Mesh::default();
        let hub = 0;
        mesh.colored_vertex(self.screen_from_tile * highlight, inner);

        let sides = 2 * self.pieces_per_half_circle(radius);
        for corner in circle_corners(at, radius, sides) {
            mesh.colored_vertex(self.screen_from_tile * corner, outer);
        }
        for corner in 1..=sides {
            let next_corner = corner % sides + 1;
            mesh.add_triangle(hub, corner, next_corner);
        }
        self.drawn.shapes.push(mesh.into());
    }

    /// Light that fades away from a place.
    pub fn glow(&mut self, at: Pos2, reach: f32, colour: Color32) {
        self.dome(at, reach, at, colour, Color32::TRANSPARENT);
    }

    /// Light that fades away from a line.
    pub fn glow_along(&mut self, [from, to]: [Pos2; 2], reach: f32, colour: Color32) {
        if from == to {
            self.glow(from, reach, colour);
            return;
        }

        // Each spoke has a bright vertex on the line, and after it a clear one at its tip.
        let mut mesh = Mesh::default();
        for spoke in capsule_spokes([from, to], self.pieces_per_half_circle(reach / 2.0)) {
            mesh.colored_vertex(self.screen_from_tile * spoke.hub, colour);
            mesh.colored_vertex(self.screen_from_tile * spoke.tip(reach), Color32::TRANSPARENT);
        }
        let vertex_count = mesh.vertices.len() as u32;
        for hub in (0..vertex_count).step_by(2) {
            let tip = hub + 1;
            let next_hub = (hub + 2) % vertex_count;
            let next_tip = next_hub + 1;
            mesh.add_triangle(hub, tip, next_tip);
            mesh.add_triangle(hub, next_hub, next_tip);
        }
        self.drawn.shapes.push(mesh.into());
    }

    /// Lettering of one or more lines, centred on `at`.
    pub fn text(&mut self, at: Pos2, letter_size: f32, text: &str, colour: Color32) {
        let middle_row = (text.lines().count() as f32 - 1.0) / 2.0;
        for (row, line) in text.lines().enumerate() {
            let below_middle = (row as f32 - middle_row) * letter_size * LINE_HEIGHT;
            self.text_line(at + vec2(0.0, below_middle), Align::Center, letter_size, line, colour);
        }
    }

    /// One line of lettering, which starts at `at`, ends there or is centred on it.
    pub fn text_line(&mut self, at: Pos2, align: Align, letter_size: f32, text: &str, colour: Color32) {
        // Sizes go in half points. Few distinct sizes keep the font atlas small while the desk is zoomed.
        let half_points = (self.in_points(letter_size) * 2.0).round();
        let size = (half_points / 2.0).max(1.0);
        let anchor = self.screen_from_tile * at;
        self.drawn.lettering.push(TextLine { text: text.to_owned(), anchor, align, size, colour });
    }
}

fn is_anticlockwise(corners: &[Pos2]) -> bool {
    let [first, second, third, ..] = *corners else { return false };
    (second - first).rot90().dot(third - second) > 0.0
}

fn circle_corners(centre: Pos2, radius: f32, sides: u32) -> impl Iterator<Item = Pos2> {
    (0..sides).map(move |side| centre + Vec2::angled(side as f32 * TAU / sides as f32) * radius)
}

/// A ray from one end of a capsule to a corner of its outline.
struct Spoke {
    hub: Pos2,
    direction: Vec2,
}

impl Spoke {
    fn tip(&self, radius: f32) -> Pos2 {
        self.hub + self.direction * radius
    }
}

/// The spokes all round a capsule: half a circle of so many pieces about each end.
fn capsule_spokes([from, to]: [Pos2; 2], pieces: u32) -> impl Iterator<Item = Spoke> {
    let sideways = (to - from).angle() - TAU / 4.0;
    half_circle_spokes(to, sideways, pieces).chain(half_circle_spokes(from, sideways + TAU / 2.0, pieces))
}

fn half_circle_spokes(hub: Pos2, first_angle: f32, pieces: u32) -> impl Iterator<Item = Spoke> {
    (0..=pieces).map(move |piece| {
        let angle = first_angle + piece as f32 * TAU / 2.0 / pieces as f32;
        Spoke { hub, direction: Vec2::angled(angle) }
    })
}
