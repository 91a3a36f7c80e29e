//! Drills: the small language that scripts, tests, recordings and the window's command line share.
//!
//! A drill has one [`DrillCommand`] on each line. `docs/commands.md` lists them all.
//!
//! ```text
//! train 1712 from "Zürich HB" to Wallisellen
//! press A32 E2      # sets the route from signal A32 to signal E2
//! wait 5
//! expect signals.A32 1
//! ```
//!
//! This module only reads and writes the language. [`commands`](super::commands) runs it on a simulation.
//!
//! | file | holds |
//! | --- | --- |
//! | [`command`] | what a line can say |
//! | [`words`] | splitting a line into words, and the [`Mistake`] that points at one |
//! | [`values`] | reading numbers, faults and vehicles, for which scenario files have the same rules |
//! | [`parse`], [`calls`] | from words to commands, and to those for the telephone |
//! | [`expectation`] | the `expect` command with its paths, and the [`CommandAnswer`] to a check |
//! | [`write`](mod@write) | from inputs back to lines |
//! | [`setting`] | the drill that sets a given route |

mod calls;
mod command;
mod expectation;
mod parse;
mod setting;
#[cfg(test)]
mod tests;
mod values;
mod words;
mod write;

pub(crate) use command::DrillCommand;
pub(crate) use expectation::{CommandAnswer, Expectation};
#[cfg(feature = "window")]
pub(crate) use parse::MINUTES_OF_WORK;
pub(crate) use parse::{DrillEntry, read};
pub(crate) use setting::drill_that_sets;
pub(crate) use values::StandingVehicles;
pub(super) use values::fault;
pub(crate) use words::Mistake;
#[cfg(feature = "window")]
pub(super) use write::word;
pub(super) use write::{number_line, press_line};
