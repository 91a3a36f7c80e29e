//! An emulator of Swiss signal-box panels.
//!
//! The library is a small facade that stays the same from release to release: load a [`Station`], start a
//! [`Simulation`], work its keys, let [`Time`] pass and read the state; or open a [`Recording`].
//! `docs/architecture.md` tells how the parts behind it fit together.

#[cfg(feature = "window")]
mod app;
mod base;
mod cli;
#[cfg(test)]
mod fuzz;
mod layout;
mod railway;
mod safety;
mod shift;
mod simulation;
mod training;
#[cfg(feature = "window")]
mod views;

pub use base::{Error, Time};
pub use cli::main;
pub use layout::Station;
pub use shift::Recording;
pub use simulation::Simulation;
