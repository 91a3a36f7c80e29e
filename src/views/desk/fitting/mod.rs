//! What the layout editor draws besides the desk itself.
//!
//! `part` has the pictures of the things that can be fitted into a desk, and `overlay` lays them, the selection and the
//! marks of problems over it.

mod overlay;
mod part;

pub use overlay::{Ghost, Overlay, TileMark};
pub use part::PartPicture;
