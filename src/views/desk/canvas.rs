//! Drawing in tiles rather than in screen points.

use std::f32::consts::TAU;
use std::sync::Arc;

use egui::emath::{GuiRounding, TSTransform};
use egui::epaint::Tessellator;
use egui::text::LayoutJob;
use egui::{Align, Color32, Context, FontId, Id, Mesh, Painter, Pos2, Rect, Shape, Stroke, StrokeKind, Vec2, vec2};

use super::palette::{BLACK, RED, UNLIT, lighter};

/// The distance between lines of lettering, and the height of its capitals, in letter sizes.
pub const LINE_HEIGHT: f32 = 1.05;
pub const CAP_HEIGHT: f32 = 0.72;
/// From the top of a laid-out line to the middle of its capitals, in letter sizes.
const CAP_MIDDLE: f32 = 0.65;

/// Has every picture from now on tell the lamps' colours apart by shape as well, or not.
pub fn set_colour_blind(ctx: &Context, on: bool) {
    ctx.data_mut(|data| data.insert_temp(Id::unique("colour-blind"), on));
}

pub fn is_colour_blind(ctx: &Context) -> bool {
    ctx.data(|data| data.get_temp(Id::unique("colour-blind"))).unwrap_or(false)
}

/// What becomes of the parts that are drawn through [`Canvas::fixed`].
enum Fixed {
    Drawn,
    Skipped,
    /// Those that touch one of these rectangles are put aside, and all else is dropped.
    Gathered(Vec<Rect>, Vec<Shape>, Vec<Line>),
}

pub struct Canvas {
    screen_from_tile: TSTransform,
    pixels_per_point: f32,
    shapes: Vec<Shape>,
    lines: Vec<Line>,
    /// How brightly lamps burn, from 0 to 1.
    pub brightness: f32,
    pub colour_blind: bool,
    fixed: Fixed,
}

/// One line of lettering, placed on the screen.
struct Line {
    text: String,
    anchor: Pos2,
    align: Align,
    size: f32,
    colour: Color32,
}

/// A finished drawing, which is cheap to paint again. Lettering stays out of the mesh, since egui may
/// rebuild its font atlas at any time.
pub struct Layer {
    pub mesh: Arc<Mesh>,
    lines: Vec<Line>,
}

impl Canvas {
    pub fn new(ctx: &Context, screen_from_tile: TSTransform) -> Self {
        let pixels_per_point = ctx.pixels_per_point();
        let (shapes, lines, colour_blind) = (Vec::new(), Vec::new(), is_colour_blind(ctx));
        Self { screen_from_tile, pixels_per_point, shapes, lines, brightness: 1.0, colour_blind, fixed: Fixed::Drawn }
    }

    /// Draws a part of a lamp or an instrument that is the same in every state, such as its housing. On the
    /// desk these parts go into the surface, under everything that changes. Calls must not nest.
    pub fn fixed(&mut self, draw: impl FnOnce(&mut Self)) {
        if matches!(self.fixed, Fixed::Skipped) {
            return;
        }
        let before = (self.shapes.len(), self.lines.len());
        draw(self);
        let bounds =
            || self.shapes[before.0..].iter().map(Shape::visual_bounding_rect).fold(Rect::NOTHING, Rect::union);
        if let Fixed::Gathered(wanted, shapes, lines) = &mut self.fixed
            && let bounds = bounds()
            && wanted.iter().any(|area| area.intersects(bounds))
        {
            shapes.extend(self.shapes.drain(before.0..));
            lines.extend(self.lines.drain(before.1..));
        }
    }

    /// Adds only the fixed parts, and of those only what overlaps something that is drawn already.
    pub fn only_fixed(&mut self, draw: impl FnOnce(&mut Self)) {
        if self.shapes.is_empty() {
            return;
        }
        let drawn = self.shapes.iter().map(Shape::visual_bounding_rect).collect();
        self.fixed = Fixed::Gathered(drawn, std::mem::take(&mut self.shapes), std::mem::take(&mut self.lines));
        draw(self);
        if let Fixed::Gathered(_, shapes, lines) = std::mem::replace(&mut self.fixed, Fixed::Drawn) {
            (self.shapes, self.lines) = (shapes, lines);
        }
    }

    pub fn without_fixed(&mut self, draw: impl FnOnce(&mut Self)) {
        self.fixed = Fixed::Skipped;
        draw(self);
        self.fixed = Fixed::Drawn;
    }

    /// One pixel, in tiles.
    pub fn pixel(&self) -> f32 {
        1.0 / (self.pixels_per_point * self.screen_from_tile.scaling)
    }

    fn length(&self, tiles: f32) -> f32 {
        tiles * self.screen_from_tile.scaling
    }

    /// How many straight pieces make half a circle of this radius look round.
    fn steps(&self, radius: f32) -> u32 {
        ((radius / self.pixel()).sqrt() * 2.4).clamp(2.0, 32.0) as u32
    }

    fn snapped(&self, rect: Rect) -> Rect {
        (self.screen_from_tile * rect).round_to_pixels(self.pixels_per_point)
    }

    pub fn disc(&mut self, at: Pos2, radius: f32, colour: Color32) {
        // egui's own circles have more corners than the eye can see, and the desk has thousands.
        let sides = self.steps(radius) * 2;
        let corners = (0..sides).map(|side| at + Vec2::angled(side as f32 * TAU / sides as f32) * radius);
        self.polygon(corners, colour);
    }

    /// A circle drawn outwards from `radius`.
    pub fn ring(&mut self, at: Pos2, radius: f32, width: f32, colour: Color32) {
        let stroke = Stroke::new(self.length(width), colour);
        self.shapes.push(Shape::circle_stroke(self.screen_from_tile * at, self.length(radius), stroke));
    }

    pub fn path(&mut self, points: impl IntoIterator<Item = Pos2>, width: f32, colour: Color32) {
        let points = points.into_iter().map(|point| self.screen_from_tile * point).collect();
        self.shapes.push(Shape::line(points, Stroke::new(self.length(width), colour)));
    }

    pub fn polygon(&mut self, corners: impl IntoIterator<Item = Pos2>, colour: Color32) {
        let mut corners: Vec<Pos2> = corners.into_iter().map(|corner| self.screen_from_tile * corner).collect();
        // egui smooths the edges of clockwise polygons only.
        if let [a, b, c, ..] = corners[..]
            && (b - a).rot90().dot(c - b) > 0.0
        {
            corners.reverse();
        }
        self.shapes.push(Shape::convex_polygon(corners, colour, Stroke::NONE));
    }

    /// A line with round ends.
    pub fn capsule(&mut self, ends: [Pos2; 2], radius: f32, colour: Color32) {
        self.polygon(outline(ends, self.steps(radius)).map(|(end, out)| end + out * radius), colour);
    }

    pub fn plate(&mut self, rect: Rect, corner: f32, colour: Color32) {
        self.shapes.push(Shape::rect_filled(self.snapped(rect), self.length(corner), colour));
    }

    pub fn frame(&mut self, rect: Rect, corner: f32, width: f32, colour: Color32) {
        let stroke = Stroke::new(self.length(width.max(self.pixel())), colour);
        self.shapes.push(Shape::rect_stroke(self.snapped(rect), self.length(corner), stroke, StrokeKind::Inside));
    }

    /// A rectangle with hard edges, shaded from top to bottom.
    pub fn shaded(&mut self, rect: Rect, top: Color32, bottom: Color32) {
        self.shapes.push(Shape::gradient_rect(self.snapped(rect), egui::Direction::TopDown, [top, bottom]));
    }

    /// A disc shaded from `inner` at `focus` to `outer` at its edge, which is not smoothed.
    pub fn dome(&mut self, at: Pos2, radius: f32, focus: Pos2, inner: Color32, outer: Color32) {
        let mut mesh = Mesh::default();
        mesh.colored_vertex(self.screen_from_tile * focus, inner);
        let sides = self.steps(radius) * 2;
        for side in 0..sides {
            let edge = at + Vec2::angled(side as f32 * TAU / sides as f32) * radius;
            mesh.colored_vertex(self.screen_from_tile * edge, outer);
            mesh.add_triangle(0, side + 1, (side + 1) % sides + 1);
        }
        self.shapes.push(mesh.into());
    }

    /// Light that fades away from a line.
    pub fn glow(&mut self, ends: [Pos2; 2], reach: f32, colour: Color32) {
        if ends[0] == ends[1] {
            return self.dome(ends[0], reach, ends[0], colour, Color32::TRANSPARENT);
        }
        let mut mesh = Mesh::default();
        let steps = self.steps(reach / 2.0);
        let count = 2 * (steps + 1);
        for (index, (end, out)) in (0..).zip(outline(ends, steps)) {
            mesh.colored_vertex(self.screen_from_tile * end, colour);
            mesh.colored_vertex(self.screen_from_tile * (end + out * reach), Color32::TRANSPARENT);
            let (this, next) = (index * 2, (index + 1) % count * 2);
            mesh.add_triangle(this, this + 1, next + 1);
            mesh.add_triangle(this, next, next + 1);
        }
        self.shapes.push(mesh.into());
    }

    /// What a lamp of this colour looks like at the present brightness.
    pub fn burning(&self, colour: Color32) -> Color32 {
        UNLIT.lerp_to_gamma(colour, self.brightness)
    }

    /// A long lamp, lit in a colour or dark.
    pub fn slit(&mut self, ends: [Pos2; 2], radius: f32, light: Option<Color32>) {
        let Some(colour) = light else { return self.capsule(ends, radius, UNLIT) };
        self.glow(ends, radius + 0.22, colour.gamma_multiply(0.6 * self.brightness.powi(2)));
        if self.colour_blind && colour == RED {
            // A sleeper across the track.
            let (middle, aside) = (ends[0].lerp(ends[1], 0.5), (ends[1] - ends[0]).normalized().rot90());
            self.path([middle - aside * 0.33, middle + aside * 0.33], 0.24, BLACK);
            self.path([middle - aside * 0.28, middle + aside * 0.28], 0.13, self.burning(lighter(colour, 0.45)));
        }
        self.capsule(ends, radius, self.burning(colour));
        self.capsule(ends, radius * 0.4, self.burning(lighter(colour, 0.25)));
    }

    /// A round lamp, lit in a colour or dark.
    pub fn lamp(&mut self, at: Pos2, radius: f32, light: Option<Color32>) {
        let Some(colour) = light else { return self.disc(at, radius, UNLIT) };
        self.glow([at; 2], radius * 2.5, colour.gamma_multiply(0.65 * self.brightness.powi(2)));
        self.disc(at, radius, self.burning(colour));
        self.disc(at, radius * 0.4, self.burning(lighter(colour, 0.4)));
    }

    /// A small lamp in a black bezel, which keeps white light apart from the pale tiles.
    pub fn jewel(&mut self, at: Pos2, radius: f32, light: Option<Color32>) {
        self.fixed(|canvas| {
            canvas.disc(at, radius, BLACK);
            canvas.disc(at, radius * 0.7, UNLIT);
        });
        let Some(colour) = light else { return };
        self.glow([at; 2], radius * 2.2, colour.gamma_multiply(0.6 * self.brightness.powi(2)));
        if self.colour_blind && colour == RED {
            let square = |half: f32| Rect::from_center_size(at, Vec2::splat(2.0 * half));
            self.plate(square(radius * 1.3), 0.0, BLACK);
            self.plate(square(radius * 0.95), 0.0, self.burning(lighter(colour, 0.45)));
        } else {
            self.disc(at, radius, BLACK);
            self.disc(at, radius * 0.7, self.burning(colour));
        }
    }

    /// Lettering of one or more lines, centred on `at`.
    pub fn text(&mut self, at: Pos2, size: f32, text: &str, colour: Color32) {
        let above = (text.lines().count() as f32 - 1.0) / 2.0;
        for (row, line) in text.lines().enumerate() {
            self.line(at + vec2(0.0, (row as f32 - above) * size * LINE_HEIGHT), Align::Center, size, line, colour);
        }
    }

    pub fn line(&mut self, at: Pos2, align: Align, size: f32, text: &str, colour: Color32) {
        // Few distinct sizes keep the font atlas small while the desk is zoomed.
        let size = ((self.length(size) * 2.0).round() / 2.0).max(1.0);
        self.lines.push(Line { text: text.to_owned(), anchor: self.screen_from_tile * at, align, size, colour });
    }

    /// What lies outside `visible` is left out.
    pub fn finish(self, ctx: &Context, visible: Rect) -> Layer {
        let options = ctx.tessellation_options(|options| *options);
        let mut tessellator = Tessellator::new(self.pixels_per_point, options, [1, 1], Vec::new());
        let mut mesh = Mesh::default();
        for shape in self.shapes.into_iter().filter(|shape| shape.visual_bounding_rect().intersects(visible)) {
            tessellator.tessellate_shape(shape, &mut mesh);
        }
        Layer { mesh: Arc::new(mesh), lines: self.lines }
    }
}

/// The way round a capsule: each point as the end that it belongs to and the direction from there.
fn outline([from, to]: [Pos2; 2], steps: u32) -> impl Iterator<Item = (Pos2, Vec2)> {
    let start = (to - from).angle() - TAU / 4.0;
    [(to, start), (from, start + TAU / 2.0)].into_iter().flat_map(move |(end, start)| {
        (0..=steps).map(move |step| (end, Vec2::angled(start + step as f32 * TAU / 2.0 / steps as f32)))
    })
}

impl Layer {
    pub fn paint(&self, painter: &Painter) {
        painter.add(Shape::Mesh(self.mesh.clone()));
        self.paint_lettering(painter);
    }

    pub fn paint_lettering(&self, painter: &Painter) {
        let clip = painter.clip_rect();
        let visible =
            self.lines.iter().filter(|line| clip.expand(line.size * line.text.len() as f32).contains(line.anchor));
        let lettering: Vec<Shape> = painter.ctx().fonts_mut(|fonts| {
            let shape = |line: &Line| {
                let font = FontId::proportional(line.size);
                let galley = fonts.layout_job(LayoutJob::simple_singleline(line.text.clone(), font, line.colour));
                let corner = line.anchor - vec2(galley.size().x * line.align.to_factor(), line.size * CAP_MIDDLE);
                Shape::galley(corner, galley, line.colour)
            };
            visible.map(shape).collect()
        });
        painter.extend(lettering);
    }
}
