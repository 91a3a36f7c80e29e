//! A recorded shift in memory, and the desk at any of its times.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::time::Duration;

use super::reader::{self, Flaw};
use super::records::About;
use crate::base::{Error, Language, Time};
use crate::layout::{KeyId, Layout};
use crate::railway::indications::Indications;
use crate::simulation::{Event, Input, Moment, Operator, Scenario};

/// A seek applies fewer than this many moments.
const KEYFRAME_EVERY: usize = 512;
const SECOND: Duration = Duration::from_secs(1);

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
    pub(crate) about: About,
    pub(crate) scenario: Scenario,
    pub(crate) trainee: String,
    pub(crate) bookmarks: BTreeMap<Time, String>,
    /// When it was last taken over, and from which file.
    pub(crate) taken_over: Option<(Time, String)>,
    pub(crate) flaw: Option<Flaw>,
    /// How many entries name something that this program does not find in the layout.
    pub(super) left_out: usize,
    pub(super) end: Time,
    pub(super) moments: Vec<Moment>,
    /// When a drill printed the state, and after how many moments.
    pub(super) printed: Vec<(Time, usize)>,
    /// The desk before every [`KEYFRAME_EVERY`]th moment.
    keyframes: Vec<Indications>,
}

impl Recording {
    /// Reads a file. One that is cut off or damaged is read up to that place, and [`Self::warnings`] says so.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        Self::from_bytes(&path.display().to_string(), &reader::read_bytes(path)?)
    }

    pub(crate) fn from_bytes(name: &str, bytes: &[u8]) -> Result<Self, Error> {
        reader::read(name, bytes)
    }

    /// When the shift began.
    pub fn start(&self) -> Time {
        self.scenario.start
    }

    /// The last time that is recorded.
    pub fn end(&self) -> Time {
        self.end
    }

    /// The state after all that happened up to and at `time`, as [`crate::simulation::Simulation::state_json`] gave it.
    pub fn state_json(&self, time: Time) -> String {
        crate::simulation::state::to_json(self.layout(), time, &self.shown_at(time)).to_string()
    }

    /// A sentence for each way in which the file is not whole.
    pub fn warnings(&self) -> Vec<String> {
        self.warnings_in(Language::ENGLISH)
    }

    pub(crate) fn warnings_in(&self, language: Language) -> Vec<String> {
        let left_out = || language.text_with("flaw-left-out", &[("count", &self.left_out.to_string())]);
        let flaw = self.flaw.map(|flaw| flaw.text(language, self.end));
        flaw.into_iter().chain((self.left_out > 0).then(left_out)).collect()
    }

    pub(super) fn empty(name: &str, scenario: Scenario, about: About) -> Self {
        Self {
            name: name.to_owned(),
            about,
            end: scenario.start,
            scenario,
            trainee: String::new(),
            bookmarks: BTreeMap::new(),
            taken_over: None,
            flaw: Some(Flaw::Unfinished),
            left_out: 0,
            moments: Vec::new(),
            printed: Vec::new(),
            keyframes: Vec::new(),
        }
    }

    /// Makes the keyframes, once all moments are read.
    pub(super) fn index(&mut self) {
        let mut shown = Indications::at_rest(self.layout());
        self.keyframes = vec![shown.clone()];
        for moments in self.moments.chunks_exact(KEYFRAME_EVERY) {
            play(&mut shown, moments);
            self.keyframes.push(shown.clone());
        }
    }

    pub(crate) fn layout(&self) -> &Layout {
        &self.scenario.station.0
    }

    pub(crate) fn shown_at(&self, time: Time) -> Indications {
        self.shown_after(self.count_until(time))
    }

    /// The desk at a time of day that is given to the second, and that time within the shift. Where a drill
    /// printed the state in that second this is what it printed last, whatever it did in the same instant.
    pub(crate) fn shown_by_the_clock(&self, clock: Time) -> Option<(Time, Indications)> {
        let time = if clock + SECOND <= self.start() { clock + Time::DAY } else { clock };
        let printed = self.printed.iter().rfind(|(at, _)| (time..time + SECOND).contains(at));
        let count = printed.map_or_else(|| self.count_until(time), |(_, count)| *count);
        (self.start() < time + SECOND && time <= self.end).then(|| (time, self.shown_after(count)))
    }

    pub(crate) fn events(&self) -> impl Iterator<Item = (Time, &Event)> {
        self.moments.iter().flat_map(|moment| moment.events.iter().map(|event| (moment.at, event)))
    }

    /// Those after `from`, up to and at `to`.
    pub(crate) fn events_between(&self, from: Time, to: Time) -> impl Iterator<Item = &Event> {
        self.moments[self.count_until(from)..self.count_until(to.max(from))].iter().flat_map(|moment| &moment.events)
    }

    /// The keys that a person was keeping down.
    pub(crate) fn keys_held_at(&self, time: Time) -> BTreeSet<KeyId> {
        let mut held = BTreeSet::new();
        for (_, event) in self.events().take_while(|(at, _)| *at <= time) {
            match event {
                Event::Input(Operator::Person, Input::Down(key)) => held.extend([*key]),
                Event::Input(_, Input::Up(key)) => held.retain(|held| held != key),
                _ => {}
            }
        }
        held
    }

    pub(super) fn count_until(&self, time: Time) -> usize {
        self.moments.partition_point(|moment| moment.at <= time)
    }

    fn shown_after(&self, count: usize) -> Indications {
        let keyframe = count / KEYFRAME_EVERY;
        let mut shown = self.keyframes[keyframe].clone();
        play(&mut shown, &self.moments[keyframe * KEYFRAME_EVERY..count]);
        shown
    }
}

/// How long a shift is, as `26:05:30`.
pub(crate) fn length(start: Time, end: Time) -> String {
    let seconds = (end - start).as_secs();
    format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
}

pub(super) fn play(shown: &mut Indications, moments: &[Moment]) {
    moments.iter().flat_map(|moment| &moment.changes).for_each(|change| shown.apply(change));
}
