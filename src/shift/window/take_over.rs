//! Going on live from a moment of a recording.

use std::ops::ControlFlow;
use std::path::Path;

use crate::base::{Language, Time};
use crate::shift::divergence::Divergence;
use crate::shift::format::{Note, Record};
use crate::shift::recorder::Recorder;
use crate::shift::recording::Recording;
use crate::simulation::Simulation;

impl Recording {
    /// The shift as it was at `time`, and a recorder without a file that holds all of it up to there.
    ///
    /// `progress` is told each time that is reached. The result is none where it has broken off.
    pub(crate) fn take_over(
        &self,
        time: Time,
        language: Language,
        mut progress: impl FnMut(Time) -> ControlFlow<()>,
    ) -> Option<Result<(Simulation, Recorder), Divergence>> {
        let time = time.clamp(self.start(), self.end);
        let mut recorder = Recorder::for_scenario(&self.scenario);
        let rerun = self.rerun(time, language, |reached, moments| {
            for moment in moments {
                recorder.queue(&Record::Moment(moment));
            }
            progress(reached)
        });
        let simulation = match rerun {
            Ok(simulation) if simulation.now() == time => simulation,
            Ok(_broken_off) => return None,
            Err(divergence) => return Some(Err(divergence)),
        };

        let file_name = Path::new(&self.name).file_name().unwrap_or_default();
        recorder.queue(&Record::TakenOver(time, file_name.to_string_lossy().into_owned()));
        for (marked_at, text) in self.bookmarks.range(..=time) {
            recorder.add_note(&Note::Bookmark(*marked_at, text.clone()));
        }
        Some(Ok((simulation, recorder)))
    }
}
