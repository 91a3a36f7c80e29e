//! Keeping a running shift's logbook: who works the desk, and what is found.

use super::Live;
use crate::base::Time;
use crate::shift::{Logbook, Recorder, Recording};
use crate::simulation::{Event, Input, Scenario, Simulation};
use crate::training::{ShiftAssessor, note_who_works};

/// What a [`Live`] needs to keep its logbook.
#[derive(Default)]
pub(super) struct LogKeeping {
    /// None in a lesson, whose attempt writes the findings.
    assessor: Option<Box<ShiftAssessor>>,
    /// Who the window says is at the desk. None until the shift has been on the screen.
    trainee: Option<String>,
    /// Whoever is named first has taken the shift over, which is work at the desk too.
    is_taken_over: bool,
    /// The events that the logbook has had, and the screen has not.
    pub unseen: Vec<(Time, Event)>,
}

impl Live {
    /// A recorded shift that is no lesson.
    pub fn assessed(scenario: Scenario) -> Self {
        let assessor = Box::new(ShiftAssessor::begin(&scenario));
        let mut live = Self::recorded(scenario);
        live.keeping.assessor = Some(assessor);
        live
    }

    /// A shift that goes on from a moment of `original`, with the logbook of its past.
    pub fn going_on(simulation: Simulation, recorder: Recorder, original: &Recording, logbook: Logbook) -> Self {
        let time = simulation.now();
        let mut live = Self::new(simulation, Some(recorder));
        live.simulation.take_events();
        live.traffic = original.traffic_until(time);
        live.logbook = logbook;
        live.keeping.is_taken_over = true;
        // Nobody's hand is on these keys any more.
        for key in original.keys_held_at(time) {
            live.input(Input::KeyUp(key));
        }
        live
    }

    pub fn assess_with(&mut self, assessor: Box<ShiftAssessor>) {
        self.keeping.assessor = Some(assessor);
    }

    /// Says who is at the desk from now on. All that has been done so far stays with whoever was there before.
    pub(super) fn name_trainee(&mut self, trainee: &str) {
        let trainee = trainee.trim();
        if self.keeping.trainee.as_deref() == Some(trainee) {
            return;
        }
        if self.keeping.trainee.is_some() {
            self.keep_logbook();
        }
        self.keeping.trainee = Some(trainee.to_owned());
        if std::mem::take(&mut self.keeping.is_taken_over) {
            self.logbook.note_work(self.now(), trainee);
        }
        self.logbook.name(self.now(), trainee);
    }

    /// Brings the logbook and the recording up to date.
    pub(super) fn keep_logbook(&mut self) {
        let events = self.simulation.take_events();
        if let Some(trainee) = &self.keeping.trainee {
            note_who_works(&events, trainee, &mut self.logbook);
        }
        if let Some(assessor) = &mut self.keeping.assessor {
            assessor.follow(&events, self.simulation.now(), &mut self.logbook);
        }
        self.keeping.unseen.extend(events);
        self.record();
    }

    /// The same, but exact to the second, as a logbook must be that is about to be read or closed.
    pub(super) fn complete_logbook(&mut self) {
        self.keep_logbook();
        if let Some(assessor) = &mut self.keeping.assessor {
            assessor.catch_up(&mut self.logbook);
        }
        self.record();
    }

    /// Writes to the file whatever has happened, or has been added to the logbook.
    pub fn record(&mut self) {
        if let Some(recorder) = &mut self.recorder {
            recorder.record(&mut self.simulation);
            recorder.record_logbook(&self.logbook);
        }
    }
}
