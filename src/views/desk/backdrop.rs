//! Keeps the surface cheap to paint. While the view moves it is a mesh of some 100,000 corners. Once the view
//! rests, another thread turns that into a texture with one texel to each pixel, so it is as sharp at any zoom.

use std::thread::JoinHandle;

use egui::emath::GuiRounding;
use egui::{Color32, ColorImage, Painter, Rect, TextureHandle, TextureOptions, pos2};

use super::canvas::Layer;
use super::raster::rasterise;

/// How long the view must have rested, in seconds.
const REST: f64 = 0.2;

enum Stage {
    Mesh { since: f64 },
    Baking(JoinHandle<ColorImage>),
    Texture(TextureHandle),
}

pub struct Backdrop {
    layer: Layer,
    stage: Stage,
}

impl Backdrop {
    pub fn new(layer: Layer, now: f64) -> Self {
        Self { layer, stage: Stage::Mesh { since: now } }
    }

    /// The painter's clip rectangle must stay the same from one call to the next.
    pub fn paint(&mut self, painter: &Painter) {
        let area = painter.clip_rect().round_to_pixels(painter.pixels_per_point());
        self.bake(painter, area);
        if let Stage::Texture(texture) = &self.stage {
            painter.image(texture.id(), area, Rect::from_min_max(pos2(0.0, 0.0), pos2(1.0, 1.0)), Color32::WHITE);
            self.layer.paint_lettering(painter);
        } else {
            self.layer.paint(painter);
        }
    }

    /// Where anything fails, the mesh stays.
    fn bake(&mut self, painter: &Painter, area: Rect) {
        let (ctx, scale) = (painter.ctx(), painter.pixels_per_point());
        let (now, longest) = ctx.input(|input| (input.time, input.max_texture_side as f32));
        let fits = area.size().min_elem() >= 1.0 && area.size().max_elem() * scale <= longest;
        let for_good = || Stage::Mesh { since: f64::INFINITY };
        self.stage = match std::mem::replace(&mut self.stage, for_good()) {
            Stage::Mesh { since } if now - since > REST && fits => {
                let mesh = self.layer.mesh.clone();
                let thread = std::thread::Builder::new().spawn(move || rasterise(&mesh, area, scale));
                thread.map_or(for_good(), Stage::Baking)
            }
            Stage::Baking(thread) if thread.is_finished() => thread
                .join()
                .map_or(for_good(), |image| Stage::Texture(ctx.load_texture("desk", image, TextureOptions::NEAREST))),
            stage => stage,
        };
    }
}
