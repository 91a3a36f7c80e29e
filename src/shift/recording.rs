//! A recorded shift in memory, and the desk at any of its times.
//!
//! A moment holds only the lamps that changed. To find the whole desk quickly, a copy of it is kept at regular
//! intervals, as a film keeps *keyframes*, and the moments since the last copy are applied to that.

use std::collections::BTreeMap;
use std::sync::OnceLock;
use std::time::Duration;

use super::flaw::Flaw;
use super::format::{Note, ShiftHeader};
use super::logbook::{LogEntry, Logbook};
use super::reel::Reel;
use crate::base::{Error, Language, Time};
use crate::layout::Layout;
use crate::railway::indications::Indications;
use crate::simulation::{Event, Moment, SavedText, Scenario, state};

/// A seek applies fewer than this many moments.
const MOMENTS_PER_KEYFRAME: usize = 512;
const SECOND: Duration = Duration::from_secs(1);

/// A person has gone on live from a moment of a recording.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct TakeOver {
    pub at: Time,
    /// The name of that recording's file.
    pub from_file: String,
}

/// A recorded shift. It needs no other file, and shows what was seen without simulating anything.
///
/// ```
/// let shift = stelltisch::Recording::open("tests/samples/shift-1.shift")?;
/// assert!(shift.state_json("06:00:10".parse()?).contains(r#""A32":"1""#));
/// # Ok::<(), stelltisch::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Recording {
    /// What messages call the file.
    pub(crate) name: String,
    pub(crate) header: ShiftHeader,
    pub(crate) scenario: Scenario,
    pub(crate) logbook: Logbook,
    /// See [`Note::Replayed`].
    pub(crate) was_replayed: bool,
    /// See [`Note::GoneOn`].
    pub(crate) has_gone_on: bool,
    pub(crate) bookmarks: BTreeMap<Time, String>,
    /// The latest time that the shift was taken over from another recording.
    pub(crate) taken_over: Option<TakeOver>,
    /// None for a shift that was closed in good order, in a file that is whole.
    pub(crate) flaw: Option<Flaw>,
    /// How many entries name something that this program does not find in the layout.
    pub(super) left_out: usize,
    pub(super) end: Time,
    pub(super) moments: Vec<Moment>,
    /// The places at which a drill printed the state.
    pub(super) printouts: Vec<Cut>,
    pub(super) restorations: Vec<Restoration>,
    /// The desk before every [`MOMENTS_PER_KEYFRAME`]th moment.
    keyframes: Vec<Indications>,
    /// What was seen outdoors. It is made when it is first asked for.
    pub(super) reel: OnceLock<Reel>,
}

/// A place in a recording. The time alone does not tell it, since moments can share a time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cut {
    pub time: Time,
    /// How many moments lie before it.
    pub(super) moments: usize,
}

/// A place from which the shift went on from a saved state, since its past no longer simulated the same.
#[derive(Clone, Debug)]
pub(super) struct Restoration {
    pub cut: Cut,
    pub state: SavedText,
}

impl Recording {
    /// When the shift began.
    pub fn start(&self) -> Time {
        self.scenario.start
    }

    /// The last time that is recorded.
    pub fn end(&self) -> Time {
        self.end
    }

    /// The state after all that happened up to and at `time`, as [`crate::Simulation::state_json`] gave it.
    pub fn state_json(&self, time: Time) -> String {
        state::to_json(self.layout(), time, &self.shown_at(time)).to_string()
    }

    /// A sentence for each way in which the file is not whole.
    pub fn warnings(&self) -> Vec<String> {
        self.warnings_in(Language::ENGLISH)
    }

    pub(crate) fn warnings_in(&self, language: Language) -> Vec<String> {
        let mut warnings = Vec::new();
        if let Some(flaw) = self.flaw {
            warnings.push(flaw.text(language, self.end));
        }
        if self.left_out > 0 {
            warnings.push(language.text_with("flaw-left-out", &[("count", &self.left_out)]));
        }
        warnings
    }

    /// A shift in which nothing has happened yet, for the reader to fill.
    pub(super) fn empty(name: &str, scenario: Scenario, header: ShiftHeader) -> Self {
        Self {
            name: name.to_owned(),
            header,
            end: scenario.start,
            scenario,
            logbook: Logbook::default(),
            was_replayed: false,
            has_gone_on: false,
            bookmarks: BTreeMap::new(),
            taken_over: None,
            flaw: Some(Flaw::Unfinished),
            left_out: 0,
            moments: Vec::new(),
            printouts: Vec::new(),
            restorations: Vec::new(),
            keyframes: Vec::new(),
            reel: OnceLock::new(),
        }
    }

    /// Must be called once all moments are read, and before the desk is asked for.
    pub(super) fn make_keyframes(&mut self) {
        let mut shown = Indications::at_rest(self.layout());
        self.keyframes = vec![shown.clone()];
        for moments in self.moments.chunks_exact(MOMENTS_PER_KEYFRAME) {
            apply_changes(&mut shown, moments);
            self.keyframes.push(shown.clone());
        }
    }

    /// Takes a note into account. The file is not changed.
    pub(crate) fn apply_note(&mut self, note: Note) {
        match note {
            Note::Bookmark(time, text) => {
                self.bookmarks.insert(time, text);
            }
            Note::NoBookmark(time) => {
                self.bookmarks.remove(&time);
            }
            Note::Trainee(name) => self.logbook.add(self.start(), LogEntry::Named(name)),
            Note::Replayed => self.was_replayed = true,
            Note::GoneOn => self.has_gone_on = true,
        }
    }

    pub(crate) fn layout(&self) -> &Layout {
        self.scenario.station.layout()
    }

    /// The desk after all that happened up to and at `time`.
    pub(crate) fn shown_at(&self, time: Time) -> Indications {
        self.shown_after(self.moments_until(time).len())
    }

    /// The desk at a time of day that is given to the second, together with that time within the shift. None if the
    /// shift does not reach it. A time of day before the start means the next day.
    ///
    /// Where a drill printed the state in that second, this is what it printed last, whatever it went on to do in the
    /// same instant.
    pub(crate) fn shown_at_time_of_day(&self, time_of_day: Time) -> Option<(Time, Indications)> {
        let time = self.second_within_shift(time_of_day)?;
        Some((time, self.shown_after(self.cut_in_second(time).moments)))
    }

    /// The place whose desk [`Self::shown_at_time_of_day`] gives, or without a time the end.
    pub(crate) fn cut_at_time_of_day(&self, time_of_day: Option<Time>) -> Result<Cut, Error> {
        let Some(time_of_day) = time_of_day else { return Ok(self.cut_at(self.end)) };
        match self.second_within_shift(time_of_day) {
            Some(time) => Ok(self.cut_in_second(time)),
            None => {
                let cause =
                    format!("{time_of_day} is outside the shift, which runs from {} to {}", self.start(), self.end);
                Err(Error::in_file(&self.name, cause))
            }
        }
    }

    /// The place after all that happened up to and at `time`, or the nearest that the shift has.
    pub(crate) fn cut_at(&self, time: Time) -> Cut {
        let time = time.clamp(self.start(), self.end);
        Cut { time, moments: self.moments_until(time).len() }
    }

    fn second_within_shift(&self, time_of_day: Time) -> Option<Time> {
        let is_before_start = time_of_day + SECOND <= self.start();
        let time = if is_before_start { time_of_day + Time::DAY } else { time_of_day };
        (self.start() < time + SECOND && time <= self.end).then_some(time)
    }

    fn cut_in_second(&self, time: Time) -> Cut {
        let printout = self.printouts.iter().rfind(|printout| (time..time + SECOND).contains(&printout.time));
        printout.copied().unwrap_or_else(|| self.cut_at(time))
    }

    /// The latest restoration up to a place.
    pub(super) fn restoration_before(&self, cut: Cut) -> Option<&Restoration> {
        self.restorations.iter().rfind(|restoration| restoration.cut.moments < cut.moments)
    }

    /// Since when the shift can be simulated again, if not from its start.
    pub(crate) fn restored_at(&self) -> Option<Time> {
        self.restorations.last().map(|restoration| restoration.cut.time)
    }

    /// Every event of the shift with its time, in order.
    pub(crate) fn events(&self) -> impl Iterator<Item = (Time, &Event)> {
        self.moments.iter().flat_map(|moment| moment.events.iter().map(|event| (moment.at, event)))
    }

    /// The events that follow a place, each with its time.
    pub(crate) fn events_after(&self, cut: Cut) -> impl Iterator<Item = (Time, &Event)> {
        self.moments[cut.moments..].iter().flat_map(|moment| moment.events.iter().map(|event| (moment.at, event)))
    }

    /// The moments up to and at `time`.
    pub(crate) fn moments_until(&self, time: Time) -> &[Moment] {
        let count = self.moments.partition_point(|moment| moment.at <= time);
        &self.moments[..count]
    }

    pub(super) fn shown_after(&self, moment_count: usize) -> Indications {
        let keyframe = moment_count / MOMENTS_PER_KEYFRAME;
        let mut shown = self.keyframes[keyframe].clone();
        apply_changes(&mut shown, &self.moments[keyframe * MOMENTS_PER_KEYFRAME..moment_count]);
        shown
    }
}

/// Takes a desk on through some moments.
pub(super) fn apply_changes(shown: &mut Indications, moments: &[Moment]) {
    for change in moments.iter().flat_map(|moment| &moment.changes) {
        shown.apply(change);
    }
}

/// How long a shift is, as `26:05:30`.
pub(crate) fn format_length(start: Time, end: Time) -> String {
    let seconds = (end - start).as_secs();
    let minutes = seconds / 60;
    let hours = minutes / 60;
    format!("{hours}:{:02}:{:02}", minutes % 60, seconds % 60)
}
