//! A whole desk as a picture that is fine enough to be printed.

use std::io::Cursor;

use egui::Color32;
use image::{ImageFormat, RgbImage};

use super::Sitting;
use crate::base::Error;
use crate::layout::Station;
use crate::railway::indications::Indications;
use crate::views::desk::{Marks, desk_rect};

/// A desk of 32 tiles then fills a sheet of A4 at nearly 300 dots to the inch.
const PIXELS_PER_TILE: f32 = 96.0;
/// A large desk is drawn more coarsely, so that its longer side has no more pixels than this.
const MOST_PIXELS: f32 = 4200.0;

/// The bytes of a PNG file.
pub fn for_printing(station: &Station) -> Result<Vec<u8>, Error> {
    let tiles = desk_rect(station.layout());
    let scale = PIXELS_PER_TILE.min(MOST_PIXELS / tiles.size().max_elem());
    let shown = Indications::at_rest(station.layout());
    let sitting = Sitting { station, shown: &shown, marks: &Marks::default(), tiles };
    let picture = sitting.draw((tiles.size() * scale).ceil(), Color32::WHITE);

    let picture = RgbImage::from_fn(picture.width() as u32, picture.height() as u32, |x, y| {
        let pixel = picture[(x as usize, y as usize)];
        [pixel.r(), pixel.g(), pixel.b()].into()
    });
    let mut bytes = Cursor::new(Vec::new());
    picture.write_to(&mut bytes, ImageFormat::Png).map_err(|cause| Error::plain(cause.to_string()))?;
    Ok(bytes.into_inner())
}
