//! Still pictures of a desk, for the cards that stand for a station or a lesson.
//!
//! A portrait is the real desk, drawn once by another thread in an egui context that has no window. So no frame waits
//! for it, and afterwards it costs one textured rectangle. [`desk::develop`] turns that context's triangles into pixels.

mod print;

use std::{mem, thread};

use egui::epaint::RectShape;
use egui::{
    Color32, ColorImage, Context, CornerRadius, Id, Pos2, RawInput, Rect, TextureHandle, TextureOptions, Ui, Vec2,
    pos2, vec2,
};

pub use print::for_printing;

use super::desk::{self, DeskView, Marks};
use super::style::SURROUND;
use crate::layout::{KeyId, Layout, Station};
use crate::railway::indications::Indications;
use crate::simulation::Simulation;

/// The shapes of the two kinds of portrait, with a width of 1.
const WHOLE_DESK_SHAPE: Vec2 = vec2(1.0, 0.5);
const CLOSE_UP_SHAPE: Vec2 = vec2(1.0, 0.37);
/// A portrait is drawn this much finer than the screen, and up to twice that. Scaling it down then keeps it crisp.
const FINENESS: f32 = 1.2;
const MOST_PIXELS: u32 = 2048;
/// The width of a close-up, in tiles.
const CLOSE_UP_TILES: f32 = 27.0;
/// A key counts as shown in a close-up if it is this many tiles from the edges.
const CLOSE_UP_MARGIN: f32 = 1.5;

/// What a portrait shows.
pub struct Subject {
    /// Its lamps are shown as they are now.
    pub simulation: Simulation,
    pub framing: Framing,
}

pub enum Framing {
    WholeDesk,
    /// The part of the desk that has most of these keys.
    CloseUp(Vec<KeyId>),
    /// Exactly these tiles, with marks on them.
    Detail(Rect, Box<Marks>),
}

/// Fills `rect` with the portrait that is known by `id`, or with a dark plate until that is ready.
///
/// `subject` is called on another thread, and only when the portrait is first wanted in about this size.
pub fn paint(ui: &Ui, rect: Rect, corners: CornerRadius, id: Id, subject: impl FnOnce() -> Subject + Send + 'static) {
    let pixels = rect.width().max(rect.height() / WHOLE_DESK_SHAPE.y) * ui.pixels_per_point() * FINENESS;
    let order = PortraitOrder { id, width: (pixels as u32).next_power_of_two().min(MOST_PIXELS) };
    order.place(ui.ctx(), subject);

    let shape = RectShape::filled(rect, corners, SURROUND);
    ui.painter().add(match order.texture(ui.ctx()) {
        Some(texture) => RectShape { fill: Color32::WHITE, ..shape }
            .with_texture(texture.id(), part_that_fills(rect, texture.size_vec2())),
        None => shape,
    });
}

/// A portrait in one size. The context keeps whether it has been ordered, and later its texture.
#[derive(Clone, Copy)]
struct PortraitOrder {
    id: Id,
    /// In pixels.
    width: u32,
}

impl PortraitOrder {
    fn sized_id(self) -> Id {
        self.id.with(self.width)
    }

    /// While this size is being drawn, the last one that was finished stands in.
    fn texture(self, ctx: &Context) -> Option<TextureHandle> {
        ctx.data(|data| data.get_temp(self.sized_id()).or_else(|| data.get_temp(self.id)))
    }

    /// Has the portrait drawn, unless that has been asked for before.
    fn place(self, ctx: &Context, subject: impl FnOnce() -> Subject + Send + 'static) {
        let is_placed = ctx.data_mut(|data| mem::replace(data.get_temp_mut_or_default(self.sized_id()), true));
        if is_placed {
            return;
        }
        let ctx = ctx.clone();
        let work = move || {
            let texture = ctx.load_texture("portrait", subject().draw(self.width), TextureOptions::LINEAR);
            ctx.data_mut(|data| {
                data.insert_temp(self.id, texture.clone());
                data.insert_temp(self.sized_id(), texture);
            });
            ctx.request_repaint();
        };
        if let Err(cause) = thread::Builder::new().name("portrait".into()).spawn(work) {
            log::warn!("a picture of a desk cannot be drawn: {cause}");
        }
    }
}

/// The middle of a picture that has the shape of `rect`, in texture coordinates.
fn part_that_fills(rect: Rect, picture: Vec2) -> Rect {
    let scale = (rect.size() / picture).max_elem();
    Rect::from_center_size(pos2(0.5, 0.5), rect.size() / (picture * scale))
}

impl Subject {
    /// `width` is in pixels.
    fn draw(&self, width: u32) -> ColorImage {
        let sitting = Sitting {
            station: self.simulation.station(),
            shown: &self.simulation.indications(),
            marks: &self.framing.marks(),
            tiles: self.framing.tiles(self.simulation.layout()),
        };
        sitting.draw((self.framing.shape() * width as f32).round(), SURROUND)
    }
}

/// Some tiles of a desk at one instant.
struct Sitting<'a> {
    station: &'a Station,
    shown: &'a Indications,
    marks: &'a Marks,
    tiles: Rect,
}

impl Sitting<'_> {
    /// `size` is in pixels.
    fn draw(&self, size: Vec2, ground: Color32) -> ColorImage {
        let screen = Rect::from_min_size(Pos2::ZERO, size);
        let mut view = DeskView::new(self.station.clone());

        let ctx = Context::default();
        desk::install_font(&ctx);
        let mut output = ctx.run_ui(RawInput { screen_rect: Some(screen), ..RawInput::default() }, |ui| {
            view.guide_to(ui.ctx(), Some(self.tiles));
            view.show(ui, self.shown, self.marks, |_| String::new());
        });
        let primitives = ctx.tessellate(mem::take(&mut output.shapes), output.pixels_per_point);
        output.drop_without_applying_deltas();
        let mut image = ColorImage::filled([screen.width() as usize, screen.height() as usize], ground);
        desk::develop(&mut image, &primitives, &ctx.fonts(|fonts| fonts.image()));
        image
    }
}

impl Framing {
    fn shape(&self) -> Vec2 {
        match self {
            Self::WholeDesk => WHOLE_DESK_SHAPE,
            Self::CloseUp(_) => CLOSE_UP_SHAPE,
            Self::Detail(tiles, _) => tiles.size() / tiles.width(),
        }
    }

    fn marks(&self) -> Marks {
        match self {
            Self::WholeDesk | Self::CloseUp(_) => Marks::default(),
            Self::Detail(_, marks) => Marks::clone(marks),
        }
    }

    /// The tiles that are shown. They have the picture's shape, so the ends of a very long desk are cut off.
    fn tiles(&self, layout: &Layout) -> Rect {
        let desk = Rect::from_min_size(pos2(-0.5, -0.5), vec2(layout.size.x as f32, layout.size.y as f32));
        let largest = self.shape() * (desk.size() / self.shape()).min_elem();
        let keys = match self {
            Self::WholeDesk => return Rect::from_center_size(desk.center(), largest),
            Self::Detail(tiles, _) => return *tiles,
            Self::CloseUp(keys) => keys,
        };

        let size = largest * (CLOSE_UP_TILES / largest.x).min(1.0);
        let places: Vec<Pos2> = keys.iter().map(|key| layout.keys[*key].at).map(|at| pos2(at.x, at.y)).collect();
        let crowd = largest_crowd(&places, size - Vec2::splat(2.0 * CLOSE_UP_MARGIN));
        Rect::from_center_size(crowd.unwrap_or(desk).center(), size)
    }
}

/// The bounds of as many places as fit into `room` together. Among equals, the earlier places win.
fn largest_crowd(places: &[Pos2], room: Vec2) -> Option<Rect> {
    let crowd_round = |first: &Pos2| {
        let mut bounds = Rect::from_pos(*first);
        for place in places {
            let wider = bounds.union(Rect::from_pos(*place));
            if wider.width() <= room.x && wider.height() <= room.y {
                bounds = wider;
            }
        }
        bounds
    };
    let crowds = places.iter().rev().map(crowd_round);
    crowds.max_by_key(|bounds| places.iter().filter(|place| bounds.contains(**place)).count())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_station_fills_its_portrait_with_dark_track_on_a_light_ground() {
        for name in Station::built_in().chain(["docs/passing-loop.ron"]) {
            let simulation = Simulation::new(&Station::load(name).expect("it reads"));
            let image = Subject { simulation, framing: Framing::WholeDesk }.draw(256);
            let share = |is_counted: fn(&Color32) -> bool| {
                image.pixels.iter().filter(|pixel| is_counted(pixel)).count() as f32 / image.pixels.len() as f32
            };
            assert!(share(|pixel| pixel.g() > 140) > 0.3, "{name}");
            assert!(share(|pixel| pixel.g() < 60) > 0.01, "{name}");
            // The dark rim of Zug's diagram has this very colour, and takes 2.3 % of the picture.
            assert!(share(|pixel| *pixel == SURROUND) < 0.03, "{name}");
        }
    }

    #[test]
    fn a_close_up_leaves_out_the_key_that_is_far_from_the_others() {
        let places = [pos2(60.0, 30.0), pos2(2.0, 20.0), pos2(12.0, 22.0)];
        assert_eq!(largest_crowd(&places, vec2(24.0, 7.0)), Some(Rect::from_points(&places[1..])));
        assert_eq!(largest_crowd(&[], vec2(24.0, 7.0)), None);
    }
}
