//! Keeps the desk's surface cheap to paint.
//!
//! While the view moves, the surface is a mesh of some 100,000 corners. Once the view rests, another thread *bakes*
//! that into a texture with one texel to each pixel, so it is as sharp at any zoom.

use std::mem;
use std::thread::{self, JoinHandle};

use egui::emath::GuiRounding;
use egui::{Color32, ColorImage, Painter, Pos2, Rect, TextureHandle, TextureOptions, pos2};

use super::layer::Layer;
use super::raster::rasterise;

/// How long the view must have rested before the mesh is baked.
const REST_SECONDS: f64 = 0.2;
const WHOLE_TEXTURE: Rect = Rect::from_min_max(Pos2::ZERO, pos2(1.0, 1.0));

/// A layer that turns itself into a texture if it is kept for long enough.
pub struct Backdrop {
    layer: Layer,
    stage: BakingStage,
}

enum BakingStage {
    /// The mesh was made at this time of egui's.
    Fresh {
        since: f64,
    },
    Baking(JoinHandle<ColorImage>),
    Baked(TextureHandle),
    /// The mesh stays.
    Failed,
}

impl Backdrop {
    pub fn new(layer: Layer, now: f64) -> Self {
        Self { layer, stage: BakingStage::Fresh { since: now } }
    }

    /// The painter's clip rectangle must stay the same from one call to the next.
    pub fn paint(&mut self, painter: &Painter) {
        let area = painter.clip_rect().round_to_pixels(painter.pixels_per_point());
        self.go_on_baking(painter, area);
        if let BakingStage::Baked(texture) = &self.stage {
            painter.image(texture.id(), area, WHOLE_TEXTURE, Color32::WHITE);
            self.layer.paint_lettering(painter);
        } else {
            self.layer.paint(painter);
        }
    }

    fn go_on_baking(&mut self, painter: &Painter, area: Rect) {
        let ctx = painter.ctx();
        let now = ctx.input(|input| input.time);
        let stage = mem::replace(&mut self.stage, BakingStage::Failed);
        self.stage = match stage {
            BakingStage::Fresh { since } if now - since > REST_SECONDS && fits_a_texture(painter, area) => {
                self.begin_baking(area, painter.pixels_per_point())
            }
            BakingStage::Baking(thread) if thread.is_finished() => match thread.join() {
                Ok(image) => BakingStage::Baked(ctx.load_texture("desk", image, TextureOptions::NEAREST)),
                Err(_) => BakingStage::Failed,
            },
            unchanged => unchanged,
        };
    }

    fn begin_baking(&self, area: Rect, pixels_per_point: f32) -> BakingStage {
        let mesh = self.layer.mesh.clone();
        match thread::Builder::new().spawn(move || rasterise(&mesh, area, pixels_per_point)) {
            Ok(thread) => BakingStage::Baking(thread),
            Err(_) => BakingStage::Failed,
        }
    }
}

fn fits_a_texture(painter: &Painter, area: Rect) -> bool {
    let longest_allowed = painter.ctx().input(|input| input.max_texture_side as f32);
    let longest_side = area.size().max_elem() * painter.pixels_per_point();
    area.size().min_elem() >= 1.0 && longest_side <= longest_allowed
}
