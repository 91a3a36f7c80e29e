//! Still pictures of a desk, for the cards that stand for a station or a lesson.
//!
//! A portrait is the real desk, drawn once by another thread in an egui context that has no window. So no frame waits
//! for it, and afterwards it costs one textured rectangle. `develop` turns that context's triangles into pixels.

mod develop;

use egui::epaint::RectShape;
use egui::{
    Color32, ColorImage, Context, CornerRadius, Id, Pos2, RawInput, Rect, TextureFilter, TextureHandle, TextureOptions,
    Ui, Vec2, pos2, vec2,
};

use super::desk::{self, DeskView, Marks};
use super::style::SURROUND;
use crate::layout::{KeyId, Layout};
use crate::simulation::Simulation;

/// The sizes of the two kinds of portrait, in pixels. They are scaled down to fit their cards.
const WHOLE_DESK_PIXELS: Vec2 = vec2(640.0, 320.0);
const CLOSE_UP_PIXELS: Vec2 = vec2(1080.0, 400.0);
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
}

/// What the context keeps of a portrait.
#[derive(Clone)]
enum Portrait {
    BeingDrawn,
    Ready(TextureHandle),
}

/// Fills `rect` with the portrait that is known by `id`, or with a dark plate until that is ready.
///
/// `subject` is called once for each `id`, on another thread.
pub fn paint(ui: &Ui, rect: Rect, corners: CornerRadius, id: Id, subject: impl FnOnce() -> Subject + Send + 'static) {
    match ui.data(|data| data.get_temp(id)) {
        Some(Portrait::Ready(texture)) => {
            let part = part_that_fills(rect, texture.size_vec2());
            ui.painter().add(RectShape::filled(rect, corners, Color32::WHITE).with_texture(texture.id(), part));
            return;
        }
        Some(Portrait::BeingDrawn) => {}
        None => begin_drawing(ui.ctx(), id, subject),
    }
    ui.painter().rect_filled(rect, corners, SURROUND);
}

/// The middle of a picture that has the shape of `rect`, in texture coordinates.
fn part_that_fills(rect: Rect, picture: Vec2) -> Rect {
    let scale = (rect.size() / picture).max_elem();
    Rect::from_center_size(pos2(0.5, 0.5), rect.size() / (picture * scale))
}

fn begin_drawing(ctx: &Context, id: Id, subject: impl FnOnce() -> Subject + Send + 'static) {
    ctx.data_mut(|data| data.insert_temp(id, Portrait::BeingDrawn));
    let ctx = ctx.clone();
    let work = move || {
        let smoothly_scaled = TextureOptions::LINEAR.with_mipmap_mode(Some(TextureFilter::Linear));
        let texture = ctx.load_texture("portrait", subject().draw(), smoothly_scaled);
        ctx.data_mut(|data| data.insert_temp(id, Portrait::Ready(texture)));
        ctx.request_repaint();
    };
    if let Err(cause) = std::thread::Builder::new().name("portrait".into()).spawn(work) {
        log::warn!("a picture of a desk cannot be drawn: {cause}");
    }
}

impl Subject {
    fn draw(&self) -> ColorImage {
        let screen = Rect::from_min_size(Pos2::ZERO, self.framing.pixels());
        let tiles = self.framing.tiles(self.simulation.layout());
        let shown = self.simulation.indications();
        let mut view = DeskView::new(self.simulation.station().clone());

        let ctx = Context::default();
        desk::install_font(&ctx);
        let mut output = ctx.run_ui(RawInput { screen_rect: Some(screen), ..RawInput::default() }, |ui| {
            view.guide_to(ui.ctx(), Some(tiles));
            view.show(ui, &shown, &Marks::default(), |_| String::new());
        });
        let primitives = ctx.tessellate(std::mem::take(&mut output.shapes), output.pixels_per_point);
        output.drop_without_applying_deltas();
        develop::develop(&primitives, &ctx.fonts(|fonts| fonts.image()), screen.size())
    }
}

impl Framing {
    fn pixels(&self) -> Vec2 {
        match self {
            Self::WholeDesk => WHOLE_DESK_PIXELS,
            Self::CloseUp(_) => CLOSE_UP_PIXELS,
        }
    }

    /// The tiles that are shown. They have the picture's shape, so the ends of a very long desk are cut off.
    fn tiles(&self, layout: &Layout) -> Rect {
        let desk = Rect::from_min_size(pos2(-0.5, -0.5), vec2(layout.size.x as f32, layout.size.y as f32));
        let largest = self.pixels() * (desk.size() / self.pixels()).min_elem();
        let Self::CloseUp(keys) = self else { return Rect::from_center_size(desk.center(), largest) };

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
    use crate::layout::Station;

    #[test]
    fn every_station_fills_its_portrait_with_dark_track_on_a_light_ground() {
        for name in Station::built_in().chain(["docs/passing-loop.ron"]) {
            let simulation = Simulation::new(&Station::load(name).expect("it reads"));
            let image = Subject { simulation, framing: Framing::WholeDesk }.draw();
            let share = |is_counted: fn(&Color32) -> bool| {
                image.pixels.iter().filter(|pixel| is_counted(pixel)).count() as f32 / image.pixels.len() as f32
            };
            assert!(share(|pixel| pixel.g() > 140) > 0.3, "{name}");
            assert!(share(|pixel| pixel.g() < 60) > 0.01, "{name}");
            assert!(share(|pixel| *pixel == SURROUND) < 0.02, "{name}");
        }
    }

    #[test]
    fn a_close_up_leaves_out_the_key_that_is_far_from_the_others() {
        let places = [pos2(60.0, 30.0), pos2(2.0, 20.0), pos2(12.0, 22.0)];
        assert_eq!(largest_crowd(&places, vec2(24.0, 7.0)), Some(Rect::from_points(&places[1..])));
        assert_eq!(largest_crowd(&[], vec2(24.0, 7.0)), None);
    }
}
