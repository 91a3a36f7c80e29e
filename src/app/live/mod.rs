//! A shift in progress: the simulation, the hand on its keys, and its recording.
//!
//! [`Live`] is the window's only way to a running simulation. Time passes in [`Live::advance`], and inputs enter in
//! [`Live::input`] and [`Live::run_line`].

mod clock;
mod hand;
mod logging;

use std::path::Path;
use std::time::{Duration, Instant};

pub use clock::{Clock, Stopwatch};
pub use hand::Hand;
use logging::LogKeeping;

use crate::base::{Error, Time};
use crate::layout::Layout;
use crate::railway::field::TrainView;
use crate::railway::indications::Indications;
use crate::shift::{Archive, Logbook, Note, Recorder, TrafficLog};
use crate::simulation::outdoors::Outdoors;
use crate::simulation::{Event, Input, Scenario, Simulation};
use crate::views::desk::Gesture;

/// How soon a folder that could not be written is tried again.
const RETRY_AFTER: Duration = Duration::from_secs(5);

/// Why the recording has no file.
struct FilingFailure {
    cause: String,
    found_at: Instant,
}

pub struct Live {
    simulation: Simulation,
    hand: Hand,
    /// The desk as of the last [`Live::look`].
    pub shown: Indications,
    shown_revision: u64,
    /// The trains as of the last [`Live::look`].
    pub trains: Vec<TrainView>,
    /// What has become of the trains, up to the last [`Live::look`].
    pub traffic: TrafficLog,
    pub logbook: Logbook,
    keeping: LogKeeping,
    recorder: Option<Recorder>,
    filing_failure: Option<FilingFailure>,
}

impl Live {
    pub fn unrecorded(scenario: Scenario) -> Self {
        Self::new(Simulation::start(scenario), None)
    }

    /// The recording stays in memory until [`Live::keep_recording`] gives it a file.
    pub fn recorded(scenario: Scenario) -> Self {
        let mut simulation = Simulation::start(scenario);
        let recorder = Recorder::in_memory(&mut simulation);
        Self::new(simulation, Some(recorder))
    }

    pub fn new(simulation: Simulation, recorder: Option<Recorder>) -> Self {
        Self {
            hand: Hand::default(),
            shown: simulation.indications(),
            shown_revision: simulation.revision(),
            trains: simulation.trains(),
            traffic: TrafficLog::new(simulation.scenario()),
            simulation,
            logbook: Logbook::default(),
            keeping: LogKeeping::default(),
            recorder,
            filing_failure: None,
        }
    }

    pub fn simulation(&self) -> &Simulation {
        &self.simulation
    }

    pub fn layout(&self) -> &Layout {
        self.simulation.layout()
    }

    pub fn now(&self) -> Time {
        self.simulation.now()
    }

    pub fn hand(&self) -> &Hand {
        &self.hand
    }

    /// The trains and the equipment along the track, as they really are.
    pub fn outdoors(&mut self) -> Outdoors {
        self.simulation.outdoors()
    }

    /// When something next happens by itself.
    pub fn next_change(&self) -> Time {
        let next_event = self.simulation.next_event_time();
        match self.hand.busy_until() {
            Some(time) => time.min(next_event),
            None => next_event,
        }
    }

    /// Lets time pass. It halts wherever the hand has something to do, so that keys stay down equally long at every
    /// speed and frame rate.
    pub fn advance(&mut self, span: Duration) {
        let end = self.now() + span;
        loop {
            let now = self.now();
            for input in self.hand.work(self.simulation.layout(), now) {
                self.input(input);
            }
            if now >= end {
                return;
            }
            let halt = self.hand.busy_until().map_or(end, |free_at| free_at.min(end));
            self.simulation.advance(halt - now);
        }
    }

    pub fn advance_to(&mut self, time: Time) {
        self.advance(time - self.now());
    }

    /// Runs on to `time` unseen and unheard.
    pub fn skip_to(&mut self, time: Time) {
        self.advance_to(time);
        self.look();
    }

    pub fn input(&mut self, input: Input) {
        self.simulation.input(input);
    }

    /// Runs one line of a drill, and returns its answer if it has one.
    pub fn run_line(&mut self, line: &str) -> Result<Option<String>, Error> {
        self.simulation.run_line(line)
    }

    /// Has the hand make a gesture, at once if it is free.
    pub fn gesture(&mut self, gesture: Gesture) {
        self.hand.queue(gesture);
        self.advance(Duration::ZERO);
    }

    pub fn let_go(&mut self) {
        for input in self.hand.let_go() {
            self.input(input);
        }
    }

    /// Brings `shown`, `trains`, `traffic` and the recording up to date, and returns what has happened since the last look.
    pub fn look(&mut self) -> Vec<(Time, Event)> {
        if self.shown_revision != self.simulation.revision() {
            self.shown = self.simulation.indications();
            self.shown_revision = self.simulation.revision();
        }
        self.trains = self.simulation.trains();
        self.keep_logbook();
        let events = std::mem::take(&mut self.keeping.unseen);
        for (time, event) in &events {
            self.traffic.note(*time, event);
        }
        events
    }
}

/// The recording.
impl Live {
    pub fn recording_path(&self) -> Option<&Path> {
        self.recorder.as_ref()?.path()
    }

    /// Why the shift is not being written to a file, where it should be.
    pub fn recording_trouble(&self) -> Option<&str> {
        match &self.filing_failure {
            Some(failure) => Some(&failure.cause),
            None => self.recorder.as_ref()?.trouble(),
        }
    }

    /// Notes who is at the desk, and gives the recording a file in the archive if it has none yet.
    pub fn keep_recording(&mut self, archive: Option<&Archive>, trainee: &str) {
        self.name_trainee(trainee);
        let Some(recorder) = &mut self.recorder else { return };

        let is_time_to_try =
            self.filing_failure.as_ref().is_none_or(|failure| failure.found_at.elapsed() >= RETRY_AFTER);
        if let Some(archive) = archive
            && recorder.path().is_none()
            && is_time_to_try
        {
            self.filing_failure = archive.give_file_to(recorder).err().map(|cause| FilingFailure {
                cause: format!("{}: {cause}", archive.folder.display()),
                found_at: Instant::now(),
            });
        }
    }

    pub fn add_note(&mut self, note: &Note) {
        if let Some(recorder) = &mut self.recorder {
            recorder.add_note(note);
        }
    }

    /// The recording so far, as the contents of a file that ends here.
    pub fn copy_recording(&mut self) -> Result<Vec<u8>, Error> {
        self.complete_logbook();
        let recorder = self.recorder.as_mut().ok_or_else(|| Error::plain("this shift is not being recorded"))?;
        recorder.bytes_so_far(&mut self.simulation).map_err(|cause| Error::plain(cause.to_string()))
    }

    pub fn end_recording(&mut self) {
        self.complete_logbook();
        let Some(recorder) = self.recorder.take() else { return };
        // The recorder has logged any trouble, and the status bar has been warning of it.
        recorder.finish(&mut self.simulation).ok();
    }

    /// Leaves the recording unfinished, as a program does that is killed.
    #[cfg(test)]
    pub fn abandon_recording(&mut self) {
        self.recorder = None;
    }
}

impl Drop for Live {
    /// After a panic the recording stays unfinished, so that the next start offers to go on with it.
    fn drop(&mut self) {
        if !std::thread::panicking() {
            self.end_recording();
        }
    }
}
