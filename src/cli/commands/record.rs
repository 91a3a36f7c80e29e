//! The option `--record` of `run` and `simulate`.

use std::path::{Path, PathBuf};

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
        let Some(path) = self.checked_path(used_files)? else { return Ok(None) };
        Recorder::create(path, self.existing(), simulation).map(Some)
    }

    pub fn is_asked_for(&self) -> bool {
        self.record.is_some()
    }

    /// Gives its file to the recorder of a shift that has been taken over, if a recording was asked for.
    pub fn go_on(&self, recorder: Recorder, used_files: &UsedFiles) -> Result<Option<Recorder>, Error> {
        let Some(path) = self.checked_path(used_files)? else { return Ok(None) };
        recorder.into_file(path, self.existing()).map(Some)
    }

    fn checked_path(&self, used_files: &UsedFiles) -> Result<Option<&Path>, Error> {
        let Some(path) = &self.record else { return Ok(None) };
        used_files.check_output("the recording", path)?;
        Ok(Some(path))
    }

    fn existing(&self) -> IfExists {
        if self.overwrite { IfExists::Replace } else { IfExists::Refuse }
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
