//! `stelltisch exercise`: prints a lesson that begins at a moment of a recorded shift.

use std::path::PathBuf;

use super::inputs;
use crate::base::{Error, Language, Time};
use crate::cli::Status;
use crate::cli::console::Console;
use crate::shift::Recording;
use crate::training::Exercise;

#[derive(Debug, clap::Args)]
pub(super) struct ExerciseArgs {
    /// The recorded shift, or `demonstration`
    file: PathBuf,
    /// The time at which the exercise begins
    #[arg(long, value_name = "HH:MM:SS")]
    at: Time,
}

impl ExerciseArgs {
    pub fn run(self, console: &mut Console) -> Result<Status, Error> {
        let recording = Recording::open(&self.file)?;
        inputs::warn_about(&recording);
        let cut = recording.cut_at_time_of_day(Some(self.at))?;
        let (exercise, fidelity) = Exercise::from_recording(&recording, cut).map_err(|refusal| {
            let cause = format!("no exercise can begin at {}. {}", cut.time, refusal.text(Language::ENGLISH));
            Error::in_file(&recording.name, cause)
        })?;
        inputs::remark_on(&recording, fidelity);
        console.print(exercise.text);
        Ok(Status::Done)
    }
}
