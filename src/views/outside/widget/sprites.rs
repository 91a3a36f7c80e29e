//! The models in view. Each has hundreds of triangles, so it is turned into a *sprite* while the scale rests: a small
//! picture on two triangles. All sprites share one texture, the *sheet*.

use std::collections::HashMap;

use egui::emath::GuiRounding;
use egui::{Color32, ColorImage, Context, Mesh, Rect, TextureHandle, TextureId, TextureOptions, pos2};

use crate::views::desk::rasterise;
use crate::views::outside::models::Model;
use crate::views::outside::pen::Look;

/// The sheet's width and height, in pixels.
const SHEET_SIDE: usize = 2048;
/// A model that is wider or higher than this stays a mesh.
const LONGEST_SPRITE_SIDE: usize = 1024;
/// The sheet's corner is white, since plain triangles take their colour from there.
const WHITE_SIDE: usize = 4;
/// A sprite has at least this many pixels to the point, so that it stays sharp while it glides between pixels.
const LEAST_DENSITY: f32 = 2.0;
/// No further sprite is begun in a frame that has made this many pixels.
const PIXELS_PER_FRAME: usize = 120_000;
/// No more models than these are kept, however long the view runs.
const MOST_MODELS: usize = 600;
const FILTER: TextureOptions = TextureOptions::LINEAR;

/// All its models are made for one look.
#[derive(Default)]
pub struct Sprites {
    sheet: Option<TextureHandle>,
    shelves: Shelves,
    /// A sprite's mesh, or else the model's own.
    meshes: HashMap<Model, Mesh>,
    undeveloped: Vec<Model>,
}

impl Sprites {
    /// Forgets all models. The sheet is used again.
    pub fn clear(&mut self) {
        *self = Self { sheet: self.sheet.take(), ..Self::default() };
    }

    /// The texture for a mesh that is put together from [`Self::mesh_of`].
    pub fn texture(&self) -> TextureId {
        self.sheet.as_ref().map_or(TextureId::default(), TextureHandle::id)
    }

    pub fn mesh_of(&mut self, model: Model, look: Look) -> &Mesh {
        self.meshes.entry(model).or_insert_with(|| {
            self.undeveloped.push(model);
            model.mesh(look)
        })
    }

    /// Turns some of the models that were asked for into sprites.
    pub fn develop_next(&mut self, ctx: &Context, look: Look) {
        if self.meshes.len() > MOST_MODELS {
            self.clear();
        }
        let mut pixels = 0;
        while pixels < PIXELS_PER_FRAME
            && let Some(model) = self.undeveloped.pop()
        {
            pixels += self.develop(ctx, model, look).unwrap_or(0);
        }
    }

    /// Returns the sprite's number of pixels. None where the sheet has no room for it.
    fn develop(&mut self, ctx: &Context, model: Model, look: Look) -> Option<usize> {
        let mesh = self.meshes.get_mut(&model).filter(|mesh| !mesh.is_empty())?;
        let density = look.pixels_per_point.max(LEAST_DENSITY);
        // A clear margin keeps the neighbours on the sheet out of its edges.
        let area = mesh.calc_bounds().expand(1.0).round_to_pixels(density);
        let size = (area.size() * density).round();
        let [left, top] = self.shelves.take_place([size.x as usize, size.y as usize])?;

        let image = rasterise(mesh, area, density);
        let pixels = image.pixels.len();
        let sheet = self.sheet.get_or_insert_with(|| blank_sheet(ctx));
        sheet.set_partial([left, top], image, FILTER);

        let place = Rect::from_min_size(pos2(left as f32, top as f32), size) / SHEET_SIDE as f32;
        *mesh = Mesh::with_texture(sheet.id());
        mesh.add_rect_with_uv(area, place, Color32::WHITE);
        Some(pixels)
    }
}

fn blank_sheet(ctx: &Context) -> TextureHandle {
    let mut sheet = ctx.load_texture("sprites", ColorImage::filled([SHEET_SIDE; 2], Color32::TRANSPARENT), FILTER);
    sheet.set_partial([0, 0], ColorImage::filled([WHITE_SIDE; 2], Color32::WHITE), FILTER);
    sheet
}

/// Hands out the sheet in rows, each for sprites of about one height.
#[derive(Default)]
struct Shelves {
    rows: Vec<Shelf>,
}

struct Shelf {
    top: usize,
    height: usize,
    used_width: usize,
}

impl Shelves {
    /// Returns the left and the top of a free place of this size.
    fn take_place(&mut self, [width, height]: [usize; 2]) -> Option<[usize; 2]> {
        if width.max(height) > LONGEST_SPRITE_SIDE {
            return None;
        }
        let suits = |shelf: &Shelf| (height..=height * 3 / 2).contains(&shelf.height);
        let index = match self.rows.iter().position(|shelf| suits(shelf) && shelf.used_width + width <= SHEET_SIDE) {
            Some(index) => index,
            None => self.add_shelf(height)?,
        };
        let shelf = &mut self.rows[index];
        let place = [shelf.used_width, shelf.top];
        shelf.used_width += width;
        Some(place)
    }

    /// Returns its index.
    fn add_shelf(&mut self, height: usize) -> Option<usize> {
        let top = self.rows.last().map_or(WHITE_SIDE, |last| last.top + last.height);
        if top + height > SHEET_SIDE {
            return None;
        }
        self.rows.push(Shelf { top, height, used_width: 0 });
        Some(self.rows.len() - 1)
    }
}

#[cfg(test)]
mod tests {
    use egui::vec2;

    use super::*;

    #[test]
    fn places_lie_on_the_sheet_and_keep_off_each_other_and_the_white_corner() {
        let mut shelves = Shelves::default();
        let mut taken = vec![Rect::from_min_size(pos2(0.0, 0.0), vec2(WHITE_SIDE as f32, WHITE_SIDE as f32))];
        for step in 1..600 {
            let size = [step * 37 % 400 + 1, step * 53 % 250 + 1];
            let Some([left, top]) = shelves.take_place(size) else { continue };
            assert!(left + size[0] <= SHEET_SIDE && top + size[1] <= SHEET_SIDE);
            let place = Rect::from_min_size(pos2(left as f32, top as f32), vec2(size[0] as f32, size[1] as f32));
            assert!(taken.iter().all(|other| !other.intersects(place.shrink(0.25))));
            taken.push(place);
        }
        assert!((100..599).contains(&taken.len()), "the sheet is well used, and then full: {}", taken.len());
    }
}
