//! Keeps a drawing from one frame to the next, until something that it depends on has changed.

use egui::emath::TSTransform;
use egui::{Context, Rect};

use super::canvas::{Canvas, is_colour_blind};
use super::layer::Layer;

/// How the desk is looked at: all that a drawing depends on, apart from what it shows.
#[derive(Clone, Copy, PartialEq)]
pub struct Lens {
    pub screen_from_tile: TSTransform,
    /// The part of the screen that shows the desk.
    pub screen: Rect,
    pixels_per_point: f32,
    colour_blind: bool,
}

impl Lens {
    pub fn new(ctx: &Context, screen: Rect, screen_from_tile: TSTransform) -> Self {
        Self { screen_from_tile, screen, pixels_per_point: ctx.pixels_per_point(), colour_blind: is_colour_blind(ctx) }
    }

    /// The layer that `draw` makes on a fresh canvas.
    pub fn draw(self, ctx: &Context, draw: impl FnOnce(&mut Canvas)) -> Layer {
        let mut canvas = Canvas::new(ctx, self.screen_from_tile);
        draw(&mut canvas);
        canvas.finish(ctx, self.screen)
    }
}

/// A drawing of some `Subject`, with the lens that it was drawn through.
pub struct Cached<Subject, Drawing = Layer> {
    latest: Option<CacheEntry<Subject, Drawing>>,
}

struct CacheEntry<Subject, Drawing> {
    lens: Lens,
    subject: Subject,
    drawing: Drawing,
}

impl<Subject, Drawing> Default for Cached<Subject, Drawing> {
    fn default() -> Self {
        Self { latest: None }
    }
}

impl<Subject: Clone + PartialEq, Drawing> Cached<Subject, Drawing> {
    /// The drawing of `subject`. `draw` is called only if the lens or the subject differs from the last time.
    pub fn get_or_draw(&mut self, lens: Lens, subject: &Subject, draw: impl FnOnce() -> Drawing) -> &mut Drawing {
        let is_current = self.latest.as_ref().is_some_and(|entry| entry.lens == lens && entry.subject == *subject);
        if !is_current {
            self.clear();
        }
        let entry = self.latest.get_or_insert_with(|| CacheEntry { lens, subject: subject.clone(), drawing: draw() });
        &mut entry.drawing
    }

    /// Has the drawing made anew the next time that it is asked for.
    pub fn clear(&mut self) {
        self.latest = None;
    }
}
