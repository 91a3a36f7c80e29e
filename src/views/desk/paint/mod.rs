//! The tools for drawing. They know nothing of railways.
//!
//! Shapes and lettering are drawn on a [`Canvas`], in tiles. The finished canvas is a *layer*, which is cheap to paint
//! in every frame and is [`Cached`] until what it shows has changed.
//!
//! | module | holds |
//! | --- | --- |
//! | `palette`, `lettering` | the colours, and the typeface |
//! | `canvas`, `lights` | plain shapes, and lamps that glow |
//! | `layer`, `cached` | a finished drawing, and keeping it |
//! | `backdrop`, `raster` | turning a layer that rests into a texture |

mod backdrop;
mod cached;
mod canvas;
mod layer;
mod lettering;
mod lights;
pub mod palette;
pub mod raster;

pub use backdrop::Backdrop;
pub use cached::{Cached, Lens};
pub use canvas::{Canvas, set_colour_blind};
pub use lettering::{install_font, measure};
pub use lights::lit_if;
#[cfg(test)]
pub use raster::rasterise;
