//! An emulator of Swiss signal-box panels.
//!
//! The library is a small facade that stays the same from release to release: load a [`Station`], start a
//! [`Simulation`], work its keys, let [`Time`] pass and read the state; or open a [`Recording`].
//! `docs/architecture.md` tells how the parts behind it fit together.

// Without the window, what only the window uses is left over.
#![cfg_attr(not(feature = "window"), allow(dead_code, unused_imports))]

#[cfg(feature = "window")]
mod app;
mod cli;
mod desktop;
mod drill;
mod field;
#[cfg(test)]
mod fuzz;
mod indications;
mod input;
mod interlocking;
mod layout;
mod monitor;
#[cfg(feature = "window")]
mod panel;
mod shift;
mod signaller;
mod simulation;
mod state;
mod text;
mod time;
mod tour;
mod training;
mod verify;
mod wiring;

pub use cli::main;
pub use input::Error;
pub use layout::Station;
pub use shift::Recording;
pub use simulation::Simulation;
pub use time::Time;

/// Where the user's own files are kept: in `STELLTISCH_DATA`, or else in the platform's data folder.
fn data_folder() -> Option<std::path::PathBuf> {
    let chosen = std::env::var_os("STELLTISCH_DATA").filter(|folder| !folder.is_empty()).map(Into::into);
    chosen.or_else(|| Some(directories::ProjectDirs::from("", "", "stelltisch")?.data_dir().to_owned()))
}
