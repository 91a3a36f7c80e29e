//! When the signals of a desk clear and fall.
//!
//! | file | what it holds |
//! | --- | --- |
//! | [`main_signals`] | the conditions of a proceed aspect, and the emergency stop |
//! | [`dwarfs`] | the low signals for shunting, which also open along a train route |
//! | [`departure`] | the signals that tell a driver to start |
//! | [`auxiliary`] | the signal that lets a train pass a main signal which cannot clear |
//! | [`bypasses`] | the emergency keys that set one condition of a signal aside |

mod auxiliary;
mod bypasses;
mod departure;
mod dwarfs;
mod main_signals;

pub(super) use departure::{cancel_departure, force_departure};
pub(super) use dwarfs::stop_dwarf;
