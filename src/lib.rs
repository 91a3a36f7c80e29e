//! An emulator of Swiss signal-box panels.

mod indications;
mod input;
mod layout;
mod text;
mod time;

pub use input::Error;
pub use layout::Station;
pub use time::Time;
