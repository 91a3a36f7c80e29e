//! The automatic signaller at work, at a pace that can be followed.
//!
//! Time slows while keys are down, hurries between trains, and stands while a caption waits for the one before it to
//! be read. A lever is thrown in an instant, so its move is *withheld* from the audience until the view has got there.

use std::collections::VecDeque;
use std::time::Duration;

use super::caption::{Caption, in_each_language, newly_cleared};
use super::operation;
use crate::app::live::Live;
use crate::base::Time;
use crate::layout::{ControlKind, KeyId, KeyRole, SignalId};
use crate::railway::field::{Happening, TrainId};
use crate::railway::indications::{Detection, Indications, RouteState, Sound};
use crate::simulation::{Event, Input, Scenario};

/// The least real time that a caption is shown for.
const READING_TIME: Duration = Duration::from_secs(6);
/// A lever is seen to move this long after its caption has appeared.
const LOOKING_TIME: Duration = Duration::from_millis(1800);
/// Where trains are there and none has got anywhere for this long, the shift begins anew.
const STUCK_AFTER: Duration = Duration::from_secs(20 * 60);
/// A wait for the next train that is worth a caption.
const LONG_WAIT: Duration = Duration::from_secs(4 * 60);
/// Real time passes in steps of at least this, so that it always gets on.
const SHORTEST_STEP: Duration = Duration::from_micros(10);

// The speeds, in simulated seconds to a real one.
const SPEED_WITH_KEYS_DOWN: f64 = 0.2;
const SPEED_WITH_DIGITS_DOWN: f64 = 0.4;
const SPEED_WITH_NEW_ASPECT: f64 = 1.0;
const SPEED_WITH_TRAINS: f64 = 6.0;
const SPEED_WITHOUT_TRAINS: f64 = 60.0;

pub struct Demonstration {
    pub live: Live,
    pub caption: Caption,
    /// For how much real time the caption has been shown.
    shown_for: Duration,
    coming_captions: VecDeque<Caption>,
    /// Without captions, as during the tour, time keeps an even pace.
    is_captioned: bool,
    /// The desk as the audience sees it while the move of a lever is withheld.
    lagging: Option<Indications>,
    /// The keys that the signaller has down.
    keys_down: Vec<KeyId>,
    /// The main signal that has cleared last. It is told of once the keys are up.
    untold_signal: Option<SignalId>,
    /// The train that the signaller last worked for.
    served_train: Option<TrainId>,
    /// When a train last got anywhere, or there was no train to get anywhere.
    last_progress: Time,
}

impl Demonstration {
    pub fn start(scenario: Scenario) -> Self {
        Self {
            caption: opening_caption(&scenario),
            shown_for: Duration::ZERO,
            coming_captions: VecDeque::new(),
            is_captioned: true,
            lagging: None,
            keys_down: Vec::new(),
            untold_signal: None,
            served_train: None,
            last_progress: scenario.start,
            live: Live::unrecorded(scenario),
        }
    }

    pub fn set_captioned(&mut self, is_captioned: bool) {
        self.is_captioned = is_captioned;
        self.coming_captions.clear();
        self.lagging = None;
        self.show(opening_caption(self.live.simulation().scenario()));
    }

    pub fn has_keys_down(&self) -> bool {
        !self.keys_down.is_empty()
    }

    /// The indications that the audience is to see.
    pub fn shown(&self) -> &Indications {
        self.lagging.as_ref().unwrap_or(&self.live.shown)
    }

    /// Whether the caption is still being read, or its keys are still down.
    pub fn is_caption_fresh(&self) -> bool {
        self.shown_for < READING_TIME || self.caption.keys.iter().any(|key| self.keys_down.contains(key))
    }

    /// Whether no train of the timetable is on the track.
    fn is_between_trains(&self) -> bool {
        self.live.trains.iter().all(|train| train.service.is_none() || train.nodes.is_empty())
    }

    /// Simulated seconds to a real one.
    pub fn speed(&self) -> f64 {
        if self.is_captioned
            && let Some(speed) = self.speed_for_explaining()
        {
            return speed;
        }
        if self.is_between_trains() { SPEED_WITHOUT_TRAINS } else { SPEED_WITH_TRAINS }
    }

    /// None while nothing is going on that needs time to be understood.
    fn speed_for_explaining(&self) -> Option<f64> {
        let is_on_keypad =
            |key: &KeyId| matches!(self.live.layout().keys[*key].role, KeyRole::Digit(_) | KeyRole::KeypadField);
        let are_points_moving = self.live.shown.points.iter().any(|points| points.detection == Detection::Moving);
        if !self.coming_captions.is_empty() || self.lagging.is_some() {
            Some(0.0)
        } else if self.keys_down.iter().any(is_on_keypad) {
            Some(SPEED_WITH_DIGITS_DOWN)
        } else if self.has_keys_down() {
            Some(SPEED_WITH_KEYS_DOWN)
        } else if self.caption.clear_signal.is_some() && self.shown_for < READING_TIME {
            Some(SPEED_WITH_NEW_ASPECT)
        } else if are_points_moving || self.live.shown.routes.iter().any(|route| route.state == RouteState::Setting) {
            Some(1.0)
        } else {
            None
        }
    }

    /// The real time until the next event, or until the next caption may be shown.
    pub fn time_to_next_change(&self) -> Duration {
        if self.lagging.is_some() && self.shown_for < LOOKING_TIME {
            return LOOKING_TIME - self.shown_for;
        }
        if self.lagging.is_some() || !self.coming_captions.is_empty() {
            return READING_TIME.saturating_sub(self.shown_for);
        }
        let simulated = (self.live.next_change() - self.live.now()).max(Duration::from_millis(1));
        simulated.div_f64(self.speed())
    }

    /// Lets real time pass. It goes from change to change, since each may alter the speed.
    pub fn run(&mut self, real: Duration, sounds: &mut Vec<Sound>) {
        let mut left = real;
        while !left.is_zero() {
            let step = self.time_to_next_change().max(SHORTEST_STEP).min(left);
            let simulated_millis = (step.as_secs_f64() * self.speed() * 1000.0).round() as u64;
            self.live.advance(Duration::from_millis(simulated_millis));
            left -= step;
            self.shown_for += step;

            self.take_in_events(sounds);
            self.reveal_lever();
            self.retract_caption();
            if self.shown_for >= READING_TIME
                && let Some(next) = self.coming_captions.pop_front()
            {
                self.show(next);
            }
        }
    }

    fn take_in_events(&mut self, sounds: &mut Vec<Sound>) {
        let before = self.live.shown.clone();
        let mut pressed = Vec::new();
        let mut has_accident = false;
        for (time, event) in self.live.look() {
            match event {
                Event::Input(_, Input::KeyDown(key)) => pressed.push(key),
                Event::Input(_, Input::Turn(key)) => self.withhold_lever(key, &before),
                Event::Sound(sound) => sounds.push(sound),
                Event::Train(_, Happening::Accident(_)) => has_accident = true,
                Event::Train(_, Happening::Reached(_)) => self.last_progress = time,
                _ => self.tell_of_event(&event),
            }
        }
        if let Some(train) = self.live.simulation().train_being_served() {
            self.served_train = Some(train.clone());
        }
        self.tell_of_keys(&pressed);
        self.keys_down.extend(pressed);
        self.keys_down.retain(|key| self.live.shown.keys[*key].down);

        if let Some(cleared) = newly_cleared(self.live.layout(), &before.signals, &self.live.shown).first() {
            self.untold_signal = Some(*cleared);
        }
        self.tell_of_cleared_signal();
        self.follow_timetable(has_accident);
    }

    fn withhold_lever(&mut self, lever: KeyId, before: &Indications) {
        if !self.is_captioned {
            return;
        }
        let Some(mut caption) = operation::caption(self.live.layout(), &[lever], None) else { return };
        if before.keys[lever].turned
            && !matches!(self.live.layout().keys[lever].role, KeyRole::Frame(ControlKind::Points, _))
        {
            caption.why = in_each_language(|language| language.text("demo-put-back"));
        }
        self.coming_captions.push_back(caption);
        self.lagging.get_or_insert_with(|| before.clone());
    }

    /// Shows the move of the caption's lever once the view is there. After the last lever, all else follows.
    fn reveal_lever(&mut self) {
        let Some(lagging) = &mut self.lagging else { return };
        if self.shown_for < LOOKING_TIME {
            return;
        }
        let is_withheld =
            |key: &KeyId, lagging: &Indications| lagging.keys[*key].turned != self.live.shown.keys[*key].turned;
        let mut keys_to_come = self.coming_captions.iter().flat_map(|caption| &caption.keys);
        if !keys_to_come.any(|key| is_withheld(key, lagging)) {
            self.lagging = None;
            return;
        }
        for key in &self.caption.keys {
            if !self.coming_captions.iter().any(|caption| caption.keys.contains(key)) {
                lagging.keys[*key] = self.live.shown.keys[*key];
            }
        }
    }

    fn tell_of_cleared_signal(&mut self) {
        let untold = if self.has_keys_down() { None } else { self.untold_signal.take() };
        if let Some(signal) = untold.filter(|signal| self.live.shown.signals[*signal].aspect.is_clear()) {
            self.tell(Caption::of_cleared(self.live.layout(), signal).about(self.served_train.as_ref()));
        }
    }

    /// A caption that is no longer true gives way at once: to the next, or else to one that says so.
    fn retract_caption(&mut self) {
        if let Some(retraction) = self.caption.retraction(self.live.layout(), self.shown()) {
            let next = self.coming_captions.pop_front().unwrap_or(retraction);
            self.show(next);
        }
    }

    /// Begins anew where the shift cannot go on, and otherwise tells of a long wait.
    fn follow_timetable(&mut self, has_accident: bool) {
        let now = self.live.now();
        let awaited = self.awaited_train_due();
        if awaited.is_some() {
            self.last_progress = now;
        }

        let simulation = self.live.simulation();
        let scenario = simulation.scenario();
        let has_ended = simulation.is_finished() && !scenario.services.is_empty() && self.coming_captions.is_empty();
        let is_stuck = now - self.last_progress > STUCK_AFTER;
        if has_accident || has_ended || is_stuck {
            *self = Self { is_captioned: self.is_captioned, ..Self::start(scenario.clone()) };
        } else if let Some(due) = awaited
            && due - now > LONG_WAIT
            && self.shown_for > READING_TIME
        {
            self.tell(Caption::of_message("demo-lull", &[("time", &due.short())]));
        }
    }

    /// When the next train is due, provided that the station is empty and the train is not late.
    fn awaited_train_due(&self) -> Option<Time> {
        let due = self.live.trains.iter().find_map(|train| train.service.as_ref())?.first_booked_time();
        if due > self.live.now() && self.is_between_trains() { Some(due) } else { None }
    }

    fn tell_of_keys(&mut self, keys: &[KeyId]) {
        if let Some(caption) = operation::caption(self.live.layout(), keys, self.live.simulation().train_being_served())
        {
            self.tell(caption);
        }
    }

    fn tell_of_event(&mut self, event: &Event) {
        if let Some(caption) = Caption::of_event(self.live.layout(), event) {
            self.tell(caption);
        }
    }

    /// Has a caption shown once those before it have been read.
    fn tell(&mut self, caption: Caption) {
        if !self.is_captioned {
            return;
        }
        let latest = self.coming_captions.back_mut().unwrap_or(&mut self.caption);
        if latest.what == caption.what {
            // The digits of a number share one caption.
            latest.keys = caption.keys;
        } else {
            self.coming_captions.push_back(caption);
        }
    }

    fn show(&mut self, caption: Caption) {
        self.caption = caption;
        self.shown_for = Duration::ZERO;
    }
}

fn opening_caption(scenario: &Scenario) -> Caption {
    Caption::of_message("demo-opening", &[("station", &scenario.station.name())])
}
