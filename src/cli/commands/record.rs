//! The option `--record` of `run` and `simulate`.

use std::path::{Path, PathBuf};

use crate::base::Error;
use crate::cli::console::Console;
use crate::cli::used_files::UsedFiles;
use crate::shift::{IfExists, Logbook, Recorder, Recording};
use crate::simulation::Simulation;
use crate::training::{Continuation, Keeper};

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

/// A drill's recording, into which its findings are written as it goes.
pub(super) struct AssessedRecorder {
    pub recorder: Recorder,
    keeper: Keeper,
    logbook: Logbook,
}

impl AssessedRecorder {
    /// For a simulation that has just been started, or has just been restored from `original`.
    pub fn new(recorder: Recorder, simulation: &mut Simulation, original: Option<&Recording>) -> Self {
        let Continuation { keeper, mut logbook } = match original {
            Some(original) => Continuation::of(original, simulation, false),
            None => Continuation::of_nothing(simulation.scenario()),
        };
        // Whoever worked the original, a drill has the desk now.
        logbook.note_work(simulation.now(), "");
        simulation.take_events();
        let mut assessed = Self { recorder, keeper, logbook };
        assessed.record(simulation);
        assessed
    }

    /// Writes all that has happened since the last call.
    pub fn record(&mut self, simulation: &mut Simulation) {
        self.recorder.record(simulation);
        self.keeper.follow(&simulation.take_events(), simulation.now(), &mut self.logbook);
        self.recorder.record_logbook(&self.logbook);
    }

    /// The same, and marks this state as one that the drill has printed.
    pub fn record_printed(&mut self, simulation: &mut Simulation) {
        self.record(simulation);
        self.recorder.record_printed(simulation);
    }
}
