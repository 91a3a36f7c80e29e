//! Recording a shift, playing it back, and taking it over. `docs/recording.md` describes the file.
//!
//! A [`Recorder`] appends what a simulation's journal has noted: every input and event, and every change of the
//! indications. A [`Recording`] answers what the desk showed at any time from those changes alone, so it stays true
//! after the logic is corrected. Only verifying and taking over simulate the inputs again.

#[cfg(feature = "window")]
mod archive;
#[cfg(feature = "window")]
mod chronicle;
#[cfg(feature = "window")]
mod graph;
mod line;
mod reader;
mod recorder;
mod recording;
mod records;
mod register;
mod rerun;
#[cfg(test)]
mod tests;

#[cfg(feature = "window")]
pub(crate) use archive::{Archive, State, Summary, annotate, copy_with, save};
#[cfg(feature = "window")]
pub(crate) use chronicle::{Entry, Topic, search};
#[cfg(feature = "window")]
pub(crate) use graph::{Course, Graph};
pub(crate) use reader::{Flaw, is_recording};
pub(crate) use recorder::{Existing, Recorder};
pub use recording::Recording;
pub(crate) use recording::length;
pub(crate) use register::Sheet;
#[cfg(feature = "window")]
pub(crate) use {reader::DEMONSTRATION, reader::EXTENSION, records::Note, rerun::Parting};
