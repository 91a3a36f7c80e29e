//! The desk without a task: trains come, and the visitor may press any key but the sealed ones.

use std::time::Duration;

use super::teller::Teller;
use crate::app::live::Live;
use crate::app::screens::exhibition::caption::{Caption, newly_cleared};
use crate::app::screens::exhibition::numbering::made_up_traffic;
use crate::app::screens::exhibition::operation;
use crate::layout::{ElementId, KeyId, LevelCrossingId, Station};
use crate::railway::field::{Doing, Happening};
use crate::railway::indications::{Detection, Reason, Refusal, RouteShown, RouteState, Sound};
use crate::simulation::{Event, Scenario};
use crate::views::desk::Gesture;

/// How many trains are made up.
const TRAINS: usize = 30;
/// The shift is run on, in such steps and for at most so many, until its first train waits.
const SKIP: Duration = Duration::from_secs(10);
const MAX_SKIPS: usize = 60;

/// How long an answer to the visitor is shown, in real time, before any news.
const ANSWER_LASTS: Duration = Duration::from_secs(7);
/// The same for a key's purpose, which the key's effect soon follows.
const PURPOSE_LASTS: Duration = Duration::from_secs(3);
/// The same for a signal that has cleared.
const CLEARED_LASTS: Duration = Duration::from_secs(4);
/// Simulated seconds to a real one.
const SPEED_WITH_TRAINS: u32 = 6;

pub struct FreePlay {
    pub live: Live,
    teller: Teller,
}

impl FreePlay {
    pub fn begin(station: &Station) -> Self {
        let traffic = made_up_traffic(station, &station.layout().journeys(), TRAINS);
        let mut live = Live::unrecorded(traffic.unwrap_or_else(|| Scenario::empty(station.clone())));
        for _ in 0..MAX_SKIPS {
            if live.trains.iter().any(|train| matches!(train.doing, Doing::AtSignal(_))) {
                break;
            }
            live.skip_to(live.now() + SKIP);
        }
        let teller = Teller::new(Caption::of_message_at(live.layout(), "demo-free", &[]), ANSWER_LASTS);
        Self { live, teller }
    }

    pub fn caption(&self) -> &Caption {
        &self.teller.caption
    }

    /// Simulated seconds to a real one. The clock does not hurry a visitor who is at work, nor the points.
    pub fn speed(&self) -> u32 {
        let are_points_moving = self.live.shown.points.iter().any(|points| points.detection == Detection::Moving);
        if are_points_moving || self.is_dwelling() || !self.live.hand().keys().is_empty() {
            1
        } else {
            SPEED_WITH_TRAINS
        }
    }

    /// Whether the visitor is being shown a signal that has just cleared.
    pub fn is_dwelling(&self) -> bool {
        self.teller.caption.clear_signal.is_some() && self.teller.is_being_read()
    }

    /// The keys that would complete the operation that has been begun.
    pub fn destinations(&self) -> Vec<KeyId> {
        self.live.hand().begun().first().map(|start| self.live.layout().destination_keys(*start)).unwrap_or_default()
    }

    pub fn gesture(&mut self, gesture: Gesture) {
        match gesture {
            Gesture::Press { key, .. } => self.press(key),
            Gesture::Lift { key, onto } => {
                self.live.gesture(Gesture::Lift { key, onto: None });
                // The key that is dragged to must pass the same checks as one that is clicked.
                if let Some(other) = onto
                    && self.live.hand().begun().contains(&key)
                {
                    for gesture in Gesture::click(other, false) {
                        self.gesture(gesture);
                    }
                }
            }
        }
    }

    fn press(&mut self, key: KeyId) {
        if self.live.shown.keys[key].sealed {
            self.teller.say(Caption { keys: vec![key], ..Caption::of_message("demo-sealed", &[]) }, ANSWER_LASTS);
            return;
        }
        let keys = [self.live.hand().begun(), &[key]].concat();
        let is_letting_go = self.live.hand().begun().contains(&key);
        if let Some(caption) = operation::caption(self.live.layout(), &keys, None).filter(|_| !is_letting_go) {
            self.teller.say(caption, PURPOSE_LASTS);
        }
        self.live.gesture(Gesture::Press { key, more_to_follow: false });
    }

    /// Lets real time pass. After an accident the shift begins anew.
    pub fn run(&mut self, real: Duration, sounds: &mut Vec<Sound>) {
        let signals_before = self.live.shown.signals.clone();
        let routes_before = self.live.shown.routes.clone();
        self.live.advance(real * self.speed());
        self.teller.pass_time(real);

        let events = self.live.look();
        let layout = self.live.layout();
        if let Some(signal) = newly_cleared(layout, &signals_before, &self.live.shown).first() {
            self.teller.say(Caption::of_cleared(layout, *signal), CLEARED_LASTS);
        }
        self.teller.keep_true(&self.live);
        if let Some(obstacle) = new_obstacle(&routes_before, &self.live.shown.routes) {
            self.teller.say(Caption::of_refusal(layout, obstacle), ANSWER_LASTS);
        }
        if let Some(crossing) = newly_awaited_crossing(&routes_before, &self.live.shown.routes) {
            self.teller.say(Caption::of_barriers(layout, crossing), ANSWER_LASTS);
        }
        for (_, event) in events {
            match event {
                Event::Sound(sound) => sounds.push(sound),
                Event::Train(_, Happening::Accident(_)) => {
                    *self = Self::begin(self.live.simulation().station());
                    return;
                }
                _ => self.tell_of(&event),
            }
        }
    }

    /// A refusal is told at once, and news of a train when its turn comes.
    fn tell_of(&mut self, event: &Event) {
        let layout = self.live.layout();
        if let Event::Refused(refusal) = event {
            self.teller.say(Caption::of_refusal(layout, refusal), ANSWER_LASTS);
            return;
        }
        let Some(mut news) = Caption::of_event(layout, event) else { return };
        // A train that stands is the visitor's to send on.
        if matches!(event, Event::Train(_, Happening::Arrived(_) | Happening::Held(_))) {
            news.why = Caption::of_message_at(layout, "demo-free", &[]).why;
        }
        self.teller.report(news);
    }
}

/// Why a route waits that has only just gone into the store.
fn new_obstacle<'a>(before: &[RouteShown], now: &'a [RouteShown]) -> Option<&'a Refusal> {
    let is_new = |shown: &&RouteShown| before.iter().all(|earlier| earlier.route != shown.route);
    let stored = now.iter().filter(|shown| shown.state == RouteState::Stored);
    stored.filter(is_new).find_map(|shown| shown.waiting_for.as_ref())
}

/// The level crossing whose barriers a route has only just begun to wait for.
fn newly_awaited_crossing(before: &[RouteShown], now: &[RouteShown]) -> Option<LevelCrossingId> {
    let mut obstacles =
        now.iter().filter(|shown| !before.contains(shown)).filter_map(|shown| shown.waiting_for.as_ref());
    let barriers = obstacles.find(|obstacle| obstacle.reason == Reason::BarriersNotClosed)?;
    LevelCrossingId::from_element(*barriers.elements.first()?)
}
