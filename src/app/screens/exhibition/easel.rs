//! Shows the picture of a tour's stop. Only that one picture is on the graphics card.

use std::sync::Arc;

use egui::{Align2, Color32, ColorImage, Context, Image, Rect, TextureHandle, TextureOptions, Ui};
use image::RgbaImage;

use super::scale::{Lettering, Scale};
use crate::training::tour::Picture;
use crate::views::style::QUIET;

// In units.
const MARGIN: f32 = 24.0;
const CREDIT_HEIGHT: f32 = 36.0;
const CREDIT: Lettering = Lettering { size: 22.0, colour: QUIET, align: Align2::CENTER_CENTER };

#[derive(Default)]
pub struct Easel {
    shown: Option<(Arc<RgbaImage>, TextureHandle)>,
}

impl Easel {
    /// Shows a picture as large as it fits into `room`. A screen reader says its `title`.
    pub fn ui(&mut self, ui: &mut Ui, scale: Scale, room: Rect, picture: &Picture, title: &str) {
        let texture = self.texture_of(ui.ctx(), &picture.pixels);
        let mut room = room.shrink(MARGIN * scale.unit);
        if !picture.credit.is_empty() {
            room.max.y -= CREDIT_HEIGHT * scale.unit;
        }
        let size = texture.size_vec2() * (room.size() / texture.size_vec2()).min_elem().max(0.0);
        let place = Rect::from_center_size(room.center(), size);
        // A drawing with a transparent background expects paper behind it.
        ui.put(place, Image::new((texture.id(), size)).bg_fill(Color32::WHITE).alt_text(title));

        if !picture.credit.is_empty() {
            let below =
                Rect::from_x_y_ranges(room.x_range(), place.bottom()..=place.bottom() + CREDIT_HEIGHT * scale.unit);
            scale.label(ui, "credit", below, &picture.credit, CREDIT);
        }
    }

    fn texture_of(&mut self, ctx: &Context, pixels: &Arc<RgbaImage>) -> &TextureHandle {
        self.shown.take_if(|(shown, _)| !Arc::ptr_eq(shown, pixels));
        let (_, texture) = self.shown.get_or_insert_with(|| {
            let size = [pixels.width() as usize, pixels.height() as usize];
            let image = ColorImage::from_rgba_unmultiplied(size, pixels.as_raw());
            let options = TextureOptions::LINEAR.with_mipmap_mode(Some(egui::TextureFilter::Linear));
            (pixels.clone(), ctx.load_texture("tour picture", image, options))
        });
        texture
    }
}
