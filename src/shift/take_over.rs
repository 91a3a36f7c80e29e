//! Going on live from a moment of a recording, whichever release has made it.

use std::ops::ControlFlow;
use std::path::Path;

use super::format::{Note, Record};
use super::recorder::Recorder;
use super::recording::{Cut, Recording, Restoration};
use crate::base::{Error, Language, Time, listed};
use crate::layout::KeyId;
use crate::simulation::{Event, Input, Operator, SavedState, SavedText, Simulation};

/// A shift that has been brought back to life.
pub(crate) struct TakenOverShift {
    pub simulation: Simulation,
    /// It has no file yet, and holds all of the shift so far.
    pub recorder: Recorder,
    pub fidelity: Fidelity,
}

/// How the state of a shift was found. Each way is tried where the one before it fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fidelity {
    /// Simulating the inputs again has given the very same shift.
    Repeated,
    /// The recording holds the state.
    FromState,
    /// The state has been worked out from the lamps and the events, and is approximate.
    Retraced,
}

impl Fidelity {
    /// What somebody who takes the shift over should know: the cause first, and then what follows from it.
    pub fn remarks(self, language: Language) -> Vec<String> {
        let ids: &[&str] = match self {
            Self::Repeated => &[],
            Self::FromState => &["from-state-cause", "from-state-exact"],
            Self::Retraced => &["retraced-cause", "retraced-exact", "retraced-approximate", "retraced-safe"],
        };
        ids.iter().map(|id| language.text(id)).collect()
    }
}

impl Recording {
    /// The shift as it was at `cut`.
    ///
    /// `progress` is told each time that is reached. The result is none where it has broken off.
    pub(crate) fn take_over(
        &self,
        cut: Cut,
        mut progress: impl FnMut(Time) -> ControlFlow<()>,
    ) -> Result<Option<TakenOverShift>, Error> {
        let mut is_broken_off = false;
        let repeated = self.repeat(cut, |reached| {
            let answer = progress(reached);
            is_broken_off = answer.is_break();
            answer
        });
        if is_broken_off {
            return Ok(None);
        }
        let mut shift = match repeated {
            Some(shift) => shift,
            None => self.restore(cut)?,
        };

        let file_name = Path::new(&self.name).file_name().unwrap_or_default();
        shift.recorder.queue(&Record::TakenOver(cut.time, file_name.to_string_lossy().into_owned()));
        for (marked_at, text) in self.bookmarks.range(..=cut.time) {
            shift.recorder.add_note(&Note::Bookmark(*marked_at, text.clone()));
        }
        Ok(Some(shift))
    }

    /// The keys that are down at `cut`, and that a person lets go of later in the recording.
    pub(crate) fn keys_about_to_come_up(&self, cut: Cut) -> Vec<KeyId> {
        let later = || self.events_after(cut).map(|(_, event)| event);
        let mut keys = listed(&self.shown_after(cut.moments).keys, |key| key.down);
        keys.retain(|key| {
            let release = later().find(|event| matches!(event, Event::Input(_, Input::KeyUp(other)) if other == key));
            matches!(release, Some(Event::Input(Operator::Person, _)))
        });
        keys
    }

    /// The simulation at `cut`, for a caller that records nothing.
    pub(crate) fn simulation_at(&self, cut: Cut) -> Result<(Simulation, Fidelity), Error> {
        let rerun = self.rerun(self.restoration_before(cut), cut, Simulation::keep_journal_without_state, |_, _| {
            ControlFlow::Continue(())
        });
        let Ok(mut simulation) = rerun else { return self.restored_simulation(cut) };
        simulation.close_journal();
        Ok((simulation, Fidelity::Repeated))
    }

    /// Simulates the inputs again. None where that gives another shift.
    fn repeat(&self, cut: Cut, mut progress: impl FnMut(Time) -> ControlFlow<()>) -> Option<TakenOverShift> {
        let restoration = self.restoration_before(cut);
        let mut recorder = match restoration {
            Some(restoration) => self.copy_up_to(restoration),
            None => Recorder::for_scenario(&self.scenario),
        };
        let rerun = self.rerun(restoration, cut, Simulation::keep_journal, |reached, moments| {
            for moment in moments {
                recorder.queue(&Record::Moment(moment));
            }
            progress(reached)
        });
        Some(TakenOverShift { simulation: rerun.ok()?, recorder, fidelity: Fidelity::Repeated })
    }

    /// Goes on from the state itself. The new recording keeps the past as it was seen, and then that state.
    pub(super) fn restore(&self, cut: Cut) -> Result<TakenOverShift, Error> {
        let (mut simulation, fidelity) = self.restored_simulation(cut)?;
        let state =
            SavedText::of(&self.scenario.station, &simulation.save()).map_err(|cause| self.unrestorable(cause))?;
        let mut recorder = self.copy_up_to(&Restoration { cut, state });
        simulation.keep_journal();
        recorder.record(&mut simulation);
        Ok(TakenOverShift { simulation, recorder, fidelity })
    }

    pub(crate) fn restored_simulation(&self, cut: Cut) -> Result<(Simulation, Fidelity), Error> {
        let restore = |state| Simulation::restore(self.scenario.clone(), state);
        if let Some(Ok(simulation)) = self.state_at(cut).map(restore) {
            return Ok((simulation, Fidelity::FromState));
        }
        let retraced = SavedState::retrace(self.scenario.clone(), &self.moments, cut.moments, cut.time);
        Ok((restore(retraced).map_err(|cause| self.unrestorable(cause))?, Fidelity::Retraced))
    }

    /// The recorded state. None where there is none, or none that this release can read.
    fn state_at(&self, cut: Cut) -> Option<SavedState> {
        let mut changes = self.moments[..cut.moments].iter().filter_map(|moment| moment.state.as_ref()).peekable();
        changes.peek()?;
        let state = SavedState::from_trail(&self.scenario.station, changes, &self.outdoors_at(cut.time));
        state.inspect_err(|cause| log::warn!("{}: {cause}", self.name)).ok()
    }

    /// A recorder that holds this recording as it is up to a restoration, and that restoration.
    fn copy_up_to(&self, last: &Restoration) -> Recorder {
        let mut recorder = Recorder::for_copy(&self.scenario, self.header.motion);
        let earlier = self.restorations.iter().filter(|earlier| earlier.cut.moments < last.cut.moments);
        let mut copied = 0;
        for Restoration { cut, state } in earlier.chain([last]) {
            for moment in &self.moments[copied..cut.moments] {
                recorder.queue(&Record::Moment(moment.clone()));
            }
            recorder.queue(&Record::Restored(cut.time, state.clone()));
            copied = cut.moments;
        }
        recorder
    }

    fn unrestorable(&self, cause: String) -> Error {
        Error::in_file(&self.name, format!("cannot be taken over: {cause}"))
    }
}
