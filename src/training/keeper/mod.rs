//! Keeps a shift's [`Logbook`]: while it runs, after it has been taken over, or afterwards from its recording.
//!
//! The shift itself is never touched. A *twin* of its simulation is given the same inputs, and the examiner sees each
//! of the twin's steps. So a shift is assessed alike at any speed, and whether a person or a drill works it.
//!
//! | file | holds |
//! | --- | --- |
//! | `free` | assessing a shift that is no lesson |
//! | `lesson` | writing an attempt down, with the model's way beside it |
//! | `afterwards` | assessing a recording that holds no findings |
//! | `going_on` | taking the assessment up again where a recording is taken over |

mod afterwards;
mod free;
mod going_on;
mod lesson;

pub(super) use afterwards::{Basis, assess};
pub(crate) use free::ShiftAssessor;
pub(crate) use going_on::Continuation;
pub(super) use lesson::milestones_in;

use super::attempt::Attempt;
use super::finding::Finding;
use crate::base::Time;
use crate::shift::{LogEntry, Logbook, RecordedFinding, Recording};
use crate::simulation::{Event, Input, Operator};
use crate::training::assessment::Examiner;

/// While a shift runs, a wait is written down each time that it has grown by this much. At the end it is exact.
const WAIT_STEP_SECONDS: u64 = 30;

/// Whoever judges a running shift.
pub(crate) enum Keeper {
    Free(Box<ShiftAssessor>),
    Lesson(Box<Attempt>),
}

impl Keeper {
    /// Takes in the shift's latest events, and writes down all that has come of them by `now`.
    pub fn follow(&mut self, events: &[(Time, Event)], now: Time, logbook: &mut Logbook) {
        match self {
            Self::Free(assessor) => {
                assessor.follow(events, now, logbook);
                assessor.catch_up(logbook);
            }
            Self::Lesson(attempt) => {
                attempt.follow(events, now);
                attempt.write_to(logbook);
            }
        }
    }
}

/// Notes that `trainee` has the desk, if the events show that someone has worked it.
#[cfg(feature = "window")]
pub(crate) fn note_who_works(events: &[(Time, Event)], trainee: &str, logbook: &mut Logbook) {
    // Keys also come up by themselves, when the desk is left.
    let is_work = |event: &Event| event.signallers_input().is_some_and(|input| !matches!(input, Input::KeyUp(_)));
    if let Some((time, _)) = events.iter().find(|(_, event)| is_work(event))
        && logbook.outcome().is_none()
    {
        logbook.note_work(*time, trainee);
    }
}

/// The inputs that must be given again to repeat a shift.
fn inputs_among<'a>(events: impl Iterator<Item = (Time, &'a Event)>) -> impl Iterator<Item = (Time, &'a Input)> {
    events.filter_map(|(time, event)| match event {
        Event::Input(Operator::Person, input) => Some((time, input)),
        _ => None,
    })
}

/// A recording's inputs up to and at `time`.
fn inputs_until(recording: &Recording, time: Time) -> impl Iterator<Item = (Time, &Input)> {
    inputs_among(recording.events()).take_while(move |(at, _)| *at <= time)
}

/// A finding as it is stored, laid to whoever had the desk at its time.
fn recorded(finding: &Finding, fails: bool, paragraph: Option<&String>, logbook: &Logbook) -> RecordedFinding {
    RecordedFinding {
        time: finding.time,
        kind: finding.breach.word().to_owned(),
        fails,
        trainee: logbook.trainee_at(finding.time).to_owned(),
        text: finding.text.clone(),
        drill_text: finding.drill_text.clone(),
        paragraph: paragraph.cloned(),
    }
}

/// Writes down each needless wait that has grown by at least so many seconds since it last was.
fn note_waits(examiner: &Examiner, least_growth: u64, logbook: &mut Logbook) {
    for (train, waited) in examiner.needless_waits() {
        let logged = logbook.waited_seconds().get(train.name()).copied().unwrap_or(0);
        if waited.as_secs() >= logged + least_growth {
            logbook.add(examiner.scene().time, LogEntry::Waited(train.name().to_owned(), waited.as_secs()));
        }
    }
}
