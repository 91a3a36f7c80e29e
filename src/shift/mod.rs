//! Recording a shift, playing it back, and taking it over. `docs/recording.md` describes the file.
//!
//! A [`Recorder`] appends what a simulation's journal has noted: every input and event, and every change of the
//! indications. A [`Recording`] answers what the desk showed at any time from those changes alone, so it stays true
//! after the logic is corrected. Only verifying and taking over simulate the inputs again.

mod line;
mod reader;
mod recorder;
mod recording;
mod records;
mod rerun;
#[cfg(test)]
mod tests;

pub(crate) use reader::{Flaw, is_recording};
pub(crate) use recorder::{Existing, Recorder};
pub use recording::Recording;
