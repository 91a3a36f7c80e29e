//! The bars above and below the desk, with the menus in them and the keyboard's shortcuts to the same commands.

mod command_line;
mod menus;
mod shortcuts;
mod status;
mod top;

pub use command_line::CommandField;
pub use shortcuts::shortcuts;
pub use status::{reason_at_hand, status_bar};
pub use top::{pause_button, speeds, top_bar};
