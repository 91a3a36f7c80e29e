//! The automatic signaller at work, at a pace that can be followed.
//!
//! Time slows while keys are down, hurries between trains, and stands while a caption waits for the one before
//! it to be read.

use std::collections::VecDeque;
use std::time::Duration;

use super::caption::Caption;
use crate::app::live::Live;
use crate::base::Time;
use crate::layout::{KeyId, Role, SignalId, SignalKind, Table};
use crate::railway::field::Happening;
use crate::railway::indications::{RouteState, SignalShown, Sound};
use crate::simulation::{Event, Input, Scenario};

/// The least real time for a caption.
const READING: Duration = Duration::from_secs(6);
/// Where trains are there and none has got anywhere for this long, the shift begins anew.
const STUCK: Duration = Duration::from_secs(20 * 60);
/// A wait for the next train that is worth a caption.
const LONG_WAIT: Duration = Duration::from_secs(4 * 60);
/// Simulated seconds to a real one.
const KEYS_DOWN: f64 = 0.2;
const DIGITS_DOWN: f64 = 0.4;
pub const TRAINS_RUN: f64 = 6.0;
const LULL: f64 = 60.0;

pub struct Show {
    pub live: Live,
    pub caption: Caption,
    /// The keys that the signaller has down.
    pub pressed: Vec<KeyId>,
    /// Without captions time keeps an even pace.
    captioned: bool,
    shown_for: Duration,
    queue: VecDeque<Caption>,
    /// The signal that has cleared last, until the keys are up and it can be told.
    awaited: Option<SignalId>,
    /// The signal that the latest caption says is clear.
    announced: Option<SignalId>,
    progress_at: Time,
}

impl Show {
    pub fn start(scenario: Scenario) -> Self {
        let (caption, progress_at) = (opening(&scenario), scenario.start);
        let (pressed, shown_for, queue, awaited, announced) = Default::default();
        Self {
            live: Live::unrecorded(scenario),
            caption,
            pressed,
            captioned: true,
            shown_for,
            queue,
            awaited,
            announced,
            progress_at,
        }
    }

    pub fn set_captioned(&mut self, captioned: bool) {
        self.queue.clear();
        (self.captioned, self.shown_for) = (captioned, Duration::ZERO);
        self.caption = opening(self.live.simulation().scenario());
    }

    fn is_lull(&self) -> bool {
        self.live.trains.iter().all(|train| train.service.is_none() || train.nodes.is_empty())
    }

    /// Simulated seconds to a real one.
    pub fn speed(&self) -> f64 {
        let is_keypad = |key: &KeyId| matches!(self.live.layout().keys[*key].role, Role::Digit(_) | Role::ControlField);
        let setting = self.live.shown.routes.iter().any(|route| route.state == RouteState::Setting);
        match self.captioned {
            true if !self.queue.is_empty() => 0.0,
            true if self.pressed.iter().any(is_keypad) => DIGITS_DOWN,
            true if !self.pressed.is_empty() => KEYS_DOWN,
            true if setting => 1.0,
            _ if self.is_lull() => LULL,
            _ => TRAINS_RUN,
        }
    }

    /// The real time until something changes.
    pub fn next_change(&self) -> Duration {
        let now = self.live.simulation().now();
        match (self.queue.is_empty(), self.live.next_change()) {
            (true, Some(next)) => (next - now).max(Duration::from_millis(1)).div_f64(self.speed()),
            _ => READING.saturating_sub(self.shown_for),
        }
    }

    /// Lets real time pass.
    pub fn run(&mut self, mut real: Duration, sounds: &mut Vec<Sound>) {
        while !real.is_zero() {
            let span = self.next_change().max(Duration::from_micros(10)).min(real);
            let simulated = (span.as_secs_f64() * self.speed() * 1000.0).round() as u64;
            self.live.advance(Duration::from_millis(simulated));
            (real, self.shown_for) = (real - span, self.shown_for + span);
            self.notice(sounds);
            if self.shown_for >= READING
                && let Some(next) = self.queue.pop_front()
            {
                (self.caption, self.shown_for) = (next, Duration::ZERO);
            }
        }
    }

    fn notice(&mut self, sounds: &mut Vec<Sound>) {
        let (mut struck, mut wrecked) = (Vec::new(), false);
        let before = self.live.shown.signals.clone();
        for (time, event) in self.live.look() {
            match event {
                Event::Input(_, Input::Down(key)) => struck.push(key),
                Event::Input(_, Input::Turn(key)) => self.tell_of_keys(&[key]),
                Event::Sound(sound) => sounds.push(sound),
                Event::Train(_, Happening::Accident(_)) => wrecked = true,
                Event::Train(_, Happening::Reached(_)) => self.progress_at = time,
                _ => self.tell(Caption::of_event(self.live.layout(), &event)),
            }
        }
        self.tell_of_keys(&struck);
        self.pressed.extend(struck);
        self.pressed.retain(|key| self.live.shown.keys[*key].down);
        self.mind_the_signals(&before);
        self.mind_the_timetable(wrecked);
    }

    fn mind_the_signals(&mut self, before: &Table<SignalId, SignalShown>) {
        let (layout, shown) = (self.live.layout(), &self.live.shown.signals);
        let is_clear = |id: SignalId| shown[id].aspect.is_clear();
        let mut cleared = layout.signals.indices().filter(|id| is_clear(*id) && !before[*id].aspect.is_clear());
        self.awaited = cleared.find(|id| layout.signals[*id].kind == SignalKind::Main).or(self.awaited);
        let about = |id, signal: SignalId| Some(Caption::at(layout, id, &[("name", &layout.name_of(signal))]));
        if let Some(signal) = self.awaited.take_if(|_| self.pressed.is_empty()).filter(|id| is_clear(*id)) {
            self.tell(about("demo-cleared", signal));
            self.announced = Some(signal);
        } else if let Some(signal) = self.announced.take_if(|id| !is_clear(*id)) {
            self.tell(about("demo-fallen", signal));
        }
    }

    fn mind_the_timetable(&mut self, wrecked: bool) {
        let simulation = self.live.simulation();
        let (now, scenario) = (simulation.now(), simulation.scenario());
        let mut due = self.live.trains.iter().filter_map(|train| Some(train.service.as_ref()?.due()));
        let next = due.next().filter(|due| *due > now && self.is_lull());
        self.progress_at = if next.is_some() { now } else { self.progress_at };
        let ended = simulation.is_finished() && !scenario.services.is_empty() && self.queue.is_empty();
        if wrecked || ended || now - self.progress_at > STUCK {
            *self = Self { captioned: self.captioned, ..Self::start(scenario.clone()) };
        } else if let Some(due) = next.filter(|due| self.shown_for > READING && *due - now > LONG_WAIT) {
            self.tell(Some(Caption::of("demo-lull", &[("time", &due.short())])));
        }
    }

    fn tell_of_keys(&mut self, keys: &[KeyId]) {
        let caption = Caption::of_keys(self.live.layout(), keys, self.live.simulation().serving());
        self.tell(caption.map(|caption| Caption { keys: keys.to_vec(), ..caption }));
    }

    fn tell(&mut self, caption: Option<Caption>) {
        let Some(caption) = caption.filter(|_| self.captioned) else { return };
        let latest = self.queue.back_mut().unwrap_or(&mut self.caption);
        if latest.what == caption.what {
            // The digits of a number share one caption.
            latest.keys = caption.keys;
        } else {
            self.queue.push_back(caption);
            self.announced = None;
        }
    }

    /// The keys of the caption, while they are down or it is being read.
    pub fn ringed(&self) -> &[KeyId] {
        let are_down = self.caption.keys.iter().any(|key| self.pressed.contains(key));
        if are_down || self.shown_for < READING { &self.caption.keys } else { &[] }
    }
}

fn opening(scenario: &Scenario) -> Caption {
    Caption::of("demo-opening", &[("station", &scenario.station.name())])
}
