//! A push-button desk on screen: a mosaic of green tiles, with the keys standing in the track diagram.
//!
//! `planning` finds room for its lamps and names, `surface` draws what never changes, and `lamps` draws the rest.

mod lamps;
mod planning;
mod roads;
mod surface;

pub use lamps::draw_lamps;
pub use planning::make_plan;
pub use surface::draw_surface;
