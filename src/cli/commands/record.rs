//! The option `--record` of `run` and `simulate`.

use std::path::PathBuf;

use crate::base::Error;
use crate::cli::console::Console;
use crate::cli::used_files::UsedFiles;
use crate::shift::{IfExists, Recorder};
use crate::simulation::Simulation;

#[derive(Debug, clap::Args)]
pub(super) struct RecordArgs {
    /// Records the shift in this file
    #[arg(long, value_name = "FILE")]
    record: Option<PathBuf>,
    /// Lets the recording replace a file that exists
    #[arg(long, requires = "record")]
    overwrite: bool,
}

impl RecordArgs {
    /// Begins to record a simulation that has just been started, if that was asked for.
    pub fn begin(&self, simulation: &mut Simulation, used_files: &UsedFiles) -> Result<Option<Recorder>, Error> {
        let Some(path) = &self.record else { return Ok(None) };
        used_files.check_output("the recording", path)?;
        let existing = if self.overwrite { IfExists::Replace } else { IfExists::Refuse };
        Recorder::create(path, existing, simulation).map(Some)
    }
}

/// Closes the recording, if there is one. One that is incomplete does not keep the result from being printed.
pub(super) fn finish(recorder: Option<Recorder>, simulation: &mut Simulation, console: &mut Console) {
    if let Some(recorder) = recorder
        && let Err(error) = recorder.finish(simulation)
    {
        console.defer(error);
    }
}
